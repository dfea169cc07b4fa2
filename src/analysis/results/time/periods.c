#include "analysis/results/time/periods.h"

#include <stdlib.h>

#include "core/base/machine/crew.h"
#include "core/series/coverage.h"

typedef struct period_job {
    wf_shared_work parts;
    const wf_analysis *analysis;
    wf_period_depth depth;
    wf_period_figures *items; /* with their periods set; a summary stays zero for one without records */
    atomic_bool failed;       /* for want of memory */
} period_job;

static void work_out(wf_shared_work *parts, size_t part)
{
    period_job *job = (period_job *)parts;
    const wf_analysis *analysis = job->analysis;
    wf_period_figures *figures = &job->items[part];
    if (job->failed || wf_cancelled(analysis))
        return;
    wf_evidence evidence;
    const wf_status status = wf_analysis_period(analysis, figures->period, &evidence, NULL);
    if (status != WF_OK) {
        if (status != WF_ERR_NO_RESULT)
            job->failed = true;
        return;
    }
    figures->summary = evidence.summary;
    figures->coverage = wf_coverage(analysis->series, &analysis->settings.selection, figures->period);
    evidence.only_to_name = job->depth == WF_NAMED_FITS;
    wf_fit_all(&evidence, analysis->cancel, &figures->fits);
    figures->weibull = wf_plain_weibull(&evidence.sample);
    wf_evidence_free(&evidence);
}

/* Every period from `first` to `last`, whose years or months are 0 where any will do. */
static wf_status find_periods(const wf_analysis *analysis, wf_period first, wf_period last,
                              wf_period_depth depth, wf_periods *periods, wf_error *reason)
{
    const wf_status status = wf_need_times(analysis, reason);
    if (status != WF_OK)
        return status;
    const int most = (last.year - first.year + 1) * (last.month - first.month + 1);
    periods->items = calloc((size_t)most, sizeof *periods->items);
    if (!periods->items)
        return wf_out_of_memory(reason);
    period_job job = {.parts.run = work_out, .analysis = analysis, .depth = depth, .items = periods->items};
    for (int year = first.year; year <= last.year; year++)
        for (int month = first.month; month <= last.month; month++)
            job.items[job.parts.count++].period = (wf_period){.year = year, .month = month};
    /* The fits of a period cost about as much as a pass over so many records. */
    const size_t records_a_period = 2000;
    wf_run_parts(&job.parts, wf_threads_for(analysis->subset.count + records_a_period * job.parts.count));
    for (size_t i = 0; i < job.parts.count; i++)
        if (job.items[i].summary.n > 0 && periods->count++ < i)
            periods->items[periods->count - 1] = job.items[i];
    return job.failed ? wf_out_of_memory(reason) : WF_OK;
}

static int first_year(const wf_analysis *analysis)
{
    return analysis->subset.runs[0].month_index / WF_MONTHS;
}

static int last_year(const wf_analysis *analysis)
{
    return analysis->subset.runs[analysis->subset.run_count - 1].month_index / WF_MONTHS;
}

static void free_periods(wf_periods *periods)
{
    free(periods->items);
}

#define AT_DEPTH(name, find, depth)                                                                          \
    static wf_status name##_find(wf_analysis *analysis, wf_periods *periods, wf_error *reason)               \
    {                                                                                                        \
        return find(analysis, depth, periods, reason);                                                       \
    }                                                                                                        \
    static const wf_periods *name(wf_analysis *analysis, wf_error *reason);                                  \
    WF_RESULT(wf_periods, name, name##_find, free_periods)

#define AT_BOTH_DEPTHS(name, find)                                                                           \
    AT_DEPTH(name##_named, find, WF_NAMED_FITS)                                                              \
    AT_DEPTH(name##_in_full, find, WF_ALL_METRICS)                                                           \
    const wf_periods *name(wf_analysis *analysis, wf_period_depth depth, wf_error *reason)                   \
    {                                                                                                        \
        return depth == WF_NAMED_FITS ? name##_named(analysis, reason) : name##_in_full(analysis, reason);   \
    }

static wf_status find_months(wf_analysis *analysis, wf_period_depth depth, wf_periods *periods,
                             wf_error *reason)
{
    return find_periods(analysis, (wf_period){.month = 1}, (wf_period){.month = WF_MONTHS}, depth, periods,
                        reason);
}

AT_BOTH_DEPTHS(wf_analysis_months, find_months)

static wf_status find_years(wf_analysis *analysis, wf_period_depth depth, wf_periods *periods,
                            wf_error *reason)
{
    return find_periods(analysis, (wf_period){.year = first_year(analysis)},
                        (wf_period){.year = last_year(analysis)}, depth, periods, reason);
}

AT_BOTH_DEPTHS(wf_analysis_years, find_years)

static wf_status find_each_month(wf_analysis *analysis, wf_period_depth depth, wf_periods *periods,
                                 wf_error *reason)
{
    return find_periods(analysis, (wf_period){.year = first_year(analysis), .month = 1},
                        (wf_period){.year = last_year(analysis), .month = WF_MONTHS}, depth, periods, reason);
}

AT_BOTH_DEPTHS(wf_analysis_each_month, find_each_month)
