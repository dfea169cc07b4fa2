/* A part is what one document holds of one station. Parts with one identity become one series. */
#ifndef WF_READ_STATIONS_PART_H
#define WF_READ_STATIONS_PART_H

#include "read/bytes/documents.h"
#include "read/rows/scan.h"

typedef struct wf_part {
    wf_series *series; /* everything but the columns */
    wf_records
        records;   /* in order, with indexed speeds; without speeds in a part that only adds to another */
    size_t chosen; /* the anemometer to use unless a person names another; 0 without any */
    uint32_t lines;
    wf_clock_zone zone;
    bool names_ends; /* each time is the end of its step, and is yet to be moved to the start */

    char identity[WF_KEY_SIZE];
    bool identified; /* by the document's content */
    size_t origin;   /* the index of its path in the job */

    /* Why it cannot stand alone, if so. */
    wf_status refusal;
    wf_error reason;
    bool is_misfit; /* wf_merge_parts failed because this part is unlike the others */
} wf_part;

typedef struct wf_parts {
    size_t count, capacity;
    wf_part *items;
} wf_parts;

static inline bool wf_has_speeds(const wf_part *part)
{
    return wf_holds_speeds(&part->records, part->chosen);
}

static inline wf_sensor *wf_chosen_of(const wf_part *part)
{
    return &part->series->sensors[part->chosen];
}

static inline size_t wf_valid_of(const wf_part *part)
{
    return wf_count_speeds(&part->records, part->chosen);
}

static inline bool wf_none_valid(const wf_part *part)
{
    const wf_slot *speeds = wf_has_speeds(part) ? wf_slots_of(&part->records, part->chosen) : NULL;
    for (size_t i = 0; speeds && i < part->records.count; i++)
        if (speeds[i].whole != WF_NO_SPEED)
            return false;
    return true;
}

static inline double wf_height_of(const wf_part *part)
{
    return wf_or(wf_chosen_of(part)->height_m, part->series->usual_height_m);
}

/* What reading one path takes. */
typedef struct wf_file_job {
    const char *path;
    size_t origin;
    const wf_reading *reading;
    wf_pace pace;
    wf_streams *streams;  /* may be NULL */
    wf_error *cause;      /* takes a failure's message without the path; may be NULL */
    bool identities_only; /* the parts need no records */
} wf_file_job;

/* Adds a part with an empty series that has the site's name and place, and the document as its file. `key`
 * tells it from the document's other stations. */
wf_status wf_add_part(wf_parts *parts, const wf_file_job *file_job, const wf_document *document,
                      const wf_station_facts *site, const char *key, wf_part **part, wf_error *error);

/* "data.zip: member.csv", "book.xlsx: sheet Jan" or just the path. */
void wf_document_title(const wf_file_job *file_job, const wf_document *document, char *out, size_t size);

void wf_part_free(wf_part *part);

/* Frees the parts from `first` on. With 0, frees the list too. */
void wf_parts_truncate(wf_parts *parts, size_t first);

/* Of the parts from `first` on, keeps those of the station nearest to --at. */
void wf_keep_nearest(const wf_file_job *file_job, wf_parts *parts, size_t first);

/* The parts from `first_u` hold values of u, and those from `first_v` to the end values of v. Leaves the
 * first, with speeds and directions. */
wf_status wf_pair_components(wf_parts *parts, size_t first_u, size_t first_v, wf_error *error);

/* Moves the other parts into the first, which has speeds; of records with one time, the earlier part's stays.
 */
wf_status wf_merge_parts(wf_part *const *parts, size_t count, wf_error *error);

/* Moves the times of one station's parts to the smallest of their offsets from UTC. */
void wf_share_zone(wf_part *const *parts, size_t count);
/* Moves the times of a surveyed series back by one step. */
void wf_move_to_starts(wf_series *series);

/* Turns the part into a surveyed series, which the caller then owns. */
wf_status wf_finish_part(wf_part *part, wf_series **series, wf_error *error);

/* Sorts pointers to the parts by identity, keeping their order within each. Gives unidentified parts without
 * speeds to the only station that has some, and all parts to one if `join`. Free the result. */
wf_part **wf_sort_by_station(wf_parts *parts, bool join);

/* The number of parts from this one on that share its identity. */
size_t wf_station_size(wf_part *const *sorted, size_t left);

#endif
