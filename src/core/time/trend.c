/* The slope comes from differences within each calendar month, so that seasons and part years cannot tilt
 * it. Its interval is the wider of two. Months come in runs: residuals with lag-one correlation r are worth
 * only (1 - r)/(1 + r) as many independent ones. And whole years are windy or calm, which only the scatter of
 * the yearly means about the line can show. */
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

static size_t year_of(const wf_monthly *monthly, size_t shift, size_t i)
{
    return ((size_t)monthly->month_number[i] + shift) / WF_MONTHS;
}

/* The mean anomaly of the year that starts with month *at, which it moves on. Returns the count of months. */
static double next_year(const wf_monthly *monthly, const seasons *levels, size_t shift, size_t *at,
                        point *mean)
{
    const size_t first = *at, year = year_of(monthly, shift, first);
    point sum = {0};
    for (; *at < monthly->count && year_of(monthly, shift, *at) == year; ++*at) {
        const point month = anomaly(monthly, levels, *at);
        sum = (point){sum.x + month.x, sum.y + month.y};
    }
    const double count = (double)(*at - first);
    *mean = (point){sum.x / count, sum.y / count};
    return count;
}

/* For whole years this is the margin of the regression on the yearly means. A part year weighs by its share
 * of the calendar months in use. The first year starts `shift` months before the record. */
static double margin_by_years(const wf_monthly *monthly, const seasons *levels, const wf_trend *trend,
                              double xx, size_t shift)
{
    const double whole = (double)monthly->count / trend->years;
    double squares = 0, leverage = 0, count = 0;
    for (size_t at = 0; at < monthly->count; count++) {
        point mean;
        const double months = next_year(monthly, levels, shift, &at, &mean);
        squares += months / whole * wf_square(mean.y - trend->slope * mean.x);
        leverage += months * whole * wf_square(mean.x);
    }
    return gsl_cdf_tdist_Pinv(0.975, fmax(trend->years - 2, 1)) * sqrt(squares / (count - 2) * leverage) / xx;
}

wf_trend wf_trend_of(const wf_monthly *monthly)
{
    wf_trend trend = {.plain = wf_fit_line(monthly->month_number, monthly->mean_ms, monthly->count),
                      .slope = NAN,
                      .low = NAN,
                      .high = NAN,
                      .autocorrelation = NAN,
                      .effective_months = NAN,
                      .margin_by_months = NAN,
                      .margin_by_years = NAN};
    seasons levels = {0};
    double seasons_seen = 0;
    for (size_t i = 0; i < monthly->count; i++) {
        seasons_seen += levels.number[season_of(monthly, i)].n == 0;
        wf_mean_add(&levels.number[season_of(monthly, i)], monthly->month_number[i]);
        wf_mean_add(&levels.speed[season_of(monthly, i)], monthly->mean_ms[i]);
    }
    const double freedom = (double)monthly->count - 1 - seasons_seen;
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
    trend.margin_by_months =
        gsl_cdf_tdist_Pinv(0.975, fmax(freedom * worth, 1)) * sqrt(squares / (freedom * worth) / xx);
    trend.effective_months = (double)monthly->count * worth;
    trend.years = (double)monthly->count / seasons_seen;
    if (trend.years < WF_LEAST_TREND_YEARS)
        return trend;
    /* A windy year that is cut in two shows less, so years are counted from January too. */
    trend.margin_by_years =
        fmax(margin_by_years(monthly, &levels, &trend, xx, 0),
             margin_by_years(monthly, &levels, &trend, xx, (size_t)monthly->first_month_index % WF_MONTHS));
    const double margin = fmax(trend.margin_by_months, trend.margin_by_years);
    trend.low = trend.slope - margin;
    trend.high = trend.slope + margin;
    return trend;
}

wf_tendency wf_tendency_of(const wf_trend *trend)
{
    if (isnan(trend->low))
        return WF_TENDENCY_UNKNOWN;
    if (trend->low <= 0 && trend->high >= 0)
        return WF_TENDENCY_NONE;
    return trend->slope > 0 ? WF_TENDENCY_RISING : WF_TENDENCY_FALLING;
}
