/* Explain: a page of its own, which starts at what the cursor is on and steps through what the view shows. */
#include <string.h>

#include "tui/dialogs/menu.h"
#include "view/explain/topics.h"

enum { MOST_TOPICS = 96 };

typedef struct explainer {
    wf_dialog dialog;
    size_t count, at;
    size_t topics[MOST_TOPICS];
    const char *method; /* whose fit the metrics are worked for; NULL for the best */
    wf_cursor cursor;
} explainer;

static void add_topic(explainer *self, const char *id)
{
    const size_t topic = id ? wf_topic_index(id) : 0;
    for (size_t i = 0; i < self->count; i++)
        if (self->topics[i] == topic)
            return;
    if (id && wf_topic_at(topic).id && self->count < MOST_TOPICS)
        self->topics[self->count++] = topic;
}

static void gather_topics(wf_app *app, explainer *self)
{
    const wf_block *focus = wf_focus(app);
    const wf_cursor *cursor = &wf_memory_of(app)->cursor;
    if (focus && focus->kind == WF_BLOCK_TABLE) {
        const wf_table *table = &focus->table;
        const char *of_row = table->rows[wf_clamp(cursor->row, 0, (int)table->row_count - 1)].topic;
        const size_t field = wf_shown_field(table, cursor->column),
                     method = of_row ? wf_estimator_index(of_row) : WF_METHODS;
        self->method = method < WF_METHODS ? wf_estimators[method]->id : NULL;
        add_topic(self, cursor->column > 0 && field < table->field_count ? table->fields[field].topic : NULL);
        add_topic(self, of_row);
    }
    add_topic(self, wf_view_of(app)->topic);
    for (const wf_block *block = app->picture ? app->picture->page.first : NULL; block; block = block->next)
        for (size_t f = 0; wf_block_shown(block) && f < block->table.field_count; f++)
            add_topic(self, block->table.fields[f].label ? block->table.fields[f].topic : NULL);
    for (size_t i = 0; wf_topic_at(i).id; i++)
        add_topic(self, wf_topic_at(i).id);
}

static void amend(const wf_dialog *dialog, wf_order *order)
{
    const explainer *self = (const explainer *)dialog;
    order->view = &wf_view_explain;
    order->variant = 0;
    wf_format(order->settings.output.explain, sizeof order->settings.output.explain, "%s:%s",
              wf_topic_at(self->topics[self->at]).id, self->method ? self->method : "");
}

static void draw(wf_app *app, wf_dialog *dialog, wf_grid *grid)
{
    explainer *self = (explainer *)dialog;
    wf_grid_fill(grid, (wf_rect){.y = 1, .width = grid->width, .height = grid->height - 1}, ' ', (wf_pen){0});
    int x = wf_grid_text(grid, 1, 1, "Explain ", WF_INK_KEY);
    for (size_t i = self->at ? self->at - 1 : 0; i < self->count; i++) {
        const char *name = wf_topic_at(self->topics[i]).name;
        const int width = wf_width_on(grid, name);
        if (x + width + 4 > grid->width && i > self->at) {
            wf_grid_text(grid, x + 1, 1, "›", WF_INK_KEY);
            break;
        }
        wf_draw_tab(grid, x, 1, "", name, i == self->at);
        x += width + 2;
    }
    wf_draw_picture(app, grid, (wf_rect){.y = 2, .width = grid->width, .height = grid->height - 3},
                    &wf_view_explain, &self->cursor);
    wf_draw_keys(grid, "←→ Other topics  ↑↓ Scroll  / Find a topic  Esc Back");
}

typedef struct finder {
    wf_menu menu;
    explainer *owner;
} finder;

static size_t count_topics(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    return ((const finder *)menu)->owner->count;
}

static void topic_item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *item)
{
    (void)app;
    const wf_topic topic = wf_topic_at(((const finder *)menu)->owner->topics[index]);
    wf_copy(item->label, sizeof item->label, topic.title);
    wf_copy(item->detail, sizeof item->detail, topic.id);
}

static void take_topic(wf_app *app, wf_menu *menu, size_t index)
{
    (void)app;
    explainer *owner = ((finder *)menu)->owner;
    owner->at = index;
    owner->cursor.scroll = 0;
    menu->dialog.closed = true;
}

static void key(wf_app *app, wf_dialog *dialog, wf_event event)
{
    static const wf_menu_kind topics = {.hints = "↑↓ Move  Enter Choose  Esc Close",
                                        .width = 68,
                                        .searchable = true,
                                        .count = count_topics,
                                        .item = topic_item,
                                        .choose = take_topic};
    explainer *self = (explainer *)dialog;
    const bool back = event.key == WF_KEY_LEFT || event.key == WF_KEY_BACK_TAB;
    self->cursor.scroll = wf_clamp(
        self->cursor.scroll + wf_steps_of(event.key == ' ' ? WF_KEY_PAGE_DOWN : event.key, app->rows - 5), 0,
        INT16_MAX);
    dialog->closed = event.key == WF_KEY_ESCAPE || event.key == 'q' || event.key == 'x';
    if (back || event.key == WF_KEY_RIGHT || event.key == WF_KEY_TAB) {
        self->at = (self->at + (back ? self->count - 1 : 1)) % self->count;
        self->cursor.scroll = 0;
    } else if (event.key == '/' || event.key == WF_KEY_ENTER) {
        finder *list = (finder *)wf_open_menu(app, &topics, "Explain", sizeof *list);
        if (list) {
            list->owner = self;
            list->menu.searching = true;
        }
    }
}

void wf_open_explain(wf_app *app)
{
    static const wf_dialog_kind kind = {.draw = draw, .key = key, .amend = amend};
    explainer ready = {.dialog.kind = &kind};
    gather_topics(app, &ready);
    explainer *self = (explainer *)wf_push_dialog(app, &kind, sizeof *self);
    if (self)
        *self = ready;
}
