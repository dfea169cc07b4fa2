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
    WF_STAT_AIR_DENSITY /* kg/m3 */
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

#endif
