/* windfit-methods(7) gives the ground for each default. Those in the first group are shares of the speed. */
#include "core/estimate/budget.h"

#define YEAR_TO_YEAR 0.06
#define WHOLE_YEAR_UNMEASURED 0.18
#define ONE_DAY 0.7 /* n days err by this over the root of n */
#define REFERENCE_DRIFT 0.03
#define UNKNOWN_HEIGHT 0.05

/* The usual spread of years counts as much as this many years of the record's own. */
#define PRIOR_YEARS 6.0

#define LONG_RUN_YEARS 10.0

/* Of the shear exponent. */
#define MEASURED_ALPHA 0.06
#define GIVEN_ALPHA 0.07
#define ASSUMED_ALPHA 0.12

/* Shares of the density. */
#define MEASURED_AIR 0.005
#define DERIVED_AIR 0.03
#define ASSUMED_AIR 0.08

/* Of the energy, in per cent. */
#define INSTRUMENT_PCT 5.0
#define CURVE_PCT 5.0
#define GENERIC_CURVE_PCT 8.0

/* Declares the function that weighs a cause; few need the causes weighed so far. */
#define RULE(name)                                                                                           \
    static wf_budget_item name(const wf_knowledge *known, __attribute__((unused)) const wf_budget *so_far,   \
                               wf_working *working)

static wf_budget_item item_of(double energy_pct, bool measured)
{
    return (wf_budget_item){energy_pct, measured ? WF_BASIS_MEASURED : WF_BASIS_ASSUMED};
}

static double of_speed(const wf_knowledge *known, double share)
{
    return 100 * known->sensitivity * share;
}

RULE(years)
{
    const double usual_pct = of_speed(known, YEAR_TO_YEAR), seen_pct = 100 * known->year_spread;
    wf_step(working, "Usually %g %% of the speed: %g · %.2f = %.1f %%", 100 * YEAR_TO_YEAR,
            100 * YEAR_TO_YEAR, known->sensitivity, usual_pct);
    if (isnan(seen_pct))
        return item_of(usual_pct, false);
    const double freedom = (double)known->whole_years - 1;
    const double pct =
        sqrt((PRIOR_YEARS * wf_square(usual_pct) + freedom * wf_square(seen_pct)) / (PRIOR_YEARS + freedom));
    wf_step(working, "The %zu whole years here differ by %.1f %%.", known->whole_years, seen_pct);
    wf_step(working, "√((%g·%.1f² + %g·%.1f²)/%g) = %.1f %%", PRIOR_YEARS, usual_pct, freedom, seen_pct,
            PRIOR_YEARS + freedom, pct);
    return item_of(pct, freedom >= PRIOR_YEARS);
}

/* The error of the mean of so many days of every season. */
static double sampling_pct(const wf_knowledge *known, const wf_budget *so_far, double days,
                           wf_working *working)
{
    const double year_pct = so_far->of[WF_CAUSE_YEARS].energy_pct, count = fmax(1, days / 365.25);
    const double weather_pct = days < 365 ? of_speed(known, ONE_DAY / sqrt(days)) : 0;
    if (weather_pct > year_pct)
        wf_step(working, "The weather of %.1f days: %g/√%.1f · %.2f = %.1f %%", days, 100 * ONE_DAY, days,
                known->sensitivity, weather_pct);
    else
        wf_step(working, "Years differ by %.1f %%, and the mean of %.1f errs by %.1f/√%.1f = %.1f %%",
                year_pct, count, year_pct, count, year_pct / sqrt(count));
    return fmax(weather_pct, year_pct / sqrt(count));
}

RULE(record)
{
    const double days = wf_or(365.25 * known->reference_years, known->days);
    return item_of(sampling_pct(known, so_far, days, working),
                   so_far->of[WF_CAUSE_YEARS].basis == WF_BASIS_MEASURED);
}

static double unmeasured_pct(const wf_knowledge *known, double share, wf_working *working)
{
    const double pct = of_speed(known, WHOLE_YEAR_UNMEASURED * share);
    wf_step(working, "%.0f %% of the calendar year is unmeasured: %g · %.2f · %.2f = %.1f %%", 100 * share,
            100 * WHOLE_YEAR_UNMEASURED, share, known->sensitivity, pct);
    return pct;
}

RULE(seasons)
{
    if (!isnan(known->r2))
        wf_step(working, "The seasons are the reference's; what it cannot tell counts under the correction.");
    return item_of(unmeasured_pct(known, known->unmeasured, working), known->unmeasured == 0);
}

RULE(correction)
{
    if (isnan(known->r2)) {
        wf_step(working, "No correction is made, so it adds 0 %%.");
        return item_of(0, true);
    }
    const double sampled_pct = sampling_pct(known, so_far, known->overlap_days, working);
    const double alone_pct = hypot(sampled_pct, unmeasured_pct(known, known->overlap_unmeasured, working));
    const double kept = pow(fmax(0, 1 - known->r2), 0.25), drift_pct = of_speed(known, REFERENCE_DRIFT);
    wf_step(working, "So the overlap alone would err by %.1f %%, of which (1 − %.3f)^(1/4) = %.2f remains.",
            alone_pct, known->r2, kept);
    wf_step(working, "With %g %% of the speed for drift: √((%.2f·%.1f)² + %.1f²) = %.1f %%",
            100 * REFERENCE_DRIFT, kept, alone_pct, drift_pct, hypot(kept * alone_pct, drift_pct));
    return item_of(hypot(kept * alone_pct, drift_pct), false);
}

RULE(instrument)
{
    const double break_pct = of_speed(known, fabs(known->break_size) / 2);
    wf_step(working, "A calibrated cup on a proper boom: %g %%", INSTRUMENT_PCT);
    if (break_pct > 0)
        wf_step(working, "Either side of the break may be the true one: √(%g² + (%.1f/2 · %.2f)²) = %.1f %%",
                INSTRUMENT_PCT, 100 * fabs(known->break_size), known->sensitivity,
                hypot(INSTRUMENT_PCT, break_pct));
    return item_of(hypot(INSTRUMENT_PCT, break_pct), false);
}

RULE(shear)
{
    const wf_law law = known->profile.law;
    const double alpha = law == WF_LAW_MEASURED_ALPHA
                             ? hypot(MEASURED_ALPHA, wf_or(known->pair_disagreement, 0))
                         : law == WF_LAW_DEFAULT_ALPHA ? ASSUMED_ALPHA
                                                       : GIVEN_ALPHA;
    const double reach = fabs(log(known->hub_m / known->profile.height_m));
    const double carried_pct = of_speed(known, alpha * reach);
    const double height_pct =
        known->hub_given && known->profile.height_assumed ? of_speed(known, UNKNOWN_HEIGHT) : 0;
    wf_step(working, "α may be off by %.3f: 100 · %.3f · |ln(%g/%g)| · %.2f = %.1f %%", alpha, alpha,
            known->hub_m, known->profile.height_m, known->sensitivity, carried_pct);
    if (height_pct > 0)
        wf_step(working, "The anemometer's height is assumed: √(%.1f² + (%g · %.2f)²) = %.1f %%", carried_pct,
                100 * UNKNOWN_HEIGHT, known->sensitivity, hypot(carried_pct, height_pct));
    return item_of(hypot(carried_pct, height_pct),
                   height_pct == 0 && (reach == 0 || law == WF_LAW_MEASURED_ALPHA));
}

/* Air acts as the cube root of its density would on the speed. */
RULE(air)
{
    const bool measured =
        known->air != WF_AIR_STANDARD && known->air != WF_AIR_ELEVATION && known->air != WF_AIR_GIVEN;
    const double share = known->air == WF_AIR_STANDARD ? ASSUMED_AIR : measured ? MEASURED_AIR : DERIVED_AIR;
    wf_step(working, "The density may be off by %g %%: %g/3 · %.2f = %.1f %%", 100 * share, 100 * share,
            known->sensitivity, of_speed(known, share / 3));
    return item_of(of_speed(known, share / 3), measured);
}

RULE(curve)
{
    const double pct = known->generic_turbine ? GENERIC_CURVE_PCT : CURVE_PCT;
    wf_step(working, "A %s curve: %g %%", known->generic_turbine ? "generic" : "maker's", pct);
    return item_of(pct, false);
}

RULE(losses)
{
    const double left_pct = 100 - known->losses_pct, pct = 100 * fmin(known->losses_pct / 3 / left_pct, 1);
    wf_step(working, "A third of the losses, against what they leave: 100 · %g/3/%g = %.1f %%",
            known->losses_pct, left_pct, pct);
    return item_of(pct, false);
}

typedef struct cause_rule {
    const char *id, *name;
    wf_budget_item (*weigh)(const wf_knowledge *known, const wf_budget *so_far, wf_working *working);
} cause_rule;

static const cause_rule rules[WF_CAUSES] = {
    [WF_CAUSE_RECORD] = {"record", "length of record", record},
    [WF_CAUSE_SEASONS] = {"seasons", "unmeasured seasons", seasons},
    [WF_CAUSE_YEARS] = {"years", "year to year", years},
    [WF_CAUSE_CORRECTION] = {"correction", "the correction", correction},
    [WF_CAUSE_INSTRUMENT] = {"instrument", "instrument", instrument},
    [WF_CAUSE_SHEAR] = {"shear", "shear", shear},
    [WF_CAUSE_AIR] = {"air", "air density", air},
    [WF_CAUSE_CURVE] = {"curve", "power curve", curve},
    [WF_CAUSE_LOSSES] = {"losses", "losses", losses},
};

const char *wf_cause_id(wf_cause cause)
{
    return rules[cause].id;
}

const char *wf_cause_name(wf_cause cause)
{
    return rules[cause].name;
}

static void weigh(const wf_knowledge *known, wf_cause cause, wf_budget *budget, wf_working *working)
{
    const double given_pct = known->given_pct ? known->given_pct[cause] : NAN;
    if (!isnan(given_pct))
        wf_step(working, "Given with --budget: %g %%", given_pct);
    budget->of[cause] = isnan(given_pct) ? rules[cause].weigh(known, budget, working)
                                         : (wf_budget_item){given_pct, WF_BASIS_GIVEN};
}

wf_budget wf_budget_of(const wf_knowledge *known, wf_cause shown, wf_working *working)
{
    wf_budget budget = {0};
    /* Other causes start from this one. */
    weigh(known, WF_CAUSE_YEARS, &budget, NULL);
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++) {
        weigh(known, cause, &budget, cause == shown ? working : NULL);
        const double pct = budget.of[cause].energy_pct;
        budget.total_pct = hypot(budget.total_pct, pct);
        budget.wind_pct = hypot(budget.wind_pct, cause <= WF_CAUSE_CORRECTION ? pct : 0);
        const double lasting_pct = cause == WF_CAUSE_YEARS ? pct / sqrt(LONG_RUN_YEARS) : pct;
        budget.long_run_pct = hypot(budget.long_run_pct, lasting_pct);
        budget.mean_wind_pct = hypot(budget.mean_wind_pct, cause <= WF_CAUSE_SHEAR ? lasting_pct : 0);
    }
    return budget;
}

wf_cause wf_largest_cause(const wf_budget *budget, wf_cause except)
{
    wf_cause largest = except == 0 ? 1 : 0;
    for (wf_cause cause = 0; cause < WF_CAUSES; cause++)
        if (cause != except && budget->of[cause].energy_pct > budget->of[largest].energy_pct)
            largest = cause;
    return largest;
}
