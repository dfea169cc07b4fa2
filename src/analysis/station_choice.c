#include "analysis/station_choice.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *file_of(const wf_series *station)
{
    return station->file_count > 0 ? station->files[0].path : "";
}

/* What follows "KEY@FILE" in the choice; NULL if it does not start so. */
static const char *after_file(const char *wanted, const char *key, const char *file)
{
    const size_t key_size = strlen(key);
    if (key_size == 0 || strncasecmp(wanted, key, key_size) != 0 || wanted[key_size] != '@')
        return NULL;
    wanted += key_size + 1;
    return strncmp(wanted, file, strlen(file)) == 0 ? wanted + strlen(file) : NULL;
}

/* The N of a text that is "#N"; else 0. */
static size_t ordinal_of(const char *text)
{
    return text && *text == '#' && !text[1 + strspn(text + 1, "0123456789")] ? strtoul(text + 1, NULL, 10)
                                                                             : 0;
}

bool wf_counts_stations(const char *wanted)
{
    return ordinal_of(strrchr(wanted, '#')) > 0;
}

bool wf_takes_station(wf_station_filter *filter, const wf_series *station)
{
    const char *wanted = filter->wanted;
    if (!*wanted || strcasecmp(station->code, wanted) == 0 || strcasecmp(station->name, wanted) == 0)
        return true;
    const char *rest = after_file(wanted, station->code, file_of(station));
    if (!rest)
        rest = after_file(wanted, station->name, file_of(station));
    return rest && (!*rest || (ordinal_of(rest) > 0 && ++filter->passed == ordinal_of(rest)));
}

size_t wf_count_stations(const wf_dataset *dataset, const char *wanted)
{
    wf_station_filter filter = {.wanted = wanted};
    size_t count = 0;
    for (size_t i = 0; i < dataset->count; i++)
        count += wf_takes_station(&filter, dataset->stations[i]);
    return count;
}

size_t wf_find_station(const wf_dataset *dataset, const char *wanted)
{
    wf_station_filter filter = {.wanted = wanted};
    size_t at = 0;
    while (at < dataset->count && !wf_takes_station(&filter, dataset->stations[at]))
        at++;
    return at;
}

const char *wf_station_key(const wf_series *station)
{
    return *station->code ? station->code : station->name;
}

static void choice_with_file(const wf_dataset *dataset, size_t index, char out[WF_PATH_SIZE])
{
    const wf_series *station = dataset->stations[index];
    wf_format(out, WF_PATH_SIZE, "%s@%s", wf_station_key(station), file_of(station));
    const wf_dataset up_to_it = {.count = index + 1, .stations = dataset->stations};
    if (wf_count_stations(dataset, out) > 1)
        wf_append(out, WF_PATH_SIZE, "#%zu", wf_count_stations(&up_to_it, out));
}

void wf_choice_of_station(const wf_dataset *dataset, size_t index, char out[WF_PATH_SIZE])
{
    wf_copy(out, WF_PATH_SIZE, wf_station_key(dataset->stations[index]));
    if (wf_count_stations(dataset, out) > 1)
        choice_with_file(dataset, index, out);
}

size_t wf_same_station(const wf_dataset *dataset, size_t index, const wf_dataset *other)
{
    if (dataset->count == 1 && other->count == 1)
        return 0;
    char choice[WF_PATH_SIZE];
    choice_with_file(dataset, index, choice);
    const size_t at = wf_find_station(other, choice);
    if (at < other->count)
        return at;
    wf_choice_of_station(dataset, index, choice);
    return wf_find_station(other, choice);
}
