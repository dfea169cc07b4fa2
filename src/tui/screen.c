/* What stands around the page: the title, the tabs, the headline figures and the keys. */
#include <string.h>

#include "chart/draw/layout.h"
#include "tui/actions.h"
#include "tui/dialogs/dialog.h"
#include "tui/marking/marking.h"
#include "tui/terminal.h"

enum { LEAST_WIDTH = 24, LEAST_HEIGHT = 8 };

wf_look wf_look_of(const wf_app *app)
{
    const wf_output_settings *output = &app->settings.output;
    if (output->ascii || !wf_locale_is_utf8())
        return WF_LOOK_ASCII;
    return output->look != WF_LOOK_AUTO ? output->look
           : wf_terminal_has_unicode()  ? WF_LOOK_BRAILLE
                                        : WF_LOOK_ASCII;
}

static void add_zone(wf_app *app, int x, int y, int width, wf_key key)
{
    if (app->zone_count < WF_MAX_ZONES)
        app->zones[app->zone_count++] =
            (wf_zone){.rect = {.x = x, .y = y, .width = width, .height = 1}, .key = key};
}

/* Hints are set apart by two spaces, and each starts with its key. One that does not fit is left out whole.
 */
static int draw_hints(wf_grid *grid, int x, int y, int end_x, const char *hints)
{
    while (*hints) {
        char hint[WF_NAME_SIZE];
        const char *end = strstr(hints, "  ");
        wf_format(hint, sizeof hint, "%.*s", end ? (int)(end - hints) : (int)strlen(hints), hints);
        hints = end ? end + 2 : "";
        if (x + wf_width_on(grid, hint) > end_x)
            continue;
        const int next_x =
            wf_grid_text(grid, wf_grid_text(grid, x - 1, y, " ", WF_INK_PLAIN), y, hint, WF_INK_PLAIN);
        hint[strcspn(hint, " ")] = '\0';
        wf_grid_text(grid, x, y, hint, WF_INK_KEY);
        x = wf_grid_text(grid, next_x, y, " ", WF_INK_PLAIN) + 1;
    }
    return x;
}

void wf_draw_keys(wf_grid *grid, const char *hints)
{
    wf_grid_fill(grid, (wf_rect){.y = grid->height - 1, .width = grid->width, .height = 1}, ' ', (wf_pen){0});
    draw_hints(grid, 1, grid->height - 1, grid->width - 1, hints);
}

/* Brackets mark the chosen one where reverse video is lost, as in a copy of the screen. */
int wf_draw_tab(wf_grid *grid, int x, int y, const char *digit, const char *name, bool chosen)
{
    const int start_x = x;
    x = wf_grid_text(grid, x + 1, y, digit, WF_INK_KEY);
    x = wf_grid_text(grid, x, y, name, WF_INK_PLAIN);
    if (chosen) {
        wf_grid_text(grid, start_x, y, "[", WF_INK_PLAIN);
        wf_grid_text(grid, x, y, "]", WF_INK_PLAIN);
        wf_grid_ground(grid, (wf_rect){.x = start_x, .y = y, .width = x + 1 - start_x, .height = 1},
                       WF_GROUND_CHOSEN);
    }
    return x;
}

/* Where the title line is too narrow, the program's name is dropped before the selection is shortened. */
static void draw_title(const wf_app *app, wf_grid *grid)
{
    const wf_series *station = wf_station_of(app);
    if (!station) {
        wf_grid_text(grid, wf_grid_text(grid, 1, 0, "windfit", WF_INK_KEY) + 2, 0, "wind-resource statistics",
                     WF_INK_FAINT);
        return;
    }
    char selection[WF_LIST_SIZE], site[WF_NAME_SIZE], tags[WF_NAME_SIZE] = "";
    wf_describe_selection(&app->settings, station, selection, sizeof selection);
    wf_format(site, sizeof site, "hub %.4g m", wf_hub_of(app));
    if (app->picture && app->picture->headline.known)
        wf_append(site, sizeof site, "  ρ %.2f", app->picture->headline.rho_kg_m3);
    wf_format(tags, sizeof tags, "%s%s", station->source.synthetic ? " (synthetic)" : "",
              app->data->settings.reading.growing ? " (following)" : "");
    const int rest = wf_width_on(grid, tags) + wf_width_on(grid, selection) + wf_width_on(grid, site) + 6;
    const int spare = grid->width - rest - wf_width_on(grid, station->name);
    int x = spare >= 9 ? wf_grid_text(grid, 1, 0, "windfit", WF_INK_KEY) + 2 : 1;
    x = wf_grid_fit(grid, x, 0, wf_max(grid->width - rest, 12), station->name, WF_INK_STRONG);
    x = wf_grid_text(grid, x, 0, tags, WF_INK_WARN) + 2;
    const double elevation_m = wf_or(app->settings.site.elevation_m, station->elevation_m);
    if (spare >= 17 && !isnan(elevation_m))
        x = wf_grid_text(grid, wf_grid_text(grid, x, 0, wf_number(elevation_m, 0).text, WF_INK_FAINT), 0,
                         " m", WF_INK_FAINT) +
            2;
    wf_grid_fit(grid, x, 0, grid->width - x - wf_width_on(grid, site) - 3, selection, WF_INK_PLAIN);
    wf_grid_right(grid, grid->width - 1, 0, site, WF_INK_PLAIN);
}

static void draw_tabs(wf_app *app, wf_grid *grid)
{
    const int count = (int)wf_tab_count(app);
    int names = 0;
    for (int tab = 0; tab < count; tab++)
        names += wf_width_on(grid, wf_tabs[tab].name);
    const int room = (grid->width - 3 - names) / wf_max(count, 1);
    for (int tab = 0, x = 0; tab < count; tab++) {
        const bool chosen = (size_t)tab == app->tab, named = room >= 2 || chosen;
        const char digit[] = {(char)('0' + (tab + 1) % 10), named && (room >= 3 || room < 2) ? ' ' : '\0',
                              '\0'};
        x += chosen && tab > 0 && room < 4;
        const int end_x = wf_draw_tab(grid, x, 1, digit, named ? wf_tabs[tab].name : "", chosen);
        add_zone(app, x + 1, 1, end_x - x - 1, (wf_key)digit[0]);
        x = end_x + (room >= 4 || chosen);
    }
}

static void draw_views(wf_app *app, wf_grid *grid)
{
    const wf_view *const *views = wf_tabs[app->tab].views;
    int width = 2;
    for (size_t at = 0; views[at]; at++)
        width += wf_width_on(grid, views[at]->name) + 2;
    int x = 2;
    for (size_t at = width > grid->width ? app->view_of_tab[app->tab] : 0; views[at]; at++) {
        const int end_x = wf_draw_tab(grid, x, 2, "", views[at]->name, at == app->view_of_tab[app->tab]);
        add_zone(app, x, 2, end_x - x + 1, WF_KEY_VIEW + (wf_key)at);
        x = end_x + 1;
    }
    draw_hints(grid, x + 3, 2, grid->width - 1, "Tab next");
}

/* What the keys do in this view. */
static void view_hints(wf_app *app, char *out, size_t size)
{
    const wf_view *view = wf_view_of(app);
    const wf_block *focus =
        app->picture && app->picture->view == view ? wf_focus_of(&app->picture->page) : NULL;
    const size_t next = wf_memory_of(app)->variant + 1;
    out[0] = '\0';
    if (view->variants[0])
        wf_append(out, size, "v show %s  ",
                  view->variants[next < WF_MAX_VARIANTS && view->variants[next] ? next : 0]);
    wf_sensor_hints(app, out, size);
    if (view->steering == WF_STEER_SENSORS)
        return;
    if (view->steering == WF_STEER_RACE)
        wf_append(out, size, "Enter change the samples  ");
    else if (focus && focus->kind == WF_BLOCK_TABLE)
        wf_append(out, size, "%ss sort  ", focus->table.rows[0].action ? "Enter select  " : "");
    else if (focus && wf_memory_of(app)->cursor.point == 0)
        wf_append(out, size, "←→ read values  ");
    if (view == &wf_view_overview && app->picture)
        wf_append(out, size, "%s", *app->picture->headline.versus ? "P let go" : "P pin to compare");
    if (view->key_hint)
        wf_append(out, size, "%s", view->key_hint);
}

void wf_draw_picture(const wf_app *app, wf_grid *grid, wf_rect rect, const wf_view *view, wf_cursor *cursor)
{
    if (app->picture && app->picture->view == view && app->picture->variant == app->ordered.variant) {
        wf_layout_screen(grid, rect, &app->picture->page, cursor);
    } else {
        wf_grid_frame(grid, rect);
        cursor->status[0] = '\0';
    }
    if (!wf_is_settled(app))
        wf_grid_right(grid, rect.x + rect.width - 2, rect.y, " working… ", WF_INK_WARN);
}

/* A figure that does not fit is left out whole; the calms go first. */
static void headline_text(const wf_grid *grid, const wf_headline *headline, char *out, size_t size)
{
    char fit[WF_NAME_SIZE] = "", calm[WF_NAME_SIZE], coverage[WF_NAME_SIZE] = "", count[WF_NAME_SIZE];
    wf_format(out, size, "mean %.2f m/s  %s W/m²", headline->summary.mean_ms,
              wf_number(headline->summary.power_density_w_m2, WF_FITTING_DECIMALS).text);
    if (!isnan(headline->weibull.k))
        wf_format(fit, sizeof fit, "Weibull ML k %.2f c %.2f", headline->weibull.k, headline->weibull.c);
    wf_format(calm, sizeof calm, "calm %.0f%%", 100 * headline->summary.calm_share);
    if (!isnan(headline->coverage))
        wf_format(coverage, sizeof coverage, "coverage %.0f%%", 100 * headline->coverage);
    wf_format(count, sizeof count, "n %s", wf_count(headline->summary.n).text);
    const char *const figures[] = {fit, count, coverage, calm};
    for (size_t i = 0; i < WF_COUNT(figures); i++)
        if (*figures[i] && wf_width_on(grid, out) + wf_width_on(grid, figures[i]) + 4 <= grid->width)
            wf_append(out, size, "  %s", figures[i]);
}

/* Lists the short forms of as many warnings as fit in the width, then the number of those left out. */
static void notes_text(const wf_grid *grid, const wf_notes *notes, int width, char *out, size_t size)
{
    int whole = 0;
    for (size_t i = 0; i < notes->count; i++)
        whole += 2 + wf_width_on(grid, notes->items[i].brief);
    out[0] = '\0';
    for (size_t i = 0; i < notes->count; i++) {
        const int after = whole > width ? (int)strlen(" (9 more: press 8)") : 0;
        if (i > 0 && wf_width_on(grid, out) + 2 + wf_width_on(grid, notes->items[i].brief) + after > width) {
            wf_append(out, size, " (%zu more: press 8)", notes->count - i);
            return;
        }
        wf_append(out, size, "%s%s", i ? ", " : "! ", notes->items[i].brief);
    }
}

static bool task_text(const wf_app *app, char *out, size_t size)
{
    const wf_task *const tasks[] = {app->reading, app->reading_extras, app->writing};
    for (size_t i = 0; i < WF_COUNT(tasks); i++) {
        if (!tasks[i] || !tasks[i]->kind->doing)
            continue;
        const double done = (double)tasks[i]->progress.done_bytes,
                     total = (double)tasks[i]->progress.total_bytes;
        wf_format(out, size, "%s…", tasks[i]->kind->doing);
        if (total > 0)
            wf_append(out, size, " %.0f %% of %.1f MB", fmin(100 * done / total, 100), total / 1e6);
        else if (done > 0)
            wf_append(out, size, " %.1f MB", done / 1e6);
        wf_append(out, size, "  (Esc cancels)");
        return true;
    }
    return false;
}

/* What follows two spaces is left out whole if it does not fit. */
static void draw_versus(wf_grid *grid, const char *versus)
{
    char shown[WF_MESSAGE_SIZE];
    wf_copy(shown, sizeof shown, versus);
    char *rest = strstr(shown, "  ");
    if (rest && wf_width_on(grid, shown) > grid->width - 2)
        *rest = '\0';
    wf_grid_fit(grid, 1, grid->height - 2, grid->width - 2, shown, WF_INK_STRONG);
}

/* Returns the number of lines that the status takes above the key hints. */
static int draw_status(const wf_app *app, wf_grid *grid)
{
    char figures[2 * WF_NAME_SIZE] = "", notes[WF_MESSAGE_SIZE] = "", doing[WF_NAME_SIZE];
    if (app->picture && app->picture->headline.known) {
        headline_text(grid, &app->picture->headline, figures, sizeof figures);
        notes_text(grid, &app->picture->headline.notes, grid->width - 2, notes, sizeof notes);
    }
    const char *versus = *figures ? app->picture->headline.versus : "";
    const bool apart = *notes && wf_width_on(grid, figures) + wf_width_on(grid, notes) + 4 > grid->width;
    const int y = grid->height - 2 - (*versus != '\0');
    if (*versus)
        draw_versus(grid, versus);
    const char *message = *app->message ? app->message : task_text(app, doing, sizeof doing) ? doing : NULL;
    const int x =
        message && !apart ? 0 : wf_grid_fit(grid, 1, y - apart, grid->width - 2, figures, WF_INK_STRONG);
    if (message)
        wf_grid_fit(grid, 1, y, grid->width - 2, message, WF_INK_KEY);
    else
        wf_grid_fit(grid, apart ? 1 : x + 2, y, grid->width - 2, notes, WF_INK_WARN);
    return 1 + apart + (*versus != '\0');
}

/* Where the key hints do not all fit, the last ones (help and quit) are kept. */
static void draw_main_keys(wf_app *app, wf_grid *grid)
{
    int width = 0, x = 1;
    for (size_t i = 0; i < wf_action_count; i++)
        width += wf_actions[i].hint ? wf_width_on(grid, wf_actions[i].hint) + 4 : 0;
    for (size_t i = 0; i < wf_action_count; i++) {
        if (!wf_actions[i].hint)
            continue;
        char hint[WF_NAME_SIZE];
        wf_format(hint, sizeof hint, "%s %s", wf_actions[i].shown, wf_actions[i].hint);
        if (width > grid->width + 1) {
            width -= wf_width_on(grid, hint) + 2;
            continue;
        }
        add_zone(app, x, grid->height - 1, wf_width_on(grid, hint), wf_actions[i].keys[0]);
        x = draw_hints(grid, x, grid->height - 1, grid->width, hint);
    }
    draw_hints(grid, x, grid->height - 1, grid->width - 1,
               "P Pin  O Options  ][ Month  }{ Year  +- Hub  r Reset  a Look");
}

void wf_draw_screen(wf_app *app, wf_grid *grid)
{
    app->zone_count = 0;
    app->rows = grid->height;
    if (grid->width < LEAST_WIDTH || grid->height < LEAST_HEIGHT) {
        wf_grid_wrap(grid, grid->clip, "Too small for windfit; q quits", WF_INK_PLAIN, true);
        return;
    }
    draw_title(app, grid);
    draw_tabs(app, grid);
    const int top = wf_tabs[app->tab].views[1] ? 3 : 2;
    if (top == 3)
        draw_views(app, grid);
    const wf_rect body = {
        .y = top, .width = grid->width, .height = grid->height - top - 1 - draw_status(app, grid)};
    wf_cursor *cursor = &wf_memory_of(app)->cursor;
    wf_draw_picture(app, grid, body, wf_view_of(app), cursor);
    char hints[2 * WF_NAME_SIZE];
    view_hints(app, hints, sizeof hints);
    draw_hints(grid, 2, body.y + body.height - 1, grid->width - 6 - wf_width_on(grid, cursor->status), hints);
    draw_main_keys(app, grid);
    for (size_t i = 0; i < app->dialog_count; i++)
        app->dialogs[i]->kind->draw(app, app->dialogs[i], grid);
    if (app->dialog_count > 0 && *app->message) {
        wf_draw_keys(grid, "");
        wf_grid_fit(grid, 1, grid->height - 1, grid->width - 2, app->message, WF_INK_WARN);
    }
}
