/* What a chart or a table says must be read rightly from the back of a room. */
#include <locale.h>
#include <string.h>

#include "chart/draw/draw.h"
#include "chart/page.h"
#include "chart/ticks.h"
#include "support/shell.h"

TEST(names_sort_without_regard_to_their_accents)
{
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    const char *const given[] = {"Zamora", "東京", "Écija", "burgos", "Ávila"};
    const char *const sorted[] = {"Ávila", "burgos", "Écija", "Zamora", "東京"};
    wf_page page = {0};
    wf_table *table = wf_add_table(&page, (wf_placing){0}, NULL, WF_SHAPE_ROWS);
    for (size_t i = 0; i < WF_COUNT(given); i++) {
        wf_add_row(table, (wf_row){0});
        wf_put_text(table, (wf_field){.key = "name", .label = "name"}, given[i]);
    }
    wf_table_sort(table, 0, false);
    for (size_t i = 0; i < WF_COUNT(sorted); i++)
        assert_string_equal(wf_table_cell_at(table, i, 0)->text, sorted[i]);
    wf_page_free(&page);
}

TEST(a_circle_of_degrees_is_marked_at_the_points_of_the_compass)
{
    wf_ticks ticks;
    wf_ticks_along(WF_SCALE_NUMBER, (wf_range){.low = 0, .high = 360}, 30, &ticks);
    assert_int_equal(ticks.count, 5);
    assert_string_equal(ticks.items[3].label, "270");
}

TEST(a_bar_centred_on_zero_brings_no_negative_tick)
{
    wf_page page = {0};
    wf_trace *bars = wf_add_trace(wf_add_plot(&page, (wf_placing){0}, (wf_plot){.x.label = "m/s"}),
                                  (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    for (int bin = 0; bin < 10; bin++)
        wf_add_extent(bars, bin, 1 + bin, 1);
    wf_grid grid = {.look = WF_LOOK_BLOCKS};
    assert_true(wf_grid_reset(&grid, 160, 12));
    wf_draw_plot(&grid, grid.clip, page.first->plots, NULL);
    char labels[161] = "";
    for (int x = 0; x < grid.width; x++)
        labels[x] = (char)wf_spot_at(&grid, x, grid.height - 1)->rune;
    assert_non_null(strstr(labels, " 0.5 "));
    assert_null(strchr(labels, '-'));
    wf_grid_free(&grid);
    wf_page_free(&page);
}

TEST(a_year_with_few_records_is_marked_in_its_chart)
{
    wf_shell_ok("head -n 900 $ROOT/data/dublin.csv >part.csv");
    assert_contains(wf_shell_ok("windfit plot --chart years --format svg part.csv"), "under 80");
    assert_null(strstr(wf_shell_ok("windfit plot --chart years --format svg sample:dublin"), "under 80"));
}

TEST(a_month_with_few_records_is_marked_over_time)
{
    const char *const charts[] = {"monthly-k", "monthly-c", "monthly-power"};
    wf_shell_ok("grep -v '^1961-03-[12]' $ROOT/data/dublin.csv >thin.csv");
    for (size_t i = 0; i < WF_COUNT(charts); i++) {
        assert_contains(wf_shell_ok("windfit plot --chart %s --years 1961 thin.csv", charts[i]), "under 80");
        assert_lacks(wf_shell_ok("windfit plot --chart %s --years 1962 thin.csv", charts[i]), "under 80");
        assert_lacks(wf_shell_ok("windfit plot --chart %s --months 2,4 thin.csv", charts[i]), "under 80");
    }
}
