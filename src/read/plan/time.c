/* Finds the columns that make up a record's time, and what each contributes. */
#include "read/cells/stamp.h"
#include "read/plan/study.h"

#define FIRST_SERIAL_DAY 3000.0 /* 1908; smaller numbers are more likely years or counts */
#define LAST_SERIAL_DAY 80000.0
#define FIRST_EPOCH_S 1e8
#define LAST_EPOCH_S 5e9

typedef struct finder {
    wf_study *study;
    wf_column *first, *end;
    bool given; /* only the columns that options name take part */
    wf_column *found[WF_TIME_KINDS];
} finder;

static bool is_eligible(const finder *self, const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning;
    if (self->given)
        return meaning->role == WF_ROLE_TIME && meaning->confidence == WF_GIVEN;
    return meaning->role == WF_ROLE_TIME || meaning->role == WF_ROLE_UNKNOWN;
}

static bool is_taken(const finder *self, const wf_column *column)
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
    const wf_profile *profile = &column->profile;
    const bool many = profile->measured >= MANY;
    return wf_is_numeric(profile) && profile->measured > 0 &&
           (many ? profile->next_low : profile->low) >= low &&
           (many ? profile->next_high : profile->high) <= high;
}

static bool is_named(const wf_column *column, const char *names)
{
    return wf_cell_in(wf_cell_of(column->name), names, ' ');
}

/* WF_TIME_KINDS unless the column holds whole dates. */
static wf_time_kind whole_date_kind(const finder *self, const wf_column *column)
{
    const wf_profile *profile = &column->profile;
    const size_t dates = wf_most_dates(profile);
    const bool named = column->meaning.role == WF_ROLE_TIME;
    if (wf_mostly(profile, profile->kinds[WF_DATE]))
        return WF_TIME_STAMP;
    if (dates > 0 && dates * 10 >= wf_filled(profile) * 9 &&
        (named || (profile->widest >= 8 && profile->high > profile->low)))
        return WF_TIME_STAMP;
    if (!named || !(self->given || column->meaning.ideas & (WF_ON(DATE) | WF_ON(TIME))))
        return WF_TIME_KINDS;
    if (spans(column, FIRST_SERIAL_DAY, LAST_SERIAL_DAY))
        return WF_TIME_SERIAL;
    return spans(column, FIRST_EPOCH_S, LAST_EPOCH_S)                 ? WF_TIME_EPOCH_S
           : spans(column, FIRST_EPOCH_S * 1000, LAST_EPOCH_S * 1000) ? WF_TIME_EPOCH_MS
                                                                      : WF_TIME_KINDS;
}

static bool has_clock(const wf_column *column, wf_time_kind kind)
{
    return kind == WF_TIME_STAMP ? column->profile.latest_s > 0
                                 : kind != WF_TIME_SERIAL || column->profile.fractions > 0;
}

/* Of several, the best is full, changes from row to row, has a time of day, is named as a time, and is no
 * end. */
static void find_whole_date(finder *self)
{
    int best_score = -1;
    wf_column *best = NULL;
    wf_time_kind best_kind = WF_TIME_KINDS;
    for (wf_column *column = self->first; column < self->end; column++) {
        const wf_time_kind kind = is_eligible(self, column) ? whole_date_kind(self, column) : WF_TIME_KINDS;
        if (kind == WF_TIME_KINDS)
            continue;
        const wf_profile *profile = &column->profile;
        const int score = 16 * (wf_filled(profile) * 2 > profile->rows) +
                          8 * (profile->dates_vary || kind != WF_TIME_STAMP) + 4 * has_clock(column, kind) +
                          2 * (column->meaning.role == WF_ROLE_TIME) + !(column->meaning.ideas & WF_ON(END));
        if (score > best_score) {
            best_score = score;
            best = column;
            best_kind = kind;
        }
    }
    if (best)
        self->found[best_kind] = best;
}

static wf_time_kind clock_kind(const wf_column *column)
{
    const wf_profile *profile = &column->profile;
    if (wf_mostly(profile, profile->kinds[WF_CLOCK]) ||
        (profile->clocks > 0 && wf_mostly(profile, profile->kinds[WF_DATE])))
        return WF_TIME_CLOCK;
    if (spans(column, 0, 1) && profile->fractions > 0)
        return WF_TIME_DAY_FRACTION;
    if (spans(column, 0, WF_HOURS) && (profile->widest < 4 || profile->fractions > 0 || profile->high > 0))
        return WF_TIME_CLOCK;
    return spans(column, 0, 2400) && profile->fractions == 0 ? WF_TIME_HHMM : WF_TIME_KINDS;
}

static bool is_beside(const wf_column *found, const wf_column *column)
{
    return found && (found + 1 == column || column + 1 == found);
}

/* MM is the month and then the minute; DD is a day only beside a month, and elsewhere the wind's direction.
 */
static wf_time_kind part_kind(const finder *self, const wf_column *column)
{
    const wf_ideas ideas = column->meaning.role == WF_ROLE_TIME ? column->meaning.ideas : 0;
    const bool clocked = is_beside(self->found[WF_TIME_CLOCK], column) ||
                         (self->found[WF_TIME_CLOCK] && is_named(column, "minute minuto")),
               dated = self->found[WF_TIME_STAMP];
    const wf_profile *profile = &column->profile;
    if (ideas & WF_ON(YEAR) && !dated && profile->high <= WF_LAST_YEAR &&
        spans(column, WF_FIRST_YEAR, WF_LAST_YEAR))
        return WF_TIME_YEAR;
    if (ideas & WF_ON(DAY_OF_YEAR) || (ideas & WF_ON(DAY) && ideas & WF_ON(YEAR)))
        return spans(column, 0, 367) ? WF_TIME_DAY_OF_YEAR : WF_TIME_KINDS;
    if (ideas & WF_ON(HOUR) || (ideas & WF_ON(TIME) && !(ideas & (WF_ON(MINUTE) | WF_ON(SECOND)))) ||
        (is_eligible(self, column) && column > self->first && is_taken(self, column - 1) &&
         wf_mostly(profile, profile->kinds[WF_CLOCK])))
        return clock_kind(column);
    if ((ideas & WF_ON(MINUTE) || is_named(column, "mm min m")) && clocked && spans(column, 0, 60))
        return WF_TIME_MINUTE;
    if (ideas & WF_ON(SECOND) && is_beside(self->found[WF_TIME_MINUTE], column) && spans(column, 0, 60))
        return WF_TIME_SECOND;
    if ((ideas & WF_ON(YEAR) || is_named(column, "y")) && !dated &&
        (spans(column, 0, 99) || spans(column, WF_FIRST_YEAR, WF_LAST_YEAR)))
        return WF_TIME_YEAR;
    if ((ideas & WF_ON(MONTH) || is_named(column, "mm m")) && !dated &&
        (spans(column, 1, WF_MONTHS) || wf_mostly(profile, profile->months)))
        return WF_TIME_MONTH;
    const bool beside_month = is_beside(self->found[WF_TIME_MONTH], column) ||
                              (column + 1 < self->end && is_named(column + 1, "mm m"));
    if (ideas & (WF_ON(DAY) | WF_ON(DATE)) || (is_named(column, "dd d") && beside_month))
        return spans(column, 1, 31)                          ? WF_TIME_DAY
               : ideas & WF_ON(DAY) && spans(column, 1, 367) ? WF_TIME_DAY_OF_YEAR
                                                             : WF_TIME_KINDS;
    return WF_TIME_KINDS;
}

static const wf_column *clock_column(const finder *self)
{
    return self->found[WF_TIME_CLOCK]  ? self->found[WF_TIME_CLOCK]
           : self->found[WF_TIME_HHMM] ? self->found[WF_TIME_HHMM]
                                       : self->found[WF_TIME_DAY_FRACTION];
}

static void find_parts(finder *self)
{
    const wf_column *stamp = self->found[WF_TIME_STAMP], *serial = self->found[WF_TIME_SERIAL];
    if (self->found[WF_TIME_EPOCH_S] || self->found[WF_TIME_EPOCH_MS] ||
        (stamp && has_clock(stamp, WF_TIME_STAMP)) || (serial && has_clock(serial, WF_TIME_SERIAL)))
        return;
    const bool has_day = serial || (stamp && stamp->profile.with_day > 0);
    /* Twice over, since some parts are known by a neighbour that may come after them. */
    const size_t width = (size_t)(self->end - self->first);
    for (size_t i = 0; i < 2 * width; i++) {
        wf_column *column = &self->first[i % width];
        const bool allowed = self->given ? is_eligible(self, column) : column->meaning.confidence != WF_GIVEN;
        const wf_time_kind kind =
            allowed && !is_taken(self, column) ? part_kind(self, column) : WF_TIME_KINDS;
        const bool is_clock = kind >= WF_TIME_CLOCK && kind <= WF_TIME_DAY_FRACTION;
        if (kind != WF_TIME_KINDS && !self->found[kind] && !(has_day && kind < WF_TIME_CLOCK) &&
            !(is_clock && clock_column(self)))
            self->found[kind] = column;
    }
    if (self->found[WF_TIME_DAY] && self->found[WF_TIME_MONTH])
        self->found[WF_TIME_DAY_OF_YEAR] = NULL;
    if (self->found[WF_TIME_DAY_OF_YEAR])
        self->found[WF_TIME_MONTH] = self->found[WF_TIME_DAY] = NULL;
    /* With a year and no month, a day can only be a day of the year. */
    if (self->found[WF_TIME_DAY] && !self->found[WF_TIME_MONTH] && !stamp &&
        self->study->frame.across.kind != WF_ACROSS_MONTHS) {
        self->found[WF_TIME_DAY_OF_YEAR] = self->found[WF_TIME_DAY];
        self->found[WF_TIME_DAY] = NULL;
    }
}

static bool has_date(const finder *self)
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

/* Columns with no telling names are year, month, day, hour and minute, as far as their values fit. Unless a
 * person named them, the last column is never one of them. */
static void find_parts_by_place(finder *self)
{
    static const wf_time_kind kinds[] = {WF_TIME_YEAR,  WF_TIME_MONTH,  WF_TIME_DAY,
                                         WF_TIME_CLOCK, WF_TIME_MINUTE, WF_TIME_SECOND};
    const size_t start = !has_date(self) ? 0
                         : self->found[WF_TIME_STAMP] && self->found[WF_TIME_STAMP]->profile.clocks == 0
                             ? 3
                             : SIZE_MAX;
    size_t next = start;
    for (wf_column *column = self->first; column < self->end && next < WF_COUNT(kinds); column++) {
        if (!is_eligible(self, column) || is_taken(self, column))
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
        wf_notes_add(&self->study->notes, "time columns assumed",
                     "The columns have no names; the first ones were read as %s. --time names others.",
                     start == 0 ? "year, month, day and so on" : "date and hour");
}

/* A run of names is a time across only where the rows leave that part of the time open. */
static bool leaves_room(const finder *self, wf_across_kind kind)
{
    const wf_column *stamp = self->found[WF_TIME_STAMP], *serial = self->found[WF_TIME_SERIAL];
    const bool has_day = serial || self->found[WF_TIME_DAY] || self->found[WF_TIME_DAY_OF_YEAR] ||
                         (stamp && stamp->profile.with_day);
    if (kind == WF_ACROSS_MONTHS)
        return self->found[WF_TIME_YEAR] && !self->found[WF_TIME_MONTH] && !self->found[WF_TIME_DAY_OF_YEAR];
    if (kind == WF_ACROSS_DAYS)
        return (stamp || self->found[WF_TIME_MONTH]) &&
               (!has_day || (stamp && stamp->profile.latest_day == 1));
    return has_day && !clock_column(self) && !(stamp && has_clock(stamp, WF_TIME_STAMP)) &&
           !(serial && has_clock(serial, WF_TIME_SERIAL));
}

static wf_status find_across(finder *self, wf_error *error)
{
    const size_t width = self->study->table.width;
    wf_cell *names = malloc(width * sizeof *names);
    if (!names)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < width; i++) {
        const wf_column *column = &self->first[i];
        const bool given = column->meaning.confidence == WF_GIVEN;
        names[i] = wf_cell_of(given                                                    ? ""
                              : column->name[0] && strpbrk(column->name, "0123456789") ? column->name
                                                                                       : column->description);
    }
    wf_find_across(names, width, &self->study->frame.across);
    free(names);
    return WF_OK;
}

static bool numbers_hours_from_one(const finder *self)
{
    const wf_across *across = &self->study->frame.across;
    if (across->kind == WF_ACROSS_CLOCKS)
        return across->values[0] == WF_HOUR_S && across->values[across->count - 1] == WF_DAY_S;
    const wf_column *column = clock_column(self) ? clock_column(self) : self->found[WF_TIME_STAMP];
    if (!column || (self->found[WF_TIME_MINUTE] &&
                    self->found[WF_TIME_MINUTE]->profile.high > self->found[WF_TIME_MINUTE]->profile.low))
        return false;
    const wf_profile *profile = &column->profile;
    if (profile->clocks > 0)
        return profile->earliest_s == WF_HOUR_S && profile->latest_s == WF_DAY_S &&
               profile->off_the_hour == 0;
    const double hour = self->found[WF_TIME_HHMM] ? 100 : 1;
    return profile->low == hour && profile->high == WF_HOURS * hour && profile->fractions == 0;
}

static void settle_hours(finder *self)
{
    wf_study *study = self->study;
    const bool stated = study->table.dialect->hour_ending && clock_column(self);
    if (!stated && !numbers_hours_from_one(self))
        return;
    study->frame.time.shift_s = -WF_HOUR_S;
    if (!stated)
        wf_notes_add(&study->notes, "hours 1-24 taken as ends",
                     "The hours run from 1 to 24, so each was taken to name the hour's end: hour 1 is 00:00 "
                     "to 01:00.");
}

static bool is_unread_time(const wf_column *column)
{
    const wf_profile *profile = &column->profile;
    return column->meaning.role == WF_ROLE_TIME && wf_filled(profile) > 0 &&
           !(column->meaning.ideas & WF_ON(VALUE) && wf_is_numeric(profile));
}

static wf_status explain_no_time(finder *self, wf_error *error)
{
    for (const wf_column *column = self->first; column < self->end; column++) {
        const wf_profile *profile = &column->profile;
        if (!is_unread_time(column) || (self->given && !is_eligible(self, column)))
            continue;
        const bool text = wf_mostly(profile, profile->kinds[WF_TEXT]) && profile->months == 0;
        if (self->given || (text && column->meaning.ideas & (WF_ON(DATE) | WF_ON(TIME))))
            return wf_fail(
                error, WF_ERR_AMBIGUOUS,
                "column '%s' holds no dates that can be read%s%s%s; --time names other columns, and "
                "--time none reads the speeds without times",
                column->label, text ? " ('" : "", text ? profile->first_text : "", text ? "')" : "");
        wf_notes_add(
            &self->study->notes, "no dates",
            "Column '%s' gives no full date, so the records have no time. --time names the columns of one.",
            column->label);
    }
    return WF_OK;
}

/* A date with a gap in it, such as a year and an hour, would make most rows duplicates. */
static bool is_complete(const finder *self)
{
    const wf_across_kind across = self->study->frame.across.kind;
    if (!self->found[WF_TIME_YEAR] || self->found[WF_TIME_DAY_OF_YEAR])
        return has_date(self);
    const bool month = self->found[WF_TIME_MONTH] || across == WF_ACROSS_MONTHS;
    const bool day = self->found[WF_TIME_DAY] || across == WF_ACROSS_DAYS;
    return clock_column(self) ? month && day : month || !day;
}

static void keep_fields(finder *self)
{
    wf_time_plan *plan = &self->study->frame.time;
    for (wf_time_kind kind = 0; kind < WF_TIME_KINDS; kind++)
        if (self->found[kind]) {
            plan->fields[plan->count++] = (wf_time_field){self->found[kind]->cell, kind};
            self->found[kind]->meaning.role = WF_ROLE_TIME;
            self->found[kind]->meaning.ideas &= ~WF_ON(VALUE);
        }
    const wf_column *year = self->found[WF_TIME_YEAR];
    if (year && year->profile.high < 100)
        wf_note_short_years(self->study);
}

wf_status wf_plan_time(wf_study *study, wf_error *error)
{
    wf_columns *columns = &study->table.columns;
    finder self = {.study = study, .first = columns->items, .end = columns->items + study->table.width};
    if (strcmp(study->reading->time, "none") == 0)
        return WF_OK;
    for (const wf_column *column = self.first; column < self.end; column++)
        self.given |= column->meaning.role == WF_ROLE_TIME && column->meaning.confidence == WF_GIVEN;
    WF_TRY(find_across(&self, error));
    find_whole_date(&self);
    find_parts(&self);
    if (!has_date(&self) || (!clock_column(&self) && study->frame.across.count == 0))
        find_parts_by_place(&self);
    if (!leaves_room(&self, study->frame.across.kind) || !is_complete(&self))
        study->frame.across = (wf_across){.kind = WF_ACROSS_NONE};
    if (!is_complete(&self))
        return explain_no_time(&self, error);
    keep_fields(&self);
    settle_hours(&self);
    return WF_OK;
}
