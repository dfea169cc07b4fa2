#include "chart/draw/canvas.h"

#include <stdlib.h>

enum { LOWER_EIGHTH = 0x2581, BRAILLE = 0x2800 };

bool wf_canvas_open(wf_canvas *canvas, wf_grid *grid, wf_rect rect)
{
    if (rect.width < 1 || rect.height < 1)
        return false;
    const int across = wf_is_ascii(grid) ? 1 : 2, down = grid->look == WF_LOOK_BRAILLE ? 4 : across;
    *canvas = (wf_canvas){.grid = grid,
                          .rect = rect,
                          .across = across,
                          .down = down,
                          .width = across * rect.width,
                          .height = down * rect.height,
                          .cells = calloc((size_t)rect.width * (size_t)rect.height, sizeof *canvas->cells)};
    return canvas->cells != NULL;
}

wf_canvas_cell *wf_canvas_cell_at(const wf_canvas *canvas, double x, double y)
{
    if (!(x >= 0 && x < canvas->width && y >= 0 && y < canvas->height))
        return NULL;
    return &canvas->cells[(int)y / canvas->down * canvas->rect.width + (int)x / canvas->across];
}

void wf_canvas_dot(wf_canvas *canvas, double x, double y, wf_ink ink)
{
    static const uint8_t braille_bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    wf_canvas_cell *cell = wf_canvas_cell_at(canvas, x, y);
    if (!cell)
        return;
    const int column = (int)x % canvas->across, row = (int)y % canvas->down;
    cell->dots |= (uint8_t)(canvas->down == 4 ? braille_bits[row][column] : 1 << (2 * row + column));
    if (!cell->mark)
        cell->ink = ink;
}

void wf_canvas_line(wf_canvas *canvas, double x, double y, double to_x, double to_y, wf_ink ink)
{
    const double length = fmax(fabs(floor(to_x) - floor(x)), fabs(floor(to_y) - floor(y)));
    const int steps = (int)fmin(length, 8.0 * (canvas->width + canvas->height));
    for (int i = 0; i <= steps; i++) {
        const double part = steps ? (double)i / steps : 0;
        wf_canvas_dot(canvas, floor(x) + 0.5 + part * (floor(to_x) - floor(x)),
                      floor(y) + 0.5 + part * (floor(to_y) - floor(y)), ink);
    }
}

wf_rune wf_mark_rune(const wf_grid *grid, wf_ink ink)
{
    const char *mark = wf_mark_of(ink);
    const wf_rune rune = wf_next_rune(&mark);
    if (wf_is_ascii(grid) && rune == U'·')
        return ink == WF_INK_WARN ? '!' : ink == WF_INK_BAR ? '|' : '.';
    return ink == WF_INK_WARN ? '!' : wf_glyphs_of(rune, wf_is_ascii(grid)).runes[0];
}

void wf_canvas_mark(wf_canvas *canvas, double x, double y, wf_ink ink)
{
    wf_canvas_cell *cell = wf_canvas_cell_at(canvas, x, y);
    if (cell)
        *cell = (wf_canvas_cell){.ink = ink, .mark = wf_mark_rune(canvas->grid, ink)};
}

static wf_rune rune_of(const wf_canvas *canvas, const wf_canvas_cell *cell)
{
    static const wf_rune quadrants[] = U" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    if (cell->mark)
        return cell->mark;
    if (wf_is_ascii(canvas->grid))
        return wf_mark_rune(canvas->grid, cell->ink);
    return canvas->down == 4 ? (wf_rune)BRAILLE + cell->dots : quadrants[cell->dots];
}

void wf_canvas_close(wf_canvas *canvas)
{
    for (int row = 0; row < canvas->rect.height; row++)
        for (int column = 0; column < canvas->rect.width; column++) {
            const wf_canvas_cell *cell = &canvas->cells[row * canvas->rect.width + column];
            const int x = canvas->rect.x + column, y = canvas->rect.y + row;
            const wf_spot *under = wf_spot_at(canvas->grid, x, y);
            if (!under || (!cell->dots && !cell->mark))
                continue;
            const bool on_bar = under->pen.ink == WF_INK_BAR && under->rune > LOWER_EIGHTH + 3 &&
                                under->rune <= WF_PARTED_BLOCK;
            wf_grid_put(canvas->grid, x, y, rune_of(canvas, cell),
                        (wf_pen){.ink = cell->ink, .ground = on_bar ? WF_GROUND_BAR : WF_GROUND_NONE});
        }
    free(canvas->cells);
    canvas->cells = NULL;
}

wf_rune wf_bar_rune(const wf_grid *grid, int eighths)
{
    static const char rising[] = " __===###", hanging[] = " ''\"\"\"###";
    static const wf_rune rising_blocks[] = U" ▁▂▃▄▅▆▇█", hanging_blocks[] = U" ▔▔▀▀▀███";
    const int size = wf_min(abs(eighths), 8);
    if (wf_is_ascii(grid))
        return (wf_rune)(eighths < 0 ? hanging : rising)[size];
    return (eighths < 0 ? hanging_blocks : rising_blocks)[size];
}

wf_rune wf_shade_rune(const wf_grid *grid, size_t step)
{
    static const wf_rune shades[] = U"·░▒▓█";
    static const char plain[] = ".:+#@";
    return wf_is_ascii(grid) ? (wf_rune)plain[step] : shades[step];
}
