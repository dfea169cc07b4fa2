/* Statistics and fits of each year. */
#include "view/periods/tables.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    static const wf_grouping by = {.path = "by_year",
                                   .fits_path = "by_year.fits",
                                   .heading = "year",
                                   .by_year = true,
                                   .periods = wf_analysis_years};
    return wf_build_periods(request, &by, page, reason);
}

const wf_view wf_view_years = {
    .name = "Years", .about = "the same for each year", WF_PERIOD_TABLES, .build = build};
