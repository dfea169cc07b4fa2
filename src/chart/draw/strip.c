/* A table's strips of time, with their dates and their legend. */
#include <string.h>

#include "chart/draw/draw.h"
#include "chart/ticks.h"

static void put_shade(wf_grid *grid, int x, int y, const wf_strip_key *key, size_t shade)
{
    static const wf_rune blocks[] = {
        [WF_SHADE_GOOD] = U'▆', [WF_SHADE_PATCHY] = U'▂', [WF_SHADE_MISSING] = U'·'};
    const bool lettered = shade >= WF_FIRST_MARKED_SHADE || wf_is_ascii(grid);
    wf_grid_put(grid, x, y, lettered ? (wf_rune)key->shades[shade].mark : blocks[shade],
                (wf_pen){.ink = key->shades[shade].ink});
}

void wf_draw_strip(wf_grid *grid, wf_rect line, const wf_strip_key *key, const wf_strip_slice *strip)
{
    for (int column = 0; strip && column < line.width; column++)
        put_shade(grid, line.x + column, line.y, key,
                  wf_strip_shade(key, strip, (size_t)column, (size_t)line.width));
}

void wf_draw_strip_dates(wf_grid *grid, wf_rect rect, const wf_strip_key *key)
{
    enum { DATE_WIDTH = 10 };
    char first[WF_TIME_TEXT_SIZE], last[WF_TIME_TEXT_SIZE];
    wf_time_text((int64_t)key->time_s.low, first);
    wf_time_text((int64_t)key->time_s.high - 1, last);
    first[DATE_WIDTH] = last[DATE_WIDTH] = '\0';
    wf_grid_fit(grid, rect.x, rect.y, rect.width, first, WF_INK_STRONG);
    if (rect.width > 2 * DATE_WIDTH)
        wf_grid_right(grid, rect.x + rect.width, rect.y, last, WF_INK_STRONG);
    wf_ticks ticks;
    wf_ticks_along(WF_SCALE_TIME, key->time_s, rect.width, &ticks);
    int free_x = rect.x;
    for (size_t i = 0; rect.height > 1 && i < ticks.count; i++) {
        const double part = (ticks.items[i].value - key->time_s.low) / (key->time_s.high - key->time_s.low);
        const int x = rect.x + (int)(part * rect.width);
        if (x >= free_x && x + (int)strlen(ticks.items[i].label) < rect.x + rect.width)
            free_x = wf_grid_text(grid, wf_grid_text(grid, x, rect.y + 1, "│", WF_INK_FAINT), rect.y + 1,
                                  ticks.items[i].label, WF_INK_FAINT);
    }
}

int wf_draw_strip_legend(wf_grid *grid, wf_rect rect, const wf_strip_key *key, bool draw)
{
    int lines = key != NULL, used = 0;
    for (size_t s = 0; key && s < key->shade_count; s++) {
        const int width = 2 + wf_width_on(grid, key->shades[s].name);
        if (used > 0 && used + width > rect.width) {
            used = 0;
            lines++;
        }
        if (draw) {
            put_shade(grid, rect.x + used, rect.y + lines - 1, key, s);
            wf_grid_text(grid, rect.x + used + 2, rect.y + lines - 1, key->shades[s].name, WF_INK_PLAIN);
        }
        used += width + 2;
    }
    return lines;
}
