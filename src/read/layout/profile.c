#include "read/layout/profile.h"

#include "read/cells/compass.h"
#include "read/cells/number.h"
#include "read/cells/part.h"
#include "read/cells/stamp.h"

#include <float.h>

enum { SHORTEST_DATE = 6, LONGEST_UNIT = 10 };

typedef struct look {
    wf_kind kind;
    double number;
    wf_measure unit;
    wf_quantity unit_of;
    int clock_s;
} look;

static bool is_unit(wf_cell text, look *seen)
{
    if (text.size > LONGEST_UNIT || !(wf_is_letter(text.text[0]) || (unsigned char)text.text[0] >= 0x80))
        return wf_cell_is(text, "%");
    for (wf_quantity quantity = 0; quantity < WF_QUANTITIES; quantity++) {
        seen->unit = wf_parse_unit(text, quantity);
        seen->unit_of = quantity;
        if (wf_is_known(&seen->unit))
            return true;
    }
    return wf_is_listed(text, WF_LIST_UTC);
}

static bool has_digit(wf_cell cell)
{
    for (size_t i = 0; i < cell.size; i++)
        if (wf_is_digit(cell.text[i]))
            return true;
    return false;
}

static bool is_date(wf_cell cell)
{
    wf_stamp stamp;
    return cell.size >= SHORTEST_DATE &&
           (wf_parse_stamp(cell, WF_ORDER_DMY, &stamp) || wf_parse_stamp(cell, WF_ORDER_MDY, &stamp) ||
            wf_parse_stamp(cell, WF_ORDER_YMD, &stamp));
}

static look look_at(wf_cell cell)
{
    look seen = {.kind = WF_NUMBER};
    wf_cell rest;
    if (cell.size == 0)
        seen.kind = WF_EMPTY;
    else if (!has_digit(cell))
        seen.kind = wf_is_missing_word(cell) ? WF_NO_VALUE : WF_TEXT;
    else if (!wf_parse_leading_number(cell, &seen.number, &rest) ||
             (rest.size > 0 && !wf_cell_is(rest, "*") && !is_unit(rest, &seen)))
        seen.kind = is_date(cell) ? WF_DATE : wf_parse_clock(cell, &seen.clock_s) ? WF_CLOCK : WF_TEXT;
    return seen;
}

wf_kind wf_kind_of(wf_cell cell)
{
    return look_at(wf_trim(cell)).kind;
}

static void add_clock(wf_column_profile *profile, int clock_s)
{
    if (profile->clocks++ == 0 || clock_s < profile->earliest_s)
        profile->earliest_s = clock_s;
    if (clock_s > profile->latest_s)
        profile->latest_s = clock_s;
    profile->off_the_hour += clock_s % WF_HOUR_S != 0;
}

static void add_date(wf_column_profile *profile, wf_cell cell)
{
    wf_stamp found = {0};
    for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++) {
        wf_stamp stamp;
        if (!(profile->short_dates ? wf_parse_short_stamp : wf_parse_stamp)(cell, order, &stamp))
            continue;
        profile->dates[order]++;

        found = stamp;
    }
    const uint32_t hash = wf_hash(cell.text, cell.size);
    profile->dates_vary |= profile->date_hash && profile->date_hash != hash;
    profile->date_hash = hash;
    profile->latest_day = found.day > profile->latest_day ? found.day : profile->latest_day;
    profile->certain += found.certain;
    profile->with_day += found.has_day;
    profile->short_years += found.short_year;
    profile->dotted += found.year && (cell.text[1] == '.' || cell.text[2] == '.');
    if (found.has_clock)
        add_clock(profile, found.clock_s);
}

static void add_unit(wf_column_profile *profile, const look *seen)
{
    if (!wf_is_known(&seen->unit)) {
        profile->without_unit += seen->number != 0 && !wf_is_missing_number(seen->number);
    } else if (profile->with_unit++ == 0) {
        profile->unit = seen->unit;
        profile->unit_of = seen->unit_of;
    }
}

static void add_number(wf_column_profile *profile, wf_cell cell, const look *seen)
{
    const double value = seen->number;
    add_unit(profile, seen);
    wf_cell speed, direction;
    profile->winds += wf_is_known(&seen->unit) && wf_split_wind(cell, &speed, &direction);
    if (wf_is_missing_number(value)) {
        if (value > 0 && (profile->codes == 0 || value < profile->code)) {
            profile->code = value;
            profile->codes = 0;
        }
        profile->codes += value == profile->code;
        return;
    }
    if (value >= 1e5 || profile->short_dates)
        add_date(profile, cell);
    if (profile->measured < WF_KEPT_NUMBERS)
        profile->numbers[profile->measured] = (float)fmax(-FLT_MAX, fmin(value, FLT_MAX));
    const bool first = profile->measured++ == 0;
    profile->next_low = first ? INFINITY : fmin(profile->next_low, fmax(value, profile->low));
    profile->next_high = first ? -INFINITY : fmax(profile->next_high, fmin(value, profile->high));
    profile->low = first || value < profile->low ? value : profile->low;
    profile->high = first || value > profile->high ? value : profile->high;
    profile->sum += value;
    profile->ascents += !first && value > profile->last;
    profile->rises += !first && value >= profile->last + 1;
    profile->last = value;
    profile->past_sixty += fmod(value, 100) >= 60;
    profile->negatives += value < 0;
    profile->fractions += value != floor(value);
    profile->commas += memchr(cell.text, ',', cell.size) && !memchr(cell.text, '.', cell.size);
    profile->widest = wf_max_size(profile->widest, cell.size);
}

static void add_text(wf_column_profile *profile, wf_cell cell)
{
    char text[sizeof profile->first_text];
    wf_cell_copy(text, sizeof text, cell);
    if (!profile->first_text[0])
        memcpy(profile->first_text, text, strlen(text) + 1);
    profile->text_varies |= strcmp(profile->first_text, text) != 0;

    /* To save time, each of these tests stops once the column has shown several words that fail it. */
    const size_t patience = 8, seen = profile->kinds[WF_TEXT];

    if (seen < patience + 2 * profile->compass_points)
        profile->compass_points += wf_is_calm_word(cell) || wf_tally_compass(&profile->compass, cell);
    if (seen < patience + 2 * profile->months)
        profile->months += wf_parse_month(cell) > 0;
    wf_cell speed, direction;
    if (seen < patience + 2 * (profile->winds + profile->compass_points))
        profile->winds += wf_split_wind(cell, &speed, &direction);
    int clock_s;
    if (wf_parse_hour_label(cell, &clock_s))
        add_clock(profile, clock_s);
}

static void add_label(wf_column_profile *profile, wf_cell cell)
{
    const uint32_t label = wf_hash(cell.text, cell.size);
    if (profile->label_count > 0 && label == profile->last_label)
        return;
    bool known = false;
    for (size_t i = 0; i < profile->label_count; i++)
        known |= profile->labels[i] == label;
    profile->changes += profile->label_count > 0;
    profile->returns += known;
    profile->last_label = label;
    if (!known && profile->label_count < WF_COUNT(profile->labels))
        profile->labels[profile->label_count++] = label;
}

void wf_profile_add(wf_column_profile *profile, wf_cell cell)
{
    cell = wf_trim(cell);
    const look seen = look_at(cell);
    profile->rows++;
    profile->kinds[seen.kind]++;
    if (seen.kind != WF_EMPTY)
        add_label(profile, cell);
    if (seen.kind == WF_NUMBER)
        add_number(profile, cell, &seen);
    else if (seen.kind == WF_DATE)
        add_date(profile, cell);
    else if (seen.kind == WF_CLOCK)
        add_clock(profile, seen.clock_s);
    else if (seen.kind == WF_TEXT)
        add_text(profile, cell);
}
