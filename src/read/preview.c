#include "read/preview.h"

#include "read/bytes/path_text.h"
#include "read/input/input.h"
#include "read/plan/study.h"

/* A variable's values stand in the value column, or in all the columns across. */
static void show_sensor(const wf_study *study, const wf_column *source, const wf_channel *channel,
                        double height_m, wf_preview *preview)
{
    const wf_sources *sources = &study->sources;
    const wf_across *across = wf_run_of(sources, source);
    for (size_t i = 0; i < wf_max_size(across->count, 1); i++) {
        wf_preview_column *shown = &preview->columns[across->count > 0          ? across->cells[i]
                                                     : wf_is_long_form(sources) ? source->cell
                                                                                : source->number - 1];
        shown->used = true;
        shown->height_m = height_m;
        wf_copy(shown->unit, sizeof shown->unit, channel->unit.name);
        if (across->count > 0 && !sources->runs)
            shown->role = wf_role_name(WF_ROLE_VALUE);
    }
}

static void show_sensors(const wf_study *study, wf_preview *preview)
{
    for (size_t s = study->sensors.count; s-- > 0;) {
        const wf_listed_sensor *item = &study->sensors.items[s];
        if (item->northward)
            show_sensor(study, item->northward, &item->northward_channel, item->sensor.height_m, preview);
        if (item->column)
            show_sensor(study, item->column, &item->channel, item->sensor.height_m, preview);
    }
}

static void show_frame(const wf_study *study, wf_preview *preview)
{
    for (size_t i = 0; i < study->timing.plan.count; i++)
        preview->columns[study->timing.plan.fields[i].cell].used = true;
    for (size_t i = 0; i < study->sources.variable.count; i++)
        preview->columns[study->sources.variable.cells[i]].used = true;
    for (size_t i = 0; i < study->station.key.count; i++)
        preview->columns[study->station.key.cells[i]].used = true;
}

static wf_status show_study(const wf_study *study, wf_preview *preview, wf_error *error)
{
    const wf_columns *columns = &study->table.columns;
    preview->columns = calloc(columns->count, sizeof *preview->columns);
    if (!preview->columns)
        return wf_out_of_memory(error);
    preview->column_count = columns->count;
    preview->header = strdup(study->table.header);
    if (!preview->header)
        return wf_out_of_memory(error);

    for (size_t i = 0; i < columns->count; i++) {
        const wf_column *column = &columns->items[i];
        wf_preview_column *shown = &preview->columns[i];
        *shown = (wf_preview_column){.role = wf_role_name(column->meaning.role),
                                     .height_m = column->meaning.height_m};
        wf_explain_role(column, shown->reasons, sizeof shown->reasons);
        wf_copy(shown->name, sizeof shown->name, column->label);
        wf_copy(shown->unit, sizeof shown->unit, column->meaning.unit.name);
    }
    show_frame(study, preview);
    show_sensors(study, preview);
    wf_walk walk;
    wf_file_table_walk(&study->table, (wf_sampling){.top_rows = WF_PREVIEW_ROWS}, &walk, error);
    for (; wf_walk_next(&walk); preview->row_count++)
        for (size_t i = 0; i < columns->count; i++)
            wf_cell_copy(preview->columns[i].cells[preview->row_count], WF_PREVIEW_CELL_SIZE,
                         wf_column_cell(&walk.splitter, columns->items[i].cell, columns->items[i].part));
    return wf_walk_close(&walk);
}

/* A study that stops at an ambiguity still has its table, which is all that there is to show. */
static wf_status show_document(wf_span text, const wf_reading *reading, wf_preview *preview, bool *has_speed,
                               wf_error *error)
{
    wf_study *study = calloc(1, sizeof *study);
    if (!study)
        return wf_out_of_memory(error);

    text.size = wf_min_size(text.size, WF_TOP_BYTES);
    wf_status status = wf_study_open(study, text, reading, NULL, error);
    if (status == WF_OK || status == WF_ERR_AMBIGUOUS || status == WF_ERR_ARGUMENT)
        status = show_study(study, preview, error);
    *has_speed = wf_speed_column(&study->sensors) != NULL;
    wf_study_close(study);
    free(study);
    if (status != WF_OK)
        wf_preview_free(preview);
    return status;
}

/* Of several documents: the largest with a speed, else the largest with a table. */
static wf_span find_best(const wf_documents *documents, const wf_reading *reading)
{
    enum { MOST_TRIED = 64 };
    wf_span best = documents->items[0].text;
    uint64_t best_merit = 0;
    for (size_t i = 0; documents->count > 1 && i < wf_min_size(documents->count, MOST_TRIED); i++) {
        const wf_span text = documents->items[i].text;
        wf_preview shown = {0};
        bool has_speed = false;
        if (show_document(text, reading, &shown, &has_speed, NULL) != WF_OK)
            continue;
        wf_preview_free(&shown);
        const uint64_t merit = text.size + (has_speed ? WF_MAX_UNPACKED_BYTES : 0);
        best = merit > best_merit ? text : best;
        best_merit = merit > best_merit ? merit : best_merit;
    }
    return best;
}

wf_status wf_read_preview(const char *path, wf_streams *streams, const wf_reading *reading,
                          wf_preview *preview, wf_error *error)
{
    *preview = (wf_preview){0};
    wf_input input = {.sheet = reading->sheet, .at = reading->at, .top_only = true, .streams = streams};
    wf_error cause;
    bool has_speed;
    wf_status status = wf_input_open(&input, path, &cause);
    if (status == WF_OK)
        status = show_document(find_best(&input.documents, reading), reading, preview, &has_speed, &cause);
    wf_input_close(&input);
    return wf_blame(path, status, &cause, error);
}

void wf_preview_free(wf_preview *preview)
{
    free(preview->columns);
    free(preview->header);
    *preview = (wf_preview){0};
}
