/* Regular rows are read column by column. Rows that end in a lone carriage return never are, so the same rows
 * written that way are the authority. */
#include <stdlib.h>
#include <string.h>

#include "core/base/calendar.h"
#include "read/cells/grid.h"
#include "read/cells/number.h"
#include "read/support.h"
#include "support/expect.h"

static void expect_cells_of_splitter(const wf_cell_grid *grid, wf_splitter *splitter, const char *end)
{
    const char *at = grid->text;
    for (size_t row = 0; row < grid->rows; row++) {
        assert_ptr_equal(at, wf_grid_row(grid, row));
        assert_true(*at != '#');
        at = wf_split_row(splitter, at, end);
        assert_true(splitter->count == grid->width && splitter->lines == 1 &&
                    splitter->fault == WF_ROW_SOUND);
        for (size_t i = 0; i < grid->width; i++)
            assert_true(wf_cells_equal(wf_trim(splitter->cells[i]), wf_trim(wf_grid_cell(grid, row, i))));
    }
    assert_ptr_equal(at, wf_grid_row(grid, grid->rows));
}

TEST(a_grid_has_the_cells_of_the_splitter_or_none)
{
    static const char *const cells[] = {"1.5", "", "\"7\"", "\"\"", " x ", "a cell of more than a few bytes"};
    static wf_cell_grid grid;
    const wf_syntax syntax = {.separator = ';', .width = 3};
    wf_splitter splitter;
    assert_ok(wf_splitter_open(&splitter, &syntax, NULL));
    uint64_t seed = 1;
    size_t refused = 0;
    for (int round = 0; round < 40000; round++) {
        char text[1000 + WF_PADDING] = "";
        for (uint32_t left = 3 * (1 + draw(&seed, 8)); left-- > 0;)
            wf_append(text, sizeof text, "%s%s", cells[draw(&seed, WF_COUNT(cells))],
                      left % 3         ? ";"
                      : draw(&seed, 2) ? "\n"
                                       : "\r\n");
        const size_t size = strlen(text);
        const uint32_t faults = draw(&seed, 3);
        for (uint32_t fault = 0; fault < faults; fault++)
            text[draw(&seed, (uint32_t)size)] = "\"\r\n;#x"[draw(&seed, 6)];
        memset(text + size, '\n', sizeof text - size);
        grid.is_portable = round % 2;
        const bool cut = wf_cut_grid(&grid, &syntax, text, size);
        assert_true(cut || faults > 0);
        refused += !cut;
        if (cut)
            expect_cells_of_splitter(&grid, &splitter, text + size);
    }
    assert_in_range(refused, 15000, 26000);
    assert_ok(wf_splitter_close(&splitter, WF_OK, NULL));
}

TEST(a_quick_number_is_that_of_the_full_rules)
{
    uint64_t seed = 2;
    size_t long_ones = 0;
    for (int round = 0; round < 200000; round++) {
        char text[40] = {0};
        const size_t size = 1 + draw(&seed, 18);
        for (size_t i = 0; i < size; i++)
            text[i] = (char)('0' + draw(&seed, 10));
        for (uint32_t marks = draw(&seed, 3); marks > 0; marks--)
            text[draw(&seed, draw(&seed, 2) ? 3 : (uint32_t)size)] = "..,-e "[draw(&seed, 6)];
        double quick, full;
        if (!wf_quick_number(wf_cell_of(text), &quick))
            continue;
        long_ones += size > 9;
        assert_true(wf_parse_number(wf_cell_of(text), &full));
        assert_memory_equal(&quick, &full, sizeof full);
    }
    assert_true(long_ones > 5000);
}

typedef enum layout { STAMPED, IN_PARTS, WITH_OFFSETS, TWO_STATIONS, COMPONENTS, LAYOUTS } layout;

typedef struct form {
    layout kind;
    const char *quote, *line_end;
    size_t rows;
} form;

static void write_time(FILE *out, form how, size_t row)
{
    const int64_t time_s = 1000000200 + 600 * (int64_t)row;
    const bool summer = how.kind == WITH_OFFSETS && row / 1700 % 2;
    char text[WF_TIME_TEXT_SIZE];
    wf_time_text(time_s + summer * WF_HOUR_S, text);
    if (row % 2903 == 2000)
        text[11] = '7';
    if (how.kind == TWO_STATIONS)
        fprintf(out, "%s,", row < how.rows / 2 || row % 1500 < 3 ? "North" : "South");
    if (how.kind == IN_PARTS)
        fprintf(out, "%.4s,%.2s,%.2s,%.5s", text, text + 5, text + 8, text + 11);
    else
        fprintf(out, "%s%s%s%s", how.quote, text,
                how.kind != WITH_OFFSETS ? ""
                : summer                 ? "+02:00"
                                         : "+01:00",
                how.quote);
}

static void write_value(FILE *out, form how, uint64_t *seed, double low, double high)
{
    static const char *const odd[] = {"",   "NaN", "-999", "x",   "5\xFF",    " 4.5", "calm",
                                      "NE", "360", "-0.0", "1e1", "75.00001", "7 kn"};
    static const int decimals[] = {1, 1, 1, 1, 1, 1, 1, 2, 2, 0, 5, 9};
    const double value = low + (high - low) * draw(seed, 997) / 997;
    if (draw(seed, 40) == 0)
        fprintf(out, ",%s%s%s", how.quote, odd[draw(seed, WF_COUNT(odd))], how.quote);
    else
        fprintf(out, ",%s%.*f%s", how.quote, decimals[draw(seed, WF_COUNT(decimals))], value, how.quote);
}

static wf_dataset *read_form(form how, unsigned threads)
{
    FILE *out = scratch_open("rows.csv");
    fprintf(out, "%s,%s,temperature (C)%s",
            how.kind == IN_PARTS       ? "year,month,day,time"
            : how.kind == TWO_STATIONS ? "station,time"
                                       : "time",
            how.kind == COMPONENTS ? "u (m/s),v (m/s),pressure (hPa)"
                                   : "speed 40m (m/s),speed 20m (km/h),direction (deg)",
            how.line_end);
    uint64_t seed = 5;
    for (size_t row = 0; row < how.rows; row++) {
        const bool components = how.kind == COMPONENTS;
        if (row % 4001 == 3000)
            fprintf(out, "%s%s", row % 3 ? "# a remark,1,2,3,4" : "", how.line_end);
        write_time(out, how, row);
        if (row % 700 > 690) {
            fprintf(out, ",,,,%s%s", row % 2 ? "" : "3.5", how.line_end);
            continue;
        }
        write_value(out, how, &seed, components ? -9 : 0, 12);
        write_value(out, how, &seed, components ? -9 : 0, 12);
        write_value(out, how, &seed, components ? 990 : 0, components ? 1020 : 360);
        write_value(out, how, &seed, -5, 20);
        fputs(how.line_end, out);
    }
    assert_int_equal(fclose(out), 0);
    return read_path(scratch_path("rows.csv"), NULL, threads);
}

static void expect_same(const wf_dataset *by_rows, form how, unsigned threads)
{
    wf_dataset *dataset = read_form(how, threads);
    assert_int_equal(dataset->count, by_rows->count);
    for (size_t i = 0; i < dataset->count; i++) {
        const wf_series *one = by_rows->stations[i], *other = dataset->stations[i];
        assert_same_records(one, other, true);
        for (size_t s = 0; s < one->sensor_count; s++) {
            assert_int_equal(one->sensors[s].losses.missing.count, other->sensors[s].losses.missing.count);
            assert_int_equal(one->sensors[s].losses.rejected.count, other->sensors[s].losses.rejected.count);
        }
    }
    wf_dataset_free(dataset);
}

TEST(columns_give_the_records_and_the_losses_that_rows_give)
{
    for (layout kind = 0; kind < LAYOUTS; kind++) {
        /* The longer one is packed. */
        const size_t rows = kind == STAMPED || kind == COMPONENTS ? 70000 : 9000;
        wf_dataset *by_rows = read_form((form){kind, "", "\r", rows}, 1);
        const wf_series *first = by_rows->stations[0];
        assert_int_equal(by_rows->count, 1 + (kind == TWO_STATIONS));
        assert_true(first->vane && first->thermometer &&
                    first->speed->valid * by_rows->count > rows * 9 / 10);
        assert_true(first->speed->losses.missing.count > 50 && first->speed->losses.rejected.count > 10);
        expect_same(by_rows, (form){kind, "", "\n", rows}, 1);
        expect_same(by_rows, (form){kind, "", "\r\n", rows}, 3);
        expect_same(by_rows, (form){kind, "\"", "\r\n", rows}, 2);
        wf_dataset_free(by_rows);
    }
}
