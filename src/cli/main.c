/* Reads the command line, and runs the subcommand that it names. */
#include <getopt.h>
#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/inputs.h"
#include "analysis/site_file/site_file.h"
#include "cli/cli.h"
#include "read/words/own_files.h"
#include "report/plot/plot.h"
#include "report/report.h"

const wf_command *const wf_commands[WF_COMMANDS] = {&wf_command_explore,  &wf_command_report,
                                                    &wf_command_plot,     &wf_command_export,
                                                    &wf_command_simulate, &wf_command_race};

/* What getopt returns. An option of the table is FIRST_OPTION plus its index. */
enum { WORD = 1, HELP = 'h', VERSION = 'V', COMPLETE = 256, FIRST_OPTION, MOST_OPTIONS = 128 };

typedef struct given_option {
    const wf_option *option;
    const char *argument;
} given_option;

typedef struct parser {
    wf_invocation call;
    const wf_command *command;
    char **paths;
    size_t given_count;
    given_option *given; /* to be set again over those of a site file */
    wf_site_file site;
    bool finished; /* --help and the like have done all there is to do */
} parser;

static wf_status take_word(parser *state, const char *word, bool may_be_command, wf_error *error)
{
    for (size_t i = 1; may_be_command && !state->command && i < WF_COMMANDS; i++)
        if (strcmp(word, wf_commands[i]->name) == 0) {
            state->command = wf_commands[i];
            return WF_OK;
        }
    if (!state->command)
        state->command = &wf_command_explore;
    char path[PATH_MAX];
    wf_resolve_path(word, path, sizeof path);
    state->paths[state->call.files.count] = strdup(path);
    return state->paths[state->call.files.count++] ? WF_OK : wf_out_of_memory(error);
}

static wf_status take_option(parser *state, const wf_option *option, const char *argument, wf_error *error)
{
    char value[WF_OPTION_TEXT_SIZE] = "";
    if (argument && !*argument)
        return wf_fail(error, WF_ERR_ARGUMENT, "--%s needs a value: %s", option->name, option->help);
    if (option->repeats)
        wf_option_text(option, &state->call.settings, value, sizeof value);
    wf_append(value, sizeof value, "%s%s", *value ? ";" : "", argument ? argument : "yes");
    return wf_option_set(option, value, &state->call.settings, error);
}

static wf_status take(parser *state, int code, const char *given, wf_error *error)
{
    if (code == WORD)
        return take_word(state, optarg, true, error);
    for (size_t i = 0; i < wf_option_count; i++)
        if (code == FIRST_OPTION + (int)i || code == wf_options[i].letter) {
            const char *argument = wf_options[i].argument ? optarg : NULL;
            state->given[state->given_count++] =
                (given_option){.option = &wf_options[i], .argument = argument};
            return take_option(state, &wf_options[i], argument, error);
        }
    state->finished = true;
    if (code == HELP)
        wf_print_help();
    else if (code == VERSION)
        puts("windfit " WF_VERSION);
    else if (code == COMPLETE)
        wf_print_completions(optarg);
    else
        return wf_fail(error, WF_ERR_ARGUMENT,
                       code == ':' ? "%s needs a value; see windfit --help"
                                   : "there is no option '%s'; see windfit --help",
                       given);
    return WF_OK;
}

/* getopt takes any unique start of a name, which a later option could make ambiguous; so names must be whole.
 */
static bool is_abbreviated(const char *given, const char *name)
{
    return name && strcspn(given + 2, "=") != strlen(name);
}

static wf_status parse(parser *state, int count, char **words, wf_error *error)
{
    struct option known[MOST_OPTIONS] = {
        {.name = "help", .val = HELP},
        {.name = "version", .val = VERSION},
        {.name = "complete-after", .has_arg = required_argument, .val = COMPLETE}};
    for (size_t i = 0; i < wf_option_count && i + 4 < MOST_OPTIONS; i++)
        known[3 + i] = (struct option){.name = wf_options[i].name,
                                       .has_arg = wf_options[i].argument != NULL,
                                       .val = FIRST_OPTION + (int)i};
    wf_status status = WF_OK;
    while (status == WF_OK && !state->finished && optind < count) {
        const char *given = words[optind];
        int index = -1;
        const int code = getopt_long(count, words, "-:o:hV", known, &index);
        if (code == -1)
            break;
        status =
            take(state, index >= 0 && is_abbreviated(given, known[index].name) ? '?' : code, given, error);
    }
    for (; status == WF_OK && !state->finished && optind < count; optind++)
        status = take_word(state, words[optind], false, error);
    return status;
}

static wf_status check(const parser *state, wf_error *error)
{
    const wf_settings *settings = &state->call.settings;
    if (state->command->files == WF_FILES_SOME && state->call.files.count == 0)
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "%s needs a station file, or - for standard input; see windfit --help",
                       state->command->name);
    if (state->command->files == WF_FILES_NONE && state->call.files.count > 0)
        return wf_fail(error, WF_ERR_ARGUMENT, "%s reads no file; -o names the one to write",
                       state->command->name);
    if (state->command != &wf_command_plot && state->command != &wf_command_explore &&
        (*settings->output.chart || wf_is_figure_format(wf_format_of(settings, WF_FORMAT_AUTO))))
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "%s draws no figure; 'windfit plot --chart NAME' writes a chart as svg, png or pdf",
                       state->command->name);
    return wf_settings_check(settings, error);
}

/* A site file gives way to its files and options. The command line's options then add to or replace those. */
static wf_status open_site_file(parser *state, wf_error *error)
{
    wf_invocation *call = &state->call;
    bool found;
    wf_status status = wf_find_site_file(call->files.paths, call->files.count, &found, error);
    if (status != WF_OK || !found)
        return status;
    status = wf_site_file_load(&(wf_site_request){.path = call->files.paths[0], .overrides = &call->settings},
                               &state->site, error);
    if (status != WF_OK)
        return status;
    /* Either law of shear replaces the other. */
    if (!isnan(call->settings.site.alpha) || !isnan(call->settings.site.roughness_m))
        state->site.settings.site.alpha = state->site.settings.site.roughness_m = NAN;
    call->settings = state->site.settings;
    call->files = (wf_files){.count = state->site.count, .paths = (const char *const *)state->site.paths};
    for (size_t i = 0; i < state->given_count && status == WF_OK; i++)
        status = take_option(state, state->given[i].option, state->given[i].argument, error);
    return status == WF_OK ? wf_settings_check(&call->settings, error) : status;
}

int main(int count, char **words)
{
    /* Only the character set: numbers are read and written with a point in every locale. */
    setlocale(LC_CTYPE, "");
    /* A write past the size limit then fails like one to a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    wf_numerics_ready();
    parser state = {.paths = calloc((size_t)count, sizeof *state.paths),
                    .given = calloc((size_t)count, sizeof *state.given)};
    state.call.files.paths = (const char *const *)state.paths;
    wf_settings_init(&state.call.settings);
    wf_error error;
    wf_status status =
        state.paths && state.given ? parse(&state, count, words, &error) : wf_out_of_memory(&error);
    wf_tell_in_ascii(state.call.settings.output.ascii);
    if (!state.command)
        state.command = &wf_command_explore;
    if (status == WF_OK && !state.finished)
        status = check(&state, &error);
    if (status == WF_OK && !state.finished)
        status = open_site_file(&state, &error);
    if (status == WF_OK && !state.finished && !state.call.settings.reading.no_layouts)
        status = wf_learn_own_words(&error);
    const wf_exit code =
        status == WF_OK && !state.finished ? state.command->run(&state.call) : wf_exit_for(status, &error);
    for (int i = 0; state.paths && i < count; i++)
        free(state.paths[i]);
    free(state.paths);
    free(state.given);
    wf_site_file_free(&state.site);
    return (int)code;
}
