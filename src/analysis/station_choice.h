/* How the option "station" picks stations. It holds a code or a name; where several stations share that, it
 * may go on with @FILE, and where they share the file too, with #N for the Nth of them. */
#ifndef WF_ANALYSIS_STATION_CHOICE_H
#define WF_ANALYSIS_STATION_CHOICE_H

#include "analysis/options/settings.h"
#include "read/read.h"

/* Set `wanted`, and leave the rest zero. An empty `wanted` takes every station. */
typedef struct wf_station_filter {
    const char *wanted;
    size_t passed; /* stations so far that match all but the #N */
} wf_station_filter;

/* If wf_counts_stations, it must be asked about each station once, in order. */
bool wf_takes_station(wf_station_filter *filter, const wf_series *station);

/* Whether the choice ends in #N. */
bool wf_counts_stations(const char *wanted);

/* The number of stations that the choice takes. */
size_t wf_count_stations(const wf_dataset *dataset, const char *wanted);

/* The index of the first of them; dataset->count if there is none. */
size_t wf_find_station(const wf_dataset *dataset, const char *wanted);

/* The station's code, else its name. */
const char *wf_station_key(const wf_series *station);

/* The shortest choice that takes this station and no other. */
void wf_choice_of_station(const wf_dataset *dataset, size_t index, char out[WF_PATH_SIZE]);

/* The index in `other` of the same station, as read at another time; other->count if it is not there. */
size_t wf_same_station(const wf_dataset *dataset, size_t index, const wf_dataset *other);

#endif
