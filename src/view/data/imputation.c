/* The figures before and after the gaps are filled. */
#include "analysis/results/time/imputation.h"
#include "core/time/impute.h"
#include "view/energy/quantities.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    /* Opening this view on the screen asks for it. A report needs --impute, or the name of the section. */
    if (isnan(request->settings->impute) && request->medium != WF_MEDIUM_SCREEN && !request->named)
        return wf_fail(reason, WF_ERR_NO_RESULT, "gaps are filled only on request (--impute)");
    const wf_imputation *imputation = wf_analysis_imputation(request->analysis, reason);
    if (!imputation)
        return WF_ERR_NO_RESULT;
    const wf_pooled *pooled = &imputation->pooled;
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "imputation", WF_SHAPE_RECORD);
    wf_put(data, WF_TALLY("completions", NULL), imputation->completions);
    wf_put(data, WF_TALLY("measured", NULL), (double)pooled->measured);
    wf_put(data, WF_TALLY("filled", NULL), (double)pooled->filled);
    const char *title = wf_words(page,
                                 wf_plural("%s measured records, and %s filled in %d time",
                                           "%s measured records, and %s filled in %d times over",
                                           (size_t)imputation->completions),
                                 wf_count((double)pooled->measured).text,
                                 wf_count((double)pooled->filled).text, imputation->completions);
    wf_table *table = wf_add_table(page, (wf_placing){.title = title}, NULL, WF_SHAPE_ROWS);
    for (wf_resampled q = 0; q < WF_RESAMPLED_COUNT; q++) {
        const char *key = wf_quantity_field(q).key;
        wf_start_quantity_row(table, page, q);
        wf_put_quantity(table, q, "measured", pooled->before[q]);
        wf_put_quantity(table, q, "filled", pooled->after[q].estimate);
        wf_put(table, WF_FIELD(NULL, "change %", NULL, 2, .style = WF_STYLE_SIGNED),
               imputation->change_pct[q]);
        wf_put_quantity(table, q, "95 % from", pooled->after[q].low);
        wf_put_quantity(table, q, "to", pooled->after[q].high);
        wf_put(data, WF_DATUM(wf_words(page, "before.%s", key)), pooled->before[q]);
        wf_put(data, WF_DATUM(wf_words(page, "after.%s", key)), pooled->after[q].estimate);
        wf_put(data, WF_DATUM(wf_words(page, "low.%s", key)), pooled->after[q].low);
        wf_put(data, WF_DATUM(wf_words(page, "high.%s", key)), pooled->after[q].high);
    }
    wf_text *text = wf_add_text(page, (wf_placing){.title = "How"});
    wf_say(text, NULL,
           "A short gap borrows speeds from records with a like hour, season and neighbours, and a long one "
           "whole weeks of its season. Gaps of over %d "
           "days stay open. No other figure in windfit uses the speeds filled here.",
           WF_LONGEST_FILLED_DAYS);
    return WF_OK;
}

const wf_view wf_view_imputation = {.name = "Gaps filled",
                                    .about = "the figures before and after multiple imputation",
                                    .topic = "imputation",
                                    .needs_option = true,
                                    .build = build};
