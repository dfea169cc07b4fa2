/* Fitted against measured quantiles. */
#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    enum { POINTS = 60 };
    const wf_speeds *windy = &request->analysis->evidence.sample.windy;
    const wf_status status = wf_need_fit(wf_fits_for(request), reason);
    if (status != WF_OK)
        return status;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    wf_plot *plot = wf_add_plot(
        page, (wf_placing){.title = "Quantiles of each fit against the measured ones", .focus = true},
        (wf_plot){.x = {.label = "measured m/s", .from_zero = true},
                  .y = {.label = "fitted m/s", .from_zero = true}});
    wf_trace *traces[WF_CURVES];
    for (size_t c = 0; c < curves.count; c++)
        traces[c] = wf_add_trace(
            plot, (wf_trace){.name = curves.fits[c]->method->name, .ink = curves.inks[c], .may_leave = true});
    wf_trace *diagonal =
        wf_add_trace(plot, (wf_trace){.name = "perfect", .ink = WF_INK_FAINT, .unmarked = true});
    /* Shares that are evenly spaced in sqrt(-ln(1 - F)) are about evenly spaced in speed, so the tail gets as
     * many points as the middle. */
    for (int i = 1; i <= POINTS; i++) {
        const double share = -expm1(-log(windy->n) * wf_square((double)i / POINTS)),
                     measured_ms = wf_speeds_quantile(windy, share);
        wf_add_point(diagonal, measured_ms, measured_ms);
        for (size_t c = 0; c < curves.count; c++)
            wf_add_point(traces[c], measured_ms, wf_windy_quantile(&curves.fits[c]->model, share));
    }
    wf_add_hint(page, "Above the diagonal at the right end, a fit expects too many storms.");
    return WF_OK;
}

const wf_view wf_view_quantiles = {.name = "Q-Q",
                                   .about = "fitted against measured quantiles",
                                   .topic = "ks",
                                   .no_data = true,
                                   .build = build};
