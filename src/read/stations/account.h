/* The account that a series gives of how its document was read. */
#ifndef WF_READ_STATIONS_ACCOUNT_H
#define WF_READ_STATIONS_ACCOUNT_H

#include "read/plan/study.h"
#include "read/stations/part.h"

/* Fills in the part's source, sensors and notes. */
wf_status wf_describe_part(const wf_study *study, const wf_document *document, wf_part *part,
                           wf_error *error);

/* Sets the refusal of a part that has no valid speed, or notes why its figures may be in doubt. */
wf_status wf_judge_part(const wf_study *study, wf_part *part, wf_error *error);

#endif
