#include "chart/plot.h"

#include "chart/ticks.h"

/* A strip is never so magnified that a miss of this part of the tallest bar would fill it. */
static const double SLIGHT_MISS = 0.04;

wf_trace *wf_add_trace(wf_plot *plot, wf_trace trace)
{
    if (!plot || plot->trace_count == WF_MAX_TRACES)
        return NULL;
    trace.arena = plot->arena;
    trace.name = wf_arena_copy(plot->arena, trace.name);
    plot->traces[plot->trace_count] = trace;
    return &plot->traces[plot->trace_count++];
}

wf_trace *wf_add_misses(wf_plot *plot, const char *name, wf_ink ink)
{
    if (!plot)
        return NULL;
    plot->misses = (wf_trace){
        .arena = plot->arena, .name = wf_arena_copy(plot->arena, name), .kind = WF_TRACE_BARS, .ink = ink};
    return &plot->misses;
}

void wf_add_extent(wf_trace *trace, double x, double y, double extent)
{
    wf_point *points = trace && isfinite(x)
                           ? wf_arena_grow(trace->arena, trace->points, trace->count, sizeof *points)
                           : NULL;
    if (!points)
        return;
    trace->points = points;
    points[trace->count++] = (wf_point){.x = x, .y = isfinite(y) ? y : NAN, .extent = extent};
}

void wf_add_point(wf_trace *trace, double x, double y)
{
    wf_add_extent(trace, x, y, 0);
}

/* Bars add up. A curve gives the amount in a bin about each speed, which grows with the bin's width. */
static wf_trace joined_trace(const wf_trace *trace, size_t joined, wf_arena *arena)
{
    const double times = (double)joined;
    wf_trace wide = *trace;
    wide.arena = arena;
    wide.count = 0;
    wide.points = NULL;
    for (size_t i = 0; i < trace->count; i++) {
        const wf_point *point = &trace->points[i];
        if (!wf_is_binned(trace))
            wf_add_point(&wide, point->x, times * point->y);
        else if (i % joined == 0)
            wf_add_extent(&wide, point->x + (times - 1) * point->extent / 2, point->y, times * point->extent);
        else if (wide.count > 0)
            wide.points[wide.count - 1].y += point->y;
    }
    return wide;
}

wf_plot wf_join_bins(const wf_plot *plot, size_t joined, wf_arena *arena)
{
    wf_plot wide = *plot;
    wide.arena = arena;
    wide.misses = joined_trace(&plot->misses, joined, arena);
    for (size_t t = 0; t < plot->trace_count; t++)
        wide.traces[t] = joined_trace(&plot->traces[t], joined, arena);
    return wide;
}

static void widen(wf_range *range, double value)
{
    range->low = fmin(range->low, value);
    range->high = fmax(range->high, value);
}

static void widen_for(const wf_trace *trace, wf_range *x, wf_range *y)
{
    for (size_t i = 0; i < trace->count; i++) {
        const wf_point *point = &trace->points[i];
        const double half = wf_is_binned(trace) ? point->extent / 2 : 0;
        widen(x, point->x - half);
        widen(x, point->x + half);
        widen(y, point->y);
        if (trace->kind == WF_TRACE_BARS || trace->kind == WF_TRACE_SPANS)
            widen(y, trace->kind == WF_TRACE_BARS ? 0 : point->extent);
    }
}

static wf_range settle(wf_range range, const wf_axis *axis)
{
    if (axis->high > axis->low)
        return (wf_range){.low = axis->low, .high = axis->high};
    if (axis->from_zero)
        widen(&range, 0);
    if (!(range.high >= range.low))
        return (wf_range){.high = 1};
    if (range.high - range.low > 1e-9 * fmax(1, fabs(range.high)))
        return range;
    const double margin = axis->scale == WF_SCALE_TIME ? WF_DAY_S : 0.5;
    return (wf_range){.low = range.low == 0 ? 0 : range.low - margin, .high = range.high + margin};
}

wf_ranges wf_ranges_of(const wf_plot *plots, size_t count)
{
    const wf_range empty = {.low = INFINITY, .high = -INFINITY};
    wf_range x = empty, y = empty, right = empty, loose_x = empty, loose_y = empty;
    for (size_t p = 0; p < count; p++)
        for (size_t t = 0; t < plots[p].trace_count; t++) {
            const wf_trace *trace = &plots[p].traces[t];
            widen_for(trace, trace->may_leave ? &loose_x : &x,
                      trace->on_right    ? &right
                      : trace->may_leave ? &loose_y
                                         : &y);
        }
    /* A curve that may leave still gets a little room over the rest. */
    if (loose_y.high > y.high && y.high > y.low)
        y.high = fmin(loose_y.high, y.high + 0.2 * (y.high - y.low));
    return (wf_ranges){
        .x = settle(x, &plots->x), .y = settle(y, &plots->y), .right = settle(right, &plots->right)};
}

double wf_reach_of_misses(const wf_plot *plot)
{
    double reach = SLIGHT_MISS * wf_ranges_of(plot, 1).y.high;
    for (size_t i = 0; i < plot->misses.count; i++)
        reach = fmax(reach, fabs(plot->misses.points[i].y));
    return wf_round_step(reach);
}

const wf_plot *wf_fullest_plot(const wf_plot *plots, size_t count)
{
    const wf_plot *fullest = plots;
    for (size_t i = 1; i < count; i++)
        if (plots[i].trace_count > fullest->trace_count)
            fullest = &plots[i];
    return fullest;
}

double wf_trace_at(const wf_trace *trace, double x)
{
    for (size_t i = 0; i < trace->count; i++) {
        const wf_point *point = &trace->points[i];
        const double half = wf_is_binned(trace) ? point->extent / 2 : 0;
        if (point->x == x || (x >= point->x - half && x < point->x + half))
            return point->y;
        if (trace->kind == WF_TRACE_LINE && i > 0 && point[-1].x < x && x < point->x)
            return point[-1].y + (point->y - point[-1].y) * (x - point[-1].x) / (point->x - point[-1].x);
    }
    return NAN;
}

double wf_longest_petal(const wf_petals *petals)
{
    double longest = 0;
    for (size_t s = 0; s < petals->sector_count; s++) {
        double length = 0;
        for (size_t layer = 0; layer < petals->layer_count; layer++)
            length += petals->length[s][layer];
        longest = fmax(longest, fmax(length, petals->outline[s]));
    }
    return longest > 0 ? longest : 1;
}

wf_ink wf_layer_ink(const wf_petals *petals, size_t layer)
{
    static const size_t steps[WF_PETAL_LAYERS] = {0, 1, 3, 4};
    return wf_ramp_ink(petals->layer_count == 1 ? 1 : steps[layer]);
}

wf_range wf_heat_range(const wf_heat *heat)
{
    wf_range range = {.low = INFINITY, .high = -INFINITY};
    for (size_t i = 0; i < heat->row_count * heat->column_count; i++)
        widen(&range, heat->values[i]);
    return settle(range, &(wf_axis){.low = heat->range.low, .high = heat->range.high});
}

size_t wf_heat_step(wf_range range, double value)
{
    return (size_t)fmin(fmax((value - range.low) / (range.high - range.low) * WF_RAMP_STEPS, 0),
                        WF_RAMP_STEPS - 1);
}
