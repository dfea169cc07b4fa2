/* The state of the interface. Keys change it; what is built, read and drawn follows from it. */
#ifndef WF_TUI_APP_H
#define WF_TUI_APP_H

#include <sys/types.h>

#include "chart/draw/draw.h"
#include "tui/keys.h"
#include "tui/work/painter.h"
#include "tui/work/task.h"

enum { WF_MAX_DIALOGS = 4, WF_MAX_ZONES = 48, WF_MAX_FOLLOWED = 16, WF_STATIONS_TAB = WF_TABS - 1 };
enum { WF_MAX_UNDOS = 200 };

typedef struct wf_dialog wf_dialog;

/* What a view remembers while another is shown. */
typedef struct wf_memory {
    size_t variant;
    wf_cursor cursor;
} wf_memory;

/* A click here is this key. */
typedef struct wf_zone {
    wf_rect rect;
    wf_key key;
} wf_zone;

typedef struct wf_followed {
    int descriptor; /* keeps a rotated file within reach; -1 for none */
    ino_t inode;
    off_t size;
    struct timespec changed;
} wf_followed;

struct wf_app {
    wf_settings settings;
    wf_loaded *data; /* NULL while no file is open */
    wf_loaded *extras;
    wf_streams *streams;
    char usable_speed[WF_NAME_SIZE];     /* the last choice of speed that `data` could serve */
    wf_cleaning_settings saved_cleaning; /* as it was opened, or last saved in a site file */
    wf_loaded *leaving_for;              /* the files to open once the marks are saved; with none, to quit */
    bool has_named_files;                /* the marks are for those, even if they could not be read */

    size_t tab, view_of_tab[WF_TABS];
    wf_memory memories[WF_TABS][WF_MAX_TAB_VIEWS];

    wf_viewpoint viewpoint;
    bool stretching; /* the chosen span runs from `anchor_s` to the cursor, wherever that goes */
    int64_t anchor_s;
    size_t undo_count;
    char *
        undos[WF_MAX_UNDOS]; /* from malloc: an earlier list of --exclude, and after its NUL that of --keep */

    /* Where Esc returns to after Enter on a row. */
    struct {
        bool set;
        size_t tab;
        wf_selection selection;
    } back;

    wf_painter *painter;
    wf_order ordered;
    wf_picture *picture;

    wf_task *reading, *reading_extras, *writing;
    wf_loaded *following; /* the data whose files `followed` describes */
    wf_loaded *current;   /* what those files held when they could last be read */
    wf_loaded *archived;  /* the records of files that were rotated away */
    wf_followed followed[WF_MAX_FOLLOWED];
    unsigned replaced; /* a bit for each of `followed` that was replaced or cut since `current` was read */
    int64_t next_look_ms;

    size_t dialog_count;
    wf_dialog *dialogs[WF_MAX_DIALOGS];
    char message[WF_MESSAGE_SIZE]; /* until the next key */
    bool says_waiting;             /* the message is that a followed file cannot be read yet */
    size_t zone_count;
    wf_zone zones[WF_MAX_ZONES];
    int rows; /* of the screen */
    bool quitting;
};

/* NULL while no file is open. */
const wf_series *wf_station_of(const wf_app *app);
size_t wf_station_count(const wf_app *app);
size_t wf_tab_count(const wf_app *app);

/* The station's records in a month of the selected years, or in the selected months of a year. */
size_t wf_records_in(const wf_app *app, wf_period period);
const wf_view *wf_view_of(const wf_app *app);
wf_memory *wf_memory_of(wf_app *app);
double wf_hub_of(const wf_app *app);

void wf_set_station(wf_app *app, size_t index);

void wf_say_briefly(wf_app *app, const char *format, ...) WF_PRINTF(2, 3);

/* Sets an option; a refusal becomes the message. */
bool wf_set(wf_app *app, const char *name, const char *format, ...) WF_PRINTF(3, 4);
void wf_copy_option(const wf_option *option, const wf_settings *from, wf_settings *to);

/* Orders a new picture if the state asks for another one, and takes any that is ready. True if one came. */
bool wf_refresh(wf_app *app, int wait_ms);

/* Whether the picture is of the present state, and whole. */
bool wf_is_settled(const wf_app *app);

/* Waits until it is, for at most so long. */
bool wf_await_picture(wf_app *app, int patience_ms);

/* The focused block of the present view, or NULL. A key that depends on it waits a moment for the picture. */
wf_block *wf_focus(wf_app *app);
void wf_apply_sorting(wf_app *app);

/* files.c: opening files, and reading them again when the settings call for it. */
void wf_open_files(wf_app *app, wf_files files, const wf_settings *settings);
/* The same for files, or one site file, that take the place of what is open. */
void wf_open_chosen(wf_app *app, wf_files files);
/* Shows the data. `reading` becomes the options of reading; if it asks for more, the files are read again. */
void wf_adopt(wf_app *app, wf_loaded *data, const wf_reading *reading, bool is_new);
/* Each is true if there was a task to finish, or to cancel. */
bool wf_tend_tasks(wf_app *app);
bool wf_cancel_tasks(wf_app *app);
void wf_start_task(wf_app *app, wf_task **slot, wf_task *task);

/* follow.c: looks at the followed files if that is due. Returns the milliseconds until the next look, or -1.
 */
int wf_follow(wf_app *app);
void wf_stop_following(wf_app *app);

/* screen.c */
void wf_draw_screen(wf_app *app, wf_grid *grid);
wf_look wf_look_of(const wf_app *app);

/* Fills the bottom line with hints such as "Enter Open  Esc Close". */
void wf_draw_keys(wf_grid *grid, const char *hints);

/* Returns the x of its closing bracket. */
int wf_draw_tab(wf_grid *grid, int x, int y, const char *digit, const char *name, bool chosen);

/* The picture, if it is of `view`, else an empty frame. */
void wf_draw_picture(const wf_app *app, wf_grid *grid, wf_rect rect, const wf_view *view, wf_cursor *cursor);

#endif
