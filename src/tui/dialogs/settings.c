/* The list of all options, and the way to edit each kind. */
#include <ctype.h>
#include <string.h>

#include "core/site/energy.h"
#include "tui/dialogs/menu.h"
#include "tui/marking/marking.h"

static bool accept_value(wf_app *app, wf_prompt *self)
{
    wf_settings changed = app->settings;
    if (wf_option_set(self->option, self->entry.text, &changed, &self->refusal) != WF_OK ||
        wf_check_columns(changed.reading.columns, &self->refusal) != WF_OK)
        return false;
    /* --alpha (power law) and --roughness (log law) exclude each other, so setting one clears the other. */
    if (strcmp(self->option->name, "alpha") == 0 && !isnan(changed.site.alpha))
        changed.site.roughness_m = NAN;
    if (!isnan(changed.site.roughness_m))
        changed.site.alpha = NAN;
    wf_remember_marks(app, &changed.cleaning);
    app->settings = changed;
    return true;
}

/* An option with a key of its own is met before its name is known. */
static void title_prompt(const wf_option *option, char *out, size_t size)
{
    static const struct {
        const char *name, *title;
    } keyed[] = {
        {"hub-height", "Hub height in metres"}, {"bin", "Bin width"}, {"sectors", "Number of sectors"}};
    wf_format(out, size, "--%s %s", option->name, option->argument);
    for (size_t i = 0; i < WF_COUNT(keyed); i++)
        if (strcmp(option->name, keyed[i].name) == 0)
            wf_copy(out, size, keyed[i].title);
}

static void ask_value(wf_app *app, const wf_option *option)
{
    char title[WF_NAME_SIZE], help[WF_MESSAGE_SIZE], value[WF_OPTION_TEXT_SIZE];
    title_prompt(option, title, sizeof title);
    wf_format(help, sizeof help, "%s. Empty restores the default%s%s%s.", option->help,
              option->unset ? " (" : "", option->unset ? option->unset : "", option->unset ? ")" : "");
    help[0] = (char)toupper((unsigned char)help[0]);
    wf_option_text(option, &app->settings, value, sizeof value);
    const bool is_hub = strcmp(option->name, "hub-height") == 0;
    if (is_hub)
        wf_format(value, sizeof value, "%g", wf_hub_of(app));
    wf_prompt *prompt = wf_open_prompt(app, title, help, value, accept_value);
    if (!prompt)
        return;
    prompt->option = option;
    prompt->entry.is_list = option->kind == &wf_kind_marks || option->kind == &wf_kind_calibrations;
    /* Such a list is added to, and one stray key must not replace it. */
    prompt->entry.fresh = !prompt->entry.is_list;
}

static size_t count_choices(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    size_t count = 0;
    while (menu->option->choice(count))
        count++;
    return count;
}

static void choice_item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *item)
{
    (void)app;
    wf_copy(item->label, sizeof item->label, menu->option->choice(index));
    if (strcmp(menu->option->name, "rank") == 0)
        wf_copy(item->detail, sizeof item->detail, wf_metrics[index]->title);
}

static void take_choice(wf_app *app, wf_menu *menu, size_t index)
{
    menu->dialog.closed = wf_set(app, menu->option->name, "%s", menu->option->choice(index));
}

static void ask_choice(wf_app *app, const wf_option *option)
{
    static const wf_menu_kind kind = {.hints = "↑↓ Move  Enter Choose  Esc Cancel",
                                      .width = 62,
                                      .count = count_choices,
                                      .item = choice_item,
                                      .choose = take_choice};
    wf_menu *menu = wf_open_menu(app, &kind, option->help, sizeof *menu);
    if (!menu)
        return;
    char value[WF_NAME_SIZE];
    wf_option_text(option, &app->settings, value, sizeof value);
    menu->option = option;
    menu->title[0] = (char)toupper((unsigned char)menu->title[0]);
    while (strcmp(option->choice((size_t)menu->cursor), value) != 0)
        menu->cursor++;
}

static size_t count_turbines(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    (void)menu;
    return WF_GENERIC_TURBINES + 2;
}

static void turbine_item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *item)
{
    (void)app;
    (void)menu;
    const bool listed = index < WF_GENERIC_TURBINES, from_file = index == WF_GENERIC_TURBINES;
    wf_copy(item->label, sizeof item->label,
            listed      ? wf_generic_turbines[index].id
            : from_file ? "from a file…"
                        : "your own…");
    if (listed)
        wf_format(item->detail, sizeof item->detail, "%g m rotor", wf_generic_turbines[index].rotor_m);
    else
        wf_copy(item->detail, sizeof item->detail,
                from_file ? "CSV or WAsP .wtg" : "generic:ROTOR_M,KW,CUT_IN");
}

static void take_turbine(wf_app *app, wf_menu *menu, size_t index)
{
    menu->dialog.closed = true;
    if (index < WF_GENERIC_TURBINES)
        wf_set(app, "turbine", "%s", wf_generic_turbines[index].id);
    else if (index == WF_GENERIC_TURBINES)
        wf_open_browser(app, wf_option_named("turbine"));
    else
        ask_value(app, wf_option_named("turbine"));
}

void wf_open_option(wf_app *app, const char *name)
{
    static const wf_menu_kind turbines = {.hints = "↑↓ Move  Enter Choose  Esc Cancel",
                                          .width = 44,
                                          .count = count_turbines,
                                          .item = turbine_item,
                                          .choose = take_turbine};
    const wf_option *option = wf_option_named(name);
    const wf_option_kind *kind = option->kind;
    if (kind == &wf_kind_switch)
        wf_set(app, name, "%s", *wf_option_value(option, &app->settings) ? "no" : "yes");
    else if (kind == &wf_kind_years || kind == &wf_kind_months || kind == &wf_kind_hours ||
             kind == &wf_kind_methods)
        wf_open_checklist(app, option);
    else if (kind == &wf_kind_choice)
        ask_choice(app, option);
    else if (strcmp(name, "station") == 0)
        wf_open_stations(app);
    else if (strcmp(name, "turbine") == 0)
        wf_open_menu(app, &turbines, "Turbine", sizeof(wf_menu));
    else if (strcmp(name, "reference") == 0)
        wf_open_browser(app, option);
    else
        ask_value(app, option);
}

typedef struct options_menu {
    wf_menu menu;
    size_t count;
    const wf_option *listed[];
} options_menu;

static size_t count_options(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    return ((const options_menu *)menu)->count;
}

static void option_item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *item)
{
    const wf_option *option = ((const options_menu *)menu)->listed[index];
    wf_format(item->label, sizeof item->label, "%-10s %s", wf_subject_name(option->subject), option->name);
    wf_option_text(option, &app->settings, item->detail, sizeof item->detail);
    if (!*item->detail)
        wf_copy(item->detail, sizeof item->detail, option->unset ? option->unset : "not set");
    item->note = option->help;
    item->ink = wf_option_is_default(option, &app->settings) ? WF_INK_PLAIN : WF_INK_STRONG;
}

static void edit_option(wf_app *app, wf_menu *menu, size_t index)
{
    wf_open_option(app, ((options_menu *)menu)->listed[index]->name);
}

static bool options_key(wf_app *app, wf_menu *menu, size_t index, wf_key key)
{
    if (index == SIZE_MAX || !(key == WF_KEY_DELETE || (key == WF_KEY_BACKSPACE && !menu->searching)))
        return false;
    const wf_option *option = ((options_menu *)menu)->listed[index];
    wf_settings changed = app->settings;
    if (wf_option_set(option, "", &changed, NULL) == WF_OK)
        wf_remember_marks(app, &changed.cleaning);
    return wf_set(app, option->name, "%s", "");
}

void wf_open_options(wf_app *app, unsigned subjects)
{
    static const wf_menu_kind kind = {.hints = "↑↓ Move  Enter Change  Del Default  Esc Close",
                                      .width = 58,
                                      .searchable = true,
                                      .has_notes = true,
                                      .count = count_options,
                                      .item = option_item,
                                      .choose = edit_option,
                                      .key = options_key};
    options_menu *self = (options_menu *)wf_open_menu(
        app, &kind, "Options", sizeof *self + wf_option_count * sizeof(const wf_option *));
    for (size_t i = 0; self && i < wf_option_count; i++)
        if (subjects >> wf_options[i].subject & 1)
            self->listed[self->count++] = &wf_options[i];
}
