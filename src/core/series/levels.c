/* Turns an anemometer's speeds into levels: the distinct speeds in order, and each record's place among them.
 * The records are dealt into buckets of speed, each small enough to be sorted within a core's own cache. */
#include <gsl/gsl_sort_double.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/machine/crew.h"
#include "core/base/machine/large.h"
#include "core/series/sensor.h"

/* A speed's key is its share of the highest: first the number of its bucket, and then FINE_BITS more. */
enum { FINE_BITS = 20, RECORD_BITS = 32, RECORDS_A_BUCKET = 1024, MOST_BUCKETS = 2047, MOST_DEALERS = 8 };

/* The speeds of so many levels fill half a megabyte. */
enum { MANY_LEVELS = 1 << 16 };

typedef struct ranking {
    wf_shared_work parts;
    const double *speed_ms;
    size_t count, dealers, bucket_count; /* one bucket more takes the records without a speed */
    double keys_per_ms;
    uint32_t next[MOST_DEALERS]
                 [MOST_BUCKETS + 1]; /* first counts, and then where each dealer puts its next */
    uint32_t starts[MOST_BUCKETS + 2], levels_before[MOST_BUCKETS + 2];
    uint64_t *items; /* a key and a record; once sorted, a level within the bucket and a record */
    double *level_ms;
    uint32_t *level;
} ranking;

size_t wf_speeds_under(const double *speed_ms, size_t size, double limit_ms)
{
    /* No branch depends on the speeds. */
    size_t low = 0;
    for (size_t left = size; left > 1; left -= left / 2)
        low += (size_t)(speed_ms[low + left / 2 - 1] < limit_ms) * (left / 2);
    return low + (size > 0 && speed_ms[low] < limit_ms);
}

static double speed_of(const double *speed_ms, size_t record)
{
    return speed_ms[record] > 0 ? speed_ms[record] : 0;
}

static uint32_t key_of(const double *speed_ms, size_t record, double keys_per_ms, size_t bucket_count)
{
    return speed_ms[record] < INFINITY ? (uint32_t)(speed_of(speed_ms, record) * keys_per_ms)
                                       : (uint32_t)bucket_count << FINE_BITS;
}

/* Before there are items, it only counts. */
static void deal(wf_shared_work *self, size_t dealer)
{
    ranking *job = (ranking *)self;
    const double *const speed_ms = job->speed_ms, keys_per_ms = job->keys_per_ms;
    const size_t bucket_count = job->bucket_count, end = job->count * (dealer + 1) / job->dealers;
    uint32_t *const next = job->next[dealer];
    uint64_t *const items = job->items;
    for (size_t i = job->count * dealer / job->dealers; i < end; i++) {
        const uint64_t key = key_of(speed_ms, i, keys_per_ms, bucket_count);
        const uint32_t place = next[key >> FINE_BITS]++;
        if (items)
            items[place] = key << RECORD_BITS | i;
    }
}

/* Speeds with one key may still differ. Leaves the distinct ones in `level_ms`, and returns their number. */
static size_t rank_near_equals(const double *speed_ms, uint64_t *items, size_t count, uint64_t levels_before,
                               double *level_ms)
{
    size_t distinct = 1;
    bool differ = false;
    for (size_t i = 0; i < count; i++) {
        level_ms[i] = speed_of(speed_ms, (uint32_t)items[i]);
        differ |= level_ms[i] != level_ms[0];
    }
    if (differ)
        gsl_sort(level_ms, 1, count);
    for (size_t i = 1; differ && i < count; i++)
        if (level_ms[i] != level_ms[distinct - 1])
            level_ms[distinct++] = level_ms[i];
    for (size_t i = 0; i < count; i++) {
        const uint32_t record = (uint32_t)items[i];
        const size_t own = differ ? wf_speeds_under(level_ms, distinct, speed_of(speed_ms, record)) : 0;
        items[i] = (levels_before + own) << RECORD_BITS | record;
    }
    return distinct;
}

static void sort_bucket(wf_shared_work *self, size_t bucket)
{
    ranking *job = (ranking *)self;
    const size_t count = job->starts[bucket + 1] - job->starts[bucket];
    if (count == 0)
        return;
    const double *const speed_ms = job->speed_ms;
    uint64_t *const items = job->items + job->starts[bucket];
    double *const level_ms = job->level_ms + job->starts[bucket];
    /* The room for the bucket's speeds is free until they are in order. */
    const uint64_t *sorted = wf_sort_by_bits(items, (uint64_t *)level_ms, count, RECORD_BITS, FINE_BITS);
    if (sorted != items)
        memcpy(items, sorted, count * sizeof *items);
    uint64_t distinct = 0;
    for (size_t first = 0, end; first < count; first = end) {
        for (end = first + 1; end < count && (items[end] ^ items[first]) >> RECORD_BITS == 0;)
            end++;
        if (end - first > 1) {
            distinct += rank_near_equals(speed_ms, items + first, end - first, distinct, level_ms + distinct);
            continue;
        }
        const uint32_t record = (uint32_t)items[first];
        level_ms[distinct] = speed_of(speed_ms, record);
        items[first] = distinct++ << RECORD_BITS | record;
    }
    job->levels_before[bucket + 1] = (uint32_t)distinct;
}

static void give_levels(const ranking *job, size_t bucket)
{
    const uint32_t before = job->levels_before[bucket],
                   own_bits = bucket < job->bucket_count ? UINT32_MAX : 0;
    uint32_t *const level = job->level;
    for (const uint64_t *item = job->items + job->starts[bucket], *end = job->items + job->starts[bucket + 1];
         item < end; item++)
        level[(uint32_t)*item] = before + ((uint32_t)(*item >> RECORD_BITS) & own_bits);
}

static void run(ranking *job, void (*work)(wf_shared_work *self, size_t part), size_t count)
{
    job->parts = (wf_shared_work){.count = count, .run = work};
    wf_run_parts(&job->parts, job->dealers);
}

static void find_starts(ranking *job)
{
    uint32_t total = 0;
    for (size_t bucket = 0; bucket <= job->bucket_count; bucket++) {
        for (size_t dealer = 0; dealer < job->dealers; dealer++) {
            const uint32_t count = job->next[dealer][bucket];
            job->next[dealer][bucket] = total;
            total += count;
        }
        job->starts[bucket + 1] = total;
    }
}

static void rank(ranking *job, uint64_t *items)
{
    const size_t threads = wf_threads_for(job->count), wanted = job->count / RECORDS_A_BUCKET + 1;
    double highest_ms = 1;
    for (size_t i = 0; i < job->count; i++)
        if (__builtin_expect(job->speed_ms[i] > highest_ms, 0) && job->speed_ms[i] < INFINITY)
            highest_ms = job->speed_ms[i];
    job->dealers = threads < MOST_DEALERS ? threads : MOST_DEALERS;
    job->bucket_count = wanted < MOST_BUCKETS ? wanted : MOST_BUCKETS;
    job->keys_per_ms = (double)((job->bucket_count << FINE_BITS) - 1) / highest_ms;
    run(job, deal, job->dealers);
    find_starts(job);
    job->items = items;
    run(job, deal, job->dealers);
    run(job, sort_bucket, job->bucket_count);
    for (size_t bucket = 0; bucket < job->bucket_count; bucket++) {
        const uint32_t before = job->levels_before[bucket], count = job->levels_before[bucket + 1];
        memmove(job->level_ms + before, job->level_ms + job->starts[bucket], count * sizeof *job->level_ms);
        job->levels_before[bucket + 1] += before;
    }
    /* Records of any speed lie side by side, so that two cores would only pass their memory to and fro. */
    for (size_t bucket = 0; bucket <= job->bucket_count; bucket++)
        give_levels(job, bucket);
}

wf_status wf_sensor_set_speeds(wf_sensor *sensor, const double *speed_ms, size_t count, wf_error *error)
{
    ranking *job = calloc(1, sizeof *job);
    uint64_t *items = wf_allocate_large((count + 1) * sizeof *items);
    double *level_ms = wf_allocate_large((count + 1) * sizeof *level_ms);
    uint32_t *level = wf_allocate_large((count + 1) * sizeof *level);
    const bool has_room = job && items && level_ms && level;
    if (has_room) {
        job->speed_ms = speed_ms;
        job->count = count;
        job->level_ms = level_ms;
        job->level = level;
        rank(job, items);
        sensor->level_count = job->levels_before[job->bucket_count];
        level_ms[sensor->level_count] = NAN;
        double *fitted = realloc(level_ms, (sensor->level_count + 1) * sizeof *level_ms);
        level_ms = sensor->level_ms;
        level = sensor->level;
        sensor->level_ms = fitted ? fitted : job->level_ms;
        sensor->level = job->level;
        free(sensor->speed_ms);
        sensor->speed_ms = NULL;
    }
    free(job);
    free(items);
    free(level_ms);
    free(level);
    return has_room ? WF_OK : wf_out_of_memory(error);
}

typedef struct spelling {
    wf_stretch_work work;
    const wf_sensor *sensor;
} spelling;

static void spell_out(const wf_stretch_work *self, size_t first, size_t end)
{
    enum { AHEAD = 32 };
    const wf_sensor *sensor = ((const spelling *)self)->sensor;
    const uint32_t *const level = sensor->level;
    const double *const level_ms = sensor->level_ms;
    double *const speed_ms = sensor->speed_ms;
    for (size_t i = first; i < end; i++) {
        __builtin_prefetch(&level_ms[level[i + AHEAD < end ? i + AHEAD : i]]);
        speed_ms[i] = level_ms[level[i]];
    }
}

void wf_sensor_spell_out(wf_sensor *sensor, size_t count)
{
    if (sensor->speed_ms || sensor->level_count < MANY_LEVELS)
        return;
    sensor->speed_ms = wf_allocate_large(count * sizeof *sensor->speed_ms);
    if (sensor->speed_ms)
        wf_run_stretches(&(spelling){.work.run = spell_out, .sensor = sensor}.work, count);
}
