/* Finds a speed where no column is named as one. */
#include "read/roles/roles.h"
#include "read/roles/traits.h"

#include <math.h>

static bool is_nameless(const wf_column *column)
{
    const wf_role role = column->meaning.role;
    return role == WF_ROLE_UNKNOWN || role == WF_ROLE_VALUE || role == WF_ROLE_TIME;
}

/* The preamble's line on what was measured is the legend of a lone column. */
static bool hear_subject(const wf_file_table *table, wf_column *lone)
{
    const char *subject = table->facts.subject;
    wf_meaning told = wf_meaning_of(subject);
    /* In some languages a lone u or v is a preposition. */
    if ((told.role == WF_ROLE_U || told.role == WF_ROLE_V) && told.confidence == WF_HINTED &&
        told.ideas & WF_ON(SPEED) && lone->profile.negatives == 0)
        told.role = WF_ROLE_SPEED;
    const bool mixed = told.ideas & WF_ON(SPEED) && told.ideas & (WF_ON(DIRECTION) | WF_ON(FLAG));
    if (!(told.ideas & WF_QUANTITY_IDEAS) || mixed || told.role == WF_ROLE_FLAG ||
        (told.role == WF_ROLE_OTHER && told.confidence == WF_HINTED))
        return false;
    lone->evidence.told = told;
    lone->evidence.unit = told.unit;
    lone->evidence.height_m = told.height_guessed ? 0 : wf_or(told.height_m, 0);
    wf_argue(lone, told.role, WF_DOCUMENT, told.confidence,
             "It is the only column of values, and the preamble says what they are.");
    if (told.role != WF_ROLE_SPEED)
        wf_append(lone->label, sizeof lone->label, " (%s)", subject);
    return true;
}

static const wf_column *hear_lone(const wf_file_table *table, wf_column *lone)
{
    enum { FEWEST_ROWS = 3 }; /* fewer are more likely numbers of a preamble with no table after it */
    if (hear_subject(table, lone) ||
        (lone->profile.rows < FEWEST_ROWS && table->layout.preamble.size > 0 && !table->layout.header_line))
        return NULL;
    wf_argue(lone, WF_ROLE_SPEED, WF_DOCUMENT, WF_HINTED, "It is the only column of values.");
    wf_hear_values(lone, table->reading.unit);
    return lone;
}

/* Of two columns, one of which goes round a circle, the other is the speed if it looks like one. */
static const wf_column *hear_pair(wf_column *speed, wf_column *direction)
{
    const wf_traits speeds = wf_traits_of(&speed->profile), angles = wf_traits_of(&direction->profile);
    if (!is_nameless(speed) || !wf_looks_like_speed(&speeds) ||
        !(direction->meaning.role == WF_ROLE_DIRECTION || (is_nameless(direction) && wf_goes_round(&angles))))
        return NULL;
    /* A file of directions has a column of their quality beside them, in whole numbers. */
    if (!speeds.fractions && !is_nameless(direction))
        return NULL;
    wf_argue(speed, WF_ROLE_SPEED, WF_DOCUMENT, WF_HINTED,
             "Its values are spread as speeds are, and the only other column holds directions.");
    if (is_nameless(direction))
        wf_argue(direction, WF_ROLE_DIRECTION, WF_DOCUMENT, WF_HINTED, "Its values go round a circle.");
    return speed;
}

const wf_column *wf_hear_last_resort(const wf_file_table *table, wf_columns *columns)
{
    wf_column *found[2];
    size_t count = 0;
    for (wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        if (wf_is_speed(column) || (wf_is_measurement(column) && count == WF_COUNT(found)))
            return NULL;
        if (wf_is_measurement(column))
            found[count++] = column;
    }
    if (count < 2)
        return count == 1 && is_nameless(found[0]) ? hear_lone(table, found[0]) : NULL;
    const wf_column *speed = hear_pair(found[0], found[1]);
    return speed ? speed : hear_pair(found[1], found[0]);
}
