/* The stations met among a document's rows, in order of first appearance, each with its unusable rows. */
#ifndef WF_READ_ROWS_STATION_LIST_H
#define WF_READ_ROWS_STATION_LIST_H

#include "read/plan/plan.h"

typedef struct wf_member {
    char key[WF_KEY_SIZE];
    bool real; /* it has a row with a good time; a footer has none */
    wf_station_facts site;
    wf_tally missing, rejected;
    uint32_t merged_as; /* its index in the list that wf_station_list_merge last added it to */
} wf_member;

/* All zero is empty. */
typedef struct wf_station_list {
    size_t count, capacity;
    wf_member *members;
    size_t slot_count;
    uint32_t *slots; /* a hash table of indexes plus one */
} wf_station_list;

/* Adds the member if it is new. */
wf_status wf_station_list_find(wf_station_list *station_list, const char *key, uint32_t *index,
                               wf_error *error);
wf_status wf_station_list_merge(wf_station_list *to, wf_station_list *from, uint32_t lines_before,
                                wf_error *error);
void wf_station_list_clear(wf_station_list *station_list);
void wf_station_list_free(wf_station_list *station_list);

void wf_tally_merge(wf_tally *to, const wf_tally *from, uint32_t lines_before);

/* Fills what `site` does not know from `other`. */
void wf_complete_station_facts(wf_station_facts *site, const wf_station_facts *other);

#endif
