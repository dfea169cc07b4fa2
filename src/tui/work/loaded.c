#include "tui/work/loaded.h"

#include <stdlib.h>
#include <string.h>

/* One block holds the struct, the list of paths and their text. */
wf_loaded *wf_loaded_new(const wf_settings *settings, wf_files files)
{
    size_t size = sizeof(wf_loaded) + files.count * sizeof(char *);
    for (size_t i = 0; i < files.count; i++)
        size += strlen(files.paths[i]) + 1;
    wf_loaded *loaded = calloc(1, size);
    if (!loaded)
        return NULL;
    const char **paths = (const char **)(loaded + 1);
    char *text = (char *)(paths + files.count);
    for (size_t i = 0; i < files.count; i++) {
        paths[i] = text;
        text = stpcpy(text, files.paths[i]) + 1;
    }
    loaded->holders = 1;
    loaded->settings = *settings;
    loaded->files = (wf_files){.count = files.count, .paths = paths};
    return loaded;
}

wf_loaded *wf_hold(wf_loaded *loaded)
{
    if (loaded)
        loaded->holders++;
    return loaded;
}

void wf_release(wf_loaded *loaded)
{
    if (!loaded || --loaded->holders > 0)
        return;
    if (loaded->dataset)
        wf_dataset_free(loaded->dataset);
    wf_extras_free(&loaded->extras);
    free(loaded);
}

static bool share_first_file(const wf_series *one, const wf_series *other)
{
    return one->file_count > 0 && other->file_count > 0 &&
           strcmp(one->files[0].path, other->files[0].path) == 0;
}

/* The order of the files is the user's, but that of the stations within one is chance. */
static size_t fullest_of_first_file(const wf_dataset *dataset)
{
    size_t fullest = 0;
    for (size_t i = 1; i < dataset->count; i++)
        if (dataset->stations[i]->speed->valid > dataset->stations[fullest]->speed->valid &&
            share_first_file(dataset->stations[0], dataset->stations[i]))
            fullest = i;
    return fullest;
}

size_t wf_station_index(const wf_dataset *dataset, const wf_settings *settings)
{
    /* In a growing file the fullest may change, and the screen must not jump. */
    if (!*settings->station && !settings->reading.growing)
        return fullest_of_first_file(dataset);
    const size_t at = wf_find_station(dataset, settings->station);
    return at < dataset->count ? at : 0;
}
