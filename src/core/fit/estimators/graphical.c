#include "core/fit/estimators/graphical.h"

#include <stdlib.h>

#include "core/fit/estimator.h"

size_t wf_probability_points(const wf_bins *bins, const double *shares, double *x, double *y)
{
    size_t last = bins->size - 1, count = 0;
    while (last > 0 && shares[last] == 0)
        last--;
    double below = 0;
    for (size_t i = 0; i < last; i++) {
        below += shares[i];
        if (shares[i] > 0) {
            x[count] = log(wf_bin_edge(bins, i + 1));
            y[count++] = log(-log1p(-below));
        }
    }
    return count;
}

static wf_status graphical(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    double *x = calloc(2 * in->bins->size, sizeof *x);
    if (!x)
        return wf_out_of_memory(reason);
    double *y = x + in->bins->size;
    const size_t count = wf_probability_points(in->bins, in->shares, x, y);
    const wf_line line = wf_fit_line(x, y, count);
    for (size_t i = 0; i < count && i < 40; i++)
        wf_step(in->working, "u = %6.3f  F = %.5f  x = %7.4f  y = %7.4f", exp(x[i]), -expm1(-exp(y[i])), x[i],
                y[i]);
    free(x);
    if (count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the speeds fill fewer than three bins; try a smaller --bin");
    model->params.weibull = (wf_weibull){.k = line.slope, .c = exp(-line.intercept / line.slope)};
    wf_step(in->working, "The line through all %zu points: slope k = %.5g, intercept %.5g", count, line.slope,
            line.intercept);
    wf_step(in->working, "c = exp(%.5g/%.5g) = %.5g m/s", -line.intercept, line.slope,
            model->params.weibull.c);
    return WF_OK;
}

const wf_estimator wf_weibull_gp = {
    .id = "weibull-gp",
    .name = "Weibull graph",
    .title = "Weibull by the graphical method",
    .meaning = "On the right axes a Weibull is a straight line, which least squares can find. F is the share "
               "of records "
               "under a bin's upper edge u. Every bin counts alike, so a handful of storms in the last bins "
               "can tilt the line.",
    .formula = "x = ln u,  y = ln(−ln(1 − F))\nk = slope\nc = exp(−intercept/k)",
    .family = &wf_family_weibull,
    .estimate = graphical,
};
