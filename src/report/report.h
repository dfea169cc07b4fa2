/* A report: a chapter for each station, in one of the formats. */
#ifndef WF_REPORT_REPORT_H
#define WF_REPORT_REPORT_H

#include <stdio.h>

#include "view/describe.h"
#include "view/view.h"

typedef struct wf_format_writer wf_format_writer;

typedef struct wf_report {
    const wf_settings *settings;
    wf_files files;
    FILE *out;
    const wf_format_writer *writer;
    bool named[WF_SECTIONS], wanted[WF_SECTIONS];
    bool of_one_station; /* known to be so before any is added; there is then nothing to compare */
    bool ascii;
    int width; /* of text */
    size_t chapter_count;
    char *heading;                      /* of the first chapter */
    wf_page gathered[WF_MAX_TAB_VIEWS]; /* the stations side by side */
    wf_page failures;
    wf_page index; /* the stations so far, where the format lists them */
} wf_report;

/* One station's part, already rendered. */
typedef struct wf_chapter {
    char *heading; /* what stands once, before the first chapter: the header line of CSV */
    char *body;
} wf_chapter;

/* The format that the settings ask for, outright or by the name of the output file. */
wf_output_format wf_format_of(const wf_settings *settings, wf_output_format fallback);

/* Checks the output settings, and writes nothing yet. To be freed also after a failure. */
wf_status wf_report_start(wf_report *report, const wf_settings *settings, wf_files files, wf_error *error);
void wf_report_free(wf_report *report);

/* The slow part, which several threads may do at once. `analysis` is NULL for sections that stand alone. */
wf_status wf_report_prepare(const wf_report *report, wf_analysis *analysis, wf_chapter *chapter,
                            wf_error *error);
void wf_chapter_free(wf_chapter *chapter);

/* These write to `out`, and are called in order. Nothing is written unless a chapter is added. */
wf_status wf_report_add(wf_report *report, wf_analysis *analysis, const wf_chapter *chapter, wf_error *error);
void wf_report_failure(wf_report *report, const char *message);
wf_status wf_report_finish(wf_report *report, wf_error *error);

#endif
