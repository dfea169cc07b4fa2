/* A report's prose and tables for a paper. This decides what is printed; a markup says how. */
#ifndef WF_REPORT_PAPER_PAPER_H
#define WF_REPORT_PAPER_PAPER_H

#include "report/columns.h"
#include "report/writer.h"

typedef struct wf_paper {
    FILE *out;
    bool ascii;
    bool excerpt;    /* it goes into someone else's document */
    uint32_t anchor; /* tells this station's labels from another's */
    size_t table_count;
} wf_paper;

/* A table, or a part of a wide one. */
typedef struct wf_printed_table {
    const wf_table *table;
    wf_printed_columns columns;
    const char *caption;
    const char *section; /* its name */
} wf_printed_table;

typedef enum wf_level { WF_LEVEL_STATION, WF_LEVEL_SECTION, WF_LEVEL_BLOCK } wf_level;

typedef struct wf_markup {
    void (*heading)(const wf_paper *paper, wf_level level, const char *text);
    void (*prose)(const wf_paper *paper, const wf_paragraph *paragraph);
    /* Paragraphs that all have leads. */
    void (*list)(const wf_paper *paper, const wf_paragraph *items, size_t count);
    void (*exact)(const wf_paper *paper, const char *text);
    wf_table_measure (*measure)(const wf_paper *paper, const wf_table *table);
    void (*table)(const wf_paper *paper, const wf_printed_table *printed);
} wf_markup;

wf_paper wf_paper_for(const wf_report *report, FILE *out);

wf_status wf_write_paper(const wf_markup *markup, const wf_report *report, const wf_contents *contents,
                         FILE *body, wf_error *error);

/* What ends a whole report: the version, and the command that makes it again. */
void wf_write_colophon(const wf_markup *markup, const wf_report *report);

typedef struct wf_printed_cell {
    char text[WF_FACT_SIZE];
    bool indented;  /* it is a part of the row above */
    bool numeric;   /* a leading hyphen is a minus */
    bool is_reason; /* it stands for the rest of the row */
} wf_printed_cell;

void wf_print_cell(const wf_printed_table *printed, size_t row, size_t column, wf_printed_cell *cell);

#endif
