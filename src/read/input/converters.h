/* The list of the formats that are written out as tables. */
#ifndef WF_READ_INPUT_CONVERTERS_H
#define WF_READ_INPUT_CONVERTERS_H

#include "read/convert/convert.h"

/* NULL if the bytes begin none of them. */
const wf_converter *wf_converter_for(const char *top, size_t size);

#endif
