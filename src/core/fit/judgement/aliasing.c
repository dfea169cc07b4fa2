/* A bin's records come from the true speeds between the midpoints around its first and its last recordable
 * speed. Those differ from the bin's own edges, over which the metrics integrate the fit. */
#include "core/fit/judgement/aliasing.h"

#include "core/fit/estimators/weibull.h"

static double effective_edge(double edge_ms, const wf_grid_of_speeds *grid)
{
    const double first_inside = ceil((edge_ms - 1e-9) / grid->step_ms - grid->phase);
    return (first_inside - 0.5 + grid->phase) * grid->step_ms;
}

double wf_aliasing_pct(const wf_sample *sample, const wf_bins *power_bins)
{
    if (sample->windy.size < 2)
        return 0;
    const wf_grid_of_speeds grid = wf_grid_within(sample, power_bins->width_ms);
    if (!(grid.step_ms > 0))
        return 0;
    const double k = wf_justus_shape(&sample->windy, NULL);
    const wf_model model = {
        .family = &wf_family_weibull,
        .params.weibull = {.k = k, .c = wf_scale_from_mean(sample->windy.mean_ms, k, NULL)}};
    double squares = 0, total = 0, below = 0, recorded_below = 0;
    for (size_t i = 0; i < power_bins->size; i++) {
        const double edge_ms = wf_bin_edge(power_bins, i + 1), cube = wf_cube((double)i);
        const double through = wf_model_cdf(&model, edge_ms),
                     recorded_through = wf_model_cdf(&model, effective_edge(edge_ms, &grid));
        squares += wf_square(cube * (through - below - (recorded_through - recorded_below)));
        total += cube * (recorded_through - recorded_below);
        below = through;
        recorded_below = recorded_through;
    }
    return total > 0 ? 100 * sqrt(squares * (double)power_bins->size) / total : 0;
}
