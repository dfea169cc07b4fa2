#include "core/series.h"

#include <gsl/gsl_sort.h>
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

wf_status wf_series_set_speeds(wf_series *series, const double *speed_ms, wf_error *error)
{
    const size_t count = series->count;
    size_t *order = malloc((count + 1) * sizeof *order);
    double *level_ms = malloc((count + 1) * sizeof *level_ms);
    uint32_t *level = malloc((count + 1) * sizeof *level);
    if (!order || !level_ms || !level) {
        free(order);
        free(level_ms);
        free(level);
        return wf_out_of_memory(error);
    }
    gsl_sort_index(order, speed_ms, 1, count);
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        if (distinct == 0 || speed_ms[order[i]] != level_ms[distinct - 1])
            level_ms[distinct++] = speed_ms[order[i]];
        level[order[i]] = (uint32_t)(distinct - 1);
    }
    free(order);
    free(series->level);
    free(series->level_ms);
    double *shrunk = realloc(level_ms, (distinct + 1) * sizeof *level_ms);
    series->level_ms = shrunk ? shrunk : level_ms;
    series->level = level;
    series->level_count = distinct;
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
