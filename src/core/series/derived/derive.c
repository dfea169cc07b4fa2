#include "core/series/derived/derive.h"

#include "core/series/checks/check.h"

#include <stdlib.h>

static bool add_sensor(wf_draft *draft, const wf_sensor *model, size_t capacity)
{
    const size_t index = draft->series->sensor_count;
    if (wf_series_add_sensor(draft->series, wf_sensor_like(model), NULL) != WF_OK)
        return false;
    if (model->flags && wf_sensor_need_flags(&draft->series->sensors[index], capacity, NULL) != WF_OK)
        return false;
    if (model->role == WF_SENSOR_SPEED)
        draft->speed_ms[index] = calloc(capacity + 1, sizeof(double));
    else
        draft->series->sensors[index].values.plain = calloc(capacity + 1, sizeof(float));
    return draft->speed_ms[index] || draft->series->sensors[index].values.plain;
}

wf_status wf_draft_begin(const wf_series *from, size_t capacity, wf_draft *draft, wf_error *error)
{
    wf_series *series = wf_series_like(from);
    *draft = (wf_draft){.series = series, .chosen = wf_sensor_index(from, from->speed)};
    if (!series)
        return wf_out_of_memory(error);

    series->time_s = calloc(capacity + 1, sizeof *series->time_s);
    bool complete = series->time_s != NULL;
    for (size_t s = 0; complete && s < from->sensor_count; s++)
        complete = add_sensor(draft, &from->sensors[s], capacity);
    if (complete)
        return WF_OK;
    wf_draft_discard(draft);
    return wf_out_of_memory(error);
}

void wf_draft_discard(wf_draft *draft)
{
    for (size_t s = 0; s < WF_MAX_SENSORS; s++)
        free(draft->speed_ms[s]);
    wf_series_free(draft->series);
    *draft = (wf_draft){0};
}

wf_status wf_draft_finish(wf_draft *draft, wf_series **series, wf_error *error)
{
    wf_status status = WF_OK;
    for (size_t s = 0; status == WF_OK && s < draft->series->sensor_count; s++)
        if (draft->speed_ms[s])
            status = wf_sensor_set_speeds(&draft->series->sensors[s], draft->speed_ms[s],
                                          draft->series->count, error);
    *series = NULL;
    if (status == WF_OK) {
        wf_series_survey(draft->series, draft->chosen);
        for (size_t s = 0; s < draft->series->sensor_count; s++)
            wf_count_flags(draft->series, &draft->series->sensors[s]);
        *series = draft->series;
        draft->series = NULL;
    }
    wf_draft_discard(draft);
    return status;
}
