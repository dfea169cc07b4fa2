#include "read/rows/station_list.h"

static uint32_t *slot_of(const wf_station_list *list, const char *key)
{
    size_t at = wf_hash(key, strlen(key)) & (list->slot_count - 1);
    while (list->slots[at] && strcmp(list->members[list->slots[at] - 1].key, key) != 0)
        at = (at + 1) & (list->slot_count - 1);
    return &list->slots[at];
}

static wf_status make_room(wf_station_list *list, wf_error *error)
{
    const size_t old_capacity = list->capacity;
    wf_member *members = wf_grown(list->members, &list->capacity, list->count + 1, sizeof *members);
    if (!members)
        return wf_out_of_memory(error);
    memset(members + old_capacity, 0, (list->capacity - old_capacity) * sizeof *members);
    list->members = members;
    if (list->count * 2 < list->slot_count)
        return WF_OK;
    const size_t slot_count = wf_max_size(16, list->slot_count * 4);
    uint32_t *slots = calloc(slot_count, sizeof *slots);
    if (!slots)
        return wf_out_of_memory(error);
    free(list->slots);
    list->slots = slots;
    list->slot_count = slot_count;
    for (uint32_t i = 0; i < list->count; i++)
        *slot_of(list, members[i].key) = i + 1;
    return WF_OK;
}

wf_status wf_station_list_find(wf_station_list *list, const char *key, uint32_t *index, wf_error *error)
{
    WF_TRY(make_room(list, error));
    uint32_t *slot = slot_of(list, key);
    if (!*slot) {
        if (list->count == WF_MAX_STATIONS)
            return wf_fail(error, WF_ERR_LIMIT,
                           "the rows name more than the limit of %d stations; if the column is no station's, "
                           "--column 'COL=ignore' leaves it out",
                           WF_MAX_STATIONS);
        wf_member *member = &list->members[list->count];
        *member = (wf_member){.site = WF_NO_STATION_FACTS};
        memcpy(member->key, key, strlen(key) + 1);
        *slot = (uint32_t)++list->count;
    }
    *index = *slot - 1;
    return WF_OK;
}

wf_losses *wf_losses_of(wf_member *member, size_t sensor)
{
    if (sensor >= member->loss_count) {
        wf_losses *losses = realloc(member->losses, (sensor + 1) * sizeof *losses);
        if (!losses)
            return NULL;
        memset(losses + member->loss_count, 0, (sensor + 1 - member->loss_count) * sizeof *losses);
        member->losses = losses;
        member->loss_count = sensor + 1;
    }
    return &member->losses[sensor];
}

void wf_losses_merge(wf_losses *to, const wf_losses *from, uint32_t lines_before)
{
    wf_tally_merge(&to->missing, &from->missing, lines_before);
    wf_tally_merge(&to->rejected, &from->rejected, lines_before);
    wf_tally_merge(&to->duplicates, &from->duplicates, lines_before);
}

wf_status wf_member_merge(wf_member *to, const wf_member *from, uint32_t lines_before, wf_error *error)
{
    wf_tally_merge(&to->rejected, &from->rejected, lines_before);
    for (size_t sensor = from->loss_count; sensor-- > 0;) {
        wf_losses *losses = wf_losses_of(to, sensor);
        if (!losses)
            return wf_out_of_memory(error);
        wf_losses_merge(losses, &from->losses[sensor], lines_before);
    }
    return WF_OK;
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
        WF_TRY(wf_member_merge(known, member, lines_before, error));
    }
    return WF_OK;
}

void wf_station_list_clear(wf_station_list *list)
{
    while (list->count > 0)
        free(list->members[--list->count].losses);
    if (list->slots)
        memset(list->slots, 0, list->slot_count * sizeof *list->slots);
}

void wf_station_list_free(wf_station_list *list)
{
    wf_station_list_clear(list);
    free(list->members);
    free(list->slots);
    *list = (wf_station_list){0};
}
