/* What a column's sampled values say. Those that cannot be a quantity veto it. */
#include "core/series/sensor.h"
#include "read/roles/roles.h"
#include "read/roles/traits.h"

#include <math.h>

/* No usual mean wind is as high, even at Cape Denison. */
#define HIGHEST_MEDIAN_MS 45.0
/* An anemometer's offset can take a calm a little below zero. */
#define LOWEST_READING (-0.5)
/* Nor is an offset more than this share of the highest speed. */
#define OFFSET_SHARE 0.1
/* Some vanes count on to 540, so that a wind about north makes no jumps. */
#define HIGHEST_VANE_DEG 540.0
#define HIGHEST_ANGLE_DEG 400.0
/* Hours run up through each day, and so fall once in several rows at most. */
#define CLOCK_STEADINESS 0.66
#define PERSISTENT 0.4
/* Humidity in per cent passes the first, and may pass 100 in fog. */
#define HIGHEST_FRACTION 1.5
#define HIGHEST_HUMIDITY_PCT 110.0
#define USUAL_INTENSITY 0.5

/* As a column that identifies the station is. */
static bool is_one_number(const wf_column_profile *profile)
{
    return profile->low == profile->high && profile->measured > 2 && profile->measured == profile->rows;
}

static void hear_as_speed(wf_column *column, const wf_traits *traits, wf_unit given)
{
    const wf_meaning meaning = column->meaning;
    const wf_measure unit = given && meaning.unit.over != 10
                                ? wf_parse_unit(wf_cell_of(wf_unit_names[given]), WF_OF_SPEED)
                                : meaning.unit;
    const double median = wf_trait_quantile(traits, 0.5);
    const bool scaled = wf_is_known(&unit) && unit.over >= 10;
    const bool too_high =
        wf_is_known(&unit) ? wf_convert(&unit, median) > HIGHEST_MEDIAN_MS : median > WF_MAX_SPEED_MS;
    if (wf_goes_round(traits) && !scaled) {
        wf_argue(column, WF_ROLE_SPEED, WF_VETO, WF_HINTED, "Its values go round a circle, as no speeds do.");
        if (meaning.ideas & WF_WIND_IDEAS)
            wf_argue(column, WF_ROLE_DIRECTION, WF_HINT, WF_HINTED,
                     "Its values go round a circle, as no speeds do.");
    } else if (too_high &&
               (wf_often_outside(traits, -INFINITY, 0.5 * median) || is_one_number(&column->profile))) {
        wf_argue(column, WF_ROLE_SPEED, WF_VETO, WF_HINTED, "Its values are too high for a wind speed.");
    } else if (wf_often_outside(traits, fmax(LOWEST_READING, -OFFSET_SHARE * wf_trait_quantile(traits, 1)),
                                INFINITY)) {
        wf_argue(column, WF_ROLE_SPEED, WF_VETO, WF_HINTED,
                 "Many of its values are negative, as no speeds are.");
    } else if (wf_looks_like_speed(traits)) {
        wf_argue(column, WF_ROLE_SPEED, WF_SUPPORT, WF_HINTED,
                 traits->persistence > PERSISTENT ? "Its values are skewed and persistent, as speeds are."
                                                  : "Its values are spread as speeds are.");
    }
}

static void hear_as_direction(wf_column *column, const wf_traits *traits)
{
    const wf_meaning *meaning = &column->meaning;
    const double size = wf_is_known(&meaning->unit) ? fmin(wf_convert(&meaning->unit, 1), 1) : 1;
    if (wf_often_outside(traits, -360 / size,
                         (meaning->ideas & WF_ON(WIND) ? HIGHEST_VANE_DEG : HIGHEST_ANGLE_DEG) / size))
        wf_argue(column, WF_ROLE_DIRECTION, WF_VETO, WF_HINTED, "Its values do not fit on a circle.");
    else if (wf_goes_round(traits))
        wf_argue(column, WF_ROLE_DIRECTION, WF_SUPPORT, WF_HINTED, "Its values go round a circle.");
}

/* A count of hours, such as those of frost, has an hour's name and an hour's size, but does not run on. */
static void hear_as_clock(wf_column *column, const wf_traits *traits)
{
    const wf_ideas ideas = column->meaning.ideas;
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    if (ideas & (WF_ON(HOUR) | WF_ON(TIME)) && !(ideas & WF_ON(DATE)) &&
        traits->steadiness < CLOCK_STEADINESS && column->profile.high <= WF_HOURS &&
        (traits->fractions || wf_count_strangers(&name) > 0))
        wf_argue(column, WF_ROLE_TIME, WF_VETO, WF_HINTED, "Its values do not run on as times do.");
}

static void hear_numbers(wf_column *column, wf_unit unit)
{
    const wf_column_profile *profile = &column->profile;
    const wf_meaning *meaning = &column->meaning;
    if (meaning->role == WF_ROLE_HUMIDITY &&
        !(profile->low >= 0 && profile->high > HIGHEST_FRACTION && profile->high <= HIGHEST_HUMIDITY_PCT))
        wf_argue(column, meaning->role, WF_VETO, WF_HINTED, "Its values are no percentages.");
    if (meaning->role == WF_ROLE_INTENSITY && meaning->confidence == WF_HINTED &&
        !(profile->low >= 0 && profile->fractions > 0 &&
          profile->sum < USUAL_INTENSITY * (double)profile->measured))
        wf_argue(column, meaning->role, WF_VETO, WF_HINTED, "Its values are no small fractions.");
    if (meaning->role == WF_ROLE_VARIABLE && meaning->confidence == WF_HINTED && profile->fractions > 0)
        wf_argue(column, WF_ROLE_VALUE, WF_SUGGESTION, WF_HINTED, "It holds measurements.");
    if (meaning->role != WF_ROLE_SPEED && meaning->role != WF_ROLE_DIRECTION && meaning->role != WF_ROLE_TIME)
        return;
    const wf_traits traits = wf_traits_of(profile);
    /* A unit may have put up the other role, whose values must be heard too. */
    const bool contested = wf_rival_of(column) == WF_ROLE_SPEED;
    if (meaning->role == WF_ROLE_TIME)
        hear_as_clock(column, &traits);
    else if (meaning->role == WF_ROLE_DIRECTION)
        hear_as_direction(column, &traits);
    if ((meaning->role == WF_ROLE_SPEED && !wf_why_not(column, WF_ROLE_DIRECTION)) || contested)
        hear_as_speed(column, &traits, unit);
}

static bool holds_times(const wf_column_profile *profile)
{
    const bool compact = wf_most_dates(profile) * 10 >= wf_filled(profile) * 9 && profile->widest >= 8 &&
                         profile->ascents * 2 > profile->measured;
    return compact || (wf_mostly(profile, profile->kinds[WF_DATE]) && profile->dates_vary);
}

/* Few letters, such as D and N for day and night, may be points of some compass by chance. */
static bool holds_compass_points(const wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    const wf_compass_tally *tally = &profile->compass;
    const unsigned best = (unsigned)__builtin_ctz(wf_best_alphabets(tally));
    return wf_mostly(profile, profile->compass_points) && profile->text_varies &&
           tally->points[best] * 10 >= tally->cells * 9 &&
           (column->meaning.ideas & WF_ON(WIND) || tally->between > 0 ||
            __builtin_popcount(tally->cardinals[best]) > 2) &&
           !wf_names_region(column->name);
}

void wf_hear_values(wf_column *column, wf_unit unit)
{
    const wf_column_profile *profile = &column->profile;
    const wf_meaning *meaning = &column->meaning;
    const wf_role role = meaning->role;
    const bool unsure =
        role == WF_ROLE_UNKNOWN || (role == WF_ROLE_SPEED && meaning->confidence == WF_HINTED);
    if (profile->short_dates)
        wf_argue(column, WF_ROLE_TIME, WF_FINDING, WF_STATED, "Its values are dates.");
    else if ((role == WF_ROLE_STATION || role == WF_ROLE_NAME || role == WF_ROLE_VARIABLE) &&
             holds_times(profile))
        wf_argue(column, role, WF_VETO, WF_HINTED, "Its values are times.");
    else if (unsure && holds_compass_points(column))
        wf_argue(column, WF_ROLE_DIRECTION, WF_STATEMENT, WF_HINTED, "Its values are compass points.");
    else if (meaning->ideas & WF_ON(UNIT) && wf_mostly(profile, profile->kinds[WF_TEXT]) &&
             !holds_compass_points(column))
        wf_argue(column, WF_ROLE_UNIT, WF_FINDING, WF_STATED, "It is named as a unit, and holds words.");
    else if (wf_is_numeric(profile) && profile->measured > 0)
        hear_numbers(column, unit);
}
