/* Opens a path, and takes it apart until only documents of text are left. */
#ifndef WF_READ_INPUT_INPUT_H
#define WF_READ_INPUT_INPUT_H

#include "read/bytes/documents.h"

/* Close the input also after a failure. */
wf_status wf_input_open(wf_input *input, const char *path, wf_error *error);
void wf_input_close(wf_input *input);

#endif
