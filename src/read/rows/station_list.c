#include "read/rows/station_list.h"

static uint32_t *slot_of(const wf_station_list *station_list, const char *key)
{
    size_t at = wf_hash(key, strlen(key)) & (station_list->slot_count - 1);
    while (station_list->slots[at] &&
           strcmp(station_list->members[station_list->slots[at] - 1].key, key) != 0)
        at = (at + 1) & (station_list->slot_count - 1);
    return &station_list->slots[at];
}

static wf_status make_room(wf_station_list *station_list, wf_error *error)
{
    const size_t old_capacity = station_list->capacity;
    wf_member *members =
        wf_grown(station_list->members, &station_list->capacity, station_list->count + 1, sizeof *members);
    if (!members)
        return wf_out_of_memory(error);
    memset(members + old_capacity, 0, (station_list->capacity - old_capacity) * sizeof *members);
    station_list->members = members;
    if (station_list->count * 2 < station_list->slot_count)
        return WF_OK;
    const size_t slot_count = wf_max_size(16, station_list->slot_count * 4);
    uint32_t *slots = calloc(slot_count, sizeof *slots);
    if (!slots)
        return wf_out_of_memory(error);
    free(station_list->slots);
    station_list->slots = slots;
    station_list->slot_count = slot_count;
    for (uint32_t i = 0; i < station_list->count; i++)
        *slot_of(station_list, members[i].key) = i + 1;
    return WF_OK;
}

wf_status wf_station_list_find(wf_station_list *station_list, const char *key, uint32_t *index,
                               wf_error *error)
{
    WF_TRY(make_room(station_list, error));
    uint32_t *slot = slot_of(station_list, key);
    if (!*slot) {
        if (station_list->count == WF_MAX_STATIONS)
            return wf_fail(error, WF_ERR_LIMIT,
                           "the rows name more than the limit of %d stations; if the column is no station's, "
                           "--column 'COL=ignore' leaves it out",
                           WF_MAX_STATIONS);
        wf_member *member = &station_list->members[station_list->count];
        *member = (wf_member){.site = WF_NO_STATION_FACTS};
        memcpy(member->key, key, strlen(key) + 1);
        *slot = (uint32_t)++station_list->count;
    }
    *index = *slot - 1;
    return WF_OK;
}

void wf_tally_merge(wf_tally *to, const wf_tally *from, uint32_t lines_before)
{
    for (size_t i = 0; i < from->example_count; i++)
        wf_tally_add(to, from->examples[i].line + lines_before, from->examples[i].text);
    to->count += from->count - from->example_count;
}

void wf_complete_station_facts(wf_station_facts *site, const wf_station_facts *other)
{
    if (!site->name[0])
        memcpy(site->name, other->name, sizeof site->name);
    if (!site->code[0])
        memcpy(site->code, other->code, sizeof site->code);
    site->latitude_deg = isnan(site->latitude_deg) ? other->latitude_deg : site->latitude_deg;
    site->longitude_deg = isnan(site->longitude_deg) ? other->longitude_deg : site->longitude_deg;
    site->elevation_m = isnan(site->elevation_m) ? other->elevation_m : site->elevation_m;
}

wf_status wf_station_list_merge(wf_station_list *to, wf_station_list *from, uint32_t lines_before,
                                wf_error *error)
{
    for (size_t i = 0; i < from->count; i++) {
        wf_member *member = &from->members[i];

        WF_TRY(wf_station_list_find(to, member->key, &member->merged_as, error));
        wf_member *known = &to->members[member->merged_as];
        if (!known->real)
            known->site = member->site;
        known->real |= member->real;
        wf_tally_merge(&known->missing, &member->missing, lines_before);
        wf_tally_merge(&known->rejected, &member->rejected, lines_before);
    }
    return WF_OK;
}

void wf_station_list_clear(wf_station_list *station_list)
{
    station_list->count = 0;
    if (station_list->slots)
        memset(station_list->slots, 0, station_list->slot_count * sizeof *station_list->slots);
}

void wf_station_list_free(wf_station_list *station_list)
{
    free(station_list->members);
    free(station_list->slots);
    *station_list = (wf_station_list){0};
}
