/* The families of speed distributions, and a fitted member of one. */
#ifndef WF_CORE_FIT_DISTRIBUTION_H
#define WF_CORE_FIT_DISTRIBUTION_H

#include "core/base/solve.h"

enum { WF_CDFS_AT_ONCE = 64 };

typedef struct wf_weibull {
    double k, c;
} wf_weibull;

/* `value` holds the same numbers in the order of the family's parameter names. A family needs no
 * member of its own here: it can use `value`. */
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

/* Which kind of family Catatumbo's rule of thumb expects to fit. */
typedef enum wf_advice { WF_ADVICE_NONE, WF_ADVICE_HEAVY_TAIL, WF_ADVICE_WEIBULL } wf_advice;

/* The functions take positive speeds only. */
typedef struct wf_family {
    const char *name;
    size_t param_count;
    const char *param_names[WF_MAX_PARAMS];
    bool may_be_negative[WF_MAX_PARAMS]; /* by parameter; the others must be positive */
    bool is_weibull;       /* its parameters are `weibull`, so its k and c can be compared between methods */
    wf_advice expected_by; /* the rule of thumb's advice that names it, if any does */
    unsigned release;      /* that first had its CSV columns, counting from 1; 0 until it is released */
    const char *mean_cube_formula;
    double (*cdf)(const wf_params *params, double speed_ms);
    /* The same for at most WF_CDFS_AT_ONCE speeds above 0, where that is quicker; may be NULL. */
    void (*cdfs)(const wf_params *params, const double *speed_ms, size_t count, double *shares);
    double (*log_likelihood)(const wf_params *params, const wf_speeds *speeds);
    double (*mean_cube)(const wf_params *params); /* NAN where it does not exist */
    const char *no_mean_cube;                     /* why */
    /* A pure number and a speed, for tables that mix families. Of a mixture, its first regime's. */
    wf_weibull (*shape_and_scale)(const wf_params *params);
    wf_weibull (*second_regime)(const wf_params *params); /* NULL unless it is a mixture */
} wf_family;

/* X(name) stands for the descriptor wf_family_name. The parameters' columns come in this order. A family that
 * shares a file with all of its methods need not be listed, because it is found through them. */
/* clang-format off */
#define WF_FAMILY_LIST(X) \
    X(weibull) \
    X(gamma) \
    X(loglogistic) \
    X(lognormal) \
    X(mixture)
/* clang-format on */

#define WF_DECLARE_FAMILY(name) extern const wf_family wf_family_##name;
WF_FAMILY_LIST(WF_DECLARE_FAMILY)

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
/* The same at many speeds, which must be above 0. The arrays may be one. */
void wf_windy_cdfs(const wf_model *model, const double *speed_ms, size_t count, double *shares);
/* The share of each class, given their upper edges, of which the last may be infinite. The arrays may be one.
 */
void wf_shares_between(const wf_model *model, const double *upper_ms, size_t count, double *shares);
double wf_windy_density(const wf_model *model, double speed_ms);
double wf_windy_quantile(const wf_model *model, double share);
double wf_windy_log_likelihood(const wf_model *model, const wf_speeds *windy);

double wf_model_power_density(const wf_model *model, double rho_kg_m3);
double wf_model_exceedance(const wf_model *model, double speed_ms);

/* The parameter of this name; NAN if the model's family has none. */
double wf_model_parameter(const wf_model *model, const char *name);

/* c Gamma(1 + 1/k) */
double wf_weibull_mean(wf_weibull weibull);

/* As "k 2.01  c 6.43". */
void wf_model_text(const wf_model *model, int decimals, char *out, size_t size);

#endif
