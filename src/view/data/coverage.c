/* The coverage of each month of each year. */
#include "analysis/results/records/coverage.h"
#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_monthly_coverage *months = wf_analysis_monthly_coverage(request->analysis, reason);
    if (!months)
        return WF_ERR_NO_RESULT;
    const int first = months->first_year, last = months->last_year;
    const wf_heat shape = {.row_count = (size_t)(last - first) + 1,
                           .column_count = WF_MONTHS,
                           .range.high = 100,
                           .low_is_warm = true,
                           .unit = "%",
                           .across = ""};
    wf_heat *heat =
        wf_add_heat(page, (wf_placing){.title = "Valid records, as a share of those expected"}, shape);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "coverage", WF_SHAPE_ROWS);
    for (int year = first; heat && year <= last; year++) {
        wf_format(heat->row_names[year - first], WF_LABEL_SIZE, "%d", year);
        for (int month = 1; month <= WF_MONTHS; month++) {
            const double share = months->share[year - first][month - 1];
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
