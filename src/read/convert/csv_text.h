/* A document that is being written as CSV, for the table reader to read. */
#ifndef WF_READ_CONVERT_CSV_TEXT_H
#define WF_READ_CONVERT_CSV_TEXT_H

#include "core/base/calendar.h"
#include "read/bytes/documents.h"

/* The digits that a float and a double always keep. */
enum { WF_FLOAT_DIGITS = 7, WF_DOUBLE_DIGITS = 15, WF_NUMBER_TEXT_SIZE = 32 };

/* Starts as zero. Writing cannot fail: lack of memory is reported by the next flush. */
typedef struct wf_csv_text {
    char *bytes;
    size_t size, capacity;
    uint64_t flushed; /* bytes that are in the spool already */
    bool failed;
    char time[WF_TIME_TEXT_SIZE]; /* the last that was written */
    int64_t day_s;                /* the start of its day */
} wf_csv_text;

/* What a source states of a station. Texts are empty and numbers NAN where it states nothing. */
typedef struct wf_stated_site {
    char name[WF_NAME_SIZE], code[WF_NAME_SIZE];
    double latitude_deg, longitude_deg, elevation_m, height_m;
} wf_stated_site;

#define WF_NO_STATED_SITE                                                                                    \
    ((wf_stated_site){.latitude_deg = NAN, .longitude_deg = NAN, .elevation_m = NAN, .height_m = NAN})

/* With a decimal point in any locale; empty unless the value is finite. Returns the length. */
size_t wf_short_number(double value, int digits, char out[WF_NUMBER_TEXT_SIZE]);

/* Names the site by its position, as "55.75N 7.75E", if it has one. */
void wf_name_by_position(wf_stated_site *site);

/* Lines of the preamble. One with nothing to say is not written. */
void wf_csv_site(wf_csv_text *csv, const wf_stated_site *site);
void wf_csv_fact(wf_csv_text *csv, const char *key, const char *value);
void wf_csv_legend(wf_csv_text *csv, const char *column, const char *description, const char *unit);

/* Cells of a row, which has at least one. */
void wf_csv_cell(wf_csv_text *csv, const char *text);
void wf_csv_time(wf_csv_text *csv, int64_t time_s);
void wf_csv_number(wf_csv_text *csv, double value, int digits);
void wf_csv_end_row(wf_csv_text *csv);

/* Between rows, moves the text to the spool. Nothing else may write there until the text is finished. */
wf_status wf_csv_flush(wf_csv_text *csv, wf_input *input, wf_error *error);

/* Adds a document that is `like` but for its text. The text is then empty again. */
wf_status wf_csv_finish(wf_csv_text *csv, wf_input *input, const wf_document *like, wf_error *error);
void wf_csv_free(wf_csv_text *csv);

#endif
