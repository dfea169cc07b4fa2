/* The reader's warnings about what it left out. tests/read has those about what it assumed. */
#include <archive.h>
#include <archive_entry.h>
#include <limits.h>
#include <stdio.h>

#include "figures/station.h"

static const char *direction_warning(int count, const char *cycle)
{
    start_station("site.csv", SPEED_AT_10_M ",wind_direction");
    add_rows("2021-01-01", HOUR, count, cycle);
    return warning_of("site.csv", "directions left out");
}

TEST(forty_directions_too_small_for_degrees_are_left_out)
{
    assert_contains(direction_warning(40, "4,9 8,36"), "--column '3=direction:10 deg'");
    assert_true(
        json_is_null(wf_json_at(wf_json_report("--sections records site.csv"), "source/direction_column")));
    assert_null(direction_warning(39, "4,9 8,36"));
    assert_null(direction_warning(40, "4,9 8,37"));
    /* Fractions may be radians, up to 2 pi, but are not tens of degrees. */
    assert_non_null(direction_warning(40, "4,1.5 8,6.28"));
    assert_null(direction_warning(40, "4,1.5 8,6.35"));
}

static const char *rejection_warning(int good, int bad)
{
    write_site(HOUR, good, "4 8");
    add_rows("2021-02-01", HOUR, bad, "80 81");
    return warning_of("site.csv", "many rows rejected");
}

TEST(over_a_tenth_of_rejected_rows_are_many_if_they_are_three)
{
    assert_null(rejection_warning(90, 10));
    assert_contains(rejection_warning(89, 11), "11 of 100 rows were rejected, such as line 91");
    assert_null(rejection_warning(8, 2));
    assert_non_null(rejection_warning(8, 3));
}

static const char *repetition_warning(int times, int repeated)
{
    write_site(HOUR, times, "4 8");
    add_rows("2021-01-01", HOUR, repeated, "5 9");
    return warning_of("site.csv", "many times repeat");
}

TEST(over_a_quarter_of_repeated_times_are_many)
{
    assert_null(repetition_warning(75, 25));
    assert_contains(repetition_warning(74, 26), "26 of 100 rows repeat a time");
}

TEST(stations_without_a_speed_are_counted)
{
    start_station("site.csv", "station," SPEED_AT_10_M);
    add_rows("2021-01-01", HOUR, 20, "North,4 North,8");
    add_rows("2021-01-01", HOUR, 20, "South,5 South,9");
    assert_null(warning_of("site.csv", "stations left out"));
    add_rows("2021-01-01", HOUR, 20, "East,");
    add_rows("2021-01-01", HOUR, 20, "West,");
    assert_contains(warning_of("site.csv", "stations left out"), "2 of the file's stations");
}

TEST(a_file_of_directions_at_other_times_adds_nothing)
{
    write_site(HOUR, 24, "4 8");
    start_station("vane.csv", "wind_direction (deg)");
    add_rows("2021-01-02", HOUR, 24, "91 273");
    assert_contains(warning_of("--join site.csv vane.csv", "a file has no matching times"), "vane");
    add_rows("2021-01-01T23:00", HOUR, 1, "91");
    assert_null(warning_of("--join site.csv vane.csv", "a file has no matching times"));
}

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

#define WORDS_ROW(text) "<row><c t='inlineStr'><is><t>" text "</t></is></c></row>"
#define NUMBER_ROW(number) "<row><c><v>" #number "</v></c></row>"
#define SHEET(rows) "<worksheet><sheetData>" rows "</sheetData></worksheet>"

TEST(the_sheets_that_were_not_read_are_named)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/book.xlsx", wf_scratch());
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    assert_int_equal(archive_write_open_filename(zip, path), ARCHIVE_OK);
    add_member(zip, "xl/workbook.xml",
               "<workbook xmlns:r='r'><sheets><sheet name='Wind' r:id='a'/><sheet name='Remarks' r:id='b'/>"
               "</sheets></workbook>");
    add_member(zip, "xl/_rels/workbook.xml.rels",
               "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/>"
               "<Relationship Id='b' Target='worksheets/b.xml'/></Relationships>");
    add_member(zip, "xl/worksheets/a.xml", SHEET(WORDS_ROW(SPEED_AT_10_M) NUMBER_ROW(4) NUMBER_ROW(8)));
    add_member(zip, "xl/worksheets/b.xml", SHEET(WORDS_ROW("The cups were changed in May")));
    assert_int_equal(archive_write_free(zip), ARCHIVE_OK);
    assert_contains(warning_of("book.xlsx", "other sheets left out"), "Sheets left out: 'Remarks'.");
    assert_null(warning_of("--sheet Wind book.xlsx", "other sheets left out"));
}
