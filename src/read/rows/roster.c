#include "read/rows/roster.h"

static uint32_t *slot_of(const wf_roster *roster, const char *key)
{
    size_t at = wf_hash(key, strlen(key)) & (roster->slot_count - 1);
    while (roster->slots[at] && strcmp(roster->members[roster->slots[at] - 1].key, key) != 0)
        at = (at + 1) & (roster->slot_count - 1);
    return &roster->slots[at];
}

static wf_status make_room(wf_roster *roster, wf_error *error)
{
    const size_t old_capacity = roster->capacity;
    wf_member *members = wf_grown(roster->members, &roster->capacity, roster->count + 1, sizeof *members);
    if (!members)
        return wf_out_of_memory(error);
    memset(members + old_capacity, 0, (roster->capacity - old_capacity) * sizeof *members);
    roster->members = members;
    if (roster->count * 2 < roster->slot_count)
        return WF_OK;
    const size_t slot_count = wf_max_size(16, roster->slot_count * 4);
    uint32_t *slots = calloc(slot_count, sizeof *slots);
    if (!slots)
        return wf_out_of_memory(error);
    free(roster->slots);
    roster->slots = slots;
    roster->slot_count = slot_count;
    for (uint32_t i = 0; i < roster->count; i++)
        *slot_of(roster, members[i].key) = i + 1;
    return WF_OK;
}

wf_status wf_roster_find(wf_roster *roster, const char *key, uint32_t *index, wf_error *error)
{
    WF_TRY(make_room(roster, error));
    uint32_t *slot = slot_of(roster, key);
    if (!*slot) {
        if (roster->count == WF_MAX_STATIONS)
            return wf_fail(error, WF_ERR_LIMIT,
                           "the rows name more than the limit of %d stations; if the column is no station's, "
                           "--column 'COL=ignore' leaves it out",
                           WF_MAX_STATIONS);
        wf_member *member = &roster->members[roster->count];
        *member = (wf_member){.site = WF_UNKNOWN_SITE};
        memcpy(member->key, key, strlen(key) + 1);
        *slot = (uint32_t)++roster->count;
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

void wf_site_complete(wf_site *site, const wf_site *other)
{
    if (!site->name[0])
        memcpy(site->name, other->name, sizeof site->name);
    if (!site->code[0])
        memcpy(site->code, other->code, sizeof site->code);
    site->latitude_deg = isnan(site->latitude_deg) ? other->latitude_deg : site->latitude_deg;
    site->longitude_deg = isnan(site->longitude_deg) ? other->longitude_deg : site->longitude_deg;
    site->elevation_m = isnan(site->elevation_m) ? other->elevation_m : site->elevation_m;
}

wf_status wf_roster_merge(wf_roster *to, wf_roster *from, uint32_t lines_before, wf_error *error)
{
    for (size_t i = 0; i < from->count; i++) {
        wf_member *member = &from->members[i];

        WF_TRY(wf_roster_find(to, member->key, &member->merged_as, error));
        wf_member *known = &to->members[member->merged_as];
        if (!known->real)
            known->site = member->site;
        known->real |= member->real;
        wf_tally_merge(&known->missing, &member->missing, lines_before);
        wf_tally_merge(&known->rejected, &member->rejected, lines_before);
    }
    return WF_OK;
}

void wf_roster_clear(wf_roster *roster)
{
    roster->count = 0;
    if (roster->slots)
        memset(roster->slots, 0, roster->slot_count * sizeof *roster->slots);
}

void wf_roster_free(wf_roster *roster)
{
    free(roster->members);
    free(roster->slots);
    *roster = (wf_roster){0};
}
