/* Interval maximum likelihood: each record stands for all the speeds that round to it. */
#include "core/fit/estimators/weibull.h"

/* The calms are too many for a tail where they pull k down by more than a tenth, and by more than chance
 * would in one sample of a thousand (chi-square with one degree of freedom). */
#define MOST_SHAPE_RATIO 1.1
#define CHANCE_DEVIANCE 10.83

/* A fit that misses the measured power by a quarter is of no use. Small samples get 5/√n, which is several
 * times the scatter of a true Weibull. */
#define MOST_POWER_ERROR 0.25
#define CHANCE_POWER_ERROR 5.0

/* Non-calm records under the starting threshold are strays as long as they are this few beside the calms. */
#define STRAYS_PER_CALM 0.1

typedef struct problem {
    wf_objective objective; /* over ln k and ln c */
    const wf_speeds *windy;
    double half_step_ms;
    size_t first;      /* the lowest of the speeds that are taken at their value */
    wf_nodes believed; /* of the speeds from that one on */
    double censored,
        floor_ms;     /* the calms and the records before that one, and the speed that they lie under */
    bool above_floor; /* fit only the records above the floor, given that they are */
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
    const double k = exp(x[0]);
    const double believed = windy->below[windy->size] - windy->below[given->first];
    const double n = given->above_floor ? believed : believed + given->censored;
    const edge lowest = edge_at(given->floor_ms, k, x[1]);
    double sum = gradient[0] = gradient[1] = 0;
    if (given->above_floor) {
        sum = -lowest.hazard;
        gradient[0] = -lowest.by_log_k;
        gradient[1] = -lowest.by_log_c;
    } else if (given->censored > 0) {
        sum = add_interval((edge){0}, lowest, given->censored / n, gradient);
    }
    edge upper = {0};
    double upper_ms = -1;
    WF_EACH_NODE (given->believed, node) {
        const double lower_ms = node->speed_ms - given->half_step_ms;
        const edge lower = fabs(lower_ms - upper_ms) < 1e-12 ? upper : edge_at(lower_ms, k, x[1]);
        upper_ms = node->speed_ms + given->half_step_ms;
        upper = edge_at(upper_ms, k, x[1]);
        sum += add_interval(lower, upper, node->count / n, gradient);
    }
    return sum;
}

static double lower_edge(const problem *given, size_t index)
{
    const double speed_ms = given->windy->speed_ms[index];
    return fmax(speed_ms - given->half_step_ms, speed_ms / 2);
}

static problem problem_of(const wf_sample *sample)
{
    const wf_speeds *windy = &sample->windy;
    /* Unrounded speeds get an interval too narrow to matter. */
    const double step_ms = sample->step_ms > 0 ? sample->step_ms : 1e-3 * windy->sd_ms;
    problem given = {.objective = {.size = 2, .evaluate = mean_surprise},
                     .windy = windy,
                     .half_step_ms = step_ms / 2,
                     .first = wf_doubtful_speeds(sample),
                     .believed = {.size = windy->nodes.size - sample->doubtful_nodes,
                                  .items = windy->nodes.items + sample->doubtful_nodes}};
    given.censored = sample->all.n - (windy->below[windy->size] - windy->below[given.first]);
    given.floor_ms = given.censored > 0 ? lower_edge(&given, given.first) : 0;
    return given;
}

/* The speed under which the fit has as much time as there are calms, unless the records start sooner. */
static double starting_threshold(const problem *given, const wf_sample *sample, wf_weibull fit)
{
    const size_t strays = wf_lowest_speeds(given->windy, STRAYS_PER_CALM * (sample->all.n - sample->windy.n));
    return fmin(fit.c * pow(-log1p(-sample->calm_share), 1 / fit.k),
                lower_edge(given, strays < given->first ? strays : given->first));
}

/* Fits the records above the floor alone, and asks whether that Weibull has room under it for the rest. */
static wf_status check_tail(const wf_estimation *in, const problem *given, const double *fitted,
                            wf_error *reason)
{
    problem upper = *given;
    upper.above_floor = true;
    double x[] = {fitted[0], fitted[1]}, gradient[2];
    if (!wf_minimise(&upper.objective, x))
        return WF_OK;
    const double n = in->sample->all.n, under = given->censored / n;
    const double room = -expm1(-edge_at(given->floor_ms, exp(x[0]), x[1]).hazard);
    const double apart =
        (1 - under) * (mean_surprise(&upper.objective, x, gradient) - log1p(-under)) - under * log(under);
    const double deviance =
        2 * n * (mean_surprise(&given->objective, fitted, gradient) - apart) / in->dependence;
    wf_step(in->working, "The faster records alone give k = %.4g, which leaves %.4f under %.4g m/s.",
            exp(x[0]), room, given->floor_ms);
    /* Where the calms are under half of the surplus, it is a second regime of light winds, and not their
     * doing. */
    const bool from_calms = in->sample->calm_share >= (under - room) / 2;
    if (from_calms && exp(x[0] - fitted[0]) > MOST_SHAPE_RATIO && deviance > CHANCE_DEVIANCE)
        return wf_fail(
            reason, WF_ERR_NO_RESULT,
            "the calms are not a Weibull's tail: %.0f %% of the records lie under %.2g m/s, where the "
            "rest leave room for %.0f %%",
            100 * under, given->floor_ms, 100 * room);
    return WF_OK;
}

static wf_status check_power(const wf_speeds *all, const wf_model *model, wf_error *reason)
{
    const double error = model->family->mean_cube(&model->params) / all->mean_cube - 1;
    if (fabs(error) <= fmax(MOST_POWER_ERROR, CHANCE_POWER_ERROR / sqrt(all->n)))
        return WF_OK;
    return wf_fail(reason, WF_ERR_NO_RESULT,
                   "a Weibull with the calms as its tail would miss the measured power by %+.0f %%",
                   100 * error);
}

static wf_status interval_likelihood(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const wf_sample *sample = in->sample;
    const problem given = problem_of(sample);
    const double k = wf_justus_shape(&sample->all, NULL);
    double x[] = {log(k), log(wf_scale_from_mean(sample->all.mean_ms, k, NULL))};
    if (!wf_minimise(&given.objective, x))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the likelihood has no maximum: there are too few distinct speeds");
    model->params.weibull = (wf_weibull){.k = exp(x[0]), .c = exp(x[1])};
    model->calm_share = 0;
    wf_step(in->working, "The instrument's step is %.4g m/s, so a record v stands for v ± %.4g.",
            2 * given.half_step_ms, given.half_step_ms);
    wf_step(in->working, "A search finds k = %.5g, c = %.5g m/s.", exp(x[0]), exp(x[1]));
    if (given.censored == 0)
        return WF_OK;
    model->calm_below_ms = starting_threshold(&given, sample, model->params.weibull);
    wf_step(
        in->working,
        "The calms and the slowest records, %.4f of all, stand for any speed under %.4g m/s. The fit expects "
        "1 − exp(−(%.4g/%.5g)^%.5g) = %.4f there.",
        given.censored / sample->all.n, given.floor_ms, given.floor_ms, exp(x[1]), exp(x[0]),
        wf_model_cdf(model, given.floor_ms));
    wf_step(in->working, "The calms, %.4f of all, put the starting threshold at %.3g m/s.",
            sample->calm_share, model->calm_below_ms);
    const wf_status status = check_tail(in, &given, x, reason);
    return status == WF_OK ? check_power(&sample->all, model, reason) : status;
}

const wf_estimator wf_weibull_iml = {
    .id = "weibull-iml",
    .name = "Weibull int. ML",
    .title = "Weibull by interval maximum likelihood",
    .meaning =
        "It believes the instrument only as far as it can measure. A record stands for every speed "
        "that rounds to it. The calms and the slowest records beside them stand for any speed under a "
        "floor, so no stray record sets the threshold. Use it where speeds come in whole knots, or where "
        "a stiff anemometer logs many calms. It refuses calms that are too many for a Weibull's tail, as "
        "a dead anemometer's are.",
    .formula = "maximise Σ ln(G(v + step/2) − G(v − step/2)) + (records under the floor)·ln G(floor)",
    .family = &wf_family_weibull,
    .estimate = interval_likelihood,
};
