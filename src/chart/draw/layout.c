#include "chart/draw/layout.h"

enum {
    MOST_BANDS = 16,
    MOST_ABREAST = 3,
    LEAST_CHART_WIDTH = 30,
    LEAST_CHART_HEIGHT = 9,
    SQUEEZED_CHART_HEIGHT = 6
};

/* Blocks side by side. Widths and heights are those inside the frames. */
typedef struct band {
    int count;
    const wf_block *blocks[MOST_ABREAST];
    int widths[MOST_ABREAST];
    int least, whole; /* the height that it needs, and the height at which nothing is cut */
    bool grows, ruled;
    int height;
} band;

typedef struct plan {
    int count;
    band bands[MOST_BANDS];
} plan;

static bool is_prose(const wf_block *block)
{
    return block->kind == WF_BLOCK_TEXT ||
           (block->kind == WF_BLOCK_TABLE && block->table.shape == WF_SHAPE_RECORD);
}

static bool is_chart(const wf_block *block)
{
    return block->kind == WF_BLOCK_PLOT || block->kind == WF_BLOCK_PANELS || block->kind == WF_BLOCK_ROSE;
}

/* With a margin on either side. Long prose wraps, and so shares the width like a chart. */
static int content_width(const wf_grid *grid, const wf_block *block)
{
    if (block->kind == WF_BLOCK_TABLE && !is_prose(block))
        return wf_table_width(grid, &block->table) + 2;
    if (block->kind == WF_BLOCK_HEAT)
        return 3 * (int)block->heat.column_count + 6;
    return is_prose(block) ? wf_min(wf_prose_width(grid, block) + 2, 34)
                           : LEAST_CHART_WIDTH + 5 * (block->kind == WF_BLOCK_ROSE);
}

static int least_width(const wf_grid *grid, const wf_block *block)
{
    return wf_max(content_width(grid, block), wf_min(wf_width_on(grid, block->placing.title) + 3, 32));
}

static int appetite(const wf_grid *grid, const wf_block *block)
{
    if (is_prose(block))
        return wf_prose_width(grid, block) + 2 > least_width(grid, block) ? 3 : 0;
    return block->kind == WF_BLOCK_ROSE ? grid->width >= 90 : block->kind == WF_BLOCK_TABLE ? 0 : 3;
}

static int width_left(const wf_grid *grid, const band *row, int width)
{
    for (int i = 0; i < row->count; i++)
        width -= least_width(grid, row->blocks[i]) + 1;
    return width - 1;
}

static void share_width(const wf_grid *grid, band *row, int width)
{
    int left = width_left(grid, row, width), appetites = 0;
    for (int i = 0; i < row->count; i++)
        appetites += appetite(grid, row->blocks[i]);
    for (int i = 0; i < row->count; i++) {
        const int wants = appetite(grid, row->blocks[i]);
        /* With no other taker, the first block gets what is left. */
        const int extra = appetites ? left * wants / appetites : left;
        row->widths[i] = least_width(grid, row->blocks[i]) + extra;
        left -= extra;
        appetites -= wants;
    }
}

static void find_heights(wf_grid *grid, band *row)
{
    for (int i = 0; i < row->count; i++) {
        const wf_block *block = row->blocks[i];
        int least = block->kind == WF_BLOCK_PANELS ? 14 : LEAST_CHART_HEIGHT, whole = least;
        if (is_prose(block)) {
            least = whole = wf_draw_prose(grid, (wf_rect){.width = row->widths[i] - 2}, block, false);
        } else if (block->kind == WF_BLOCK_TABLE) {
            const int beside_rows = wf_table_header_lines(&block->table) +
                                    wf_draw_strip_legend(grid, (wf_rect){.width = row->widths[i] - 2},
                                                         block->table.strip_key, false);
            whole = beside_rows + (int)block->table.row_count;
            least = block->placing.focus || block->placing.spare ? wf_min(whole, beside_rows + 3) : whole;
        } else if (block->kind == WF_BLOCK_HEAT) {
            least = (int)block->heat.row_count + 2;
            whole = 2 * least - 1;
        }
        row->least = wf_max(row->least, least);
        row->whole = wf_max(row->whole, whole);
        row->grows = row->grows || is_chart(block);
    }
    row->height = row->least;
}

static void make_bands(wf_grid *grid, const wf_page *page, int width, bool with_spares, plan *out)
{
    out->count = 0;
    for (const wf_block *block = page->first; block && out->count < MOST_BANDS; block = block->next) {
        if (!wf_block_shown(block))
            continue;
        band *last = out->count ? &out->bands[out->count - 1] : NULL;
        if (block->placing.beside && last && last->count < MOST_ABREAST &&
            width_left(grid, last, width) > least_width(grid, block))
            last->blocks[last->count++] = block;
        else if (with_spares || !block->placing.spare)
            out->bands[out->count++] = (band){
                .count = 1, .blocks = {block}, .ruled = block->placing.title || !last || last->count > 1};
    }
    for (int b = 0; b < out->count; b++) {
        share_width(grid, &out->bands[b], width);
        find_heights(grid, &out->bands[b]);
    }
}

static int total_height(const plan *layout, bool whole)
{
    int height = 1;
    for (int b = 0; b < layout->count; b++)
        height += layout->bands[b].ruled +
                  (whole && !layout->bands[b].grows ? layout->bands[b].whole : layout->bands[b].height);
    return height;
}

/* Tables get what they need, but leave the charts more than half of what is free. */
static void share_height(plan *layout, int height)
{
    int left = height - total_height(layout, false), growers = 0;
    for (int b = 0; b < layout->count; b++)
        growers += layout->bands[b].grows;
    int for_tables = !growers || total_height(layout, true) + height / 5 <= height ? left : left / 3;
    for (int b = 0; b < layout->count && left > 0; b++) {
        band *row = &layout->bands[b];
        const int extra = row->grows ? 0 : wf_min(row->whole - row->height, for_tables);
        row->height += extra;
        for_tables -= extra;
        left -= extra;
    }
    for (int b = 0; b < layout->count && left > 0; b++) {
        const int extra = layout->bands[b].grows ? left / growers-- : b + 1 == layout->count ? left : 0;
        layout->bands[b].height += extra;
        left -= extra;
    }
}

/* A chart among the first `count` bands gives up so many lines. False if none can. */
static bool squeeze_chart(plan *layout, int count, int lines)
{
    for (band *row = layout->bands; lines > 0 && row < layout->bands + count; row++)
        if (row->grows && row->least == LEAST_CHART_HEIGHT && row->height - lines >= SQUEEZED_CHART_HEIGHT) {
            row->height -= lines;
            return true;
        }
    return false;
}

/* The lines above the first rows of a band's tables; 0 if it has none. */
static int heading_lines(const band *row)
{
    int lines = 0;
    for (int i = 0; i < row->count; i++)
        if (row->blocks[i]->kind == WF_BLOCK_TABLE && !is_prose(row->blocks[i]))
            lines = wf_max(lines, row->ruled + wf_table_header_lines(&row->blocks[i]->table));
    return lines;
}

/* A table that the screen cuts off above its first row would pass for an empty one. So a chart makes room for
 * a row, or else the whole table goes below the edge. */
static void keep_rows_with_headings(plan *layout, int height)
{
    for (int b = 1, in_sight = height - 1; b < layout->count; b++) {
        band *above = &layout->bands[b - 1];
        in_sight -= above->ruled + above->height;
        const int lacking = heading_lines(&layout->bands[b]) + 1 - in_sight;
        if (in_sight <= 0 || lacking <= 0)
            continue;
        if (!squeeze_chart(layout, b, lacking))
            above->height += in_sight;
        return;
    }
}

/* Returns the title that is true of what was drawn, which may be in `room`. */
static const char *draw_block(wf_grid *grid, wf_rect rect, const wf_block *block, wf_cursor *cursor,
                              char room[WF_NAME_SIZE])
{
    size_t joined = 1;
    const wf_rect clip = wf_grid_clip(grid, rect);
    if (is_prose(block))
        wf_draw_prose(grid, rect, block, true);
    else if (block->kind == WF_BLOCK_TABLE)
        wf_draw_table(grid, rect, &block->table, cursor);
    else if (block->kind == WF_BLOCK_PLOT)
        joined = wf_draw_plot(grid, rect, block->plots, cursor);
    else if (block->kind == WF_BLOCK_PANELS)
        wf_draw_panels(grid, rect, block->plots, block->plot_count);
    else if (block->kind == WF_BLOCK_ROSE)
        wf_draw_rose(grid, rect, block->petals);
    else
        wf_draw_heat(grid, rect, &block->heat);
    grid->clip = clip;
    if (joined == 1)
        return block->placing.title;
    wf_format(room, WF_NAME_SIZE, block->plots->binned_title,
              (double)joined * block->plots->traces[0].points[0].extent);
    return room;
}

/* Words set into a frame line. */
static void draw_caption(wf_grid *grid, int x, int y, int width, const char *text, wf_ink ink)
{
    if (!text || !*text || width < 4)
        return;
    wf_grid_text(grid, x, y, " ", ink);
    wf_grid_text(grid, wf_grid_fit(grid, x + 1, y, width - 2, text, ink), y, " ", ink);
}

static void draw_status(wf_grid *grid, wf_rect frame, const char *text)
{
    const int width = wf_min(wf_width_on(grid, text) + 2, frame.width - 4);
    draw_caption(grid, frame.x + frame.width - 2 - width, frame.y + frame.height - 1, width, text,
                 WF_INK_KEY);
}

static void draw_frames(wf_grid *grid, wf_rect whole, const plan *layout)
{
    wf_grid_frame(grid, whole);
    for (int b = 0, y = whole.y; b < layout->count; b++) {
        const band *row = &layout->bands[b];
        if (row->ruled)
            wf_grid_rule(grid, whole.x, y, whole.x + whole.width - 1, y);
        for (int i = 1, x = whole.x; i < row->count; i++) {
            x += row->widths[i - 1] + 1;
            wf_grid_rule(grid, x, y, x, y + row->height + 1);
        }
        y += row->ruled + row->height;
    }
}

static void draw_bands(wf_grid *grid, wf_rect whole, const plan *layout, const wf_block *focus,
                       wf_cursor *cursor)
{
    for (int b = 0, y = whole.y; b < layout->count; b++) {
        const band *row = &layout->bands[b];
        for (int i = 0, x = whole.x; i < row->count; x += row->widths[i++] + 1) {
            const wf_block *block = row->blocks[i];
            const wf_rect inside = {
                .x = x + 2, .y = y + row->ruled, .width = row->widths[i] - 2, .height = row->height};
            char room[WF_NAME_SIZE];
            const char *title = draw_block(grid, inside, block, block == focus ? cursor : NULL, room);
            draw_caption(grid, x + 1, y, row->widths[i] - 1, title, WF_INK_STRONG);
        }
        y += row->ruled + row->height;
    }
}

/* A focused table takes the arrow keys, so the page must bring it into sight by itself, once they
 * are used. */
static int scroll_to_table(const plan *layout, const wf_block *focus, int height)
{
    for (int b = 0, y = 0; b < layout->count; b++) {
        const band *row = &layout->bands[b];
        y += row->ruled + row->height;
        for (int i = 0; i < row->count; i++)
            if (row->blocks[i] == focus)
                return y + 1 - height;
    }
    return 0;
}

void wf_layout_screen(wf_grid *grid, wf_rect rect, const wf_page *page, wf_cursor *cursor)
{
    plan layout;
    make_bands(grid, page, rect.width, true, &layout);
    const wf_block *focus = wf_focus_of(page);
    const bool in_table = focus && focus->kind == WF_BLOCK_TABLE;
    if (total_height(&layout, false) + (in_table ? wf_min((int)focus->table.row_count, 14) - 3 : 0) >
        rect.height)
        make_bands(grid, page, rect.width, false, &layout);
    /* Before a page is made to scroll, a chart gives up a few lines, if that is enough. */
    squeeze_chart(&layout, layout.count, total_height(&layout, false) - rect.height);
    share_height(&layout, rect.height);
    keep_rows_with_headings(&layout, rect.height);
    const int height = wf_max(total_height(&layout, false), rect.height);
    cursor->scroll =
        wf_clamp(!in_table                               ? cursor->scroll
                 : cursor->row > 0 || cursor->column > 0 ? scroll_to_table(&layout, focus, rect.height)
                                                         : 0,
                 0, height - rect.height);
    cursor->status[0] = '\0';
    cursor->rows_shown = (wf_rect){0};
    const wf_rect clip = wf_grid_clip(grid, rect);
    const wf_rect whole = {.x = rect.x, .y = rect.y - cursor->scroll, .width = rect.width, .height = height};
    draw_frames(grid, whole, &layout);
    draw_bands(grid, whole, &layout, focus, cursor);
    if (cursor->scroll < height - rect.height && (!in_table || cursor->scroll == 0)) {
        if (in_table)
            cursor->status[0] = '\0';
        const int y = rect.y + rect.height - 1;
        wf_grid_fill(grid, (wf_rect){.x = rect.x + 1, .y = y, .width = rect.width - 2, .height = 1}, ' ',
                     (wf_pen){0});
        wf_grid_rule(grid, rect.x, y, rect.x + rect.width - 1, y);
        wf_append(cursor->status, sizeof cursor->status, "%s↓ more below", cursor->status[0] ? "  " : "");
    }
    draw_status(grid, rect, cursor->status);
    grid->clip = clip;
}

static int sheet_height(wf_grid *grid, int width, const wf_block *block)
{
    const wf_rect line = {.width = width};
    if (is_prose(block))
        return wf_draw_prose(grid, line, block, false);
    if (block->kind == WF_BLOCK_TABLE)
        return wf_draw_folded_table(grid, line, &block->table, false);
    return block->kind == WF_BLOCK_HEAT   ? (int)block->heat.row_count + 3
           : block->kind == WF_BLOCK_PLOT ? 15
                                          : 21;
}

static int flow_sheet(wf_grid *grid, int width, const wf_page *page, bool draw)
{
    int y = 0;
    for (const wf_block *block = page->first; block; block = block->next) {
        if (!wf_block_shown(block))
            continue;
        const char *title = block->placing.title;
        char room[WF_NAME_SIZE];
        y += title != NULL;
        const wf_rect rect = {
            .x = 2, .y = y, .width = width - 2, .height = sheet_height(grid, width - 2, block)};
        if (draw && block->kind == WF_BLOCK_TABLE && !is_prose(block))
            wf_draw_folded_table(grid, rect, &block->table, true);
        else if (draw)
            title = draw_block(grid, rect, block, NULL, room);
        if (draw && title)
            wf_grid_fit(grid, 0, y - 1, width, title, WF_INK_STRONG);
        y += rect.height + 1;
    }
    return y;
}

bool wf_layout_sheet(wf_grid *grid, int width, const wf_page *page)
{
    if (!wf_grid_reset(grid, width, flow_sheet(grid, width, page, false)))
        return false;
    flow_sheet(grid, width, page, true);
    return true;
}
