#include "core/fit/estimators/weibull.h"

double wf_justus_shape(const wf_speeds *speeds, wf_working *working)
{
    const double k = pow(speeds->sd_ms / speeds->mean_ms, -1.086);
    wf_step(working, "k = (%.5g / %.5g)^−1.086 = %.5g", speeds->sd_ms, speeds->mean_ms, k);
    return k;
}

double wf_scale_from_mean(double mean_ms, double k, wf_working *working)
{
    const double gamma = tgamma(1 + 1 / k);
    wf_step(working, "Γ(1 + 1/k) = Γ(%.5g) = %.5g", 1 + 1 / k, gamma);
    wf_step(working, "c = %.5g / %.5g = %.5g m/s", mean_ms, gamma, mean_ms / gamma);
    return mean_ms / gamma;
}

double wf_scale_from_power_mean(const wf_speeds *speeds, double k, wf_working *working)
{
    /* Powers of v over the maximum cannot overflow. */
    const double log_top = log(speeds->speed_ms[speeds->size - 1]);
    double sum = 0;
    WF_EACH_NODE (speeds->nodes, node)
        sum += node->count * exp(k * (node->log_speed - log_top));
    const double c = exp(log_top + log(sum / speeds->n) / k);
    wf_step(working, "mean(v^k) = %.6g", pow(c, k));
    wf_step(working, "c = %.6g^(1/%.5g) = %.5g m/s", pow(c, k), k, c);
    return c;
}

wf_status wf_solve_shape(gsl_function equation, const wf_speeds *speeds, double *k, wf_error *reason)
{
    if (wf_find_root(equation, wf_justus_shape(speeds, NULL), WF_LEAST_SHAPE, WF_MOST_SHAPE, k))
        return WF_OK;
    return wf_fail(reason, WF_ERR_NO_RESULT, "no shape k solves the method's equation");
}
