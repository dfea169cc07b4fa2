#include "figures/workbook.h"

#include <archive.h>
#include <archive_entry.h>
#include <limits.h>
#include <stdio.h>

#include "support/shell.h"

static void add_member(struct archive *zip, const char *name, const char *text)
{
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)strlen(text));
    assert_int_equal(archive_write_header(zip, entry), ARCHIVE_OK);
    assert_int_equal(archive_write_data(zip, text, strlen(text)), strlen(text));
    archive_entry_free(entry);
}

static void add_sheet(struct archive *zip, const char *name, const char *rows)
{
    char sheet[2048];
    snprintf(sheet, sizeof sheet, "<worksheet><sheetData>%s</sheetData></worksheet>", rows);
    add_member(zip, name, sheet);
}

void write_workbook(const char *rows, int number_format)
{
    char path[PATH_MAX], styles[128];
    snprintf(path, sizeof path, "%s/book.xlsx", wf_scratch());
    snprintf(styles, sizeof styles,
             "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='%d'/></cellXfs></styleSheet>",
             number_format);
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    assert_int_equal(archive_write_open_filename(zip, path), ARCHIVE_OK);
    add_member(zip, "xl/workbook.xml",
               "<workbook xmlns:r='r'><sheets><sheet name='Wind' r:id='a'/><sheet name='Remarks' r:id='b'/>"
               "</sheets></workbook>");
    add_member(zip, "xl/_rels/workbook.xml.rels",
               "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/>"
               "<Relationship Id='b' Target='worksheets/b.xml'/></Relationships>");
    add_member(zip, "xl/styles.xml", styles);
    add_sheet(zip, "xl/worksheets/a.xml", rows);
    add_sheet(zip, "xl/worksheets/b.xml", ROW(WORDS("The cups were changed in May")));
    assert_int_equal(archive_write_free(zip), ARCHIVE_OK);
}
