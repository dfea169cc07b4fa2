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
    wf_page opening;             /* empty unless the format opens with the answer */
    size_t count;
    wf_built sections[WF_SECTIONS];
} wf_contents;

struct wf_format_writer {
    wf_medium medium;
    bool takes_table;    /* --table can choose one */
    bool opens;          /* a station's whole report opens with its answer */
    const char *between; /* chapters */
    /* `begin`, `added` and `end` may be NULL. */
    void (*begin)(const wf_report *report, const wf_analysis *first);
    void (*added)(wf_report *report, const wf_analysis *analysis); /* after each chapter, in order */
    wf_status (*chapter)(const wf_report *report, const wf_contents *contents, FILE *heading, FILE *body,
                         wf_error *error);
    void (*end)(const wf_report *report);
};

extern const wf_format_writer wf_text_writer, wf_json_writer, wf_csv_writer, wf_html_writer,
    wf_markdown_writer, wf_latex_writer;

/* What stands before the command at the end of a report. */
#define WF_COLOPHON                                                                                          \
    "Made by windfit " WF_VERSION                                                                            \
    "; windfit-methods(7) gives its formulas. This command, which names every "                              \
    "input, makes the report again:"

/* The lead of a warning, or of a reference, is only a bullet. `lead` may be NULL. */
bool wf_is_bullet(const char *lead);

/* A number that differs between the stations of one report, and stays the same from run to run. */
uint32_t wf_anchor_of(const wf_analysis *analysis);

/* As "2019-2021, all months; at 30 m". */
void wf_chapter_subtitle(const wf_analysis *analysis, char *out, size_t size);

/* Room for all that wf_clean_text makes of a text. */
size_t wf_clean_size(const char *text);

/* The fewest digits that read back as the same number. */
void wf_write_number(FILE *out, double value);

/* A cell of CSV: quoted where it must be, without control codes, and never a live formula. */
void wf_write_csv_text(FILE *out, const char *text, bool ascii);

#endif
