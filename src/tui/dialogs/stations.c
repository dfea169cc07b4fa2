/* The searchable list of the stations that are open. */
#include "tui/dialogs/menu.h"

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)menu;
    return wf_station_count(app);
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    (void)menu;
    const wf_series *station = app->data->dataset->stations[index];
    wf_copy(out->label, 40, station->name);
    wf_format(out->detail, sizeof out->detail, "%9s records  %s",
              wf_count((double)station->speed->valid).text, station->code);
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
    wf_menu *menu = wf_open_menu(app, &kind, "", sizeof *menu);
    if (!menu)
        return;
    wf_format(menu->title, sizeof menu->title, "%zu stations", wf_station_count(app));
    menu->cursor = (int)wf_station_index(app->data->dataset, &app->settings);
}
