/* What a method, metric or figure means, its formula, and the working with the selection's own numbers. */
#include <string.h>

#include "view/explain/topics.h"
#include "view/parts.h"

wf_topic wf_topic_at(size_t index)
{
    const wf_figure *const lists[] = {wf_sample_figures, wf_fit_figures,      wf_site_figures,
                                      wf_break_figures,  wf_estimate_figures, wf_budget_figures,
                                      wf_versus_figures};
    for (size_t l = 0; l < WF_COUNT(lists); l++)
        for (const wf_figure *figure = lists[l]; figure->id; figure++)
            if (index-- == 0)
                return (wf_topic){.id = figure->id,
                                  .name = figure->title,
                                  .title = figure->title,
                                  .meaning = figure->meaning,
                                  .formula = figure->formula,
                                  .figure = figure};
    for (size_t c = 0; wf_check_at(c); c++)
        if (index-- == 0)
            return (wf_topic){.id = wf_check_at(c)->id,
                              .name = wf_check_at(c)->title,
                              .title = wf_check_at(c)->title,
                              .meaning = wf_check_at(c)->meaning,
                              .formula = wf_check_at(c)->rule,
                              .check = wf_check_at(c)};
    if (index < WF_METHODS) {
        const wf_estimator *method = wf_estimators[index];
        return (wf_topic){.id = method->id,
                          .name = method->name,
                          .title = method->title,
                          .meaning = method->meaning,
                          .formula = method->formula,
                          .method = method};
    }
    if (index - WF_METHODS >= WF_METRICS)
        return (wf_topic){0};
    const wf_metric_info *metric = wf_metrics[index - WF_METHODS];
    return (wf_topic){.id = metric->id,
                      .name = metric->label,
                      .title = metric->title,
                      .meaning = metric->meaning,
                      .formula = metric->formula,
                      .metric = metric};
}

size_t wf_topic_index(const char *text)
{
    const size_t length = strcspn(text, ":");
    size_t index = 0;
    for (const char *id;
         (id = wf_topic_at(index).id) && !(strlen(id) == length && strncmp(id, text, length) == 0);)
        index++;
    return index;
}

static void add_bins(const wf_comparison *comparison, bool power, wf_page *page)
{
    const wf_paired *pairs = power ? &comparison->power : &comparison->shares;
    wf_table *table = wf_add_table(page, (wf_placing){.title = "The bins"}, NULL, WF_SHAPE_ROWS);
    for (size_t i = 0; i < pairs->size && i < 200; i++) {
        const double miss = pairs->fitted[i] - pairs->measured[i];
        wf_add_row(table, (wf_row){0});
        wf_put(table, WF_FIELD(NULL, "m/s", NULL, 2), power ? (double)i : wf_bin_centre(comparison->bins, i));
        wf_put(table, WF_FIELD(NULL, power ? "O" : "y", NULL, power ? 4 : 5), pairs->measured[i]);
        wf_put(table, WF_FIELD(NULL, power ? "P" : "x", NULL, power ? 4 : 5), pairs->fitted[i]);
        wf_put(table, WF_FIELD(NULL, "miss", NULL, power ? 4 : 5, .style = WF_STYLE_SIGNED), miss);
        wf_put(table, WF_FIELD(NULL, "miss²", NULL, power ? 4 : 8), miss * miss);
    }
}

/* The fit of the method that --explain names after a colon, else the first in the ranking. */
static wf_fit fit_in_question(const wf_request *request)
{
    const char *colon = strchr(request->settings->output.explain, ':');
    const size_t named = colon ? wf_estimator_index(colon + 1) : WF_METHODS;
    const wf_fits *fits = named < WF_METHODS ? NULL : wf_fits_for(request);
    return fits && fits->count
               ? fits->items[0]
               : wf_fit_method(&request->analysis->evidence, wf_estimators[named % WF_METHODS]);
}

static void work_metric(const wf_request *request, const wf_topic *topic, const wf_fit *fit,
                        wf_working *working, wf_comparison *comparison)
{
    if (!fit->made || !wf_compare(&request->analysis->evidence, fit, comparison)) {
        wf_step(working, "%s has no fit: %s.", fit->method->name, fit->reason);
        return;
    }
    wf_step(working, "For %s:", fit->method->name);
    comparison->working = working;
    topic->metric->measure(comparison);
    if (fit->aliased && topic->metric->pairing == WF_PAIRING_POWER)
        wf_step(
            working,
            "* Speeds in steps of %.3g m/s alias against these bins. That alone gives an RRMSE of %.1f %%.",
            request->analysis->evidence.sample.step_ms, request->analysis->evidence.aliasing_pct);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_topic topic = wf_topic_at(wf_topic_index(request->settings->output.explain));
    if (!topic.id)
        return wf_fail(reason, WF_ERR_NO_RESULT, "name a method, metric or figure to explain (--explain)");
    wf_working working = {{0}};
    wf_comparison comparison = {0};
    wf_fit fit = {0};
    wf_model model;
    if (!request->analysis || !request->analysis->evidence.shares) {
        wf_copy(working.text, sizeof working.text, "There are no records to work with.");
    } else if (topic.check) {
        wf_work_check(request->analysis, topic.check, &working);
    } else if (topic.method) {
        if (wf_estimate(&request->analysis->evidence, topic.method, &working, &model, reason) != WF_OK)
            wf_append(working.text, sizeof working.text, "No fit: %s.", reason->message);
    } else {
        fit = fit_in_question(request);
        if (topic.metric)
            work_metric(request, &topic, &fit, &working, &comparison);
        else if (topic.figure)
            topic.figure->work(request->analysis, fit.made ? &fit : NULL, &working);
    }
    wf_say(wf_add_text(page, (wf_placing){.title = topic.title}), NULL, "%s", topic.meaning);
    wf_add_paragraph(wf_add_text(page, (wf_placing){.title = "Formula"}),
                     (wf_paragraph){.text = topic.formula, .ink = WF_INK_STRONG, .exact = true});
    wf_add_paragraph(wf_add_text(page, (wf_placing){.title = "With these numbers"}),
                     (wf_paragraph){.text = working.text, .exact = true});
    if (comparison.model && topic.metric && topic.metric->pairing != WF_PAIRING_NONE)
        add_bins(&comparison, topic.metric->pairing == WF_PAIRING_POWER, page);
    wf_comparison_free(&comparison);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "explain", WF_SHAPE_RECORD);
    wf_put_text(data, WF_DATUM("topic"), topic.id);
    wf_put_text(data, WF_DATUM("meaning"), topic.meaning);
    wf_put_text(data, WF_DATUM("formula"), topic.formula);
    wf_put_text(data, WF_DATUM("working"), working.text);
    return WF_OK;
}

const wf_view wf_view_explain = {.name = "Explain",
                                 .about = "the meaning, the formula and the working",
                                 .needs_no_selection = true,
                                 .station_optional = true,
                                 .needs_option = true,
                                 .build = build};
