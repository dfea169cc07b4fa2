/* A row for each station and year. */
#include "analysis/results/time/periods.h"
#include "view/stations/stations.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    if (!analysis->series->time_s && request->medium == WF_MEDIUM_SCREEN)
        return wf_need_times(analysis, reason);
    wf_table *table = wf_gathered_table(page, "By station and year", "comparison_by_year");
    if (!analysis->series->time_s)
        return WF_OK;
    const wf_periods *years = wf_analysis_years(analysis, WF_ALL_METRICS, reason);
    if (!years)
        return WF_ERR_NO_RESULT;
    for (const wf_period_figures *figures = years->items; figures < years->items + years->count; figures++) {
        const int year = figures->period.year;
        wf_add_row(table,
                   (wf_row){.action = wf_words(page, "years=%d;%s", year, wf_station_action(page, request))});
        wf_put_station_name(table, analysis->station);
        wf_put(table, WF_WHOLE("year", "year"), year);
        wf_put(table, WF_TALLY("n", "records"), figures->summary.n);
        wf_put_main_statistics(table, &figures->summary);
        wf_put_best_fit(table, &figures->fits, &request->settings->fitting);
        wf_put_other_statistics(table, &figures->summary, request->settings->fitting.exceed_ms);
    }
    return WF_OK;
}

const wf_view wf_view_station_years = {.name = "By year",
                                       .about = "the same for each station and year",
                                       .topic = "mean",
                                       .gathers = true,
                                       .build = build};
