/* A thread reads a block on the guess that its first line starts a row, then waits its turn to append. If the
 * block before ended elsewhere, because a quoted cell ran over the boundary, it reads again from there. */
#include "read/rows/scan.h"
#include "core/base/machine/crew.h"
#include "read/rows/batch.h"

#include <pthread.h>
#include <unistd.h>

enum {
    LARGEST_BLOCK_BYTES = 1 << 17, /* stays in a core's own cache together with its records */
    SMALLEST_BLOCK_BYTES = 64,
    FEWEST_BLOCKS = 24,
    BYTES_WORTH_A_THREAD = 1 << 18,
    MAX_THREADS = 12, /* beyond this they only wait for their turn */
    SPINS = 20000
};

typedef struct scan {
    const wf_plan *plan;
    const wf_pace *pace;
    wf_span text;
    uint64_t begin, block_bytes, block_count;
    atomic_uint_fast64_t next_block, turn;
    atomic_bool failed;
    pthread_mutex_t lock;
    pthread_cond_t turn_changed;

    /* Only the thread whose turn it is touches these. */
    wf_scanned *scanned;
    uint64_t next_row;
    wf_status status;
    wf_error *error;
} scan;

typedef struct worker {
    scan *shared;
    pthread_t thread;
    wf_window window;
    wf_row_block block;
    wf_room_ahead room;
    uint64_t first_row, end; /* offsets of what the block holds */
} worker;

static wf_status read_block(worker *self, uint64_t from, uint64_t to, bool at_row)
{
    wf_row_block *block = &self->block;

    block->line = 0;
    WF_TRY(wf_check_cancel(self->shared->pace->progress, &block->error));
    WF_TRY(wf_window_load(&self->window, self->shared->text, from, to, at_row, &block->error));
    self->first_row = wf_window_offset(&self->window, self->window.first);
    const char *end = self->window.first;
    WF_TRY(wf_row_block_read(block, &self->window, &end));
    self->end = wf_window_offset(&self->window, end);
    return WF_OK;
}

/* Room for the whole text at the density of records seen so far, so that the columns seldom move. */
static wf_status make_room(const worker *self, size_t needed, wf_error *error)
{
    const scan *shared = self->shared;
    wf_records *records = &shared->scanned->records;
    if (needed > WF_MAX_ROWS || shared->scanned->lines > INT32_MAX)
        return wf_fail(error, WF_ERR_LIMIT, "the file is past the limit of %d million rows",
                       WF_MAX_ROWS / 1000000);
    if (needed <= records->capacity)
        return WF_OK;
    const double share = (double)(self->end - shared->begin) / (double)(shared->text.size - shared->begin);
    const double expected =
        fmax((double)needed / share * 1.05, (double)records->capacity * (share < 1 ? 1.25 : 1));
    return wf_records_reserve(records, (size_t)fmin(expected, WF_MAX_ROWS) + 16, error);
}

static wf_status append(worker *self, wf_error *error)
{
    scan *shared = self->shared;
    wf_scanned *all = shared->scanned, *block = &self->block.scanned;
    WF_TRY(make_room(self, all->records.count + block->records.count, error));
    WF_TRY(wf_station_list_merge(&all->station_list, &block->station_list, all->lines, error));
    wf_slot *stations = block->records.arrays[WF_ARRAY_STATION];
    for (size_t i = 0; stations && i < block->records.count; i++)
        stations[i].whole = block->station_list.members[stations[i].whole].merged_as;
    WF_TRY(wf_append_offsets(&all->offsets, &block->offsets, all->records.count, error));
    WF_TRY(wf_records_append(&all->records, &block->records, all->lines, WF_LISTED_SPEED, error));
    wf_batch_learn(&self->block, &all->records);
    wf_find_room_ahead(&all->records, all->records.count - block->records.count, &self->room);
    all->lines += block->lines;
    shared->next_row = self->end;
    return WF_OK;
}

static void show_progress(const scan *shared)
{
    const wf_pace *pace = shared->pace;
    const uint64_t done = pace->bytes_before + (uint64_t)((double)pace->bytes * (double)shared->next_row /
                                                          (double)shared->text.size);
    if (pace->progress && done > atomic_load(&pace->progress->done_bytes))
        atomic_store(&pace->progress->done_bytes, done);
}

static wf_status finish_block(worker *self, uint64_t to, wf_status status)
{
    scan *shared = self->shared;
    if (shared->next_row >= to)
        return WF_OK;
    if (self->first_row != shared->next_row)
        status = read_block(self, shared->next_row, to, true);
    if (status == WF_ERR_MEMORY || (status != WF_OK && self->block.line == 0))
        return wf_fail(shared->error, status, "%s", self->block.error.message);
    if (status != WF_OK)
        return wf_fail(shared->error, status, "line %u: %s", shared->scanned->lines + self->block.line,
                       self->block.error.message);
    WF_TRY(append(self, shared->error));
    show_progress(shared);
    return WF_OK;
}

/* The wait is mostly shorter than going to sleep would be. */
static void wait_for_turn(scan *shared, uint64_t index)
{
    for (int i = 0; i < SPINS; i++)
        if (atomic_load(&shared->turn) == index)
            return;
    pthread_mutex_lock(&shared->lock);
    while (atomic_load(&shared->turn) != index)
        pthread_cond_wait(&shared->turn_changed, &shared->lock);
    pthread_mutex_unlock(&shared->lock);
}

static void *work(void *context)
{
    worker *self = context;
    scan *shared = self->shared;
    for (uint64_t index; !atomic_load(&shared->failed) &&
                         (index = atomic_fetch_add(&shared->next_block, 1)) < shared->block_count;) {
        self->first_row = UINT64_MAX;
        const uint64_t from = shared->begin + index * shared->block_bytes;
        const uint64_t to = index + 1 == shared->block_count ? shared->text.size : from + shared->block_bytes;
        /* A block whose turn it already is need not guess. */
        const wf_status status =
            atomic_load(&shared->turn) == index ? WF_OK : read_block(self, from, to, false);
        wait_for_turn(shared, index);
        if (shared->status == WF_OK)
            shared->status = finish_block(self, to, status);
        atomic_store(&shared->failed, shared->status != WF_OK);
        pthread_mutex_lock(&shared->lock);
        atomic_store(&shared->turn, index + 1);
        pthread_cond_broadcast(&shared->turn_changed);
        pthread_mutex_unlock(&shared->lock);
        wf_clear_room_ahead(&self->room);
    }
    return NULL;
}

/* A thread that cannot start leaves its share to the others. */
static wf_status run(scan *shared, worker *workers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        workers[i].shared = shared;
        WF_TRY(wf_row_block_open(&workers[i].block, shared->plan, shared->error));
    }
    size_t started = 1;
    while (started < count && pthread_create(&workers[started].thread, NULL, work, &workers[started]) == 0)
        started++;
    work(&workers[0]);
    while (--started > 0)
        pthread_join(workers[started].thread, NULL);
    return shared->status;
}

wf_status wf_scan(const wf_plan *plan, const wf_pace *pace, wf_scanned *scanned, wf_error *error)
{
    const wf_file_table *table = plan->table;
    const uint64_t size = table->text.size - table->layout.data_offset;
    scan shared = {.plan = plan,
                   .pace = pace,
                   .text = table->text,
                   .begin = table->layout.data_offset,
                   .block_bytes = wf_max_size(wf_min_size(size / FEWEST_BLOCKS, LARGEST_BLOCK_BYTES),
                                              SMALLEST_BLOCK_BYTES),
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .turn_changed = PTHREAD_COND_INITIALIZER,
                   .scanned = scanned,
                   .next_row = table->layout.data_offset,
                   .error = error};
    shared.block_count = (size + shared.block_bytes - 1) / shared.block_bytes;
    *scanned = (wf_scanned){.records = {.has = wf_plan_arrays(plan), .may_pack = true},
                            .lines = table->layout.lines_before_data};
    const size_t wanted =
        pace->threads ? pace->threads : wf_min_size(wf_core_count(), size / BYTES_WORTH_A_THREAD + 1);
    const size_t count = plan->carried.count > 0 ? 1 : wf_max_size(wf_min_size(wanted, MAX_THREADS), 1);
    worker *workers = calloc(count, sizeof *workers);
    if (!workers)
        return wf_out_of_memory(error);
    const wf_status status = run(&shared, workers, count);
    for (size_t i = 0; i < count; i++) {
        wf_row_block_close(&workers[i].block);
        wf_window_free(&workers[i].window);
    }
    free(workers);
    if (status == WF_OK)
        wf_level_offsets(&scanned->offsets, &scanned->records, &scanned->station_list);
    return status;
}
