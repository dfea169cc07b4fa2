/* One instrument of a station: its values on the station's clock, their flags, and how they were read. */
#ifndef WF_CORE_SERIES_SENSOR_H
#define WF_CORE_SERIES_SENSOR_H

#include "core/base/notes.h"
#include "core/series/columns/reals.h"

#define WF_MAX_SPEED_MS 75.0

enum { WF_MAX_HEIGHTS = 32, WF_MAX_SENSORS = 128, WF_NO_SENSOR = WF_MAX_SENSORS };

typedef enum wf_sensor_role {
    WF_SENSOR_SPEED,       /* m/s */
    WF_SENSOR_DIRECTION,   /* degrees, in [0, 360) */
    WF_SENSOR_DEVIATION,   /* m/s, of an anemometer's speed within a record */
    WF_SENSOR_TEMPERATURE, /* Celsius */
    WF_SENSOR_PRESSURE,    /* Pa at the station, never reduced to sea level */
    WF_SENSOR_HUMIDITY,    /* relative, in per cent */
    WF_SENSOR_DENSITY,     /* kg/m³, of the air */
    WF_SENSOR_INTENSITY,   /* of turbulence: an anemometer's deviation as a fraction of its speed */
    WF_SENSOR_ROLES
} wf_sensor_role;

/* What is known against a value. From WF_FLAG_STUCK on, it is the finding of a check. */
typedef enum wf_flag {
    WF_FLAG_NONE,
    WF_FLAG_IMPUTED,
    WF_FLAG_EXCLUDED, /* by the user: it counts nowhere */
    WF_FLAG_STUCK,
    WF_FLAG_STOPPED,
    WF_FLAG_DEAD,
    WF_FLAG_SPIKE,
    WF_FLAG_SCALE,
    WF_FLAG_STILL_VANE,
    WF_FLAG_ICED,
    WF_FLAG_IMPOSSIBLE,
    WF_FLAG_DOUBTED, /* by the file itself */
    WF_FLAGS
} wf_flag;

/* The rows that gave an anemometer no record. */
typedef struct wf_losses {
    wf_tally missing, rejected, duplicates;
} wf_losses;

typedef struct wf_sensor {
    char column[WF_NAME_SIZE];
    char reasons[2 * WF_NAME_SIZE]; /* why the reader gave the column this role; may be empty */
    size_t number;                  /* of its column, from 1; 0 if it has none */
    char unit[16];                  /* in the file, as "km/h" or "0.1 m/s" */
    wf_sensor_role role;
    bool unit_assumed;
    bool by_request; /* the file does not make its role sure, but --speed or --column did */
    double height_m; /* NAN if unknown */

    /* By record, from malloc; they may be NULL if the sensor has no value at all. An anemometer's speeds are
     * levels, which a sample counts without sorting; any other sensor has `values`, with NAN where there is
     * none. */
    wf_reals values;
    uint32_t *level;  /* the speed is level_ms[level[i]] */
    double *level_ms; /* ascending, and then a NAN for the records without a speed */
    size_t level_count;
    double *speed_ms; /* by record; only where the levels are too many for the cache, and else NULL */
    uint8_t *flags;   /* of wf_flag; NULL while no value is flagged */

    /* Set by wf_survey_sensor. */
    size_t valid, first, last; /* the count of records with a value, and the first and last of them */
    int64_t step_s;            /* their usual time step; 0 without time */
    double regular_share;      /* of the steps, those that are whole multiples of step_s */
    double resolution;         /* the instrument's step; 0 if none is seen */

    /* Set by wf_count_flags. */
    wf_tally suspects;
    size_t excluded;

    /* Of an anemometer alone. */
    size_t partners[WF_SENSOR_ROLES]; /* the sensor of each role that goes with it, or WF_NO_SENSOR */
    wf_losses losses;
    wf_notes *notes; /* on it and its partners; from malloc, and NULL for none */
} wf_sensor;

/* With no values, no height and no partners. */
wf_sensor wf_sensor_new(wf_sensor_role role, const char *column);
/* The description alone: nothing in it needs freeing. */
wf_sensor wf_sensor_like(const wf_sensor *model);
void wf_sensor_free(wf_sensor *sensor);
const char *wf_sensor_role_name(wf_sensor_role role);
/* Of its values, as "m/s". */
const char *wf_sensor_unit(wf_sensor_role role);

/* Builds the levels from `count` speeds, of which NAN is a missing one. */
wf_status wf_sensor_set_speeds(wf_sensor *sensor, const double *speed_ms, size_t count, wf_error *error);
/* Makes `speed_ms`, unless it is there or not worth its room. Without memory, the levels serve alone. */
void wf_sensor_spell_out(wf_sensor *sensor, size_t count);
/* The number of ascending speeds that lie under the limit. */
size_t wf_speeds_under(const double *speed_ms, size_t size, double limit_ms);
wf_status wf_sensor_add_notes(wf_sensor *sensor, const wf_notes *notes, wf_error *error);
/* Makes room for the flags of `count` records, unless there is. */
wf_status wf_sensor_need_flags(wf_sensor *sensor, size_t count, wf_error *error);

/* Whether a sensor of this role tells of one anemometer, and so can serve no other. */
static inline bool wf_is_of_one_anemometer(wf_sensor_role role)
{
    return role == WF_SENSOR_DEVIATION || role == WF_SENSOR_INTENSITY;
}

/* Both are NAN where there is none. */
static inline double wf_speed_of(const wf_sensor *anemometer, size_t record)
{
    return anemometer->speed_ms ? anemometer->speed_ms[record]
                                : anemometer->level_ms[anemometer->level[record]];
}

static inline double wf_value_at(const wf_sensor *sensor, size_t record)
{
    return sensor->level                   ? wf_speed_of(sensor, record)
           : wf_has_reals(&sensor->values) ? wf_real_at(&sensor->values, record)
                                           : NAN;
}

static inline wf_flag wf_flag_at(const wf_sensor *sensor, size_t record)
{
    return sensor->flags ? (wf_flag)sensor->flags[record] : WF_FLAG_NONE;
}

static inline bool wf_is_suspect(wf_flag flag)
{
    return flag >= WF_FLAG_STUCK;
}

/* NAN also where the value is suspect or excluded. */
static inline double wf_sound_value(const wf_sensor *sensor, size_t record)
{
    return wf_flag_at(sensor, record) >= WF_FLAG_EXCLUDED ? NAN : wf_value_at(sensor, record);
}

#endif
