#include "read/names/units.h"

enum { MAX_UNIT_WORDS = 4, MAX_SPELLING_BYTES = 32 };

/* data/reader/words has their spellings, under these names. */
static const struct {
    wf_quantity quantity;
    wf_measure unit;
} units[] = {
    {WF_OF_SPEED, {"m/s", 1, 1, 0}},
    {WF_OF_SPEED, {"km/h", 1, 3.6, 0}},
    {WF_OF_SPEED, {"mph", 0.44704, 1, 0}},
    {WF_OF_SPEED, {"kt", 1852.0 / 3600, 1, 0}},
    {WF_OF_SPEED, {"ft/s", WF_FOOT_M, 1, 0}},
    {WF_OF_SPEED, {"ft/min", WF_FOOT_M, 60, 0}},
    {WF_OF_SPEED, {"cm/s", 1, 100, 0}},
    {WF_OF_SPEED, {"km/day", 1, 86.4, 0}},
    {WF_OF_SPEED, {"mi/day", 1609.344, 86400, 0}},
    {WF_OF_ANGLE, {"deg", 1, 1, 0}},
    {WF_OF_ANGLE, {"points", 22.5, 1, 0}},
    {WF_OF_ANGLE, {"rad", 180, M_PI, 0}},
    {WF_OF_TEMPERATURE, {"C", 1, 1, 0}},
    {WF_OF_TEMPERATURE, {"F", 5, 9, -32 * 5.0 / 9}},
    {WF_OF_TEMPERATURE, {"K", 1, 1, -273.15}},
    {WF_OF_PRESSURE, {"hPa", 100, 1, 0}},
    {WF_OF_PRESSURE, {"kPa", 1000, 1, 0}},
    {WF_OF_PRESSURE, {"Pa", 1, 1, 0}},
    {WF_OF_PRESSURE, {"inHg", 3386.389, 1, 0}},
    {WF_OF_PRESSURE, {"mmHg", 133.322387415, 1, 0}},
    {WF_OF_PRESSURE, {"atm", 101325, 1, 0}},
    {WF_OF_DENSITY, {"kg/m3", 1, 1, 0}},
    {WF_OF_DENSITY, {"g/m3", 1, 1000, 0}},
    {WF_OF_DENSITY, {"lb/ft3", 16.018463, 1, 0}},
    {WF_OF_INTENSITY, {"%", 1, 100, 0}},
    {WF_OF_INTENSITY, {"fraction", 1, 1, 0}},
};

const char *const wf_unit_names[] = {"", "m/s", "km/h", "mph", "kt", NULL};
const char *const wf_stamps_names[] = {"", "start", "end", NULL};
const char *const wf_order_names[] = {"", "dmy", "mdy", "ymd", NULL};

static bool is_number(const wf_phrase *phrase, size_t index)
{
    return index < phrase->count && !isnan(phrase->words[index].number);
}

static bool is_scale(const wf_phrase *phrase, size_t index)
{
    return wf_number_is(phrase, index, 0.1) || wf_number_is(phrase, index, 0.01);
}

/* In Spd80mS and Ch1_80m_S the letters are metres and south, but in 0.1m/s they are a speed. */
static bool is_metres(const wf_phrase *phrase, size_t index)
{
    if (index >= phrase->count || !is_number(phrase, index - 1) || is_scale(phrase, index - 1))
        return false;
    if (index + 1 < phrase->count && phrase->words[index + 1].before == '/')
        return false;
    if (wf_word_in(phrase, index + 1, WF_LIST_SECOND_SYMBOL) && wf_number_is(phrase, index + 2, 1))
        return false;
    return wf_word_in(phrase, index, WF_LIST_METRES) ||
           (!phrase->words[index].before && wf_word_in(phrase, index, WF_LIST_METRES_AND_BOOM));
}

double wf_find_height_m(const wf_phrase *phrase)
{
    for (size_t i = 1; i < phrase->count; i++) {
        if (!is_number(phrase, i - 1))
            continue;
        const bool feet =
            wf_word_in(phrase, i, WF_LIST_FEET) && !wf_word_in(phrase, i + 1, WF_LIST_SECOND_SYMBOL);
        const bool centimetres =
            wf_word_in(phrase, i, WF_LIST_CENTIMETRES) && !wf_word_in(phrase, i + 1, WF_LIST_SECOND_SYMBOL);
        const double height_m =
            phrase->words[i - 1].number * (feet ? WF_FOOT_M : 1) / (centimetres ? 100 : 1);
        if ((feet || centimetres || is_metres(phrase, i)) && height_m > 0 && height_m <= WF_MAX_HEIGHT_M)
            return height_m;
    }
    return NAN;
}

/* The longest spelling that starts at the word; `end` is the word after it. */
static wf_measure unit_at(const wf_phrase *phrase, size_t first, wf_quantity quantity, size_t *end)
{
    wf_measure found = {0};
    char spelling[MAX_SPELLING_BYTES];
    size_t size = 0;
    for (size_t i = first; i < phrase->count && i < first + MAX_UNIT_WORDS; i++) {
        const wf_cell word = phrase->words[i].text;
        if (i > first && wf_word_in(phrase, i, WF_LIST_PER))
            continue;
        if (size + word.size >= sizeof spelling)
            break;
        memcpy(spelling + size, word.text, word.size);
        size += word.size;
        const wf_cell name = wf_look_up((wf_cell){spelling, size})->unit;
        for (size_t u = 0; name.size > 0 && u < WF_COUNT(units); u++)
            if (units[u].quantity == quantity && wf_cells_equal(name, wf_cell_of(units[u].unit.name))) {
                found = units[u].unit;
                *end = i + 1;
            }
    }
    return found;
}

/* Applies a scale that stands just before the unit, or "x10" just after it. */
static wf_measure scaled(wf_measure unit, const wf_phrase *phrase, size_t first, size_t end)
{
    size_t at = first - 1;
    while (wf_word_in(phrase, at, WF_LIST_AFTER_SCALE))
        at--;
    const bool tenths = wf_word_in(phrase, at, WF_LIST_TENTHS) ||
                        (wf_number_is(phrase, at, 10) && phrase->words[at].before == '/') ||
                        (wf_word_in(phrase, end, WF_LIST_TIMES) && wf_number_is(phrase, end + 1, 10));
    const bool hundredths = wf_word_in(phrase, at, WF_LIST_HUNDREDTHS);
    const bool over_ten =
        wf_number_is(phrase, end, 10) && phrase->words[end].before == '/' && strcmp(unit.name, "deg") == 0;
    const bool tens = over_ten || wf_word_in(phrase, at, WF_LIST_TENS) ||
                      (wf_word_in(phrase, at, WF_LIST_SECOND_SYMBOL) && wf_number_is(phrase, at - 1, 10) &&
                       !phrase->words[at].before);
    if (!tenths && !hundredths && !tens)
        return unit;
    wf_measure result = unit;
    wf_format(result.name, sizeof result.name, "%s %s", tens ? "10" : tenths ? "0.1" : "0.01", unit.name);
    result.times *= tens ? 10 : 1;
    result.over *= tens ? 1 : tenths ? 10 : 100;
    return result;
}

static wf_measure find_among(const wf_phrase *phrase, wf_quantity quantity, bool bracketed)
{
    for (size_t i = 0, end = 0; i < phrase->count; i++) {
        if (phrase->words[i].bracketed != bracketed)
            continue;
        const wf_measure unit = unit_at(phrase, i, quantity, &end);
        if (wf_is_known(&unit) && !is_metres(phrase, i))
            return scaled(unit, phrase, i, end);
    }
    return (wf_measure){0};
}

wf_measure wf_find_unit(const wf_phrase *phrase, wf_quantity quantity)
{
    const wf_measure in_brackets = find_among(phrase, quantity, true);
    return wf_is_known(&in_brackets) ? in_brackets : find_among(phrase, quantity, false);
}

wf_measure wf_parse_unit(wf_cell text, wf_quantity quantity)
{
    char utf8[MAX_SPELLING_BYTES];
    wf_phrase phrase;
    wf_cell_copy(utf8, sizeof utf8, text);
    wf_phrase_parse(&phrase, utf8);
    const size_t first = is_scale(&phrase, 0) || wf_number_is(&phrase, 0, 10);
    size_t end = 0;
    wf_measure unit = unit_at(&phrase, first, quantity, &end);
    if (!wf_is_known(&unit) || end != phrase.count || text.size >= sizeof utf8)
        return (wf_measure){0};
    if (!wf_number_is(&phrase, 0, 10))
        return scaled(unit, &phrase, first, end);
    wf_measure tens = {.times = unit.times * 10, .over = unit.over, .offset = unit.offset};
    wf_format(tens.name, sizeof tens.name, "10 %s", unit.name);
    return tens;
}
