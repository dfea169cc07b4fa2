/* Faults planted in synthetic weather must be found where they are, and real calms and storms must survive.
 */
#include <stdlib.h>

#include "core/base/random.h"
#include "core/series/checks/check.h"
#include "core/series/neighbours.h"
#include "support/expect.h"
#include "support/made.h"

enum { DAY = 144, COUNT = 120 * DAY, FROM = 40 * DAY + 17, TO = 70 * DAY + 90 };
enum { TOP, MIDDLE, LOW, VANE, DEVIATION, THERMOMETER, BAROMETER, SENSORS };

/* Ten-minute records at 60, 40 and 20 m, with a shear that wanders. */
static double values[SENSORS][COUNT];

static void make_weather(void)
{
    wf_simulation design = wf_plain_design(2, 8, COUNT, 0.95, 7);
    design.step_s = 10 * WF_MINUTE_S;
    wf_series *weather = wf_make_simulated(design);
    gsl_rng *random = wf_random_new(3);
    assert_non_null(random);
    double alpha = 0, direction_deg = 200;
    for (size_t i = 0; i < COUNT; i++) {
        alpha = 0.995 * alpha + 0.016 * (gsl_rng_uniform(random) - 0.5);
        direction_deg = fmod(direction_deg + 20 * (gsl_rng_uniform(random) - 0.5) + 360, 360);
        for (size_t cup = TOP; cup <= LOW; cup++)
            values[cup][i] = round(100 * wf_speed_at(weather, i) * pow(1 - (double)cup / 3, 0.17 + alpha) *
                                   (0.99 + 0.02 * gsl_rng_uniform(random))) /
                             100;
        values[VANE][i] = floor(10 * direction_deg) / 10;
        values[DEVIATION][i] = 0.1 + values[TOP][i] / 10;
        values[THERMOMETER][i] = 12 + 6 * sin((double)i * 2 * M_PI / DAY);
        values[BAROMETER][i] = 98000 + 900 * sin((double)i / 500);
    }
    gsl_rng_free(random);
    wf_series_free(weather);
}

/* With the first so many cups, and all the other sensors. */
static wf_series *checked_mast(size_t cups)
{
    static const wf_sensor_role roles[SENSORS] = {[VANE] = WF_SENSOR_DIRECTION,
                                                  [DEVIATION] = WF_SENSOR_DEVIATION,
                                                  [THERMOMETER] = WF_SENSOR_TEMPERATURE,
                                                  [BAROMETER] = WF_SENSOR_PRESSURE};
    static double absent[COUNT];
    wf_series *series = wf_series_new();
    assert_non_null(series);
    series->count = COUNT;
    series->time_s = calloc(COUNT, sizeof *series->time_s);
    assert_non_null(series->time_s);
    for (size_t i = 0; i < COUNT; i++) {
        series->time_s[i] = wf_day(2021, 1, 1) + (int64_t)i * 10 * WF_MINUTE_S;
        absent[i] = NAN;
    }
    for (size_t s = 0; s < SENSORS; s++)
        wf_add_made_sensor(series, roles[s], s <= LOW ? 60 - 20 * (double)s : NAN,
                           s <= LOW && s >= cups ? absent : values[s]);
    assert_ok(wf_check_sensors(series, NULL));
    return series;
}

static void set(size_t sensor, size_t from, size_t to, double value)
{
    for (size_t i = from; i < to; i++)
        values[sensor][i] = value;
}

static void scale(size_t sensor, size_t from, size_t to, double factor)
{
    for (size_t i = from; i < to; i++)
        values[sensor][i] *= factor;
}

static size_t all_suspects(const wf_series *series)
{
    size_t count = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        count += series->sensors[s].suspects.count;
    return count;
}

static void expect_nothing(size_t cups)
{
    wf_series *series = checked_mast(cups);
    assert_int_equal(all_suspects(series), 0);
    wf_series_free(series);
}

/* This span, within `slack` records at either end, must be all that is flagged on the mast. */
static void expect_only(size_t cups, size_t sensor, wf_flag flag, size_t from, size_t to, double slack)
{
    wf_series *series = checked_mast(cups);
    wf_flagged span;
    size_t at = 0;
    assert_true(wf_next_flagged(series, &series->sensors[sensor], &at, &span));
    assert_string_equal(wf_flag_name(span.flag), wf_flag_name(flag));
    assert_near((double)span.first, (double)from, slack);
    assert_near((double)span.last + 1, (double)to, slack);
    assert_int_equal(all_suspects(series), span.count);
    wf_series_free(series);
}

TEST(a_sound_mast_has_no_flag)
{
    make_weather();
    for (size_t cups = 1; cups <= 3; cups++)
        expect_nothing(cups);
}

TEST(a_cup_is_stuck_after_six_hours_also_with_jitter)
{
    make_weather();
    set(LOW, FROM, FROM + 35, 23.4);
    expect_nothing(3);
    make_weather();
    set(LOW, FROM, FROM + 36, 3.4);
    expect_only(3, LOW, WF_FLAG_STUCK, FROM, FROM + 36, 1);
    for (size_t i = FROM; i < TO; i++)
        values[LOW][i] = 3.4 + 0.02 * (double)(i * 7 % 4);
    expect_only(3, LOW, WF_FLAG_STUCK, FROM, TO, 1);
}

TEST(a_cup_at_its_offset_is_stopped_beside_others_and_dead_alone)
{
    make_weather();
    for (size_t i = FROM; i < FROM + DAY; i++)
        values[TOP][i] = 0.35 + 0.01 * (double)(i % 4);
    expect_only(3, TOP, WF_FLAG_STOPPED, FROM, FROM + DAY, 1);
    expect_only(1, TOP, WF_FLAG_DEAD, FROM, FROM + DAY, 1);
}

TEST(calms_survive_where_they_are_usual_or_shared)
{
    make_weather();
    for (size_t night = 0; night < COUNT; night += DAY)
        set(TOP, night, night + 60, 0);
    set(TOP, 50 * DAY, 51 * DAY + 60, 0);
    values[TOP][51 * DAY + 60] = 1.1;
    expect_nothing(1);

    /* Air near the ground lies still under a light wind. */
    make_weather();
    for (size_t i = FROM; i < FROM + DAY; i++) {
        values[TOP][i] = 2.5 + 0.4 * sin((double)i);
        values[MIDDLE][i] = 1.6 + 0.4 * sin((double)i);
        values[LOW][i] = 0;
    }
    expect_nothing(3);
}

TEST(a_burst_is_a_spike_unless_it_builds_up_or_the_neighbours_feel_it)
{
    make_weather();
    set(TOP, FROM, FROM + 3, 50);
    expect_only(3, TOP, WF_FLAG_SPIKE, FROM, FROM + 3, 0);
    expect_only(1, TOP, WF_FLAG_SPIKE, FROM, FROM + 3, 0);

    make_weather();
    for (size_t cup = TOP; cup <= LOW; cup++) {
        set(cup, FROM - 1, FROM + 3, 5);
        set(cup, FROM, FROM + 2, 33 - 2 * (double)cup);
        for (size_t i = 0; i < 20; i++)
            values[cup][TO + i] = 48 - 4 * fabs((double)i - 10) - (double)cup;
    }
    expect_nothing(3);
}

TEST(the_cup_that_drags_or_changes_unit_is_the_one_blamed)
{
    static const double factors[] = {0.85, 3600 / 1852.0};
    for (size_t f = 0; f < WF_COUNT(factors); f++)
        for (size_t cup = TOP; cup <= LOW; cup++) {
            make_weather();
            scale(cup, FROM, TO, factors[f]);
            expect_only(3, cup, WF_FLAG_SCALE, FROM, TO, 12);
        }
    for (size_t cup = TOP; cup <= MIDDLE; cup++) {
        make_weather();
        scale(cup, FROM, TO, cup == TOP ? 0.8 : 2.2);
        expect_only(2, cup, WF_FLAG_SCALE, FROM, TO, 12);
    }
}

TEST(a_wrong_unit_for_most_of_the_record_is_still_the_fault)
{
    make_weather();
    scale(TOP, 30 * DAY, COUNT, 2.237);
    expect_only(3, TOP, WF_FLAG_SCALE, 30 * DAY, COUNT, 12);
    wf_series *series = checked_mast(3);
    assert_relative(wf_reading_factor(series, series->speed, 30 * DAY, COUNT - 1), 2.237, 0.02);
    wf_series_free(series);
}

TEST(weeks_of_steep_shear_or_of_wind_through_the_tower_are_no_fault)
{
    make_weather();
    scale(MIDDLE, FROM, TO, pow(40 / 60.0, 0.25));
    scale(LOW, FROM, TO, pow(20 / 60.0, 0.25));
    expect_nothing(3);

    make_weather();
    for (size_t i = 0; i < COUNT; i++) {
        values[VANE][i] = i >= FROM && i < FROM + 10 * DAY ? 182 + (double)(i * 7 % 25) : values[VANE][i];
        values[TOP][i] *= values[VANE][i] >= 180 && values[VANE][i] < 210 ? 0.8 : 1;
    }
    expect_nothing(3);
}

TEST(a_vane_may_rest_in_a_calm_but_not_in_a_wind)
{
    make_weather();
    for (size_t i = FROM; i < TO; i++)
        values[VANE][i] = i % 2 ? 359.8 : 0.3;
    expect_only(3, VANE, WF_FLAG_STILL_VANE, FROM, TO, 1);

    make_weather();
    set(VANE, FROM, FROM + 70, 90);
    for (size_t cup = TOP; cup <= LOW; cup++)
        set(cup, FROM, FROM + 70, 0.4);
    expect_nothing(3);
}

TEST(a_cup_without_deviation_is_iced_only_in_the_cold)
{
    make_weather();
    set(DEVIATION, FROM, FROM + 12, 0);
    set(TOP, FROM, FROM + 12, 2);
    expect_nothing(1);
    set(THERMOMETER, FROM, FROM + 12, 1);
    expect_only(1, TOP, WF_FLAG_ICED, FROM, FROM + 12, 0);

    /* A frosty night's calm. */
    set(THERMOMETER, FROM, FROM + 60, -3);
    set(DEVIATION, FROM, FROM + 60, 0);
    set(TOP, FROM, FROM + 60, 0.35);
    expect_nothing(1);
}

TEST(air_is_impossible_far_from_its_own_level)
{
    make_weather();
    set(THERMOMETER, FROM, FROM + 9, -15);
    set(BAROMETER, TO, TO + 9, 92000);
    expect_nothing(1);
    set(THERMOMETER, FROM, FROM + 9, -40);
    expect_only(1, THERMOMETER, WF_FLAG_IMPOSSIBLE, FROM, FROM + 9, 0);
    make_weather();
    set(BAROMETER, TO, TO + 9, 60000);
    expect_only(1, BAROMETER, WF_FLAG_IMPOSSIBLE, TO, TO + 9, 0);
    make_weather();
    set(THERMOMETER, FROM, TO, -10);
    expect_only(1, THERMOMETER, WF_FLAG_STUCK, FROM, TO, 0);
}
