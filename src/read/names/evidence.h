/* The reasons for and against each role that a column might have. */
#ifndef WF_READ_NAMES_EVIDENCE_H
#define WF_READ_NAMES_EVIDENCE_H

#include "read/names/meaning.h"

/* The role with the greatest sum wins. A brief legend or a unit outweighs a name, and a long legend an
 * abbreviation. A publisher's document outweighs all that the file says, and values that cannot be the
 * quantity outweigh that. */
typedef enum wf_weight {
    WF_VETO = -200,
    WF_OBJECTION = -25,
    WF_DOUBT = -10,
    WF_SUPPORT = 6,
    WF_HINT = 10,
    WF_SUGGESTION = 20,
    WF_LEGEND = 27,
    WF_STATEMENT = 30,
    WF_FINDING = 45,
    WF_DOCUMENT = 90,
    WF_CLAIM = 400, /* by the stage that reads the column so */
    WF_ORDER = 1000
} wf_weight;

typedef struct wf_reason {
    wf_role role;
    int weight;
    wf_confidence confidence; /* that it gives the role, if that wins */
    const char *text;         /* a sentence */
} wf_reason;

enum { WF_MAX_REASONS = 16 };

/* All zero is none. */
typedef struct wf_reasons {
    size_t count;
    wf_reason reasons[WF_MAX_REASONS];
    wf_meaning named, told; /* what the name says, and what the legend does */
    wf_measure unit;        /* that a person or a neighbour gave it; may be unknown */
    double height_m;        /* likewise; 0 if none */
    bool unit_given;
} wf_reasons;

#endif
