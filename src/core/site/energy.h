/* What a turbine makes of the wind. */
#ifndef WF_CORE_SITE_ENERGY_H
#define WF_CORE_SITE_ENERGY_H

#include "core/fit/distribution.h"
#include "core/fit/sample.h"
#include "core/site/turbine.h"

/* Zero where the speed is past the curve's last; else the curve at the speed that gives the same power in
 * the curve's own air, v (rho / rho_curve)^(1/3). */
/* The power at each of so many ascending speeds, times the factor. */
void wf_turbine_powers(const wf_turbine *turbine, const double *speed_ms, size_t size, double factor,
                       double rho_kg_m3, double *power_kw);

double wf_turbine_power(const wf_turbine *turbine, double speed_ms, double rho_kg_m3);

typedef struct wf_yield {
    double mean_power_kw;
    double gross_kwh; /* a year */
    double producing_share;
} wf_yield;

/* Every speed is multiplied by `factor` first. */
wf_yield wf_yield_of_speeds(const wf_turbine *turbine, const wf_speeds *speeds, double factor,
                            double rho_kg_m3);
wf_yield wf_yield_of_model(const wf_turbine *turbine, const wf_model *model, double rho_kg_m3);

/* Standby use is no production, so losses do not shrink it. */
static inline double wf_net_kwh(double gross_kwh, double losses_pct)
{
    return gross_kwh > 0 ? gross_kwh * (1 - losses_pct / 100) : gross_kwh;
}

/* A year's yield with its losses, and as a share of what the turbine would make at its rating all year. */
typedef struct wf_production {
    double mean_power_kw, producing_share;
    double gross_kwh, net_kwh;
    double gross_capacity_factor, net_capacity_factor;
} wf_production;

wf_production wf_production_of(const wf_turbine *turbine, wf_yield yield, double losses_pct);

typedef struct wf_generic_turbine {
    const char *id;
    double rotor_m, rated_kw, cut_in_ms;
} wf_generic_turbine;

enum { WF_GENERIC_TURBINES = 6 };
#define WF_DEFAULT_TURBINE "generic-10kw"

extern const wf_generic_turbine wf_generic_turbines[WF_GENERIC_TURBINES];

/* Builds the turbine that an id of the list, or "generic:ROTOR_M,RATED_KW,CUT_IN_MS", names. False if the
 * text is neither. */
bool wf_turbine_generic(const char *text, wf_turbine *turbine);

#endif
