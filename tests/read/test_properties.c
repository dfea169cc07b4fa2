/* Seeded properties: each fast path agrees with its authority, and the form of a file changes no record. */
#include <stdlib.h>
#include <string.h>

#include "core/base/calendar.h"
#include "read/cells/number.h"
#include "read/cells/split.h"
#include "read/support.h"

static void splitter_agrees_with_libcsv(void **state)
{
    (void)state;
    uint64_t seed = 1;
    wf_splitter fast, authority;
    const wf_syntax syntax = {.separator = ';'};
    assert_int_equal(wf_splitter_open(&fast, &syntax, NULL), WF_OK);
    assert_int_equal(wf_splitter_open(&authority, &syntax, NULL), WF_OK);
    for (int round = 0; round < 20000; round++) {
        char text[200 + WF_PADDING];
        const size_t size = 1 + draw(&seed, 199);
        memset(text, '\n', sizeof text);
        for (size_t i = 0; i < size; i++)
            text[i] = (char)(i > 0 && draw(&seed, 150) == 0 ? '\r' : ";;1.a, \xE9"[draw(&seed, 8)]);
        text[0] = '1'; /* libcsv gives a blank line no cell */
        assert_ptr_equal(wf_split_row(&fast, text, text + size),
                         wf_split_with_libcsv(&authority, text, text + size));
        assert_int_equal(fast.count, authority.count);
        for (size_t i = 0; i < fast.count; i++)
            assert_true(wf_cells_equal(wf_trim(fast.cells[i]), wf_trim(authority.cells[i])));
        const wf_marks vector = wf_find_marks(text, ';'), portable = wf_find_marks_portably(text, ';');
        const uint64_t through_stop = portable.stops * 2 - 1;
        assert_int_equal(vector.stops & through_stop, portable.stops);
        assert_int_equal(vector.separators & through_stop, portable.separators);
    }
    assert_int_equal(wf_splitter_close(&fast, WF_OK, NULL), WF_OK);
    assert_int_equal(wf_splitter_close(&authority, WF_OK, NULL), WF_OK);
}

static void quoted_rows_agree_with_libcsv(void **state)
{
    (void)state;
    static const char *const pieces[] = {
        "\"1.5\";",
        "\"a;b\";",
        "\"\";",
        "7;",
        ";",
        "\" x \";",
        "\"a long cell, which crosses the end of a chunk of sixty-four bytes\";",
        "\"",
        " ",
        "\"\"",
        "\n",
        "\r",
        "x"};
    uint64_t seed = 3;
    wf_splitter fast, authority;
    const wf_syntax syntax = {.separator = ';'};
    assert_int_equal(wf_splitter_open(&fast, &syntax, NULL), WF_OK);
    assert_int_equal(wf_splitter_open(&authority, &syntax, NULL), WF_OK);
    for (int round = 0; round < 40000; round++) {
        char text[800 + WF_PADDING] = "\"1\";";
        for (uint32_t left = draw(&seed, 10); left > 0; left--)
            wf_append(text, sizeof text, "%s", pieces[draw(&seed, round % 2 ? 7 : WF_COUNT(pieces))]);
        const size_t size = strlen(text) - draw(&seed, 2);
        memset(text + size, '\n', sizeof text - size);
        assert_ptr_equal(wf_split_row(&fast, text, text + size),
                         wf_split_with_libcsv(&authority, text, text + size));
        assert_true(fast.count == authority.count && fast.lines == authority.lines &&
                    fast.fault == authority.fault);
        for (size_t i = 0; i < fast.count; i++)
            assert_true(wf_cells_equal(fast.cells[i], authority.cells[i]));
    }
    assert_int_equal(wf_splitter_close(&fast, WF_OK, NULL), WF_OK);
    assert_int_equal(wf_splitter_close(&authority, WF_OK, NULL), WF_OK);
}

static void numbers_agree_with_strtod(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int round = 0; round < 100000; round++) {
        char text[40] = {0};
        const size_t size = 2 + draw(&seed, round % 2 ? 7 : 24), mark = draw(&seed, (uint32_t)size + 1);
        for (size_t i = 0; i < size; i++)
            text[i] = (char)(i == mark ? '.' : '0' + (int)draw(&seed, 10));
        const double wanted = strtod(text, NULL);
        if (mark < size && round % 3 == 0)
            text[mark] = ',';
        double value;
        wf_decimal quick = {0};
        assert_true(wf_parse_number(wf_cell_of(text), &value) && value == wanted);
        assert_int_equal(wf_quick_decimal(wf_cell_of(text), &quick), size <= 8);
        assert_true(size > 8 || quick.digits / pow(10, quick.places) == wanted);
        text[draw(&seed, (uint32_t)size)] = "/:-x\xFF"[draw(&seed, 5)];
        assert_false(wf_quick_decimal(wf_cell_of(text), &quick));
    }
}

enum { ROWS = 12000, STATIONS = 3 };

/* A row depends only on its number, so any form and order of them is the same data. */
typedef struct row {
    int64_t time_s;
    uint32_t station;
    char speed[32];
    bool valid;
} row;

static row make_row(uint32_t number)
{
    uint64_t seed = number * UINT64_C(0x9E3779B97F4A7C15);
    row made = {.time_s = -86400 * 200 + (int64_t)number * 2407, .station = draw(&seed, STATIONS)};
    const uint32_t kind = draw(&seed, 50);
    made.valid = kind > 1;
    if (made.valid)
        wf_format(made.speed, sizeof made.speed, "%.*f", kind < 8 ? 15 : (int)kind % 4,
                  draw(&seed, 1 << 30) / 1e7);
    else
        wf_copy(made.speed, sizeof made.speed, kind ? "NA" : "broken");
    return made;
}

typedef struct form {
    bool quoted, shuffled, long_notes;
    const char *line_end;
} form;

static const char *write_rows(const char *name, form style)
{
    const char *q = style.quoted ? "\"" : "";
    FILE *file = scratch_open(name);
    fprintf(file, "station,time,remark,speed (km/h),direction,temperature (C)%s", style.line_end);
    for (uint32_t i = 0; i < ROWS; i++) {
        const uint32_t number = style.shuffled ? i * 7919 % ROWS : i; /* a prime, so each comes once */
        const row made = make_row(number);
        char time[WF_TIME_TEXT_SIZE];
        wf_time_text(made.time_s, time);
        const char *remark = style.long_notes && number % 2
                                 ? "\"a long remark, \"\"quoted\"\",\non\r\nthree lines\""
                                 : "none at all";
        fprintf(file, "%sS%u%s,%s%s%s,%s,%s%s%s,%u,%.1f%s", q, made.station, q, q, time, q, remark, q,
                made.speed, q, number % 361, number % 400 / 10.0 - 15, style.line_end);
    }
    assert_int_equal(fclose(file), 0);
    return scratch_path(name);
}

static const wf_series *station_called(const wf_dataset *dataset, const char *name)
{
    size_t i = 0;
    while (i + 1 < dataset->count && strcmp(dataset->stations[i]->name, name) != 0)
        i++;
    assert_string_equal(dataset->stations[i]->name, name);
    return dataset->stations[i];
}

static void assert_same_stations(const wf_dataset *a, const wf_dataset *b, bool accounts)
{
    assert_int_equal(a->count, b->count);
    for (size_t i = 0; i < a->count; i++)
        assert_same_records(a->stations[i], station_called(b, a->stations[i]->name), accounts);
}

static void every_record_is_exactly_what_was_written(void **state)
{
    (void)state;
    wf_dataset *dataset = read_path(write_rows("plain", (form){.line_end = "\n"}), NULL, 0);
    size_t next[STATIONS] = {0}, lost = 0;
    for (uint32_t number = 0; number < ROWS; number++) {
        const row made = make_row(number);
        const wf_series *series = station_called(dataset, (char[]){'S', (char)('0' + made.station), '\0'});
        lost += !made.valid;
        /* A row without a speed stays on the clock, for the sake of its direction. */
        const size_t record = next[made.station]++;
        assert_true(record < series->count && series->time_s[record] == made.time_s);
        assert_true(made.valid ? wf_speed_at(series, record) == strtod(made.speed, NULL) / 3.6
                               : !wf_has_speed(series, record));
        assert_true(wf_real_at(&series->vane->values, record) == (float)(number % 361 % 360));
        assert_int_equal(wf_line_of(&series->lines, record), number + 2);
    }
    for (size_t i = 0; i < dataset->count; i++)
        lost -= dataset->stations[i]->speed->losses.missing.count +
                dataset->stations[i]->speed->losses.rejected.count;
    assert_int_equal(lost, 0);
    wf_dataset_free(dataset);
}

static void quoting_order_and_threads_change_no_record(void **state)
{
    (void)state;
    static const form forms[] = {{.line_end = "\r"},
                                 {.quoted = true, .line_end = "\n"},
                                 {.shuffled = true, .line_end = "\r\n"},
                                 {.long_notes = true, .line_end = "\r\n"}};
    wf_dataset *plain = read_path(write_rows("plain", (form){.line_end = "\n"}), NULL, 1);
    for (size_t i = 0; i < WF_COUNT(forms); i++) {
        const char *path = write_rows("other", forms[i]);
        wf_dataset *single = read_path(path, NULL, 1);
        assert_same_stations(plain, single, !forms[i].shuffled && !forms[i].long_notes);
        for (unsigned threads = 2; threads <= 8; threads += 3) {
            wf_dataset *several = read_path(path, NULL, threads);
            assert_same_stations(single, several, true);
            wf_dataset_free(several);
        }
        wf_dataset_free(single);
    }
    wf_dataset_free(plain);
}

static void of_one_time_the_first_row_stays(void **state)
{
    (void)state;
    enum { HOURS = 28 * 24, COUNT = 5000 };
    uint64_t seed = 3;
    int first[HOURS] = {0};
    size_t distinct = 0;
    FILE *file = scratch_open("repeats");
    fputs("time,speed (cm/s)\n", file);
    for (int i = 1; i <= COUNT; i++) {
        const uint32_t hour = draw(&seed, HOURS);
        distinct += first[hour] == 0;
        first[hour] = first[hour] ? first[hour] : i;
        fprintf(file, "1970-01-%02u %02u:00,%d\n", hour / 24 + 1, hour % 24, i);
    }
    assert_int_equal(fclose(file), 0);
    wf_dataset *dataset = read_path(scratch_path("repeats"), NULL, 3);
    const wf_series *series = dataset->stations[0];
    assert_int_equal(series->count, distinct);
    assert_int_equal(series->speed->level_count, distinct);
    assert_int_equal(series->speed->losses.duplicates.count, COUNT - distinct);
    for (size_t i = 0; i < series->count; i++) {
        const int written = first[series->time_s[i] / WF_HOUR_S];
        assert_true(wf_speed_at(series, i) == written / 100.0);
    }
    wf_dataset_free(dataset);
}

static void levels_are_the_distinct_speeds_in_order(void **state)
{
    (void)state;
    enum { COUNT = 100000 };
    static double speed_ms[COUNT];
    uint64_t seed = 4;
    for (uint32_t distinct = 1; distinct < 10 * COUNT; distinct *= 30) {
        /* Some differ from others in their last bits alone. */
        for (size_t i = 0; i < COUNT; i++)
            speed_ms[i] = i % 97 == 5 ? NAN
                                      : 70.0 * draw(&seed, distinct) / distinct +
                                            1e-13 * (double)(i % 7 == 0 ? i % 5 : 0);
        wf_sensor sensor = wf_sensor_new(WF_SENSOR_SPEED, "speed");
        assert_int_equal(wf_sensor_set_speeds(&sensor, speed_ms, COUNT, NULL), WF_OK);
        for (size_t i = 0; i < COUNT; i++)
            assert_true(i % 97 == 5 ? isnan(wf_value_at(&sensor, i))
                                    : wf_value_at(&sensor, i) == speed_ms[i]);
        for (size_t i = 1; i < sensor.level_count; i++)
            assert_true(sensor.level_ms[i] > sensor.level_ms[i - 1]);
        wf_sensor_free(&sensor);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(splitter_agrees_with_libcsv),
        cmocka_unit_test(quoted_rows_agree_with_libcsv),
        cmocka_unit_test(numbers_agree_with_strtod),
        cmocka_unit_test(every_record_is_exactly_what_was_written),
        cmocka_unit_test(quoting_order_and_threads_change_no_record),
        cmocka_unit_test(of_one_time_the_first_row_stays),
        cmocka_unit_test(levels_are_the_distinct_speeds_in_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
