/* The file system cannot tell the two apart: `sed -i` gives the path a new file as logrotate does, and
 * deleting a row shortens a file as copytruncate does. So the records decide. */
#include "tui/work/rotation.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/station_choice.h"

/* Counts of one file's records. */
typedef struct comparison {
    size_t before, after;
    size_t kept; /* those before that are there after too */
} comparison;

static bool is_from(const wf_series *series, size_t record, const char *path)
{
    if (!path)
        return true;
    const char *own =
        wf_series_locate(series, wf_has_lines(&series->lines) ? wf_line_of(&series->lines, record) : 1).path;
    return own && strcmp(own, path) == 0;
}

static size_t count_from(const wf_series *series, const char *path)
{
    size_t count = 0;
    for (size_t i = 0; i < series->count; i++)
        count += is_from(series, i, path);
    return count;
}

static size_t count_same_times(const wf_series *before, const wf_series *after, const char *path)
{
    size_t count = 0;
    for (size_t i = 0, j = 0; i < before->count; i++) {
        while (j < after->count && after->time_s[j] < before->time_s[i])
            j++;
        count += j < after->count && after->time_s[j] == before->time_s[i] && is_from(before, i, path);
    }
    return count;
}

/* Rows are lined up from the top and from the bottom, because deleting one shifts those after it. */
static size_t count_same_speeds(const wf_series *before, const wf_series *after, const char *path)
{
    size_t count = 0;
    for (size_t i = 0; i < before->count; i++) {
        const double speed_ms = wf_speed_at(before, i);
        const size_t from_end = before->count - i;
        const bool same =
            (i < after->count && wf_speed_at(after, i) == speed_ms) ||
            (from_end <= after->count && wf_speed_at(after, after->count - from_end) == speed_ms);
        count += same && is_from(before, i, path);
    }
    return count;
}

/* A record is known by its time. Its speed serves where there are no times, and where the times themselves
 * were corrected, which shows as the same varying speeds in as many rows. */
static size_t count_kept(const wf_series *before, const wf_series *after, const char *path)
{
    const size_t same_speeds = count_same_speeds(before, after, path);
    if (!before->time_s || !after->time_s)
        return same_speeds;
    const size_t same_times = count_same_times(before, after, path);
    const bool may_be_retimed = before->count == after->count && before->speed->level_count > 1;
    return may_be_retimed && same_speeds > same_times ? same_speeds : same_times;
}

bool wf_was_rotated(const wf_dataset *older, const wf_dataset *newer, const char *path)
{
    comparison records = {0};
    for (size_t i = 0; i < older->count; i++) {
        const size_t own = count_from(older->stations[i], path);
        const size_t at = own > 0 ? wf_same_station(older, i, newer) : newer->count;
        records.before += own;
        if (at < newer->count)
            records.kept += count_kept(older->stations[i], newer->stations[at], path);
    }
    for (size_t i = 0; i < newer->count; i++)
        records.after += count_from(newer->stations[i], path);
    const bool keeps_most = 2 * records.kept > records.before;
    /* One row for each station does not count, because a logger may start a new file with its last row. */
    const bool only_lost_rows = records.kept == records.after && records.after > newer->count;
    return !keeps_most && !only_lost_rows;
}

wf_status wf_add_older(wf_dataset *dataset, const wf_dataset *older, const char *path, wf_error *error)
{
    wf_series **stations =
        realloc(dataset->stations, (dataset->count + older->count + 1) * sizeof(wf_series *));
    if (!stations)
        return wf_out_of_memory(error);
    dataset->stations = stations;
    const wf_dataset own = *dataset;
    for (size_t i = 0; i < older->count; i++) {
        const wf_series *old = older->stations[i];
        if (count_from(old, path) == 0)
            continue;
        const size_t at = wf_same_station(older, i, &own);
        wf_series *newer = at < own.count ? stations[at] : NULL, *merged;
        /* The first series wins at a shared time; without times, the order is that of the records. */
        const wf_status status = newer && newer->time_s ? wf_series_merge(newer, old, &merged, error)
                                                        : wf_series_merge(old, newer, &merged, error);
        if (status != WF_OK)
            return status;
        stations[newer ? at : dataset->count++] = merged;
        wf_series_free(newer);
    }
    return WF_OK;
}
