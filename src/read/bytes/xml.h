/* XML through expat, with namespace prefixes dropped. */
#ifndef WF_READ_BYTES_XML_H
#define WF_READ_BYTES_XML_H

#include "read/bytes/store.h"

/* The first member of a parser's own struct, which the handlers cast back to. Any handler may be NULL. One
 * that fails ends the parse. */
typedef struct wf_xml wf_xml;
struct wf_xml {
    wf_status (*open)(wf_xml *xml, const char *element, const char **attributes);
    wf_status (*close)(wf_xml *xml, const char *element);
    wf_status (*text)(wf_xml *xml, const char *text, size_t size);
    bool may_be_cut;
    bool is_utf8; /* it has been converted, so its declaration no longer holds */
    wf_error *error;
};

wf_status wf_xml_parse(wf_xml *xml, wf_span text);

/* The attribute's value, or "". */
const char *wf_xml_attribute(const char **attributes, const char *name);

#endif
