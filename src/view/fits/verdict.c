#include "view/fits/verdict.h"

#include "analysis/results/fit/verdict.h"

void wf_say_verdict(wf_text *text, const wf_request *request)
{
    const wf_fits *fits = wf_fits_for(request);
    wf_error reason;
    if (request->hurried || wf_need_fit(fits, &reason) != WF_OK) {
        wf_say(text, "Fits", "%s", request->hurried ? "are being worked out…" : reason.message);
        return;
    }
    const wf_verdict verdict = wf_analysis_verdict(request->analysis);
    const wf_fit *shape = verdict.shape, *energy = verdict.energy;
    if (shape)
        wf_say(text, "Shape", "%s fits best, and misplaces %.1f %% of the records.", shape->method->name,
               100 * verdict.misplaced_share);
    if (!energy)
        return;
    const double error_pct = energy->metric[WF_METRIC_POWER_ERROR];
    char total[48] = "has no finite total";
    if (fabs(error_pct) < 0.05)
        wf_copy(total, sizeof total, "its total is right");
    else if (!isnan(error_pct))
        wf_format(total, sizeof total, "its total is %.1f %% %s", fabs(error_pct),
                  error_pct > 0 ? "high" : "low");
    wf_say(text, "Energy", "%s fits best (%s), and %s.", energy->method->name,
           wf_rating_name(wf_rrmse_rating(energy->metric[WF_METRIC_RRMSE])), total);
}
