/* One chart of a view, written as a figure. */
#ifndef WF_REPORT_PLOT_PLOT_H
#define WF_REPORT_PLOT_PLOT_H

#include <stdio.h>

#include "figure/scene.h"
#include "read/read.h"
#include "view/view.h"

static inline bool wf_is_figure_format(wf_output_format format)
{
    return format == WF_FORMAT_SVG || format == WF_FORMAT_PNG || format == WF_FORMAT_PDF;
}

typedef struct wf_plot_job {
    const wf_settings *settings; /* their output names the chart, the format and the size */
    const wf_dataset *dataset;
    const wf_extras *extras;
    wf_viewpoint viewpoint;
    const atomic_bool *cancel; /* may be NULL */
    /* May be NULL. It is given the warnings on each station that is drawn. */
    void (*warn)(const wf_series *station, const wf_notes *warnings);
} wf_plot_job;

/* What can be known to fail before any file is read. */
wf_status wf_check_plot(const wf_settings *settings, wf_error *error);

/* The chart is of the first station that the settings take, unless it compares them all. `cautions` gets what
 * the figure leaves out or could not show. Free the scene also after a failure. */
wf_status wf_plot_scene(const wf_plot_job *job, wf_scene *scene, wf_notes *cautions, wf_error *error);
wf_status wf_write_plot(FILE *out, const wf_plot_job *job, wf_notes *cautions, wf_error *error);

#endif
