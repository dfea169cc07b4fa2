/* Holds the lists of terms for the vocabulary, which fills it and answers from it. */
#ifndef WF_READ_WORDS_TERM_STORE_H
#define WF_READ_WORDS_TERM_STORE_H

#include "read/text/cell.h"
#include "read/words/lists.h"

/* The terms have blanks between them. False if there is no room. */
bool wf_store_terms(wf_term_list list, wf_cell terms);

/* NULL ends them. */
const char *const *wf_stored_terms(wf_term_list list);

#endif
