/* JSON text to a tree, through jansson. */
#ifndef WF_READ_JSON_PARSE_H
#define WF_READ_JSON_PARSE_H

#include <jansson.h>

#include "read/convert/convert.h"

bool wf_looks_like_json(const char *top, size_t size);

/* Several values, as in JSON lines, become one array. The caller releases the root. */
wf_status wf_json_parse(wf_conversion *conversion, json_t **root);

#endif
