#include "read/rows/offsets.h"

enum {
    /* In 10:00-11:00 the end of a span looks like an offset, but is at most this much later than the start.
     */
    LONGEST_SPAN_S = 3 * WF_HOUR_S,
    /* Summer and winter time, UTC, and a change of zone. One station with more has something else there. */
    MOST_OFFSETS = 4
};

static wf_status add_run(wf_offset_runs *runs, wf_offset_run run, wf_error *error)
{
    const wf_offset_run *last = runs->count > 0 ? &runs->items[runs->count - 1] : NULL;
    if (last && last->is_written == run.is_written && last->offset_s == run.offset_s) {
        runs->items[runs->count - 1].may_be_span &= run.may_be_span;
        return WF_OK;
    }
    wf_offset_run *items = wf_grown(runs->items, &runs->capacity, runs->count + 1, sizeof *items);
    if (!items)
        return wf_out_of_memory(error);
    runs->items = items;
    items[runs->count++] = run;
    return WF_OK;
}

wf_status wf_note_offset(wf_offset_runs *runs, size_t record, const wf_stamp *stamp, wf_error *error)
{
    const int64_t span_s = (WF_DAY_S - stamp->offset_s - stamp->clock_s) % WF_DAY_S;
    const bool may_be_span =
        !stamp->has_offset || (stamp->offset_s <= 0 && span_s > 0 && span_s <= LONGEST_SPAN_S);
    return add_run(runs, (wf_offset_run){record, stamp->offset_s, stamp->has_offset, may_be_span}, error);
}

wf_status wf_append_offsets(wf_offset_runs *to, const wf_offset_runs *from, size_t records_before,
                            wf_error *error)
{
    for (size_t i = 0; i < from->count; i++) {
        wf_offset_run run = from->items[i];
        run.first += records_before;
        WF_TRY(add_run(to, run, error));
    }
    return WF_OK;
}

static bool are_offsets(const wf_offset_runs *runs, size_t station_count)
{
    int seen_s[MOST_OFFSETS];
    size_t distinct = 0;
    bool all_spans = true;
    for (const wf_offset_run *run = runs->items; run < runs->items + runs->count; run++) {
        size_t i = 0;
        while (i < distinct && seen_s[i] != run->offset_s)
            i++;
        if (i == MOST_OFFSETS && station_count == 1)
            return false;
        if (i == distinct && i < MOST_OFFSETS)
            seen_s[distinct++] = run->offset_s;
        all_spans &= run->may_be_span;
    }
    return !all_spans;
}

static size_t end_of(const wf_offset_runs *runs, size_t index, const wf_records *records)
{
    return index + 1 < runs->count ? runs->items[index + 1].first : records->count;
}

void wf_level_offsets(const wf_offset_runs *runs, wf_records *records, wf_station_list *stations)
{
    if (!records->time_s || runs->count == 0 || !are_offsets(runs, stations->count))
        return;
    const wf_slot *owners = records->arrays[WF_ARRAY_STATION];
    bool changes = false;
    for (size_t r = 0; r < runs->count; r++) {
        const wf_offset_run *run = &runs->items[r];
        const size_t end = wf_min_size(end_of(runs, r, records), owners ? SIZE_MAX : run->first + 1);
        for (size_t i = run->first; run->is_written && i < end; i++) {
            wf_clock_zone *zone = &stations->members[owners ? owners[i].whole : 0].zone;
            wf_widen_zone(zone, (wf_clock_zone){.is_written = true, .offset_s = run->offset_s});
            changes |= zone->changes;
        }
    }
    for (size_t r = 0; changes && r < runs->count; r++)
        for (size_t i = runs->items[r].first; runs->items[r].is_written && i < end_of(runs, r, records); i++)
            records->time_s[i] -=
                runs->items[r].offset_s - stations->members[owners ? owners[i].whole : 0].zone.offset_s;
}
