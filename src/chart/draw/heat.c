#include "chart/draw/canvas.h"
#include "chart/draw/draw.h"

static void shade(wf_grid *grid, wf_rect rect, const wf_heat *heat, size_t step)
{
    wf_grid_fill(grid, rect, wf_shade_rune(grid, step),
                 (wf_pen){.ink = wf_ramp_ink(heat->low_is_warm ? WF_RAMP_STEPS - 1 - step : step)});
}

static bool has_room_for_number(const wf_grid *grid, int width, const wf_heat *heat, wf_range range)
{
    return width >= wf_width_on(grid, wf_number(range.high, heat->decimals).text) + 2;
}

static void draw_key(wf_grid *grid, wf_rect rect, int y, const wf_heat *heat, wf_range range)
{
    int x = wf_grid_text(grid, rect.x, y, wf_number(range.low, heat->decimals).text, WF_INK_PLAIN);
    for (size_t step = 0; step < WF_RAMP_STEPS; step++) {
        shade(grid, (wf_rect){.x = x + 1, .y = y, .width = 3, .height = 1}, heat, step);
        const double edge = range.low + (range.high - range.low) * (double)(step + 1) / WF_RAMP_STEPS;
        x = wf_grid_text(grid, x + 5, y, wf_number(edge, heat->decimals).text, WF_INK_PLAIN);
    }
    x = wf_grid_text(grid, x + 1, y, heat->unit, WF_INK_PLAIN);
    wf_grid_text(grid, x + 3, y, "blank: no records", WF_INK_FAINT);
}

/* A cell with room shows its number beside its shade. */
static void draw_cell(wf_grid *grid, wf_rect cell, const wf_heat *heat, wf_range range, double value)
{
    if (isnan(value))
        return;
    const size_t step = wf_heat_step(range, value);
    const int digits = wf_width_on(grid, wf_number(range.high, heat->decimals).text);
    const bool numbered = has_room_for_number(grid, cell.width, heat, range);
    cell.width -= numbered;
    shade(grid, cell, heat, step);
    if (!numbered)
        return;
    wf_grid_fill(grid,
                 (wf_rect){.x = cell.x + cell.width - digits, .y = cell.y, .width = digits, .height = 1}, ' ',
                 (wf_pen){0});
    wf_grid_right(grid, cell.x + cell.width, cell.y, wf_number(value, heat->decimals).text, WF_INK_PLAIN);
}

void wf_draw_heat(wf_grid *grid, wf_rect rect, const wf_heat *heat)
{
    const int rows = (int)heat->row_count, columns = (int)heat->column_count;
    if (rows == 0 || columns == 0)
        return;
    int left = wf_width_on(grid, heat->across);
    for (int row = 0; row < rows; row++)
        left = wf_max(left, wf_width_on(grid, heat->row_names[row]));
    const wf_range range = wf_heat_range(heat);
    const int width = wf_clamp((rect.width - ++left) / columns, 1, 8);
    const int height = has_room_for_number(grid, width, heat, range) && columns <= WF_MONTHS
                           ? 1
                           : wf_clamp((rect.height - 3) / rows, 1, 2);
    int free_x = wf_grid_text(grid, rect.x, rect.y, heat->across, WF_INK_FAINT) + 1;
    for (int column = 0; column < columns; column++) {
        const int x = rect.x + left + column * width + (width > 4);
        if (x >= free_x)
            free_x = wf_grid_text(grid, x, rect.y, heat->column_names[column], WF_INK_PLAIN) + 1;
    }
    for (int row = 0; row < rows; row++) {
        const int y = rect.y + 1 + row * height;
        wf_grid_text(grid, rect.x, y, heat->row_names[row], WF_INK_PLAIN);
        for (int column = 0; column < columns; column++)
            draw_cell(
                grid,
                (wf_rect){.x = rect.x + left + column * width, .y = y, .width = width, .height = height},
                heat, range, heat->values[row * columns + column]);
    }
    draw_key(grid, rect, rect.y + wf_min(2 + rows * height, rect.height - 1), heat, range);
}
