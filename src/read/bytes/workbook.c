/* The parts of a workbook that its sheets depend on: their list, the shared strings and the cell styles. */
#include "read/bytes/workbook.h"

#include "read/bytes/xml.h"
#include "read/text/cell.h"

#include <string.h>

enum { MAX_SHEETS = 1024, MAX_FORMATS = 1024, ID_SIZE = 64 };

typedef struct sheet {
    char name[WF_NAME_SIZE], id[ID_SIZE], part[WF_MEMBER_NAME_SIZE];
} sheet;

typedef struct parser {
    wf_xml xml;
    wf_workbook workbook;
    size_t sheet_count;
    sheet sheets[MAX_SHEETS];
    bool format_is_time[MAX_FORMATS];
    bool in_text, in_phonetics, in_cell_styles;
} parser;

static const wf_document *find_part(const wf_documents *members, const char *name)
{
    for (size_t i = 0; i < members->count; i++)
        if (wf_cell_is(wf_cell_of(members->items[i].member), name))
            return &members->items[i];
    return NULL;
}

bool wf_is_workbook(const wf_documents *members)
{
    return find_part(members, "xl/workbook.xml") || find_part(members, "xl/workbook.bin") ||
           (find_part(members, "mimetype") && find_part(members, "content.xml"));
}

static wf_status open_listing(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    if (strcmp(element, "workbookPr") == 0) {
        const char *flag = wf_xml_attribute(attributes, "date1904");
        self->workbook.counts_from_1904 |= strcmp(flag, "1") == 0 || strcmp(flag, "true") == 0;
    } else if (strcmp(element, "sheet") == 0) {
        if (self->sheet_count == MAX_SHEETS)
            return wf_fail(xml->error, WF_ERR_LIMIT, "the workbook is past the limit of %d sheets",
                           MAX_SHEETS);
        sheet *added = &self->sheets[self->sheet_count++];
        wf_copy(added->name, sizeof added->name, wf_xml_attribute(attributes, "name"));
        wf_copy(added->id, sizeof added->id, wf_xml_attribute(attributes, "id"));
        wf_format(added->part, sizeof added->part, "xl/worksheets/sheet%zu.xml", self->sheet_count);
    } else if (strcmp(element, "Relationship") == 0) {
        const char *target = wf_xml_attribute(attributes, "Target");
        for (sheet *each = self->sheets; each < self->sheets + self->sheet_count; each++)
            if (strcmp(each->id, wf_xml_attribute(attributes, "Id")) == 0)
                wf_format(each->part, sizeof each->part, "%s%s", *target == '/' ? "" : "xl/",
                          target + (*target == '/'));
    }
    return WF_OK;
}

/* A number format shows a date or time if it has one of their code letters outside quotes, escapes and
 * brackets. */
static bool shows_time(const char *code)
{
    for (char closer = '\0'; *code; code++) {
        if (closer && *code == closer)
            closer = '\0';
        else if (closer)
            continue;
        else if (*code == '"' || *code == '[')
            closer = *code == '[' ? ']' : '"';
        else if (strchr("\\_*", *code) && code[1])
            code++;
        else if (strchr("#?", *code) || (*code == '0' && !strchr(code, ':')))
            return false;
        else if (strchr("ymdh", wf_lower(*code)))
            return true;
    }
    return false;
}

static wf_status open_style(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    wf_workbook *workbook = &self->workbook;
    const unsigned long format = strtoul(wf_xml_attribute(attributes, "numFmtId"), NULL, 10);
    if (strcmp(element, "numFmt") == 0 && format < MAX_FORMATS)
        self->format_is_time[format] = shows_time(wf_xml_attribute(attributes, "formatCode"));
    if (strcmp(element, "cellXfs") == 0 || strcmp(element, "cellStyleXfs") == 0)
        self->in_cell_styles = strcmp(element, "cellXfs") == 0;
    if (strcmp(element, "xf") != 0 || !self->in_cell_styles)
        return WF_OK;
    bool *styles = wf_grown(workbook->style_is_time, &workbook->style_capacity, workbook->style_count + 1,
                            sizeof *styles);
    if (!styles)
        return wf_out_of_memory(xml->error);
    workbook->style_is_time = styles;
    const bool built_in_time = (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
                               (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
    styles[workbook->style_count++] = built_in_time || (format < MAX_FORMATS && self->format_is_time[format]);
    return WF_OK;
}

static wf_status open_string(wf_xml *xml, const char *element, const char **attributes)
{
    (void)attributes;
    parser *self = (parser *)xml;
    self->in_phonetics |= strcmp(element, "rPh") == 0;
    self->in_text = strcmp(element, "t") == 0 && !self->in_phonetics;
    return WF_OK;
}

static wf_status add_string_text(wf_xml *xml, const char *text, size_t size)
{
    parser *self = (parser *)xml;
    wf_workbook *workbook = &self->workbook;
    if (!self->in_text)
        return WF_OK;
    char *bytes =
        wf_grown(workbook->string_bytes, &workbook->string_capacity, workbook->string_size + size, 1);
    if (!bytes)
        return wf_out_of_memory(xml->error);
    workbook->string_bytes = bytes;
    memcpy(bytes + workbook->string_size, text, size);
    workbook->string_size += size;
    return WF_OK;
}

static wf_status close_string(wf_xml *xml, const char *element)
{
    parser *self = (parser *)xml;
    wf_workbook *workbook = &self->workbook;
    self->in_text = false;
    self->in_phonetics &= strcmp(element, "rPh") != 0;
    if (strcmp(element, "si") != 0)
        return WF_OK;
    size_t *ends =
        wf_grown(workbook->string_ends, &workbook->end_capacity, workbook->string_count + 1, sizeof *ends);
    if (!ends)
        return wf_out_of_memory(xml->error);
    workbook->string_ends = ends;
    ends[workbook->string_count++] = workbook->string_size;
    return WF_OK;
}

static wf_status parse_shared_parts(parser *self, const wf_documents *members, wf_error *error)
{
    static const struct {
        const char *name;
        wf_xml handlers;
    } parts[] = {
        {"xl/workbook.xml", {.open = open_listing}},
        {"xl/_rels/workbook.xml.rels", {.open = open_listing}},
        {"xl/styles.xml", {.open = open_style}},
        {"xl/sharedStrings.xml", {.open = open_string, .close = close_string, .text = add_string_text}},
    };
    for (size_t i = 0; i < WF_COUNT(parts); i++) {
        const wf_document *part = find_part(members, parts[i].name);
        self->xml = parts[i].handlers;
        self->xml.error = error;
        if (part)
            WF_TRY(wf_xml_parse(&self->xml, part->text));
    }
    if (self->sheet_count == 0)
        return wf_fail(error, WF_ERR_FORMAT,
                       "this spreadsheet is not in .xlsx form; save it as .xlsx or CSV");
    return WF_OK;
}

/* A name comes before a number, since sheets are often named after years. */
static wf_status find_sheet(const parser *self, const char *wanted, size_t *index, wf_error *error)
{
    char names[WF_MESSAGE_SIZE / 2] = "";
    for (*index = 0; *index < self->sheet_count; ++*index) {
        if (wf_cell_is(wf_cell_of(self->sheets[*index].name), wanted))
            return WF_OK;
        wf_append(names, sizeof names, "%s'%s'", *index ? ", " : "", self->sheets[*index].name);
    }
    char *end;
    *index = strtoul(wanted, &end, 10) - 1;
    if (*end == '\0' && *index < self->sheet_count)
        return WF_OK;
    return wf_fail(error, WF_ERR_AMBIGUOUS, "--sheet: there is no sheet '%s'; the sheets are %s", wanted,
                   names);
}

static wf_status add_sheets(parser *self, wf_input *input, wf_document document, const wf_documents *members,
                            wf_error *error)
{
    WF_TRY(parse_shared_parts(self, members, error));
    size_t first = 0, end = self->sheet_count;
    if (input->sheet && *input->sheet) {
        WF_TRY(find_sheet(self, input->sheet, &first, error));
        end = first + 1;
    }
    for (size_t i = first; i < end; i++) {
        const wf_document *part = find_part(members, self->sheets[i].part);
        if (!part)
            return wf_fail(error, WF_ERR_FORMAT, "the workbook is damaged: sheet '%s' is absent",
                           self->sheets[i].name);
        const uint64_t begin = input->spool.size;
        WF_TRY(wf_write_sheet(input, &self->workbook, part->text, error));
        document.text = wf_span_since(&input->spool, begin);
        wf_copy(document.sheet, sizeof document.sheet, self->sheets[i].name[0] ? self->sheets[i].name : "?");
        WF_TRY(wf_documents_add(&input->documents, &document, error));
    }
    return WF_OK;
}

wf_status wf_add_sheets(wf_input *input, const wf_document *file, const wf_documents *members,
                        wf_error *error)
{
    parser *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(error);
    const wf_status status = add_sheets(self, input, *file, members, error);
    free(self->workbook.string_bytes);
    free(self->workbook.string_ends);
    free(self->workbook.style_is_time);
    free(self);
    return status;
}
