/* The monthly means with their line, and whether its slope can be believed. */
#include "analysis/results/time/trend.h"
#include "analysis/explain/break_words.h"
#include "view/parts.h"

enum { DECADE_MONTHS = 120 };

/* The levels between the breaks, and an upright stroke at each. */
static void add_breaks(const wf_monthly *monthly, const wf_breaks *breaks, const double *level_ms,
                       wf_plot *plot)
{
    wf_trace *marks =
        wf_add_trace(plot, (wf_trace){.name = "break", .kind = WF_TRACE_SPANS, .ink = WF_INK_WARN});
    wf_trace *levels = wf_add_trace(plot, (wf_trace){.name = "level", .ink = wf_curve_ink(2)});
    wf_range speeds = {.low = INFINITY};
    for (size_t i = 0, b = 0; i < monthly->count; i++) {
        const int month_index = monthly->first_month_index + (int)monthly->month_number[i];
        const double time_s = (double)wf_month_start(month_index);
        for (; b < breaks->count && month_index >= breaks->items[b].step.month_index; b++)
            wf_add_point(levels, time_s - WF_DAY_S, NAN);
        wf_add_point(levels, time_s, level_ms[b]);
        speeds = (wf_range){fmin(speeds.low, monthly->mean_ms[i]), fmax(speeds.high, monthly->mean_ms[i])};
    }
    for (size_t b = 0; b < breaks->count; b++)
        wf_add_extent(marks, (double)wf_month_start(breaks->items[b].step.month_index), speeds.low,
                      speeds.high);
}

static void add_chart(const wf_monthly *monthly, const wf_trend *trend, const wf_breaks *breaks,
                      const double *level_ms, wf_page *page)
{
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = "Monthly means", .focus = true},
                                (wf_plot){.x.scale = WF_SCALE_TIME, .y.label = "m/s"});
    if (breaks->count > 0)
        add_breaks(monthly, breaks, level_ms, plot);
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

static void add_findings(const wf_monthly_trend *line, const wf_break *largest, wf_page *page)
{
    const wf_trend *trend = &line->trend;
    const char *too_short = "an interval needs two and a half years of the same calendar months, and seven "
                            "months that repeat one";
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "trend", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = line->tendency == WF_TENDENCY_UNKNOWN ? too_short : NULL});
    wf_put(data, WF_TALLY("months", NULL), (double)line->monthly.count);
    wf_put(data, WF_DATUM("slope_per_month"), trend->plain.slope);
    wf_put(data, WF_DATUM("intercept"), trend->plain.intercept);
    wf_put(data, WF_DATUM("deseasonalised.slope_per_month"), trend->slope);
    wf_put(data, WF_DATUM("deseasonalised.low"), trend->low);
    wf_put(data, WF_DATUM("deseasonalised.high"), trend->high);
    wf_put(data, WF_DATUM("deseasonalised.autocorrelation"), trend->autocorrelation);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "Trend"});
    wf_say(text, "Line", "mean = %.3f %s %.5f · month, counting months from 0", trend->plain.intercept,
           trend->plain.slope < 0 ? "−" : "+", fabs(trend->plain.slope));
    if (line->tendency == WF_TENDENCY_UNKNOWN) {
        wf_say(text, "Verdict",
               "On so short a record the line mostly shows the seasons, or one windy year. An interval needs "
               "two and a half years.");
        return;
    }
    wf_say(text, "Slope", "%+.2f m/s a decade, seasons removed (95 %%: %+.2f to %+.2f)",
           DECADE_MONTHS * trend->slope, DECADE_MONTHS * trend->low, DECADE_MONTHS * trend->high);
    if (largest)
        wf_say(text, "Verdict",
               largest->step.may_be_trend ? "There is a break of %+.0f %% about %s, or a gradual change."
                                          : "There is a break of %+.0f %% about %s, so one line misleads.",
               largest->change_pct, wf_month_words(largest->step.month_index).text);
    else if (line->tendency == WF_TENDENCY_NONE)
        wf_say(text, "Verdict", "The interval includes 0: no trend is shown.");
    else
        wf_say(text, "Verdict", "The wind %s, or the instrument or its surroundings changed.",
               line->tendency == WF_TENDENCY_RISING ? "rose" : "fell");
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_monthly_trend *line = wf_analysis_trend(request->analysis, reason);
    const wf_found_breaks *found = line ? wf_analysis_breaks(request->analysis, reason) : NULL;
    const wf_break_effects *effects = found ? wf_analysis_break_effects(request->analysis, reason) : NULL;
    if (!effects)
        return WF_ERR_NO_RESULT;
    add_chart(&line->monthly, &line->trend, &found->site, effects->level_ms, page);
    add_findings(line, wf_largest_break(&found->site), page);
    return WF_OK;
}

const wf_view wf_view_trend = {
    .name = "Trend", .about = "whether the monthly means rise or fall", .topic = "trend", .build = build};
