/* Two selections side by side: their headline figures, hours and sectors, each with its difference. */
#ifndef WF_CORE_VERSUS_VERSUS_H
#define WF_CORE_VERSUS_VERSUS_H

#include "core/fit/distribution.h"
#include "core/fit/sample.h"
#include "core/versus/difference.h"

/* The places of the figures. k and c are Weibull ML's. */
typedef enum wf_versus_figure {
    WF_VERSUS_MEAN,
    WF_VERSUS_POWER,
    WF_VERSUS_K,
    WF_VERSUS_C,
    WF_VERSUS_CALM,
    WF_VERSUS_HOUR,                               /* the mean speed of the first of WF_HOURS */
    WF_VERSUS_SECTOR = WF_VERSUS_HOUR + WF_HOURS, /* the share of the first sector */
    WF_VERSUS_FIGURES = WF_VERSUS_SECTOR + WF_MAX_SECTORS
} wf_versus_figure;

typedef struct wf_contender {
    const wf_subset *subset; /* with times */
    const wf_sample *sample;
    wf_scaling scaling;
    double rho_kg_m3;
    wf_weibull weibull; /* NANs without a fit */
} wf_contender;

/* The blocks of time: whole calendar months, or with 0 months so many days. */
typedef struct wf_block_length {
    int months, days;
} wf_block_length;

/* Tests each of the differences, whose values the caller has set. `sector_count` is 0 without two roses. */
wf_status wf_test_versus(const wf_contender sides[WF_SIDES], size_t sector_count,
                         wf_difference differences[WF_VERSUS_FIGURES], wf_block_length *length,
                         wf_error *error);

#endif
