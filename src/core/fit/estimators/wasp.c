/* The European Wind Atlas fit: it keeps the mean cube, and the share of time above the mean. */
#include <gsl/gsl_sf_gamma.h>

#include "core/fit/estimators/weibull.h"

typedef struct targets {
    double mean_ms, mean_cube, share_above;
} targets;

static double log_scale(const targets *given, double k)
{
    return (log(given->mean_cube) - gsl_sf_lngamma(1 + 3 / k)) / 3;
}

static double equation(double k, void *context)
{
    const targets *given = context;
    return k * (log(given->mean_ms) - log_scale(given, k)) - log(-log(given->share_above));
}

/* Interpolated linearly inside the bin that holds the mean. */
static double share_above_mean(const wf_estimation *in)
{
    const size_t bin = wf_bin_of(in->bins, in->speeds->mean_ms);
    const double lower = wf_bin_edge(in->bins, bin), upper = wf_bin_edge(in->bins, bin + 1);
    double share = in->shares[bin] * (upper - in->speeds->mean_ms) / (upper - lower);
    for (size_t i = bin + 1; i < in->bins->size; i++)
        share += in->shares[i];
    return share;
}

static wf_status wind_atlas(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    targets given = {.mean_ms = in->speeds->mean_ms,
                     .mean_cube = in->speeds->mean_cube,
                     .share_above = share_above_mean(in)};
    double k;
    const wf_status status =
        wf_solve_shape((gsl_function){.function = equation, .params = &given}, in->speeds, &k, reason);
    if (status != WF_OK)
        return status;
    const double c = exp(log_scale(&given, k));
    wf_step(in->working, "mean(v³) = %.6g; the share above the mean is %.5f", given.mean_cube,
            given.share_above);
    wf_step(in->working, "A search finds k = %.5g, for which Γ(1 + 3/k) = %.5g", k, tgamma(1 + 3 / k));
    wf_step(in->working, "c = (%.6g/%.5g)^(1/3) = %.5g m/s", given.mean_cube, tgamma(1 + 3 / k), c);
    wf_step(in->working, "To check it: exp(−(%.5g/%.5g)^%.5g) = %.5f", given.mean_ms, c, k,
            exp(-pow(given.mean_ms / c, k)));
    model->params.weibull = (wf_weibull){.k = k, .c = c};
    return WF_OK;
}

const wf_estimator wf_weibull_wasp = {
    .id = "weibull-wasp",
    .name = "Weibull WAsP",
    .title = "Weibull by the European Wind Atlas method",
    .meaning = "The wind industry's fit. It has exactly the measured power density, and the measured share "
               "of time above "
               "the mean. It follows the strong winds that matter to a turbine, and may miss the light ones.",
    .formula = "c³·Γ(1 + 3/k) = mean(v³)\nexp(−(mean/c)^k) = share above the mean",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = wind_atlas,
};
