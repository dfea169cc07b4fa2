#include "view/energy/trust.h"

#include "view/parts.h"

static const char *span_words(wf_page *page, const wf_series *series, double days)
{
    return !series->time_s
               ? wf_words(page, "%.0f records without times, taken as hours, are", WF_HOURS * days)
           : days < 2 ? "Under two days is"
                      : wf_words(page, "%.0f days are", floor(days));
}

void wf_say_trust(const wf_analysis *analysis, const wf_bridge *bridge, wf_text *text, wf_page *page)
{
    const wf_trust trust = wf_trust_of(analysis, bridge);
    const char *limit = wf_trust_limit(analysis, bridge);
    const char *words =
        bridge->too_short ? wf_words(page, "none. %s too little for a class or a yearly figure: %s.",
                                     span_words(page, analysis->station, bridge->known.days), WF_TOO_SHORT)
        : analysis->station->atlas
            ? wf_words(page,
                       "%s. The figures are for flat, open land. A generalised climate cannot say how far a "
                       "real site is from them, so no range is given.",
                       wf_trust_name(trust))
            : wf_words(page, "%s. Four times in five, a decade's mean lies between %s and %s.%s%s%s",
                       wf_trust_name(trust), wf_energy_words(page, bridge->low_kwh),
                       wf_energy_words(page, bridge->high_kwh), limit ? " But " : "", limit ? limit : "",
                       limit ? "." : "");
    wf_add_paragraph(text, (wf_paragraph){.lead = "Trust",
                                          .text = words,
                                          .ink = trust >= WF_TRUST_FAIR ? WF_INK_STRONG : WF_INK_WARN});
}

static const char *cause_words(const wf_analysis *analysis, const wf_bridge *bridge, wf_cause cause,
                               wf_page *page)
{
    const wf_remedy advice = wf_remedy_for(analysis, bridge, cause);
    return wf_words(page, "%s (%.0f %%)%s%s", wf_cause_name(cause), bridge->budget.of[cause].energy_pct,
                    *advice.text ? ": " : "", advice.text);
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
        wf_say(text, "Largest", "%s.", first);
    else
        wf_say(text, "Largest", "%s, which no measuring shrinks. Then %s.", first,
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
