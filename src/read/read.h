/* The reader's face to the rest of the program: files in, stations out. Safe to call from any thread. */
#ifndef WF_READ_READ_H
#define WF_READ_READ_H

#include <stdatomic.h>

#include "core/series/series.h"
#include "core/site/turbine.h"
#include "read/reading.h"

/* Shared with another thread, which watches a load and may cancel it. */
typedef struct wf_progress {
    atomic_uint_fast64_t done_bytes, total_bytes; /* total_bytes is 0 while unknown */
    atomic_bool cancel;
} wf_progress;

/* Keeps what came from standard input and from pipes, by path, so that it can be read again. Threads may
 * share one; free it when no read is using it. */
typedef struct wf_streams wf_streams;

/* NULL without memory. */
wf_streams *wf_streams_new(void);
void wf_streams_free(wf_streams *streams);

/* Which file a read failed on, for a caller that goes on without it or names it itself. */
typedef struct wf_read_fault {
    bool has_path; /* false if no one file is to blame */
    size_t path_index;
    wf_error cause; /* the message, without the path unless it is needed to name a part of the file */
} wf_read_fault;

typedef struct wf_read_job {
    const char *const *paths; /* "-" is standard input */
    size_t path_count;
    const wf_reading *reading;
    wf_progress *progress; /* may be NULL */
    unsigned threads;      /* 0: one for each core */
    wf_streams *streams;   /* NULL reads a pipe afresh, and keeps nothing of it */
    wf_read_fault *fault;  /* set when wf_read fails; may be NULL */
} wf_read_job;

/* Surveyed series, in order of first appearance; each has at least one valid record. */
typedef struct wf_dataset {
    size_t count;
    wf_series **stations;
} wf_dataset;

/* Fails, with a message that begins with the path, if any file is unusable. WF_ERR_AMBIGUOUS means that
 * some wf_reading would make it usable. */
wf_status wf_read(const wf_read_job *job, wf_dataset **dataset, wf_error *error);
void wf_dataset_free(wf_dataset *dataset);

/* Sorts the job's files into groups that share no station, so that each group can be read and freed on its
 * own. group_of[i] is the index of the first file in file i's group. An unusable file is a group alone. */
wf_status wf_read_groups(const wf_read_job *job, size_t *group_of, wf_error *error);

/* A new series with the records of both; for one time, `earlier` wins. A NULL `later` gives a copy. */
wf_status wf_series_merge(const wf_series *earlier, const wf_series *later, wf_series **merged,
                          wf_error *error);

/* CSV or WAsP .wtg: a curve for each air density in the file. After a failure there is nothing to free. */
wf_status wf_read_turbine(const char *path, wf_streams *streams, wf_power_curves *curves, wf_error *error);

#endif
