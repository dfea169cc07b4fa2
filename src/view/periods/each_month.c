/* Statistics and fits of each month of each year. */
#include "view/periods/tables.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    static const wf_grouping by = {.path = "by_year_month",
                                   .fits_path = "by_year_month.fits",
                                   .heading = "period",
                                   .by_year = true,
                                   .by_month = true,
                                   .periods = wf_analysis_each_month};
    return wf_build_periods(request, &by, page, reason);
}

const wf_view wf_view_each_month = {
    .name = "Each month", .about = "the same for each month of each year", WF_PERIOD_TABLES, .build = build};
