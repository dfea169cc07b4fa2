/* The gamma distribution by moments and by maximum likelihood. */
#include <gsl/gsl_sf_psi.h>

#include "core/fit/estimator.h"

static void set_shape(const wf_estimation *in, double shape, wf_model *model)
{
    model->params.gamma.shape = shape;
    model->params.gamma.rate = shape / in->speeds->mean_ms;
    wf_step(in->working, "rate = %.5g / %.5g = %.5g s/m", shape, in->speeds->mean_ms,
            model->params.gamma.rate);
}

static wf_status moments(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double shape = wf_square(in->speeds->mean_ms / in->speeds->sd_ms);
    wf_step(in->working, "shape = (%.5g / %.5g)² = %.5g", in->speeds->mean_ms, in->speeds->sd_ms, shape);
    set_shape(in, shape, model);
    return WF_OK;
}

const wf_estimator wf_gamma_mm = {
    .id = "gamma-mm",
    .name = "Gamma moments",
    .title = "Gamma by moments",
    .meaning =
        "The gamma with the records' mean and deviation. Its tail is longer than a Weibull's, which suits "
        "sheltered sites with a few strong winds.",
    .formula = "shape = (mean/sd)²\nrate = shape/mean",
    .family = &wf_family_gamma,
    .takes_calms = true,
    .estimate = moments,
};

static double equation(double shape, void *context)
{
    const double *gap = context;
    return log(shape) - gsl_sf_psi(shape) - *gap;
}

static wf_status likelihood(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const double mean_log = wf_mean_log(in->speeds);
    double gap = log(in->speeds->mean_ms) - mean_log, shape;
    if (!wf_find_root((gsl_function){.function = equation, .params = &gap}, 0.5 / gap, 1e-3, 1e9, &shape))
        return wf_fail(reason, WF_ERR_NO_RESULT, "no shape solves the method's equation");
    wf_step(in->working, "ln mean − mean(ln v) = %.5f − %.5f = %.5f", log(in->speeds->mean_ms), mean_log,
            gap);
    wf_step(in->working, "A search finds shape = %.5g. To check it: %.5f − %.5f = %.5f", shape, log(shape),
            gsl_sf_psi(shape), log(shape) - gsl_sf_psi(shape));
    set_shape(in, shape, model);
    return WF_OK;
}

const wf_estimator wf_gamma_ml = {
    .id = "gamma-ml",
    .name = "Gamma ML",
    .title = "Gamma by maximum likelihood",
    .meaning = "The gamma under which the recorded speeds are most probable. It keeps their mean exactly.",
    .formula = "ln shape − digamma(shape) = ln mean − mean(ln v)\nrate = shape/mean",
    .family = &wf_family_gamma,
    .estimate = likelihood,
};
