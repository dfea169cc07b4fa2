/* The turbine's energy in a year: from the records, from each fit, by month and by hub height. */
#ifndef WF_ANALYSIS_RESULTS_ENERGY_YIELD_H
#define WF_ANALYSIS_RESULTS_ENERGY_YIELD_H

#include "analysis/analysis.h"
#include "analysis/results/site/heights.h"
#include "core/site/energy.h"

/* Of any speeds, each multiplied by `factor`, with the analysis's turbine, air and losses. */
wf_production wf_analysis_production_of(const wf_analysis *analysis, const wf_speeds *speeds, double factor);

wf_production wf_analysis_yield(wf_analysis *analysis);

/* In the order of the fits; NANs for one that was not made. */
typedef struct wf_fit_yields {
    wf_production production[WF_METHODS];
    double error_pct[WF_METHODS]; /* of the gross energy, against that from the records */
} wf_fit_yields;

wf_fit_yields wf_analysis_fit_yields(wf_analysis *analysis);

typedef struct wf_month_yield {
    int month;
    double gross_kwh, net_kwh, net_capacity_factor;
} wf_month_yield;

/* The calendar months that hold records. */
typedef struct wf_month_yields {
    size_t count;
    wf_month_yield items[WF_MONTHS];
} wf_month_yields;

const wf_month_yields *wf_analysis_month_yields(wf_analysis *analysis, wf_error *reason);

/* The heights at which the blades clear the ground. */
typedef struct wf_height_yields {
    size_t count;
    int height_m[WF_HEIGHT_ROWS];
    wf_production production[WF_HEIGHT_ROWS];
} wf_height_yields;

wf_height_yields wf_analysis_height_yields(wf_analysis *analysis);

#endif
