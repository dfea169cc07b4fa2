/* How to turn a row into records. Everything is decided once for a document, so that a row costs little. */
#ifndef WF_READ_PLAN_PLAN_H
#define WF_READ_PLAN_PLAN_H

#include "read/sensors/channel.h"

typedef struct wf_plan {
    const wf_file_table *table;
    wf_time_plan time;
    wf_station_plan station;
    wf_across across;

    /* Cells that, when empty, stand for the one above, as merged cells do. Such rows must be read in order.
     */
    wf_key_cells carried;

    /* In long form, only the rows whose variable has this key. */
    wf_key_cells variable;
    const char *variable_key;

    /* The anemometers come first. A row is a record if any channel has a value. Across, there is one channel,
     * and it reads each of the run's cells. */
    size_t channel_count, speed_count;
    wf_channel channels[WF_MAX_SENSORS];
    size_t lead_cell;          /* of the likely speed, or else of the first channel */
    const char *missing_words; /* from --missing, separated by ';' */
} wf_plan;

#endif
