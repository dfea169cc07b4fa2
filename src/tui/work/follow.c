/* --follow. A file that changed is read again whole, which is quick, and right whatever the logger did to it.
 * It is looked at by the clock, as network file systems give no notice of changes. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tui/dialogs/dialog.h"
#include "tui/work/wake.h"

enum { LOOK_MS = 500 };

static size_t place_of(const wf_series *station, const wf_dataset *from, const wf_dataset *in)
{
    if (from->count == 1 && in->count == 1)
        return 0;
    size_t at = 0;
    while (at < in->count && !wf_is_station(in->stations[at], *station->code ? station->code : station->name))
        at++;
    return at;
}

/* Puts the older records before the dataset's own. */
static wf_status prepend(wf_dataset *dataset, const wf_dataset *older, wf_error *error)
{
    wf_series **stations = realloc(dataset->stations, (dataset->count + older->count) * sizeof(wf_series *));
    if (!stations)
        return wf_out_of_memory(error);
    dataset->stations = stations;
    for (size_t i = 0; i < older->count; i++) {
        const wf_series *old = older->stations[i];
        const size_t at = place_of(old, older, dataset);
        wf_series *merged;
        const wf_status status =
            wf_series_merge(old, at < dataset->count ? stations[at] : NULL, &merged, error);
        if (status != WF_OK)
            return status;
        if (at < dataset->count)
            wf_series_free(stations[at]);
        else
            dataset->count++;
        stations[at] = merged;
    }
    return WF_OK;
}

/* Read through its descriptor, a file has a number for a name. */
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

/* All records up to the rotation: from the old file itself if that is in reach, as its last lines may not
 * have been seen yet; else those that were shown. */
static wf_loaded *archive(wf_task *task)
{
    char path[32];
    wf_format(path, sizeof path, "/dev/fd/%d", task->rotated_descriptor);
    const char *const paths[] = {path};
    const wf_read_job job = {
        .paths = paths, .path_count = 1, .reading = &task->settings.reading, .progress = &task->progress};
    wf_loaded *old = task->rotated_descriptor < 0 ? NULL : wf_loaded_new(&task->settings, task->shown->files);
    if (old && wf_read(&job, &old->dataset, &task->error) == WF_OK) {
        restore_names(old->dataset, task->shown);
        if (!task->archived || prepend(old->dataset, task->archived->dataset, &task->error) == WF_OK)
            return old;
    }
    wf_release(old);
    return wf_hold(task->shown);
}

static wf_status read_again(wf_task *task)
{
    if (task->rotated) {
        wf_loaded *archived = archive(task);
        wf_release(task->archived);
        task->archived = archived;
    }
    const wf_status status = wf_task_read(task);
    return status == WF_OK && task->archived
               ? prepend(task->data->dataset, task->archived->dataset, &task->error)
               : status;
}

static void replace(wf_loaded **held, wf_loaded *by)
{
    wf_hold(by);
    wf_release(*held);
    *held = by;
}

/* A new file cannot be read until it has a row; what came before it is shown meanwhile. */
static void finish(wf_app *app, wf_task *task)
{
    replace(&app->archived, task->archived);
    if (task->status != WF_OK)
        wf_say_briefly(app, "waiting: %s", task->error.message);
    else if (strncmp(app->message, "waiting", strlen("waiting")) == 0)
        app->message[0] = '\0';
    if (task->status == WF_OK || task->rotated)
        replace(&app->data, task->status == WF_OK ? task->data : task->archived);
    replace(&app->following, app->data);
}

void wf_stop_following(wf_app *app)
{
    for (size_t i = 0; i < WF_MAX_FOLLOWED; i++) {
        if (app->following && app->followed[i].descriptor >= 0)
            close(app->followed[i].descriptor);
        app->followed[i] = (wf_followed){.descriptor = -1};
    }
    replace(&app->following, NULL);
    replace(&app->archived, NULL);
}

/* True if the file changed. The first look always finds that, which catches what came since it was read. */
static bool look_at(wf_followed *file, const char *path, bool alone, wf_task *task)
{
    struct stat now;
    if (stat(path, &now) != 0 || !S_ISREG(now.st_mode))
        return false;
    const bool known = file->descriptor >= 0, renamed = known && now.st_ino != file->inode;
    if (known && !renamed && now.st_size == file->size && now.st_mtim.tv_sec == file->changed.tv_sec &&
        now.st_mtim.tv_nsec == file->changed.tv_nsec)
        return false;
    task->rotated = task->rotated || renamed || (known && now.st_size < file->size);
    if (renamed && alone)
        task->rotated_descriptor = file->descriptor;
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
    }
    const int64_t now_ms = wf_now_ms();
    if (now_ms < app->next_look_ms)
        return (int)(app->next_look_ms - now_ms);
    app->next_look_ms = now_ms + LOOK_MS;
    wf_task *task = wf_task_new(&following, &app->data->settings);
    const wf_files files = app->data->files;
    bool changed = false;
    /* Of a long list of files, it is the last ones that grow. */
    for (size_t i = 0; task && i < files.count && i < WF_MAX_FOLLOWED; i++)
        changed =
            look_at(&app->followed[i], files.paths[files.count - 1 - i], files.count == 1, task) || changed;
    if (!changed) {
        wf_task_drop(task);
        return LOOK_MS;
    }
    task->data = wf_loaded_new(&app->data->settings, files);
    task->shown = wf_hold(app->data);
    task->archived = wf_hold(app->archived);
    wf_start_task(app, &app->reading, task);
    return LOOK_MS;
}
