/* Drawing on the grid: every view at any size, and the geometry of the charts. */
#include <locale.h>
#include <stdlib.h>

#include "chart/draw/layout.h"
#include "core/site/energy.h"
#include "support/made.h"
#include "view/explain/topics.h"

static wf_rect extent_of(const wf_grid *grid, wf_ink first, wf_ink last)
{
    int left = INT16_MAX, right = -1, top = INT16_MAX, bottom = -1;
    for (int y = 0; y < grid->height; y++)
        for (int x = 0; x < grid->width; x++) {
            const wf_spot *spot = wf_spot_at(grid, x, y);
            if (spot->rune == ' ' || spot->pen.ink < first || spot->pen.ink > last)
                continue;
            left = wf_min(left, x);
            right = wf_max(right, x);
            top = wf_min(top, y);
            bottom = wf_max(bottom, y);
        }
    return (wf_rect){.x = left, .y = top, .width = right - left + 1, .height = bottom - top + 1};
}

TEST(the_rose_is_round_with_north_up_and_east_right)
{
    for (wf_look look = WF_LOOK_BRAILLE; look <= WF_LOOK_ASCII; look++) {
        wf_grid grid = {.look = look, .coloured = true};
        wf_petals petals = {.sector_count = 8, .layer_count = 1, .unit = "%"};
        wf_rect drawn[2];
        for (size_t pass = 0; pass < 2; pass++) {
            for (size_t s = 0; s < 8; s++)
                petals.length[s][0] = pass == 0 || s == 1 ? 10 : 0;
            assert_true(wf_grid_reset(&grid, 80, 25));
            wf_draw_rose(&grid, grid.clip, &petals);
            drawn[pass] = extent_of(&grid, WF_INK_RAMP, WF_INKS);
        }
        assert_near(drawn[0].width, 2 * drawn[0].height, 3);
        assert_true(drawn[1].x >= drawn[0].x + drawn[0].width / 2);
        assert_true(drawn[1].y + drawn[1].height <= drawn[0].y + drawn[0].height / 2 + 1);
        wf_grid_free(&grid);
    }
}

TEST(a_bar_and_a_line_reach_the_tick_of_their_value)
{
    for (wf_trace_kind kind = WF_TRACE_LINE; kind <= WF_TRACE_BARS; kind++) {
        wf_page page = {0};
        wf_trace *trace = wf_add_trace(wf_add_plot(&page, (wf_placing){0}, (wf_plot){.y.high = 40}),
                                       (wf_trace){.kind = kind, .ink = WF_INK_BAR});
        wf_add_extent(trace, 0.5, 20, 1);
        wf_add_extent(trace, 1.5, 20, 1);
        wf_grid grid = {.look = WF_LOOK_BLOCKS};
        assert_true(wf_grid_reset(&grid, 40, 18));
        wf_draw_plot(&grid, grid.clip, page.first->plots, NULL);
        const int top = extent_of(&grid, WF_INK_BAR, WF_INK_BAR).y;
        assert_int_equal(wf_spot_at(&grid, 0, top)->rune, '2');
        assert_int_equal(wf_spot_at(&grid, 1, top)->rune, '0');
        wf_grid_free(&grid);
        wf_page_free(&page);
    }
}

TEST(text_loses_its_control_codes_and_keeps_its_width)
{
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    char clean[64];
    wf_clean_text("a\033[2J\xc2\x9b\xff Tibú ρ", true, clean, sizeof clean);
    assert_string_equal(clean, "a?[2J?? Tibu rho");
    assert_int_equal(wf_text_width("風速 e\xcc\x81", false), 6);
    wf_grid grid = {.look = WF_LOOK_BRAILLE};
    assert_true(wf_grid_reset(&grid, 3, 1));
    wf_grid_text(&grid, 0, 0, "風速", WF_INK_PLAIN);
    assert_int_equal(grid.spots[0].rune, U'風');
    assert_int_equal(grid.spots[2].rune, ' ');
    wf_grid_text(&grid, 1, 0, "x", WF_INK_PLAIN);
    assert_int_equal(grid.spots[0].rune, ' ');
    wf_grid_free(&grid);
}

/* Nothing may leave its rectangle, nothing in ASCII may be anything else, and no text may lack a stand-in. */
static void draw_at_many_sizes(const wf_page *page)
{
    static const int sizes[][2] = {{1, 1}, {3, 40}, {25, 6}, {60, 2}, {41, 13}, {80, 19}, {160, 45}};
    for (size_t s = 0; s < WF_COUNT(sizes) * 3; s++) {
        wf_grid grid = {.look = (wf_look)(WF_LOOK_BRAILLE + s % 3), .coloured = s % 2};
        assert_true(wf_grid_reset(&grid, sizes[s / 3][0] + 2, sizes[s / 3][1] + 2));
        const wf_rect inside = wf_inset(grid.clip, 1, 1);
        wf_cursor cursor = {.row = 1000, .column = 1000, .point = 3};
        wf_layout_screen(&grid, inside, page, &cursor);
        for (int i = 0; i < grid.width * grid.height; i++) {
            const wf_rune rune = grid.spots[i].rune;
            assert_true(wf_inside(inside, i % grid.width, i / grid.width) || rune == ' ');
            assert_true(!wf_is_ascii(&grid) || (rune >= ' ' && rune < 127 && rune != '?'));
        }
        wf_grid_free(&grid);
    }
}

static void expect_known(const char *topic)
{
    assert_true(!topic || wf_topic_at(wf_topic_index(topic)).id);
}

static void try_view(const wf_view *view, wf_request request)
{
    expect_known(view->topic);
    do {
        wf_page page = {0};
        wf_error reason;
        assert_ok(wf_build(view, &request, &page, &reason));
        for (const wf_block *block = page.first; block; block = block->next)
            for (size_t f = 0; f < block->table.field_count; f++)
                expect_known(block->table.fields[f].topic);
        if (view == &wf_view_explain) {
            const wf_block *third = page.first;
            for (int i = 0; i < 2 && third; i++)
                third = third->next;
            const char *working = third ? third->text.paragraphs[0].text : "";
            assert_non_null(strpbrk(working, "0123456789"));
            assert_lacks(working, "nan");
        }
        draw_at_many_sizes(&page);
        wf_page_free(&page);
    } while (++request.variant < WF_MAX_VARIANTS && view->variants[request.variant]);
}

TEST(every_view_and_explanation_draws_at_any_size)
{
    wf_simulation design = wf_plain_design(2, 7, 9 * 1461, 0.9, 1);
    design.terrain = WF_TERRAIN_HIGHLAND;
    design.step_s = 6 * WF_HOUR_S;
    design.instrument = (wf_instrument){.step_ms = 0.1, .threshold_ms = 0.5};
    wf_series *series = wf_make_simulated(design);
    wf_analysis *analysis = wf_make_analysis(series, "trials=5");
    static wf_turbine turbine;
    assert_true(wf_turbine_generic(WF_DEFAULT_TURBINE, &turbine));
    analysis->turbine = &turbine;
    analysis->reference = series;
    const wf_request request = {.analysis = analysis, .settings = &analysis->settings};
    for (size_t tab = 0; tab < WF_TABS; tab++)
        for (const wf_view *const *view = wf_tabs[tab].views; *view; view++)
            try_view(*view, request);
    wf_copy(analysis->settings.versus, sizeof analysis->settings.versus, "months=jun-aug");
    wf_cache_drop(analysis);
    const wf_view *const comparing[] = {&wf_view_overview,    &wf_view_histogram, &wf_view_rose,
                                        &wf_view_energy_rose, &wf_view_hours,     &wf_view_versus};
    for (size_t i = 0; i < WF_COUNT(comparing); i++)
        try_view(comparing[i], request);
    for (size_t i = 0; wf_topic_at(i).id; i++) {
        wf_copy(analysis->settings.output.explain, WF_NAME_SIZE, wf_topic_at(i).id);
        try_view(&wf_view_explain, request);
    }
    wf_unmake(analysis, series);
}

static bool shows_rune(const wf_grid *grid, wf_rune rune)
{
    for (int i = 0; i < grid->width * grid->height; i++)
        if (grid->spots[i].rune == rune)
            return true;
    return false;
}

TEST(a_table_under_a_chart_shows_a_row_or_nothing_of_itself)
{
    wf_page page = {0};
    wf_add_plot(&page, (wf_placing){.title = "chart"}, (wf_plot){0});
    wf_table *table = wf_add_table(&page, (wf_placing){.title = "T", .focus = true}, NULL, WF_SHAPE_ROWS);
    for (int row = 0; row < 12; row++) {
        wf_add_row(table, (wf_row){0});
        wf_put_text(table, (wf_field){.label = "H", .unit = "U"}, "R");
    }
    for (int height = 5; height <= 24; height++) {
        wf_grid grid = {.look = WF_LOOK_BLOCKS};
        assert_true(wf_grid_reset(&grid, 60, height));
        wf_layout_screen(&grid, grid.clip, &page, &(wf_cursor){0});
        assert_int_equal(shows_rune(&grid, 'R'), height >= 12);
        assert_int_equal(shows_rune(&grid, 'H'), height >= 12);
        assert_int_equal(shows_rune(&grid, 'T'), height >= 12);
        wf_grid_free(&grid);
    }
    wf_page_free(&page);
}
