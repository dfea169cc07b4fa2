/* Runs the stages that decide how to read one document. Each takes what those before it settled, and fills a
 * struct of its own. An assumption leaves a note, and what cannot be decided safely fails with
 * WF_ERR_AMBIGUOUS. */
#ifndef WF_READ_PLAN_STUDY_H
#define WF_READ_PLAN_STUDY_H

#include "read/plan/plan.h"
#include "read/sensors/sensor_list.h"

/* It points into itself, so it must not move. */
typedef struct wf_study {
    wf_file_table table;
    wf_timing timing;
    wf_sources sources;
    wf_station_plan station;
    wf_grounds grounds;
    wf_sensor_list sensors;
    wf_key_cells carried;
    wf_notes notes; /* those that hold whichever anemometer is used */

    /* An option that names no column is no fault in a file that only adds directions to another. */
    wf_status options_status;
    wf_error options_error;
} wf_study;

/* Makes every decision but the date order. It succeeds also with no speed, which wf_explain_no_speed then
 * explains. The study must be all zero; close it also after a failure. */
wf_status wf_study_open(wf_study *study, wf_span text, const wf_reading *reading, wf_progress *progress,
                        wf_error *error);
void wf_study_close(wf_study *study);

/* The plan that fills all arrays from one row, and the one that fills a channel's from the rows of a
 * variable. */
void wf_plan_wide(const wf_study *study, wf_plan *plan);
void wf_plan_variable(const wf_study *study, const wf_column *variable, const wf_channel *channel,
                      wf_plan *plan);

wf_status wf_explain_no_speed(const wf_study *study, wf_error *error);

/* The last steps of wf_study_open. */
wf_status wf_drop_footer(wf_study *study, wf_error *error);
wf_status wf_check_doubts(const wf_study *study, wf_error *error);

#endif
