/* Of a UTC and a local column of times, one that repeats an hour loses. */
#include "read/cells/stamp.h"
#include "read/times/time_columns.h"

typedef struct clocks {
    bool seen, varies, falls_back;
    int local_s, utc_s;
} clocks;

static bool is_utc(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    return wf_phrase_has(&name, WF_LIST_UTC);
}

static bool read_clock(const wf_splitter *row, const wf_column *column, int *clock_s)
{
    wf_stamp stamp;
    for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++)
        if (wf_parse_stamp(wf_cell_at(row, column->cell), order, &stamp)) {
            *clock_s = stamp.clock_s;
            return true;
        }
    return false;
}

/* Within half a day either way. */
static int shortest_turn(int turn_s)
{
    const int day_s = (int)WF_DAY_S;
    return (turn_s % day_s + day_s + day_s / 2) % day_s - day_s / 2;
}

static wf_status compare_clocks(const wf_file_table *table, const wf_column *local, const wf_column *utc,
                                wf_sampling sampling, clocks *found, wf_error *error)
{
    wf_walk walk;
    *found = (clocks){0};
    wf_file_table_walk(table, sampling, &walk, error);
    walk.progress = table->progress;
    for (int local_s, utc_s; !(found->falls_back && sampling.top_rows == 0) && wf_walk_next(&walk);) {
        if (!read_clock(&walk.splitter, local, &local_s) || !read_clock(&walk.splitter, utc, &utc_s))
            continue;
        const int step_s = shortest_turn(utc_s - found->utc_s),
                  jump_s = shortest_turn(local_s - found->local_s - step_s);
        found->varies |= found->seen && jump_s != 0;
        found->falls_back |= found->seen && (int64_t)jump_s * step_s < 0;
        *found = (clocks){true, found->varies, found->falls_back, local_s, utc_s};
    }
    return wf_walk_close(&walk);
}

wf_status wf_avoid_clock_change(wf_time_columns *self, wf_error *error)
{
    wf_column *local = self->found[WF_TIME_STAMP];
    if (self->given || !local || !wf_has_clock(local, WF_TIME_STAMP) || is_utc(local))
        return WF_OK;
    for (wf_column *utc = self->first; utc < self->end; utc++) {
        if (utc->meaning.role != WF_ROLE_TIME ||
            wf_most_dates(&utc->profile) < wf_most_dates(&local->profile) ||
            !wf_has_clock(utc, WF_TIME_STAMP) || !is_utc(utc))
            continue;
        clocks found;
        WF_TRY(compare_clocks(self->table, local, utc, WF_TABLE_SAMPLE, &found, error));
        if (found.varies)
            WF_TRY(compare_clocks(self->table, local, utc, (wf_sampling){0}, &found, error));
        if (found.varies && found.falls_back) {
            self->found[WF_TIME_STAMP] = utc;
            wf_notes_add(self->notes, "times in UTC",
                         "'%s' repeats an hour when the clocks go back, so the times are those of '%s'. "
                         "--time %zu takes the local ones.",
                         local->label, utc->label, local->number);
        }
        break;
    }
    return WF_OK;
}
