#include "read/rows/block.h"

#include "read/rows/values.h"

#define LIKELY(condition) __builtin_expect(!!(condition), 1)

wf_lane_set wf_plan_lanes(const wf_plan *plan)
{
    wf_lane_set has = WF_LANE_BIT(WF_LANE_LINE) | (plan->time.count > 0 ? WF_TIME_BIT : 0);
    has |= plan->station.key.count > 0 ? WF_LANE_BIT(WF_LANE_STATION) : 0;
    has |= plan->components ? WF_LANE_BIT(WF_LANE_DIRECTION) : 0;
    for (size_t i = 0; i < plan->channel_count; i++)
        has |= WF_LANE_BIT(plan->channels[i].lane);
    return has;
}

wf_status wf_block_open(wf_block *block, const wf_plan *plan, wf_error *error)
{
    *block = (wf_block){.plan = plan, .harvest = {.records = {.has = wf_plan_lanes(plan)}}};
    return wf_splitter_open(&block->splitter, &plan->table->layout.syntax, error);
}

void wf_harvest_free(wf_harvest *harvest)
{
    wf_records_free(&harvest->records);
    wf_roster_free(&harvest->roster);
}

void wf_block_close(wf_block *block)
{
    wf_splitter_close(&block->splitter, WF_OK, NULL);
    wf_harvest_free(&block->harvest);
}

/* The other anemometers' valid values decide which one is the default, so they count in every row. */
static wf_status count_lost(wf_block *block, wf_verdict verdict, wf_cell cell)
{
    static const char *const reasons[] = {[WF_MISSING] = "marks a missing value",
                                          [WF_NO_NUMBER] = "is no number",
                                          [WF_OUT_OF_RANGE] = "is outside 0 to 75 m/s"};
    const wf_plan *plan = block->plan;
    for (const wf_channel *channel = plan->channels + 1; channel < plan->channels + plan->channel_count;
         channel++)
        if (channel->lane >= WF_LANE_MAST &&
            !isnan(wf_read_real(plan, channel, wf_cell_at(&block->splitter, channel->cell))))
            block->harvest.valid[channel->lane]++;
    return wf_count_unusable(block, verdict == WF_MISSING, &cell, reasons[verdict]);
}

static wf_value read_components(wf_block *block, wf_cell *cell)
{
    const wf_plan *plan = block->plan;
    const wf_value u = wf_read_value(plan, &plan->channels[0], *cell);
    if (u.verdict != WF_VALID)
        return u;
    *cell = wf_cell_at(&block->splitter, plan->northward.cell);
    const wf_value v = wf_read_value(plan, &plan->northward, *cell);
    if (v.verdict != WF_VALID)
        return v;
    wf_records *records = &block->harvest.records;
    return wf_wind_of(u.converted, v.converted, &records->lanes[WF_LANE_DIRECTION][records->count].real);
}

/* Any lead but a plain valid speed. `kept` tells whether the row still gives a record. */
static wf_status read_odd_lead(wf_block *block, wf_cell cell, wf_slot *slot, bool *kept)
{
    const wf_plan *plan = block->plan;
    const wf_channel *lead = &plan->channels[0];
    if (lead->lane != WF_LANE_SPEED) {
        slot->real = wf_read_real(plan, lead, cell);
        *kept = !isnan(slot->real) || plan->channel_count > 1;
        return WF_OK;
    }
    const wf_value value = plan->components ? read_components(block, &cell) : wf_read_value(plan, lead, cell);
    *kept = value.verdict == WF_VALID;
    if (!*kept)
        return count_lost(block, value.verdict, cell);
    const double count = round(value.written * WF_SPEED_SCALE);
    if (count / WF_SPEED_SCALE == value.written && count >= 0 && count <= lead->top_count) {
        slot->whole = (uint32_t)count;
        return WF_OK;
    }
    WF_TRY(wf_records_list_speed(&block->harvest.records, value.converted, &slot->whole, &block->error));
    slot->whole |= WF_LISTED_SPEED;
    return WF_OK;
}

static inline __attribute__((always_inline)) wf_status add_record(wf_block *block, size_t lead_cell,
                                                                  int64_t time_s)
{
    const wf_plan *plan = block->plan;
    const wf_splitter *row = &block->splitter;
    wf_records *records = &block->harvest.records;
    const size_t record = records->count;
    const wf_channel *lead = plan->channels, *const end = lead + plan->channel_count;
    const wf_cell cell = wf_cell_at(row, lead_cell);
    wf_slot *slot = &records->lanes[lead->lane][record];
    if (!LIKELY(lead->lane == WF_LANE_SPEED && !plan->components &&
                wf_quick_speed(lead, cell, &slot->whole))) {
        bool kept;
        WF_TRY(read_odd_lead(block, cell, slot, &kept));
        if (!kept)
            return WF_OK;
    }
    for (const wf_channel *channel = lead + 1; channel < end; channel++)
        records->lanes[channel->lane][record].real =
            wf_read_real(plan, channel, wf_cell_at(row, channel->cell));
    if (records->time_s)
        records->time_s[record] = time_s;
    if (records->lanes[WF_LANE_STATION])
        records->lanes[WF_LANE_STATION][record].whole = block->member;
    records->lanes[WF_LANE_LINE][record].whole = block->line;
    records->count = record + 1;
    return WF_OK;
}

static inline wf_status enter_station(wf_block *block)
{
    const wf_roster *roster = &block->harvest.roster;
    if (block->plan->station.key.count > 0 || roster->count == 0)
        WF_TRY(wf_find_member(block));
    if (!roster->members[block->member].real)
        wf_describe_member(block);
    return WF_OK;
}

/* A matrix has cells for days that a month does not have. They are no data unless they hold a speed. */
static wf_status add_records_across(wf_block *block, wf_stamp moment)
{
    const wf_plan *plan = block->plan;
    const wf_across *across = &plan->across;
    int *part = across->kind == WF_ACROSS_MONTHS ? &moment.month
                : across->kind == WF_ACROSS_DAYS ? &moment.day
                                                 : &moment.clock_s;
    for (size_t i = 0; i < across->count; i++) {
        const wf_cell cell = wf_cell_at(&block->splitter, across->cells[i]);
        int64_t time_s;
        *part = across->values[i];
        if (wf_moment_time(&plan->time, &moment, &block->memo, &time_s))
            WF_TRY(add_record(block, across->cells[i], time_s));
        else if (wf_read_value(plan, plan->channels, cell).verdict == WF_VALID)
            WF_TRY(wf_count_unusable(block, false, &cell, "is on a day that does not exist"));
    }
    return WF_OK;
}

static wf_status count_bad_time(wf_block *block, size_t cell)
{
    const wf_cell text = wf_cell_at(&block->splitter, cell);
    return wf_count_unusable(block, false, &text, "is no date or time");
}

static bool is_other_variable(const wf_block *block)
{
    char key[WF_KEY_SIZE];
    wf_make_key(&block->splitter, &block->plan->variable, key);
    return strcmp(key, block->plan->variable_key) != 0;
}

static wf_status read_any_row(wf_block *block)
{
    const wf_plan *plan = block->plan;
    wf_stamp moment;
    size_t bad_cell = 0;
    int64_t time_s = 0;
    if (!wf_read_moment(&plan->time, &block->splitter, &block->memo, &moment, &bad_cell))
        return count_bad_time(block, bad_cell);
    if (plan->time.count > 0 && plan->across.count == 0 &&
        !wf_moment_time(&plan->time, &moment, &block->memo, &time_s))
        return wf_count_unusable(block, false, NULL, "there is no such date");
    if (plan->time.count == 0 && wf_is_summary(&block->splitter))
        return wf_count_unusable(block, false, block->splitter.cells, "is no record");
    if (plan->time.count == 0 && wf_is_idle_row(&block->splitter))
        return WF_OK;
    WF_TRY(enter_station(block));
    return plan->across.count > 0 ? add_records_across(block, moment)
                                  : add_record(block, plan->channels[0].cell, time_s);
}

/* `usable` is false for a row that has been dealt with. */
static wf_status check_odd_row(wf_block *block, bool last_and_unended, bool *usable)
{
    *usable = false;
    WF_TRY(wf_check_row(&block->splitter, block->row.size, &block->error));
    if (wf_is_idle_row(&block->splitter))
        return WF_OK;
    const char *reason = wf_misshapen(block, last_and_unended);
    *usable = !reason;
    return reason ? wf_count_unusable(block, false, NULL, reason) : WF_OK;
}

static wf_status make_room(wf_block *block, const wf_window *window)
{
    const wf_plan *plan = block->plan;
    wf_records *records = &block->harvest.records;
    const size_t per_row = wf_max_size(plan->across.count, 1);
    const size_t expected = ((size_t)(window->stop - window->bytes) / plan->table->row_bytes + 16) * per_row;
    return wf_records_reserve(records, wf_max_size(expected, 2 * records->count + per_row), &block->error);
}

static void count_mast_values(wf_harvest *harvest)
{
    harvest->valid[WF_LANE_SPEED] = harvest->records.count;
    for (wf_lane lane = WF_LANE_MAST; lane < WF_LANES; lane++)
        for (size_t i = 0; harvest->records.lanes[lane] && i < harvest->records.count; i++)
            harvest->valid[lane] += isnan(harvest->records.lanes[lane][i].real) ? 0U : 1U;
}

static wf_status read_rows(wf_block *block, const wf_window *window, const char **end)
{
    const wf_plan *plan = block->plan;
    wf_splitter *row = &block->splitter;
    const wf_records *records = &block->harvest.records;
    const size_t per_row = wf_max_size(plan->across.count, 1), stamp_cell = plan->time.fields[0].cell;
    const bool stamped =
        plan->time.count == 1 && plan->time.fields[0].kind == WF_TIME_STAMP && plan->across.count == 0;
    const char *at = window->first;
    for (block->line = 1; at < window->stop; block->line += row->lines) {
        const char *next = wf_split_row(row, at, window->end);
        block->row = wf_cell_between(at, next);
        at = next;
        if (plan->carried.count > 0)
            wf_carry_cells(block);
        if (plan->variable.count > 0 && row->fault == WF_ROW_SOUND && is_other_variable(block))
            continue;
        if (!LIKELY(row->count == row->syntax.width && row->fault == WF_ROW_SOUND &&
                    block->row.text[0] != '#' && block->row.size <= WF_MAX_LINE_BYTES)) {
            bool usable;
            WF_TRY(check_odd_row(block, next > window->end, &usable));
            if (!usable)
                continue;
        }
        if (records->count + per_row > records->capacity)
            WF_TRY(make_room(block, window));
        int clock_s;
        if (stamped && wf_recall_stamp(&block->memo, wf_cell_at(row, stamp_cell), &clock_s)) {
            WF_TRY(enter_station(block));
            WF_TRY(
                add_record(block, plan->channels[0].cell, block->memo.day_s + clock_s + plan->time.shift_s));
        } else {
            WF_TRY(read_any_row(block));
        }
    }
    *end = at;
    return WF_OK;
}

wf_status wf_block_read(wf_block *block, const wf_window *window, const char **end)
{
    wf_harvest *harvest = &block->harvest;
    harvest->records.count = harvest->records.speed_count = 0;
    memset(harvest->valid, 0, sizeof harvest->valid);
    wf_roster_clear(&harvest->roster);
    WF_TRY(read_rows(block, window, end));
    harvest->lines = block->line - 1;
    count_mast_values(harvest);
    return WF_OK;
}
