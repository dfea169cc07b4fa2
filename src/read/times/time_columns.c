#include "read/times/time_columns.h"

#include "read/cells/stamp.h"

#include <math.h>

#define FIRST_SERIAL_DAY 3000.0  /* 1908; smaller numbers are more likely years or counts */
#define USUAL_SERIAL_DAY 25000.0 /* 1968 */
#define LAST_SERIAL_DAY 80000.0
#define FIRST_EPOCH_S 1e8
#define LAST_EPOCH_S 5e9

bool wf_may_be_time(const wf_time_columns *self, const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning;
    if (self->given)
        return meaning->role == WF_ROLE_TIME && meaning->confidence == WF_GIVEN;
    /* The first column's name may be that of the header's row, as in "variable" or "height". */
    const bool dated = column == self->first && meaning->confidence != WF_GIVEN &&
                       wf_mostly(&column->profile, column->profile.kinds[WF_DATE]);
    return dated || meaning->role == WF_ROLE_TIME || meaning->role == WF_ROLE_UNKNOWN;
}

static bool is_taken(const wf_time_columns *self, const wf_column *column)
{
    for (size_t kind = 0; kind < WF_TIME_KINDS; kind++)
        if (self->found[kind] == column)
            return true;
    return false;
}

/* One stray value among many does not count: its row will be rejected. */
static bool spans(const wf_column *column, double low, double high)
{
    enum { MANY = 8 };
    const wf_column_profile *profile = &column->profile;
    const bool many = profile->measured >= MANY;
    return wf_is_numeric(profile) && profile->measured > 0 &&
           (many ? profile->next_low : profile->low) >= low &&
           (many ? profile->next_high : profile->high) <= high;
}

static bool is_named(const wf_column *column, wf_list list)
{
    return wf_is_listed(wf_cell_of(column->name), list);
}

/* WF_TIME_KINDS unless the column holds whole dates. */
static wf_time_kind whole_date_kind(const wf_time_columns *self, const wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    const size_t dates = wf_most_dates(profile);
    const bool named = column->meaning.role == WF_ROLE_TIME;
    if (wf_mostly(profile, profile->kinds[WF_DATE]))
        return WF_TIME_STAMP;
    if (dates > 0 && dates * 10 >= wf_filled(profile) * 9 &&
        (named || (profile->widest >= 8 && profile->high > profile->low)))
        return WF_TIME_STAMP;
    if (!named || !(self->given || column->meaning.ideas & (WF_ON(DATE) | WF_ON(TIME))))
        return WF_TIME_KINDS;
    /* Whole numbers under "time" are more likely seconds since the start. */
    if (spans(column, FIRST_SERIAL_DAY, LAST_SERIAL_DAY) &&
        (self->given || column->meaning.ideas & WF_ON(DATE) ||
         (profile->fractions > 0 && profile->low > USUAL_SERIAL_DAY && !strpbrk(column->description, "(["))))
        return WF_TIME_SERIAL;
    return spans(column, FIRST_EPOCH_S, LAST_EPOCH_S)                 ? WF_TIME_EPOCH_S
           : spans(column, FIRST_EPOCH_S * 1000, LAST_EPOCH_S * 1000) ? WF_TIME_EPOCH_MS
                                                                      : WF_TIME_KINDS;
}

bool wf_has_clock(const wf_column *column, wf_time_kind kind)
{
    return kind == WF_TIME_STAMP ? column->profile.latest_s > 0
                                 : kind != WF_TIME_SERIAL || column->profile.fractions > 0;
}

static bool is_daily(const wf_column *date)
{
    enum { FEWEST_DAYS = 8 };
    return date->profile.rows >= FEWEST_DAYS && date->profile.changes + 1 == date->profile.rows;
}

/* Of several, the best is full, changes from row to row, has a time of day, is named as a time, and is no
 * end. */
static void find_whole_date(wf_time_columns *self)
{
    int best_score = -1;
    wf_column *best = NULL;
    wf_time_kind best_kind = WF_TIME_KINDS;
    for (wf_column *column = self->first; column < self->end; column++) {
        const wf_time_kind kind =
            wf_may_be_time(self, column) ? whole_date_kind(self, column) : WF_TIME_KINDS;
        if (kind == WF_TIME_KINDS)
            continue;
        const wf_column_profile *profile = &column->profile;
        const int score = 16 * (wf_filled(profile) * 2 > profile->rows) +
                          8 * (profile->dates_vary || kind != WF_TIME_STAMP) +
                          4 * wf_has_clock(column, kind) + 2 * (column->meaning.role == WF_ROLE_TIME) +
                          !(column->meaning.ideas & WF_ON(END));
        /* After a date that is new in every row, a later one with a time of day is that of some extreme. */
        const bool of_event = best && !self->given && is_daily(best) && !wf_has_clock(best, best_kind) &&
                              column > best + 1 && profile->off_the_hour > 0;
        if (score > best_score && !of_event) {
            best_score = score;
            best = column;
            best_kind = kind;
        }
    }
    if (best)
        self->found[best_kind] = best;
}

/* With no word for minutes in the name, only values such as 70 and 1190 tell them from hhmm. */
static bool counts_minutes_of_day(const wf_column *column)
{
    enum { DAY_MINUTES = 1440, LATE_MINUTE = 720 };
    const wf_column_profile *profile = &column->profile;
    const bool named = (column->meaning.ideas & WF_ON(MINUTE) && !(column->meaning.ideas & WF_ON(HOUR))) ||
                       is_named(column, WF_LIST_MIN);
    bool wraps = false; /* from the day's last hour to its first, which in hhmm would be from 14:00 */
    for (size_t i = 1; i < wf_min_size(profile->measured, WF_ROWS_IN_A_ROW); i++)
        wraps |= profile->numbers[i - 1] > DAY_MINUTES - 40 && profile->numbers[i] < 60;
    return spans(column, 0, DAY_MINUTES) && profile->fractions == 0 &&
           profile->ascents * 2 > profile->measured &&
           (wraps ||
            (profile->past_sixty * 10 > profile->measured && (named || profile->high > LATE_MINUTE)));
}

static wf_time_kind clock_kind(const wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    if (wf_mostly(profile, profile->kinds[WF_CLOCK]) || wf_mostly(profile, profile->clocks) ||
        (profile->clocks > 0 && wf_mostly(profile, profile->kinds[WF_DATE])))
        return WF_TIME_CLOCK;
    if (counts_minutes_of_day(column))
        return WF_TIME_DAY_MINUTE;
    if (spans(column, 0, 1) && profile->fractions > 0)
        return WF_TIME_DAY_FRACTION;
    if (spans(column, 0, WF_HOURS) && (profile->widest < 4 || profile->fractions > 0 || profile->high > 0))
        return WF_TIME_CLOCK;
    /* HR and H are also humidity. */
    if (profile->fractions > 0 || profile->past_sixty * 10 > profile->measured ||
        (is_named(column, WF_LIST_HOUR_OR_HUMIDITY) && profile->high > 0 && profile->high <= 100))
        return WF_TIME_KINDS;
    return spans(column, 0, 2400) ? WF_TIME_HHMM
           : spans(column, 0, 240000) && (profile->widest == 6 || column->meaning.ideas & WF_ON(HOUR))
               ? WF_TIME_HHMMSS
               : WF_TIME_KINDS;
}

static bool is_beside(const wf_column *found, const wf_column *column)
{
    return found && (found + 1 == column || column + 1 == found);
}

/* MM is the month and then the minute; DD is a day only beside a month, and elsewhere the wind's direction.
 */
static wf_time_kind part_kind(const wf_time_columns *self, const wf_column *column)
{
    const wf_ideas ideas = column->meaning.role == WF_ROLE_TIME ? column->meaning.ideas : 0;
    const bool clocked = is_beside(self->found[WF_TIME_CLOCK], column) ||
                         (self->found[WF_TIME_CLOCK] && is_named(column, WF_LIST_WHOLE_MINUTE)),
               dated = self->found[WF_TIME_STAMP];
    const wf_column_profile *profile = &column->profile;
    if (ideas & WF_ON(YEAR) && !dated && profile->high <= WF_LAST_YEAR &&
        spans(column, WF_FIRST_YEAR, WF_LAST_YEAR))
        return WF_TIME_YEAR;
    if (ideas & WF_ON(DAY_OF_YEAR) || (ideas & WF_ON(DAY) && ideas & WF_ON(YEAR)))
        return spans(column, 0, 367) ? WF_TIME_DAY_OF_YEAR : WF_TIME_KINDS;
    if (ideas & WF_ON(HOUR) || (ideas & WF_ON(TIME) && !(ideas & (WF_ON(MINUTE) | WF_ON(SECOND)))) ||
        (wf_may_be_time(self, column) && column > self->first && is_taken(self, column - 1) &&
         wf_mostly(profile, profile->kinds[WF_CLOCK])))
        return clock_kind(column);
    if ((ideas & WF_ON(MINUTE) || is_named(column, WF_LIST_MINUTE_SYMBOL)) && clocked && spans(column, 0, 60))
        return WF_TIME_MINUTE;
    if ((ideas & WF_ON(MINUTE) || is_named(column, WF_LIST_MIN)) && counts_minutes_of_day(column))
        return WF_TIME_DAY_MINUTE;
    if (ideas & WF_ON(SECOND) && is_beside(self->found[WF_TIME_MINUTE], column) && spans(column, 0, 60))
        return WF_TIME_SECOND;
    if ((ideas & WF_ON(YEAR) || is_named(column, WF_LIST_YEAR_SYMBOL)) && !dated &&
        (spans(column, 0, 99) || spans(column, WF_FIRST_YEAR, WF_LAST_YEAR)))
        return WF_TIME_YEAR;
    if ((ideas & WF_ON(MONTH) || is_named(column, WF_LIST_MONTH_SYMBOL)) && !dated &&
        (spans(column, 1, WF_MONTHS) || wf_mostly(profile, profile->months)))
        return WF_TIME_MONTH;
    const bool beside_month = is_beside(self->found[WF_TIME_MONTH], column) ||
                              (column + 1 < self->end && is_named(column + 1, WF_LIST_MONTH_SYMBOL));
    if (ideas & (WF_ON(DAY) | WF_ON(DATE)) || (is_named(column, WF_LIST_DAY_SYMBOL) && beside_month))
        return spans(column, 1, 31)                          ? WF_TIME_DAY
               : ideas & WF_ON(DAY) && spans(column, 1, 367) ? WF_TIME_DAY_OF_YEAR
                                                             : WF_TIME_KINDS;
    return WF_TIME_KINDS;
}

const wf_column *wf_clock_column(const wf_time_columns *self)
{
    for (wf_time_kind kind = WF_TIME_CLOCK; kind <= WF_TIME_DAY_FRACTION; kind++)
        if (self->found[kind])
            return self->found[kind];
    return NULL;
}

/* The H of H01 to H24 does not make such a column the hour. */
static bool is_hour_across(const wf_time_columns *self, const wf_column *column)
{
    const wf_across *across = &self->timing->across;
    for (size_t i = 0; i < across->count && across->kind == WF_ACROSS_CLOCKS; i++)
        if (across->cells[i] == column->cell)
            return true;
    return false;
}

/* A sheet for one year or one month may name it only once, above the rows. */
static void borrow_from_preamble(wf_time_columns *self)
{
    const wf_stamp *start = &self->table->facts.start;
    if (wf_has_date(self) ||
        !(self->found[WF_TIME_MONTH] || self->found[WF_TIME_DAY] || self->found[WF_TIME_DAY_OF_YEAR]))
        return;
    self->timing->plan.year = start->year;
    self->timing->plan.month =
        self->found[WF_TIME_MONTH] || !start->year || !self->found[WF_TIME_DAY] ? 0 : start->month;
}

/* In a table of days, a time that stands apart from the date is that of some extreme. */
static bool is_time_of_event(const wf_time_columns *self, const wf_column *clock)
{
    enum { NEAR_COLUMNS = 2 };
    const wf_column *date =
        self->found[WF_TIME_STAMP] ? self->found[WF_TIME_STAMP] : self->found[WF_TIME_SERIAL];
    return date && !self->given && is_daily(date) && clock->profile.changes * 2 > clock->profile.rows &&
           (clock > date + NEAR_COLUMNS ||
            wf_role_quantity(clock[clock > self->first ? -1 : 0].meaning.role) != WF_QUANTITIES);
}

static void find_parts(wf_time_columns *self)
{
    const wf_column *stamp = self->found[WF_TIME_STAMP], *serial = self->found[WF_TIME_SERIAL];
    if (self->found[WF_TIME_EPOCH_S] || self->found[WF_TIME_EPOCH_MS] ||
        (stamp && wf_has_clock(stamp, WF_TIME_STAMP)) || (serial && wf_has_clock(serial, WF_TIME_SERIAL)))
        return;
    const bool has_day = serial || (stamp && stamp->profile.with_day > 0);
    /* Twice over, since some parts are known by a neighbour that may come after them. */
    const size_t width = (size_t)(self->end - self->first);
    for (size_t i = 0; i < 2 * width; i++) {
        wf_column *column = &self->first[i % width];
        const bool allowed =
            self->given ? wf_may_be_time(self, column) : column->meaning.confidence != WF_GIVEN;
        const wf_time_kind kind = allowed && !is_taken(self, column) && !is_hour_across(self, column)
                                      ? part_kind(self, column)
                                      : WF_TIME_KINDS;
        const bool is_clock = kind >= WF_TIME_CLOCK && kind <= WF_TIME_DAY_FRACTION;
        if (kind != WF_TIME_KINDS && !self->found[kind] && !(has_day && kind < WF_TIME_CLOCK) &&
            !(is_clock && (wf_clock_column(self) || is_time_of_event(self, column))))
            self->found[kind] = column;
    }
    if (self->found[WF_TIME_DAY] && self->found[WF_TIME_MONTH])
        self->found[WF_TIME_DAY_OF_YEAR] = NULL;
    if (self->found[WF_TIME_DAY_OF_YEAR])
        self->found[WF_TIME_MONTH] = self->found[WF_TIME_DAY] = NULL;
    borrow_from_preamble(self);
    /* With a year and no month, a day can only be a day of the year. */
    if (self->found[WF_TIME_DAY] && !self->found[WF_TIME_MONTH] && !self->timing->plan.month && !stamp &&
        self->timing->across.kind != WF_ACROSS_MONTHS) {
        self->found[WF_TIME_DAY_OF_YEAR] = self->found[WF_TIME_DAY];
        self->found[WF_TIME_DAY] = NULL;
    }
}

bool wf_has_date(const wf_time_columns *self)
{
    for (wf_time_kind kind = WF_TIME_STAMP; kind <= WF_TIME_YEAR; kind++)
        if (self->found[kind])
            return true;
    return false;
}

static bool fits_part(const wf_column *column, wf_time_kind kind, bool given)
{
    static const double highest[WF_TIME_KINDS] = {[WF_TIME_MONTH] = WF_MONTHS,
                                                  [WF_TIME_DAY] = 31,
                                                  [WF_TIME_CLOCK] = WF_HOURS,
                                                  [WF_TIME_MINUTE] = 59,
                                                  [WF_TIME_SECOND] = 59};
    if (column->profile.fractions > 0)
        return false;
    if (kind == WF_TIME_YEAR)
        return spans(column, 1850, 2100) || (given && spans(column, 0, 99));
    return spans(column, kind <= WF_TIME_DAY, highest[kind]);
}

static wf_column *listed_column(const wf_time_columns *self, size_t place)
{
    char name[WF_NAME_SIZE];
    wf_cell_copy(name, sizeof name, wf_item_at(wf_cell_of(self->table->reading.time), ',', place));
    return name[0] ? wf_find_column(&self->table->columns, name) : NULL;
}

/* The columns count in the order that --time lists them if that starts with a year, and else in the file's.
 * NULL after the last. */
static wf_column *column_in_turn(const wf_time_columns *self, size_t turn)
{
    const wf_column *first = listed_column(self, 0);
    if (first && listed_column(self, 1) && fits_part(first, WF_TIME_YEAR, false))
        return listed_column(self, turn);
    return turn < (size_t)(self->end - self->first) ? self->first + turn : NULL;
}

/* Columns with no telling names are year, month, day, hour and minute, as far as their values fit. Unless a
 * person named them, the last column is never one of them. */
static void find_parts_by_place(wf_time_columns *self)
{
    static const wf_time_kind kinds[] = {WF_TIME_YEAR,  WF_TIME_MONTH,  WF_TIME_DAY,
                                         WF_TIME_CLOCK, WF_TIME_MINUTE, WF_TIME_SECOND};
    const size_t start = !wf_has_date(self) ? 0
                         : self->found[WF_TIME_STAMP] && self->found[WF_TIME_STAMP]->profile.clocks == 0
                             ? 3
                             : SIZE_MAX;
    size_t next = start;
    wf_column *column;
    for (size_t turn = 0; next < WF_COUNT(kinds) && (column = column_in_turn(self, turn)); turn++) {
        if (!wf_may_be_time(self, column) || is_taken(self, column))
            continue;
        if (!self->given && (column->name[0] || column + 1 == self->end || next == WF_COUNT(kinds) - 1))
            break;
        const wf_time_kind kind = self->given && next == 3 ? clock_kind(column) : kinds[next];
        if (kind == WF_TIME_KINDS ||
            (kind == kinds[next] && !fits_part(column, kind, self->given) && !(self->given && next == 3)))
            break;
        if (!self->given && next >= 3 && column->profile.rises * 2 < column->profile.measured - 1 &&
            column->profile.high > column->profile.low &&
            !(next == 3 && column[1].profile.rises * 2 >= column[1].profile.measured))
            break;
        self->found[kind] = column;
        next++;
    }
    if (next > start && !self->given)
        wf_notes_add(self->notes, "time columns assumed",
                     "The columns have no names; the first ones were read as %s. --time names others.",
                     start == 0 ? "year, month, day and so on" : "date and hour");
}

/* Whatever their names, three columns in a row with years, months and days are a date. */
static void find_parts_by_values(wf_time_columns *self)
{
    for (wf_column *year = self->first; year + 3 < self->end; year++) {
        bool fits = true;
        for (wf_time_kind kind = WF_TIME_YEAR; kind <= WF_TIME_DAY; kind++) {
            const wf_column *part = year + (kind - WF_TIME_YEAR);
            fits &= wf_may_be_time(self, part) && fits_part(part, kind, false) &&
                    (self->found[kind] ? self->found[kind] == part : !is_taken(self, part));
        }
        if (!fits || year[2].profile.changes < year[1].profile.changes)
            continue;
        for (wf_time_kind kind = WF_TIME_YEAR; kind <= WF_TIME_DAY; kind++)
            self->found[kind] = year + (kind - WF_TIME_YEAR);
        const wf_column_profile *next = &year[3].profile;
        const bool hours = fits_part(year + 3, WF_TIME_CLOCK, false) && next->rises * 3 > next->measured * 2;
        if (!wf_clock_column(self) && wf_may_be_time(self, year + 3) &&
            (hours || wf_mostly(next, next->kinds[WF_CLOCK])))
            self->found[WF_TIME_CLOCK] = year + 3;
        wf_notes_add(
            self->notes, "time columns assumed",
            "'%s' and the columns after it were read as year, month, day and so on. --time names others.",
            year->label);
        return;
    }
}

static void find_meridiem(wf_time_columns *self)
{
    const wf_column *clock = wf_clock_column(self) ? wf_clock_column(self) : self->found[WF_TIME_STAMP];
    if (!clock || (clock->profile.clocks == 0 && clock != self->found[WF_TIME_CLOCK]))
        return;
    wf_column *next =
        self->first + (self->found[WF_TIME_MINUTE] ? self->found[WF_TIME_MINUTE] : clock)->cell + 1;
    if (next < self->end && next->meaning.role != WF_ROLE_IGNORE && next->profile.label_count <= 3 &&
        next->profile.kinds[WF_TEXT] * 2 > next->profile.rows && clock->profile.latest_s < 13 * WF_HOUR_S &&
        clock->profile.high <= 12 && wf_is_listed(wf_cell_of(next->profile.first_text), WF_LIST_MERIDIEM))
        self->found[WF_TIME_MERIDIEM] = next;
}

/* "hours since 1900-01-01", or "minutes since start" where the preamble has the date. */
static bool find_elapsed_time(wf_time_columns *self)
{
    for (wf_column *column = self->first; column < self->end; column++) {
        wf_phrase name;
        if (!wf_may_be_time(self, column) || !wf_is_numeric(&column->profile))
            continue;
        wf_phrase_parse(&name, column->full);
        for (size_t i = 1; i < name.count; i++) {
            const wf_ideas unit = name.words[i - 1].ideas;
            const int64_t unit_s = unit == WF_ON(DAY)      ? WF_DAY_S
                                   : unit == WF_ON(HOUR)   ? WF_HOUR_S
                                   : unit == WF_ON(MINUTE) ? WF_MINUTE_S
                                                           : unit == WF_ON(SECOND);
            if (!wf_word_in(&name, i, WF_LIST_SINCE) || unit_s == 0)
                continue;
            const char *rest = name.words[i].text.text + name.words[i].text.size;
            wf_stamp start = self->table->facts.start;
            if (i + 1 < name.count && !isnan(name.words[i + 1].number)
                    ? !wf_parse_stamp((wf_cell){rest, strcspn(rest, ")]")}, WF_ORDER_YMD, &start) ||
                          !start.certain
                    : !wf_is_date(start.year, start.month, start.day))
                continue;
            self->found[WF_TIME_ELAPSED] = column;
            self->timing->plan.start_s = wf_stamp_day_s(&start) + start.clock_s;
            self->timing->plan.unit_s = unit_s;
            return true;
        }
    }
    return false;
}

/* Named by a person, a year is followed by a month, or by a day of the year if the values say so. */
static bool find_ordinal_parts(wf_time_columns *self)
{
    wf_column *given[3], *column;
    size_t count = 0;
    for (size_t turn = 0; self->given && !wf_has_date(self) && (column = column_in_turn(self, turn)); turn++)
        if (wf_may_be_time(self, column) && count++ < WF_COUNT(given))
            given[count - 1] = column;
    if (count < 2 || count > 3 || !fits_part(given[0], WF_TIME_YEAR, true) || spans(given[1], 1, WF_MONTHS) ||
        !spans(given[1], 0, 367))
        return false;
    self->found[WF_TIME_YEAR] = given[0];
    self->found[WF_TIME_DAY_OF_YEAR] = given[1];
    if (count == 3 && clock_kind(given[2]) != WF_TIME_KINDS)
        self->found[clock_kind(given[2])] = given[2];
    return true;
}

void wf_find_time_columns(wf_time_columns *self)
{
    find_whole_date(self);
    if (!self->found[WF_TIME_STAMP] && find_elapsed_time(self)) {
        self->found[WF_TIME_SERIAL] = self->found[WF_TIME_EPOCH_S] = self->found[WF_TIME_EPOCH_MS] = NULL;
        return;
    }
    find_parts(self);
    if (self->timing->plan.year || find_ordinal_parts(self))
        return;
    if (!wf_has_date(self) || (!wf_clock_column(self) && self->timing->across.count == 0))
        find_parts_by_place(self);
    if (!self->given &&
        (!wf_has_date(self) || (self->found[WF_TIME_YEAR] && !self->found[WF_TIME_DAY] &&
                                !self->found[WF_TIME_DAY_OF_YEAR] && self->timing->across.count == 0)))
        find_parts_by_values(self);
    find_meridiem(self);
}
