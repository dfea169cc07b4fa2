/* Says aloud each choice of a column that could have gone the other way. */
#include "read/sensors/choice.h"

#include <math.h>

/* The wind turns with height, but little within this factor of it. */
#define NEAR_HEIGHT_RATIO 2.0

static void lapse_if_named(wf_notes *notes)
{
    notes->items[notes->count - 1].unless_named = true;
}

static bool is_made(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    return wf_phrase_has(&name, WF_LIST_MADE);
}

/* Another mean speed that only its name puts second, or that stands at the same height. */
static const wf_column *find_near_equal(const wf_columns *columns, const wf_anemometers *mast,
                                        const wf_column *speed)
{
    for (const wf_column *other = columns->items; other < columns->items + columns->count; other++) {
        bool listed = false;
        for (size_t i = 0; i < mast->count; i++)
            listed |= mast->items[i] == other;
        if (other == speed || !wf_is_speed(other) || !wf_has_numbers(other) ||
            other->legend == WF_PUBLISHERS_LEGEND)
            continue;
        if (listed ? wf_same_height(other, speed)
                   : other->meaning.confidence + 1 >= speed->meaning.confidence && !is_made(other) &&
                         !(other->meaning.height_m < speed->meaning.height_m))
            return other;
    }
    return NULL;
}

static void note_rival_speeds(const wf_grounds *grounds, const wf_anemometers *mast, const wf_column *speed,
                              wf_notes *notes)
{
    const wf_column *equal = find_near_equal(grounds->sources->columns, mast, speed);
    if (mast->count > 1 && isnan(speed->meaning.height_m))
        wf_notes_add(
            notes, "first speed column taken",
            "There are %zu speed columns and no heights to choose by; '%s' was taken. --speed names another.",
            mast->count, speed->label);
    else if (equal)
        wf_notes_add(notes, "one of two speeds taken",
                     "'%s' was taken as the speed, but '%s' would do too. --speed %zu takes that.",
                     speed->label, equal->label, equal->number);
    else
        return;
    lapse_if_named(notes);
}

void wf_note_speed_choice(const wf_grounds *grounds, const wf_anemometers *mast, const wf_column *speed,
                          wf_notes *notes)
{
    const wf_meaning *meaning = &speed->meaning;
    if (speed == grounds->unnamed_speed) {
        wf_notes_add(notes, "values taken as wind speed",
                     "Nothing in the file says what '%s' holds; it was taken as wind speed.", speed->label);
    } else if (meaning->role == WF_ROLE_SPEED && meaning->confidence == WF_HINTED &&
               !(meaning->ideas & WF_ON(WIND))) {
        wf_notes_add(notes, "speed column assumed",
                     "No column is named as wind speed; '%s' was taken for it. --speed names another.",
                     speed->label);
        lapse_if_named(notes);
    } else if (wf_rival_of(speed) != WF_ROLE_UNKNOWN) {
        wf_notes_add(notes, "speed column in doubt",
                     "What the file says of '%s' does not agree: it was taken as the speed, but may be "
                     "something else. --speed names another.",
                     speed->label);
        lapse_if_named(notes);
    }
    if (meaning->confidence != WF_GIVEN)
        note_rival_speeds(grounds, mast, speed, notes);
}

/* Nothing ties it to the wind, and its name speaks of something unknown, which may be what it is the
 * direction of. */
static bool is_of_stranger(const wf_column *vane, const wf_column *speed)
{
    wf_phrase name;
    wf_phrase_parse(&name, vane->full);
    return !(vane->meaning.ideas & WF_ON(WIND)) && isnan(vane->meaning.height_m) && vane != speed + 1 &&
           vane != speed - 1 && wf_count_strangers(&name) > 0 && vane->legend != WF_PUBLISHERS_LEGEND;
}

void wf_note_vane_choice(const wf_anemometers *mast, const wf_column *speed, wf_match vane, wf_notes *notes)
{
    const wf_column *column = vane.column, *owner = wf_other_instrument(mast, speed, column);
    const double ratio = column->meaning.height_m / speed->meaning.height_m;
    if (column->meaning.confidence == WF_GIVEN)
        return;
    if (wf_rival_of(column) != WF_ROLE_UNKNOWN || is_of_stranger(column, speed))
        wf_notes_add(notes, "direction column in doubt",
                     "'%s' was taken as the wind's direction, but may be something else. --direction none "
                     "leaves it out.",
                     column->label);
    else if (owner)
        wf_notes_add(notes, "direction of another instrument",
                     "The direction '%s' belongs to '%s', but is the only one for '%s'. --direction none "
                     "leaves it out.",
                     column->label, owner->label, speed->label);
    else if (ratio > NEAR_HEIGHT_RATIO || ratio < 1 / NEAR_HEIGHT_RATIO)
        wf_notes_add(
            notes, "direction from another height",
            "The direction '%s' is from %g m, and the speed from %g m. --direction none leaves it out.",
            column->label, column->meaning.height_m, speed->meaning.height_m);
    else if (vane.equal)
        wf_notes_add(notes, "one of two directions taken",
                     "'%s' was taken as the direction, but '%s' would do too. --direction %zu takes that.",
                     column->label, vane.equal->label, vane.equal->number);
}

/* Of a gust, or of where the wind goes. */
static bool is_other_wind_direction(const wf_column *column)
{
    const wf_ideas ideas = column->meaning.ideas;
    return column->meaning.role == WF_ROLE_OTHER && ideas & WF_ON(DIRECTION) &&
           ideas & (WF_ON(WIND) | WF_ON(GUST) | WF_ON(EXTREME)) &&
           !(ideas & (WF_ON(DEVIATION) | WF_ON(TIME)));
}

void wf_note_no_vane(const wf_columns *columns, wf_notes *notes)
{
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const char *why = wf_why_not(column, WF_ROLE_DIRECTION);
        if (column->meaning.confidence == WF_GIVEN || column->meaning.role == WF_ROLE_TIME ||
            column->meaning.role == WF_ROLE_IGNORE || column->meaning.role == WF_ROLE_SPEED ||
            wf_filled(&column->profile) == 0)
            continue;
        if (why)
            wf_notes_add(notes, "no direction",
                         "'%s' was not taken as the wind's direction, so there is no rose. %s --direction "
                         "%zu takes it all the same.",
                         column->label, why, column->number);
        else if (is_other_wind_direction(column))
            wf_notes_add(notes, "no direction",
                         "'%s' is not named as where the mean wind comes from, so there is no rose. "
                         "--direction %zu takes it all the same.",
                         column->label, column->number);
        else if (column->meaning.role == WF_ROLE_DIRECTION && !wf_has_numbers(column))
            wf_notes_add(
                notes, "no direction",
                "The cells of '%s', such as '%s', are no directions that can be read, so there is no rose.",
                column->label, column->profile.first_text);
    }
}
