/* Lognormal: ln v is normal, with mean mu and deviation sigma. */
#include <gsl/gsl_cdf.h>

#include "core/fit/distribution.h"
#include "core/fit/sample.h"

static double cdf(const wf_params *params, double speed_ms)
{
    return gsl_cdf_lognormal_P(speed_ms, params->lognormal.mu, params->lognormal.sigma);
}

static double log_likelihood(const wf_params *params, const wf_speeds *speeds)
{
    const double mu = params->lognormal.mu, sigma = params->lognormal.sigma;
    double sum = -speeds->n * log(sigma * sqrt(2 * M_PI));
    WF_EACH_NODE (speeds->nodes, node)
        sum -= node->count * (node->log_speed + wf_square((node->log_speed - mu) / sigma) / 2);
    return sum;
}

static double mean_cube(const wf_params *params)
{
    return exp(3 * params->lognormal.mu + 4.5 * wf_square(params->lognormal.sigma));
}

static wf_weibull shape_and_scale(const wf_params *params)
{
    return (wf_weibull){.k = params->lognormal.sigma, .c = exp(params->lognormal.mu)};
}

const wf_family wf_family_lognormal = {
    .name = "lognormal",
    .release = 1,
    .may_be_negative = {true, false},
    .param_count = 2,
    .param_names = {"mu", "sigma"},
    .mean_cube_formula = "exp(3·mu + 4.5·sigma²)",
    .cdf = cdf,
    .log_likelihood = log_likelihood,
    .mean_cube = mean_cube,
    .shape_and_scale = shape_and_scale,
    .no_mean_cube = "the third moment is too large to compute",
};
