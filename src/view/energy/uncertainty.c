/* How sure the figures are: bootstrap intervals, P50 and P90. */
#include "analysis/results/energy/intervals.h"
#include "analysis/results/estimate/estimate.h"
#include "view/energy/quantities.h"
#include "view/energy/trust.h"

static void add_intervals(const wf_uncertainty *uncertainty, wf_table *data, wf_page *page)
{
    const char *title =
        wf_words(page,
                 wf_plural("The selected period: 95 %% intervals, from %zu blocks of %.0f day",
                           "The selected period: 95 %% intervals, from %zu blocks of %.0f days",
                           (size_t)uncertainty->block_days),
                 uncertainty->block_count, uncertainty->block_days);
    wf_table *table = wf_add_table(page, (wf_placing){.title = title}, NULL, WF_SHAPE_ROWS);
    for (wf_resampled q = 0; q < WF_RESAMPLED_COUNT; q++) {
        const wf_interval *interval = &uncertainty->of[q];
        const char *key = wf_quantity_field(q).key;
        wf_start_quantity_row(table, page, q);
        wf_put_quantity(table, q, "estimate", interval->estimate);
        wf_put_quantity(table, q, "low", interval->low);
        wf_put_quantity(table, q, "high", interval->high);
        wf_put(table, WF_FIELD(NULL, "± %", NULL, 1, .topic = "interval"), wf_margin_pct(interval));
        wf_put(data, WF_DATUM(wf_words(page, "%s.estimate", key)), interval->estimate);
        wf_put(data, WF_DATUM(wf_words(page, "%s.low", key)), interval->low);
        wf_put(data, WF_DATUM(wf_words(page, "%s.high", key)), interval->high);
    }
}

static void add_years(const wf_intervals *intervals, const wf_bridge *bridge, wf_page *page)
{
    const wf_whole_years *years = intervals->years;
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = "Net energy of each whole year", .spare = true},
                                (wf_plot){.x.scale = WF_SCALE_WHOLE, .y.label = "kWh"});
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    for (size_t i = 0; i < years->count; i++)
        wf_add_extent(bars, years->year[i], intervals->year_net_kwh[i], 1);
    for (size_t i = 0; i < 2; i++) {
        wf_trace *level = wf_add_trace(plot, (wf_trace){.name = i ? "P90" : "P50", .ink = wf_curve_ink(i)});
        wf_add_point(level, years->year[0] - 0.5, i ? bridge->wind_p90_kwh : bridge->wind_p50_kwh);
        wf_add_point(level, years->year[years->count - 1] + 0.5,
                     i ? bridge->wind_p90_kwh : bridge->wind_p50_kwh);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_intervals *intervals = wf_analysis_intervals(request->analysis, reason);
    const wf_bridge *bridge = intervals ? wf_analysis_estimate(request->analysis, reason) : NULL;
    if (!bridge)
        return WF_ERR_NO_RESULT;
    const bool with_years = !isnan(intervals->year_sd_kwh);
    const char *left_out = "errors of the anemometer, the shear, the air, the power curve and the losses, "
                           "which the estimate's P90 holds too; and any change of climate";
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "uncertainty", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = bridge->too_short ? WF_TOO_SHORT
                                        : with_years      ? NULL
                                                     : "the spread of years needs three well-covered years"});
    add_intervals(&intervals->uncertainty, data, page);
    wf_put(data, WF_TALLY("blocks", NULL), (double)intervals->uncertainty.block_count);
    wf_put(data, WF_DATUM("block_days"), intervals->uncertainty.block_days);
    wf_put(data, WF_DATUM("p50_net_kwh"), bridge->wind_p50_kwh);
    wf_put(data, WF_DATUM("p90_net_kwh"), bridge->wind_p90_kwh);
    wf_put(data, WF_DATUM("year_sd_net_kwh"), intervals->year_sd_kwh);
    wf_put_text(data, WF_DATUM("left_out"), left_out);
    wf_text *text = wf_add_text(page, (wf_placing){.title = wf_words(page, "The wind's variation alone: %s",
                                                                     request->analysis->turbine->name)});
    if (bridge->too_short) {
        wf_say(text, NULL, "No P50 and no P90: %s.", WF_TOO_SHORT);
        return WF_OK;
    }
    wf_say(text, "P50", "%s net, as in the estimate.",
           wf_estimated_energy_words(page, bridge, bridge->wind_p50_kwh));
    wf_say(text, "P90", "%s: the wind passes it nine years in ten.",
           wf_estimated_energy_words(page, bridge, bridge->wind_p90_kwh));
    wf_say(text, "Includes", "the length of the record, %s, and how years differ%s: %.0f %% in all.",
           bridge->correction ? "the correction" : "unmeasured seasons",
           with_years ? wf_words(page, " (sd %s over the %zu whole years)",
                                 wf_estimated_energy_words(page, bridge, intervals->year_sd_kwh),
                                 intervals->years->count)
                      : "",
           bridge->budget.wind_pct);
    wf_say(text, "Leaves out", "%s.", left_out);
    if (!request->analysis->series->time_s)
        wf_say(text, "Assumes", "that the records, which have no times, are hourly and in order.");
    if (with_years)
        add_years(intervals, bridge, page);
    return WF_OK;
}

const wf_view wf_view_uncertainty = {.key_hint = "t turbine",
                                     .name = "Intervals",
                                     .about = "the selection's 95 % intervals, and P90 from the wind alone",
                                     .topic = "interval",
                                     .build = build};
