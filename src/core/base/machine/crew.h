/* Work that is shared out among the cores. */
#ifndef WF_CORE_BASE_MACHINE_CREW_H
#define WF_CORE_BASE_MACHINE_CREW_H

#include "core/base/base.h"

/* The cores that this process may use. */
size_t wf_core_count(void);

/* So many parts that do not depend on each other. The file that defines the work defines its context. */
typedef struct wf_shared_work {
    size_t count;
    void (*run)(struct wf_shared_work *self, size_t part);
} wf_shared_work;

/* Runs each part once, in any order, on at most so many threads. The caller's own is one of them. */
void wf_run_parts(wf_shared_work *parts, size_t threads);

/* Light work on each of many items, which is done a stretch of them at a time. */
typedef struct wf_stretch_work {
    void (*run)(const struct wf_stretch_work *self, size_t first, size_t end);
} wf_stretch_work;

void wf_run_stretches(const wf_stretch_work *stretches, size_t count);

/* All cores for work on many records, and one where starting a thread would cost more than it saves. */
size_t wf_threads_for(size_t records);

#endif
