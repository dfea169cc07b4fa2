/* One page: the resource, its class, the energy with its range, and the caveats of this data. */
#include "analysis/caveats.h"
#include "analysis/results/energy/intervals.h"
#include "analysis/results/energy/long_term.h"
#include "analysis/results/energy/yield.h"
#include "analysis/results/fit/weibull.h"
#include "analysis/results/records/coverage.h"
#include "analysis/results/site/rose.h"
#include "core/series/coverage.h"
#include "view/describe.h"
#include "view/parts.h"

static void say_record(wf_analysis *analysis, wf_text *text, wf_page *page)
{
    const wf_series *series = analysis->series;
    if (series->source.climate) {
        wf_say(text, "Record", "A frequency table, for %g m.", analysis->profile.height_m);
        return;
    }
    char step[24], selection[WF_LIST_SIZE];
    wf_step_text(series->step_s, step, sizeof step);
    wf_describe_selection(&analysis->settings, series, selection, sizeof selection);
    wf_say(text, "Record", "%s %srecords at %g m%s; %s.", wf_count(analysis->evidence.summary.n).text,
           series->source.synthetic ? "synthetic " : "", analysis->profile.height_m,
           series->step_s > 0
               ? wf_words(page, ", %s apart, %.0f %% complete", step, 100 * wf_analysis_coverage(analysis))
               : "",
           selection);
}

static void say_resource(wf_analysis *analysis, const wf_intervals *intervals, wf_text *text, wf_page *page)
{
    const wf_summary *summary = &analysis->evidence.summary;
    const wf_interval *mean = intervals ? &intervals->uncertainty.of[WF_RESAMPLED_MEAN] : NULL;
    const wf_weibull weibull = wf_analysis_weibull(analysis);
    wf_say(text, "Wind",
           "At %g m the mean is %.2f m/s%s, and the power density %s W/m² in air of %.3f kg/m³.%s",
           analysis->hub_m, summary->mean_ms,
           mean ? wf_words(page, " (95 %%: %.2f to %.2f)", mean->low, mean->high) : "",
           wf_number(summary->power_density_w_m2, WF_FITTING_DECIMALS).text, analysis->air.rho_kg_m3,
           isnan(weibull.k) ? "" : wf_words(page, " Weibull k %.2f, c %.2f m/s.", weibull.k, weibull.c));
    const wf_classes classes = wf_analysis_classes(analysis);
    const wf_profile profile = wf_analysis_profile(analysis);
    char law[64] = "as measured";
    if (profile.height_m != 50)
        wf_profile_text(&profile, law, sizeof law);
    wf_say(text, "Class", "%d of 7, %s: %s W/m² at 50 m (%s).", classes.at_50,
           wf_power_class_name(classes.at_50), wf_number(classes.at_50_w_m2, WF_FITTING_DECIMALS).text, law);
    const wf_rose *rose = wf_analysis_rose(analysis, NULL);
    char directions[WF_NAME_SIZE] = "";
    for (size_t i = 0; rose && i < rose->prevailing_count; i++) {
        const wf_sector *sector = &rose->sectors[rose->prevailing[i]];
        wf_append(directions, sizeof directions, "%s%s (%.0f %%)", i ? ", " : "",
                  wf_compass_point(sector->centre_deg), 100 * sector->share);
    }
    if (rose)
        wf_say(text, "From", "%s; calm %.0f %% of the time.", directions, 100 * summary->calm_share);
}

static void say_energy(wf_analysis *analysis, const wf_intervals *intervals, const char *no_range,
                       wf_text *text, wf_page *page)
{
    const wf_production year = wf_analysis_yield(analysis);
    wf_say(text, "Energy",
           "%s a year after %g %% losses, a capacity factor of %.0f %%, from the turbine \"%s\".",
           wf_energy_words(page, year.net_kwh), analysis->settings.losses_pct, 100 * year.net_capacity_factor,
           analysis->turbine->name);
    if (!intervals) {
        wf_say(text, "Range", "None can be given: %s.", no_range);
        return;
    }
    wf_say(text, "Range",
           "%s to %s (95 %%). P90 is %s; it %s for how years differ, %s for errors of the instrument, the "
           "shear or the power curve.",
           wf_energy_words(page, intervals->net_kwh.low), wf_energy_words(page, intervals->net_kwh.high),
           wf_energy_words(page, intervals->net.p90_kwh),
           isnan(intervals->net.year_sd_kwh) ? "allows neither" : "allows",
           isnan(intervals->net.year_sd_kwh) ? "nor" : "but not");
}

static void say_long_term(wf_analysis *analysis, wf_text *text, wf_page *page)
{
    wf_error reason;
    const wf_correction *correction = wf_analysis_long_term(analysis, &reason);
    if (!correction) {
        wf_say(text, "Long term", "No correction: %s.", reason.message);
        return;
    }
    wf_say(text, "Long term", "Corrected to %.1f years of the reference (R² %.2f): %.2f m/s, and %s a year.",
           correction->relation.reference_years, correction->relation.r2, correction->mean_ms,
           wf_energy_words(page, correction->production.net_kwh));
}

static void add_caveats(wf_analysis *analysis, wf_page *page)
{
    const wf_notes caveats = wf_analysis_energy_caveats(analysis);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "Caveats"});
    for (size_t i = 0; i < caveats.count; i++)
        wf_add_paragraph(text,
                         (wf_paragraph){.lead = "!", .text = caveats.items[i].text, .ink = WF_INK_WARN});
}

static void copy_as_data(const wf_text *text, wf_page *page)
{
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "assessment", WF_SHAPE_ROWS);
    for (size_t i = 0; text && i < text->count; i++) {
        wf_add_row(data, (wf_row){0});
        wf_put_text(data, WF_DATUM("subject"), text->paragraphs[i].lead);
        wf_put_text(data, WF_DATUM("text"), text->paragraphs[i].text);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    const wf_intervals *intervals = wf_analysis_intervals(analysis, reason);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "In brief"});
    say_record(analysis, text, page);
    say_resource(analysis, intervals, text, page);
    say_energy(analysis, intervals, reason->message, text, page);
    if (analysis->reference)
        say_long_term(analysis, text, page);
    add_caveats(analysis, page);
    copy_as_data(text, page);
    return WF_OK;
}

const wf_view wf_view_assessment = {
    .name = "In brief", .about = "the one-page assessment, with its caveats", .topic = "p90", .build = build};
