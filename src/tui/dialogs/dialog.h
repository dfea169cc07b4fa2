/* Dialogs lie over the page, and the top one takes the keys. Each is a struct that starts with a wf_dialog.
 */
#ifndef WF_TUI_DIALOGS_DIALOG_H
#define WF_TUI_DIALOGS_DIALOG_H

#include "tui/app.h"

typedef struct wf_dialog_kind {
    void (*draw)(wf_app *app, wf_dialog *self, wf_grid *grid);
    void (*key)(wf_app *app, wf_dialog *self, wf_event event);
    /* These may be NULL. `amend` changes which picture is ordered. */
    void (*release)(wf_app *app, wf_dialog *self);
    void (*amend)(const wf_dialog *self, wf_order *order);
    bool reads; /* it uses the app's task of reading, so a followed file must wait */
} wf_dialog_kind;

struct wf_dialog {
    const wf_dialog_kind *kind;
    bool closed; /* it is freed after the key */
};

/* Zeroed, and `size` bytes large. NULL without memory or room. */
wf_dialog *wf_push_dialog(wf_app *app, const wf_dialog_kind *kind, size_t size);
void wf_sweep_dialogs(wf_app *app);

typedef struct wf_box {
    int width, height; /* inside */
    const char *title;
    const char *hints; /* for the bottom line */
    bool at_side;      /* so that the page stays in sight */
} wf_box;

/* Draws the box as large as the screen allows, and returns its inside. */
wf_rect wf_draw_box(wf_grid *grid, wf_box box);

/* How far a key moves in a list that shows `page` rows; 0 for any other key. */
int wf_steps_of(wf_key key, int page);

/* A line of text that is being typed. */
typedef struct wf_entry {
    char text[WF_OPTION_TEXT_SIZE];
    size_t at;
    bool is_list; /* it may fill `text`; any other is no longer than a path */
    bool fresh;   /* the first character typed replaces it */
} wf_entry;

void wf_entry_set(wf_entry *entry, const char *text);
bool wf_entry_key(wf_entry *entry, wf_key key);
void wf_entry_draw(const wf_entry *entry, wf_grid *grid, wf_rect line);

typedef struct wf_prompt wf_prompt;

struct wf_prompt {
    wf_dialog dialog;
    char title[WF_NAME_SIZE], help[WF_MESSAGE_SIZE];
    wf_entry entry;
    wf_error refusal;
    const wf_option *option;                      /* for `accept` */
    wf_settings settings;                         /* likewise */
    bool (*accept)(wf_app *app, wf_prompt *self); /* false keeps it open, with the refusal shown */
};

wf_prompt *wf_open_prompt(wf_app *app, const char *title, const char *help, const char *text,
                          bool (*accept)(wf_app *app, wf_prompt *self));

typedef struct wf_notice wf_notice;

/* A text to read, which may offer one thing to do. */
struct wf_notice {
    wf_dialog dialog;
    wf_page page;
    const char *title, *hints;
    int scroll;
    bool bare; /* no frame at its sides, so that it can be copied */
    wf_key offered;
    void (*act)(wf_app *app, wf_notice *self);
    wf_loaded *subject; /* for `act`; held */
};

/* `text` may be NULL, for the caller to add paragraphs to the page's one block. */
wf_notice *wf_open_notice(wf_app *app, const char *title, const char *text);

/* Each of these opens a dialog. */
void wf_open_option(wf_app *app, const char *name);
void wf_open_checklist(wf_app *app, const wf_option *option);
void wf_open_options(wf_app *app, unsigned subjects);
void wf_open_stations(wf_app *app);
void wf_open_browser(wf_app *app, const wf_option *option); /* NULL: to open a station */
void wf_open_import(wf_app *app, wf_files files, const wf_settings *settings, bool is_new);
void wf_open_refusal(wf_app *app, wf_loaded *attempt, const char *message);
void wf_open_explain(wf_app *app);
void wf_open_write(wf_app *app);
void wf_open_figure(wf_app *app);
void wf_ask_figure_name(wf_app *app, const char *chart, wf_output_format format);
void wf_open_save_site(wf_app *app);
void wf_open_command_line(wf_app *app);
void wf_open_help(wf_app *app);

/* Opens the next files, or quits if there are none. With unsaved marks it asks first. */
void wf_leave(wf_app *app, wf_files next);
/* These resume that after a site file is saved, or give it up. */
void wf_go_on_leaving(wf_app *app);
void wf_stay(wf_app *app);

#endif
