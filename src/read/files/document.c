/* Reads one document into a part for each of its stations. */
#include "read/bytes/path_text.h"
#include "read/cells/number.h"
#include "read/climate/climate.h"
#include "read/files/files.h"
#include "read/stations/account.h"

typedef struct reader {
    const wf_file_job *file_job;
    const wf_document *document;
    wf_parts *parts;
    wf_error *error;
    wf_study study;
    wf_plan plan;
    const wf_column *divider; /* ends the stations' key, because the times repeat without it; else NULL */
} reader;

/* Gives the site a name and a code of its own. Returns the height that the divider's cell states, or NAN. */
static double divide_site(const reader *self, const char *key, wf_station_facts *site)
{
    const char *joint = strrchr(key, WF_KEY_JOINT);
    char label[WF_NAME_SIZE];
    wf_cell_copy(label, sizeof label, wf_cell_of(joint ? joint + 1 : key));
    double height_m = NAN;
    if (wf_is_height_column(self->divider) && wf_parse_number(wf_cell_of(label), &height_m)) {
        wf_complete_station_facts(site, &self->study.table.facts.site);
        wf_append(label, sizeof label, " m");
    } else if (!joint) {
        wf_copy(self->divider->meaning.ideas & WF_ON(NAME) ? site->name : site->code, WF_NAME_SIZE, label);
        return NAN;
    }
    if (!site->name[0] && !site->code[0])
        wf_base_name(self->document->member[0] ? self->document->member : self->file_job->path, site->name);
    if (site->name[0])
        wf_append(site->name, sizeof site->name, " %s", label);
    if (site->code[0])
        wf_append(site->code, sizeof site->code, " %s", label);
    return height_m;
}

static wf_status add_part(reader *self, const wf_member *member, wf_part **part)
{
    wf_station_facts site = member->site;
    const wf_station_facts *stated = &self->study.table.facts.site;
    /* Where the rows name their stations, a preamble's name is that of one of them at most. */
    if (!member->key[0] ||
        (self->plan.station.code_cell != WF_NO_CELL && wf_cell_is(wf_cell_of(site.code), stated->code)))
        wf_complete_station_facts(&site, stated);
    const double height_m = self->divider ? divide_site(self, member->key, &site) : NAN;
    WF_TRY(wf_add_part(self->parts, self->file_job, self->document, &site, member->key, part, self->error));
    WF_TRY(wf_describe_part(&self->study, self->document, *part, self->error));
    (*part)->zone = member->zone;
    wf_sensor *sensors = (*part)->series->sensors;
    for (size_t i = 0; i < self->plan.speed_count; i++) {
        const size_t s = self->plan.channels[i].sensor;
        if (s < member->loss_count)
            sensors[s].losses = member->losses[s];
        wf_tally_merge(&sensors[s].losses.rejected, &member->rejected, 0);
    }
    for (size_t s = 0; height_m > 0 && height_m <= WF_MAX_HEIGHT_M && s < (*part)->series->sensor_count; s++)
        sensors[s].height_m = height_m;
    return WF_OK;
}

/* Footers and broken rows give names to stations that do not exist. Their rows count toward the first real
 * one. */
static wf_status fold_unreal_members(wf_station_list *station_list, const wf_facts *facts, size_t *real,
                                     wf_error *error)
{
    size_t first = 0;
    *real = 0;
    while (first < station_list->count && !station_list->members[first].real)
        first++;
    wf_member *heir = &station_list->members[first < station_list->count ? first : 0];
    heir->real = true;
    for (wf_member *member = station_list->members; member < station_list->members + station_list->count;
         member++) {
        *real += member->real;
        if (!member->real)
            WF_TRY(wf_member_merge(heir, member, 0, error));
    }
    if (*real == 1)
        wf_complete_station_facts(&heir->site, &facts->site);
    return WF_OK;
}

/* Deals the records out to the parts that their members were `merged_as`. */
static wf_status deal_records(const wf_scanned *scanned, wf_part *parts, size_t count, wf_error *error)
{
    const wf_records *all = &scanned->records;
    const wf_member *members = scanned->station_list.members;
    for (size_t i = 0; i < all->count; i++)
        parts[members[all->arrays[WF_ARRAY_STATION][i].whole].merged_as].records.count++;
    for (wf_part *part = parts; part < parts + count; part++) {
        const size_t capacity = part->records.count + 1;
        part->records = (wf_records){.has = all->has};
        part->records.has.kinds[WF_ARRAY_STATION] = WF_NO_ARRAY;
        WF_TRY(wf_records_reserve(&part->records, capacity, error));
    }
    for (size_t i = 0; i < all->count; i++) {
        wf_records *records = &parts[members[all->arrays[WF_ARRAY_STATION][i].whole].merged_as].records;
        const size_t record = records->count++;
        if (all->time_s)
            records->time_s[record] = all->time_s[i];
        records->arrays[WF_ARRAY_LINE][record] = all->arrays[WF_ARRAY_LINE][i];
        for (size_t s = 0; s < parts->series->sensor_count; s++) {
            if (!wf_slots_of(all, s))
                continue;
            wf_slot *slot = &wf_slots_of(records, s)[record];
            *slot = wf_slots_of(all, s)[i];
            if (wf_holds_speeds(all, s) && slot->whole & WF_LISTED_SPEED && slot->whole != WF_NO_SPEED) {
                WF_TRY(wf_records_list_speed(records, all->speeds_ms[slot->whole & ~WF_LISTED_SPEED],
                                             &slot->whole, error));
                slot->whole |= WF_LISTED_SPEED;
            }
        }
    }
    return WF_OK;
}

static wf_status settle_part(reader *self, wf_part *part, uint32_t lines)
{
    part->lines = lines;
    free(part->records.arrays[WF_ARRAY_STATION]);
    part->records.arrays[WF_ARRAY_STATION] = NULL;
    part->records.has.kinds[WF_ARRAY_STATION] = WF_NO_ARRAY;
    for (const wf_channel *channel = self->plan.channels;
         channel < self->plan.channels + self->plan.speed_count; channel++)
        WF_TRY(wf_index_speeds(&part->records, channel->sensor, &channel->unit, self->error));
    return wf_order_records(&part->records, part->series, part->chosen, self->error);
}

static wf_status add_parts(reader *self, wf_scanned *scanned)
{
    wf_station_list *station_list = &scanned->station_list;
    uint32_t index;
    if (station_list->count == 0)
        WF_TRY(wf_station_list_find(station_list, "", &index, self->error));
    const size_t first = self->parts->count;
    size_t count;
    WF_TRY(fold_unreal_members(station_list, &self->study.table.facts, &count, self->error));
    for (wf_member *member = station_list->members; member < station_list->members + station_list->count;
         member++) {
        wf_part *part;
        member->merged_as = (uint32_t)(self->parts->count - first);
        if (member->real)
            WF_TRY(add_part(self, member, &part));
    }
    wf_part *parts = self->parts->items + first;
    if (count > 1) {
        WF_TRY(wf_records_unpack(&scanned->records, self->error));
        WF_TRY(deal_records(scanned, parts, count, self->error));
    } else {
        parts->records = scanned->records;
        scanned->records = (wf_records){0};
    }
    for (size_t i = 0; i < count; i++)
        WF_TRY(settle_part(self, &parts[i], scanned->lines));
    return WF_OK;
}

/* The sample chose the anemometer, but the whole table has the last word. */
static wf_status scan_wide(reader *self, wf_scanned *scanned)
{
    wf_sensor_list *list = &self->study.sensors;
    wf_plan_wide(&self->study, &self->plan);
    WF_TRY(wf_scan(&self->plan, &self->file_job->pace, scanned, self->error));
    if (list->mast.count < 2)
        return WF_OK;
    size_t valid[WF_MAX_HEIGHTS];
    for (size_t i = 0; i < list->mast.count; i++)
        valid[i] = wf_count_speeds(&scanned->records, i);
    list->chosen = wf_default_anemometer(&self->study.sources, &list->mast, valid);
    return WF_OK;
}

/* With no variable, reads all the columns of a wide table. */
static wf_status read_pass(reader *self, const wf_column *variable, const wf_channel *channel)
{
    wf_scanned scanned = {0};
    wf_status status;
    if (variable) {
        wf_plan_variable(&self->study, variable, channel, &self->plan);
        status = wf_scan(&self->plan, &self->file_job->pace, &scanned, self->error);
    } else {
        status = scan_wide(self, &scanned);
    }
    if (status == WF_OK)
        status = add_parts(self, &scanned);
    wf_scanned_free(&scanned);
    return status;
}

/* In long form each variable is read by itself, and joins the speed by time as a file of its own would. */
static wf_status read_variables(reader *self)
{

    const wf_sensor_list *list = &self->study.sensors;
    const size_t first_u = self->parts->count, chosen = list->chosen;
    WF_TRY(read_pass(self, list->items[chosen].column, &list->items[chosen].channel));
    if (list->items[chosen].northward) {
        const size_t first_v = self->parts->count;
        wf_channel northward = list->items[chosen].northward_channel;
        northward.is_speed = true;
        WF_TRY(read_pass(self, list->items[chosen].northward, &northward));
        WF_TRY(wf_pair_components(self->parts, first_u, first_v, self->error));
    }
    for (size_t s = 0; s < list->count && self->study.timing.plan.count > 0; s++)
        if (list->items[s].column && s != chosen)
            WF_TRY(read_pass(self, list->items[s].column, &list->items[s].channel));
    return WF_OK;
}

static wf_status read_sensors(reader *self)
{
    const size_t first = self->parts->count;
    WF_TRY(wf_is_long_form(&self->study.sources) ? read_variables(self) : read_pass(self, NULL, NULL));
    for (size_t i = first; i < self->parts->count; i++)
        WF_TRY(wf_judge_part(&self->study, &self->parts->items[i], self->error));
    return WF_OK;
}

static bool varies(const wf_file_table *table, size_t cell)
{
    return cell != WF_NO_CELL &&
           table->columns.items[cell].profile.high > table->columns.items[cell].profile.low;
}

/* Coordinates that change are a grid of points if the times repeat, and a ship if they do not. */
static bool is_grid(const reader *self, const wf_part *part)
{
    const wf_station_plan *station = &self->study.station;
    const wf_file_table *table = &self->study.table;
    return station->key.count == 0 && station->latitude_cell != WF_NO_CELL &&
           station->longitude_cell != WF_NO_CELL &&
           (varies(table, station->latitude_cell) || varies(table, station->longitude_cell)) &&
           wf_chosen_of(part)->losses.duplicates.count * 2 >= wf_valid_of(part);
}

typedef struct census {
    size_t stations, records, duplicates;
} census;

static census count_since(const wf_parts *parts, size_t first)
{
    census counts = {0};
    for (const wf_part *part = parts->items + first; part < parts->items + parts->count; part++)
        if (wf_has_speeds(part)) {
            counts.stations++;
            counts.records += wf_valid_of(part);
            counts.duplicates += wf_chosen_of(part)->losses.duplicates.count;
        }
    return counts;
}

static bool has_repeats(const wf_parts *parts, size_t first)
{
    bool any = false;
    for (const wf_part *part = parts->items + first; part < parts->items + parts->count; part++)
        any |= wf_has_speeds(part) && wf_chosen_of(part)->losses.duplicates.count > 0;
    return any;
}

static wf_status read_again(reader *self, size_t first, wf_key_cells key, const wf_column *divider)
{
    wf_parts_truncate(self->parts, first);
    self->divider = divider;
    if (divider)
        key.cells[key.count++] = divider->cell;
    self->study.station.key = key;
    return read_sensors(self);
}

static void note_divider(const reader *self, size_t first)
{
    const wf_column *divider = self->divider, *doubted = self->study.station.doubted;
    for (size_t i = first; i < self->parts->count; i++) {
        wf_notes *notes = &self->parts->items[i].series->notes;
        if (divider)
            wf_notes_add(notes, "split where times repeat",
                         "The times repeat for each value of '%s', so each was read as a station. --column "
                         "'%zu=ignore' undoes that.",
                         divider->label, divider->cell + 1);
        else if (doubted && self->study.station.key.count == 0)
            wf_notes_add(
                notes, "taken as one station",
                "'%s' changes, but the times run on, so the rows were taken as one station's. --column "
                "'%zu=station' splits them.",
                doubted->label, doubted->cell + 1);
    }
}

/* Where many times repeat, a column tells stations apart if next to none repeats within its values. One that
 * does so with a value for every row or two only numbers the rows. */
static wf_status divide_repeats(reader *self, size_t first)
{
    enum { MOST_TRIED = 8, FEWEST_RECORDS = 3 };
    const wf_file_table *table = &self->study.table;
    const wf_station_plan undivided = self->study.station;
    const wf_key_cells key = undivided.key;
    if (!has_repeats(self->parts, first))
        return WF_OK;
    const census whole = count_since(self->parts, first);
    size_t tried = 0;
    for (size_t i = 0; i < table->width && tried < MOST_TRIED && whole.duplicates * 4 > whole.records; i++) {
        const wf_column *column = &table->columns.items[i];
        if (!wf_may_divide(&self->study.sources, &undivided, column))
            continue;
        tried++;
        const wf_status status = read_again(self, first, key, column);
        if (status != WF_OK && status != WF_ERR_LIMIT)
            return status;
        const census divided = count_since(self->parts, first);
        /* Times may repeat for another reason too. Each label then still has a whole set of them. */
        const bool multiplies =
            divided.stations > whole.stations &&
            divided.records * whole.stations * 10 >= whole.records * divided.stations * 9 &&
            !wf_is_numeric(&column->profile);
        if (status == WF_OK && (divided.duplicates * 20 <= whole.duplicates || multiplies) &&
            divided.records >= divided.stations * FEWEST_RECORDS)
            return WF_OK;
    }
    return tried > 0 ? read_again(self, first, key, NULL) : WF_OK;
}

static bool is_of_use(const wf_study *study)
{
    const wf_sensor_list *list = &study->sensors;
    bool adds = false;
    for (size_t s = 0; s < list->count; s++) {
        const wf_sensor_role role = list->items[s].sensor.role;
        adds |= role == WF_SENSOR_DIRECTION || role == WF_SENSOR_TEMPERATURE || role == WF_SENSOR_PRESSURE;
    }
    return list->mast.count > 0 || (adds && study->timing.plan.count > 0);
}

static bool may_be_divided(const wf_study *study)
{
    for (size_t i = 0; i < study->table.width; i++)
        if (wf_may_divide(&study->sources, &study->station, &study->table.columns.items[i]))
            return true;
    return false;
}

static wf_status add_identity(reader *self)
{
    wf_part *part;
    WF_TRY(add_part(self, &(wf_member){.site = WF_NO_STATION_FACTS}, &part));
    if (wf_speed_column(&self->study.sensors))
        part->records.has.kinds[WF_ARRAY_SENSOR + part->chosen] = WF_SPEED_ARRAY;
    return WF_OK;
}

static wf_status read_table(reader *self)
{
    wf_study *study = &self->study;
    wf_station_plan *station = &study->station;
    WF_TRY(wf_study_open(study, self->document->text, self->file_job->reading, self->file_job->pace.progress,
                         self->error));
    if (!is_of_use(study))
        return wf_explain_no_speed(study, self->error);
    const wf_status dated = wf_settle_date_order(&study->table, &study->timing, &study->notes, self->error);
    if (dated != WF_OK)
        return dated == WF_ERR_AMBIGUOUS && !wf_speed_column(&study->sensors)
                   ? wf_explain_no_speed(study, self->error)
                   : dated;
    if (self->file_job->identities_only && station->key.count == 0 && station->latitude_cell == WF_NO_CELL &&
        !self->document->sheet[0] && !may_be_divided(study))
        return add_identity(self);
    const size_t first = self->parts->count;
    WF_TRY(read_sensors(self));
    if (self->parts->count == first)
        return WF_OK;
    if (is_grid(self, &self->parts->items[first])) {
        const wf_key_cells point = {.count = 2, .cells = {station->latitude_cell, station->longitude_cell}};
        WF_TRY(read_again(self, first, point, NULL));
    }
    WF_TRY(divide_repeats(self, first));
    note_divider(self, first);
    return WF_OK;
}

wf_status wf_read_document(const wf_file_job *file_job, const wf_document *document, wf_parts *parts,
                           bool *names_speed, wf_error *error)
{
    WF_TRY(wf_read_climate(file_job, document, parts, names_speed, error));
    if (*names_speed)
        return WF_OK;
    reader *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(error);
    self->file_job = file_job;
    self->document = document;
    self->parts = parts;
    self->error = error;

    const wf_status status = read_table(self);
    const wf_column *speed = wf_speed_column(&self->study.sensors);
    *names_speed = speed && speed != self->study.grounds.unnamed_speed;
    wf_study_close(&self->study);
    free(self);
    return status;
}
