#include "analysis/explain/break_words.h"

wf_month_text wf_month_words(int month_index)
{
    wf_month_text words;
    wf_format(words.text, sizeof words.text, "%s %d", wf_month_name(month_index % WF_MONTHS + 1),
              month_index / WF_MONTHS);
    return words;
}

const char *wf_break_basis_words(const wf_break *found)
{
    static const char *const sentences[] = {
        [WF_BREAK_ALONE] = "The anemometer or its surroundings may have changed.",
        [WF_BREAK_SHARED] = "Its neighbours show much of it too, so it may be the climate.",
        [WF_BREAK_LIKELIER] = "It shows against a neighbour, which may be the one that changed.",
        [WF_BREAK_CONFIRMED] = "It shows against a neighbour, so it is not the weather."};
    return sentences[found->basis];
}

void wf_unsearched_reason(const wf_breaks *breaks, wf_error *reason)
{
    wf_error_set(reason,
                 wf_plural("the search for breaks takes %d years, or %d beside a station with similar winds, "
                           "and %zu month has records on half of its days",
                           "the search for breaks takes %d years, or %d beside a station with similar winds, "
                           "and %zu months have records on half of their days",
                           breaks->months),
                 WF_LEAST_YEARS_ALONE, WF_LEAST_YEARS_SHARED, breaks->months);
}

/* Ends a note that has begun with the break's date and size. */
static void put_note(wf_note *note, const wf_breaks *breaks, const char *advice, wf_notes *notes)
{
    const wf_break *largest = wf_largest_break(breaks);
    wf_append(note->text, sizeof note->text, " %s", wf_break_basis_words(largest));
    if (largest->step.may_be_trend)
        wf_append(note->text, sizeof note->text, " It may have been gradual.");
    if (breaks->count > 1)
        wf_append(note->text, sizeof note->text, " It is the largest of %zu.", breaks->count);
    wf_append(note->text, sizeof note->text, " %s", advice);
    wf_notes_put(notes, note);
}

static void note_site(const wf_breaks *breaks, wf_notes *notes)
{
    const wf_break *largest = wf_largest_break(breaks);
    if (!largest)
        return;
    const wf_month_text month = wf_month_words(largest->step.month_index);
    wf_note note = {0};
    wf_format(note.brief, sizeof note.brief, "break in %s", month.text);
    wf_format(note.text, sizeof note.text,
              "The mean speed steps by %+.0f %% about %s (%s to %s), and the energy in the wind by %+.0f %%.",
              largest->change_pct, month.text, wf_month_words(largest->step.earliest_month).text,
              wf_month_words(largest->step.latest_month).text, largest->power_change_pct);
    put_note(&note, breaks, "The figures mix the levels (--years).", notes);
}

static void note_reference(const wf_breaks *breaks, wf_notes *notes)
{
    const wf_break *largest = wf_largest_break(breaks);
    if (!largest)
        return;
    wf_note note = {.brief = "break in the reference"};
    wf_format(note.text, sizeof note.text,
              "The reference's speed steps by %+.0f %% about %s (%s to %s), and its energy by %+.0f %%.",
              largest->change_pct, wf_month_words(largest->step.month_index).text,
              wf_month_words(largest->step.earliest_month).text,
              wf_month_words(largest->step.latest_month).text, largest->power_change_pct);
    put_note(&note, breaks, "The long-term correction mixes the levels (--reference).", notes);
}

void wf_note_breaks(wf_analysis *analysis, wf_notes *notes)
{
    const wf_found_breaks *found = wf_analysis_breaks(analysis, NULL);
    if (!found)
        return;
    note_site(&found->site, notes);
    note_reference(&found->reference, notes);
}
