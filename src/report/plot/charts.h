/* The name of every chart that a view has, for --chart. */
#ifndef WF_REPORT_PLOT_CHARTS_H
#define WF_REPORT_PLOT_CHARTS_H

#include "view/view.h"

typedef struct wf_chart {
    const char *name;
    const wf_view *view;
    /* The axes' names in full, where the screen has room only for their units. NULL keeps the view's. */
    const char *across, *up, *right;
    const char *title; /* NULL keeps the view's */
    size_t variant;
    bool (*is_it)(const wf_block *block); /* tells it from the view's other charts; NULL for the first */
    const char *lacking;                  /* why the view may be there without it */
    bool compares;                        /* it shows a pinned selection too */
} wf_chart;

/* The default first. */
extern const wf_chart wf_charts[];
extern const size_t wf_chart_count;

/* "" is the default. NULL, with an error that lists the names, if there is no such chart. */
const wf_chart *wf_chart_named(const char *name, wf_error *error);

/* In a page of the chart's view; NULL if it is not there. */
wf_block *wf_block_of_chart(const wf_chart *chart, const wf_page *page);

/* Whether the chart is on this page of a view. */
bool wf_page_has_chart(const wf_view *view, size_t variant, const wf_page *page, const wf_chart *chart);

#endif
