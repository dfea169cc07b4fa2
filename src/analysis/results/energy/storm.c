#include "analysis/results/energy/storm.h"

#include "core/series/coverage.h"
#include "core/site/years.h"

typedef struct year_set {
    size_t count;
    bool holds[WF_YEARS];
} year_set;

static int year_of(wf_run run)
{
    return run.month_index / WF_MONTHS;
}

static year_set fitted_years(const wf_subset *subset, const wf_selection *selection)
{
    year_set years = {0};
    for (size_t r = 0; r < subset->run_count; r++) {
        const int year = year_of(subset->runs[r]);
        if ((r == 0 || year != year_of(subset->runs[r - 1])) &&
            wf_coverage(subset->series, selection, (wf_period){.year = year}) >= WF_WELL_COVERED) {
            years.holds[year - WF_FIRST_YEAR] = true;
            years.count++;
        }
    }
    return years;
}

/* The record with the highest speed, among the years that are in the set or among those that are not.
 * SIZE_MAX if there is none. */
static size_t windiest(const wf_subset *subset, const year_set *years, bool within)
{
    const uint32_t *level = subset->series->speed->level;
    size_t best = SIZE_MAX;
    for (const wf_run *run = subset->runs; run < subset->runs + subset->run_count; run++)
        if (years->holds[year_of(*run) - WF_FIRST_YEAR] == within)
            for (size_t i = run->first; i < run->end; i++)
                best = best == SIZE_MAX || level[i] > level[best] ? i : best;
    return best;
}

/* A month that --min-coverage drops may lie in any year. */
static size_t windiest_with_thin_months(wf_analysis *analysis)
{
    wf_selection selection = analysis->settings.selection;
    selection.min_coverage_pct = 0;
    wf_subset all;
    const wf_status status = wf_select(analysis->series, &selection, &all, NULL);
    if (status != WF_OK)
        analysis->fault = status;
    const size_t record = status == WF_OK ? windiest(&all, &(year_set){0}, false) : SIZE_MAX;
    wf_subset_free(&all);
    return record;
}

static wf_storm find_storm(wf_analysis *analysis)
{
    const wf_series *series = analysis->series;
    const wf_subset *subset = &analysis->subset;
    const wf_storm none = {0};
    if (!series->time_s || series->source.typical_year ||
        year_of(subset->runs[subset->run_count - 1]) - year_of(subset->runs[0]) + 1 < WF_LEAST_EXTREME_YEARS)
        return none;
    const year_set years = fitted_years(subset, &analysis->settings.selection);
    if (years.count < WF_LEAST_EXTREME_YEARS)
        return none;
    const size_t storm =
        subset->thin_months > 0 ? windiest_with_thin_months(analysis) : windiest(subset, &years, false);
    const double factor = analysis->scaling.factor;
    /* Most often the selection's highest speed is elsewhere, which spares the pass over the whole years. */
    if (storm == SIZE_MAX || factor * wf_speed_at(series, storm) < analysis->evidence.summary.max_ms - 1e-9)
        return none;
    const double highest_ms = wf_speed_at(series, windiest(subset, &years, true));
    return (wf_storm){.found = wf_speed_at(series, storm) > highest_ms,
                      .suspect = wf_is_suspect(wf_flag_at(series->speed, storm)),
                      .time_s = series->time_s[storm],
                      .speed_ms = factor * wf_speed_at(series, storm),
                      .highest_maximum_ms = factor * highest_ms};
}

WF_FIGURE(wf_storm, wf_analysis_left_out_storm, find_storm)

void wf_note_left_out_storm(wf_analysis *analysis, wf_notes *notes)
{
    const wf_storm storm = wf_analysis_left_out_storm(analysis);
    if (!storm.found)
        return;
    char time[WF_TIME_TEXT_SIZE];
    wf_time_text(storm.time_s, time);
    wf_notes_add(
        notes, "storm left out",
        storm.suspect
            ? "The 50-year wind leaves out %.1f m/s on %.10s, as that period has too few records. The "
              "highest maximum that it uses is %.1f m/s. That record is suspect; if it is real, the "
              "50-year wind may be too low."
            : "The 50-year wind leaves out %.1f m/s on %.10s, as that period has too few records. The "
              "highest maximum that it uses is %.1f m/s, so the 50-year wind may be too low.",
        storm.speed_ms, time, storm.highest_maximum_ms);
}
