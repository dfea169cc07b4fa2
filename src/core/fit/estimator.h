/* The estimation methods. Each is one descriptor in estimators/, and one line in the list below. */
#ifndef WF_CORE_FIT_ESTIMATOR_H
#define WF_CORE_FIT_ESTIMATOR_H

#include "core/base/working.h"
#include "core/fit/bins.h"
#include "core/fit/distribution.h"

typedef struct wf_estimation {
    const wf_sample *sample;
    const wf_speeds *speeds; /* those to fit: the sample's windy ones, or all of them */
    const wf_bins *bins;
    const double *shares; /* of `speeds`, by bin */
    double dependence;    /* the records that are worth one independent record */
    wf_working *working;  /* may be NULL */
} wf_estimation;

typedef struct wf_estimator {
    const char *id;
    const char *name;  /* at most 15 characters */
    const char *title; /* in full */
    const char *meaning;
    const char *formula;
    const wf_family *family;
    int fixed_params;  /* of the family's, those that it does not estimate */
    bool takes_calms;  /* under --calms include */
    bool is_benchmark; /* charts draw it beside the best fits, for comparison */
    /* Fills in the parameters of a model whose family and calm share are set. */
    wf_status (*estimate)(const wf_estimation *in, wf_model *model, wf_error *reason);
} wf_estimator;

static inline int wf_free_params(const wf_estimator *method)
{
    return (int)method->family->param_count - method->fixed_params;
}

/* X(name) stands for the descriptor wf_name. Methods that tie in a ranking keep this order. */
/* clang-format off */
#define WF_METHOD_LIST(X) \
    X(weibull_ml) \
    X(weibull_mml) \
    X(weibull_iml) \
    X(weibull_gp) \
    X(weibull_emj) \
    X(weibull_eml) \
    X(weibull_epf) \
    X(weibull_pdm) \
    X(weibull_mm) \
    X(weibull_lmom) \
    X(weibull_wasp) \
    X(weibull_mix) \
    X(rayleigh) \
    X(gamma_mm) \
    X(gamma_ml) \
    X(loglogistic_mm) \
    X(loglogistic_ml) \
    X(lognormal_ml)
/* clang-format on */

#define WF_DECLARE_METHOD(name) extern const wf_estimator wf_##name;
WF_METHOD_LIST(WF_DECLARE_METHOD)

#define WF_NUMBER_METHOD(name) WF_METHOD_AT_##name,
enum { WF_METHOD_LIST(WF_NUMBER_METHOD) WF_METHODS };

extern const wf_estimator *const wf_estimators[WF_METHODS];

/* A name that a parameter has in one family or more. */
typedef struct wf_parameter {
    const char *name;
    unsigned release; /* of the first family that has it */
} wf_parameter;

/* Each name once, so that a table of fits can have a column for each. A NULL name ends them. */
const wf_parameter *wf_all_parameters(void);

/* The position in wf_estimators, or WF_METHODS. */
size_t wf_estimator_index(const char *id);

#endif
