/* Dates and times of day as people write them. The names of zones are dropped. */
#ifndef WF_READ_CELLS_STAMP_H
#define WF_READ_CELLS_STAMP_H

#include "core/base/calendar.h"
#include "read/text/cell.h"

/* Two-digit years run from here for a century. Spreadsheets count days from 30 December 1899. */
enum { WF_FIRST_SHORT_YEAR = 1950, WF_LAST_SERIAL_DAY = 140000 };

typedef struct wf_stamp {
    int year, month, day;
    int clock_s; /* up to a whole day, for 24:00 */
    bool has_day, has_clock;
    bool has_offset;
    int offset_s; /* from UTC, as written after the time */
    bool short_year;
    bool certain;    /* a full year in front or a named month leaves no other reading */
    size_t clock_at; /* where a plain HH:MM starts in the cell; 0 if there is none */
} wf_stamp;

/* A date, with or without a time, or the first of two with a dash between. `order` settles only what the text
 * leaves open. */
bool wf_parse_stamp(wf_cell cell, wf_date_order order, wf_stamp *stamp);

/* The same for digits that run together with a year of two: 200131, 3101202330. */
bool wf_parse_short_stamp(wf_cell cell, wf_date_order order, wf_stamp *stamp);

/* A time of day that shows itself to be one: 13:05, 1:05:30 pm, 13h05, 1 PM. */
bool wf_parse_clock(wf_cell cell, int *clock_s);

/* The same into a stamp, with its offset. */
bool wf_parse_zoned_clock(wf_cell cell, wf_stamp *stamp);

/* H01 to H24. Such a label is a time only in a column that is named as one. */
bool wf_parse_hour_label(wf_cell cell, int *clock_s);

/* 1 to 12 for a month's name or its abbreviation in any language that we know; else 0. */
int wf_parse_month(wf_cell cell);

static inline int wf_full_year(int year)
{
    return year >= 100 ? year : WF_FIRST_SHORT_YEAR + (year + 100 - WF_FIRST_SHORT_YEAR % 100) % 100;
}

/* Dates in the calendar's first and last years are refused, so that 24:00 or a shift of an hour cannot take a
 * time out of its range. */
static inline bool wf_is_date(int year, int month, int day)
{
    return year > WF_FIRST_YEAR && year < WF_LAST_YEAR && month >= 1 && month <= WF_MONTHS && day >= 1 &&
           (day <= 28 || day <= wf_days_in_month(year, month));
}

static inline int64_t wf_stamp_day_s(const wf_stamp *stamp)
{
    return wf_time_of((wf_date){.year = stamp->year, .month = stamp->month, .day = stamp->day});
}

static inline int64_t wf_serial_time(double days)
{
    enum { SERIAL_DAY_OF_1970 = 25569 };
    return llround((days - SERIAL_DAY_OF_1970) * WF_DAY_S);
}

#endif
