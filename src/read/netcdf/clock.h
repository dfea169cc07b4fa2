/* Times as the CF conventions count them (section 4.4): so many units since a date, in some calendar. */
#ifndef WF_READ_NETCDF_CLOCK_H
#define WF_READ_NETCDF_CLOCK_H

#include "core/base/calendar.h"
#include "read/common.h"

typedef enum wf_cf_calendar {
    WF_CF_STANDARD, /* Julian before 15 October 1582, and then Gregorian */
    WF_CF_GREGORIAN,
    WF_CF_JULIAN,
    WF_CF_365_DAYS,
    WF_CF_366_DAYS,
    WF_CF_360_DAYS
} wf_cf_calendar;

typedef struct wf_cf_clock {
    wf_cf_calendar calendar;
    double unit_s, unit_months; /* one of them is 0 */
    wf_date origin;
    double origin_clock_s;

    /* What wf_cf_time remembers. Its seconds count from the year 0 of the file's calendar. */
    bool knows_day;
    double origin_s;
    int64_t day_s, real_day_s;
} wf_cf_clock;

bool wf_counts_time(const char *units);

/* An empty `calendar` is the standard one. A zone is dropped, as in any other file. */
wf_status wf_cf_clock_parse(const char *units, const char *calendar, wf_cf_clock *clock, wf_error *error);

/* `precision` is that of the count, relative to its size. False if the count is NAN or out of all range, and
 * for a model's date that the real calendar lacks, such as 30 February. */
bool wf_cf_time(wf_cf_clock *clock, double count, double precision, int64_t *time_s);

#endif
