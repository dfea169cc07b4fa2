/* JSON as documents. Lists with one path and one station, such as the hours of each day, make one table.
 * Tables with different paths, such as "hourly" and "daily", are like the sheets of a workbook. */
#include "read/json/json.h"

#include <string.h>

#include "read/json/context.h"
#include "read/json/parse.h"
#include "read/text/cell.h"

#define NO_FIND SIZE_MAX

/* How a find belongs with the others. */
typedef struct chain {
    size_t next, last; /* `last` is kept in the first of a table */
    size_t sheet;      /* from 1 in the first of a table; else 0 */
} chain;

typedef struct writer {
    wf_conversion *conversion;
    wf_json_finds finds;
    chain *links;
    json_t *table_nodes;
    json_t *sheets,
        *tables; /* objects from a sheet's name to its number, and from a table's key to its first find */
    size_t table_count;
} writer;

static void name_sheet(const wf_json_find *find, char out[WF_NAME_SIZE])
{
    const wf_json_path *path = &find->path;
    out[0] = '\0';
    for (size_t i = 1; i < path->count && !find->is_series; i++)
        if (path->steps[i].key != path->steps[i - 1].key)
            wf_append(out, WF_NAME_SIZE, "%s%s", out[0] ? "." : "", path->steps[i].key);
    if (!out[0])
        wf_copy(out, WF_NAME_SIZE, find->is_series ? "series" : "top");
}

/* The number that the object has for the key, which is `fresh` if it had none. NO_FIND without memory. */
static size_t number_for(json_t *numbers, const char *key, size_t fresh)
{
    const json_t *known = json_object_get(numbers, key);
    if (known)
        return (size_t)json_integer_value(known);
    return json_object_set_new_nocheck(numbers, key, json_integer((json_int_t)fresh)) == 0 ? fresh : NO_FIND;
}

static wf_status link_finds(writer *self)
{
    for (size_t i = 0; i < self->finds.count; i++) {
        WF_TRY(wf_check_cancel(self->conversion->input->progress, self->conversion->error));
        const wf_stated_site site = wf_json_facts_of(&self->finds.items[i], self->table_nodes).site;
        char name[WF_NAME_SIZE], key[4 * WF_NAME_SIZE];
        name_sheet(&self->finds.items[i], name);
        wf_format(key, sizeof key, "%s\n%s\n%s\n%a %a", name, site.name, site.code, site.latitude_deg,
                  site.longitude_deg);
        const size_t sheet = number_for(self->sheets, name, json_object_size(self->sheets) + 1);
        const size_t first = number_for(self->tables, key, i);
        if (sheet == NO_FIND || first == NO_FIND)
            return wf_out_of_memory(self->conversion->error);
        self->links[i] = (chain){.next = NO_FIND, .last = i, .sheet = first == i ? sheet : 0};
        if (first != i) {
            self->links[self->links[first].last].next = i;
            self->links[first].last = i;
        }
    }
    return WF_OK;
}

static wf_status write_table(writer *self, size_t first, wf_json_table *table, wf_csv_text *csv)
{
    const wf_json_find *find = &self->finds.items[first];
    wf_conversion *conversion = self->conversion;
    for (size_t i = first; i != NO_FIND; i = self->links[i].next)
        WF_TRY(wf_json_add_rows(table, &self->finds.items[i]));
    if (table->count == 0)
        return WF_OK;
    wf_json_describe_columns(find, self->table_nodes, table);
    wf_json_facts facts = wf_json_facts_of(find, self->table_nodes);
    wf_document document = conversion->source;
    if (json_object_size(self->sheets) > 1)
        name_sheet(find, document.sheet);
    if (json_object_size(self->tables) > json_object_size(self->sheets) && !facts.site.name[0] &&
        !facts.site.code[0])
        wf_name_by_position(&facts.site);
    wf_csv_site(csv, &facts.site);
    wf_csv_fact(csv, "unit", facts.speed_unit);
    WF_TRY(wf_json_table_write(table, facts.fill, csv));
    self->table_count++;
    return wf_csv_finish(csv, conversion->input, &document, conversion->error);
}

static bool is_wanted(const writer *self, size_t index)
{
    const char *wanted = self->conversion->input->sheet;
    char name[WF_NAME_SIZE], number[WF_NUMBER_TEXT_SIZE];
    name_sheet(&self->finds.items[index], name);
    wf_format(number, sizeof number, "%zu", self->links[index].sheet);
    return !wanted || !*wanted || json_object_size(self->sheets) == 1 ||
           wf_cell_is(wf_cell_of(name), wanted) || strcmp(number, wanted) == 0;
}

static wf_status explain_no_table(const writer *self, json_t *root)
{
    wf_conversion *conversion = self->conversion;
    const char *wanted = conversion->input->sheet, *key;
    if (wanted && *wanted && json_object_size(self->sheets) > 1) {
        char names[WF_MESSAGE_SIZE / 2] = "";
        const json_t *number;
        json_object_foreach(self->sheets, key, number)
        {
            wf_append(names, sizeof names, "%s'%s'", names[0] ? ", " : "", key);
        }
        return wf_fail(conversion->error, WF_ERR_ARGUMENT, "--sheet: the JSON has no table '%s'; it has %s",
                       wanted, names);
    }
    char said[WF_NAME_SIZE];
    wf_cell_copy(said, sizeof said, wf_cell_of(wf_json_member_text(root, WF_TERMS_JSON_MESSAGE)));
    conversion->holds_no_series = true;
    if (said[0])
        return wf_fail(conversion->error, WF_ERR_FORMAT, "the JSON holds no records, only the message '%s'",
                       said);
    return wf_fail(
        conversion->error, WF_ERR_FORMAT,
        "the JSON holds no list of records, no arrays of values, and nothing that is keyed by time");
}

static wf_status write_tables(writer *self, json_t *root)
{
    wf_conversion *conversion = self->conversion;
    WF_TRY(wf_json_find_tables(root, &self->finds, conversion));
    if (self->finds.count == 0)
        return explain_no_table(self, root);
    self->links = calloc(self->finds.count, sizeof *self->links);
    self->table_nodes = wf_json_table_nodes(&self->finds);
    self->sheets = json_object();
    self->tables = json_object();
    if (!self->links || !self->table_nodes || !self->sheets || !self->tables)
        return wf_out_of_memory(conversion->error);
    WF_TRY(link_finds(self));
    if (json_object_size(self->tables) > WF_MAX_STATIONS)
        return wf_fail(conversion->error, WF_ERR_LIMIT, "the JSON is past the limit of %d tables",
                       WF_MAX_STATIONS);
    for (size_t i = 0; i < self->finds.count; i++) {
        if (self->links[i].sheet == 0 || !is_wanted(self, i))
            continue;
        wf_json_table table = {.conversion = conversion};
        wf_csv_text csv = {0};
        const wf_status status = write_table(self, i, &table, &csv);
        wf_csv_free(&csv);
        wf_json_table_free(&table);
        WF_TRY(status);
    }
    return self->table_count > 0 ? WF_OK : explain_no_table(self, root);
}

static wf_status convert(wf_conversion *conversion)
{
    json_t *root;
    WF_TRY(wf_json_parse(conversion, &root));
    writer self = {.conversion = conversion};
    const wf_status status = write_tables(&self, root);
    json_decref(self.tables);
    json_decref(self.sheets);
    json_decref(self.table_nodes);
    free(self.links);
    free(self.finds.items);
    json_decref(root);
    return status;
}

const wf_converter wf_json_converter = {
    .format = "JSON", .recognises = wf_looks_like_json, .convert = convert};
