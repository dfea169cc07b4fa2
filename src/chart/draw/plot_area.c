#include "chart/draw/plot_area.h"

#include <string.h>

#include "chart/draw/canvas.h"
#include "chart/ticks.h"

static wf_ladder ladder_with(wf_range range, int rows, double step)
{
    const double low = floor(range.low / step + 1e-9) * step;
    const int rows_per_step = (int)fmin(rows * step / (range.high - low) + 1e-9, 1e6);
    return (wf_ladder){.range = {.low = low, .high = low + step * rows / fmax(rows_per_step, 1)},
                       .step = step,
                       .rows_per_step = rows_per_step};
}

/* Of the round steps, the one that wastes the least height; more ticks are worth a little. */
wf_ladder wf_ladder_for(wf_range range, int rows, const char *label)
{
    const double span = range.high - range.low;
    const int closest = rows >= 16 ? 3 : rows >= 4 ? 2 : 1;
    wf_ladder best = {.range = range, .step = span, .rows_per_step = wf_max(rows, 1)};
    double best_score = 0, step = wf_round_step(span / 16);
    for (int i = 0; i < 6; i++) {
        const wf_ladder ladder = ladder_with(range, rows, step);
        const int ticks = ladder.rows_per_step ? rows / ladder.rows_per_step : 0;
        const double score =
            span / (ladder.range.high - ladder.range.low) + 0.05 * wf_min(ticks, 4) + 0.2 * (ticks > 1);
        if (ladder.rows_per_step >= closest && ticks > 0 && score > best_score) {
            best = ladder;
            best_score = score;
        }
        step = wf_round_step(step * 1.01);
    }
    char low[WF_LABEL_SIZE], high[WF_LABEL_SIZE];
    wf_tick_label(best.range.low, best.step, low);
    wf_tick_label(best.range.high, best.step, high);
    best.suffix = label && strcmp(label, "%") == 0 ? "%" : "";
    best.label_width = wf_max((int)strlen(low), (int)strlen(high)) + (int)strlen(best.suffix);
    return best;
}

static double part_of(wf_range range, double value)
{
    return (value - range.low) / (range.high - range.low);
}

int wf_column_of(const wf_plot_area *area, double x)
{
    return area->rect.x +
           (int)fmin(fmax(part_of(area->x, x) * area->rect.width + 1e-6, 0), area->rect.width - 1);
}

/* Where bins are narrower than a column, the column shows their mean. */
static double bar_height(const wf_trace *trace, double left, double right)
{
    double sum = 0, count = 0;
    for (size_t i = 0; i < trace->count; i++)
        if (trace->points[i].x >= left && trace->points[i].x < right &&
            trace->points[i].extent < 0.67 * (right - left)) {
            sum += trace->points[i].y;
            count++;
        }
    return count > 0 ? sum / count : wf_trace_at(trace, (left + right) / 2);
}

/* Whether the column about x is the last of a bar that has room for a hairline between it and the next. */
static bool ends_wide_bar(const wf_trace *trace, double x, double across)
{
    for (size_t i = 0; i + 1 < trace->count; i++) {
        const double end = trace->points[i].x + trace->points[i].extent / 2;
        if (x < end && x + across >= end)
            return trace->points[i].extent > 1.9 * across;
    }
    return false;
}

static void draw_bars(wf_grid *grid, const wf_plot_area *area, const wf_trace *trace)
{
    const wf_rect rect = area->rect;
    const double across = (area->x.high - area->x.low) / rect.width;
    const int zero = (int)lround(fmax(part_of(area->y.range, 0), 0) * rect.height);
    for (int column = 0; column < rect.width; column++) {
        const double height =
            bar_height(trace, area->x.low + column * across, area->x.low + (column + 1) * across);
        if (isnan(height) || height == 0)
            continue;
        const double rows = fmin(fabs(part_of(area->y.range, height) * rect.height - zero), rect.height);
        /* A bar that exists is never drawn as nothing. */
        const int eighths = wf_max((int)lround(8 * rows), 1);
        const bool parted =
            !wf_is_ascii(grid) && ends_wide_bar(trace, area->x.low + (column + 0.5) * across, across);
        for (int row = 0; 8 * row < eighths; row++) {
            const int y = rect.y + rect.height - zero + (height > 0 ? -1 - row : row),
                      left = eighths - 8 * row;
            if (parted && left >= 8)
                wf_grid_put(grid, rect.x + column, y, WF_PARTED_BLOCK, (wf_pen){.ink = WF_INK_BAR});
            else
                wf_draw_bar_cell(grid, rect.x + column, y, height > 0 ? left : -left);
        }
    }
}

typedef struct placer {
    wf_canvas *canvas;
    wf_range x, y;
    double drop; /* in dots */
} placer;

/* The ends of a range fall just inside the canvas. */
static double dot_x(const placer *at, double x)
{
    return part_of(at->x, x) * (at->canvas->width - 1e-6);
}

static double dot_y(const placer *at, double y)
{
    const double last = at->canvas->height - 1e-6;
    const double dot = fmin(fmax(1 - part_of(at->y, y), -2), 3) * (last - 1e-6) + 1e-6;
    return dot > last ? dot + at->drop : fmin(dot + at->drop, last);
}

static void draw_points(const placer *at, const wf_trace *trace)
{
    for (size_t i = 0; i < trace->count; i++) {
        const wf_point *point = &trace->points[i];
        if (isnan(point->y))
            continue;
        const double x = dot_x(at, point->x), y = dot_y(at, point->y);
        wf_canvas_cell *lettered = trace->mark ? wf_canvas_cell_at(at->canvas, x, y) : NULL;
        if (lettered)
            *lettered = (wf_canvas_cell){.ink = trace->ink, .mark = (wf_rune)trace->mark, .lettered = true};
        else if (trace->kind == WF_TRACE_MARKS)
            wf_canvas_mark(at->canvas, x, y, trace->ink);
        else if (trace->kind == WF_TRACE_SPANS)
            wf_canvas_line(at->canvas, x, y, x, dot_y(at, point->extent), trace->ink);
        else if (trace->kind == WF_TRACE_LINE && i > 0 && !isnan(point[-1].y))
            wf_canvas_line(at->canvas, dot_x(at, point[-1].x), dot_y(at, point[-1].y), x, y, trace->ink);
        else
            wf_canvas_dot(at->canvas, x, y, trace->ink);
    }
}

/* Lines take turns along the axis, so that one which runs under another still shows its glyph. */
static void mark_line(const placer *at, const wf_trace *trace, int turn, int turns)
{
    const wf_canvas *canvas = at->canvas;
    const int gap = canvas->across == 1 ? 1 : canvas->rect.width < 25 ? 5 : turns > 2 ? 3 : 4;
    for (int column = turn * gap + gap / 2; column < canvas->rect.width; column += turns * gap) {
        const double x = at->x.low + (column + 0.5) / canvas->rect.width * (at->x.high - at->x.low);
        const double y = wf_trace_at(trace, x);
        const wf_canvas_cell *under =
            wf_canvas_cell_at(canvas, (column + 0.5) * canvas->across, dot_y(at, y));
        /* Along the floor, glyphs would only hide the thin bars of the tail. */
        if (under && !under->lettered && !isnan(y) &&
            (!trace->may_leave || part_of(at->y, y) * canvas->rect.height > 0.5))
            wf_canvas_mark(at->canvas, (column + 0.5) * canvas->across, dot_y(at, y), trace->ink);
    }
}

static bool is_marked_line(const wf_trace *trace)
{
    return trace->kind == WF_TRACE_LINE && !trace->unmarked;
}

/* A curve that has died away along the floor is left out there, for the same reason. */
static void clear_floor(wf_canvas *canvas, const wf_plot_area *area, const wf_plot *plot)
{
    for (int column = 0; column < area->rect.width; column++) {
        const double x = area->x.low + (column + 0.5) / area->rect.width * (area->x.high - area->x.low);
        bool alive = false;
        for (size_t t = 0; t < plot->trace_count; t++)
            if (plot->traces[t].kind != WF_TRACE_BARS)
                alive =
                    alive || !plot->traces[t].may_leave ||
                    !(part_of(area->y.range, wf_trace_at(&plot->traces[t], x)) * area->rect.height < 0.15);
        if (!alive)
            *wf_canvas_cell_at(canvas, column * canvas->across, canvas->height - 1) = (wf_canvas_cell){0};
    }
}

static bool has_kind(const wf_plot *plot, wf_trace_kind kind)
{
    for (size_t t = 0; t < plot->trace_count; t++)
        if (plot->traces[t].kind == kind)
            return true;
    return false;
}

/* A tick's value is the top of its row, as bars need; without bars it is the middle, where the tick stands.
 */
static placer placer_for(wf_canvas *canvas, const wf_plot_area *area, const wf_plot *plot,
                         const wf_trace *trace)
{
    return (placer){.canvas = canvas,
                    .x = area->x,
                    .y = trace->on_right ? area->right.range : area->y.range,
                    .drop = has_kind(plot, WF_TRACE_BARS) ? 0 : canvas->down / 2.0};
}

/* Bars and spans lie on a layer of their own, so that a line cuts through them and does not merge. */
static void draw_backdrop(wf_grid *grid, const wf_plot_area *area, const wf_plot *plot)
{
    wf_canvas canvas;
    if (!wf_canvas_open(&canvas, grid, area->rect))
        return;
    for (size_t t = 0; t < plot->trace_count; t++) {
        const placer at = placer_for(&canvas, area, plot, &plot->traces[t]);
        if (plot->traces[t].kind == WF_TRACE_BARS)
            draw_bars(grid, area, &plot->traces[t]);
        else if (plot->traces[t].kind == WF_TRACE_SPANS)
            draw_points(&at, &plot->traces[t]);
    }
    wf_canvas_close(&canvas);
}

static void draw_foreground(wf_grid *grid, const wf_plot_area *area, const wf_plot *plot)
{
    wf_canvas canvas;
    if (!wf_canvas_open(&canvas, grid, area->rect))
        return;
    int turns = 0;
    for (size_t t = plot->trace_count; t-- > 0;) {
        const placer at = placer_for(&canvas, area, plot, &plot->traces[t]);
        if (plot->traces[t].kind != WF_TRACE_BARS && plot->traces[t].kind != WF_TRACE_SPANS)
            draw_points(&at, &plot->traces[t]);
        turns += is_marked_line(&plot->traces[t]);
    }
    for (size_t t = 0, turn = 0; t < plot->trace_count; t++) {
        const placer at = placer_for(&canvas, area, plot, &plot->traces[t]);
        if (is_marked_line(&plot->traces[t]))
            mark_line(&at, &plot->traces[t], (int)turn++, turns);
    }
    if (has_kind(plot, WF_TRACE_BARS) && area->y.range.low == 0)
        clear_floor(&canvas, area, plot);
    wf_canvas_close(&canvas);
}

void wf_draw_traces(wf_grid *grid, const wf_plot_area *area, const wf_plot *plot)
{
    const wf_rect clip = wf_grid_clip(grid, area->rect);
    draw_backdrop(grid, area, plot);
    draw_foreground(grid, area, plot);
    grid->clip = clip;
}

static void draw_ladder(wf_grid *grid, wf_rect rect, const wf_ladder *ladder, int x, int outward,
                        bool labelled)
{
    const int floor_y = rect.y + rect.height;
    wf_grid_rule(grid, x, rect.y, x, floor_y);
    wf_grid_tick(grid, x, rect.y, 0, -1);
    for (int i = 0; labelled && i * ladder->rows_per_step <= rect.height; i++) {
        const int y = floor_y - i * ladder->rows_per_step;
        char label[WF_LABEL_SIZE];
        wf_tick_label(ladder->range.low + i * ladder->step, ladder->step, label);
        wf_append(label, sizeof label, "%s", ladder->suffix);
        wf_grid_tick(grid, x, y, outward, 0);
        wf_grid_text(grid, outward < 0 ? x - (int)strlen(label) : x + 1, y, label, WF_INK_PLAIN);
    }
}

void wf_draw_left_axis(wf_grid *grid, const wf_plot_area *area, bool labelled)
{
    draw_ladder(grid, area->rect, &area->y, area->rect.x - 1, -1, labelled);
}

void wf_draw_right_axis(wf_grid *grid, const wf_plot_area *area)
{
    draw_ladder(grid, area->rect, &area->right, area->rect.x + area->rect.width, 1, true);
    wf_grid_tick(grid, area->rect.x + area->rect.width, area->rect.y + area->rect.height, -1, 0);
}

void wf_draw_bottom_axis(wf_grid *grid, const wf_plot_area *area, wf_scale scale, const char *label)
{
    const wf_rect rect = area->rect;
    const int y = rect.y + rect.height, end_x = rect.x + rect.width;
    const int label_x = label && *label ? end_x - wf_width_on(grid, label) : end_x + 2;
    wf_grid_rule(grid, rect.x - 1, y, end_x - 1, y);
    wf_grid_tick(grid, end_x - 1, y, 1, 0);
    wf_ticks ticks;
    wf_ticks_along(scale, area->x, rect.width, &ticks);
    int free_x = rect.x - 2;
    for (size_t i = 0; i < ticks.count; i++) {
        const int x =
            ticks.items[i].value <= area->x.low ? rect.x - 1 : wf_column_of(area, ticks.items[i].value);
        const int width = (int)strlen(ticks.items[i].label),
                  from_x = wf_min(x - (width - 1) / 2, end_x - width);
        wf_grid_tick(grid, x, y, 0, 1);
        if (label && from_x >= free_x && from_x + width < label_x)
            free_x = wf_grid_text(grid, from_x, y + 1, ticks.items[i].label, WF_INK_PLAIN) + 1;
    }
    if (label)
        wf_grid_text(grid, label_x, y + 1, label, WF_INK_FAINT);
}

static int entry_width(const wf_grid *grid, const wf_trace *trace)
{
    return 2 + wf_width_on(grid, trace->name);
}

static void draw_entry(wf_grid *grid, int x, int y, const wf_trace *trace)
{
    const bool dotted = trace->kind != WF_TRACE_MARKS && !is_marked_line(trace) && !wf_is_ascii(grid);
    const wf_rune stroke = trace->kind == WF_TRACE_LINE ? U'─' : grid->look == WF_LOOK_BRAILLE ? U'⠶' : U'▪';
    if (trace->kind == WF_TRACE_BARS)
        wf_draw_bar_cell(grid, x, y, 6);
    else
        wf_grid_put(grid, x, y,
                    trace->mark ? (wf_rune)trace->mark
                    : dotted    ? stroke
                                : wf_mark_rune(grid, trace->ink),
                    (wf_pen){.ink = trace->ink});
    wf_grid_text(grid, x + 2, y, trace->name, WF_INK_PLAIN);
}

int wf_draw_legend_lines(wf_grid *grid, wf_rect rect, int x, const wf_plot *plot, bool draw)
{
    int line = 0;
    for (size_t t = 0; t < plot->trace_count; t++) {
        const wf_trace *trace = &plot->traces[t];
        if (!wf_in_legend(trace))
            continue;
        if (x > rect.x && x + entry_width(grid, trace) > rect.x + rect.width) {
            x = rect.x;
            line++;
        }
        if (draw)
            draw_entry(grid, x, rect.y + line, trace);
        x += entry_width(grid, trace) + 2;
    }
    return line + 1;
}

bool wf_draw_legend_box(wf_grid *grid, wf_rect rect, const wf_plot *plot)
{
    wf_rect box = {0};
    for (size_t t = 0; t < plot->trace_count; t++)
        if (wf_in_legend(&plot->traces[t])) {
            box.width = wf_max(box.width, entry_width(grid, &plot->traces[t]) + 1);
            box.height++;
        }
    for (int corner = 0; corner < 3 && box.width <= rect.width && box.height <= rect.height; corner++) {
        box.x = corner == 2 ? rect.x : rect.x + rect.width - box.width;
        box.y = corner == 1 ? rect.y + rect.height - box.height : rect.y + (corner == 2);
        if (!wf_grid_is_blank(grid, box))
            continue;
        for (size_t t = 0; t < plot->trace_count; t++)
            if (wf_in_legend(&plot->traces[t]))
                draw_entry(grid, box.x + 1, box.y++, &plot->traces[t]);
        return true;
    }
    return false;
}
