/* A station: a clock, the sensors on it, and the account of how they were read. One anemometer is in use. */
#ifndef WF_CORE_SERIES_SERIES_H
#define WF_CORE_SERIES_SERIES_H

#include "core/series/columns/lines.h"
#include "core/series/sensor.h"

/* Lines are numbered on through a station's files; wf_series_locate gives the file and its own line. */
typedef struct wf_file_span {
    char *path;
    uint32_t lines_before;
} wf_file_span;

/* How the file was understood. A string is empty where it does not apply. */
typedef struct wf_source {
    char format[64];    /* the dialect, as "NASA POWER" or "table" */
    char encoding[32];  /* as "UTF-8" */
    char separator[16]; /* as "comma" */
    char date_order[8]; /* "dmy", "mdy" or "ymd" */
    char time_column[WF_NAME_SIZE];
    size_t header_line; /* 0 without a header */
    bool decimal_comma;
    bool synthetic;    /* the preamble says that the data is synthetic */
    bool typical_year; /* months are drawn from different years (TMY3, EPW) */
    bool hour_ending;  /* the file names each hour by its end, and the times were moved to its start */
    bool climate;      /* a frequency table, spread over pseudo-records in no order */
} wf_source;

typedef struct wf_series wf_series;
typedef struct wf_atlas wf_atlas;

struct wf_series {
    char name[WF_NAME_SIZE]; /* from the file's content, else its base name */
    char code[WF_NAME_SIZE];
    double latitude_deg, longitude_deg, elevation_m; /* NAN if unknown */
    double usual_height_m; /* the publisher's, for an anemometer that states none; NAN if unknown */

    /* The clock: `count` records in time order, with no time twice. Any sensor may lack a value in a record,
     * the anemometer in use too; a wf_subset holds only records in which it has one. */
    size_t count;
    int64_t *time_s; /* NULL without times */
    wf_record_lines lines;

    size_t sensor_count;
    wf_sensor *sensors;

    /* Set by wf_series_use: the anemometer in use, and those of its partners that have values, else NULL. */
    const wf_sensor *speed, *vane, *deviation, *thermometer, *barometer;
    double height_m; /* NAN if unknown */
    int64_t step_s;
    bool speed_named; /* a person chose it */

    /* A generalised climate has these, and its records are for one height and roughness in it. */
    wf_atlas *atlas;    /* from malloc; else NULL */
    double atlas_alpha; /* the shear exponent there; else NAN */

    wf_source source;
    wf_notes notes; /* those that hold whichever anemometer is in use */
    size_t file_count;
    wf_file_span *files;

    const wf_series *lender; /* owns every array that this series has in common with it; may be NULL */
};

typedef struct wf_place {
    const char *path;
    uint32_t line;
} wf_place;

/* An empty series with everything unknown, or NULL. */
wf_series *wf_series_new(void);
/* The same with the name, place and source of another. */
wf_series *wf_series_like(const wf_series *from);
/* A series that shares the lender's arrays, so that its choice of speed and single arrays can be changed at
 * little cost. The lender must outlive it. NULL without memory. */
wf_series *wf_series_borrow(const wf_series *lender);
void wf_series_free(wf_series *series);

/* Takes the sensor over. That may move the others, so wf_series_use must follow. */
wf_status wf_series_add_sensor(wf_series *series, wf_sensor sensor, wf_error *error);
/* Puts this anemometer in use. */
void wf_series_use(wf_series *series, size_t anemometer);
/* Surveys every sensor, and puts the anemometer in use. */
void wf_series_survey(wf_series *series, size_t anemometer);

/* By its exact label; WF_NO_SENSOR if there is none. */
size_t wf_find_sensor(const wf_series *series, wf_sensor_role role, const char *column);
/* The sensor of this role that goes with the anemometer in use, even if it has no values; may be NULL. */
const wf_sensor *wf_partner(const wf_series *series, wf_sensor_role role);
/* The notes that hold with the anemometer in use. */
void wf_series_notes(const wf_series *series, wf_notes *notes);
wf_place wf_series_locate(const wf_series *series, uint32_t line);

/* The first record at or after the time; `count` if there is none. */
size_t wf_first_at(const wf_series *series, int64_t time_s);
/* Of the records from `first` up to `end`, those that have a speed. */
size_t wf_speeds_between(const wf_series *series, size_t first, size_t end);

static inline size_t wf_sensor_index(const wf_series *series, const wf_sensor *sensor)
{
    return (size_t)(sensor - series->sensors);
}

/* NAN where there is none. */
static inline double wf_speed_at(const wf_series *series, size_t record)
{
    return wf_speed_of(series->speed, record);
}

static inline bool wf_has_speed(const wf_series *series, size_t record)
{
    return series->speed->level[record] < series->speed->level_count;
}

/* The resolution of the vane in use; 0 if none is seen. */
static inline double wf_direction_step(const wf_series *series)
{
    return series->vane ? series->vane->resolution : 0;
}

/* Of the first and the last record with a speed. */
static inline int64_t wf_first_time(const wf_series *series)
{
    return series->time_s[series->speed->first];
}

static inline int64_t wf_last_time(const wf_series *series)
{
    return series->time_s[series->speed->last];
}

#endif
