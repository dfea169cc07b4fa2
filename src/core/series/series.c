#include "core/series/series.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

wf_series *wf_series_new(void)
{
    wf_series *series = calloc(1, sizeof *series);
    if (series)
        series->latitude_deg = series->longitude_deg = series->elevation_m = series->height_m = NAN;
    return series;
}

void wf_series_free(wf_series *series)
{
    if (!series)
        return;
    free(series->time_s);
    free(series->level);
    free(series->direction_deg);
    free(series->deviation_ms);
    free(series->temperature_c);
    free(series->pressure_pa);
    free(series->line);
    free(series->flags);
    free(series->level_ms);
    for (size_t i = 0; i < series->anemometer_count; i++)
        free(series->anemometers[i].speed_ms);
    for (size_t i = 0; i < series->file_count; i++)
        free(series->files[i].path);
    free(series->files);
    free(series);
}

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
        const double speed = speed_ms[i] > 0 ? speed_ms[i] : 0;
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
        *level_count = distinct;
    }
    free(spare);
    return level_ms;
}

wf_status wf_series_set_speeds(wf_series *series, const double *speed_ms, wf_error *error)
{
    const size_t count = series->count;
    uint32_t *level = malloc((count + 1) * sizeof *level);
    candidate *candidates = malloc((count + 1) * sizeof *candidates);
    double *level_ms = NULL;
    if (level && candidates)
        level_ms = rank_speeds(candidates, number_speeds(speed_ms, count, level, candidates), level, count,
                               &series->level_count);
    free(candidates);
    if (!level_ms) {
        free(level);
        return wf_out_of_memory(error);
    }
    free(series->level);
    free(series->level_ms);
    series->level_ms = level_ms;
    series->level = level;
    return WF_OK;
}

wf_place wf_series_locate(const wf_series *series, uint32_t line)
{
    for (size_t i = series->file_count; i-- > 0;)
        if (line > series->files[i].lines_before)
            return (wf_place){.path = series->files[i].path, .line = line - series->files[i].lines_before};
    return (wf_place){.path = series->name, .line = line};
}

void wf_tally_add(wf_tally *tally, uint32_t line, const char *text)
{
    tally->count++;
    if (tally->example_count == WF_MAX_EXAMPLES)
        return;
    wf_example *example = &tally->examples[tally->example_count++];
    example->line = line;
    wf_copy(example->text, sizeof example->text, text);
}

void wf_notes_add(wf_notes *notes, const char *brief, const char *format, ...)
{
    wf_note note;
    wf_copy(note.brief, sizeof note.brief, brief);
    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->items[i].brief, note.brief) == 0)
            return;
    if (notes->count == WF_MAX_NOTES)
        return;
    char text[2 * sizeof note.text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    wf_copy(note.text, sizeof note.text, text);
    notes->items[notes->count++] = note;
}
