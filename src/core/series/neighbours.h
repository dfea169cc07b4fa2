/* The other sensors of a mast that one can be compared with. */
#ifndef WF_CORE_SERIES_NEIGHBOURS_H
#define WF_CORE_SERIES_NEIGHBOURS_H

#include "core/series/series.h"

typedef struct wf_neighbours {
    size_t count;
    const wf_sensor *items[WF_MAX_HEIGHTS];
} wf_neighbours;

/* Those of the same role that have values, the nearest in height first. */
wf_neighbours wf_neighbours_of(const wf_series *series, const wf_sensor *sensor);

/* An anemometer's ratio to its nearest sound neighbour from record `first` to `last`, over that ratio where
 * both are sound. NAN if there is no such neighbour. */
double wf_reading_factor(const wf_series *series, const wf_sensor *anemometer, size_t first, size_t last);

/* ln of the other's height over the sensor's; 0 unless both are known. */
static inline double wf_log_height_ratio(const wf_sensor *sensor, const wf_sensor *other)
{
    return sensor->height_m > 0 && other->height_m > 0 ? log(other->height_m / sensor->height_m) : 0;
}

/* The partner of an anemometer that has values, or NULL. */
static inline const wf_sensor *wf_partner_with_values(const wf_series *series, const wf_sensor *anemometer,
                                                      wf_sensor_role role)
{
    const size_t index = anemometer->partners[role];
    return index < series->sensor_count && wf_has_reals(&series->sensors[index].values)
               ? &series->sensors[index]
               : NULL;
}

#endif
