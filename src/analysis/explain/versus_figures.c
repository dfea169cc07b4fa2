/* The explanation of a difference between two selections. */
#include "analysis/explain/figures.h"
#include "analysis/results/versus/versus.h"

WF_WORK(work_versus)
{
    wf_error reason;
    const wf_versus *versus = wf_analysis_versus(analysis, &reason);
    if (!versus) {
        wf_step(working, "Not here: %s.", reason.message);
        return;
    }
    const wf_difference *mean = &versus->differences[WF_VERSUS_MEAN];
    wf_step(working, "difference of the means = %.4f − %.4f = %+.4f m/s", mean->value[WF_SIDE_NOW],
            mean->value[WF_SIDE_PINNED], mean->change);
    if (mean->chance == WF_CHANCE_UNTESTED || !(mean->standard_error > 0))
        return;
    wf_step(working, "se = %.4f m/s, with %.1f degrees of freedom", mean->standard_error, mean->freedom);
    wf_step(working, "margin = %.3f · %.4f = %.4f m/s", mean->margin / mean->standard_error,
            mean->standard_error, mean->margin);
}

const wf_figure wf_versus_figures[] = {
    {.id = "versus",
     .title = "Beyond chance",
     .work = work_versus,
     .formula = "margin = t(97.5 %) · se\nse² = Σ (a block's residual − the pinned one's)²",
     .meaning = "Two spells of wind always differ a little. The margin is how much the weather's own swings, "
                "from one block of time to the next, can explain; a larger difference is beyond chance. "
                "Hours and sectors get wider margins, as many are looked at together. Errors of the "
                "instruments and of the height law are not in it."},
    {.id = NULL},
};
