/* The roles and units that a person can give a column. */
#ifndef WF_READ_ROLES_ORDERS_H
#define WF_READ_ROLES_ORDERS_H

#include "core/base/base.h"

/* The roles that --column takes, "ignore" first, and the units that it takes for one. NULL ends each list. */
const char *const *wf_role_names(void);
const char *const *wf_role_units(const char *role);

/* Checks the syntax of wf_reading.columns, so that a slip is a usage error before any file is opened. */
wf_status wf_check_columns(const char *columns, wf_error *error);

#endif
