/* The explanation of breaks. */
#include "analysis/explain/break_words.h"
#include "analysis/explain/figures.h"

static void work_one(const wf_break *found, wf_working *working)
{
    const wf_track_step *step = &found->step;
    if (found->witness_count > 0)
        wf_step(working, "%s, in the ratio to %s:", wf_month_words(step->month_index).text, found->witness);
    else
        wf_step(working, "%s, in the station's own means:", wf_month_words(step->month_index).text);
    wf_step(working, "  t = %.4f/%.4f = %.2f, where %.2f is needed", fabs(step->shift.size),
            step->shift.error, fabs(step->shift.size) / step->shift.error, step->needed_errors);
    if (found->size != step->shift.size)
        wf_step(working, "  the median over the neighbours is d = %.4f", found->size);
    wf_step(working, "  speed: exp(%.4f) − 1 = %+.1f %%; power: exp(3 · %.4f) − 1 = %+.1f %%", found->size,
            found->change_pct, found->size, found->power_change_pct);
}

WF_WORK(work_breaks)
{
    wf_error reason;
    const wf_found_breaks *found = wf_analysis_breaks(analysis, &reason);
    if (found && !found->site.searched)
        wf_unsearched_reason(&found->site, &reason);
    if (!found || !found->site.searched) {
        wf_step(working, "Not here: %s.", reason.message);
        return;
    }
    const wf_breaks *site = &found->site;
    wf_step(working, "%zu monthly means in %zu years", site->months, site->years);
    for (size_t w = 0; w < site->witness_count; w++)
        wf_step(working, "%s: %zu shared months, r = %.2f", site->witnesses[w].name,
                site->witnesses[w].months, site->witnesses[w].likeness);
    for (size_t b = 0; b < site->count; b++)
        work_one(&site->items[b], working);
    if (site->count == 0)
        wf_step(working, "No step is beyond chance; in mid-record it would take a drop of %.0f %%.",
                site->least_change_pct);
}

const wf_figure wf_break_figures[] = {
    {.id = "breaks",
     .title = "Breaks",
     .work = work_breaks,
     .formula = "ln(monthly mean) = season + d·(after the date) + noise\nt = |d|/se, with se from the yearly "
                "sums of the noise",
     .meaning = "A new anemometer, a moved mast or a new building shifts all later speeds. Every month is "
                "tried as the date, and a step counts if windy and calm years cannot explain it. In the "
                "ratio to a neighbour the weather cancels, so smaller steps show."},
    {.id = NULL},
};
