#include "tui/dialogs/menu.h"

#include <string.h>

/* The search ignores case and accents. If a path was typed, only its last part is looked for. */
static bool matches(const wf_menu *menu, const wf_item *item)
{
    const char *slash = strrchr(menu->search.text, '/');
    char wanted[WF_NAME_SIZE], both[sizeof item->label + sizeof item->detail], plain[sizeof both];
    wf_clean_text(slash ? slash + 1 : menu->search.text, true, wanted, sizeof wanted);
    wf_format(both, sizeof both, "%s %s", item->label, item->detail);
    wf_clean_text(both, true, plain, sizeof plain);
    return strcasestr(plain, wanted) != NULL;
}

/* The first item from `index` on that the search keeps; SIZE_MAX if there is none. */
static size_t next_item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *item)
{
    for (const size_t count = menu->kind->count(app, menu); index < count; index++) {
        *item = (wf_item){0};
        menu->kind->item(app, menu, index, item);
        if (!menu->search.text[0] || matches(menu, item))
            return index;
    }
    return SIZE_MAX;
}

typedef struct survey {
    int count, label_width;
    size_t at_cursor;
} survey;

/* Also brings the cursor into range. */
static survey look_over(const wf_app *app, wf_menu *menu, bool ascii)
{
    survey found = {.at_cursor = SIZE_MAX};
    wf_item item;
    menu->cursor = wf_max(menu->cursor, 0);
    for (size_t index = next_item(app, menu, 0, &item); index != SIZE_MAX;
         index = next_item(app, menu, index + 1, &item)) {
        if (found.count++ <= menu->cursor)
            found.at_cursor = index;
        found.label_width = wf_max(found.label_width, wf_text_width(item.label, ascii));
    }
    menu->cursor = wf_clamp(menu->cursor, 0, found.count - 1);
    return found;
}

static void draw_item(wf_grid *grid, wf_rect line, const wf_item *item, int label_width, bool chosen)
{
    int x = wf_grid_text(grid, line.x, line.y, chosen ? "› " : "  ", WF_INK_KEY);
    if (item->tick != WF_NO_BOX)
        x = wf_grid_text(grid, x, line.y, item->tick == WF_TICKED ? "[x] " : "[ ] ", WF_INK_PLAIN);
    const int room = line.x + line.width - x;
    label_width = wf_min(label_width, *item->detail ? wf_max(room - 10, room * 2 / 3) : room);
    wf_grid_fit(grid, x, line.y, label_width, item->label, item->ink);
    wf_grid_fit(grid, x + label_width + 2, line.y, room - label_width - 2, item->detail,
                item->ink == WF_INK_STRONG ? item->ink : WF_INK_FAINT);
    if (chosen)
        wf_grid_ground(grid, (wf_rect){.x = x, .y = line.y, .width = label_width, .height = 1},
                       WF_GROUND_CHOSEN);
}

static void draw(wf_app *app, wf_dialog *dialog, wf_grid *grid)
{
    wf_menu *menu = (wf_menu *)dialog;
    const wf_menu_kind *kind = menu->kind;
    const survey found = look_over(app, menu, wf_is_ascii(grid));
    const int head = kind->searchable, foot = kind->has_notes ? 2 : 0;
    const wf_box box = {.width = kind->width,
                        .height = head + foot + (int)fmin(fmax((double)kind->count(app, menu), 1), 40),
                        .title = menu->title,
                        .hints = kind->hints,
                        .at_side = kind->at_side};
    const wf_rect inside = wf_draw_box(grid, box);
    menu->rows = (wf_rect){.x = inside.x - 1,
                           .y = inside.y + head,
                           .width = inside.width + 1,
                           .height = wf_max(inside.height - head - foot, 1)};
    menu->top = wf_clamp(wf_clamp(menu->top, menu->cursor - menu->rows.height + 1, menu->cursor), 0,
                         found.count - menu->rows.height);
    if (found.count > menu->rows.height) {
        char position[32];
        wf_format(position, sizeof position, " %d of %d ", menu->cursor + 1, found.count);
        wf_grid_right(grid, inside.x + inside.width, inside.y + inside.height, position, WF_INK_KEY);
    }
    const wf_rect clip = wf_grid_clip(grid, wf_inset(inside, -1, 0));
    if (menu->searching)
        wf_entry_draw(&menu->search, grid,
                      (wf_rect){.x = wf_grid_text(grid, inside.x + 1, inside.y, "find: ", WF_INK_KEY),
                                .y = inside.y,
                                .width = inside.width - 7,
                                .height = 1});
    else if (kind->searchable)
        wf_grid_text(grid, inside.x + 1, inside.y, "type to find", WF_INK_FAINT);
    if (found.count == 0)
        wf_grid_text(grid, inside.x + 1, menu->rows.y, "nothing matches", WF_INK_WARN);
    wf_item item;
    int row = 0;
    for (size_t index = next_item(app, menu, 0, &item);
         index != SIZE_MAX && row < menu->top + menu->rows.height;
         index = next_item(app, menu, index + 1, &item), row++) {
        if (row >= menu->top)
            draw_item(
                grid,
                (wf_rect){.x = menu->rows.x, .y = menu->rows.y + row - menu->top, .width = menu->rows.width},
                &item, found.label_width, row == menu->cursor);
        if (row == menu->cursor && item.note)
            wf_grid_fit(grid, inside.x + 1, inside.y + inside.height - 1, inside.width - 1, item.note,
                        WF_INK_KEY);
    }
    grid->clip = clip;
}

/* j, k and q keep their usual meanings until the search has some text; after that they are typed into it. */
static bool search_key(wf_menu *menu, wf_key key)
{
    if (!menu->kind->searchable)
        return false;
    if (menu->searching && (key == WF_KEY_ESCAPE || (key == WF_KEY_BACKSPACE && !menu->search.text[0]))) {
        menu->searching = false;
        wf_entry_set(&menu->search, "");
        return true;
    }
    const bool typed =
        wf_is_printable(key) && (menu->searching || !(key == 'j' || key == 'k' || key == 'q' || key == ' '));
    if (!typed && !(menu->searching && (key == WF_KEY_BACKSPACE || key == WF_KEY_CTRL_U)))
        return false;
    menu->searching = true;
    menu->cursor = 0;
    return wf_entry_key(&menu->search, key);
}

static void key(wf_app *app, wf_dialog *dialog, wf_event event)
{
    wf_menu *menu = (wf_menu *)dialog;
    if (event.key == WF_KEY_CLICK) {
        const bool on_row = wf_inside(menu->rows, event.x, event.y);
        menu->cursor = on_row ? menu->top + event.y - menu->rows.y : menu->cursor;
        event.key = !on_row ? WF_KEY_ESCAPE : menu->kind->at_side ? ' ' : WF_KEY_ENTER;
    }
    const size_t index = look_over(app, menu, true).at_cursor;
    if ((menu->kind->key && menu->kind->key(app, menu, index, event.key)) || search_key(menu, event.key))
        return;
    menu->cursor += wf_steps_of(event.key, menu->rows.height);
    if (event.key == WF_KEY_ESCAPE || event.key == 'q')
        dialog->closed = true;
    else if ((event.key == WF_KEY_ENTER || event.key == ' ') && index != SIZE_MAX)
        menu->kind->choose(app, menu, index);
}

static void release(wf_app *app, wf_dialog *dialog)
{
    (void)app;
    wf_menu *menu = (wf_menu *)dialog;
    if (menu->kind->release)
        menu->kind->release(menu);
}

wf_menu *wf_open_menu(wf_app *app, const wf_menu_kind *kind, const char *title, size_t size)
{
    static const wf_dialog_kind dialog_kind = {.draw = draw, .key = key, .release = release};
    wf_menu *menu = (wf_menu *)wf_push_dialog(app, &dialog_kind, size);
    if (menu) {
        menu->kind = kind;
        wf_copy(menu->title, sizeof menu->title, title);
    }
    return menu;
}
