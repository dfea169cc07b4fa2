/* How to turn a row into records. Everything is decided once for a document, so that a row costs little. */
#ifndef WF_READ_PLAN_PLAN_H
#define WF_READ_PLAN_PLAN_H

#include "read/table/across.h"
#include "read/table/table.h"

#define WF_NO_CELL SIZE_MAX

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
    bool o_is_east, zero_is_calm, signed_angles;
} wf_channel;

typedef enum wf_time_kind {
    WF_TIME_STAMP,
    WF_TIME_SERIAL,   /* a spreadsheet's days */
    WF_TIME_EPOCH_S,  /* since 1970 */
    WF_TIME_EPOCH_MS, /* likewise */
    WF_TIME_YEAR,
    WF_TIME_MONTH,
    WF_TIME_DAY,
    WF_TIME_DAY_OF_YEAR,
    WF_TIME_CLOCK, /* 13:30, or hours as a number */
    WF_TIME_HHMM,
    WF_TIME_HHMMSS,
    WF_TIME_DAY_MINUTE, /* since midnight */
    WF_TIME_DAY_FRACTION,
    WF_TIME_MINUTE,
    WF_TIME_SECOND,
    WF_TIME_MERIDIEM, /* AM or PM */
    WF_TIME_KINDS
} wf_time_kind;

typedef struct wf_time_field {
    size_t cell;
    wf_time_kind kind;
} wf_time_field;

typedef struct wf_time_plan {
    size_t count; /* 0 if the records have no time */
    wf_time_field fields[WF_TIME_KINDS];
    wf_date_order order;
    bool short_dates; /* as YYMMDD */
    int shift_s;      /* back by an hour where hours are named by their end */
} wf_time_plan;

enum { WF_MAX_KEY_CELLS = 4, WF_KEY_SIZE = 256, WF_KEY_JOINT = '\x1F' };

/* Cells whose text, taken together, tells rows apart. */
typedef struct wf_key_cells {
    size_t count;
    size_t cells[WF_MAX_KEY_CELLS];
} wf_key_cells;

typedef struct wf_station_plan {
    wf_key_cells key; /* none if the document is one station */
    size_t code_cell, name_cell, latitude_cell, longitude_cell, elevation_cell;
    double elevation_unit_m;
} wf_station_plan;

/* The sensor that takes the direction of u and v; their speed is sensor 0. */
enum { WF_VANE_OF_COMPONENTS = 1 };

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
    size_t lead_cell; /* of the likely speed, or else of the first channel */
    bool components;  /* the first channel is u and `northward` is v */
    wf_channel northward;

    const char *missing_words; /* from --missing, separated by ';' */
    size_t code_count;
    double missing_codes[2 * WF_MAX_CODES];
} wf_plan;

/* The trimmed cells, joined. Returns the key's length. */
size_t wf_make_key(const wf_splitter *splitter, const wf_key_cells *cells, char key[WF_KEY_SIZE]);

#endif
