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

int wf_column_of(const wf_plot_area *area, double x)
{
    return area->rect.x +
           (int)fmin(fmax(wf_part_of(area->x, x) * area->rect.width + 1e-6, 0), area->rect.width - 1);
}

typedef struct placer {
    wf_canvas *canvas;
    const wf_plot_area *area;
    const wf_trace *bars; /* of the plot; may be NULL */
    wf_range x, y;
    double drop; /* in dots */
} placer;

/* The ends of a range fall just inside the canvas. */
static double dot_x(const placer *at, double x)
{
    return wf_part_of(at->x, x) * (at->canvas->width - 1e-6);
}

static double dot_y(const placer *at, double y)
{
    const double last = at->canvas->height - 1e-6;
    const double dot = fmin(fmax(1 - wf_part_of(at->y, y), -2), 3) * (last - 1e-6) + 1e-6;
    return dot > last ? dot + at->drop : fmin(dot + at->drop, last);
}

/* Only the treads are drawn, as risers would crowd the gaps between the bars. */
static void draw_step(const placer *at, const wf_trace *trace, const wf_point *point)
{
    if (point->y == 0)
        return;
    const double y = dot_y(at, point->y), from_x = dot_x(at, point->x - point->extent / 2) + 0.5;
    wf_canvas_line(at->canvas, from_x, y, fmax(dot_x(at, point->x + point->extent / 2) - 0.5, from_x), y,
                   trace->ink);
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
        else if (trace->kind == WF_TRACE_STEPS)
            draw_step(at, trace, point);
        else if (trace->kind == WF_TRACE_SPANS)
            wf_canvas_line(at->canvas, x, y, x, dot_y(at, point->extent), trace->ink);
        else if (trace->kind == WF_TRACE_LINE && i > 0 && !isnan(point[-1].y))
            wf_canvas_line(at->canvas, dot_x(at, point[-1].x), dot_y(at, point[-1].y), x, y, trace->ink);
        else
            wf_canvas_dot(at->canvas, x, y, trace->ink);
    }
}

/* Lines take turns along the axis, so that one which runs under another still shows its glyph. Among bars the
 * glyphs stand in the gaps. */
static void mark_line(const placer *at, const wf_trace *trace, int turn, int turns)
{
    const wf_canvas *canvas = at->canvas;
    const int pitch = wf_max(wf_columns_a_bar(at->area, at->bars), 1);
    const int apart = canvas->across == 1 ? 1 : canvas->rect.width < 25 ? 5 : turns > 2 ? 3 : 4;
    const int every = (apart + pitch - 1) / pitch;
    for (int column = 0, place = 0; column < canvas->rect.width; column++) {
        if ((pitch > 1 && !wf_is_gap_column(at->area, at->bars, column)) ||
            place++ % wf_max(turns * every, 1) != turn * every + every / 2)
            continue;
        const double x = at->x.low + (column + 0.5) / canvas->rect.width * (at->x.high - at->x.low);
        const double y = wf_trace_at(trace, x);
        const wf_canvas_cell *under =
            wf_canvas_cell_at(canvas, (column + 0.5) * canvas->across, dot_y(at, y));
        /* Along the floor, glyphs would only hide the thin bars of the tail. */
        if (under && !under->lettered && !isnan(y) &&
            (!trace->may_leave || wf_part_of(at->y, y) * canvas->rect.height > 0.5))
            wf_canvas_mark(at->canvas, (column + 0.5) * canvas->across, dot_y(at, y), trace->ink);
    }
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
                    !(wf_part_of(area->y.range, wf_trace_at(&plot->traces[t], x)) * area->rect.height < 0.15);
        if (!alive)
            *wf_canvas_cell_at(canvas, column * canvas->across, canvas->height - 1) = (wf_canvas_cell){0};
    }
}

/* The tip of each bar stays as it was drawn, so that its height can be read. */
static void spare_tips(wf_canvas *canvas, const wf_plot_area *area, const wf_trace *bars)
{
    for (int column = 0; column < area->rect.width; column++) {
        const int row = wf_tip_row(area, bars, column);
        wf_canvas_cell *cell = wf_canvas_cell_at(canvas, column * canvas->across, row * canvas->down);
        if (cell)
            *cell = (wf_canvas_cell){0};
    }
}

/* In ASCII a line is as heavy as a narrow bar, so there it has just one glyph in each gap. */
static bool keeps_to_gaps(const placer *at, const wf_trace *trace)
{
    const int pitch = wf_columns_a_bar(at->area, at->bars);
    return wf_is_ascii(at->canvas->grid) && wf_is_marked_line(trace) && pitch >= 2 && pitch <= 4;
}

/* Among bars, a line of blocks would pass for a part of them. */
static void thin_blocks(wf_canvas *canvas)
{
    for (int i = 0; i < canvas->rect.width * canvas->rect.height; i++) {
        wf_canvas_cell *cell = &canvas->cells[i];
        const bool upper = cell->dots & 3, lower = cell->dots & 12;
        if (cell->dots && !cell->mark)
            cell->mark = upper && lower ? ':' : upper ? '\'' : '.';
    }
}

static const wf_trace *bars_of(const wf_plot *plot)
{
    for (size_t t = 0; t < plot->trace_count; t++)
        if (plot->traces[t].kind == WF_TRACE_BARS)
            return &plot->traces[t];
    return NULL;
}

/* A tick's value is the top of its row, as bars need; without bars it is the middle, where the tick stands.
 */
static placer placer_for(wf_canvas *canvas, const wf_plot_area *area, const wf_plot *plot,
                         const wf_trace *trace)
{
    return (placer){.canvas = canvas,
                    .area = area,
                    .bars = bars_of(plot),
                    .x = area->x,
                    .y = trace->on_right ? area->right.range : area->y.range,
                    .drop = bars_of(plot) ? 0 : canvas->down / 2.0};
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
            wf_draw_bars(grid, area, &plot->traces[t]);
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
        if (keeps_to_gaps(&at, &plot->traces[t]))
            mark_line(&at, &plot->traces[t], 0, 1);
        else if (plot->traces[t].kind != WF_TRACE_BARS && plot->traces[t].kind != WF_TRACE_SPANS)
            draw_points(&at, &plot->traces[t]);
        turns += wf_is_marked_line(&plot->traces[t]);
    }
    for (size_t t = 0, turn = 0; t < plot->trace_count; t++) {
        const placer at = placer_for(&canvas, area, plot, &plot->traces[t]);
        if (wf_is_marked_line(&plot->traces[t]))
            mark_line(&at, &plot->traces[t], (int)turn++, turns);
    }
    if (bars_of(plot) && area->y.range.low == 0)
        clear_floor(&canvas, area, plot);
    if (bars_of(plot) && grid->look == WF_LOOK_BLOCKS)
        thin_blocks(&canvas);
    spare_tips(&canvas, area, bars_of(plot));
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
    const int label_x = label && *label ? end_x - wf_width_on(grid, label) : end_x + (area->abuts ? 0 : 2);
    wf_grid_rule(grid, rect.x - 1, y, end_x - 1, y);
    wf_grid_tick(grid, end_x - 1, y, 1, 0);
    wf_ticks ticks;
    wf_ticks_along(scale, area->x, rect.width, &ticks);
    int free_x = rect.x - 2;
    for (size_t i = 0; i < ticks.count; i++) {
        if (area->binned && ticks.items[i].value < 0)
            continue;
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
