/* How much of the year a record has seen, and its speeds with every calendar month given its due weight. */
#ifndef WF_CORE_ESTIMATE_SEASONS_H
#define WF_CORE_ESTIMATE_SEASONS_H

#include "core/fit/sample.h"

/* A month with fewer days than this, in all years together, weighs less in proportion: a day or two of
 * weather should not stand for all of it. */
enum { WF_DAYS_FOR_FULL_WEIGHT = 10 };

/* Fewer days are weather, and give no class and no yearly figure. */
enum { WF_LEAST_ESTIMATE_DAYS = 28 };
#define WF_TOO_SHORT "under a month of data shows the weather, not the climate"

typedef struct wf_seasons {
    double days;       /* measured, in all */
    double unmeasured; /* the share of the calendar year */
    int last_to_come;  /* the month, from 1, with which measuring on would complete the year; 0 for none */
    double records[WF_MONTHS], mean_ms[WF_MONTHS];
    double share[WF_MONTHS]; /* of the balanced sample */
} wf_seasons;

/* Fills in all but the records and the means. Records without times are taken as hourly, and a frequency
 * table as one year. The subset may not be empty. */
wf_seasons wf_survey_seasons(const wf_subset *subset);

/* Weighs the subset, or a part of it, by the survey's shares, or as it is unless `balance`. The sample is at
 * the anemometer's height, and weighs as much as the subset. */
wf_status wf_balance_seasons(const wf_subset *subset, double calm_ms, bool balance, wf_seasons *seasons,
                             wf_sample *sample, wf_error *error);

#endif
