/* The families of speed distributions, and a fitted member of one. */
#ifndef WF_CORE_FIT_DISTRIBUTION_H
#define WF_CORE_FIT_DISTRIBUTION_H

#include "core/base/solve.h"

typedef struct wf_weibull {
    double k, c;
} wf_weibull;

/* `value` holds the same numbers in the order of the family's parameter names. */
typedef union wf_params {
    double value[WF_MAX_PARAMS];
    wf_weibull weibull;
    struct {
        double shape, rate;
    } gamma;
    struct {
        double alpha, beta;
    } loglogistic;
    struct {
        double mu, sigma;
    } lognormal;
    struct {
        double weight; /* of the first, slower regime */
        wf_weibull first, second;
    } mixture;
} wf_params;

typedef struct wf_speeds wf_speeds;

/* The functions take positive speeds only. */
typedef struct wf_family {
    const char *name;
    size_t param_count;
    const char *param_names[WF_MAX_PARAMS];
    const char *mean_cube_formula;
    double (*cdf)(const wf_params *params, double speed_ms);
    double (*log_likelihood)(const wf_params *params, const wf_speeds *speeds);
    double (*mean_cube)(const wf_params *params); /* NAN where it does not exist */
    const char *no_mean_cube;                     /* why */
    /* A pure number and a speed, for tables that mix families. Of a mixture, its first regime's. */
    wf_weibull (*shape_and_scale)(const wf_params *params);
} wf_family;

extern const wf_family wf_family_weibull, wf_family_gamma, wf_family_loglogistic, wf_family_lognormal,
    wf_family_mixture;

/* The site's distribution is calm_share + (1 - calm_share) G. */
typedef struct wf_model {
    const wf_family *family;
    wf_params params;
    double calm_share;
    double calm_below_ms; /* where G itself accounts for the calms: the speed under which they lie */
} wf_model;

/* G, for any speed. */
double wf_model_cdf(const wf_model *model, double speed_ms);

/* G given that it is not calm, by which every fit is judged on the same records. */
double wf_windy_cdf(const wf_model *model, double speed_ms);
double wf_windy_density(const wf_model *model, double speed_ms);
double wf_windy_quantile(const wf_model *model, double share);
double wf_windy_log_likelihood(const wf_model *model, const wf_speeds *windy);

double wf_model_power_density(const wf_model *model, double rho_kg_m3);
double wf_model_exceedance(const wf_model *model, double speed_ms);

/* As "k 2.01  c 6.43". */
void wf_model_text(const wf_model *model, int decimals, char *out, size_t size);

#endif
