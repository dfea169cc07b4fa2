/* The report as JSON. A table's path says where it goes, and a field's key where its value goes in a row. */
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "chart/draw/glyphs.h"
#include "report/writer.h"

/* Escaping all that is not ASCII also keeps control codes off a terminal. */
#define STYLE (JSON_INDENT(2) | JSON_ENSURE_ASCII)

typedef struct builder {
    bool failed;
} builder;

/* A file's name need not be UTF-8. */
static json_t *string_of(const char *text)
{
    json_t *string = strchr(text, '\x7f') ? NULL : json_string(text);
    if (string)
        return string;
    const size_t size = wf_clean_size(text);
    char *clean = malloc(size);
    if (!clean)
        return NULL;
    wf_clean_text(text, false, clean, size);
    string = json_string(clean);
    free(clean);
    return string;
}

static json_t *set(builder *job, json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new_nocheck(object, key, value) == 0)
        return value;
    job->failed = true;
    return NULL;
}

static json_t *member(builder *job, json_t *object, const char *key, json_t *(*make)(void))
{
    json_t *found = json_object_get(object, key);
    return found ? found : set(job, object, key, make());
}

/* Walks to the object that holds a dotted key, and leaves *key at its last part. */
static json_t *holder_of(builder *job, json_t *object, const char **key)
{
    for (const char *dot; (dot = strchr(*key, '.')); *key = dot + 1) {
        char part[WF_NAME_SIZE] = "";
        memcpy(part, *key, (size_t)(dot - *key));
        object = member(job, object, part, json_object);
    }
    return object;
}

static json_t *value_of(const wf_field *field, const wf_table_cell *cell)
{
    if (isnan(cell->number))
        return cell->text ? string_of(cell->text) : json_null();
    if (field->style == WF_STYLE_FLAG)
        return json_boolean(cell->number != 0);
    const bool whole = (field->style == WF_STYLE_WHOLE || field->style == WF_STYLE_COUNT) && !field->unit &&
                       cell->number == floor(cell->number);
    return whole ? json_integer((json_int_t)cell->number) : json_real(cell->number);
}

static void fill(builder *job, json_t *object, const wf_table *table, size_t row)
{
    const char *reason = table->rows[row].reason;
    for (size_t f = 0; f < table->field_count; f++) {
        const wf_table_cell *cell = wf_table_cell_at(table, row, f);
        const char *key = table->fields[f].key;
        if (!key || cell->kind == WF_CELL_ABSENT)
            continue;
        json_t *holder = holder_of(job, object, &key);
        if (json_is_null(set(job, holder, key, value_of(&table->fields[f], cell))) &&
            !json_object_get(holder, "reason"))
            set(job, holder, "reason", string_of(reason ? reason : "it does not exist for these records"));
    }
}

/* Rows of averages go beside their table, under its name with "_average". */
static void add_table(builder *job, json_t *station, const wf_table *table)
{
    const char *key = table->path;
    char averages[WF_NAME_SIZE];
    wf_format(averages, sizeof averages, "%s_average", key);
    if (table->shape == WF_SHAPE_NESTED)
        averages[strcspn(averages, ".")] = '_';
    json_t *holder = holder_of(job, station, &key);
    if (table->shape == WF_SHAPE_ROWS)
        member(job, holder, key, json_array);
    for (size_t i = 0; table->in_every_parent && i < json_array_size(holder); i++)
        member(job, json_array_get(holder, i), key, json_array);
    for (size_t row = 0; row < table->row_count && !job->failed; row++) {
        if (table->rows[row].stand_in)
            continue;
        if (table->shape == WF_SHAPE_RECORD) {
            fill(job, member(job, holder, key, json_object), table, row);
            continue;
        }
        json_t *rows = table->rows[row].pinned ? member(job, station, averages, json_array)
                                               : member(job,
                                                        table->shape == WF_SHAPE_NESTED
                                                            ? json_array_get(holder, table->rows[row].parent)
                                                            : holder,
                                                        key, json_array);
        json_t *object = json_object();
        fill(job, object, table, row);
        job->failed = json_array_append_new(rows, object) != 0 || job->failed;
    }
}

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    (void)report;
    (void)heading;
    builder job = {0};
    json_t *station = json_object();
    set(&job, station, "name",
        string_of(contents->analysis ? contents->analysis->station->name : "synthetic samples"));
    for (size_t s = 0; s < contents->count; s++)
        for (size_t p = 0; p < contents->sections[s].page_count; p++)
            for (const wf_block *block = contents->sections[s].pages[p].first; block; block = block->next)
                if (block->kind == WF_BLOCK_TABLE && block->table.path)
                    add_table(&job, station, &block->table);
    for (size_t s = 0; s < contents->count; s++) {
        const wf_built *built = &contents->sections[s];
        if (built->page_count > 0)
            continue;
        if (built->named)
            set(&job, station, built->section->name, json_null());
        set(&job, member(&job, station, "reason", json_object), built->section->name,
            string_of(built->reason.message));
    }
    const bool written = !job.failed && json_dumpf(station, body, STYLE) == 0;
    json_decref(station);
    return written ? WF_OK : wf_out_of_memory(error);
}

static void begin(const wf_report *report, const wf_analysis *first)
{
    (void)first;
    fputs("{\"schema\": 1, \"stations\": [\n", report->out);
}

static void end(const wf_report *report)
{
    json_t *errors = json_array();
    for (size_t i = 0; report->failures.first && i < report->failures.first->text.count; i++)
        json_array_append_new(errors, string_of(report->failures.first->text.paragraphs[i].text));
    fputs("\n], \"errors\": ", report->out);
    json_dumpf(errors, report->out, STYLE);
    fputs("}\n", report->out);
    json_decref(errors);
}

const wf_format_writer wf_json_writer = {
    .medium = WF_MEDIUM_DATA, .between = ",\n", .begin = begin, .chapter = write_chapter, .end = end};
