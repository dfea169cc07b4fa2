/* The value of --budget: CAUSE=PCT items, joined by commas. */
#include "analysis/options/options.h"

#include "core/base/parse.h"

#define MOST_PCT 100.0

static wf_status refuse(const char *text, wf_error *error)
{
    char ids[WF_NAME_SIZE] = "";
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        wf_append(ids, sizeof ids, "%s%s", cause ? ", " : "", wf_cause_id(cause));
    return wf_fail(error, WF_ERR_ARGUMENT,
                   "'%s' is not CAUSE=PCT, with 0 to %g per cent of the energy and one of %s", text, MOST_PCT,
                   ids);
}

static wf_status parse_budget(const wf_option *option, const char *text, wf_settings *settings,
                              wf_error *error)
{
    (void)option;
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        settings->budget_pct[cause] = NAN;
    while (*text) {
        const char *rest = text;
        wf_cause cause = 0;
        while (cause < WF_CAUSES && !wf_take_word(&rest, wf_cause_id(cause)))
            cause++;
        double pct;
        if (cause == WF_CAUSES || !wf_take_word(&rest, "=") || !wf_take_number(&rest, &pct) || pct < 0 ||
            pct > MOST_PCT)
            return refuse(text, error);
        wf_take_word(&rest, "%");
        if (*rest && !wf_take_word(&rest, ","))
            return refuse(text, error);
        settings->budget_pct[cause] = pct;
        text = rest;
    }
    return WF_OK;
}

static void format_budget(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    (void)option;
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        if (!isnan(settings->budget_pct[cause]))
            wf_append(out, size, "%s%s=%.15g", *out ? "," : "", wf_cause_id(cause),
                      settings->budget_pct[cause]);
}

const wf_option_kind wf_kind_budget = {.parse = parse_budget, .format = format_budget};
