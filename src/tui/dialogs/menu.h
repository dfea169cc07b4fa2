/* A dialog that is a list. Its kind supplies the items, and says what choosing one does. */
#ifndef WF_TUI_DIALOGS_MENU_H
#define WF_TUI_DIALOGS_MENU_H

#include "tui/dialogs/dialog.h"

typedef enum wf_tick_state { WF_NO_BOX, WF_UNTICKED, WF_TICKED } wf_tick_state;

typedef struct wf_item {
    char label[2 * WF_NAME_SIZE], detail[WF_NAME_SIZE];
    const char *note; /* shown under the list for the item at the cursor */
    wf_tick_state tick;
    wf_ink ink;
} wf_item;

typedef struct wf_menu wf_menu;

typedef struct wf_menu_kind {
    const char *hints;
    int width;
    bool at_side, searchable, has_notes;
    size_t (*count)(const wf_app *app, const wf_menu *menu);
    void (*item)(const wf_app *app, const wf_menu *menu, size_t index, wf_item *item);
    void (*choose)(wf_app *app, wf_menu *menu, size_t index);
    /* May be NULL. It sees each key first, with the item at the cursor or SIZE_MAX, and is true if it took
     * it. */
    bool (*key)(wf_app *app, wf_menu *menu, size_t index, wf_key key);
    void (*release)(wf_menu *menu); /* may be NULL */
} wf_menu_kind;

struct wf_menu {
    wf_dialog dialog;
    const wf_menu_kind *kind;
    char title[WF_PATH_SIZE];
    int cursor, top; /* among the items that match the search */
    bool searching;
    wf_entry search;
    wf_rect rows;
    const wf_option *option; /* that it sets, if any */
};

/* `size` is that of a struct that starts with a wf_menu. */
wf_menu *wf_open_menu(wf_app *app, const wf_menu_kind *kind, const char *title, size_t size);

#endif
