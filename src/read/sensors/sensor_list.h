/* Every sensor that a document has, and for each anemometer the others that go with it. That is all that a
 * choice of speed depends on, so the choice can be made after reading. */
#ifndef WF_READ_SENSORS_SENSOR_LIST_H
#define WF_READ_SENSORS_SENSOR_LIST_H

#include "read/sensors/choice.h"

typedef struct wf_listed_sensor {
    const wf_column *column;    /* NULL for the direction that an anemometer's components give */
    const wf_column *northward; /* if set, `column` is the eastward component */
    wf_channel channel, northward_channel;
    wf_sensor sensor; /* its description */
} wf_listed_sensor;

/* Anemometer i is sensor i. It points into itself, so it must not move. */
typedef struct wf_sensor_list {
    wf_anemometers mast;
    size_t chosen; /* by the sample; 0 without any anemometer */
    size_t count;
    wf_listed_sensor items[WF_MAX_SENSORS];
    wf_notes notes[WF_MAX_HEIGHTS]; /* by anemometer; the first also without any */
} wf_sensor_list;

/* The list must be all zero. */
void wf_list_sensors(const wf_grounds *grounds, wf_sensor_list *list);

/* NULL if there is none. */
static inline const wf_column *wf_speed_column(const wf_sensor_list *list)
{
    return list->mast.count > 0 ? list->mast.items[list->chosen] : NULL;
}

#endif
