/* Weibull: G = 1 - exp(-(v/c)^k), E[v^3] = c^3 Gamma(1 + 3/k). And a mixture of two of them. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_gamma.h>
#include <stdlib.h>

#include "core/base/machine/lanes.h"
#include "core/fit/distribution.h"
#include "core/fit/sample.h"

static double cdf_of(wf_weibull weibull, double speed_ms)
{
    return gsl_cdf_weibull_P(speed_ms, weibull.c, weibull.k);
}

static void cdfs_of(wf_weibull weibull, const double *speed_ms, size_t count, double *shares)
{
    /* Under the first, 1 - exp(-z) would lose digits that three terms of its series keep. */
    const double small = 1e-4, huge = 500;
    double z[WF_CDFS_AT_ONCE];
    for (size_t i = 0; i < count; i++)
        z[i] = speed_ms[i] / weibull.c;
    wf_log_each(z, count);
    for (size_t i = 0; i < count; i++)
        z[i] *= weibull.k;
    wf_exp_each(z, count);
    for (size_t i = 0; i < count; i++)
        shares[i] = -(z[i] < huge ? z[i] : huge);
    wf_exp_each(shares, count);
    for (size_t i = 0; i < count; i++)
        shares[i] = z[i] < small ? z[i] * (1 - z[i] / 2 * (1 - z[i] / 3)) : 1 - shares[i];
}

static double mean_cube_of(wf_weibull weibull)
{
    return wf_cube(weibull.c) * exp(gsl_sf_lngamma(1 + 3 / weibull.k));
}

/* ln g = ln k - ln v + u - e^u, with u = k (ln v - ln c) */
static double log_density(double k, double log_k, double log_c, double log_speed)
{
    const double u = k * (log_speed - log_c);
    return log_k - log_speed + u - exp(u);
}

static double weibull_cdf(const wf_params *params, double speed_ms)
{
    return cdf_of(params->weibull, speed_ms);
}

static void weibull_cdfs(const wf_params *params, const double *speed_ms, size_t count, double *shares)
{
    cdfs_of(params->weibull, speed_ms, count, shares);
}

static double weibull_log_likelihood(const wf_params *params, const wf_speeds *speeds)
{
    const double k = params->weibull.k, log_k = log(k), log_c = log(params->weibull.c);
    wf_nodes nodes;
    wf_node *storage;
    if (!wf_nodes_for_shape(speeds, k, &nodes, &storage))
        return NAN;
    double sum = 0;
    WF_EACH_NODE (nodes, node)
        sum += node->count * log_density(k, log_k, log_c, node->log_speed);
    free(storage);
    return sum;
}

static double weibull_mean_cube(const wf_params *params)
{
    return mean_cube_of(params->weibull);
}

static wf_weibull weibull_shape_and_scale(const wf_params *params)
{
    return params->weibull;
}

const wf_family wf_family_weibull = {
    .name = "Weibull",
    .release = 1,
    .is_weibull = true,
    .expected_by = WF_ADVICE_WEIBULL,
    .param_count = 2,
    .param_names = {"k", "c"},
    .mean_cube_formula = "c³·Γ(1 + 3/k)",
    .cdf = weibull_cdf,
    .cdfs = weibull_cdfs,
    .log_likelihood = weibull_log_likelihood,
    .mean_cube = weibull_mean_cube,
    .shape_and_scale = weibull_shape_and_scale,
    .no_mean_cube = "the shape k is too small for a finite third moment",
};

static double mixture_cdf(const wf_params *params, double speed_ms)
{
    const double weight = params->mixture.weight;
    return weight * cdf_of(params->mixture.first, speed_ms) +
           (1 - weight) * cdf_of(params->mixture.second, speed_ms);
}

static void mixture_cdfs(const wf_params *params, const double *speed_ms, size_t count, double *shares)
{
    const double weight = params->mixture.weight;
    double first[WF_CDFS_AT_ONCE];
    cdfs_of(params->mixture.first, speed_ms, count, first);
    cdfs_of(params->mixture.second, speed_ms, count, shares);
    for (size_t i = 0; i < count; i++)
        shares[i] = weight * first[i] + (1 - weight) * shares[i];
}

static double mixture_log_likelihood(const wf_params *params, const wf_speeds *speeds)
{
    const wf_weibull first = params->mixture.first, second = params->mixture.second;
    const double first_front = log(params->mixture.weight * first.k), first_log_c = log(first.c);
    const double second_front = log((1 - params->mixture.weight) * second.k), second_log_c = log(second.c);
    wf_nodes nodes;
    wf_node *storage;
    if (!wf_nodes_for_shape(speeds, fmax(first.k, second.k), &nodes, &storage))
        return NAN;
    double sum = 0;
    WF_EACH_NODE (nodes, node) {
        const double one = log_density(first.k, first_front, first_log_c, node->log_speed);
        const double other = log_density(second.k, second_front, second_log_c, node->log_speed);
        sum += node->count * (fmax(one, other) + log(1 + exp(-fabs(one - other))));
    }
    free(storage);
    return sum;
}

static double mixture_mean_cube(const wf_params *params)
{
    const double weight = params->mixture.weight;
    return weight * mean_cube_of(params->mixture.first) + (1 - weight) * mean_cube_of(params->mixture.second);
}

static wf_weibull mixture_shape_and_scale(const wf_params *params)
{
    return params->mixture.first;
}

static wf_weibull mixture_second_regime(const wf_params *params)
{
    return params->mixture.second;
}

const wf_family wf_family_mixture = {
    .name = "two Weibulls",
    .release = 1,
    .second_regime = mixture_second_regime,
    .param_count = 5,
    .param_names = {"weight", "k1", "c1", "k2", "c2"},
    .mean_cube_formula = "weight·c1³·Γ(1 + 3/k1) + (1 − weight)·c2³·Γ(1 + 3/k2)",
    .cdf = mixture_cdf,
    .cdfs = mixture_cdfs,
    .log_likelihood = mixture_log_likelihood,
    .mean_cube = mixture_mean_cube,
    .shape_and_scale = mixture_shape_and_scale,
    .no_mean_cube = "a shape is too small for a finite third moment",
};
