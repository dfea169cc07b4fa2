/* Keys that choose a sensor, and go between its views. */
#include "tui/marking/marking.h"

static bool shows_sensors(const wf_app *app)
{
    const wf_steering steering = wf_view_of(app)->steering;
    return app->data &&
           (steering == WF_STEER_SENSORS || steering == WF_STEER_NEIGHBOURS || steering == WF_STEER_TIME);
}

static bool need_sensors(wf_app *app)
{
    if (!shows_sensors(app))
        wf_say_briefly(app, "This key works in Sensors, Neighbours and Time series, under 8 Data.");
    return shows_sensors(app);
}

size_t wf_viewed_index(const wf_app *app)
{
    const wf_series *station = wf_station_of(app);
    const size_t chosen = app->viewpoint.sensor;
    if (chosen > 0 && chosen <= station->sensor_count)
        return chosen - 1;
    return wf_speed_index(station, app->settings.reading.speed);
}

static const wf_table *table_of_sensors(const wf_app *app)
{
    const bool shown = app->data && app->picture && app->picture->view == wf_view_of(app) &&
                       app->picture->view->steering == WF_STEER_SENSORS;
    const wf_block *focus = shown ? wf_focus_of(&app->picture->page) : NULL;
    return focus ? &focus->table : NULL;
}

static void view_sensor(wf_app *app, size_t index)
{
    app->viewpoint.sensor = index + 1;
    app->viewpoint.neighbour = 0;
}

void wf_view_row(wf_app *app)
{
    const wf_table *table = table_of_sensors(app);
    if (table)
        view_sensor(
            app, table->rows[wf_clamp(wf_memory_of(app)->cursor.row, 0, (int)table->row_count - 1)].subject);
}

void wf_find_viewed_row(wf_app *app)
{
    const wf_table *table = table_of_sensors(app);
    for (size_t row = 0; table && row < table->row_count; row++)
        if (table->rows[row].subject == wf_viewed_index(app))
            wf_memory_of(app)->cursor.row = (int)row;
}

void wf_show_view(wf_app *app, const wf_view *view)
{
    for (size_t tab = 0; tab < WF_TABS; tab++)
        for (size_t at = 0; wf_tabs[tab].views[at]; at++)
            if (wf_tabs[tab].views[at] == view) {
                app->tab = tab;
                app->view_of_tab[tab] = at;
            }
}

void wf_enter_sensor(wf_app *app)
{
    wf_show_view(app, &wf_view_neighbours);
    wf_memory_of(app)->variant = 0;
}

void wf_step_sensor(wf_app *app, wf_key key)
{
    if (!need_sensors(app))
        return;
    const size_t count = wf_station_of(app)->sensor_count;
    view_sensor(app, (wf_viewed_index(app) + (key == 'J' ? 1 : count - 1)) % count);
}

void wf_step_neighbour(wf_app *app, wf_key key)
{
    (void)key;
    if (wf_view_of(app)->steering == WF_STEER_NEIGHBOURS)
        app->viewpoint.neighbour++;
    else
        wf_say_briefly(app, "This key works in Neighbours, under 8 Data.");
}

void wf_put_in_use(wf_app *app, wf_key key)
{
    (void)key;
    if (!need_sensors(app))
        return;
    const wf_series *station = wf_station_of(app);
    const size_t index = wf_viewed_index(app);
    const wf_sensor *sensor = &station->sensors[index];
    if (sensor->role != WF_SENSOR_SPEED || sensor->valid == 0) {
        wf_say_briefly(app, "Only an anemometer with values can be put in use.");
        return;
    }
    const bool by_label =
        wf_can_choose_speed(station, sensor->column) && wf_speed_index(station, sensor->column) == index;
    if (by_label ? wf_set(app, "speed", "%s", sensor->column) : wf_set(app, "speed", "%zu", sensor->number))
        wf_say_briefly(app, "The anemometer '%s' is now in use.", sensor->column);
}

bool wf_leave_sensor(wf_app *app)
{
    if (wf_on_timeline(app) && app->viewpoint.has_span)
        wf_drop_span(app);
    else if (wf_view_of(app)->steering == WF_STEER_NEIGHBOURS)
        wf_show_view(app, &wf_view_sensors);
    else
        return false;
    return true;
}

void wf_sensor_hints(wf_app *app, char *out, size_t size)
{
    const wf_steering steering = wf_view_of(app)->steering;
    const char *undo = app->undo_count > 0 ? "u undo  " : "";
    if (steering == WF_STEER_SENSORS)
        wf_append(out, size, "Enter compare  f flagged spans  %sp put in use  s sort  ", undo);
    else if (wf_on_timeline(app) && app->viewpoint.has_span)
        wf_append(out, size, "d exclude  g keep  D/G all sensors  %s  Esc drop  ",
                  app->stretching ? "Space end" : "f next");
    else if (wf_on_timeline(app))
        wf_append(out, size, "←→ move  ↑↓ zoom  f flagged  Space span  %sJ sensor  ,. leap  ", undo);
    else if (steering == WF_STEER_NEIGHBOURS)
        wf_append(out, size, "N next neighbour  J sensor  Esc back  ");
}
