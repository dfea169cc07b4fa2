#include "read/cells/stamp.h"

#include "read/text/fold.h"
#include "read/words/vocabulary.h"

enum { MAX_PIECES = 16, MAX_STAMP_BYTES = 64, MAX_NUMBER_DIGITS = 14, NOON_S = 12 * WF_HOUR_S };

/* A run of digits or of letters. */
typedef struct piece {
    wf_cell text;
    int64_t number; /* -1 for letters */
    char before;    /* the character in front of it; 0 at the start */
} piece;

typedef struct pieces {
    size_t count, next;
    piece items[MAX_PIECES];
} pieces;

static bool is_word_byte(char c)
{
    return wf_is_letter(c) || (unsigned char)c >= 0x80;
}

/* Spreadsheets put a no-break space, wide or narrow, before AM and PM. */
static size_t space_size(const char *at, const char *end)
{
    if (*at == '\xE2' && end - at >= 3 && memcmp(at, "\xE2\x80\xAF", 3) == 0)
        return 3;
    return *at == '\xC2' && end - at >= 2 && at[1] == '\xA0' ? 2 : *at == '\xA0';
}

static bool cut(wf_cell cell, pieces *all)
{
    all->count = all->next = 0;
    if (cell.size > MAX_STAMP_BYTES)
        return false;
    char before = '\0';
    for (const char *at = cell.text, *end = at + cell.size; at < end;) {
        const char *start = at;
        int64_t number = wf_is_digit(*at) ? 0 : -1;
        if (number == 0) {
            for (; at < end && wf_is_digit(*at) && at - start < MAX_NUMBER_DIGITS; at++)
                number = number * 10 + (*at - '0');
        } else if (is_word_byte(*at) && !space_size(at, end)) {
            while (at < end && is_word_byte(*at) && !space_size(at, end))
                at++;
        } else if (*at == '<' && wf_is_listed(wf_cell_between(at, end), WF_LIST_LINE_BREAK)) {
            break; /* a row saved from a web page */
        } else {
            const size_t space = space_size(at, end);
            before = (char)(space ? ' ' : *at);
            at += space ? space : 1;
            if (!before || !strchr(" -/.:,+_'()[]", before))
                return false;
            continue;
        }
        if (all->count == MAX_PIECES || (number >= 0 && at < end && wf_is_digit(*at)))
            return false;
        all->items[all->count++] = (piece){wf_cell_between(start, at), number, before};
        before = at[-1];
    }
    return all->count > 0;
}

static const piece *peek(const pieces *all, size_t ahead)
{
    static const piece none = {.text = {"", 0}, .number = -1};
    return all->next + ahead < all->count ? &all->items[all->next + ahead] : &none;
}

static bool is_word(const piece *one, wf_list list)
{
    return one->number < 0 && one->text.size > 0 && wf_is_listed(one->text, list);
}

int wf_parse_month(wf_cell cell)
{
    char text[32], word[sizeof text];
    if (cell.size < 3 || cell.size >= sizeof text)
        return 0;
    wf_cell_copy(text, sizeof text, cell);
    const int month = wf_look_up((wf_cell){word, wf_fold_key(word, sizeof word, text)})->month;
    return month <= WF_MONTHS ? month : 0;
}

/* AM and PM, also as a, p and "p. m.". False if the hour cannot take one. */
static bool take_meridiem(pieces *all, int *clock_s, bool *found)
{
    const bool afternoon = is_word(peek(all, 0), WF_LIST_AFTERNOON);
    *found = afternoon || is_word(peek(all, 0), WF_LIST_MORNING);
    if (!*found)
        return true;

    all->next += is_word(peek(all, 1), WF_LIST_MERIDIEM) ? 2 : 1;
    if (*clock_s >= NOON_S + WF_HOUR_S)
        return afternoon;
    *clock_s = *clock_s % NOON_S + (afternoon ? NOON_S : 0);
    return true;
}

/* Z, +02, -0330 or UTC+5:45. */
static void find_offset(const pieces *all, wf_stamp *stamp)
{
    const bool is_utc = is_word(peek(all, 0), WF_LIST_UTC);
    const piece *hours = peek(all, is_utc), *next = peek(all, (size_t)is_utc + 1);
    const bool is_signed =
        hours->number >= 0 && hours->text.size <= 4 && (hours->before == '+' || hours->before == '-');
    const int64_t packed =
        !is_signed ? 0
        : hours->text.size > 2
            ? hours->number
            : hours->number * 100 +
                  (next->before == ':' && next->text.size == 2 && next->number > 0 ? next->number : 0);
    stamp->has_offset = (is_utc || is_signed) && packed % 100 < 60 && packed / 100 <= WF_HOURS;
    stamp->offset_s =
        stamp->has_offset
            ? (int)((packed / 100 * WF_HOUR_S + packed % 100 * WF_MINUTE_S) * (hours->before == '-' ? -1 : 1))
            : 0;
}

/* What may follow a time: the name of a zone, then an offset. */
static bool only_zone_left(pieces *all)
{
    for (bool offset = false; all->next < all->count; all->next++) {
        const piece *one = peek(all, 0);
        offset |= one->number >= 0 && (one->before == '+' || one->before == '-');
        if (one->number >= 0 ? !offset || one->text.size > 4 : one->text.size > 5 && one->before != '/')
            return false;
    }
    return true;
}

static bool take_sixtieths(pieces *all, int64_t *value)
{
    const size_t skipped = is_word(peek(all, 0), WF_LIST_HOUR_MARK) && peek(all, 1)->before != '+';
    const piece *one = peek(all, skipped);
    if (one->number < 0 || one->text.size > 2 ||
        !(skipped || strchr(":._", one->before) || (one->before == '-' && peek(all, 0)[-1].before != ':')))
        return false;
    *value = one->number;
    all->next += skipped + 1;
    return true;
}

/* `marked` tells whether the text could be nothing but a time. */
static bool take_clock(pieces *all, int *clock_s, bool *marked)
{
    const piece *first = peek(all, 0);
    int64_t hour = first->number, minute = 0, second = 0;
    if (hour < 0 || first->text.size == 5 || first->text.size > 6)
        return false;
    *marked =
        first->text.size <= 2 && (peek(all, 1)->before == ':' || is_word(peek(all, 1), WF_LIST_HOUR_MARK));
    all->next++;
    if (first->text.size > 2) {
        const int64_t packed = first->text.size == 6 ? hour : hour * 100;
        hour = packed / 10000;
        minute = packed / 100 % 100;
        second = packed % 100;
    } else if (take_sixtieths(all, &minute) && take_sixtieths(all, &second) && peek(all, 0)->before == '.') {
        all->next++;
    }
    if (hour > WF_HOURS || minute > 59 || second > 60)
        return false;
    *clock_s = (int)(hour * WF_HOUR_S + minute * WF_MINUTE_S + second);
    bool meridiem;
    if (!take_meridiem(all, clock_s, &meridiem))
        return false;
    *marked |= meridiem;
    return *clock_s <= WF_DAY_S;
}

bool wf_parse_hour_label(wf_cell cell, int *clock_s)
{
    cell = wf_trim(cell);
    if (cell.size < 2 || cell.size > 3 || wf_lower(cell.text[0]) != 'h')
        return false;
    int hour = 0;
    for (size_t i = 1; i < cell.size; i++) {
        if (!wf_is_digit(cell.text[i]))
            return false;
        hour = hour * 10 + (cell.text[i] - '0');
    }
    *clock_s = hour * WF_HOUR_S;
    return hour <= WF_HOURS;
}

bool wf_parse_zoned_clock(wf_cell cell, wf_stamp *stamp)
{
    pieces all;
    bool marked = false;
    if (!cut(wf_trim(cell), &all) || !take_clock(&all, &stamp->clock_s, &marked) || !marked)
        return false;
    const pieces rest = all;
    if (!only_zone_left(&all))
        return false;
    find_offset(&rest, stamp);
    return true;
}

bool wf_parse_clock(wf_cell cell, int *clock_s)
{
    pieces all;
    bool marked = false;
    return cut(wf_trim(cell), &all) && take_clock(&all, clock_s, &marked) && marked && only_zone_left(&all);
}

static bool set_date(wf_stamp *stamp, const piece *year, int64_t month, const piece *day)
{
    if ((year->text.size != 2 && year->text.size != 4) || month > WF_MONTHS || (day && day->text.size > 2))
        return false;
    stamp->short_year = year->text.size == 2;
    stamp->year = stamp->short_year ? wf_full_year((int)year->number) : (int)year->number;
    stamp->month = (int)month;
    stamp->has_day = day != NULL;
    stamp->day = day ? (int)day->number : 1;
    return wf_is_date(stamp->year, stamp->month, stamp->day);
}

/* 202001, 20200131 and 2020013123 up to the second; by `order` also 31012020, whose first zero may be lost.
 */
static bool take_compact(pieces *all, wf_date_order order, wf_stamp *stamp)
{
    const piece *one = peek(all, 0);
    const size_t size = one->text.size + (one->text.size == 7);
    if (size % 2 == 1)
        return false;
    int64_t packed = one->number;
    for (size_t i = size; i < MAX_NUMBER_DIGITS; i += 2)
        packed *= 100;
    const int date = (int)(packed / 1000000), time = (int)(packed % 1000000);
    const bool year_first = order == WF_ORDER_YMD || size == 6;
    const int lead = date / 1000000, second = date / 10000 % 100;
    stamp->year = year_first ? date / 10000 : date % 10000;
    stamp->month = year_first ? date / 100 % 100 : order == WF_ORDER_DMY ? second : lead;
    stamp->day = size == 6 ? 1 : year_first ? date % 100 : order == WF_ORDER_DMY ? lead : second;
    stamp->certain = year_first;
    stamp->has_day = size > 6;
    stamp->has_clock = size > 8;
    stamp->clock_s = time / 10000 * WF_HOUR_S + time / 100 % 100 * WF_MINUTE_S + time % 100;
    all->next++;
    return wf_is_date(stamp->year, stamp->month, stamp->day) && time / 100 % 100 < 60 && time % 100 < 60 &&
           stamp->clock_s <= WF_DAY_S;
}

/* ISO 8601's 2011-154. */
static bool set_ordinal_date(wf_stamp *stamp, const piece *year, const piece *day)
{
    if (day->before != '-' || !set_date(stamp, year, 1, NULL))
        return false;
    stamp->has_day = true;
    for (stamp->day = (int)day->number;
         stamp->month < WF_MONTHS && stamp->day > wf_days_in_month(stamp->year, stamp->month); stamp->month++)
        stamp->day -= wf_days_in_month(stamp->year, stamp->month);
    return wf_is_date(stamp->year, stamp->month, stamp->day);
}

static bool arrange_numbers(const piece *const numbers[3], size_t count, wf_date_order order, wf_stamp *stamp)
{
    if (count == 2 && numbers[0]->text.size == 4 && numbers[1]->text.size == 3)
        return set_ordinal_date(stamp, numbers[0], numbers[1]);
    if (count == 2) {
        const bool year_first = numbers[0]->text.size == 4;
        return numbers[!year_first]->text.size == 4 && numbers[year_first]->text.size <= 2 &&
               set_date(stamp, numbers[!year_first], numbers[year_first]->number, NULL);
    }
    if (count != 3 || numbers[1]->text.size > 2)
        return false;
    if (numbers[0]->text.size == 4 || order == WF_ORDER_YMD)
        return set_date(stamp, numbers[0], numbers[1]->number, numbers[2]);
    const bool day_first = order == WF_ORDER_DMY;
    return set_date(stamp, numbers[2], numbers[day_first]->number, numbers[!day_first]);
}

static bool arrange_named(const piece *const numbers[3], size_t count, int month, wf_date_order order,
                          wf_stamp *stamp)
{
    /* A lone short number is the year after the month (Jan-20), but the day before it (20-Jan). */
    if (count == 1)
        return (numbers[0]->text.size == 4 || numbers[0]->before) && set_date(stamp, numbers[0], month, NULL);
    if (count != 2)
        return false;
    const bool year_first =
        numbers[0]->text.size == 4 || (order == WF_ORDER_YMD && numbers[1]->text.size < 4);
    return set_date(stamp, numbers[!year_first], month, numbers[year_first]);
}

static bool starts_clock(const pieces *all)
{
    return peek(all, 0)->number >= 0 && peek(all, 0)->text.size <= 2 && peek(all, 1)->before == ':' &&
           (peek(all, 0)->before == '\0' || !strchr("/-.", peek(all, 0)->before));
}

static bool take_time(pieces *all, wf_cell cell, wf_stamp *stamp)
{
    const piece *hour = peek(all, 0), *minute = peek(all, 1);
    bool marked;
    if (stamp->has_clock || !take_clock(all, &stamp->clock_s, &marked))
        return false;
    stamp->has_clock = true;
    if (hour->text.size == 2 && minute->before == ':' && minute->text.size == 2 &&
        !is_word(&all->items[all->next - 1], WF_LIST_MERIDIEM))
        stamp->clock_at = (size_t)(hour->text.text - cell.text);
    return marked || hour->text.size >= 2;
}

/* The time may also come first, or stand before the year as in "Wed Jan 1 10:00:00 UTC 2020". */
static bool take_date(pieces *all, wf_cell cell, wf_date_order order, wf_stamp *stamp)
{
    const piece *numbers[3];
    size_t count = 0, strangers = 0;
    int month = 0;
    while (all->next < all->count && count < (month ? 2U : 3U)) {
        const piece *one = peek(all, 0);
        if (starts_clock(all)) {
            if (!take_time(all, cell, stamp))
                return false;
            continue;
        }
        const int named = one->number < 0 ? wf_parse_month(one->text) : 0;
        if (one->number >= 0)
            numbers[count++] = one;
        else if (named)
            month = named; /* the last one, as "mar." before the day is a Tuesday */
        else if (!is_word(one, WF_LIST_WITHIN_DATE) && (count > 0 || month || ++strangers > 2))
            return false;
        all->next++;
    }
    if (!(month ? arrange_named(numbers, count, month, order, stamp)
                : (strangers == 0 || count == 3) && arrange_numbers(numbers, count, order, stamp)))
        return false;
    stamp->certain = !stamp->has_day || (!stamp->short_year && (month || numbers[0]->text.size == 4));
    return true;
}

static bool parse_instant(wf_cell cell, wf_date_order order, wf_stamp *stamp)
{
    pieces all;
    *stamp = (wf_stamp){0};
    if (!cut(wf_trim(cell), &all))
        return false;
    const bool compact = all.items[0].number >= 0 && all.items[0].text.size >= 6;
    if (!(compact ? take_compact(&all, order, stamp) : take_date(&all, cell, order, stamp)))
        return false;
    if (compact && peek(&all, 0)->before == '.' && peek(&all, 0)->number >= 0)
        return peek(&all, 0)->number == 0 && all.count == 2; /* saved as a real number */
    while (is_word(peek(&all, 0), WF_LIST_BEFORE_CLOCK))
        all.next++;
    const piece *next = peek(&all, 0);
    if (next->number >= 0 && next->before != '+' && !stamp->has_clock && !take_time(&all, cell, stamp))
        return false;
    if (stamp->has_clock && all.next < all.count)
        find_offset(&all, stamp);
    /* A word after a date with no time is more likely "Total" than a time zone, so only Z, UTC and GMT are
     * accepted there. */
    return (stamp->has_clock || !next->text.size || next->number >= 0 || is_word(next, WF_LIST_UTC)) &&
           only_zone_left(&all);
}

bool wf_parse_stamp(wf_cell cell, wf_date_order order, wf_stamp *stamp)
{
    enum { SHORTEST_SPAN = 19 };
    const char *dash = cell.size >= SHORTEST_SPAN ? wf_find_by_second(cell, " - ") : NULL;
    if (dash && parse_instant(wf_cell_between(dash + 3, cell.text + cell.size), order, stamp))
        cell = wf_cell_between(cell.text, dash);
    return parse_instant(cell, order, stamp);
}

bool wf_parse_short_stamp(wf_cell cell, wf_date_order order, wf_stamp *stamp)
{
    enum { FEWEST_DIGITS = 6, MOST_DIGITS = 12 };
    *stamp = (wf_stamp){0};
    cell = wf_trim(cell);
    const size_t lost = cell.size % 2, size = cell.size + lost; /* a first zero */
    if (size < FEWEST_DIGITS || size > MOST_DIGITS)
        return false;
    int pairs[MOST_DIGITS / 2] = {0};
    for (size_t i = lost; i < size; i++) {
        if (!wf_is_digit(cell.text[i - lost]))
            return false;
        pairs[i / 2] = pairs[i / 2] * 10 + (cell.text[i - lost] - '0');
    }
    stamp->year = wf_full_year(pairs[order == WF_ORDER_YMD ? 0 : 2]);
    stamp->month = pairs[order == WF_ORDER_MDY ? 0 : 1];
    stamp->day = pairs[order == WF_ORDER_YMD ? 2 : order == WF_ORDER_MDY];
    stamp->clock_s = pairs[3] * WF_HOUR_S + pairs[4] * WF_MINUTE_S + pairs[5];
    stamp->has_day = stamp->short_year = true;
    stamp->has_clock = size > FEWEST_DIGITS;
    return wf_is_date(stamp->year, stamp->month, stamp->day) && pairs[4] < 60 && pairs[5] < 60 &&
           stamp->clock_s <= WF_DAY_S;
}
