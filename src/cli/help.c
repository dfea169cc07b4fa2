/* --help and the shell's completions, both from the tables of commands, options, methods and sections. */
#include <string.h>

#include "chart/draw/glyphs.h"
#include "cli/cli.h"
#include "core/site/energy.h"
#include "report/plot/charts.h"
#include "view/explain/topics.h"

enum { WIDTH = 79, HELP_COLUMN = 26 };

static void print_wrapped(const char *lead, const char *text)
{
    if (printf("  %-*s", HELP_COLUMN - 3, lead) < HELP_COLUMN)
        putchar(' ');
    else
        printf("\n%*s", HELP_COLUMN, "");
    for (int indent = 0; *text; indent = HELP_COLUMN) {
        const char *line = text;
        printf("%*s%.*s\n", indent, "", (int)wf_wrap(line, WIDTH - HELP_COLUMN, true, &text), line);
    }
}

/* The words that an option takes; NULL past the last, and for an option that takes anything. */
static const char *word_for(const wf_option *option, size_t at)
{
    if (option->choice)
        return option->choice(at);
    if (option->kind == &wf_kind_methods)
        return at < WF_METHODS ? wf_estimators[at]->id : NULL;
    if (strcmp(option->name, "sections") == 0)
        return at < WF_SECTIONS ? wf_sections[at].name : NULL;
    if (strcmp(option->name, "chart") == 0)
        return at < wf_chart_count ? wf_charts[at].name : NULL;
    if (strcmp(option->name, "turbine") == 0)
        return at < WF_GENERIC_TURBINES ? wf_generic_turbines[at].id : NULL;
    return NULL;
}

static void print_option(const wf_option *option)
{
    char lead[64], text[WF_LIST_SIZE], usual[WF_NAME_SIZE];
    wf_settings defaults;
    wf_settings_init(&defaults);
    wf_option_text(option, &defaults, usual, sizeof usual);
    wf_format(lead, sizeof lead, "%s%.1s%s--%s %s", option->letter ? "-" : "", &option->letter,
              option->letter ? ", " : "", option->name, option->argument ? option->argument : "");
    wf_copy(text, sizeof text, option->help);
    for (size_t at = 0; word_for(option, at); at++)
        wf_append(text, sizeof text, "%s%s", at ? ", " : ": ", word_for(option, at));
    if (option->argument && (*usual || option->unset))
        wf_append(text, sizeof text, " [%s]", *usual ? usual : option->unset);
    print_wrapped(lead, text);
}

void wf_print_help(void)
{
    puts("windfit: wind-resource statistics in the terminal\n");
    for (size_t i = 0; i < WF_COMMANDS; i++)
        printf("  windfit %-34s%s\n", wf_commands[i]->usage, wf_commands[i]->about);
    puts("\nA FILE is a station's record in almost any layout, - for standard input, a\n"
         "shipped sample such as sample:highland, or a site file, NAME.windfit, which\n"
         "holds files and their options. Defaults are in brackets.");
    for (wf_subject subject = 0; subject < WF_SUBJECTS; subject++) {
        printf("\n%s\n", wf_subject_name(subject));
        for (size_t i = 0; i < wf_option_count; i++)
            if (wf_options[i].subject == subject)
                print_option(&wf_options[i]);
    }
    print_wrapped("-h, --help", "show this help");
    print_wrapped("-V, --version", "show the version");
    puts("\nExit status: 0 done, 1 unusable input or output, 2 wrong usage. See windfit(1).");
}

void wf_print_completions(const char *previous)
{
    const wf_option *option = strcmp(previous, "-o") == 0       ? wf_option_named("output")
                              : strncmp(previous, "--", 2) == 0 ? wf_option_named(previous + 2)
                                                                : NULL;
    if (option && option->argument) {
        for (size_t at = 0; word_for(option, at); at++)
            puts(word_for(option, at));
        for (size_t at = 0; strcmp(option->name, "explain") == 0 && wf_topic_at(at).id; at++)
            puts(wf_topic_at(at).id);
        return;
    }
    for (size_t i = 1; !*previous && i < WF_COMMANDS; i++)
        puts(wf_commands[i]->name);
    for (size_t i = 0; i < wf_option_count; i++)
        printf("--%s\n", wf_options[i].name);
    puts("--help\n--version");
}
