/* A spreadsheet that expects the other order of day and month turns the dates up to the 12th into wrong
 * dates, and leaves the later ones as text. So a column has ISO dates for the first, and the file's own for
 * the rest. */
#include "read/cells/stamp.h"
#include "read/times/timing.h"

typedef struct mixture {
    size_t converted, left_as_text;
    bool disproved;
} mixture;

static void add_date(mixture *seen, wf_cell cell, wf_date_order order)
{
    wf_stamp stamp;
    if (!wf_parse_stamp(cell, order, &stamp) || !stamp.has_day)
        return;
    const bool year_first = wf_is_year_first(cell);
    seen->converted += year_first && stamp.day != stamp.month;
    seen->left_as_text += !year_first;
    seen->disproved |= year_first == (stamp.day > WF_MONTHS);
}

/* How far the days travel from row to row, with the converted dates as they are or swapped back. */
static void add_step(wf_cell cell, wf_date_order order, int64_t last_s[2], int64_t travel_s[2])
{
    wf_stamp stamp;
    for (size_t swapped = 0; swapped < 2 && wf_parse_stamp(cell, order, &stamp); swapped++) {
        if (swapped)
            wf_swap_back(cell, &stamp);
        travel_s[swapped] +=
            last_s[swapped] == INT64_MIN ? 0 : llabs(wf_stamp_day_s(&stamp) - last_s[swapped]);
        last_s[swapped] = wf_stamp_day_s(&stamp);
    }
}

wf_status wf_mend_mixed_dates(const wf_file_table *table, wf_timing *timing, wf_notes *notes, wf_error *error)
{
    const wf_column *column = &table->columns.items[timing->plan.fields[0].cell];
    if (column->profile.certain == 0 || column->profile.certain == wf_most_dates(&column->profile) ||
        timing->plan.order == WF_ORDER_YMD || table->reading.date_order)
        return WF_OK;
    mixture seen = {0};
    int64_t last_s[2] = {INT64_MIN, INT64_MIN}, travel_s[2] = {0};
    wf_walk walk;
    wf_file_table_walk(table, (wf_sampling){0}, &walk, error);
    walk.progress = table->progress;
    while (!seen.disproved && wf_walk_next(&walk)) {
        add_date(&seen, wf_cell_at(&walk.splitter, column->cell), timing->plan.order);
        add_step(wf_cell_at(&walk.splitter, column->cell), timing->plan.order, last_s, travel_s);
    }
    WF_TRY(wf_walk_close(&walk));
    timing->plan.swap_back =
        !seen.disproved && seen.converted > 0 && seen.left_as_text > 0 && travel_s[1] < travel_s[0];
    if (timing->plan.swap_back)
        wf_notes_add(notes, "swapped dates mended",
                     "A spreadsheet has swapped day and month in the dates of '%s' up to the 12th, so they "
                     "were swapped back. --date-order %s takes them as they stand.",
                     column->label, wf_order_names[timing->plan.order]);
    return WF_OK;
}
