/* What the HTML report opens with: the key figures, how far to trust them, two charts and the warnings. */
#ifndef WF_VIEW_OVERVIEW_OPENING_H
#define WF_VIEW_OVERVIEW_OPENING_H

#include "view/view.h"

/* Its page has one block for each of these, in this order. Any may be empty, and a chart may be a text that
 * says why there is none. */
typedef enum wf_opening_part {
    WF_OPENING_FIGURES,  /* a table, with a row for each */
    WF_OPENING_TRUST,    /* text */
    WF_OPENING_WARNINGS, /* text, with each one's brief as its lead */
    WF_OPENING_ROSE,
    WF_OPENING_HISTOGRAM, /* and any blocks that follow */
    WF_OPENING_PARTS
} wf_opening_part;

/* The fields of the table of figures. All hold text. */
typedef enum wf_key_field { WF_KEY_NAME, WF_KEY_VALUE, WF_KEY_UNIT, WF_KEY_NOTE } wf_key_field;

/* It is in no tab and no section. */
extern const wf_view wf_view_opening;

#endif
