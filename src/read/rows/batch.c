#include "read/rows/batch.h"

#include "core/base/machine/lanes.h"
#include "read/cells/grid.h"
#include "read/rows/known_cells.h"
#include "read/rows/values.h"

/* Stands for a speed that is not just missing, until the rows' own code has told what it is. */
#define FAULTY_SPEED (WF_NO_SPEED - 1)

/* After a batch that failed, so many bytes are left to the rows, and twice as many after each further one. */
enum { SHORTEST_PAUSE = WF_GRID_BYTES / 4, LONGEST_PAUSE = 16 * WF_GRID_BYTES };

struct wf_batch {
    size_t pause;
    wf_known_cells known[WF_MAX_SENSORS], *known_to[WF_MAX_SENSORS]; /* by channel */
    wf_cell_grid grid;
};

/* Whether every value is told by cells of its own, which a full row has. */
static bool suits_columns(const wf_plan *plan, size_t width)
{
    bool within = true;
    for (size_t i = 0; i < plan->channel_count; i++) {
        const wf_channel *own = &plan->channels[i], *northward = own->northward;
        within &= own->cell < width && (northward ? i < plan->speed_count && !own->rules &&
                                                        !northward->rules && northward->cell < width
                                                  : !own->by_row);
    }
    for (size_t i = 0; i < plan->time.count; i++)
        within &= plan->time.fields[i].cell < width;
    for (size_t i = 0; i < plan->station.key.count; i++)
        within &= plan->station.key.cells[i] < width;
    return within;
}

/* Whether two anemometers make the same of any cell. */
static bool read_alike(const wf_channel *one, const wf_channel *other)
{
    return one->part == other->part && one->quantity == other->quantity && one->quick == other->quick &&
           one->unit.times == other->unit.times && one->unit.over == other->unit.over &&
           one->low == other->low && one->top_count == other->top_count && one->code == other->code;
}

wf_status wf_batch_open(wf_row_block *block, wf_error *error)
{
    const wf_plan *plan = block->plan;
    const wf_syntax *syntax = &plan->table->layout.syntax;
    if (syntax->cutting != WF_CUT_AT_SEPARATOR || plan->time.count == 0 || plan->across.count > 0 ||
        plan->carried.count > 0 || plan->variable.count > 0 || !suits_columns(plan, syntax->width))
        return WF_OK;
    wf_batch *batch = block->batch = calloc(1, sizeof *batch);
    if (!batch)
        return wf_out_of_memory(error);
    block->scanned.records.keeps_codes = true;
    for (size_t i = 0; i < plan->channel_count; i++) {
        const bool shares = i > 0 && i < plan->speed_count && read_alike(&plan->channels[i], plan->channels);
        batch->known_to[i] = &batch->known[shares ? 0 : i];
        if (!shares)
            WF_TRY(wf_known_cells_open(batch->known_to[i], error));
    }
    return WF_OK;
}

void wf_batch_close(wf_row_block *block)
{
    for (size_t i = 0; block->batch && i < block->plan->channel_count; i++)
        wf_known_cells_close(&block->batch->known[i]);
    free(block->batch);
    block->batch = NULL;
}

void wf_batch_learn(wf_row_block *block, const wf_records *all)
{
    for (size_t i = block->plan->speed_count; block->batch && i < block->plan->channel_count; i++) {
        wf_coder *coder = wf_coder_of(all, block->plan->channels[i].sensor);
        if (coder)
            wf_learn_codes(&block->batch->known[i], coder);
    }
}

static bool is_one_station(const wf_cell_grid *grid, const wf_key_cells *key)
{
    for (size_t i = 0; i < key->count; i++) {
        const wf_cell first = wf_grid_cell(grid, 0, key->cells[i]);
        for (size_t row = 1; row < grid->rows; row++) {
            const wf_cell cell = wf_grid_cell(grid, row, key->cells[i]);
            if (cell.size != first.size || memcmp(cell.text, first.text, cell.size) != 0)
                return false;
        }
    }
    return true;
}

/* Reads the times from this row on for as long as they are of the remembered day. Returns the next row. */
WF_INLINED size_t recall_times(const wf_row_block *block, size_t row, int64_t *time_s, bool wrapped)
{
    const wf_cell_grid *grid = &block->batch->grid;
    const wf_stamp_memo memo = block->memo;
    const int64_t day_s = memo.day_s + block->plan->time.shift_s;
    const char *const text = grid->text;
    const size_t rows = grid->rows, width = grid->width;
    const uint16_t *start = &grid->starts[row * width + block->plan->time.fields[0].cell];
    for (int clock_s; row < rows && wf_recall_stamp(&memo, wf_cell_from(text, start, wrapped), &clock_s);
         row++, start += width)
        time_s[row] = day_s + clock_s;
    return row;
}

/* `regular` ends false at a row without a time, or with another offset from UTC than the first. */
static wf_status read_times(wf_row_block *block, bool *regular)
{
    const wf_cell_grid *grid = &block->batch->grid;
    const wf_time_plan *plan = &block->plan->time;
    wf_scanned *scanned = &block->scanned;
    int64_t *time_s = scanned->records.time_s + scanned->records.count;
    const bool stamped = plan->count == 1 && plan->fields[0].kind == WF_TIME_STAMP;
    wf_stamp first = {0}, moment;
    block->splitter.count = grid->width;
    for (size_t row = 0, bad_cell; row < grid->rows;) {
        for (size_t i = 0; i < plan->count; i++)
            block->splitter.cells[plan->fields[i].cell] = wf_grid_cell(grid, row, plan->fields[i].cell);
        *regular = wf_read_moment(plan, &block->splitter, &block->memo, &moment, &bad_cell) &&
                   wf_moment_time(plan, &moment, &block->memo, &time_s[row]) &&
                   (row == 0 || (moment.has_offset == first.has_offset && moment.offset_s == first.offset_s));
        if (!*regular)
            return WF_OK;
        if (row == 0 || moment.has_offset)
            WF_TRY(wf_note_offset(&scanned->offsets, scanned->records.count, &moment, &block->error));
        first = row++ == 0 ? moment : first;
        if (stamped)
            row = wf_is_wrapped(grid, plan->fields[0].cell) ? recall_times(block, row, time_s, true)
                                                            : recall_times(block, row, time_s, false);
    }
    return WF_OK;
}

static inline wf_status keep_speed(wf_row_block *block, const wf_channel *channel, wf_value value,
                                   wf_slot *slot)
{
    slot->whole = value.validity == WF_MISSING ? WF_NO_SPEED : FAULTY_SPEED;
    return value.validity == WF_VALID ? wf_store_speed(block, channel, &value, slot) : WF_OK;
}

static wf_status read_components(wf_row_block *block, const wf_channel *channel)
{
    const wf_cell_grid *grid = &block->batch->grid;
    const wf_records *records = &block->scanned.records;
    wf_slot *speeds = wf_slots_of(records, channel->sensor) + records->count,
            *directions = wf_slots_of(records, channel->vane) + records->count;
    memset(records->known_codes[channel->vane] + records->count, 0, grid->rows * sizeof(uint16_t));
    for (size_t row = 0; row < grid->rows; row++) {
        const wf_value eastward =
                           wf_read_number(block->plan, channel, wf_grid_cell(grid, row, channel->cell)),
                       northward = wf_read_number(block->plan, channel->northward,
                                                  wf_grid_cell(grid, row, channel->northward->cell));
        directions[row].real = NAN;
        WF_TRY(keep_speed(block, channel,
                          eastward.validity != WF_VALID ? eastward
                          : northward.validity != WF_VALID
                              ? northward
                              : wf_wind_of(eastward.converted, northward.converted, &directions[row].real),
                          &speeds[row]));
    }
    return WF_OK;
}

/* A listed speed is good for one block only, so `lasts` is false for it. */
static wf_status read_cell(wf_row_block *block, const wf_channel *channel, wf_cell cell, wf_slot *slot,
                           bool *lasts)
{
    *lasts = true;
    if (channel >= block->plan->channels + block->plan->speed_count) {
        slot->real = wf_read_real(block->plan, channel, NULL, cell);
        return WF_OK;
    }
    if (wf_quick_speed(channel, cell, &slot->whole))
        return WF_OK;
    WF_TRY(keep_speed(block, channel, wf_read_number(block->plan, channel, cell), slot));
    *lasts = !(slot->whole & WF_LISTED_SPEED) || slot->whole >= FAULTY_SPEED;
    return WF_OK;
}

/* Reads any cell, known or not. `code` may be NULL. */
static wf_status look_further(wf_row_block *block, size_t channel, wf_cell cell, wf_slot *slot,
                              uint16_t *code)
{
    wf_known_cells *known = block->batch->known_to[channel];
    const uint64_t key = cell.size <= WF_LONGEST_KNOWN_CELL ? wf_cell_key(cell) : 0;
    const wf_known_cell *place = key ? wf_place_of(known, key) : NULL;
    if (code)
        *code = place ? place->code : 0;
    if (place && place->key == key) {
        *slot = place->value;
        return WF_OK;
    }
    bool lasts;
    WF_TRY(read_cell(block, &block->plan->channels[channel], cell, slot, &lasts));
    if (place && lasts)
        wf_learn_cell(known, key, *slot);
    return WF_OK;
}

/* What is left to read of a column. */
typedef struct column {
    const wf_known_cells *known;
    const uint16_t *start;
    wf_slot *slot, *end;
    uint16_t *code; /* NULL for speeds */
} column;

/* Goes on for as long as each cell is known, and at its first place or the next. */
WF_INLINED void recall(const wf_cell_grid *grid, column *left, bool coded, bool wrapped)
{
    wf_known_cell *const places = left->known->places;
    const unsigned shift = left->known->shift;
    const char *const text = grid->text;
    const size_t width = grid->width;
    column at = *left;
    for (; at.slot < at.end; at.start += width) {
        const wf_cell cell = wf_cell_from(text, at.start, wrapped);
        if (cell.size > WF_LONGEST_KNOWN_CELL)
            break;
        const uint64_t key = wf_cell_key(cell);
        const wf_known_cell *place = wf_first_place(places, shift, key);
        if (__builtin_expect(place->key != key, 0) && (++place)->key != key)
            break;
        *at.slot++ = place->value;
        if (coded)
            *at.code++ = place->code;
    }
    *left = at;
}

/* A function of its own has registers enough for its loops. */
static __attribute__((noinline)) void recall_cells(const wf_cell_grid *grid, column *left, bool wrapped)
{
    if (left->code && wrapped)
        recall(grid, left, true, true);
    else if (left->code)
        recall(grid, left, true, false);
    else if (wrapped)
        recall(grid, left, false, true);
    else
        recall(grid, left, false, false);
}

static wf_status read_column(wf_row_block *block, size_t channel)
{
    const wf_cell_grid *grid = &block->batch->grid;
    const wf_records *records = &block->scanned.records;
    const size_t sensor = block->plan->channels[channel].sensor, place = block->plan->channels[channel].cell;
    const bool wrapped = wf_is_wrapped(grid, place);
    wf_slot *slots = wf_slots_of(records, sensor) + records->count;
    column left = {.known = block->batch->known_to[channel],
                   .start = &grid->starts[place],
                   .slot = slots,
                   .end = slots + grid->rows,
                   .code =
                       records->known_codes[sensor] ? records->known_codes[sensor] + records->count : NULL};
    while (left.slot < left.end) {
        const wf_cell cell = wf_cell_from(grid->text, left.start, wrapped);
        WF_TRY(look_further(block, channel, cell, left.slot++, left.code ? left.code++ : NULL));
        left.start += grid->width;
        if (cell.size <= WF_LONGEST_KNOWN_CELL)
            recall_cells(grid, &left, wrapped);
    }
    return WF_OK;
}

static void enter_row(wf_row_block *block, size_t row, uint32_t first_line)
{
    const wf_cell_grid *grid = &block->batch->grid;
    const char *at = wf_grid_row(grid, row);
    block->row = wf_cell_between(at, wf_split_row(&block->splitter, at, wf_grid_row(grid, grid->rows)));
    block->line = first_line + (uint32_t)row;
}

/* Counts the speeds that a row lacks. Only the first few missing ones are quoted, and so need their row. */
static wf_status count_lost(wf_row_block *block, size_t row, uint32_t first_line)
{
    const wf_plan *plan = block->plan;
    const wf_records *records = &block->scanned.records;
    for (const wf_channel *channel = plan->channels; channel < plan->channels + plan->speed_count;
         channel++) {
        wf_slot *slot = &wf_slots_of(records, channel->sensor)[records->count + row];
        const wf_member *member = &block->scanned.station_list.members[block->member];
        wf_tally *missing =
            channel->sensor < member->loss_count ? &member->losses[channel->sensor].missing : NULL;
        if (slot->whole == WF_NO_SPEED && missing && missing->example_count == WF_MAX_EXAMPLES) {
            missing->count++;
        } else if (slot->whole >= FAULTY_SPEED) {
            enter_row(block, row, first_line);
            WF_TRY(wf_read_odd_speed(block, channel, wf_cell_at(&block->splitter, channel->cell), slot));
        }
    }
    return WF_OK;
}

static bool lacks_speeds(const wf_row_block *block)
{
    const wf_records *records = &block->scanned.records;
    uint32_t lacking = 0;
    for (size_t i = 0; i < block->plan->speed_count; i++) {
        const wf_slot *speeds = wf_slots_of(records, block->plan->channels[i].sensor) + records->count;
        for (size_t row = 0, rows = block->batch->grid.rows; row < rows; row++)
            lacking |= speeds[row].whole >= FAULTY_SPEED;
    }
    return lacking;
}

static bool has_value(const wf_row_block *block, size_t record)
{
    const wf_plan *plan = block->plan;
    for (size_t i = 0; i < plan->channel_count; i++) {
        const wf_slot slot = wf_slots_of(&block->scanned.records, plan->channels[i].sensor)[record];
        if (i < plan->speed_count ? slot.whole != WF_NO_SPEED : !isnan(slot.real))
            return true;
    }
    return false;
}

static void move_value(const wf_records *records, size_t sensor, size_t from, size_t to)
{
    wf_slots_of(records, sensor)[to] = wf_slots_of(records, sensor)[from];
    if (records->known_codes[sensor])
        records->known_codes[sensor][to] = records->known_codes[sensor][from];
}

static void move_record(wf_row_block *block, size_t from, size_t to)
{
    const wf_records *records = &block->scanned.records;
    records->time_s[to] = records->time_s[from];
    records->arrays[WF_ARRAY_LINE][to] = records->arrays[WF_ARRAY_LINE][from];
    for (const wf_channel *channel = block->plan->channels, *end = channel + block->plan->channel_count;
         channel < end; channel++) {
        move_value(records, channel->sensor, from, to);
        if (channel->northward)
            move_value(records, channel->vane, from, to);
    }
}

/* Makes records of the rows that have any value. */
static wf_status keep_rows(wf_row_block *block, uint32_t first_line)
{
    wf_records *records = &block->scanned.records;
    const size_t first = records->count, rows = block->batch->grid.rows;
    wf_slot *lines = records->arrays[WF_ARRAY_LINE] + first, *stations = records->arrays[WF_ARRAY_STATION];
    for (uint32_t row = 0; row < rows; row++)
        lines[row].whole = first_line + row;
    for (size_t row = 0, member = block->member; stations && row < rows; row++)
        stations[first + row].whole = (uint32_t)member;
    size_t kept = rows;
    if (block->plan->speed_count == 0 || lacks_speeds(block)) {
        kept = 0;
        for (size_t row = 0; row < rows; row++) {
            WF_TRY(count_lost(block, row, first_line));
            if (!has_value(block, first + row))
                continue;
            if (kept++ < row)
                move_record(block, first + row, first + kept - 1);
        }
    }
    records->count = records->known_count = first + kept;
    block->line = first_line + (uint32_t)rows;
    return WF_OK;
}

wf_status wf_read_batch(wf_row_block *block, const char **at, const char *stop, const char **retry)
{
    wf_batch *batch = block->batch;
    wf_records *records = &block->scanned.records;
    const size_t size = wf_min_size((size_t)(stop - *at), WF_GRID_BYTES);
    const uint32_t first_line = block->line;
    bool regular = wf_cut_grid(&batch->grid, &block->splitter.syntax, *at, size) &&
                   is_one_station(&batch->grid, &block->plan->station.key);
    if (regular) {
        WF_TRY(wf_make_block_room(block, batch->grid.rows));
        WF_TRY(read_times(block, &regular));
    }
    if (!regular) {
        block->memo.size = 0; /* so that the next row notes its offset */
        *retry = *at + wf_min_size((size_t)(stop - *at), batch->pause + SHORTEST_PAUSE);
        batch->pause = wf_min_size(2 * batch->pause + SHORTEST_PAUSE, LONGEST_PAUSE);
        return WF_OK;
    }
    batch->pause = 0;
    enter_row(block, 0, first_line);
    WF_TRY(wf_enter_station(block));
    wf_settle_codes(records);
    for (size_t channel = 0; channel < block->plan->channel_count; channel++)
        WF_TRY(block->plan->channels[channel].northward
                   ? read_components(block, &block->plan->channels[channel])
                   : read_column(block, channel));
    *at = wf_grid_row(&batch->grid, batch->grid.rows);
    return keep_rows(block, first_line);
}
