#include "chart/draw/plot_area.h"
#include "chart/ticks.h"

/* A plot of so many lines has room for a strip of misses, or for one of twice the height. */
enum { LINES_FOR_MISSES = 12, LINES_FOR_TALL_MISSES = 24 };

/* A bar under this part of a row is drawn one or two eighths high. */
static const double TAIL_ROWS = 0.3;

/* Bars look even only if each gets the same number of columns, or each column the same number of bars; that
 * is worth a third of the width. The range may grow to fill the last column. */
static int even_width(const wf_plot *plot, wf_range *x, int width)
{
    const wf_trace *bars = plot->traces;
    if (plot->trace_count == 0 || bars->kind != WF_TRACE_BARS || bars->count == 0)
        return width;
    const double extent = bars->points[bars->count - 1].extent, bins = (x->high - x->low) / extent;
    if (bins > width + 1e-6) {
        const double to_a_column = ceil(bins / width - 1e-6), columns = ceil(bins / to_a_column - 1e-6);
        x->high = x->low + columns * to_a_column * extent;
        return (int)columns;
    }
    const int even = (int)lround(floor(width / bins + 1e-6) * bins);
    return even >= 0.66 * width ? even : width;
}

/* A narrow plot ends early where that wins every bar a gap, and loses only bars that are too low to tell from
 * one another. */
static wf_range range_with_gaps(const wf_plot *plot, wf_ranges ranges, int columns, int rows)
{
    const wf_trace *bars = plot->traces;
    const size_t room = (size_t)columns / 2;
    if (!plot->has_tail || plot->trace_count == 0 || room == 0 || bars->count <= room)
        return ranges.x;
    for (const wf_trace *trace = bars; trace < bars + plot->trace_count; trace++)
        for (size_t i = room; wf_is_binned(trace) && i < trace->count; i++)
            if (trace->points[i].y * rows > TAIL_ROWS * ranges.y.high)
                return ranges.x;
    return (wf_range){.low = ranges.x.low, .high = bars->points[room].x - bars->points[room].extent / 2};
}

static void draw_upright(wf_grid *grid, const wf_plot_area *area, int x, const char *glyph)
{
    for (int y = area->rect.y; y < area->rect.y + area->rect.height; y++)
        if (wf_grid_is_blank(grid, (wf_rect){.x = x, .y = y, .width = 1, .height = 1}))
            wf_grid_text(grid, x, y, glyph, WF_INK_KEY);
}

static void draw_cursor(wf_grid *grid, const wf_plot_area *area, double at)
{
    const int x = wf_column_of(area, at);
    draw_upright(grid, area, x, "│");
    wf_grid_text(grid, x, area->rect.y + area->rect.height, "↑", WF_INK_KEY);
}

/* The chosen span lies along the axis, between dotted edges. */
static void draw_pointer(wf_grid *grid, const wf_plot_area *area, const wf_pointer *pointer)
{
    const bool spanned =
        pointer->has_span && pointer->span.high >= area->x.low && pointer->span.low <= area->x.high;
    const int from_x = wf_column_of(area, pointer->span.low), to_x = wf_column_of(area, pointer->span.high);
    const wf_rect along = {.x = from_x,
                           .y = area->rect.y + area->rect.height,
                           .width = spanned ? to_x + 1 - from_x : 0,
                           .height = 1};
    wf_grid_fill(grid, along, '=', (wf_pen){.ink = WF_INK_KEY, .ground = WF_GROUND_CHOSEN});
    draw_cursor(grid, area, pointer->x);
    if (spanned && pointer->span.low >= area->x.low)
        draw_upright(grid, area, from_x, ":");
    if (spanned && pointer->span.high <= area->x.high)
        draw_upright(grid, area, to_x, ":");
}

static void read_values(wf_grid *grid, const wf_plot_area *area, const wf_plot *plot, wf_cursor *cursor)
{
    cursor->point = plot->trace_count ? wf_clamp(cursor->point, 0, (int)plot->traces[0].count) : 0;
    if (cursor->point == 0)
        return;
    const wf_point *point = &plot->traces[0].points[cursor->point - 1];
    char label[WF_LABEL_SIZE];
    wf_value_label(plot->x.scale, point->x, label);
    wf_format(cursor->status, sizeof cursor->status, "at %s %s:", label, plot->x.label);
    for (size_t t = 0; t < plot->trace_count; t++) {
        const wf_trace *trace = &plot->traces[t];
        const double y = t == 0 ? point->y : wf_trace_at(trace, point->x);
        const bool curve = trace->ink >= WF_INK_CURVE && !trace->unmarked && trace->kind != WF_TRACE_DOTS;
        wf_value_label(WF_SCALE_NUMBER, y, label);
        if (!isnan(y))
            wf_append(cursor->status, sizeof cursor->status, "  %s %s",
                      curve         ? wf_mark_of(trace->ink)
                      : trace->name ? trace->name
                                    : "",
                      label);
    }
    if (point->x <= area->x.high)
        draw_cursor(grid, area, point->x);
}

static wf_plot_area draw_body(wf_grid *grid, wf_rect rect, const wf_plot *plot)
{
    const wf_ranges ranges = wf_ranges_of(plot, 1);
    const int rows = rect.height - 2;
    wf_plot_area area = {.x = ranges.x,
                         .binned = plot->trace_count > 0 && wf_is_binned(plot->traces),
                         .y = wf_ladder_for(ranges.y, rows, plot->y.label),
                         .right = wf_ladder_for(ranges.right, rows, plot->right.label)};
    const int left = area.y.label_width + 1, right = plot->right.label ? area.right.label_width + 1 : 0;
    area.x = range_with_gaps(plot, ranges, rect.width - left - right, rows);
    area.open = plot->beyond || area.x.high < ranges.x.high;
    area.rect = (wf_rect){.x = rect.x + left,
                          .y = rect.y,
                          .width = even_width(plot, &area.x, wf_max(rect.width - left - right, 1)),
                          .height = rows};
    wf_draw_traces(grid, &area, plot);
    wf_draw_left_axis(grid, &area, true);
    wf_draw_bottom_axis(grid, &area, plot->x.scale, plot->x.label);
    if (plot->right.label)
        wf_draw_right_axis(grid, &area);
    return area;
}

/* A unit that stands on every tick is not said again. */
static const char *upright_words(const wf_plot_area *area, const wf_plot *plot)
{
    return *area->y.suffix ? "" : plot->y.label;
}

/* An arrow ends an axis that the data runs past. */
static void mark_open_end(wf_grid *grid, const wf_plot_area *area)
{
    if (area->open)
        wf_grid_text(grid, area->rect.x + area->rect.width - 1, area->rect.y + area->rect.height, "→",
                     WF_INK_PLAIN);
}

/* What lies past the axis is said near its end, if there is room. */
static void say_beyond(wf_grid *grid, wf_rect rect, const wf_plot_area *area, const wf_plot *plot)
{
    const int end_x = plot->right.label ? area->rect.x + area->rect.width : rect.x + rect.width;
    const char *words = plot->beyond ? plot->beyond : "thin tail";
    wf_rect place = {.width = wf_width_on(grid, words) + 1, .height = 1};
    place.x = end_x - place.width;
    mark_open_end(grid, area);
    for (place.y = area->rect.y + area->rect.height - 1;
         area->open && place.y >= area->rect.y + area->rect.height / 2; place.y--)
        if (place.x >= area->rect.x && wf_grid_is_blank(grid, place)) {
            wf_grid_right(grid, end_x, place.y, words, WF_INK_FAINT);
            return;
        }
}

/* The upright axis's label and the legend go inside the plot where it is empty, which costs no lines. */
static bool label_inside(wf_grid *grid, wf_rect rect, const wf_plot_area *area, const wf_plot *plot)
{
    const char *words = upright_words(area, plot);
    const wf_rect label = {
        .x = area->rect.x, .y = rect.y, .width = wf_width_on(grid, words) + (*words != '\0'), .height = 1};
    if (plot->right.label || !wf_grid_is_blank(grid, label))
        return false;
    wf_grid_text(grid, label.x, label.y, words, WF_INK_FAINT);
    wf_rect inside = area->rect;
    inside.width = rect.x + rect.width - inside.x;
    return wf_draw_legend_box(grid, inside, plot);
}

/* Else they get a line above it, and a legend that finds no corner as many as it needs. */
static wf_plot_area label_above(wf_grid *grid, wf_rect rect, const wf_plot *plot)
{
    wf_rect top = rect;
    top.width -= plot->right.label ? wf_width_on(grid, plot->right.label) + 2 : 0;
    const int legend_x = rect.x + wf_width_on(grid, plot->y.label) + 3;
    const int wanted = wf_draw_legend_lines(grid, top, legend_x, plot, false);
    for (int lines = 1;; lines = wanted) {
        const wf_rect body = {
            .x = rect.x, .y = rect.y + lines, .width = rect.width, .height = rect.height - lines};
        wf_grid_fill(grid, rect, ' ', (wf_pen){0});
        const wf_plot_area area = draw_body(grid, body, plot);
        wf_grid_text(grid, rect.x, rect.y, upright_words(&area, plot), WF_INK_FAINT);
        if (plot->right.label)
            wf_grid_right(grid, rect.x + rect.width, rect.y, plot->right.label, WF_INK_FAINT);
        wf_rect inside = area.rect;
        inside.width = plot->right.label ? inside.width : rect.x + rect.width - inside.x;
        if (lines == wanted)
            wf_draw_legend_lines(grid, top, legend_x, plot, true);
        if (lines == wanted ||
            wf_draw_legend_box(grid, (wf_rect){inside.x, rect.y, inside.width, inside.height + 1}, plot) ||
            rect.height - wanted < 5)
            return area;
    }
}

static wf_plot_area draw_labelled(wf_grid *grid, wf_rect rect, const wf_plot *plot)
{
    const wf_plot_area area = draw_body(grid, rect, plot);
    return label_inside(grid, rect, &area, plot) ? area : label_above(grid, rect, plot);
}

static bool must_join_bins(const wf_plot_area *area, const wf_plot *plot)
{
    return plot->binned_title && plot->traces[0].count > 1 && wf_columns_a_bar(area, plot->traces) == 0;
}

size_t wf_draw_plot(wf_grid *grid, wf_rect rect, const wf_plot *plot, wf_cursor *cursor)
{
    if (rect.height < 4 || rect.width < 8)
        return 1;
    wf_rect strip = rect;
    strip.height = plot->misses.count == 0 || rect.height < LINES_FOR_MISSES ? 0
                   : rect.height < LINES_FOR_TALL_MISSES                     ? 3
                                                                             : 5;
    rect.height -= strip.height;
    strip.y += rect.height;
    wf_arena scratch = {0};
    wf_plot shown = *plot;
    wf_plot_area area = draw_labelled(grid, rect, &shown);
    size_t joined = 1;
    /* Taller bars may have wider labels, which take columns, so only drawing tells whether they fit. */
    while (must_join_bins(&area, &shown)) {
        const size_t least = plot->traces[0].count / (size_t)rect.width;
        joined = least > joined ? least : joined + 1;
        wf_arena_free(&scratch);
        shown = wf_join_bins(plot, joined, &scratch);
        wf_grid_fill(grid, rect, ' ', (wf_pen){0});
        if (scratch.failed) {
            wf_arena_free(&scratch);
            return 1;
        }
        area = draw_labelled(grid, rect, &shown);
    }
    say_beyond(grid, rect, &area, &shown);
    if (strip.height)
        wf_draw_misses(grid, strip, &area, &shown);
    if (shown.pointer.shown)
        draw_pointer(grid, &area, &shown.pointer);
    if (cursor)
        read_values(grid, &area, &shown, cursor);
    wf_arena_free(&scratch);
    return joined;
}

void wf_draw_panels(wf_grid *grid, wf_rect rect, const wf_plot *plots, size_t count)
{
    const wf_plot *named = wf_fullest_plot(plots, count);
    const int legend_x = wf_grid_text(grid, rect.x, rect.y, plots->y.label, WF_INK_FAINT) + 3;
    const int top = wf_draw_legend_lines(grid, rect, legend_x, named, true);
    /* Three rows of panels that are under five lines tall show no shape, so they make two. */
    const int across = rect.width < 56                                  ? 3
                       : rect.width >= 72 && rect.height - top - 1 < 18 ? 6
                                                                        : 4,
              down = ((int)count + across - 1) / across;
    const int rows = (rect.height - top - 1) / down - 1;
    if (rows < 1)
        return;
    const wf_ranges ranges = wf_ranges_of(plots, count);
    wf_plot_area area = {.x = ranges.x, .y = wf_ladder_for(ranges.y, rows, NULL)};
    const int width = (rect.width - area.y.label_width) / across;
    const int inner = even_width(named, &area.x, wf_max(width - (across == 6 ? 1 : 2), 1));
    area.abuts = width - inner < 2;
    for (int i = 0; width > 3 && i < (int)count; i++) {
        area.rect = (wf_rect){.x = rect.x + area.y.label_width + 1 + i % across * width,
                              .y = rect.y + top + i / across * (rows + 1),
                              .width = inner,
                              .height = rows};
        wf_draw_traces(grid, &area, &plots[i]);
        wf_draw_left_axis(grid, &area, i % across == 0);
        wf_draw_bottom_axis(grid, &area, plots->x.scale,
                            i / across + 1 < down ? NULL
                            : i + 1 == (int)count ? plots->x.label
                                                  : "");
        area.open = plots[i].beyond != NULL;
        mark_open_end(grid, &area);
        const char *caption = plots[i].caption ? plots[i].caption : "";
        const int caption_width = wf_width_on(grid, caption);
        wf_rect place = {.x = area.rect.x + area.rect.width - caption_width,
                         .y = area.rect.y,
                         .width = caption_width,
                         .height = 1};
        wf_grid_text(grid, wf_grid_is_blank(grid, place) ? place.x : area.rect.x, place.y, caption,
                     WF_INK_STRONG);
    }
}
