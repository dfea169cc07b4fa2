/* How a column's cells become a sensor's values: the unit and the valid range. Each assumption leaves a note.
 */
#ifndef WF_READ_SENSORS_CHANNEL_H
#define WF_READ_SENSORS_CHANNEL_H

#include "core/series/sensor.h"
#include "read/sources/station_columns.h"

/* Most speeds are kept as a count of ten-thousandths of the file's unit, which loses nothing. */
enum { WF_SPEED_PLACES = 4, WF_SPEED_SCALE = 10000 };

/* One quantity's way from a cell to a sensor. */
typedef struct wf_channel {
    size_t cell;
    unsigned part;
    size_t sensor;
    bool is_speed; /* of an anemometer, so that it is kept exactly */
    wf_quantity quantity;
    wf_measure unit;
    float low, high;    /* the valid values are in [low, high) */
    bool quick;         /* a plain number in that range needs no more thought */
    uint32_t top_count; /* the highest valid speed, in ten-thousandths */
    double code;        /* could be a speed, but marks a missing one; 0 if there is none */
    double factors[8];  /* from digits to value, by the number of decimal places */
    unsigned alphabets; /* of its compass points */
    bool zero_is_calm, signed_angles;
    bool wraps; /* a direction past 360 has gone round */

    bool by_row; /* it has rules or components, so that its cell alone does not tell */
    const wf_rules *rules;
    bool unit_fixed; /* by a person, so that no rule changes it */
    /* If set, the cell is the eastward component. An anemometer then gives its direction to sensor `vane`,
     * and any other channel is that direction. */
    const struct wf_channel *northward;
    size_t vane;
} wf_channel;

/* What the earlier stages settled. */
typedef struct wf_grounds {
    const wf_file_table *table;
    const wf_sources *sources;
    const wf_station_plan *station;
    const wf_column *unnamed_speed; /* taken as the speed with no word for it; else NULL */
} wf_grounds;

typedef struct wf_anemometers {
    size_t count;
    const wf_column *items[WF_MAX_HEIGHTS];
} wf_anemometers;

wf_channel wf_make_channel(const wf_grounds *grounds, const wf_column *column, wf_measure unit);

/* For an anemometer. `assumed` tells whether the file leaves its unit unsaid. */
wf_channel wf_make_speed_channel(const wf_grounds *grounds, const wf_anemometers *mast,
                                 const wf_column *speed, bool *assumed, wf_notes *notes);
/* For a deviation or a component, which is in the speed's unit unless it has its own. */
wf_channel wf_make_channel_like(const wf_grounds *grounds, const wf_column *column, const wf_channel *speed);

/* These two are false where the values do not suit the role. */
bool wf_make_direction_channel(const wf_grounds *grounds, const wf_column *column, wf_channel *channel,
                               wf_notes *notes);
/* For an intensity or a sensor of the air. `speed` may be NULL. */
bool wf_make_air_channel(const wf_grounds *grounds, const wf_column *column, const wf_channel *speed,
                         wf_channel *channel, wf_notes *notes);

/* Turbines and lidars also log the temperatures of their parts. */
bool wf_is_of_outside_air(const wf_column *column);

static inline double wf_sample_mean(const wf_column *column)
{
    return column->profile.sum / (double)column->profile.measured;
}

static inline wf_measure wf_unit_called(const char *name, wf_quantity quantity)
{
    return wf_parse_unit(wf_cell_of(name), quantity);
}

#endif
