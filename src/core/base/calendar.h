/* Proleptic Gregorian dates. A time is seconds since 1970-01-01 00:00 on the file's own clock. */
#ifndef WF_CORE_BASE_CALENDAR_H
#define WF_CORE_BASE_CALENDAR_H

#include "core/base/base.h"

enum { WF_MINUTE_S = 60, WF_HOUR_S = 3600, WF_DAY_S = 86400, WF_MONTHS = 12, WF_HOURS = 24 };
enum { WF_FIRST_YEAR = 1700, WF_LAST_YEAR = 2299, WF_TIME_TEXT_SIZE = 24 };

#define WF_YEAR_H 8760.0

typedef struct wf_date {
    int year, month, day; /* month and day count from 1 */
    int hour, minute, second;
} wf_date;

int wf_days_in_month(int year, int month);
int64_t wf_time_of(wf_date date);
wf_date wf_date_of(int64_t time_s);

/* A month index is year * 12 + month - 1, so that consecutive months have consecutive numbers. */
int wf_month_index(int64_t time_s);
int64_t wf_month_start(int month_index);

/* "Jan" for 1. */
const char *wf_month_name(int month);

/* ISO 8601, as 2020-01-31T23:50:00. */
void wf_time_text(int64_t time_s, char out[WF_TIME_TEXT_SIZE]);
/* Gives such a text another time of day. */
void wf_rewrite_clock(int clock_s, char text[WF_TIME_TEXT_SIZE]);

/* Rounds toward the past, also before 1970. */
static inline int64_t wf_floor_div(int64_t value, int64_t divisor)
{
    return value / divisor - (value % divisor < 0);
}

static inline int wf_hour_of(int64_t time_s)
{
    return (int)((time_s - wf_floor_div(time_s, WF_DAY_S) * WF_DAY_S) / WF_HOUR_S);
}

#endif
