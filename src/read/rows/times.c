#include "read/rows/times.h"

#define LARGEST_EPOCH_S 1e10

static void remember(wf_stamp_memo *memo, wf_cell cell, const wf_stamp *stamp)
{
    enum { MINUTES_END = 5, SECONDS_END = 8 };
    char text[sizeof memo->words + SECONDS_END] = {0}, fixed[sizeof text] = {0}, digits[SECONDS_END] = {0};
    memo->size = cell.size <= sizeof memo->words ? cell.size : 0;
    if (memo->size == 0)
        return;
    memcpy(text, cell.text, cell.size);
    memset(fixed, 0xFF, cell.size);
    const size_t at = stamp->clock_at;
    const bool seconds = text[at + MINUTES_END] == ':' && wf_is_digit(text[at + SECONDS_END - 1]);
    const bool plain = at > 0 && (seconds || stamp->clock_s % WF_MINUTE_S == 0);
    for (size_t i = 0; plain && i < (seconds ? SECONDS_END : MINUTES_END); i++)
        if (i % 3 != 2) {
            digits[i] = '\xFF';
            fixed[at + i] = 0;
        }
    memcpy(memo->words, text, sizeof memo->words);
    memcpy(memo->fixed, fixed, sizeof memo->fixed);
    memo->fixed_clock_s = plain ? 0 : stamp->clock_s;
    memo->clock_digits = wf_load_word(digits);
    memo->stamp = *stamp;
    memo->day_s = wf_stamp_day_s(stamp);
}

static bool read_stamp(wf_cell cell, const wf_time_plan *plan, wf_stamp_memo *memo, wf_stamp *moment)
{
    int clock_s;
    if (wf_recall_stamp(memo, cell, &clock_s)) {
        *moment = memo->stamp;
        moment->clock_s = clock_s;
        return true;
    }
    if (!(plan->short_dates ? wf_parse_short_stamp : wf_parse_stamp)(cell, plan->order, moment))
        return false;
    if (plan->swap_back)
        wf_swap_back(cell, moment);
    remember(memo, cell, moment);
    return true;
}

static bool read_number(wf_cell cell, double *number)
{
    wf_decimal decimal;
    wf_cell rest;
    if (wf_quick_decimal(cell, &decimal) && decimal.places == 0) {
        *number = decimal.digits;
        return true;
    }
    return wf_parse_leading_number(cell, number, &rest) &&
           (rest.size == 0 || wf_is_listed(rest, WF_LIST_UTC));
}

static bool set_instant(wf_stamp *moment, double time_s)
{
    if (!(fabs(time_s) < LARGEST_EPOCH_S))
        return false;
    const wf_date date = wf_date_of((int64_t)floor(time_s));
    *moment = (wf_stamp){.year = date.year,
                         .month = date.month,
                         .day = date.day,
                         .clock_s = date.hour * WF_HOUR_S + date.minute * WF_MINUTE_S + date.second};
    return true;
}

/* A fraction written with few digits misses its minute by some seconds: 0.0417 of a day is 01:00. */
static double to_nearest_minute(double time_s, wf_cell cell, double unit_s)
{
    double slack_s = unit_s / 2;
    for (size_t i = cell.size; i-- > 0 && wf_is_digit(cell.text[i]);)
        slack_s /= 10;
    const double minute_s = round(time_s / WF_MINUTE_S) * WF_MINUTE_S;
    return fabs(time_s - minute_s) <= slack_s + 0.01 ? minute_s : round(time_s);
}

static bool read_clock(wf_cell cell, int *clock_s)
{
    const char *c = cell.text;
    if (cell.size == 5 && c[2] == ':' && wf_is_digit(c[0]) && wf_is_digit(c[1]) && wf_is_digit(c[3]) &&
        wf_is_digit(c[4])) {
        *clock_s =
            ((c[0] - '0') * 10 + c[1] - '0') * WF_HOUR_S + ((c[3] - '0') * 10 + c[4] - '0') * WF_MINUTE_S;
        return c[3] < '6' && *clock_s <= WF_DAY_S;
    }
    wf_stamp stamp;
    if (wf_parse_clock(cell, clock_s) || wf_parse_hour_label(cell, clock_s))
        return true;
    /* A database writes a time of day with a dummy date. */
    const bool dated =
        wf_parse_stamp(cell, WF_ORDER_DMY, &stamp) || wf_parse_stamp(cell, WF_ORDER_MDY, &stamp);
    *clock_s = stamp.clock_s;
    return dated && stamp.has_clock;
}

static bool set_day_of_year(wf_stamp *moment, double day)
{
    if (!wf_is_date(moment->year, 1, 1) || day < 1)
        return false;
    moment->month = 1;
    moment->day = (int)day;
    moment->clock_s = (int)lround((day - moment->day) * WF_DAY_S / WF_MINUTE_S) * WF_MINUTE_S;
    for (; moment->month < WF_MONTHS && moment->day > wf_days_in_month(moment->year, moment->month);
         moment->month++)
        moment->day -= wf_days_in_month(moment->year, moment->month);
    return true;
}

static bool set_part(wf_stamp *moment, wf_time_kind kind, double number, wf_cell cell)
{
    if (number < 0 || number > WF_LAST_YEAR + 1000)
        return false;
    const int whole = (int)number;
    switch (kind) {
    case WF_TIME_YEAR:
        moment->year = wf_full_year(whole);
        return whole == number;
    case WF_TIME_MONTH:
        moment->month = whole;
        return whole == number;
    case WF_TIME_DAY:
        moment->day = whole;
        return whole == number;
    case WF_TIME_DAY_OF_YEAR:
        return set_day_of_year(moment, number);
    case WF_TIME_CLOCK:
        moment->clock_s =
            whole == number ? whole * WF_HOUR_S : (int)to_nearest_minute(number * WF_HOUR_S, cell, WF_HOUR_S);
        return number <= WF_HOURS;
    case WF_TIME_HHMM:
        moment->clock_s = whole / 100 * WF_HOUR_S + whole % 100 * WF_MINUTE_S;
        return whole % 100 < 60 && moment->clock_s <= WF_DAY_S;
    case WF_TIME_DAY_MINUTE:
        moment->clock_s = whole * WF_MINUTE_S;
        return whole == number && moment->clock_s <= WF_DAY_S;
    case WF_TIME_DAY_FRACTION:
        moment->clock_s = (int)to_nearest_minute(number * WF_DAY_S, cell, WF_DAY_S);
        return number <= 1;
    default:
        moment->clock_s += whole * (kind == WF_TIME_MINUTE ? WF_MINUTE_S : 1);
        return whole <= 60;
    }
}

static bool set_packed_clock(wf_stamp *moment, double number)
{
    if (number < 0 || number > 240000)
        return false;
    const int whole = (int)number, minute = whole / 100 % 100, second = whole % 100;
    moment->clock_s = whole / 10000 * WF_HOUR_S + minute * WF_MINUTE_S + second;
    return minute < 60 && second < 60;
}

static bool set_meridiem(wf_stamp *moment, wf_cell cell)
{
    enum { NOON_S = 12 * WF_HOUR_S };
    cell = wf_trim(cell);
    const bool afternoon = wf_is_listed(cell, WF_LIST_AFTERNOON);
    if (moment->clock_s >= NOON_S + WF_HOUR_S)
        return afternoon;
    moment->clock_s = moment->clock_s % NOON_S + (afternoon ? NOON_S : 0);
    return afternoon || wf_is_listed(cell, WF_LIST_MORNING);
}

static bool read_field(const wf_time_plan *plan, wf_time_kind kind, wf_cell cell, wf_stamp *moment)
{
    double number;
    const bool is_clock = kind >= WF_TIME_CLOCK && kind <= WF_TIME_DAY_FRACTION;
    if (is_clock && cell.size > strlen("00:00:00") && wf_parse_zoned_clock(cell, moment))
        return true;
    if (is_clock && memchr(cell.text, ':', cell.size))
        return read_clock(cell, &moment->clock_s);
    if (!read_number(cell, &number)) {
        if (kind == WF_TIME_MERIDIEM)
            return set_meridiem(moment, cell);
        if (kind == WF_TIME_MONTH)
            moment->month = wf_parse_month(wf_trim(cell));
        return kind == WF_TIME_MONTH ? moment->month > 0 : is_clock && read_clock(cell, &moment->clock_s);
    }
    if (kind == WF_TIME_SERIAL)
        return number > 0 && number <= WF_LAST_SERIAL_DAY &&
               set_instant(moment,
                           to_nearest_minute((double)wf_serial_time(number), wf_trim(cell), WF_DAY_S));
    if (kind == WF_TIME_EPOCH_S || kind == WF_TIME_EPOCH_MS)
        return set_instant(moment, kind == WF_TIME_EPOCH_S ? number : number / 1000);
    if (kind == WF_TIME_ELAPSED)
        return set_instant(moment, (double)plan->start_s + round(number * (double)plan->unit_s));
    if (kind == WF_TIME_HHMMSS)
        return set_packed_clock(moment, number);
    return kind != WF_TIME_MERIDIEM && set_part(moment, kind, number, cell);
}

/* The usual year, month, day and hour: plain whole numbers. Whether they make a date is checked later. */
static inline bool read_plain_part(wf_time_kind kind, wf_cell cell, wf_stamp *moment)
{
    wf_decimal decimal;
    if (cell.size > 4 || !wf_quick_decimal(cell, &decimal) || decimal.places > 0)
        return false;
    const int whole = (int)decimal.digits;
    if (kind == WF_TIME_YEAR)
        moment->year = wf_full_year(whole);
    else if (kind == WF_TIME_MONTH)
        moment->month = whole;
    else if (kind == WF_TIME_DAY)
        moment->day = whole;
    else if (kind == WF_TIME_CLOCK && whole <= WF_HOURS)
        moment->clock_s = whole * WF_HOUR_S;
    else
        return false;
    return true;
}

bool wf_read_moment(const wf_time_plan *plan, const wf_splitter *row, wf_stamp_memo *memo, wf_stamp *moment,
                    size_t *bad_cell)
{
    *moment = (wf_stamp){.year = plan->year, .month = plan->month ? plan->month : 1, .day = 1};
    for (const wf_time_field *field = plan->fields; field < plan->fields + plan->count; field++) {
        const wf_cell cell = wf_cell_at(row, field->cell);
        if (read_plain_part(field->kind, cell, moment))
            continue;
        *bad_cell = field->cell;
        if (!(field->kind == WF_TIME_STAMP ? read_stamp(cell, plan, memo, moment)
                                           : read_field(plan, field->kind, cell, moment)))
            return false;
    }
    return true;
}
