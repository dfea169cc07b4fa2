/* What a table may come wrapped in: encodings, archives, workbooks and pipes. */
#include <archive.h>
#include <archive_entry.h>
#include <iconv.h>
#include <string.h>
#include <unistd.h>

#include "core/base/calendar.h"
#include "read/preview.h"
#include "read/support.h"

static const char table[] =
    "Estación: Ñuble\nfecha;velocidad (m/s);dirección (°)\n2020-01-01;4,5;90\n2020-01-02;5;180\n";

typedef struct member {
    const char *name, *text;
} member;

/* A member with no name makes a plain gzip file. */
static const char *pack(const char *name, const member *members, size_t count)
{
    struct archive *archive = archive_write_new();
    if (members[0].name) {
        archive_write_set_format_zip(archive);
    } else {
        archive_write_set_format_raw(archive);
        archive_write_add_filter_gzip(archive);
    }
    assert_int_equal(archive_write_open_filename(archive, scratch_path(name)), ARCHIVE_OK);
    for (const member *each = members; each < members + count; each++) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, each->name ? each->name : "data");
        archive_entry_set_filetype(entry, AE_IFREG);
        assert_int_equal(archive_write_header(archive, entry), ARCHIVE_OK);
        assert_int_equal(archive_write_data(archive, each->text, strlen(each->text)), strlen(each->text));
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return scratch_path(name);
}

static void assert_reads_as_table(const char *path, const char *encoding)
{
    wf_dataset *plain = read_path(scratch_text("plain", table), NULL, 0), *other = read_path(path, NULL, 0);
    assert_int_equal(plain->stations[0]->count, 2);
    assert_same_records(plain->stations[0], other->stations[0], true);
    assert_string_equal(other->stations[0]->name, "Ñuble");
    assert_string_equal(other->stations[0]->vane->column, "dirección (°)");
    if (encoding)
        assert_string_equal(other->stations[0]->source.encoding, encoding);
    wf_dataset_free(plain);
    wf_dataset_free(other);
}

static void reads_each_encoding(void **state)
{
    (void)state;
    static const char *const encodings[] = {"Windows-1252", "UTF-16LE", "UTF-16BE", "UTF-16", "UTF-32"};
    for (size_t i = 0; i < WF_COUNT(encodings); i++) {
        char text[sizeof table], bytes[4 * sizeof table + 4], *in = memcpy(text, table, sizeof text),
                                                              *out = bytes;
        size_t in_left = strlen(table), out_left = sizeof bytes;
        iconv_t converter = iconv_open(encodings[i], "UTF-8");
        assert_int_equal(iconv(converter, &in, &in_left, &out, &out_left), 0);
        iconv_close(converter);
        assert_reads_as_table(scratch_file("encoded", bytes, sizeof bytes - out_left),
                              i < 3 ? encodings[i] : NULL);
    }
}

static void reads_gzip_and_zip(void **state)
{
    (void)state;
    assert_reads_as_table(pack("one.gz", &(member){NULL, table}, 1), "UTF-8");
    assert_reads_as_table(pack("one.zip", &(member){"data/one.csv", table}, 1), "UTF-8");
}

static void joins_members_and_notes_those_left_out(void **state)
{
    (void)state;
    const member members[] = {{"readme.txt", "Wind at a made-up place.\n"},
                              {"feb.csv", "Station: A\ndate,speed (m/s)\n2020-02-01,6\n"},
                              {"__MACOSX/._feb.csv", "litter"},
                              {"sensors.csv", "Station: A\nsince,pole\n2001-01-01,10\n2011-01-01,12\n"},
                              {"jan.csv", "Station: A\ndate,speed (m/s)\n2020-01-01,4\n"}};
    wf_dataset *dataset = read_path(pack("many.zip", members, WF_COUNT(members)), NULL, 0);
    const wf_series *series = dataset->stations[0];
    assert_int_equal(dataset->count, 1);
    assert_int_equal(series->count, 2);
    assert_true(has_note(series, "archive members left out"));
    const wf_place place = wf_series_locate(series, wf_line_of(&series->lines, 0));
    assert_non_null(strstr(place.path, "many.zip: jan.csv"));
    assert_int_equal(place.line, 3);
    wf_dataset_free(dataset);
    assert_refused(pack("none.zip", members, 1), NULL, WF_ERR_FORMAT, "readme.txt");
}

static void loses_no_member_that_has_speeds(void **state)
{
    (void)state;
    const member members[] = {{"a.csv", "date,speed\n13/01/2020 10:00,4\n13/01/2020 11:00,4\n"},
                              {"b.csv", "date,speed\n12/01/2020 10:00,4\n"}};
    assert_refused(pack("days.zip", members, WF_COUNT(members)), NULL, WF_ERR_AMBIGUOUS,
                   "b.csv: dates such as");
}

static void refuses_a_cut_archive(void **state)
{
    (void)state;
    const char *const paths[] = {pack("cut.gz", &(member){NULL, table}, 1),
                                 pack("cut.zip", &(member){"a", table}, 1)};
    for (size_t i = 0; i < WF_COUNT(paths); i++) {
        assert_int_equal(truncate(paths[i], 80), 0);
        assert_refused(paths[i], NULL, WF_ERR_FORMAT, "cut off");
    }
}

#define TEXT(place, text) "<c r='" place "' t='inlineStr'><is><t>" text "</t></is></c>"
#define HEADER "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='D2' t='s'><v>1</v></c></row>"
#define SHEET(rows) "<worksheet><sheetData>" rows "</sheetData></worksheet>"

static const char *workbook(const char *settings)
{
    char listing[512];
    wf_format(listing, sizeof listing,
              "<workbook xmlns:r='r'>%s<sheets><sheet name='Means' r:id='m'/><sheet name='Jan' r:id='j'/>"
              "<sheet name='Feb' r:id='f'/></sheets></workbook>",
              settings);
    const member members[] = {
        {"xl/worksheets/j.xml",
         SHEET(HEADER "<row r='3'><c r='B3' s='1'><v>43831.0416666667</v></c><c r='D3'><v>4.5</v></c></row>"
                      "<row r='5'><c r='B5' s='2'><v>43832</v></c>" TEXT(
                          "D5", "5,5") "</row>"
                                       "<row r='6'><c r='B6' s='2'><v>43833</v></c><c r='D6' "
                                       "t='e'><v>#DIV/0!</v></c></row>")},
        {"xl/worksheets/f.xml",
         SHEET(HEADER "<row r='3'><c r='B3' s='1'><v>43862</v></c><c r='D3' s='3'><v>7</v></c></row>")},
        {"xl/worksheets/m.xml",
         SHEET(HEADER "<row r='3'><c r='B3' s='1'><v>43831.5</v></c><c r='D3'><v>9</v></c></row>")},
        {"xl/workbook.xml", listing},
        {"xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='j' Target='worksheets/j.xml'/>"
                                       "<Relationship Id='f' Target='/xl/worksheets/f.xml'/>"
                                       "<Relationship Id='m' Target='worksheets/m.xml'/></Relationships>"},
        {"xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]d/m/yy'/>"
                          "<numFmt numFmtId='165' formatCode='0.0 \"m/s\"'/></numFmts><cellStyleXfs><xf "
                          "numFmtId='0'/></cellStyleXfs>"
                          "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf "
                          "numFmtId='165'/></cellXfs></styleSheet>"},
        {"xl/sharedStrings.xml",
         "<sst><si><t>When</t></si><si><r><t>Wind </t></r><r><t>speed (m/s)</t></r></si></sst>"}};
    return pack("book.xlsx", members, WF_COUNT(members));
}

static void assert_starts(const wf_series *series, const char *time, double speed_ms)
{
    char text[WF_TIME_TEXT_SIZE];
    wf_time_text(wf_first_time(series), text);
    assert_string_equal(text, time);
    assert_true(wf_speed_at(series, 0) == speed_ms);
}

static void reads_the_sheets_that_make_the_record(void **state)
{
    (void)state;
    wf_dataset *dataset = read_path(workbook(""), NULL, 0);
    const wf_series *series = dataset->stations[0];
    assert_int_equal(dataset->count, 1);
    assert_int_equal(series->count, 3);
    assert_starts(series, "2020-01-01T01:00:00", 4.5);
    assert_true(wf_speed_at(series, 1) == 5.5 && wf_speed_at(series, 2) == 7);
    assert_int_equal(wf_series_locate(series, series->speed->losses.rejected.examples[0].line).line, 6);
    assert_non_null(strstr(series->notes.items[0].text, "'Means'"));
    wf_dataset_free(dataset);
}

static void reads_the_sheet_that_is_asked_for(void **state)
{
    (void)state;
    wf_dataset *dataset = read_path(workbook("<workbookPr date1904='1'/>"), &(wf_reading){.sheet = "1"}, 0);
    assert_starts(dataset->stations[0], "2024-01-02T12:00:00", 9);
    wf_dataset_free(dataset);
    assert_refused(workbook(""), &(wf_reading){.sheet = "Mar"}, WF_ERR_AMBIGUOUS, "'Means', 'Jan', 'Feb'");
    wf_preview preview;
    assert_int_equal(wf_read_preview(workbook(""), NULL, &(wf_reading){.sheet = "feb"}, &preview, NULL),
                     WF_OK);
    assert_string_equal(preview.columns[3].cells[0], "7");
    wf_preview_free(&preview);
}

static void keeps_standard_input_for_a_second_reading(void **state)
{
    (void)state;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], table, strlen(table)), strlen(table));
    close(ends[1]);
    assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    const wf_read_job job = {.paths = (const char *const[]){"-"},
                             .path_count = 1,
                             .reading = &(wf_reading){0},
                             .streams = wf_streams_new()};
    wf_dataset *plain = read_path(scratch_text("plain", table), NULL, 0);
    for (int i = 0; i < 2; i++) {
        wf_dataset *piped;
        assert_int_equal(wf_read(&job, &piped, NULL), WF_OK);
        assert_same_records(plain->stations[0], piped->stations[0], true);
        assert_string_equal(piped->stations[0]->name, "Ñuble");
        wf_dataset_free(piped);
    }
    wf_dataset_free(plain);
    wf_streams_free(job.streams);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_encoding),
        cmocka_unit_test(reads_gzip_and_zip),
        cmocka_unit_test(joins_members_and_notes_those_left_out),
        cmocka_unit_test(loses_no_member_that_has_speeds),
        cmocka_unit_test(refuses_a_cut_archive),
        cmocka_unit_test(reads_the_sheets_that_make_the_record),
        cmocka_unit_test(reads_the_sheet_that_is_asked_for),
        cmocka_unit_test(keeps_standard_input_for_a_second_reading),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
