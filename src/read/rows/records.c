#include "read/rows/records.h"

#include <sys/mman.h>

enum { PAGE_BYTES = 4096, POPULATED_BYTES = 8 * PAGE_BYTES, HUGE_PAGE_BYTES = 2 << 20 };

/* Faulting in a large column page by page takes longer than parsing it, so ask for huge pages; but not for
 * the column's tail, where one would be mostly waste. */
static void *allocate_column(size_t bytes)
{
#ifdef MADV_HUGEPAGE
    void *column = NULL;
    if (bytes >= HUGE_PAGE_BYTES && posix_memalign(&column, HUGE_PAGE_BYTES, bytes) == 0) {
        madvise(column, bytes - bytes % HUGE_PAGE_BYTES, MADV_HUGEPAGE);
        return column;
    }
#endif
    char *small = malloc(bytes);
#ifdef MADV_POPULATE_WRITE
    /* A smaller one at least gets its pages in one call. */
    const size_t skew = PAGE_BYTES - (uintptr_t)small % PAGE_BYTES;
    if (small && bytes >= POPULATED_BYTES)
        madvise(small + skew, (bytes - skew) / PAGE_BYTES * PAGE_BYTES, MADV_POPULATE_WRITE);
#endif
    return small;
}

void *wf_move_column(void *column, size_t used_bytes, size_t bytes)
{
    void *moved = allocate_column(bytes);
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
    records->arrays[array] = allocate_column((records->capacity + 1) * sizeof(wf_slot));
    if (!records->arrays[array])
        return wf_out_of_memory(error);
    records->has.kinds[array] = (uint8_t)kind;
    fill_missing(records->arrays[array], kind, records->count);
    return WF_OK;
}

static wf_status reserve_speeds(wf_records *records, size_t more, wf_error *error)
{
    double *speeds_ms = wf_grown(records->speeds_ms, &records->speed_capacity, records->speed_count + more,
                                 sizeof *speeds_ms);
    if (!speeds_ms)
        return wf_out_of_memory(error);
    records->speeds_ms = speeds_ms;
    return WF_OK;
}

wf_status wf_records_list_speed(wf_records *records, double speed_ms, uint32_t *index, wf_error *error)
{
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
        for (size_t i = 0; i < from->count; i++)
            speeds[i].whole += (speeds[i].whole & listed) == listed && speeds[i].whole != WF_NO_SPEED
                                   ? (uint32_t)to->speed_count
                                   : 0;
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
    /* A prime, so that the multiples of any round step spread over all the memos. */
    enum { MEMOS = 8191 };
    memo memos[MEMOS] = {0};
    wf_slot *speeds = wf_slots_of(records, sensor);
    for (size_t i = 0, total = records->count; i < total; i++) {
        const uint32_t count = speeds[i].whole;
        if (count & WF_LISTED_SPEED) {
            speeds[i].whole = count == WF_NO_SPEED ? count : count & ~WF_LISTED_SPEED;
            continue;
        }
        memo *known = &memos[count % MEMOS];
        if (known->count_plus_one != count + 1) {
            known->count_plus_one = count + 1;
            WF_TRY(wf_records_list_speed(records, wf_convert(unit, (double)count / WF_SPEED_SCALE),
                                         &known->index, error));
        }
        speeds[i].whole = known->index;
    }
    return WF_OK;
}

size_t wf_count_speeds(const wf_records *records, size_t sensor)
{
    enum { RUN = 64 }; /* at -O2, only a loop of a fixed length becomes vector code */
    if (!wf_holds_speeds(records, sensor))
        return 0;
    const wf_slot *speeds = wf_slots_of(records, sensor);
    uint32_t count = 0;
    size_t done = 0;
    for (; done + RUN <= records->count; done += RUN)
        for (size_t i = 0; i < RUN; i++)
            count += speeds[done + i].whole != WF_NO_SPEED;
    for (; done < records->count; done++)
        count += speeds[done].whole != WF_NO_SPEED;
    return count;
}
