/* The sensors that several parts of a station have in common. */
#ifndef WF_READ_STATIONS_MAST_H
#define WF_READ_STATIONS_MAST_H

#include "read/stations/part.h"

/* Makes the parts of a mast agree on their anemometer: the best over all of them. True if any changed. */
bool wf_agree_on_anemometer(wf_part *const *parts, size_t count);

/* For each sensor of a part, the one of the whole that takes its values, or WF_NO_SENSOR. */
typedef struct wf_sensor_map {
    size_t to[WF_MAX_SENSORS];
} wf_sensor_map;

/* The chosen anemometers match whatever their labels, and so do their partners; the rest match by label, or
 * are added to the whole. */
wf_status wf_match_sensors(wf_part *whole, const wf_part *part, wf_sensor_map *map, wf_error *error);

#endif
