#include "chart/ticks.h"

#include <string.h>

double wf_round_step(double least)
{
    const double power = pow(10, floor(log10(least))), digit = least / power - 1e-9;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

void wf_tick_label(double value, double step, char label[WF_LABEL_SIZE])
{
    const double unit = step >= 5e5 ? 1e6 : step >= 2e3 ? 1e3 : 1;
    const int decimals = (int)fmin(fmax(0, -floor(log10(step / unit) + 1e-9)), 9);
    if (fabs(value) < step / 2)
        wf_copy(label, WF_LABEL_SIZE, "0");
    else
        wf_format(label, WF_LABEL_SIZE, "%.*f%s", decimals, value / unit,
                  unit == 1e6   ? "M"
                  : unit == 1e3 ? "k"
                                : "");
}

void wf_value_label(wf_scale scale, double value, char label[WF_LABEL_SIZE])
{
    if (scale == WF_SCALE_TIME) {
        char time[WF_TIME_TEXT_SIZE];
        wf_time_text((int64_t)value, time);
        wf_format(label, WF_LABEL_SIZE, "%.10s %.5s", time,
                  strncmp(time + 11, "00:00", 5) == 0 ? "" : time + 11);
    } else if (scale == WF_SCALE_MONTH && value >= 0.5 && value < 12.5) {
        wf_copy(label, WF_LABEL_SIZE, wf_month_name((int)lround(value)));
    } else {
        wf_format(label, WF_LABEL_SIZE, fabs(value) >= 1000 ? "%.0f" : "%.4g", value);
    }
}

static char *add_tick(wf_ticks *ticks, double value)
{
    ticks->items[ticks->count].value = value;
    return ticks->items[ticks->count++].label;
}

static void number_ticks(wf_scale scale, wf_range range, int columns, wf_ticks *ticks)
{
    const double span = range.high - range.low;
    char widest[WF_LABEL_SIZE];
    wf_tick_label(range.high, wf_round_step(span / 10), widest);
    const double room =
        fmin(fmax((double)columns / (double)(strlen(widest) + (scale == WF_SCALE_NUMBER ? 3 : 1)), 1), 25);
    double step = wf_round_step(span / room);
    if (wf_compass_step(range, span / room) > 0)
        step = wf_compass_step(range, span / room);
    else if (scale != WF_SCALE_NUMBER)
        step = fmax(step, 1);
    const double first = ceil(range.low / step - 1e-9);
    for (int i = 0; i < WF_MAX_TICKS && (first + i) * step <= range.high + 1e-9 * step; i++)
        wf_tick_label((first + i) * step, step, add_tick(ticks, (first + i) * step));
}

static void month_ticks(wf_range range, int columns, wf_ticks *ticks)
{
    const bool initials = columns < 4 * (range.high - range.low);
    for (int month = 1; month <= WF_MONTHS; month++)
        if (month >= range.low && month <= range.high)
            wf_format(add_tick(ticks, month), WF_LABEL_SIZE, "%.*s", initials ? 1 : 3, wf_month_name(month));
}

static void calendar_ticks(wf_range range, double least_months, wf_ticks *ticks)
{
    const int step = least_months > 6   ? WF_MONTHS * (int)wf_round_step(fmax(least_months / WF_MONTHS, 1))
                     : least_months > 3 ? 6
                                        : (int)ceil(least_months);
    for (int month = wf_month_index((int64_t)range.low) / step * step; ticks->count < WF_MAX_TICKS;
         month += step) {
        const double at = (double)wf_month_start(month);
        if (at > range.high)
            break;
        if (at < range.low)
            continue;
        if (month % WF_MONTHS == 0)
            wf_format(add_tick(ticks, at), WF_LABEL_SIZE, "%d", month / WF_MONTHS);
        else
            wf_copy(add_tick(ticks, at), WF_LABEL_SIZE, wf_month_name(month % WF_MONTHS + 1));
    }
}

static void time_ticks(wf_range range, int columns, wf_ticks *ticks)
{
    static const int64_t steps_s[] = {60,    600,   1800,   3600,   10800,  21600,
                                      43200, 86400, 172800, 604800, 1209600};
    const double least_s = (range.high - range.low) / fmin(fmax(columns / 8.0, 1), 20);
    size_t s = 0;
    while (s < WF_COUNT(steps_s) && (double)steps_s[s] < least_s)
        s++;
    if (s == WF_COUNT(steps_s)) {
        calendar_ticks(range, least_s / (30.44 * WF_DAY_S), ticks);
        return;
    }
    for (int64_t at = (int64_t)ceil(range.low / (double)steps_s[s]) * steps_s[s];
         (double)at <= range.high && ticks->count < WF_MAX_TICKS; at += steps_s[s]) {
        const wf_date date = wf_date_of(at);
        if (date.hour == 0 && date.minute == 0)
            wf_format(add_tick(ticks, (double)at), WF_LABEL_SIZE, "%d %s", date.day,
                      wf_month_name(date.month));
        else
            wf_format(add_tick(ticks, (double)at), WF_LABEL_SIZE, "%02d:%02d", date.hour, date.minute);
    }
}

void wf_ticks_along(wf_scale scale, wf_range range, int columns, wf_ticks *ticks)
{
    ticks->count = 0;
    if (scale == WF_SCALE_TIME)
        time_ticks(range, columns, ticks);
    else if (scale == WF_SCALE_MONTH)
        month_ticks(range, columns, ticks);
    else
        number_ticks(scale, range, columns, ticks);
}
