#include "core/base/calendar.h"

#include <string.h>

static bool is_leap(int year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

int wf_days_in_month(int year, int month)
{
    static const int days[WF_MONTHS] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month - 1] + (month == 2 && is_leap(year));
}

/* Days from 1970-01-01 to the first of the month. */
static int64_t first_day(int year, int month)
{
    static const int before[WF_MONTHS] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    enum { DAYS_FROM_YEAR_1_TO_1970 = 719162 };
    const int64_t past = year - 1;
    return past * 365 + past / 4 - past / 100 + past / 400 + before[month - 1] +
           (month > 2 && is_leap(year)) - DAYS_FROM_YEAR_1_TO_1970;
}

int64_t wf_time_of(wf_date date)
{
    return (first_day(date.year, date.month) + date.day - 1) * WF_DAY_S + date.hour * WF_HOUR_S +
           date.minute * WF_MINUTE_S + date.second;
}

int64_t wf_month_start(int month_index)
{
    return first_day(month_index / WF_MONTHS, month_index % WF_MONTHS + 1) * WF_DAY_S;
}

int wf_month_index(int64_t time_s)
{
    enum { MEAN_MONTH_S = 2629746 };
    int index = 1970 * WF_MONTHS + (int)wf_floor_div(time_s, MEAN_MONTH_S);
    while (wf_month_start(index) > time_s)
        index--;
    while (wf_month_start(index + 1) <= time_s)
        index++;
    return index;
}

wf_date wf_date_of(int64_t time_s)
{
    const int index = wf_month_index(time_s);
    const int into_month_s = (int)(time_s - wf_month_start(index));
    return (wf_date){.year = index / WF_MONTHS,
                     .month = index % WF_MONTHS + 1,
                     .day = into_month_s / WF_DAY_S + 1,
                     .hour = into_month_s % WF_DAY_S / WF_HOUR_S,
                     .minute = into_month_s % WF_HOUR_S / WF_MINUTE_S,
                     .second = into_month_s % WF_MINUTE_S};
}

const char *wf_month_name(int month)
{
    static const char *const names[WF_MONTHS] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                                 "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    return names[month - 1];
}

void wf_rewrite_clock(int clock_s, char text[WF_TIME_TEXT_SIZE])
{
    char *clock = strchr(text, 'T') + 1;
    const int parts[] = {clock_s / (int)WF_HOUR_S, clock_s / 60 % 60, clock_s % 60};
    for (size_t i = 0; i < WF_COUNT(parts); i++) {
        clock[3 * i] = (char)('0' + parts[i] / 10);
        clock[3 * i + 1] = (char)('0' + parts[i] % 10);
    }
}

void wf_time_text(int64_t time_s, char out[WF_TIME_TEXT_SIZE])
{
    const wf_date date = wf_date_of(time_s);
    /* Converters write a time for every row, and printf would take most of their time. */
    if (date.year >= 0 && date.year <= 9999) {
        const int pairs[] = {date.year / 100, date.year % 100, date.month, date.day,
                             date.hour,       date.minute,     date.second};
        static const size_t places[] = {0, 2, 5, 8, 11, 14, 17};
        static const char pattern[] = "0000-00-00T00:00:00";
        memcpy(out, pattern, sizeof pattern);
        for (size_t i = 0; i < WF_COUNT(pairs); i++) {
            out[places[i]] = (char)('0' + pairs[i] / 10);
            out[places[i] + 1] = (char)('0' + pairs[i] % 10);
        }
        return;
    }
    wf_format(out, WF_TIME_TEXT_SIZE, "%04d-%02d-%02dT%02d:%02d:%02d", date.year, date.month, date.day,
              date.hour, date.minute, date.second);
}
