/* The estimation methods. Each is one descriptor in estimators/, and one line in estimator.c. */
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
    wf_working *working;  /* may be NULL */
} wf_estimation;

typedef struct wf_estimator {
    const char *id;
    const char *name;  /* at most 15 characters */
    const char *title; /* in full */
    const char *meaning;
    const char *formula;
    const wf_family *family;
    int fixed_params; /* of the family's, those that it does not estimate */
    bool takes_calms; /* under --calms include */
    /* Fills in the parameters of a model whose family and calm share are set. */
    wf_status (*estimate)(const wf_estimation *in, wf_model *model, wf_error *reason);
} wf_estimator;

enum { WF_METHODS = 18 };

extern const wf_estimator *const wf_estimators[WF_METHODS];

extern const wf_estimator wf_weibull_gp, wf_weibull_emj, wf_weibull_eml, wf_weibull_epf, wf_weibull_pdm,
    wf_weibull_mm, wf_weibull_ml, wf_weibull_mml, wf_weibull_wasp, wf_weibull_lmom, wf_weibull_iml,
    wf_weibull_mix, wf_rayleigh, wf_gamma_mm, wf_gamma_ml, wf_loglogistic_mm, wf_loglogistic_ml,
    wf_lognormal_ml;

/* The position in wf_estimators, or WF_METHODS. */
size_t wf_estimator_index(const char *id);

#endif
