#include "read/bytes/xml.h"

#include <expat.h>
#include <string.h>

enum { CHUNK_BYTES = 1 << 16 };

typedef struct run {
    wf_xml *xml;
    wf_status status;
} run;

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *wf_xml_attribute(const char **attributes, const char *name)
{
    for (; attributes[0]; attributes += 2)
        if (strcmp(local_name(attributes[0]), name) == 0)
            return attributes[1];
    return "";
}

static void on_open(void *context, const char *element, const char **attributes)
{
    run *self = context;
    if (self->status == WF_OK && self->xml->open)
        self->status = self->xml->open(self->xml, local_name(element), attributes);
}

static void on_close(void *context, const char *element)
{
    run *self = context;
    if (self->status == WF_OK && self->xml->close)
        self->status = self->xml->close(self->xml, local_name(element));
}

static void on_text(void *context, const char *text, int size)
{
    run *self = context;
    if (self->status == WF_OK && self->xml->text)
        self->status = self->xml->text(self->xml, text, (size_t)size);
}

static wf_status feed(XML_Parser parser, run *self, wf_span text)
{
    wf_error *error = self->xml->error;
    for (uint64_t offset = 0; offset < text.size && self->status == WF_OK; offset += CHUNK_BYTES) {
        const size_t size = wf_min_size(CHUNK_BYTES, text.size - offset);
        char *buffer = XML_GetBuffer(parser, (int)size);
        if (!buffer)
            return wf_out_of_memory(error);
        WF_TRY(wf_span_read(text, offset, buffer, size, error));
        const bool last = offset + size == text.size && !self->xml->may_be_cut;
        if (XML_ParseBuffer(parser, (int)size, last) == XML_STATUS_OK || self->status != WF_OK)
            continue;
        if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY)
            return wf_out_of_memory(error);
        return wf_fail(error, WF_ERR_FORMAT, "its XML is damaged or cut off (%s)",
                       XML_ErrorString(XML_GetErrorCode(parser)));
    }
    return self->status;
}

wf_status wf_xml_parse(wf_xml *xml, wf_span text)
{
    XML_Parser parser = XML_ParserCreate(xml->is_utf8 ? "UTF-8" : NULL);
    if (!parser)
        return wf_out_of_memory(xml->error);
    run self = {.xml = xml, .status = WF_OK};
    XML_SetUserData(parser, &self);
    XML_SetElementHandler(parser, on_open, on_close);
    XML_SetCharacterDataHandler(parser, on_text);
    const wf_status status = feed(parser, &self, text);
    XML_ParserFree(parser);
    return status;
}
