#include "read/rows/values.h"

#include "read/cells/compass.h"

static wf_value fault(wf_validity validity)
{
    return (wf_value){validity, NAN, NAN};
}

static wf_value read_word(const wf_channel *channel, wf_cell cell)
{
    double direction_deg;

    if (channel->quantity == WF_OF_ANGLE && cell.size > 1 && wf_is_missing_word(cell))
        return fault(WF_MISSING); /* before "N/A" is taken for a compass point */
    if (channel->quantity == WF_OF_ANGLE && wf_parse_compass(cell, channel->alphabets, &direction_deg))
        return (wf_value){WF_VALID, direction_deg, NAN};
    if (channel->quantity == WF_OF_SPEED && wf_is_calm_word(cell))
        return (wf_value){WF_VALID, 0, 0};
    return fault(wf_is_missing_word(cell) ? WF_MISSING : WF_NO_NUMBER);
}

static bool is_declared_missing(const wf_plan *plan, double number)
{
    for (size_t i = 0; i < plan->table->code_count; i++)
        if (number == plan->table->missing_codes[i])
            return true;
    return false;
}

/* 360 is north, and so is anything that a float cannot tell from it. */
static wf_value judge_direction(const wf_channel *channel, wf_value value)
{
    if (channel->signed_angles && value.converted < 0 && value.converted >= -180.01)
        value.converted += 360;
    if (channel->wraps && value.converted > 360 && value.converted <= 540)
        value.converted -= 360;
    if (value.converted == 0 && channel->zero_is_calm)
        return fault(WF_MISSING);
    if (value.converted < 0 || value.converted > 360.001)
        return fault(WF_OUT_OF_RANGE);
    value.converted = (float)value.converted >= 360 ? 0 : value.converted;
    return value;
}

/* Only pressures run into thousands, so only there can "1,013" or "1 013,2" be told from a small number. */
static wf_cell ungroup(wf_cell cell, char *buffer, size_t size)
{
    size_t lead = 0, end;
    while (lead < cell.size && wf_is_digit(cell.text[lead]))
        lead++;
    const size_t group = lead + (lead + 1 < cell.size && cell.text[lead] == '\xC2' ? 2 : 1);
    for (end = group; end < cell.size && wf_is_digit(cell.text[end]);)
        end++;
    if (lead == 0 || lead > 3 || end != group + 3 || cell.size >= size ||
        !strchr(",. '\xC2\xA0", cell.text[lead]))
        return cell;
    memcpy(buffer, cell.text, lead);
    memcpy(buffer + lead, cell.text + group, cell.size - group);
    return (wf_cell){buffer, cell.size - (group - lead)};
}

static wf_value read_cell(const wf_plan *plan, const wf_channel *channel, wf_cell cell)
{
    if (cell.size == 0 || (plan->missing_words[0] && wf_cell_in(cell, plan->missing_words, ';')))
        return fault(WF_MISSING);
    double number;
    wf_cell rest;
    if (!wf_parse_leading_number(cell, &number, &rest))
        return read_word(channel, cell);
    const wf_measure unit = rest.size > 0 ? wf_parse_unit(rest, channel->quantity) : channel->unit;
    if (!wf_is_known(&unit))
        return fault(WF_NO_NUMBER);
    if (is_declared_missing(plan, number) || (channel->code > 0 && number == channel->code))
        return fault(WF_MISSING);
    const bool own_unit = unit.times == channel->unit.times && unit.over == channel->unit.over;
    /* Adding 0 takes the sign off a written -0.0, which would pass for a doubt. */
    const wf_value value = {WF_VALID, wf_convert(&unit, number) + 0.0, own_unit ? number : NAN};
    if (channel->quantity == WF_OF_ANGLE)
        return judge_direction(channel, value);
    const double high = channel->quantity == WF_OF_SPEED ? WF_MAX_SPEED_MS : channel->high;
    if (value.converted >= channel->low && value.converted <= high)
        return value;
    return fault(wf_is_missing_number(number) ? WF_MISSING : WF_OUT_OF_RANGE);
}

wf_value wf_read_value(const wf_plan *plan, const wf_channel *channel, wf_cell cell)
{
    cell = wf_trim(channel->part ? wf_cell_part(cell, channel->part) : cell);
    const wf_value value = read_cell(plan, channel, cell);
    char buffer[32];
    if (channel->quantity == WF_OF_PRESSURE && value.validity > WF_MISSING)
        return read_cell(plan, channel, ungroup(cell, buffer, sizeof buffer));
    return value;
}

wf_value wf_wind_of(double eastward_ms, double northward_ms, float *direction_deg)
{
    const double speed_ms = hypot(eastward_ms, northward_ms);
    /* The components tell where the air goes; a direction tells where it comes from. */
    const float from_deg = (float)(atan2(eastward_ms, northward_ms) * 180 / M_PI + 180);
    *direction_deg = speed_ms == 0 ? NAN : from_deg >= 360 ? 0 : from_deg;
    return (wf_value){speed_ms <= WF_MAX_SPEED_MS ? WF_VALID : WF_OUT_OF_RANGE, speed_ms, NAN};
}

static wf_value read_ruled(const wf_plan *plan, const wf_channel *channel, const wf_splitter *row,
                           wf_cell cell)
{
    if (!channel->rules || channel->rules->count == 0)
        return wf_read_number(plan, channel, cell);
    const wf_measure *unit = NULL;
    bool holds[WF_RULED_WRONG + 1] = {false};
    for (size_t i = 0; i < channel->rules->count; i++) {
        const wf_rule *rule = &channel->rules->items[i];
        if (holds[rule->ruling] || (rule->ruling == WF_RULED_UNIT && rule->unit_of != channel->quantity) ||
            !wf_rule_holds(rule, wf_cell_at(row, rule->cell)))
            continue;
        holds[rule->ruling] = true;
        /* The flag may be a letter after the value, as in 45s. */
        while (rule->cell == channel->cell && channel->part == 0 && cell.size > 0 &&
               !wf_is_digit(cell.text[cell.size - 1]))
            cell.size--;
        unit = rule->ruling == WF_RULED_UNIT && !channel->unit_fixed ? &rule->unit : unit;
    }
    wf_value value;
    if (unit && strcmp(unit->name, channel->unit.name) != 0) {
        wf_channel other = *channel;
        other.unit = *unit;
        value = wf_read_value(plan, &other, cell);
        value.written = NAN;
    } else {
        value = wf_read_value(plan, channel, cell);
    }
    if (value.validity == WF_MISSING && holds[WF_RULED_CALM] && channel->is_speed)
        value = (wf_value){WF_VALID, 0, 0};
    if (value.validity != WF_VALID || holds[WF_RULED_WRONG])
        return value.validity == WF_MISSING || !holds[WF_RULED_WRONG] ? value : fault(WF_MARKED_WRONG);
    /* Only what is never negative can carry the doubt. */
    const bool unsigned_value = channel->quantity == WF_OF_ANGLE || (channel->is_speed && channel->low == 0);
    if (unsigned_value && (holds[WF_RULED_DOUBTFUL] || holds[WF_RULED_MODELLED]))
        return (wf_value){WF_VALID, copysign(value.converted, -1), NAN};
    return value;
}

wf_value wf_read_by_row(const wf_plan *plan, const wf_channel *channel, const wf_splitter *row, wf_cell *cell,
                        float *direction_deg)
{
    *direction_deg = NAN;
    const wf_value own = read_ruled(plan, channel, row, *cell);
    if (!channel->northward || own.validity != WF_VALID)
        return own;
    *cell = wf_cell_at(row, channel->northward->cell);
    const wf_value northward = read_ruled(plan, channel->northward, row, *cell);
    return northward.validity != WF_VALID ? northward
                                          : wf_wind_of(own.converted, northward.converted, direction_deg);
}

float wf_read_real_by_row(const wf_plan *plan, const wf_channel *channel, const wf_splitter *row,
                          wf_cell cell)
{
    float direction_deg;
    const wf_value value = wf_read_by_row(plan, channel, row, &cell, &direction_deg);
    return value.validity != WF_VALID ? NAN : channel->northward ? direction_deg : (float)value.converted;
}
