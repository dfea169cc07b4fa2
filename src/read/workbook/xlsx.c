/* The parts of an .xlsx that its sheets depend on: their list, the shared strings and the cell styles. A part
 * is found by its relationship, and has its usual name only if there is none. */
#include "read/workbook/xlsx.h"

#include "read/bytes/xml.h"
#include "read/workbook/workbook.h"

enum { ID_SIZE = 64, PART_SIZE = WF_MEMBER_NAME_SIZE };

typedef struct sheet_part {
    char id[ID_SIZE], part[PART_SIZE];
} sheet_part;

typedef struct parser {
    wf_xml xml;
    wf_book *book;
    const wf_documents *members;
    char folder[PART_SIZE]; /* of the part whose relationships are being read; empty, or it ends in a slash */
    char main[PART_SIZE], styles[PART_SIZE], strings[PART_SIZE];
    sheet_part sheets[WF_MAX_SHEETS];
    wf_shared_values shared;
    wf_gathered_text string;
    bool in_text, in_phonetics, in_cell_styles;
} parser;

static size_t folder_size(const char *path, size_t size)
{
    while (size > 0 && path[size - 1] != '/')
        size--;
    return size;
}

static void resolve(const parser *self, const char *target, char part[PART_SIZE])
{
    wf_copy(part, PART_SIZE, *target == '/' ? "" : self->folder);
    for (wf_cell rest = wf_cell_of(target), step; wf_next_item(&rest, '/', &step);) {
        if (wf_cell_is(step, ".."))
            part[*part ? folder_size(part, strlen(part) - 1) : 0] = '\0';
        else if (step.size > 0 && !wf_cell_is(step, "."))
            wf_append(part, PART_SIZE, "%.*s%s", (int)step.size, step.text, step.text[step.size] ? "/" : "");
    }
}

/* The strict and the transitional form of the standard differ only before the type's last word. */
static wf_status open_relationship(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    if (strcmp(element, "Relationship") != 0)
        return WF_OK;
    const char *target = wf_xml_attribute(attributes, "Target"), *type = wf_xml_attribute(attributes, "Type");
    type += folder_size(type, strlen(type));
    if (strcmp(type, "officeDocument") == 0)
        resolve(self, target, self->main);
    else if (strcmp(type, "styles") == 0)
        resolve(self, target, self->styles);
    else if (strcmp(type, "sharedStrings") == 0)
        resolve(self, target, self->strings);
    for (size_t i = 0; i < self->book->sheet_count; i++)
        if (strcmp(self->sheets[i].id, wf_xml_attribute(attributes, "Id")) == 0)
            resolve(self, target, self->sheets[i].part);
    return WF_OK;
}

static wf_status open_listing(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    if (strcmp(element, "workbook") == 0)
        self->book->kind = "xlsx";
    if (strcmp(element, "workbookPr") == 0)
        self->shared.counts_from_1904 |=
            wf_cell_in(wf_cell_of(wf_xml_attribute(attributes, "date1904")), "1 true", ' ');
    if (strcmp(element, "sheet") != 0)
        return WF_OK;
    const bool hidden =
        wf_cell_in(wf_cell_of(wf_xml_attribute(attributes, "state")), "hidden veryHidden", ' ');
    WF_TRY(wf_book_list_sheet(self->book, wf_xml_attribute(attributes, "name"), hidden));
    sheet_part *added = &self->sheets[self->book->sheet_count - 1];
    wf_copy(added->id, sizeof added->id, wf_xml_attribute(attributes, "id"));
    wf_format(added->part, sizeof added->part, "xl/worksheets/sheet%zu.xml", self->book->sheet_count);
    return WF_OK;
}

static wf_status open_style(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    const unsigned long format = strtoul(wf_xml_attribute(attributes, "numFmtId"), NULL, 10);
    if (strcmp(element, "numFmt") == 0)
        wf_define_format(&self->shared, format, wf_xml_attribute(attributes, "formatCode"));
    if (strcmp(element, "cellXfs") == 0 || strcmp(element, "cellStyleXfs") == 0)
        self->in_cell_styles = strcmp(element, "cellXfs") == 0;
    return strcmp(element, "xf") == 0 && self->in_cell_styles
               ? wf_add_style(&self->shared, format, xml->error)
               : WF_OK;
}

static wf_status open_string(wf_xml *xml, const char *element, const char **attributes)
{
    (void)attributes;
    parser *self = (parser *)xml;
    if (strcmp(element, "si") == 0)
        self->string.size = 0;
    self->in_phonetics |= strcmp(element, "rPh") == 0;
    self->in_text = strcmp(element, "t") == 0 && !self->in_phonetics;
    return WF_OK;
}

static wf_status add_string_text(wf_xml *xml, const char *text, size_t size)
{
    parser *self = (parser *)xml;
    if (self->in_text)
        wf_gather_text(&self->string, text, size);
    return WF_OK;
}

static wf_status close_string(wf_xml *xml, const char *element)
{
    parser *self = (parser *)xml;
    self->in_text = false;
    self->in_phonetics &= strcmp(element, "rPh") != 0;
    return strcmp(element, "si") == 0
               ? wf_share_string(&self->shared, wf_cell_of_text(&self->string), xml->error)
               : WF_OK;
}

static wf_status parse(parser *self, const char *name, wf_xml handlers)
{
    const wf_document *part = wf_find_part(self->members, name);
    self->xml = handlers;
    self->xml.error = self->book->error;
    self->xml.may_be_cut = self->book->input->top_only;
    return part ? wf_xml_parse(&self->xml, part->text) : WF_OK;
}

static wf_status parse_shared_parts(parser *self)
{
    char relationships[PART_SIZE];
    const size_t size = folder_size(self->main, strlen(self->main));
    wf_format(self->folder, sizeof self->folder, "%.*s", (int)size, self->main);
    wf_format(relationships, sizeof relationships, "%s_rels/%s.rels", self->folder, self->main + size);
    resolve(self, "styles.xml", self->styles);
    resolve(self, "sharedStrings.xml", self->strings);
    WF_TRY(parse(self, relationships, (wf_xml){.open = open_relationship}));
    WF_TRY(parse(self, self->styles, (wf_xml){.open = open_style}));
    return parse(self, self->strings,
                 (wf_xml){.open = open_string, .close = close_string, .text = add_string_text});
}

static wf_status read_parts(parser *self)
{
    wf_book *book = self->book;
    wf_copy(self->main, sizeof self->main, "xl/workbook.xml");
    WF_TRY(parse(self, WF_PACKAGE_RELATIONSHIPS, (wf_xml){.open = open_relationship}));
    WF_TRY(parse(self, self->main, (wf_xml){.open = open_listing}));
    if (!book->kind)
        return WF_OK;
    WF_TRY(wf_book_choose(book));
    WF_TRY(parse_shared_parts(self));
    for (size_t i = 0; i < book->sheet_count; i++) {
        if (!book->sheets[i].wanted)
            continue;
        const wf_document *part = wf_find_part(self->members, self->sheets[i].part);
        if (!part)
            return wf_fail(book->error, WF_ERR_FORMAT, "the workbook is damaged: sheet '%s' is absent",
                           book->sheets[i].name);
        wf_book_start_sheet(book);
        WF_TRY(wf_write_xlsx_rows(book, &self->shared, part->text));
        WF_TRY(wf_book_end_sheet(book, i));
    }
    return WF_OK;
}

wf_status wf_read_xlsx(wf_book *book, const wf_documents *members)
{
    if (!wf_find_part(members, WF_PACKAGE_RELATIONSHIPS) && !wf_find_part(members, "xl/workbook.xml"))
        return WF_OK;
    parser *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(book->error);
    self->book = book;
    self->members = members;
    const wf_status status = read_parts(self);
    wf_shared_values_free(&self->shared);
    free(self);
    return status;
}
