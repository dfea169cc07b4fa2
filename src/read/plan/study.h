/* The decisions about one document: its time, its stations, which columns to read and in which units. Each
 * assumption leaves a note, and what cannot be decided safely fails with WF_ERR_AMBIGUOUS. */
#ifndef WF_READ_PLAN_STUDY_H
#define WF_READ_PLAN_STUDY_H

#include "read/plan/plan.h"

/* One anemometer and the columns that go with it, by role; NULL where there is none. */
typedef struct wf_choice {
    const wf_column *anemometers[WF_MAX_HEIGHTS];
    const wf_column *columns[WF_SENSOR_ROLES];
    wf_channel channels[WF_SENSOR_ROLES];
    const wf_column *northward; /* if set, the speed's column is the eastward component */
    wf_channel northward_channel;
    size_t mast_count, chosen; /* the speed is also anemometer `chosen` */
    double height_m;
    bool unit_assumed;
    wf_notes notes;
} wf_choice;

/* Everything that is read. Anemometer i of the choice is sensor i. */
typedef struct wf_sensor_list {
    size_t count;
    struct {
        const wf_column *column; /* NULL for the direction that comes of u and v */
        wf_channel channel;
        wf_sensor sensor; /* its description */
    } items[WF_MAX_SENSORS];
    wf_notes notes[WF_MAX_HEIGHTS]; /* by anemometer */
} wf_sensor_list;

/* It points into itself, so it must not move. */
typedef struct wf_study {
    const wf_reading *reading;
    wf_progress *progress;
    wf_file_table table;
    wf_plan frame; /* a plan without channels */
    wf_notes notes;

    /* What can be read: the table's columns, or else the variables of a long form or a matrix. */
    wf_columns *sources;
    wf_columns variables;
    char (*variable_keys)[WF_KEY_SIZE];
    wf_across *runs;          /* for each variable, where each has columns of its own; else NULL */
    const wf_column *doubted; /* named like a station's column, but not taken as one */
    const wf_column *lone;    /* a source taken as the speed only because there is nothing else */

    wf_choice choice;
    wf_sensor_list sensors;

    /* An option that names no column is no fault in a file that only adds directions to another. */
    wf_status options_status;
    wf_error options_error;
} wf_study;

/* Makes every decision but the date order. It succeeds also with no speed, which wf_explain_no_speed then
 * explains. Set `reading` and `progress` first, the rest to zero; close it also after a failure. */
wf_status wf_study_open(wf_study *study, wf_span text, wf_error *error);
void wf_study_close(wf_study *study);

/* The plan that fills all arrays from one row, and the one that fills a channel's from the rows of a
 * variable.
 */
void wf_plan_wide(const wf_study *study, wf_plan *plan);
void wf_plan_variable(const wf_study *study, const wf_column *variable, const wf_channel *channel,
                      wf_plan *plan);

/* Chooses the columns around anemometer `chosen`, and their units. */
void wf_choose(wf_study *study, size_t chosen);

/* The highest anemometer that has nine tenths of the fullest one's valid values. */
size_t wf_best_anemometer(const double *heights_m, const size_t *valid, size_t count);

/* The same, among the study's anemometers, but deferring to --speed and --column. */
size_t wf_default_anemometer(const wf_study *study, const size_t *valid);

wf_status wf_explain_no_speed(const wf_study *study, wf_error *error);

/* The stages of wf_study_open, in order. Options that name no column of the table may name a variable. */
wf_status wf_apply_options(wf_study *study, wf_columns *columns, bool must_match, wf_error *error);
wf_status wf_plan_time(wf_study *study, wf_error *error);
wf_status wf_find_sources(wf_study *study, wf_error *error);
wf_status wf_find_hourly_columns(wf_study *study, wf_error *error);
void wf_plan_stations(wf_study *study);
void wf_settle_roles(wf_study *study);
void wf_make_channels(wf_study *study);
/* For a vane, an intensity or a sensor of the air. False for any other column, and where the values do not
 * suit the role.
 */
bool wf_make_partner_channel(const wf_study *study, const wf_column *column, wf_channel *channel,
                             wf_notes *notes);
/* Leaves the choice at anemometer `chosen`. */
void wf_list_sensors(wf_study *study, size_t chosen);
wf_status wf_drop_footer(wf_study *study, wf_error *error);
wf_status wf_check_doubts(const wf_study *study, wf_error *error);

/* May double the number of sources, which `runs` and `variable_keys` must have room for. */
wf_status wf_split_winds(wf_study *study, wf_columns *sources, wf_error *error);

/* Takes a source's profile anew, from its own rows, cells and part. */
wf_status wf_profile_source(const wf_study *study, wf_column *source, wf_error *error);

bool wf_has_numbers(const wf_column *column);

/* A column that the sample shows empty may still have values elsewhere. */
bool wf_may_have_numbers(const wf_column *column);
bool wf_same_height(const wf_column *a, const wf_column *b);

/* The v column that goes with a u column; NULL if there is none. */
const wf_column *wf_partner_of(const wf_columns *sources, const wf_column *u);

/* Whether the column could be what tells apart rows that have the same time. */
bool wf_may_divide(const wf_study *study, const wf_column *column);
bool wf_is_height_column(const wf_column *column);

/* May read the whole document, if its sample leaves the order open. */
wf_status wf_settle_date_order(wf_study *study, wf_error *error);
void wf_note_short_years(wf_study *study);

static inline bool wf_is_long_form(const wf_study *study)
{
    return study->sources != &study->table.columns;
}

/* Components in rows of their own find each other by time. */
static inline bool wf_can_pair(const wf_study *study)
{
    return !wf_is_long_form(study) || study->frame.time.count > 0;
}

static inline const char *wf_key_of(const wf_study *study, const wf_column *source)
{
    return study->variable_keys ? study->variable_keys[source - study->variables.items] : NULL;
}

static inline const wf_across *wf_run_of(const wf_study *study, const wf_column *source)
{
    return study->runs ? &study->runs[source - study->variables.items] : &study->frame.across;
}

#endif
