#include "core/fit/distribution.h"

#include <string.h>

#include "core/fit/sample.h"

double wf_model_cdf(const wf_model *model, double speed_ms)
{
    return speed_ms > 0 ? model->family->cdf(&model->params, speed_ms) : 0;
}

double wf_windy_cdf(const wf_model *model, double speed_ms)
{
    const double calm = wf_model_cdf(model, model->calm_below_ms);
    return fmax(0, wf_model_cdf(model, speed_ms) - calm) / (1 - calm);
}

void wf_windy_cdfs(const wf_model *model, const double *speed_ms, size_t count, double *shares)
{
    const wf_family *family = model->family;
    for (size_t i = 0; !family->cdfs && i < count; i++)
        shares[i] = wf_model_cdf(model, speed_ms[i]);
    for (size_t first = 0; family->cdfs && first < count; first += WF_CDFS_AT_ONCE)
        family->cdfs(&model->params, speed_ms + first,
                     count - first < WF_CDFS_AT_ONCE ? count - first : WF_CDFS_AT_ONCE, shares + first);
    const double calm = wf_model_cdf(model, model->calm_below_ms);
    for (size_t i = 0; i < count; i++)
        shares[i] = (shares[i] > calm ? shares[i] - calm : 0) / (1 - calm);
}

void wf_shares_between(const wf_model *model, const double *upper_ms, size_t count, double *shares)
{
    const size_t finite = count - (count > 0 && isinf(upper_ms[count - 1]));
    wf_windy_cdfs(model, upper_ms, finite, shares);
    if (finite < count)
        shares[finite] = 1;
    for (size_t i = count; i-- > 1;)
        shares[i] -= shares[i - 1];
}

double wf_windy_density(const wf_model *model, double speed_ms)
{
    const double one = 1;
    const wf_node node = {.speed_ms = speed_ms, .log_speed = log(speed_ms), .count = 1};
    const wf_speeds single = {.size = 1,
                              .speed_ms = &speed_ms,
                              .nodes = {.size = 1, .items = &node},
                              .count = &one,
                              .n = 1,
                              .mean_ms = speed_ms};
    return speed_ms > model->calm_below_ms ? exp(wf_windy_log_likelihood(model, &single)) : NAN;
}

typedef struct quantile_problem {
    const wf_model *model;
    double share;
} quantile_problem;

static double quantile_equation(double speed_ms, void *context)
{
    const quantile_problem *problem = context;
    return wf_windy_cdf(problem->model, speed_ms) - problem->share;
}

double wf_windy_quantile(const wf_model *model, double share)
{
    quantile_problem problem = {.model = model, .share = share};
    double speed_ms;
    return wf_find_root((gsl_function){.function = quantile_equation, .params = &problem}, 5, 1e-9, 1e4,
                        &speed_ms)
               ? speed_ms
               : NAN;
}

double wf_windy_log_likelihood(const wf_model *model, const wf_speeds *windy)
{
    return model->family->log_likelihood(&model->params, windy) -
           windy->n * log1p(-wf_model_cdf(model, model->calm_below_ms));
}

double wf_model_power_density(const wf_model *model, double rho_kg_m3)
{
    return (1 - model->calm_share) * 0.5 * rho_kg_m3 * model->family->mean_cube(&model->params);
}

double wf_model_exceedance(const wf_model *model, double speed_ms)
{
    return (1 - model->calm_share) * (1 - wf_model_cdf(model, speed_ms));
}

void wf_model_text(const wf_model *model, int decimals, char *out, size_t size)
{
    out[0] = '\0';
    for (size_t i = 0; i < model->family->param_count; i++)
        wf_append(out, size, "%s%s %.*f", i ? "  " : "", model->family->param_names[i], decimals,
                  model->params.value[i]);
}

double wf_model_parameter(const wf_model *model, const char *name)
{
    for (size_t i = 0; i < model->family->param_count; i++)
        if (strcmp(model->family->param_names[i], name) == 0)
            return model->params.value[i];
    return NAN;
}

double wf_weibull_mean(wf_weibull weibull)
{
    return weibull.c * tgamma(1 + 1 / weibull.k);
}
