/* --follow. A file that changed is read again whole, which is quick, and right whatever the logger did to it.
 * It is polled, because network file systems give no notice of changes. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tui/dialogs/dialog.h"
#include "tui/work/rotation.h"
#include "tui/work/wake.h"

enum { LOOK_MS = 500 };

static void replace(wf_loaded **held, wf_loaded *by)
{
    wf_hold(by);
    wf_release(*held);
    *held = by;
}

/* Of a long list of files it is the last ones that grow, so they are followed from the end. */
static const char *followed_path(wf_files files, size_t index)
{
    return files.paths[files.count - 1 - index];
}

/* A file that is read as /dev/fd/N is named after N, so this gives it back its name and path. */
static void restore_names(wf_dataset *dataset, const wf_loaded *shown)
{
    if (dataset->count == 1)
        wf_copy(dataset->stations[0]->name, WF_NAME_SIZE, shown->dataset->stations[0]->name);
    for (size_t i = 0; i < dataset->count; i++) {
        char *path = strdup(shown->files.paths[0]);
        if (path) {
            free(dataset->stations[i]->files[0].path);
            dataset->stations[i]->files[0].path = path;
        }
    }
}

/* Sets *result to the stations of `newer` that have records from `path`, joined with all of `older`. Either
 * `path` or `older` may be NULL. */
static wf_status combine(const wf_loaded *newer, const char *path, const wf_loaded *older, wf_loaded **result,
                         wf_error *error)
{
    wf_loaded *both = wf_loaded_new(&newer->settings, newer->files);
    if (both)
        both->dataset = calloc(1, sizeof *both->dataset);
    wf_status status = both && both->dataset ? wf_add_older(both->dataset, newer->dataset, path, error)
                                             : wf_out_of_memory(error);
    if (status == WF_OK && older)
        status = wf_add_older(both->dataset, older->dataset, NULL, error);
    if (status == WF_OK)
        replace(result, both);
    wf_release(both);
    return status;
}

/* Makes `next` the current records. Those before go to the archive if a replaced file proves to be rotated.
 */
static wf_status advance(wf_task *task, wf_loaded *next, unsigned replaced)
{
    wf_status status = WF_OK;
    for (size_t i = 0; i < WF_MAX_FOLLOWED && status == WF_OK; i++) {
        if (!(replaced >> i & 1))
            continue;
        const char *path = next->files.count > 1 ? followed_path(next->files, i) : NULL;
        if (wf_was_rotated(task->current->dataset, next->dataset, path))
            status = combine(task->current, path, task->archived, &task->archived, &task->error);
    }
    if (status != WF_OK)
        return status;
    replace(&task->current, next);
    if (task->archived)
        return combine(next, NULL, task->archived, &task->shown, &task->error);
    replace(&task->shown, next);
    return WF_OK;
}

/* A file may have gained lines between the last look and its replacement; its descriptor still reaches them.
 */
static wf_status read_replaced_file(wf_task *task)
{
    char path[32];
    wf_format(path, sizeof path, "/dev/fd/%d", task->old_descriptor);
    const char *const paths[] = {path};
    const wf_read_job job = {
        .paths = paths, .path_count = 1, .reading = &task->settings.reading, .progress = &task->progress};
    wf_loaded *old = wf_loaded_new(&task->settings, task->current->files);
    wf_status status = WF_OK;
    if (old && wf_read(&job, &old->dataset, &task->error) == WF_OK) {
        restore_names(old->dataset, task->current);
        status = advance(task, old, task->replaced_earlier);
    }
    wf_release(old);
    return status;
}

static wf_status read_again(wf_task *task)
{
    wf_status status = task->old_descriptor >= 0 ? read_replaced_file(task) : WF_OK;
    if (status == WF_OK)
        status = wf_task_read(task);
    return status == WF_OK ? advance(task, task->data, task->replaced) : status;
}

/* A new file cannot be read until it has a row; what came before it is shown meanwhile. */
static void finish(wf_app *app, wf_task *task)
{
    if (task->status != WF_OK)
        wf_say_briefly(app, "waiting: %s", task->error.message);
    else if (app->says_waiting)
        app->message[0] = '\0';
    app->says_waiting = task->status != WF_OK;
    if (task->status == WF_OK)
        app->replaced = 0;
    if (!task->shown)
        return;
    replace(&app->current, task->current);
    replace(&app->archived, task->archived);
    replace(&app->data, task->shown);
    replace(&app->following, task->shown);
}

void wf_stop_following(wf_app *app)
{
    for (size_t i = 0; i < WF_MAX_FOLLOWED; i++) {
        if (app->following && app->followed[i].descriptor >= 0)
            close(app->followed[i].descriptor);
        app->followed[i] = (wf_followed){.descriptor = -1};
    }
    replace(&app->following, NULL);
    replace(&app->current, NULL);
    replace(&app->archived, NULL);
    app->replaced = 0;
}

/* True if the file changed. The first look always says so, in case it grew just after it was opened. */
static bool look_at(wf_app *app, size_t index, wf_task *task)
{
    wf_followed *file = &app->followed[index];
    const char *path = followed_path(app->data->files, index);
    struct stat now;
    if (stat(path, &now) != 0 || !S_ISREG(now.st_mode))
        return false;
    const bool known = file->descriptor >= 0, renamed = known && now.st_ino != file->inode;
    if (known && !renamed && now.st_size == file->size && now.st_mtim.tv_sec == file->changed.tv_sec &&
        now.st_mtim.tv_nsec == file->changed.tv_nsec)
        return false;
    if (renamed || (known && now.st_size < file->size))
        app->replaced |= 1U << index;
    if (renamed && app->data->files.count == 1)
        task->old_descriptor = file->descriptor;
    else if (renamed)
        close(file->descriptor);
    *file =
        (wf_followed){.descriptor = known && !renamed ? file->descriptor : open(path, O_RDONLY | O_CLOEXEC),
                      .inode = now.st_ino,
                      .size = now.st_size,
                      .changed = now.st_mtim};
    return true;
}

int wf_follow(wf_app *app)
{
    static const wf_task_kind following = {.work = read_again, .finish = finish};
    if (app->following != app->data)
        wf_stop_following(app);
    if (!app->data || !app->data->settings.reading.growing || app->reading ||
        (app->dialog_count > 0 && app->dialogs[0]->kind->reads))
        return -1;
    if (!app->following) {
        wf_stop_following(app);
        app->following = wf_hold(app->data);
        app->current = wf_hold(app->data);
    }
    const int64_t now_ms = wf_now_ms();
    if (now_ms < app->next_look_ms)
        return (int)(app->next_look_ms - now_ms);
    app->next_look_ms = now_ms + LOOK_MS;
    wf_task *task = wf_task_new(&following, &app->data->settings);
    const wf_files files = app->data->files;
    bool changed = false;
    const unsigned replaced_earlier = app->replaced;
    for (size_t i = 0; task && i < files.count && i < WF_MAX_FOLLOWED; i++)
        changed = look_at(app, i, task) || changed;
    if (!changed) {
        wf_task_drop(task);
        return LOOK_MS;
    }
    task->data = wf_loaded_new(&app->data->settings, files);
    task->replaced = app->replaced;
    task->replaced_earlier = replaced_earlier;
    task->current = wf_hold(app->current);
    task->archived = wf_hold(app->archived);
    wf_start_task(app, &app->reading, task);
    return LOOK_MS;
}
