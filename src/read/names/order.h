/* The roles, units and heights that a person can give a column. */
#ifndef WF_READ_NAMES_ORDER_H
#define WF_READ_NAMES_ORDER_H

#include "read/names/meaning.h"

/* One item of --column: COL=ROLE[:UNIT][@HEIGHT_M]. */
typedef struct wf_column_order {
    char column[WF_NAME_SIZE];
    wf_role role;
    wf_measure unit;
    double height_m;
} wf_column_order;

wf_status wf_parse_order(wf_cell item, wf_column_order *out, wf_error *error);

/* The roles that --column takes, "ignore" first, and the units that it takes for one. NULL ends each list. */
const char *const *wf_role_names(void);
const char *const *wf_role_units(const char *role);

/* Checks the syntax of wf_reading.columns, so that a slip is a usage error before any file is opened. */
wf_status wf_check_columns(const char *columns, wf_error *error);

#endif
