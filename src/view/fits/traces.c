#include "view/fits/traces.h"

enum { CURVE_POINTS = 150 };

void wf_add_bar(wf_trace *bars, const wf_bins *bins, size_t bin, double share)
{
    /* A first bin that starts under 0 keeps its full width, so that all bars look alike. */
    wf_add_extent(bars, bins->origin_ms + ((double)bin + 0.5) * bins->width_ms, 100 * share, bins->width_ms);
}

const char *wf_tail_words(wf_page *page, double top_ms)
{
    return wf_words(page, "thin tail to %s", wf_number(top_ms, 1).text);
}

wf_bins wf_end_with_data(wf_page *page, wf_plot *plot, const wf_evidence *evidence, const double *shares)
{
    const wf_bins shown = wf_bins_to_show(&evidence->bins, shares);
    if (plot && shown.size < evidence->bins.size)
        plot->beyond = wf_tail_words(page, evidence->summary.max_ms);
    return shown;
}

wf_bins wf_bins_for_all(const wf_bins *whole, double *const *shares, size_t count)
{
    wf_bins bins = *whole;
    bins.size = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t needed = shares[i] ? wf_bins_to_show(whole, shares[i]).size : 0;
        bins.size = needed > bins.size ? needed : bins.size;
    }
    return bins;
}

void wf_add_bars(wf_plot *plot, const wf_bins *bins, const double *shares)
{
    wf_trace *bars =
        wf_add_trace(plot, (wf_trace){.name = "measured", .kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    for (size_t i = 0; i < bins->size; i++)
        wf_add_bar(bars, bins, i, shares[i]);
}

void wf_add_cumulative_shares(wf_plot *plot, const wf_bins *bins, const double *shares)
{
    wf_trace *steps = wf_add_trace(
        plot, (wf_trace){.name = "measured", .kind = WF_TRACE_MARKS, .ink = wf_curve_ink(WF_CURVES - 1)});
    double below = 0;
    wf_add_point(steps, 0, 0);
    for (size_t i = 0; i < bins->size; i++) {
        below += shares[i];
        wf_add_point(steps, wf_bin_edge(bins, i + 1), fmin(100 * below, 100));
    }
}

static double curve_speed(const wf_bins *bins, int point)
{
    return wf_bin_edge(bins, bins->size) * fmax(point, 0.05) / CURVE_POINTS;
}

void wf_add_density(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name, wf_ink ink)
{
    wf_trace *curve = wf_add_trace(plot, (wf_trace){.name = name, .ink = ink, .may_leave = true});
    for (int i = 0; i <= CURVE_POINTS; i++)
        wf_add_point(curve, curve_speed(bins, i),
                     100 * bins->width_ms * wf_windy_density(model, curve_speed(bins, i)));
}

void wf_add_cumulative(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name,
                       wf_ink ink)
{
    wf_trace *curve = wf_add_trace(plot, (wf_trace){.name = name, .ink = ink});
    for (int i = 0; i <= CURVE_POINTS; i++)
        wf_add_point(curve, curve_speed(bins, i), 100 * wf_windy_cdf(model, curve_speed(bins, i)));
}

void wf_fill_misses(wf_trace *misses, const wf_bins *bins, const double *shares, const wf_model *model)
{
    for (size_t i = 0; i < bins->size; i++)
        wf_add_bar(misses, bins, i, shares[i] - wf_fitted_share(model, bins, i));
}

const char *wf_name_of_misses(wf_page *page, const wf_estimator *method)
{
    return wf_words(page, "measured − %s", method->name);
}

void wf_add_histogram(const wf_request *request, wf_page *page, wf_placing placing, const wf_curves *curves)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    const char *title = evidence->sample.calm_share > 0 ? "Share of non-calm time, by %.3g m/s"
                                                        : "Share of time, by %.3g m/s";
    if (evidence->sample.windy.n == 0) {
        placing.title = wf_words(page, title, evidence->bins.width_ms);
        wf_say(wf_add_text(page, placing), NULL,
               "Every selected record is calm, so there is no histogram to draw.");
        return;
    }
    wf_plot *plot = wf_add_binned_plot(page, placing, title, evidence->bins.width_ms,
                                       (wf_plot){.x.label = "m/s", .y.label = "%", .has_tail = true});
    const wf_bins bins = wf_end_with_data(page, plot, evidence, evidence->shares);
    wf_add_bars(plot, &bins, evidence->shares);
    const wf_contest contest = wf_contest_of_rank(request->settings->fitting.rank);
    size_t judged = 0;
    for (size_t i = 0; i < curves->count; i++) {
        wf_add_density(plot, &bins, &curves->fits[i]->model, curves->fits[i]->method->name, curves->inks[i]);
        if (curves->fits[i]->standing[contest] == WF_STANDING_NAMED)
            judged = i;
    }
    if (curves->count > 0)
        wf_fill_misses(
            wf_add_misses(plot, wf_name_of_misses(page, curves->fits[judged]->method), curves->inks[judged]),
            &bins, evidence->shares, &curves->fits[judged]->model);
}
