/* Log-logistic: G = 1 / (1 + (v/alpha)^-beta). */
#include <stdlib.h>

#include "core/fit/distribution.h"
#include "core/fit/sample.h"

static double cdf(const wf_params *params, double speed_ms)
{
    return 1 / (1 + pow(speed_ms / params->loglogistic.alpha, -params->loglogistic.beta));
}

/* ln g = ln beta - ln v - |z| - 2 ln(1 + e^-|z|), with z = beta (ln v - ln alpha) */
static double log_likelihood(const wf_params *params, const wf_speeds *speeds)
{
    const double beta = params->loglogistic.beta, log_alpha = log(params->loglogistic.alpha);
    wf_nodes nodes;
    wf_node *storage;
    if (!wf_nodes_for_shape(speeds, beta / 2, &nodes, &storage))
        return NAN;
    double sum = speeds->n * log(beta);
    WF_EACH_NODE (nodes, node) {
        const double z = fabs(beta * (node->log_speed - log_alpha));
        sum -= node->count * (node->log_speed + z + 2 * log(1 + exp(-z)));
    }
    free(storage);
    return sum;
}

static double mean_cube(const wf_params *params)
{
    const double angle = 3 * M_PI / params->loglogistic.beta;
    return params->loglogistic.beta > 3 ? wf_cube(params->loglogistic.alpha) * angle / sin(angle) : NAN;
}

static wf_weibull shape_and_scale(const wf_params *params)
{
    return (wf_weibull){.k = params->loglogistic.beta, .c = params->loglogistic.alpha};
}

const wf_family wf_family_loglogistic = {
    .name = "log-logistic",
    .release = 1,
    .expected_by = WF_ADVICE_HEAVY_TAIL,
    .param_count = 2,
    .param_names = {"alpha", "beta"},
    .mean_cube_formula = "alpha³·(3π/beta)/sin(3π/beta)",
    .cdf = cdf,
    .log_likelihood = log_likelihood,
    .mean_cube = mean_cube,
    .shape_and_scale = shape_and_scale,
    .no_mean_cube = "the log-logistic has no third moment for beta <= 3",
};
