/* The searchable list of the stations that are open. */
#include "tui/dialogs/menu.h"

typedef struct station_menu {
    wf_menu menu;
    size_t known; /* the stations when the list opened; --follow may add more */
    bool has_namesake[];
} station_menu;

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)menu;
    return wf_station_count(app);
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    const station_menu *self = (const station_menu *)menu;
    const bool by_file = index < self->known && self->has_namesake[index];
    const wf_series *station = app->data->dataset->stations[index];
    wf_copy(out->label, 40, station->name);
    wf_format(out->detail, sizeof out->detail, "%9s records  %s",
              wf_count((double)station->speed->valid).text, by_file ? station->files[0].path : station->code);
}

static void choose(wf_app *app, wf_menu *menu, size_t index)
{
    wf_set_station(app, index);
    menu->dialog.closed = true;
}

void wf_open_stations(wf_app *app)
{
    static const wf_menu_kind kind = {.hints = "↑↓ Move  Enter Choose  Esc Close",
                                      .width = 72,
                                      .searchable = true,
                                      .count = count,
                                      .item = item,
                                      .choose = choose};
    if (wf_station_count(app) < 2) {
        wf_say_briefly(app, "there is no other station; o opens more files, marked with Space");
        return;
    }
    const wf_dataset *dataset = app->data->dataset;
    wf_menu *menu = wf_open_menu(app, &kind, "", sizeof(station_menu) + dataset->count * sizeof(bool));
    if (!menu)
        return;
    station_menu *self = (station_menu *)menu;
    for (; self->known < dataset->count; self->known++)
        self->has_namesake[self->known] =
            wf_count_stations(dataset, wf_station_key(dataset->stations[self->known])) > 1;
    wf_format(menu->title, sizeof menu->title, "%zu stations", wf_station_count(app));
    menu->cursor = (int)wf_station_index(app->data->dataset, &app->settings);
}
