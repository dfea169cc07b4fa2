/* UTF-8 text made plain, so that names match whatever their accents. */
#ifndef WF_READ_TEXT_FOLD_H
#define WF_READ_TEXT_FOLD_H

#include "read/common.h"

/* What a degree sign folds to. */
#define WF_DEGREE_SIGN '^'

/* Latin letters become ASCII, and keep their case; those of other scripts go to lower case. Punctuation
 * stays, and any other character becomes a space. */
void wf_fold(char *out, size_t size, const char *text);

/* Only the letters, in lower case, and the digits. Returns their count. */
size_t wf_fold_key(char *out, size_t size, const char *text);

static inline bool wf_is_folded_letter(char c)
{
    return wf_is_letter(c) || (unsigned char)c >= 0x80;
}

#endif
