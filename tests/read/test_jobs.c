/* The reader's other entry points, its limits and its failures. */
#include <string.h>
#include <unistd.h>

#include "read/bytes/store.h"
#include "read/preview.h"
#include "read/support.h"

static const wf_reading automatic;

static void names_what_is_no_table(void **state)
{
    (void)state;
    assert_refused(scratch_path("absent"), NULL, WF_ERR_IO, "cannot open");
    assert_refused("tests", NULL, WF_ERR_IO, "folder");
    assert_refused(scratch_text("empty", ""), NULL, WF_ERR_FORMAT, "empty");
    assert_refused(scratch_file("binary", "\x01\x02\0\x03\x04\x05,1\n", 9), NULL, WF_ERR_FORMAT, "binary");
    assert_refused(scratch_text("old", "\xD0\xCF\x11\xE0..."), NULL, WF_ERR_FORMAT, "workbook is damaged");
}

static const char *repeat(const char *head, const char *piece, size_t count)
{
    FILE *file = scratch_open("repeated");
    fputs(head, file);
    for (size_t i = 0; i < count; i++)
        fputs(piece, file);
    assert_int_equal(fclose(file), 0);
    return scratch_path("repeated");
}

static void stops_at_its_limits(void **state)
{
    (void)state;
    assert_refused(repeat("speed\n4\n5\n", "12345678", WF_MAX_LINE_BYTES / 4), NULL, WF_ERR_LIMIT, "1 MB");
    assert_refused(repeat("", "4.5,", WF_MAX_COLUMNS + 1), NULL, WF_ERR_LIMIT, "4096 columns");
    FILE *file = scratch_open("stations");
    fputs("station,speed\n", file);
    for (int i = 0; i <= WF_MAX_STATIONS; i++)
        fprintf(file, "S%d,4\n", i);
    assert_int_equal(fclose(file), 0);
    assert_refused(scratch_path("stations"), NULL, WF_ERR_LIMIT, "stations");
}

static void finds_a_short_table_under_a_long_preamble(void **state)
{
    (void)state;
    FILE *file = scratch_open("short");
    for (int i = 0; i < 80; i++)
        fprintf(file, "Setting,%d,\n", i);
    fputs("time,speed,deviation,direction\n", file);
    for (int i = 0; i < 6; i++)
        fprintf(file, "2020-01-01 0%d:00,4.5,0.5,90\n", i);
    assert_int_equal(fclose(file), 0);
    wf_dataset *dataset = read_path(scratch_path("short"), NULL, 0);
    assert_int_equal(dataset->stations[0]->count, 6);
    assert_int_equal(dataset->stations[0]->source.header_line, 81);
    wf_dataset_free(dataset);
}

static void reports_progress_and_can_be_cancelled(void **state)
{
    (void)state;
    const char *path = repeat("speed\n", "4.5\n", 1000);
    wf_progress progress = {0};
    const wf_read_job job = {
        .paths = &path, .path_count = 1, .reading = &automatic, .progress = &progress, .threads = 2};
    wf_dataset *dataset;
    assert_int_equal(wf_read(&job, &dataset, NULL), WF_OK);
    assert_int_equal(progress.total_bytes, 4006);
    assert_int_equal(progress.done_bytes, 4006);
    wf_dataset_free(dataset);
    progress.cancel = true;
    assert_int_equal(wf_read(&job, &dataset, NULL), WF_ERR_CANCELLED);
    assert_null(dataset);
}

static void notices_a_file_that_shrinks(void **state)
{
    (void)state;
    const char *path = repeat("", "4.5\n", 100);
    wf_store file;
    wf_span text;
    wf_error error;
    char bytes[400];
    assert_int_equal(wf_store_open(path, NULL, NULL, &file, &text, &error), WF_OK);
    assert_int_equal(truncate(path, 10), 0);
    assert_int_equal(wf_span_read(text, 0, bytes, sizeof bytes, &error), WF_ERR_IO);
    assert_non_null(strstr(error.message, "cut short"));
    wf_store_close(&file);
}

static void groups_files_by_station(void **state)
{
    (void)state;
    const char *paths[] = {scratch_text("a", "Station: A\ndate,speed\n2020-01-01,4\n"),
                           scratch_text("b", "Station: B\ndate,speed\n2020-01-01,4\n"),
                           scratch_text("bad", "nothing"),
                           scratch_text("anonymous", "date,speed\n2020-01-01,4\n"),
                           scratch_text("bc", "station,date,speed\nC,2020-02-01,4\nB,2020-02-01,4\n"),
                           scratch_text("c", "Station: C\ndate,direction\n2020-02-01,40\n")};
    size_t group_of[WF_COUNT(paths)];
    wf_read_job job = {.paths = paths, .path_count = WF_COUNT(paths), .reading = &automatic};
    assert_int_equal(wf_read_groups(&job, group_of, NULL), WF_OK);
    assert_memory_equal(group_of, ((size_t[]){0, 1, 2, 3, 1, 1}), sizeof group_of);
    job.reading = &(wf_reading){.join = true};
    assert_int_equal(wf_read_groups(&job, group_of, NULL), WF_OK);
    assert_memory_equal(group_of, ((size_t[]){0, 0, 2, 0, 0, 0}), sizeof group_of);
}

static void merges_two_series(void **state)
{
    (void)state;
    wf_dataset *a =
        read_path(scratch_text("a", "date,ws10m,ws50m\n2020-01-02,1,4\n2020-01-03,2,5\n"), NULL, 0);
    wf_dataset *b =
        read_path(scratch_text("b", "date,ws50m,ws10m,dir\n2020-01-01,6,3,90\n2020-01-02,9,8,90\n"), NULL, 0);
    wf_series *both;
    assert_int_equal(wf_series_merge(a->stations[0], b->stations[0], &both, NULL), WF_OK);
    wf_dataset_free(a);
    wf_dataset_free(b);
    assert_int_equal(both->count, 3);
    assert_int_equal(both->speed->losses.duplicates.count, 1);
    assert_int_equal(both->speed->level_count, 3);
    assert_true(wf_speed_at(both, 0) == 6 && wf_speed_at(both, 1) == 4);
    assert_true(wf_real_at(&both->vane->values, 0) == 90 && isnan(wf_real_at(&both->vane->values, 1)));
    for (size_t i = 0; i < 3; i++)
        assert_true(wf_value_at(&both->sensors[0], i) == ((double[]){3, 1, 2})[i]);
    assert_ptr_equal(both->speed, &both->sensors[1]);
    assert_string_equal(wf_series_locate(both, wf_line_of(&both->lines, 0)).path, scratch_path("b"));
    wf_series *copy;
    assert_int_equal(wf_series_merge(both, NULL, &copy, NULL), WF_OK);
    assert_int_equal(copy->count, 3);
    assert_true(wf_speed_at(copy, 0) == 6 && wf_real_at(&copy->vane->values, 0) == 90);
    wf_series_free(copy);
    wf_series_free(both);
}

static void offers_every_anemometer_by_its_label(void **state)
{
    (void)state;
    wf_dataset *mast = read_path(FIXTURES "sam.srw", NULL, 0);
    const wf_series *series = mast->stations[0];
    for (size_t i = 0; i < 2; i++) {
        wf_reading reading = {0};
        assert_int_equal(series->sensors[i].role, WF_SENSOR_SPEED);
        wf_copy(reading.speed, sizeof reading.speed, series->sensors[i].column);
        wf_dataset *again = read_path(FIXTURES "sam.srw", &reading, 0);
        assert_true(again->stations[0]->height_m == series->sensors[i].height_m);
        assert_int_equal(again->stations[0]->sensor_count, series->sensor_count);
        assert_ptr_equal(again->stations[0]->speed, &again->stations[0]->sensors[i]);
        wf_dataset_free(again);
    }
    wf_dataset_free(mast);
}

static void previews_a_file_that_would_be_refused(void **state)
{
    (void)state;
    const char *path = scratch_text("a", "date,gust (kt),x\n01/02/2020,9,4\n02/02/2020,8,5\n");
    wf_preview preview;
    assert_int_equal(wf_read_preview(path, NULL, &automatic, &preview, NULL), WF_OK);
    assert_int_equal(preview.row_count, 2);
    assert_int_equal(preview.column_count, 3);
    assert_true(preview.columns[0].used && !preview.columns[1].used && !preview.columns[2].used);
    assert_string_equal(preview.columns[1].role, "gust");
    assert_string_equal(preview.columns[1].unit, "kt");
    assert_string_equal(preview.columns[2].cells[1], "5");
    wf_preview_free(&preview);
    assert_int_equal(wf_read_preview(path, NULL, &(wf_reading){.columns = "x=speed:mph@30"}, &preview, NULL),
                     WF_OK);
    assert_true(preview.columns[2].used && preview.columns[2].height_m == 30);
    assert_string_equal(preview.columns[2].unit, "mph");
    wf_preview_free(&preview);
}

static void checks_the_syntax_of_columns(void **state)
{
    (void)state;
    static const char *const slips[] = {"speed",      "=speed",   "2=sped",    "2=speed:furlongs",
                                        "2=time:m/s", "2=speed@", "2=speed@-3"};
    for (size_t i = 0; i < WF_COUNT(slips); i++)
        assert_int_equal(wf_check_columns(slips[i], NULL), WF_ERR_ARGUMENT);
    for (const char *const *role = wf_role_names(); *role; role++)
        for (const char *const *unit = wf_role_units(*role); *unit; unit++) {
            char columns[WF_NAME_SIZE];
            wf_format(columns, sizeof columns, "a=b=%s:%s@10.5; 2=ignore", *role, *unit);
            assert_int_equal(wf_check_columns(columns, NULL), WF_OK);
        }
}

static void takes_flags_and_place_from_a_preamble(void **state)
{
    (void)state;
    wf_dataset *own = read_path(FIXTURES "own-export.csv", NULL, 0),
               *senamhi = read_path(FIXTURES "senamhi.csv", NULL, 0);
    wf_dataset *typical =
        read_path(scratch_text("a", "# Source: typical year\nwind_speed (m/s)\n4\n"), NULL, 0);
    assert_true(own->stations[0]->source.synthetic && !own->stations[0]->source.typical_year);
    assert_string_equal(own->stations[0]->code, "R-1");
    assert_true(own->stations[0]->latitude_deg == -16.1 && own->stations[0]->longitude_deg == -70);
    assert_true(senamhi->stations[0]->latitude_deg == -15.5 && senamhi->stations[0]->longitude_deg == -70.25);
    assert_true(typical->stations[0]->source.typical_year && typical->stations[0]->notes.count == 0);
    wf_dataset_free(own);
    wf_dataset_free(senamhi);
    wf_dataset_free(typical);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_what_is_no_table),
        cmocka_unit_test(stops_at_its_limits),
        cmocka_unit_test(finds_a_short_table_under_a_long_preamble),
        cmocka_unit_test(reports_progress_and_can_be_cancelled),
        cmocka_unit_test(notices_a_file_that_shrinks),
        cmocka_unit_test(groups_files_by_station),
        cmocka_unit_test(merges_two_series),
        cmocka_unit_test(offers_every_anemometer_by_its_label),
        cmocka_unit_test(previews_a_file_that_would_be_refused),
        cmocka_unit_test(checks_the_syntax_of_columns),
        cmocka_unit_test(takes_flags_and_place_from_a_preamble),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
