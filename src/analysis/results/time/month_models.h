/* The models of a few methods for many months, which charts follow. They cost far less than whole fits. */
#ifndef WF_ANALYSIS_RESULTS_TIME_MONTH_MODELS_H
#define WF_ANALYSIS_RESULTS_TIME_MONTH_MODELS_H

#include "analysis/analysis.h"

enum { WF_MOST_FOLLOWED = 6 };

typedef struct wf_month_model {
    bool made; /* else the figures are NAN */
    wf_model model;
    wf_weibull shape_and_scale;
    double power_density_w_m2;
} wf_month_model;

typedef struct wf_modelled_month {
    double measured_w_m2; /* NAN without records */
    double *shares;       /* of its non-calm records, in the bins of the whole selection; may be NULL */
    wf_month_model models[WF_MOST_FOLLOWED];
} wf_modelled_month;

typedef struct wf_month_models {
    size_t method_count; /* the chosen methods if they are few, else the first of them */
    const wf_estimator *methods[WF_MOST_FOLLOWED];
    int first_month_index;
    size_t count;
    wf_modelled_month *months;
} wf_month_models;

/* The twelve calendar months. Those with records have `shares`. */
const wf_month_models *wf_analysis_calendar_models(wf_analysis *analysis, wf_error *reason);

/* Every month from the selection's first to its last. */
const wf_month_models *wf_analysis_models_over_time(wf_analysis *analysis, wf_error *reason);

#endif
