#include "figure/draw/traces.h"

#include <string.h>

static const double BAR_STRENGTH = 0.4, MISS_STRENGTH = 0.75, MARKER_RADIUS = 2.5;

/* A line that is this many times longer than its plot is wide is a tangle, which a heavy pen would fill and
 * whose dashes could not be followed. */
static const double TANGLE = 4;

/* A line of so few points is of measurements, and each gets a marker. Others get a few, this far apart. */
enum { FEW_POINTS = 40 };
static const double MARKER_PITCH = 6 * WF_EM;

static double width_of(const wf_plotting *frame)
{
    return frame->area.right - frame->area.left;
}

/* A density may run to infinity at 0. It is stopped far outside, where cutting its line is still exact. */
static wf_xy spot_of(const wf_plotting *frame, const wf_trace *trace, double x, double y)
{
    static const double FAR = 1e7;
    const double down = wf_y_in(frame->area, trace->on_right ? frame->ranges.right : frame->ranges.y, y);
    return (wf_xy){wf_x_in(frame->area, frame->ranges.x, x), fabs(down) > FAR ? copysign(FAR, down) : down};
}

static wf_xy spot_at(const wf_plotting *frame, const wf_trace *trace, size_t at)
{
    return at < trace->count ? spot_of(frame, trace, trace->points[at].x, trace->points[at].y)
                             : (wf_xy){NAN, NAN};
}

static bool holds(wf_area area, wf_xy spot)
{
    const double slack = 1e-6;
    return spot.x >= area.left - slack && spot.x <= area.right + slack && spot.y >= area.top - slack &&
           spot.y <= area.bottom + slack;
}

/* Cuts a segment to its part within the area, after Liang and Barsky. False if it has none. */
static bool clip(wf_area area, wf_xy *from, wf_xy *to)
{
    const wf_xy start = *from, run = {to->x - from->x, to->y - from->y};
    const double toward[] = {-run.x, run.x, -run.y, run.y},
                 inside[] = {start.x - area.left, area.right - start.x, start.y - area.top,
                             area.bottom - start.y};
    double enters = 0, leaves = 1;
    for (size_t side = 0; side < WF_COUNT(toward); side++) {
        const double room = inside[side] + 1e-6;
        if (!isfinite(toward[side]) || (toward[side] == 0 && room < 0))
            return false;
        if (toward[side] < 0)
            enters = fmax(enters, room / toward[side]);
        else if (toward[side] > 0)
            leaves = fmin(leaves, room / toward[side]);
    }
    if (leaves < 1)
        *to = (wf_xy){start.x + leaves * run.x, start.y + leaves * run.y};
    *from = (wf_xy){start.x + enters * run.x, start.y + enters * run.y};
    return enters <= leaves;
}

static bool is_curve(wf_ink ink)
{
    return ink >= WF_INK_CURVE && ink < WF_INK_RAMP;
}

static bool is_marked_line(const wf_trace *trace)
{
    return trace->kind == WF_TRACE_LINE && is_curve(trace->ink) && !trace->unmarked && trace->count > 0;
}

static bool is_tangle(const wf_plotting *frame, const wf_trace *trace)
{
    double length = 0;
    for (size_t i = 1; trace->kind == WF_TRACE_LINE && !trace->may_leave && i < trace->count; i++) {
        const wf_xy from = spot_at(frame, trace, i - 1), to = spot_at(frame, trace, i);
        length += wf_or(hypot(to.x - from.x, to.y - from.y), 0);
    }
    return !frame->small && length > TANGLE * width_of(frame);
}

static wf_brush line_brush(const wf_plotting *frame, const wf_trace *trace)
{
    static const double patterns[WF_CURVES][WF_MOST_DASHES] = {
        {0}, {6, 2.5}, {1.8, 1.6}, {7, 2, 1.6, 2}, {11, 3}, {5, 1.8, 1.4, 1.8, 1.4, 1.8}};
    static const double of_reference[WF_MOST_DASHES] = {4, 3};
    const bool dense = is_tangle(frame, trace);
    wf_brush brush = {.stroke = wf_solid(trace->ink),
                      .width = dense                             ? 0.7
                               : frame->small || trace->unmarked ? 1.1
                                                                 : 1.6};
    if (dense && trace->unmarked && is_curve(trace->ink))
        brush.stroke.strength = 0.65;
    if (trace->kind == WF_TRACE_STEPS)
        brush.width = 1.6;
    else if (trace->kind == WF_TRACE_SPANS)
        brush = (wf_brush){.stroke = brush.stroke, .width = 1.6, .dashes = {3, 1.5}};
    else if (is_marked_line(trace) && !dense)
        memcpy(brush.dashes, patterns[trace->ink - WF_INK_CURVE], sizeof brush.dashes);
    else if (trace->ink == WF_INK_FAINT && !dense)
        memcpy(brush.dashes, of_reference, sizeof brush.dashes);
    return brush;
}

static wf_brush bar_brush(const wf_trace *trace)
{
    return (wf_brush){.fill = wf_tint(trace->ink, trace->ink == WF_INK_BAR ? BAR_STRENGTH : MISS_STRENGTH)};
}

/* Letters would pile up into blots, so each lettered trace takes the next open symbol. */
static wf_marker marker_for_letter(const wf_plot *plot, const wf_trace *trace)
{
    static const wf_symbol open[] = {WF_SYMBOL_CROSS, WF_SYMBOL_RING,  WF_SYMBOL_TRIANGLE, WF_SYMBOL_SQUARE,
                                     WF_SYMBOL_PLUS,  WF_SYMBOL_WEDGE, WF_SYMBOL_DIAMOND};
    size_t before = 0;
    for (const wf_trace *other = plot->traces; other < trace; other++)
        before += other->mark && !strchr("_/", other->mark);
    return (wf_marker){.symbol = trace->mark == '_'   ? WF_SYMBOL_DASH
                                 : trace->mark == '/' ? WF_SYMBOL_SLASH
                                                      : open[before % WF_COUNT(open)],
                       .tone = wf_solid(trace->ink),
                       .radius = MARKER_RADIUS,
                       .hollow = before < WF_COUNT(open)};
}

static bool has_few_points(const wf_plotting *frame, const wf_trace *trace)
{
    return trace->count > 2 && trace->count <= FEW_POINTS && !trace->may_leave &&
           width_of(frame) / (double)trace->count > 2.5 * MARKER_RADIUS;
}

/* A smooth line needs none if it is the only one, and a straight one has no points to mark. */
static bool needs_markers(const wf_plotting *frame, const wf_plot *plot, const wf_trace *trace)
{
    size_t lines = 0;
    for (size_t t = 0; t < plot->trace_count; t++)
        lines += is_marked_line(&plot->traces[t]);
    return is_marked_line(trace) && !frame->small && trace->count > 2 &&
           (lines > 1 || (plot->trace_count == 1 && has_few_points(frame, trace)));
}

static wf_marker marker_of(const wf_plotting *frame, const wf_plot *plot, const wf_trace *trace)
{
    wf_marker marker = {.tone = wf_solid(trace->ink), .radius = MARKER_RADIUS};
    if (trace->mark)
        return marker_for_letter(plot, trace);
    if (trace->kind == WF_TRACE_DOTS && trace->ink == WF_INK_FAINT)
        marker.tone.strength = 0.55;
    if (trace->kind == WF_TRACE_DOTS)
        return (wf_marker){.symbol = WF_SYMBOL_DOT, .tone = marker.tone, .radius = frame->small ? 1.4 : 1.1};
    if (trace->kind == WF_TRACE_MARKS || needs_markers(frame, plot, trace))
        marker.symbol =
            is_curve(trace->ink) ? (wf_symbol)(WF_SYMBOL_DISC + trace->ink - WF_INK_CURVE) : WF_SYMBOL_DISC;
    return marker;
}

/* What a bar, a step or a span covers of the plot; it is inside out if that is nothing. */
static wf_area extent_of(const wf_plotting *frame, const wf_trace *trace, const wf_point *point)
{
    const double half = wf_is_binned(trace) ? point->extent / 2 : 0;
    const wf_xy one = spot_of(frame, trace, point->x - half, point->y),
                other = spot_of(frame, trace, point->x + half, wf_is_binned(trace) ? 0 : point->extent);
    return (wf_area){.left = fmax(one.x, frame->area.left),
                     .top = fmax(fmin(one.y, other.y), frame->area.top),
                     .right = fmin(other.x, frame->area.right),
                     .bottom = fmin(fmax(one.y, other.y), frame->area.bottom)};
}

static void draw_bars(wf_scene *scene, const wf_plotting *frame, const wf_trace *trace, wf_brush brush)
{
    wf_begin_shape(scene, brush);
    for (size_t i = 0; i < trace->count; i++) {
        wf_area bar = extent_of(frame, trace, &trace->points[i]);
        const double half_gap = fmin(fmax(0.04 * (bar.right - bar.left), 0.5), 0.15 * (bar.right - bar.left));
        if (isnan(trace->points[i].y) || bar.right <= bar.left || bar.bottom <= bar.top)
            continue;
        bar.left += half_gap;
        bar.right -= half_gap;
        wf_add_rectangle(scene, bar);
    }
}

static void draw_spans(wf_scene *scene, const wf_plotting *frame, const wf_trace *trace)
{
    wf_begin_shape(scene, line_brush(frame, trace));
    for (size_t i = 0; i < trace->count; i++) {
        const wf_area span = extent_of(frame, trace, &trace->points[i]);
        if (!isnan(trace->points[i].y) && span.left <= span.right && span.top <= span.bottom)
            wf_add_segment(scene, (wf_xy){span.left, span.bottom}, (wf_xy){span.left, span.top});
    }
}

/* `pen` is where the path stands. */
static void continue_line(wf_scene *scene, wf_area area, wf_xy from, wf_xy to, wf_xy *pen)
{
    if (!clip(area, &from, &to))
        return;
    if (!(hypot(from.x - pen->x, from.y - pen->y) < 1e-3))
        wf_move_to(scene, from.x, from.y);
    wf_line_to(scene, to.x, to.y);
    *pen = to;
}

static void draw_steps(wf_scene *scene, const wf_plotting *frame, const wf_trace *trace)
{
    wf_xy pen = {NAN, NAN}, last = pen;
    wf_begin_shape(scene, line_brush(frame, trace));
    for (size_t i = 0; i < trace->count; i++) {
        const wf_point *point = &trace->points[i];
        const wf_xy left = spot_of(frame, trace, point->x - point->extent / 2, point->y),
                    right = spot_of(frame, trace, point->x + point->extent / 2, point->y);
        if (fabs(left.x - last.x) < 1e-3)
            continue_line(scene, frame->area, last, left, &pen);
        continue_line(scene, frame->area, left, right, &pen);
        last = right;
    }
}

/* A point between two gaps is drawn as a dot. */
static void draw_line(wf_scene *scene, const wf_plotting *frame, const wf_trace *trace)
{
    const wf_brush brush = line_brush(frame, trace);
    wf_xy pen = {NAN, NAN};
    wf_begin_shape(scene, brush);
    for (size_t i = 1; i < trace->count; i++)
        continue_line(scene, frame->area, spot_at(frame, trace, i - 1), spot_at(frame, trace, i), &pen);
    const wf_marker dot = {.symbol = WF_SYMBOL_DOT, .tone = brush.stroke, .radius = brush.width};
    wf_begin_markers(scene, dot);
    for (size_t i = 0; i < trace->count; i++)
        if (holds(frame->area, spot_at(frame, trace, i)) && (i == 0 || isnan(trace->points[i - 1].y)) &&
            isnan(spot_at(frame, trace, i + 1).y))
            wf_add_marker(scene, dot, spot_at(frame, trace, i));
}

/* Flags come in crowds. One that would mostly cover another of its kind adds only ink. */
typedef struct crowd {
    size_t count;
    wf_xy latest[64];
} crowd;

static bool finds_room(crowd *drawn, wf_xy spot, double radius)
{
    for (size_t i = 0; i < drawn->count && i < WF_COUNT(drawn->latest); i++)
        if (hypot(spot.x - drawn->latest[i].x, spot.y - drawn->latest[i].y) < 1.8 * radius)
            return false;
    drawn->latest[drawn->count++ % WF_COUNT(drawn->latest)] = spot;
    return true;
}

/* Along lines they are staggered, so that each shows where the lines coincide. */
static void draw_markers(wf_scene *scene, const wf_plotting *frame, const wf_plot *plot,
                         const wf_trace *trace)
{
    const wf_marker marker = marker_of(frame, plot, trace);
    const bool sparse = trace->kind == WF_TRACE_LINE && !has_few_points(frame, trace);
    double next_x =
        frame->area.left + MARKER_PITCH * ((double)(trace - plot->traces) + 0.5) / (double)plot->trace_count;
    crowd drawn = {0};
    wf_begin_markers(scene, marker);
    for (size_t i = 0; marker.symbol && i < trace->count; i++) {
        const wf_xy spot = spot_at(frame, trace, i);
        if (sparse && spot.x < next_x)
            continue;
        next_x += MARKER_PITCH * (1 + floor(fmax(spot.x - next_x, 0) / MARKER_PITCH));
        if (holds(frame->area, spot) && (!trace->mark || finds_room(&drawn, spot, marker.radius)))
            wf_add_marker(scene, marker, spot);
    }
}

void wf_paint_traces(wf_scene *scene, const wf_plotting *frame, const wf_plot *plot)
{
    for (size_t t = plot->trace_count; t-- > 0;) {
        const wf_trace *trace = &plot->traces[t];
        if (trace->kind == WF_TRACE_BARS)
            draw_bars(scene, frame, trace, bar_brush(trace));
    }
    for (size_t t = plot->trace_count; t-- > 0;) {
        const wf_trace *trace = &plot->traces[t];
        if (trace->kind == WF_TRACE_LINE)
            draw_line(scene, frame, trace);
        else if (trace->kind == WF_TRACE_STEPS)
            draw_steps(scene, frame, trace);
        else if (trace->kind == WF_TRACE_SPANS)
            draw_spans(scene, frame, trace);
        draw_markers(scene, frame, plot, trace);
    }
}

void wf_paint_misses(wf_scene *scene, const wf_plotting *frame, const wf_trace *misses)
{
    draw_bars(scene, frame, misses, (wf_brush){.fill = wf_tint(misses->ink, MISS_STRENGTH)});
}

void wf_paint_zero_line(wf_scene *scene, const wf_plotting *frame)
{
    if (frame->ranges.y.low >= 0 || frame->ranges.y.high <= 0)
        return;
    const double y = wf_y_in(frame->area, frame->ranges.y, 0);
    wf_begin_shape(scene, (wf_brush){.stroke = wf_solid(WF_INK_FAINT), .width = 0.6});
    wf_add_segment(scene, (wf_xy){frame->area.left, y}, (wf_xy){frame->area.right, y});
}

wf_legend wf_legend_of(const wf_plotting *frame, const wf_plot *plot)
{
    wf_legend legend = {0};
    for (const wf_trace *trace = plot->traces; trace < plot->traces + plot->trace_count; trace++) {
        wf_legend_entry entry = {.name = trace->name, .marker = marker_of(frame, plot, trace)};
        if (trace->kind == WF_TRACE_BARS) {
            entry.patch = bar_brush(trace);
            entry.patch_part = 1;
        } else if (trace->kind == WF_TRACE_SPANS) {
            entry.marker = (wf_marker){.symbol = WF_SYMBOL_STROKE, .tone = wf_solid(trace->ink), .radius = 5};
        } else if (trace->kind == WF_TRACE_STEPS) {
            entry.patch = line_brush(frame, trace);
            entry.patch_part = 1;
        } else if (trace->kind == WF_TRACE_LINE) {
            entry.line = line_brush(frame, trace);
        }
        if (wf_in_legend(trace))
            wf_add_entry(&legend, entry);
    }
    return legend;
}

static bool enters(const wf_plotting *frame, const wf_trace *trace, size_t at, wf_area part)
{
    wf_xy from = spot_at(frame, trace, at), to = spot_at(frame, trace, at + 1);
    if (isnan(from.y))
        return false;
    if (!wf_is_binned(trace) && trace->kind != WF_TRACE_SPANS)
        return holds(part, from) || (trace->kind == WF_TRACE_LINE && clip(part, &from, &to));
    const wf_area own = extent_of(frame, trace, &trace->points[at]);
    return own.left <= part.right && own.right >= part.left && own.top <= part.bottom &&
           own.bottom >= part.top;
}

bool wf_is_clear_of_traces(const wf_plotting *frame, const wf_plot *plot, wf_area part)
{
    for (const wf_trace *trace = plot->traces; trace < plot->traces + plot->trace_count; trace++)
        for (size_t i = 0; i < trace->count; i++)
            if (enters(frame, trace, i, part))
                return false;
    return true;
}
