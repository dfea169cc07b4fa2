/* The import dialog: each column's role, unit and height, to change, with the result live. Every change is an
 * option of reading, so the command line repeats it. */
#include <stdlib.h>
#include <string.h>

#include "core/base/mean.h"
#include "core/series/coverage.h"
#include "read/remember.h"
#include "tui/dialogs/dialog.h"

typedef struct import {
    wf_dialog dialog;
    wf_loaded *subject; /* for its files */
    wf_settings settings;
    bool is_new, accepting, remembering;
    wf_preview preview;
    wf_loaded *result; /* NULL after a refusal */
    wf_error refusal;
    int cursor, top;
    wf_rect rows;
} import;

static const wf_dialog_kind import_kind;

static import *find_import(const wf_app *app)
{
    for (size_t i = 0; i < app->dialog_count; i++)
        if (app->dialogs[i]->kind == &import_kind)
            return (import *)app->dialogs[i];
    return NULL;
}

static wf_status try_reading(wf_task *task)
{
    if (task->data)
        wf_read_preview(task->data->files.paths[0], task->streams, &task->settings.reading, &task->preview,
                        &task->error);
    return wf_task_read(task);
}

static bool can_remember(const import *self)
{
    return self->preview.header && wf_corrects_layout(&self->settings.reading);
}

static void remember(wf_app *app, const import *self)
{
    char path[PATH_MAX], name[WF_NAME_SIZE];
    wf_error error;
    const char *file = self->subject->files.paths[0], *slash = strrchr(file, '/');
    wf_format(name, sizeof name, "like %s", slash ? slash + 1 : file);
    if (wf_remember_layout(self->preview.header, name, &self->settings.reading, path, &error) == WF_OK)
        wf_say_briefly(app, "remembered in %s", path);
    else
        wf_open_notice(app, "The layout was not remembered", error.message);
}

static void accept(wf_app *app, import *self)
{
    self->dialog.closed = true;
    wf_adopt(app, self->result, &self->result->settings.reading, self->is_new);
    if (self->remembering)
        remember(app, self);
}

static void finish_trial(wf_app *app, wf_task *task)
{
    import *self = find_import(app);
    if (!self)
        return;
    if (task->preview.column_count > 0) {
        wf_preview_free(&self->preview);
        self->preview = task->preview;
        task->preview = (wf_preview){0};
    }
    wf_release(self->result);
    self->result = task->status == WF_OK ? wf_hold(task->data) : NULL;
    /* The title names the first file already. */
    self->refusal = task->fault.has_path && task->fault.path_index == 0 ? task->fault.cause : task->error;
    if (self->accepting && self->result)
        accept(app, self);
    self->accepting = false;
}

static const wf_task_kind trial = {.work = try_reading, .finish = finish_trial};

static void start_trial(wf_app *app, const import *self)
{
    wf_task *task = wf_task_new(&trial, &self->settings);
    if (task)
        task->data = wf_loaded_new(&self->settings, self->subject->files);
    wf_start_task(app, &app->reading, task);
}

static size_t place_in(const char *const *words, const char *word)
{
    size_t at = 0;
    while (words[at] && strcmp(words[at], word) != 0)
        at++;
    return at;
}

/* The word after or before `word` in the list, wrapping at the ends; the first word if `word` is not in it.
 */
static const char *turned(const char *const *words, const char *word, bool forward)
{
    const size_t count = place_in(words, ""), at = place_in(words, word);
    return count == 0 ? "" : at == count ? words[0] : words[(at + (forward ? 1 : count - 1)) % count];
}

/* Writes the --column item for the column at the cursor, replacing any earlier one, and reads the file with
 * it. */
static void declare(wf_app *app, import *self, bool with_unit)
{
    const wf_preview_column *column = &self->preview.columns[self->cursor];
    wf_reading *reading = &self->settings.reading;
    char number[16], prefix[20], before[WF_LIST_SIZE], *rest = before;
    wf_format(number, sizeof number, "%d", self->cursor + 1);
    wf_format(prefix, sizeof prefix, "%s=", number);
    wf_copy(before, sizeof before, reading->columns);
    reading->columns[0] = '\0';
    for (const char *item; (item = strsep(&rest, ";"));)
        if (*item && strncmp(item, prefix, strlen(prefix)) != 0)
            wf_append(reading->columns, sizeof reading->columns, "%s;", item);
    wf_append(reading->columns, sizeof reading->columns, "%s%s", prefix, column->role);
    if (with_unit && *column->unit &&
        wf_role_units(column->role)[place_in(wf_role_units(column->role), column->unit)])
        wf_append(reading->columns, sizeof reading->columns, ":%s", column->unit);
    if (column->height_m > 0)
        wf_append(reading->columns, sizeof reading->columns, "@%g", column->height_m);
    char *const chosen[] = {reading->speed, reading->direction};
    for (size_t i = 0; i < WF_COUNT(chosen); i++)
        if (strcmp(chosen[i], number) == 0 && strcmp(column->role, i ? "direction" : "speed") != 0)
            chosen[i][0] = '\0';
    start_trial(app, self);
}

static bool accept_height(wf_app *app, wf_prompt *prompt)
{
    import *self = find_import(app);
    wf_settings scratch = app->settings;
    if (wf_option_set(wf_option_named("height"), prompt->entry.text, &scratch, &prompt->refusal) != WF_OK)
        return false;
    if (self && self->cursor < (int)self->preview.column_count) {
        wf_preview_column *column = &self->preview.columns[self->cursor];
        column->height_m = scratch.site.height_m;
        declare(app, self, true);
    }
    return true;
}

static bool accept_position(wf_app *app, wf_prompt *prompt)
{
    import *self = find_import(app);
    if (!self)
        return true;
    if (wf_option_set(wf_option_named("at"), prompt->entry.text, &self->settings, &prompt->refusal) != WF_OK)
        return false;
    start_trial(app, self);
    return true;
}

/* Makes the column the speed, or the direction if it is one. */
static void use_column(wf_app *app, import *self, wf_preview_column *column)
{
    const bool is_direction = strcmp(column->role, "direction") == 0;
    wf_reading *reading = &self->settings.reading;
    wf_format(is_direction ? reading->direction : reading->speed, WF_NAME_SIZE, "%d", self->cursor + 1);
    start_trial(app, self);
}

static void column_key(wf_app *app, import *self, wf_key key)
{
    wf_preview_column *column = &self->preview.columns[self->cursor];
    const bool has_units = wf_role_units(column->role)[0] != NULL;
    if (key == WF_KEY_LEFT || key == WF_KEY_RIGHT) {
        column->role = turned(wf_role_names(), column->role, key == WF_KEY_RIGHT);
        declare(app, self, false);
    } else if (key == ' ') {
        use_column(app, self, column);
    } else if ((key == 'u' || key == 'h') &&
               (!has_units || !wf_role_names()[place_in(wf_role_names(), column->role)])) {
        wf_say_briefly(app, "first give this column a role that has a unit, with ← or →");
    } else if (key == 'u') {
        wf_copy(column->unit, sizeof column->unit, turned(wf_role_units(column->role), column->unit, true));
        if (strcmp(column->role, "speed") == 0)
            self->settings.reading.unit = WF_UNIT_AUTO;
        declare(app, self, true);
    } else if (key == 'h') {
        wf_open_prompt(app, "Height of this column in metres",
                       "Above the ground. Empty leaves it to the file.", "", accept_height);
    }
}

static void key(wf_app *app, wf_dialog *dialog, wf_event event)
{
    import *self = (import *)dialog;
    if (event.key == WF_KEY_CLICK && wf_inside(self->rows, event.x, event.y))
        self->cursor = self->top + event.y - self->rows.y;
    self->cursor = wf_clamp(self->cursor + wf_steps_of(event.key, self->rows.height), 0,
                            (int)self->preview.column_count - 1);
    if (event.key == WF_KEY_ESCAPE || event.key == 'q') {
        dialog->closed = true;
    } else if (event.key == WF_KEY_ENTER || (event.key == 'R' && can_remember(self))) {
        self->remembering = event.key == 'R';
        self->accepting = app->reading != NULL;
        if (!self->accepting && self->result)
            accept(app, self);
    } else if (event.key == 'd') {
        self->settings.reading.date_order =
            (wf_date_order)((self->settings.reading.date_order + 1) % (WF_ORDER_YMD + 1));
        start_trial(app, self);
    } else if (event.key == 'a') {
        wf_open_prompt(app, "Latitude and longitude", "As 55.5,-7.25. Only the nearest point is read.", "",
                       accept_position);
    } else if (event.key == 'r') {
        self->settings.reading = (wf_reading){.no_layouts = self->settings.reading.no_layouts,
                                              .join = self->settings.reading.join,
                                              .growing = self->settings.reading.growing};
        start_trial(app, self);
    } else if (self->preview.column_count > 0) {
        column_key(app, self, event.key);
    }
}

static void describe_result(const wf_app *app, const import *self, char *out, size_t size)
{
    if (app->reading || !self->result) {
        wf_copy(out, size, app->reading ? "Reading…" : self->refusal.message);
        return;
    }
    const wf_dataset *dataset = self->result->dataset;
    const wf_series *station = dataset->stations[wf_station_index(dataset, &self->settings)];
    wf_mean mean = {0};
    for (size_t i = station->speed->first; i < station->count; i += station->speed->valid / 100000 + 1)
        if (wf_has_speed(station, i))
            wf_mean_add(&mean, wf_speed_at(station, i));
    wf_format(out, size,
              wf_plural("%s valid record, %s missing, %s rejected; mean %.2f m/s, highest %.1f",
                        "%s valid records, %s missing, %s rejected; mean %.2f m/s, highest %.1f",
                        station->speed->valid),
              wf_count((double)station->speed->valid).text,
              wf_count((double)station->speed->losses.missing.count).text,
              wf_count((double)station->speed->losses.rejected.count).text, wf_mean_value(mean),
              station->speed->level_ms[station->speed->level_count - 1]);
    if (station->time_s) {
        char first[WF_TIME_TEXT_SIZE], last[WF_TIME_TEXT_SIZE], step[24];
        wf_time_text(wf_first_time(station), first);
        wf_time_text(wf_last_time(station), last);
        wf_step_text(station->step_s, step, sizeof step);
        wf_append(out, size, "\n%.10s to %.10s, step %s", first, last, step);
    }
    if (dataset->count > 1)
        wf_append(out, size, "\nThat is %s, one of %zu stations.", station->name, dataset->count);
    wf_notes notes;
    wf_series_notes(station, &notes);
    for (size_t i = 0; i < notes.count; i++)
        wf_append(out, size, "%s%s", i ? ", " : "\n! ", notes.items[i].brief);
}

static void draw_columns(import *self, wf_grid *grid)
{
    static const char *const heads[] = {"column", "role", "unit", "height", "first rows"};
    const wf_rect rows = self->rows;
    const int name_width = wf_clamp(rows.width - 54, 10, 40), x = rows.x + 6;
    const int places[] = {x, x + name_width + 1, x + name_width + 13, x + name_width + 21,
                          x + name_width + 28};
    for (size_t i = 0; i < WF_COUNT(heads); i++)
        wf_grid_text(grid, places[i], rows.y - 1, heads[i], WF_INK_STRONG);
    self->top = wf_clamp(self->top, self->cursor - rows.height + 1, self->cursor);
    for (int row = self->top; row < self->top + rows.height && row < (int)self->preview.column_count; row++) {
        const wf_preview_column *column = &self->preview.columns[row];
        const int y = rows.y + row - self->top;
        char text[WF_PREVIEW_ROWS * (WF_PREVIEW_CELL_SIZE + 2)];
        wf_format(text, sizeof text, "%s%3d", row == self->cursor ? "›" : " ", row + 1);
        wf_grid_text(grid, wf_grid_text(grid, rows.x - 1, y, text, WF_INK_FAINT) + 1, y,
                     column->used ? "★" : "", WF_INK_GOOD);
        wf_grid_fit(grid, x, y, name_width, column->name, column->used ? WF_INK_PLAIN : WF_INK_FAINT);
        wf_grid_fit(grid, places[1], y, 11, column->role, column->used ? WF_INK_GOOD : WF_INK_FAINT);
        wf_grid_fit(grid, places[2], y, 7, column->unit, WF_INK_PLAIN);
        text[0] = '\0';
        if (column->height_m > 0)
            wf_format(text, sizeof text, "%.4g m", column->height_m);
        wf_grid_text(grid, places[3], y, text, WF_INK_PLAIN);
        text[0] = '\0';
        for (size_t r = 0; r < self->preview.row_count; r++)
            wf_append(text, sizeof text, "%s%s", r ? "  " : "", column->cells[r]);
        wf_grid_fit(grid, places[4], y, rows.x + rows.width - places[4], text, WF_INK_FAINT);
        if (row == self->cursor)
            wf_grid_ground(grid, (wf_rect){.x = places[1], .y = y, .width = 11, .height = 1},
                           WF_GROUND_CHOSEN);
    }
}

static void draw(wf_app *app, wf_dialog *dialog, wf_grid *grid)
{
    enum { REASON_LINES = 2, RESULT_LINES = 4, BELOW = REASON_LINES + RESULT_LINES + 2 };
    import *self = (import *)dialog;
    char title[WF_PATH_SIZE], result[2 * WF_MESSAGE_SIZE], order[16];
    const char *path = self->subject->files.paths[0], *slash = strrchr(path, '/');
    wf_option_text(wf_option_named("date-order"), &self->settings, order, sizeof order);
    wf_format(title, sizeof title, "Import %s; ★ is in use; dates: %s", slash ? slash + 1 : path, order);
    const bool wants_point = !self->result && strstr(self->refusal.message, "--at ");
    const wf_box box = {
        .width = wf_min(grid->width - 4, 130),
        .height = (int)fmin((double)self->preview.column_count, 60) + 1 + BELOW,
        .title = title,
        .hints = wants_point
                     ? "a Choose a point  Esc Cancel"
                     : "Space Use  ←→ Role  u Unit  h Height  d Dates  r Reset  Enter Open  Esc Cancel"};
    const wf_rect inside = wf_draw_box(grid, box);
    const wf_rect clip = wf_grid_clip(grid, wf_inset(inside, -1, 0));
    self->rows = (wf_rect){.x = inside.x,
                           .y = inside.y + 1,
                           .width = inside.width,
                           .height = wf_max(inside.height - 1 - BELOW, 1)};
    self->cursor = wf_clamp(self->cursor, 0, (int)self->preview.column_count - 1);
    draw_columns(self, grid);
    int y = self->rows.y + self->rows.height;
    wf_grid_rule(grid, inside.x, y, inside.x + inside.width - 1, y);
    if (self->top + self->rows.height < (int)self->preview.column_count)
        wf_grid_right(grid, inside.x + inside.width - 1, y, " ↓ more ", WF_INK_KEY);
    if (self->preview.column_count > 0) {
        const wf_preview_column *column = &self->preview.columns[self->cursor];
        wf_format(result, sizeof result, "Why %s: %s", column->role, column->reasons);
        const wf_rect around = wf_grid_clip(grid, (wf_rect){inside.x, y + 1, inside.width, REASON_LINES});
        wf_grid_wrap(grid, (wf_rect){.x = inside.x, .y = y + 1, .width = inside.width}, result, WF_INK_PLAIN,
                     true);
        grid->clip = around;
    }
    y += REASON_LINES + 1;
    wf_grid_rule(grid, inside.x, y, inside.x + inside.width - 1, y);
    if (self->result && can_remember(self))
        wf_grid_text(grid, inside.x + 1, y,
                     " R opens it, and remembers the layout for files with this header ", WF_INK_KEY);
    describe_result(app, self, result, sizeof result);
    wf_grid_wrap(grid, (wf_rect){.x = inside.x, .y = y + 1, .width = inside.width}, result,
                 self->result || app->reading ? WF_INK_PLAIN : WF_INK_WARN, true);
    grid->clip = clip;
}

static void release(wf_app *app, wf_dialog *dialog)
{
    import *self = (import *)dialog;
    if (app->reading && app->reading->kind == &trial) {
        wf_task_drop(app->reading);
        app->reading = NULL;
    }
    wf_preview_free(&self->preview);
    wf_release(self->subject);
    wf_release(self->result);
}

static const wf_dialog_kind import_kind = {.draw = draw, .key = key, .release = release, .reads = true};

void wf_open_import(wf_app *app, wf_files files, const wf_settings *settings, bool is_new)
{
    import *self = find_import(app) ? NULL : (import *)wf_push_dialog(app, &import_kind, sizeof *self);
    if (!self)
        return;
    self->settings = *settings;
    self->is_new = is_new;
    self->subject = wf_loaded_new(settings, files);
    self->dialog.closed = !self->subject;
    if (self->subject)
        start_trial(app, self);
}

static void import_anyway(wf_app *app, wf_notice *notice)
{
    wf_open_import(app, notice->subject->files, &notice->subject->settings, true);
}

void wf_open_refusal(wf_app *app, wf_loaded *attempt, const char *message)
{
    wf_notice *notice = wf_open_notice(app, "This file cannot be used", message);
    if (!notice || !attempt)
        return;
    notice->subject = wf_hold(attempt);
    notice->hints = "i Look at its columns  Esc Close";
    notice->offered = 'i';
    notice->act = import_anyway;
}
