#include "view/energy/trust.h"

#include "view/parts.h"

const char *wf_estimated_energy_words(wf_page *page, const wf_bridge *bridge, double kwh)
{
    return wf_energy_words(page, kwh, bridge->stages[WF_STAGE_P50].energy_kwh);
}

static const char *too_short_words(wf_page *page, const wf_series *series, double days)
{
    const size_t hours = (size_t)rint(WF_HOURS * days);
    if (!series->time_s)
        return wf_words(page,
                        wf_plural("none. %zu record without a time, taken as an hour, is too little for a "
                                  "class or a yearly figure: %s.",
                                  "none. %zu records without times, taken as hours, are too little for a "
                                  "class or a yearly figure: %s.",
                                  hours),
                        hours, WF_TOO_SHORT);
    if (days < 2)
        return wf_words(page, "none. Under two days is too little for a class or a yearly figure: %s.",
                        WF_TOO_SHORT);
    return wf_words(page, "none. %.0f days are too little for a class or a yearly figure: %s.", floor(days),
                    WF_TOO_SHORT);
}

static const char *range_words(const wf_analysis *analysis, const wf_bridge *bridge, wf_page *page)
{
    const char *limit = wf_trust_limit(analysis, bridge);
    const char *range =
        wf_words(page, "%s. Four times in five, a decade's mean yearly energy lies between %s and %s.",
                 wf_trust_name(wf_trust_of(analysis, bridge)),
                 wf_estimated_energy_words(page, bridge, bridge->low_kwh),
                 wf_estimated_energy_words(page, bridge, bridge->high_kwh));
    return limit ? wf_words(page, "%s But %s.", range, limit) : range;
}

void wf_say_trust(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page)
{
    const wf_trust trust = wf_trust_of(analysis, bridge);
    const char *words =
        bridge->too_short ? too_short_words(page, analysis->station, bridge->known.days)
        : analysis->station->atlas
            ? wf_words(page,
                       "%s. The figures are for flat, open land. A generalised climate cannot say how far a "
                       "real site is from them, so no range is given.",
                       wf_trust_name(trust))
            : range_words(analysis, bridge, page);
    wf_add_paragraph(text, (wf_paragraph){.lead = "Trust",
                                          .text = words,
                                          .ink = trust >= WF_TRUST_FAIR ? WF_INK_STRONG : WF_INK_WARN});
}

static const char *cause_words(const wf_analysis *analysis, const wf_bridge *bridge, wf_cause cause,
                               wf_page *page)
{
    const wf_remedy advice = wf_remedy_for(analysis, bridge, cause);
    return wf_words(page, "%s (%.0f %%)%s%s", wf_cause_name(cause), bridge->budget.of[cause].energy_pct,
                    *advice.text ? "; " : "", advice.text);
}

void wf_say_largest(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page)
{
    const wf_cause largest = wf_largest_cause(&bridge->budget, WF_CAUSES);
    const char *first = cause_words(analysis, bridge, largest, page);
    if (bridge->too_short)
        wf_say(text, "Next", "A month gives a first figure, and a year a fair one.");
    else if (analysis->station->atlas)
        wf_say(text, "Next", "Measure at the site, or carry the climate to it with a model of its terrain.");
    else if (largest != WF_CAUSE_YEARS)
        wf_say(text, "Largest", "uncertainty: %s.", first);
    else
        wf_say(text, "Largest", "uncertainty: %s, which no measuring shrinks. Then %s.", first,
               cause_words(analysis, bridge, wf_largest_cause(&bridge->budget, WF_CAUSE_YEARS), page));
}

void wf_add_reference_command(const wf_analysis *analysis, wf_placing placing, wf_page *page)
{
    char command[WF_MESSAGE_SIZE];
    if (analysis->reference || !wf_reference_command(analysis->station, command, sizeof command))
        return;
    placing.title = isnan(analysis->station->latitude_deg + analysis->station->longitude_deg)
                        ? "To fetch a reference from NASA POWER, with the site's LAT and LON"
                        : "To fetch a reference from NASA POWER";
    wf_add_paragraph(wf_add_text(page, placing), (wf_paragraph){.text = command, .exact = true});
}
