/* The records of each arc of direction, by class of speed. */
#ifndef WF_CORE_SITE_SLOTS_H
#define WF_CORE_SITE_SLOTS_H

#include "core/series/derived/memo.h"
#include "core/site/rose.h"

enum { WF_MOST_SLOTS = 72 };

typedef struct wf_slot_sums {
    double count[WF_SPEED_CLASSES];
    double speeds, cubes;
} wf_slot_sums;

/* The level at which each class of speed starts; under the first are the calms. */
typedef struct wf_speed_classes {
    size_t first_level[WF_SPEED_CLASSES];
} wf_speed_classes;

wf_speed_classes wf_speed_classes_of(const wf_sensor *cup, double calm_ms, double width_ms, double factor);

/* Adds the records that have a direction and are not calm to so many equal arcs. `kind` is for the memo. */
void wf_tally_slots(const wf_subset *subset, const wf_speed_classes *by, wf_summed kind, size_t slot_count,
                    wf_slot_sums *slots);

#endif
