/* The speeds over time, with gaps and suspect records marked. */
#include "core/time/cycles.h"
#include "view/parts.h"

/* A long record is cut into STRETCHES of equal time. Each is drawn as a stroke from its lowest speed to its
 * highest, and the line has one mean for every STRETCHES_A_MEAN of them. */
enum { STRETCHES = 480, STRETCHES_A_MEAN = 6 };

typedef struct stretch {
    size_t n;
    double sum, least, most, suspect_ms;
    bool suspect, gap;
} stretch;

typedef struct chart {
    double from_s, to_s;
    bool each_record;
    wf_trace *line, *suspects, *gaps;
    stretch stretches[STRETCHES];
} chart;

static size_t stretch_at(const chart *out, double time_s)
{
    return (size_t)fmin(fmax((time_s - out->from_s) / (out->to_s - out->from_s) * STRETCHES, 0),
                        STRETCHES - 1);
}

static void mark_gap(chart *out, const wf_series *series, size_t before, size_t record)
{
    const double from_s = (double)(series->time_s[before] + series->step_s),
                 to_s = (double)(series->time_s[record] - series->step_s);
    if (to_s < out->from_s || from_s > out->to_s)
        return;
    for (size_t s = stretch_at(out, fmin(from_s, to_s)); s <= stretch_at(out, to_s); s++)
        out->stretches[s].gap = true;
}

/* The last earlier record that has a speed; `record` itself if there is none. */
static size_t speed_before(const wf_series *series, size_t record)
{
    while (record > series->speed->first && !wf_has_speed(series, --record))
        continue;
    return record;
}

static void add_record(chart *out, const wf_analysis *analysis, size_t record, size_t previous)
{
    const wf_series *series = analysis->series;
    const double time_s = (double)series->time_s[record],
                 speed_ms = analysis->scaling.factor * wf_speed_at(series, record);
    const size_t before = speed_before(series, record);
    const bool gap = 2 * (series->time_s[record] - series->time_s[before]) > 3 * series->step_s;
    if (gap)
        mark_gap(out, series, before, record);
    if (time_s < out->from_s || time_s > out->to_s)
        return;
    if (out->each_record && (gap || previous != before || before == record))
        wf_add_point(out->line, time_s, NAN);
    if (out->each_record)
        wf_add_point(out->line, time_s, speed_ms);
    stretch *into = &out->stretches[stretch_at(out, time_s)];
    into->least = into->n ? fmin(into->least, speed_ms) : speed_ms;
    into->most = fmax(into->most, speed_ms);
    into->sum += speed_ms;
    into->n++;
    if (wf_is_suspect(wf_flag_at(series->speed, record))) {
        into->suspect = true;
        into->suspect_ms = fmax(into->suspect_ms, speed_ms);
    }
}

static void add_stretches(const chart *out, wf_trace *ranges)
{
    wf_mean mean = {0};
    for (size_t s = 0; s < STRETCHES; s++) {
        const stretch *from = &out->stretches[s];
        const double time_s = out->from_s + ((double)s + 0.5) / STRETCHES * (out->to_s - out->from_s);
        mean.n += from->n;
        mean.sum += from->sum;
        if (!out->each_record && (s + 1) % STRETCHES_A_MEAN == 0) {
            wf_add_point(out->line,
                         time_s - (STRETCHES_A_MEAN - 1) * (out->to_s - out->from_s) / (2 * STRETCHES),
                         wf_mean_value(mean));
            mean = (wf_mean){0};
        }
        if (from->n)
            wf_add_extent(ranges, time_s, from->least, from->most);
        if (from->suspect)
            wf_add_point(out->suspects, time_s, from->suspect_ms);
        if (from->gap)
            wf_add_point(out->gaps, time_s, 0);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_analysis *analysis = request->analysis;
    const wf_subset *subset = &analysis->subset;
    const wf_series *series = analysis->series;
    if (!series->time_s || subset->count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT, "a chart over time needs two records with times");
    const double first_s = (double)series->time_s[subset->runs[0].first];
    const double span_s = (double)series->time_s[subset->runs[subset->run_count - 1].end - 1] - first_s;
    const wf_range window =
        request->window.high > request->window.low ? request->window : (wf_range){.high = 1};
    chart out = {.from_s = first_s + window.low * span_s, .to_s = first_s + window.high * span_s};
    out.to_s = fmax(out.to_s, out.from_s + 1);
    out.each_record = (out.to_s - out.from_s) / (double)series->step_s <= 2 * STRETCHES;
    char from[WF_TIME_TEXT_SIZE], to[WF_TIME_TEXT_SIZE];
    wf_time_text((int64_t)out.from_s, from);
    wf_time_text((int64_t)out.to_s, to);
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = wf_words(page, "Speed from %.10s to %.10s", from, to)},
                    (wf_plot){.x = {.scale = WF_SCALE_TIME, .low = out.from_s, .high = out.to_s},
                              .y = {.label = "m/s", .from_zero = true}});
    out.suspects =
        wf_add_trace(plot, (wf_trace){.name = "suspect", .kind = WF_TRACE_MARKS, .ink = WF_INK_WARN});
    out.gaps = wf_add_trace(plot, (wf_trace){.name = "gap", .kind = WF_TRACE_MARKS, .ink = wf_curve_ink(3)});
    out.line = wf_add_trace(plot, (wf_trace){.name = out.each_record ? "each record" : "mean",
                                             .ink = wf_curve_ink(0),
                                             .unmarked = true});
    size_t previous = 0;
    WF_EACH_RECORD (subset, i) {
        add_record(&out, analysis, i, previous);
        previous = i;
    }
    add_stretches(&out, out.each_record ? NULL
                                        : wf_add_trace(plot, (wf_trace){.name = "lowest to highest",
                                                                        .kind = WF_TRACE_SPANS,
                                                                        .ink = WF_INK_BAR}));
    return WF_OK;
}

const wf_view wf_view_series = {
    .name = "Time series",
    .about = "the speeds over time, to zoom and pan",
    .topic = "suspects",
    .steering = WF_STEER_TIME,
    .no_data = true,
    .build = build,
};
