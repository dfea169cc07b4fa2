/* Descriptive statistics, and the family that a rule of thumb expects from them. */
#include "analysis/results/fit/verdict.h"
#include "analysis/results/records/coverage.h"
#include "view/fits/traces.h"

static void add_statistics(const wf_analysis *analysis, wf_page *page)
{
    const wf_summary *summary = &analysis->evidence.summary;
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = wf_words(page, "At %g m, calms included", analysis->hub_m)},
                     "summary", WF_SHAPE_RECORD);
    wf_add_row(table,
               (wf_row){.reason = isnan(summary->kurtosis) ? "there are too few distinct speeds" : NULL});
    wf_put(table, WF_TALLY("n", analysis->station->source.climate ? "pseudo-records" : "records"),
           summary->n);
    wf_put_main_statistics(table, summary);
    wf_put_other_statistics(table, summary, analysis->settings.fitting.exceed_ms);
    wf_put(table, WF_DATUM("exceed_ms"), analysis->settings.fitting.exceed_ms);
}

static void add_conditions(const wf_request *request, wf_page *page)
{
    wf_analysis *analysis = request->analysis;
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = "Conditions", .beside = true}, "summary", WF_SHAPE_RECORD);
    wf_add_row(table,
               (wf_row){.reason = analysis->series->step_s > 0 ? NULL : "the records have no time step"});
    wf_put(table, WF_SHARE("coverage", "span filled", "coverage"), wf_analysis_coverage(analysis));
    wf_put(table, WF_FIELD("rho", "air density", "kg/m³", 3, .topic = "rho"), analysis->air.rho_kg_m3);
    wf_put_text(table, WF_WORDS("rho_source", "  from"), analysis->air.origin);
    wf_put(table,
           WF_FIELD("height_m", analysis->station->atlas ? "climate at" : "measured at",
                    analysis->profile.height_assumed ? "m, assumed" : "m", 1),
           analysis->profile.height_m);
    wf_put(table, WF_FLAG("height_assumed"), analysis->profile.height_assumed);
    wf_put(table, WF_FIELD("hub_height_m", "hub height", "m", 1, .topic = "hub"), analysis->hub_m);
    char law[64] = "none needed";
    if (analysis->hub_m != analysis->profile.height_m)
        wf_profile_text(&analysis->profile, law, sizeof law);
    wf_put_text(table, WF_WORDS("height_law", "  law"), law);
    wf_put(table, WF_FIELD("height_factor", "  factor", NULL, 4, .topic = "hub"), analysis->scaling.factor);
    wf_put(table, WF_SPEED("calm_ms", "calm up to", "calms"), analysis->scaling.calm_ms);
    wf_put(table, WF_FIELD("bin_ms", "bin width", "m/s", 3, .topic = "bins"),
           analysis->evidence.bins.width_ms);
}

static void add_advice(const wf_request *request, wf_page *page)
{
    const wf_summary *summary = &request->analysis->evidence.summary;
    const wf_rule_check check = wf_analysis_rule_check(request->analysis);
    const wf_advice advice = check.advice;
    const char *expected = advice == WF_ADVICE_NONE      ? NULL
                           : advice == WF_ADVICE_WEIBULL ? "Weibull or Rayleigh"
                                                         : "log-logistic or gamma";
    const wf_fit *chosen = check.chosen;
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "advice", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = !expected ? "the rule does not cover this skewness and kurtosis"
                                        : !chosen ? "no fit can be made"
                                                  : NULL});
    wf_put_text(data, WF_DATUM("expected"), expected);
    wf_put_text(data, WF_DATUM("chosen"), chosen ? chosen->method->id : NULL);
    wf_put(data, WF_FLAG("agree"), expected && chosen ? check.agrees : NAN);
    wf_put(data, WF_FIELD("tied", NULL, NULL, 0, .style = WF_STYLE_FLAG, .appended = WF_NEW_COLUMN),
           expected && chosen ? (double)(check.expected_tie != NULL) : NAN);
    wf_text *text = wf_add_text(
        page,
        (wf_placing){.title = "The family to expect, by the rule of thumb of Serrano-Rico et al. (2021)"});
    if (expected)
        wf_say(text, "The rule",
               advice == WF_ADVICE_WEIBULL
                   ? "Skewness %.2f is not well above excess kurtosis %.2f: expect %s."
                   : "Skewness %.2f is well above excess kurtosis %.2f: expect %s.",
               summary->skewness, summary->kurtosis, expected);
    else
        wf_say(text, "The rule", "says nothing for this skewness and kurtosis.");
    if (!chosen)
        return;
    const char *name = chosen->method->name;
    if (!expected)
        wf_say(text, "The data", "Of the single distributions, %s is preferred.", name);
    else if (check.agrees)
        wf_say(text, "The data", "Of the single distributions, %s is preferred, as expected.", name);
    else if (check.expected_tie)
        wf_say(text, "The data", "%s ties with %s, so the rule is not tested.", name,
               check.expected_tie->method->name);
    else
        wf_say(text, "The data", "Of the single distributions, %s is preferred, against the rule.", name);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    add_statistics(request->analysis, page);
    add_conditions(request, page);
    add_advice(request, page);
    if (request->medium == WF_MEDIUM_SCREEN)
        wf_add_histogram(request, page, (wf_placing){.spare = true}, &(wf_curves){0});
    return WF_OK;
}

const wf_view wf_view_statistics = {
    .name = "Statistics",
    .about = "mean, spread, skewness, air density, and a rule of thumb",
    .topic = "mean",
    .build = build,
};
