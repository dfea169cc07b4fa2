#include "analysis/lab.h"

/* A common shape inland. It is not 2, which Rayleigh assumes and so would win with, whatever the samples. */
#define RACE_K 1.8

wf_weibull wf_hand_weibull(const wf_settings *settings, double mean_ms)
{
    return (wf_weibull){.k = wf_or(settings->lab.hand_k, 1.5),
                        .c = wf_or(settings->lab.hand_c_ms, fmax(round(2 * mean_ms) / 2, 0.5))};
}

wf_status wf_hand_fit(const wf_analysis *analysis, const wf_settings *settings, wf_fit *fit, wf_error *reason)
{
    static const wf_estimator by_hand = {.id = "hand", .name = "Your fit", .family = &wf_family_weibull};
    const wf_evidence *evidence = &analysis->evidence;
    if (evidence->sample.windy.n == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "every selected record is calm");
    const wf_model model = {.family = &wf_family_weibull,
                            .params.weibull = wf_hand_weibull(settings, evidence->summary.mean_ms),
                            .calm_share = evidence->sample.calm_share};
    *fit = wf_fit_of_model(evidence, &by_hand, &model);
    return fit->made ? WF_OK : wf_out_of_memory(reason);
}

wf_rivals wf_rivals_of(wf_analysis *analysis, const wf_fit *hand_fit)
{
    const wf_fits *fits = wf_analysis_fits(analysis);
    const wf_metric rank = analysis->settings.fitting.rank;
    wf_rivals rivals = {0};
    for (const wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        if (fit->made && fit->model.family->is_weibull) {
            rivals.fits[rivals.count++] = fit;
            rivals.beaten +=
                wf_metric_badness(rank, hand_fit->metric[rank]) < wf_metric_badness(rank, fit->metric[rank]);
        }
    return rivals;
}

static wf_race race_of(const wf_settings *settings)
{
    const wf_lab_settings *lab = &settings->lab;
    return (wf_race){.truth = {.k = wf_or(lab->k, RACE_K), .c = wf_or(lab->c_ms, 6)},
                     .instrument = {.step_ms = lab->round_ms, .threshold_ms = wf_or(lab->threshold_ms, 0)},
                     .size = (size_t)wf_or(lab->size, 1000),
                     .trials = (int)lab->trials,
                     .seed = (unsigned long)settings->seed,
                     .rules = settings->fitting,
                     .calm_ms = settings->selection.calm_ms};
}

wf_status wf_lab_race(const wf_settings *settings, const atomic_bool *cancel, wf_race *race,
                      wf_standings *standings, wf_error *reason)
{
    *race = race_of(settings);
    return wf_race_run(race, cancel, standings, reason);
}
