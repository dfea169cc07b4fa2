/* The tables of statistics and fits that the views by month, by year and by month of each year share. */
#ifndef WF_VIEW_PERIODS_TABLES_H
#define WF_VIEW_PERIODS_TABLES_H

#include "analysis/results/time/periods.h"
#include "view/parts.h"

typedef struct wf_grouping {
    const char *path, *fits_path, *heading;
    bool by_year, by_month;
    const wf_periods *(*periods)(wf_analysis *analysis, wf_period_depth depth, wf_error *reason);
} wf_grouping;

wf_status wf_build_periods(const wf_request *request, const wf_grouping *by, wf_page *page, wf_error *reason);

/* The members that the descriptors of those views have in common. */
#define WF_PERIOD_TABLES .topic = "monthly_means", .variants = {"statistics", "each method"}

#endif
