#include "report/batch.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/caveats.h"
#include "analysis/options/pinning.h"
#include "analysis/results/estimate/estimate.h"
#include "analysis/station_choice.h"
#include "core/base/machine/crew.h"

enum { MOST_WORKERS = 16 };

typedef struct run {
    const wf_batch *batch;
    const size_t *group_of;
    unsigned read_threads;
    size_t groups; /* of files; 0 for a dataset that was read before */
    pthread_mutex_t lock;
    pthread_cond_t turn_changed;
    size_t next_file, next_ticket, turn; /* a group writes when the turn reaches its ticket */
    /* The rest belongs to the group whose turn it is. */
    size_t files_done, failures, matches;
    wf_station_filter filter; /* changes only if the choice counts stations */
    char similar[WF_MESSAGE_SIZE / 2];
    wf_status status;
    wf_error error;
    atomic_bool stopped;
} run;

typedef struct group {
    size_t ticket;
    wf_files files;
    wf_notes told;
} group;

static void wait_for_turn(run *job, const group *own)
{
    pthread_mutex_lock(&job->lock);
    while (job->turn != own->ticket)
        pthread_cond_wait(&job->turn_changed, &job->lock);
    pthread_mutex_unlock(&job->lock);
}

static void fail(run *job, wf_status status, const char *message)
{
    if (job->stopped)
        return;
    if (status == WF_ERR_ARGUMENT || status == WF_ERR_CANCELLED || ferror(job->batch->report->out)) {
        job->status = wf_fail(&job->error, status, "%s", message);
        job->stopped = true;
        return;
    }
    job->failures++;
    wf_report_failure(job->batch->report, message);
    if (job->batch->tell)
        job->batch->tell(message);
}

/* Tells each warning once for a group of files, however many stations have it. The report lists them all. */
static void tell_caveats(const run *job, group *own, wf_analysis *analysis, const char *label)
{
    const wf_notes notes = wf_analysis_caveats(analysis);
    for (size_t i = 0; i < notes.count; i++) {
        const size_t before = own->told.count;
        char message[WF_MESSAGE_SIZE + WF_PATH_SIZE];
        wf_notes_add(&own->told, notes.items[i].brief, "%s", notes.items[i].text);
        wf_format(message, sizeof message, "%s: warning: %s", label, notes.items[i].text);
        if (own->told.count > before)
            job->batch->tell(message);
    }
}

/* Whether the person who would be told the warnings is about to read them in the report. */
static bool shows_caveats(const wf_batch *batch, wf_analysis *analysis)
{
    const wf_report *report = batch->report;
    return batch->shares_terminal && wf_format_of(report->settings, WF_FORMAT_TEXT) == WF_FORMAT_TEXT &&
           (report->wanted[WF_SECTION_AT_records] ||
            (report->wanted[WF_SECTION_AT_assessment] && wf_analysis_estimate(analysis, NULL)));
}

static void do_station(run *job, group *own, const wf_series *station, wf_vicinity *neighbours)
{
    const bool one_of_several = neighbours->count > 1;
    wf_report *report = job->batch->report;
    wf_analysis analysis = {.cancel = job->batch->cancel, .neighbours = neighbours};
    wf_chapter chapter = {0};
    wf_error error;
    wf_status status = wf_analysis_start(&analysis, station, report->settings, job->batch->extras, &error);
    if (status == WF_OK)
        status = wf_report_prepare(report, &analysis, &chapter, &error);
    wait_for_turn(job, own);
    job->matches++;
    char label[WF_PATH_SIZE], message[WF_MESSAGE_SIZE + WF_PATH_SIZE];
    wf_format(label, sizeof label, "%s%s%s", station->file_count ? station->files[0].path : "",
              one_of_several ? ": " : "", one_of_several ? station->name : "");
    if (status == WF_OK && !job->stopped && job->batch->tell && !shows_caveats(job->batch, &analysis))
        tell_caveats(job, own, &analysis, label);
    if (status == WF_OK && !job->stopped)
        status = wf_report_add(report, &analysis, &chapter, &error);
    if (status != WF_OK) {
        wf_format(message, sizeof message, "%s: %s", label, error.message);
        fail(job, status, status == WF_ERR_ARGUMENT || status == WF_ERR_IO ? error.message : message);
    }
    wf_chapter_free(&chapter);
    wf_analysis_clear(&analysis);
}

static void do_dataset(run *job, group *own, const wf_dataset *dataset)
{
    const char *wanted = job->filter.wanted;
    if (wf_counts_stations(wanted))
        wait_for_turn(job, own);
    if (job->groups <= 1)
        job->batch->report->of_one_station = dataset->count == 1;
    wf_vicinity neighbours = {.count = dataset->count, .stations = dataset->stations};
    for (size_t i = 0; i < dataset->count && !job->stopped; i++)
        if (wf_takes_station(&job->filter, dataset->stations[i]))
            do_station(job, own, dataset->stations[i], &neighbours);
    wf_vicinity_free(&neighbours);
    wait_for_turn(job, own);
    for (size_t i = 0; *wanted && i < dataset->count; i++)
        if (dataset->count <= 5 || strcasestr(dataset->stations[i]->name, wanted))
            wf_append(job->similar, sizeof job->similar, "%s'%s'", *job->similar ? ", " : "; there is ",
                      dataset->stations[i]->name);
}

/* If one file makes the group fail, it is reported and the others are read again without it. */
static wf_status read_group(run *job, group *own, const char **paths, wf_dataset **dataset, wf_error *error)
{
    wf_read_fault fault;
    wf_read_job read = {.paths = paths,
                        .path_count = own->files.count,
                        .reading = &job->batch->report->settings->reading,
                        .threads = job->read_threads,
                        .streams = job->batch->streams,
                        .fault = &fault};
    wf_status status = wf_read(&read, dataset, error);
    while (status != WF_OK && status != WF_ERR_MEMORY && fault.has_path && read.path_count > 1) {
        const size_t bad = fault.path_index;
        wait_for_turn(job, own);
        fail(job, status, error->message);
        memmove(&paths[bad], &paths[bad + 1], (--read.path_count - bad) * sizeof *paths);
        status = wf_read(&read, dataset, error);
    }
    return status;
}

static void do_group(run *job, size_t first, size_t ticket)
{
    const wf_files all = job->batch->report->files;
    const char **paths = calloc(all.count - first, sizeof *paths);
    group own = {.ticket = ticket, .files.paths = paths};
    for (size_t i = first; paths && i < all.count; i++)
        if (job->group_of[i] == first)
            paths[own.files.count++] = all.paths[i];
    wf_dataset *dataset = NULL;
    wf_error error;
    const wf_status status =
        paths ? read_group(job, &own, paths, &dataset, &error) : wf_out_of_memory(&error);
    if (status == WF_OK) {
        do_dataset(job, &own, dataset);
        wf_dataset_free(dataset);
    } else {
        wait_for_turn(job, &own);
        fail(job, status, error.message);
    }
    job->files_done += own.files.count;
    if (job->batch->advance)
        job->batch->advance(job->files_done, all.count);
    free(paths);
}

static void *work(void *context)
{
    run *job = context;
    const size_t count = job->batch->report->files.count;
    pthread_mutex_lock(&job->lock);
    while (job->next_file < count && !job->stopped) {
        const size_t first = job->next_file++;
        if (job->group_of[first] != first)
            continue;
        const size_t ticket = job->next_ticket++;
        pthread_mutex_unlock(&job->lock);
        do_group(job, first, ticket);
        pthread_mutex_lock(&job->lock);
        job->turn++;
        pthread_cond_broadcast(&job->turn_changed);
    }
    pthread_mutex_unlock(&job->lock);
    return NULL;
}

/* One more than the cores, as a worker that waits for its turn leaves one idle. */
static size_t workers_for(size_t groups)
{
    const size_t wanted = wf_core_count() + 1;
    return groups < wanted ? groups : wanted < MOST_WORKERS ? wanted : MOST_WORKERS;
}

static wf_status do_files(run *job, wf_error *error)
{
    const wf_report *report = job->batch->report;
    size_t *group_of = calloc(report->files.count, sizeof *group_of);
    if (!group_of)
        return wf_out_of_memory(error);
    const wf_read_job all = {.paths = report->files.paths,
                             .path_count = report->files.count,
                             .reading = &report->settings->reading,
                             .streams = job->batch->streams};
    /* A pinned station may be in any file, so then they are all read as one group. */
    const bool apart = report->files.count > 1 && !wf_pins_station(report->settings);
    const wf_status status = apart ? wf_read_groups(&all, group_of, error) : WF_OK;
    size_t groups = 0, started = 0;
    for (size_t i = 0; status == WF_OK && i < report->files.count; i++)
        groups += group_of[i] == i;
    job->group_of = group_of;
    job->groups = groups;
    job->read_threads = groups > 1;
    pthread_t threads[MOST_WORKERS];
    while (started + 1 < workers_for(groups) && pthread_create(&threads[started], NULL, work, job) == 0)
        started++;
    if (status == WF_OK)
        work(job);
    while (started > 0)
        pthread_join(threads[--started], NULL);
    free(group_of);
    return status;
}

wf_status wf_batch_run(const wf_batch *batch, size_t *failures, wf_error *error)
{
    run job = {.batch = batch,
               .filter.wanted = batch->report->settings->station,
               .lock = PTHREAD_MUTEX_INITIALIZER,
               .turn_changed = PTHREAD_COND_INITIALIZER};
    wf_status status = WF_OK;
    if (batch->dataset)
        do_dataset(&job, &(group){0}, batch->dataset);
    else
        status = do_files(&job, error);
    *failures = job.failures;
    if (status != WF_OK)
        return status;
    if (job.status != WF_OK)
        return wf_fail(error, job.status, "%s", job.error.message);
    if (job.matches == 0 && *batch->report->settings->station && job.failures < batch->report->files.count)
        return wf_fail(error, WF_ERR_NO_RESULT, "--station: no station has the code or name '%s'%s",
                       batch->report->settings->station, job.similar);
    return wf_report_finish(batch->report, error);
}
