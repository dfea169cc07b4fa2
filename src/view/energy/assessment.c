/* One page: the resource, its class, the energy with its range, and the caveats of this data. */
#include <string.h>

#include "analysis/caveats.h"
#include "analysis/results/site/heights.h"
#include "core/series/coverage.h"
#include "view/energy/trust.h"
#include "view/parts.h"

/* When the records were taken, and how much of that time and of a year they cover. */
static const char *span_words(const wf_series *series, const wf_sound_records *sound, wf_page *page)
{
    char step[24], first[WF_TIME_TEXT_SIZE], last[WF_TIME_TEXT_SIZE];
    wf_step_text(series->step_s, step, sizeof step);
    wf_time_text(series->time_s[sound->subset.runs[0].first], first);
    wf_time_text(series->time_s[sound->subset.runs[sound->subset.run_count - 1].end - 1], last);
    const double filled_pct = 100 * wf_span_coverage(sound->subset.series, &sound->selection);
    const double year_pct = 100 * (1 - sound->seasons.unmeasured);
    if (series->source.typical_year)
        return wf_words(page, "The step is %s. The months come from several years, to make a typical one.",
                        step);
    if (strncmp(first, last, strlen("2020-01-31")) == 0)
        return wf_words(page, "The step is %s, and the only day is %.10s.", step, first);
    const char *span = wf_words(page, "The step is %s, from %.10s to %.10s.", step, first, last);
    if (year_pct < 1)
        return wf_words(page, "%s They fill %.0f %% of that time, but cover under 1 %% of the calendar year.",
                        span, filled_pct);
    if (year_pct < 99.5)
        return wf_words(page, "%s They fill %.0f %% of that time, and cover %.0f %% of the calendar year.",
                        span, filled_pct, year_pct);
    return wf_words(page, "%s They fill %.0f %% of that time.", span, filled_pct);
}

static void say_record(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page)
{
    const wf_series *series = analysis->station;
    if (series->atlas) {
        wf_say(text, "Record", "None: a generalised climate for %g m.", analysis->profile.height_m);
        return;
    }
    if (series->source.climate) {
        wf_say(text, "Record", "A frequency table for %g m, taken as one year.", analysis->profile.height_m);
        return;
    }
    const wf_sound_records *sound = bridge->sound;
    const size_t count = sound->subset.count;
    const char *records = wf_words(
        page,
        series->source.synthetic
            ? wf_plural("%s usable synthetic record at %g m.", "%s usable synthetic records at %g m.", count)
            : wf_plural("%s usable record at %g m.", "%s usable records at %g m.", count),
        wf_count((double)count).text, analysis->profile.height_m);
    if (series->step_s <= 0 || count == 1)
        wf_say(text, "Record", "%s", records);
    else
        wf_say(text, "Record", "%s %s", records, span_words(series, sound, page));
}

static void say_wind(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page)
{
    const wf_wind *wind = &bridge->wind;
    wf_say(text, "Wind",
           "At %g m the mean %s %.2f m/s%s, and the power density %s W/m² in air of %.3f kg/m³.%s",
           analysis->hub_m, bridge->too_short ? "of these days was" : "is", wind->mean_ms,
           isnan(bridge->low_ms)
               ? ""
               : wf_words(page, " (%.2f to %.2f, four times in five)", bridge->low_ms, bridge->high_ms),
           wf_number(wind->w_m2, WF_FITTING_DECIMALS).text, bridge->sound->air.rho_kg_m3,
           isnan(wind->weibull.k)
               ? ""
               : wf_words(page, " Weibull k %.2f, c %.2f m/s.", wind->weibull.k, wind->weibull.c));
}

static void say_class(wf_analysis *analysis, const wf_bridge *bridge, wf_text *text)
{
    const wf_classes *classes = &bridge->classes;
    const wf_profile profile = wf_analysis_profile(analysis);
    char law[64] = "as measured";
    if (analysis->station->atlas)
        wf_copy(law, sizeof law, "from the climate");
    if (profile.height_m != 50)
        wf_profile_text(&profile, law, sizeof law);
    wf_say(text, "Class", "%d of 7, %s: %s W/m² at 50 m (%s).", classes->at_50,
           wf_power_class_name(classes->at_50), wf_number(classes->at_50_w_m2, WF_FITTING_DECIMALS).text,
           law);
}

static void say_directions(wf_analysis *analysis, wf_text *text)
{
    const wf_rose *rose = wf_analysis_sound_rose(analysis, NULL);
    if (!rose)
        return;
    char directions[WF_NAME_SIZE] = "";
    for (size_t i = 0; i < rose->prevailing_count; i++) {
        const wf_sector *sector = &rose->sectors[rose->prevailing[i]];
        wf_append(directions, sizeof directions, "%s%s (%.0f %%)", i ? ", " : "",
                  wf_compass_point(sector->centre_deg), 100 * sector->share);
    }
    if (analysis->station->atlas)
        wf_say(text, "From", "%s.", directions);
    else
        wf_say(text, "From", "%s; calm %.0f %% of the time.", directions, 100 * rose->calm_share);
}

static void say_energy(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page)
{
    wf_say(text, "Energy",
           "%s a year after %g %% losses (P50), a capacity factor of %.0f %%, from the turbine \"%s\".",
           wf_estimated_energy_words(page, bridge, bridge->stages[WF_STAGE_P50].energy_kwh),
           analysis->settings.losses_pct, 100 * bridge->capacity_factor, analysis->turbine->name);
    if (!bridge->no_range)
        wf_say(text, "Range", "Nine years in ten should pass %s (P90), all causes of uncertainty together.",
               wf_estimated_energy_words(page, bridge, bridge->stages[WF_STAGE_P90].energy_kwh));
}

static void say_long_term(const wf_bridge *bridge, wf_text *text)
{
    if (bridge->correction)
        wf_say(text, "Long term", "These figures are corrected to %.1f years of the reference (R² %.2f).",
               bridge->known.reference_years, bridge->known.r2);
    else
        wf_say(text, "Long term", "No correction: %s.", bridge->uncorrected.message);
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
    const wf_bridge *bridge = wf_analysis_estimate(analysis, reason);
    if (!bridge)
        return WF_ERR_NO_RESULT;
    wf_text *text = wf_add_text(page, (wf_placing){.title = "In brief"});
    wf_say_trust(analysis, bridge, text, page);
    say_record(analysis, bridge, text, page);
    say_wind(analysis, bridge, text, page);
    if (!bridge->too_short)
        say_class(analysis, bridge, text);
    say_directions(analysis, text);
    if (!bridge->too_short)
        say_energy(analysis, bridge, text, page);
    if (analysis->reference)
        say_long_term(bridge, text);
    wf_say_largest(analysis, bridge, text, page);
    add_caveats(analysis, page);
    copy_as_data(text, page);
    return WF_OK;
}

const wf_view wf_view_assessment = {.name = "In brief",
                                    .about = "the one-page assessment, with its caveats",
                                    .topic = "trust",
                                    .build = build};
