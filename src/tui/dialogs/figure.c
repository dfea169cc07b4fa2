/* Chooses which chart of the screen to write as a figure, in what format and at what size. */
#include <string.h>

#include "report/plot/charts.h"
#include "tui/dialogs/menu.h"

enum { MOST_CHARTS = 4, PATIENCE_MS = 2000 };

typedef struct figure_menu {
    wf_menu menu;
    size_t count, chosen;
    const wf_chart *charts[MOST_CHARTS];
} figure_menu;

/* It writes a format, or edits an option, or else goes on to the next chart. */
typedef struct row {
    const char *label, *about;
    wf_output_format format;
    const char *option;
} row;

static const row rows[] = {
    {"Write PDF", "lines and text, for LaTeX and print", .format = WF_FORMAT_PDF},
    {"Write PNG", "pixels, for slides and word processors", .format = WF_FORMAT_PNG},
    {"Write SVG", "lines and text, to edit or for the web", .format = WF_FORMAT_SVG},
    {.label = "Chart"},
    {"Width in mm", .option = "width"},
    {"Width over height", .option = "aspect"},
    {"Dots per inch", .option = "dpi"},
    {"Without its title", .option = "no-title"},
};

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    (void)menu;
    return WF_COUNT(rows);
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    const figure_menu *self = (const figure_menu *)menu;
    const wf_option *option = rows[index].option ? wf_option_named(rows[index].option) : NULL;
    wf_copy(out->label, sizeof out->label, rows[index].label);
    if (option)
        wf_option_text(option, &app->settings, out->detail, sizeof out->detail);
    else if (rows[index].about)
        wf_copy(out->detail, sizeof out->detail, rows[index].about);
    else
        wf_format(out->detail, sizeof out->detail, self->count > 1 ? "%s (%zu of %zu)" : "%s",
                  self->charts[self->chosen]->name, self->chosen + 1, self->count);
    if (option && !*out->detail)
        wf_copy(out->detail, sizeof out->detail, option->unset ? option->unset : "no");
}

static void choose(wf_app *app, wf_menu *menu, size_t index)
{
    figure_menu *self = (figure_menu *)menu;
    if (rows[index].option) {
        wf_open_option(app, rows[index].option);
    } else if (rows[index].format) {
        menu->dialog.closed = true;
        wf_ask_figure_name(app, self->charts[self->chosen]->name, rows[index].format);
    } else {
        self->chosen = (self->chosen + 1) % self->count;
    }
}

void wf_open_figure(wf_app *app)
{
    static const wf_menu_kind kind = {.hints = "↑↓ Move  Enter Write or change  Esc Cancel",
                                      .width = 60,
                                      .count = count,
                                      .item = item,
                                      .choose = choose};
    if (!wf_await_picture(app, PATIENCE_MS)) {
        wf_say_briefly(app, "the view is not ready yet");
        return;
    }
    const wf_picture *picture = app->picture;
    figure_menu found = {0};
    for (size_t i = 0; i < wf_chart_count && found.count < MOST_CHARTS; i++)
        if (wf_page_has_chart(picture->view, picture->variant, &picture->page, &wf_charts[i]))
            found.charts[found.count++] = &wf_charts[i];
    if (found.count == 0) {
        wf_say_briefly(app, "this view has no chart to write");
        return;
    }
    figure_menu *self = (figure_menu *)wf_open_menu(app, &kind, "Figure", sizeof *self);
    if (self) {
        self->count = found.count;
        memcpy(self->charts, found.charts, sizeof self->charts);
    }
}
