/* The figures that an analysis yields. windfit-methods(7) defines them. New ones are added at the end. */
#ifndef WINDFIT_FIGURES_H
#define WINDFIT_FIGURES_H

typedef enum wf_statistic {
    WF_STAT_COUNT,
    WF_STAT_MEAN, /* m/s, like the next three */
    WF_STAT_MEDIAN,
    WF_STAT_MAX,
    WF_STAT_SD,
    WF_STAT_SKEWNESS,
    WF_STAT_KURTOSIS,
    WF_STAT_CALM_SHARE,
    WF_STAT_POWER_DENSITY, /* W/m2 */
    WF_STAT_EXCEEDANCE,
    WF_STAT_AIR_DENSITY,      /* kg/m3 */
    WF_STAT_COVERAGE,         /* 0 to 1 */
    WF_STAT_WEIBULL_K,        /* by maximum likelihood, whichever methods are chosen */
    WF_STAT_WEIBULL_C,        /* m/s */
    WF_STAT_MISPLACED_SHARE,  /* of the records, by the fit that is named for the shape */
    WF_STAT_POWER_CLASS_10_M, /* 1 to 7, like the next */
    WF_STAT_POWER_CLASS_50_M,
    WF_STAT_GROSS_ENERGY, /* kWh a year, like the next three */
    WF_STAT_NET_ENERGY,
    WF_STAT_P50,                   /* net, like the next */
    WF_STAT_P90,                   /* from the wind's variation alone */
    WF_STAT_GROSS_CAPACITY_FACTOR, /* 0 to 1, like the next */
    WF_STAT_NET_CAPACITY_FACTOR,
    WF_STAT_SHEAR_ALPHA,    /* as a mast measures it */
    WF_STAT_WIND_50_YEARS,  /* m/s */
    WF_STAT_LONG_TERM_MEAN, /* m/s; this and the next six need a reference */
    WF_STAT_LONG_TERM_K,
    WF_STAT_LONG_TERM_C,             /* m/s */
    WF_STAT_LONG_TERM_POWER_DENSITY, /* W/m2 */
    WF_STAT_LONG_TERM_GROSS_ENERGY,  /* kWh a year, like the next */
    WF_STAT_LONG_TERM_NET_ENERGY,
    WF_STAT_LONG_TERM_R2,
    WF_STAT_ESTIMATE_MEAN,          /* m/s; from here on, the estimate of the site's climate at the hub */
    WF_STAT_ESTIMATE_POWER_DENSITY, /* W/m2 */
    WF_STAT_ESTIMATE_AIR_DENSITY,   /* kg/m3 */
    WF_STAT_ESTIMATE_P50,           /* net kWh a year, like the next */
    WF_STAT_ESTIMATE_P90,           /* from every cause */
    WF_STAT_ESTIMATE_UNCERTAINTY    /* one deviation, in per cent of the energy */
} wf_statistic;

typedef enum wf_metric {
    WF_METRIC_RMSE,
    WF_METRIC_R2,
    WF_METRIC_R,
    WF_METRIC_CHI2_REDUCED,
    WF_METRIC_CHI2_PEARSON,
    WF_METRIC_KS,
    WF_METRIC_AIC,
    WF_METRIC_MAPE,
    WF_METRIC_MABE,
    WF_METRIC_POWER_RMSE,
    WF_METRIC_RRMSE,
    WF_METRIC_POWER_R,
    WF_METRIC_IA,
    WF_METRIC_POWER_ERROR /* the fitted power density against the measured, in per cent */
} wf_metric;

/* Of a step in the mean speed. A time is the start of a month, in seconds since 1970 on the file's own clock.
 */
typedef enum wf_break_figure {
    WF_BREAK_TIME,
    WF_BREAK_EARLIEST, /* with the next, the time's 95 % interval */
    WF_BREAK_LATEST,
    WF_BREAK_CHANGE, /* of the speed, in per cent like the rest */
    WF_BREAK_CHANGE_LOW,
    WF_BREAK_CHANGE_HIGH,
    WF_BREAK_POWER_CHANGE
} wf_break_figure;

/* Whose breaks are meant. */
typedef enum wf_record { WF_RECORD_STATION, WF_RECORD_REFERENCE } wf_record;

/* What a fit is trusted for. */
typedef enum wf_purpose { WF_PURPOSE_SHAPE, WF_PURPOSE_ENERGY } wf_purpose;

#endif
