/* The search for steps, on synthetic daily means whose years are windy or calm. */
#include <gsl/gsl_randist.h>
#include <stdlib.h>

#include "core/base/random.h"
#include "core/time/breaks/breaks.h"
#include "support/made.h"

enum { FIRST_YEAR = 2001, MOST_DAYS = 366 * 30, MOST_STATIONS = 4 };

typedef struct change {
    int year, month;
    double factor;
} change;

typedef struct design {
    int years;
    unsigned long weather; /* stations with the same seed share their years and months */
    unsigned long place;   /* the seed of what is a station's own */
    change changes[2];
    double yearly_factor; /* of a steady trend; 0 for none */
    int gap_from, gap_to; /* years without records */
    bool summer_only;
} design;

static int month_of(int year, int month)
{
    return year * WF_MONTHS + month - 1;
}

/* Years vary by 5 %, months by 10 % and seasons by 25 %; a station's own days by 10 %. */
static wf_days days_of(design plan)
{
    static double speed_ms[MOST_DAYS];
    static int64_t time_s[MOST_DAYS];
    gsl_rng *weather = wf_random_new(plan.weather), *place = wf_random_new(1000000 + plan.place);
    size_t count = 0;
    for (int year = FIRST_YEAR; year < FIRST_YEAR + plan.years; year++) {
        const double of_year = gsl_ran_gaussian(weather, 0.05);
        for (int month = 1; month <= WF_MONTHS; month++) {
            double mean_ms = 6 * exp(of_year + gsl_ran_gaussian(weather, 0.1) + 0.25 * cos(month * M_PI / 6));
            for (size_t c = 0; c < WF_COUNT(plan.changes); c++)
                if (plan.changes[c].year &&
                    month_of(year, month) >= month_of(plan.changes[c].year, plan.changes[c].month))
                    mean_ms *= plan.changes[c].factor;
            if (plan.yearly_factor > 0)
                mean_ms *= pow(plan.yearly_factor, year - FIRST_YEAR + month / 12.0);
            if ((year >= plan.gap_from && year <= plan.gap_to) || (plan.summer_only && abs(month - 7) > 1))
                continue;
            for (int day = 1; day <= wf_days_in_month(year, month); day++, count++) {
                time_s[count] = wf_day(year, month, day);
                speed_ms[count] = mean_ms * exp(gsl_ran_gaussian(place, 0.1));
            }
        }
    }
    gsl_rng_free(weather);
    gsl_rng_free(place);
    wf_series *series =
        wf_make_series((wf_columns_made){.count = count, .speed_ms = speed_ms, .time_s = time_s});
    wf_days days;
    assert_ok(wf_sound_days_of(series, &days, NULL));
    days.name = "made";
    wf_series_free(series);
    return days;
}

/* Of the first, with the others as its neighbours. */
static wf_breaks breaks_among(const design *plans, size_t count)
{
    wf_days days[MOST_STATIONS] = {0};
    const wf_days *all[MOST_STATIONS] = {0};
    for (size_t i = 0; i < count; i++) {
        design plan = plans[i];
        plan.place = plan.weather * MOST_STATIONS + i;
        days[i] = days_of(plan);
        all[i] = &days[i];
    }
    wf_breaks breaks;
    assert_ok(wf_breaks_of(&days[0], all + 1, count - 1, &breaks, NULL));
    for (size_t i = 0; i < count; i++)
        wf_days_free(&days[i]);
    return breaks;
}

static wf_breaks breaks_alone(design plan)
{
    return breaks_among(&plan, 1);
}

static void expect_break(const wf_break *found, change planted, int within_months, double within_pct)
{
    assert_near(found->step.month_index, month_of(planted.year, planted.month), within_months);
    assert_near(found->change_pct, 100 * (planted.factor - 1), within_pct);
}

TEST(windy_and_calm_years_are_seldom_taken_for_a_break)
{
    int alone = 0, beside = 0;
    for (unsigned long seed = 0; seed < 200; seed++) {
        const design plan = {.years = 5 + (int)(seed % 12), .weather = seed};
        alone += breaks_alone(plan).count > 0;
        beside += breaks_among((design[]){plan, plan}, 2).count > 0;
    }
    /* A rate of 5 % gives 10, with a standard deviation of 3. */
    assert_between(alone, 0, 16);
    assert_between(beside, 0, 16);
}

TEST(the_intervals_hold_the_true_date_and_size)
{
    const change planted = {2006, 7, 0.7};
    int found = 0, dated = 0, sized = 0;
    for (unsigned long seed = 0; seed < 100; seed++) {
        const wf_breaks breaks = breaks_alone((design){.years = 10, .weather = seed, .changes = {planted}});
        const wf_break *largest = wf_largest_break(&breaks);
        if (!largest)
            continue;
        found++;
        dated += largest->step.earliest_month <= month_of(2006, 7) &&
                 month_of(2006, 7) <= largest->step.latest_month;
        sized += largest->low_pct <= -30 && -30 <= largest->high_pct;
    }
    assert_between(found, 95, 100);
    assert_between(dated, 90, 100);
    assert_between(sized, 88, 100);
}

TEST(a_step_that_is_later_undone_is_two)
{
    const design plan = {.years = 20, .changes = {{2008, 3, 0.6}, {2013, 10, 1 / 0.6}}};
    const wf_breaks breaks = breaks_alone(plan);
    assert_int_equal(breaks.count, 2);
    expect_break(&breaks.items[0], plan.changes[0], 2, 6);
    expect_break(&breaks.items[1], plan.changes[1], 2, 16);
    assert_false(breaks.items[0].step.may_be_trend);
    assert_relative(1 + breaks.items[0].power_change_pct / 100, wf_cube(1 + breaks.items[0].change_pct / 100),
                    1e-12);
}

TEST(one_calm_year_is_no_break_but_a_year_at_half_the_speed_is)
{
    int calm = 0, halved = 0;
    for (unsigned long seed = 0; seed < 20; seed++) {
        design plan = {.years = 20, .weather = seed, .changes = {{2010, 1, 0.85}, {2011, 1, 1 / 0.85}}};
        calm += breaks_alone(plan).count > 0;
        plan.changes[0].factor = 0.5;
        plan.changes[1].factor = 2;
        halved += breaks_alone(plan).count == 2;
    }
    assert_between(calm, 0, 3);
    assert_between(halved, 18, 20);
}

TEST(a_steady_trend_is_seldom_called_a_sudden_step)
{
    int sudden = 0, drifts = 0;
    for (unsigned long seed = 0; seed < 50; seed++) {
        const wf_breaks breaks = breaks_alone((design){.years = 25, .weather = seed, .yearly_factor = 0.97});
        drifts += breaks.drifts;
        sudden += breaks.count > 0 && !wf_largest_break(&breaks)->step.may_be_trend;
    }
    assert_between(sudden, 0, 7);
    assert_between(drifts, 35, 50);
}

TEST(a_step_in_a_gap_may_lie_anywhere_in_it)
{
    const wf_breaks breaks =
        breaks_alone((design){.years = 14, .changes = {{2007, 6, 0.5}}, .gap_from = 2007, .gap_to = 2008});
    assert_int_equal(breaks.count, 1);
    assert_between(breaks.items[0].step.earliest_month, month_of(2006, 9), month_of(2007, 1));
    assert_between(breaks.items[0].step.latest_month, month_of(2009, 1), month_of(2009, 4));
}

TEST(three_months_of_each_year_are_enough)
{
    const design plan = {.years = 16, .changes = {{2009, 6, 0.5}}, .summer_only = true};
    const wf_breaks breaks = breaks_alone(plan);
    assert_int_equal(breaks.months, 48);
    assert_int_equal(breaks.count, 1);
    expect_break(&breaks.items[0], plan.changes[0], 0, 8);
}

TEST(a_month_of_a_dead_cup_hides_no_step)
{
    const change planted = {2006, 7, 0.7};
    wf_days days = days_of((design){.years = 12, .changes = {planted}});
    for (size_t day = 365; day < 365 + 31; day++)
        days.mean_ms[day] = 0.05F;
    wf_breaks breaks;
    assert_ok(wf_breaks_of(&days, NULL, 0, &breaks, NULL));
    wf_days_free(&days);
    assert_int_equal(breaks.count, 1);
    expect_break(&breaks.items[0], planted, 6, 8);
}

TEST(a_short_record_is_searched_only_beside_a_neighbour)
{
    const design broken = {.years = 3, .changes = {{2002, 5, 0.7}}}, sound = {.years = 10};
    assert_false(breaks_alone(broken).searched);
    assert_true(breaks_alone((design){.years = 5}).searched);
    const wf_breaks breaks = breaks_among((design[]){broken, sound}, 2);
    assert_int_equal(breaks.count, 1);
    expect_break(&breaks.items[0], broken.changes[0], 0, 3);
    assert_false(breaks_among((design[]){{.years = 1}, sound}, 2).searched);
}

TEST(neighbours_show_a_step_that_the_weather_hides)
{
    const design broken = {.years = 10, .changes = {{2004, 9, 0.93}}}, sound = {.years = 10};
    const wf_breaks alone = breaks_alone(broken), beside = breaks_among((design[]){broken, sound, sound}, 3);
    assert_int_equal(alone.count, 0);
    assert_true(beside.least_change_pct < alone.least_change_pct / 2);
    assert_int_equal(beside.count, 1);
    assert_int_equal(beside.items[0].witness_count, 2);
    expect_break(&beside.items[0], broken.changes[0], 1, 1.5);
}

TEST(the_station_that_broke_gets_the_blame)
{
    int right = 0, wrong = 0, outvoted = 0;
    for (unsigned long seed = 0; seed < 50; seed++) {
        const design sound = {.years = 10, .weather = seed};
        const design broken = {.years = 10, .weather = seed, .changes = {{2005, 4, 0.8}}};
        const wf_breaks own = breaks_among((design[]){broken, sound}, 2);
        right += own.count == 1 && own.items[0].step.month_index == month_of(2005, 4);
        const wf_breaks other = breaks_among((design[]){sound, broken}, 2);
        wrong += other.count > 0 && other.items[0].witness_count > 0;
        const wf_breaks among = breaks_among((design[]){sound, broken, sound, sound}, 4);
        outvoted += among.count > 0 && among.items[0].witness_count > 0;
    }
    assert_between(right, 47, 50);
    assert_between(wrong, 0, 2);
    assert_int_equal(outvoted, 0);
}

TEST(a_step_that_the_neighbour_shares_is_marked_so)
{
    const design broken = {.years = 12, .changes = {{2006, 1, 0.6}}};
    const wf_breaks breaks = breaks_among((design[]){broken, broken}, 2);
    assert_int_equal(breaks.count, 1);
    assert_int_equal(breaks.items[0].basis, WF_BREAK_SHARED);
}

TEST(a_station_with_the_same_seasons_but_other_weather_is_no_neighbour)
{
    assert_int_equal(breaks_among((design[]){{.years = 10}, {.years = 10, .weather = 1}}, 2).witness_count,
                     0);
    assert_int_equal(breaks_among((design[]){{.years = 10}, {.years = 10}}, 2).witness_count, 1);
}
