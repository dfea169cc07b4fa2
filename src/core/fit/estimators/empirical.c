/* Closed forms from the mean and the deviation: Justus, Lysen and Rayleigh. */
#include "core/fit/estimators/weibull.h"

static wf_status justus(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double k = wf_justus_shape(in->speeds, in->working);
    model->params.weibull =
        (wf_weibull){.k = k, .c = wf_scale_from_mean(in->speeds->mean_ms, k, in->working)};
    return WF_OK;
}

const wf_estimator wf_weibull_emj = {
    .id = "weibull-emj",
    .name = "Weibull Justus",
    .title = "Weibull by Justus's empirical method",
    .meaning =
        "The steadier the wind, the larger k. Justus found a power law that turns the ratio of deviation to "
        "mean into k, so that two numbers and a calculator are enough. It is meant for k from 1 to 10.",
    .formula = "k = (sd/mean)^−1.086\nc = mean/Γ(1 + 1/k)",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = justus,
};

static wf_status lysen(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double k = wf_justus_shape(in->speeds, in->working);
    const double c = in->speeds->mean_ms * pow(0.568 + 0.433 / k, -1 / k);
    wf_step(in->working, "c = %.5g · (0.568 + 0.433/%.5g)^(−1/%.5g) = %.5g m/s", in->speeds->mean_ms, k, k,
            c);
    model->params.weibull = (wf_weibull){.k = k, .c = c};
    return WF_OK;
}

const wf_estimator wf_weibull_eml = {
    .id = "weibull-eml",
    .name = "Weibull Lysen",
    .title = "Weibull by Lysen's empirical method",
    .meaning = "Justus's k, with a scale that needs no gamma function. The two methods nearly always agree.",
    .formula = "k = (sd/mean)^−1.086\nc = mean·(0.568 + 0.433/k)^(−1/k)",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = lysen,
};

static wf_status rayleigh(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    model->params.weibull = (wf_weibull){.k = 2, .c = 2 * in->speeds->mean_ms / sqrt(M_PI)};
    wf_step(in->working, "c = 2 · %.5g / √π = %.5g m/s", in->speeds->mean_ms, model->params.weibull.c);
    return WF_OK;
}

const wf_estimator wf_rayleigh = {
    .id = "rayleigh",
    .name = "Rayleigh",
    .title = "Rayleigh, from the mean",
    .meaning =
        "The Weibull with k fixed at 2. It needs the mean alone, which is why turbine data sheets use it. It "
        "overstates the energy of steady wind, and understates that of gusty wind.",
    .formula = "k = 2\nc = 2·mean/√π",
    .family = &wf_family_weibull,
    .fixed_params = 1,
    .takes_calms = true,
    .estimate = rayleigh,
};
