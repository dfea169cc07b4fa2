#include "tui/work/task.h"

#include <stdlib.h>
#include <unistd.h>

#include "tui/work/wake.h"

wf_task *wf_task_new(const wf_task_kind *kind, const wf_settings *settings)
{
    wf_task *task = calloc(1, sizeof *task);
    if (task) {
        task->kind = kind;
        task->settings = *settings;
        task->old_descriptor = -1;
        task->holders = 1;
    }
    return task;
}

static void let_go(wf_task *task)
{
    if (--task->holders > 0)
        return;
    wf_release(task->data);
    wf_release(task->extras);
    wf_release(task->shown);
    wf_release(task->current);
    wf_release(task->archived);
    wf_preview_free(&task->preview);
    if (task->old_descriptor >= 0)
        close(task->old_descriptor);
    free(task);
}

static void *run(void *context)
{
    wf_task *task = context;
    task->status = task->kind->work(task);
    task->done = true;
    let_go(task);
    wf_thread_done();
    return NULL;
}

void wf_task_start(wf_task *task)
{
    task->started_ms = wf_now_ms();
    task->holders++;
    if (wf_thread_start(run, task))
        return;
    task->holders--;
    task->status = wf_out_of_memory(&task->error);
    task->done = true;
    wf_wake();
}

void wf_task_drop(wf_task *task)
{
    if (!task)
        return;
    task->progress.cancel = true;
    let_go(task);
}

wf_status wf_task_read(wf_task *task)
{
    if (!task->data)
        return wf_out_of_memory(&task->error);
    const wf_read_job job = {.paths = task->data->files.paths,
                             .path_count = task->data->files.count,
                             .reading = &task->settings.reading,
                             .progress = &task->progress,
                             .streams = task->streams,
                             .fault = &task->fault};
    return wf_read(&job, &task->data->dataset, &task->error);
}
