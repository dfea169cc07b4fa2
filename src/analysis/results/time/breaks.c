#include "analysis/results/time/breaks.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/results/time/trend.h"
#include "core/site/energy.h"

/* A break is the instrument's, and the neighbours know nothing of the selection, so all hours and directions
 * of the selected months take part. */
static wf_status site_days(const wf_analysis *analysis, wf_days *days, wf_error *error)
{
    wf_selection whole_days = analysis->settings.selection;
    if (!whole_days.arc.set && !wf_any(whole_days.skip_hour, WF_HOURS))
        return wf_days_of(&analysis->subset, days, error);
    whole_days.arc.set = false;
    memset(whole_days.skip_hour, 0, sizeof whole_days.skip_hour);
    wf_subset records = {0};
    wf_status status = wf_select(analysis->series, &whole_days, &records, error);
    if (status == WF_OK)
        status = wf_days_of(&records, days, error);
    wf_subset_free(&records);
    return status;
}

/* A reference that is also open must not vote twice. */
static bool is_reference(const wf_analysis *analysis, const wf_series *station)
{
    const wf_series *reference = analysis->reference;
    return reference && reference->count == station->count && strcmp(reference->name, station->name) == 0;
}

/* The site and the reference are each judged against the other and the neighbours. */
static wf_status compare(const wf_analysis *analysis, const wf_days *site, const wf_days *reference,
                         wf_found_breaks *found, wf_error *error)
{
    wf_vicinity *open = analysis->neighbours;
    const size_t open_count = open && open->count > 1 ? open->count : 0;
    const wf_days **others = calloc(open_count + 1, sizeof(const wf_days *));
    if (!others)
        return wf_out_of_memory(error);
    wf_status status = open_count ? wf_vicinity_prepare(open, error) : WF_OK;
    size_t count = 0;
    for (size_t i = 0; i < open_count && status == WF_OK; i++)
        if (open->stations[i] != analysis->as_read && !is_reference(analysis, open->stations[i]))
            others[count++] = &open->days[i];
    others[count] = reference;
    if (status == WF_OK)
        status = wf_breaks_of(site, others, reference ? count + 1 : count, &found->site, error);
    others[count] = site;
    if (status == WF_OK && reference)
        status = wf_breaks_of(reference, others, count + 1, &found->reference, error);
    free(others);
    return status;
}

static wf_status find_breaks(wf_analysis *analysis, wf_found_breaks *found, wf_error *reason)
{
    wf_days site = {0}, reference = {0};
    wf_status status = wf_need_times(analysis, reason);
    if (status == WF_OK)
        status = site_days(analysis, &site, reason);
    if (status == WF_OK && analysis->reference)
        status = wf_sound_days_of(analysis->reference, &reference, reason);
    if (status == WF_OK)
        status = compare(analysis, &site, analysis->reference ? &reference : NULL, found, reason);
    wf_days_free(&site);
    wf_days_free(&reference);
    return status;
}

WF_RESULT(wf_found_breaks, wf_analysis_breaks, find_breaks, NULL)

static wf_status find_effects(wf_analysis *analysis, wf_break_effects *effects, wf_error *reason)
{
    const wf_found_breaks *found = wf_analysis_breaks(analysis, reason);
    const wf_monthly_trend *line = found ? wf_analysis_monthly_line(analysis, reason) : NULL;
    if (!line)
        return wf_failure_of(analysis);
    wf_break_levels(&found->site, &line->monthly, effects->level_ms);
    const wf_speeds *speeds = &analysis->evidence.sample.all;
    for (size_t b = 0; b < found->site.count; b++) {
        /* All speeds are scaled to the level before the break, and then by the break. */
        const double before = effects->level_ms[b] / speeds->mean_ms;
        const double after = before * exp(found->site.items[b].size);
        effects->energy_change_pct[b] = NAN;
        if (!analysis->turbine || !isfinite(before))
            continue;
        const double rho_kg_m3 = analysis->air.rho_kg_m3;
        const double before_kwh = wf_yield_of_speeds(analysis->turbine, speeds, before, rho_kg_m3).gross_kwh;
        const double after_kwh = wf_yield_of_speeds(analysis->turbine, speeds, after, rho_kg_m3).gross_kwh;
        if (before_kwh > 0)
            effects->energy_change_pct[b] = 100 * (after_kwh / before_kwh - 1);
    }
    return WF_OK;
}

WF_RESULT(wf_break_effects, wf_analysis_break_effects, find_effects, NULL)
