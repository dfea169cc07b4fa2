#include "read/records/records.h"

#include "core/base/machine/large.h"

static void note_room(wf_room_ahead *room, void *column, size_t item_bytes, size_t was,
                      const wf_records *records)
{
    const size_t page = records->count * item_bytes / WF_HUGE_PAGE_BYTES + 1;
    if (column && (was == 0 || page != was * item_bytes / WF_HUGE_PAGE_BYTES + 1) &&
        (page + 1) * WF_HUGE_PAGE_BYTES <= records->capacity * item_bytes)
        room->pages[room->count++] = (char *)column + page * WF_HUGE_PAGE_BYTES;
}

void wf_find_room_ahead(const wf_records *records, size_t was, wf_room_ahead *room)
{
    note_room(room, records->time_s, sizeof *records->time_s, was, records);
    if (records->speed_count > records->count / 2 && records->speed_capacity >= records->capacity)
        note_room(room, records->speeds_ms, sizeof *records->speeds_ms, was, records);
    for (size_t array = 0; array < WF_ARRAYS; array++)
        note_room(room, records->arrays[array], sizeof(wf_slot), was, records);
    for (size_t sensor = 0; sensor < WF_MAX_SENSORS; sensor++)
        note_room(room, wf_packed_codes(records, sensor), sizeof(uint16_t), was, records);
}

void wf_clear_room_ahead(wf_room_ahead *room)
{
    for (size_t i = 0; i < room->count; i++)
        wf_ask_for_pages(room->pages[i], WF_HUGE_PAGE_BYTES);
    room->count = 0;
}

void *wf_move_column(void *column, size_t used_bytes, size_t bytes)
{
    void *moved = wf_allocate_large(bytes);
    if (moved && column)
        memcpy(moved, column, used_bytes);
    if (moved)
        free(column);
    return moved;
}

wf_status wf_records_reserve(wf_records *records, size_t capacity, wf_error *error)
{
    if (capacity <= records->capacity)
        return WF_OK;
    if (records->has.time) {
        int64_t *time_s =
            wf_move_column(records->time_s, records->count * sizeof *time_s, capacity * sizeof *time_s);
        if (!time_s)
            return wf_out_of_memory(error);
        records->time_s = time_s;
    }
    WF_TRY(wf_reserve_packed(records, capacity, error));
    for (size_t array = 0; array < WF_ARRAYS; array++) {
        if (records->has.kinds[array] == WF_NO_ARRAY || wf_is_packed(records, array))
            continue;
        wf_slot *slots =
            wf_move_column(records->arrays[array], records->count * sizeof *slots, capacity * sizeof *slots);
        if (!slots)
            return wf_out_of_memory(error);
        records->arrays[array] = slots;
    }
    records->capacity = capacity;
    return WF_OK;
}

void wf_records_free(wf_records *records)
{
    free(records->time_s);
    for (size_t array = 0; array < WF_ARRAYS; array++)
        free(records->arrays[array]);
    for (size_t sensor = 0; sensor < WF_MAX_SENSORS; sensor++)
        free(records->known_codes[sensor]);
    free(records->speeds_ms);
    wf_packing_free(records->packing);
    *records = (wf_records){0};
}

static void fill_missing(wf_slot *slots, wf_array_kind kind, size_t count)
{
    const wf_slot missing = kind == WF_REAL_ARRAY
                                ? (wf_slot){.real = NAN}
                                : (wf_slot){.whole = kind == WF_SPEED_ARRAY ? WF_NO_SPEED : 0};
    for (size_t i = 0; i < count; i++)
        slots[i] = missing;
}

wf_status wf_records_add_array(wf_records *records, size_t array, wf_array_kind kind, wf_error *error)
{
    if (records->arrays[array])
        return WF_OK;
    records->arrays[array] = wf_allocate_large((records->capacity + 1) * sizeof(wf_slot));
    if (!records->arrays[array])
        return wf_out_of_memory(error);
    records->has.kinds[array] = (uint8_t)kind;
    fill_missing(records->arrays[array], kind, records->count);
    return WF_OK;
}

/* Where most records so far have listed a speed, so will those to come. */
static wf_status reserve_speeds(wf_records *records, size_t more, wf_error *error)
{
    const size_t needed = records->speed_count + more;
    if (records->speeds_ms && needed <= records->speed_capacity)
        return WF_OK;
    const size_t capacity =
        wf_max_size(needed + needed / 2 + 4, needed > records->count / 2 ? records->capacity : 0);
    double *speeds_ms = wf_move_column(records->speeds_ms, records->speed_count * sizeof *speeds_ms,
                                       capacity * sizeof *speeds_ms);
    if (!speeds_ms)
        return wf_out_of_memory(error);
    records->speeds_ms = speeds_ms;
    records->speed_capacity = capacity;
    return WF_OK;
}

wf_status wf_records_list_speed(wf_records *records, double speed_ms, uint32_t *index, wf_error *error)
{
    if (records->speed_count >= records->speed_capacity)
        WF_TRY(reserve_speeds(records, 1, error));
    *index = (uint32_t)records->speed_count;
    records->speeds_ms[records->speed_count++] = speed_ms;
    return WF_OK;
}

static wf_status append_speeds(wf_records *to, const wf_records *from, uint32_t listed, wf_error *error)
{
    WF_TRY(reserve_speeds(to, from->speed_count, error));
    memcpy(to->speeds_ms + to->speed_count, from->speeds_ms, from->speed_count * sizeof(double));
    for (size_t sensor = 0; sensor < WF_MAX_SENSORS; sensor++) {
        if (!wf_holds_speeds(to, sensor))
            continue;
        wf_slot *speeds = wf_slots_of(to, sensor) + to->count;
        const uint32_t before = (uint32_t)to->speed_count;
        for (size_t i = 0, count = from->count; i < count; i++)
            speeds[i].whole +=
                (speeds[i].whole & listed) == listed && speeds[i].whole != WF_NO_SPEED ? before : 0;
    }
    to->speed_count += from->speed_count;
    return WF_OK;
}

wf_status wf_records_append(wf_records *to, const wf_records *from, uint32_t lines_before, uint32_t listed,
                            wf_error *error)
{
    const size_t count = from->count;
    if (count == 0)
        return WF_OK;
    WF_TRY(wf_append_packed(to, from, lines_before, error));
    if (to->time_s)
        memcpy(to->time_s + to->count, from->time_s, count * sizeof *to->time_s);
    for (size_t array = 0; array < WF_ARRAYS; array++) {
        if (!to->arrays[array])
            continue;
        wf_slot *restrict slots = to->arrays[array] + to->count;
        const wf_slot *restrict source = from->arrays[array];
        if (!source)
            fill_missing(slots, to->has.kinds[array], count);
        else if (array != WF_ARRAY_LINE)
            memcpy(slots, source, count * sizeof *slots);
        else
            for (size_t i = 0; i < count; i++)
                slots[i].whole = source[i].whole + lines_before;
    }
    if (from->speed_count > 0)
        WF_TRY(append_speeds(to, from, listed, error));
    to->count += count;
    return WF_OK;
}

/* Remembers the index that a count was given. One that has been pushed out is simply listed again. */
typedef struct memo {
    uint32_t count_plus_one, index;
} memo;

wf_status wf_index_speeds(wf_records *records, size_t sensor, const wf_measure *unit, wf_error *error)
{
    /* With the most, every speed in m/s has a memo of its own. Only those in use take up memory. */
    enum { FEWEST_MEMOS = 1 << 13, MOST_MEMOS = 1 << 20 };
    if (records->count == 0)
        return WF_OK;
    size_t size = FEWEST_MEMOS;
    while (size < MOST_MEMOS && size < records->count / 16)
        size *= 2;
    memo *const memos = calloc(size, sizeof *memos);
    if (!memos)
        return wf_out_of_memory(error);
    wf_status status = WF_OK;
    for (wf_slot *speed = wf_slots_of(records, sensor), *end = speed + records->count; speed < end; speed++) {
        const uint32_t count = speed->whole;
        if (count & WF_LISTED_SPEED) {
            speed->whole = count == WF_NO_SPEED ? count : count & ~WF_LISTED_SPEED;
            continue;
        }
        memo *known = &memos[count & (size - 1)];
        if (known->count_plus_one != count + 1) {
            known->count_plus_one = count + 1;
            status = wf_records_list_speed(records, wf_convert(unit, (double)count / WF_SPEED_SCALE),
                                           &known->index, error);
            if (status != WF_OK)
                break;
        }
        speed->whole = known->index;
    }
    free(memos);
    return status;
}

size_t wf_count_speeds(const wf_records *records, size_t sensor)
{
    if (!wf_holds_speeds(records, sensor))
        return 0;
    const wf_slot *speeds = wf_slots_of(records, sensor);
    uint32_t count = 0;
    for (size_t i = 0; i < records->count; i++)
        count += speeds[i].whole != WF_NO_SPEED;
    return count;
}
