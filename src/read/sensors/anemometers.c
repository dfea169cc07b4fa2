/* Lists the anemometers, and picks the one to use. */
#include "read/sensors/choice.h"

#include <math.h>

#define FULL_ENOUGH 0.9

/* A height with its unit makes "Spd 80m" as sure as "wind speed". Naming one of a mast's anemometers must not
 * put the others out of the list, so a person's word counts for no more than the name. */
static wf_confidence rank_of(const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning, *named = &column->evidence.named;
    if (meaning->confidence == WF_GIVEN)
        return named->role == WF_ROLE_SPEED && named->confidence == WF_HINTED ? WF_HINTED : WF_LIKELY;
    const bool placed = !isnan(meaning->height_m) && !meaning->height_guessed &&
                        !(meaning->ideas & WF_ON(WIND)) && column->legend != WF_PUBLISHERS_LEGEND;
    return meaning->confidence == WF_LIKELY && placed ? WF_STATED : meaning->confidence;
}

static wf_anemometers list_speeds(const wf_columns *columns)
{
    wf_anemometers mast = {0};
    const wf_column *end = columns->items + columns->count;
    wf_confidence bar = WF_HINTED;
    size_t given = 0;
    for (const wf_column *column = columns->items; column < end; column++) {
        given += wf_is_speed(column) && column->meaning.confidence == WF_GIVEN;
        bar = wf_is_speed(column) && wf_has_numbers(column) && rank_of(column) > bar ? rank_of(column) : bar;
    }
    for (const wf_column *column = columns->items; column < end && mast.count < WF_MAX_HEIGHTS; column++) {
        const bool by_person = column->meaning.confidence == WF_GIVEN;
        if (wf_is_speed(column) &&
            (by_person || (rank_of(column) >= bar && mast.count + given < WF_MAX_HEIGHTS))) {
            mast.items[mast.count++] = column;
            given -= by_person;
        }
    }
    return mast;
}

static bool is_paired(const wf_columns *columns, const wf_column *u)
{
    return u->meaning.role == WF_ROLE_U && wf_has_numbers(u) && wf_partner_of(columns, u);
}

/* The surest pair, and with it those at other heights. In long form there is room for one alone. */
static wf_anemometers list_pairs(const wf_sources *sources)
{
    const wf_columns *columns = sources->columns;
    const wf_column *best = NULL, *end = columns->items + columns->count;
    for (const wf_column *u = columns->items; u < end && wf_can_pair(sources); u++)
        if (is_paired(columns, u) && (!best || u->meaning.confidence > best->meaning.confidence ||
                                      (u->meaning.confidence == best->meaning.confidence &&
                                       u->meaning.height_m > best->meaning.height_m)))
            best = u;
    wf_anemometers mast = {0};
    for (const wf_column *u = columns->items; best && u < end; u++) {
        bool wanted = !wf_is_long_form(sources) && is_paired(columns, u) &&
                      fabs(u->meaning.height_m - best->meaning.height_m) > 0 &&
                      mast.count + 1 < WF_MAX_HEIGHTS;
        for (size_t i = 0; i < mast.count; i++)
            wanted &= !wf_same_height(u, mast.items[i]);
        if (wanted || u == best)
            mast.items[mast.count++] = u;
    }
    return mast;
}

static bool has_given(const wf_anemometers *mast)
{
    for (size_t i = 0; i < mast->count; i++)
        if (mast->items[i]->meaning.confidence == WF_GIVEN)
            return true;
    return false;
}

wf_anemometers wf_list_anemometers(const wf_sources *sources)
{
    const wf_anemometers speeds = list_speeds(sources->columns), pairs = list_pairs(sources);
    return speeds.count == 0 || (has_given(&pairs) && !has_given(&speeds)) ? pairs : speeds;
}

size_t wf_best_anemometer(const double *heights_m, const size_t *valid, size_t count)
{
    size_t fullest = 0, placed = 0, fullest_placed = 0, best = count;
    for (size_t i = 0; i < count; i++) {
        fullest = wf_max_size(fullest, valid[i]);
        placed += isnan(heights_m[i]) ? 0 : 1;
        fullest_placed = wf_max_size(fullest_placed, isnan(heights_m[i]) ? 0 : valid[i]);
    }
    /* A lidar's own small weather station never has gaps, and must not set the bar for its profile. */
    if (placed > 1 && fullest_placed * 2 >= fullest)
        fullest = fullest_placed;
    for (size_t i = 0; i < count; i++)
        if ((double)valid[i] >= FULL_ENOUGH * (double)fullest &&
            (best == count || heights_m[i] > heights_m[best] ||
             (isnan(heights_m[best]) && !isnan(heights_m[i]))))
            best = i;
    return best < count ? best : 0;
}

size_t wf_default_anemometer(const wf_sources *sources, const wf_anemometers *mast, const size_t *valid)
{
    const char *wanted = sources->table->reading.speed;
    const wf_column *named = wanted[0] ? wf_find_column(sources->columns, wanted) : NULL;
    double heights_m[WF_MAX_HEIGHTS];
    size_t of_given[WF_MAX_HEIGHTS];
    bool given = false;
    for (size_t i = 0; i < mast->count; i++) {
        of_given[i] = mast->items[i]->meaning.confidence == WF_GIVEN ? valid[i] + 1 : 0;
        given |= of_given[i] > 0;
        if (mast->items[i] == named)
            return i;
        heights_m[i] = mast->items[i]->meaning.height_m;
    }
    return wf_best_anemometer(heights_m, given ? of_given : valid, mast->count);
}
