/* Columns of quality in a file of no known publisher. Only what explains itself is obeyed: a percentage, or a
 * word. */
#include "read/roles/roles.h"

#include <math.h>

/* Below this, most of the samples behind a record were lost. */
#define LOW_QUALITY "<50"
/* A scale that gets this far is one of per cent, and not a list of codes. */
#define FULL_QUALITY_PCT 80.0

/* The speed at the flag's height, or else the one before it whose name it repeats, or the only one. */
static wf_column *speed_judged_by(wf_columns *columns, const wf_column *flag, const wf_phrase *name)
{
    const double height_m = wf_find_height_m(name);
    wf_column *found = NULL;
    size_t speeds = 0;
    for (wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        if (!wf_is_speed(column) || (!isnan(height_m) && column->meaning.height_m != height_m))
            continue;
        speeds++;
        found = !found || column < flag ? column : found;
    }
    return speeds == 1 || !isnan(height_m) || (name->ideas & WF_ON(SPEED) && found == flag - 1) ? found
                                                                                                : NULL;
}

static void add_rule(wf_column *speed, const wf_column *flag, wf_ruling ruling, const char *codes)
{
    if (speed->rules.count == WF_MAX_RULES)
        return;
    wf_rule *rule = &speed->rules.items[speed->rules.count++];
    *rule = (wf_rule){.cell = flag->cell, .ruling = ruling};
    wf_copy(rule->codes, sizeof rule->codes, codes);
}

static bool is_obeyed(const wf_column *speed, const wf_column *flag)
{
    for (size_t i = 0; i < speed->rules.count; i++)
        if (speed->rules.items[i].cell == flag->cell)
            return true;
    return false;
}

static void bind_flag(wf_columns *columns, const wf_column *flag, wf_notes *notes)
{
    const wf_column_profile *profile = &flag->profile;
    wf_phrase name;
    wf_phrase_parse(&name, flag->description);
    if (wf_phrase_has(&name, WF_LIST_FILLED) && profile->fractions == 0) {
        wf_notes_add(notes, "filled-in records",
                     "'%s' marks records that were filled in, and they count like measured ones.",
                     flag->label);
        return;
    }
    const bool of_others =
        name.ideas & WF_QUANTITY_IDEAS & ~(WF_ON(WIND) | WF_ON(SPEED)) || name.ideas & WF_ON(EXTREME);
    wf_column *speed =
        flag->meaning.role == WF_ROLE_FLAG && !of_others && wf_phrase_has(&name, WF_LIST_QUALITY)
            ? speed_judged_by(columns, flag, &name)
            : NULL;
    if (!speed || is_obeyed(speed, flag))
        return;
    if (wf_is_numeric(profile) && profile->low >= 0 && profile->high >= FULL_QUALITY_PCT &&
        profile->high <= 100 && (wf_phrase_has(&name, WF_LIST_SMALL_UNIT) || !isnan(wf_find_height_m(&name))))
        add_rule(speed, flag, WF_RULED_DOUBTFUL, LOW_QUALITY);
    else if (profile->kinds[WF_TEXT] > 0 && strlen(profile->first_text) > 2)
        add_rule(speed, flag, WF_RULED_DOUBTFUL, WF_DOUBTING_WORDS);
    else if (profile->changes > 0 && (name.ideas & WF_ON(SPEED) || flag == speed + 1) &&
             flag->legend != WF_PUBLISHERS_LEGEND)
        wf_notes_add(notes, "quality flags not known",
                     "'%s' flags the speeds in codes that are not known, so every speed counts. A rule can "
                     "teach them: see windfit-formats(5).",
                     flag->label);
}

void wf_bind_quality(wf_columns *columns, wf_notes *notes)
{
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++)
        if (column->meaning.role == WF_ROLE_FLAG || column->meaning.role == WF_ROLE_UNKNOWN)
            bind_flag(columns, column, notes);
}
