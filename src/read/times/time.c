/* Makes a plan for the time from the columns that hold its parts, or says why there is none. */
#include "read/cells/stamp.h"
#include "read/roles/roles.h"
#include "read/times/time_columns.h"

/* A run of names is a time across only where the rows leave that part of the time open. */
static bool leaves_room(const wf_time_columns *self, wf_across_kind kind)
{
    const wf_column *stamp = self->found[WF_TIME_STAMP], *serial = self->found[WF_TIME_SERIAL];
    const bool has_day = serial || self->found[WF_TIME_DAY] || self->found[WF_TIME_DAY_OF_YEAR] ||
                         (stamp && stamp->profile.with_day);
    if (kind == WF_ACROSS_MONTHS)
        return (self->found[WF_TIME_YEAR] || self->timing->plan.year) && !self->found[WF_TIME_MONTH] &&
               !self->found[WF_TIME_DAY_OF_YEAR];
    if (kind == WF_ACROSS_DAYS)
        return (stamp || self->found[WF_TIME_MONTH]) &&
               (!has_day || (stamp && stamp->profile.latest_day == 1));
    return has_day && !wf_clock_column(self) && !(stamp && wf_has_clock(stamp, WF_TIME_STAMP)) &&
           !(serial && wf_has_clock(serial, WF_TIME_SERIAL));
}

static wf_status find_across(wf_time_columns *self, wf_error *error)
{
    const size_t width = self->table->width;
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
    wf_find_across(names, width, &self->timing->across);
    free(names);
    return WF_OK;
}

static bool numbers_hours_from_one(const wf_time_columns *self)
{
    const wf_across *across = &self->timing->across;
    if (across->kind == WF_ACROSS_CLOCKS)
        return across->values[0] == WF_HOUR_S && across->values[across->count - 1] == WF_DAY_S;
    const wf_column *column = wf_clock_column(self) ? wf_clock_column(self) : self->found[WF_TIME_STAMP];
    if (!column || (self->found[WF_TIME_MINUTE] &&
                    self->found[WF_TIME_MINUTE]->profile.high > self->found[WF_TIME_MINUTE]->profile.low))
        return false;
    const wf_column_profile *profile = &column->profile;
    if (profile->clocks > 0)
        return profile->earliest_s == WF_HOUR_S && profile->latest_s == WF_DAY_S &&
               profile->off_the_hour == 0;
    const double hour = self->found[WF_TIME_HHMM] ? 100 : self->found[WF_TIME_HHMMSS] ? 10000 : 1;
    return profile->low == hour && profile->high == WF_HOURS * hour && profile->fractions == 0;
}

static void settle_hours(wf_time_columns *self)
{
    const bool stated = self->table->dialect.hour_ending && wf_clock_column(self);
    if (self->table->reading.stamps == WF_STAMPS_START || (!stated && !numbers_hours_from_one(self)))
        return;
    /* The minutes of such an hour name their ends too, so the first of them is one step. */
    const wf_column *minutes = stated ? self->found[WF_TIME_MINUTE] : NULL;
    self->timing->plan.shift_s = -WF_HOUR_S - (minutes ? (int)minutes->profile.low * WF_MINUTE_S : 0);
    if (!stated)
        wf_notes_add(self->notes, "hours 1-24 taken as ends",
                     "The hours run from 1 to 24, so each was taken to name the hour's end: hour 1 is 00:00 "
                     "to 01:00. --stamps start takes them as written.");
}

static bool is_unread_time(const wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    return column->meaning.role == WF_ROLE_TIME && wf_filled(profile) > 0 &&
           !(column->meaning.ideas & WF_ON(VALUE) && wf_is_numeric(profile));
}

static wf_status explain_no_time(wf_time_columns *self, wf_error *error)
{
    for (const wf_column *column = self->first; column < self->end; column++) {
        const wf_column_profile *profile = &column->profile;
        if (!is_unread_time(column) || (self->given && !wf_may_be_time(self, column)))
            continue;
        const bool text = wf_mostly(profile, profile->kinds[WF_TEXT]) && profile->months == 0;
        if (self->given || (text && column->meaning.ideas & (WF_ON(DATE) | WF_ON(TIME))))
            return wf_fail(
                error, WF_ERR_AMBIGUOUS,
                "column '%s' holds no dates that can be read%s%s%s; --time names other columns, and "
                "--time none reads the speeds without times",
                column->label, text ? " ('" : "", text ? profile->first_text : "", text ? "')" : "");
        wf_notes_add(
            self->notes, "no dates",
            "Column '%s' gives no full date, so the records have no time. --time names the columns of one.",
            column->label);
    }
    return WF_OK;
}

/* A date with a gap in it, such as a year and an hour, would make most rows duplicates. */
static bool is_complete(const wf_time_columns *self)
{
    const wf_across_kind across = self->timing->across.kind;
    const wf_time_plan *plan = &self->timing->plan;
    if (self->found[WF_TIME_DAY_OF_YEAR] || !(self->found[WF_TIME_YEAR] || plan->year))
        return wf_has_date(self) || plan->year;
    const bool month = self->found[WF_TIME_MONTH] || across == WF_ACROSS_MONTHS || plan->month;
    const bool day = self->found[WF_TIME_DAY] || across == WF_ACROSS_DAYS;
    return wf_clock_column(self) ? month && day : month || !day;
}

static void keep_fields(wf_time_columns *self)
{
    wf_time_plan *plan = &self->timing->plan;
    for (wf_time_kind kind = 0; kind < WF_TIME_KINDS; kind++)
        if (self->found[kind]) {
            plan->fields[plan->count++] = (wf_time_field){self->found[kind]->cell, kind};
            wf_argue(self->found[kind], WF_ROLE_TIME, WF_CLAIM, WF_LIKELY, "The time is read from it.");
        }
    const wf_column *stamp = self->found[WF_TIME_STAMP], *year = self->found[WF_TIME_YEAR];
    plan->short_dates = stamp && stamp->profile.short_dates;
    if (year && year->profile.high < 100)
        wf_note_short_years(self->notes);
}

/* Twelve months across are all measurements, also where nothing says of which years or days. */
static bool is_undated_year(const wf_time_columns *self)
{
    const wf_across *across = &self->timing->across;
    return !self->given && across->kind == WF_ACROSS_MONTHS && across->count == WF_MONTHS &&
           !wf_has_date(self);
}

wf_status wf_plan_time(wf_file_table *table, wf_timing *timing, wf_notes *notes, wf_error *error)
{
    wf_column *columns = table->columns.items;
    wf_time_columns self = {
        .table = table, .timing = timing, .notes = notes, .first = columns, .end = columns + table->width};
    if (strcmp(table->reading.time, "none") == 0)
        return WF_OK;
    for (const wf_column *column = self.first; column < self.end; column++)
        self.given |= column->meaning.role == WF_ROLE_TIME && column->meaning.confidence == WF_GIVEN;
    WF_TRY(find_across(&self, error));
    wf_find_time_columns(&self);
    WF_TRY(wf_avoid_clock_change(&self, error));
    if (!timing->plan.year && is_undated_year(&self)) {
        wf_notes_add(notes, "no dates",
                     "The months run across, but no year is given, so the records have no time.");
        return WF_OK;
    }
    if (!leaves_room(&self, timing->across.kind) || !is_complete(&self))
        timing->across = (wf_across){.kind = WF_ACROSS_NONE};
    if (!is_complete(&self)) {
        timing->plan = (wf_time_plan){0};
        return explain_no_time(&self, error);
    }
    keep_fields(&self);
    settle_hours(&self);
    if (timing->plan.year)
        wf_notes_add(notes, "year taken from preamble",
                     "The rows have no year, so they were given the preamble's, %d. --time none reads them "
                     "without times.",
                     timing->plan.year);
    timing->daily = timing->across.count == 0 && leaves_room(&self, WF_ACROSS_CLOCKS);
    return WF_OK;
}
