#include "read/stations/part.h"

#include <limits.h>

#include "read/bytes/encoding.h"
#include "read/bytes/path_text.h"

void wf_document_title(const wf_file_job *file_job, const wf_document *document, char *out, size_t size)
{
    wf_copy_as_utf8(out, size, file_job->path, strlen(file_job->path));
    if (document->member[0])
        wf_append(out, size, ": %s", document->member);
    if (document->sheet[0])
        wf_append(out, size, ": sheet %s", document->sheet);
}

/* A spreadsheet drops a code's leading zeros. A model's output has no name, but its coordinates are one. */
static void identify(wf_part *part, const wf_document *document, const wf_station_facts *site,
                     const char *key)
{
    char *identity = part->identity;
    part->identified = true;
    if (site->code[0] || site->name[0]) {
        wf_copy(identity, sizeof part->identity,
                site->code[0] ? site->code + strspn(site->code, "0") : site->name);
        for (char *c = identity; *c; c++)
            *c = wf_lower(*c);
    } else if (fabs(site->latitude_deg) + fabs(site->longitude_deg) > 0) {
        wf_format(identity, sizeof part->identity, "\x01%ld %ld", lround(site->latitude_deg * 1e5),
                  lround(site->longitude_deg * 1e5));
    } else {
        part->identified = false;
        wf_format(identity, sizeof part->identity, "\x02%zu %llu %u", part->origin,
                  (unsigned long long)document->text.begin, wf_hash(key, strlen(key)));
    }
}

static void name_series(wf_series *series, const wf_file_job *file_job, const wf_document *document,
                        const wf_station_facts *site, const char *key)
{
    wf_copy(series->code, sizeof series->code, site->code);
    wf_copy(series->name, sizeof series->name, site->name[0] ? site->name : site->code);
    if (!series->name[0]) {
        wf_base_name(document->member[0] ? document->member : file_job->path, series->name);
        for (wf_cell rest = wf_cell_of(key), item; wf_next_item(&rest, WF_KEY_JOINT, &item);) {
            char text[WF_NAME_SIZE];
            wf_cell_copy(text, sizeof text, item);
            wf_append(series->name, sizeof series->name, " %s", text);
        }
    }
    series->latitude_deg = site->latitude_deg;
    series->longitude_deg = site->longitude_deg;
    series->elevation_m = site->elevation_m;
}

wf_status wf_add_part(wf_parts *parts, const wf_file_job *file_job, const wf_document *document,
                      const wf_station_facts *site, const char *key, wf_part **part, wf_error *error)
{
    wf_part *items = wf_grown(parts->items, &parts->capacity, parts->count + 1, sizeof *items);
    if (!items)
        return wf_out_of_memory(error);
    parts->items = items;
    wf_series *series = wf_series_new();
    if (!series)
        return wf_out_of_memory(error);
    *part = &items[parts->count++];
    **part = (wf_part){.series = series, .origin = file_job->origin};
    identify(*part, document, site, key);
    name_series(series, file_job, document, site, key);
    char title[PATH_MAX];
    wf_document_title(file_job, document, title, sizeof title);
    series->files = calloc(1, sizeof *series->files);
    if (!series->files)
        return wf_out_of_memory(error);
    series->file_count = 1;
    series->files[0].path = strdup(title);
    return series->files[0].path ? WF_OK : wf_out_of_memory(error);
}

void wf_part_free(wf_part *part)
{
    wf_series_free(part->series);
    part->series = NULL;
    wf_records_free(&part->records);
}

void wf_parts_truncate(wf_parts *parts, size_t first)
{
    while (parts->count > first)
        wf_part_free(&parts->items[--parts->count]);
    if (first == 0) {
        free(parts->items);
        *parts = (wf_parts){0};
    }
}

static int compare_parts(const void *left, const void *right)
{
    const wf_part *a = *(wf_part *const *)left, *b = *(wf_part *const *)right;
    const int by_identity = strcmp(a->identity, b->identity);
    if (by_identity != 0)
        return by_identity;
    return wf_has_speeds(a) != wf_has_speeds(b) ? wf_has_speeds(b) - wf_has_speeds(a) : (a > b) - (a < b);
}

static const wf_part *only_station(const wf_parts *parts, bool join)
{
    const wf_part *first = NULL;
    for (const wf_part *part = parts->items; part < parts->items + parts->count; part++) {
        if (wf_has_speeds(part) && first && !join && strcmp(first->identity, part->identity) != 0)
            return NULL;
        first = !first && wf_has_speeds(part) ? part : first;
    }
    return first;
}

wf_part **wf_sort_by_station(wf_parts *parts, bool join)
{
    wf_part **sorted = calloc(parts->count + 1, sizeof(wf_part *));
    const wf_part *only = only_station(parts, join);
    for (size_t i = 0; sorted && i < parts->count; i++) {
        wf_part *part = sorted[i] = &parts->items[i];
        if (only && part != only && (join || !part->identified))
            memcpy(part->identity, only->identity, sizeof part->identity);
    }
    if (sorted)
        qsort(sorted, parts->count, sizeof(wf_part *), compare_parts);
    return sorted;
}

size_t wf_station_size(wf_part *const *sorted, size_t left)
{
    size_t size = 1;
    while (size < left && strcmp(sorted[size]->identity, sorted[0]->identity) == 0)
        size++;
    return size;
}
