#include "read/layout/across.h"

#include "read/cells/stamp.h"
#include "read/layout/profile.h"

enum { FEWEST_MONTHS = 3, FEWEST_CLOCKS = 3, MAX_LABEL_BYTES = 16 };

static void add(wf_across *across, size_t cell, int value)
{
    if (across->count < WF_MAX_ACROSS) {
        across->cells[across->count] = (uint16_t)cell;
        across->values[across->count++] = value;
    }
}

static bool find_months(const wf_cell *names, size_t count, wf_across *across)
{
    across->count = 0;
    for (size_t i = 0; i < count; i++) {
        const int month = wf_parse_month(wf_trim(names[i]));
        if (month && (across->count == 0 || month == across->values[across->count - 1] % WF_MONTHS + 1))
            add(across, i, month);
    }
    /* Months that run past December (a water year) are refused, because the table does not say which of the
     * two calendar years a row's label means. */
    return across->count >= FEWEST_MONTHS && across->values[0] + (int)across->count - 1 <= WF_MONTHS;
}

static bool find_clocks(const wf_cell *names, size_t count, wf_across *across)
{
    across->count = 0;
    for (size_t i = 0; i < count; i++) {
        int clock_s;
        if (!wf_parse_clock(names[i], &clock_s))
            continue;
        clock_s = clock_s == 0 && across->count > 0 ? WF_DAY_S : clock_s;
        if (across->count > 0 && clock_s <= across->values[across->count - 1])
            return false;
        add(across, i, clock_s);
    }
    return across->count >= FEWEST_CLOCKS;
}

/* The one whole number in a short label such as "7", "H07" or "Dia 7"; else -1. */
static int label_number(wf_cell name)
{
    int number = -1;
    name = wf_trim(name);
    for (size_t i = 0; i < name.size && name.size <= MAX_LABEL_BYTES; i++) {
        if (!wf_is_digit(name.text[i]))
            continue;
        if (number >= 0 && (!wf_is_digit(name.text[i - 1]) || number >= 1000))
            return -1;
        number = (number < 0 ? 0 : number * 10) + (name.text[i] - '0');
    }
    return number >= 100 && number % 100 == 0 ? number / 100 : number;
}

/* Numbered columns do not say whether they are hours, days or months, so that is judged by how many there
 * are. */
static wf_across_kind find_numbered(const wf_cell *names, size_t count, wf_across *across)
{
    across->count = 0;
    for (size_t i = 0; i < count; i++) {
        const int number = label_number(names[i]);
        if (across->count == 0 ? number == 0 || number == 1 : number == across->values[across->count - 1] + 1)
            add(across, i, number);
    }
    if (across->count == WF_HOURS) {
        for (size_t i = 0; i < across->count; i++)
            across->values[i] *= WF_HOUR_S;
        return WF_ACROSS_CLOCKS;
    }
    if (across->count == 0 || across->values[0] != 1)
        return WF_ACROSS_NONE;
    return across->count == WF_MONTHS                   ? WF_ACROSS_MONTHS
           : across->count >= 28 && across->count <= 31 ? WF_ACROSS_DAYS
                                                        : WF_ACROSS_NONE;
}

void wf_find_across(const wf_cell *names, size_t count, wf_across *across)
{
    across->kind = find_months(names, count, across)   ? WF_ACROSS_MONTHS
                   : find_clocks(names, count, across) ? WF_ACROSS_CLOCKS
                                                       : find_numbered(names, count, across);
    if (across->kind == WF_ACROSS_NONE)
        across->count = 0;
}

bool wf_names_run_across(const wf_splitter *splitter)
{
    wf_across across;
    wf_find_across(splitter->cells, splitter->count, &across);
    return across.count > 0 && across.count * 3 > splitter->count &&
           (across.cells[0] == 0 || !wf_is_value(wf_kind_of(splitter->cells[0])));
}
