/* windfit plot. */
#include "report/plot/plot.h"

#include <unistd.h>

#include "analysis/inputs.h"
#include "cli/cli.h"
#include "report/report.h"

static wf_status open_figure(const wf_invocation *call, wf_output *output, wf_error *error)
{
    wf_status status = wf_check_plot(&call->settings, error);
    if (status == WF_OK)
        status = wf_output_open(output, &call->settings, call->files, error);
    if (status == WF_OK && wf_format_of(&call->settings, WF_FORMAT_SVG) != WF_FORMAT_SVG &&
        isatty(fileno(output->stream)))
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "a PNG or PDF is not written to a terminal; name a file with -o, or use a pipe");
    return status;
}

static wf_exit run(wf_invocation *call)
{
    const wf_settings *settings = &call->settings;
    wf_output output = {0};
    wf_loaded_extras loaded = {0};
    wf_dataset *dataset = NULL;
    wf_notes cautions = {0};
    wf_error error;
    wf_status status = open_figure(call, &output, &error);
    if (status == WF_OK)
        status = wf_extras_load(settings, NULL, NULL, &loaded, &error);
    if (status == WF_OK)
        status = wf_read(&(wf_read_job){.paths = call->files.paths,
                                        .path_count = call->files.count,
                                        .reading = &settings->reading},
                         &dataset, &error);
    const wf_plot_job job = {
        .settings = settings, .dataset = dataset, .extras = &loaded.extras, .warn = wf_tell_warnings};
    if (status == WF_OK)
        status = wf_write_plot(output.stream, &job, &cautions, &error);
    for (size_t i = 0; i < cautions.count; i++)
        wf_tell(cautions.items[i].text);
    wf_dataset_free(dataset);
    wf_extras_free(&loaded);
    return wf_finish(&output, status, &error);
}

const wf_command wf_command_plot = {.name = "plot",
                                    .usage = "plot [OPTIONS] FILE...",
                                    .about = "a chart as SVG, PNG or PDF",
                                    .files = WF_FILES_SOME,
                                    .run = run};
