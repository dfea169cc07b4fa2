/* The main loop: take every key that waits, let the state settle for a moment, draw once, and sleep. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tui/actions.h"
#include "tui/dialogs/dialog.h"
#include "tui/marking/marking.h"
#include "tui/terminal.h"
#include "tui/tui.h"
#include "tui/work/wake.h"

/* Drawing waits this long for a result, so that quick work does not flash "working" on the screen. */
enum { PAGE_GRACE_MS = 30, FILE_GRACE_MS = 120 };
enum { PROGRESS_MS = 150, MOST_KEYS_A_FRAME = 2000, PARTING_MS = 300 };

bool wf_has_piped_input(void)
{
    struct stat input;
    return fstat(STDIN_FILENO, &input) == 0 &&
           (S_ISFIFO(input.st_mode) || (S_ISREG(input.st_mode) && input.st_size > 0));
}

static bool is_busy(const wf_task *task)
{
    return task && task->kind->doing;
}

static bool has_visible_task(const wf_app *app)
{
    return is_busy(app->reading) || is_busy(app->reading_extras) || is_busy(app->writing);
}

static void draw(wf_app *app, wf_grid *grid)
{
    const wf_rect size = wf_terminal_size();
    grid->look = wf_look_of(app);
    grid->coloured = wf_terminal_has_colour() && !app->settings.output.no_color;
    if (!wf_grid_reset(grid, size.width, size.height))
        return;
    wf_terminal_use_mouse(app->settings.output.mouse);
    wf_draw_screen(app, grid);
    wf_terminal_show(grid);
}

static int sooner(int one_ms, int other_ms)
{
    return one_ms < 0 ? other_ms : other_ms < 0 ? one_ms : wf_min(one_ms, other_ms);
}

/* Keys that were typed ahead are meant for the file that is being opened, so they get a moment's wait for it.
 */
static void await_reading(wf_app *app, int64_t deadline_ms)
{
    while (app->reading && !app->reading->done && wf_now_ms() < deadline_ms)
        usleep(500);
    wf_tend_tasks(app);
    wf_sweep_dialogs(app);
}

/* Returns the number of keys. */
static int take_keys(wf_app *app)
{
    int keys = 0;
    for (wf_event event; keys < MOST_KEYS_A_FRAME && !app->quitting && wf_terminal_read(&event); keys++) {
        if (app->reading && event.key != WF_KEY_ESCAPE)
            await_reading(app, app->reading->started_ms + FILE_GRACE_MS);
        wf_dispatch(app, event);
    }
    return keys;
}

/* Returns the signal that ended it, or 0. */
static int run(wf_app *app, wf_grid *grid)
{
    int64_t due_ms = wf_now_ms() + FILE_GRACE_MS;
    bool stale = true;
    for (int wait_ms = 0;;) {
        const wf_news news = wf_terminal_wait(wait_ms);
        if (news.gone || news.signal)
            return news.signal;
        const int keys = take_keys(app);
        bool changed = wf_tend_tasks(app) || keys > 0 || news.repaint;
        wf_sweep_dialogs(app);
        /* A file that is being written is finished first. */
        if (app->quitting && !app->writing)
            return 0;
        const int look_ms = wf_follow(app);
        changed = wf_refresh(app, 0) || changed;
        const bool loading = has_visible_task(app);
        if (!stale && (changed || loading)) {
            stale = true;
            due_ms = wf_now_ms() + (loading ? FILE_GRACE_MS : PAGE_GRACE_MS);
        }
        const int grace_ms = (int)(due_ms - wf_now_ms());
        if (stale && (grace_ms <= 0 || (wf_is_settled(app) && !loading) ||
                      (changed && app->picture && app->picture->partial))) {
            draw(app, grid);
            stale = false;
        }
        wait_ms = keys == MOST_KEYS_A_FRAME ? 0
                                            : sooner(look_ms, stale     ? grace_ms
                                                              : loading ? PROGRESS_MS
                                                                        : -1);
        if (app->quitting)
            usleep(10000);
    }
}

static void free_app(wf_app *app)
{
    for (size_t i = 0; i < app->dialog_count; i++)
        app->dialogs[i]->closed = true;
    wf_sweep_dialogs(app);
    wf_stop_following(app);
    wf_forget_marking(app);
    wf_task_drop(app->reading);
    wf_task_drop(app->reading_extras);
    wf_task_drop(app->writing);
    if (app->painter)
        wf_painter_stop(app->painter);
    wf_picture_free(app->picture);
    wf_loaded *const held[] = {app->ordered.data, app->ordered.extras, app->data, app->extras,
                               app->leaving_for};
    for (size_t i = 0; i < WF_COUNT(held); i++)
        wf_release(held[i]);
    free(app);
}

/* A missing file is most likely a typing error, so it is reported at the shell before the screen opens. */
static wf_status check_files(wf_files files, wf_error *error)
{
    for (size_t i = 0; i < files.count; i++)
        if (strcmp(files.paths[i], "-") == 0 ? isatty(STDIN_FILENO) : access(files.paths[i], R_OK) != 0)
            return wf_fail(error, WF_ERR_IO,
                           strcmp(files.paths[i], "-") == 0
                               ? "%s: standard input is the terminal; pipe the data in"
                               : "%s: cannot open: %m",
                           files.paths[i]);
    return WF_OK;
}

/* The turbine and the reference of the command line are read in the background, like any later choice. */
static wf_status start(wf_app *app, const wf_settings *settings, wf_error *error)
{
    app->settings = *settings;
    wf_settings plain = *settings;
    plain.turbine[0] = plain.reference[0] = '\0';
    app->extras = wf_loaded_new(&plain, (wf_files){0});
    app->streams = wf_streams_new();
    app->painter = app->extras && app->streams && wf_wake_open() ? wf_painter_start() : NULL;
    return app->painter ? wf_extras_load(&plain, app->streams, NULL, &app->extras->extras, error)
                        : wf_out_of_memory(error);
}

wf_status wf_tui_run(const wf_settings *settings, wf_files files, wf_error *error)
{
    wf_status status = check_files(files, error);
    wf_app *app = status == WF_OK ? calloc(1, sizeof *app) : NULL;
    if (!app)
        return status == WF_OK ? wf_out_of_memory(error) : status;
    status = start(app, settings, error);
    if (status == WF_OK && files.count > 0)
        wf_open_files(app, files, settings);
    else if (status == WF_OK)
        wf_open_browser(app, NULL);
    if (status == WF_OK)
        status = wf_terminal_open(error);
    int ending = 0;
    if (status == WF_OK) {
        wf_grid grid = {0};
        ending = run(app, &grid);
        wf_grid_free(&grid);
        wf_terminal_close();
    }
    wf_streams *streams = app->streams;
    free_app(app);
    if (ending)
        raise(ending);
    /* While a thread is still at work, its streams must not be freed and exit handlers must not run. */
    if (wf_threads_end_within(PARTING_MS))
        wf_streams_free(streams);
    else if (status == WF_OK)
        _exit(0);
    return status;
}
