/* What the columns say of one another. */
#include "read/roles/roles.h"
#include "read/roles/traits.h"

#include <math.h>

/* Over these, a column that is named as a direction is no speed. */
#define HIGHEST_SWAPPED_SPEED 40.0

static bool is_named(const wf_column *column, wf_list list)
{
    return wf_is_listed(wf_cell_of(column->name), list);
}

/* With no other component and no negative value, a lone "v" or "u" is the usual symbol for a speed. */
static void hear_components(wf_columns *columns)
{
    bool u = false, v = false, negative = false, directed = false;
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        u |= column->meaning.role == WF_ROLE_U;
        v |= column->meaning.role == WF_ROLE_V;
        negative |= wf_is_component(column) && column->profile.negatives > 0;
        directed |= column->meaning.role == WF_ROLE_DIRECTION;
    }
    for (wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const wf_meaning *meaning = &column->meaning;
        if (!wf_is_component(column) || meaning->confidence != WF_HINTED || (u && v) || negative)
            continue;
        const bool speed = wf_is_known(&meaning->unit) || meaning->ideas & WF_ON(WIND) ||
                           (v && (directed || !isnan(meaning->height_m)));
        wf_argue(column, speed ? WF_ROLE_SPEED : WF_ROLE_UNKNOWN, WF_FINDING, WF_HINTED,
                 "It has no second component, and no negative value.");
    }
}

/* In a weather report, VV beside FF is the visibility; and DD after MM is the day. */
static void hear_namesakes(wf_columns *columns)
{
    bool synoptic = false;
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++)
        synoptic |= wf_is_speed(column) && is_named(column, WF_LIST_SYNOPTIC_SPEED);
    for (wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const wf_meaning *meaning = &column->meaning;
        if (synoptic && meaning->role == WF_ROLE_SPEED && !wf_is_known(&meaning->unit) &&
            is_named(column, WF_LIST_SYNOPTIC_VISIBILITY))
            wf_argue(column, WF_ROLE_OTHER, WF_FINDING, WF_LIKELY, "Beside FF, it is the visibility.");
        else if (column > columns->items && meaning->role == WF_ROLE_DIRECTION &&
                 is_named(column, WF_LIST_DAY_SYMBOL) && is_named(column - 1, WF_LIST_MONTH_SYMBOL) &&
                 column->profile.low >= 1 && column->profile.high <= 31)
            wf_argue(column, WF_ROLE_IGNORE, WF_FINDING, WF_LIKELY, "After the month, it is the day.");
    }
}

/* "SD" with nothing more belongs to the speed before it. */
static void hear_bare_deviations(wf_columns *columns)
{
    for (wf_column *column = columns->items + 1; column < columns->items + columns->count; column++) {
        const wf_meaning *own = &column->meaning, *speed = &column[-1].meaning;
        if (own->role != WF_ROLE_UNKNOWN || speed->role != WF_ROLE_SPEED ||
            own->ideas & ~(WF_ON(DEVIATION) | WF_ON(FILLER)) || !(own->ideas & WF_ON(DEVIATION)))
            continue;
        column->evidence.unit = speed->unit;
        column->evidence.height_m = wf_or(speed->height_m, 0);
        wf_argue(column, WF_ROLE_DEVIATION, WF_SUGGESTION,
                 speed->confidence == WF_GIVEN ? WF_LIKELY : speed->confidence,
                 "It is a deviation, and follows a speed.");
    }
}

/* Some exports have the names of speed and direction over each other's values. */
static void hear_swapped_names(wf_columns *columns, wf_notes *notes)
{
    wf_column *angles = NULL, *speeds = NULL;
    size_t named = 0;
    for (wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const wf_role role = column->evidence.named.role;
        named += role == WF_ROLE_SPEED || role == WF_ROLE_DIRECTION || column->meaning.confidence == WF_GIVEN;
        if (column->meaning.role == WF_ROLE_DIRECTION && column->meaning.confidence != WF_GIVEN &&
            !wf_is_known(&column->evidence.named.unit))
            *(role == WF_ROLE_SPEED ? &angles : &speeds) = column;
    }
    if (named != 2 || !angles || !speeds || speeds->profile.fractions == 0 || speeds->profile.low < 0 ||
        speeds->profile.high > HIGHEST_SWAPPED_SPEED)
        return;
    wf_argue(speeds, WF_ROLE_SPEED, WF_FINDING, WF_LIKELY,
             "It holds speeds, and the column named as speed holds directions.");
    wf_notes_add(notes, "speed and direction swapped",
                 "'%s' holds directions and '%s' speeds, by their values, so they were read that way. "
                 "--speed overrules this.",
                 angles->label, speeds->label);
}

static bool has_its_own_direction(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->full);
    return !(name.ideas & WF_ON(WIND)) && wf_phrase_has(&name, WF_LIST_ALSO_DIRECTED);
}

/* A direction that does not say of what may be that of the waves, the current or the sun's beam beside it. */
static void hear_bare_directions(wf_columns *columns)
{
    for (wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const wf_meaning *meaning = &column->meaning;
        if (meaning->role != WF_ROLE_DIRECTION || meaning->ideas & WF_ON(WIND) || !isnan(meaning->height_m))
            continue;
        const wf_column *before = column > columns->items ? column - 1 : column,
                        *after = column + 1 < columns->items + columns->count ? column + 1 : column;
        const bool windy = wf_is_speed(before) || wf_is_speed(after);
        if (windy)
            wf_argue(column, WF_ROLE_DIRECTION, WF_SUPPORT, WF_HINTED, "It stands beside a wind speed.");
        if (has_its_own_direction(before) || has_its_own_direction(after))
            wf_argue(column, WF_ROLE_OTHER, windy ? WF_SUGGESTION + 2 : WF_STATEMENT, WF_LIKELY,
                     "It stands beside waves, currents or radiation.");
    }
}

void wf_hear_neighbours(wf_columns *columns, wf_notes *notes)
{
    hear_namesakes(columns);
    hear_swapped_names(columns, notes);
    hear_components(columns);
    hear_bare_deviations(columns);
    hear_bare_directions(columns);
}
