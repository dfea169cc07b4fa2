/* A long record is packed while it is read. Every value and line must come back, whatever happens to it next.
 */
#include <stdlib.h>

#include "core/base/calendar.h"
#include "core/series/cleaning.h"
#include "read/support.h"
#include "support/expect.h"

enum { ROWS = 90000, BAD_EVERY = 7001 };

static double direction_of(size_t row)
{
    return row % 11 == 0 ? NAN : (double)(row * 37 % 3600) / 10;
}

/* More distinct values than there are codes, so this column is unpacked on the way. */
static double temperature_of(size_t row)
{
    return 10 + (double)(row * 7919 % 50000) / 10000;
}

static int64_t time_of(size_t row)
{
    return 1000000200 + 600 * (int64_t)row;
}

/* The rows from `first` on, and a line that is no record before every few. `swap` exchanges the last two. */
static const char *write_rows(const char *name, size_t first, bool swap, uint32_t *lines)
{
    FILE *out = scratch_open(name);
    fputs("time,wind speed (m/s),wind direction (deg),temperature (C)\n", out);
    for (size_t at = 0, line = 2; at < ROWS; at++) {
        const size_t place = swap && at + 2 >= ROWS ? 2 * ROWS - 3 - at : at, row = first + place;
        if (at % BAD_EVERY == BAD_EVERY - 1) {
            fputs("broken,1,2,3\n", out);
            line++;
        }
        char time[WF_TIME_TEXT_SIZE];
        wf_time_text(time_of(row), time);
        fprintf(out, "%s,%.1f,%.1f,%.4f\n", time, (double)(row * 13 % 150) / 10, direction_of(row),
                temperature_of(row));
        lines[place] = (uint32_t)line++;
    }
    assert_int_equal(fclose(out), 0);
    return scratch_path(name);
}

static void expect_rows(const wf_series *series, size_t count, const uint32_t *lines)
{
    assert_int_equal(series->count, count);
    for (size_t row = 0; row < count; row++) {
        const double direction_deg = wf_value_at(series->vane, row);
        assert_int_equal(series->time_s[row], time_of(row));
        assert_true(isnan(direction_of(row)) ? isnan(direction_deg)
                                             : direction_deg == (float)direction_of(row));
        assert_near(wf_value_at(series->thermometer, row), temperature_of(row), 2e-6);
        assert_int_equal(wf_series_locate(series, wf_line_of(&series->lines, row)).line, lines[row % ROWS]);
    }
}

TEST(values_and_lines_come_back_also_after_sorting)
{
    static uint32_t lines[ROWS];
    for (int swap = 0; swap < 2; swap++) {
        wf_dataset *dataset = read_path(write_rows("long.csv", 0, swap, lines), NULL, 2);
        const wf_series *series = dataset->stations[0];
        assert_int_equal(series->vane->values.codes != NULL, !swap);
        assert_int_equal(series->lines.run_count > 0, !swap);
        assert_null(series->thermometer->values.codes);
        expect_rows(series, ROWS, lines);
        wf_dataset_free(dataset);
    }
}

TEST(packed_files_and_packed_series_can_be_joined)
{
    static uint32_t lines[ROWS];
    char first[1024];
    wf_copy(first, sizeof first, write_rows("first.csv", 0, false, lines));
    const char *const paths[] = {first, write_rows("second.csv", ROWS, false, lines)};
    wf_dataset *both, *one = read_path(paths[0], NULL, 1), *other = read_path(paths[1], NULL, 1);
    wf_series *merged;
    wf_error error;
    assert_ok(wf_read(&(wf_read_job){.paths = paths, .path_count = 2, .reading = &(wf_reading){.join = true}},
                      &both, &error));
    expect_rows(both->stations[0], 2 * ROWS, lines);
    assert_ok(wf_series_merge(one->stations[0], other->stations[0], &merged, &error));
    expect_rows(merged, 2 * ROWS, lines);
    wf_series_free(merged);
    wf_dataset_free(both);
    wf_dataset_free(one);
    wf_dataset_free(other);
}

TEST(a_calibration_leaves_the_packed_values_as_they_were)
{
    static uint32_t lines[ROWS];
    wf_dataset *dataset = read_path(write_rows("long.csv", 0, false, lines), NULL, 1);
    wf_series *turned = wf_series_borrow(dataset->stations[0]);
    wf_error error;
    assert_non_null(turned);
    assert_ok(wf_calibrate(turned, wf_sensor_index(turned, turned->vane),
                           (wf_calibration){.slope = 1, .offset = 5}, &error));
    assert_near(wf_value_at(turned->vane, 1), direction_of(1) + 5, 1e-4);
    wf_series_free(turned);
    expect_rows(dataset->stations[0], ROWS, lines);
    wf_dataset_free(dataset);
}
