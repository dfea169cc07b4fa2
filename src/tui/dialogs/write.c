/* Writing reports, figures and exports, and showing the command line that does the same. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "analysis/site_file/site_file.h"
#include "report/batch.h"
#include "report/export.h"
#include "report/output.h"
#include "report/plot/plot.h"
#include "tui/dialogs/menu.h"

typedef struct product {
    const char *name, *about, *ending;
    wf_output_format format;
    bool is_export, long_term;
    wf_key key; /* that chooses it; 0 for none */
} product;

static const product products[] = {
    {.name = "HTML report",
     .about = "tables and charts, to hand on or print",
     .ending = "-report.html",
     .format = WF_FORMAT_HTML},
    {.name = "Text report",
     .about = "the same as plain text",
     .ending = "-report.txt",
     .format = WF_FORMAT_TEXT},
    {.name = "JSON",
     .about = "every figure, for programs",
     .ending = "-report.json",
     .format = WF_FORMAT_JSON},
    {.name = "CSV table", .about = "the table of this view", .ending = "-table.csv", .format = WF_FORMAT_CSV},
    {.name = "Figure",
     .about = "the chart of this view, as PDF, PNG or SVG",
     .format = WF_FORMAT_PDF,
     .key = 'f'},
    {.name = "Markdown report",
     .about = "the tables, for notes and the web",
     .ending = "-report.md",
     .format = WF_FORMAT_MARKDOWN},
    {.name = "LaTeX report",
     .about = "the tables, for a paper or a thesis",
     .ending = "-report.tex",
     .format = WF_FORMAT_LATEX},
    {.name = "Cleaned series",
     .about = "the selected records, as CSV",
     .ending = "-series.csv",
     .format = WF_FORMAT_CSV,
     .is_export = true},
    {.name = "WAsP climate",
     .about = "speeds by sector, as .tab",
     .ending = ".tab",
     .format = WF_FORMAT_TAB,
     .is_export = true},
    {.name = "Long-term series",
     .about = "the estimate's climate, as CSV",
     .ending = "-long-term.csv",
     .format = WF_FORMAT_CSV,
     .is_export = true,
     .long_term = true},
    {.name = "Long-term .tab",
     .about = "the estimate's climate, by sector",
     .ending = "-long-term.tab",
     .format = WF_FORMAT_TAB,
     .is_export = true,
     .long_term = true},
    {.name = "Site file",
     .about = "the marks and options, to open again",
     .ending = WF_SITE_ENDING,
     .format = WF_FORMAT_SITE,
     .key = 's'},
};

static const product *const site_product = &products[WF_COUNT(products) - 1];

static const char *const figure_options[] = {"chart", "width", "aspect", "dpi", "no-title"};

/* The settings that reproduce the screen. They name its station, unless it compares stations, and leave out
 * the options that only concern a terminal or a figure. */
static wf_settings settings_of_screen(wf_app *app, bool one_station)
{
    if (wf_station_count(app) > 1)
        wf_set_station(app, wf_station_index(app->data->dataset, &app->settings));
    wf_settings settings = app->settings;
    settings.output.mouse = settings.output.no_color = settings.output.long_term = false;
    settings.output.look = WF_LOOK_AUTO;
    for (size_t i = 0; i < WF_COUNT(figure_options); i++)
        wf_option_set(wf_option_named(figure_options[i]), "", &settings, NULL);
    if (app->tab == WF_STATIONS_TAB && !one_station)
        settings.station[0] = '\0';
    return settings;
}

static void name_sections_of_view(const wf_app *app, wf_output_settings *output)
{
    const wf_section *section = wf_section_of(wf_view_of(app));
    wf_copy(output->sections, sizeof output->sections, section ? section->name : "summary,fits,rose");
}

static void name_table_of_view(wf_app *app, wf_output_settings *output)
{
    const wf_block *focus = wf_focus(app);
    const wf_section *section = wf_section_of(wf_view_of(app));
    wf_copy(output->sections, sizeof output->sections, section ? section->name : "fits");
    const char *path =
        focus && focus->kind == WF_BLOCK_TABLE ? focus->table.path : wf_view_of(app)->csv_table;
    wf_copy(output->table, sizeof output->table, path ? path : "");
}

void wf_open_command_line(wf_app *app)
{
    wf_settings settings = settings_of_screen(app, false);
    const bool is_race = wf_view_of(app)->stands_alone;
    if (!is_race)
        name_sections_of_view(app, &settings.output);
    wf_files files = app->data && !is_race ? app->data->files : (wf_files){0};
    const char *const site[] = {app->settings.origin.path};
    if (wf_reduce_to_site(&settings, files.paths, files.count))
        files = (wf_files){.count = 1, .paths = site};
    char *line = wf_command_line(is_race ? "windfit race" : "windfit report", &settings, files);
    wf_notice *notice = wf_open_notice(app, "This screen as a command", line ? line : "not enough memory");
    if (notice)
        notice->bare = true;
    free(line);
}

static wf_status write_report(wf_task *task, FILE *out)
{
    wf_report report;
    wf_status status = wf_report_start(&report, &task->settings, task->data->files, &task->error);
    report.out = out;
    size_t failures = 0;
    const wf_batch batch = {.report = &report,
                            .extras = &task->extras->extras.extras,
                            .dataset = task->data->dataset,
                            .cancel = &task->progress.cancel};
    if (status == WF_OK)
        status = wf_batch_run(&batch, &failures, &task->error);
    if (status == WF_OK && report.chapter_count == 0)
        status = wf_fail(&task->error, WF_ERR_NO_RESULT, "%s",
                         report.failures.first ? report.failures.first->text.paragraphs[0].text
                                               : "there is nothing to write");
    wf_report_free(&report);
    return status;
}

static wf_status write_export(wf_task *task, FILE *out)
{
    const wf_dataset *dataset = task->data->dataset;
    wf_analysis analysis = {.cancel = &task->progress.cancel};
    wf_status status =
        wf_analysis_start(&analysis, dataset->stations[wf_station_index(dataset, &task->settings)],
                          &task->settings, &task->extras->extras.extras, &task->error);
    wf_notes cautions = {0};
    if (status == WF_OK)
        status = wf_export_records(out, &analysis, task->settings.output.format, &cautions, &task->error);
    task->caution = cautions.items[0];
    wf_analysis_clear(&analysis);
    return status;
}

static wf_status write_figure(wf_task *task, FILE *out)
{
    const wf_plot_job job = {.settings = &task->settings,
                             .dataset = task->data->dataset,
                             .extras = &task->extras->extras.extras,
                             .viewpoint = task->viewpoint,
                             .cancel = &task->progress.cancel};
    wf_notes cautions = {0};
    const wf_status status = wf_write_plot(out, &job, &cautions, &task->error);
    task->caution = cautions.items[0];
    return status;
}

static wf_status write_file(wf_task *task)
{
    wf_output output;
    wf_status status = wf_output_open(&output, &task->settings, task->data->files, &task->error);
    if (status == WF_OK && task->settings.output.format == WF_FORMAT_SITE)
        status = wf_export_site(&output, &task->settings, task->data->files, &task->progress, &task->error);
    else if (status == WF_OK && wf_is_figure_format(task->settings.output.format))
        status = write_figure(task, output.stream);
    else if (status == WF_OK)
        status = (task->is_export ? write_export : write_report)(task, output.stream);
    if (status == WF_OK && !task->progress.cancel)
        return wf_output_commit(&output, &task->error);
    wf_output_discard(&output);
    return status;
}

/* The file becomes the open site file, unless other data has been opened meanwhile. */
static void note_saved_site(wf_app *app, const wf_task *task)
{
    const wf_files saved = task->data->files, shown = app->data->files;
    bool same = saved.count == shown.count;
    for (size_t i = 0; same && i < saved.count; i++)
        same = strcmp(saved.paths[i], shown.paths[i]) == 0;
    if (same) {
        app->saved_cleaning = task->settings.cleaning;
        app->settings.origin = (wf_origin){0};
        wf_copy(app->settings.origin.path, sizeof app->settings.origin.path, task->settings.output.path);
    }
    wf_go_on_leaving(app);
}

static void finish_writing(wf_app *app, wf_task *task)
{
    if (task->status == WF_OK && *task->caution.text)
        wf_open_notice(app, "The file was written", task->caution.text);
    else if (task->status == WF_OK)
        wf_say_briefly(app, "Wrote %s", task->settings.output.path);
    else
        wf_open_notice(app, "Nothing was written", task->error.message);
    if (task->status == WF_OK && task->settings.output.format == WF_FORMAT_SITE)
        note_saved_site(app, task);
}

static void start_writing(wf_app *app, const wf_settings *settings, bool is_export)
{
    static const wf_task_kind writing = {.doing = "Writing", .work = write_file, .finish = finish_writing};
    wf_task *task = wf_task_new(&writing, settings);
    if (task) {
        task->data = wf_hold(app->data);
        task->extras = wf_hold(app->extras);
        task->is_export = is_export;
        task->viewpoint = app->viewpoint;
    }
    wf_start_task(app, &app->writing, task);
}

static void overwrite_report(wf_app *app, wf_notice *notice)
{
    start_writing(app, &notice->subject->settings, false);
}

static void overwrite_export(wf_app *app, wf_notice *notice)
{
    start_writing(app, &notice->subject->settings, true);
}

static bool accept_name(wf_app *app, wf_prompt *prompt, bool is_export)
{
    const char *typed = prompt->entry.text, *home = getenv("HOME");
    char *path = prompt->settings.output.path;
    const bool at_home = strncmp(typed, "~/", 2) == 0 && home;
    wf_format(path, WF_PATH_SIZE, "%s%s", at_home ? home : "", typed + at_home);
    struct stat facts;
    const bool exists = stat(path, &facts) == 0;
    if (!*path || strcmp(path, "-") == 0 || (exists && !S_ISREG(facts.st_mode)))
        return wf_fail(&prompt->refusal, WF_ERR_IO,
                       "Give the name of a file, not of a folder or a device.") == WF_OK;
    if (wf_output_check(&prompt->settings, app->data->files, &prompt->refusal) != WF_OK)
        return false;
    if (!exists || (prompt->settings.output.format == WF_FORMAT_SITE &&
                    strcmp(path, prompt->settings.origin.path) == 0)) {
        start_writing(app, &prompt->settings, is_export);
        return true;
    }
    char question[WF_PATH_SIZE + 64];
    wf_format(question, sizeof question, "%s exists already. Overwrite it? (y/n)", path);
    wf_notice *notice = wf_open_notice(app, "Overwrite?", question);
    if (notice && (notice->subject = wf_loaded_new(&prompt->settings, (wf_files){0}))) {
        notice->hints = "y Overwrite  n Keep the old file";
        notice->offered = 'y';
        notice->act = is_export ? overwrite_export : overwrite_report;
    }
    return true;
}

static bool accept_report_name(wf_app *app, wf_prompt *prompt)
{
    return accept_name(app, prompt, false);
}

static bool accept_export_name(wf_app *app, wf_prompt *prompt)
{
    return accept_name(app, prompt, true);
}

/* The ending that is typed has the last word on the format. */
static bool accept_figure_name(wf_app *app, wf_prompt *prompt)
{
    wf_output_settings *output = &prompt->settings.output;
    const wf_output_format chosen = output->format;
    output->format = WF_FORMAT_AUTO;
    wf_copy(output->path, sizeof output->path, prompt->entry.text);
    const wf_output_format typed = wf_format_of(&prompt->settings, chosen);
    output->format = wf_is_figure_format(typed) ? typed : chosen;
    return accept_name(app, prompt, false);
}

static void suggest_name(const char *station, const char *ending, char *out, size_t size)
{
    char plain[WF_NAME_SIZE];
    wf_clean_text(station, true, plain, 41);
    size_t length = 0;
    for (const char *at = plain; *at; at++)
        if (isalnum((unsigned char)*at))
            out[length++] = (char)tolower((unsigned char)*at);
        else if (length > 0 && out[length - 1] != '-')
            out[length++] = '-';
    length -= length > 0 && out[length - 1] == '-';
    wf_format(out + length, size - length, "%s%s", length ? "" : "wind", ending);
}

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    (void)menu;
    return WF_COUNT(products);
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    (void)app;
    (void)menu;
    wf_copy(out->label, sizeof out->label, products[index].name);
    wf_copy(out->detail, sizeof out->detail, products[index].about);
}

static void ask_name(wf_app *app, const product *chosen)
{
    wf_settings settings = settings_of_screen(app, chosen->is_export);
    settings.output.format = chosen->format;
    settings.output.long_term = chosen->long_term;
    if (chosen->format == WF_FORMAT_CSV && !chosen->is_export)
        name_table_of_view(app, &settings.output);
    else
        settings.output.table[0] = '\0';
    char name[WF_PATH_SIZE];
    suggest_name(wf_station_count(app) > 1 && !*settings.station ? "stations" : wf_station_of(app)->name,
                 chosen->ending, name, sizeof name);
    const char *known = chosen == site_product ? settings.origin.path : settings.output.path;
    wf_prompt *prompt =
        wf_open_prompt(app, chosen->name, "The name of the file to write.", *known ? known : name,
                       chosen->is_export ? accept_export_name : accept_report_name);
    if (prompt)
        prompt->settings = settings;
}

void wf_ask_figure_name(wf_app *app, const char *chart, wf_output_format format)
{
    wf_settings settings = settings_of_screen(app, false);
    for (size_t i = 0; i < WF_COUNT(figure_options); i++)
        wf_copy_option(wf_option_named(figure_options[i]), &app->settings, &settings);
    settings.output.format = format;
    wf_copy(settings.output.chart, sizeof settings.output.chart, chart);
    char ending[WF_NAME_SIZE], name[WF_PATH_SIZE];
    wf_format(ending, sizeof ending, "-%s.%s", chart, wf_option_named("format")->choice(format));
    suggest_name(wf_station_count(app) > 1 && !*settings.station ? "" : wf_station_of(app)->name, ending,
                 name, sizeof name);
    wf_prompt *prompt =
        wf_open_prompt(app, "Figure", "The name of the file to write.", name, accept_figure_name);
    if (prompt)
        prompt->settings = settings;
}

void wf_open_save_site(wf_app *app)
{
    const wf_site_job job = {
        .settings = &app->settings, .paths = app->data->files.paths, .path_count = app->data->files.count};
    wf_error error;
    if (app->writing)
        wf_say_briefly(app, "a file is still being written");
    else if (wf_site_check_inputs(&job, &error) != WF_OK)
        wf_open_notice(app, "No site file can be written", error.message);
    else
        ask_name(app, site_product);
}

static void choose(wf_app *app, wf_menu *menu, size_t index)
{
    menu->dialog.closed = true;
    wf_stay(app);
    if (&products[index] == site_product)
        wf_open_save_site(app);
    else if (wf_is_figure_format(products[index].format))
        wf_open_figure(app);
    else
        ask_name(app, &products[index]);
}

static bool key(wf_app *app, wf_menu *menu, size_t index, wf_key pressed)
{
    (void)index;
    for (size_t i = 0; i < WF_COUNT(products); i++)
        if (products[i].key && pressed == products[i].key) {
            choose(app, menu, i);
            return true;
        }
    return false;
}

void wf_open_write(wf_app *app)
{
    static const wf_menu_kind kind = {.hints = "↑↓ Move  Enter Choose  f Figure  s Site file  Esc Cancel",
                                      .width = 62,
                                      .count = count,
                                      .item = item,
                                      .choose = choose,
                                      .key = key};
    if (!app->data || app->writing)
        wf_say_briefly(app, "%s",
                       app->data ? "a file is still being written"
                                 : "no file is open, so there is nothing to write");
    else
        wf_open_menu(app, &kind, "Write", sizeof(wf_menu));
}
