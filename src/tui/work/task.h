/* Reading and writing files, each on a thread of its own. */
#ifndef WF_TUI_WORK_TASK_H
#define WF_TUI_WORK_TASK_H

#include "analysis/results/sensors/viewpoint.h"
#include "read/preview.h"
#include "tui/work/loaded.h"

typedef struct wf_app wf_app;
typedef struct wf_task wf_task;

typedef struct wf_task_kind {
    const char *doing; /* for the status line; NULL to work unseen */
    wf_status (*work)(wf_task *task);
    void (*finish)(wf_app *app, wf_task *task); /* on the main thread, unless the task was dropped */
} wf_task_kind;

struct wf_task {
    const wf_task_kind *kind;
    wf_settings settings;
    wf_loaded *data, *extras;    /* to fill, or to write from */
    wf_streams *streams;         /* the application's */
    wf_reading reading_at_start; /* the application's options of reading when the task began */

    /* For --follow. The task brings its copies of the application's `current` and `archived` up to date. */
    wf_loaded *current, *archived;
    wf_loaded *shown;                    /* both together, if either changed */
    unsigned replaced, replaced_earlier; /* the application's `replaced`, after and before this look */
    int old_descriptor;                  /* of a lone file that another has replaced; -1 for none */

    bool is_export;
    wf_viewpoint viewpoint; /* of a figure */
    wf_note caution;        /* on what was written; its text is empty if there is none */
    int64_t started_ms;
    wf_preview preview;
    wf_progress progress;
    wf_status status;
    wf_error error;
    wf_read_fault fault;
    atomic_bool done;
    atomic_int holders;
};

/* NULL without memory. */
wf_task *wf_task_new(const wf_task_kind *kind, const wf_settings *settings);

/* If no thread can be had, the task is done at once, and has failed. */
void wf_task_start(wf_task *task);

/* Cancels it if it still runs, and never waits. Accepts NULL. */
void wf_task_drop(wf_task *task);

/* Reads task->data's files into it. */
wf_status wf_task_read(wf_task *task);

#endif
