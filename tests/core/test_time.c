/* The calendar, coverage, averaging, trend and imputation. */
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <stdlib.h>
#include <time.h>

#include "core/base/random.h"
#include "core/series/coverage.h"
#include "core/time/impute.h"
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
    assert_near(remainder(wf_real_at(&analysis->series->vane->values, 1), 360), 0, 1e-4);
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

/* The yearly means 5, 7, 6, 8 have the slope 0.8 and the residuals -0.3, 0.9, -0.9, 0.3. So the slope's error
 * is sqrt(1.8/2/5) = 0.424264, and with t = 4.302653 the margin is 1.825461 a year. */
TEST(the_trend_interval_is_that_of_the_yearly_means_where_whole_years_differ)
{
    static const double yearly_ms[] = {5, 7, 6, 8};
    double number[48], mean_ms[48];
    for (size_t i = 0; i < 48; i++) {
        number[i] = (double)i;
        mean_ms[i] = yearly_ms[i / 12] + sin(number[i] * M_PI / 6) + ((i + i / 12) % 2 ? 0.7 : -0.7);
    }
    wf_trend trend = wf_trend_of(&(wf_monthly){.count = 48, .month_number = number, .mean_ms = mean_ms});
    assert_near(12 * trend.slope, 0.8, 1e-9);
    assert_near(12 * (trend.high - trend.slope), 1.825461, 1e-6);
    trend = wf_trend_of(&(wf_monthly){.count = 24, .month_number = number, .mean_ms = mean_ms});
    assert_near(12 * trend.slope, 2, 1e-9);
    assert_int_equal(wf_tendency_of(&trend), WF_TENDENCY_UNKNOWN);
}

/* The calendar years have levels of their own, but the records start in June and lack a month in ten. */
TEST(windy_and_calm_years_are_seldom_taken_for_a_trend)
{
    enum { MOST_MONTHS = 200, TRIALS = 2000 };
    static const size_t lengths[] = {42, 66, 126, MOST_MONTHS};
    double number[MOST_MONTHS], mean_ms[MOST_MONTHS];
    gsl_rng *random = wf_random_new(5);
    for (size_t l = 0; l < WF_COUNT(lengths); l++) {
        int found = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            wf_monthly monthly = {
                .month_number = number, .mean_ms = mean_ms, .first_month_index = 2001 * WF_MONTHS + 5};
            double year_ms = 0;
            for (size_t i = 0; i < lengths[l]; i++) {
                if (i == 0 || (i + 5) % WF_MONTHS == 0)
                    year_ms = gsl_ran_gaussian(random, 0.3);
                number[monthly.count] = (double)i;
                mean_ms[monthly.count] = 6 + year_ms + gsl_ran_gaussian(random, 0.7);
                monthly.count += i == 0 || gsl_rng_uniform(random) > 0.1;
            }
            const wf_trend trend = wf_trend_of(&monthly);
            found += trend.low * trend.high > 0;
        }
        print_message("in %zu months without a trend, one was found in %d of %d\n", lengths[l], found,
                      TRIALS);
        assert_between(100.0 * found / TRIALS, 0.1, 8);
    }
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

/* All that is left of March is a gale on its first three days. The filled weeks must have the wind of the
 * other months, and the daily cycle in its place: the afternoons blow 1.81 times as hard as 0:00 to 6:59. */
TEST(a_long_gap_after_a_gale_is_filled_with_the_seasons_wind)
{
    enum { YEAR_HOURS = 365 * WF_HOURS, MARCH = 59 * WF_HOURS, GAP = 62 * WF_HOURS, APRIL = 90 * WF_HOURS };
    static double speed_ms[YEAR_HOURS];
    static int64_t time_s[YEAR_HOURS];
    wf_mean usual = {0}, filled = {0}, afternoons = {0}, nights = {0};
    for (unsigned long seed = 1; seed <= 20; seed++) {
        wf_series *whole = with_daily_cycle(seed), *completed;
        size_t kept = 0;
        double highest_ms = 0;
        for (size_t i = 0; i < YEAR_HOURS; i = i + 1 == GAP ? APRIL : i + 1, kept++) {
            time_s[kept] = whole->time_s[i];
            speed_ms[kept] = wf_speed_at(whole, i) + (i >= MARCH && i < GAP ? 12 : 0);
            highest_ms = fmax(highest_ms, speed_ms[kept]);
            wf_mean_add(&usual, speed_ms[kept]);
        }
        wf_series *gappy =
            wf_make_series((wf_columns_made){.count = kept, .speed_ms = speed_ms, .time_s = time_s});
        wf_analysis *analysis = wf_make_analysis(gappy, "");
        assert_ok(wf_impute(&analysis->subset, seed, &completed, NULL));
        assert_int_equal(completed->count, YEAR_HOURS);
        for (size_t i = GAP; i < APRIL; i++) {
            assert_int_equal(completed->time_s[i], whole->time_s[i]);
            assert_between(wf_speed_at(completed, i), 0, highest_ms + 1e-9);
            wf_mean_add(&filled, wf_speed_at(completed, i));
            if (is_afternoon(i) || i % WF_HOURS <= 6)
                wf_mean_add(is_afternoon(i) ? &afternoons : &nights, wf_speed_at(completed, i));
        }
        wf_series_free(completed);
        wf_series_free(whole);
        wf_unmake(analysis, gappy);
    }
    assert_relative(wf_mean_value(filled), wf_mean_value(usual), 0.15);
    assert_relative(wf_mean_value(afternoons) / wf_mean_value(nights), 1.81, 0.1);
}
