#include "core/lab/race.h"

#include <gsl/gsl_randist.h>
#include <stdlib.h>

#include "core/base/random.h"

typedef struct errors {
    double sum, squares;
} errors;

typedef struct score {
    int made;
    errors k, c, power_density;
} score;

static void add_error(errors *sums, double estimate, double truth)
{
    const double error_pct = 100 * (estimate / truth - 1);
    sums->sum += error_pct;
    sums->squares += error_pct * error_pct;
}

static wf_aim aim_of(errors sums, int made)
{
    const double bias = made ? sums.sum / made : NAN;
    return (wf_aim){.bias_pct = bias,
                    .spread_pct =
                        made > 1 ? sqrt(fmax(0, sums.squares - made * bias * bias) / (made - 1)) : NAN};
}

static bool takes_part(const wf_race *race, size_t method)
{
    return !race->rules.skip_method[method] && wf_estimators[method]->family->is_weibull;
}

static wf_status run_trial(const wf_race *race, gsl_rng *random, double *speed_ms, score *scores,
                           wf_error *error)
{
    for (size_t i = 0; i < race->size; i++)
        speed_ms[i] = wf_recorded(race->instrument, gsl_ran_weibull(random, race->truth.c, race->truth.k));
    wf_sample sample;
    wf_evidence evidence;
    wf_status status =
        wf_sample_of_values(speed_ms, race->size, race->instrument.step_ms,
                            (wf_scaling){.calm_ms = race->calm_ms, .factor = 1}, &sample, error);
    if (status == WF_OK)
        status = wf_evidence_make(&sample, &race->rules, 1, &evidence, error);
    if (status != WF_OK)
        return status;
    const wf_model truth = {.family = &wf_family_weibull, .params.weibull = race->truth};
    for (size_t m = 0; m < WF_METHODS; m++) {
        wf_model model;
        if (!takes_part(race, m) || wf_estimate(&evidence, wf_estimators[m], NULL, &model, NULL) != WF_OK)
            continue;
        scores[m].made++;
        add_error(&scores[m].k, model.params.weibull.k, race->truth.k);
        add_error(&scores[m].c, model.params.weibull.c, race->truth.c);
        add_error(&scores[m].power_density, wf_model_power_density(&model, 1),
                  wf_model_power_density(&truth, 1));
    }
    wf_evidence_free(&evidence);
    return WF_OK;
}

static void enter(wf_standings *standings, const wf_estimator *method, const score *from)
{
    const wf_entrant entrant = {
        .method = method,
        .made = from->made,
        .k = aim_of(from->k, from->made),
        .c = aim_of(from->c, from->made),
        .power_density = aim_of(from->power_density, from->made),
        .miss_pct = from->made ? sqrt((from->k.squares + from->c.squares) / (2 * from->made)) : NAN};
    size_t at = standings->count++;
    for (; at > 0 && entrant.made && !(standings->entrants[at - 1].miss_pct <= entrant.miss_pct); at--)
        standings->entrants[at] = standings->entrants[at - 1];
    standings->entrants[at] = entrant;
}

wf_status wf_race_run(const wf_race *race, const atomic_bool *cancel, wf_standings *standings,
                      wf_error *error)
{
    score scores[WF_METHODS] = {0};
    double *speed_ms = calloc(race->size, sizeof *speed_ms);
    gsl_rng *random = wf_random_new(race->seed);
    wf_status status = speed_ms && random ? WF_OK : wf_out_of_memory(error);
    for (int trial = 0; status == WF_OK && trial < race->trials; trial++)
        status = cancel && *cancel ? wf_fail(error, WF_ERR_CANCELLED, "cancelled")
                                   : run_trial(race, random, speed_ms, scores, error);
    gsl_rng_free(random);
    free(speed_ms);
    standings->count = 0;
    for (size_t m = 0; m < WF_METHODS; m++)
        if (takes_part(race, m))
            enter(standings, wf_estimators[m], &scores[m]);
    if (status == WF_OK && standings->count == 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "none of the chosen methods fits a single Weibull");
    return status;
}
