/* The daily cycle: the mean by hour, and by month and hour. */
#include "core/time/cycles.h"
#include "view/parts.h"

static wf_status find_cycles(const wf_request *request, wf_cycles *cycles, wf_error *reason)
{
    const wf_analysis *analysis = request->analysis;
    const wf_status status = wf_need_times(request, reason);
    if (status != WF_OK)
        return status;
    if (analysis->series->step_s >= WF_DAY_S)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the records are a day or more apart, so they show no daily cycle");
    wf_cycles_of(&analysis->subset, analysis->scaling.factor, cycles);
    return WF_OK;
}

static wf_status build_hours(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_cycles cycles;
    const wf_status status = find_cycles(request, &cycles, reason);
    if (status != WF_OK)
        return status;
    int windiest = -1;
    for (int hour = 0; hour < WF_HOURS; hour++)
        if (cycles.by_hour[hour].n &&
            (windiest < 0 || wf_mean_value(cycles.by_hour[hour]) > wf_mean_value(cycles.by_hour[windiest])))
            windiest = hour;
    const wf_plot chart = {.x = {.label = "h", .scale = WF_SCALE_WHOLE}, .y.label = "m/s"};
    wf_plot *plot = wf_add_plot(
        page, (wf_placing){.title = wf_words(page, "Mean speed by hour; most at %02d:00", windiest)}, chart);
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = "The file's clock", .beside = true, .focus = true},
                     "by_hour", WF_SHAPE_ROWS);
    for (int hour = 0; hour < WF_HOURS; hour++) {
        const wf_mean mean = cycles.by_hour[hour];
        wf_add_extent(bars, hour, wf_mean_value(mean), 1);
        if (mean.n == 0)
            continue;
        wf_add_row(table, (wf_row){.action = wf_words(page, "hours=%d", hour)});
        wf_put_named(table, WF_WHOLE("hour", "hour"), hour, wf_words(page, "%02d:00", hour));
        wf_put(table, WF_TALLY("n", request->medium == WF_MEDIUM_SCREEN ? NULL : "records"), (double)mean.n);
        wf_put(table, WF_SPEED("mean", "mean", "mean"), wf_mean_value(mean));
        wf_put(table, WF_POWER("power_density", "power", "power_density"),
               0.5 * request->analysis->air.rho_kg_m3 * mean.cubes / (double)mean.n);
    }
    return WF_OK;
}

const wf_view wf_view_hours = {.key_hint = "H hours",
                               .name = "By hour",
                               .about = "the mean speed at each hour of the day",
                               .topic = "mean",
                               .build = build_hours};

static wf_status build_heat(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_cycles cycles;
    const wf_status status = find_cycles(request, &cycles, reason);
    if (status != WF_OK)
        return status;
    const wf_heat shape = {
        .row_count = WF_MONTHS, .column_count = WF_HOURS, .decimals = 1, .unit = "m/s", .across = "h"};
    wf_heat *heat = wf_add_heat(page, (wf_placing){.title = "Mean speed by month and hour"}, shape);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "by_month_hour", WF_SHAPE_ROWS);
    for (int month = 1; heat && month <= WF_MONTHS; month++) {
        wf_copy(heat->row_names[month - 1], WF_LABEL_SIZE, wf_month_name(month));
        for (int hour = 0; hour < WF_HOURS; hour++) {
            const wf_mean mean = cycles.by_month_and_hour[month - 1][hour];
            wf_format(heat->column_names[hour], WF_LABEL_SIZE, "%d", hour);
            heat->values[(month - 1) * WF_HOURS + hour] = wf_mean_value(mean);
            if (mean.n == 0)
                continue;
            wf_add_row(data, (wf_row){0});
            wf_put(data, WF_WHOLE("month", NULL), month);
            wf_put(data, WF_WHOLE("hour", NULL), hour);
            wf_put(data, WF_TALLY("n", NULL), (double)mean.n);
            wf_put(data, WF_DATUM("mean"), wf_mean_value(mean));
        }
    }
    return WF_OK;
}

const wf_view wf_view_heat = {
    .name = "Month by hour", .about = "a heat map of the mean speed", .topic = "mean", .build = build_heat};
