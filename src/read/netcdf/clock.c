#include "read/netcdf/clock.h"

#include "core/base/parse.h"
#include "read/cells/stamp.h"

enum { LAST_ORIGIN_YEAR = 9999, MODEL_MONTH_DAYS = 30 };

/* Some 30,000 years, so that no sum below overflows. */
#define LONGEST_SPAN_S 1e12

bool wf_counts_time(const char *units)
{
    return strcasestr(units, " since ") != NULL;
}

static bool is_leap(wf_cf_calendar calendar, int64_t year)
{
    if (calendar == WF_CF_GREGORIAN)
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return calendar == WF_CF_366_DAYS || (calendar == WF_CF_JULIAN && year % 4 == 0);
}

/* The days from 1 January of the year 0 to the first of the month, which counts on from then too. */
static int64_t days_before(wf_cf_calendar calendar, int64_t month_index)
{
    static const int before[WF_MONTHS] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    if (calendar == WF_CF_360_DAYS)
        return month_index * MODEL_MONTH_DAYS;
    const int64_t year = wf_floor_div(month_index, WF_MONTHS), month = month_index - year * WF_MONTHS;
    int64_t leap_days = calendar == WF_CF_366_DAYS   ? year
                        : calendar == WF_CF_365_DAYS ? 0
                                                     : wf_floor_div(year + 3, 4);
    if (calendar == WF_CF_GREGORIAN)
        leap_days += wf_floor_div(year + 399, 400) - wf_floor_div(year + 99, 100);
    return year * 365 + leap_days + before[month] + (month >= 2 && is_leap(calendar, year));
}

static bool take_unit(const char **text, wf_cf_clock *clock)
{
    static const struct {
        const char *names;
        double seconds, months;
    } units[] = {{"seconds second secs sec s", 1, 0},
                 {"minutes minute mins min", WF_MINUTE_S, 0},
                 {"hours hour hrs hr h", WF_HOUR_S, 0},
                 {"days day d", WF_DAY_S, 0},
                 {"weeks week", 7 * WF_DAY_S, 0},
                 {"milliseconds millisecond msecs msec ms", 1e-3, 0},
                 {"microseconds microsecond us", 1e-6, 0},
                 {"nanoseconds nanosecond ns", 1e-9, 0},
                 /* UDUNITS means fixed lengths by these, but files that use them mean the calendar's. */
                 {"months month", 0, 1},
                 {"years year yr", 0, WF_MONTHS}};
    *text += strspn(*text, " ");
    const wf_cell word = {*text, strcspn(*text, " ")};
    *text += word.size;
    for (size_t i = 0; i < WF_COUNT(units); i++)
        if (wf_cell_in(word, units[i].names, ' ')) {
            clock->unit_s = units[i].seconds;
            clock->unit_months = units[i].months;
            return true;
        }
    return false;
}

static bool take_origin(const char *rest, wf_cf_clock *clock)
{
    wf_date *date = &clock->origin;
    *date = (wf_date){.month = 1, .day = 1};
    if (!wf_take_whole(&rest, &date->year) || !wf_take_word(&rest, "-") ||
        !wf_take_whole(&rest, &date->month) ||
        (wf_take_word(&rest, "-") && !wf_take_whole(&rest, &date->day)))
        return false;
    double second = 0;
    if (!wf_take_word(&rest, "T"))
        wf_take_word(&rest, "_");
    rest += strspn(rest, " ");
    if (wf_take_whole(&rest, &date->hour) && wf_take_word(&rest, ":") &&
        wf_take_whole(&rest, &date->minute) && wf_take_word(&rest, ":") && !wf_take_number(&rest, &second))
        return false;
    clock->origin_clock_s = (double)date->hour * WF_HOUR_S + (double)date->minute * WF_MINUTE_S + second;
    return date->year <= LAST_ORIGIN_YEAR && date->month >= 1 && date->month <= WF_MONTHS && date->day >= 1 &&
           date->day <= 31 && clock->origin_clock_s >= 0 && clock->origin_clock_s <= WF_DAY_S;
}

wf_status wf_cf_clock_parse(const char *units, const char *calendar, wf_cf_clock *clock, wf_error *error)
{
    static const char *const calendars[] = {[WF_CF_STANDARD] = "standard gregorian",
                                            [WF_CF_GREGORIAN] = "proleptic_gregorian utc tai",
                                            [WF_CF_JULIAN] = "julian",
                                            [WF_CF_365_DAYS] = "noleap no_leap 365_day",
                                            [WF_CF_366_DAYS] = "all_leap 366_day",
                                            [WF_CF_360_DAYS] = "360_day"};
    *clock = (wf_cf_clock){0};
    const char *rest = units;
    if (!take_unit(&rest, clock) || !wf_take_word(&rest, "since") ||
        !take_origin(rest + strspn(rest, " "), clock))
        return wf_fail(error, WF_ERR_FORMAT,
                       "the unit of time '%s' is not of the form 'hours since 1900-01-01 00:00'", units);
    for (; clock->calendar < WF_COUNT(calendars); clock->calendar++)
        if (!calendar[0] || wf_cell_in(wf_cell_of(calendar), calendars[clock->calendar], ' '))
            return WF_OK;
    return wf_fail(error, WF_ERR_FORMAT, "the times are in the calendar '%s', which has no known dates",
                   calendar);
}

/* From 1 January of the year 0 in `calendar`, which is never the mixed one. */
static double seconds_of(const wf_cf_clock *clock, wf_cf_calendar calendar, double count)
{
    enum { REFORM_DATE = 15821015, JULIAN_LEAD_DAYS = 2 };
    const wf_date *origin = &clock->origin;
    const double months = count * clock->unit_months;
    const int64_t month = origin->year * WF_MONTHS + origin->month - 1 + (int64_t)floor(months);
    const bool julian_origin = clock->calendar == WF_CF_STANDARD && clock->unit_months == 0 &&
                               (origin->year * 100 + origin->month) * 100 + origin->day < REFORM_DATE;
    const int64_t first_day =
        julian_origin ? days_before(WF_CF_JULIAN, month) - JULIAN_LEAD_DAYS : days_before(calendar, month);
    const double month_days = (double)(days_before(calendar, month + 1) - days_before(calendar, month));
    const double days = (double)(first_day + origin->day - 1) + (months - floor(months)) * month_days;
    return days * WF_DAY_S + clock->origin_clock_s + count * clock->unit_s;
}

bool wf_cf_time(wf_cf_clock *clock, double count, double precision, int64_t *time_s)
{
    const double span_s = fabs(count) * (clock->unit_s + clock->unit_months * MODEL_MONTH_DAYS * WF_DAY_S);
    if (!(span_s < LONGEST_SPAN_S))
        return false;
    const wf_cf_calendar calendar = clock->calendar == WF_CF_STANDARD ? WF_CF_GREGORIAN : clock->calendar;
    /* A count of days in a float cannot tell seconds, and its rounding must not pass for them. */
    const int64_t grain_s = span_s * precision > 1 && count != floor(count) ? WF_MINUTE_S : 1;
    const double exact_s = clock->knows_day && clock->unit_months == 0
                               ? clock->origin_s + count * clock->unit_s
                               : seconds_of(clock, calendar, count);
    const int64_t total_s = llround(exact_s / (double)grain_s) * grain_s;
    *time_s = clock->real_day_s + (total_s - clock->day_s);
    if (clock->knows_day && total_s >= clock->day_s && total_s < clock->day_s + WF_DAY_S)
        return true;
    const int64_t day = wf_floor_div(total_s, WF_DAY_S);
    /* The calendar's own mean month brings the guess within a month or two. */
    const int64_t cycle_months = 400 * WF_MONTHS;
    int64_t month = wf_floor_div(day * cycle_months, days_before(calendar, cycle_months)) - 2;
    while (days_before(calendar, month + 1) <= day)
        month++;
    const wf_date date = {.year = (int)(month / WF_MONTHS),
                          .month = (int)(month % WF_MONTHS) + 1,
                          .day = (int)(day - days_before(calendar, month)) + 1};
    if (!wf_is_date(date.year, date.month, date.day))
        return false;
    clock->knows_day = true;
    clock->origin_s = seconds_of(clock, calendar, 0);
    clock->day_s = day * WF_DAY_S;
    clock->real_day_s = wf_time_of(date);
    *time_s = clock->real_day_s + (total_s - clock->day_s);
    return true;
}
