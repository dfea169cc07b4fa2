/* Sorts records by time in linear time and four spare bytes a record. Each time is packed with its record's
 * number, so that the sort is stable and needs no second array of keys. */
#include "core/base/calendar.h"
#include "read/records/records.h"

enum { RECORD_BITS = 28, RADIX_BITS = 8, BUCKETS = 1 << RADIX_BITS, SHORT_RUN = 48 };

_Static_assert(WF_MAX_ROWS <= 1 << RECORD_BITS, "a record's number must fit beside its time");

static void insertion_sort(int64_t *keys, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const int64_t key = keys[i];
        size_t j = i;
        for (; j > 0 && keys[j - 1] > key; j--)
            keys[j] = keys[j - 1];
        keys[j] = key;
    }
}

/* In place, from the most significant digit, which is at `shift`. */
static void radix_sort(int64_t *keys, size_t count, int shift)
{
    if (count <= SHORT_RUN) {
        insertion_sort(keys, count);
        return;
    }
    uint32_t next[BUCKETS], ends[BUCKETS] = {0};
    for (size_t i = 0; i < count; i++)
        ends[(keys[i] >> shift) % BUCKETS]++;
    for (uint32_t bucket = 0, total = 0; bucket < BUCKETS; bucket++) {
        next[bucket] = total;
        ends[bucket] = total += ends[bucket];
    }
    /* Each swap puts one key in its bucket. Sweeping, and not following cycles, lets the loads overlap. */
    for (bool unsorted = true; unsorted;) {
        unsorted = false;
        for (size_t bucket = 0; bucket < BUCKETS; bucket++) {
            for (uint32_t i = next[bucket]; i < ends[bucket]; i++) {
                const int64_t key = keys[i];
                const uint32_t home = next[(key >> shift) % BUCKETS]++;
                keys[i] = keys[home];
                keys[home] = key;
            }
            unsorted |= next[bucket] < ends[bucket];
        }
    }
    for (size_t bucket = 0, begin = 0; bucket < BUCKETS && shift > 0; begin = ends[bucket++])
        radix_sort(keys + begin, ends[bucket] - begin, shift > RADIX_BITS ? shift - RADIX_BITS : 0);
}

static wf_status sort_records(wf_records *records, wf_error *error)
{
    const size_t count = records->count;
    int64_t *keys = records->time_s, earliest_s = keys[0], latest_s = keys[0];
    wf_slot *spare = malloc(count * sizeof *spare);
    if (!spare)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < count; i++) {
        earliest_s = keys[i] < earliest_s ? keys[i] : earliest_s;
        latest_s = keys[i] > latest_s ? keys[i] : latest_s;
    }
    for (size_t i = 0; i < count; i++)
        keys[i] = (keys[i] - earliest_s) << RECORD_BITS | (int64_t)i;
    const int time_bits = 64 - __builtin_clzll((uint64_t)(latest_s - earliest_s) | 1);
    radix_sort(keys, count, time_bits + RECORD_BITS - RADIX_BITS);
    for (size_t array = 0; array < WF_ARRAYS; array++) {
        wf_slot *slots = records->arrays[array];
        if (!slots)
            continue;
        for (size_t i = 0; i < count; i++)
            spare[i] = slots[keys[i] & ((1 << RECORD_BITS) - 1)];
        memcpy(slots, spare, count * sizeof *slots);
    }
    for (size_t i = 0; i < count; i++)
        keys[i] = (keys[i] >> RECORD_BITS) + earliest_s;
    free(spare);
    return WF_OK;
}

static void count_duplicate(const wf_records *records, size_t record, wf_tally *duplicates)
{
    char time[WF_TIME_TEXT_SIZE], text[WF_NAME_SIZE] = "";
    if (duplicates->example_count < WF_MAX_EXAMPLES) {
        wf_time_text(records->time_s[record], time);
        wf_format(text, sizeof text, "%s comes again", time);
    }
    const wf_slot *lines = records->arrays[WF_ARRAY_LINE];
    wf_tally_add(duplicates, lines ? lines[record].whole : 0, text);
}

/* The first record from `first` up to `end` in which the anemometer has a speed; `end` if there is none. */
static size_t first_with_speed(const wf_slot *speeds, size_t first, size_t end)
{
    while (first < end && speeds[first].whole == WF_NO_SPEED)
        first++;
    return first;
}

/* Makes record `to` of those from `first` up to `end`. The lines go last, as the examples quote them. */
static void unite(wf_records *records, wf_series *series, size_t chosen, size_t first, size_t end, size_t to)
{
    size_t leading =
        wf_holds_speeds(records, chosen) ? first_with_speed(wf_slots_of(records, chosen), first, end) : end;
    leading = leading < end ? leading : first;
    for (size_t sensor = 0; sensor < series->sensor_count; sensor++) {
        wf_slot *slots = wf_slots_of(records, sensor);
        const size_t own =
            slots && wf_holds_speeds(records, sensor) ? first_with_speed(slots, first, end) : end;
        for (size_t i = own + 1; i < end; i++)
            if (slots[i].whole != WF_NO_SPEED)
                count_duplicate(records, i, &series->sensors[sensor].losses.duplicates);
        if (slots)
            slots[to] = slots[own < end ? own : leading];
    }
    if (records->arrays[WF_ARRAY_LINE])
        records->arrays[WF_ARRAY_LINE][to] = records->arrays[WF_ARRAY_LINE][leading];
    records->time_s[to] = records->time_s[first];
}

static void drop_duplicates(wf_records *records, wf_series *series, size_t chosen)
{
    size_t kept = 0;
    for (size_t first = 0, end; first < records->count; first = end, kept++) {
        for (end = first + 1; end < records->count && records->time_s[end] == records->time_s[first];)
            end++;
        if (end != kept + 1)
            unite(records, series, chosen, first, end, kept);
    }
    records->count = kept;
}

wf_status wf_order_records(wf_records *records, wf_series *series, size_t chosen, wf_error *error)
{
    const int64_t *time_s = records->time_s;
    const size_t count = time_s ? records->count : 0;
    int64_t signs = 0;
    for (size_t i = 1; i < count; i++)
        signs |= time_s[i] - time_s[i - 1] - 1;
    if (signs >= 0)
        return WF_OK;
    size_t i = 1;
    WF_TRY(wf_records_unpack(records, error));
    while (i < count && time_s[i] >= time_s[i - 1])
        i++;
    if (i < count)
        WF_TRY(sort_records(records, error));
    drop_duplicates(records, series, chosen);
    return WF_OK;
}
