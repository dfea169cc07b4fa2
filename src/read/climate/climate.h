/* Climates: files that give the distribution of the wind, and no records. Each becomes pseudo-records without
 * times, so that every view applies. */
#ifndef WF_READ_CLIMATE_CLIMATE_H
#define WF_READ_CLIMATE_CLIMATE_H

#include "read/stations/part.h"

enum { WF_PSEUDO_RECORDS = 100000, WF_MAX_CLIMATE_SECTORS = 72, WF_MAX_CLIMATE_BINS = 400 };

/* Adds the parts of a document that is a climate. `is_climate` is set also on failure. */
wf_status wf_read_climate(const wf_file_job *file_job, const wf_document *document, wf_parts *parts,
                          bool *is_climate, wf_error *error);

/* A document that may be a climate, whole and in memory. */
typedef struct wf_climate_file {
    const wf_file_job *job;
    const wf_document *document;
    const char *begin, *end; /* a line end follows */
    wf_parts *parts;
    wf_error *error;
    bool recognised; /* set by the reader whose kind of file it is, also if that then fails */
} wf_climate_file;

wf_status wf_read_tab(wf_climate_file *file);
wf_status wf_read_lib(wf_climate_file *file);
wf_status wf_read_counts(wf_climate_file *file);

typedef struct wf_number_line {
    size_t count; /* 0 for a blank line; SIZE_MAX for one with anything but numbers, or with too many */
    double values[WF_MAX_CLIMATE_SECTORS + 1];
} wf_number_line;

/* Returns the start of the next line. */
const char *wf_read_number_line(const char *at, const char *end, wf_number_line *line);

/* The sensors of a climate's part. */
enum { WF_CLIMATE_SPEEDS, WF_CLIMATE_DIRECTIONS };

typedef struct wf_climate_label {
    const char *format, *key; /* the key tells it from the document's other climates */
    const char *speeds;
    double height_m; /* NAN if unknown */
    bool has_directions;
} wf_climate_label;

/* Adds a part with its sensors, and room for the records. */
wf_status wf_add_climate(const wf_climate_file *file, wf_climate_label label, size_t record_count,
                         wf_part **part);

/* Ignores a place that is zero or in metres of a map. */
void wf_place_climate(wf_series *series, double latitude_deg, double longitude_deg);

typedef struct wf_frequency_table {
    size_t bins, sectors;
    double centres_ms[WF_MAX_CLIMATE_BINS], directions_deg[WF_MAX_CLIMATE_SECTORS];
    double weights[WF_MAX_CLIMATE_BINS * WF_MAX_CLIMATE_SECTORS]; /* by bin, then sector; some is positive */
} wf_frequency_table;

/* Fills the room in the part with records in the table's proportions. */
wf_status wf_spread_table(const wf_frequency_table *table, size_t record_count, wf_part *part,
                          wf_error *error);

#endif
