/* Interval maximum likelihood: each record stands for all the speeds that round to it. */
#include "core/fit/estimators/weibull.h"

typedef struct problem {
    wf_objective objective; /* over ln k and ln c */
    const wf_speeds *windy;
    double half_step_ms;
    double calms, calm_below_ms;
} problem;

/* The hazard H = (v/c)^k at an interval's edge, and its slopes by ln k and ln c. */
typedef struct edge {
    double hazard, by_log_k, by_log_c;
} edge;

static edge edge_at(double speed_ms, double k, double log_c)
{
    if (!(speed_ms > 0))
        return (edge){0};
    const double u = k * (log(speed_ms) - log_c), hazard = exp(u);
    return (edge){.hazard = hazard, .by_log_k = hazard * u, .by_log_c = -k * hazard};
}

/* -ln P = H(lower) - ln(1 - exp(H(lower) - H(upper))), which keeps its digits far into the tail. */
static double add_interval(edge lower, edge upper, double weight, double *gradient)
{
    const double inside = -expm1(lower.hazard - upper.hazard), odds = (1 - inside) / inside;
    gradient[0] += weight * (lower.by_log_k - odds * (upper.by_log_k - lower.by_log_k));
    gradient[1] += weight * (lower.by_log_c - odds * (upper.by_log_c - lower.by_log_c));
    return weight * (lower.hazard - log(inside));
}

static double mean_surprise(const wf_objective *self, const double *x, double *gradient)
{
    const problem *given = (const problem *)self;
    const wf_speeds *windy = given->windy;
    const double k = exp(x[0]), n = windy->n + given->calms;
    double sum = gradient[0] = gradient[1] = 0;
    if (given->calms > 0)
        sum += add_interval((edge){0}, edge_at(given->calm_below_ms, k, x[1]), given->calms / n, gradient);
    edge upper = {0};
    double upper_ms = -1;
    for (size_t i = 0; i < windy->size; i++) {
        const double lower_ms = windy->speed_ms[i] - given->half_step_ms;
        const edge lower = fabs(lower_ms - upper_ms) < 1e-12 ? upper : edge_at(lower_ms, k, x[1]);
        upper_ms = windy->speed_ms[i] + given->half_step_ms;
        upper = edge_at(upper_ms, k, x[1]);
        sum += add_interval(lower, upper, windy->count[i] / n, gradient);
    }
    return sum;
}

static wf_status interval_likelihood(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const wf_sample *sample = in->sample;
    const double lowest_ms = sample->windy.speed_ms[0];
    /* Unrounded speeds get an interval too narrow to matter. */
    const double step_ms = sample->step_ms > 0 ? sample->step_ms : 1e-3 * sample->windy.sd_ms;
    problem given = {.objective = {.size = 2, .evaluate = mean_surprise},
                     .windy = &sample->windy,
                     .half_step_ms = step_ms / 2,
                     .calms = sample->all.n - sample->windy.n};
    given.calm_below_ms = given.calms > 0 ? fmax(lowest_ms - step_ms / 2, lowest_ms / 2) : 0;
    const double k = wf_justus_shape(&sample->all, NULL);
    double x[] = {log(k), log(wf_scale_from_mean(sample->all.mean_ms, k, NULL))};
    if (!wf_minimise(&given.objective, x))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the likelihood has no maximum: there are too few distinct speeds");
    model->params.weibull = (wf_weibull){.k = exp(x[0]), .c = exp(x[1])};
    model->calm_share = 0;
    model->calm_below_ms = given.calm_below_ms;
    wf_step(in->working, "The instrument's step is %.4g m/s, so a record v stands for v ± %.4g.", step_ms,
            step_ms / 2);
    wf_step(in->working, "A search finds k = %.5g, c = %.5g m/s.", exp(x[0]), exp(x[1]));
    if (given.calms > 0)
        wf_step(in->working,
                "The calms, %.4f of all records, stand for the speeds under %.4g m/s. The fit expects "
                "1 − exp(−(%.4g/%.5g)^%.5g) = %.4f there.",
                sample->calm_share, given.calm_below_ms, given.calm_below_ms, exp(x[1]), exp(x[0]),
                wf_model_cdf(model, given.calm_below_ms));
    return WF_OK;
}

const wf_estimator wf_weibull_iml = {
    .id = "weibull-iml",
    .name = "Weibull int. ML",
    .title = "Weibull by interval maximum likelihood",
    .meaning = "It believes the instrument only as far as it can measure. A record stands for every speed "
               "that rounds to "
               "it, and a calm for every speed too low to register. Use it where speeds come in whole knots, "
               "or where a "
               "stiff anemometer logs many calms.",
    .formula = "maximise Σ ln(G(v + step/2) − G(v − step/2)) + calms·ln G(lowest v − step/2)",
    .family = &wf_family_weibull,
    .estimate = interval_likelihood,
};
