/* Two Weibulls by maximum likelihood. EM from fixed starts finds the hill, on a condensed copy of the
 * sample; Newton steps on the sample itself then climb to its top, where EM would crawl. */
#include <stdlib.h>
#include <string.h>

#include "core/fit/estimators/regimes.h"
#include "core/fit/estimators/weibull.h"

enum {
    GROUPS = 96,
    EM_ROUNDS = 4,
    START_STEPS = 40,
    LAST_STEPS = 40,
    ENOUGH_TO_PLACE = 64,
    LEAST_RECORDS = 100,
    LEAST_DISTINCT = 8
};

/* Past these a regime is a spike on one recorded value, or a handful of records, and no kind of weather. */
#define MOST_REGIME_SHAPE 25.0
#define LEAST_REGIME_WEIGHT 0.005

/* A start is climbed until a step promises less than the first, in log-likelihood a record, and the best of
 * them until the second. */
#define ROUGH_GAIN 1e-8
#define FINE_GAIN 1e-16

typedef struct problem {
    wf_curved_objective objective;
    wf_nodes nodes;
    double n;
    bool keeps_both; /* a point at which a regime is gone is walled off */
} problem;

static bool has_two_regimes(const double *x)
{
    return 1 / (1 + exp(fabs(x[WF_LOGIT_WEIGHT]))) > LEAST_REGIME_WEIGHT;
}

static void mean_surprise(const wf_curved_objective *self, wf_curved_point *at)
{
    const problem *given = (const problem *)self;
    at->value = INFINITY;
    if (!given->keeps_both || has_two_regimes(at->x))
        wf_mixture_surprise(given->nodes, given->n, at);
}

/* The M step for one regime: a Newton step on the weighted likelihood equation for k, and the c for it. */
static void update_regime(const wf_membership *own, double *log_k, double *log_c)
{
    const double k = exp(*log_k), tilted = own->moment[1] / own->moment[0];
    const double miss = tilted - 1 / k - own->logs / own->count,
                 slope = own->moment[2] / own->moment[0] - tilted * tilted + 1 / (k * k);
    *log_c += log(own->moment[0] / own->count) / k;
    *log_k = log(fmin(fmax(k - miss / slope, k / 2), MOST_REGIME_SHAPE));
}

static void em_round(const problem *given, double *x)
{
    wf_membership of[2];
    wf_share_records(given->nodes, x, of);
    x[WF_LOGIT_WEIGHT] = log(of[0].count / of[1].count);
    update_regime(&of[0], &x[WF_LOG_K1], &x[WF_LOG_C1]);
    update_regime(&of[1], &x[WF_LOG_K2], &x[WF_LOG_C2]);
}

/* Groups are even in the root of the speed, which keeps detail among the low speeds, where ln v moves fast.
 */
static wf_nodes condense(const wf_speeds *speeds, wf_node groups[GROUPS])
{
    if (speeds->size <= GROUPS)
        return speeds->nodes;
    const double low = sqrt(speeds->speed_ms[0]),
                 step = (sqrt(speeds->speed_ms[speeds->size - 1]) - low) / (GROUPS - 1);
    size_t size = 0;
    for (size_t group = 1, first = 0; group <= GROUPS; group++) {
        const size_t end = group == GROUPS ? speeds->size
                                           : wf_speeds_under(speeds->speed_ms, speeds->size,
                                                             wf_square(low + step * (double)group));
        if (end <= first)
            continue;
        /* A few evenly spaced speeds place a large group well enough for a start. */
        double count = 0, sum = 0;
        for (size_t stride = (end - first) / ENOUGH_TO_PLACE + 1, i = first + stride / 2; i < end;
             i += stride) {
            count += speeds->count[i];
            sum += speeds->count[i] * speeds->speed_ms[i];
        }
        groups[size++] = (wf_node){.speed_ms = sum / count,
                                   .log_speed = log(sum / count),
                                   .count = speeds->below[end] - speeds->below[first]};
        first = end;
    }
    return (wf_nodes){.size = size, .items = groups};
}

static bool is_weather(const double *x)
{
    return exp(fmax(x[WF_LOG_K1], x[WF_LOG_K2])) < MOST_REGIME_SHAPE && has_two_regimes(x);
}

/* A start has the first regime's weight, and for each regime its k and the share of the records under its c.
 */
typedef struct start {
    double weight, k[2], under[2];
} start;

/* Three give the slowest part of the records to the first regime and the rest to the second. The last has a
 * narrow regime amid a wide one. */
static const start starts[] = {{0.15, {2.5, 3}, {0.0945, 0.6855}},
                               {0.5, {2.5, 3}, {0.315, 0.815}},
                               {0.85, {2.5, 3}, {0.5355, 0.9445}},
                               {0.25, {5, 1.8}, {0.6, 0.63}}};

static bool best_start(const wf_speeds *speeds, const problem *condensed, double *best)
{
    double least = INFINITY;
    for (const start *from = starts; from < starts + WF_COUNT(starts); from++) {
        double x[WF_MIXTURE_PARAMS] = {[WF_LOGIT_WEIGHT] = log(from->weight / (1 - from->weight)),
                                       [WF_LOG_K1] = log(from->k[0]),
                                       [WF_LOG_C1] = log(wf_speeds_quantile(speeds, from->under[0])),
                                       [WF_LOG_K2] = log(from->k[1]),
                                       [WF_LOG_C2] = log(wf_speeds_quantile(speeds, from->under[1]))};
        for (int round = 0; round < EM_ROUNDS; round++)
            em_round(condensed, x);
        const double surprise =
            is_weather(x) ? wf_newton(&condensed->objective, x, START_STEPS, ROUGH_GAIN) : NAN;
        if (surprise < least && is_weather(x)) {
            least = surprise;
            memcpy(best, x, sizeof x);
        }
    }
    return isfinite(least);
}

/* Where one Weibull fits, the top is a flat ridge; the climb must not slide along it until a regime is gone.
 * A regime that sharpens on the way needs finer nodes, and a second climb. False without memory. */
static bool climb_to_top(const wf_speeds *speeds, double *x)
{
    problem whole = {.objective = {.size = WF_MIXTURE_PARAMS, .evaluate = mean_surprise},
                     .n = speeds->n,
                     .keeps_both = true};
    for (double served = 0; is_weather(x) && exp(fmax(x[WF_LOG_K1], x[WF_LOG_K2])) > 1.2 * served;) {
        wf_node *storage;
        served = exp(fmax(x[WF_LOG_K1], x[WF_LOG_K2]));
        if (!wf_nodes_for_shape(speeds, 3 * served, &whole.nodes, &storage))
            return false;
        wf_newton(&whole.objective, x, LAST_STEPS, FINE_GAIN);
        free(storage);
    }
    return true;
}

static wf_status two_regimes(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const wf_speeds *speeds = in->speeds;
    if (speeds->n < LEAST_RECORDS || speeds->size < LEAST_DISTINCT)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "five parameters need at least %d records and %d distinct speeds", LEAST_RECORDS,
                       LEAST_DISTINCT);
    wf_node groups[GROUPS];
    double x[WF_MIXTURE_PARAMS];
    const problem condensed = {.objective = {.size = WF_MIXTURE_PARAMS, .evaluate = mean_surprise},
                               .nodes = condense(speeds, groups),
                               .n = speeds->n};
    const bool found = best_start(speeds, &condensed, x);
    if (found && !climb_to_top(speeds, x))
        return wf_out_of_memory(reason);
    if (!found || !is_weather(x))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "no second regime is found: it shrinks to a few records or to one recorded speed");
    const wf_weibull regimes[2] = {{.k = exp(x[WF_LOG_K1]), .c = exp(x[WF_LOG_C1])},
                                   {.k = exp(x[WF_LOG_K2]), .c = exp(x[WF_LOG_C2])}};
    const size_t slow = x[WF_LOG_C1] > x[WF_LOG_C2];
    model->params.mixture.weight = 1 / (1 + exp(slow ? x[WF_LOGIT_WEIGHT] : -x[WF_LOGIT_WEIGHT]));
    model->params.mixture.first = regimes[slow];
    model->params.mixture.second = regimes[!slow];
    const wf_weibull first = model->params.mixture.first, second = model->params.mixture.second;
    const double weight = model->params.mixture.weight;
    wf_step(in->working, "The slower regime holds %.4f of the time: k1 = %.5g, c1 = %.5g m/s", weight,
            first.k, first.c);
    wf_step(in->working, "The faster regime holds the rest: k2 = %.5g, c2 = %.5g m/s", second.k, second.c);
    wf_step(in->working, "To check it, the mixture's mean: %.4f·%.5g·%.5g + %.4f·%.5g·%.5g = %.4g m/s",
            weight, first.c, tgamma(1 + 1 / first.k), 1 - weight, second.c, tgamma(1 + 1 / second.k),
            weight * first.c * tgamma(1 + 1 / first.k) + (1 - weight) * second.c * tgamma(1 + 1 / second.k));
    return WF_OK;
}

const wf_estimator wf_weibull_mix = {
    .id = "weibull-mix",
    .name = "Two Weibulls",
    .title = "A mixture of two Weibulls, by maximum likelihood",
    .meaning = "For sites with two kinds of weather, such as still nights and windy afternoons. The EM "
               "algorithm shares "
               "each record between two regimes, fits each, and repeats. With five parameters it nearly "
               "always follows "
               "the histogram best; the verdict tells whether the extra three earn their place.",
    .formula = "G = weight·Weibull(k1, c1) + (1 − weight)·Weibull(k2, c2)",
    .family = &wf_family_mixture,
    .estimate = two_regimes,
};
