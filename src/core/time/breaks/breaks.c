/* A step in the ratio of two stations may be either's. It belongs to the one whose own means step more than
 * weather would, and a majority of neighbours against which it shows weighs heavily on top of that. */
#include "core/time/breaks/breaks.h"

#include <gsl/gsl_cdf.h>
#include <stdlib.h>

/* At a date that is given, a size of this many errors is evidence. */
static const double CLEAR_ERRORS = 2;

/* Twice the logarithm of odds of 20 to 1. */
static const double SURE_DEVIANCE = 6;

/* The same for odds of 100 to 1, which a majority of neighbours is worth. It is no proof, because stations of
 * one network may change together. */
static const double MAJORITY_DEVIANCE = 9.2;

/* The neighbours step with the station if less than this share of its step is left in the ratios. */
static const double UNSHARED_PART = 0.5;

/* A track with its fit and its steps. It may not move once it is searched. */
typedef struct search {
    wf_track track;
    wf_regression regression;
    wf_steps steps;
} search;

typedef struct witness {
    const wf_days *days;
    double likeness;
    search ratio;
} witness;

typedef struct inquiry {
    search alone;
    size_t count;
    witness witnesses[WF_MAX_WITNESSES];
} inquiry;

static wf_status run_search(const wf_days *station, const wf_days *other, search *made, wf_error *error)
{
    wf_status status = wf_track_of(station, other, &made->track, error);
    if (status == WF_OK)
        status = wf_regression_start(&made->regression, &made->track, error);
    if (status == WF_OK)
        wf_find_steps(&made->regression, &made->steps);
    return status;
}

static void free_search(search *made)
{
    wf_regression_free(&made->regression);
    wf_track_free(&made->track);
}

static void rank_witness(inquiry *hearing, const wf_days *days, double likeness)
{
    size_t at = hearing->count;
    for (; at > 0 && hearing->witnesses[at - 1].likeness < likeness; at--)
        if (at < WF_MAX_WITNESSES)
            hearing->witnesses[at] = hearing->witnesses[at - 1];
    if (at < WF_MAX_WITNESSES)
        hearing->witnesses[at] = (witness){.days = days, .likeness = likeness};
    hearing->count += hearing->count < WF_MAX_WITNESSES;
}

static wf_shift shift_in(search *made, const wf_track_step *step)
{
    return made->steps.searched ? wf_shift_at(&made->regression, &made->steps, step)
                                : (wf_shift){.error = INFINITY};
}

static int by_size(const void *one, const void *other)
{
    const double x = ((const wf_shift *)one)->size, y = ((const wf_shift *)other)->size;
    return (x > y) - (x < y);
}

typedef struct vote {
    size_t voters, ayes, noes;
    wf_shift median; /* of the ratios that cover the date; its error is infinite if none does */
} vote;

/* A ratio says aye if it is nearer the step than nothing, and clearly not nothing; no, the other way round.
 */
static vote take_vote(inquiry *hearing, const wf_track_step *step)
{
    vote result = {.median.error = INFINITY};
    wf_shift shifts[WF_MAX_WITNESSES];
    size_t count = 0;
    for (size_t w = 0; w < hearing->count; w++) {
        const wf_shift shift = shift_in(&hearing->witnesses[w].ratio, step);
        if (isinf(shift.error))
            continue;
        shifts[count++] = shift;
        if (shift.size / step->shift.size > 0.5)
            result.ayes += fabs(shift.size) > CLEAR_ERRORS * shift.error;
        else
            result.noes += fabs(shift.size - step->shift.size) > CLEAR_ERRORS * shift.error;
    }
    result.voters = count;
    if (count > 0) {
        qsort(shifts, count, sizeof *shifts, by_size);
        const wf_shift low = shifts[(count - 1) / 2], high = shifts[count / 2];
        result.median = (wf_shift){.size = (low.size + high.size) / 2, .error = (low.error + high.error) / 2};
    }
    return result;
}

/* If the station broke, the neighbour's own shift is the weather's, and the other way round. This is twice
 * the log odds that it was the station. Both shifts are taken over the months that they share, so that the
 * weather is the same: the neighbour's is the station's, less the ratio's. */
static wf_status weigh_blame(const wf_days *station, witness *other, const wf_track_step *step,
                             double *deviance, wf_error *error)
{
    const wf_track *shared = &other->ratio.track;
    search own = {0};
    wf_status status = wf_track_of(station, NULL, &own.track, error);
    size_t kept = 0;
    for (size_t i = 0, j = 0; status == WF_OK && i < own.track.count && j < shared->count; i++)
        if (own.track.month_index[i] == shared->month_index[j]) {
            own.track.month_index[kept] = shared->month_index[j++];
            own.track.value[kept++] = own.track.value[i];
        }
    own.track.count = kept;
    own.track.is_ratio = true;
    if (status == WF_OK)
        status = wf_regression_start(&own.regression, &own.track, error);
    if (status == WF_OK) {
        const wf_shift shift = wf_shift_at(&own.regression, &other->ratio.steps, step);
        *deviance =
            (wf_square(shift.size) - wf_square(shift.size - step->shift.size)) / wf_square(shift.error);
    }
    free_search(&own);
    return status;
}

static double per_cent(double log_ratio)
{
    return 100 * expm1(log_ratio);
}

static wf_break break_of(const wf_track_step *step, wf_shift shift, wf_break_basis basis)
{
    const double margin = gsl_cdf_tdist_Qinv(0.025, step->freedom) * shift.error;
    return (wf_break){.step = *step,
                      .size = shift.size,
                      .basis = basis,
                      .change_pct = per_cent(shift.size),
                      .low_pct = per_cent(shift.size - margin),
                      .high_pct = per_cent(shift.size + margin),
                      .power_change_pct = per_cent(3 * shift.size)};
}

/* The break that is this step; `count` if none is. */
static size_t find_known(const wf_breaks *breaks, const wf_track_step *step)
{
    for (size_t b = 0; b < breaks->count; b++) {
        const wf_track_step *known = &breaks->items[b].step;
        if (known->month_index == step->month_index ||
            (known->shift.size * step->shift.size > 0 && wf_same_step(known, step)))
            return b;
    }
    return breaks->count;
}

static void add_break(wf_breaks *breaks, const wf_break *found)
{
    if (breaks->count == WF_MAX_STEPS)
        return;
    size_t at = breaks->count++;
    for (; at > 0 && breaks->items[at - 1].step.month_index > found->step.month_index; at--)
        breaks->items[at] = breaks->items[at - 1];
    breaks->items[at] = *found;
}

static void drop_break(wf_breaks *breaks, size_t at)
{
    for (breaks->count--; at < breaks->count; at++)
        breaks->items[at] = breaks->items[at + 1];
}

typedef struct candidate {
    witness *witness;
    const wf_track_step *step;
} candidate;

static int clearest_first(const void *one, const void *other)
{
    const wf_shift a = ((const candidate *)one)->step->shift, b = ((const candidate *)other)->step->shift;
    const double x = fabs(a.size) / a.error, y = fabs(b.size) / b.error;
    return (x < y) - (x > y);
}

static wf_status judge(inquiry *hearing, const wf_days *station, candidate suspect, wf_breaks *breaks,
                       wf_error *error)
{
    wf_track_step step = *suspect.step;
    const vote result = take_vote(hearing, &step);
    const bool majority = result.ayes > 1 && 2 * result.ayes > result.voters;
    if (majority)
        step.shift = result.median;
    else if (result.noes > 0 || result.voters > 2)
        return WF_OK;
    double deviance = 0;
    const wf_status status = weigh_blame(station, suspect.witness, &step, &deviance, error);
    deviance += majority ? MAJORITY_DEVIANCE : 0;
    if (status == WF_OK && deviance > 0) {
        wf_break found = break_of(suspect.step, step.shift,
                                  deviance > SURE_DEVIANCE ? WF_BREAK_CONFIRMED : WF_BREAK_LIKELIER);
        found.witness_count = result.ayes;
        wf_copy(found.witness, sizeof found.witness, suspect.witness->days->name);
        add_break(breaks, &found);
    }
    return status;
}

static wf_status judge_ratios(inquiry *hearing, const wf_days *station, wf_breaks *breaks, wf_error *error)
{
    candidate candidates[WF_MAX_WITNESSES * WF_MAX_STEPS];
    size_t count = 0;
    for (witness *other = hearing->witnesses; other < hearing->witnesses + hearing->count; other++)
        for (size_t s = 0; s < other->ratio.steps.count; s++)
            candidates[count++] = (candidate){.witness = other, .step = &other->ratio.steps.items[s]};
    qsort(candidates, count, sizeof *candidates, clearest_first);
    wf_status status = WF_OK;
    for (size_t c = 0; c < count && status == WF_OK; c++)
        if (find_known(breaks, candidates[c].step) == breaks->count)
            status = judge(hearing, station, candidates[c], breaks, error);
    return status;
}

/* A neighbour's own changes can blur a ratio, and move its step far from the station's. */
static bool dates_it_better(const wf_track_step *ratio, const wf_track_step *own)
{
    return abs(ratio->month_index - own->month_index) <= WF_SAME_STEP_MONTHS ||
           ratio->latest_month - ratio->earliest_month <= own->latest_month - own->earliest_month;
}

/* A step that the neighbours mostly share is kept, at its whole size: a whole network may change its
 * instruments at once. */
static void judge_own_steps(inquiry *hearing, wf_breaks *breaks)
{
    for (size_t s = 0; s < hearing->alone.steps.count; s++) {
        const wf_track_step *step = &hearing->alone.steps.items[s];
        const size_t known = find_known(breaks, step);
        const wf_break *in_ratios = known < breaks->count ? &breaks->items[known] : NULL;
        const bool mostly_shared = in_ratios && in_ratios->size / step->shift.size < UNSHARED_PART;
        if (in_ratios && !mostly_shared && dates_it_better(&in_ratios->step, step))
            continue;
        if (in_ratios)
            drop_break(breaks, known);
        const vote result = take_vote(hearing, step);
        const bool shared = mostly_shared || result.noes > result.ayes;
        const wf_break found = break_of(step, step->shift, shared ? WF_BREAK_SHARED : WF_BREAK_ALONE);
        add_break(breaks, &found);
    }
}

static void describe_search(const inquiry *hearing, wf_breaks *breaks)
{
    double least_size = hearing->alone.steps.least_size;
    for (const witness *other = hearing->witnesses; other < hearing->witnesses + hearing->count; other++) {
        if (!other->ratio.steps.searched)
            continue;
        wf_witness *named = &breaks->witnesses[breaks->witness_count++];
        *named = (wf_witness){.likeness = other->likeness, .months = other->ratio.track.count};
        wf_copy(named->name, sizeof named->name, other->days->name);
        /* A neighbour sharpens the search as a whole only if it covers most of the record. */
        if (!hearing->alone.steps.searched || 4 * named->months >= 3 * hearing->alone.track.count)
            least_size = fmin(least_size, other->ratio.steps.least_size);
    }
    breaks->searched = hearing->alone.steps.searched || breaks->witness_count > 0;
    breaks->drifts = hearing->alone.steps.sloped;
    breaks->months = hearing->alone.track.count;
    breaks->years = hearing->alone.regression.years;
    breaks->least_change_pct = -per_cent(-least_size);
}

wf_status wf_breaks_of(const wf_days *station, const wf_days *const *neighbours, size_t neighbour_count,
                       wf_breaks *breaks, wf_error *error)
{
    *breaks = (wf_breaks){0};
    inquiry hearing = {0};
    wf_status status = run_search(station, NULL, &hearing.alone, error);
    for (size_t i = 0; i < neighbour_count; i++) {
        const double likeness = wf_track_likeness(&station->track, &neighbours[i]->track);
        if (likeness >= WF_LEAST_LIKENESS)
            rank_witness(&hearing, neighbours[i], likeness);
    }
    for (size_t w = 0; w < hearing.count && status == WF_OK; w++)
        status = run_search(station, hearing.witnesses[w].days, &hearing.witnesses[w].ratio, error);
    if (status == WF_OK)
        status = judge_ratios(&hearing, station, breaks, error);
    if (status == WF_OK) {
        judge_own_steps(&hearing, breaks);
        describe_search(&hearing, breaks);
    }
    for (size_t w = 0; w < hearing.count; w++)
        free_search(&hearing.witnesses[w].ratio);
    free_search(&hearing.alone);
    return status;
}

const wf_break *wf_largest_break(const wf_breaks *breaks)
{
    const wf_break *largest = NULL;
    for (const wf_break *item = breaks->items; item < breaks->items + breaks->count; item++)
        if (!largest || fabs(item->size) > fabs(largest->size))
            largest = item;
    return largest;
}

void wf_break_levels(const wf_breaks *breaks, const wf_monthly *monthly, double level_ms[WF_MAX_STEPS + 1])
{
    wf_mean seasons[WF_MONTHS] = {0}, whole = {0}, levels[WF_MAX_STEPS + 1] = {0};
    for (size_t i = 0; i < monthly->count; i++) {
        wf_mean_add(&seasons[(size_t)monthly->month_number[i] % WF_MONTHS], monthly->mean_ms[i]);
        wf_mean_add(&whole, monthly->mean_ms[i]);
    }
    for (size_t i = 0, b = 0; i < monthly->count; i++) {
        while (b < breaks->count &&
               monthly->first_month_index + monthly->month_number[i] >= breaks->items[b].step.month_index)
            b++;
        const double season_ms = wf_mean_value(seasons[(size_t)monthly->month_number[i] % WF_MONTHS]);
        wf_mean_add(&levels[b], monthly->mean_ms[i] - season_ms + wf_mean_value(whole));
    }
    for (size_t b = 0; b <= WF_MAX_STEPS; b++)
        level_ms[b] = wf_mean_value(levels[b]);
}
