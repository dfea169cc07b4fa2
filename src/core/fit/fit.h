/* Fits every chosen method to a sample, measures and grades each fit, and ranks them. */
#ifndef WF_CORE_FIT_FIT_H
#define WF_CORE_FIT_FIT_H

#include <stdatomic.h>

#include "core/fit/estimator.h"
#include "core/fit/judgement/grade.h"
#include "core/fit/summary.h"

enum { WF_LEAST_FIT_RECORDS = 10 };

typedef enum wf_calms { WF_CALMS_SEPARATE, WF_CALMS_INCLUDE } wf_calms;

typedef struct wf_fit_rules {
    bool skip_method[WF_METHODS];
    double bin_ms; /* 0: automatic */
    wf_calms calms;
    wf_metric rank;
    double exceed_ms;
} wf_fit_rules;

/* A sample with what every fit is judged against. */
typedef struct wf_evidence {
    wf_sample sample;
    wf_summary summary;
    wf_fit_rules rules;
    double rho_kg_m3;
    wf_bins bins, power_bins;
    double *shares, *power_shares; /* of the non-calm records */
    double *shares_with_calms;
    wf_cells cells;
    double aliasing_pct; /* the RRMSE that the instrument's step alone causes */
    double dependence;   /* the records that are worth one independent record; 1 unless the caller sets it */
    size_t threads;      /* for the fits; 0 is one */
    bool only_to_name;   /* leaves NAN for the metrics that have no say in which fits are named or tied */
} wf_evidence;

static inline double wf_effective_records(const wf_evidence *evidence)
{
    return evidence->sample.windy.n / evidence->dependence;
}

/* What fits compete for. WF_CONTEST_SINGLE is for the shape, without the mixtures. */
typedef enum wf_contest { WF_CONTEST_SHAPE, WF_CONTEST_ENERGY, WF_CONTEST_SINGLE, WF_CONTESTS } wf_contest;

typedef enum wf_standing_of_fit { WF_STANDING_OUT, WF_STANDING_TIED, WF_STANDING_NAMED } wf_standing_of_fit;

typedef struct wf_fit {
    const wf_estimator *method;
    bool made;
    char reason[120]; /* why it was not made, or has no power density */
    wf_model model;
    double power_density_w_m2, exceedance;
    double metric[WF_METRICS];
    bool aliased; /* the instrument's step spoils the metrics on the 1 m/s bins */
    wf_grading grading;
    wf_standing_of_fit standing[WF_CONTESTS]; /* among the fits that were made with it */
} wf_fit;

/* Best first, by the rules' metric. */
typedef struct wf_fits {
    size_t count;
    wf_fit items[WF_METHODS];
} wf_fits;

/* Takes the sample over, also when it fails. */
wf_status wf_evidence_make(wf_sample *sample, const wf_fit_rules *rules, double rho_kg_m3,
                           wf_evidence *evidence, wf_error *error);
void wf_evidence_free(wf_evidence *evidence);

/* The share of the non-calm records that a model puts in a bin. */
double wf_fitted_share(const wf_model *model, const wf_bins *bins, size_t bin);

/* The model alone, which is much quicker than a whole fit. `working` may be NULL. */
wf_status wf_estimate(const wf_evidence *evidence, const wf_estimator *method, wf_working *working,
                      wf_model *model, wf_error *reason);

/* The Weibull ML parameters, or NANs. */
wf_weibull wf_plain_weibull(const wf_sample *sample);

wf_fit wf_fit_method(const wf_evidence *evidence, const wf_estimator *method);

/* Measures a model that comes from elsewhere, as if `method` had made it. */
wf_fit wf_fit_of_model(const wf_evidence *evidence, const wf_estimator *method, const wf_model *model);

/* Stops early, with fewer fits, once *cancel is set. `cancel` may be NULL. */
void wf_fit_all(const wf_evidence *evidence, const atomic_bool *cancel, wf_fits *fits);

/* NULL if the method is not among them. */
const wf_fit *wf_fit_by(const wf_fits *fits, const wf_estimator *method);

/* The bins of a fit beside the measured ones. False without memory. */
bool wf_compare(const wf_evidence *evidence, const wf_fit *fit, wf_comparison *comparison);
void wf_comparison_free(wf_comparison *comparison);

#endif
