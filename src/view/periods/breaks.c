/* The steps in the mean speed of the station and its reference, and how far the search could see. */
#include "analysis/explain/break_words.h"
#include "view/parts.h"

#define CHANGE(key, label) WF_FIELD(key, label, "%", 0, .style = WF_STYLE_SIGNED, .topic = "breaks")

static const char *const BASIS_IDS[] = {[WF_BREAK_ALONE] = "alone",
                                        [WF_BREAK_SHARED] = "shared",
                                        [WF_BREAK_LIKELIER] = "likelier",
                                        [WF_BREAK_CONFIRMED] = "confirmed"};

static void put_month(wf_table *table, const char *key, const char *label, const int *month_index)
{
    char time[WF_TIME_TEXT_SIZE] = "";
    if (month_index)
        wf_time_text(wf_month_start(*month_index), time);
    wf_put_text(table, WF_DATUM(key), month_index ? time : NULL);
    if (month_index)
        wf_put_named(table, WF_WORDS(NULL, label), *month_index, wf_month_words(*month_index).text);
}

/* With `found` NULL, every cell is empty. */
static void put_break(wf_table *table, const wf_break *found)
{
    put_month(table, "time", "date", found ? &found->step.month_index : NULL);
    wf_put(table, CHANGE("change_pct", "speed"), found ? found->change_pct : NAN);
    wf_put(table, CHANGE("change_low_pct", "low"), found ? found->low_pct : NAN);
    wf_put(table, CHANGE("change_high_pct", "high"), found ? found->high_pct : NAN);
    put_month(table, "earliest", "earliest", found ? &found->step.earliest_month : NULL);
    put_month(table, "latest", "latest", found ? &found->step.latest_month : NULL);
    wf_put_text(table, WF_DATUM("basis"), found ? BASIS_IDS[found->basis] : NULL);
    wf_put(table, WF_TALLY("neighbours", NULL), found ? (double)found->witness_count : NAN);
    wf_put(table, WF_FLAG("may_be_trend"), found ? (double)found->step.may_be_trend : NAN);
    wf_put(table, CHANGE("power_change_pct", "power"), found ? found->power_change_pct : NAN);
}

static void put_effects(wf_table *table, double before_ms, double after_ms, double energy_change_pct)
{
    wf_put(table, CHANGE("energy_change_pct", "yield"), energy_change_pct);
    wf_put(table, WF_DATUM("mean_before"), before_ms);
    wf_put(table, WF_DATUM("mean_after"), after_ms);
}

/* `effects` is NULL for the reference. */
static void add_list(const wf_breaks *breaks, const wf_break_effects *effects, const char *why_none,
                     wf_page *page)
{
    const wf_placing placing = {.title = effects
                                             ? "Breaks: changes, with 95 % ranges for the speed and the date"
                                             : "Breaks in the reference",
                                .focus = effects != NULL,
                                .data_only = breaks->count == 0};
    wf_table *table = wf_add_table(page, placing, effects ? "breaks" : "reference_breaks", WF_SHAPE_ROWS);
    for (size_t b = 0; b < breaks->count; b++) {
        wf_add_row(table, (wf_row){.topic = "breaks"});
        put_break(table, &breaks->items[b]);
        if (effects)
            put_effects(table, effects->level_ms[b], effects->level_ms[b + 1], effects->energy_change_pct[b]);
    }
    if (breaks->count > 0)
        return;
    wf_add_row(table, (wf_row){.stand_in = true, .reason = why_none});
    put_break(table, NULL);
    if (effects)
        put_effects(table, NAN, NAN, NAN);
}

static void say_findings(const wf_breaks *breaks, wf_text *text)
{
    for (const wf_break *found = breaks->items; found < breaks->items + breaks->count; found++) {
        wf_say(text, wf_month_words(found->step.month_index).text, "%s", wf_break_basis_words(found));
        if (found->step.may_be_trend)
            wf_say(text, "", "A gradual change would fit nearly as well.");
    }
    if (breaks->count == 0)
        wf_say(text, "Verdict", "No break is found. A drop of under %.0f %% would more likely go unseen.",
               breaks->least_change_pct);
    if (breaks->drifts)
        wf_say(text, "Drift", "The means also drift, in a way that a line fits better than steps.");
    for (const wf_witness *other = breaks->witnesses; other < breaks->witnesses + breaks->witness_count;
         other++)
        wf_say(text, other == breaks->witnesses ? "Against" : "", "%s: %zu shared months, r = %.2f",
               other->name, other->months, other->likeness);
    if (breaks->witness_count == 0)
        wf_say(text, "Against", "No station with similar winds is at hand; one would show smaller steps.");
}

static void add_station(const wf_breaks *breaks, const wf_break_effects *effects, wf_page *page)
{
    wf_error why_none = {.message = "no break is found"};
    if (!breaks->searched)
        wf_unsearched_reason(breaks, &why_none);
    add_list(breaks, effects, why_none.message, page);

    wf_text *text =
        wf_add_text(page, (wf_placing){.title = effects ? "The search" : "The search of the reference"});
    if (breaks->searched)
        say_findings(breaks, text);
    else
        wf_say(text, "Verdict", "The record is too short to tell: %s.", why_none.message);

    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true},
                                  effects ? "break_search" : "reference_break_search", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = breaks->searched ? NULL : why_none.message});
    wf_put(data, WF_FLAG("searched"), breaks->searched);
    wf_put(data, WF_TALLY("months", NULL), (double)breaks->months);
    wf_put(data, WF_TALLY("neighbours", NULL), (double)breaks->witness_count);
    wf_put(data, WF_FLAG("drifts"), breaks->drifts);
    wf_put(data, WF_DATUM("least_drop_pct"), breaks->least_change_pct);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_found_breaks *found = wf_analysis_breaks(request->analysis, reason);
    const wf_break_effects *effects = found ? wf_analysis_break_effects(request->analysis, reason) : NULL;
    if (!effects)
        return WF_ERR_NO_RESULT;
    add_station(&found->site, effects, page);
    if (request->analysis->reference)
        add_station(&found->reference, NULL, page);
    return WF_OK;
}

const wf_view wf_view_breaks = {.name = "Breaks",
                                .about = "steps in the mean speed, as from a new anemometer",
                                .topic = "breaks",
                                .build = build};
