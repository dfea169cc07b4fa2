/* Cells with both a speed and a direction, as "NE 12". Their column or variable becomes the speed, and a
 * further one the direction. */
#include "read/plan/study.h"

static wf_status take_part(const wf_study *study, wf_column *source, unsigned part, wf_confidence confidence,
                           wf_error *error)
{
    source->part = part;
    WF_TRY(wf_profile_source(study, source, error));
    source->meaning =
        wf_meaning_as(source->description, part == WF_SPEED_PART ? WF_ROLE_SPEED : WF_ROLE_DIRECTION);
    source->meaning.confidence = confidence;
    wf_interpret_by_cells(source);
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

static wf_status split_source(wf_study *study, wf_columns *sources, size_t index, wf_confidence confidence,
                              wf_error *error)
{
    const wf_column whole = sources->items[index];
    WF_TRY(take_part(study, &sources->items[index], WF_SPEED_PART, confidence, error));
    const wf_column_profile *speeds = &sources->items[index].profile;
    if (speeds->sum > WF_MAX_SPEED_MS * (double)speeds->measured) {
        sources->items[index] = whole; /* "SW 225" is a direction, twice */
        return WF_OK;
    }
    wf_column *direction = wf_add_column(sources);
    if (!direction)
        return wf_out_of_memory(error);
    *direction = whole;
    wf_append(direction->name, sizeof direction->name, " direction");
    if (study->runs)
        study->runs[sources->count - 1] = study->runs[index];
    if (study->variable_keys)
        memcpy(study->variable_keys[sources->count - 1], study->variable_keys[index], WF_KEY_SIZE);
    return take_part(study, direction, WF_DIRECTION_PART, confidence, error);
}

wf_status wf_split_winds(wf_study *study, wf_columns *sources, wf_error *error)
{
    const size_t count = sources->count;
    for (size_t i = 0; i < count; i++) {
        const wf_column *source = &sources->items[i];
        if (!holds_whole_winds(source))
            continue;
        /* A matrix has only the preamble to say what its values are. */
        const bool nameless = study->frame.across.count > 0 && source->meaning.role == WF_ROLE_UNKNOWN;
        const wf_meaning told = nameless ? wf_meaning_of(study->table.facts.subject) : source->meaning;
        if (names_wind(&told) || (nameless && !(told.ideas & WF_QUANTITY_IDEAS)))
            WF_TRY(split_source(study, sources, i, names_wind(&told) ? WF_LIKELY : WF_HINTED, error));
    }
    if (sources->count > count)
        wf_label_columns(sources);
    return WF_OK;
}
