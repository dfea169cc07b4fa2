/* The calendar, coverage, averaging, trend and imputation. */
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <stdlib.h>
#include <time.h>

#include "core/base/random.h"
#include "core/series/coverage.h"
#include "core/time/trend.h"
#include "support/made.h"

TEST(the_calendar_agrees_with_the_c_library)
{
    for (int64_t time_s = wf_day(WF_FIRST_YEAR, 1, 1); time_s < wf_day(WF_LAST_YEAR, 12, 31);
         time_s += 1000003) {
        const time_t stamp = (time_t)time_s;
        struct tm parts;
        char expected[WF_TIME_TEXT_SIZE], found[WF_TIME_TEXT_SIZE];
        strftime(expected, sizeof expected, "%Y-%m-%dT%H:%M:%S", gmtime_r(&stamp, &parts));
        wf_time_text(time_s, found);
        assert_string_equal(found, expected);
        assert_int_equal(wf_time_of(wf_date_of(time_s)), time_s);
    }
}

TEST(an_hour_needs_half_its_records_and_directions_average_as_vectors)
{
    const int64_t time_s[] = {0, 600, 1200, 3600, 4200, 7200, 7800, 8400, 9000};
    const double speed_ms[] = {1, 2, 6, 9, 9, 4, 4, 4, 4},
                 direction_deg[] = {90, 90, 90, 0, 0, 350, 10, 340, 20};
    wf_series *series = wf_make_series((wf_columns_made){
        .count = 9, .speed_ms = speed_ms, .direction_deg = direction_deg, .time_s = time_s});
    wf_analysis *analysis = wf_make_analysis(series, "average=1h");
    assert_int_equal(analysis->series->count, 2);
    assert_near(wf_speed_at(analysis->series, 0), 3, 1e-12);
    assert_int_equal(analysis->series->time_s[1], 7200);
    assert_near(remainder(analysis->series->vane->values[1], 360), 0, 1e-4);
    wf_unmake(analysis, series);
}

TEST(thin_months_or_years_are_dropped)
{
    /* All of 2021 but 11 to 31 March, and January 2022. */
    static int64_t time_s[400];
    static double speed_ms[400];
    size_t count = 0;
    for (int64_t day_s = wf_day(2021, 1, 1); day_s < wf_day(2022, 2, 1); day_s += WF_DAY_S)
        if (day_s < wf_day(2021, 3, 11) || day_s >= wf_day(2021, 4, 1)) {
            time_s[count] = day_s;
            speed_ms[count] = (double)(count % 9);
            count++;
        }
    wf_series *series =
        wf_make_series((wf_columns_made){.count = count, .speed_ms = speed_ms, .time_s = time_s});
    assert_near(wf_coverage(series, &(wf_selection){0}, (wf_period){.year = 2021, .month = 3}), 10.0 / 31,
                1e-12);
    assert_near(wf_coverage(series, &(wf_selection){0}, (wf_period){.year = 2022}), 31.0 / 365, 1e-12);
    assert_near(wf_span_coverage(series, &(wf_selection){0}), 375.0 / 396, 1e-12);
    wf_analysis *by_month = wf_make_analysis(series, "min-coverage=80"),
                *by_year = wf_make_analysis(series, "min-coverage=80;coverage-by=year");
    assert_int_equal(by_month->subset.count, 365);
    assert_int_equal(by_year->subset.count, 344);
    wf_unmake(by_month, NULL);
    wf_unmake(by_year, series);
}

TEST(the_trend_interval_is_honest_under_seasons_and_runs_of_windy_months)
{
    enum { MONTHS = 126, TRIALS = 1000 };
    double number[MONTHS], mean_ms[MONTHS];
    gsl_rng *random = wf_random_new(3);
    int held = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        double weather = gsl_ran_gaussian(random, 0.35);
        for (size_t i = 0; i < MONTHS; i++) {
            weather = 0.5 * weather + gsl_ran_gaussian(random, 0.3);
            number[i] = (double)i;
            mean_ms[i] = 6 + 0.004 * number[i] + 2 * sin(number[i] * M_PI / 6) + weather;
        }
        const wf_trend trend =
            wf_trend_of(&(wf_monthly){.count = MONTHS, .month_number = number, .mean_ms = mean_ms});
        held += trend.low <= 0.004 && 0.004 <= trend.high;
    }
    print_message("the trend's 95 %% interval held the truth in %d of %d\n", held, TRIALS);
    assert_between(held, 920, 985);
    gsl_rng_free(random);
}

enum { DAYS = 730, HOURS = DAYS * WF_HOURS };

static bool is_afternoon(size_t hour)
{
    return hour % WF_HOURS >= 12 && hour % WF_HOURS <= 18;
}

/* The series without 12:00 to 18:59 of the days whose afternoons are the windiest. */
static wf_series *without_windy_afternoons(const wf_series *whole, size_t day_count)
{
    static double speed_ms[HOURS];
    static int64_t time_s[HOURS];
    double afternoon[DAYS] = {0}, sorted[DAYS];
    for (size_t i = 0; i < HOURS; i++)
        afternoon[i / WF_HOURS] += is_afternoon(i) ? wf_speed_at(whole, i) : 0;
    gsl_sort_largest(sorted, day_count, afternoon, 1, DAYS);
    size_t kept = 0;
    for (size_t i = 0; i < HOURS; i++)
        if (!is_afternoon(i) || afternoon[i / WF_HOURS] < sorted[day_count - 1]) {
            time_s[kept] = whole->time_s[i];
            speed_ms[kept++] = wf_speed_at(whole, i);
        }
    return wf_make_series((wf_columns_made){.count = kept, .speed_ms = speed_ms, .time_s = time_s});
}

/* Two years of weather, in which the afternoons blow about twice as hard as the nights. */
static wf_series *with_daily_cycle(unsigned long seed)
{
    wf_series *weather = wf_make_simulated(wf_plain_design(3, 6, HOURS, 0.95, seed));
    double *speed_ms = wf_speeds_of(weather);
    for (size_t i = 0; i < HOURS; i++)
        speed_ms[i] =
            round(10 * speed_ms[i] * exp(0.35 * cos(2 * M_PI * ((double)(i % WF_HOURS) - 15) / WF_HOURS))) /
            10;
    wf_series *series =
        wf_make_series((wf_columns_made){.count = HOURS, .speed_ms = speed_ms, .time_s = weather->time_s});
    free(speed_ms);
    wf_series_free(weather);
    return series;
}

TEST(imputation_at_least_halves_the_errors_of_missing_windy_afternoons)
{
    for (unsigned long seed = 1; seed <= 3; seed++) {
        wf_series *whole = with_daily_cycle(seed);
        wf_analysis *truth = wf_make_analysis(whole, "");
        const double mean_ms = truth->evidence.summary.mean_ms,
                     k = wf_plain_weibull(&truth->evidence.sample).k;
        wf_pooled pooled = {0};
        size_t days = 0;
        do {
            days += 10;
            wf_series *gappy = without_windy_afternoons(whole, days);
            wf_analysis *analysis = wf_make_analysis(gappy, "impute=5");
            const wf_pooling job = wf_analysis_pooling(analysis);
            if (fmin(fabs(analysis->evidence.summary.mean_ms / mean_ms - 1),
                     fabs(wf_plain_weibull(&analysis->evidence.sample).k / k - 1)) >= 0.05)
                assert_ok(wf_pool(&job, &pooled, NULL));
            wf_unmake(analysis, gappy);
        } while (pooled.filled == 0 && days < 500);
        assert_true(pooled.filled >= 7 * days);
        const double errors[] = {pooled.before[WF_RESAMPLED_MEAN] / mean_ms - 1,
                                 pooled.after[WF_RESAMPLED_MEAN].estimate / mean_ms - 1,
                                 pooled.before[WF_RESAMPLED_K] / k - 1,
                                 pooled.after[WF_RESAMPLED_K].estimate / k - 1};
        print_message("%zu afternoons removed: the mean is off by %+.1f %%, then %+.1f %%; k by %+.1f %%, "
                      "then %+.1f %%\n",
                      days, 100 * errors[0], 100 * errors[1], 100 * errors[2], 100 * errors[3]);
        assert_near(errors[1], 0, fabs(errors[0]) / 2);
        assert_near(errors[3], 0, fabs(errors[2]) / 2);
        wf_unmake(truth, whole);
    }
}
