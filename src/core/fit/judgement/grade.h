/* A fit's grade: the worst of its gaps in time and in power, and of the error of its total power. */
#ifndef WF_CORE_FIT_JUDGEMENT_GRADE_H
#define WF_CORE_FIT_JUDGEMENT_GRADE_H

#include "core/fit/judgement/cells.h"
#include "core/fit/metric.h"

/* 5 % of power is 1.6 % of speed, about what a calibrated cup can be trusted to. The others halve and double
 * that. */
#define WF_EXCELLENT_UNDER_PCT 2.5
#define WF_GOOD_UNDER_PCT 5.0
#define WF_FAIR_UNDER_PCT 10.0

/* A gap is the widest distance between the fitted and the measured cumulative curve, at the cells' edges. */
typedef struct wf_grading {
    double time_gap_pct;  /* of the non-calm records */
    double power_gap_pct; /* of their measured power */
    wf_rating grade;
} wf_grading;

/* A fit whose power error is NAN has no finite power, and is poor. `working` may be NULL. */
wf_grading wf_grade(const wf_sample *sample, const wf_cells *cells, const wf_model *model,
                    double power_error_pct, wf_working *working);

#endif
