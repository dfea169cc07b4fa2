/* Cells with both a speed and a direction, as "NE 12". Their column or variable becomes the speed, and a
 * further one the direction. */
#include "read/sources/sources.h"

static wf_status take_part(const wf_sources *sources, wf_column *source, unsigned part,
                           wf_confidence confidence, wf_error *error)
{
    source->part = part;
    WF_TRY(wf_profile_source(sources, source, error));
    wf_argue(source, part == WF_SPEED_PART ? WF_ROLE_SPEED : WF_ROLE_DIRECTION, WF_CLAIM, confidence,
             "Its cells hold both a speed and a direction.");
    return WF_OK;
}

static bool names_wind(const wf_meaning *meaning)
{
    return meaning->role == WF_ROLE_SPEED ||
           (meaning->role == WF_ROLE_DIRECTION && meaning->ideas & WF_ON(SPEED));
}

static bool holds_whole_winds(const wf_column *source)
{
    const wf_column_profile *profile = &source->profile;
    return source->part == 0 && profile->winds * 4 > wf_filled(profile) &&
           wf_mostly(profile, profile->winds + profile->compass_points);
}

static wf_status split_source(wf_sources *sources, wf_columns *columns, size_t index,
                              wf_confidence confidence, wf_error *error)
{
    const wf_column whole = columns->items[index];
    WF_TRY(take_part(sources, &columns->items[index], WF_SPEED_PART, confidence, error));
    const wf_column_profile *speeds = &columns->items[index].profile;
    if (speeds->sum > WF_MAX_SPEED_MS * (double)speeds->measured) {
        columns->items[index] = whole; /* "SW 225" is a direction, twice */
        return WF_OK;
    }
    wf_column *direction = wf_add_column(columns);
    if (!direction)
        return wf_out_of_memory(error);
    *direction = whole;
    wf_append(direction->name, sizeof direction->name, " direction");
    if (sources->runs)
        sources->runs[columns->count - 1] = sources->runs[index];
    if (sources->variable_keys)
        memcpy(sources->variable_keys[columns->count - 1], sources->variable_keys[index], WF_KEY_SIZE);
    return take_part(sources, direction, WF_DIRECTION_PART, confidence, error);
}

wf_status wf_split_winds(wf_sources *sources, wf_columns *columns, wf_error *error)
{
    const size_t count = columns->count;
    for (size_t i = 0; i < count; i++) {
        const wf_column *source = &columns->items[i];
        if (!holds_whole_winds(source))
            continue;
        /* A matrix has only the preamble to say what its values are. */
        const bool nameless = sources->across.count > 0 && source->meaning.role == WF_ROLE_UNKNOWN;
        const wf_meaning told = nameless ? wf_meaning_of(sources->table->facts.subject) : source->meaning;
        if (names_wind(&told) || (nameless && !(told.ideas & WF_QUANTITY_IDEAS)))
            WF_TRY(split_source(sources, columns, i, names_wind(&told) ? WF_LIKELY : WF_HINTED, error));
    }
    if (columns->count > count)
        wf_label_columns(columns);
    return WF_OK;
}
