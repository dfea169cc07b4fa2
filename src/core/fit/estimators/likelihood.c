/* Weibull by maximum likelihood, on the records and on the bins. */
#include <stdlib.h>

#include "core/fit/estimators/weibull.h"

typedef struct problem {
    const wf_speeds *speeds;
    double mean_log;
} problem;

/* sum(v^k ln v) / sum(v^k) */
static double weighted_log(const wf_speeds *speeds, double k)
{
    const double log_top = log(speeds->speed_ms[speeds->size - 1]);
    double weights = 0, sum = 0;
    WF_EACH_NODE (speeds->nodes, node) {
        const double weight = node->count * exp(k * (node->log_speed - log_top));
        weights += weight;
        sum += weight * node->log_speed;
    }
    return sum / weights;
}

static double equation(double k, void *context)
{
    const problem *given = context;
    return weighted_log(given->speeds, k) - 1 / k - given->mean_log;
}

wf_status wf_weibull_likeliest(const wf_speeds *speeds, wf_working *working, wf_weibull *weibull,
                               wf_error *reason)
{
    problem given = {.speeds = speeds, .mean_log = wf_mean_log(speeds)};
    double k;
    const wf_status status =
        wf_solve_shape((gsl_function){.function = equation, .params = &given}, speeds, &k, reason);
    if (status != WF_OK)
        return status;
    wf_step(working, "mean(ln v) = %.5f", given.mean_log);
    wf_step(working, "A search finds k = %.5g, where Σ(v^k·ln v)/Σv^k = %.5f", k, weighted_log(speeds, k));
    wf_step(working, "To check it: %.5f − 1/%.5g = %.5f", weighted_log(speeds, k), k,
            weighted_log(speeds, k) - 1 / k);
    *weibull = (wf_weibull){.k = k, .c = wf_scale_from_power_mean(speeds, k, working)};
    return WF_OK;
}

static wf_status on_records(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    return wf_weibull_likeliest(in->speeds, in->working, &model->params.weibull, reason);
}

const wf_estimator wf_weibull_ml = {
    .id = "weibull-ml",
    .is_benchmark = true,
    .name = "Weibull ML",
    .title = "Weibull by maximum likelihood",
    .meaning =
        "The k and c under which the recorded speeds are most probable. It is the usual choice, and the most "
        "precise if the wind really is Weibull. The lowest speeds weigh heavily, and those are the ones that "
        "instruments measure worst.",
    .formula = "Σ(v^k·ln v)/Σv^k − 1/k = mean(ln v)\nc = mean(v^k)^(1/k)",
    .family = &wf_family_weibull,
    .estimate = on_records,
};

static wf_status on_bins(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const size_t size = in->bins->size;
    double *columns = calloc(2 * size, sizeof *columns);
    if (!columns)
        return wf_out_of_memory(reason);
    for (size_t i = 0; i < size; i++) {
        columns[i] = wf_bin_centre(in->bins, i);
        columns[size + i] = in->shares[i] * in->speeds->n;
    }
    wf_sample centres;
    const wf_counts counts = {.size = size, .speed_ms = columns, .count = columns + size};
    wf_status status = wf_sample_of_counts(counts, (wf_scaling){.factor = 1}, &centres, reason);
    wf_step(in->working, "Each record is moved to the centre of its bin, %.4g m/s wide.", in->bins->width_ms);
    if (status == WF_OK && centres.windy.size < 2)
        status = wf_fail(reason, WF_ERR_NO_RESULT, "all speeds fall in one bin; try a smaller --bin");
    if (status == WF_OK)
        status = wf_weibull_likeliest(&centres.windy, in->working, &model->params.weibull, reason);
    wf_sample_free(&centres);
    free(columns);
    return status;
}

const wf_estimator wf_weibull_mml = {
    .id = "weibull-mml",
    .name = "Weibull mod. ML",
    .title = "Weibull by modified maximum likelihood",
    .meaning = "Maximum likelihood on the histogram: v is a bin's centre, weighted by its count. It serves "
               "where only "
               "a frequency table survives, and it depends on the bin width.",
    .formula = "Σ(v^k·ln v)/Σv^k − 1/k = mean(ln v)\nc = mean(v^k)^(1/k)",
    .family = &wf_family_weibull,
    .estimate = on_bins,
};
