/* A cell's value. Plain numbers take the inline paths; everything else takes wf_read_value. */
#ifndef WF_READ_ROWS_VALUES_H
#define WF_READ_ROWS_VALUES_H

#include "read/cells/number.h"
#include "read/plan/plan.h"

typedef enum wf_validity { WF_VALID, WF_MISSING, WF_NO_NUMBER, WF_OUT_OF_RANGE, WF_MARKED_WRONG } wf_validity;

typedef struct wf_value {
    wf_validity validity;
    double converted; /* to the series' unit */
    double written;   /* in the channel's unit; NAN if the cell has another */
} wf_value;

/* The cell is the whole one, also where the channel reads a part of it. */
wf_value wf_read_value(const wf_plan *plan, const wf_channel *channel, wf_cell cell);

/* For a channel that is `by_row`. A value that the row doubts is returned negated, even a zero, and has no
 * `written`; so it passes through sorting and merging, until the series takes it with a flag. For components,
 * this is the speed, with `direction_deg` set, and `cell` left at the one that failed. */
wf_value wf_read_by_row(const wf_plan *plan, const wf_channel *channel, const wf_splitter *row, wf_cell *cell,
                        float *direction_deg);

float wf_read_real_by_row(const wf_plan *plan, const wf_channel *channel, const wf_splitter *row,
                          wf_cell cell);

/* The speed of two components. A calm has no direction. */
wf_value wf_wind_of(double eastward_ms, double northward_ms, float *direction_deg);

/* The same as wf_read_value, and quicker for a plain number. Eight bytes must be readable at the cell. */
static inline __attribute__((always_inline)) wf_value wf_read_number(const wf_plan *plan,
                                                                     const wf_channel *channel, wf_cell cell)
{
    const double margin = 1e-6; /* leaves the edge of the range to the full rules */
    double number;
    if (channel->quick && wf_quick_number(cell, &number)) {
        const double converted = wf_convert(&channel->unit, number) + 0.0;
        if (converted > channel->low && converted < channel->high - margin * channel->high)
            return (wf_value){WF_VALID, converted, number};
    }
    return wf_read_value(plan, channel, cell);
}

/* NAN unless the cell is valid. */
static inline __attribute__((always_inline)) float
wf_read_real(const wf_plan *plan, const wf_channel *channel, const wf_splitter *row, wf_cell cell)
{
    if (__builtin_expect(channel->by_row, 0))
        return wf_read_real_by_row(plan, channel, row, cell);
    const bool negative = cell.size > 0 && cell.text[0] == '-';
    wf_decimal decimal;
    if (channel->quick && wf_quick_decimal(wf_cell_after(cell, negative), &decimal)) {
        const int32_t digits = (int32_t)decimal.digits * (1 - 2 * negative);
        const float value = (float)(digits * channel->factors[decimal.places] + channel->unit.offset);
        if (value >= channel->low && value < channel->high)
            return value;
    }
    const wf_value value = wf_read_number(plan, channel, cell);
    return value.validity == WF_VALID ? (float)value.converted : NAN;
}

/* A valid speed as a count of ten-thousandths of the channel's unit. */
static inline bool wf_quick_speed(const wf_channel *channel, wf_cell cell, uint32_t *count)
{
    static const uint64_t scales[WF_SPEED_PLACES + 1] = {10000, 1000, 100, 10, 1};
    wf_decimal decimal;
    if (!channel->quick || !wf_quick_decimal(cell, &decimal) || decimal.places > WF_SPEED_PLACES)
        return false;
    const uint64_t scaled = decimal.digits * scales[decimal.places];
    *count = (uint32_t)scaled;
    return scaled <= channel->top_count;
}

#endif
