/* Statistics and fits of each calendar month. */
#include "view/periods/tables.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    static const wf_grouping by = {.path = "by_month",
                                   .fits_path = "by_month.fits",
                                   .heading = "month",
                                   .by_month = true,
                                   .periods = wf_analysis_months};
    return wf_build_periods(request, &by, page, reason);
}

const wf_view wf_view_months = {.name = "Months",
                                .about = "statistics and fits of each calendar month",
                                WF_PERIOD_TABLES,
                                .build = build};
