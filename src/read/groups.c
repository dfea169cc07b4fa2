/* Finds which files share a station, keeping no records. */
#include "read/files/files.h"

static size_t leader_of(const size_t *group_of, size_t file)
{
    while (group_of[file] != file)
        file = group_of[file];
    return file;
}

static void unite(size_t *group_of, size_t a, size_t b)
{
    a = leader_of(group_of, a);
    b = leader_of(group_of, b);
    group_of[a > b ? a : b] = a > b ? b : a;
}

static wf_status find_identities(const wf_read_job *job, wf_parts *parts, wf_error *error)
{
    wf_file_job file_job = {.reading = job->reading,
                            .pace = {.threads = job->threads, .progress = job->progress},
                            .streams = job->streams,
                            .identities_only = true};
    for (; file_job.origin < job->path_count; file_job.origin++) {
        const size_t first = parts->count;
        file_job.path = job->paths[file_job.origin];
        WF_TRY(wf_check_cancel(job->progress, error));
        const wf_status status = wf_read_path(&file_job, parts, error);
        if (status == WF_ERR_CANCELLED)
            return status;
        if (status != WF_OK)
            wf_parts_truncate(parts, first);
        for (size_t i = first; i < parts->count; i++) {
            wf_part *part = &parts->items[i];
            const wf_array_set has = part->records.has;
            wf_part_free(part);
            part->records.has = has;
        }
    }
    return WF_OK;
}

static wf_status group_parts(wf_parts *parts, bool join, size_t *group_of, wf_error *error)
{
    wf_part **sorted = wf_sort_by_station(parts, join);
    if (!sorted)
        return wf_out_of_memory(error);
    for (size_t i = 0, size; i < parts->count; i += size) {
        size = wf_station_size(sorted + i, parts->count - i);
        for (size_t j = 1; j < size && wf_has_speeds(sorted[i]); j++)
            unite(group_of, sorted[i]->origin, sorted[i + j]->origin);
    }
    free(sorted);
    return WF_OK;
}

wf_status wf_read_groups(const wf_read_job *job, size_t *group_of, wf_error *error)
{
    for (size_t i = 0; i < job->path_count; i++)
        group_of[i] = i;
    if (job->path_count < 2)
        return WF_OK;
    wf_parts parts = {0};
    wf_status status = find_identities(job, &parts, error);
    if (status == WF_OK && parts.count > 0)
        status = group_parts(&parts, job->reading->join, group_of, error);
    wf_parts_truncate(&parts, 0);
    for (size_t i = 0; i < job->path_count; i++)
        group_of[i] = leader_of(group_of, i);
    return status;
}
