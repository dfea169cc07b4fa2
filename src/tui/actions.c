#include "tui/actions.h"

#include "tui/dialogs/dialog.h"
#include "tui/marking/marking.h"
#include "tui/terminal.h"

/* An action that does not care which of its keys was pressed. */
#define SIMPLE(name, statement)                                                                              \
    static void name(wf_app *app, wf_key key)                                                                \
    {                                                                                                        \
        (void)key;                                                                                           \
        statement;                                                                                           \
    }

/* clang-format off */
SIMPLE(open_file, wf_open_browser(app, NULL))
SIMPLE(explain, wf_open_explain(app))
SIMPLE(write_out, wf_open_write(app))
SIMPLE(command_line, wf_open_command_line(app))
SIMPLE(options, wf_open_options(app, ~0U))
SIMPLE(help, wf_open_help(app))
SIMPLE(quit, wf_leave(app, (wf_files){0}))
SIMPLE(import, app->data ? wf_open_import(app, app->data->files, &app->settings, false) : wf_open_browser(app, NULL))

const wf_action wf_actions[] = {
    {.heading = "Getting around",
     .shown = "1-9 0", .help = "go to a tab; the same digit again goes to its next view",
     .keys = {'1', '2', '3', '4', '5', '6', '7', '8', '9', '0'}, .run = wf_go_to_tab},
    {.shown = "Tab", .help = "the next view; with Shift, the one before",
     .keys = {WF_KEY_TAB, WF_KEY_BACK_TAB}, .run = wf_go_to_next_view},
    {.shown = "arrows j k", .help = "move in a table, scroll, or read values off a chart",
     .keys = {WF_KEY_UP, WF_KEY_DOWN, WF_KEY_LEFT, WF_KEY_RIGHT, 'j', 'k', WF_KEY_PAGE_UP, WF_KEY_PAGE_DOWN,
              WF_KEY_HOME, WF_KEY_END}, .run = wf_move},
    {.shown = "Enter", .help = "select the period, sector, height or station of a row",
     .keys = {WF_KEY_ENTER}, .run = wf_enter_row},
    {.shown = "s", .help = "sort by the column at the cursor; a metric ranks the fits", .keys = {'s'}, .run = wf_sort},
    {.shown = "v", .help = "the view's next variant", .keys = {'v'}, .run = wf_next_variant},
    {.shown = "Esc", .help = "back out, or cancel a load", .keys = {WF_KEY_ESCAPE}, .run = wf_back_out},

    {.heading = "Choosing",
     .shown = "m", .help = "months", .hint = "Months", .keys = {'m'}, .option = "months"},
    {.shown = "y", .help = "years", .hint = "Years", .keys = {'y'}, .option = "years"},
    {.shown = "e", .help = "estimation methods; up to six are all drawn", .hint = "Methods", .keys = {'e'}, .option = "methods"},
    {.shown = "h", .help = "hub height", .hint = "Hub", .keys = {'h'}, .option = "hub-height"},
    {.shown = "] [", .help = "step through the months", .keys = {']', '['}, .run = wf_step_month},
    {.shown = "} {", .help = "step through the years", .keys = {'}', '{'}, .run = wf_step_year},
    {.shown = "+ -", .help = "raise or lower the hub", .keys = {'+', '=', '-'}, .run = wf_step_hub},
    {.shown = "H", .help = "hours of the day", .keys = {'H'}, .option = "hours"},
    {.shown = "S", .help = "the station, where several are open", .keys = {'S'}, .option = "station"},
    {.shown = "> <", .help = "step through the stations", .keys = {'>', '<'}, .run = wf_step_station},
    {.shown = "P", .help = "pin this selection, to compare others with it; again lets it go", .keys = {'P'}, .run = wf_toggle_pin},
    {.shown = "R", .help = "the metric that ranks the fits", .keys = {'R'}, .option = "rank"},
    {.shown = "b", .help = "bin width", .keys = {'b'}, .option = "bin"},
    {.shown = "n", .help = "the number of sectors", .keys = {'n'}, .option = "sectors"},
    {.shown = "t", .help = "turbine", .keys = {'t'}, .option = "turbine"},
    {.shown = "L", .help = "a long reference record", .keys = {'L'}, .option = "reference"},
    {.shown = "O", .help = "every option", .keys = {'O'}, .run = options},
    {.shown = "r", .help = "reset the selection, the methods and the hub", .keys = {'r'}, .run = wf_reset},

    {.heading = "Sensors and marks, under 8 Data",
     .shown = "J K", .help = "the next sensor, or the one before", .keys = {'J', 'K'}, .run = wf_step_sensor},
    {.shown = "N", .help = "compare it with its next neighbour", .keys = {'N'}, .run = wf_step_neighbour},
    {.shown = "p", .help = "put this anemometer in use", .keys = {'p'}, .run = wf_put_in_use},
    {.shown = "arrows", .help = "on a time series, move the cursor and zoom about it"},
    {.shown = ". ,", .help = "pan by a quarter of the chart", .keys = {'.', ','}, .run = wf_leap_in_time},
    {.shown = "f F", .help = "choose the next flagged span, or the one before", .keys = {'f', 'F'}, .run = wf_go_to_flagged},
    {.shown = "Space", .help = "start a span at the cursor, or end it", .keys = {' '}, .run = wf_choose_span},
    {.shown = "d D", .help = "exclude the span for this sensor, or for all", .keys = {'d', 'D'}, .run = wf_mark_span},
    {.shown = "g G", .help = "keep the span as good for this sensor, or for all", .keys = {'g', 'G'}, .run = wf_mark_span},
    {.shown = "u", .help = "undo the last change of the marks", .keys = {'u'}, .run = wf_undo_mark},

    {.heading = "Files and help",
     .shown = "o", .help = "open files", .hint = "Open", .keys = {'o'}, .run = open_file},
    {.shown = "i", .help = "see and change how the file is read", .keys = {'i'}, .run = import},
    {.shown = "x", .help = "explain a method, metric or figure, with its working", .hint = "Explain", .keys = {'x'}, .run = explain},
    {.shown = "w", .help = "write a report, a table, the series or a site file", .hint = "Write", .keys = {'w'}, .run = write_out},
    {.shown = "c", .help = "the command line for this screen", .keys = {'c'}, .run = command_line},
    {.shown = "a", .help = "braille, blocks or ASCII", .keys = {'a'}, .run = wf_step_look},
    {.shown = "C", .help = "colour on or off", .keys = {'C'}, .option = "no-color"},
    {.shown = "Ctrl-L", .help = "repaint"},
    {.shown = "?", .help = "this help", .hint = "Help", .keys = {'?'}, .run = help},
    {.shown = "q", .help = "quit", .hint = "Quit", .keys = {'q'}, .run = quit},
};
/* clang-format on */

const size_t wf_action_count = WF_COUNT(wf_actions);

static wf_key key_of_click(wf_app *app, wf_event event)
{
    for (size_t i = 0; i < app->zone_count; i++)
        if (wf_inside(app->zones[i].rect, event.x, event.y))
            return app->zones[i].key;
    wf_cursor *cursor = &wf_memory_of(app)->cursor;
    if (!wf_inside(cursor->rows_shown, event.x, event.y))
        return 0;
    const int row = cursor->top + event.y - cursor->rows_shown.y, before = cursor->row;
    cursor->row = row;
    wf_view_row(app);
    return row == before ? WF_KEY_ENTER : 0;
}

static void act(wf_app *app, wf_key key)
{
    if (key >= WF_KEY_VIEW && key < WF_KEY_VIEW + WF_MAX_TAB_VIEWS &&
        wf_tabs[app->tab].views[key - WF_KEY_VIEW])
        app->view_of_tab[app->tab] = key - WF_KEY_VIEW;
    for (size_t i = 0; key && i < wf_action_count; i++)
        for (size_t k = 0; k < WF_MOST_KEYS; k++) {
            if (wf_actions[i].keys[k] != key)
                continue;
            if (wf_actions[i].option)
                wf_open_option(app, wf_actions[i].option);
            else
                wf_actions[i].run(app, key);
            return;
        }
}

void wf_dispatch(wf_app *app, wf_event event)
{
    if (event.key == 0)
        return;
    app->message[0] = '\0';
    if (event.key == WF_KEY_CTRL_L)
        wf_terminal_forget();
    else if (app->dialog_count > 0)
        app->dialogs[app->dialog_count - 1]->kind->key(app, app->dialogs[app->dialog_count - 1], event);
    else
        act(app, event.key == WF_KEY_CLICK ? key_of_click(app, event) : event.key);
    wf_sweep_dialogs(app);
}

void wf_open_help(wf_app *app)
{
    wf_notice *notice = wf_open_notice(app, "windfit " WF_VERSION ": keys and views", NULL);
    wf_text *text = notice && notice->page.first ? &notice->page.first->text : NULL;
    if (!text)
        return;
    notice->hints = "↑↓ Scroll  Space Next page  Esc Close";
    for (size_t i = 0; i < wf_action_count; i++) {
        if (wf_actions[i].heading)
            wf_add_paragraph(text, (wf_paragraph){.text = wf_words(&notice->page, "%s%s", i ? "\n" : "",
                                                                   wf_actions[i].heading),
                                                  .ink = WF_INK_KEY});
        wf_say(text, wf_actions[i].shown, "%s", wf_actions[i].help);
    }
    for (size_t tab = 0; tab < WF_TABS; tab++) {
        wf_add_paragraph(text, (wf_paragraph){.text = wf_words(&notice->page, "\n%zu %s", (tab + 1) % 10,
                                                               wf_tabs[tab].name),
                                              .ink = WF_INK_KEY});
        for (const wf_view *const *view = wf_tabs[tab].views; *view; view++)
            wf_say(text, (*view)->name, "%s", (*view)->about);
    }
}
