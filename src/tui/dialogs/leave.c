/* Quitting, or opening other files, asks first if marks or calibrations would be lost. */
#include <string.h>

#include "tui/dialogs/menu.h"

enum { SAVE, DISCARD, STAY, CHOICES };

static bool has_unsaved_marks(const wf_app *app)
{
    const wf_cleaning_settings *now = &app->settings.cleaning, *saved = &app->saved_cleaning;
    const bool has_any = *now->exclude || *now->keep || *now->calibrate;
    return app->data && (has_any || *app->settings.origin.path) &&
           (strcmp(now->exclude, saved->exclude) != 0 || strcmp(now->keep, saved->keep) != 0 ||
            strcmp(now->calibrate, saved->calibrate) != 0);
}

void wf_stay(wf_app *app)
{
    wf_release(app->leaving_for);
    app->leaving_for = NULL;
}

static void go(wf_app *app)
{
    if (app->leaving_for->files.count == 0)
        app->quitting = true;
    else
        wf_open_chosen(app, app->leaving_for->files);
    wf_stay(app);
}

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    (void)menu;
    return CHOICES;
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    (void)menu;
    static const char *const labels[CHOICES] = {"Save", "Discard", "Stay"};
    static const char *const to_quit[CHOICES] = {"Write a site file, then quit.",
                                                 "Quit, and lose the changes.", "Go on with this record."};
    static const char *const to_open[CHOICES] = {"Write a site file, then open the other.",
                                                 "Open the other, and lose the changes.",
                                                 "Go on with this record."};
    const bool opens = app->leaving_for && app->leaving_for->files.count > 0;
    wf_copy(out->label, sizeof out->label, labels[index]);
    wf_copy(out->detail, sizeof out->detail, (opens ? to_open : to_quit)[index]);
}

static void choose(wf_app *app, wf_menu *menu, size_t index)
{
    menu->dialog.closed = true;
    if (index == SAVE)
        wf_open_save_site(app);
    else if (index == DISCARD && app->leaving_for)
        go(app);
    else
        wf_stay(app);
}

static bool key(wf_app *app, wf_menu *menu, size_t index, wf_key pressed)
{
    (void)index;
    if (pressed != 's' && pressed != 'd')
        return false;
    choose(app, menu, pressed == 's' ? SAVE : DISCARD);
    return true;
}

void wf_go_on_leaving(wf_app *app)
{
    static const wf_menu_kind kind = {.hints = "s Save  d Discard  Esc Stay",
                                      .width = 52,
                                      .count = count,
                                      .item = item,
                                      .choose = choose,
                                      .key = key};
    /* The end of the saving calls this again, unless it fails. */
    if (!app->leaving_for || (app->writing && app->writing->settings.output.format == WF_FORMAT_SITE))
        return;
    if (has_unsaved_marks(app))
        wf_open_menu(app, &kind, "Marks or calibrations are not saved", sizeof(wf_menu));
    else
        go(app);
}

void wf_leave(wf_app *app, wf_files next)
{
    wf_stay(app);
    app->leaving_for = wf_loaded_new(&app->settings, next);
    if (!app->leaving_for)
        wf_say_briefly(app, "not enough memory");
    wf_go_on_leaving(app);
}
