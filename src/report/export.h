/* Writes records for other programs, and for windfit itself to read again. */
#ifndef WF_REPORT_EXPORT_H
#define WF_REPORT_EXPORT_H

#include <stdio.h>

#include "analysis/analysis.h"
#include "read/read.h"
#include "report/output.h"

typedef struct wf_export {
    const wf_subset *subset;
    double height_m; /* NAN if unknown */
    double factor;   /* that carries the speeds to it */
    double elevation_m;
    bool mark_imputed, without_suspects;
    bool every_sensor;  /* under its own label, as a logger would */
    const char *origin; /* one line for the preamble */
} wf_export;

void wf_write_series(FILE *out, const wf_export *job);

/* The selection at hub height: as CSV, with its gaps filled if the settings say so, or as a WAsP climate. */
wf_status wf_export_series(FILE *out, wf_analysis *analysis, wf_error *error);
wf_status wf_export_tab(FILE *out, wf_analysis *analysis, wf_error *error);

/* The files and the settings as a site file. `progress` may be NULL. */
wf_status wf_export_site(const wf_output *output, const wf_settings *settings, wf_files files,
                         wf_progress *progress, wf_error *error);

#endif
