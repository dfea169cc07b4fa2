/* What must hold of any conversion to text. */
#ifndef WF_TESTS_FUZZ_CONVERTED_H
#define WF_TESTS_FUZZ_CONVERTED_H

#include <string.h>

#include "fuzz/harness.h"
#include "read/bytes/encoding.h"
#include "read/convert/convert.h"
#include "read/input/input.h"

static inline void require_sound_conversion(const wf_converter *converter, const char *bytes, size_t size)
{
    wf_input input = {.at = {.set = size % 3 == 0, .latitude_deg = 10, .longitude_deg = 20}};
    wf_error error = {""};
    REQUIRE(wf_store_append(&input.file, bytes, size, NULL) == WF_OK);
    const wf_status status =
        wf_add_converted(converter, &input, &(wf_document){.text = wf_span_since(&input.file, 0)}, &error);
    REQUIRE(status == WF_OK ? input.documents.count > 0 : error.message[0] != '\0');
    for (size_t i = 0; i < input.documents.count; i++) {
        const wf_span span = input.documents.items[i].text;
        char *text = malloc((size_t)span.size + 1);
        REQUIRE(text && span.size > 0 && wf_span_read(span, 0, text, (size_t)span.size, NULL) == WF_OK);
        REQUIRE(wf_is_utf8(text, (size_t)span.size) && text[span.size - 1] == '\n');
        free(text);
    }
    wf_input_close(&input);
}

#endif
