/* The curses attributes of each ink. */
#ifndef WF_TUI_PALETTE_H
#define WF_TUI_PALETTE_H

#include <curses.h>

#include "chart/draw/grid.h"

typedef struct wf_attributes {
    attr_t flags;
    short pair;
} wf_attributes;

/* False if the terminal has no colour to use. */
bool wf_palette_start(void);
wf_attributes wf_palette_of(wf_pen pen, bool coloured);

#endif
