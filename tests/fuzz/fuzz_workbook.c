/* A workbook's inner parts, which mutations of a whole file would seldom reach. The input serves as each part
 * of an .xlsx, and then as the content of each other kind, behind the start that makes it one. */
#include "fuzz/harness.h"
#include "read/input/input.h"
#include "read/workbook/compound.h"
#include "read/workbook/workbook.h"

static wf_span stored(wf_input *input, wf_cell start, const uint8_t *data, size_t size)
{
    REQUIRE(wf_store_append(&input->file, start.text, start.size, NULL) == WF_OK);
    REQUIRE(wf_store_append(&input->file, (const char *)data, size, NULL) == WF_OK);
    return wf_span_since(&input->file, 0);
}

static void finish(wf_input *input, wf_status status, bool is_workbook)
{
    REQUIRE(status != WF_OK || is_workbook == (input->documents.count > 0));
    wf_input_close(input);
}

static void read_as_xlsx(const uint8_t *data, size_t size)
{
    wf_document parts[] = {{.member = WF_PACKAGE_RELATIONSHIPS},     {.member = "xl/workbook.xml"},
                           {.member = "xl/_rels/workbook.xml.rels"}, {.member = "xl/styles.xml"},
                           {.member = "xl/sharedStrings.xml"},       {.member = "xl/worksheets/sheet1.xml"}};
    wf_input input = {.sheet = size % 4 == 0 ? "1" : NULL};
    const wf_span text = stored(&input, wf_cell_of(""), data, size);
    for (size_t i = 0; i < WF_COUNT(parts); i++)
        parts[i].text = text;
    const wf_documents members = {.count = WF_COUNT(parts), .items = parts};
    bool is_workbook;
    const wf_status status = wf_add_packed_workbook(&input, &(wf_document){0}, &members, &is_workbook, NULL);
    finish(&input, status, is_workbook);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const markup[] = {"", "<table>", "<office:document><spreadsheet>",
                                         "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>"};
    static const wf_cell binary[] = {
        {"", 0}, {WF_COMPOUND_MARK, 4}, {"\x09\x08\x04\0\0\x06\x10\0", 8}, {"\x09\0\x04\0\0\0\x10\0", 8}};
    bool is_workbook;
    read_as_xlsx(data, size);
    for (size_t i = 0; i < WF_COUNT(markup); i++) {
        wf_input input = {.top_only = size % 2};
        const wf_document file = {.text = stored(&input, wf_cell_of(markup[i]), data, size)};
        const wf_status status = wf_add_markup_workbook(&input, &file, &is_workbook, NULL);
        finish(&input, status, is_workbook);
    }
    for (size_t i = 0; i < WF_COUNT(binary); i++) {
        wf_input input = {0};
        const wf_document file = {.text = stored(&input, binary[i], data, size)};
        const wf_status status = wf_add_binary_workbook(&input, &file, &is_workbook, NULL);
        finish(&input, status, is_workbook);
    }
    return 0;
}
