/* The account that a series gives of how its document was read. */
#ifndef WF_READ_STATIONS_ACCOUNT_H
#define WF_READ_STATIONS_ACCOUNT_H

#include "read/plan/study.h"
#include "read/stations/part.h"

/* Fills in the part's source, height, anemometers and notes. `valid` counts each anemometer's values. */
void wf_describe_part(const wf_study *study, const wf_document *document, const size_t *valid, wf_part *part);

/* Sets the refusal of a part that has no valid speed, or notes why its figures may be in doubt. */
void wf_judge_part(const wf_study *study, wf_part *part);

void wf_notes_merge(wf_notes *to, const wf_notes *from);

#endif
