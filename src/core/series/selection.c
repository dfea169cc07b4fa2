#include "core/series/selection.h"

#include <stdlib.h>
#include <string.h>

#include "core/series/coverage.h"

bool wf_any(const bool *flags, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (flags[i])
            return true;
    return false;
}

bool wf_month_selected(const wf_selection *selection, int month_index)
{
    const int year = month_index / WF_MONTHS;
    const bool listed = year >= WF_FIRST_YEAR && year <= WF_LAST_YEAR;
    return !selection->skip_month[month_index % WF_MONTHS] &&
           !(listed ? selection->skip_year[year - WF_FIRST_YEAR] : wf_any(selection->skip_year, WF_YEARS));
}

bool wf_in_period(wf_period period, int month_index)
{
    return (!period.year || period.year == month_index / WF_MONTHS) &&
           (!period.month || period.month == month_index % WF_MONTHS + 1);
}

void wf_subset_free(wf_subset *subset)
{
    free(subset->runs);
    *subset = (wf_subset){.series = subset->series};
}

size_t wf_calm_levels(const wf_sensor *anemometer, double calm_ms)
{
    size_t count = 0;
    while (count < anemometer->level_count && wf_is_calm(anemometer->level_ms[count], calm_ms))
        count++;
    return count;
}

static inline bool add_run(wf_subset *subset, size_t first, size_t end, int month_index)
{
    if (first == end)
        return true;
    if (subset->run_count == subset->run_capacity) {
        const size_t capacity = 2 * subset->run_capacity + 64;
        wf_run *runs = realloc(subset->runs, capacity * sizeof *runs);
        if (!runs)
            return false;
        subset->runs = runs;
        subset->run_capacity = capacity;
    }
    subset->runs[subset->run_count++] =
        (wf_run){.first = (uint32_t)first, .end = (uint32_t)end, .month_index = month_index};
    subset->count += end - first;
    return true;
}

static bool in_arc(wf_arc arc, double direction_deg)
{
    double turned = direction_deg + WF_DIRECTION_SLACK_DEG;
    if (turned >= 360)
        turned -= 360;
    return arc.from_deg < arc.to_deg ? turned >= arc.from_deg && turned < arc.to_deg
                                     : turned >= arc.from_deg || turned < arc.to_deg;
}

static bool passes(const wf_series *series, const wf_selection *selection, size_t record)
{
    if (!wf_is_usable(series, selection, record))
        return false;
    return !selection->arc.set ||
           (series->vane && in_arc(selection->arc, wf_real_at(&series->vane->values, record)) &&
            !wf_is_calm(wf_speed_at(series, record), selection->calm_ms));
}

/* The first record from `from` on that has a flag, or `end`. Flags are rare, so they are skipped by the word.
 */
static size_t next_flagged(const uint8_t *flags, size_t from, size_t end)
{
    for (uint64_t word; from + sizeof word <= end; from += sizeof word) {
        memcpy(&word, flags + from, sizeof word);
        if (word)
            break;
    }
    while (from < end && !flags[from])
        from++;
    return from;
}

/* The same for a record without a speed. */
static size_t next_missing(const wf_series *series, size_t from, size_t end)
{
    enum { AT_ONCE = 32 };
    while (from + AT_ONCE <= end && wf_speeds_between(series, from, from + AT_ONCE) == AT_ONCE)
        from = series->speed->valid == series->count ? end : from + AT_ONCE;
    while (from < end && wf_has_speed(series, from))
        from++;
    return from;
}

static bool add_usable(wf_subset *subset, const wf_selection *selection, wf_run run)
{
    const wf_series *series = subset->series;
    const bool by_flags = wf_passes_over_flags(series, selection);
    size_t first = run.first, missing = next_missing(series, first, run.end);
    for (size_t i = run.first; i < run.end; i++) {
        missing = missing < i ? next_missing(series, i, run.end) : missing;
        if (!selection->arc.set)
            i = by_flags ? next_flagged(series->speed->flags, i, missing) : missing;
        if (i == run.end || passes(series, selection, i))
            continue;
        if (!add_run(subset, first, i, run.month_index))
            return false;
        first = i + 1;
    }
    return add_run(subset, first, run.end, run.month_index);
}

/* Adds those records of the run that pass the tests which look at each record. */
static bool add_passing(wf_subset *subset, const wf_selection *selection, wf_run run)
{
    const wf_series *series = subset->series;
    if (!series->time_s || !wf_any(selection->skip_hour, WF_HOURS))
        return add_usable(subset, selection, run);
    const int64_t *time_s = series->time_s;
    bool complete = true;
    for (size_t first = run.first, end; complete && first < run.end; first = end) {
        const bool skipped = selection->skip_hour[wf_hour_of(time_s[first])];
        int64_t until_s = INT64_MIN;
        for (end = first; end < run.end; end++) {
            if (time_s[end] < until_s)
                continue;
            if (selection->skip_hour[wf_hour_of(time_s[end])] != skipped)
                break;
            until_s = (wf_floor_div(time_s[end], WF_HOUR_S) + 1) * WF_HOUR_S;
        }
        const wf_run part = {.first = (uint32_t)first, .end = (uint32_t)end, .month_index = run.month_index};
        complete = skipped || add_usable(subset, selection, part);
    }
    return complete;
}

static bool has_any_speed(const wf_series *series, size_t first, size_t end)
{
    while (first < end && !wf_has_speed(series, first))
        first++;
    return first < end;
}

static wf_status finish(wf_subset *subset, bool complete, wf_error *error)
{
    if (complete)
        return WF_OK;
    wf_subset_free(subset);
    return wf_out_of_memory(error);
}

static bool selects_by_time(const wf_selection *selection)
{
    return wf_any(selection->skip_year, WF_YEARS) || wf_any(selection->skip_month, WF_MONTHS) ||
           wf_any(selection->skip_hour, WF_HOURS);
}

static bool is_thin(const wf_series *series, const wf_selection *selection, int month_index)
{
    if (!(selection->min_coverage_pct > 0))
        return false;
    const wf_period period = {
        .year = month_index / WF_MONTHS,
        .month = selection->coverage_unit == WF_COVER_YEARS ? 0 : month_index % WF_MONTHS + 1};
    return 100 * wf_coverage(series, selection, period) < selection->min_coverage_pct - 1e-9;
}

/* Adds the month's runs, which are at or after run *next. */
static bool add_known(wf_subset *subset, const wf_subset *known, int month_index, size_t *next)
{
    bool complete = true;
    for (; complete && *next < known->run_count && known->runs[*next].month_index <= month_index; ++*next) {
        const wf_run run = known->runs[*next];
        complete = run.month_index < month_index || add_run(subset, run.first, run.end, month_index);
    }
    return complete;
}

/* `known` has the passing records; NULL to find them. */
static wf_status select_months(const wf_series *series, const wf_selection *selection, const wf_subset *known,
                               wf_subset *subset, wf_error *error)
{
    *subset = (wf_subset){.series = series};
    if (!series->time_s) {
        const wf_run all = {.end = (uint32_t)series->count};
        return finish(subset, selects_by_time(selection) || add_passing(subset, selection, all), error);
    }
    bool complete = true;
    for (size_t first = 0, end, next = 0; complete && first < series->count; first = end) {
        const int month_index = wf_month_index(series->time_s[first]);
        end = wf_first_at(series, wf_month_start(month_index + 1));
        if (!wf_month_selected(selection, month_index) || !has_any_speed(series, first, end))
            continue;
        const wf_run run = {.first = (uint32_t)first, .end = (uint32_t)end, .month_index = month_index};
        if (is_thin(series, selection, month_index))
            subset->thin_months++;
        else
            complete =
                known ? add_known(subset, known, month_index, &next) : add_passing(subset, selection, run);
    }
    return finish(subset, complete, error);
}

wf_status wf_select(const wf_series *series, const wf_selection *selection, wf_subset *subset,
                    wf_error *error)
{
    return select_months(series, selection, NULL, subset, error);
}

static bool test_alike(const wf_selection *one, const wf_selection *other)
{
    return memcmp(one->skip_hour, other->skip_hour, sizeof one->skip_hour) == 0 &&
           one->arc.set == other->arc.set && one->arc.from_deg == other->arc.from_deg &&
           one->arc.to_deg == other->arc.to_deg && one->calm_ms == other->calm_ms &&
           one->exclude_suspect == other->exclude_suspect;
}

wf_status wf_select_again(const wf_series *series, const wf_selection *selection, wf_passing *kept,
                          wf_subset *subset, wf_error *error)
{
    if (series->time_s && (kept->records.count == 0 || !test_alike(&kept->tests, selection))) {
        wf_subset_free(&kept->records);
        kept->tests = (wf_selection){.arc = selection->arc,
                                     .calm_ms = selection->calm_ms,
                                     .exclude_suspect = selection->exclude_suspect};
        memcpy(kept->tests.skip_hour, selection->skip_hour, sizeof selection->skip_hour);
        if (wf_select(series, &kept->tests, &kept->records, NULL) != WF_OK)
            return wf_select(series, selection, subset, error);
    }
    return select_months(series, selection, &kept->records, subset, error);
}

wf_status wf_subset_of_period(const wf_subset *whole, wf_period period, wf_subset *part, wf_error *error)
{
    *part = (wf_subset){.series = whole->series};
    bool complete = true;
    for (size_t r = 0; complete && r < whole->run_count; r++)
        if (wf_in_period(period, whole->runs[r].month_index))
            complete = add_run(part, whole->runs[r].first, whole->runs[r].end, whole->runs[r].month_index);
    return finish(part, complete, error);
}

wf_status wf_subsets_of_sectors(const wf_subset *whole, size_t sector_count, double calm_ms,
                                wf_subset parts[WF_MAX_SECTORS], wf_error *error)
{
    const wf_series *series = whole->series;
    bool complete = true;
    for (size_t s = 0; s < sector_count; s++)
        parts[s] = (wf_subset){.series = series};
    const size_t calm_levels = wf_calm_levels(series->speed, calm_ms);
    for (const wf_run *run = whole->runs; series->vane && complete && run < whole->runs + whole->run_count;
         run++) {
        size_t first = run->first, open = sector_count;
        for (size_t i = run->first; complete && i <= run->end; i++) {
            const bool directed = i < run->end && !isnan(wf_real_at(&series->vane->values, i)) &&
                                  series->speed->level[i] >= calm_levels;
            const size_t sector =
                directed ? wf_sector_of(wf_real_at(&series->vane->values, i), sector_count) : sector_count;
            if (sector == open)
                continue;
            complete = open == sector_count || add_run(&parts[open], first, i, run->month_index);
            first = i;
            open = sector;
        }
    }
    for (size_t s = 0; !complete && s < sector_count; s++)
        wf_subset_free(&parts[s]);
    return complete ? WF_OK : wf_out_of_memory(error);
}

static bool selects_nothing(const wf_series *series, const wf_selection *selection)
{
    wf_subset subset;
    const bool empty = wf_select(series, selection, &subset, NULL) == WF_OK && subset.count == 0;
    wf_subset_free(&subset);
    return empty;
}

/* Adds the conditions one at a time, and blames the first that leaves nothing. */
static const char *emptying_condition(const wf_series *series, const wf_selection *selection)
{
    wf_selection so_far = {.calm_ms = selection->calm_ms, .coverage_unit = selection->coverage_unit};
    if (selects_nothing(series, &so_far))
        return "every record is excluded (--exclude, --keep)";
    for (size_t i = 0; i < WF_YEARS; i++)
        so_far.skip_year[i] = selection->skip_year[i];
    if (selects_nothing(series, &so_far))
        return "no record lies in the chosen years (--years)";
    for (size_t i = 0; i < WF_MONTHS; i++)
        so_far.skip_month[i] = selection->skip_month[i];
    if (selects_nothing(series, &so_far))
        return wf_any(selection->skip_year, WF_YEARS)
                   ? "the chosen years have no record in the chosen months (--months)"
                   : "no record lies in the chosen months (--months)";
    for (size_t i = 0; i < WF_HOURS; i++)
        so_far.skip_hour[i] = selection->skip_hour[i];
    if (selects_nothing(series, &so_far))
        return "no record lies in the chosen hours (--hours)";
    so_far.arc = selection->arc;
    if (selects_nothing(series, &so_far))
        return "no wind blows from the chosen directions (--sector)";
    so_far.exclude_suspect = selection->exclude_suspect;
    if (selects_nothing(series, &so_far))
        return "every chosen record is suspect (--exclude-suspect)";
    return "no chosen period has the coverage asked for (--min-coverage)";
}

void wf_explain_empty(const wf_series *series, const wf_selection *selection, wf_error *reason)
{
    if (!series->time_s && selects_by_time(selection)) {
        wf_error_set(
            reason,
            "the selection is empty: the records have no times, so years, months and hours cannot be chosen");
        return;
    }
    if (selection->arc.set && !series->vane) {
        wf_error_set(reason, "the selection is empty: the records have no directions (--sector)");
        return;
    }
    wf_error_set(reason, "the selection is empty: %s", emptying_condition(series, selection));
    if (reason && series->time_s) {
        char first[WF_TIME_TEXT_SIZE], last[WF_TIME_TEXT_SIZE];
        wf_time_text(wf_first_time(series), first);
        wf_time_text(wf_last_time(series), last);
        wf_append(reason->message, sizeof reason->message, "; the record runs from %.10s to %.10s", first,
                  last);
    }
}
