#include "read/sensors/channel.h"

#include <math.h>

static uint32_t top_count(const wf_measure *unit)
{
    uint32_t count =
        (uint32_t)fmin(WF_MAX_SPEED_MS * unit->over / unit->times * WF_SPEED_SCALE + 1, INT32_MAX);
    while (wf_convert(unit, (double)count / WF_SPEED_SCALE) > WF_MAX_SPEED_MS)
        count--;
    return count;
}

/* 99.9 km/h is a possible speed, but not again and again with nothing near it. */
static void rule_out_code(const wf_column_profile *profile, wf_channel *channel)
{
    enum { FEWEST_CODES = 3 };
    const double code_ms = wf_convert(&channel->unit, profile->code);
    if (profile->codes < FEWEST_CODES || profile->high > 0.7 * profile->code || code_ms > WF_MAX_SPEED_MS)
        return;
    channel->code = profile->code;
    channel->top_count = (uint32_t)(profile->code * WF_SPEED_SCALE) - 1;
    channel->high = (float)(0.999 * code_ms);
}

wf_channel wf_make_channel(const wf_grounds *grounds, const wf_column *column, wf_measure unit)
{
    static const float ranges[WF_QUANTITIES][2] = {[WF_OF_SPEED] = {0, (float)WF_MAX_SPEED_MS + 1e-5F},
                                                   [WF_OF_ANGLE] = {0, 360},
                                                   [WF_OF_TEMPERATURE] = {-90, 65},
                                                   [WF_OF_PRESSURE] = {30000, 112000},
                                                   [WF_OF_HUMIDITY] = {0, 110},
                                                   [WF_OF_DENSITY] = {0.5F, 1.8F},
                                                   [WF_OF_INTENSITY] = {0, 3}};
    const wf_quantity quantity = wf_role_quantity(column->meaning.role);
    wf_channel channel = {.cell = column->cell,
                          .part = column->part,

                          .quantity = quantity,
                          .unit = unit,
                          .low = ranges[quantity][0],
                          .high = ranges[quantity][1],
                          .quick = column->part == 0,
                          .by_row = column->rules.count > 0,
                          .rules = column->rules.count > 0 ? &column->rules : NULL};
    double power = 1;
    for (size_t places = 0; places < WF_COUNT(channel.factors); places++, power *= 10)
        channel.factors[places] = unit.times / (unit.over * power);
    if (quantity == WF_OF_SPEED)
        channel.top_count = top_count(&unit);
    if (column->meaning.role == WF_ROLE_SPEED)
        rule_out_code(&column->profile, &channel);
    if (column->meaning.role == WF_ROLE_U || column->meaning.role == WF_ROLE_V)
        channel.low = -channel.high;
    for (size_t i = 0; i < grounds->table->code_count; i++) {
        const double value = wf_convert(&unit, grounds->table->missing_codes[i]);
        channel.quick &= value < channel.low - 1 || value > channel.high + 1;
    }
    return channel;
}
