/* A key is a character, or one of these. */
#ifndef WF_TUI_KEYS_H
#define WF_TUI_KEYS_H

#include "chart/draw/glyphs.h"

typedef wf_rune wf_key;

enum {
    WF_KEY_CTRL_L = 12,
    WF_KEY_CTRL_U = 21,
    WF_KEY_UP = 0x110000,
    WF_KEY_DOWN,
    WF_KEY_LEFT,
    WF_KEY_RIGHT,
    WF_KEY_PAGE_UP,
    WF_KEY_PAGE_DOWN,
    WF_KEY_HOME,
    WF_KEY_END,
    WF_KEY_ENTER,
    WF_KEY_ESCAPE,
    WF_KEY_TAB,
    WF_KEY_BACK_TAB,
    WF_KEY_BACKSPACE,
    WF_KEY_DELETE,
    WF_KEY_CLICK,
    WF_KEY_VIEW /* plus a number: that view of the tab; only a click gives it */
};

typedef struct wf_event {
    wf_key key;
    int x, y; /* of a click */
} wf_event;

static inline bool wf_is_printable(wf_key key)
{
    return key < WF_KEY_UP && !wf_is_control(key);
}

#endif
