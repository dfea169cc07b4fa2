/* The two forms of a power curve. */
#ifndef WF_READ_TURBINE_CURVE_H
#define WF_READ_TURBINE_CURVE_H

#include "read/bytes/store.h"

/* Which of a file's curves to read, counted from 0, and how many it turned out to hold. */
typedef struct wf_curve_choice {
    size_t wanted, count;
} wf_curve_choice;

/* These add the points in the file's order, and whatever else it states. */
wf_status wf_read_curve_table(wf_span text, wf_curve_choice *choice, wf_turbine *turbine, wf_error *error);
wf_status wf_read_wtg(wf_span text, wf_curve_choice *choice, wf_turbine *turbine, wf_error *error);

wf_status wf_add_curve_point(wf_turbine *turbine, double speed_ms, double power_kw, wf_error *error);

/* The first power with its unit in the text, as in "V90 (2 MW)"; NAN if there is none. */
double wf_find_power_kw(const char *utf8);

/* The kilowatts in the unit of power that the text names; NAN if it names none. */
double wf_find_power_unit_kw(const char *utf8);

static inline bool wf_is_air_density(double kg_m3)
{
    return kg_m3 >= 0.5 && kg_m3 <= 1.6;
}

#endif
