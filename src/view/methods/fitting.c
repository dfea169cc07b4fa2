/* The estimators, the metrics and the verdict. */
#include "analysis/results/fit/verdict.h"
#include "view/methods/account.h"

/* How a method or a metric is named within a sentence, and whose it is. One that has no entry here goes by
 * its title. */
typedef struct mention {
    const char *words;
    wf_work_id work;
} mention;

static const mention methods[WF_METHODS] = {
    [WF_METHOD_AT_weibull_mml] = {.work = WF_WORK_SEGURO},
    [WF_METHOD_AT_weibull_emj] = {.work = WF_WORK_JUSTUS},
    [WF_METHOD_AT_weibull_eml] = {.work = WF_WORK_LYSEN},
    [WF_METHOD_AT_weibull_epf] = {.work = WF_WORK_AKDAG},
    [WF_METHOD_AT_weibull_pdm] = {.work = WF_WORK_YANCACHAJLLA},
    [WF_METHOD_AT_weibull_lmom] = {.work = WF_WORK_HOSKING},
    [WF_METHOD_AT_weibull_wasp] = {.work = WF_WORK_TROEN},
    [WF_METHOD_AT_weibull_mix] = {"a mixture of two Weibulls by the EM algorithm", WF_WORK_DEMPSTER},
    [WF_METHOD_AT_rayleigh] = {.words = "Rayleigh from the mean"},
    [WF_METHOD_AT_gamma_mm] = {.words = "gamma by moments"},
    [WF_METHOD_AT_gamma_ml] = {.words = "gamma by maximum likelihood"},
    [WF_METHOD_AT_loglogistic_mm] = {"log-logistic from the mean and the median", WF_WORK_SERRANO},
    [WF_METHOD_AT_loglogistic_ml] = {.words = "log-logistic by maximum likelihood"},
    [WF_METHOD_AT_lognormal_ml] = {.words = "lognormal by maximum likelihood"},
};

static const mention metrics[WF_METRICS] = {
    [WF_METRIC_AT_rmse] = {.words = "the root mean square error"},
    [WF_METRIC_AT_r2] = {.words = "the coefficient of determination"},
    [WF_METRIC_AT_r] = {.words = "the correlation"},
    [WF_METRIC_AT_chi2_reduced] = {.words = "the reduced chi-square"},
    [WF_METRIC_AT_chi2_pearson] = {.words = "Pearson's chi-square"},
    [WF_METRIC_AT_ks] = {.words = "the Kolmogorov-Smirnov distance"},
    [WF_METRIC_AT_aic] = {"Akaike's information criterion", WF_WORK_AKAIKE},
    [WF_METRIC_AT_mape] = {.words = "the mean absolute percentage error"},
    [WF_METRIC_AT_mabe] = {.words = "the mean absolute bias error"},
    [WF_METRIC_AT_power_rmse] = {.words = "the root mean square error"},
    [WF_METRIC_AT_rrmse] = {.words = "the relative root mean square error"},
    [WF_METRIC_AT_power_r] = {.words = "the correlation"},
    [WF_METRIC_AT_ia] = {"the index of agreement in its absolute form", WF_WORK_LEGATES},
    [WF_METRIC_AT_power_error] = {.words = "the error of the total"},
};

static const char *method_words(const wf_estimator *method)
{
    const char *words = methods[wf_estimator_index(method->id)].words;
    return words ? words : method->title;
}

static const char *cited_method(wf_account *account, size_t method)
{
    const char *words = method_words(wf_estimators[method]);
    return methods[method].work
               ? wf_words(account->page, "%s (%s)", words, wf_cite(account, methods[method].work))
               : words;
}

static const char *metrics_of(wf_account *account, bool of_shape)
{
    const char *list = NULL;
    for (size_t m = 0; m < WF_METRICS; m++) {
        if (wf_metrics[m]->judges_shape != of_shape)
            continue;
        const char *words = metrics[m].words ? metrics[m].words : wf_metrics[m]->title,
                   *label = wf_metrics[m]->label;
        list = wf_list_with(account, list, ", ",
                            metrics[m].work ? wf_words(account->page, "%s (%s; %s)", words, label,
                                                       wf_cite(account, metrics[m].work))
                                            : wf_words(account->page, "%s (%s)", words, label));
    }
    return list;
}

static void state_calm_rule(wf_account *account, const wf_fits *fits)
{
    const wf_evidence *evidence = &account->analysis->evidence;
    const char *with_calms = NULL;
    bool censored = false, separate = false;
    for (const wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        if (fit->made && evidence->rules.calms == WF_CALMS_INCLUDE && fit->method->takes_calms)
            with_calms = wf_list_with(account, with_calms, ", ", fit->method->name);
        else if (fit->made && fit->method == &wf_weibull_iml)
            censored = true;
        else if (fit->made)
            separate = true;
    if (!(evidence->sample.calm_share > 0))
        return;
    if (with_calms)
        wf_state(account, "The calms were fitted along with the other speeds in these: %s.", with_calms);
    if (censored)
        wf_state(account, "Interval maximum likelihood takes the calms as speeds too low to be measured.");
    if (separate && (with_calms || censored))
        wf_state(account, "Every other fit is of the non-calm speeds, with the calms as a separate share.");
    else if (separate)
        wf_state(account, "Each fit is of the non-calm speeds, with the calms as a separate share.");
}

/* Returns how many were made. */
static size_t state_methods(wf_account *account, const wf_fits *fits)
{
    const char *made = NULL, *failed = NULL;
    size_t count = 0;
    for (size_t m = 0; m < WF_METHODS; m++) {
        const wf_fit *fit = wf_fit_by(fits, wf_estimators[m]);
        if (fit && fit->made) {
            made = wf_list_with(account, made, "; ", cited_method(account, m));
            count++;
        } else if (fit) {
            failed = wf_list_with(account, failed, "; ", method_words(fit->method));
        }
    }
    if (count == 0 && fits->count > 0)
        wf_state(account, "No distribution could be fitted: %s.", fits->items[0].reason);
    else if (count == 0)
        wf_state(account, "No distribution was fitted.");
    else if (count == 1)
        wf_state(account, "One distribution was fitted: %s.", made);
    else
        wf_state(account, "These %zu fits were made: %s.", count, made);
    if (count > 0 && failed)
        wf_state(account, "The following gave no fit: %s.", failed);
    return count;
}

static void state_metrics(wf_account *account, const wf_fits *fits)
{
    const wf_evidence *evidence = &account->analysis->evidence;
    wf_state(account, "The histogram's bins are %.3g m/s wide.", evidence->bins.width_ms);
    wf_state(account, "These measured the fit to the non-calm speeds: %s.", metrics_of(account, true));
    wf_state(account, "These measured the fit to the power density, in bins of 1 m/s (%s): %s.",
             wf_cite(account, WF_WORK_GALARZA), metrics_of(account, false));
    for (size_t i = 0; i < fits->count; i++)
        if (fits->items[i].aliased) {
            wf_state(account, "The step of the recorded speeds distorts the measures in those 1 m/s bins.");
            break;
        }
    wf_state(account, "A fit's grade goes by the worst of its misses in the cumulative shares of time and of "
                      "power, and in the total power.");
}

static void state_verdict(wf_account *account, size_t count)
{
    const wf_verdict verdict = wf_analysis_verdict(account->analysis);
    if (count > 1 && verdict.shape.named) {
        wf_state(account, "The fits were ranked by %s.",
                 wf_metrics[account->analysis->settings.fitting.rank]->label);
        wf_state(account,
                 "For the shape, they were compared by their deviance, with a chi-square test for more "
                 "parameters and a test for non-nested models (%s).",
                 wf_cite(account, WF_WORK_VUONG));
        wf_state(account,
                 "Since records depend on those before them, the tests count them as %s independent ones.",
                 wf_count(verdict.effective_records).text);
        wf_state(account, "The simplest fit that no other beats was named: %s.",
                 method_words(verdict.shape.named->method));
    }
    if (!verdict.energy.named)
        wf_state(account,
                 "No fit was named for the energy, as none has both the right total power and a grade "
                 "better than poor.");
    else if (count > 1)
        wf_state(
            account,
            "For the energy, the fits with the right total power and a grade better than poor took part, "
            "and the simplest within one standard error of the best was named: %s.",
            method_words(verdict.energy.named->method));
}

void wf_account_for_fits(wf_account *account)
{
    const wf_fits *fits = wf_analysis_fits(account->analysis);
    const size_t count = state_methods(account, fits);
    if (count == 0)
        return;
    state_calm_rule(account, fits);
    wf_end_paragraph(account);
    state_metrics(account, fits);
    state_verdict(account, count);
}
