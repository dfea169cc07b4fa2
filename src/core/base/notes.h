/* Accounts for people: rows counted with a few examples, and notes on what was assumed. */
#ifndef WF_CORE_BASE_NOTES_H
#define WF_CORE_BASE_NOTES_H

#include <stdint.h>

#include "core/base/base.h"

enum { WF_MAX_EXAMPLES = 3, WF_MAX_NOTES = 24 };

typedef struct wf_example {
    uint32_t line;
    char text[64]; /* the offending cell and why, as "'abc' is no number" */
} wf_example;

typedef struct wf_tally {
    size_t count;
    size_t example_count;
    wf_example examples[WF_MAX_EXAMPLES];
} wf_tally;

/* Something assumed, or a reason to doubt the figures. */
typedef struct wf_note {
    char brief[40];    /* for the status line, as "unit assumed m/s" */
    char text[576];    /* a sentence that names the option that changes it */
    bool unless_named; /* it doubts the choice of speed, so it lapses when a person chooses */
} wf_note;

typedef struct wf_notes {
    size_t count;
    wf_note items[WF_MAX_NOTES];
} wf_notes;

/* Counts a row, and keeps it as an example if there is room. */
void wf_tally_add(wf_tally *tally, uint32_t line, const char *text);
/* Adds `from`, with its lines moved on. The examples are then the first of both. */
void wf_tally_merge(wf_tally *to, const wf_tally *from, uint32_t lines_before);

/* A second note with the same `brief` is dropped. */
void wf_notes_put(wf_notes *notes, const wf_note *note);
void wf_notes_add(wf_notes *notes, const char *brief, const char *format, ...) WF_PRINTF(3, 4);
void wf_notes_merge(wf_notes *to, const wf_notes *from);

#endif
