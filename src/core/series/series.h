/* One station's valid records as compact columns, and the account of how they were read. */
#ifndef WF_CORE_SERIES_SERIES_H
#define WF_CORE_SERIES_SERIES_H

#include "core/base/base.h"

#define WF_MAX_SPEED_MS 75.0

enum { WF_MAX_EXAMPLES = 3, WF_MAX_NOTES = 16, WF_MAX_HEIGHTS = 32 };

typedef enum wf_flag { WF_FLAG_STUCK = 1, WF_FLAG_SPIKE = 2, WF_FLAG_IMPUTED = 4 } wf_flag;

/* Lines are numbered on through a station's files; wf_series_locate gives the file and its own line. */
typedef struct wf_file_span {
    char *path;
    uint32_t lines_before;
} wf_file_span;

typedef struct wf_example {
    uint32_t line;
    char text[64]; /* the offending cell and why, as "'abc' is no number" */
} wf_example;

typedef struct wf_tally {
    size_t count;
    size_t example_count;
    wf_example examples[WF_MAX_EXAMPLES];
} wf_tally;

/* Something assumed, or a reason to doubt the figures. */
typedef struct wf_note {
    char brief[40]; /* for the status line, as "unit assumed m/s" */
    char text[320]; /* a sentence that names the option that changes it */
} wf_note;

typedef struct wf_notes {
    size_t count;
    wf_note items[WF_MAX_NOTES];
} wf_notes;

/* How the file was understood. A string is empty where it does not apply. */
typedef struct wf_source {
    char format[64];    /* the dialect, as "NASA POWER" or "table" */
    char encoding[32];  /* as "UTF-8" */
    char separator[16]; /* as "comma" */
    char date_order[8]; /* "dmy", "mdy" or "ymd" */
    char unit[16];      /* the speed's unit in the file, as "km/h" or "0.1 m/s" */
    char time_column[WF_NAME_SIZE], speed_column[WF_NAME_SIZE], direction_column[WF_NAME_SIZE];
    char deviation_column[WF_NAME_SIZE], temperature_column[WF_NAME_SIZE], pressure_column[WF_NAME_SIZE];
    size_t header_line; /* 0 without a header */
    bool decimal_comma;
    bool unit_assumed;
    bool synthetic;    /* the preamble says that the data is synthetic */
    bool typical_year; /* months are drawn from different years (TMY3, EPW) */
    bool climate;      /* a frequency table, spread over pseudo-records in no order */
} wf_source;

/* One of a mast's mean-speed columns. */
typedef struct wf_anemometer {
    char column[WF_NAME_SIZE];
    double height_m; /* NAN if unknown */
    size_t valid;
    float *speed_ms; /* by record, NAN where missing; NULL for the chosen column, which is in `level` */
} wf_anemometer;

typedef struct wf_series {
    char name[WF_NAME_SIZE]; /* from the file's content, else its base name */
    char code[WF_NAME_SIZE];
    double latitude_deg, longitude_deg, elevation_m; /* NAN if unknown */
    double height_m;                                 /* of the chosen speed; NAN if unknown */

    /* Columns of `count` records, in time order with no time twice. All come from malloc. An optional
     * column is NULL where the file has none, and NAN where a record has none. */
    size_t count;
    int64_t *time_s;      /* optional */
    uint32_t *level;      /* the record's speed is level_ms[level[i]] */
    float *direction_deg; /* optional; in [0, 360) */
    float *deviation_ms;  /* optional; of the chosen speed */
    float *temperature_c; /* optional */
    float *pressure_pa;   /* optional; at the station, never reduced to sea level */
    uint32_t *line;       /* optional */
    uint8_t *flags;       /* optional; wf_flag bits, set by wf_series_survey */

    size_t level_count;
    double *level_ms; /* the distinct speeds, ascending */

    /* Every mean-speed column, the chosen one too, where the file has more than one; else none. */
    size_t anemometer_count;
    wf_anemometer anemometers[WF_MAX_HEIGHTS];

    /* Every data row of the station is in `count` or in one of these. */
    wf_tally missing, rejected, duplicates;
    wf_source source;
    wf_notes notes;
    size_t file_count;
    wf_file_span *files;

    /* Set by wf_series_survey. */
    int64_t step_s;            /* the usual time step; 0 without time */
    double regular_share;      /* of the steps, those that are whole multiples of step_s */
    double speed_step_ms;      /* the instrument's step; 0 if none is seen */
    double direction_step_deg; /* likewise */
    wf_tally suspects;
} wf_series;

typedef struct wf_place {
    const char *path;
    uint32_t line;
} wf_place;

/* An empty series with everything unknown, or NULL. */
wf_series *wf_series_new(void);
void wf_series_free(wf_series *series);

/* Builds `level` and `level_ms` from `count` speeds. */
wf_status wf_series_set_speeds(wf_series *series, const double *speed_ms, wf_error *error);

/* Finds the steps and the suspect records. The last stage of making a series. */
wf_status wf_series_survey(wf_series *series, wf_error *error);

wf_place wf_series_locate(const wf_series *series, uint32_t line);

/* Counts a row, and keeps it as an example if there is room. */
void wf_tally_add(wf_tally *tally, uint32_t line, const char *text);

/* A second note with the same `brief` is dropped. */
void wf_notes_add(wf_notes *notes, const char *brief, const char *format, ...) WF_PRINTF(3, 4);

static inline double wf_speed_at(const wf_series *series, size_t record)
{
    return series->level_ms[series->level[record]];
}

#endif
