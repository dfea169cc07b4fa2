/* Every view, tab and report section. Their declarations, tables and counts are all made from these lists. */
#ifndef WF_VIEW_LIST_H
#define WF_VIEW_LIST_H

/* clang-format off */

/* The tabs, each with its views in order. The last tab compares stations.
 * VIEW(name, section, place) is wf_view_name, which a report has in that section, at that place from 0.
 * SCREEN_VIEW(name) is in no report. */
#define WF_TAB_LIST(TAB, VIEW, SCREEN_VIEW) \
    TAB(Overview, \
        SCREEN_VIEW(overview) \
    ) \
    TAB(Fits, \
        VIEW(fits, fits, 1) \
        VIEW(histogram, fits, 0) \
        VIEW(cumulative, fits, 2) \
        VIEW(statistics, summary, 0) \
        VIEW(agreement, agreement, 0) \
    ) \
    TAB(Rose, \
        VIEW(rose, rose, 0) \
        VIEW(speed_rose, rose, 1) \
        VIEW(energy_rose, rose, 2) \
        VIEW(sectors, rose, 3) \
    ) \
    TAB(Periods, \
        VIEW(months, by_month, 0) \
        VIEW(years, by_year, 0) \
        VIEW(each_month, by_year_month, 1) \
        VIEW(over_time, by_year_month, 0) \
        VIEW(twelve, by_month, 1) \
        VIEW(trend, trend, 0) \
        VIEW(breaks, breaks, 0) \
    ) \
    TAB(Daily, \
        VIEW(hours, by_hour, 0) \
        VIEW(heat, by_hour, 1) \
    ) \
    TAB(Height, \
        VIEW(profile, height, 0) \
        VIEW(shear, shear, 0) \
        VIEW(turbulence, turbulence, 0) \
    ) \
    TAB(Energy, \
        VIEW(estimate, estimate, 0) \
        VIEW(budget, estimate, 1) \
        VIEW(yield, turbine, 0) \
        VIEW(yield_parts, turbine, 1) \
        VIEW(uncertainty, uncertainty, 0) \
        VIEW(long_term, long_term, 0) \
        VIEW(extreme, extreme, 0) \
        VIEW(assessment, assessment, 0) \
    ) \
    TAB(Data, \
        VIEW(reading, records, 0) \
        VIEW(sensors, sensors, 0) \
        SCREEN_VIEW(neighbours) \
        VIEW(coverage, coverage, 0) \
        VIEW(series, coverage, 1) \
        VIEW(imputation, imputation, 0) \
        VIEW(methods, methods, 0) \
    ) \
    TAB(Lab, \
        VIEW(hand_fit, hand_fit, 0) \
        VIEW(probability, diagnostics, 0) \
        VIEW(quantiles, diagnostics, 1) \
        VIEW(residuals, diagnostics, 2) \
        VIEW(power_by_speed, diagnostics, 3) \
        VIEW(race, race, 0) \
    ) \
    TAB(Stations, \
        VIEW(stations, comparison, 0) \
        VIEW(station_years, comparison, 1) \
        VIEW(station_densities, comparison, 2) \
    )

/* The views that no tab holds. */
#define WF_TABLESS_VIEW_LIST(VIEW) \
    VIEW(versus, versus, 0) \
    VIEW(explain, explain, 0)

/* SECTION(name, title, wf_inclusion), in the order of a report. */
#define WF_SECTION_LIST(SECTION) \
    SECTION(assessment, "Assessment", ON_SHEETS) \
    SECTION(records, "The data", ALWAYS) \
    SECTION(sensors, "Sensors", USUALLY) \
    SECTION(summary, "Statistics", USUALLY) \
    SECTION(versus, "Two selections", WITH_VERSUS) \
    SECTION(fits, "Fits", USUALLY) \
    SECTION(agreement, "Agreement of the methods", USUALLY) \
    SECTION(rose, "Directions", USUALLY) \
    SECTION(by_month, "Calendar months", USUALLY) \
    SECTION(by_year, "Years", USUALLY) \
    SECTION(by_year_month, "Each month of each year", USUALLY) \
    SECTION(by_hour, "Daily cycle", USUALLY) \
    SECTION(trend, "Trend", USUALLY) \
    SECTION(breaks, "Breaks", USUALLY) \
    SECTION(height, "Height", USUALLY) \
    SECTION(shear, "Measured shear", USUALLY) \
    SECTION(turbulence, "Turbulence", USUALLY) \
    SECTION(estimate, "Estimate", USUALLY) \
    SECTION(turbine, "Energy", USUALLY) \
    SECTION(uncertainty, "Uncertainty", ON_SHEETS) \
    SECTION(long_term, "Long term", USUALLY) \
    SECTION(extreme, "Extreme wind", USUALLY) \
    SECTION(coverage, "Coverage", ON_SHEETS) \
    SECTION(imputation, "Gaps filled", WITH_IMPUTE) \
    SECTION(methods, "Methods", USUALLY) \
    SECTION(diagnostics, "Diagnostics", BY_NAME) \
    SECTION(hand_fit, "Fit by hand", BY_NAME) \
    SECTION(race, "Estimator race", BY_NAME) \
    SECTION(explain, "Explanation", BY_NAME) \
    SECTION(comparison, "Stations side by side", ON_SHEETS)

/* clang-format on */

/* For a reader of the lists that has no use for one kind of entry. */
#define WF_SKIP(...)
#define WF_VIEWS_OF_TAB(name, ...) __VA_ARGS__

/* Applies these two macros to every view. */
#define WF_EACH_VIEW(VIEW, SCREEN_VIEW)                                                                      \
    WF_TAB_LIST(WF_VIEWS_OF_TAB, VIEW, SCREEN_VIEW) WF_TABLESS_VIEW_LIST(VIEW)

#endif
