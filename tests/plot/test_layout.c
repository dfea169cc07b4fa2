/* What is drawn, read back from the scene. */
#include <string.h>

#include "analysis/inputs.h"
#include "analysis/options/options.h"
#include "figure/figure.h"
#include "figure/lettering.h"
#include "report/plot/charts.h"
#include "report/plot/plot.h"
#include "support/shell.h"

typedef struct fixture {
    wf_settings settings;
    wf_loaded_extras loaded;
    wf_dataset *dataset;
} fixture;

static void open_station(fixture *own, const char *path, const char *options)
{
    wf_error error;
    *own = (fixture){0};
    wf_settings_init(&own->settings);
    if (*options)
        assert_ok(wf_options_apply(options, &own->settings, &error));
    assert_ok(wf_extras_load(&own->settings, NULL, NULL, &own->loaded, &error));
    const wf_read_job job = {.paths = &path, .path_count = 1, .reading = &own->settings.reading};
    assert_ok(wf_read(&job, &own->dataset, &error));
}

static void close_station(fixture *own)
{
    wf_dataset_free(own->dataset);
    wf_extras_free(&own->loaded);
}

static wf_area box_of(const wf_element *line)
{
    const double before = line->length * (line->type.anchor == WF_AT_START ? 0
                                          : line->type.anchor == WF_AT_END ? 1
                                                                           : 0.5),
                 after = line->length - before, above = 0.72 * line->type.size, below = 0.2 * line->type.size;
    const wf_xy at = line->at;
    return line->type.upright ? (wf_area){at.x - above, at.y - after, at.x + below, at.y + before}
                              : (wf_area){at.x - before, at.y - above, at.x + after, at.y + below};
}

static bool is_on_sheet(const wf_scene *scene, double x, double y)
{
    return x >= 0 && x <= scene->width && y >= 0 && y <= scene->height;
}

static void expect_legible(const wf_scene *scene, const char *what)
{
    for (const wf_element *one = scene->elements; one < scene->elements + scene->count; one++) {
        for (size_t i = 0; i < one->step_count; i++)
            if (!is_on_sheet(scene, one->steps[i].to.x, one->steps[i].to.y))
                fail_msg("%s: a shape leaves the sheet", what);
        if (!one->text)
            continue;
        const wf_area box = box_of(one);
        if (!is_on_sheet(scene, box.left, box.top) || !is_on_sheet(scene, box.right, box.bottom))
            fail_msg("%s: '%s' is clipped", what, one->text);
        if (one->type.size * scene->unit_pt < 5.99)
            fail_msg("%s: '%s' is under 6 points", what, one->text);
        for (const wf_element *other = scene->elements; other < one; other++) {
            const wf_area next = box_of(other);
            if (other->text && box.left < next.right && next.left < box.right && box.top < next.bottom &&
                next.top < box.bottom)
                fail_msg("%s: '%s' overlaps '%s'", what, one->text, other->text);
        }
    }
}

/* Marks each chart that the station gives. Only a height that was asked for may be refused. */
static void expect_legible_charts(const char *path, const char *options, bool *drawn)
{
    static const double sizes[][2] = {{50, NAN},  {60, NAN},  {60, 1.2},  {90, 0.5},
                                      {140, NAN}, {140, 2.5}, {254, 1.78}};
    fixture own;
    open_station(&own, path, options);
    const wf_plot_job job = {.settings = &own.settings, .dataset = own.dataset, .extras = &own.loaded.extras};
    for (size_t c = 0; c < wf_chart_count; c++) {
        wf_status status = WF_OK;
        for (size_t s = 0; s < WF_COUNT(sizes) && status != WF_ERR_NO_RESULT; s++) {
            char what[2 * WF_NAME_SIZE];
            wf_format(what, sizeof what, "%s of %s, %g mm, aspect %g", wf_charts[c].name, path, sizes[s][0],
                      sizes[s][1]);
            wf_copy(own.settings.output.chart, sizeof own.settings.output.chart, wf_charts[c].name);
            own.settings.output.width_mm = sizes[s][0];
            own.settings.output.aspect = sizes[s][1];
            wf_scene scene;
            wf_notes cautions = {0};
            wf_error error;
            status = wf_plot_scene(&job, &scene, &cautions, &error);
            if (status == WF_OK)
                expect_legible(&scene, what);
            else if (status != WF_ERR_NO_RESULT && (isnan(sizes[s][1]) || !scene.cramped))
                fail_msg("%s: %s", what, error.message);
            drawn[c] |= status == WF_OK;
            wf_scene_free(&scene);
        }
    }
    close_station(&own);
}

TEST(no_label_of_any_chart_is_clipped_or_overlaps_another_at_any_size)
{
    bool drawn[128] = {0};
    assert_true(wf_chart_count <= WF_COUNT(drawn));
    expect_legible_charts("data/highland-faults.csv", "methods=weibull-ml,gamma-ml,rayleigh", drawn);
    expect_legible_charts("data/highland.csv", "months=dec-feb;versus=months=jun-aug", drawn);
    expect_legible_charts("data/dublin.csv", "reference=data/kilkenny.csv", drawn);
    for (size_t c = 0; c < wf_chart_count; c++)
        if (!drawn[c])
            fail_msg("the chart '%s' was never drawn", wf_charts[c].name);
}

static void expect_named_charts(const wf_view *view, const wf_request *request, size_t *seen)
{
    wf_page page = {0};
    wf_error error;
    const bool built = wf_build(view, request, &page, &error) == WF_OK;
    for (const wf_block *block = page.first; built && block; block = block->next) {
        bool named = !wf_is_chart(block);
        *seen += !named;
        for (const wf_chart *chart = wf_charts; chart < wf_charts + wf_chart_count; chart++)
            named |= wf_page_has_chart(view, request->variant, &page, chart) &&
                     wf_block_of_chart(chart, &page) == block;
        if (!named)
            fail_msg("the chart '%s' of the view '%s' has no name", block->placing.title, view->name);
    }
    wf_page_free(&page);
}

TEST(every_chart_on_any_screen_has_a_name)
{
    static const char *const stations[][2] = {{"data/highland.csv", ""},
                                              {"data/dublin.csv", "reference=data/kilkenny.csv"}};
    size_t seen = 0;
    for (size_t s = 0; s < WF_COUNT(stations); s++) {
        fixture own;
        wf_analysis analysis = {0};
        wf_error error;
        open_station(&own, stations[s][0], stations[s][1]);
        assert_int_equal(
            wf_analysis_start(&analysis, own.dataset->stations[0], &own.settings, &own.loaded.extras, &error),
            WF_OK);
        wf_request request = {.analysis = &analysis, .settings = &own.settings};
        for (const wf_tab *tab = wf_tabs; tab < wf_tabs + WF_TABS; tab++)
            for (const wf_view *const *view = tab->views; *view; view++)
                for (request.variant = 0; request.variant < WF_MAX_VARIANTS; request.variant++)
                    if (!(*view)->stands_alone &&
                        (request.variant == 0 || (*view)->variants[request.variant]))
                        expect_named_charts(*view, &request, &seen);
        wf_analysis_clear(&analysis);
        close_station(&own);
    }
    assert_true(seen >= wf_chart_count);
}

static void lay_out(const wf_page *page, wf_scene *scene)
{
    wf_error error;
    assert_int_equal(wf_lay_out_figure(&(wf_figure_plan){.chart = page->first, .width_mm = 90, .aspect = NAN},
                                       scene, &error),
                     WF_OK);
    expect_legible(scene, "the made chart");
}

/* The first shape that is filled, or else stroked, with this ink. */
static const wf_element *shape_in(const wf_scene *scene, wf_ink ink, bool filled)
{
    for (const wf_element *one = scene->elements; one < scene->elements + scene->count; one++) {
        const wf_tone tone = filled ? one->brush.fill : one->brush.stroke;
        if (one->step_count > 0 && tone.ink == ink && tone.strength > 0)
            return one;
    }
    fail_msg("nothing is drawn in ink %d", ink);
    return scene->elements;
}

/* The height of the tick that has this label, in the first upright axis that has it. */
static double tick_at(const wf_scene *scene, const char *label)
{
    for (const wf_element *one = scene->elements; one < scene->elements + scene->count; one++)
        if (one->text && one->type.anchor == WF_AT_END && strcmp(one->text, label) == 0)
            return one->at.y - WF_HALF_DIGIT * one->type.size;
    fail_msg("no label reads '%s'", label);
    return NAN;
}

TEST(bars_steps_and_misses_read_true_against_their_axes)
{
    enum { STEPS_A_BAR = 5 };
    static const double heights[] = {12, 37, 21}, others[] = {20, 9, 30}, misses[] = {-1.5, 0.5, 1.9};
    wf_page page = {0};
    wf_plot *plot = wf_add_plot(&page, (wf_placing){.title = "Made"}, (wf_plot){.beyond = "tail to 9"});
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR}),
             *steps = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_STEPS, .ink = wf_curve_ink(0)}),
             *strip = wf_add_misses(plot, "misses", wf_curve_ink(1));
    for (size_t i = 0; i < WF_COUNT(heights); i++) {
        wf_add_extent(bars, (double)i + 0.5, heights[i], 1);
        wf_add_extent(steps, (double)i + 0.5, others[i], 1);
        wf_add_extent(strip, (double)i + 0.5, misses[i], 1);
    }
    wf_scene scene;
    lay_out(&page, &scene);
    const double zero = tick_at(&scene, "0"), unit = (zero - tick_at(&scene, "40")) / 40;
    const double low = tick_at(&scene, "−2"), strip_unit = (low - tick_at(&scene, "2")) / 4;
    const wf_path_step *bar = shape_in(&scene, WF_INK_BAR, true)->steps,
                       *step = shape_in(&scene, wf_curve_ink(0), false)->steps,
                       *miss = shape_in(&scene, wf_curve_ink(1), true)->steps;
    for (size_t i = 0; i < WF_COUNT(heights); i++, bar += STEPS_A_BAR, miss += STEPS_A_BAR) {
        assert_near((zero - bar[1].to.y) / unit, heights[i], 1e-6);
        assert_near((zero - step[2 * i + 1].to.y) / unit, others[i], 1e-6);
        assert_near((low - miss[misses[i] > 0].to.y) / strip_unit - 2, misses[i], 1e-6);
        assert_true(i == 0 || bar[0].to.x - bar[-2].to.x >= 1);
    }
    assert_true(tick_at(&scene, "tail to 9") > low);
    wf_scene_free(&scene);
    wf_page_free(&page);
}

TEST(a_line_is_cut_where_it_leaves_the_axes)
{
    wf_page page = {0};
    wf_trace *line = wf_add_trace(wf_add_plot(&page, (wf_placing){0}, (wf_plot){.x.high = 4, .y.high = 10}),
                                  (wf_trace){.ink = wf_curve_ink(0)});
    wf_add_point(line, 0, 0);
    wf_add_point(line, 2, 1e300);
    wf_add_point(line, 3, 20);
    wf_add_point(line, 4, 0);
    wf_scene scene;
    lay_out(&page, &scene);
    const wf_element *shape = shape_in(&scene, wf_curve_ink(0), false);
    assert_int_equal(shape->step_count, 4);
    assert_int_equal(shape->steps[2].verb, WF_MOVE);
    assert_near(shape->steps[2].to.y, tick_at(&scene, "10"), 1e-6);
    assert_near((shape->steps[2].to.x - shape->steps[0].to.x) / (shape->steps[3].to.x - shape->steps[0].to.x),
                3.5 / 4, 1e-6);
    wf_scene_free(&scene);
    wf_page_free(&page);
}

TEST(no_two_curves_share_their_dashes_and_a_long_name_still_fits)
{
    wf_page page = {0};
    wf_plot *plot = wf_add_plot(&page, (wf_placing){0}, (wf_plot){0});
    for (size_t c = 0; c < WF_CURVES; c++) {
        const char *name = wf_words(&page, "%0*zu", 30 * (int)c, c);
        wf_trace *line = wf_add_trace(plot, (wf_trace){.name = name, .ink = wf_curve_ink(c)});
        wf_add_point(line, 0, (double)c);
        wf_add_point(line, 1, (double)c + 1);
    }
    wf_scene scene;
    lay_out(&page, &scene);
    for (size_t one = 0; one < WF_CURVES; one++)
        for (size_t other = 0; other < one; other++)
            assert_memory_not_equal(shape_in(&scene, wf_curve_ink(one), false)->brush.dashes,
                                    shape_in(&scene, wf_curve_ink(other), false)->brush.dashes,
                                    sizeof(double[WF_MOST_DASHES]));
    wf_scene_free(&scene);
    wf_page_free(&page);
}

TEST(a_petal_points_its_way_and_an_outline_has_the_same_scale)
{
    const wf_petals petals = {.sector_count = 4,
                              .layer_count = 1,
                              .length = {[1] = {10}},
                              .unit = "%",
                              .outline = {[2] = 25},
                              .outline_name = "other"};
    wf_page page = {0};
    wf_add_rose(&page, (wf_placing){0}, &petals);
    wf_scene scene;
    lay_out(&page, &scene);
    /* A petal runs along its arc, and then to the centre. The outline has two steps for each sector. */
    const wf_path_step *east = shape_in(&scene, wf_layer_ink(&petals, 0), true)->steps,
                       *south = shape_in(&scene, wf_curve_ink(0), false)->steps + 4;
    const wf_xy centre = east[2].to;
    assert_true(east[0].to.x > centre.x && south[0].to.y > centre.y);
    assert_near((east[0].to.y + east[1].to.y) / 2, centre.y, 1e-6);
    assert_near((south[0].to.x + south[1].to.x) / 2, centre.x, 1e-6);
    assert_near((south[0].to.y - centre.y) / (east[0].to.x - centre.x), 2.5, 1e-6);
    wf_scene_free(&scene);
    wf_page_free(&page);
}
