/* Adds a mark to the lists of --exclude and --keep, so that it holds over every older one. */
#ifndef WF_ANALYSIS_OPTIONS_MARKING_H
#define WF_ANALYSIS_OPTIONS_MARKING_H

#include "analysis/cleaning.h"
#include "read/read.h"

/* `station` is one of the dataset's, or a series borrowed from it with another anemometer in use. Its marks
 * are written anew: trimmed, split and joined. Outside the new mark no value of any station changes its flag.
 * After a failure the lists are as they were. */
wf_status wf_add_mark(const wf_dataset *dataset, const wf_series *station, wf_flagging mark,
                      wf_cleaning_settings *lists, wf_error *error);

/* The items of the lists that are for this station. */
size_t wf_count_marks(const wf_cleaning_settings *lists, const wf_series *station);
size_t wf_count_calibrations(const wf_cleaning_settings *lists, const wf_series *station);

#endif
