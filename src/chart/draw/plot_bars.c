/* Bars, and the strip of misses. A bar that is wide enough gives up its first column as a gap, in which the
 * curves stay in sight where they pass behind the bars' tips. */
#include <stdlib.h>

#include "chart/draw/canvas.h"
#include "chart/draw/plot_area.h"
#include "chart/ticks.h"

static double column_width(const wf_plot_area *area)
{
    return (area->x.high - area->x.low) / area->rect.width;
}

int wf_columns_a_bar(const wf_plot_area *area, const wf_trace *bars)
{
    return bars && bars->count ? (int)fmin(bars->points[0].extent / column_width(area) + 1e-6, 1e6) : 0;
}

/* NULL where no bar stands. */
static const wf_point *bar_in(const wf_plot_area *area, const wf_trace *bars, int column)
{
    const double x = area->x.low + (column + 0.5) * column_width(area);
    for (const wf_point *bar = bars->points; bar < bars->points + bars->count; bar++)
        if (x >= bar->x - bar->extent / 2 && x < bar->x + bar->extent / 2)
            return bar;
    return NULL;
}

bool wf_is_gap_column(const wf_plot_area *area, const wf_trace *bars, int column)
{
    return wf_columns_a_bar(area, bars) >= 2 && bar_in(area, bars, column) != bar_in(area, bars, column - 1);
}

/* Where bins are narrower than a column, the column shows their mean. */
static double height_in(const wf_plot_area *area, const wf_trace *bars, int column)
{
    const double across = column_width(area), left = area->x.low + column * across;
    double sum = 0, count = 0;
    for (const wf_point *bar = bars->points; bar < bars->points + bars->count; bar++)
        if (bar->x >= left && bar->x < left + across && bar->extent < 0.99 * across) {
            sum += bar->y;
            count++;
        }
    const wf_point *bar = bar_in(area, bars, column);
    return count > 0 ? sum / count : bar ? bar->y : NAN;
}

static int rows_under_zero(const wf_plot_area *area)
{
    return (int)lround(fmax(wf_part_of(area->y.range, 0), 0) * area->rect.height);
}

/* Negative for a bar that hangs. One that exists is never drawn as nothing. */
static int eighths_in(const wf_plot_area *area, const wf_trace *bars, int column)
{
    const double height = height_in(area, bars, column);
    if (isnan(height) || height == 0 || wf_is_gap_column(area, bars, column))
        return 0;
    const double rows = fabs(wf_part_of(area->y.range, height) * area->rect.height - rows_under_zero(area));
    const int eighths = wf_max((int)lround(8 * fmin(rows, area->rect.height)), 1);
    return height > 0 ? eighths : -eighths;
}

/* The row of the area, from its top, that holds a bar's cell; they count from the bar's foot. */
static int row_of_cell(const wf_plot_area *area, int eighths, int cell)
{
    return area->rect.height - rows_under_zero(area) + (eighths > 0 ? -1 - cell : cell);
}

int wf_tip_row(const wf_plot_area *area, const wf_trace *bars, int column)
{
    const int eighths = bars ? eighths_in(area, bars, column) : 0;
    return eighths ? row_of_cell(area, eighths, (abs(eighths) - 1) / 8) : -1;
}

/* `shaft` fills the cells short of the tip; 0 for the usual block. */
static void draw_column(wf_grid *grid, const wf_plot_area *area, const wf_trace *bars, int column,
                        wf_rune shaft)
{
    const int eighths = eighths_in(area, bars, column);
    for (int cell = 0; 8 * cell < abs(eighths); cell++) {
        const int left = abs(eighths) - 8 * cell;
        const wf_rune rune = shaft && left > 8 ? shaft : wf_bar_rune(grid, eighths > 0 ? left : -left);
        wf_grid_put(grid, area->rect.x + column, area->rect.y + row_of_cell(area, eighths, cell), rune,
                    (wf_pen){.ink = bars->ink});
    }
}

void wf_draw_bars(wf_grid *grid, const wf_plot_area *area, const wf_trace *bars)
{
    const bool narrow = wf_columns_a_bar(area, bars) < 2;
    const wf_rune hairline = wf_is_ascii(grid) ? '|' : WF_PARTED_BLOCK;
    for (int column = 0; column < area->rect.width; column++) {
        /* With no room for a gap, a hairline parts the bars. */
        const bool parted =
            narrow && (wf_is_ascii(grid) || bar_in(area, bars, column) != bar_in(area, bars, column + 1));
        draw_column(grid, area, bars, column, parted ? hairline : 0);
    }
}

void wf_draw_misses(wf_grid *grid, wf_rect rect, const wf_plot_area *above, const wf_plot *plot)
{
    const double reach = wf_reach_of_misses(plot);
    const wf_plot_area strip = {
        .rect = {.x = above->rect.x, .y = rect.y + 1, .width = above->rect.width, .height = rect.height - 1},
        .x = above->x,
        .y.range = {.low = -reach, .high = reach}};
    char size[WF_LABEL_SIZE], caption[WF_MESSAGE_SIZE];
    wf_tick_label(reach, reach, size);
    wf_format(caption, sizeof caption, "%s, ±%s", plot->misses.name, size);
    wf_grid_fit(grid, strip.rect.x, rect.y, rect.x + rect.width - strip.rect.x, caption, WF_INK_FAINT);
    const int axis_x = strip.rect.x - 1, last_y = rect.y + rect.height - 1;
    wf_grid_rule(grid, axis_x, strip.rect.y, axis_x, last_y);
    wf_grid_text(grid, axis_x - 1, strip.rect.y, "+", WF_INK_PLAIN);
    wf_grid_text(grid, axis_x - 1, last_y, "−", WF_INK_PLAIN);
    /* Here a bar too small to be drawn at its size is left out, as it would stand for more than it is. */
    const double eighth = reach / (4 * strip.rect.height);
    for (int column = 0; column < strip.rect.width; column++)
        if (fabs(height_in(&strip, &plot->misses, column)) > eighth / 2)
            draw_column(grid, &strip, &plot->misses, column, 0);
}
