/* A row for each station, with its best fit. */
#include "analysis/results/records/coverage.h"
#include "view/stations/stations.h"

static void put_date(wf_table *table, wf_field field, const wf_series *series, size_t record)
{
    char time[WF_TIME_TEXT_SIZE] = "";
    if (series->time_s)
        wf_time_text(series->time_s[record], time);
    time[10] = '\0';
    wf_put_text(table, field, series->time_s ? time : NULL);
}

static const char *why_no_fit(const wf_fits *fits)
{
    return fits->count > 0 && !fits->items[0].made ? fits->items[0].reason : NULL;
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    wf_analysis *analysis = request->analysis;
    const wf_series *station = analysis->station;
    const wf_subset *subset = &analysis->subset;
    const wf_summary *summary = &analysis->evidence.summary;
    wf_table *table = wf_gathered_table(page, "Stations, each with its best fit", "comparison");
    wf_add_row(table, (wf_row){.action = wf_station_action(page, request),
                               .reason = why_no_fit(wf_fits_for(request))});
    wf_put_station_name(table, station);
    wf_put(table, WF_TALLY("n", "records"), summary->n);
    wf_put(table, WF_FIELD("hub_height_m", "at", "m", 0, .topic = "hub"), analysis->hub_m);
    wf_put_main_statistics(table, summary);
    wf_put_best_fit(table, wf_fits_for(request), &request->settings->fitting);
    wf_put_other_statistics(table, summary, request->settings->fitting.exceed_ms);
    put_date(table, WF_WORDS("first", "from"), analysis->series, subset->runs[0].first);
    put_date(table, WF_WORDS("last", "to"), analysis->series, subset->runs[subset->run_count - 1].end - 1);
    wf_put(table, WF_SHARE("coverage", "cover", "coverage"), wf_analysis_coverage(analysis));
    wf_put(table, WF_FIELD("latitude", "latitude", NULL, 3), station->latitude_deg);
    wf_put(table, WF_FIELD("longitude", "longitude", NULL, 3), station->longitude_deg);
    wf_put(table, WF_FIELD("elevation_m", "elevation", "m", 0),
           wf_or(request->settings->site.elevation_m, station->elevation_m));
    wf_put(table, WF_FIELD("rho", "air", "kg/m³", 3, .topic = "rho"), analysis->air.rho_kg_m3);
    return WF_OK;
}

const wf_view wf_view_stations = {.key_hint = "S find",
                                  .name = "Table",
                                  .about = "every station that is open; Enter goes to one",
                                  .topic = "mean",
                                  .gathers = true,
                                  .build = build};
