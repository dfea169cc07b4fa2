/* How sure the figures are: bootstrap intervals, P50 and P90. */
#include "view/energy/uncertainty.h"

#include "core/site/energy.h"

wf_status wf_intervals_of(const wf_analysis *analysis, wf_intervals *intervals, wf_error *reason)
{
    const wf_resampling rules = wf_analysis_resampling(analysis);

    wf_status status = wf_bootstrap(&analysis->subset, &rules, &intervals->uncertainty, reason);
    if (status == WF_OK && isnan(intervals->uncertainty.freedom))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "an interval needs %d blocks of %.0f days, and the selection has %zu", WF_LEAST_BLOCKS,
                       intervals->uncertainty.block_days, intervals->uncertainty.block_count);
    if (status == WF_OK)
        status = wf_whole_years_of(&analysis->subset, &analysis->settings.selection, &rules,
                                   &intervals->years, reason);
    if (status != WF_OK)
        return status;
    const wf_exceeded gross = wf_exceeded_energy(&intervals->uncertainty, &intervals->years);
    const double losses_pct = analysis->settings.losses_pct;

    intervals->net = (wf_exceeded){.p50_kwh = wf_net_kwh(gross.p50_kwh, losses_pct),
                                   .p90_kwh = wf_net_kwh(gross.p90_kwh, losses_pct),
                                   .year_sd_kwh = wf_net_kwh(gross.year_sd_kwh, losses_pct)};
    return WF_OK;
}

wf_field wf_quantity_field(wf_resampled quantity)
{
    const wf_field fields[WF_RESAMPLED_COUNT] = {
        [WF_RESAMPLED_MEAN] = WF_SPEED("mean", "mean speed", "mean"),
        [WF_RESAMPLED_K] = WF_FIELD("k", "k (ML)", NULL, 3, .topic = "weibull-ml"),
        [WF_RESAMPLED_C] = WF_SPEED("c", "c (ML)", "weibull-ml"),
        [WF_RESAMPLED_POWER_DENSITY] = WF_POWER("power_density", "power density", "power_density"),
        [WF_RESAMPLED_ENERGY] = WF_ENERGY("annual_energy_kwh", "gross energy"),
    };
    return fields[quantity];
}

void wf_start_quantity_row(wf_table *table, wf_page *page, wf_resampled quantity)
{
    const wf_field field = wf_quantity_field(quantity);
    wf_add_row(table, (wf_row){.topic = field.topic});
    wf_put_text(table, WF_WORDS(NULL, ""),
                field.unit ? wf_words(page, "%s, %s", field.label, field.unit) : field.label);
}

void wf_put_quantity(wf_table *table, wf_resampled quantity, const char *label, double value)
{
    const wf_field field = wf_quantity_field(quantity);
    const wf_number_text text =
        field.style == WF_STYLE_COUNT ? wf_count(value) : wf_number(value, field.decimals);
    if (isnan(value))
        wf_put(table, WF_WORDS(NULL, label), NAN);
    else
        wf_put_named(table, WF_WORDS(NULL, label), value, text.text);
}

static void add_intervals(const wf_uncertainty *uncertainty, wf_table *data, wf_page *page)
{
    const char *title = wf_words(page, "95 %% intervals, from %zu blocks of %.0f days",
                                 uncertainty->block_count, uncertainty->block_days);
    wf_table *table = wf_add_table(page, (wf_placing){.title = title}, NULL, WF_SHAPE_ROWS);
    for (wf_resampled q = 0; q < WF_RESAMPLED_COUNT; q++) {
        const wf_interval *interval = &uncertainty->of[q];
        const char *key = wf_quantity_field(q).key;
        wf_start_quantity_row(table, page, q);
        wf_put_quantity(table, q, "estimate", interval->estimate);
        wf_put_quantity(table, q, "low", interval->low);
        wf_put_quantity(table, q, "high", interval->high);
        wf_put(table, WF_FIELD(NULL, "± %", NULL, 1, .topic = "interval"),
               50 * (interval->high - interval->low) / fabs(interval->estimate));
        wf_put(data, WF_DATUM(wf_words(page, "%s.estimate", key)), interval->estimate);
        wf_put(data, WF_DATUM(wf_words(page, "%s.low", key)), interval->low);
        wf_put(data, WF_DATUM(wf_words(page, "%s.high", key)), interval->high);
    }
}

static void add_years(const wf_intervals *intervals, double losses_pct, wf_page *page)
{
    const wf_whole_years *years = &intervals->years;
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = "Net energy of each whole year", .spare = true},
                                (wf_plot){.x.scale = WF_SCALE_WHOLE, .y.label = "kWh"});
    wf_trace *bars = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    for (size_t i = 0; i < years->count; i++)
        wf_add_extent(bars, years->year[i], wf_net_kwh(years->gross_kwh[i], losses_pct), 1);
    for (size_t i = 0; i < 2; i++) {
        wf_trace *level = wf_add_trace(plot, (wf_trace){.name = i ? "P90" : "P50", .ink = wf_curve_ink(i)});
        wf_add_point(level, years->year[0] - 0.5, i ? intervals->net.p90_kwh : intervals->net.p50_kwh);
        wf_add_point(level, years->year[years->count - 1] + 0.5,
                     i ? intervals->net.p90_kwh : intervals->net.p50_kwh);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_intervals intervals;
    const wf_status status = wf_intervals_of(request->analysis, &intervals, reason);
    if (status != WF_OK)
        return status;
    const bool with_years = !isnan(intervals.net.year_sd_kwh);
    const char *left_out =
        with_years
            ? "errors of the anemometer, the shear, the power curve and the losses, and any change of climate"
            : "how much years differ, which often matters most; also errors of the anemometer, the shear, "
              "the power curve and the losses";
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "uncertainty", WF_SHAPE_RECORD);
    wf_add_row(data,
               (wf_row){.reason = with_years ? NULL : "the spread of years needs three well-covered years"});
    add_intervals(&intervals.uncertainty, data, page);
    wf_put(data, WF_TALLY("blocks", NULL), (double)intervals.uncertainty.block_count);
    wf_put(data, WF_DATUM("block_days"), intervals.uncertainty.block_days);
    wf_put(data, WF_DATUM("p50_net_kwh"), intervals.net.p50_kwh);
    wf_put(data, WF_DATUM("p90_net_kwh"), intervals.net.p90_kwh);
    wf_put(data, WF_DATUM("year_sd_net_kwh"), intervals.net.year_sd_kwh);
    wf_put_text(data, WF_DATUM("left_out"), left_out);
    wf_text *text = wf_add_text(page, (wf_placing){.title = wf_words(page, "Net energy of one year: %s",
                                                                     request->analysis->turbine->name)});
    wf_say(text, "P50", "%s: as likely to be exceeded as not.", wf_energy_words(page, intervals.net.p50_kwh));
    wf_say(text, "P90", "%s: exceeded nine times in ten.", wf_energy_words(page, intervals.net.p90_kwh));
    if (with_years)
        wf_say(text, "Includes", "the chance in this record, and the spread of its %zu whole years (sd %s).",
               intervals.years.count, wf_energy_words(page, intervals.net.year_sd_kwh));
    else
        wf_say(text, "Includes",
               "only the chance in this record: it has %zu of the %d whole years that their spread needs.",
               intervals.years.count, WF_LEAST_SPREAD_YEARS);
    wf_say(text, "Leaves out", "%s.", left_out);
    if (!request->analysis->series->time_s)
        wf_say(text, "Assumes", "that the records, which have no times, are hourly and in order.");
    if (with_years)
        add_years(&intervals, request->settings->losses_pct, page);
    return WF_OK;
}

const wf_view wf_view_uncertainty = {.key_hint = "t turbine",
                                     .name = "Uncertainty",
                                     .about = "95 % intervals, P50 and P90",
                                     .topic = "interval",
                                     .build = build};
