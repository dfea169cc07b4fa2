/* What one cell of a row says of another: a quality flag, a code for calm, or a unit. */
#ifndef WF_READ_NAMES_RULE_H
#define WF_READ_NAMES_RULE_H

#include "read/names/units.h"

enum { WF_MAX_RULES = 8, WF_RULE_CODES_SIZE = 64 };

/* In rising order of weight, where several rules hold. */
typedef enum wf_ruling {
    WF_RULED_NOTHING,
    WF_RULED_UNIT,
    WF_RULED_CALM,
    WF_RULED_MODELLED,
    WF_RULED_DOUBTFUL,
    WF_RULED_WRONG
} wf_ruling;

/* "if FLAG is CODES then TARGET is EFFECT" */
typedef struct wf_rule_text {
    wf_cell flag, codes, target;
    wf_ruling ruling;
    wf_measure unit;
    wf_quantity unit_of;
} wf_rule_text;

bool wf_parse_rule(wf_cell text, wf_rule_text *rule);

/* In place of codes: any word of the vocabulary that doubts a value, as "suspect" or "invalid" do. */
#define WF_DOUBTING_WORDS "@"

/* A rule whose flag has been found in a table. */
typedef struct wf_rule {
    size_t cell;
    unsigned part;
    wf_ruling ruling;
    char codes[WF_RULE_CODES_SIZE]; /* separated by blanks */
    wf_measure unit;
    wf_quantity unit_of;
    size_t sampled; /* of a rule for a unit: the sampled rows in which it held */
} wf_rule;

typedef struct wf_rules {
    size_t count;
    wf_rule items[WF_MAX_RULES];
} wf_rules;

/* `flag` is the whole cell, also where the rule reads a part of it. */
bool wf_rule_holds(const wf_rule *rule, wf_cell flag);

#endif
