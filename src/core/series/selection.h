/* Which records of a series take part. */
#ifndef WF_CORE_SERIES_SELECTION_H
#define WF_CORE_SERIES_SELECTION_H

#include "core/base/calendar.h"
#include "core/series/series.h"

enum { WF_YEARS = WF_LAST_YEAR - WF_FIRST_YEAR + 1, WF_MIN_SECTORS = 4, WF_MAX_SECTORS = 36 };

typedef enum wf_coverage_unit { WF_COVER_MONTHS, WF_COVER_YEARS } wf_coverage_unit;

/* Directions from `from_deg` clockwise up to, but without, `to_deg`. */
typedef struct wf_arc {
    bool set;
    double from_deg, to_deg;
} wf_arc;

/* All zero selects everything. */
typedef struct wf_selection {
    bool skip_year[WF_YEARS];
    bool skip_month[WF_MONTHS];
    bool skip_hour[WF_HOURS];
    wf_arc arc;
    double calm_ms; /* a calm has no direction, so no arc holds it */
    double min_coverage_pct;
    wf_coverage_unit coverage_unit;
    bool exclude_suspect;
} wf_selection;

/* Consecutive records of one month. */
typedef struct wf_run {
    uint32_t first, end;
    int month_index; /* 0 without time */
} wf_run;

typedef struct wf_memo wf_memo;

typedef struct wf_subset {
    const wf_series *series;
    size_t count; /* records */
    size_t run_count, run_capacity;
    wf_run *runs;
    size_t thin_months; /* dropped for their coverage */
    wf_memo *memo;      /* may be NULL; its owner sets it, and no part of the subset has it */
} wf_subset;

/* A loop over the subset's record numbers; `break` does not leave it. */
#define WF_EACH_RECORD(subset, record)                                                                       \
    for (size_t run_ = 0; run_ < (subset)->run_count; run_++)                                                \
        for (size_t record = (subset)->runs[run_].first, end_ = (subset)->runs[run_].end; (record) < end_;   \
             (record)++)

/* A part of a subset; 0 stands for any year, or any month. */
typedef struct wf_period {
    int year, month;
} wf_period;

/* An empty subset is no error; wf_explain_empty says why it is empty. */
wf_status wf_select(const wf_series *series, const wf_selection *selection, wf_subset *subset,
                    wf_error *error);

/* The records of all months that pass the tests which look at each record. All zero knows nothing yet. */
typedef struct wf_passing {
    wf_selection tests;
    wf_subset records; /* to be freed */
} wf_passing;

/* As wf_select, but looks at no record unless those tests have changed. The series must not have. */
wf_status wf_select_again(const wf_series *series, const wf_selection *selection, wf_passing *kept,
                          wf_subset *subset, wf_error *error);
void wf_explain_empty(const wf_series *series, const wf_selection *selection, wf_error *reason);

wf_status wf_subset_of_period(const wf_subset *whole, wf_period period, wf_subset *part, wf_error *error);
/* The records of each sector of a rose. Calms belong to none. */
wf_status wf_subsets_of_sectors(const wf_subset *whole, size_t sector_count, double calm_ms,
                                wf_subset parts[WF_MAX_SECTORS], wf_error *error);
void wf_subset_free(wf_subset *subset);

bool wf_any(const bool *flags, size_t count);
bool wf_month_selected(const wf_selection *selection, int month_index);
bool wf_in_period(wf_period period, int month_index);

/* Whether the record has a speed that is not left out for its flag. */
static inline bool wf_is_usable(const wf_series *series, const wf_selection *selection, size_t record)
{
    const wf_flag flag = wf_flag_at(series->speed, record);
    return wf_has_speed(series, record) && flag != WF_FLAG_EXCLUDED &&
           !(selection->exclude_suspect && wf_is_suspect(flag));
}

/* Whether any speed is left out for its flag. */
static inline bool wf_passes_over_flags(const wf_series *series, const wf_selection *selection)
{
    return series->speed->excluded > 0 || (selection->exclude_suspect && series->speed->suspects.count > 0);
}

static inline bool wf_is_calm(double speed_ms, double calm_ms)
{
    return speed_ms <= calm_ms + 1e-9;
}

/* How many of the lowest levels are calms. */
size_t wf_calm_levels(const wf_sensor *anemometer, double calm_ms);

/* Directions are floats, which may lie a hair under the edge that their decimals name. */
#define WF_DIRECTION_SLACK_DEG 1e-4

/* Sector i of n is centred on i * 360/n. */
static inline size_t wf_sector_of(double direction_deg, size_t sector_count)
{
    const size_t sector =
        (size_t)(int)((direction_deg + WF_DIRECTION_SLACK_DEG) * ((double)sector_count / 360) + 0.5);
    return sector < sector_count ? sector : 0;
}

#endif
