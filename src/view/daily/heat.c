/* The mean speed by month and hour, as a heat map. */
#include "analysis/results/time/cycles.h"
#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_cycle_figures *cycles = wf_analysis_daily_cycle(request->analysis, reason);
    if (!cycles)
        return WF_ERR_NO_RESULT;
    const wf_heat shape = {
        .row_count = WF_MONTHS, .column_count = WF_HOURS, .decimals = 1, .unit = "m/s", .across = "h"};
    wf_heat *heat = wf_add_heat(page, (wf_placing){.title = "Mean speed by month and hour"}, shape);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "by_month_hour", WF_SHAPE_ROWS);
    for (int month = 1; heat && month <= WF_MONTHS; month++) {
        wf_copy(heat->row_names[month - 1], WF_LABEL_SIZE, wf_month_name(month));
        for (int hour = 0; hour < WF_HOURS; hour++) {
            const wf_mean mean = cycles->means.by_month_and_hour[month - 1][hour];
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

const wf_view wf_view_heat = {.name = "Month by hour",
                              .about = "a heat map of the mean speed",
                              .topic = "mean",
                              .csv_table = "by_month_hour",
                              .build = build};
