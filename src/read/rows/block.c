#include "read/rows/block.h"

#include "read/rows/batch.h"

#define LIKELY(condition) __builtin_expect(!!(condition), 1)

wf_array_set wf_plan_arrays(const wf_plan *plan)
{
    wf_array_set has = {.time = plan->time.count > 0, .kinds[WF_ARRAY_LINE] = WF_WHOLE_ARRAY};
    if (plan->station.key.count > 0)
        has.kinds[WF_ARRAY_STATION] = WF_WHOLE_ARRAY;
    for (size_t i = 0; i < plan->speed_count; i++)
        if (plan->channels[i].northward)
            has.kinds[WF_ARRAY_SENSOR + plan->channels[i].vane] = WF_REAL_ARRAY;
    for (const wf_channel *channel = plan->channels; channel < plan->channels + plan->channel_count;
         channel++)
        has.kinds[WF_ARRAY_SENSOR + channel->sensor] = channel->is_speed ? WF_SPEED_ARRAY : WF_REAL_ARRAY;
    return has;
}

wf_status wf_row_block_open(wf_row_block *block, const wf_plan *plan, wf_error *error)
{
    *block = (wf_row_block){.plan = plan, .scanned = {.records = {.has = wf_plan_arrays(plan)}}};
    WF_TRY(wf_splitter_open(&block->splitter, &plan->table->layout.syntax, error));
    return wf_batch_open(block, error);
}

void wf_scanned_free(wf_scanned *scanned)
{
    wf_records_free(&scanned->records);
    wf_station_list_free(&scanned->station_list);
    free(scanned->offsets.items);
    scanned->offsets = (wf_offset_runs){0};
}

void wf_row_block_close(wf_row_block *block)
{
    wf_batch_close(block);
    wf_splitter_close(&block->splitter, WF_OK, NULL);
    wf_scanned_free(&block->scanned);
}

wf_status wf_store_speed(wf_row_block *block, const wf_channel *channel, const wf_value *value, wf_slot *slot)
{
    const double count = rint(value->written * WF_SPEED_SCALE);
    if (count / WF_SPEED_SCALE == value->written && count >= 0 && count <= channel->top_count) {
        slot->whole = (uint32_t)count;
        return WF_OK;
    }
    WF_TRY(wf_records_list_speed(&block->scanned.records, value->converted, &slot->whole, &block->error));
    slot->whole |= WF_LISTED_SPEED;
    return WF_OK;
}

wf_status wf_read_odd_speed(wf_row_block *block, const wf_channel *channel, wf_cell cell, wf_slot *slot)
{
    static const char *const reasons[] = {[WF_MISSING] = "marks a missing value",
                                          [WF_NO_NUMBER] = "is no number",
                                          [WF_OUT_OF_RANGE] = "is outside 0 to 75 m/s",
                                          [WF_MARKED_WRONG] = "is marked as wrong"};
    const wf_plan *plan = block->plan;
    wf_records *records = &block->scanned.records;
    float direction_deg = NAN;
    const wf_value value = channel->by_row
                               ? wf_read_by_row(plan, channel, &block->splitter, &cell, &direction_deg)
                               : wf_read_number(plan, channel, cell);
    if (channel->northward)
        wf_slots_of(records, channel->vane)[slot - wf_slots_of(records, channel->sensor)].real =
            direction_deg;
    if (value.validity != WF_VALID) {
        slot->whole = WF_NO_SPEED;
        return wf_count_lost(block, channel->sensor, value.validity == WF_MISSING, &cell,
                             reasons[value.validity]);
    }
    return wf_store_speed(block, channel, &value, slot);
}

/* The first channel reads `first_cell`, which varies across a matrix. */
static inline __attribute__((always_inline)) wf_status add_record(wf_row_block *block, size_t first_cell,
                                                                  int64_t time_s)
{
    const wf_plan *plan = block->plan;
    const wf_splitter *row = &block->splitter;
    wf_records *records = &block->scanned.records;
    const size_t record = records->count;
    const wf_channel *channel = plan->channels, *const others = channel + plan->speed_count,
                     *const end = channel + plan->channel_count;
    bool has_speed = false, has_other = false;
    for (; channel < others; channel++) {
        const wf_cell cell = wf_cell_at(row, channel == plan->channels ? first_cell : channel->cell);
        wf_slot *slot = &wf_slots_of(records, channel->sensor)[record];
        if (!LIKELY(!channel->by_row && wf_quick_speed(channel, cell, &slot->whole)))
            WF_TRY(wf_read_odd_speed(block, channel, cell, slot));
        has_speed |= slot->whole != WF_NO_SPEED;
    }
    if (others == plan->channels) {
        wf_slots_of(records, channel->sensor)[record].real =
            wf_read_real(plan, channel, row, wf_cell_at(row, first_cell));
        channel++;
    }
    for (; channel < end; channel++)
        wf_slots_of(records, channel->sensor)[record].real =
            wf_read_real(plan, channel, row, wf_cell_at(row, channel->cell));
    /* Without a time, a row is of use only beside its speed. */
    for (channel = others; !has_speed && records->time_s && channel < end; channel++)
        has_other |= !isnan(wf_slots_of(records, channel->sensor)[record].real);
    if (!has_speed && !has_other)
        return WF_OK;
    if (records->time_s)
        records->time_s[record] = time_s;
    if (records->arrays[WF_ARRAY_STATION])
        records->arrays[WF_ARRAY_STATION][record].whole = block->member;
    records->arrays[WF_ARRAY_LINE][record].whole = block->line;
    records->count = record + 1;
    return WF_OK;
}

/* A matrix has cells for days that a month does not have. They are no data unless they hold a speed. */
static wf_status add_records_across(wf_row_block *block, wf_stamp moment)
{
    const wf_plan *plan = block->plan;
    const wf_across *across = &plan->across;
    int *part = across->kind == WF_ACROSS_MONTHS ? &moment.month
                : across->kind == WF_ACROSS_DAYS ? &moment.day
                                                 : &moment.clock_s;
    for (size_t i = 0; i < across->count; i++) {
        const wf_cell cell = wf_cell_at(&block->splitter, across->cells[i]);
        int64_t time_s = 0;
        *part = across->values[i];
        if (plan->time.count == 0 || wf_moment_time(&plan->time, &moment, &block->memo, &time_s))
            WF_TRY(add_record(block, across->cells[i], time_s));
        else if (wf_read_value(plan, plan->channels, cell).validity == WF_VALID)
            WF_TRY(wf_reject_row(block, &cell, "is on a day that does not exist"));
    }
    return WF_OK;
}

static wf_status count_bad_time(wf_row_block *block, size_t cell)
{
    const wf_cell text = wf_cell_at(&block->splitter, cell);
    return wf_reject_row(block, &text, "is no date or time");
}

static bool is_other_variable(const wf_row_block *block)
{
    char key[WF_KEY_SIZE];
    wf_make_key(&block->splitter, &block->plan->variable, key);
    return strcmp(key, block->plan->variable_key) != 0;
}

static wf_status read_any_row(wf_row_block *block)
{
    const wf_plan *plan = block->plan;
    wf_stamp moment;
    size_t bad_cell = 0;
    int64_t time_s = 0;
    if (!wf_read_moment(&plan->time, &block->splitter, &block->memo, &moment, &bad_cell))
        return count_bad_time(block, bad_cell);
    if (moment.has_offset || block->scanned.offsets.count != 1 || block->scanned.offsets.items->is_written)
        WF_TRY(wf_note_offset(&block->scanned.offsets, block->scanned.records.count, &moment, &block->error));
    if (plan->time.count > 0 && plan->across.count == 0 &&
        !wf_moment_time(&plan->time, &moment, &block->memo, &time_s))
        return wf_reject_row(block, NULL, "there is no such date");
    if (plan->time.count == 0 && wf_is_summary(&block->splitter))
        return wf_reject_row(block, block->splitter.cells, "is no record");
    if (plan->time.count == 0 && wf_is_idle_row(&block->splitter))
        return WF_OK;
    WF_TRY(wf_enter_station(block));
    return plan->across.count > 0 ? add_records_across(block, moment)
                                  : add_record(block, plan->channels[0].cell, time_s);
}

/* `usable` is false for a row that has been dealt with. */
static wf_status check_odd_row(wf_row_block *block, bool last_and_unended, bool *usable)
{
    *usable = false;
    WF_TRY(wf_check_row(&block->splitter, block->row.size, &block->error));
    if (wf_is_idle_row(&block->splitter))
        return WF_OK;
    const char *reason = wf_misshapen(block, last_and_unended);
    *usable = !reason;
    return reason ? wf_reject_row(block, NULL, reason) : WF_OK;
}

wf_status wf_make_block_room(wf_row_block *block, size_t more)
{
    wf_records *records = &block->scanned.records;
    return records->count + more <= records->capacity
               ? WF_OK
               : wf_records_reserve(records, wf_max_size(block->expected_records, 2 * records->count + more),
                                    &block->error);
}

/* Reads the rows that start from *from up to `stop`, and moves *from past them. */
static wf_status read_rows(wf_row_block *block, const char **from, const char *stop, const char *end)
{
    const wf_plan *plan = block->plan;
    wf_splitter *row = &block->splitter;
    const wf_records *records = &block->scanned.records;
    const size_t per_row = wf_max_size(plan->across.count, 1), stamp_cell = plan->time.fields[0].cell;
    const bool stamped =
        plan->time.count == 1 && plan->time.fields[0].kind == WF_TIME_STAMP && plan->across.count == 0;
    const char *at = *from;
    for (; at < stop; block->line += row->lines) {
        const char *next = wf_split_row(row, at, end);
        block->row = wf_cell_between(at, next);
        at = next;
        if (plan->carried.count > 0)
            wf_carry_cells(block);
        if (plan->variable.count > 0 && row->fault == WF_ROW_SOUND && is_other_variable(block))
            continue;
        if (!LIKELY(row->count == row->syntax.width && row->fault == WF_ROW_SOUND &&
                    block->row.text[0] != '#' && block->row.size <= WF_MAX_LINE_BYTES)) {
            bool usable;
            WF_TRY(check_odd_row(block, next > end, &usable));
            if (!usable)
                continue;
        }
        if (records->count + per_row > records->capacity)
            WF_TRY(wf_make_block_room(block, per_row));
        int clock_s;
        if (stamped && wf_recall_stamp(&block->memo, wf_cell_at(row, stamp_cell), &clock_s)) {
            WF_TRY(wf_enter_station(block));
            WF_TRY(
                add_record(block, plan->channels[0].cell, block->memo.day_s + clock_s + plan->time.shift_s));
        } else {
            WF_TRY(read_any_row(block));
        }
    }
    *from = at;
    return WF_OK;
}

wf_status wf_row_block_read(wf_row_block *block, const wf_window *window, const char **end)
{
    wf_scanned *scanned = &block->scanned;
    scanned->records.count = scanned->records.known_count = 0;
    scanned->records.speed_count = scanned->offsets.count = 0;
    block->memo.size = 0; /* so that the first row notes its offset */
    wf_station_list_clear(&scanned->station_list);
    block->expected_records = ((size_t)(window->stop - window->bytes) / block->plan->table->row_bytes + 16) *
                              wf_max_size(block->plan->across.count, 1);
    block->line = 1;
    for (*end = window->first; *end < window->stop;) {
        const char *retry = block->batch ? *end : window->stop;
        if (block->batch)
            WF_TRY(wf_read_batch(block, end, window->stop, &retry));
        WF_TRY(read_rows(block, end, retry, window->end));
    }
    wf_settle_codes(&scanned->records);
    scanned->lines = block->line - 1;
    return WF_OK;
}
