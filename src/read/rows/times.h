/* A row's time. Rows in order share their date, so the last one is remembered and only its clock is read
 * anew. */
#ifndef WF_READ_ROWS_TIMES_H
#define WF_READ_ROWS_TIMES_H

#include "read/cells/number.h"
#include "read/cells/stamp.h"
#include "read/plan/plan.h"

typedef uint64_t wf_word_pair __attribute__((vector_size(16), aligned(8)));

/* All zero remembers nothing. */
typedef struct wf_stamp_memo {
    size_t size;
    wf_word_pair words[2], fixed[2]; /* the cell, and its bits that are not the clock's digits */
    uint64_t clock_digits;           /* of the word at stamp.clock_at; 0 if the whole cell is fixed */
    int fixed_clock_s;               /* the time of day if it is, else 0 */
    wf_stamp stamp;
    int64_t day_s;

    /* The month of the last time that was put together from parts. */
    int year, month;
    int64_t month_start_s;
} wf_stamp_memo;

/* Reads the row's time fields. Parts that it lacks stay at the start of the year. `bad_cell` is the first
 * that cannot be read. */
bool wf_read_moment(const wf_time_plan *plan, const wf_splitter *row, wf_stamp_memo *memo, wf_stamp *moment,
                    size_t *bad_cell);

/* False if there is no such day. */
static inline bool wf_moment_time(const wf_time_plan *plan, const wf_stamp *moment, wf_stamp_memo *memo,
                                  int64_t *time_s)
{
    if (!wf_is_date(moment->year, moment->month, moment->day))
        return false;
    if (moment->year != memo->year || moment->month != memo->month) {
        memo->year = moment->year;
        memo->month = moment->month;
        memo->month_start_s = wf_month_start(moment->year * WF_MONTHS + moment->month - 1);
    }
    *time_s = memo->month_start_s + (moment->day - 1) * WF_DAY_S + moment->clock_s + plan->shift_s;
    return true;
}

/* The cell's time of day, if the rest of it is as remembered. */
static inline bool wf_recall_stamp(const wf_stamp_memo *memo, wf_cell cell, int *clock_s)
{
    if (cell.size != memo->size || cell.size == 0)
        return false;
    wf_word_pair low, high;
    memcpy(&low, cell.text, sizeof low);
    memcpy(&high, cell.text + sizeof low, sizeof high);
    const wf_word_pair differences =
        ((low ^ memo->words[0]) & memo->fixed[0]) | ((high ^ memo->words[1]) & memo->fixed[1]);
    const uint64_t digits =
        (wf_load_word(cell.text + memo->stamp.clock_at) ^ WF_EACH_BYTE('0')) & memo->clock_digits;
    const uint64_t pairs = digits * 10 + (digits >> 8); /* HH:MM:SS has its numbers in bytes 0, 3 and 6 */
    const uint64_t numbers = pairs & UINT64_C(0x00FF0000FF0000FF);
    const uint64_t too_large = (numbers + UINT64_C(0x0044000044000068)) & WF_EACH_BYTE(0x80); /* 24, 60, 60 */
    *clock_s =
        memo->fixed_clock_s + (int)(((numbers & 0xFF) * 60 + (numbers >> 24 & 0xFF)) * 60 + (numbers >> 48));
    return !(differences[0] | differences[1] | wf_non_digits(digits) | too_large);
}

#endif
