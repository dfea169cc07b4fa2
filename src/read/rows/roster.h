/* The stations met among a document's rows, in order of first appearance, each with its unusable rows. */
#ifndef WF_READ_ROWS_ROSTER_H
#define WF_READ_ROWS_ROSTER_H

#include "read/plan/plan.h"

typedef struct wf_member {
    char key[WF_KEY_SIZE];
    bool real; /* it has a row with a good time; a footer has none */
    wf_site site;
    wf_tally missing, rejected;
    uint32_t merged_as; /* its index in the roster that wf_roster_merge last added it to */
} wf_member;

/* All zero is empty. */
typedef struct wf_roster {
    size_t count, capacity;
    wf_member *members;
    size_t slot_count;
    uint32_t *slots; /* a hash table of indexes plus one */
} wf_roster;

/* Adds the member if it is new. */
wf_status wf_roster_find(wf_roster *roster, const char *key, uint32_t *index, wf_error *error);
wf_status wf_roster_merge(wf_roster *to, wf_roster *from, uint32_t lines_before, wf_error *error);
void wf_roster_clear(wf_roster *roster);
void wf_roster_free(wf_roster *roster);

void wf_tally_merge(wf_tally *to, const wf_tally *from, uint32_t lines_before);

/* Fills what `site` does not know from `other`. */
void wf_site_complete(wf_site *site, const wf_site *other);

#endif
