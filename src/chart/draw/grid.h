/* A grid of character cells. Whatever is drawn outside it, or outside its clip, is dropped. */
#ifndef WF_CHART_DRAW_GRID_H
#define WF_CHART_DRAW_GRID_H

#include "chart/draw/glyphs.h"
#include "chart/ink.h"
#include "core/base/base.h"
#include "core/base/look.h"

typedef struct wf_rect {
    int x, y, width, height;
} wf_rect;

typedef enum wf_ground { WF_GROUND_NONE, WF_GROUND_BAR, WF_GROUND_CHOSEN } wf_ground;

typedef struct wf_pen {
    wf_ink ink;
    wf_ground ground;
} wf_pen;

enum { WF_MOST_MARKS = 4 };

typedef struct wf_spot {
    wf_rune rune;                 /* 0 in the second cell of a wide character */
    wf_rune marks[WF_MOST_MARKS]; /* the combining characters after it, for text reports; then zeros */
    wf_pen pen;
    uint8_t rules; /* the sides that a frame line leaves by */
} wf_spot;

typedef struct wf_grid {
    int width, height;
    wf_look look; /* never WF_LOOK_AUTO */
    bool coloured;
    wf_rect clip;
    wf_spot *spots;
} wf_grid;

/* Resizes and blanks a grid that is all zero or was used before. False without memory. */
bool wf_grid_reset(wf_grid *grid, int width, int height);
void wf_grid_free(wf_grid *grid);

/* Narrows the clip, and returns the one before. */
wf_rect wf_grid_clip(wf_grid *grid, wf_rect rect);

/* NULL outside the clip. */
wf_spot *wf_spot_at(const wf_grid *grid, int x, int y);
bool wf_grid_is_blank(const wf_grid *grid, wf_rect rect);

void wf_grid_put(wf_grid *grid, int x, int y, wf_rune rune, wf_pen pen);
void wf_grid_fill(wf_grid *grid, wf_rect rect, wf_rune rune, wf_pen pen);
void wf_grid_ground(wf_grid *grid, wf_rect rect, wf_ground ground);

/* Each returns the x after the text. wf_grid_fit ends with an ellipsis what is wider than `width`. */
int wf_grid_text(wf_grid *grid, int x, int y, const char *text, wf_ink ink);
int wf_grid_fit(wf_grid *grid, int x, int y, int width, const char *text, wf_ink ink);
void wf_grid_right(wf_grid *grid, int end_x, int y, const char *text, wf_ink ink);

/* Wraps a text from the rectangle's corner, and returns its lines. With `draw` false it only counts. */
int wf_grid_wrap(wf_grid *grid, wf_rect rect, const char *text, wf_ink ink, bool draw);

/* A level or upright frame line, which joins those that it meets. */
void wf_grid_rule(wf_grid *grid, int x, int y, int to_x, int to_y);
void wf_grid_frame(wf_grid *grid, wf_rect outer);

/* A tick on a frame line, toward the neighbouring cell (x + dx, y + dy). */
void wf_grid_tick(wf_grid *grid, int x, int y, int dx, int dy);

static inline bool wf_is_ascii(const wf_grid *grid)
{
    return grid->look == WF_LOOK_ASCII;
}

static inline int wf_width_on(const wf_grid *grid, const char *text)
{
    return wf_text_width(text, wf_is_ascii(grid));
}

static inline int wf_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int wf_max(int a, int b)
{
    return a > b ? a : b;
}

/* `low` wins if the two cross. */
static inline int wf_clamp(int value, int low, int high)
{
    return wf_max(low, wf_min(value, high));
}

static inline bool wf_inside(wf_rect rect, int x, int y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

static inline wf_rect wf_inset(wf_rect rect, int x, int y)
{
    return (wf_rect){
        .x = rect.x + x, .y = rect.y + y, .width = rect.width - 2 * x, .height = rect.height - 2 * y};
}

#endif
