/* Opens files, and reads them again when an option of reading changes. A failure leaves what was loaded. */
#include <string.h>

#include "analysis/site_file/site_file.h"
#include "tui/dialogs/dialog.h"
#include "tui/marking/marking.h"

void wf_start_task(wf_app *app, wf_task **slot, wf_task *task)
{
    wf_task_drop(*slot);
    *slot = task;
    if (!task) {
        wf_say_briefly(app, "not enough memory");
        return;
    }
    task->streams = app->streams;
    task->reading_at_start = app->settings.reading;
    wf_task_start(task);
}

/* Clears the options that describe one station, since they would be wrong for the next file. */
static void forget_station(wf_app *app)
{
    static const char *const own[] = {"years",       "station", "sector", "height", "elevation",
                                      "temperature", "rho",     "hand-k", "hand-c", "versus"};
    for (size_t i = 0; i < WF_COUNT(own); i++)
        wf_set(app, own[i], "%s", "");
    memset(app->memories, 0, sizeof app->memories);
    wf_forget_marking(app);
    app->back.set = false;
    app->tab = 0;
}

/* Marks belong to their files. A site file brings its other options too. */
static void take_own_settings(wf_app *app, const wf_settings *own)
{
    if (app->data || *app->settings.origin.path)
        forget_station(app);
    if (*own->origin.path)
        wf_copy_site_settings(own, &app->settings);
    app->settings.origin = own->origin;
    app->settings.cleaning = app->saved_cleaning = own->cleaning;
}

void wf_adopt(wf_app *app, wf_loaded *data, const wf_reading *reading, bool is_new)
{
    if (is_new)
        take_own_settings(app, &data->settings);
    wf_release(app->data);
    app->data = wf_hold(data);
    app->settings.reading = *reading;
    wf_copy(app->usable_speed, sizeof app->usable_speed, data->settings.reading.speed);
    if (wf_find_station(data->dataset, app->settings.station) == data->dataset->count) {
        wf_say_briefly(app, "no station has the code or name '%s'", app->settings.station);
        app->settings.station[0] = '\0';
    }
    if (app->tab == WF_STATIONS_TAB && wf_station_count(app) < 2)
        app->tab = 0;
    if (is_new && wf_station_count(app) > 1 && !*app->settings.station)
        wf_open_stations(app);
    if (is_new && *app->settings.origin.warning)
        wf_open_notice(app, "An input has changed", app->settings.origin.warning);
}

/* `base`, but with each option of reading that the user has changed since the task began. */
static wf_settings with_later_choices(const wf_app *app, const wf_task *task, wf_settings base)
{
    wf_settings at_start = app->settings;
    at_start.reading = task->reading_at_start;
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++)
        if (option->subject == WF_SUBJECT_READING && wf_option_differs(option, &at_start, &app->settings))
            wf_copy_option(option, &app->settings, &base);
    return base;
}

/* The settings that describe the data on screen: as it was read, but for a speed chosen since. */
static wf_settings settings_in_force(const wf_app *app)
{
    wf_settings settings = app->data->settings;
    wf_copy(settings.reading.speed, sizeof settings.reading.speed, app->usable_speed);
    return settings;
}

static void finish_opening(wf_app *app, wf_task *task)
{
    const wf_settings wanted = with_later_choices(app, task, task->settings);
    if (task->status == WF_OK)
        wf_adopt(app, task->data, &wanted.reading, true);
    else if (task->status == WF_ERR_AMBIGUOUS)
        wf_open_import(app, task->data->files, &wanted, true);
    else
        wf_open_refusal(app, task->data, task->error.message);
}

void wf_open_files(wf_app *app, wf_files files, const wf_settings *settings)
{
    static const wf_task_kind opening = {.doing = "Reading", .work = wf_task_read, .finish = finish_opening};
    wf_task *task = wf_task_new(&opening, settings);
    if (task)
        task->data = wf_loaded_new(settings, files);
    app->has_named_files = true;
    wf_start_task(app, &app->reading, task);
}

/* The task's data is made only once the site file has named its files. */
static wf_status read_site(wf_task *task)
{
    wf_site_file site;
    const wf_site_request request = {.path = task->settings.origin.path, .progress = &task->progress};
    const wf_status status = wf_site_file_load(&request, &site, &task->error);
    if (status == WF_OK) {
        wf_copy_site_settings(&site.settings, &task->settings);
        task->data = wf_loaded_new(&task->settings,
                                   (wf_files){.count = site.count, .paths = (const char *const *)site.paths});
    }
    wf_site_file_free(&site);
    return status == WF_OK ? wf_task_read(task) : status;
}

static void open_site(wf_app *app, const char *path)
{
    static const wf_task_kind opening = {.doing = "Reading", .work = read_site, .finish = finish_opening};
    wf_task *task = wf_task_new(&opening, &app->settings);
    if (task)
        wf_copy(task->settings.origin.path, sizeof task->settings.origin.path, path);
    wf_start_task(app, &app->reading, task);
}

/* Marks and options of reading are about particular files, so only --join and --follow carry over. */
void wf_open_chosen(wf_app *app, wf_files files)
{
    bool is_site;
    wf_error error;
    if (wf_find_site_file(files.paths, files.count, &is_site, &error) != WF_OK) {
        wf_open_notice(app, "These files cannot be opened together", error.message);
        return;
    }
    if (is_site) {
        open_site(app, files.paths[0]);
        return;
    }
    wf_settings settings = app->settings;
    if (app->data || *settings.origin.path)
        settings.reading = (wf_reading){.join = settings.reading.join, .growing = settings.reading.growing};
    if (app->data || app->has_named_files)
        memset(&settings.cleaning, 0, sizeof settings.cleaning);
    settings.origin = (wf_origin){0};
    wf_open_files(app, files, &settings);
}

static void finish_rereading(wf_app *app, wf_task *task)
{
    if (task->status == WF_OK) {
        wf_adopt(app, task->data, &app->settings.reading, false);
        return;
    }
    app->settings.reading = with_later_choices(app, task, settings_in_force(app)).reading;
    wf_open_notice(app, "The data stays as it was", task->error.message);
}

static wf_status read_extras(wf_task *task)
{
    return task->extras ? wf_extras_load(&task->settings, task->streams, &task->progress,
                                         &task->extras->extras, &task->error)
                        : wf_out_of_memory(&task->error);
}

/* Returns to the turbine and the reference in use, wherever the settings still name what `refused` names. */
static void take_back_extras(wf_app *app, const wf_settings *refused)
{
    const wf_option *const options[] = {wf_option_named("turbine"), wf_option_named("reference")};
    for (size_t i = 0; i < WF_COUNT(options); i++)
        if (!wf_option_differs(options[i], refused, &app->settings))
            wf_copy_option(options[i], &app->extras->settings, &app->settings);
}

static void finish_extras(wf_app *app, wf_task *task)
{
    if (task->status != WF_OK) {
        take_back_extras(app, &task->settings);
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

/* Whether the speed in the settings needs no new read: the files were read with it, or every station has that
 * anemometer, so that the analysis can switch to it. */
static bool can_serve_speed(const wf_app *app)
{
    const char *speed = app->settings.reading.speed;
    if (strcmp(speed, app->data->settings.reading.speed) == 0)
        return true;
    const wf_dataset *dataset = app->data->dataset;
    for (size_t i = 0; i < dataset->count; i++)
        if (dataset->stations[i]->speed->by_request || !wf_can_choose_speed(dataset->stations[i], speed))
            return false;
    return true;
}

static void note_usable_speed(wf_app *app)
{
    if (app->data && can_serve_speed(app))
        wf_copy(app->usable_speed, sizeof app->usable_speed, app->settings.reading.speed);
}

static bool must_read_again(const wf_app *app)
{
    wf_settings wanted = app->settings;
    if (can_serve_speed(app))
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
    note_usable_speed(app);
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

/* True if the slot held a task that the user can see. */
static bool cancel(wf_task **slot)
{
    if (!*slot || !(*slot)->kind->doing)
        return false;
    wf_task_drop(*slot);
    *slot = NULL;
    return true;
}

bool wf_cancel_tasks(wf_app *app)
{
    const bool reading = cancel(&app->reading), extras = cancel(&app->reading_extras),
               writing = cancel(&app->writing);
    note_usable_speed(app);
    if (reading && app->data)
        app->settings.reading = settings_in_force(app).reading;
    if (extras)
        take_back_extras(app, &app->settings);
    return reading || extras || writing;
}
