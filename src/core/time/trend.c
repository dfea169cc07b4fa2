/* The slope comes from differences within each calendar month, so that seasons and part years cannot tilt
 * it. Residuals with lag-one correlation r are worth only (1 - r)/(1 + r) as many independent ones. */
#include "core/time/trend.h"

#include <gsl/gsl_cdf.h>

typedef struct seasons {
    wf_mean number[WF_MONTHS], speed[WF_MONTHS];
} seasons;

typedef struct point {
    double x, y;
} point;

static size_t season_of(const wf_monthly *monthly, size_t i)
{
    return (size_t)monthly->month_number[i] % WF_MONTHS;
}

static point anomaly(const wf_monthly *monthly, const seasons *levels, size_t i)
{
    const size_t season = season_of(monthly, i);
    return (point){.x = monthly->month_number[i] - wf_mean_value(levels->number[season]),
                   .y = monthly->mean_ms[i] - wf_mean_value(levels->speed[season])};
}

wf_trend wf_trend_of(const wf_monthly *monthly)
{
    wf_trend trend = {.plain = wf_fit_line(monthly->month_number, monthly->mean_ms, monthly->count),
                      .slope = NAN,
                      .low = NAN,
                      .high = NAN,
                      .autocorrelation = NAN,
                      .effective_months = NAN};
    seasons levels = {0};
    double freedom = (double)monthly->count - 1;
    for (size_t i = 0; i < monthly->count; i++) {
        freedom -= levels.number[season_of(monthly, i)].n == 0;
        wf_mean_add(&levels.number[season_of(monthly, i)], monthly->month_number[i]);
        wf_mean_add(&levels.speed[season_of(monthly, i)], monthly->mean_ms[i]);
    }
    if (freedom < 6)
        return trend;
    double xx = 0, xy = 0, squares = 0, products = 0, previous = 0;
    for (size_t i = 0; i < monthly->count; i++) {
        const point at = anomaly(monthly, &levels, i);
        xx += at.x * at.x;
        xy += at.x * at.y;
    }
    trend.slope = xy / xx;
    for (size_t i = 0; i < monthly->count; i++) {
        const point at = anomaly(monthly, &levels, i);
        const double residual = at.y - trend.slope * at.x;
        squares += residual * residual;
        if (i > 0 && monthly->month_number[i] - monthly->month_number[i - 1] == 1)
            products += residual * previous;
        previous = residual;
    }
    /* The sample correlation runs low by about (1 + 4r)/n. */
    const double sampled = squares > 0 ? products / squares : 0;
    trend.autocorrelation = fmin(fmax(sampled + (1 + 4 * sampled) / (double)monthly->count, 0), 0.95);
    const double worth = (1 - trend.autocorrelation) / (1 + trend.autocorrelation);
    const double margin =
        gsl_cdf_tdist_Pinv(0.975, fmax(freedom * worth, 1)) * sqrt(squares / (freedom * worth) / xx);
    trend.effective_months = (double)monthly->count * worth;
    trend.low = trend.slope - margin;
    trend.high = trend.slope + margin;
    return trend;
}

wf_tendency wf_tendency_of(const wf_trend *trend)
{
    if (isnan(trend->slope))
        return WF_TENDENCY_UNKNOWN;
    if (trend->low <= 0 && trend->high >= 0)
        return WF_TENDENCY_NONE;
    return trend->slope > 0 ? WF_TENDENCY_RISING : WF_TENDENCY_FALLING;
}
