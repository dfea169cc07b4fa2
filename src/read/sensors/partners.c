/* Finds the columns that go with an anemometer. */
#include "read/sensors/choice.h"

#include <math.h>

static double distance_m(const wf_column *column, double height_m)
{
    enum { UNKNOWN_DISTANCE_M = 500 };
    const double distance = fabs(column->meaning.height_m - height_m);
    return isnan(height_m) ? 0 : isnan(distance) ? UNKNOWN_DISTANCE_M : distance;
}

const wf_column *wf_other_instrument(const wf_anemometers *mast, const wf_column *speed,
                                     const wf_column *vane)
{
    /* Where both have heights, those say all that is needed. */
    if (!speed || !isnan(speed->meaning.height_m + vane->meaning.height_m))
        return NULL;
    const wf_column *owner = NULL;
    size_t most = wf_kinship(speed, vane);
    for (size_t i = 0; i < mast->count; i++) {
        const size_t kinship = mast->items[i] == speed ? 0 : wf_kinship(mast->items[i], vane);
        owner = kinship > most ? mast->items[i] : owner;
        most = wf_max_size(most, kinship);
    }
    return owner;
}

/* What makes one column a better partner than another, the weightiest first. */
typedef enum merit {
    NAMED_BY_PERSON,
    WELL_FILLED,
    HAS_NUMBERS,
    SAME_INSTRUMENT,
    SURE_OF_ROLE,
    OF_OUTSIDE_AIR,
    NEAR_IN_HEIGHT,
    LIKE_IN_NAME,
    IN_DEGREES,
    MERITS
} merit;

typedef struct merits {
    double of[MERITS];
} merits;

static merits merits_of(const wf_anemometers *mast, const wf_column *speed, const wf_column *column)
{
    enum { TENS_IN_CIRCLE = 36 };
    const wf_column_profile *profile = &column->profile;
    const wf_meaning *meaning = &column->meaning;
    const bool vane = meaning->role == WF_ROLE_DIRECTION,
               placed = vane && !isnan(meaning->height_m) && meaning->confidence == WF_LIKELY;
    return (merits){
        {[NAMED_BY_PERSON] = meaning->confidence == WF_GIVEN,
         [WELL_FILLED] = (profile->measured + profile->compass_points) * 4 > profile->rows,
         [HAS_NUMBERS] = wf_has_numbers(column),
         [SAME_INSTRUMENT] = vane && !wf_other_instrument(mast, speed, column),
         [SURE_OF_ROLE] = placed && !(meaning->ideas & WF_ON(WIND)) ? WF_STATED : meaning->confidence,
         [OF_OUTSIDE_AIR] = wf_is_of_outside_air(column),
         [NEAR_IN_HEIGHT] = -distance_m(column, speed ? speed->meaning.height_m : NAN),
         [LIKE_IN_NAME] =
             vane && speed ? 2.0 * (double)wf_kinship(speed, column) - (double)wf_kinship(column, column) : 0,
         [IN_DEGREES] = vane && wf_is_numeric(profile) && profile->high > TENS_IN_CIRCLE}};
}

wf_match wf_match_partner(const wf_columns *columns, const wf_anemometers *mast, const wf_column *speed,
                          wf_role role)
{
    wf_match match = {0};
    merits best = {0};
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        if (column->meaning.role != role || !wf_may_have_numbers(column))
            continue;
        const merits own = merits_of(mast, speed, column);
        merit at = 0;
        while (at < MERITS && own.of[at] == best.of[at])
            at++;
        if (!match.column || (at < MERITS && own.of[at] > best.of[at])) {
            match = (wf_match){.column = column};
            best = own;
        } else if (at == MERITS && !match.equal) {
            match.equal = column;
        }
    }
    return match;
}

const wf_column *wf_nearest_components(const wf_columns *columns, const wf_column *speed)
{
    const wf_column *best = NULL;
    for (const wf_column *u = columns->items; u < columns->items + columns->count; u++) {
        const wf_column *v = u->meaning.role == WF_ROLE_U ? wf_partner_of(columns, u) : NULL;
        /* Bare letters with no negative value are as likely a humidity and a visibility. */
        if (v && wf_has_numbers(u) &&
            (u->meaning.confidence > WF_HINTED || u->profile.negatives + v->profile.negatives > 0) &&
            (!best || distance_m(u, speed->meaning.height_m) < distance_m(best, speed->meaning.height_m)))
            best = u;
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
static const wf_column *owner_of(const wf_anemometers *mast, const wf_column *spread)
{
    const wf_column *owner = NULL;
    size_t best = 0;
    for (size_t i = 0; i < mast->count; i++) {
        const wf_column *speed = mast->items[i];
        const bool fits =
            wf_same_height(speed, spread) || isnan(spread->meaning.height_m) || mast->count == 1;
        const size_t likeness = fits ? likeness_of(speed, spread) : 0;
        if (fits && (!owner || likeness > best || (likeness == best && speed < spread))) {
            owner = speed;
            best = likeness;
        }
    }
    return owner;
}

const wf_column *wf_find_spread(const wf_columns *columns, const wf_anemometers *mast, const wf_column *speed,
                                wf_role role)
{
    const wf_column *found = NULL;
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++)
        if (column->meaning.role == role && wf_may_have_numbers(column) &&
            !(fabs(column->meaning.height_m - speed->meaning.height_m) > 1) &&
            owner_of(mast, column) == speed && (!found || column->meaning.confidence == WF_GIVEN))
            found = column;
    return found;
}
