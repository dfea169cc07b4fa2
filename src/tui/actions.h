/* The one table of keys. Dispatch, the help and the line of hints all come from it. */
#ifndef WF_TUI_ACTIONS_H
#define WF_TUI_ACTIONS_H

#include "tui/app.h"

enum { WF_MOST_KEYS = 12 };

typedef struct wf_action {
    const char *heading; /* starts a part of the help */
    const char *shown;   /* its keys, for people */
    const char *help;
    const char *hint; /* on the bottom line; NULL for none */
    wf_key keys[WF_MOST_KEYS];
    const char *option; /* that it edits, or */
    void (*run)(wf_app *app, wf_key key);
} wf_action;

extern const wf_action wf_actions[];
extern const size_t wf_action_count;

void wf_dispatch(wf_app *app, wf_event event);

/* moves.c: within and between views. */
void wf_go_to_tab(wf_app *app, wf_key key);
void wf_go_to_next_view(wf_app *app, wf_key key);
void wf_move(wf_app *app, wf_key key);
void wf_next_variant(wf_app *app, wf_key key);
void wf_sort(wf_app *app, wf_key key);
void wf_enter_row(wf_app *app, wf_key key);
void wf_back_out(wf_app *app, wf_key key);

/* steps.c: through the settings. */
void wf_step_month(wf_app *app, wf_key key);
void wf_step_year(wf_app *app, wf_key key);
void wf_step_hub(wf_app *app, wf_key key);
void wf_step_station(wf_app *app, wf_key key);
void wf_step_look(wf_app *app, wf_key key);
void wf_toggle_pin(wf_app *app, wf_key key);
void wf_reset(wf_app *app, wf_key key);

#endif
