/* The coverage of each month of each year. */
#include "core/series/coverage.h"

#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_series *series = request->analysis->series;
    if (series->step_s <= 0)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the records have no time step, so their coverage is unknown");
    const int first = wf_date_of(wf_first_time(series)).year, last = wf_date_of(wf_last_time(series)).year;
    const wf_heat shape = {.row_count = (size_t)(last - first) + 1,
                           .column_count = WF_MONTHS,
                           .range.high = 100,
                           .low_is_warm = true,
                           .unit = "%",
                           .across = ""};
    wf_heat *heat =
        wf_add_heat(page, (wf_placing){.title = "Valid records, as a share of those expected"}, shape);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "coverage", WF_SHAPE_ROWS);
    const wf_selection everything = {.exclude_suspect = request->settings->selection.exclude_suspect};
    for (int year = first; heat && year <= last; year++) {
        wf_format(heat->row_names[year - first], WF_LABEL_SIZE, "%d", year);
        for (int month = 1; month <= WF_MONTHS; month++) {
            const double share =
                wf_or(wf_coverage(series, &everything, (wf_period){.year = year, .month = month}), 0);
            wf_copy(heat->column_names[month - 1], WF_LABEL_SIZE, wf_month_name(month));
            heat->values[(year - first) * WF_MONTHS + month - 1] = share > 0 ? 100 * share : NAN;
            wf_add_row(data, (wf_row){0});
            wf_put(data, WF_WHOLE("year", NULL), year);
            wf_put(data, WF_WHOLE("month", NULL), month);
            wf_put(data, WF_DATUM("coverage"), share);
        }
    }
    return WF_OK;
}

const wf_view wf_view_coverage = {.name = "Coverage",
                                  .about = "which months of which years have records",
                                  .topic = "coverage",
                                  .needs_no_selection = true,
                                  .build = build};
