/* The causes of the estimate's uncertainty. */
#include "analysis/explain/figures.h"

#define WORK_OF_CAUSE(name, cause)                                                                           \
    WF_WORK_OF_ESTIMATE(name)                                                                                \
    {                                                                                                        \
        wf_budget_of(&bridge->known, cause, working);                                                        \
    }

WORK_OF_CAUSE(work_record, WF_CAUSE_RECORD)
WORK_OF_CAUSE(work_seasons, WF_CAUSE_SEASONS)
WORK_OF_CAUSE(work_years, WF_CAUSE_YEARS)
WORK_OF_CAUSE(work_correction, WF_CAUSE_CORRECTION)
WORK_OF_CAUSE(work_instrument, WF_CAUSE_INSTRUMENT)
WORK_OF_CAUSE(work_shear, WF_CAUSE_SHEAR)
WORK_OF_CAUSE(work_air, WF_CAUSE_AIR)
WORK_OF_CAUSE(work_curve, WF_CAUSE_CURVE)
WORK_OF_CAUSE(work_losses, WF_CAUSE_LOSSES)

const wf_figure wf_budget_figures[] = {
    {.id = "budget_record",
     .title = "Length of record",
     .work = work_record,
     .formula = "σ of the years/√years, or 70 %/√days · s if that is more",
     .meaning = "The measured years may have been windier than usual. With a reference, its years count. s "
                "is the per cent of energy that 1 % of wind brings."},
    {.id = "budget_seasons",
     .title = "Unmeasured seasons",
     .work = work_seasons,
     .formula = "18 % · share of the calendar year unmeasured · s",
     .meaning = "Nothing in a summer's record tells how the winter blows. s is the per cent of energy that 1 "
                "% of wind brings."},
    {.id = "budget_years",
     .title = "Year to year",
     .work = work_years,
     .formula = "6 % · s, blended with the spread of the whole years seen",
     .meaning = "Even a climate known exactly has calm years. A few years say little of their spread, so the "
                "usual one counts as six more."},
    {.id = "budget_correction",
     .title = "The correction",
     .work = work_correction,
     .formula = "√((error of the overlap alone · (1 − R²)^(1/4))² + (3 % · s)²)",
     .meaning = "The relation to the reference is learnt from the overlap, and may differ in other seasons "
                "and years. References also drift."},
    {.id = "budget_instrument",
     .title = "Instrument",
     .work = work_instrument,
     .formula = "5 %, and half of any break in the record",
     .meaning = "Calibration, mounting and wear. An uncalibrated cup, or one beside trees or a roof, errs by "
                "far more; --budget instrument=PCT says so."},
    {.id = "budget_shear",
     .title = "Uncertainty of the shear",
     .work = work_shear,
     .formula = "error of α · |ln(hub/height)| · s\nerror of α: 0.06 and the pairs' disagreement; given "
                "0.07; assumed 0.12",
     .meaning = "The farther the wind is carried, the more an error of α costs."},
    {.id = "budget_air",
     .title = "Uncertainty of the air",
     .work = work_air,
     .formula = "error of ρ/3 · s\nerror of ρ: measured 0.5 %; given or from elevation 3 %; assumed 8 %",
     .meaning = "Sea-level air is assumed where nothing is known, and at 800 m that is 8 % too dense."},
    {.id = "budget_curve",
     .title = "Power curve",
     .work = work_curve,
     .formula = "5 %, or 8 % for a generic turbine",
     .meaning = "A turbine in the field meets other turbulence and shear than on its test site. A generic "
                "curve is no real turbine's."},
    {.id = "budget_losses",
     .title = "Uncertainty of the losses",
     .work = work_losses,
     .formula = "losses/3/(1 − losses)",
     .meaning = "The losses are a guess until the site and its layout are known."},
    {.id = NULL},
};
