/* Two methods that take k from the energy pattern factor, mean(v^3) / mean^3. */
#include "core/fit/estimators/weibull.h"

static double shape(const wf_estimation *in)
{
    const double factor = in->speeds->mean_cube / wf_cube(in->speeds->mean_ms);
    const double k = 1 + 3.69 / wf_square(factor);
    wf_step(in->working, "E = %.6g / %.5g³ = %.5g", in->speeds->mean_cube, in->speeds->mean_ms, factor);
    wf_step(in->working, "k = 1 + 3.69/%.5g² = %.5g", factor, k);
    return k;
}

static wf_status pattern_factor(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double k = shape(in);
    model->params.weibull =
        (wf_weibull){.k = k, .c = wf_scale_from_mean(in->speeds->mean_ms, k, in->working)};
    return WF_OK;
}

const wf_estimator wf_weibull_epf = {
    .id = "weibull-epf",
    .name = "Weibull EPF",
    .title = "Weibull by the energy pattern factor",
    .meaning =
        "E tells how much more energy the wind carries than a steady wind of the same mean. Taking k from it "
        "aims the fit at the energy. The formula cannot give a k above 4.69, so it fails for very steady "
        "wind.",
    .formula = "E = mean(v³)/mean³\nk = 1 + 3.69/E²\nc = mean/Γ(1 + 1/k)",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = pattern_factor,
};

static wf_status power_density(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double k = shape(in);
    model->params.weibull = (wf_weibull){.k = k, .c = wf_scale_from_power_mean(in->speeds, k, in->working)};
    return WF_OK;
}

const wf_estimator wf_weibull_pdm = {
    .id = "weibull-pdm",
    .name = "Weibull PDM",
    .title = "Weibull by the power density method",
    .meaning = "The k of the energy pattern factor, with the scale that is likeliest for that k.",
    .formula = "E = mean(v³)/mean³\nk = 1 + 3.69/E²\nc = mean(v^k)^(1/k)",
    .family = &wf_family_weibull,
    .takes_calms = true,
    .estimate = power_density,
};
