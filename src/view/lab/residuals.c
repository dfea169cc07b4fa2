/* Each fit's miss in each bin. */
#include "analysis/results/fit/diagnostics.h"
#include "view/parts.h"

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_evidence *evidence = &request->analysis->evidence;
    const wf_status status = wf_need_fit(wf_fits_for(request), reason);
    if (status != WF_OK)
        return status;
    const wf_curves curves = wf_curves_of(wf_fits_for(request));
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Measured minus fitted share of each bin", .focus = true},
                    (wf_plot){.x.label = "m/s", .y = {.label = "percentage points", .from_zero = true}});
    wf_table *data =
        wf_add_table(page, (wf_placing){.data_only = true}, "diagnostics.residuals", WF_SHAPE_ROWS);
    for (size_t c = 0; c < curves.count; c++) {
        const wf_comparison *comparison = wf_analysis_comparison(request->analysis, curves.fits[c], reason);
        if (!comparison)
            return WF_ERR_NO_RESULT;
        wf_trace *trace =
            wf_add_trace(plot, (wf_trace){.name = curves.fits[c]->method->name, .ink = curves.inks[c]});
        for (size_t i = 0; i < comparison->shares.size; i++) {
            wf_add_point(trace, wf_bin_centre(&evidence->bins, i),
                         100 * (comparison->shares.measured[i] - comparison->shares.fitted[i]));
            wf_add_row(data, (wf_row){0});
            wf_put_method(data, curves.fits[c]->method);
            wf_put(data, WF_DATUM("speed"), wf_bin_centre(&evidence->bins, i));
            wf_put(data, WF_DATUM("measured_share"), comparison->shares.measured[i]);
            wf_put(data, WF_DATUM("fitted_share"), comparison->shares.fitted[i]);
        }
    }
    wf_trace *zero = wf_add_trace(plot, (wf_trace){.ink = WF_INK_FAINT, .unmarked = true});
    wf_add_point(zero, 0, 0);
    wf_add_point(zero, wf_bin_edge(&evidence->bins, evidence->bins.size), 0);
    wf_add_hint(page, "Chance scatters about 0; a long wave means that the shape is wrong.");
    return WF_OK;
}

const wf_view wf_view_residuals = {
    .name = "Residuals", .about = "each fit's miss in each bin", .topic = "rmse", .build = build};
