/* A sensor's values over time as they were logged, with gaps and flags, and on the screen with a cursor. */
#include "core/series/neighbours.h"
#include "view/sensors/parts.h"

static void add_flags(wf_plot *plot, const wf_outline *outline)
{
    for (wf_flag flag = WF_FLAGS - 1; flag >= WF_FLAG_EXCLUDED; flag--) {
        const wf_shade shade = wf_shade_of(flag);
        wf_trace *trace = NULL;
        for (const wf_stretch *at = outline->stretches; at < outline->stretches + outline->count; at++) {
            if (isnan(at->flagged[flag].most))
                continue;
            if (!trace)
                trace = wf_add_trace(plot, (wf_trace){.name = shade.name,
                                                      .kind = WF_TRACE_MARKS,
                                                      .ink = shade.ink,
                                                      .mark = shade.mark});
            wf_add_point(trace, at->time_s, at->flagged[flag].most);
            if (at->flagged[flag].least < at->flagged[flag].most)
                wf_add_point(trace, at->time_s, at->flagged[flag].least);
        }
    }
}

/* Dots have no glyph along them as a line has, so a few of them get one. */
static void add_glyphs(wf_plot *plot, const wf_outline *outline, wf_trace style)
{
    enum { GLYPHS = 10 };
    style.kind = WF_TRACE_MARKS;
    wf_trace *glyphs = wf_add_trace(plot, style);
    const size_t apart = outline->count / GLYPHS + 1;
    for (size_t s = apart * (style.ink % 2) / 2; s < outline->count; s += apart)
        wf_add_point(glyphs, outline->stretches[s].point_s, outline->stretches[s].value);
}

static void add_line(wf_plot *plot, const wf_sensor *sensor, const wf_outline *outline, wf_trace style)
{
    style.kind = sensor->role == WF_SENSOR_DIRECTION ? WF_TRACE_DOTS : WF_TRACE_LINE;
    if (style.kind == WF_TRACE_DOTS && !style.unmarked) {
        add_glyphs(plot, outline, style);
        style.name = NULL;
    }
    wf_trace *line = wf_add_trace(plot, style);
    for (const wf_stretch *at = outline->stretches; at < outline->stretches + outline->count; at++) {
        if (outline->each_record && at->gap)
            wf_add_point(line, at->point_s, NAN);
        if (at->has_point)
            wf_add_point(line, at->point_s, at->value);
    }
}

/* Gaps and the months outside the selection are marked along the floor. */
static void add_floor(wf_plot *plot, const wf_request *request, const wf_outline *outline, double floor_y)
{
    wf_trace *gaps = wf_add_trace(
        plot, (wf_trace){.name = "gap", .kind = WF_TRACE_MARKS, .ink = wf_curve_ink(3), .mark = '_'});
    wf_trace *unselected = wf_add_trace(
        plot, (wf_trace){.name = "not selected", .kind = WF_TRACE_MARKS, .ink = WF_INK_FAINT, .mark = '/'});
    for (const wf_stretch *at = outline->stretches; at < outline->stretches + outline->count; at++)
        if (!wf_month_selected(&request->settings->selection, wf_month_index((int64_t)at->time_s)))
            wf_add_point(unselected, at->time_s, floor_y);
        else if (at->gap)
            wf_add_point(gaps, at->time_s, floor_y);
}

/* Two lines, since strokes from one to the other would fill the chart. They share a colour, as the edges of
 * one band. */
static void add_ranges(wf_plot *plot, const wf_outline *outline)
{
    wf_trace *highest = wf_add_trace(
        plot, (wf_trace){.name = "highest and lowest", .ink = wf_curve_ink(1), .unmarked = true});
    wf_trace *lowest = wf_add_trace(plot, (wf_trace){.ink = wf_curve_ink(1), .unmarked = true});
    for (const wf_stretch *at = outline->stretches; at < outline->stretches + outline->count; at++)
        if (at->has_point) {
            wf_add_point(highest, at->point_s, at->about_point.most);
            wf_add_point(lowest, at->point_s, at->about_point.least);
        }
}

static bool is_averaged(const wf_sensor *sensor, const wf_outline *outline)
{
    return !outline->each_record && sensor->role != WF_SENSOR_DIRECTION;
}

static const char *line_name(wf_page *page, const wf_series *series, const wf_sensor *sensor,
                             const wf_outline *outline)
{
    const char *label = wf_brief_label(page, series, sensor);
    return is_averaged(sensor, outline) ? wf_words(page, "mean of %s", label) : label;
}

static const char *value_words(wf_page *page, const wf_sensor *sensor, size_t record)
{
    const double value = wf_value_at(sensor, record);
    const wf_flag flag = wf_flag_at(sensor, record);
    const int decimals = sensor->role == WF_SENSOR_DIRECTION || sensor->role == WF_SENSOR_PRESSURE ? 0 : 2;
    const char *number =
        wf_words(page, "%s %s", wf_number(value, decimals).text, wf_sensor_unit(sensor->role));
    return isnan(value)               ? "no value"
           : flag >= WF_FLAG_EXCLUDED ? wf_words(page, "%s (%s)", number, wf_shade_of(flag).name)
                                      : number;
}

static void add_readout(wf_page *page, const wf_series *series, const wf_viewpoint *viewpoint,
                        const wf_neighbours *shown)
{
    const wf_sensor *sensor = wf_viewed_sensor(series, viewpoint);
    const size_t record = wf_record_near(series, viewpoint->cursor_s);
    const char *values = wf_words(page, "%s  %s", wf_moment_words(page, viewpoint->cursor_s),
                                  value_words(page, sensor, record));
    for (size_t n = 0; n < shown->count; n++)
        values = wf_words(page, "%s  %s %s", values, wf_mark_of(wf_curve_ink(n + 1)),
                          value_words(page, shown->items[n], record));
    wf_text *text = wf_add_text(page, (wf_placing){0});
    wf_say(text, "cursor", "%s", values);
    if (!viewpoint->has_span)
        return;
    const size_t within = wf_values_within(series, sensor, viewpoint->span);
    wf_say(text, "span", wf_plural("%s to %s  %s value", "%s to %s  %s values", within),
           wf_moment_words(page, viewpoint->span.first_s), wf_moment_words(page, viewpoint->span.last_s),
           wf_count((double)within).text);
}

static wf_plot *add_frame(wf_page *page, const wf_sensor *sensor, const wf_viewpoint *viewpoint,
                          bool on_screen)
{
    char from[WF_TIME_TEXT_SIZE], to[WF_TIME_TEXT_SIZE];
    wf_time_text(viewpoint->window.first_s, from);
    wf_time_text(viewpoint->window.last_s, to);
    const char *title =
        wf_floor_div(viewpoint->window.first_s, WF_DAY_S) == wf_floor_div(viewpoint->window.last_s, WF_DAY_S)
            ? wf_words(page, "%s as logged, on %.10s", sensor->column, from)
            : wf_words(page, "%s as logged, %.10s to %.10s", sensor->column, from, to);
    return wf_add_plot(
        page, (wf_placing){.title = title},
        (wf_plot){
            .x = {.scale = WF_SCALE_TIME,
                  .low = (double)viewpoint->window.first_s,
                  .high = (double)viewpoint->window.last_s},
            .y = {.label = wf_sensor_unit(sensor->role),
                  .high = sensor->role == WF_SENSOR_DIRECTION ? 360 : 0,
                  .from_zero = sensor->role != WF_SENSOR_TEMPERATURE && sensor->role != WF_SENSOR_PRESSURE},
            .pointer = {.shown = on_screen,
                        .has_span = viewpoint->has_span,
                        .x = (double)viewpoint->cursor_s,
                        .span = {(double)viewpoint->span.first_s, (double)viewpoint->span.last_s}}});
}

wf_status wf_add_history(const wf_request *request, size_t neighbours, wf_page *page, wf_error *reason)
{
    const wf_series *series = request->analysis->marked;
    if (!series->time_s || series->count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT, "a chart over time needs two records with times");
    const wf_viewpoint viewpoint =
        wf_settled_viewpoint(series, &request->settings->selection, request->viewpoint);
    const wf_sensor *sensor = wf_viewed_sensor(series, &viewpoint);
    wf_outline *outline = wf_arena_take(&page->arena, sizeof *outline);
    wf_plot *plot = add_frame(page, sensor, &viewpoint, request->medium == WF_MEDIUM_SCREEN);
    if (!outline || !plot)
        return wf_out_of_memory(reason);
    wf_outline_of(series, sensor, viewpoint.window, outline);
    const bool averaged = is_averaged(sensor, outline);
    add_flags(plot, outline);
    add_floor(plot, request, outline, plot->y.from_zero ? 0 : outline->least);
    add_line(plot, sensor, outline,
             (wf_trace){.name = neighbours             ? line_name(page, series, sensor, outline)
                                : outline->each_record ? "each record"
                                : averaged             ? "mean"
                                                       : "a sample of the records",
                        .ink = averaged && !neighbours ? wf_curve_ink(0) : WF_INK_PLAIN,
                        .unmarked = true});
    if (averaged && !neighbours)
        add_ranges(plot, outline);
    const wf_neighbours others = wf_neighbours_of(series, sensor);
    wf_neighbours shown = {0};
    for (; shown.count < neighbours && shown.count < others.count; shown.count++) {
        const wf_sensor *other = others.items[(viewpoint.neighbour + shown.count) % others.count];
        shown.items[shown.count] = other;
        wf_outline_of(series, other, viewpoint.window, outline);
        add_line(plot, other, outline,
                 (wf_trace){.name = line_name(page, series, other, outline),
                            .ink = wf_curve_ink(shown.count + 1)});
    }
    if (request->medium == WF_MEDIUM_SCREEN)
        add_readout(page, series, &viewpoint, &shown);
    return WF_OK;
}
