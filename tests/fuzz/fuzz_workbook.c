/* A workbook's XML, which mutations of a zip file would seldom reach. The input serves as each of its parts.
 */
#include "fuzz/harness.h"
#include "read/bytes/workbook.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    wf_document parts[] = {{.member = "xl/workbook.xml"},
                           {.member = "xl/_rels/workbook.xml.rels"},
                           {.member = "xl/styles.xml"},
                           {.member = "xl/sharedStrings.xml"},
                           {.member = "xl/worksheets/sheet1.xml"}};
    wf_input input = {.sheet = size % 4 == 0 ? "1" : NULL};
    REQUIRE(wf_store_append(&input.spool, (const char *)data, size, NULL) == WF_OK);
    for (size_t i = 0; i < WF_COUNT(parts); i++)
        parts[i].text = wf_span_since(&input.spool, 0);
    const wf_documents members = {.count = WF_COUNT(parts), .items = parts};
    const wf_status status = wf_add_sheets(&input, &(wf_document){0}, &members, NULL);
    REQUIRE(status != WF_OK || input.documents.count > 0);
    wf_input_close(&input);
    return 0;
}
