/* A chart with its heading, laid out for paper at a given size. */
#ifndef WF_FIGURE_FIGURE_H
#define WF_FIGURE_FIGURE_H

#include "chart/page.h"
#include "figure/scene.h"

typedef struct wf_figure_plan {
    const wf_block *chart;
    const char *source; /* says whose records it shows, under the chart's title */
    bool untitled;      /* the title and the source are only in the file's own record */
    double width_mm;
    double aspect; /* the width over the height; NAN for what suits the chart */
} wf_figure_plan;

/* Whether it is drawn, rather than written: also a table that has strips. */
bool wf_is_chart(const wf_block *block);

/* WF_ERR_ARGUMENT if the chart does not fit that size. Free the scene also after a failure. */
wf_status wf_lay_out_figure(const wf_figure_plan *plan, wf_scene *scene, wf_error *error);

#endif
