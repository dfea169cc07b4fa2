#include "core/site/slots.h"

#include <stdlib.h>
#include <string.h>

wf_speed_classes wf_speed_classes_of(const wf_sensor *cup, double calm_ms, double width_ms, double factor)
{
    wf_speed_classes found = {.first_level = {wf_calm_levels(cup, calm_ms)}};
    for (size_t c = 1; c < WF_SPEED_CLASSES; c++) {
        const size_t level =
            wf_speeds_under(cup->level_ms, cup->level_count, ((double)c - 1e-9) * width_ms / factor);
        found.first_level[c] = level > found.first_level[0] ? level : found.first_level[0];
    }
    return found;
}

static inline void add(wf_slot_sums *into, size_t speed_class, double speed_ms, double count)
{
    into->count[speed_class] += count;
    into->speeds += count * speed_ms;
    into->cubes += count * wf_cube(speed_ms);
}

static void count_pairs(const wf_counting *self, const wf_subset *records, uint32_t *pairs)
{
    const wf_reals directions = records->series->vane->values;
    const uint32_t *level = records->series->speed->level;
    const size_t slot_count = self->key.parts[0];
    WF_EACH_RECORD (records, i) {
        const float direction_deg = wf_real_at(&directions, i);
        if (!isnan(direction_deg))
            pairs[level[i] * slot_count + wf_sector_of(direction_deg, slot_count)]++;
    }
}

/* The classes are found for a batch of records first, which the processor does for several at once. */
static void tally_records(const wf_subset *subset, const wf_speed_classes *by, size_t slot_count,
                          wf_slot_sums *slots)
{
    enum { BATCH = 256 };
    const wf_sensor *cup = subset->series->speed;
    const wf_reals directions = subset->series->vane->values;
    for (const wf_run *run = subset->runs; run < subset->runs + subset->run_count; run++)
        for (size_t first = run->first; first < run->end; first += BATCH) {
            const size_t count = run->end - first < BATCH ? run->end - first : BATCH;
            const uint32_t *level = cup->level + first;
            int32_t reached[BATCH]; /* the number of classes that start at or under the speed */
            for (size_t i = 0; i < count; i++) {
                reached[i] = 0;
#pragma GCC unroll 8
                for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
                    reached[i] += (int32_t)level[i] >= (int32_t)by->first_level[c];
            }
            for (size_t i = 0; i < count; i++) {
                const float direction_deg = wf_real_at(&directions, first + i);
                if (!isnan(direction_deg) && reached[i] > 0)
                    add(&slots[wf_sector_of(direction_deg, slot_count)], (size_t)reached[i] - 1,
                        wf_speed_of(cup, first + i), 1);
            }
        }
}

typedef struct slot_sum {
    wf_monthly_sum sum; /* whose key is the number of slots, and then the classes */
    const wf_speed_classes *by;
    wf_slot_sums *slots;
} slot_sum;

_Static_assert(sizeof(wf_speed_classes) + sizeof(size_t) <= sizeof(wf_sum_key),
               "the key must hold the classes");

static void find_slots(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    tally_records(month, ((const slot_sum *)self)->by, self->key.parts[0], value);
}

static void take_slots(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    (void)month;
    const wf_slot_sums *from = value;
    wf_slot_sums *into = ((slot_sum *)self)->slots;
    for (size_t at = 0; at < self->key.parts[0]; at++) {
        for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
            into[at].count[c] += from[at].count[c];
        into[at].speeds += from[at].speeds;
        into[at].cubes += from[at].cubes;
    }
}

/* A hub height moves the classes, but no record leaves its slot. So a month of unrounded speeds is kept as
 * its slots' sums, with all records in the first class, and then their levels, slot after slot. */
static void sort_into_slots(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    const size_t slot_count = self->key.parts[0], calm_levels = self->key.parts[1];
    wf_speed_classes one = {.first_level = {calm_levels}};
    for (size_t c = 1; c < WF_SPEED_CLASSES; c++)
        one.first_level[c] = INT32_MAX;
    wf_slot_sums *sums = value;
    tally_records(month, &one, slot_count, sums);
    uint32_t *next[WF_MOST_SLOTS] = {(uint32_t *)(sums + slot_count)};
    for (size_t at = 1; at < slot_count; at++)
        next[at] = next[at - 1] + (size_t)sums[at - 1].count[0];
    const uint32_t *level = month->series->speed->level;
    const wf_reals directions = month->series->vane->values;
    WF_EACH_RECORD (month, i)
        if (!isnan(wf_real_at(&directions, i)) && level[i] >= calm_levels)
            *next[wf_sector_of(wf_real_at(&directions, i), slot_count)]++ = level[i];
}

static void take_sorted(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    (void)month;
    const slot_sum *own = (const slot_sum *)self;
    const wf_slot_sums *from = value;
    const int32_t *level = (const int32_t *)(from + self->key.parts[0]);
    for (size_t at = 0; at < self->key.parts[0]; level += (size_t)from[at++].count[0]) {
        int32_t reached[WF_SPEED_CLASSES + 1] = {0};
        for (size_t i = 0, count = (size_t)from[at].count[0]; i < count; i++)
#pragma GCC unroll 8
            for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
                reached[c] += level[i] >= (int32_t)own->by->first_level[c];
        for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
            own->slots[at].count[c] += reached[c] - reached[c + 1];
        own->slots[at].speeds += from[at].speeds;
        own->slots[at].cubes += from[at].cubes;
    }
}

static void tally_by_month(const wf_subset *subset, const wf_speed_classes *by, wf_summed kind,
                           size_t slot_count, wf_slot_sums *slots)
{
    const wf_monthly_sum plain = {
        .kind = kind, .key.parts = {slot_count, by->first_level[0]}, .size = slot_count * sizeof *slots};
    slot_sum own = {.sum = plain, .by = by, .slots = slots};
    own.sum.size_a_record = sizeof(uint32_t);
    own.sum.find = sort_into_slots;
    own.sum.take = take_sorted;
    if (subset->series->speed->speed_ms && wf_keep_months(subset, &own.sum)) {
        wf_sum_by_month(subset, &own.sum, NULL);
        return;
    }
    wf_slot_sums spare[WF_MOST_SLOTS];
    own.sum = plain;
    own.sum.find = find_slots;
    own.sum.take = take_slots;
    memcpy(own.sum.key.parts + 1, by->first_level, sizeof by->first_level);
    wf_sum_by_month(subset, &own.sum, spare);
}

void wf_tally_slots(const wf_subset *subset, const wf_speed_classes *by, wf_summed kind, size_t slot_count,
                    wf_slot_sums *slots)
{
    const wf_sensor *cup = subset->series->speed;
    const wf_counting counting = {
        .kind = kind, .key.parts = {slot_count}, .size = cup->level_count * slot_count, .add = count_pairs};
    /* Where the records far outnumber the pairs of a speed and a slot, it is quicker to count those first. */
    uint32_t *storage = NULL;
    const uint32_t *pairs =
        counting.size < subset->count / 4 ? wf_count_records(subset, &counting, &storage) : NULL;
    if (!pairs) {
        tally_by_month(subset, by, kind, slot_count, slots);
        return;
    }
    for (size_t level = by->first_level[0], speed_class = 0; level < cup->level_count; level++) {
        while (speed_class + 1 < WF_SPEED_CLASSES && level >= by->first_level[speed_class + 1])
            speed_class++;
        for (size_t at = 0; at < slot_count; at++)
            add(&slots[at], speed_class, cup->level_ms[level], pairs[level * slot_count + at]);
    }
    free(storage);
}
