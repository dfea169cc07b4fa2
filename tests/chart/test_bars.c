/* The bars' heights, read back from the characters on the screen while the curves are drawn. */
#include <locale.h>
#include <stdlib.h>

#include "chart/draw/layout.h"
#include "core/site/energy.h"
#include "support/made.h"
#include "view/view.h"

enum { MOST_BARS = 64 };

/* How much of its cell a character fills as a bar; 0 for any other. */
static double fill_of(wf_rune rune)
{
    if (rune >= U'▁' && rune <= U'▉')
        return fmin((rune - U'▁' + 1) / 8.0, 1);
    return rune == '_' ? 1.5 / 8 : rune == '=' ? 4 / 8.0 : rune == '#' ? 7 / 8.0 : 0;
}

/* In rows. A bar stands on the axis with no blank in it, which sets it apart from the legend's key. */
static double height_at(const wf_grid *grid, int x, int floor_y)
{
    double rows = 0;
    for (int y = floor_y - 1; y >= 0 && wf_spot_at(grid, x, y)->rune != ' '; y--)
        if (fill_of(wf_spot_at(grid, x, y)->rune) > 0)
            rows = floor_y - 1 - y + fill_of(wf_spot_at(grid, x, y)->rune);
    return rows;
}

/* The number that ends just left of the upright axis; NAN for none. */
static double label_at(const wf_grid *grid, int axis_x, int y)
{
    char text[16] = "", *end;
    for (int x = 0; x < axis_x; x++)
        text[x] = (char)(wf_spot_at(grid, x, y)->rune & 0x7F);
    const double value = strtod(text, &end);
    return end == text ? NAN : value;
}

typedef struct reading {
    size_t count;
    double values[MOST_BARS], a_row;
} reading;

/* Bars are told apart by their gaps, and measured against the ticks, as a person would. */
static reading read_bars(const wf_grid *grid, int floor_y, int axis_x)
{
    reading read = {0};
    int tick_y = floor_y - 1;
    while (isnan(label_at(grid, axis_x, tick_y)))
        tick_y--;
    read.a_row = label_at(grid, axis_x, tick_y) / (floor_y - tick_y);
    for (int x = axis_x + 1; x < grid->width && read.count < MOST_BARS; x++)
        if (height_at(grid, x, floor_y) > 0 && height_at(grid, x - 1, floor_y) == 0)
            read.values[read.count++] = height_at(grid, x, floor_y) * read.a_row;
    return read;
}

static void expect_true_bars(const wf_plot *plot, wf_grid *grid)
{
    wf_draw_plot(grid, grid->clip, plot, NULL);
    int floor_y = grid->height - 1, axis_x = 0;
    while (wf_spot_at(grid, grid->width / 3, floor_y)->rules == 0)
        floor_y--;
    while (wf_spot_at(grid, axis_x, floor_y)->rules == 0)
        axis_x++;
    const reading read = read_bars(grid, floor_y, axis_x);
    const wf_trace *bars = plot->traces;
    const double finest = read.a_row * (wf_is_ascii(grid) ? 0.2 : 0.125);
    assert_true(read.count >= 12 && read.count <= bars->count);
    for (size_t i = 0; i < bars->count; i++)
        if (i < read.count)
            assert_near(read.values[i], bars->points[i].y, finest);
        else
            assert_between(bars->points[i].y, 0, 0.3 * read.a_row);
    size_t curve_cells = 0;
    for (int i = 0; i < grid->width * floor_y; i++)
        curve_cells += grid->spots[i].pen.ink >= WF_INK_CURVE ? 1U : 0U;
    assert_true(curve_cells >= 10);
}

typedef struct scene {
    wf_series *series;
    wf_analysis *analysis;
    wf_page page;
} scene;

static void open_scene(scene *made, const wf_view *view, size_t variant)
{
    static wf_turbine turbine;
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    assert_true(wf_turbine_generic(WF_DEFAULT_TURBINE, &turbine));
    *made = (scene){.series = wf_make_simulated(wf_plain_design(2.2, 6.5, 8760, 0.9, 3))};
    made->analysis = wf_make_analysis(made->series, "bin=1");
    made->analysis->turbine = &turbine;
    wf_error reason;
    assert_ok(wf_build(
        view,
        &(wf_request){.analysis = made->analysis, .settings = &made->analysis->settings, .variant = variant},
        &made->page, &reason));
}

static void close_scene(scene *made)
{
    wf_page_free(&made->page);
    wf_unmake(made->analysis, made->series);
}

TEST(each_bar_can_be_read_under_the_curves_in_every_look)
{
    /* The sizes are those that the plots get on screens of 80 by 24 and of 160 by 48. */
    static const struct {
        const wf_view *view;
        int width, height;
    } cases[] = {{&wf_view_overview, 40, 10},
                 {&wf_view_histogram, 76, 17},
                 {&wf_view_histogram, 156, 41},
                 {&wf_view_hand_fit, 76, 12},
                 {&wf_view_yield, 48, 11}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        scene made;
        open_scene(&made, cases[c].view, 0);
        assert_true(made.page.first->plots->trace_count > 1);
        for (int look = 0; look < 6; look++) {
            wf_grid grid = {.look = (wf_look)(WF_LOOK_BRAILLE + look / 2), .coloured = look % 2};
            assert_true(wf_grid_reset(&grid, cases[c].width, cases[c].height));
            expect_true_bars(made.page.first->plots, &grid);
            wf_grid_free(&grid);
        }
        close_scene(&made);
    }
}

TEST(the_curves_of_the_twelve_leave_every_top_as_it_is)
{
    scene made;
    open_scene(&made, &wf_view_twelve, 0);
    wf_plot *plots = made.page.first->plots, bare[WF_MONTHS];
    plots->y.high = 30;
    for (size_t month = 0; month < WF_MONTHS; month++) {
        bare[month] = plots[month];
        bare[month].trace_count = 1;
    }
    for (wf_look look = WF_LOOK_BRAILLE; look <= WF_LOOK_ASCII; look++) {
        wf_grid with = {.look = look}, without = {.look = look};
        assert_true(wf_grid_reset(&with, 76, 17) && wf_grid_reset(&without, 76, 17));
        wf_draw_panels(&with, with.clip, plots, WF_MONTHS);
        wf_draw_panels(&without, without.clip, bare, WF_MONTHS);
        size_t tops = 0;
        for (int i = 2 * with.width; i < with.width * with.height; i++)
            if (without.spots[i].pen.ink == WF_INK_BAR &&
                without.spots[i - with.width].pen.ink != WF_INK_BAR) {
                assert_int_equal(with.spots[i].rune, without.spots[i].rune);
                assert_int_equal(with.spots[i].pen.ink, WF_INK_BAR);
                tops++;
            }
        assert_true(tops > 60);
        wf_grid_free(&with);
        wf_grid_free(&without);
    }
    close_scene(&made);
}

TEST(the_strip_holds_each_bar_less_the_fit)
{
    scene made;
    open_scene(&made, &wf_view_hand_fit, 0);
    const wf_plot *plot = made.page.first->plots;
    assert_int_equal(plot->misses.count, plot->traces[0].count);
    /* The curve at a bin's middle is within a little of the bin's fitted share. */
    for (size_t i = 1; i < plot->misses.count; i++)
        assert_near(plot->misses.points[i].y,
                    plot->traces[0].points[i].y - wf_trace_at(&plot->traces[1], plot->misses.points[i].x),
                    0.15);
    close_scene(&made);
}

TEST(a_thin_tail_is_left_out_and_a_second_hump_is_not)
{
    const wf_bins bins = {.width_ms = 1, .size = 10};
    const double thin[] = {0.3, 0.5, 0.197, 0.001, 0.001, 0, 0, 0, 0, 0.001},
                 hump[] = {0.3, 0.5, 0.19, 0, 0, 0, 0, 0, 0, 0.01};
    assert_int_equal(wf_bins_to_show(&bins, thin).size, 3);
    assert_int_equal(wf_bins_to_show(&bins, hump).size, 10);
}

/* Forty bins of 0.5 m/s that hold 2.5 % each, under a level curve. */
static void add_level_histogram(wf_page *page)
{
    wf_plot *plot = wf_add_binned_plot(page, (wf_placing){0}, "By %.3g m/s", 0.5, (wf_plot){.y.label = "%"});
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR}),
             *curve = wf_add_trace(plot, (wf_trace){.name = "fit"}),
             *misses = wf_add_misses(plot, "misses", WF_INK_BAR);
    for (int bin = 0; bin < 40; bin++) {
        wf_add_extent(bars, 0.25 + 0.5 * bin, 2.5, 0.5);
        wf_add_point(curve, 0.25 + 0.5 * bin, 2);
        wf_add_extent(misses, 0.25 + 0.5 * bin, 0.5, 0.5);
    }
}

TEST(joined_bins_add_up_and_the_curves_rise_with_them)
{
    wf_page page = {0};
    add_level_histogram(&page);
    const wf_plot joined = wf_join_bins(page.first->plots, 3, &page.arena);
    const wf_trace *bars = joined.traces;
    assert_int_equal(bars->count, 14);
    assert_near(bars->points[1].x, 2.25, 1e-12);
    assert_near(bars->points[1].extent, 1.5, 1e-12);
    assert_near(bars->points[1].y, 7.5, 1e-12);
    assert_near(bars->points[13].y, 2.5, 1e-12);
    assert_near(wf_trace_at(&joined.traces[1], 2.25), 6, 1e-12);
    assert_near(joined.misses.points[1].y, 1.5, 1e-12);
    wf_page_free(&page);
}

static double number_in_line(const wf_grid *grid, int y)
{
    char text[128] = "";
    for (int x = 0; x < grid->width; x++)
        text[x] = (char)(wf_spot_at(grid, x, y)->rune < 0x80 ? wf_spot_at(grid, x, y)->rune : ' ');
    return strtod(text + strcspn(text, "0123456789"), NULL);
}

TEST(at_any_size_the_title_states_the_width_of_the_bars_that_are_drawn)
{
    wf_page page = {0};
    add_level_histogram(&page);
    for (int width = 20; width <= 100; width++) {
        wf_grid grid = {.look = WF_LOOK_BLOCKS};
        wf_cursor cursor = {.point = INT16_MAX};
        page.first->placing.focus = true;
        assert_true(wf_grid_reset(&grid, width, 12));
        wf_layout_screen(&grid, grid.clip, &page, &cursor);
        /* The cursor stops at the last bar, and so counts them. */
        assert_in_range(cursor.point, 1, width - 6);
        assert_near(ceil(20 / number_in_line(&grid, 0)), cursor.point, 0);
        assert_true(wf_layout_sheet(&grid, width - 2, &page));
        assert_in_range((int)ceil(20 / number_in_line(&grid, 0)), width < 50 ? 1 : 40, width - 6);
        wf_grid_free(&grid);
    }
    wf_page_free(&page);
}

static const wf_plot *first_plot(const wf_page *page)
{
    const wf_block *block = page->first;
    while (block->kind != WF_BLOCK_PLOT)
        block = block->next;
    return block->plots;
}

TEST(a_fit_has_the_same_ink_in_the_overview_as_among_the_fits)
{
    scene overview, fits;
    open_scene(&overview, &wf_view_overview, 0);
    open_scene(&fits, &wf_view_fits, 0);
    const wf_plot *one = first_plot(&overview.page), *other = first_plot(&fits.page);
    assert_true(one->trace_count > 2 && other->trace_count > 1);
    for (const wf_trace *a = one->traces; a < one->traces + one->trace_count; a++)
        for (const wf_trace *b = other->traces; b < other->traces + other->trace_count; b++)
            assert_int_equal(a->ink == b->ink, strcmp(a->name, b->name) == 0);
    close_scene(&overview);
    close_scene(&fits);
}
