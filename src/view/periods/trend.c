/* The monthly means with their line, and whether its slope can be believed. */
#include "core/time/trend.h"

#include "view/parts.h"

enum { DECADE_MONTHS = 120 };

static void add_chart(const wf_monthly *monthly, const wf_trend *trend, wf_page *page)
{
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = "Monthly means", .focus = true},
                                (wf_plot){.x.scale = WF_SCALE_TIME, .y.label = "m/s"});
    wf_trace *means =
        wf_add_trace(plot, (wf_trace){.name = "monthly mean", .ink = wf_curve_ink(1), .unmarked = true});
    wf_trace *line = wf_add_trace(plot, (wf_trace){.name = "least squares", .ink = wf_curve_ink(0)});
    for (size_t i = 0; i < monthly->count; i++) {
        const double time_s =
            (double)wf_month_start(monthly->first_month_index + (int)monthly->month_number[i]);
        if (i > 0 && monthly->month_number[i] > monthly->month_number[i - 1] + 1)
            wf_add_point(means, time_s - WF_DAY_S, NAN);
        wf_add_point(means, time_s, monthly->mean_ms[i]);
        wf_add_point(line, time_s, trend->plain.intercept + trend->plain.slope * monthly->month_number[i]);
    }
}

static void add_findings(const wf_monthly *monthly, const wf_trend *trend, wf_page *page)
{
    const char *too_short = "an interval needs at least 19 months, with seven of them seen twice";
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "trend", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = isnan(trend->slope) ? too_short : NULL});
    wf_put(data, WF_TALLY("months", NULL), (double)monthly->count);
    wf_put(data, WF_DATUM("slope_per_month"), trend->plain.slope);
    wf_put(data, WF_DATUM("intercept"), trend->plain.intercept);
    wf_put(data, WF_DATUM("deseasonalised.slope_per_month"), trend->slope);
    wf_put(data, WF_DATUM("deseasonalised.low"), trend->low);
    wf_put(data, WF_DATUM("deseasonalised.high"), trend->high);
    wf_put(data, WF_DATUM("deseasonalised.autocorrelation"), trend->autocorrelation);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "Trend"});
    wf_say(text, "Line", "mean = %.3f %s %.5f · month, counting months from 0", trend->plain.intercept,
           trend->plain.slope < 0 ? "−" : "+", fabs(trend->plain.slope));
    if (isnan(trend->slope)) {
        wf_say(text, "Verdict", "On so short a record the line mostly shows the seasons; %s.", too_short);
        return;
    }
    wf_say(text, "No seasons", "%+.2f m/s a decade; 95 %% interval %+.2f to %+.2f",
           DECADE_MONTHS * trend->slope, DECADE_MONTHS * trend->low, DECADE_MONTHS * trend->high);
    if (trend->low <= 0 && trend->high >= 0)
        wf_say(text, "Verdict", "The interval includes 0: no trend is shown.");
    else
        wf_say(text, "Verdict", "The wind %s, or the instrument or its surroundings changed.",
               trend->slope > 0 ? "rose" : "fell");
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_analysis *analysis = request->analysis;
    wf_monthly monthly = {0};
    wf_status status = wf_need_times(request, reason);
    if (status == WF_OK && analysis->series->source.typical_year)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "a typical year is pieced together from several, and has no trend");
    if (status == WF_OK)
        status = wf_monthly_of(&analysis->subset, analysis->scaling.factor, &monthly, reason);
    if (status == WF_OK && monthly.count < 2)
        status = wf_fail(reason, WF_ERR_NO_RESULT, "a trend needs at least two months");
    if (status == WF_OK) {
        const wf_trend trend = wf_trend_of(&monthly);
        add_chart(&monthly, &trend, page);
        add_findings(&monthly, &trend, page);
    }
    wf_monthly_free(&monthly);
    return status;
}

const wf_view wf_view_trend = {
    .name = "Trend", .about = "whether the monthly means rise or fall", .topic = "trend", .build = build};
