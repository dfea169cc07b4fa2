#include "view/describe.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/options/marking.h"
#include "chart/draw/glyphs.h"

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

/* The years that the record has and the selection keeps. */
static void append_years(const wf_settings *settings, const wf_series *series, char *out, size_t size)
{
    const int first = wf_date_of(wf_first_time(series)).year, last = wf_date_of(wf_last_time(series)).year;
    wf_settings narrowed = *settings;
    for (int year = WF_FIRST_YEAR; year <= WF_LAST_YEAR; year++)
        narrowed.selection.skip_year[year - WF_FIRST_YEAR] |= year < first || year > last;
    append_option("years", memchr(narrowed.selection.skip_year, false, WF_YEARS) ? "*" : "no year", &narrowed,
                  out, size);
}

void wf_describe_selection(const wf_settings *settings, const wf_series *series, char *out, size_t size)
{
    out[0] = '\0';
    if (!series->time_s)
        wf_copy(out, size, "no times");
    else if (series->source.typical_year && !wf_any(settings->selection.skip_year, WF_YEARS))
        wf_copy(out, size, "typical year");
    else
        append_years(settings, series, out, size);
    if (series->time_s && !wf_any(settings->selection.skip_month, WF_MONTHS))
        wf_append(out, size, ", all months");
    append_option("months", memchr(settings->selection.skip_month, false, WF_MONTHS) ? "*" : "no month",
                  settings, out, size);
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
