/* Opens files, and reads them again when an option of reading changes. A failure leaves what was loaded. */
#include <string.h>

#include "tui/dialogs/dialog.h"

void wf_start_task(wf_app *app, wf_task **slot, wf_task *task)
{
    wf_task_drop(*slot);
    *slot = task;
    if (task)
        wf_task_start(task);
    else
        wf_say_briefly(app, "not enough memory");
}

/* What was said about one station's file does not hold for the next. */
static void forget_station(wf_app *app)
{
    static const char *const own[] = {"years",       "station", "sector", "height", "elevation",
                                      "temperature", "rho",     "hand-k", "hand-c"};
    for (size_t i = 0; i < WF_COUNT(own); i++)
        wf_set(app, own[i], "%s", "");
    memset(app->memories, 0, sizeof app->memories);
    app->window = (wf_range){0};
    app->back.set = false;
    app->tab = 0;
}

void wf_adopt(wf_app *app, wf_loaded *data, bool is_new)
{
    if (is_new && app->data)
        forget_station(app);
    wf_release(app->data);
    app->data = wf_hold(data);
    app->settings.reading = data->settings.reading;
    const bool unknown = !wf_is_station(wf_station_of(app), app->settings.station);
    if (unknown) {
        wf_say_briefly(app, "no station has the code or name '%s'", app->settings.station);
        app->settings.station[0] = '\0';
    }
    if (app->tab == WF_STATIONS_TAB && wf_station_count(app) < 2)
        app->tab = 0;
    if (is_new && wf_station_count(app) > 1 && !*app->settings.station)
        wf_open_stations(app);
}

static void finish_opening(wf_app *app, wf_task *task)
{
    if (task->status == WF_OK)
        wf_adopt(app, task->data, true);
    else if (task->status == WF_ERR_AMBIGUOUS)
        wf_open_import(app, task->data->files, &task->settings, true);
    else
        wf_open_refusal(app, task->data, task->error.message);
}

void wf_open_files(wf_app *app, wf_files files, const wf_settings *settings)
{
    static const wf_task_kind opening = {.doing = "Reading", .work = wf_task_read, .finish = finish_opening};
    wf_task *task = wf_task_new(&opening, settings);
    if (task)
        task->data = wf_loaded_new(settings, files);
    wf_start_task(app, &app->reading, task);
}

static void finish_rereading(wf_app *app, wf_task *task)
{
    if (task->status == WF_OK) {
        wf_adopt(app, task->data, false);
        return;
    }
    app->settings.reading = app->data->settings.reading;
    wf_open_notice(app, "The data stays as it was", task->error.message);
}

static wf_status read_extras(wf_task *task)
{
    return task->extras
               ? wf_extras_load(&task->settings, &task->progress, &task->extras->extras, &task->error)
               : wf_out_of_memory(&task->error);
}

static void keep_extras(wf_app *app)
{
    wf_copy_option(wf_option_named("turbine"), &app->extras->settings, &app->settings);
    wf_copy_option(wf_option_named("reference"), &app->extras->settings, &app->settings);
}

static void finish_extras(wf_app *app, wf_task *task)
{
    if (task->status != WF_OK) {
        keep_extras(app);
        wf_open_notice(app, "It cannot be used", task->error.message);
        return;
    }
    wf_release(app->extras);
    app->extras = wf_hold(task->extras);
}

static bool names_same_extras(const wf_settings *one, const wf_settings *other)
{
    return strcmp(one->turbine, other->turbine) == 0 && strcmp(one->reference, other->reference) == 0;
}

/* The choice of an anemometer that every station has is left to the analysis. */
static bool must_read_again(const wf_app *app)
{
    const wf_dataset *dataset = app->data->dataset;
    bool has_speed = true;
    for (size_t i = 0; i < dataset->count && has_speed; i++)
        has_speed = !dataset->stations[i]->speed->by_request &&
                    wf_can_choose_speed(dataset->stations[i], app->settings.reading.speed);
    wf_settings wanted = app->settings;
    if (has_speed)
        wf_copy_option(wf_option_named("speed"), &app->data->settings, &wanted);
    return wf_settings_differ(&wanted, &app->data->settings, WF_SUBJECT_BIT(READING));
}

static void start_needed_reading(wf_app *app)
{
    static const wf_task_kind rereading = {
        .doing = "Reading again", .work = wf_task_read, .finish = finish_rereading};
    static const wf_task_kind extras = {.doing = "Reading", .work = read_extras, .finish = finish_extras};
    if (app->data && !app->reading && must_read_again(app)) {
        wf_task *task = wf_task_new(&rereading, &app->settings);
        if (task)
            task->data = wf_loaded_new(&app->settings, app->data->files);
        wf_start_task(app, &app->reading, task);
    }
    if (!app->reading_extras && !names_same_extras(&app->settings, &app->extras->settings)) {
        wf_task *task = wf_task_new(&extras, &app->settings);
        if (task)
            task->extras = wf_loaded_new(&app->settings, (wf_files){0});
        wf_start_task(app, &app->reading_extras, task);
    }
}

bool wf_tend_tasks(wf_app *app)
{
    wf_task **const slots[] = {&app->reading, &app->reading_extras, &app->writing};
    bool finished = false;
    for (size_t i = 0; i < WF_COUNT(slots); i++) {
        wf_task *task = *slots[i];
        if (!task || !task->done)
            continue;
        *slots[i] = NULL;
        task->kind->finish(app, task);
        wf_task_drop(task);
        finished = true;
    }
    start_needed_reading(app);
    return finished;
}

bool wf_cancel_tasks(wf_app *app)
{
    wf_task **const slots[] = {&app->reading, &app->reading_extras, &app->writing};
    bool any = false;
    for (size_t i = 0; i < WF_COUNT(slots); i++)
        if (*slots[i] && (*slots[i])->kind->doing) {
            wf_task_drop(*slots[i]);
            *slots[i] = NULL;
            any = true;
        }
    if (any && app->data)
        app->settings.reading = app->data->settings.reading;
    if (any)
        keep_extras(app);
    return any;
}
