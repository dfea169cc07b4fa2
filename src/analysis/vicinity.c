#include "analysis/vicinity.h"

#include <stdlib.h>

wf_status wf_sound_days_of(const wf_series *station, wf_days *days, wf_error *error)
{
    const wf_selection sound = {.exclude_suspect = true};
    wf_subset records = {0};
    *days = (wf_days){0};
    wf_status status = wf_select(station, &sound, &records, error);
    if (status == WF_OK)
        status = wf_days_of(&records, days, error);
    wf_subset_free(&records);
    return status;
}

static void drop_days(wf_vicinity *neighbours)
{
    for (size_t i = 0; neighbours->days && i < neighbours->count; i++)
        wf_days_free(&neighbours->days[i]);
    free(neighbours->days);
    neighbours->days = NULL;
}

wf_status wf_vicinity_prepare(wf_vicinity *neighbours, wf_error *error)
{
    if (neighbours->days || neighbours->count == 0)
        return WF_OK;
    neighbours->days = calloc(neighbours->count, sizeof *neighbours->days);
    wf_status status = neighbours->days ? WF_OK : wf_out_of_memory(error);
    for (size_t i = 0; i < neighbours->count && status == WF_OK; i++)
        status = wf_sound_days_of(neighbours->stations[i], &neighbours->days[i], error);
    if (status != WF_OK)
        drop_days(neighbours);
    return status;
}

void wf_vicinity_free(wf_vicinity *neighbours)
{
    drop_days(neighbours);
    *neighbours = (wf_vicinity){0};
}
