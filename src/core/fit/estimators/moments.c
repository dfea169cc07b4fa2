/* Weibull by ordinary moments and by L-moments. */
#include <gsl/gsl_sf_gamma.h>

#include "core/fit/estimators/weibull.h"

static double moment_equation(double k, void *context)
{
    const double *variability = context;
    return gsl_sf_lngamma(1 + 2 / k) - 2 * gsl_sf_lngamma(1 + 1 / k) - log1p(wf_square(*variability));
}

static wf_status moments(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    double variability = in->speeds->sd_ms / in->speeds->mean_ms, k;
    const wf_status status = wf_solve_shape(
        (gsl_function){.function = moment_equation, .params = &variability}, in->speeds, &k, reason);
    if (status != WF_OK)
        return status;
    wf_step(in->working, "(sd/mean)² = (%.5g/%.5g)² = %.5g", in->speeds->sd_ms, in->speeds->mean_ms,
            wf_square(variability));
    wf_step(in->working, "A search finds k = %.5g. To check it: %.6g/%.6g² − 1 = %.5g", k, tgamma(1 + 2 / k),
            tgamma(1 + 1 / k), tgamma(1 + 2 / k) / wf_square(tgamma(1 + 1 / k)) - 1);
    model->params.weibull =
        (wf_weibull){.k = k, .c = wf_scale_from_mean(in->speeds->mean_ms, k, in->working)};
    return WF_OK;
}

const wf_estimator wf_weibull_mm = {
    .id = "weibull-mm",
    .name = "Weibull moments",
    .title = "Weibull by moments",
    .meaning =
        "The one Weibull that has exactly the mean and the deviation of the records. Justus's formula is an "
        "approximation to it.",
    .formula = "Γ(1 + 2/k)/Γ(1 + 1/k)² − 1 = (sd/mean)²\nc = mean/Γ(1 + 1/k)",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = moments,
};

/* Half the mean difference between two records. Each speed counts with the records below it, less those
 * above. */
static double second_l_moment(const wf_speeds *speeds)
{
    const double *below = speeds->below, *speed_ms = speeds->speed_ms, ends = below[0] + below[speeds->size];
    const size_t size = speeds->size;
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < size; i++)
        sum += (below[i + 1] - below[i]) * speed_ms[i] * (below[i] + below[i + 1] - ends);
    return sum / (speeds->n * (speeds->n - 1));
}

static wf_status l_moments(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double first = in->speeds->mean_ms, second = second_l_moment(in->speeds);
    const double k = -M_LN2 / log1p(-second / first);
    wf_step(in->working, "L1 = %.5g m/s, L2 = %.5g m/s", first, second);
    wf_step(in->working, "k = −ln 2 / ln(1 − %.5g/%.5g) = %.5g", second, first, k);
    model->params.weibull = (wf_weibull){.k = k, .c = wf_scale_from_mean(first, k, in->working)};
    return WF_OK;
}

const wf_estimator wf_weibull_lmom = {
    .id = "weibull-lmom",
    .name = "Weibull L-mom",
    .title = "Weibull by L-moments",
    .meaning = "L1 is the mean, and L2 half the mean difference between two records. Nothing is squared, so "
               "a few wild "
               "records move this fit less than they move ordinary moments.",
    .formula = "k = −ln 2/ln(1 − L2/L1)\nc = mean/Γ(1 + 1/k)",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = l_moments,
};
