/* Stations side by side. Each station adds its rows, or its curve, to a page that the first one starts. */
#include <stdlib.h>

#include "core/series/coverage.h"
#include "view/parts.h"

static wf_table *gathered_table(wf_page *page, const char *title, const char *path)
{
    return page->first ? &page->first->table
                       : wf_add_table(page, (wf_placing){.title = title, .focus = true}, path, WF_SHAPE_ROWS);
}

static void put_name(wf_table *table, const wf_series *station)
{
    char name[WF_NAME_SIZE];
    wf_copy(name, 25, station->name);
    wf_put_text(table, WF_WORDS(NULL, "station"), name);
}

static void put_best_fit(wf_table *table, const wf_fits *fits, const wf_fit_rules *rules)
{
    const wf_fit *best = wf_best_fit(fits, rules->rank);
    wf_put_best(table, fits, rules->rank);
    wf_put_shape_and_scale(table, best);
    char params[WF_NAME_SIZE] = "";
    if (best)
        wf_model_text(&best->model, 6, params, sizeof params);
    wf_put_text(table, WF_DATUM("parameters"), best ? params : NULL);
    wf_put(table, WF_POWER("fitted_power_density", "fitted", "fitted_power"),
           best ? best->power_density_w_m2 : NAN);
    static const wf_metric shown[] = {WF_METRIC_RMSE, WF_METRIC_R2, WF_METRIC_CHI2_REDUCED, WF_METRIC_KS,
                                      WF_METRIC_RRMSE};
    for (size_t m = 0; m < WF_COUNT(shown); m++)
        wf_put_metric(table, best, shown[m]);
}

static const char *action_for(wf_page *page, const wf_request *request)
{
    return wf_words(page, "station=%s", request->settings->station);
}

static void put_date(wf_table *table, wf_field field, const wf_series *series, size_t record)
{
    char time[WF_TIME_TEXT_SIZE] = "";
    if (series->time_s)
        wf_time_text(series->time_s[record], time);
    time[10] = '\0';
    wf_put_text(table, field, series->time_s ? time : NULL);
}

static wf_status build_table(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    const wf_analysis *analysis = request->analysis;
    const wf_series *station = analysis->station;
    const wf_subset *subset = &analysis->subset;
    const wf_summary *summary = &analysis->evidence.summary;
    wf_table *table = gathered_table(page, "Stations, each with its best fit", "comparison");
    wf_add_row(table, (wf_row){.action = action_for(page, request)});
    put_name(table, station);
    wf_put(table, WF_TALLY("n", "records"), summary->n);
    wf_put(table, WF_FIELD("hub_height_m", "at", "m", 0, .topic = "hub"), analysis->hub_m);
    wf_put_main_statistics(table, summary);
    put_best_fit(table, wf_fits_for(request), &request->settings->fitting);
    wf_put_other_statistics(table, summary, request->settings->fitting.exceed_ms);
    put_date(table, WF_WORDS("first", "from"), analysis->series, subset->runs[0].first);
    put_date(table, WF_WORDS("last", "to"), analysis->series, subset->runs[subset->run_count - 1].end - 1);
    wf_put(table, WF_SHARE("coverage", "cover", "coverage"),
           wf_span_coverage(analysis->series, &request->settings->selection));
    wf_put(table, WF_FIELD("latitude", "latitude", NULL, 3), station->latitude_deg);
    wf_put(table, WF_FIELD("longitude", "longitude", NULL, 3), station->longitude_deg);
    wf_put(table, WF_FIELD("elevation_m", "elevation", "m", 0),
           wf_or(request->settings->site.elevation_m, station->elevation_m));
    wf_put(table, WF_FIELD("rho", "air", "kg/m³", 3, .topic = "rho"), analysis->air.rho_kg_m3);
    return WF_OK;
}

static wf_status build_years(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_analysis *analysis = request->analysis;
    const wf_subset *subset = &analysis->subset;
    wf_table *table = gathered_table(page, "By station and year", "comparison_by_year");
    const int last = subset->runs[subset->run_count - 1].month_index / WF_MONTHS;
    for (int year = subset->runs[0].month_index / WF_MONTHS;
         analysis->series->time_s && year <= last && !wf_cancelled(analysis); year++) {
        wf_evidence evidence;
        const wf_status status = wf_analysis_period(analysis, (wf_period){.year = year}, &evidence, reason);
        if (status == WF_ERR_NO_RESULT)
            continue;
        if (status != WF_OK)
            return status;
        wf_fits fits;
        wf_fit_all(&evidence, analysis->cancel, &fits);
        wf_add_row(table, (wf_row){.action = wf_words(page, "years=%d;%s", year, action_for(page, request))});
        put_name(table, analysis->station);
        wf_put(table, WF_WHOLE("year", "year"), year);
        wf_put(table, WF_TALLY("n", "records"), evidence.summary.n);
        wf_put_main_statistics(table, &evidence.summary);
        put_best_fit(table, &fits, &request->settings->fitting);
        wf_put_other_statistics(table, &evidence.summary, request->settings->fitting.exceed_ms);
        wf_evidence_free(&evidence);
    }
    return WF_OK;
}

static wf_status build_densities(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    wf_plot *plot =
        page->first ? page->first->plots
                    : wf_add_plot(page, (wf_placing){.title = "The best fit of each station", .focus = true},
                                  (wf_plot){.x.label = "m/s",
                                            .y = {.label = "% of non-calm time per m/s", .from_zero = true}});
    if (!plot || !page->first)
        return WF_OK;
    if (plot->trace_count == WF_CURVES) {
        page->first->placing.title = "The best fit of each of the first six stations";
        return WF_OK;
    }
    const wf_fit *best = wf_best_fit(wf_fits_for(request), request->settings->fitting.rank);
    if (!best)
        return WF_OK;
    const wf_bins per_ms = {
        .width_ms = 1,
        .size = (size_t)ceil(wf_speeds_quantile(&request->analysis->evidence.sample.all, 0.9995))};
    char name[WF_LABEL_SIZE];
    wf_copy(name, sizeof name, request->analysis->station->name);
    wf_add_density(plot, &per_ms, &best->model, name, wf_curve_ink(plot->trace_count));
    plot->traces[plot->trace_count - 1].may_leave = false;
    return WF_OK;
}

const wf_view wf_view_stations = {.key_hint = "S find",
                                  .name = "Table",
                                  .about = "every station that is open; Enter goes to one",
                                  .topic = "mean",
                                  .gathers = true,
                                  .build = build_table};
const wf_view wf_view_station_years = {.name = "By year",
                                       .about = "the same for each station and year",
                                       .topic = "mean",
                                       .gathers = true,
                                       .build = build_years};
const wf_view wf_view_station_densities = {.name = "Densities",
                                           .about = "their fitted densities on one chart",
                                           .topic = "parameters",
                                           .gathers = true,
                                           .no_data = true,
                                           .build = build_densities};
