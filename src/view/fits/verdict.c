#include "view/fits/verdict.h"

#include "analysis/results/fit/verdict.h"

static void say_shape(wf_text *text, const wf_choice_of_fit *shape, double misplaced_pct)
{
    const char *name = shape->named->method->name;
    if (shape->tie_count == 0)
        wf_say(text, "Shape", "%s fits best, and misplaces %.1f %% of the records.", name, misplaced_pct);
    else if (shape->tie_count == 1)
        wf_say(text, "Shape", "%s ties with %s, and misplaces %.1f %%.", name, shape->ties[0]->method->name,
               misplaced_pct);
    else
        wf_say(text, "Shape", "%s ties with %zu others; it misplaces %.1f %% of records.", name,
               shape->tie_count, misplaced_pct);
}

static void say_energy(wf_text *text, const wf_choice_of_fit *energy)
{
    const wf_fit *fit = energy->named;
    if (!fit) {
        wf_say(text, "Energy", "No fit can be trusted for the energy; use the measured power.");
        return;
    }
    const char *name = fit->method->name, *grade = wf_rating_name(fit->grading.grade);
    const wf_number_text error = wf_number(fabs(fit->metric[WF_METRIC_POWER_ERROR]), 1);
    if (energy->tie_count == 0)
        wf_say(text, "Energy", "%s (%s) fits best; its total is %s %% off.", name, grade, error.text);
    else if (energy->tie_count == 1)
        wf_say(text, "Energy", "%s (%s) ties with one other; it is %s %% off.", name, grade, error.text);
    else
        wf_say(text, "Energy", "%s (%s) ties with %zu others; it is %s %% off.", name, grade,
               energy->tie_count, error.text);
}

void wf_say_verdict(wf_text *text, const wf_request *request)
{
    const wf_fits *fits = wf_fits_for(request);
    wf_error reason;
    if (request->hurried || wf_need_fit(fits, &reason) != WF_OK) {
        wf_say(text, "Fits", "%s", request->hurried ? "are being worked out…" : reason.message);
        return;
    }
    const wf_verdict verdict = wf_analysis_verdict(request->analysis);
    if (verdict.shape.named)
        say_shape(text, &verdict.shape, 100 * verdict.misplaced_share);
    say_energy(text, &verdict.energy);
}

void wf_say_grounds(wf_text *text, const wf_request *request)
{
    if (request->hurried)
        return;
    const wf_evidence *evidence = &request->analysis->evidence;
    const wf_verdict verdict = wf_analysis_verdict(request->analysis);
    if (!verdict.shape.named)
        return;
    wf_say(text, "Ties",
           wf_plural("The %s records fitted are worth %s independent one.",
                     "The %s records fitted are worth %s independent ones.",
                     (size_t)rint(verdict.effective_records)),
           wf_count(evidence->sample.windy.n).text, wf_count(verdict.effective_records).text);
    if (verdict.shape.named->aliased)
        wf_say(text, "Rating*", "Rounded speeds alone give an RRMSE of %.0f %%; go by the grade.",
               evidence->aliasing_pct);
}
