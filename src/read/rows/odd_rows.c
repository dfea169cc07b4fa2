/* The rare paths of reading a row: a new station, a repeated header, a row that gives no record. */
#include "read/rows/block.h"

enum { EXAMPLE_CELL_SIZE = 28, HEADER_REACH_BYTES = 1 << 14 };

void wf_carry_cells(wf_row_block *block)
{
    wf_splitter *row = &block->splitter;
    const wf_key_cells *carried = &block->plan->carried;
    for (size_t i = 0; i < carried->count && !wf_is_idle_row(row); i++) {
        const size_t cell = carried->cells[i];
        if (wf_trim(wf_cell_at(row, cell)).size > 0)
            wf_cell_copy(block->carried[i], WF_NAME_SIZE, row->cells[cell]);
        if (cell < row->count)
            row->cells[cell] = wf_cell_of(block->carried[i]);
    }
}

wf_status wf_find_member(wf_row_block *block)
{
    const wf_station_list *station_list = &block->scanned.station_list;
    char key[WF_KEY_SIZE];
    wf_make_key(&block->splitter, &block->plan->station.key, key);
    if (block->member < station_list->count && strcmp(station_list->members[block->member].key, key) == 0)
        return WF_OK;
    return wf_station_list_find(&block->scanned.station_list, key, &block->member, &block->error);
}

static double coordinate_in(const wf_splitter *row, size_t cell)
{
    char text[WF_NAME_SIZE];
    wf_cell_copy(text, sizeof text, wf_cell_at(row, cell));
    return text[0] ? wf_parse_coordinate(text) : NAN;
}

void wf_describe_member(wf_row_block *block)
{
    const wf_station_plan *plan = &block->plan->station;
    const wf_splitter *row = &block->splitter;
    wf_member *member = &block->scanned.station_list.members[block->member];
    wf_station_facts *site = &member->site;
    member->real = true;
    wf_cell_copy(site->code, sizeof site->code, wf_cell_at(row, plan->code_cell));
    wf_cell_copy(site->name, sizeof site->name, wf_cell_at(row, plan->name_cell));
    site->latitude_deg = coordinate_in(row, plan->latitude_cell);
    site->longitude_deg = coordinate_in(row, plan->longitude_cell);
    double elevation;
    if (wf_parse_number(wf_cell_at(row, plan->elevation_cell), &elevation) && elevation > -500 &&
        elevation < 9000)
        site->elevation_m = elevation * plan->elevation_unit_m;
}

static bool has_values(const wf_splitter *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (wf_is_value(wf_kind_of(row->cells[i])))
            return true;
    return false;
}

/* Files that were joined end to end repeat their preamble and header. */
static bool repeats_top_line(const wf_row_block *block)
{
    const wf_layout *layout = &block->plan->table->layout;
    const size_t size = wf_min_size(layout->data_offset, (size_t)(layout->top.end - layout->top.bytes));
    const size_t reach = wf_min_size(size, HEADER_REACH_BYTES);
    const wf_cell line = wf_trim(block->row);
    const char *top = layout->top.bytes + size - reach;
    const char *found = line.size > 0 ? memmem(top, reach, line.text, line.size) : NULL;
    return found && (found == top || strchr("\r\n \t", found[-1])) && strchr("\r\n \t", found[line.size]);
}

static wf_meaning meaning_in(wf_cell cell)
{
    char text[WF_NAME_SIZE];
    wf_cell_copy(text, sizeof text, cell);
    return wf_meaning_of(text);
}

static bool is_header(const wf_splitter *row)
{
    wf_ideas ideas = 0;
    if (row->count < 2 || row->syntax.cutting != WF_CUT_AT_SEPARATOR || has_values(row))
        return false;
    for (size_t i = 0; i < row->count; i++) {
        const wf_meaning meaning = meaning_in(row->cells[i]);
        ideas |= meaning.role == WF_ROLE_TIME    ? WF_ON(TIME)
                 : meaning.role == WF_ROLE_SPEED ? WF_ON(SPEED)
                                                 : 0;
    }
    return ideas == (WF_ON(TIME) | WF_ON(SPEED));
}

/* A header in other words is harmless; one with other columns or units would have the rest misread. */
static wf_status check_header(wf_row_block *block)
{
    const wf_plan *plan = block->plan;
    for (const wf_channel *channel = plan->channels; channel < plan->channels + plan->channel_count;
         channel++) {
        const wf_column *column = &plan->table->columns.items[channel->cell];
        const wf_meaning was = wf_meaning_of(column->name),
                         is = meaning_in(wf_cell_at(&block->splitter, channel->cell));
        if (column->name[0] && (was.role != is.role || strcmp(was.unit.name, is.unit.name) != 0 ||
                                fabs(was.height_m - is.height_m) > 0))
            return wf_fail(&block->error, WF_ERR_FORMAT,
                           "a second header has something else in place of '%s'; split the file there",
                           column->label);
    }
    return WF_OK;
}

wf_status wf_count_lost(wf_row_block *block, size_t sensor, bool missing, const wf_cell *cell,
                        const char *reason)
{
    const wf_splitter *row = &block->splitter;
    if (wf_is_idle_row(row) || (!missing && repeats_top_line(block)))
        return WF_OK;
    if (!missing && is_header(row))
        return check_header(block);
    WF_TRY(wf_find_member(block));
    wf_member *member = &block->scanned.station_list.members[block->member];
    wf_losses *own = sensor == WF_NO_SENSOR ? NULL : wf_losses_of(member, sensor);
    if (!own && sensor != WF_NO_SENSOR)
        return wf_out_of_memory(&block->error);
    wf_tally *tally = !own ? &member->rejected : missing ? &own->missing : &own->rejected;
    char shown[EXAMPLE_CELL_SIZE] = "", text[sizeof tally->examples[0].text] = "";
    if (tally->example_count < WF_MAX_EXAMPLES) {
        if (cell)
            wf_cell_copy(shown, sizeof shown, *cell);
        wf_format(text, sizeof text, shown[0] ? "'%s' %s" : "%s%s",
                  shown[0] || !cell ? shown : "an empty cell ", reason);
    }
    wf_tally_add(tally, block->line, text);
    return WF_OK;
}

wf_status wf_reject_row(wf_row_block *block, const wf_cell *cell, const char *reason)
{
    return wf_count_lost(block, WF_NO_SENSOR, false, cell, reason);
}

const char *wf_misshapen(const wf_row_block *block, bool last_and_unended)
{
    const wf_file_table *table = block->plan->table;
    const wf_splitter *row = &block->splitter;
    const size_t usual = row->syntax.width;
    if (row->fault == WF_ROW_UNFINISHED)
        return "a quote is never closed";
    if (row->count < usual && last_and_unended && row->count <= block->plan->lead_cell + 1)
        return "the last row is cut off";
    /* Free text in the last column may hold separators, or be absent. */
    const wf_column_profile *last = &table->columns.items[table->width - 1].profile;
    const bool open_ended = wf_mostly(last, last->kinds[WF_TEXT]) && last->compass_points == 0;
    const bool by_blanks = row->syntax.cutting == WF_CUT_AT_BLANKS;
    if (by_blanks && row->count + open_ended < usual && block->plan->across.count == 0)
        return "the row has too few cells";
    for (size_t i = table->width; i < row->count; i++)
        if (wf_trim(row->cells[i]).size > 0 &&
            !(open_ended && wf_kind_of(row->cells[table->width - 1]) == WF_TEXT))
            return "the row has too many cells";
    return NULL;
}
