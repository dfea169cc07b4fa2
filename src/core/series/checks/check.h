/* The checks that tell a bad sensor from the wind. Each is a descriptor here, a flag, and a line in check.c.
 */
#ifndef WF_CORE_SERIES_CHECKS_CHECK_H
#define WF_CORE_SERIES_CHECKS_CHECK_H

#include "core/series/series.h"

typedef struct wf_check {
    wf_flag flag;
    const char *id;   /* the cause, in data and for --explain */
    const char *name; /* a word or two, for legends */
    char mark;        /* for a strip of time without colour */
    const char *title, *meaning, *rule;
    unsigned roles; /* a bit for each role that it looks at */
    /* Flags the values of one sensor. Or, where that is NULL, `compare` looks at the whole mast. */
    wf_status (*inspect)(const wf_series *series, wf_sensor *sensor, wf_error *error);
    wf_status (*compare)(wf_series *series, wf_error *error);
} wf_check;

#define WF_ROLE_BIT(role) (1U << WF_SENSOR_##role)

/* In the order in which they run; NULL past the last. */
const wf_check *wf_check_at(size_t index);
/* NULL for a flag that no check sets. */
const wf_check *wf_check_of(wf_flag flag);
/* The check's id, or "excluded" or "imputed". */
const char *wf_flag_name(wf_flag flag);

/* Runs every check on a surveyed series. Records without times cannot be checked. */
wf_status wf_check_sensors(wf_series *series, wf_error *error);
/* Sets the sensor's counts of suspect and excluded values. */
void wf_count_flags(const wf_series *series, wf_sensor *sensor);

/* For the checks: flags the values from `first` to `last` that have no flag yet. */
wf_status wf_raise_flag(const wf_series *series, wf_sensor *sensor, size_t first, size_t last, wf_flag flag,
                        wf_error *error);

/* Values of one sensor that follow one another and have the same flag. */
typedef struct wf_flagged {
    size_t first, last, count;
    wf_flag flag;
} wf_flagged;

/* The next span of suspect or excluded values from record *at on, which it moves past it. False at the end.
 */
bool wf_next_flagged(const wf_series *series, const wf_sensor *sensor, size_t *at, wf_flagged *span);

#endif
