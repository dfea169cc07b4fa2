/* Decides once for a document whether the day or the month comes first. In order of authority: the option,
 * dates that only one order allows, a pattern that the file states, the rows' continuity, the publisher's
 * habit. */
#include "read/cells/stamp.h"
#include "read/times/timing.h"

static const char *const order_words[WF_ORDERS] = {
    [WF_ORDER_DMY] = "day first", [WF_ORDER_MDY] = "month first", [WF_ORDER_YMD] = "year first"};

/* How the rows' dates go on when they are read in one order. */
typedef struct course {
    size_t valid;
    size_t changes, daily, monthly; /* changes of date, and those that are a step of a day or of a month */
    int64_t travel_s;               /* the sum of their sizes */
    wf_stamp last;
} course;

typedef struct dating {
    const wf_file_table *table;
    wf_timing *timing;
    wf_notes *notes;
} dating;

typedef struct evidence {
    course courses[WF_ORDERS];
    bool possible[WF_ORDERS];
    bool order_matters, several_a_day;
    bool month_in_doubt; /* day first and month first differ, as they do not with a named month */
    char example[WF_NAME_SIZE / 2];
} evidence;

void wf_note_short_years(wf_notes *notes)
{
    wf_notes_add(notes, "two-digit years", "Years have two digits; they were taken to lie from %d to %d.",
                 WF_FIRST_SHORT_YEAR, WF_FIRST_SHORT_YEAR + 99);
}

static void follow(course *path, const wf_stamp *stamp, bool *several_a_day)
{
    const wf_stamp *last = &path->last;
    if (path->valid++ > 0) {
        const int64_t step_s = llabs(wf_stamp_day_s(stamp) - wf_stamp_day_s(last));
        *several_a_day |= step_s == 0 && stamp->clock_s != last->clock_s;
        path->changes += step_s != 0;
        path->daily += step_s == WF_DAY_S;
        path->monthly += stamp->day == last->day && step_s >= 28 * WF_DAY_S && step_s <= 31 * WF_DAY_S;
        path->travel_s += step_s;
    }
    path->last = *stamp;
}

static wf_status follow_all_rows(const dating *self, size_t cell, evidence *seen, wf_error *error)
{
    bool (*const parse)(wf_cell, wf_date_order, wf_stamp *) =
        self->timing->plan.short_dates ? wf_parse_short_stamp : wf_parse_stamp;
    wf_walk walk;
    wf_file_table_walk(self->table, (wf_sampling){0}, &walk, error);
    walk.progress = self->table->progress;
    while (wf_walk_next(&walk)) {
        const wf_cell text = wf_cell_at(&walk.splitter, cell);
        int64_t first_s = INT64_MIN, days_s[WF_ORDERS] = {0};
        for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++) {
            wf_stamp stamp;
            if (!seen->possible[order] || !parse(text, order, &stamp))
                continue;
            days_s[order] = wf_stamp_day_s(&stamp);
            follow(&seen->courses[order], &stamp, &seen->several_a_day);
            first_s = first_s == INT64_MIN ? wf_stamp_day_s(&stamp) : first_s;
            if (!seen->order_matters && first_s != wf_stamp_day_s(&stamp)) {
                seen->order_matters = true;
                wf_cell_copy(seen->example, sizeof seen->example, text);
            }
        }
        seen->month_in_doubt |= days_s[WF_ORDER_DMY] != days_s[WF_ORDER_MDY];
    }
    return wf_walk_close(&walk);
}

/* Keeps the orders that fail on the fewest dates, and returns how many they are. */
static size_t keep_best(evidence *seen, const size_t valid[WF_ORDERS], wf_date_order *last)
{
    const size_t most =
        wf_max_size(valid[WF_ORDER_YMD], wf_max_size(valid[WF_ORDER_DMY], valid[WF_ORDER_MDY]));
    size_t count = 0;
    for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++) {
        seen->possible[order] = valid[order] == most;
        count += seen->possible[order];
        *last = seen->possible[order] ? order : *last;
    }
    return count;
}

/* Within days, the true order travels least. With a row a day or a month, it breaks its step least: twelve
 * rows can be twelve days as well as twelve months. */
static bool runs_smoother(const evidence *seen, const course *a, const course *b)
{
    if (seen->several_a_day)
        return a->travel_s * 2 < b->travel_s;
    const size_t a_breaks = a->changes - wf_max_size(a->daily, a->monthly);
    const size_t b_breaks = b->changes - wf_max_size(b->daily, b->monthly);
    return a_breaks * 2 < b_breaks;
}

static wf_date_order smoothest(const evidence *seen)
{
    for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++) {
        bool wins = seen->possible[order];
        for (wf_date_order other = WF_ORDER_DMY; other <= WF_ORDER_YMD; other++)
            wins &= other == order || !seen->possible[other] ||
                    runs_smoother(seen, &seen->courses[order], &seen->courses[other]);
        if (wins)
            return order;
    }
    return WF_ORDER_AUTO;
}

static wf_status assume(const dating *self, wf_date_order order, const char *reason)
{
    char brief[WF_NAME_SIZE];
    wf_format(brief, sizeof brief, "dates taken as %s", order_words[order]);
    wf_notes_add(self->notes, brief, "The dates were read %s, because %s. --date-order changes it.",
                 order_words[order], reason);
    self->timing->plan.order = order;
    return WF_OK;
}

static wf_status weigh_all_rows(const dating *self, const wf_column *column, evidence *seen, wf_error *error)
{
    wf_date_order *order = &self->timing->plan.order;
    WF_TRY(follow_all_rows(self, column->cell, seen, error));
    size_t valid[WF_ORDERS];
    for (size_t i = 0; i < WF_ORDERS; i++)
        valid[i] = seen->courses[i].valid;
    if (!seen->month_in_doubt && seen->possible[WF_ORDER_DMY])
        valid[WF_ORDER_MDY] = 0;
    if (keep_best(seen, valid, order) == 1 || !seen->order_matters)
        return WF_OK;
    seen->several_a_day |= self->timing->plan.count > 1 || self->timing->across.kind == WF_ACROSS_CLOCKS;
    if (smoothest(seen) != WF_ORDER_AUTO)
        return assume(self, smoothest(seen), "only so do the rows follow one another");
    /* Hardly anyone writes a short year first, so that reading needs evidence for it. */
    const bool day_first = seen->possible[WF_ORDER_DMY], month_first = seen->possible[WF_ORDER_MDY];
    if (day_first != month_first && !column->profile.short_dates)
        return assume(self, day_first ? WF_ORDER_DMY : WF_ORDER_MDY, "a two-digit year seldom comes first");
    if (seen->possible[self->table->dialect.order])
        return assume(self, self->table->dialect.order, "this publisher writes them so");
    if (column->profile.dotted > 0)
        return assume(self, WF_ORDER_DMY, "dates with dots are written so");
    if (column->profile.short_dates)
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "dates such as '%s' in column '%s' can be read in several orders; settle it with "
                       "--date-order ymd, dmy or mdy",
                       seen->example, column->label);
    return wf_fail(error, WF_ERR_AMBIGUOUS,
                   "dates such as '%s' in column '%s' can be read day first or month first; settle it with "
                   "--date-order dmy or --date-order mdy",
                   seen->example, column->label);
}

static wf_status settle(const dating *self, const wf_column *column, wf_error *error)
{
    const wf_column_profile *profile = &column->profile;
    wf_date_order *order = &self->timing->plan.order;
    evidence seen = {0};
    const size_t count = keep_best(&seen, profile->dates, order);
    if (profile->certain == wf_most_dates(profile))
        return WF_OK;
    if (self->table->reading.date_order != WF_ORDER_AUTO) {
        *order = self->table->reading.date_order;
        return WF_OK;
    }
    if (count == 1)
        return WF_OK;
    const wf_date_order in_name = wf_pattern_order(column->full);
    const wf_date_order stated = seen.possible[in_name] ? in_name : self->table->facts.order;
    if (!seen.possible[stated])
        return weigh_all_rows(self, column, &seen, error);
    *order = stated;
    return WF_OK;
}

wf_status wf_settle_date_order(const wf_file_table *table, wf_timing *timing, wf_notes *notes,
                               wf_error *error)
{
    const dating *self = &(dating){table, timing, notes};
    const wf_time_plan *time = &self->timing->plan;
    if (time->count == 0 || time->fields[0].kind != WF_TIME_STAMP)
        return WF_OK;
    const wf_column *column = &self->table->columns.items[time->fields[0].cell];
    WF_TRY(settle(self, column, error));
    WF_TRY(wf_mend_mixed_dates(table, timing, notes, error));
    if (column->profile.short_years > 0)
        wf_note_short_years(notes);
    return WF_OK;
}
