/* The ranked table of fits, and the verdict on it. */
#include "analysis/results/fit/verdict.h"
#include "view/fits/traces.h"
#include "view/fits/verdict.h"

static void add_ties(wf_page *page, const char *path, const wf_choice_of_fit *choice)
{
    wf_table *table = wf_add_table(page, (wf_placing){.data_only = true}, path, WF_SHAPE_ROWS);
    for (size_t i = 0; i < choice->tie_count; i++) {
        wf_add_row(table, (wf_row){0});
        wf_put_text(table, WF_DATUM("id"), choice->ties[i]->method->id);
    }
}

static void add_verdict_data(const wf_request *request, wf_page *page)
{
    const wf_verdict judged = wf_analysis_verdict(request->analysis);
    const wf_fit *shape = judged.shape.named, *energy = judged.energy.named;
    const wf_bins *bins = &request->analysis->evidence.bins;
    wf_table *verdict = wf_add_table(page, (wf_placing){.data_only = true}, "verdict", WF_SHAPE_RECORD);
    wf_add_row(verdict, (wf_row){.reason = !shape    ? "no fit can be made"
                                           : !energy ? WF_NO_FIT_FOR_ENERGY
                                                     : NULL});
    wf_put_text(verdict, WF_DATUM("rank"), wf_metrics[request->settings->fitting.rank]->id);
    wf_put_text(verdict, WF_DATUM("shape"), shape ? shape->method->id : NULL);
    wf_put(verdict, WF_DATUM("misplaced_share"), judged.misplaced_share);
    wf_put_text(verdict, WF_DATUM("energy"), energy ? energy->method->id : NULL);
    wf_put(verdict, WF_FIELD("effective_records", NULL, NULL, 0, .appended = WF_NEW_COLUMN),
           judged.effective_records);
    wf_put(verdict, WF_FIELD("aliasing_pct", NULL, NULL, 0, .appended = WF_NEW_COLUMN),
           request->analysis->evidence.aliasing_pct);
    wf_table *histogram = wf_add_table(page, (wf_placing){.data_only = true}, "histogram", WF_SHAPE_ROWS);
    for (size_t i = 0; i < bins->size; i++) {
        wf_add_row(histogram, (wf_row){0});
        wf_put(histogram, WF_DATUM("lower"), wf_bin_edge(bins, i));
        wf_put(histogram, WF_DATUM("upper"), wf_bin_edge(bins, i + 1));
        wf_put(histogram, WF_TALLY("count", NULL),
               round(request->analysis->evidence.shares[i] * request->analysis->evidence.sample.windy.n));
    }
    add_ties(page, "verdict.shape_ties", &judged.shape);
    add_ties(page, "verdict.energy_ties", &judged.energy);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_fits *fits = wf_fits_for(request);
    if (fits->count == 0)
        return wf_need_fit(fits, reason);
    const wf_fit_rules *rules = &request->settings->fitting;
    const wf_curves curves = wf_curves_of(fits);
    const char *title =
        wf_words(page, "Fits, best first by %s; measured power %s W/m²", wf_metrics[rules->rank]->label,
                 wf_number(request->analysis->evidence.summary.power_density_w_m2, WF_FITTING_DECIMALS).text);
    wf_table *table = wf_add_table(page, (wf_placing){.title = title, .focus = true}, "fits", WF_SHAPE_ROWS);
    for (size_t i = 0; i < fits->count; i++) {
        const wf_fit *fit = &fits->items[i];
        wf_add_row(table, wf_row_of_fit(fit, wf_ink_of(&curves, fit)));
        wf_put_method(table, fit->method);
        wf_put(table, WF_WHOLE("rank", NULL), fit->made ? (double)i + 1 : NAN);
        wf_put_fit(table, fit, rules);
    }
    if (request->medium == WF_MEDIUM_DATA) {
        add_verdict_data(request, page);
        return WF_OK;
    }
    wf_text *text = wf_add_text(page, (wf_placing){.title = "Verdict", .spare = true});
    wf_say_verdict(text, request);
    wf_say_grounds(text, request);
    if (request->medium == WF_MEDIUM_SCREEN)
        wf_add_histogram(request, page, (wf_placing){.spare = true}, &curves);
    return WF_OK;
}

const wf_view wf_view_fits = {
    .name = "Table",
    .about = "every method with every metric",
    .sorting_ranks = true,
    .build = build,
};
