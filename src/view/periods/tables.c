#include "view/periods/tables.h"

#include "analysis/results/time/cycles.h"
#include "core/site/years.h"

typedef struct tables {
    const wf_grouping *by;
    wf_table *periods, *fits;
    wf_trace *means, *thin;
} tables;

static void put_period(wf_table *table, wf_page *page, const wf_grouping *by, wf_period period)
{
    const char *month = period.month ? wf_month_name(period.month) : "";
    const char *name = period.year ? wf_words(page, "%d%s%s", period.year, *month ? " " : "", month) : month;
    wf_put_named(table, WF_WORDS(NULL, by->heading), period.year * WF_MONTHS + period.month, name);
    if (by->by_year)
        wf_put(table, WF_WHOLE("year", NULL), period.year);
    if (by->by_month)
        wf_put(table, WF_WHOLE("month", NULL), period.month);
}

static const char *action_for(wf_page *page, wf_period period)
{
    if (period.year && period.month)
        return wf_words(page, "years=%d;months=%d", period.year, period.month);
    return period.year ? wf_words(page, "years=%d", period.year) : wf_words(page, "months=%d", period.month);
}

static const char *why_none_is_named(const wf_fits *fits)
{
    if (fits->count == 0)
        return NULL;
    return fits->items[0].made ? WF_NO_FIT_FOR_ENERGY : fits->items[0].reason;
}

static void add_period(const wf_fit_rules *rules, const wf_period_figures *figures, const tables *out,
                       wf_page *page)
{
    const wf_period period = figures->period;
    const wf_fits *fits = &figures->fits;
    const wf_choice_of_fit choice = wf_choice_in(fits, wf_contest_of_rank(rules->rank));
    const wf_fit *best = choice.named;
    const wf_weibull weibull = figures->weibull;
    const char *action = action_for(page, period);
    wf_add_row(out->periods, (wf_row){.action = action, .reason = best ? NULL : why_none_is_named(fits)});
    put_period(out->periods, page, out->by, period);
    wf_put(out->periods, WF_TALLY("n", "records"), figures->summary.n);
    wf_put(out->periods, WF_FIELD("coverage", "cover", NULL, 0, .style = WF_STYLE_SHARE, .topic = "coverage"),
           figures->coverage);
    wf_put_main_statistics(out->periods, &figures->summary);
    wf_put(out->periods, WF_FIELD("k", "ML k", NULL, 2, .topic = "weibull-ml"), weibull.k);
    wf_put(out->periods, WF_SPEED("c", "ML c", "weibull-ml"), weibull.c);
    wf_put_best(out->periods, &choice);
    wf_put_other_statistics(out->periods, &figures->summary, rules->exceed_ms);
    wf_add_extent(out->means, period.year ? period.year : period.month, figures->summary.mean_ms, 1);
    if (figures->coverage < WF_WELL_COVERED)
        wf_add_point(out->thin, period.year, 0);
    for (size_t m = 0; out->periods && out->fits && m < WF_METHODS; m++) {
        const wf_fit *fit = wf_fit_by(fits, wf_estimators[m]);
        if (!fit)
            continue;
        wf_add_row(out->fits, (wf_row){.best = fit == best,
                                       .reason = fit->reason,
                                       .topic = fit->method->id,
                                       .action = action,
                                       .parent = out->periods->row_count - 1});
        put_period(out->fits, page, out->by, period);
        wf_put_method(out->fits, fit->method);
        wf_put(out->fits, WF_FLAG("best"), fit == best);
        wf_put(out->fits, WF_POWER("measured_power_density", "measured", "power_density"),
               figures->summary.power_density_w_m2);
        wf_put_fit(out->fits, fit, rules);
    }
}

/* The table's average weights its rows alike, so the two can differ in the last digit. */
static void add_mean_of_months(const wf_request *request, wf_page *page)
{
    wf_analysis *analysis = request->analysis;
    const wf_cycle_figures *cycles = wf_analysis_cycles(analysis, NULL);
    const double mean_ms = cycles ? cycles->mean_of_monthly_means_ms : NAN;
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "seasons", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = isnan(mean_ms) ? "it needs all twelve calendar months" : NULL});
    wf_put(data, WF_DATUM("mean_of_monthly_means"), mean_ms);
    wf_text *text = wf_add_text(page, (wf_placing){0});
    const char *lead = "Mean of monthly means";
    const double plain_ms = analysis->evidence.summary.mean_ms;
    /* The screen has room for one line, and always shows the plain mean under the frame. */
    if (isnan(mean_ms))
        wf_say(text, lead, "needs all twelve; the plain mean is %.2f m/s", plain_ms);
    else if (request->medium == WF_MEDIUM_SCREEN)
        wf_say(text, lead, "%.2f m/s, weighted by days, unlike the average", mean_ms);
    else
        wf_say(text, lead, "%.2f m/s, weighted by days, unlike the average; the plain mean is %.2f m/s",
               mean_ms, plain_ms);
}

wf_status wf_build_periods(const wf_request *request, const wf_grouping *by, wf_page *page, wf_error *reason)
{
    const wf_fit_rules *rules = &request->settings->fitting;
    const bool screen = request->medium == WF_MEDIUM_SCREEN, by_method = screen && request->variant == 1;
    /* A row for each method in each period would swamp a text or HTML report, so there it must be asked for.
     */
    const bool with_fits = screen ? by_method
                                  : request->medium == WF_MEDIUM_DATA || request->named ||
                                        wf_any(rules->skip_method, WF_METHODS);
    const wf_periods *periods =
        by->periods(request->analysis, with_fits ? WF_ALL_METRICS : WF_NAMED_FITS, reason);
    if (!periods)
        return WF_ERR_NO_RESULT;
    const bool for_shape = wf_contest_of_rank(rules->rank) == WF_CONTEST_SHAPE;
    tables out = {.by = by};
    out.periods =
        wf_add_table(page,
                     (wf_placing){.title = wf_words(page,
                                                    for_shape ? "By %s, with the fit named for the shape"
                                                              : "By %s, with the fit named for the energy",
                                                    by->heading),
                                  .focus = true,
                                  .data_only = by_method},
                     by->path, WF_SHAPE_ROWS);
    if (!by->by_year && !by_method)
        add_mean_of_months(request, page);
    if (with_fits)
        out.fits = wf_add_table(
            page,
            (wf_placing){.title = wf_words(page,
                                           for_shape ? "By %s and method; ★ is named for the shape"
                                                     : "By %s and method; ★ is named for the energy",
                                           by->heading),
                         .focus = true},
            by->fits_path, WF_SHAPE_NESTED);
    const wf_subset *chosen = &request->analysis->subset;
    const int unit = by->by_year ? WF_MONTHS : 1;
    const bool spans_several =
        chosen->runs[0].month_index / unit != chosen->runs[chosen->run_count - 1].month_index / unit;
    if (by->by_year != by->by_month && !by_method && spans_several) {
        const wf_plot chart = {.x = {.scale = by->by_year ? WF_SCALE_WHOLE : WF_SCALE_MONTH},
                               .y.label = "m/s"};
        wf_plot *plot = wf_add_plot(
            page, (wf_placing){.title = wf_words(page, "Mean speed by %s", by->heading), .spare = true},
            chart);
        out.means = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
        /* A year of which only the winter was measured would pass for a windy one. */
        if (by->by_year)
            out.thin =
                wf_add_trace(plot, (wf_trace){.name = wf_words(page, "under %.0f %% of the year's records",
                                                               100 * WF_WELL_COVERED),
                                              .kind = WF_TRACE_MARKS,
                                              .ink = WF_INK_STRONG,
                                              .mark = '!'});
    }
    for (size_t i = 0; i < periods->count; i++)
        add_period(rules, &periods->items[i], &out, page);
    const bool several = out.periods && out.periods->row_count > 1;
    wf_add_mean_row(out.periods, "average", NULL);
    for (size_t m = 0; several && m < WF_METHODS; m++)
        if (!rules->skip_method[m])
            wf_add_mean_row(out.fits, "average", wf_estimators[m]->id);
    return WF_OK;
}
