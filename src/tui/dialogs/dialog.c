/* The stack of dialogs, their box, and the notice. */
#include "tui/dialogs/dialog.h"

#include <stdlib.h>

wf_dialog *wf_push_dialog(wf_app *app, const wf_dialog_kind *kind, size_t size)
{
    wf_dialog *dialog = app->dialog_count < WF_MAX_DIALOGS ? calloc(1, size) : NULL;
    if (dialog) {
        dialog->kind = kind;
        app->dialogs[app->dialog_count++] = dialog;
    }
    return dialog;
}

void wf_sweep_dialogs(wf_app *app)
{
    size_t kept = 0;
    for (size_t i = 0; i < app->dialog_count; i++) {
        wf_dialog *dialog = app->dialogs[i];
        if (!dialog->closed) {
            app->dialogs[kept++] = dialog;
            continue;
        }
        if (dialog->kind->release)
            dialog->kind->release(app, dialog);
        free(dialog);
    }
    app->dialog_count = kept;
}

wf_rect wf_draw_box(wf_grid *grid, wf_box box)
{
    const int width = wf_min(wf_max(box.width, wf_width_on(grid, box.title)) + 4, grid->width);
    const int height = wf_min(box.height + 2, wf_max(grid->height - 2, 3));
    const wf_rect outer = {.x = box.at_side ? grid->width - width : (grid->width - width) / 2,
                           .y = box.at_side ? wf_clamp(grid->height - 1 - height, 0, 2)
                                            : (grid->height - height) / 2,
                           .width = width,
                           .height = height};
    wf_grid_fill(grid, outer, ' ', (wf_pen){0});
    wf_grid_frame(grid, outer);
    for (int y = outer.y; y < outer.y + height; y++)
        for (int x = outer.x; x < outer.x + width; x++) {
            wf_spot *spot = wf_spot_at(grid, x, y);
            if (spot && spot->rules)
                spot->pen.ink = WF_INK_KEY;
        }
    wf_grid_text(grid, outer.x + 1, outer.y, " ", WF_INK_PLAIN);
    wf_grid_text(grid, wf_grid_fit(grid, outer.x + 2, outer.y, width - 4, box.title, WF_INK_STRONG), outer.y,
                 " ", WF_INK_PLAIN);
    wf_draw_keys(grid, box.hints);
    return wf_inset(outer, 2, 1);
}

int wf_steps_of(wf_key key, int page)
{
    enum { ALL_THE_WAY = 1000000 };
    if (key == WF_KEY_UP || key == 'k' || key == WF_KEY_DOWN || key == 'j')
        return key == WF_KEY_UP || key == 'k' ? -1 : 1;
    if (key == WF_KEY_PAGE_UP || key == WF_KEY_PAGE_DOWN)
        return (key == WF_KEY_PAGE_UP ? -1 : 1) * wf_max(page - 1, 1);
    return key == WF_KEY_HOME ? -ALL_THE_WAY : key == WF_KEY_END ? ALL_THE_WAY : 0;
}

/* Draws the text with no frame, breaking lines only at the screen's edge, so that it can be copied whole. */
static void draw_bare(const wf_notice *self, wf_grid *grid)
{
    const char *text = self->page.first->text.count ? self->page.first->text.paragraphs[0].text : "";
    const int lines = wf_width_on(grid, text) / wf_max(grid->width, 1) + 1;
    const wf_rect inside = wf_draw_box(
        grid,
        (wf_box){.width = grid->width, .height = lines + 2, .title = self->title, .hints = self->hints});
    wf_grid_fill(grid, (wf_rect){.y = inside.y, .width = grid->width, .height = inside.height}, ' ',
                 (wf_pen){0});
    for (int line = 0; line < wf_min(lines, inside.height - 1); line++)
        wf_grid_text(grid, -line * grid->width, inside.y + 1 + line, text, WF_INK_PLAIN);
}

static void draw_notice(wf_app *app, wf_dialog *dialog, wf_grid *grid)
{
    (void)app;
    wf_notice *self = (wf_notice *)dialog;
    if (!self->page.first)
        return;
    if (self->bare) {
        draw_bare(self, grid);
        return;
    }
    const int width = wf_min(wf_min(wf_prose_width(grid, self->page.first), 92), grid->width - 4);
    const int lines = wf_draw_prose(grid, (wf_rect){.width = width}, self->page.first, false);
    const wf_rect inside = wf_draw_box(
        grid, (wf_box){.width = width, .height = lines, .title = self->title, .hints = self->hints});
    self->scroll = wf_clamp(self->scroll, 0, lines - inside.height);
    const wf_rect clip = wf_grid_clip(grid, inside);
    wf_draw_prose(grid, (wf_rect){.x = inside.x, .y = inside.y - self->scroll, .width = width},
                  self->page.first, true);
    grid->clip = clip;
    if (self->scroll < lines - inside.height)
        wf_grid_right(grid, inside.x + inside.width, inside.y + inside.height, " ↓ more ", WF_INK_KEY);
}

static void notice_key(wf_app *app, wf_dialog *dialog, wf_event event)
{
    wf_notice *self = (wf_notice *)dialog;
    const int steps = wf_steps_of(event.key == ' ' ? WF_KEY_PAGE_DOWN : event.key, app->rows - 4);
    self->scroll = wf_clamp(self->scroll + steps, 0, INT16_MAX);
    dialog->closed = steps == 0;
    if (self->act && event.key == self->offered)
        self->act(app, self);
}

static void release_notice(wf_app *app, wf_dialog *dialog)
{
    (void)app;
    wf_notice *self = (wf_notice *)dialog;
    wf_page_free(&self->page);
    wf_release(self->subject);
}

wf_notice *wf_open_notice(wf_app *app, const char *title, const char *text)
{
    static const wf_dialog_kind kind = {.draw = draw_notice, .key = notice_key, .release = release_notice};
    wf_notice *self = (wf_notice *)wf_push_dialog(app, &kind, sizeof *self);
    if (!self) {
        wf_say_briefly(app, "%s", text ? text : title);
        return NULL;
    }
    self->title = title;
    self->hints = "Esc Close";
    wf_text *paragraphs = wf_add_text(&self->page, (wf_placing){0});
    if (text)
        wf_say(paragraphs, NULL, "%s", text);
    return self;
}
