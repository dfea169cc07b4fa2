/* The terminal interface; a report where there is no terminal to draw on. */
#include <unistd.h>

#include "cli/cli.h"
#include "tui/tui.h"

static wf_exit run(wf_invocation *call)
{
    wf_error error;
    const wf_output_settings *output = &call->settings.output;
    static const char *const piped[] = {"-"};
    if (call->files.count == 0 && wf_has_piped_input())
        call->files = (wf_files){.count = 1, .paths = piped};
    const bool asks_for_report = output->format != WF_FORMAT_AUTO || *output->path || *output->sections ||
                                 *output->explain || *output->table;
    if (isatty(STDOUT_FILENO) && !asks_for_report)
        return wf_exit_for(wf_tui_run(&call->settings, call->files, &error), &error);
    if (call->files.count == 0)
        return wf_exit_for(
            wf_fail(&error, WF_ERR_ARGUMENT, "a report needs a station file; see windfit --help"), &error);
    return wf_command_report.run(call);
}

const wf_command wf_command_explore = {.usage = "[OPTIONS] [FILE...]",
                                       .about = "explore; with no FILE, browse",
                                       .files = WF_FILES_ANY,
                                       .run = run};
