/* UTF-8 text reduced to ASCII, so that names match whatever their accents. */
#ifndef WF_READ_CELLS_FOLD_H
#define WF_READ_CELLS_FOLD_H

#include "read/common.h"

/* What a degree sign folds to. */
#define WF_DEGREE_SIGN '^'

/* Keeps case and punctuation. Characters with no ASCII form become spaces. */
void wf_fold(char *out, size_t size, const char *text);

/* Only the letters, in lower case, and the digits. Returns their count. */
size_t wf_fold_key(char *out, size_t size, const char *text);

#endif
