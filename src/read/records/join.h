/* Joins the values of one set of records to another by time. Both must be in order, with indexed speeds. */
#ifndef WF_READ_RECORDS_JOIN_H
#define WF_READ_RECORDS_JOIN_H

#include "read/records/records.h"

/* Whether any time of `other` is one at which the anemometer has a speed. */
bool wf_times_meet(const wf_records *records, size_t anemometer, const wf_records *other);

/* Adds an empty record for each time that only `other` has. `series` describes the records' sensors. */
wf_status wf_widen_clock(wf_records *records, wf_series *series, const wf_records *other,
                         uint32_t lines_before, wf_error *error);

/* Copies a sensor's values to the records with the same time that have none. */
wf_status wf_join_sensor(wf_records *to, size_t sensor, const wf_records *from, size_t from_sensor,
                         wf_error *error);

#endif
