/* Distributions of ln v: the log-logistic and the lognormal. */
#include "core/fit/estimator.h"

/* Solved for beta - 1, which is positive. */
static double mean_equation(double excess, void *context)
{
    const double *ratio = context;
    const double angle = M_PI / (1 + excess);
    return angle / sin(angle) - *ratio;
}

static wf_status mean_and_median(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const double median_ms = wf_speeds_quantile(in->speeds, 0.5);
    double ratio = in->speeds->mean_ms / median_ms, excess;
    if (!(ratio > 1 + 1e-12))
        return wf_fail(reason, WF_ERR_NO_RESULT, "the mean (%.3g m/s) is not above the median (%.3g m/s)",
                       in->speeds->mean_ms, median_ms);
    if (!wf_find_root((gsl_function){.function = mean_equation, .params = &ratio}, 3, 1e-9, 1e7, &excess))
        return wf_fail(reason, WF_ERR_NO_RESULT, "no beta solves the method's equation");
    const double beta = 1 + excess;
    model->params.loglogistic.alpha = median_ms;
    model->params.loglogistic.beta = beta;
    wf_step(in->working, "alpha = median = %.5g m/s; mean/alpha = %.5f", median_ms, ratio);
    wf_step(in->working, "A search finds beta = %.5g. To check it, in radians: %.5f / sin %.5f = %.5f", beta,
            M_PI / beta, M_PI / beta, M_PI / beta / sin(M_PI / beta));
    return WF_OK;
}

const wf_estimator wf_loglogistic_mm = {
    .id = "loglogistic-mm",
    .name = "Log-logistic MM",
    .title = "Log-logistic from the mean and the median",
    .meaning =
        "A sharp peak with a very long tail. It can follow the histogram of a sheltered site well and still "
        "overstate its energy wildly; for beta up to 3 the energy is infinite.",
    .formula = "alpha = median\nmean = alpha·(π/beta)/sin(π/beta)",
    .family = &wf_family_loglogistic,
    .estimate = mean_and_median,
};

typedef struct problem {
    wf_objective objective; /* over ln alpha and ln beta */
    const wf_speeds *speeds;
} problem;

static double mean_surprise(const wf_objective *self, const double *x, double *gradient)
{
    const wf_speeds *speeds = ((const problem *)self)->speeds;
    const double beta = exp(x[1]);
    double sum = -x[1];
    gradient[0] = 0;
    gradient[1] = -1;
    WF_EACH_NODE (speeds->nodes, node) {
        const double z = beta * (node->log_speed - x[0]), tail = exp(-fabs(z));
        const double weight = node->count / speeds->n, pull = copysign((1 - tail) / (1 + tail), z);
        sum += weight * (fabs(z) + 2 * log(1 + tail));
        gradient[0] -= weight * beta * pull;
        gradient[1] += weight * z * pull;
    }
    return sum;
}

static wf_status loglogistic_likelihood(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    const problem given = {.objective = {.size = 2, .evaluate = mean_surprise}, .speeds = in->speeds};
    double x[] = {wf_mean_log(in->speeds), log(M_PI / sqrt(3) / wf_log_sd(in->speeds))};
    wf_step(in->working, "The search starts at alpha = exp(mean(ln v)) = %.5g, beta = π/(√3·sd(ln v)) = %.5g",
            exp(x[0]), exp(x[1]));
    if (!wf_minimise(&given.objective, x))
        return wf_fail(reason, WF_ERR_NO_RESULT, "the search for the likeliest parameters does not settle");
    model->params.loglogistic.alpha = exp(x[0]);
    model->params.loglogistic.beta = exp(x[1]);
    wf_step(in->working, "It ends at alpha = %.5g m/s, beta = %.5g", exp(x[0]), exp(x[1]));
    return WF_OK;
}

const wf_estimator wf_loglogistic_ml = {
    .id = "loglogistic-ml",
    .name = "Log-logistic ML",
    .title = "Log-logistic by maximum likelihood",
    .meaning = "The log-logistic under which the recorded speeds are most probable. Its long tail tends to "
               "overstate the "
               "energy; for beta up to 3 the energy is infinite.",
    .formula = "maximise Σ ln g(v), where G(v) = 1/(1 + (v/alpha)^−beta)",
    .family = &wf_family_loglogistic,
    .estimate = loglogistic_likelihood,
};

static wf_status lognormal_likelihood(const wf_estimation *in, wf_model *model, wf_error *reason)
{
    (void)reason;
    const double mu = wf_mean_log(in->speeds), sigma = wf_log_sd(in->speeds), n = in->speeds->n;
    model->params.lognormal.mu = mu;
    model->params.lognormal.sigma = sigma;
    wf_step(in->working, "mu = %.6g / %.0f = %.5g", mu * n, n, mu);
    wf_step(in->working, "sigma = √(%.6g / %.0f) = %.5g", sigma * sigma * n, n, sigma);
    return WF_OK;
}

const wf_estimator wf_lognormal_ml = {
    .id = "lognormal-ml",
    .name = "Lognormal ML",
    .title = "Lognormal by maximum likelihood",
    .meaning = "It takes the logarithm of the speed to be normal. A few very low speeds widen it, and a wide "
               "lognormal "
               "has far too much energy.",
    .formula = "mu = Σ ln v/n\nsigma = √(Σ(ln v − mu)²/n)",
    .family = &wf_family_lognormal,
    .estimate = lognormal_likelihood,
};
