/* What a view yields: tables, charts and paragraphs. It points at nothing else, so it can outlive its data.
 */
#ifndef WF_CHART_PAGE_H
#define WF_CHART_PAGE_H

#include "chart/plot.h"
#include "chart/table.h"

typedef enum wf_block_kind {
    WF_BLOCK_TEXT,
    WF_BLOCK_TABLE,
    WF_BLOCK_PLOT,
    WF_BLOCK_PANELS,
    WF_BLOCK_ROSE,
    WF_BLOCK_HEAT
} wf_block_kind;

typedef struct wf_paragraph {
    const char *lead; /* hangs in a column of its own; may be NULL */
    const char *text; /* a line end starts a new line */
    wf_ink ink;
    bool exact; /* spaces matter, as in a formula */
} wf_paragraph;

typedef struct wf_text {
    wf_arena *arena;
    size_t count;
    wf_paragraph *paragraphs;
} wf_text;

/* Where a block goes. */
typedef struct wf_placing {
    const char *title; /* NULL: on screen it runs on from the block above, with no rule between */
    bool beside;       /* right of the block before, where there is room */
    bool spare;        /* left out on a screen that it would crowd */
    bool focus;        /* the arrow keys move in it */
    bool data_only;
} wf_placing;

typedef struct wf_block {
    struct wf_block *next;
    wf_block_kind kind;
    wf_placing placing;
    wf_text text;
    wf_table table;
    size_t plot_count;
    wf_plot *plots;
    const wf_petals *petals;
    wf_heat heat;
} wf_block;

/* All zero is an empty page. It may not move once it has a block. */
typedef struct wf_page {
    wf_arena arena;
    wf_block *first, *last;

} wf_page;

void wf_page_free(wf_page *page);

/* A formatted text that lives as long as the page. */
const char *wf_words(wf_page *page, const char *format, ...) WF_PRINTF(2, 3);

/* Each returns NULL without memory. Texts are copied. */
wf_text *wf_add_text(wf_page *page, wf_placing placing);
wf_table *wf_add_table(wf_page *page, wf_placing placing, const char *path, wf_shape shape);
wf_plot *wf_add_plot(wf_page *page, wf_placing placing, wf_plot plot);
wf_plot *wf_add_panels(wf_page *page, wf_placing placing, wf_plot each, size_t count);
void wf_add_rose(wf_page *page, wf_placing placing, const wf_petals *petals);

/* A plot whose title states the width of its bins. `format` becomes its `binned_title`. */
wf_plot *wf_add_binned_plot(wf_page *page, wf_placing placing, const char *format, double width,
                            wf_plot plot);

/* With room for its names, and every value NAN. */
wf_heat *wf_add_heat(wf_page *page, wf_placing placing, wf_heat heat);

void wf_add_paragraph(wf_text *text, wf_paragraph paragraph);
void wf_say(wf_text *text, const char *lead, const char *format, ...) WF_PRINTF(3, 4);

wf_block *wf_focus_of(const wf_page *page);

/* Whether people see it: it is not for data only, and not empty. */
bool wf_block_shown(const wf_block *block);

#endif
