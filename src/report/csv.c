/* One table as tidy CSV: the station first, then any one-row tables, then the columns of the table itself. */
#include <csv.h>
#include <stdlib.h>
#include <string.h>

#include "chart/draw/glyphs.h"
#include "report/writer.h"

enum { MOST_TABLES = 2 * WF_SECTIONS };

void wf_write_number(FILE *out, double value)
{
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            break;
    }
    fputs(text, out);
}

/* `guarded` is room to work in. */
static void write_guarded(FILE *out, const char *text, bool ascii, char *guarded, size_t size)
{
    guarded[0] = '\'';
    wf_clean_text(text, ascii, guarded + 1, size - 1);
    const char first = guarded[1 + strspn(guarded + 1, " ")];
    const char *safe = first && strchr("=+-@", first) ? guarded : guarded + 1;
    /* Some spreadsheets split at semicolons too. */
    if (strpbrk(safe, ",;\""))
        csv_fwrite(out, safe, strlen(safe));
    else
        fputs(safe, out);
}

void wf_write_csv_text(FILE *out, const char *text, bool ascii)
{
    char usual[4 * WF_PATH_SIZE];
    const size_t size = wf_clean_size(text) + 1;
    char *large = size > sizeof usual ? malloc(size) : NULL;
    write_guarded(out, text, ascii, large ? large : usual, large ? size : sizeof usual);
    free(large);
}

typedef struct choice {
    size_t count;
    const wf_table *tables[MOST_TABLES];
    const wf_table *rows; /* the one that has several */
    char paths[WF_LIST_SIZE];
} choice;

static bool is_column(const wf_field *field)
{
    return field->key && !field->json_only;
}

/* The table that is named, else the one that has the section's name, else the section's first. */
static const char *path_in(const wf_built *built, const char *named, choice *chosen)
{
    const char *path = NULL;
    int best = 0;
    for (size_t p = 0; p < built->page_count; p++)
        for (const wf_block *block = built->pages[p].first; block; block = block->next) {
            const char *own = block->kind == WF_BLOCK_TABLE ? block->table.path : NULL;
            if (!own)
                continue;
            const int score = strcmp(own, named) == 0                                               ? 4
                              : strcmp(own, built->section->name) == 0 && !block->placing.data_only ? 3
                              : block->placing.focus                                                ? 2
                                                                                                    : 1;
            wf_append(chosen->paths, sizeof chosen->paths, " %s", own);
            if (score > best) {
                best = score;
                path = own;
            }
        }
    return path;
}

static wf_status choose_from(const wf_built *built, const char *named, choice *chosen, wf_error *error)
{
    const char *path = path_in(built, named, chosen);
    if (!path)
        return wf_fail(error, WF_ERR_NO_RESULT, "it has no table '%s': %s", built->section->name,
                       built->reason.message);
    for (size_t p = 0; p < built->page_count; p++)
        for (const wf_block *block = built->pages[p].first; block && chosen->count < MOST_TABLES;
             block = block->next) {
            if (block->kind != WF_BLOCK_TABLE || !block->table.path || strcmp(block->table.path, path) != 0)
                continue;
            if (block->table.shape != WF_SHAPE_RECORD && chosen->rows)
                return wf_fail(
                    error, WF_ERR_ARGUMENT,
                    "CSV holds one table, but both '%s' and '%s' have several rows; name one in --sections",
                    chosen->rows->path, path);
            if (block->table.shape != WF_SHAPE_RECORD)
                chosen->rows = &block->table;
            chosen->tables[chosen->count++] = &block->table;
        }
    return WF_OK;
}

/* The columns are written in groups of equal `appended`. Returns the group after this one, or 0 after the
 * last. */
static unsigned next_group(const choice *chosen, unsigned group)
{
    unsigned next = 0;
    for (size_t t = 0; t < chosen->count; t++)
        for (size_t f = 0; f < chosen->tables[t]->field_count; f++) {
            const unsigned own = chosen->tables[t]->fields[f].appended;
            if (own > group && (next == 0 || own < next))
                next = own;
        }
    return next;
}

/* Beside another table, a record's columns carry its name, so that no two are the same. */
static void write_names(FILE *out, const choice *chosen, unsigned group, bool joined)
{
    for (size_t t = 0; t < chosen->count; t++) {
        const wf_table *table = chosen->tables[t];
        for (size_t f = 0; f < table->field_count; f++)
            if (is_column(&table->fields[f]) && table->fields[f].appended == group)
                fprintf(out, ",%s%s%s", joined && table != chosen->rows ? table->path : "",
                        joined && table != chosen->rows ? "." : "", table->fields[f].key);
    }
}

static void write_header(FILE *out, const choice *chosen, bool joined)
{
    fputs("station,station_code", out);
    write_names(out, chosen, 0, joined);
    fputs(",reason", out);
    for (unsigned group = next_group(chosen, 0); group; group = next_group(chosen, group))
        write_names(out, chosen, group, joined);
    fputc('\n', out);
}

/* Why some of the row's numbers do not exist; "" if they all do. */
static const char *reason_of(const choice *chosen, size_t row)
{
    const char *reason = "";
    for (size_t t = 0; t < chosen->count; t++) {
        const wf_table *table = chosen->tables[t];
        const size_t own_row = table->shape == WF_SHAPE_RECORD ? 0 : row;
        for (size_t f = 0; f < table->field_count && table->rows[own_row].reason; f++) {
            const wf_table_cell *cell = wf_table_cell_at(table, own_row, f);
            if (is_column(&table->fields[f]) && cell->kind != WF_CELL_ABSENT && isnan(cell->number) &&
                !cell->text)
                reason = table->rows[own_row].reason;
        }
    }
    return reason;
}

static void write_cells(FILE *out, const wf_report *report, const choice *chosen, unsigned group, size_t row)
{
    for (size_t t = 0; t < chosen->count; t++) {
        const wf_table *table = chosen->tables[t];
        const size_t own_row = table->shape == WF_SHAPE_RECORD ? 0 : row;
        for (size_t f = 0; f < table->field_count; f++) {
            const wf_table_cell *cell = wf_table_cell_at(table, own_row, f);
            if (!is_column(&table->fields[f]) || table->fields[f].appended != group)
                continue;
            fputc(',', out);
            if (cell->kind != WF_CELL_ABSENT && !isnan(cell->number))
                wf_write_number(out, cell->number);
            else if (cell->text)
                wf_write_csv_text(out, cell->text, report->ascii);
        }
    }
}

static void write_row(FILE *out, const wf_report *report, const wf_series *station, const choice *chosen,
                      size_t row)
{
    wf_write_csv_text(out, station ? station->name : "synthetic samples", report->ascii);
    fputc(',', out);
    wf_write_csv_text(out, station ? station->code : "", report->ascii);
    write_cells(out, report, chosen, 0, row);
    fputc(',', out);
    wf_write_csv_text(out, reason_of(chosen, row), report->ascii);
    for (unsigned group = next_group(chosen, 0); group; group = next_group(chosen, group))
        write_cells(out, report, chosen, group, row);
    fputc('\n', out);
}

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    const char *named = report->settings->output.table;
    choice chosen = {0};
    for (size_t s = 0; s < contents->count; s++) {
        const wf_status status = choose_from(&contents->sections[s], named, &chosen, error);
        if (status != WF_OK)
            return status;
    }
    bool found = !*named;
    for (size_t t = 0; t < chosen.count; t++)
        found = found || strcmp(chosen.tables[t]->path, named) == 0;
    if (!found)
        return wf_fail(error, WF_ERR_NO_RESULT, "--table: '%s' is not one of%s", named, chosen.paths);
    if (chosen.rows && chosen.rows->row_count == 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "its table '%s' has no rows", chosen.rows->path);
    write_header(heading, &chosen, contents->count > 1);
    for (size_t row = 0; row < (chosen.rows ? chosen.rows->row_count : 1); row++)
        if (!chosen.rows || !chosen.rows->rows[row].pinned)
            write_row(body, report, contents->analysis ? contents->analysis->station : NULL, &chosen, row);
    return WF_OK;
}

const wf_format_writer wf_csv_writer = {
    .medium = WF_MEDIUM_DATA, .takes_table = true, .between = "", .chapter = write_chapter};
