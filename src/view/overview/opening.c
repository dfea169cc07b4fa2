#include "view/overview/opening.h"

#include <string.h>

#include "analysis/caveats.h"
#include "analysis/results/fit/weibull.h"
#include "view/energy/trust.h"
#include "view/fits/traces.h"
#include "view/fits/verdict.h"
#include "view/rose/petals.h"
#include "view/versus/sides.h"

static void add_figure(wf_table *table, const char *name, const char *value, const char *unit,
                       const char *note)
{
    wf_add_row(table, (wf_row){0});
    wf_put_text(table, WF_WORDS(NULL, "figure"), name);
    wf_put_text(table, WF_WORDS(NULL, "value"), value);
    wf_put_text(table, WF_WORDS(NULL, "unit"), unit);
    wf_put_text(table, WF_WORDS(NULL, "note"), note);
}

/* The trust is that of the estimate, so its figure leads. The charts and most tables are of the records,
 * whose own figure stands beside it where that differs. `estimated` is NAN if there is none. */
static void add_estimated(wf_table *table, wf_page *page, wf_field field, double estimated, double recorded)
{
    const wf_number_text shown = wf_number(wf_or(estimated, recorded), field.decimals),
                         plain = wf_number(recorded, field.decimals);
    add_figure(table, field.label, shown.text, field.unit,
               isnan(estimated)                      ? "of these records alone"
               : strcmp(shown.text, plain.text) == 0 ? "estimated"
                                                     : wf_words(page, "estimated; records %s", plain.text));
}

static void add_yearly(wf_table *table, wf_page *page, const wf_bridge *bridge)
{
    add_figure(table, "Wind power class", wf_words(page, "%d", bridge->classes.at_50), "of 7",
               wf_words(page, "%s, at 50 m", wf_power_class_name(bridge->classes.at_50)));
    const double p50_kwh = bridge->stages[WF_STAGE_P50].energy_kwh,
                 p90_kwh = bridge->stages[WF_STAGE_P90].energy_kwh;
    add_figure(table, "Energy a year (P50)", wf_energy_words(page, p50_kwh, p50_kwh), "",
               bridge->no_range ? "after losses"
                                : wf_words(page, "P90 %s", wf_energy_words(page, p90_kwh, p50_kwh)));
}

/* `bridge` and `rose` may be NULL. */
static void add_figures(wf_analysis *analysis, const wf_bridge *bridge, const wf_rose *rose, wf_page *page)
{
    wf_table *table = wf_add_table(page, (wf_placing){0}, NULL, WF_SHAPE_ROWS);
    const wf_summary *summary = &analysis->evidence.summary;
    const bool yearly = bridge && !bridge->too_short;
    add_estimated(table, page, WF_SPEED(NULL, wf_words(page, "Mean speed at %g m", analysis->hub_m), NULL),
                  yearly ? bridge->wind.mean_ms : NAN, summary->mean_ms);
    add_estimated(table, page, WF_POWER(NULL, "Power density", NULL), yearly ? bridge->wind.w_m2 : NAN,
                  summary->power_density_w_m2);
    const wf_weibull weibull = wf_analysis_weibull(analysis);
    if (!isnan(weibull.k))
        add_figure(table, "Weibull ML k, c (m/s)", wf_words(page, "%.2f, %.2f", weibull.k, weibull.c), "",
                   "fitted to the records");
    if (rose && rose->prevailing_count > 0) {
        const wf_sector *sector = &rose->sectors[rose->prevailing[0]];
        add_figure(table, "Most often from", wf_compass_point(sector->centre_deg), "",
                   wf_words(page, "%.0f %% of the time", 100 * sector->share));
    }
    if (yearly)
        add_yearly(table, page, bridge);
}

static void add_trust(const wf_request *request, const wf_bridge *bridge, const wf_error *no_estimate,
                      wf_page *page)
{
    wf_text *text = wf_add_text(page, (wf_placing){0});
    if (bridge)
        wf_say_trust(request->analysis, bridge, text, page);
    else
        wf_add_paragraph(
            text, (wf_paragraph){.lead = "Trust",
                                 .text = wf_words(page, "No estimate can be made: %s.", no_estimate->message),
                                 .ink = WF_INK_WARN});
    if (bridge && !bridge->too_short)
        wf_say(text, "Turbine", "The energy is that of '%s', after %g %% losses.",
               request->analysis->turbine->name, request->settings->losses_pct);
    wf_say_verdict(text, request);
}

static void add_warnings(wf_analysis *analysis, wf_page *page)
{
    const wf_notes notes = wf_analysis_energy_caveats(analysis);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "Assumptions and warnings"});
    for (size_t i = 0; i < notes.count; i++)
        wf_add_paragraph(
            text,
            (wf_paragraph){.lead = notes.items[i].brief, .text = notes.items[i].text, .ink = WF_INK_WARN});
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    wf_error no_estimate, no_rose;
    const wf_bridge *bridge = wf_analysis_estimate(analysis, &no_estimate);
    if (!bridge && analysis->fault != WF_OK)
        return wf_fail(reason, analysis->fault, "%s", no_estimate.message);
    const wf_rose *rose = wf_analysis_rose(analysis, &no_rose);
    add_figures(analysis, bridge, rose, page);
    add_trust(request, bridge, &no_estimate, page);
    add_warnings(analysis, page);
    if (rose)
        wf_add_frequency_rose(request, rose, page, (wf_placing){0});
    else
        wf_say(wf_add_text(page, (wf_placing){.title = "Wind rose"}), NULL, "There is no rose: %s.",
               no_rose.message);
    const wf_sides pair = wf_sides_to_draw(request);
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    if (pair.versus)
        wf_add_versus_histogram(&pair, page, (wf_placing){0});
    else
        wf_add_histogram(request, page, (wf_placing){0}, &curves);
    return WF_OK;
}

const wf_view wf_view_opening = {.name = "Opening", .no_data = true, .build = build};
