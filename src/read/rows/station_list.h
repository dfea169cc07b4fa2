/* The stations met among a document's rows, in order of first appearance, each with its unusable rows. */
#ifndef WF_READ_ROWS_STATION_LIST_H
#define WF_READ_ROWS_STATION_LIST_H

#include "read/plan/plan.h"

/* The offset from UTC that some times are in. All zero is none. */
typedef struct wf_clock_zone {
    bool is_written;
    bool changes; /* some were written with a larger one */
    int offset_s;
} wf_clock_zone;

static inline void wf_widen_zone(wf_clock_zone *zone, wf_clock_zone other)
{
    if (zone->is_written && other.is_written) {
        other.changes |= zone->changes || zone->offset_s != other.offset_s;
        other.offset_s = zone->offset_s < other.offset_s ? zone->offset_s : other.offset_s;
    }
    if (other.is_written)
        *zone = other;
}

typedef struct wf_member {
    char key[WF_KEY_SIZE];
    bool real; /* it has a row with a good time; a footer has none */
    wf_station_facts site;
    wf_tally rejected; /* rows that no sensor can use */
    wf_losses *losses; /* by sensor, for the anemometers' own cells; from malloc, and NULL for none */
    size_t loss_count;
    uint32_t merged_as; /* its index in the list that wf_station_list_merge last added it to */
    wf_clock_zone zone;
} wf_member;

/* All zero is empty. */
typedef struct wf_station_list {
    size_t count, capacity;
    wf_member *members;
    size_t slot_count;
    uint32_t *slots; /* a hash table of indexes plus one */
} wf_station_list;

/* Adds the member if it is new. */
wf_status wf_station_list_find(wf_station_list *list, const char *key, uint32_t *index, wf_error *error);
wf_status wf_station_list_merge(wf_station_list *to, wf_station_list *from, uint32_t lines_before,
                                wf_error *error);
void wf_station_list_clear(wf_station_list *list);
void wf_station_list_free(wf_station_list *list);

/* The member's losses of one anemometer; NULL without memory. */
wf_losses *wf_losses_of(wf_member *member, size_t sensor);
wf_status wf_member_merge(wf_member *to, const wf_member *from, uint32_t lines_before, wf_error *error);
void wf_losses_merge(wf_losses *to, const wf_losses *from, uint32_t lines_before);

/* Fills what `site` does not know from `other`. */
void wf_complete_station_facts(wf_station_facts *site, const wf_station_facts *other);

#endif
