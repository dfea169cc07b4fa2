/* The searchable list of the stations that are open. */
#include <stdlib.h>
#include <string.h>

#include "chart/draw/glyphs.h"
#include "core/fit/fit.h"
#include "tui/dialogs/menu.h"

/* In bytes. It leaves room for the count and the code. */
enum { LONGEST_NAME = 40 };

/* So that the open station starts near the middle of a small screen. */
enum { ROWS_ABOVE = 9 };

typedef struct listed {
    size_t index, records;
    bool has_namesake;
    char plain_name[WF_NAME_SIZE]; /* without case or accents */
} listed;

typedef struct station_menu {
    wf_menu menu;
    bool by_records;
    size_t known; /* the stations when the list opened; --follow may add more, which come last */
    listed rows[];
} station_menu;

/* Numbers in names count by their value, so that mast 2 comes before mast 10. */
static int compare_names(const void *left, const void *right)
{
    const listed *a = left, *b = right;
    const int order = strverscmp(a->plain_name, b->plain_name);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

static int compare_records(const void *left, const void *right)
{
    const listed *a = left, *b = right;
    return a->records == b->records ? compare_names(a, b) : a->records > b->records ? -1 : 1;
}

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)menu;
    return wf_station_count(app);
}

/* NULL for a station that came later, and for all if some have gone since. */
static const listed *row_at(const wf_app *app, const wf_menu *menu, size_t row)
{
    const station_menu *self = (const station_menu *)menu;
    return row < self->known && self->known <= wf_station_count(app) ? &self->rows[row] : NULL;
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    const listed *row = row_at(app, menu, index);
    const wf_series *station = app->data->dataset->stations[row ? row->index : index];
    const size_t records = station->speed->valid;
    wf_copy(out->label, LONGEST_NAME, station->name);
    if (strlen(station->name) >= LONGEST_NAME)
        wf_append(out->label, sizeof out->label, "…");
    wf_format(out->detail, sizeof out->detail, wf_plural("%9s record   %s", "%9s records  %s", records),
              wf_count((double)records).text,
              row && row->has_namesake ? station->files[0].path : station->code);
    out->ink = records < WF_LEAST_FIT_RECORDS ? WF_INK_FAINT : WF_INK_PLAIN;
}

static void choose(wf_app *app, wf_menu *menu, size_t index)
{
    const listed *row = row_at(app, menu, index);
    wf_set_station(app, row ? row->index : index);
    menu->dialog.closed = true;
}

static void sort(const wf_app *app, station_menu *self)
{
    qsort(self->rows, self->known, sizeof *self->rows, self->by_records ? compare_records : compare_names);
    wf_format(self->menu.title, sizeof self->menu.title,
              self->by_records ? "%zu stations, most records first" : "%zu stations, by name",
              wf_station_count(app));
}

static bool key(wf_app *app, wf_menu *menu, size_t index, wf_key pressed)
{
    (void)index;
    station_menu *self = (station_menu *)menu;
    if (pressed != WF_KEY_TAB)
        return false;
    self->by_records = !self->by_records;
    sort(app, self);
    menu->cursor = 0;
    return true;
}

static listed listing_of(const wf_dataset *dataset, size_t index)
{
    const wf_series *station = dataset->stations[index];
    listed row = {.index = index,
                  .records = station->speed->valid,
                  .has_namesake = wf_count_stations(dataset, wf_station_key(station)) > 1};
    wf_fold_name(station->name, row.plain_name);
    return row;
}

void wf_open_stations(wf_app *app)
{
    static const wf_menu_kind kind = {.hints =
                                          "↑↓ Move  Enter Choose  Tab Sort by name or records  Esc Close",
                                      .width = 72,
                                      .searchable = true,
                                      .count = count,
                                      .item = item,
                                      .choose = choose,
                                      .key = key};
    if (wf_station_count(app) < 2) {
        wf_say_briefly(app, "there is no other station; o opens more files, marked with Space");
        return;
    }
    const wf_dataset *dataset = app->data->dataset;
    station_menu *self =
        (station_menu *)wf_open_menu(app, &kind, "", sizeof(station_menu) + dataset->count * sizeof(listed));
    if (!self)
        return;
    for (; self->known < dataset->count; self->known++)
        self->rows[self->known] = listing_of(dataset, self->known);
    sort(app, self);
    const size_t shown = wf_station_index(dataset, &app->settings);
    while (self->rows[self->menu.cursor].index != shown)
        self->menu.cursor++;
    self->menu.top = self->menu.cursor - ROWS_ABOVE;
}
