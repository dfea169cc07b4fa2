/* Picks the speed among the anemometers, and the columns that go with it. */
#include "read/plan/study.h"

#define FULL_ENOUGH 0.9

size_t wf_best_anemometer(const double *heights_m, const size_t *valid, size_t count)
{
    size_t fullest = 0, best = count;
    for (size_t i = 0; i < count; i++)
        fullest = wf_max_size(fullest, valid[i]);
    for (size_t i = 0; i < count; i++)
        if ((double)valid[i] >= FULL_ENOUGH * (double)fullest &&
            (best == count || heights_m[i] > heights_m[best] ||
             (isnan(heights_m[best]) && !isnan(heights_m[i]))))
            best = i;
    return best < count ? best : 0;
}

size_t wf_default_anemometer(const wf_study *study, const size_t *valid)
{
    const wf_choice *choice = &study->choice;
    const char *wanted = study->reading->speed;
    const wf_column *named = wanted[0] ? wf_find_column(study->sources, wanted) : NULL;
    double heights_m[WF_MAX_HEIGHTS];
    size_t of_given[WF_MAX_HEIGHTS];
    bool given = false;
    for (size_t i = 0; i < choice->mast_count; i++) {
        of_given[i] = choice->anemometers[i]->meaning.confidence == WF_GIVEN ? valid[i] + 1 : 0;
        given |= of_given[i] > 0;
        if (choice->anemometers[i] == named)
            return i;
        heights_m[i] = choice->anemometers[i]->meaning.height_m;
    }
    return wf_best_anemometer(heights_m, given ? of_given : valid, choice->mast_count);
}

static double distance_m(const wf_column *column, double height_m)
{
    enum { UNKNOWN_DISTANCE_M = 500 };
    const double distance = fabs(column->meaning.height_m - height_m);
    return isnan(height_m) ? 0 : isnan(distance) ? UNKNOWN_DISTANCE_M : distance;
}

/* Turbines and lidars also log the temperatures of their parts. */
static bool is_of_outside_air(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    return column->meaning.role == WF_ROLE_TEMPERATURE &&
           (wf_phrase_has(&name, "air aire ar luft ambient outdoor outside out exterior ext") ||
            wf_count_strangers(&name) == 0);
}

/* Named by a person, then well filled, then surely of this role, then nearest in height, then in degrees
 * and not compass points; the first of equals.
 */
static const wf_column *nearest(const wf_columns *sources, wf_role role, double height_m)
{
    const wf_column *best = NULL;
    double best_score = 0;
    for (const wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        if (column->meaning.role != role || !wf_may_have_numbers(column))
            continue;
        const wf_column_profile *profile = &column->profile;
        const bool filled = (profile->measured + profile->compass_points) * 4 > profile->rows;
        const double score = 1e6 * (column->meaning.confidence == WF_GIVEN) + 1e5 * filled +
                             5e4 * wf_has_numbers(column) + 1e4 * (int)column->meaning.confidence +
                             2e3 * is_of_outside_air(column) - distance_m(column, height_m);
        const bool finer = best && score == best_score &&
                           best->profile.compass_points > best->profile.measured && wf_is_numeric(profile) &&
                           profile->high > 36;
        if (!best || score > best_score || finer) {
            best = column;
            best_score = score;
        }
    }
    return best;
}

static size_t shared_prefix(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    return length;
}

static size_t shared_words(const char *a, const char *b)
{
    wf_phrase one, other;
    wf_phrase_parse(&one, a);
    wf_phrase_parse(&other, b);
    size_t count = 0;
    for (size_t i = 0; i < one.count; i++) {
        bool shared = false;
        for (size_t j = 0; j < other.count; j++)
            shared |= wf_cells_equal(one.words[i].text, other.words[j].text);
        count += shared && !one.words[i].bracketed;
    }
    return count;
}

/* The name of an intensity often starts with its own word, and shares only the height and the boom. */
static size_t likeness_of(const wf_column *speed, const wf_column *spread)
{
    return shared_prefix(speed->name, spread->name) +
           (spread->meaning.role == WF_ROLE_INTENSITY ? WF_NAME_SIZE * shared_words(speed->name, spread->name)
                                                      : 0);
}

/* A deviation or an intensity belongs to the anemometer whose name is most like its own; of equals, the last
 * one before it. */
static const wf_column *owner_of(const wf_choice *choice, const wf_column *spread)
{
    const wf_column *owner = NULL;
    size_t best = 0;
    for (size_t i = 0; i < choice->mast_count; i++) {
        const wf_column *speed = choice->anemometers[i];
        const bool fits =
            wf_same_height(speed, spread) || isnan(spread->meaning.height_m) || choice->mast_count == 1;
        const size_t likeness = fits ? likeness_of(speed, spread) : 0;
        if (fits && (!owner || likeness > best || (likeness == best && speed < spread))) {
            owner = speed;
            best = likeness;
        }
    }
    return owner;
}

static const wf_column *find_spread(const wf_study *study, wf_role role, const wf_column *speed)
{
    const wf_column *found = NULL;
    for (const wf_column *column = study->sources->items;
         column < study->sources->items + study->sources->count; column++)
        if (column->meaning.role == role && wf_may_have_numbers(column) &&
            owner_of(&study->choice, column) == speed &&
            !(fabs(column->meaning.height_m - speed->meaning.height_m) > 1) &&
            (!found || column->meaning.confidence == WF_GIVEN))
            found = column;
    return found;
}

static void choose_components(wf_study *study)
{
    wf_choice *choice = &study->choice;
    const wf_columns *sources = study->sources;
    const wf_column *best = NULL;
    for (const wf_column *u = sources->items; u < sources->items + sources->count && wf_can_pair(study); u++)
        if (u->meaning.role == WF_ROLE_U && wf_has_numbers(u) && wf_partner_of(sources, u) &&
            (!best || u->meaning.confidence > best->meaning.confidence ||
             (u->meaning.confidence == best->meaning.confidence &&
              u->meaning.height_m > best->meaning.height_m)))
            best = u;
    if (best &&
        (choice->mast_count == 0 || (best->meaning.confidence == WF_GIVEN && !study->reading->speed[0]))) {
        choice->columns[WF_SENSOR_SPEED] = best;
        choice->northward = wf_partner_of(sources, best);
        choice->mast_count = 0;
    }
}

void wf_choose(wf_study *study, size_t chosen)
{
    wf_choice *choice = &study->choice;
    const wf_column **columns = choice->columns;
    choice->chosen = chosen;
    columns[WF_SENSOR_SPEED] = choice->mast_count > 0 ? choice->anemometers[chosen] : NULL;
    choose_components(study);
    const wf_column *speed = columns[WF_SENSOR_SPEED];
    const double height_m = speed ? speed->meaning.height_m : NAN;
    const bool directed = !choice->northward && strcmp(study->reading->direction, "none") != 0;
    columns[WF_SENSOR_DIRECTION] = directed ? nearest(study->sources, WF_ROLE_DIRECTION, height_m) : NULL;
    columns[WF_SENSOR_DEVIATION] = speed ? find_spread(study, WF_ROLE_DEVIATION, speed) : NULL;
    columns[WF_SENSOR_INTENSITY] = speed ? find_spread(study, WF_ROLE_INTENSITY, speed) : NULL;
    columns[WF_SENSOR_TEMPERATURE] = nearest(study->sources, WF_ROLE_TEMPERATURE, height_m);
    columns[WF_SENSOR_PRESSURE] = nearest(study->sources, WF_ROLE_PRESSURE, height_m);
    columns[WF_SENSOR_HUMIDITY] = nearest(study->sources, WF_ROLE_HUMIDITY, height_m);
    columns[WF_SENSOR_DENSITY] = nearest(study->sources, WF_ROLE_DENSITY, height_m);
    wf_make_channels(study);
}
