#include "view/describe.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/options/marking.h"
#include "chart/draw/glyphs.h"
#include "core/series/coverage.h"

static void append_option(const char *name, const char *format, const wf_settings *settings, char *out,
                          size_t size)
{
    const wf_option *option = wf_option_named(name);
    char value[WF_LIST_SIZE];
    wf_option_text(option, settings, value, sizeof value);
    if (wf_option_is_default(option, settings))
        return;
    const char *gap = strchr(format, '*');
    wf_append(out, size, "%s%.*s%s%s", *out ? ", " : "", gap ? (int)(gap - format) : (int)strlen(format),
              format, gap ? value : "", gap ? gap + 1 : "");
}

/* Where the selected years and months have speeds. */
typedef struct extent {
    bool found;
    int first_month, last_month; /* month indexes */
    bool has_month[WF_MONTHS];
    bool passes_over_years; /* the selection leaves out a year between the two */
} extent;

static size_t month_begins(const wf_series *series, int month_index)
{
    return wf_first_at(series, wf_month_start(month_index));
}

/* The month's first record with a speed; SIZE_MAX if it has none. */
static size_t first_speed_in(const wf_series *series, int month_index)
{
    for (size_t i = month_begins(series, month_index), end = month_begins(series, month_index + 1); i < end;
         i++)
        if (wf_has_speed(series, i))
            return i;
    return SIZE_MAX;
}

/* The month must have one. */
static size_t last_speed_in(const wf_series *series, int month_index)
{
    size_t i = month_begins(series, month_index + 1) - 1;
    while (!wf_has_speed(series, i))
        i--;
    return i;
}

static extent extent_of(const wf_selection *selection, const wf_series *series)
{
    extent held = {0};
    bool skipped = false;
    const int last = wf_month_index(wf_last_time(series));
    for (int month = wf_month_index(wf_first_time(series)); month <= last; month++) {
        if (!wf_month_selected(selection, month)) {
            skipped |= held.found && !selection->skip_month[month % WF_MONTHS];
        } else if (first_speed_in(series, month) != SIZE_MAX) {
            held.first_month = held.found ? held.first_month : month;
            held.last_month = month;
            held.found = held.has_month[month % WF_MONTHS] = true;
            held.passes_over_years = skipped;
        }
    }
    return held;
}

/* The selection's years and months, less those without a speed. An empty selection is given as it was made.
 */
static void append_lists(const wf_settings *settings, const wf_series *series, const extent *held, char *out,
                         size_t size)
{
    const int first = (held->found ? held->first_month : wf_month_index(wf_first_time(series))) / WF_MONTHS;
    const int last = (held->found ? held->last_month : wf_month_index(wf_last_time(series))) / WF_MONTHS;
    wf_settings narrowed = *settings;
    wf_selection *selection = &narrowed.selection;
    for (int year = WF_FIRST_YEAR; year <= WF_LAST_YEAR; year++)
        selection->skip_year[year - WF_FIRST_YEAR] |= year < first || year > last;
    for (int month = 0; held->found && month < WF_MONTHS; month++)
        selection->skip_month[month] = !held->has_month[month];
    if (series->source.typical_year && !wf_any(settings->selection.skip_year, WF_YEARS))
        wf_copy(out, size, "typical year");
    else
        append_option("years", memchr(selection->skip_year, false, WF_YEARS) ? "*" : "no year", &narrowed,
                      out, size);
    if (!wf_any(selection->skip_month, WF_MONTHS))
        wf_append(out, size, ", all months");
    append_option("months", memchr(selection->skip_month, false, WF_MONTHS) ? "*" : "no month", &narrowed,
                  out, size);
}

static void append_span(const wf_series *series, const extent *held, char *out, size_t size)
{
    /* Beyond this, a month at either end that is only begun is a small part of the whole. */
    enum { MOST_MONTHS_BY_DAY = 3 };
    const wf_date from = wf_date_of(series->time_s[first_speed_in(series, held->first_month)]);
    const wf_date to = wf_date_of(series->time_s[last_speed_in(series, held->last_month)]);
    const char *from_month = wf_month_name(from.month), *to_month = wf_month_name(to.month);
    const int months = held->last_month - held->first_month + 1;
    if (months > MOST_MONTHS_BY_DAY || wf_step_is_monthly(series->step_s)) {
        if (months == 1)
            wf_append(out, size, "%s %d", to_month, to.year);
        else if (from.year == to.year)
            wf_append(out, size, "%s to %s %d", from_month, to_month, to.year);
        else
            wf_append(out, size, "%s %d to %s %d", from_month, from.year, to_month, to.year);
    } else if (from.year != to.year) {
        wf_append(out, size, "%d %s %d to %d %s %d", from.day, from_month, from.year, to.day, to_month,
                  to.year);
    } else if (months > 1) {
        wf_append(out, size, "%d %s to %d %s %d", from.day, from_month, to.day, to_month, to.year);
    } else if (from.day != to.day) {
        wf_append(out, size, "%d to %d %s %d", from.day, to.day, to_month, to.year);
    } else {
        wf_append(out, size, "%d %s %d", to.day, to_month, to.year);
    }
}

/* Years and months are listed where they were chosen so, or where the record runs from a January to a
 * December. Any other record is given by its two ends, since its years alone would claim too much. */
static void append_period(const wf_settings *settings, const wf_series *series, char *out, size_t size)
{
    const extent held = extent_of(&settings->selection, series);
    const bool whole_years =
        held.first_month % WF_MONTHS == 0 && held.last_month % WF_MONTHS == WF_MONTHS - 1;
    if (!held.found || whole_years || held.passes_over_years || series->source.typical_year ||
        wf_any(settings->selection.skip_month, WF_MONTHS))
        append_lists(settings, series, &held, out, size);
    else
        append_span(series, &held, out, size);
}

void wf_describe_selection(const wf_settings *settings, const wf_series *series, char *out, size_t size)
{
    out[0] = '\0';
    if (series->time_s) {
        append_period(settings, series, out, size);
    } else {
        wf_copy(out, size, "no times");
        append_option("months", memchr(settings->selection.skip_month, false, WF_MONTHS) ? "*" : "no month",
                      settings, out, size);
    }
    const size_t marks = wf_count_marks(&settings->cleaning, series);
    if (marks > 0)
        wf_append(out, size, wf_plural(", %zu mark", ", %zu marks", marks), marks);
    if (wf_count_calibrations(&settings->cleaning, series) > 0)
        wf_append(out, size, ", calibrated");
    append_option("hours", "hours *", settings, out, size);
    append_option("sector", "from *°", settings, out, size);
    append_option("average", "* means", settings, out, size);
    append_option("min-coverage", "cover ≥*%", settings, out, size);
    append_option("exclude-suspect", "no suspects", settings, out, size);
    append_option("calm", "calm ≤*", settings, out, size);
}

/* A word with control codes is written as $'...', which shows them without sending them. */
static void put_word(FILE *out, const char *word)
{
    static const char safe[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.,/:=@+";
    bool printable = true;
    for (const char *at = word; *at;) {
        const bool question = *at == '?';
        const wf_rune rune = wf_next_rune(&at);
        printable = printable && !wf_is_control(rune) && (rune != '?' || question);
    }
    if (*word && !word[strspn(word, safe)]) {
        fprintf(out, " %s", word);
        return;
    }
    fputs(printable ? " '" : " $'", out);
    for (; *word; word++)
        if (!printable && !strchr(safe, *word))
            fprintf(out, "\\x%02x", (unsigned char)*word);
        else if (*word == '\'')
            fputs("'\\''", out);
        else
            fputc(*word, out);
    fputc('\'', out);
}

char *wf_command_line(const char *command, const wf_settings *settings, wf_files files)
{
    char *line = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&line, &size);
    if (!out)
        return NULL;
    fputs(command, out);
    for (size_t i = 0; i < wf_option_count; i++) {
        const wf_option *option = &wf_options[i];
        if (wf_option_is_default(option, settings))
            continue;
        char value[WF_OPTION_TEXT_SIZE];
        wf_option_text(option, settings, value, sizeof value);
        fprintf(out, " --%s", option->name);
        if (option->argument)
            put_word(out, value);
    }
    bool options_ended = false;
    for (size_t i = 0; i < files.count; i++) {
        if (!options_ended && files.paths[i][0] == '-' && files.paths[i][1]) {
            fputs(" --", out);
            options_ended = true;
        }
        put_word(out, files.paths[i]);
    }
    if (fclose(out) == 0)
        return line;
    free(line);
    return NULL;
}
