#include <string.h>

#include "view/view.h"

const wf_tab wf_tabs[WF_TABS] = {
    {.name = "Overview", .views = {&wf_view_overview}},
    {.name = "Fits",
     .views = {&wf_view_fits, &wf_view_histogram, &wf_view_cumulative, &wf_view_statistics,
               &wf_view_agreement}},
    {.name = "Rose", .views = {&wf_view_rose, &wf_view_speed_rose, &wf_view_energy_rose, &wf_view_sectors}},
    {.name = "Periods",
     .views = {&wf_view_months, &wf_view_years, &wf_view_each_month, &wf_view_over_time, &wf_view_twelve,
               &wf_view_trend}},
    {.name = "Daily", .views = {&wf_view_hours, &wf_view_heat}},
    {.name = "Height", .views = {&wf_view_profile, &wf_view_shear, &wf_view_turbulence}},
    {.name = "Energy",
     .views = {&wf_view_yield, &wf_view_yield_parts, &wf_view_uncertainty, &wf_view_long_term,
               &wf_view_extreme, &wf_view_assessment}},
    {.name = "Data", .views = {&wf_view_reading, &wf_view_coverage, &wf_view_series, &wf_view_imputation}},
    {.name = "Lab",
     .views = {&wf_view_hand_fit, &wf_view_probability, &wf_view_quantiles, &wf_view_residuals,
               &wf_view_power_by_speed, &wf_view_race}},
    {.name = "Stations", .views = {&wf_view_stations, &wf_view_station_years, &wf_view_station_densities}},
};

#define SECTION(its_name, its_title, included, ...)                                                          \
    {                                                                                                        \
        .name = (its_name), .title = (its_title), .inclusion = WF_INCLUDED_##included, .views = {            \
            __VA_ARGS__                                                                                      \
        }                                                                                                    \
    }

const wf_section wf_sections[WF_SECTIONS] = {
    SECTION("assessment", "Assessment", ON_SHEETS, &wf_view_assessment),
    SECTION("records", "The data", ALWAYS, &wf_view_reading),
    SECTION("summary", "Statistics", USUALLY, &wf_view_statistics),
    SECTION("fits", "Fits", USUALLY, &wf_view_histogram, &wf_view_fits, &wf_view_cumulative),
    SECTION("agreement", "Agreement of the methods", USUALLY, &wf_view_agreement),
    SECTION("rose", "Directions", USUALLY, &wf_view_rose, &wf_view_speed_rose, &wf_view_energy_rose,
            &wf_view_sectors),
    SECTION("by_month", "Calendar months", USUALLY, &wf_view_months, &wf_view_twelve),
    SECTION("by_year", "Years", USUALLY, &wf_view_years),
    SECTION("by_year_month", "Each month of each year", USUALLY, &wf_view_over_time, &wf_view_each_month),
    SECTION("by_hour", "Daily cycle", USUALLY, &wf_view_hours, &wf_view_heat),
    SECTION("trend", "Trend", USUALLY, &wf_view_trend),
    SECTION("height", "Height", USUALLY, &wf_view_profile),
    SECTION("shear", "Measured shear", USUALLY, &wf_view_shear),
    SECTION("turbulence", "Turbulence", USUALLY, &wf_view_turbulence),
    SECTION("turbine", "Energy", USUALLY, &wf_view_yield, &wf_view_yield_parts),
    SECTION("uncertainty", "Uncertainty", ON_SHEETS, &wf_view_uncertainty),
    SECTION("long_term", "Long term", USUALLY, &wf_view_long_term),
    SECTION("extreme", "Extreme wind", USUALLY, &wf_view_extreme),
    SECTION("coverage", "Coverage", ON_SHEETS, &wf_view_coverage, &wf_view_series),
    SECTION("imputation", "Gaps filled", USUALLY, &wf_view_imputation),
    SECTION("diagnostics", "Diagnostics", BY_NAME, &wf_view_probability, &wf_view_quantiles,
            &wf_view_residuals, &wf_view_power_by_speed),
    SECTION("hand_fit", "Fit by hand", BY_NAME, &wf_view_hand_fit),
    SECTION("race", "Estimator race", BY_NAME, &wf_view_race),
    SECTION("explain", "Explanation", BY_NAME, &wf_view_explain),
    SECTION("comparison", "Stations side by side", ON_SHEETS, &wf_view_stations, &wf_view_station_years,
            &wf_view_station_densities),
};

wf_status wf_build(const wf_view *view, const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_status status = view->build(request, page, reason);
    if (request->cancel && *request->cancel)
        return wf_fail(reason, WF_ERR_CANCELLED, "cancelled");
    return page->arena.failed ? wf_out_of_memory(reason) : status;
}

const wf_section *wf_section_of(const wf_view *view)
{
    for (size_t s = 0; s < WF_SECTIONS; s++)
        for (const wf_view *const *member = wf_sections[s].views; *member; member++)
            if (*member == view)
                return &wf_sections[s];
    return NULL;
}

/* Keys of the report that come with another section. */
static const char *section_for_key(const char *key)
{
    if (strcmp(key, "source") == 0 || strcmp(key, "name") == 0 || strcmp(key, "warnings") == 0)
        return "records";
    if (strcmp(key, "stations") == 0)
        return "comparison";
    return strcmp(key, "energy") == 0 ? "turbine" : strcmp(key, "advice") == 0 ? "summary" : key;
}

wf_status wf_named_sections(const char *list, bool named[WF_SECTIONS], wf_error *error)
{
    char copy[WF_LIST_SIZE], *rest = copy, names[WF_LIST_SIZE] = "";
    wf_copy(copy, sizeof copy, list);
    for (size_t s = 0; s < WF_SECTIONS; s++) {
        named[s] = false;
        wf_append(names, sizeof names, "%s%s", s ? ", " : "", wf_sections[s].name);
    }
    for (const char *name; (name = strsep(&rest, ", "));) {
        size_t s = 0;
        while (s < WF_SECTIONS && strcmp(wf_sections[s].name, section_for_key(name)) != 0)
            s++;
        if (s < WF_SECTIONS)
            named[s] = true;
        else if (*name)
            return wf_fail(error, WF_ERR_ARGUMENT, "--sections: '%s' is not one of %s", name, names);
    }
    return WF_OK;
}
