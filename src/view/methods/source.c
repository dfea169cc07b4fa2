/* Where the record comes from, and what the reader made of it. */
#include <string.h>

#include "core/series/coverage.h"
#include "view/methods/account.h"

static const char *file_name(const wf_series *station)
{
    const char *path = station->file_count ? station->files[0].path : "-", *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static void state_file(wf_account *account)
{
    const wf_series *station = account->analysis->station;
    const char *name = station->name, *column = station->speed->column, *file = file_name(station);
    if (station->atlas)
        wf_state(account, "The input for %s is a generalised wind climate, not a record.", name);
    else if (station->source.climate)
        wf_state(account, "The input for %s is a summary of frequencies, not a record.", name);
    else
        wf_state(account, "The wind speeds for %s were taken from the variable '%s'.", name, column);
    if (station->file_count > 1)
        wf_state(account, "The data was joined from %zu files, of which the first is %s.",
                 station->file_count, file);
    else if (strcmp(file, "-") == 0)
        wf_state(account, "The data came through standard input.");
    else if (strcmp(station->source.format, "table") == 0 || !*station->source.format)
        wf_state(account, "The source is the file %s.", file);
    else
        wf_state(account, "The source is the file %s (format: %s).", file, station->source.format);
    if (station->source.synthetic)
        wf_state(account, "The data is synthetic, and describes no real site.");
    if (!isnan(station->latitude_deg + station->longitude_deg))
        wf_state(account, "The position is latitude %.4f°, longitude %.4f°.", station->latitude_deg,
                 station->longitude_deg);
}

static void state_span(wf_account *account)
{
    const wf_series *station = account->analysis->station;
    const wf_number_text count = wf_count((double)station->speed->valid);
    if (station->source.climate || station->atlas) {
        wf_state(account, "It was spread over %s pseudo-records without times, which stand for a year.",
                 count.text);
        return;
    }
    if (station->speed->valid == 1)
        wf_state(account, "The record holds one valid speed.");
    else
        wf_state(account, "The record holds %s valid speeds.", count.text);
    if (!station->time_s) {
        wf_state(account, "It has no times.");
        return;
    }
    char first[WF_TIME_TEXT_SIZE], last[WF_TIME_TEXT_SIZE], step[WF_TIME_TEXT_SIZE];
    wf_time_text(wf_first_time(station), first);
    wf_time_text(wf_last_time(station), last);
    wf_step_text(station->step_s, step, sizeof step);
    if (station->source.typical_year)
        wf_state(account,
                 "It is a typical year, put together from months of different years, with a step of %s.",
                 step);
    else if (station->step_s > 0)
        wf_state(account, "It runs from %.10s to %.10s, and its usual step is %s.", first, last, step);
    else
        wf_state(account, "It runs from %.10s to %.10s, with no usual step.", first, last);
}

static bool has_note(const wf_series *station, const char *brief)
{
    for (size_t i = 0; i < station->notes.count; i++)
        if (strcmp(station->notes.items[i].brief, brief) == 0)
            return true;
    return false;
}

static void state_conversions(wf_account *account)
{
    const wf_series *station = account->analysis->station;
    const wf_reading *reading = &account->analysis->settings.reading;
    const wf_losses *losses = &station->speed->losses;
    if (station->speed->unit_assumed)
        wf_state(account, "The unit of the speeds is not stated, and was assumed to be %s.",
                 station->speed->unit);
    else if (strcmp(station->speed->unit, "m/s") == 0)
        wf_state(account, "The speeds were read as m/s.");
    else
        wf_state(account, "The speeds were read as %s, and converted to m/s.", station->speed->unit);
    /* Where the file itself names the hours by their ends, one of the reader's notes says so. */
    if (reading->stamps == WF_STAMPS_END && station->time_s && !station->source.hour_ending &&
        !has_note(station, "times not moved"))
        wf_state(account, "Each time was taken to name the end of its step, and was moved to the start.");
    if (*reading->missing)
        wf_state(account, "Besides the usual codes, '%s' was taken to mark a missing value.",
                 reading->missing);
    if (losses->missing.count + losses->rejected.count + losses->duplicates.count > 0)
        wf_state(
            account,
            "Rows were left out if their speed was missing (%s), if they were rejected as unusable (%s), "
            "or if they repeated a time (%s).",
            wf_count((double)losses->missing.count).text, wf_count((double)losses->rejected.count).text,
            wf_count((double)losses->duplicates.count).text);
}

void wf_account_for_source(wf_account *account)
{
    state_file(account);
    state_span(account);
    state_conversions(account);
}

/* A note ends by naming the options that change it, which mean nothing to the reader of a paper. */
static void state_note(wf_account *account, const wf_note *note)
{
    char text[sizeof note->text];
    wf_copy(text, sizeof text, note->text);
    for (char *open, *close; (open = strstr(text, " (--")) && (close = strchr(open, ')'));)
        memmove(open, close + 1, strlen(close + 1) + 1);
    /* So does a last sentence or clause that tells how to use one. */
    for (char *at = strstr(text, " --"); at && at > text; at--)
        if (*at == ' ' && (at[-1] == '.' || at[-1] == ';')) {
            wf_copy(at - 1, sizeof ".", ".");
            break;
        }
    wf_state(account, "%s", text);
}

void wf_account_for_reading(wf_account *account)
{
    wf_notes notes;
    wf_series_notes(account->analysis->station, &notes);
    for (size_t i = 0; i < notes.count; i++) {
        /* The unit has been told with the source. */
        if (strcmp(notes.items[i].brief, "unit assumed m/s") == 0 &&
            account->analysis->station->speed->unit_assumed)
            continue;
        if (!account->paragraph)
            wf_state(account, "The following was assumed or noticed when the data was read.");
        state_note(account, &notes.items[i]);
    }
}
