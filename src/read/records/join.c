#include "read/records/join.h"

#include "read/bounds.h"

/* Moves *at on to the time, and tells whether the records have it. */
static bool seek(const wf_records *records, size_t *at, int64_t time_s)
{
    while (*at < records->count && records->time_s[*at] < time_s)
        ++*at;
    return *at < records->count && records->time_s[*at] == time_s;
}

bool wf_times_meet(const wf_records *records, size_t anemometer, const wf_records *other)
{
    for (size_t i = 0, at = 0; records->time_s && other->time_s && i < other->count; i++)
        if (seek(records, &at, other->time_s[i]) && wf_slots_of(records, anemometer)[at].whole != WF_NO_SPEED)
            return true;
    return false;
}

static wf_status add_times(wf_records *records, wf_series *series, const wf_records *added,
                           uint32_t lines_before, wf_error *error)
{
    if (records->count + added->count > WF_MAX_ROWS)
        return wf_fail(error, WF_ERR_LIMIT, "the station is past the limit of %d million rows",
                       WF_MAX_ROWS / 1000000);
    WF_TRY(wf_records_reserve(records, records->count + added->count, error));
    WF_TRY(wf_records_append(records, added, lines_before, 0, error));
    return wf_order_records(records, series, 0, error);
}

wf_status wf_widen_clock(wf_records *records, wf_series *series, const wf_records *other,
                         uint32_t lines_before, wf_error *error)
{
    wf_records added = {.has = {.time = true, .kinds[WF_ARRAY_LINE] = WF_WHOLE_ARRAY}};
    wf_status status = WF_OK;
    for (size_t i = 0, at = 0; i < other->count; i++) {
        if (seek(records, &at, other->time_s[i]))
            continue;
        status = wf_records_reserve(&added, other->count, error);
        if (status != WF_OK)
            break;
        added.time_s[added.count] = other->time_s[i];
        added.arrays[WF_ARRAY_LINE][added.count++] = other->arrays[WF_ARRAY_LINE][i];
    }
    if (status == WF_OK && added.count > 0)
        status = add_times(records, series, &added, lines_before, error);
    wf_records_free(&added);
    return status;
}

wf_status wf_join_sensor(wf_records *to, size_t sensor, const wf_records *from, size_t from_sensor,
                         wf_error *error)
{
    wf_slot *slots = wf_slots_of(to, sensor);
    const wf_slot *values = wf_slots_of(from, from_sensor);
    const bool speeds = wf_holds_speeds(from, from_sensor);
    const uint32_t listed_before = (uint32_t)to->speed_count;
    for (size_t i = 0; speeds && i < from->speed_count; i++) {
        uint32_t index;
        WF_TRY(wf_records_list_speed(to, from->speeds_ms[i], &index, error));
    }
    for (size_t i = 0, at = 0; i < from->count; i++) {
        if (!seek(to, &at, from->time_s[i]))
            continue;
        if (!speeds && isnan(slots[at].real))
            slots[at] = values[i];
        else if (speeds && slots[at].whole == WF_NO_SPEED && values[i].whole != WF_NO_SPEED)
            slots[at].whole = values[i].whole + listed_before;
    }
    return WF_OK;
}
