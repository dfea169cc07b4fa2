#include <string.h>

#include "chart/draw/draw.h"

enum { MOST_COLUMNS = 48, WIDEST_TEXT = 32, GAP = 2, MARK_WIDTH = 2 };

/* Names give way to a strip down to NARROWEST_NAME, and then the strip to them. */
enum { USUAL_STRIP = 30, NARROWEST_STRIP = 8, NARROWEST_NAME = 12 };

typedef struct column {
    size_t index;
    wf_field field;
    int width;
    bool textual, abridged;
} column;

typedef struct columns {
    int count, indent;
    int naming; /* the first so many always stay in sight */
    column items[MOST_COLUMNS];
} columns;

int wf_table_header_lines(const wf_table *table)
{
    for (size_t f = 0; f < table->field_count; f++)
        if (table->fields[f].label && *wf_shown_unit(&table->fields[f]))
            return 2;
    return 1;
}

static column measure_column(const wf_grid *grid, const wf_table *table, size_t index)
{
    const bool last = index + 1 == table->field_count;
    return (column){.index = index,
                    .field = wf_settled_field(table, index),
                    .textual = wf_is_textual(table, index),
                    .width = wf_min(wf_field_width(table, index, wf_is_ascii(grid)),
                                    last ? 2 * WIDEST_TEXT : WIDEST_TEXT)};
}

static void measure(const wf_grid *grid, const wf_table *table, columns *all)
{
    all->count = all->indent = 0;
    for (size_t f = 0; f < table->field_count && all->count < MOST_COLUMNS; f++)
        if (table->fields[f].label)
            all->items[all->count++] = measure_column(grid, table, f);
    for (size_t row = 0; row < table->row_count; row++)
        if (table->rows[row].mark != WF_INK_PLAIN || table->rows[row].best)
            all->indent = MARK_WIDTH;
    all->naming = wf_min(wf_naming_columns(table), all->count);
}

/* The columns from `first` up to `end`, beside those that name the rows. */
typedef struct window {
    int first, end;
    int gap;
} window;

static int next_column(const columns *all, window shown, int column_index)
{
    return column_index + 1 == all->naming ? shown.first : column_index + 1;
}

static int width_of(const columns *all, window shown)
{
    int width = all->indent - shown.gap;
    for (int c = 0; c < shown.end; c = next_column(all, shown, c))
        width += shown.gap + all->items[c].width;
    return width;
}

static window window_from(const columns *all, int first, int width)
{
    const window tight = {.first = all->naming, .end = all->count, .gap = 1};
    if (width_of(all, (window){.first = all->naming, .end = all->count, .gap = GAP}) > width &&
        width_of(all, tight) <= width)
        return tight;
    const window airy = {.first = all->naming, .end = all->count, .gap = 2 * GAP};
    if (width_of(all, airy) <= width)
        return airy;
    window shown = {.first = first, .end = all->count, .gap = GAP};
    while (shown.end > first + 1 && width_of(all, shown) > width)
        shown.end--;
    return shown;
}

int wf_table_width(const wf_grid *grid, const wf_table *table)
{
    columns all;
    measure(grid, table, &all);
    return width_of(&all, (window){.first = all.naming, .end = all.count, .gap = GAP});
}

/* Takes the room for a table's strips off the right of its rectangle, and returns that room. */
static wf_rect make_room_for_strips(const wf_table *table, columns *all, wf_rect *rect)
{
    if (!table->strip_key || all->count == 0)
        return (wf_rect){0};
    const window tight = {.first = all->naming, .end = all->count, .gap = 1};
    column *names = all->items;
    const int excess = width_of(all, tight) + 1 + USUAL_STRIP - rect->width;
    names->width = wf_min(names->width, wf_max(names->width - excess, NARROWEST_NAME));
    names->abridged = true;
    const int width = wf_max(rect->width - width_of(all, tight) - 1, NARROWEST_STRIP);
    rect->width -= width + 1;
    return (wf_rect){
        .x = rect->x + rect->width + 1, .y = rect->y, .width = width, .height = wf_table_header_lines(table)};
}

static void draw_aligned(wf_grid *grid, int x, int y, const column *in, const char *text, wf_ink ink)
{
    char brief[2 * WF_NAME_SIZE];
    if (in->abridged) {
        wf_abridge(text, in->width, wf_is_ascii(grid), brief, sizeof brief);
        text = brief;
    }
    if (in->textual)
        wf_grid_fit(grid, x, y, in->width, text, ink);
    else
        wf_grid_right(grid, x + in->width, y, text, ink);
}

static void draw_header(wf_grid *grid, wf_rect rect, const columns *all, window shown, int lines,
                        const wf_cursor *cursor)
{
    for (int c = 0, x = rect.x + all->indent; c < shown.end; c = next_column(all, shown, c)) {
        const column *in = &all->items[c];
        draw_aligned(grid, x, rect.y, in, in->field.label, WF_INK_STRONG);
        if (lines > 1)
            draw_aligned(grid, x, rect.y + 1, in, wf_shown_unit(&in->field), WF_INK_FAINT);
        if (cursor && cursor->sorted == c + 1)
            wf_grid_text(grid, x + in->width, rect.y, cursor->descending ? "↓" : "↑", WF_INK_KEY);
        if (cursor && cursor->column == c && c > 0)
            wf_grid_ground(grid, (wf_rect){.x = x, .y = rect.y, .width = in->width, .height = 1},
                           WF_GROUND_CHOSEN);
        x += in->width + shown.gap;
    }
}

static void draw_row(wf_grid *grid, wf_rect line, const wf_table *table, size_t index, const columns *all,
                     window shown)
{
    const wf_row *row = &table->rows[index];
    const size_t reason_from = wf_reason_starts(table, index);
    if (row->mark != WF_INK_PLAIN || row->best)
        wf_grid_text(grid, line.x, line.y, row->mark ? wf_mark_of(row->mark) : "★",
                     row->mark ? row->mark : WF_INK_GOOD);
    for (int c = 0, x = line.x + all->indent; c < shown.end; c = next_column(all, shown, c)) {
        const column *in = &all->items[c];
        if (in->index >= reason_from) {
            wf_grid_fit(grid, x, line.y, line.x + line.width - x, row->reason, WF_INK_FAINT);
            return;
        }
        const wf_table_cell *cell = wf_table_cell_at(table, index, in->index);
        char buffer[WF_CELL_TEXT_SIZE];
        draw_aligned(grid, x, line.y, in, wf_cell_text(&in->field, cell, buffer),
                     cell->ink     ? cell->ink
                     : row->pinned ? WF_INK_STRONG
                                   : WF_INK_PLAIN);
        x += in->width + shown.gap;
    }
}

static window follow(wf_cursor *cursor, const wf_table *table, const columns *all, wf_rect body)
{
    const int rows = (int)table->row_count;
    cursor->row = wf_clamp(cursor->row, 0, rows - 1);
    cursor->top =
        wf_clamp(wf_clamp(cursor->top, cursor->row - body.height + 1, cursor->row), 0, rows - body.height);
    cursor->column = wf_clamp(cursor->column, 0, all->count - 1);
    cursor->left = wf_clamp(cursor->left, all->naming, cursor->column);
    while (cursor->left < cursor->column && window_from(all, cursor->left, body.width).end <= cursor->column)
        cursor->left++;
    cursor->rows_shown = body;
    const window shown = window_from(all, cursor->left, body.width);
    const char *reason = table->rows[cursor->row].reason;
    if (reason)
        wf_format(cursor->status, sizeof cursor->status, "%s  ", reason);
    if (rows > body.height)
        wf_append(cursor->status, sizeof cursor->status, "↑↓ %d of %d  ", cursor->row + 1, rows);
    if (shown.first > all->naming || shown.end < all->count)
        wf_append(cursor->status, sizeof cursor->status, "%s%d more%s  ",
                  shown.first > all->naming ? "← " : "", shown.first - all->naming + all->count - shown.end,
                  shown.end < all->count ? " →" : "");
    if (cursor->status[0])
        cursor->status[strlen(cursor->status) - 2] = '\0';
    return shown;
}

void wf_draw_table(wf_grid *grid, wf_rect rect, const wf_table *table, wf_cursor *cursor)
{
    columns all;
    measure(grid, table, &all);
    const int header = wf_table_header_lines(table);
    const int legend_lines = wf_draw_strip_legend(grid, rect, table->strip_key, false);
    rect.height =
        wf_min(rect.height - legend_lines, table->strip_key ? header + (int)table->row_count : INT_MAX);
    wf_draw_strip_legend(grid, (wf_rect){.x = rect.x, .y = rect.y + rect.height, .width = rect.width},
                         table->strip_key, true);
    wf_rect strip = make_room_for_strips(table, &all, &rect);
    if (table->strip_key)
        wf_draw_strip_dates(grid, strip, table->strip_key);
    const wf_rect body = {
        .x = rect.x, .y = rect.y + header, .width = rect.width, .height = wf_max(rect.height - header, 1)};
    const window shown =
        cursor ? follow(cursor, table, &all, body) : window_from(&all, all.naming, rect.width);
    draw_header(grid, rect, &all, shown, header, cursor);
    for (int line = 0, row = cursor ? cursor->top : 0; line < body.height && row < (int)table->row_count;
         line++, row++) {
        const wf_rect place = {.x = rect.x, .y = body.y + line, .width = rect.width, .height = 1};
        draw_row(grid, place, table, (size_t)row, &all, shown);
        strip.y = place.y;
        wf_draw_strip(grid, strip, table->strip_key, table->rows[row].strip);
        if (cursor && cursor->row == row && all.count > 0)
            wf_grid_ground(
                grid,
                (wf_rect){.x = rect.x + all.indent, .y = place.y, .width = all.items[0].width, .height = 1},
                WF_GROUND_CHOSEN);
    }
}

int wf_draw_folded_table(wf_grid *grid, wf_rect rect, const wf_table *table, bool draw)
{
    columns all;
    measure(grid, table, &all);
    const int header = wf_table_header_lines(table), top = rect.y;
    if (all.count == 0)
        return 0;
    if (table->strip_key) {
        rect.height =
            header + (int)table->row_count + wf_draw_strip_legend(grid, rect, table->strip_key, false);
        if (draw)
            wf_draw_table(grid, rect, table, NULL);
        return rect.height;
    }
    int first = all.naming;
    do {
        const window shown = window_from(&all, first, rect.width);
        if (draw)
            draw_header(grid, rect, &all, shown, header, NULL);
        for (size_t row = 0; draw && row < table->row_count; row++)
            draw_row(
                grid,
                (wf_rect){.x = rect.x, .y = rect.y + header + (int)row, .width = rect.width, .height = 1},
                table, row, &all, shown);
        rect.y += header + (int)table->row_count + 1;
        first = shown.end;
    } while (first < all.count);
    return rect.y - top - 1;
}
