/* What each format of report provides. */
#ifndef WF_REPORT_WRITER_H
#define WF_REPORT_WRITER_H

#include "report/report.h"

/* A section as built: its pages, or why it has none. */
typedef struct wf_built {
    const wf_section *section;
    bool named;
    size_t page_count;
    wf_page pages[WF_MAX_TAB_VIEWS];
    wf_error reason;
} wf_built;

typedef struct wf_contents {
    const wf_analysis *analysis; /* NULL for the part that follows the stations, or stands alone */
    size_t count;
    wf_built sections[WF_SECTIONS];
} wf_contents;

struct wf_format_writer {
    wf_medium medium;
    const char *between; /* chapters */
    /* `begin` and `end` may be NULL. */
    void (*begin)(const wf_report *report, const wf_analysis *first);
    wf_status (*chapter)(const wf_report *report, const wf_contents *contents, FILE *heading, FILE *body,
                         wf_error *error);
    void (*end)(const wf_report *report);
};

extern const wf_format_writer wf_text_writer, wf_json_writer, wf_csv_writer, wf_html_writer;

/* As "2019-2021, all months; at 30 m". */
void wf_chapter_subtitle(const wf_analysis *analysis, char *out, size_t size);

/* The fewest digits that read back as the same number. */
void wf_write_number(FILE *out, double value);

/* A cell of CSV: quoted where it must be, without control codes, and never a live formula. */
void wf_write_csv_text(FILE *out, const char *text, bool ascii);

#endif
