#include "read/plan/study.h"

static void carry_if_sparse(wf_study *study, size_t cell)
{
    const wf_column *column = &study->table.columns.items[cell];
    wf_key_cells *carried = &study->carried;
    if (column->profile.kinds[WF_EMPTY] * 2 < column->profile.rows || carried->count == WF_MAX_KEY_CELLS)
        return;
    carried->cells[carried->count++] = cell;
    wf_notes_add(&study->notes, "empty cells filled from above",
                 "Most cells of '%s' are empty; each was taken to repeat the one above it.", column->label);
}

/* The finest part of the time must be in every row. */
static void plan_carried_cells(wf_study *study)
{
    const wf_time_plan *time = &study->timing.plan;
    for (size_t i = 0; i + 1 < time->count; i++)
        carry_if_sparse(study, time->fields[i].cell);
    if (study->station.key.count > 0)
        carry_if_sparse(study, study->station.key.cells[0]);
}

static wf_status hear_columns(wf_study *study, wf_error *error)
{
    wf_file_table *table = &study->table;
    if (table->dialect.own_path)
        wf_notes_add(&study->notes, "remembered layout used",
                     "The file was read as the layout in %s says. --no-layouts reads it afresh.",
                     table->dialect.own_path);
    for (size_t i = 0; i < table->columns.count; i++)
        wf_hear_column(table, &table->columns.items[i]);
    WF_TRY(wf_split_winds(&study->sources, &table->columns, error));
    return wf_hear_orders(table, &table->columns, false, error);
}

wf_status wf_study_open(wf_study *study, wf_span text, const wf_reading *reading, wf_progress *progress,
                        wf_error *error)
{
    wf_file_table *table = &study->table;
    WF_TRY(wf_file_table_open(table, text, reading, error));
    table->progress = progress;
    study->sources = wf_sources_of(table, &study->timing);
    WF_TRY(hear_columns(study, error));
    WF_TRY(wf_plan_time(table, &study->timing, &study->notes, error));
    WF_TRY(wf_find_variables(&study->sources, error));
    study->station = wf_plan_stations(table, &study->timing);
    plan_carried_cells(study);

    wf_columns *columns = study->sources.columns;
    study->options_status = wf_hear_orders(table, columns, true, &study->options_error);
    wf_hear_neighbours(columns, &study->notes);
    study->grounds =
        (wf_grounds){table, &study->sources, &study->station, wf_hear_last_resort(table, columns)};
    wf_bind_quality(&table->columns, &study->notes);
    wf_list_sensors(&study->grounds, &study->sensors);
    if (study->options_status != WF_OK && wf_speed_column(&study->sensors))
        return wf_fail(error, study->options_status, "%s", study->options_error.message);
    WF_TRY(wf_drop_footer(study, error));
    return wf_check_doubts(study, error);
}

void wf_study_close(wf_study *study)
{
    wf_file_table_close(&study->table);
    wf_sources_close(&study->sources);
}

static void plan_frame(const wf_study *study, wf_plan *plan)
{
    plan->table = &study->table;
    plan->time = study->timing.plan;
    plan->station = study->station;
    plan->across = study->sources.across;
    plan->carried = study->carried;
    plan->variable = study->sources.variable;
    plan->variable_key = NULL;
    plan->channel_count = plan->speed_count = 0;
    plan->missing_words = study->table.reading.missing;
}

void wf_plan_variable(const wf_study *study, const wf_column *variable, const wf_channel *channel,
                      wf_plan *plan)
{
    plan_frame(study, plan);
    plan->variable_key = wf_key_of(&study->sources, variable);
    plan->across = *wf_run_of(&study->sources, variable);
    plan->channels[plan->channel_count++] = *channel;
    plan->channels[0].northward = NULL; /* it is in rows of its own */
    plan->speed_count = channel->is_speed;
    plan->lead_cell = channel->cell;
}

void wf_plan_wide(const wf_study *study, wf_plan *plan)
{
    const wf_sensor_list *sensors = &study->sensors;
    plan_frame(study, plan);
    for (size_t s = 0; s < sensors->count; s++)
        if (sensors->items[s].column)
            plan->channels[plan->channel_count++] = sensors->items[s].channel;
    plan->speed_count = sensors->mast.count;
    plan->lead_cell = plan->channels[sensors->chosen].cell;
}
