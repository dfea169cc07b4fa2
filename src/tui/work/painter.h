/* Builds pages on a thread of its own, so that no calculation delays a key. Only the latest order counts. */
#ifndef WF_TUI_WORK_PAINTER_H
#define WF_TUI_WORK_PAINTER_H

#include "tui/work/loaded.h"
#include "view/view.h"

typedef struct wf_order {
    unsigned serial;
    wf_settings settings;
    wf_loaded *data, *extras; /* data is NULL while no file is open */
    const wf_view *view;
    size_t variant;
    wf_viewpoint viewpoint;
} wf_order;

/* The figures that stand on every screen. */
typedef struct wf_headline {
    bool known; /* else the selection is empty */
    wf_summary summary;
    wf_weibull weibull;
    double coverage, rho_kg_m3;
    wf_notes notes;
    char versus[WF_MESSAGE_SIZE]; /* what is said of a pinned selection; empty without one */
} wf_headline;

typedef struct wf_picture {
    unsigned serial;
    const wf_view *view;
    size_t variant;
    bool partial; /* a fuller one will follow */
    wf_page page;
    wf_headline headline;
    wf_landmarks landmarks; /* of a view over time */
} wf_picture;

typedef struct wf_painter wf_painter;

wf_painter *wf_painter_start(void);

/* Does not wait: the thread frees the painter as it ends. */
void wf_painter_stop(wf_painter *painter);

void wf_painter_order(wf_painter *painter, const wf_order *order);

/* The newest picture that has not been taken, or NULL if none comes within `milliseconds`. */
wf_picture *wf_painter_take(wf_painter *painter, int milliseconds);
void wf_picture_free(wf_picture *picture);

/* Whether any option of these subjects differs; `subjects` has a bit for each. */
bool wf_settings_differ(const wf_settings *one, const wf_settings *other, unsigned subjects);

#define WF_SUBJECT_BIT(subject) (1U << WF_SUBJECT_##subject)

#endif
