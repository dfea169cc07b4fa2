/* Gamma: g = rate^shape v^(shape - 1) exp(-rate v) / Gamma(shape). */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_gamma.h>

#include "core/fit/distribution.h"
#include "core/fit/sample.h"

static double cdf(const wf_params *params, double speed_ms)
{
    return gsl_cdf_gamma_P(speed_ms, params->gamma.shape, 1 / params->gamma.rate);
}

static double log_likelihood(const wf_params *params, const wf_speeds *speeds)
{
    const double shape = params->gamma.shape, rate = params->gamma.rate;
    return speeds->n * (shape * log(rate) - gsl_sf_lngamma(shape) + (shape - 1) * wf_mean_log(speeds) -
                        rate * speeds->mean_ms);
}

static double mean_cube(const wf_params *params)
{
    const double shape = params->gamma.shape;
    return shape * (shape + 1) * (shape + 2) / wf_cube(params->gamma.rate);
}

static wf_weibull shape_and_scale(const wf_params *params)
{
    return (wf_weibull){.k = params->gamma.shape, .c = 1 / params->gamma.rate};
}

const wf_family wf_family_gamma = {
    .name = "gamma",
    .release = 1,
    .expected_by = WF_ADVICE_HEAVY_TAIL,
    .param_count = 2,
    .param_names = {"shape", "rate"},
    .mean_cube_formula = "shape·(shape + 1)·(shape + 2)/rate³",
    .cdf = cdf,
    .log_likelihood = log_likelihood,
    .mean_cube = mean_cube,
    .shape_and_scale = shape_and_scale,
    .no_mean_cube = "the third moment is too large to compute",
};
