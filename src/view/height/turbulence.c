/* Turbulence by speed, against the IEC classes. */
#include "analysis/results/site/turbulence.h"
#include "view/parts.h"

static void add_limits(wf_plot *plot, size_t last_bin)
{
    static const char *const names[WF_IEC_CLASSES] = {"IEC A+", "IEC A", "IEC B", "IEC C"};
    for (size_t iec_class = 0; iec_class < WF_IEC_CLASSES; iec_class++) {
        wf_trace *limit = wf_add_trace(
            plot,
            (wf_trace){.name = names[iec_class], .ink = wf_curve_ink(1 + iec_class), .may_leave = true});
        for (size_t half = 4; half <= 2 * last_bin; half++)
            wf_add_point(limit, (double)half / 2, 100 * wf_iec_limit(iec_class, (double)half / 2));
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_turbulence *turbulence = wf_analysis_turbulence(request->analysis, reason);
    if (!turbulence)
        return WF_ERR_NO_RESULT;
    wf_plot *plot = wf_add_plot(
        page,
        (wf_placing){.title = wf_words(page, "Turbulence at %.4g m", request->analysis->profile.height_m)},
        (wf_plot){.x.label = "m/s", .y = {.label = "%", .from_zero = true}});
    wf_trace *representative =
        wf_add_trace(plot, (wf_trace){.name = "representative", .ink = wf_curve_ink(0)});
    wf_table *table = wf_add_table(page, (wf_placing){.title = "By speed", .beside = true, .focus = true},
                                   "turbulence.bins", WF_SHAPE_ROWS);
    size_t last_bin = 0;
    for (size_t i = 0; i < WF_TURBULENCE_BINS; i++) {
        const wf_turbulence_bin *bin = &turbulence->bins[i];
        if (bin->n == 0)
            continue;
        last_bin = i;
        if (i >= 2)
            wf_add_point(representative, (double)i, 100 * bin->representative);
        wf_add_row(table, (wf_row){.reason = bin->n < 2 ? "one record has no spread" : NULL});
        wf_put(table, WF_FIELD("speed", "m/s", NULL, 0), (double)i);
        wf_put(table, WF_TALLY("n", "records"), (double)bin->n);
        wf_put(table, WF_SHARE("mean", "mean", "turbulence"), bin->mean);
        wf_put(table, WF_DATUM("sd"), bin->sd);
        wf_put(table, WF_SHARE("representative", "repr.", "turbulence"), bin->representative);
    }
    add_limits(plot, last_bin);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "turbulence", WF_SHAPE_RECORD);
    wf_add_row(data,
               (wf_row){.reason = turbulence->iec_class ? NULL : "no bin from 14 to 16 m/s has 10 records"});
    wf_put_text(data, WF_DATUM("iec_class"), turbulence->iec_class);
    wf_text *text = wf_add_text(page, (wf_placing){0});
    if (turbulence->iec_class)
        wf_say(text, "IEC class", "%s, judged on the bins from 5 m/s up with 10 records or more.",
               turbulence->iec_class);
    else
        wf_say(text, "IEC class", "None can be given: that takes 10 records in a bin from 14 to 16 m/s.");
    wf_say(text, "repr.", "The representative turbulence: the mean plus 1.28 sd.");
    if (request->analysis->series != request->analysis->station)
        wf_say(text, NULL, "Turbulence is taken from the records before they are averaged.");
    if (request->analysis->station->step_s != 10 * WF_MINUTE_S)
        wf_say(text, "Caution", "The limits are for ten-minute records, and these are not.");
    wf_warn_if_weather(request->analysis, page);
    return WF_OK;
}

const wf_view wf_view_turbulence = {.name = "Turbulence",
                                    .about = "gustiness by speed, against the IEC classes",
                                    .topic = "turbulence",
                                    .build = build};
