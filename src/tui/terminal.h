/* The terminal: its modes, its size, its keys and its signals. There is one, so it has no handle. */
#ifndef WF_TUI_TERMINAL_H
#define WF_TUI_TERMINAL_H

#include "chart/draw/grid.h"
#include "tui/keys.h"

wf_status wf_terminal_open(wf_error *error);
void wf_terminal_close(void);

/* Whether it can show more than ASCII, and colour. */
bool wf_terminal_has_unicode(void);
bool wf_terminal_has_colour(void);

wf_rect wf_terminal_size(void);
void wf_terminal_use_mouse(bool wanted);

/* Sends what differs from the grid shown before; after wf_terminal_forget, all of it. */
void wf_terminal_show(const wf_grid *grid);
void wf_terminal_forget(void);

typedef struct wf_news {
    bool repaint; /* it was resized, or the program was suspended */
    bool gone;    /* the connection dropped */
    int signal;   /* that asks the program to end; else 0 */
} wf_news;

/* Sleeps until a key, a signal or wf_wake, or for at most so long; -1 is no limit. */
wf_news wf_terminal_wait(int milliseconds);

/* False when no key is waiting. */
bool wf_terminal_read(wf_event *event);

#endif
