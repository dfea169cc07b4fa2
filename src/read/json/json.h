/* JSON, written out as tables. */
#ifndef WF_READ_JSON_JSON_H
#define WF_READ_JSON_JSON_H

#include "read/convert/convert.h"

extern const wf_converter wf_json_converter;

#endif
