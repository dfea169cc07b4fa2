/* Takes pieces off the front of a short text that a person typed. On failure the text stays where it was. */
#ifndef WF_CORE_BASE_PARSE_H
#define WF_CORE_BASE_PARSE_H

#include "core/base/base.h"

/* In any case, after any spaces. */
bool wf_take_word(const char **text, const char *word);

/* A finite number with a decimal point, whatever the locale. */
bool wf_take_number(const char **text, double *value);

/* Digits alone, without a sign. */
bool wf_take_whole(const char **text, int *value);

#endif
