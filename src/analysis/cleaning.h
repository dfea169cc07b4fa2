/* Applies a person's choice of speed, calibrations and marks to a station, and leaves what was read as it is.
 */
#ifndef WF_ANALYSIS_CLEANING_H
#define WF_ANALYSIS_CLEANING_H

#include "analysis/options/marks.h"

typedef struct wf_cleaned {
    wf_series *chosen;  /* the height and roughness chosen in a generalised climate; else NULL */
    wf_series *marked;  /* with the chosen speed, the calibrations and the marks; NULL if there are none */
    wf_series *blanked; /* the same without the flagged directions and air values; NULL if there are none */
    wf_notes notes;     /* on marks that had no effect */
} wf_cleaned;

/* `cleaned` must be all zero. Free it also after a failure. */
wf_status wf_clean(const wf_series *as_read, const wf_settings *settings, wf_cleaned *cleaned,
                   wf_error *error);
void wf_cleaned_free(wf_cleaned *cleaned);
/* Whether these settings would clean a station otherwise. */
bool wf_cleaning_differs(const wf_series *as_read, const wf_settings *one, const wf_settings *other);

/* The sensor that a person means: by its label, its column's number, its label without the unit or in another
 * case, or, for the sensor in use, by its role. WF_NO_SENSOR if there is none. */
size_t wf_named_sensor(const wf_series *series, const char *name);

/* Whether --speed with this value needs no new reading: it is the label of an anemometer with records. */
bool wf_can_choose_speed(const wf_series *station, const char *column);
/* The anemometer that is in use with this value of --speed. */
size_t wf_speed_index(const wf_series *station, const char *column);

/* A mark that has found its sensor, which is WF_NO_SENSOR for all. */
typedef struct wf_flagging {
    size_t sensor;
    wf_time_span span;
    wf_flag flag;
} wf_flagging;

typedef struct wf_flaggings {
    size_t count, capacity;
    wf_flagging *items; /* from malloc */
} wf_flaggings;

/* The station's marks, in an order in which each overrules those before it. `marks` must be all zero; free
 * its items also after a failure. */
wf_status wf_flaggings_of(const wf_series *series, const wf_cleaning_settings *lists, wf_flaggings *marks,
                          wf_error *error);

#endif
