/* Keys that move within a view, and from one to another. */
#include <string.h>

#include "analysis/lab.h"
#include "tui/actions.h"
#include "tui/dialogs/dialog.h"
#include "tui/marking/marking.h"

static size_t view_count(size_t tab)
{
    size_t count = 0;
    while (wf_tabs[tab].views[count])
        count++;
    return count;
}

void wf_go_to_tab(wf_app *app, wf_key key)
{
    const size_t tab = key == '0' ? WF_STATIONS_TAB : key - '1';
    if (tab >= wf_tab_count(app)) {
        wf_open_stations(app);
        return;
    }
    if (tab == app->tab)
        app->view_of_tab[tab] = wf_tabs[tab].views[app->view_of_tab[tab] + 1] ? app->view_of_tab[tab] + 1 : 0;
    app->tab = tab;
}

void wf_go_to_next_view(wf_app *app, wf_key key)
{
    const bool forward = key == WF_KEY_TAB;
    size_t *at = &app->view_of_tab[app->tab];
    if (forward ? *at + 1 < view_count(app->tab) : *at > 0) {
        *at = forward ? *at + 1 : *at - 1;
        return;
    }
    app->tab = (app->tab + (forward ? 1 : wf_tab_count(app) - 1)) % wf_tab_count(app);
    app->view_of_tab[app->tab] = forward ? 0 : view_count(app->tab) - 1;
}

static void move_hand_fit(wf_app *app, int up, int right)
{
    if (isnan(app->settings.lab.hand_c_ms))
        wf_focus(app);
    if (!app->picture || !app->picture->headline.known)
        return;
    const double mean_ms = app->picture->headline.summary.mean_ms, step_ms = mean_ms < 3 ? 0.02 : 0.1;
    const wf_weibull now = wf_hand_weibull(&app->settings, mean_ms);
    wf_set(app, "hand-k", "%.2f", fmin(fmax(now.k + 0.05 * wf_clamp(up, -10, 10), 0.5), 20));
    wf_set(app, "hand-c", "%.2f", fmin(fmax(now.c + step_ms * right, 0.1), 100));
}

void wf_move(wf_app *app, wf_key key)
{
    wf_cursor *cursor = &wf_memory_of(app)->cursor;
    const int down = wf_steps_of(key, cursor->rows_shown.height ? cursor->rows_shown.height : app->rows - 7);
    const int right = (key == WF_KEY_RIGHT) - (key == WF_KEY_LEFT);
    const wf_steering steering = wf_view_of(app)->steering;
    if (steering == WF_STEER_HAND_FIT || wf_on_timeline(app)) {
        (steering == WF_STEER_HAND_FIT ? move_hand_fit : wf_move_in_time)(app, -down, right);
        return;
    }
    /* The row that the cursor starts from is that of the viewed sensor, which only the table can tell. */
    if (steering == WF_STEER_SENSORS)
        wf_focus(app);
    /* Drawing keeps these in range too, but several keys may come between two frames. */
    const wf_block *focus =
        app->picture && app->picture->view == wf_view_of(app) ? wf_focus_of(&app->picture->page) : NULL;
    const int last_row = focus && focus->kind == WF_BLOCK_TABLE ? (int)focus->table.row_count - 1 : INT16_MAX;
    cursor->row = wf_clamp(cursor->row + down, 0, last_row);
    cursor->scroll = wf_clamp(cursor->scroll + down, 0, INT16_MAX);
    cursor->column = wf_clamp(cursor->column + right, 0, INT16_MAX);
    cursor->point = wf_clamp(cursor->point + right, 0, INT16_MAX);
    wf_view_row(app);
}

void wf_next_variant(wf_app *app, wf_key key)
{
    (void)key;
    const wf_view *view = wf_view_of(app);
    wf_memory *memory = wf_memory_of(app);
    if (view->variants[0])
        *memory = (wf_memory){.variant =
                                  memory->variant + 1 < WF_MAX_VARIANTS && view->variants[memory->variant + 1]
                                      ? memory->variant + 1
                                      : 0};
}

static const wf_table *focused_table(wf_app *app)
{
    const wf_block *focus = wf_focus(app);
    return focus && focus->kind == WF_BLOCK_TABLE ? &focus->table : NULL;
}

void wf_sort(wf_app *app, wf_key key)
{
    (void)key;
    const wf_table *table = focused_table(app);
    wf_cursor *cursor = &wf_memory_of(app)->cursor;
    const size_t field = table ? wf_shown_field(table, cursor->column) : 0;
    if (!table || field == table->field_count)
        return;
    const char *topic = table->fields[field].topic;
    const bool ranks = topic && wf_view_of(app)->sorting_ranks;
    cursor->row = 0;
    if (ranks && wf_option_set(wf_option_named("rank"), topic, &app->settings, NULL) == WF_OK) {
        /* If the ranking is unchanged, the rows may still be sorted by a column, so the page is built again.
         */
        cursor->sorted = 0;
        app->ordered.view = NULL;
        return;
    }
    cursor->descending =
        cursor->sorted == cursor->column + 1 ? !cursor->descending : !wf_is_textual(table, field);
    cursor->sorted = cursor->column + 1;
    wf_apply_sorting(app);
}

void wf_enter_row(wf_app *app, wf_key key)
{
    (void)key;
    if (wf_view_of(app)->steering == WF_STEER_RACE) {
        wf_open_options(app, WF_SUBJECT_BIT(LAB));
        return;
    }
    if (wf_view_of(app)->steering == WF_STEER_SENSORS) {
        wf_enter_sensor(app);
        return;
    }
    const wf_table *table = focused_table(app);
    const wf_row *row =
        table ? &table->rows[wf_clamp(wf_memory_of(app)->cursor.row, 0, (int)table->row_count - 1)] : NULL;
    if (!row || !row->action) {
        if (row && row->topic)
            wf_open_explain(app);
        return;
    }
    const wf_settings before = app->settings;
    wf_error error;
    if (wf_options_apply(row->action, &app->settings, &error) != WF_OK)
        wf_say_briefly(app, "%s", error.message);
    /* After the selection narrows, this table would have only one row, so the overview is shown instead. */
    if (app->tab == WF_STATIONS_TAB ||
        wf_settings_differ(&before, &app->settings, WF_SUBJECT_BIT(SELECTION))) {
        app->back.set = true;
        app->back.tab = app->tab;
        app->back.selection = before.selection;
        app->tab = 0;
        wf_say_briefly(app, "Selected. Esc goes back to the table.");
    }
}

void wf_back_out(wf_app *app, wf_key key)
{
    (void)key;
    wf_cursor *cursor = &wf_memory_of(app)->cursor;
    if (wf_cancel_tasks(app)) {
        wf_say_briefly(app, "Cancelled.");
    } else if (app->back.set && app->tab == 0) {
        app->tab = app->back.tab < wf_tab_count(app) ? app->back.tab : 0;
        app->settings.selection = app->back.selection;
        app->back.set = false;
    } else if (cursor->point || cursor->column) {
        cursor->point = cursor->column = 0;
    } else if (!wf_leave_sensor(app)) {
        app->tab = 0;
        app->back.set = false;
    }
}
