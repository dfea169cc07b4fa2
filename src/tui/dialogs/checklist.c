/* Checklists of years, months, hours and methods, which apply as they are ticked. */
#include <ctype.h>
#include <string.h>

#include "tui/dialogs/menu.h"

/* The range of the option's flags that the list shows. For years, that is the span of the record. */
typedef struct listed {
    size_t first, count;
} listed;

static listed listed_of(const wf_app *app, const wf_option *option)
{
    const wf_series *station = wf_station_of(app);
    if (option->kind != &wf_kind_years)
        return (listed){.count = option->size};
    if (!station || !station->time_s)
        return (listed){0};
    const int first = wf_clamp(wf_date_of(wf_first_time(station)).year, WF_FIRST_YEAR, WF_LAST_YEAR);
    const int last = wf_clamp(wf_date_of(wf_last_time(station)).year, first, WF_LAST_YEAR);
    return (listed){.first = (size_t)(first - WF_FIRST_YEAR), .count = (size_t)(last - first + 1)};
}

static size_t count(const wf_app *app, const wf_menu *menu)
{
    return listed_of(app, menu->option).count;
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    const wf_option *option = menu->option;
    const size_t at = listed_of(app, option).first + index;
    out->tick = wf_option_value(option, &app->settings)[at] ? WF_UNTICKED : WF_TICKED;
    if (option->kind == &wf_kind_methods) {
        wf_copy(out->label, sizeof out->label, wf_estimators[at]->name);
        wf_copy(out->detail, sizeof out->detail, wf_estimators[at]->id);
    } else if (option->kind == &wf_kind_hours) {
        wf_format(out->label, sizeof out->label, "%02zu:00", at);
    } else {
        const wf_period period = option->kind == &wf_kind_years ? (wf_period){.year = WF_FIRST_YEAR + (int)at}
                                                                : (wf_period){.month = (int)at + 1};
        const size_t records = wf_records_in(app, period);
        if (period.year)
            wf_format(out->label, sizeof out->label, "%d", period.year);
        else
            wf_copy(out->label, sizeof out->label, wf_month_name(period.month));
        wf_format(out->detail, sizeof out->detail, "%9s", records ? wf_count((double)records).text : "none");
    }
}

/* Years outside the record are not listed. They are skipped exactly when some listed year is, which keeps the
 * equivalent command line short. */
static void tidy(wf_app *app, const wf_option *option)
{
    const listed part = listed_of(app, option);
    bool *skip = (bool *)wf_option_member(option, &app->settings);
    const bool any = wf_any(skip + part.first, part.count);
    for (size_t i = 0; i < option->size; i++)
        if (i < part.first || i >= part.first + part.count)
            skip[i] = any;
}

static void toggle(wf_app *app, wf_menu *menu, size_t index)
{
    bool *skip = (bool *)wf_option_member(menu->option, &app->settings) + listed_of(app, menu->option).first;
    skip[index] = !skip[index];
    tidy(app, menu->option);
}

static bool key(wf_app *app, wf_menu *menu, size_t index, wf_key pressed)
{
    menu->dialog.closed = pressed == WF_KEY_ENTER;
    if (pressed != 'a' && pressed != 'n' && pressed != 'o')
        return menu->dialog.closed;
    memset(wf_option_member(menu->option, &app->settings), pressed != 'a', menu->option->size);
    if (pressed == 'o' && index != SIZE_MAX)
        toggle(app, menu, index);
    return true;
}

#define CHECKLIST                                                                                            \
    .hints = "Space Tick  o Only this  a All  n None  ↑↓ Move  Enter Done", .at_side = true, .count = count, \
    .item = item, .choose = toggle, .key = key

void wf_open_checklist(wf_app *app, const wf_option *option)
{
    static const wf_menu_kind narrow = {CHECKLIST, .width = 20}, wide = {CHECKLIST, .width = 36};
    const wf_series *station = wf_station_of(app);
    if (option->kind != &wf_kind_methods && !(station && station->time_s)) {
        wf_say_briefly(app, "%s, so %s cannot be chosen",
                       station ? "these records have no times" : "no file is open", option->name);
        return;
    }
    wf_menu *menu =
        wf_open_menu(app, option->kind == &wf_kind_methods ? &wide : &narrow, option->name, sizeof *menu);
    if (!menu)
        return;
    menu->option = option;
    menu->title[0] = (char)toupper((unsigned char)menu->title[0]);
    if (option->kind == &wf_kind_years || option->kind == &wf_kind_months)
        wf_append(menu->title, sizeof menu->title, ", and records");
}
