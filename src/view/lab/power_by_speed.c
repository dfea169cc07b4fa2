/* The power density that each speed carries, measured and fitted. */
#include "analysis/results/fit/diagnostics.h"
#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    const wf_status status = wf_need_fit(wf_fits_for(request), reason);
    if (status != WF_OK)
        return status;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    const size_t shown = (size_t)fmin((double)evidence->power_bins.size, evidence->summary.max_ms + 3);
    wf_plot *plot =
        wf_add_binned_plot(page, (wf_placing){.focus = true}, "Power density that each %.3g m/s bin carries",
                           1, (wf_plot){.x.label = "m/s", .y.label = "W/m²"});
    wf_trace *bars =
        wf_add_trace(plot, (wf_trace){.name = "measured", .kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    for (size_t c = 0; c < curves.count; c++) {
        const wf_comparison *comparison = wf_analysis_comparison(request->analysis, curves.fits[c], reason);
        if (!comparison)
            return WF_ERR_NO_RESULT;
        wf_trace *trace = wf_add_trace(
            plot, (wf_trace){.name = curves.fits[c]->method->name, .ink = curves.inks[c], .may_leave = true});
        for (size_t i = 0; i < shown; i++) {
            wf_add_extent(c == 0 ? bars : NULL, (double)i, comparison->power.measured[i], 1);
            wf_add_point(trace, (double)i, comparison->power.fitted[i]);
        }
    }
    const wf_energy_half half = wf_analysis_energy_half(request->analysis);
    wf_say(wf_add_text(page, (wf_placing){0}), NULL,
           "Half of the energy comes at %.1f m/s or more, in only %.0f %% of the time.", half.speed_ms,
           100 * half.time_share);
    return WF_OK;
}

const wf_view wf_view_power_by_speed = {.name = "Power",
                                        .about = "which speeds carry the energy, and why the tail matters",
                                        .topic = "rrmse",
                                        .no_data = true,
                                        .build = build};
