#include "analysis/results/time/trend.h"

static wf_status find_line(wf_analysis *analysis, wf_monthly_trend *line, wf_error *reason)
{
    wf_status status = wf_need_times(analysis, reason);
    if (status == WF_OK)
        status = wf_monthly_of(&analysis->subset, analysis->scaling.factor, &line->monthly, reason);
    if (status != WF_OK)
        return status;
    line->trend = wf_trend_of(&line->monthly);
    line->tendency = wf_tendency_of(&line->trend);
    return WF_OK;
}

static void free_line(wf_monthly_trend *line)
{
    wf_monthly_free(&line->monthly);
}

WF_RESULT(wf_monthly_trend, wf_analysis_monthly_line, find_line, free_line)

const wf_monthly_trend *wf_analysis_trend(wf_analysis *analysis, wf_error *reason)
{
    const wf_monthly_trend *line = wf_analysis_monthly_line(analysis, reason);
    if (!line)
        return NULL;
    if (analysis->series->source.typical_year)
        wf_error_set(reason, "a typical year is pieced together from several, and has no trend");
    else if (line->monthly.count < 2)
        wf_error_set(reason, "a trend needs at least two months");
    else
        return line;
    return NULL;
}
