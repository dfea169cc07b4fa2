/* The budget of uncertainty: what each cause may do to one year's energy, and the P90 that follows. */
#ifndef WF_CORE_ESTIMATE_BUDGET_H
#define WF_CORE_ESTIMATE_BUDGET_H

#include "core/site/atmosphere.h"

/* Those up to WF_CAUSE_CORRECTION are the wind's own variation. */
typedef enum wf_cause {
    WF_CAUSE_RECORD,
    WF_CAUSE_SEASONS,
    WF_CAUSE_YEARS,
    WF_CAUSE_CORRECTION,
    WF_CAUSE_INSTRUMENT,
    WF_CAUSE_SHEAR,
    WF_CAUSE_AIR,
    WF_CAUSE_CURVE,
    WF_CAUSE_LOSSES,
    WF_CAUSES
} wf_cause;

/* The normal distribution's 90 % point. */
#define WF_Z90 1.2815515655446004

/* Its name in --budget and in data, and its name for people. */
const char *wf_cause_id(wf_cause cause);
const char *wf_cause_name(wf_cause cause);

/* What is known of a site. A figure that is not known is NAN. */
typedef struct wf_knowledge {
    double sensitivity; /* per cent of energy for one per cent of speed */
    double days;
    double unmeasured; /* the share of the calendar year; with a correction, the reference's */
    size_t whole_years;
    double year_spread; /* the deviation of those years' energies, as a share */
    double reference_years, r2, overlap_days, overlap_unmeasured; /* NAN without a correction */
    double break_size; /* of the logarithm of the speed; 0 for none */
    wf_profile profile;
    double hub_m, pair_disagreement;
    bool hub_given;
    wf_air_source air;
    bool generic_turbine;
    double losses_pct;
    const double *given_pct; /* by cause */
} wf_knowledge;

typedef enum wf_basis { WF_BASIS_MEASURED, WF_BASIS_ASSUMED, WF_BASIS_GIVEN } wf_basis;

typedef struct wf_budget_item {
    double energy_pct; /* one standard deviation */
    wf_basis basis;
} wf_budget_item;

typedef struct wf_budget {
    wf_budget_item of[WF_CAUSES];
    /* Roots of sums of squares. */
    double total_pct;
    double wind_pct;      /* of the wind's own variation */
    double long_run_pct;  /* for a decade's mean, in which WF_CAUSE_YEARS partly evens out */
    double mean_wind_pct; /* of those of them that bear on the speed at the hub */
} wf_budget;

/* `working` may be NULL; it takes the steps of the cause `shown` alone. */
wf_budget wf_budget_of(const wf_knowledge *known, wf_cause shown, wf_working *working);

/* The largest cause but `except`, which may be WF_CAUSES. */
wf_cause wf_largest_cause(const wf_budget *budget, wf_cause except);

/* The energy that lies `z` deviations from the median. Errors multiply, so it keeps its sign. */
static inline double wf_energy_at(double median_kwh, double deviation_pct, double z)
{
    return median_kwh * exp(copysign(1, median_kwh) * z * deviation_pct / 100);
}

#endif
