/* --at: of one path's stations, keeps the nearest. */
#include <string.h>

#include "read/position.h"
#include "read/stations/part.h"

/* Nearer than this, the station is the place that was asked for, as far as rounded coordinates tell. */
#define SAME_PLACE_KM 0.1

static double distance_km(const wf_part *part, wf_position at)
{
    return wf_distance_km(at, part->series->latitude_deg, part->series->longitude_deg);
}

void wf_keep_nearest(const wf_file_job *file_job, wf_parts *parts, size_t first)
{
    const wf_position at = file_job->reading->at;
    wf_part *const begin = parts->items + first, *const end = parts->items + parts->count, *nearest = NULL;
    bool some_unplaced = false;
    for (wf_part *part = begin; part < end; part++) {
        if (!wf_has_speeds(part) || (!file_job->identities_only && wf_none_valid(part)))
            continue;
        if (isnan(distance_km(part, at)))
            some_unplaced = true;
        else if (!nearest || distance_km(part, at) < distance_km(nearest, at))
            nearest = part;
    }
    for (wf_part *part = begin; part < end && some_unplaced; part++)
        if (!nearest)
            wf_notes_add(&part->series->notes, "--at not applied",
                         "--at has no effect here, because the file gives no latitude and longitude.");
        else
            wf_notes_add(
                &part->series->notes, "stations with no position",
                "--at passed over the stations whose latitude and longitude the file does not give.");
    if (!nearest)
        return;
    if (distance_km(nearest, at) > SAME_PLACE_KM)
        wf_notes_add(&nearest->series->notes, "nearest point taken",
                     "The file's nearest point to --at lies %.1f km from it.", distance_km(nearest, at));
    char identity[WF_KEY_SIZE];
    memcpy(identity, nearest->identity, sizeof identity);
    parts->count = first;
    for (wf_part *part = begin; part < end; part++)
        if (strcmp(part->identity, identity) == 0 || (!part->identified && !wf_has_speeds(part)))
            parts->items[parts->count++] = *part;
        else
            wf_part_free(part);
}
