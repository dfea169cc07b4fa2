#include "chart/draw/grid.h"

#include <stdlib.h>
#include <string.h>

enum { UP = 1, DOWN = 2, LEFT = 4, RIGHT = 8 };

bool wf_grid_reset(wf_grid *grid, int width, int height)
{
    const size_t count = (size_t)wf_max(width, 0) * (size_t)wf_max(height, 0);
    wf_spot *spots = realloc(grid->spots, (count + 1) * sizeof *spots);
    if (!spots)
        return false;
    grid->spots = spots;
    grid->width = wf_max(width, 0);
    grid->height = wf_max(height, 0);
    grid->clip = (wf_rect){.width = grid->width, .height = grid->height};
    for (size_t i = 0; i < count; i++)
        spots[i] = (wf_spot){.rune = ' '};
    return true;
}

void wf_grid_free(wf_grid *grid)
{
    free(grid->spots);
    *grid = (wf_grid){.look = grid->look, .coloured = grid->coloured};
}

wf_rect wf_grid_clip(wf_grid *grid, wf_rect rect)
{
    const wf_rect before = grid->clip;
    const int x = wf_max(rect.x, before.x), y = wf_max(rect.y, before.y);
    grid->clip = (wf_rect){.x = x,
                           .y = y,
                           .width = wf_min(rect.x + rect.width, before.x + before.width) - x,
                           .height = wf_min(rect.y + rect.height, before.y + before.height) - y};
    return before;
}

wf_spot *wf_spot_at(const wf_grid *grid, int x, int y)
{
    return wf_inside(grid->clip, x, y) ? &grid->spots[(size_t)y * (size_t)grid->width + (size_t)x] : NULL;
}

bool wf_grid_is_blank(const wf_grid *grid, wf_rect rect)
{
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            const wf_spot *spot = wf_spot_at(grid, x, y);
            if (spot && spot->rune != ' ')
                return false;
        }
    return true;
}

void wf_grid_put(wf_grid *grid, int x, int y, wf_rune rune, wf_pen pen)
{
    wf_spot *spot = wf_spot_at(grid, x, y);
    if (!spot)
        return;
    /* Half of a wide character cannot stay. */
    if (spot->rune == 0 && rune != 0 && x > 0)
        spot[-1].rune = ' ';
    if (x + 1 < grid->width && spot[1].rune == 0)
        spot[1].rune = ' ';
    *spot = (wf_spot){.rune = rune, .pen = pen};
}

void wf_grid_fill(wf_grid *grid, wf_rect rect, wf_rune rune, wf_pen pen)
{
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            wf_grid_put(grid, x, y, rune, pen);
}

void wf_grid_ground(wf_grid *grid, wf_rect rect, wf_ground ground)
{
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            wf_spot *spot = wf_spot_at(grid, x, y);
            if (spot)
                spot->pen.ground = ground;
        }
}

static void add_mark(wf_spot *spot, wf_rune mark)
{
    for (size_t i = 0; spot && i < WF_MOST_MARKS; i++)
        if (!spot->marks[i]) {
            spot->marks[i] = mark;
            return;
        }
}

static int draw_bytes(wf_grid *grid, int x, int y, const char *text, const char *end, int end_x, wf_ink ink)
{
    const wf_pen pen = {.ink = ink};
    const int first_x = x;
    while (text < end) {
        const wf_glyphs glyphs = wf_glyphs_of(wf_next_rune(&text), wf_is_ascii(grid));
        if (x + glyphs.width > end_x)
            break;
        if (glyphs.width == 0 && !wf_is_ascii(grid) && x > first_x)
            add_mark(wf_spot_at(grid, x - 1, y), glyphs.runes[0]);
        const bool wide = glyphs.width > (int)glyphs.count;
        if (!wide || (wf_spot_at(grid, x, y) && wf_spot_at(grid, x + 1, y)))
            for (int i = 0; i < glyphs.width; i++)
                wf_grid_put(grid, x + i, y, glyphs.runes[i], pen);
        x += glyphs.width;
    }
    return x;
}

int wf_grid_text(wf_grid *grid, int x, int y, const char *text, wf_ink ink)
{
    return draw_bytes(grid, x, y, text, text + strlen(text), INT32_MAX, ink);
}

int wf_grid_fit(wf_grid *grid, int x, int y, int width, const char *text, wf_ink ink)
{
    if (wf_width_on(grid, text) <= width)
        return wf_grid_text(grid, x, y, text, ink);
    if (width < 1)
        return x;
    return wf_grid_text(grid, draw_bytes(grid, x, y, text, text + strlen(text), x + width - 1, ink), y, "…",
                        ink);
}

void wf_grid_right(wf_grid *grid, int end_x, int y, const char *text, wf_ink ink)
{
    wf_grid_text(grid, end_x - wf_width_on(grid, text), y, text, ink);
}

int wf_grid_wrap(wf_grid *grid, wf_rect rect, const char *text, wf_ink ink, bool draw)
{
    int lines = 0;
    do {
        const char *line = text;
        const size_t length = wf_wrap(line, rect.width, wf_is_ascii(grid), &text);
        if (draw)
            draw_bytes(grid, rect.x, rect.y + lines, line, line + length, rect.x + rect.width, ink);
        lines++;
    } while (*text);
    return lines;
}

static void join(wf_grid *grid, int x, int y, unsigned sides)
{
    static const wf_rune lines[] = U" │││─┘┐┤─└┌├─┴┬┼";
    static const char plain[] = " |||-+++-+++-+++";
    wf_spot *spot = wf_spot_at(grid, x, y);
    if (!spot)
        return;
    sides |= spot->rules;
    wf_grid_put(grid, x, y, wf_is_ascii(grid) ? (wf_rune)plain[sides] : lines[sides],
                (wf_pen){.ink = WF_INK_FRAME});
    spot->rules = (uint8_t)sides;
}

void wf_grid_rule(wf_grid *grid, int x, int y, int to_x, int to_y)
{
    for (int at = x; y == to_y && at <= to_x; at++)
        join(grid, at, y, (at > x ? LEFT : 0U) | (at < to_x ? RIGHT : 0U));
    for (int at = y; x == to_x && at <= to_y; at++)
        join(grid, x, at, (at > y ? UP : 0U) | (at < to_y ? DOWN : 0U));
}

void wf_grid_frame(wf_grid *grid, wf_rect outer)
{
    const int right = outer.x + outer.width - 1, bottom = outer.y + outer.height - 1;
    wf_grid_rule(grid, outer.x, outer.y, right, outer.y);
    wf_grid_rule(grid, outer.x, bottom, right, bottom);
    wf_grid_rule(grid, outer.x, outer.y, outer.x, bottom);
    wf_grid_rule(grid, right, outer.y, right, bottom);
}

void wf_grid_tick(wf_grid *grid, int x, int y, int dx, int dy)
{
    join(grid, x, y, dx < 0 ? LEFT : dx > 0 ? RIGHT : dy < 0 ? UP : DOWN);
}
