/* Memory that is freed all at once. A failure is remembered, so that builders need check only at the end. */
#ifndef WF_CHART_ARENA_H
#define WF_CHART_ARENA_H

#include "core/base/base.h"

typedef struct wf_chunk wf_chunk;

typedef struct wf_arena {
    wf_chunk *chunks;
    bool failed;
} wf_arena;

/* Zeroed; NULL on failure. */
void *wf_arena_take(wf_arena *arena, size_t size);

/* Makes room for one more item in an array that holds `count` and only ever grows through this function.
 * Returns the array, which may have moved, or NULL. */
void *wf_arena_grow(wf_arena *arena, void *items, size_t count, size_t item_size);

/* NULL stays NULL; a failure gives "". */
const char *wf_arena_copy(wf_arena *arena, const char *text);

void wf_arena_free(wf_arena *arena);

#endif
