/* Which columns are the anemometers, and which others go with each. */
#ifndef WF_READ_SENSORS_CHOICE_H
#define WF_READ_SENSORS_CHOICE_H

#include "read/sensors/channel.h"

/* The speeds that are surest, with any that a person named; or else the eastward ones of pairs of components.
 */
wf_anemometers wf_list_anemometers(const wf_sources *sources);

/* The highest anemometer that has nine tenths of the fullest one's valid values. */
size_t wf_best_anemometer(const double *heights_m, const size_t *valid, size_t count);
/* The same, but deferring to --speed and --column. */
size_t wf_default_anemometer(const wf_sources *sources, const wf_anemometers *mast, const size_t *valid);

typedef struct wf_match {
    const wf_column *column; /* NULL if there is none */
    const wf_column *equal;  /* another that would do as well; else NULL */
} wf_match;

/* The column of the role that goes best with the speed, which may be NULL. */
wf_match wf_match_partner(const wf_columns *columns, const wf_anemometers *mast, const wf_column *speed,
                          wf_role role);
/* For a deviation or an intensity, which can serve only one anemometer. */
const wf_column *wf_find_spread(const wf_columns *columns, const wf_anemometers *mast, const wf_column *speed,
                                wf_role role);
/* The eastward one of the pair of components nearest the speed; NULL if there is no pair. */
const wf_column *wf_nearest_components(const wf_columns *columns, const wf_column *speed);
/* The anemometer whose name the vane's is most like, if that is not this one; else NULL. */
const wf_column *wf_other_instrument(const wf_anemometers *mast, const wf_column *speed,
                                     const wf_column *vane);

/* Say what a choice leaves in doubt. `vane` is the column that gives the direction, if any does. */
void wf_note_speed_choice(const wf_grounds *grounds, const wf_anemometers *mast, const wf_column *speed,
                          wf_notes *notes);
void wf_note_vane_choice(const wf_anemometers *mast, const wf_column *speed, wf_match vane, wf_notes *notes);
void wf_note_no_vane(const wf_columns *columns, wf_notes *notes);

#endif
