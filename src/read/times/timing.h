/* Which columns make up a record's time, and how to read them. */
#ifndef WF_READ_TIMES_TIMING_H
#define WF_READ_TIMES_TIMING_H

#include "core/base/notes.h"
#include "read/layout/across.h"
#include "read/table/table.h"

typedef enum wf_time_kind {
    WF_TIME_STAMP,
    WF_TIME_SERIAL,   /* a spreadsheet's days */
    WF_TIME_EPOCH_S,  /* since 1970 */
    WF_TIME_EPOCH_MS, /* likewise */
    WF_TIME_ELAPSED,  /* since the start that the file states */
    WF_TIME_YEAR,
    WF_TIME_MONTH,
    WF_TIME_DAY,
    WF_TIME_DAY_OF_YEAR,
    WF_TIME_CLOCK, /* 13:30, or hours as a number */
    WF_TIME_HHMM,
    WF_TIME_HHMMSS,
    WF_TIME_DAY_MINUTE, /* since midnight */
    WF_TIME_DAY_FRACTION,
    WF_TIME_MINUTE,
    WF_TIME_SECOND,
    WF_TIME_MERIDIEM, /* AM or PM */
    WF_TIME_KINDS
} wf_time_kind;

typedef struct wf_time_field {
    size_t cell;
    wf_time_kind kind;
} wf_time_field;

typedef struct wf_time_plan {
    size_t count; /* 0 if the records have no time */
    wf_time_field fields[WF_TIME_KINDS];
    wf_date_order order;
    bool short_dates;        /* as YYMMDD */
    bool swap_back;          /* day and month, in the dates that a spreadsheet converted */
    int year, month;         /* that the preamble gives to rows that have none; else 0 */
    int64_t start_s, unit_s; /* of elapsed time */
    int shift_s;             /* back by an hour where hours are named by their end */
} wf_time_plan;

typedef struct wf_timing {
    wf_time_plan plan;
    wf_across across;
    bool daily; /* the rows have dates with no time of day, which the columns' names may then have */
} wf_timing;

/* Settles all but the order of day and month, and claims the columns. */
wf_status wf_plan_time(wf_file_table *table, wf_timing *timing, wf_notes *notes, wf_error *error);

/* May read the whole document, if its sample leaves the order open. */
wf_status wf_settle_date_order(const wf_file_table *table, wf_timing *timing, wf_notes *notes,
                               wf_error *error);
wf_status wf_mend_mixed_dates(const wf_file_table *table, wf_timing *timing, wf_notes *notes,
                              wf_error *error);
void wf_note_short_years(wf_notes *notes);

static inline bool wf_is_year_first(wf_cell cell)
{
    cell = wf_trim(cell);
    return cell.size > 4 && wf_is_digit(cell.text[2]) && wf_is_digit(cell.text[3]) && cell.text[4] == '-' &&
           wf_is_digit(cell.text[1]);
}

static inline void wf_swap_back(wf_cell cell, wf_stamp *stamp)
{
    const int day = stamp->day;
    if (day > WF_MONTHS || !wf_is_year_first(cell))
        return;
    stamp->day = stamp->month;
    stamp->month = day;
}

#endif
