/* Turns an anemometer's speeds into levels: the distinct speeds in order, and each record's place among them.
 */
#include <stdlib.h>
#include <string.h>

#include "core/series/sensor.h"

/* A speed that needs a level. Doubles that are not negative sort as their bits do. */
typedef struct candidate {
    uint64_t bits;
    uint32_t number;
} candidate;

/* Numbers each record by its speed. A table of recent speeds catches nearly all repeats; one that it has
 * forgotten gets a second number, which the sort then unites with the first. Returns the count of numbers. */
static size_t number_speeds(const double *speed_ms, size_t count, uint32_t *numbers, candidate *candidates)
{
    enum { RECENT_BITS = 14 };
    uint32_t recent[1 << RECENT_BITS] = {0}, distinct = 0;
    for (size_t i = 0; i < count; i++) {
        const double speed = speed_ms[i] > 0 ? speed_ms[i] : isnan(speed_ms[i]) ? INFINITY : 0;
        uint64_t bits;
        memcpy(&bits, &speed, sizeof bits);
        uint32_t *pair =
            &recent[((bits ^ bits >> 29) * UINT64_C(0x9E3779B97F4A7C15)) >> (65 - RECENT_BITS) << 1];
        const bool first = pair[0] && candidates[pair[0] - 1].bits == bits;
        if (!first && !(pair[1] && candidates[pair[1] - 1].bits == bits)) {
            candidates[distinct] = (candidate){bits, distinct};
            pair[1] = pair[0];
            pair[0] = ++distinct;
            numbers[i] = distinct - 1;
        } else {
            numbers[i] = pair[!first] - 1;
        }
    }
    return distinct;
}

/* A radix sort, several times faster than a comparing one on a million unrounded speeds. An even number of
 * passes leaves the result in `items`. */
static void sort_candidates(candidate *items, candidate *spare, size_t count)
{
    enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };
    for (unsigned shift = 0; shift < 64; shift += DIGIT_BITS) {
        uint32_t starts[DIGITS + 1] = {0};
        for (size_t i = 0; i < count; i++)
            starts[(items[i].bits >> shift) % DIGITS + 1]++;
        for (size_t digit = 0; digit < DIGITS; digit++)
            starts[digit + 1] += starts[digit];
        for (size_t i = 0; i < count; i++)
            spare[starts[(items[i].bits >> shift) % DIGITS]++] = items[i];
        candidate *sorted = spare;
        spare = items;
        items = sorted;
    }
}

/* Turns the records' numbers into levels, and returns the levels' speeds; NULL without memory. */
static double *rank_speeds(candidate *candidates, size_t numbered, uint32_t *level, size_t count,
                           size_t *level_count)
{
    candidate *spare = calloc(numbered + 1, sizeof *spare);
    double *level_ms = spare ? malloc((numbered + 1) * sizeof *level_ms) : NULL;
    if (level_ms) {
        sort_candidates(candidates, spare, numbered);
        uint32_t distinct = 0;
        for (size_t i = 0; i < numbered; i++) {
            if (i == 0 || candidates[i].bits != candidates[i - 1].bits)
                memcpy(&level_ms[distinct++], &candidates[i].bits, sizeof *level_ms);
            spare[candidates[i].number].number = distinct - 1;
        }
        for (size_t i = 0; i < count; i++)
            level[i] = spare[level[i]].number;
        /* Missing speeds were sorted last, as infinite ones. */
        *level_count = distinct - (distinct > 0 && isinf(level_ms[distinct - 1]));
        level_ms[*level_count] = NAN;
    }
    free(spare);
    return level_ms;
}

wf_status wf_sensor_set_speeds(wf_sensor *sensor, const double *speed_ms, size_t count, wf_error *error)
{
    uint32_t *level = malloc((count + 1) * sizeof *level);
    candidate *candidates = malloc((count + 1) * sizeof *candidates);
    double *level_ms = NULL;
    if (level && candidates)
        level_ms = rank_speeds(candidates, number_speeds(speed_ms, count, level, candidates), level, count,
                               &sensor->level_count);
    free(candidates);
    if (!level_ms) {
        free(level);
        return wf_out_of_memory(error);
    }
    free(sensor->level);
    free(sensor->level_ms);
    sensor->level_ms = level_ms;
    sensor->level = level;
    return WF_OK;
}
