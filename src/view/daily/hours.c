/* The mean speed at each hour of the day. */
#include "analysis/results/time/cycles.h"
#include "view/versus/sides.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_cycle_figures *cycles = wf_analysis_daily_cycle(request->analysis, reason);
    if (!cycles)
        return WF_ERR_NO_RESULT;
    const wf_sides pair = wf_sides_to_draw(request);
    if (pair.versus)
        wf_add_versus_hours(&pair, page);
    if (pair.versus && request->medium == WF_MEDIUM_SCREEN) {
        wf_add_versus_hour_table(request, &pair, page);
        return WF_OK;
    }
    const wf_plot chart = {.x = {.label = "h", .scale = WF_SCALE_WHOLE}, .y.label = "m/s"};
    wf_plot *plot =
        pair.versus ? NULL
                    : wf_add_plot(page,
                                  (wf_placing){.title = wf_words(page, "Mean speed by hour; most at %02d:00",
                                                                 cycles->windiest_hour)},
                                  chart);
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = "The file's clock", .beside = true, .focus = true},
                     "by_hour", WF_SHAPE_ROWS);
    for (int hour = 0; hour < WF_HOURS; hour++) {
        const wf_mean mean = cycles->means.by_hour[hour];
        wf_add_extent(bars, hour, wf_mean_value(mean), 1);
        if (mean.n == 0)
            continue;
        wf_add_row(table, (wf_row){.action = wf_words(page, "hours=%d", hour)});
        wf_put_named(table, WF_WHOLE("hour", "hour"), hour, wf_words(page, "%02d:00", hour));
        wf_put(table, WF_TALLY("n", request->medium == WF_MEDIUM_SCREEN ? NULL : "records"), (double)mean.n);
        wf_put(table, WF_SPEED("mean", "mean", "mean"), wf_mean_value(mean));
        wf_put(table, WF_POWER("power_density", "power", "power_density"), cycles->power_density_w_m2[hour]);
    }
    return WF_OK;
}

const wf_view wf_view_hours = {.key_hint = "H hours",
                               .name = "By hour",
                               .about = "the mean speed at each hour of the day",
                               .topic = "mean",
                               .build = build};
