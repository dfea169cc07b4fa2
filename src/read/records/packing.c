/* Keeps the lines and the real values of many records small while they are read: a row of six columns then
 * takes 20 bytes in place of 32. */
#include "read/records/records.h"

/* Fewer records would not repay the coders' tables. Runs of lines must be long enough to save memory. */
enum { LEAST_PACKED_RECORDS = 1 << 16, LEAST_RECORDS_A_RUN = 4 };

struct wf_packing {
    bool has_lines;
    wf_record_lines lines;
    size_t run_capacity;
    wf_coder *coders[WF_MAX_SENSORS]; /* NULL for a sensor that is not packed */
    uint16_t *codes[WF_MAX_SENSORS];
};

bool wf_is_packed(const wf_records *records, size_t array)
{
    const wf_packing *packing = records->packing;
    return packing &&
           (array == WF_ARRAY_LINE ? packing->has_lines
                                   : array >= WF_ARRAY_SENSOR && packing->coders[array - WF_ARRAY_SENSOR]);
}

uint16_t *wf_packed_codes(const wf_records *records, size_t sensor)
{
    return records->packing ? records->packing->codes[sensor] : NULL;
}

wf_coder *wf_coder_of(const wf_records *records, size_t sensor)
{
    return records->packing ? records->packing->coders[sensor] : NULL;
}

void wf_settle_codes(wf_records *records)
{
    const size_t first = records->known_count;
    for (size_t sensor = 0; first < records->count && sensor < WF_MAX_SENSORS; sensor++)
        if (records->known_codes[sensor])
            memset(records->known_codes[sensor] + first, 0, (records->count - first) * sizeof(uint16_t));
    records->known_count = records->count;
}

static wf_reals take_codes(wf_packing *packing, size_t sensor)
{
    wf_reals reals = wf_coder_close(packing->coders[sensor]);
    reals.codes = packing->codes[sensor];
    packing->coders[sensor] = NULL;
    packing->codes[sensor] = NULL;
    return reals;
}

static wf_record_lines take_runs(wf_packing *packing)
{
    const wf_record_lines lines = packing->lines;
    packing->lines = (wf_record_lines){0};
    packing->has_lines = false;
    return lines;
}

void wf_packing_free(wf_packing *packing)
{
    if (!packing)
        return;
    for (size_t sensor = 0; sensor < WF_MAX_SENSORS; sensor++)
        if (packing->coders[sensor]) {
            wf_reals reals = take_codes(packing, sensor);
            wf_reals_free(&reals);
        }
    free(packing->lines.runs);
    free(packing);
}

static wf_status start_packing(wf_records *records, wf_error *error)
{
    wf_packing *packing = records->packing = calloc(1, sizeof *packing);
    if (!packing)
        return wf_out_of_memory(error);
    packing->has_lines = records->has.kinds[WF_ARRAY_LINE] != WF_NO_ARRAY;
    /* A sensor whose coder finds no memory is simply not packed. */
    for (size_t sensor = 0; sensor < WF_MAX_SENSORS; sensor++)
        if (records->has.kinds[WF_ARRAY_SENSOR + sensor] == WF_REAL_ARRAY)
            packing->coders[sensor] = wf_coder_new();
    return WF_OK;
}

static wf_status reserve_codes(uint16_t **codes, size_t count, size_t capacity, wf_error *error)
{
    uint16_t *moved = wf_move_column(*codes, count * sizeof *moved, capacity * sizeof *moved);
    *codes = moved ? moved : *codes;
    return moved ? WF_OK : wf_out_of_memory(error);
}

wf_status wf_reserve_packed(wf_records *records, size_t capacity, wf_error *error)
{
    if (records->may_pack && records->capacity == 0 && !records->packing && capacity >= LEAST_PACKED_RECORDS)
        WF_TRY(start_packing(records, error));
    for (size_t sensor = 0; sensor < WF_MAX_SENSORS; sensor++) {
        if (wf_coder_of(records, sensor))
            WF_TRY(reserve_codes(&records->packing->codes[sensor], records->count, capacity, error));
        if (records->keeps_codes && records->has.kinds[WF_ARRAY_SENSOR + sensor] == WF_REAL_ARRAY)
            WF_TRY(reserve_codes(&records->known_codes[sensor], records->count, capacity, error));
    }
    return WF_OK;
}

static wf_status unpack(wf_records *records, size_t array, wf_error *error)
{
    wf_slot *slots = records->arrays[array] =
        wf_move_column(NULL, 0, (records->capacity + 1) * sizeof *slots);
    if (!slots)
        return wf_out_of_memory(error);
    if (array == WF_ARRAY_LINE) {
        const wf_record_lines lines = take_runs(records->packing);
        wf_copy_lines(&lines, records->count, &slots->whole);
        free(lines.runs);
    } else {
        wf_reals reals = take_codes(records->packing, array - WF_ARRAY_SENSOR);
        wf_copy_reals(&reals, records->count, &slots->real);
        wf_reals_free(&reals);
    }
    return WF_OK;
}

wf_status wf_records_unpack(wf_records *records, wf_error *error)
{
    for (size_t array = 0; array < WF_ARRAYS; array++)
        if (wf_is_packed(records, array))
            WF_TRY(unpack(records, array, error));
    wf_packing_free(records->packing);
    records->packing = NULL;
    records->may_pack = false;
    return WF_OK;
}

/* False if the runs grow too many, or memory is short. */
static bool append_lines(wf_records *to, const wf_records *from, uint32_t lines_before)
{
    wf_record_lines *lines = &to->packing->lines;
    const wf_slot *source = from->arrays[WF_ARRAY_LINE];
    uint32_t breaks = 0;
    for (size_t i = 1; i < from->count; i++)
        breaks |= source[i].whole - source[i - 1].whole - 1;
    for (size_t i = 0; i < (breaks ? from->count : 1); i++) {
        if (i > 0 && source[i].whole == source[i - 1].whole + 1)
            continue;
        wf_line_run *runs =
            lines->run_count * LEAST_RECORDS_A_RUN <= to->count + from->count
                ? wf_grown(lines->runs, &to->packing->run_capacity, lines->run_count + 1, sizeof *runs)
                : NULL;
        if (!runs)
            return false;
        lines->runs = runs;
        runs[lines->run_count++] =
            (wf_line_run){.record = (uint32_t)(to->count + i), .line = source[i].whole + lines_before};
    }
    return true;
}

wf_status wf_append_packed(wf_records *to, const wf_records *from, uint32_t lines_before, wf_error *error)
{
    if (wf_is_packed(to, WF_ARRAY_LINE) && !append_lines(to, from, lines_before))
        WF_TRY(unpack(to, WF_ARRAY_LINE, error));
    for (size_t sensor = 0; to->packing && sensor < WF_MAX_SENSORS; sensor++)
        if (to->packing->coders[sensor] &&
            !wf_encode_reals(to->packing->coders[sensor], &wf_slots_of(from, sensor)->real,
                             from->known_codes[sensor], from->count, to->packing->codes[sensor] + to->count))
            WF_TRY(unpack(to, WF_ARRAY_SENSOR + sensor, error));
    return WF_OK;
}

wf_reals wf_take_reals(wf_records *records, size_t sensor)
{
    if (wf_is_packed(records, WF_ARRAY_SENSOR + sensor))
        return take_codes(records->packing, sensor);
    const wf_reals reals = {.plain = (float *)wf_slots_of(records, sensor)};
    records->arrays[WF_ARRAY_SENSOR + sensor] = NULL;
    return reals;
}

wf_record_lines wf_take_lines(wf_records *records)
{
    if (wf_is_packed(records, WF_ARRAY_LINE))
        return take_runs(records->packing);
    const wf_record_lines lines = {.plain = (uint32_t *)records->arrays[WF_ARRAY_LINE]};
    records->arrays[WF_ARRAY_LINE] = NULL;
    return lines;
}
