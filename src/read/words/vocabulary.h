/* What the words of data/reader/words mean. They are indexed on first use. */
#ifndef WF_READ_WORDS_VOCABULARY_H
#define WF_READ_WORDS_VOCABULARY_H

#include "read/text/cell.h"
#include "read/words/ideas.h"
#include "read/words/lists.h"

enum { WF_LIST_WORDS = (WF_LISTS + 63) / 64, WF_MAX_WORD_BYTES = 48, WF_MAX_ALPHABETS = 16 };

typedef struct wf_sense {
    wf_ideas ideas;
    wf_ideas as_symbol; /* where it starts a name that says nothing else, as T does */
    uint64_t lists[WF_LIST_WORDS];
    wf_cell unit; /* the name of the unit that it spells; else empty */
    /* As a part of a compass point: for north, east, south and west, a bit for each alphabet that spells it
     * so. */
    uint16_t cardinals[4];
    uint8_t month; /* whose name it is or begins, from 1; 0 for none, and past 12 for several */
    bool known;
} wf_sense;

/* The word must be folded and in lower case. Never NULL. */
const wf_sense *wf_look_up(wf_cell word);

/* The same, by the longest stem that the word begins with. */
const wf_sense *wf_look_up_stem(wf_cell word);

static inline bool wf_sense_in(const wf_sense *sense, wf_list list)
{
    return sense->lists[list / 64] >> list % 64 & 1;
}

/* Of a cell as the file has it, in any case and with any accents. */
bool wf_is_listed(wf_cell cell, wf_list list);

/* In the order of the files. NULL ends them. */
const char *const *wf_terms(wf_term_list list);

/* Whether the cell is one of the terms, and whether one stands anywhere in the text. Both ignore the case of
 * ASCII letters. For the second, a term's _ stands for a blank. */
bool wf_is_term(wf_cell cell, wf_term_list list);
bool wf_holds_term(const char *text, wf_term_list list);

/* Adds the words of a [words] or [compass] section, whose text must last. It must not run beside a read.
 * After a failure, `line` is the start of the line at fault. */
wf_status wf_learn_words(wf_cell kind, wf_cell body, const char **line, wf_error *error);

/* Fails, with the file and line, if a built-in file has a fault. */
wf_status wf_check_words(wf_error *error);

#endif
