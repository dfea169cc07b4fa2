/* Finds what a file does not state of a sensor: how many values it has, their time step and their resolution.
 */
#ifndef WF_CORE_SERIES_SURVEY_H
#define WF_CORE_SERIES_SURVEY_H

#include "core/series/sensor.h"

/* `time_s` may be NULL. */
void wf_survey_sensor(wf_sensor *sensor, const int64_t *time_s, size_t count);

#endif
