#include "analysis/results/estimate/advice.h"

/* The greatest deviation of the long-run energy for each word, in per cent. */
#define GOOD_PCT 12.5
#define FAIR_PCT 25.0
#define ROUGH_PCT 45.0

enum { POWER_FIRST_YEAR = 1981, REFERENCE_YEARS = 20 };

const char *wf_trust_name(wf_trust trust)
{
    static const char *const names[] = {"none", "poor", "rough", "fair", "good"};
    return names[trust];
}

const char *wf_trust_limit(const wf_analysis *analysis, const wf_bridge *bridge)
{
    const wf_selection *selection = &analysis->settings.selection;
    if (analysis->station->atlas)
        return "the climate is generalised, and knows nothing of the site's terrain";
    if (bridge->idle)
        return "the turbine would hardly turn, and so small a figure is all chance";
    if (selection->arc.set || wf_any(selection->skip_hour, WF_HOURS))
        return "only some hours or directions are selected, and they are taken for the whole year";
    if (analysis->station->step_s >= WF_DAY_S)
        return "means of a day or more hide the strong hours, so the energy comes out too low";
    if (!analysis->station->time_s)
        return "the file has no times, so its length and its seasons are assumed";
    if (analysis->station->speed->unit_assumed)
        return "the file states no unit, and m/s is assumed (--unit)";
    if (analysis->turbine->rotor_m / 2 >= analysis->hub_m)
        return "the rotor would reach the ground (--hub-height)";
    return NULL;
}

wf_trust wf_trust_of(const wf_analysis *analysis, const wf_bridge *bridge)
{
    const double pct = bridge->budget.long_run_pct;
    return bridge->too_short                                             ? WF_TRUST_NONE
           : pct > ROUGH_PCT || bridge->idle || analysis->station->atlas ? WF_TRUST_POOR
           : pct > FAIR_PCT || wf_trust_limit(analysis, bridge)          ? WF_TRUST_ROUGH
           : pct > GOOD_PCT                                              ? WF_TRUST_FAIR
                                                                         : WF_TRUST_GOOD;
}

static const char *on_shear(const wf_knowledge *known)
{
    return known->profile.height_assumed                 ? "give the sensor's height (--height)"
           : known->profile.law == WF_LAW_DEFAULT_ALPHA  ? "measure at two heights, or --alpha"
           : known->profile.law != WF_LAW_MEASURED_ALPHA ? "measure at a second height"
                                                         : "measure nearer the hub";
}

static const char *on_air(wf_air_source source)
{
    return source == WF_AIR_STANDARD                              ? "give the elevation (--elevation)"
           : source == WF_AIR_ELEVATION || source == WF_AIR_GIVEN ? "log pressure and temperature"
                                                                  : "";
}

static const char *words_on(const wf_analysis *analysis, const wf_bridge *bridge, wf_cause cause)
{
    const wf_knowledge *known = &bridge->known;
    switch (cause) {
    case WF_CAUSE_RECORD:
        return bridge->correction    ? "use a longer reference"
               : analysis->reference ? "find a better reference"
                                     : "add a reference (--reference)";
    case WF_CAUSE_SEASONS:
        return "use records of a whole year";
    case WF_CAUSE_CORRECTION:
        return known->r2 < 0.6 ? "find a reference that agrees better"
                               : "measure longer beside the reference";
    case WF_CAUSE_INSTRUMENT:
        return known->break_size != 0 ? "use one side of the break (--years)"
                                      : "calibrate the sensor, then --budget";
    case WF_CAUSE_SHEAR:
        return on_shear(known);
    case WF_CAUSE_AIR:
        return on_air(known->air);
    case WF_CAUSE_CURVE:
        return known->generic_turbine ? "give the real curve (--turbine)" : "use a measured, warranted curve";
    case WF_CAUSE_LOSSES:
        return "work them out for here (--losses)";
    case WF_CAUSE_YEARS:
    case WF_CAUSES:
        break;
    }
    return "";
}

wf_remedy wf_remedy_for(const wf_analysis *analysis, const wf_bridge *bridge, wf_cause cause)
{
    static const char *const months[] = {"January",   "February", "March",    "April",
                                         "May",       "June",     "July",     "August",
                                         "September", "October",  "November", "December"};
    wf_remedy advice = {""};
    const wf_budget_item *item = &bridge->budget.of[cause];
    if (item->energy_pct == 0 || item->basis == WF_BASIS_GIVEN)
        return advice;
    const int month = bridge->sound->seasons.last_to_come;
    const bool for_seasons = cause == WF_CAUSE_SEASONS ||
                             (cause == WF_CAUSE_CORRECTION && bridge->sound->seasons.unmeasured > 0.1);
    if (for_seasons && wf_any(analysis->settings.selection.skip_month, WF_MONTHS))
        wf_copy(advice.text, sizeof advice.text, "select every month (--months)");
    else if (for_seasons && month)
        wf_format(advice.text, sizeof advice.text, "measure until the end of %s", months[month - 1]);
    else
        wf_copy(advice.text, sizeof advice.text, words_on(analysis, bridge, cause));
    return advice;
}

bool wf_reference_command(const wf_series *station, char *out, size_t size)
{
    if (!station->time_s || station->source.typical_year || station->speed->valid == 0)
        return false;
    const wf_date first = wf_date_of(wf_first_time(station)), last = wf_date_of(wf_last_time(station));
    const int from_year =
        last.year - REFERENCE_YEARS < POWER_FIRST_YEAR ? POWER_FIRST_YEAR : last.year - REFERENCE_YEARS;
    if (from_year >= first.year)
        return false;
    char place[WF_NAME_SIZE] = "latitude=LAT&longitude=LON";
    if (!isnan(station->latitude_deg + station->longitude_deg))
        wf_format(place, sizeof place, "latitude=%.4f&longitude=%.4f", station->latitude_deg,
                  remainder(station->longitude_deg, 360));
    wf_format(out, size,
              "curl -fG -o reference.csv \\\n"
              "  https://power.larc.nasa.gov/api/temporal/daily/point \\\n"
              "  -d 'parameters=WS50M,WD50M&community=RE&format=CSV' \\\n"
              "  -d '%s&start=%d%02d01&end=%d%02d%02d'",
              place, from_year, last.month, last.year, last.month, last.day);
    return true;
}
