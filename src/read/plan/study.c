#include "read/plan/study.h"

#include "read/cells/number.h"

static void carry_if_sparse(wf_study *study, size_t cell)
{
    const wf_column *column = &study->table.columns.items[cell];
    wf_key_cells *carried = &study->frame.carried;
    if (column->profile.kinds[WF_EMPTY] * 2 < column->profile.rows || carried->count == WF_MAX_KEY_CELLS)
        return;
    carried->cells[carried->count++] = cell;
    wf_notes_add(&study->notes, "empty cells filled from above",
                 "Most cells of '%s' are empty; each was taken to repeat the one above it.", column->label);
}

/* The finest part of the time must be in every row. */
static void plan_carried_cells(wf_study *study)
{
    const wf_plan *frame = &study->frame;
    for (size_t i = 0; i + 1 < frame->time.count; i++)
        carry_if_sparse(study, frame->time.fields[i].cell);
    if (frame->station.key.count > 0)
        carry_if_sparse(study, frame->station.key.cells[0]);
}

static void plan_missing_codes(wf_study *study)
{
    wf_plan *frame = &study->frame;
    const wf_facts *facts = &study->table.facts;
    frame->missing_words = study->reading->missing;
    frame->code_count = facts->code_count;
    memcpy(frame->missing_codes, facts->missing_codes, sizeof facts->missing_codes);
    for (wf_cell rest = wf_cell_of(frame->missing_words), item;
         frame->code_count < WF_COUNT(frame->missing_codes) && wf_next_item(&rest, ';', &item);)
        frame->code_count += wf_parse_number(item, &frame->missing_codes[frame->code_count]);
}

static size_t anemometer_by_sample(const wf_study *study)
{
    size_t valid[WF_MAX_HEIGHTS];
    for (size_t i = 0; i < study->choice.mast_count; i++)
        valid[i] = study->choice.anemometers[i]->profile.measured;
    return wf_default_anemometer(study, valid);
}

wf_status wf_study_open(wf_study *study, wf_span text, wf_error *error)
{
    study->frame.table = &study->table;
    study->sources = &study->table.columns;
    WF_TRY(wf_file_table_open(&study->table, text, error));
    WF_TRY(wf_split_winds(study, &study->table.columns, error));
    WF_TRY(wf_apply_options(study, &study->table.columns, false, error));
    WF_TRY(wf_plan_time(study, error));
    WF_TRY(wf_find_sources(study, error));
    wf_plan_stations(study);
    plan_carried_cells(study);
    plan_missing_codes(study);
    study->options_status = wf_apply_options(study, study->sources, true, &study->options_error);
    wf_settle_roles(study);
    wf_list_sensors(study, anemometer_by_sample(study));
    if (study->options_status != WF_OK && study->choice.columns[WF_SENSOR_SPEED])
        return wf_fail(error, study->options_status, "%s", study->options_error.message);
    WF_TRY(wf_drop_footer(study, error));
    return wf_check_doubts(study, error);
}

void wf_study_close(wf_study *study)
{
    wf_file_table_close(&study->table);
    free(study->variables.items);
    free(study->variable_keys);
    free(study->runs);
}

void wf_plan_variable(const wf_study *study, const wf_column *variable, const wf_channel *channel,
                      wf_plan *plan)
{
    *plan = study->frame;
    plan->variable_key = wf_key_of(study, variable);
    plan->across = *wf_run_of(study, variable);
    plan->channels[plan->channel_count++] = *channel;
    plan->speed_count = channel->is_speed;
    plan->lead_cell = channel->cell;
}

void wf_plan_wide(const wf_study *study, wf_plan *plan)
{
    const wf_choice *choice = &study->choice;
    *plan = study->frame;
    for (size_t s = 0; s < study->sensors.count; s++)
        if (study->sensors.items[s].column) {
            plan->channels[plan->channel_count++] = study->sensors.items[s].channel;
            plan->speed_count += study->sensors.items[s].channel.is_speed;
        }
    plan->lead_cell = plan->channels[choice->mast_count > 1 ? choice->chosen : 0].cell;
    plan->components = choice->northward != NULL;
    plan->northward = choice->northward_channel;
}
