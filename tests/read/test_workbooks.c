/* Workbooks of each kind, written here byte by byte, and gzip's checks. */
#include <archive.h>
#include <archive_entry.h>
#include <string.h>
#include <zlib.h>

#include "read/input/input.h"
#include "read/support.h"

typedef struct bytes {
    size_t size;
    char data[1 << 14];
} bytes;

static void add(bytes *to, const void *data, size_t size)
{
    assert_true(to->size + size <= sizeof to->data);
    memcpy(to->data + to->size, data, size);
    to->size += size;
}

static void set(bytes *in, size_t offset, uint32_t value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        in->data[offset + i] = (char)(value >> 8 * i);
}

static const char *saved(const bytes *file)
{
    return scratch_file("saved", file->data, file->size);
}

/* Names and texts alternate. */
static bytes packed(int format, const char *const *members, size_t count)
{
    bytes file = {0};
    struct archive *archive = archive_write_new();
    archive_write_set_format(archive, format);
    archive_write_set_bytes_in_last_block(archive, 1);
    assert_int_equal(archive_write_open_memory(archive, file.data, sizeof file.data, &file.size), ARCHIVE_OK);
    for (size_t i = 0; i < count; i += 2) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, members[i]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (la_int64_t)strlen(members[i + 1]));
        assert_int_equal(archive_write_header(archive, entry), ARCHIVE_OK);
        archive_write_data(archive, members[i + 1], strlen(members[i + 1]));
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return file;
}

static const char *zipped(const char *const *members, size_t count)
{
    const bytes file = packed(ARCHIVE_FORMAT_ZIP, members, count);
    return saved(&file);
}

/* Each sheet is its name in brackets, and its text. */
static void assert_sheets(const char *path, const char *sheet, const char *wanted)
{
    wf_input input = {.sheet = sheet};
    wf_error error;
    if (wf_input_open(&input, path, &error) != WF_OK)
        fail_msg("%s", error.message);
    char all[1024] = "";
    for (size_t i = 0; i < input.documents.count; i++) {
        const wf_document *document = &input.documents.items[i];
        char text[sizeof all] = "";
        wf_span_read(document->text, 0, text, wf_min_size(sizeof text - 1, document->text.size), NULL);
        wf_append(all, sizeof all, "[%s]%s", document->sheet, text);
    }
    wf_input_close(&input);
    assert_string_equal(all, wanted);
}

static void follows_relationships_and_hides_sheets(void **state)
{
    (void)state;
    const char *members[] = {
        "_rels/.rels",
        "<R><Relationship Id='a' Type='x/officeDocument' Target='/book/main.xml'/></R>",
        "book/main.xml",
        "<workbook><sheet name='Old' id='o' state='veryHidden'/><sheet name='New' id='n'/></workbook>",
        "book/_rels/main.xml.rels",
        ("<R><Relationship Id='o' Target='./o.xml'/><Relationship Id='n' Target='../n.xml'/>"
         "<Relationship Id='s' Type='x/sharedStrings' Target='words.xml'/></R>"),
        "book/o.xml",
        "<s><row><c><v>9</v></c></row></s>",
        "n.xml",
        ("<s><row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>"
         "<row><c t='d'><v>2020-12-31T23:59:59.9999Z</v></c><c><v>4</v></c><c "
         "t='d'><v>00:59:59.99999</v></c></row>"
         "<row><c t='d'><v>2021-01-02</v></c><c t='b'><v>0</v></c><c "
         "t='d'><v>1899-12-30T06:00:00</v></c></row></s>"),
        "book/words.xml",
        "<sst><si><t>date</t></si><si><t>speed (m/s)</t></si></sst>"};
    const char *path = zipped(members, WF_COUNT(members));
    assert_sheets(
        path, NULL,
        "[New]date\tspeed (m/s)\n2021-01-01T00:00:00\t4\t01:00:00\n2021-01-02T00:00:00\tFALSE\t06:00:00\n");
    assert_sheets(path, "old", "[Old]9\n");
    wf_dataset *dataset = read_path(path, NULL, 0);
    assert_true(has_note(dataset->stations[0], "hidden sheets left out"));
    wf_dataset_free(dataset);
    assert_refused(zipped(members, WF_COUNT(members) - 2), NULL, WF_ERR_FORMAT,
                   "the text of a cell is absent");
    members[9] = "<s/>";
    assert_refused(zipped(members, WF_COUNT(members)), NULL, WF_ERR_FORMAT, "hidden sheets: 'Old'");
}

#define ODS(rows)                                                                                            \
    "<office:document><style name='h'><table-properties display='false'/></style><spreadsheet>"              \
    "<table name='Gone' style-name='h'/><table name='Wind'>" rows "</table></spreadsheet></office:document>"

static void reads_opendocument(void **state)
{
    (void)state;
    static const char content[] = ODS(
        "<table-row><table-cell><annotation><p>no</p></annotation><p>a<s/><span>b</span></p><p>c</p></"
        "table-cell>"
        "<covered-table-cell/><table-cell value='4.25' number-columns-repeated='2'><p>4,3</p></table-cell>"
        "<table-cell number-columns-repeated='16000'/></table-row><table-row/>"
        "<table-row number-rows-repeated='2'><table-cell time-value='PT00H59M59.999S'/>"
        "<table-cell date-value='2021-02-03'/><table-cell value='0'><p>#DIV/0!</p></table-cell>"
        "<table-cell boolean-value='true'/></table-row><table-row number-rows-repeated='1048000'/>");
    static const char text[] = "[Wind]a b c\t\t4.25\t4.25\n\n01:00:00\t2021-02-03T00:00:00\t#DIV/0!\tTRUE\n"
                               "01:00:00\t2021-02-03T00:00:00\t#DIV/0!\tTRUE\n";
    const char *const members[] = {"mimetype",          "x", "content.xml", content, "META-INF/manifest.xml",
                                   "<encryption-data/>"};
    assert_sheets(zipped(members, 4), NULL, text);
    assert_sheets(scratch_text("flat", content), NULL, text);
    assert_refused(zipped(members, 6), NULL, WF_ERR_FORMAT, "encrypted");
    assert_refused(scratch_file("flat", content, sizeof content / 2), NULL, WF_ERR_FORMAT, "cut off");
    assert_refused(
        scratch_text("flat",
                     ODS("<table-row><table-cell value='1' number-columns-repeated='5000'/></table-row>")),
        NULL, WF_ERR_LIMIT, "columns");
    assert_refused(
        scratch_text("flat", ODS("<table-row/><table-row number-rows-repeated='99999999'><table-cell "
                                 "value='1'/></table-row>")),
        NULL, WF_ERR_LIMIT, "rows");
}

static void reads_spreadsheet_xml(void **state)
{
    (void)state;
    assert_sheets(
        scratch_text(
            "xml", "\n<?xml version='1.0'?><Workbook xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>"
                   "<Worksheet ss:Name='A'><Row><Cell ss:MergeAcross='1'><Data>A\xF1o</Data>"
                   "<Comment><ss:Data>no</ss:Data></Comment></Cell><Cell><Data><B>b</B></Data></Cell></Row>"
                   "<Row ss:Index='3'><Cell><Data ss:Type='DateTime'>1899-12-31T07:00:00.000</Data></Cell>"
                   "<Cell ss:Index='3'><Data ss:Type='Boolean'>1</Data></Cell></Row></Worksheet>"
                   "<Worksheet ss:Name='B'><Visible>SheetHidden</Visible></Worksheet></Workbook>"),
        NULL, "[A]Año\t\tb\n\n07:00:00\t\tTRUE\n");
}

static void reads_html_tables(void **state)
{
    (void)state;
    static const char page[] =
        "<html><head><meta charset=windows-1252><style>td{}</style></head><h1>Station: Pe\xF1&oacute;n</h1>"
        "<TABLE><TR><TH>date<TH>wind<br>speed (m/s)<TH>x\n<tr><td>2020-01-01<td> <b>4</b>,5&nbsp;<td "
        "rowspan=2>a"
        "<tr><td>2020-01-02<td>5<td>b<tr><td colspan=2>2020-01-03<td>6</table>"
        "<table><tr><td>7<td>85</td></tr></table><p>Thanks";
    assert_sheets(scratch_text("html", page), NULL,
                  "[1]Station: Peñón\ndate\twind speed "
                  "(m/s)\tx\n2020-01-01\t4,5\ta\n2020-01-02\t5\t\tb\n2020-01-03\t\t6\n"
                  "[2]7\t85\nThanks\n");
    assert_refused(scratch_file("html", page, (size_t)(strstr(page, "5</td>") - page)), NULL, WF_ERR_FORMAT,
                   "cut off");
    assert_refused(scratch_text("html", "<html><table><tr><td>Not found</table></html>"), NULL, WF_ERR_FORMAT,
                   "a download may have failed");
}

static void add_record(bytes *to, uint32_t type, const char *body, size_t size)
{
    set(to, to->size, type | (uint32_t)size << 16, 4);
    to->size += 4;
    add(to, body, size);
}

#define RECORD(to, type, body) add_record((to), (type), (body), sizeof(body) - 1)

/* Style 0 shows a date alone, and style 1 a number with its unit. The cells are out of order. */
static bytes excel_97_stream(void)
{
    bytes stream = {0};
    RECORD(&stream, 0x809, "\0\6\5\0");
    RECORD(&stream, 0x41E,
           "\xA4\0\7\0\0"
           "0 \"m/s\"");
    RECORD(&stream, 0xE0, "\0\0\x0E\0");
    RECORD(&stream, 0xE0, "\0\0\xA4\0");
    const size_t listing = stream.size + 4;
    RECORD(&stream, 0x85, "\0\0\0\0\0\0\1\0W");
    RECORD(&stream, 0x85, "\0\0\0\0\2\0\1\0H");
    RECORD(&stream, 0xFC, "\1\0\0\0\1\0\0\0\3\0\0v\xE9");
    RECORD(&stream, 0x3C, "\1\x16\x04");
    RECORD(&stream, 0x0A, "");
    set(&stream, listing, (uint32_t)stream.size, 4);
    RECORD(&stream, 0x809, "\0\6\x10\0");
    RECORD(&stream, 0xBD, "\1\0\1\0\1\0\x9B\x08\0\0\1\0\xF6\xFF\xFF\xFF\2\0");
    RECORD(&stream, 0x203, "\1\0\0\0\0\0\0\0\0\0\xA8\x94\xE5\x40");
    RECORD(&stream, 0xFD, "\0\0\0\0\1\0\0\0\0\0");
    RECORD(&stream, 0x06, "\2\0\0\0\1\0\0\0\0\0\0\0\x04\x40");
    RECORD(&stream, 0x06, "\2\0\1\0\1\0\0\0\0\0\0\0\xFF\xFF");
    RECORD(&stream, 0x207, "\2\0\0ok");
    RECORD(&stream, 0x205, "\2\0\2\0\1\0\x2A\1");
    RECORD(&stream, 0x205, "\2\0\3\0\1\0\1\0");
    RECORD(&stream, 0x809, "\0\6\x20\0");
    RECORD(&stream, 0x27E, "\0\0\0\0\1\0\x26\0\0\0");
    RECORD(&stream, 0x0A, "");
    RECORD(&stream, 0x0A, "");
    return stream;
}

enum {
    SECTOR = 512,
    TABLE_AT = SECTOR,
    DIRECTORY_AT = 2 * SECTOR,
    SMALL_TABLE_AT = 3 * SECTOR,
    DATA_AT = 4 * SECTOR
};

/* Four sectors: the table, the directory, the table of small sectors, and the data. */
static bytes compound(const bytes *stream, const char *name, bool small)
{
    static const uint32_t header[][2] = {{0, 0xE011CFD0}, {30, 9}, {44, 1}, {48, 1}, {60, 2}};
    bytes file = {.size = DATA_AT};
    const size_t entry = DIRECTORY_AT + 128;
    for (size_t i = 0; i < WF_COUNT(header); i++)
        set(&file, header[i][0], header[i][1], 4);
    set(&file, 56, small ? 4096 : 0, 4);
    memset(file.data + TABLE_AT, 0xFF, SECTOR);
    memset(file.data + SMALL_TABLE_AT, 0xFF, SECTOR);
    for (size_t i = 0; i < 7; i++)
        set(&file, SMALL_TABLE_AT + 4 * i, (uint32_t)i + 1, 4);
    set(&file, DIRECTORY_AT + 76, 1, 4);
    set(&file, DIRECTORY_AT + 116, 3, 4);
    set(&file, DIRECTORY_AT + 120, SECTOR, 4);
    for (size_t i = 0; name[i]; i++)
        file.data[entry + 2 * i] = name[i];
    set(&file, entry + 64, 2 * (uint32_t)strlen(name) + 2, 2);
    memset(file.data + entry + 68, 0xFF, 12);
    set(&file, entry + 116, small ? 0 : 3, 4);
    set(&file, entry + 120, (uint32_t)stream->size, 4);
    add(&file, stream->data, stream->size);
    return file;
}

static void reads_excel_97(void **state)
{
    (void)state;
    const bytes stream = excel_97_stream();
    for (int small = 0; small < 2; small++) {
        bytes file = compound(&stream, "Workbook", small);
        assert_sheets(saved(&file), NULL, "[W]véЖ\n2021-01-01T06:00:00\t5.5\t-3\n2.5\tok\t#N/A\tTRUE\n");
        for (file.size -= 4; file.size > 4; file.size -= wf_min_size(file.size, 37))
            assert_refused(saved(&file), NULL, WF_ERR_FORMAT, "damaged or cut off");
    }
    bytes file = compound(&stream, "Workbook", false);
    set(&file, TABLE_AT + 3 * 4, 3, 4);
    assert_refused(saved(&file), NULL, WF_ERR_FORMAT, "circle");
    file = compound(&stream, "EncryptedPackage", false);
    assert_refused(saved(&file), NULL, WF_ERR_FORMAT, "encrypted");
    file = compound(&stream, "WordDocument", false);
    assert_refused(saved(&file), NULL, WF_ERR_FORMAT, "no workbook");
}

static void reads_a_bare_sheet_of_excel_2(void **state)
{
    (void)state;
    bytes stream = {0};
    RECORD(&stream, 0x09, "\2\0\x10\0");
    RECORD(&stream, 0x42, "\xE3\x04");
    RECORD(&stream, 0x1E,
           "\1"
           "0");
    RECORD(&stream, 0x1E, "\6d/m/yy");
    RECORD(&stream, 0x04, "\0\0\0\0\0\0\0\1\xC6");
    RECORD(&stream, 0x02, "\1\0\0\0\0\1\0\xA5\xAC");
    RECORD(&stream, 0x02, "\1\0\1\0\0\0\0\7\0");
    RECORD(&stream, 0x0A, "");
    assert_sheets(saved(&stream), NULL, "[1]Ж\n2021-01-01T00:00:00\t7\n");
}

static void add_gzip(bytes *to, const char *data, size_t size)
{
    z_stream stream = {.next_in = (Bytef *)data,
                       .avail_in = (uInt)size,
                       .next_out = (Bytef *)to->data + to->size,
                       .avail_out = (uInt)(sizeof to->data - to->size)};
    assert_int_equal(deflateInit2(&stream, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY), Z_OK);
    assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
    to->size += stream.total_out;
    deflateEnd(&stream);
}

static void assert_flip_is_refused(bytes file, size_t offset)
{
    file.data[offset] ^= 1;
    assert_refused(saved(&file), NULL, WF_ERR_FORMAT, "gzip file is damaged");
}

static void verifies_each_gzip_member(void **state)
{
    (void)state;
    bytes file = {0};
    add_gzip(&file, "speed\n4\n", 8);
    const size_t first = file.size;
    add_gzip(&file, "5\n", 2);
    const size_t offsets[] = {first - 8, first - 4, first, file.size - 8, file.size - 1};
    for (size_t i = 0; i < WF_COUNT(offsets); i++)
        assert_flip_is_refused(file, offsets[i]);
    assert_refused(scratch_file("cut", file.data, file.size - 3), NULL, WF_ERR_FORMAT, "cut off");
    add(&file, "\0\0\0", 3);
    assert_sheets(saved(&file), NULL, "[]speed\n4\n5\n");

    const bytes tar = packed(ARCHIVE_FORMAT_TAR_USTAR, (const char *const[]){"a.csv", "speed\n4\n"}, 2);
    static const char padding[1 << 18];
    file.size = 0;
    add_gzip(&file, tar.data, tar.size);
    add_gzip(&file, padding, sizeof padding);
    assert_sheets(saved(&file), NULL, "[]speed\n4\n");
    assert_flip_is_refused(file, file.size - 8);
}

static void names_a_converter_for_parquet_and_grib(void **state)
{
    (void)state;
    assert_refused(scratch_text("other", "PAR1\x15\x04\x15\xC0\xE1\xF2,"), NULL, WF_ERR_FORMAT, "duckdb -c");
    assert_refused(scratch_file("other", "GRIB\0\0\0\2", 8), NULL, WF_ERR_FORMAT, "grib_to_netcdf -o");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follows_relationships_and_hides_sheets),
        cmocka_unit_test(reads_opendocument),
        cmocka_unit_test(reads_spreadsheet_xml),
        cmocka_unit_test(reads_html_tables),
        cmocka_unit_test(reads_excel_97),
        cmocka_unit_test(reads_a_bare_sheet_of_excel_2),
        cmocka_unit_test(verifies_each_gzip_member),
        cmocka_unit_test(names_a_converter_for_parquet_and_grib),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
