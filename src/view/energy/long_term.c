/* A short record corrected against a long reference. */
#include "analysis/results/estimate/long_term.h"
#include "core/series/coverage.h"
#include "view/energy/trust.h"
#include "view/parts.h"

enum { MOST_DOTS = 3000 };

static void add_scatter(const wf_long_term *result, wf_page *page)
{
    char step[24];
    wf_step_text(result->step_s, step, sizeof step);
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = wf_words(page, "Concurrent means of %s", step)},
                                (wf_plot){.x = {.label = "reference m/s", .from_zero = true},
                                          .y = {.label = "site m/s", .from_zero = true}});
    wf_trace *line =
        wf_add_trace(plot, (wf_trace){.name = "variance ratio", .ink = wf_curve_ink(0), .may_leave = true});
    wf_trace *dots = wf_add_trace(plot, (wf_trace){.kind = WF_TRACE_DOTS, .ink = WF_INK_FAINT});
    double top_ms = 0;
    for (size_t i = 0; i < result->pair_count; i += result->pair_count / MOST_DOTS + 1) {
        wf_add_point(dots, result->reference_ms[i], result->site_ms[i]);
        top_ms = fmax(top_ms, result->reference_ms[i]);
    }
    wf_add_point(line, 0, result->intercept_ms);
    wf_add_point(line, top_ms, result->intercept_ms + result->slope * top_ms);
}

static void add_figures(const wf_analysis *analysis, const wf_correction *correction, wf_page *page)
{
    const wf_long_term *result = &correction->relation;
    const wf_weibull weibull = correction->weibull;
    wf_table *table = wf_add_table(
        page,
        (wf_placing){.title = wf_words(page, "Over %.1f years", result->reference_years), .beside = true},
        "long_term", WF_SHAPE_RECORD);
    wf_put_text(table, WF_DATUM("reference"), analysis->reference->name);
    wf_put(table, WF_SPEED("mean", "long-term mean", "long_term"), correction->mean_ms);
    wf_put(table, WF_SPEED("overlap_mean", "  in the overlap", "long_term"), result->site_mean_ms);
    wf_put(table, WF_FIELD("k", "k", NULL, 2), weibull.k);
    wf_put(table, WF_SPEED("c", "c", "weibull-ml"), weibull.c);
    wf_put(table, WF_POWER("power_density", "power density", "power_density"),
           correction->power_density_w_m2);
    wf_put(table, WF_DATUM("annual_energy_kwh"), correction->production.gross_kwh);
    wf_put(table, WF_ENERGY("net_energy_kwh", "net energy"), correction->production.net_kwh);
    wf_put(table, WF_FIELD("r2", "R²", NULL, 3, .topic = "long_term"), result->r2);
    wf_put(table, WF_FIELD("slope", "slope", NULL, 3), result->slope);
    wf_put(table, WF_SPEED("intercept", "intercept", "long_term"), result->intercept_ms);
    wf_put(table, WF_FIELD("overlap_days", "overlap", "days", 0), result->overlap_days);
    wf_put(table, WF_TALLY("pairs", NULL), (double)result->pair_count);
    wf_put(table, WF_DATUM("reference_years"), result->reference_years);
    wf_put_named(table, WF_WHOLE("best_shift_h", "best time shift"), result->best_shift_h,
                 result->step_s > 3 * WF_HOUR_S ? "not tried"
                                                : wf_words(page, "%+d h", result->best_shift_h));
}

static void add_doubts(wf_analysis *analysis, const wf_long_term *result, wf_page *page)
{
    wf_text *text =
        wf_add_text(page, (wf_placing){.title = wf_words(page, "Reference: %s", analysis->reference->name)});
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "long_term.warnings", WF_SHAPE_ROWS);
    wf_notes of_reference;
    wf_series_notes(analysis->reference, &of_reference);
    const wf_notes *both[] = {&result->doubts, &of_reference};
    for (size_t n = 0; n < WF_COUNT(both); n++)
        for (size_t i = 0; i < both[n]->count; i++) {
            const char *words = wf_words(page, "%s%s", n ? "In the reference: " : "", both[n]->items[i].text);
            wf_add_paragraph(text, (wf_paragraph){.lead = "!", .text = words, .ink = WF_INK_WARN});
            wf_add_row(data, (wf_row){0});
            wf_put_text(data, WF_DATUM("brief"), both[n]->items[i].brief);
            wf_put_text(data, WF_DATUM("text"), words);
        }
    wf_error unused;
    if (!wf_useful_correction(analysis, &unused))
        wf_say(text, NULL, "The estimate does not use this correction: %s.", unused.message);
    else if (result->doubts.count == 0)
        wf_say(text, NULL, "The overlap and the correlation are good enough to use.");
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    if (!analysis->reference && request->medium == WF_MEDIUM_SCREEN) {
        wf_say(wf_add_text(page, (wf_placing){.title = "No reference"}), NULL,
               "A long record from nearby tells whether the measured months were windier than usual. L "
               "chooses one (--reference). windfit itself fetches nothing.");
        wf_add_reference_command(analysis, (wf_placing){0}, page);
        return WF_OK;
    }
    if (!analysis->reference)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "a long-term correction needs a long record from nearby, such as a NASA POWER "
                       "download (--reference)");
    const wf_correction *correction = wf_analysis_long_term(analysis, reason);
    if (!correction)
        return WF_ERR_NO_RESULT;
    add_scatter(&correction->relation, page);
    add_figures(analysis, correction, page);
    add_doubts(analysis, &correction->relation, page);
    return WF_OK;
}

const wf_view wf_view_long_term = {.key_hint = "L choose the reference",
                                   .name = "Long term",
                                   .about = "a short record corrected against a long reference",
                                   .topic = "long_term",
                                   .needs_option = true,
                                   .build = build};
