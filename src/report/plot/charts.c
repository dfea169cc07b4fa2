#include "report/plot/charts.h"

#include <string.h>

#include "figure/figure.h"

static bool is_by_month(const wf_block *block)
{
    return block->plot_count > 0 && block->plots->x.scale == WF_SCALE_MONTH;
}

/* Hours are a unit wide, and sectors many degrees. */
static bool is_by_hour(const wf_block *block)
{
    const wf_trace *bars = block->plot_count > 0 ? block->plots->traces : NULL;
    return bars && bars->count > 0 && bars->points->extent == 1;
}

static bool is_by_direction(const wf_block *block)
{
    return !is_by_hour(block);
}

static bool is_plot(const wf_block *block)
{
    return block->kind == WF_BLOCK_PLOT;
}

static bool is_rose(const wf_block *block)
{
    return block->kind == WF_BLOCK_ROSE;
}

#define SPEED "Wind speed (m/s)"
#define MEAN_SPEED "Mean wind speed (m/s)"
#define FREQUENCY "Frequency (%)"
#define CUMULATIVE "Cumulative frequency (%)"
#define POWER "Power density (W/m²)"
#define HOUR "Hour of the day"
#define DIRECTION "Wind direction (°)"
#define SHEAR "Shear exponent α"
#define ALL_CALM "every selected record is calm"
#define NO_TIMES "the records have no times"

/* clang-format off */
#define CHART(its_name, its_view, ...) {.name = (its_name), .view = &wf_view_##its_view, __VA_ARGS__}

const wf_chart wf_charts[] = {
    CHART("histogram", histogram, SPEED, FREQUENCY, .is_it = is_plot, .lacking = ALL_CALM, .compares = true),
    CHART("cumulative", cumulative, SPEED, CUMULATIVE, .lacking = ALL_CALM),
    CHART("rose", rose, .is_it = is_rose, .compares = true),
    CHART("speed-rose", speed_rose, .is_it = is_rose, .compares = true),
    CHART("energy-rose", energy_rose, .is_it = is_rose, .compares = true),
    CHART("months", months, "Month", MEAN_SPEED, .lacking = "the selection lies within one month"),
    CHART("years", years, "Year", MEAN_SPEED, .lacking = "the selection lies within one year"),
    CHART("monthly-k", over_time, .up = "Weibull shape k"),
    CHART("monthly-c", over_time, .up = "Weibull scale c (m/s)", .variant = 1),
    CHART("monthly-power", over_time, .up = POWER, .variant = 2),
    CHART("twelve", twelve, SPEED, FREQUENCY),
    CHART("twelve-cumulative", twelve, SPEED, CUMULATIVE, .variant = 1),
    CHART("twelve-misses", twelve, SPEED, "Measured less fitted (points of %)", .variant = 2),
    CHART("trend", trend, .up = MEAN_SPEED),
    CHART("hours", hours, HOUR, MEAN_SPEED, .compares = true),
    CHART("month-by-hour", heat, .across = HOUR),
    CHART("profile", profile, MEAN_SPEED, "Height (m)"),
    CHART("shear-by-hour", shear, HOUR, SHEAR, .is_it = is_by_hour, .lacking = "the records have no hours"),
    CHART("shear-by-direction", shear, DIRECTION, SHEAR, .is_it = is_by_direction,
          .lacking = "no selected record has a direction"),
    CHART("turbulence", turbulence, SPEED, "Turbulence intensity (%)"),
    CHART("yield", yield, SPEED, FREQUENCY, "Power (kW)"),
    CHART("yield-by-month", yield_parts, "Month", "Net energy (kWh)",
          .is_it = is_by_month, .lacking = NO_TIMES),
    CHART("yield-by-height", yield_parts, "Hub height (m)", "Net energy (kWh a year)", .variant = 1),
    CHART("yield-by-year", uncertainty, "Year", "Net energy (kWh)",
          .lacking = "it needs three well-covered years"),
    CHART("long-term", long_term, "Speed at the reference (m/s)", "Speed at the site (m/s)",
          .lacking = "it needs a long record from nearby (--reference)"),
    CHART("extreme", extreme, "Return period (years)", "Annual maximum (m/s)"),
    CHART("sensors", sensors, .title = "Each sensor's gaps and faults over time", .lacking = NO_TIMES),
    CHART("neighbours", neighbours, .variant = 0),
    CHART("neighbours-scatter", neighbours, .variant = 1),
    CHART("neighbours-by-direction", neighbours, DIRECTION, .variant = 2),
    CHART("coverage", coverage, .across = "Month"),
    CHART("series", series, .variant = 0),
    CHART("by-hand", hand_fit, SPEED, FREQUENCY),
    CHART("by-hand-compared", hand_fit, SPEED, FREQUENCY, .variant = 1),
    CHART("weibull-plot", probability, .across = "ln v, with v in m/s"),
    CHART("q-q", quantiles, "Measured quantile (m/s)", "Fitted quantile (m/s)"),
    CHART("residuals", residuals, SPEED, "Miss (points of %)"),
    CHART("power", power_by_speed, SPEED, POWER),
    CHART("stations", station_densities, SPEED, "Density (% per m/s)"),
};
/* clang-format on */

const size_t wf_chart_count = WF_COUNT(wf_charts);

const wf_chart *wf_chart_named(const char *name, wf_error *error)
{
    char names[WF_LIST_SIZE] = "";
    for (size_t i = 0; i < wf_chart_count; i++) {
        if (!*name || strcmp(name, wf_charts[i].name) == 0)
            return &wf_charts[i];
        wf_append(names, sizeof names, "%s%s", i ? ", " : "", wf_charts[i].name);
    }
    wf_error_set(error, "--chart: '%.40s' is not one of %s", name, names);
    return NULL;
}

wf_block *wf_block_of_chart(const wf_chart *chart, const wf_page *page)
{
    wf_block *block = page->first;
    while (block && !(wf_is_chart(block) && (!chart->is_it || chart->is_it(block))))
        block = block->next;
    return block;
}

/* A view with one chart keeps it through its variants, or has none in some. */
static bool serves_variant(const wf_chart *chart, size_t variant)
{
    for (const wf_chart *other = wf_charts; other < wf_charts + wf_chart_count; other++)
        if (other->view == chart->view && other->variant != chart->variant)
            return chart->variant == variant;
    return true;
}

/* Some views show the chart of another beside their tables. */
static bool repeats(const wf_view *view, const wf_chart *chart)
{
    if (chart->view == &wf_view_histogram)
        return view == &wf_view_overview || view == &wf_view_fits || view == &wf_view_statistics;
    return chart->view == &wf_view_rose && (view == &wf_view_overview || view == &wf_view_sectors);
}

bool wf_page_has_chart(const wf_view *view, size_t variant, const wf_page *page, const wf_chart *chart)
{
    return (chart->view == view ? serves_variant(chart, variant) : repeats(view, chart)) &&
           wf_block_of_chart(chart, page);
}
