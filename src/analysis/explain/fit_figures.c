/* Explanations of the judgements on the fits. */
#include "analysis/explain/figures.h"
#include "core/fit/judgement/ties.h"
#include "core/fit/verdict.h"

WF_WORK(work_grade)
{
    if (!fit) {
        wf_step(working, "There is no fit to grade.");
        return;
    }
    const wf_evidence *evidence = &analysis->evidence;
    wf_step(working, "For %s:", fit->method->name);
    wf_grade(&evidence->sample, &evidence->cells, &fit->model, fit->metric[WF_METRIC_POWER_ERROR], working);
}

WF_WORK(work_verdict)
{
    wf_fits fits = *wf_analysis_fits(analysis);
    if (!wf_choice_in(&fits, WF_CONTEST_SHAPE).named) {
        wf_step(working, "There is no fit to judge.");
        return;
    }
    wf_find_ties(&analysis->evidence, &fits, working);
    const wf_fit *shape = wf_choice_in(&fits, WF_CONTEST_SHAPE).named,
                 *energy = wf_choice_in(&fits, WF_CONTEST_ENERGY).named;
    if (shape)
        wf_step(working, "For the shape, the verdict names %s.", shape->method->name);
    if (energy)
        wf_step(working, "For the energy, the verdict names %s.", energy->method->name);
}

const wf_figure wf_fit_figures[] = {
    {.id = "grade",
     .title = "Grade",
     .work = work_grade,
     .formula = "time gap = max |fitted − measured share of the time under u|\n"
                "power gap = max |fitted − measured power under u| / measured power\n"
                "worst = max(time gap, power gap, |power error|)",
     .meaning =
         "How closely a fit follows these records: excellent if the worst of three misses is under 2.5 %, "
         "good under 5 %, fair under 10 %, and else poor. The curves are compared only at speeds u midway "
         "between recordable ones, so the grade does not depend on how they fall into bins."},
    {.id = "verdict",
     .title = "Verdict",
     .work = work_verdict,
     .formula = "D = 2·(effective records)·Σ y·ln(y/x)\nmiss = max(power gap, |power error|)",
     .meaning =
         "More parameters always follow the records better, if only by chance, and one hour's wind is "
         "much like the next. So a fit loses only to one whose deviance D is lower by more than chance "
         "explains; y and x are the measured and fitted shares of each cell of speeds. The others tie, "
         "and the one with the fewest parameters is named. For the energy, only fits with the right total "
         "and a grade better than poor take part. The column \"best\" shows whether a fit is named or ties "
         "for the shape, the power or both."},
    {.id = NULL},
};
