/* Two Weibulls by maximum likelihood. EM from fixed starts finds the hill, on a condensed copy of the
 * sample; Newton steps on the sample itself then climb to its top, where EM would crawl. */
#include <string.h>

#include "core/fit/estimators/weibull.h"

enum { GROUPS = 96, EM_ROUNDS = 12, NEWTON_STEPS = 12, LEAST_RECORDS = 100, LEAST_DISTINCT = 8 };
enum { LOGIT_WEIGHT, LOG_K1, LOG_C1, LOG_K2, LOG_C2, PARAMS };

/* Past these a regime is a spike on one recorded value, or a handful of records, and no kind of weather. */
#define MOST_REGIME_SHAPE 25.0
#define LEAST_REGIME_WEIGHT 0.005

typedef struct problem {
    wf_objective objective;
    size_t size;
    const double *log_speed, *count;
    double n;
} problem;

/* The density of each regime at one speed, without the common factor 1/v. */
typedef struct regimes {
    double u[2], power[2]; /* u = k ln(v/c), power = e^u */
    double first_share;    /* the probability that the speed belongs to the first regime */
    double log_density;
} regimes;

typedef struct unpacked {
    double k[2], log_c[2], log_front[2], weight;
} unpacked;

static unpacked unpack(const double *x)
{
    const double weight = 1 / (1 + exp(-x[LOGIT_WEIGHT]));
    return (unpacked){.k = {exp(x[LOG_K1]), exp(x[LOG_K2])},
                      .log_c = {x[LOG_C1], x[LOG_C2]},
                      .log_front = {log(weight) + x[LOG_K1], log1p(-weight) + x[LOG_K2]},
                      .weight = weight};
}

static regimes regimes_at(const unpacked *mix, double log_speed)
{
    regimes at;
    double log_part[2];
    for (size_t j = 0; j < 2; j++) {
        at.u[j] = fmin(mix->k[j] * (log_speed - mix->log_c[j]), 200);
        at.power[j] = exp(at.u[j]);
        log_part[j] = mix->log_front[j] + at.u[j] - at.power[j];
    }
    const double ratio = exp(fmax(-fabs(log_part[0] - log_part[1]), -600));
    at.first_share = (log_part[0] > log_part[1] ? 1 : ratio) / (1 + ratio);
    at.log_density = fmax(log_part[0], log_part[1]) + log(1 + ratio);
    return at;
}

static double mean_surprise(const wf_objective *self, const double *x, double *gradient)
{
    const problem *given = (const problem *)self;
    const unpacked mix = unpack(x);
    double sum = 0;
    memset(gradient, 0, PARAMS * sizeof *gradient);
    for (size_t i = 0; i < given->size; i++) {
        const regimes at = regimes_at(&mix, given->log_speed[i]);
        const double weight = given->count[i] / given->n;
        const double first = weight * at.first_share, second = weight - first;
        sum -= weight * at.log_density;
        gradient[LOGIT_WEIGHT] -= first - weight * mix.weight;
        gradient[LOG_K1] -= first * (1 + at.u[0] * (1 - at.power[0]));
        gradient[LOG_C1] -= first * mix.k[0] * (at.power[0] - 1);
        gradient[LOG_K2] -= second * (1 + at.u[1] * (1 - at.power[1]));
        gradient[LOG_C2] -= second * mix.k[1] * (at.power[1] - 1);
    }
    return sum;
}

/* The M step for one regime: a Newton step on the weighted likelihood equation for k, and the c for it. */
static void update_regime(const problem *given, const double *member, double *log_k, double *log_c)
{
    const double k = exp(*log_k);
    double members = 0, logs = 0, moment[3] = {0};
    for (size_t i = 0; i < given->size; i++) {
        const double away = given->log_speed[i] - *log_c, power = member[i] * exp(fmin(k * away, 200));
        members += member[i];
        logs += member[i] * away;
        moment[0] += power;
        moment[1] += power * away;
        moment[2] += power * away * away;
    }
    const double tilted = moment[1] / moment[0];
    const double miss = tilted - 1 / k - logs / members,
                 slope = moment[2] / moment[0] - tilted * tilted + 1 / (k * k);
    *log_c += log(moment[0] / members) / k;
    *log_k = log(fmin(fmax(k - miss / slope, k / 2), MOST_REGIME_SHAPE));
}

static void em_round(const problem *given, double *x)
{
    const unpacked mix = unpack(x);
    double member[2][GROUPS], first = 0;
    for (size_t i = 0; i < given->size; i++) {
        member[0][i] = given->count[i] * regimes_at(&mix, given->log_speed[i]).first_share;
        member[1][i] = given->count[i] - member[0][i];
        first += member[0][i];
    }
    x[LOGIT_WEIGHT] = log(first / (given->n - first));
    update_regime(given, member[0], &x[LOG_K1], &x[LOG_C1]);
    update_regime(given, member[1], &x[LOG_K2], &x[LOG_C2]);
}

/* Groups are even in the root of the speed, which keeps detail among the low speeds, where ln v moves fast.
 */
static size_t condense(const wf_speeds *speeds, double log_speed[GROUPS], double count[GROUPS])
{
    const double low = sqrt(speeds->speed_ms[0]), span = sqrt(speeds->speed_ms[speeds->size - 1]) - low;
    size_t size = 0;
    for (size_t i = 0, last_group = GROUPS; i < speeds->size; i++) {
        const size_t group =
            speeds->size <= GROUPS ? i : (size_t)((sqrt(speeds->speed_ms[i]) - low) / span * (GROUPS - 1));
        size += group != last_group;
        last_group = group;
        count[size - 1] += speeds->count[i];
        log_speed[size - 1] +=
            (speeds->log_speed[i] - log_speed[size - 1]) * speeds->count[i] / count[size - 1];
    }
    return size;
}

static bool has_two_regimes(const double *x)
{
    return 1 / (1 + exp(fabs(x[LOGIT_WEIGHT]))) > LEAST_REGIME_WEIGHT;
}

static bool is_weather(const double *x)
{
    return exp(fmax(x[LOG_K1], x[LOG_K2])) < MOST_REGIME_SHAPE && has_two_regimes(x);
}

/* Where one Weibull fits, the top is a flat ridge; the climb must not slide along it until a regime is gone.
 */
static double surprise_of_two(const wf_objective *self, const double *x, double *gradient)
{
    return has_two_regimes(x) ? mean_surprise(self, x, gradient) : INFINITY;
}

/* Each start gives the slowest part of the records to the first regime, and the rest to the second. */
static bool best_start(const wf_speeds *speeds, const problem *condensed, double *best)
{
    static const double first_weights[] = {0.15, 0.5, 0.85};
    double least = INFINITY;
    for (size_t s = 0; s < WF_COUNT(first_weights); s++) {
        const double weight = first_weights[s];
        double x[PARAMS] = {[LOGIT_WEIGHT] = log(weight / (1 - weight)),
                            [LOG_K1] = log(2.5),
                            [LOG_C1] = log(wf_speeds_quantile(speeds, 0.63 * weight)),
                            [LOG_K2] = log(3),
                            [LOG_C2] = log(wf_speeds_quantile(speeds, weight + 0.63 * (1 - weight)))};
        for (int round = 0; round < EM_ROUNDS; round++)
            em_round(condensed, x);
        const double surprise = is_weather(x) ? wf_descend(&condensed->objective, x, 80) : NAN;
        if (surprise < least && is_weather(x)) {
            least = surprise;
            memcpy(best, x, sizeof x);
        }
    }
    return isfinite(least);
}

static wf_status two_regimes(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const wf_speeds *speeds = in->speeds;
    if (speeds->n < LEAST_RECORDS || speeds->size < LEAST_DISTINCT)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "five parameters need at least %d records and %d distinct speeds", LEAST_RECORDS,
                       LEAST_DISTINCT);
    double log_speed[GROUPS] = {0}, count[GROUPS] = {0}, x[PARAMS];
    const problem condensed = {.objective = {.size = PARAMS, .evaluate = mean_surprise},
                               .size = condense(speeds, log_speed, count),
                               .log_speed = log_speed,
                               .count = count,
                               .n = speeds->n};
    const problem whole = {.objective = {.size = PARAMS, .evaluate = surprise_of_two},
                           .size = speeds->size,
                           .log_speed = speeds->log_speed,
                           .count = speeds->count,
                           .n = speeds->n};

    const bool found = best_start(speeds, &condensed, x);
    if (found)
        wf_refine(&whole.objective, &condensed.objective, x, NEWTON_STEPS);
    if (!found || !is_weather(x))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "no second regime is found: it shrinks to a few records or to one recorded speed");
    const unpacked mix = unpack(x);
    const size_t slow = mix.log_c[0] > mix.log_c[1];
    model->params.mixture.weight = slow ? 1 - mix.weight : mix.weight;
    model->params.mixture.first = (wf_weibull){.k = mix.k[slow], .c = exp(mix.log_c[slow])};
    model->params.mixture.second = (wf_weibull){.k = mix.k[!slow], .c = exp(mix.log_c[!slow])};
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
