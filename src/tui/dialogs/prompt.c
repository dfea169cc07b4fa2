/* Typing a line, and the dialog that asks for one. */
#include <string.h>

#include "tui/dialogs/dialog.h"

void wf_entry_set(wf_entry *entry, const char *text)
{
    wf_copy(entry->text, sizeof entry->text, text);
    entry->at = strlen(entry->text);
    entry->fresh = true;
}

static size_t step_from(const wf_entry *entry, bool forward)
{
    size_t at = entry->at;
    if (forward ? !entry->text[at] : at == 0)
        return at;
    do
        at = forward ? at + 1 : at - 1;
    while (at > 0 && ((unsigned char)entry->text[at] & 0xC0) == 0x80);
    return at;
}

static void splice(wf_entry *entry, size_t from, size_t to, const char *bytes, size_t count)
{
    const size_t length = strlen(entry->text);
    if (length - (to - from) + count >= (entry->is_list ? sizeof entry->text : WF_PATH_SIZE) && count > 0)
        return;
    memmove(entry->text + from + count, entry->text + to, length - to + 1);
    memcpy(entry->text + from, bytes, count);
    entry->at = from + count;
}

bool wf_entry_key(wf_entry *entry, wf_key key)
{
    char bytes[4] = "";
    const size_t length = strlen(entry->text);
    if (wf_is_printable(key))
        splice(entry, entry->fresh ? 0 : entry->at, entry->fresh ? length : entry->at, bytes,
               wf_encode_rune(key, bytes));
    else if (key == WF_KEY_BACKSPACE)
        splice(entry, step_from(entry, false), entry->at, bytes, 0);
    else if (key == WF_KEY_DELETE)
        splice(entry, entry->at, step_from(entry, true), bytes, 0);
    else if (key == WF_KEY_CTRL_U)
        splice(entry, 0, length, bytes, 0);
    else if (key == WF_KEY_LEFT || key == WF_KEY_RIGHT)
        entry->at = step_from(entry, key == WF_KEY_RIGHT);
    else if (key == WF_KEY_HOME || key == WF_KEY_END)
        entry->at = key == WF_KEY_END ? length : 0;
    else
        return false;
    entry->fresh = false;
    return true;
}

void wf_entry_draw(const wf_entry *entry, wf_grid *grid, wf_rect line)
{
    const int before = wf_width_on(grid, entry->text) - wf_width_on(grid, entry->text + entry->at);
    const int x = line.x - wf_max(0, before - line.width + 1);
    const wf_rect clip = wf_grid_clip(grid, line);
    const int end_x = wf_grid_text(grid, x, line.y, entry->text, WF_INK_STRONG);
    wf_grid_text(grid, end_x, line.y, "_", WF_INK_KEY);
    if (entry->fresh)
        wf_grid_ground(grid, (wf_rect){.x = x, .y = line.y, .width = before, .height = 1}, WF_GROUND_CHOSEN);
    else
        wf_grid_ground(grid, (wf_rect){.x = x + before, .y = line.y, .width = 1, .height = 1},
                       WF_GROUND_CHOSEN);
    grid->clip = clip;
}

static void draw(wf_app *app, wf_dialog *dialog, wf_grid *grid)
{
    (void)app;
    const wf_prompt *self = (wf_prompt *)dialog;
    const bool refused = *self->refusal.message;
    const char *words = refused ? self->refusal.message : self->help;
    const wf_rect measure = {.width = wf_min(56, grid->width - 4)};
    const int lines = wf_grid_wrap(grid, measure, words, WF_INK_PLAIN, false);
    wf_rect inside = wf_draw_box(grid, (wf_box){.width = measure.width,
                                                .height = lines + 2,
                                                .title = self->title,
                                                .hints = "Enter Accept  Ctrl-U Clear  Esc Cancel"});
    const wf_rect clip = wf_grid_clip(grid, inside);
    wf_grid_text(grid, inside.x, inside.y, "›", WF_INK_KEY);
    wf_entry_draw(&self->entry, grid,
                  (wf_rect){.x = inside.x + 2, .y = inside.y, .width = inside.width - 2, .height = 1});
    inside.y += 2;
    wf_grid_wrap(grid, inside, words, refused ? WF_INK_WARN : WF_INK_FAINT, true);
    grid->clip = clip;
}

static void key(wf_app *app, wf_dialog *dialog, wf_event event)
{
    wf_prompt *self = (wf_prompt *)dialog;
    self->refusal.message[0] = '\0';
    if (event.key == WF_KEY_ENTER)
        dialog->closed = self->accept(app, self);
    else if (!wf_entry_key(&self->entry, event.key))
        dialog->closed = event.key == WF_KEY_ESCAPE;
}

wf_prompt *wf_open_prompt(wf_app *app, const char *title, const char *help, const char *text,
                          bool (*accept)(wf_app *app, wf_prompt *self))
{
    static const wf_dialog_kind kind = {.draw = draw, .key = key};
    wf_prompt *self = (wf_prompt *)wf_push_dialog(app, &kind, sizeof *self);
    if (!self)
        return NULL;
    wf_copy(self->title, sizeof self->title, title);
    wf_copy(self->help, sizeof self->help, help);
    wf_entry_set(&self->entry, text);
    self->accept = accept;
    return self;
}
