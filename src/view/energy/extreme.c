/* The wind that comes once in 50 years. */
#include "analysis/caveats.h"
#include "analysis/results/energy/storm.h"
#include "analysis/results/energy/years.h"
#include "core/series/coverage.h"
#include "view/parts.h"

static void add_chart(const wf_extreme *extreme, wf_page *page)
{
    const wf_gumbel *gumbel = &extreme->gumbel;
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Annual maxima, by how rare they are", .focus = true},
                    (wf_plot){.x = {.label = "years", .from_zero = true}, .y.label = "m/s"});
    wf_trace *maxima =
        wf_add_trace(plot, (wf_trace){.name = "measured", .kind = WF_TRACE_MARKS, .ink = wf_curve_ink(1)});
    wf_trace *curve =
        wf_add_trace(plot, (wf_trace){.name = "Gumbel", .ink = wf_curve_ink(0), .unmarked = true});
    /* Gringorten's plotting positions. */
    const double n = (double)gumbel->years;
    for (size_t i = 0; i < gumbel->years; i++)
        wf_add_point(maxima, (n + 0.12) / (n - (double)i - 0.44), extreme->maxima_ms[i]);
    for (int i = 1; i <= 100; i++) {
        const double period_years = pow(fmax(50, (n + 0.12) / 0.56), i / 100.0);
        wf_add_point(curve, period_years, wf_return_level(gumbel, period_years).estimate);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    const wf_extreme *extreme =
        wf_need_times(analysis, reason) == WF_OK ? wf_analysis_extreme(analysis, reason) : NULL;
    if (!extreme)
        return WF_ERR_NO_RESULT;
    add_chart(extreme, page);
    const wf_gumbel gumbel = extreme->gumbel;
    const wf_interval level = extreme->level_ms;
    char step[24];
    wf_step_text(analysis->series->step_s, step, sizeof step);
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = wf_words(page, "At %g m", analysis->hub_m), .beside = true},
                     "extreme", WF_SHAPE_RECORD);
    wf_put(table, WF_FIELD("speed_50_years", "50-year wind", "m/s", 1, .topic = "extreme"), level.estimate);
    wf_put(table, WF_FIELD("low", "95 % from", "m/s", 1), level.low);
    wf_put(table, WF_FIELD("high", "       to", "m/s", 1), level.high);
    wf_put(table, WF_FIELD(NULL, "highest used", "m/s", 1), extreme->maxima_ms[gumbel.years - 1]);
    wf_put(table, WF_TALLY("years", "years"), (double)gumbel.years);
    wf_put(table, WF_SPEED("mode", "Gumbel mode", "extreme"), gumbel.mode_ms);
    wf_put(table, WF_SPEED("scale", "Gumbel scale", "extreme"), gumbel.scale_ms);
    wf_put_named(table, WF_WHOLE("averaging_s", "averaged over"), (double)analysis->series->step_s, step);
    wf_text *text = wf_add_text(page, (wf_placing){0});
    wf_notes storm = {0};
    wf_note_left_out_storm(analysis, &storm);
    if (storm.count > 0)
        wf_say(text, "Caution", "%s", storm.items[0].text);
    wf_say(text, NULL, "This is for records %s apart%s.", step,
           analysis->series->step_s > 10 * WF_MINUTE_S
               ? ". Ten-minute means, which design codes use, run higher, and gusts higher still"
               : "; gusts run higher");
    if (wf_selects_part_of_year(&analysis->settings.selection))
        wf_say(text, NULL, "It holds only for the selected months, hours and directions.");
    return WF_OK;
}

const wf_view wf_view_extreme = {
    .name = "Extreme", .about = "the wind that comes once in 50 years", .topic = "extreme", .build = build};
