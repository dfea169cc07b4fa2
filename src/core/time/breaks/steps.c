/* Steps are added where they help most, and then the weakest is dropped until all that remain are beyond
 * chance. Going too far first finds a step that is later undone, of which neither half shows alone. */
#include "core/time/breaks/steps.h"

#include <gsl/gsl_cdf.h>
#include <limits.h>
#include <stdlib.h>

#include "core/base/solve.h"

/* The chance of a step in a track that has none, shared among its years (Bonferroni). */
static const double FALSE_ALARM = 0.05;

/* The variance has a floor from the months, which cuts the tails of t about as two more years would. */
static const double FLOOR_FREEDOM = 2;

/* The wind itself differs by several per cent from decade to decade, and the ratio of two sites by half as
 * much, with the prevailing direction. However long the record, a smaller step is no sign of a fault. */
static const double LEAST_SIZE_ALONE = 0.08, LEAST_SIZE_SHARED = 0.04;

/* Yearly means vary by about 6 %, with long tails. Alone, a level that lasts under two years may be one odd
 * year, unless it is off by four times that. */
static const double LEAST_SIZE_BRIEF = 0.24;

/* Twice the log likelihood within which the true date lies 95 % of the time: -2 ln(1 - sqrt(0.95)). */
static const double DATE_DEVIANCE = 7.35;

/* In the same unit, what chance can give a step: the above for its date, and Akaike's 2 for its size. */
static const double STEP_DEVIANCE = 9.35;

/* A line must beat the step that it replaces by odds of 7 to 1, because a missed step misleads more than one
 * that is marked as perhaps a trend. */
static const double LINE_DEVIANCE = 4;

/* A size under this many errors is no evidence even at a date that is given. */
static const double WEAK_ERRORS = 2;

/* Each step uses up a year's freedom, and enough must be left to judge it by. */
enum { YEARS_PER_STEP = 3 };

/* A level lasts a round of the seasons alone, and half of one in a ratio. */
static size_t least_months(const wf_regression *regression)
{
    return regression->track->is_ratio ? (regression->seasons + 1) / 2 : regression->seasons;
}

static double least_size(const wf_regression *regression)
{
    return regression->track->is_ratio ? LEAST_SIZE_SHARED : LEAST_SIZE_ALONE;
}

/* Whether a place is at least so many months from each step, and from both ends. */
static bool keeps_apart(const wf_regression *regression, const wf_staircase *stairs, size_t at, size_t least)
{
    for (size_t s = 0; s < stairs->count; s++)
        if (at < stairs->at[s] + least && stairs->at[s] < at + least)
            return false;
    return at >= least && at + least <= regression->track->count;
}

static bool has_room(const wf_regression *regression, const wf_staircase *stairs, size_t at)
{
    return keeps_apart(regression, stairs, at, least_months(regression));
}

/* For a step at this place beside the others. */
static double least_size_at(const wf_regression *regression, const wf_staircase *others, size_t at)
{
    const bool lasts = keeps_apart(regression, others, at, 2 * regression->seasons);
    return lasts || regression->track->is_ratio ? least_size(regression) : LEAST_SIZE_BRIEF;
}

static wf_staircase without(wf_staircase stairs, size_t step)
{
    stairs.at[step] = stairs.at[--stairs.count];
    return stairs;
}

static wf_staircase with(wf_staircase stairs, size_t at)
{
    stairs.at[stairs.count++] = at;
    return stairs;
}

/* For a further step; 0 if there is none. */
static size_t best_place(wf_regression *regression, const wf_staircase *stairs)
{
    wf_regression_fit(regression, stairs);
    wf_regression_scan(regression);
    size_t best = 0;
    for (size_t i = 1; i < regression->track->count; i++)
        if (regression->gain[i] > regression->gain[best] && has_room(regression, stairs, i))
            best = i;
    return best;
}

/* Moves each step to its best place, given the others. */
static void settle(wf_regression *regression, wf_staircase *stairs)
{
    for (size_t s = 0; s < stairs->count; s++) {
        const wf_staircase others = without(*stairs, s);
        const size_t best = best_place(regression, &others);
        if (best)
            stairs->at[s] = best;
    }
}

static wf_shift shift_of(wf_regression *regression, wf_staircase others, size_t at)
{
    const wf_staircase all = with(others, at);
    wf_regression_fit(regression, &all);
    return (wf_shift){.size = regression->last_size, .error = regression->last_error};
}

/* After a fit with so many steps. Several steps have more ways to fit the noise, and each needs more. */
static double needed_errors(const wf_regression *regression, size_t step_count)
{
    const double chances = (double)regression->years * wf_square((double)step_count);
    return gsl_cdf_tdist_Qinv(FALSE_ALARM / 2 / chances, regression->freedom + FLOOR_FREEDOM);
}

static wf_staircase grow(wf_regression *regression, bool sloped)
{
    wf_staircase stairs = {.sloped = sloped};
    const size_t most = regression->years < YEARS_PER_STEP ? 1 : regression->years / YEARS_PER_STEP;
    for (int weak = 0; weak < 2 && stairs.count < most && stairs.count < WF_MAX_STEPS;) {
        const size_t at = best_place(regression, &stairs);
        if (!at)
            break;
        const wf_shift shift = shift_of(regression, stairs, at);
        weak = fabs(shift.size) < fmax(WEAK_ERRORS * shift.error, least_size(regression)) ? weak + 1 : 0;
        stairs = with(stairs, at);
        settle(regression, &stairs);
    }
    return stairs;
}

static wf_staircase prune(wf_regression *regression, wf_staircase stairs)
{
    while (stairs.count > 0) {
        wf_regression_fit(regression, &stairs);
        const double needed = needed_errors(regression, stairs.count);
        size_t weakest = 0;
        double least_margin = INFINITY;
        for (size_t s = 0; s < stairs.count; s++) {
            const wf_staircase others = without(stairs, s);
            const wf_shift shift = shift_of(regression, others, stairs.at[s]);
            const double least = fmax(needed * shift.error, least_size_at(regression, &others, stairs.at[s]));
            const double margin = fabs(shift.size) / least;
            if (margin < least_margin) {
                least_margin = margin;
                weakest = s;
            }
        }
        if (least_margin >= 1)
            break;
        stairs = without(stairs, weakest);
        settle(regression, &stairs);
    }
    return stairs;
}

/* How much better the fit with a line is, where the line stands for one step and each further step that it
 * saves has its price. */
static double line_advantage(wf_regression *regression, const wf_staircase *level, const wf_staircase *sloped)
{
    if (sloped->count >= level->count)
        return -INFINITY;
    wf_regression_fit(regression, level);
    const double level_squares = regression->squares;
    wf_regression_fit(regression, sloped);
    return (level_squares - regression->squares) / regression->variance +
           STEP_DEVIANCE * (double)(level->count - sloped->count - 1);
}

static void bracket_date(wf_regression *regression, const wf_staircase *others, size_t at, double variance,
                         wf_track_step *step)
{
    size_t low = 0, high = regression->track->count;
    for (size_t s = 0; s < others->count; s++)
        if (others->at[s] < at && others->at[s] > low)
            low = others->at[s];
        else if (others->at[s] > at && others->at[s] < high)
            high = others->at[s];
    wf_regression_fit(regression, others);
    wf_regression_scan(regression);
    const double enough = regression->gain[at] - DATE_DEVIANCE * variance;
    size_t first = low + 1, last = high - 1;
    while (first < at && regression->gain[first] < enough)
        first++;
    while (last > at && regression->gain[last] < enough)
        last--;
    /* A step may lie anywhere in a gap. */
    step->earliest_month = regression->track->month_index[first - 1] + 1;
    step->latest_month = regression->track->month_index[last];
}

static wf_track_step describe(wf_regression *regression, wf_staircase others, size_t at)
{
    wf_track_step step = {.month_index = regression->track->month_index[at],
                          .shift = shift_of(regression, others, at)};
    step.needed_errors = needed_errors(regression, others.count + 1);
    step.freedom = regression->freedom + FLOOR_FREEDOM;
    bracket_date(regression, &others, at, regression->variance, &step);
    others.sloped = true;
    const wf_shift beside_line = shift_of(regression, others, at);
    step.may_be_trend = beside_line.size * step.shift.size <= 0 ||
                        wf_square(beside_line.size / beside_line.error) < STEP_DEVIANCE;
    return step;
}

/* Of a step in the middle of the longest level. */
static double least_found(wf_regression *regression, const wf_staircase *stairs)
{
    size_t from = 0, middle = 0, longest = 0;
    for (size_t s = 0; s <= stairs->count; s++) {
        const size_t to = s < stairs->count ? stairs->at[s] : regression->track->count;
        if (to - from > longest) {
            longest = to - from;
            middle = (from + to) / 2;
        }
        from = to;
    }
    const double error = shift_of(regression, *stairs, middle).error;
    return fmax(error * needed_errors(regression, stairs->count + 1), least_size(regression));
}

static void sort_steps(wf_staircase *stairs)
{
    for (size_t s = 1; s < stairs->count; s++)
        for (size_t k = s; k > 0 && stairs->at[k - 1] > stairs->at[k]; k--) {
            const size_t later = stairs->at[k - 1];
            stairs->at[k - 1] = stairs->at[k];
            stairs->at[k] = later;
        }
}

/* A year in five may be missing. */
static bool is_long_enough(const wf_regression *regression)
{
    const size_t years = regression->track->is_ratio ? WF_LEAST_YEARS_SHARED : WF_LEAST_YEARS_ALONE;
    return regression->years >= years && 5 * regression->track->count >= 4 * years * regression->seasons;
}

void wf_find_steps(wf_regression *regression, wf_steps *steps)
{
    *steps = (wf_steps){.searched = is_long_enough(regression), .least_size = NAN};
    if (!steps->searched)
        return;
    wf_numerics_ready();
    wf_staircase stairs = prune(regression, grow(regression, false));
    bool line_will_do = false;
    if (stairs.count > 0) {
        const wf_staircase sloped = prune(regression, grow(regression, true));
        const double advantage = line_advantage(regression, &stairs, &sloped);
        line_will_do = sloped.count == 0 && advantage > -STEP_DEVIANCE;
        if (advantage > LINE_DEVIANCE)
            stairs = sloped;
    }
    sort_steps(&stairs);
    steps->sloped = stairs.sloped;
    steps->least_size = least_found(regression, &stairs);
    steps->count = stairs.count;
    for (size_t s = 0; s < stairs.count; s++) {
        steps->items[s] = describe(regression, without(stairs, s), stairs.at[s]);
        steps->items[s].may_be_trend = steps->items[s].may_be_trend || line_will_do;
    }
}

static bool may_date_from(const wf_track_step *step, int month_index)
{
    return month_index >= step->earliest_month - WF_SAME_STEP_MONTHS &&
           month_index <= step->latest_month + WF_SAME_STEP_MONTHS;
}

bool wf_same_step(const wf_track_step *one, const wf_track_step *other)
{
    return may_date_from(one, other->month_index) || may_date_from(other, one->month_index);
}

wf_shift wf_shift_at(wf_regression *regression, const wf_steps *steps, const wf_track_step *step)
{
    const size_t at = wf_track_place(regression->track, step->month_index);
    wf_staircase others = {.sloped = steps->sloped};
    if (regression->track->count == 0 || !has_room(regression, &others, at))
        return (wf_shift){.error = INFINITY};
    /* Of the track's own steps only the nearest can be this one. */
    size_t same = steps->count;
    int nearest = INT_MAX;
    for (size_t s = 0; s < steps->count; s++) {
        const int distance = abs(steps->items[s].month_index - step->month_index);
        others = with(others, wf_track_place(regression->track, steps->items[s].month_index));
        if (distance < nearest && wf_same_step(&steps->items[s], step)) {
            nearest = distance;
            same = s;
        }
    }
    return shift_of(regression, same < steps->count ? without(others, same) : others, at);
}
