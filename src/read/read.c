/* Reads a job's files into parts, and makes a series of each station's. */
#include <sys/stat.h>

#include "read/bytes/path_text.h"
#include "read/files/files.h"
#include "read/plan/study.h"
#include "read/preview.h"
#include "read/stations/mast.h"

/* What is known about one of the job's paths. */
typedef struct origin {
    uint64_t bytes;
    bool used;
    size_t stations_lost; /* with no valid speed */
    wf_status refusal;
    wf_error reason, cause; /* of the refusal, with and without the path */
} origin;

typedef struct reader {
    const wf_read_job *job;
    origin *origins;
    wf_parts parts;
    wf_part **sorted;
    wf_series **finished; /* by the index of the station's first part */
    wf_read_fault fault;
    wf_error *error;
} reader;

static wf_status note_fault(reader *self, size_t path_index, wf_status status, const wf_error *cause)
{
    if (status != WF_OK)
        self->fault = (wf_read_fault){.has_path = true, .path_index = path_index, .cause = *cause};
    return status;
}

static wf_status blame_path(reader *self, size_t path_index, wf_status status, const wf_error *cause)
{
    note_fault(self, path_index, status, cause);
    return wf_blame(self->job->paths[path_index], status, cause, self->error);
}

static void measure_paths(reader *self)
{
    const wf_read_job *job = self->job;
    uint64_t total = 0;
    for (size_t i = 0; i < job->path_count && job->progress; i++) {
        struct stat about;
        if (strcmp(job->paths[i], "-") != 0 && stat(job->paths[i], &about) == 0 && S_ISREG(about.st_mode))
            total += self->origins[i].bytes = (uint64_t)about.st_size;
    }
    if (job->progress) {
        atomic_store(&job->progress->done_bytes, 0);
        atomic_store(&job->progress->total_bytes, total);
    }
}

static wf_status sort_parts(reader *self)
{
    free(self->sorted);
    self->sorted = wf_sort_by_station(&self->parts, self->job->reading->join);
    return self->sorted ? WF_OK : wf_out_of_memory(self->error);
}

static wf_status read_paths(reader *self)
{
    const wf_read_job *job = self->job;
    wf_error cause = {""};
    wf_file_job file_job = {.reading = job->reading,
                            .streams = job->streams,
                            .cause = &cause,
                            .pace = {.threads = job->threads, .progress = job->progress}};
    for (; file_job.origin < job->path_count; file_job.origin++) {
        file_job.path = job->paths[file_job.origin];
        file_job.pace.bytes = self->origins[file_job.origin].bytes;
        const wf_status status = wf_read_path(&file_job, &self->parts, self->error);
        WF_TRY(note_fault(self, file_job.origin, status, &cause));
        file_job.pace.bytes_before += file_job.pace.bytes;
    }
    if (job->progress)
        atomic_store(&job->progress->done_bytes, file_job.pace.bytes_before);
    return sort_parts(self);
}

static void refuse_station(reader *self, wf_part *const *parts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        origin *path = &self->origins[parts[i]->origin];
        path->stations_lost += i == 0;
        if (path->refusal == WF_OK) {
            path->cause = parts[i]->reason;
            path->refusal =
                wf_blame(parts[i]->series->files[0].path, parts[i]->refusal, &path->cause, &path->reason);
        }
        wf_part_free(parts[i]);
    }
}

static wf_status make_station(reader *self, wf_part *const *parts, size_t count)
{
    bool hollow = true;
    for (size_t i = 0; i < count && wf_has_speeds(parts[i]); i++)
        hollow &= wf_none_valid(parts[i]);
    if (hollow) {
        refuse_station(self, parts, count);
        return WF_OK;
    }
    for (size_t i = 0; i < count; i++)
        self->origins[parts[i]->origin].used = true;
    parts[0]->names_ends = self->job->reading->stamps == WF_STAMPS_END;
    wf_error cause;
    wf_status status = wf_merge_parts(parts, count, &cause);
    for (size_t i = 0; i < count; i++)
        if (parts[i]->is_misfit)
            note_fault(self, parts[i]->origin, status, &cause);
    if (status != WF_OK && status != WF_ERR_MEMORY)
        return wf_fail(self->error, status, "%s", cause.message);
    if (status == WF_OK)
        status = wf_finish_part(parts[0], &self->finished[parts[0] - self->parts.items], &cause);
    return blame_path(self, parts[0]->origin, status, &cause);
}

static wf_status collect(reader *self, wf_dataset *dataset)
{
    for (size_t i = 0; i < self->parts.count; i++) {
        wf_series *series = self->finished[i];
        const size_t lost = self->origins[self->parts.items[i].origin].stations_lost;
        if (series && lost > 0)
            wf_notes_add(&series->notes, "stations left out",
                         "%zu of the file's stations had no valid speed.", lost);
        if (series)
            dataset->stations[dataset->count++] = series;
    }
    for (size_t i = 0; i < self->job->path_count; i++) {
        const origin *path = &self->origins[i];
        if (!path->used && path->refusal != WF_OK)
            return wf_fail(self->error, note_fault(self, i, path->refusal, &path->cause), "%s",
                           path->reason.message);
        if (!path->used)
            return blame_path(self, i, WF_ERR_FORMAT, &(wf_error){"it has no valid wind speed"});
    }
    return WF_OK;
}

static wf_status read_job(reader *self, wf_dataset *dataset)
{
    measure_paths(self);
    WF_TRY(read_paths(self));
    bool changed = false;
    for (size_t i = 0, size; i < self->parts.count; i += size) {
        size = wf_station_size(self->sorted + i, self->parts.count - i);
        changed |= !self->job->reading->speed[0] && wf_agree_on_anemometer(self->sorted + i, size);
    }
    /* In long form, that changes which parts have the speeds. */
    if (changed)
        WF_TRY(sort_parts(self));
    self->finished = dataset->stations = calloc(self->parts.count + 1, sizeof(wf_series *));
    if (!self->finished)
        return wf_out_of_memory(self->error);
    wf_status status = WF_OK;
    for (size_t i = 0, size; i < self->parts.count && status == WF_OK; i += size) {
        size = wf_station_size(self->sorted + i, self->parts.count - i);
        status = make_station(self, self->sorted + i, size);
    }
    if (status != WF_OK)
        dataset->count = self->parts.count;
    return status == WF_OK ? collect(self, dataset) : status;
}

wf_status wf_read(const wf_read_job *job, wf_dataset **dataset, wf_error *error)
{
    *dataset = NULL;
    if (job->fault)
        job->fault->has_path = false;
    if (job->path_count == 0)
        return wf_fail(error, WF_ERR_ARGUMENT, "no file was named");
    WF_TRY(wf_check_columns(job->reading->columns, error));
    reader self = {.job = job, .origins = calloc(job->path_count, sizeof(origin)), .error = error};
    wf_dataset *result = calloc(1, sizeof *result);
    wf_status status = WF_ERR_MEMORY;
    if (result && self.origins)
        status = read_job(&self, result);
    else
        wf_error_set(error, "not enough memory");
    wf_parts_truncate(&self.parts, 0);
    free(self.sorted);
    free(self.origins);
    if (job->fault)
        *job->fault = self.fault;
    if (status == WF_OK)
        *dataset = result;
    else
        wf_dataset_free(result);
    return status;
}

void wf_dataset_free(wf_dataset *dataset)
{
    if (!dataset)
        return;
    for (size_t i = 0; i < dataset->count; i++)
        wf_series_free(dataset->stations[i]);
    free(dataset->stations);
    free(dataset);
}
