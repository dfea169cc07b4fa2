/* windfit report, and windfit race, which is a report that needs no station. */
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/cli.h"
#include "report/batch.h"

static bool progress_shown;

static void clear_progress(void)
{
    if (progress_shown)
        fprintf(stderr, "\r%40s\r", "");
    progress_shown = false;
}

static void tell(const char *message)
{
    clear_progress();
    wf_tell(message);
}

static void show_progress(size_t files_done, size_t file_count)
{
    fprintf(stderr, "\rwindfit: %zu of %zu files", files_done, file_count);
    progress_shown = true;
}

/* A text report that goes to a narrow terminal is laid out for that terminal's width. */
static wf_status open_report(const wf_invocation *call, wf_report *report, wf_output *output, wf_error *error)
{
    wf_status status = wf_report_start(report, &call->settings, call->files, error);
    if (status == WF_OK)
        status = wf_output_open(output, &call->settings, call->files, error);
    struct winsize size;
    if (status == WF_OK && ioctl(fileno(output->stream), TIOCGWINSZ, &size) == 0 && size.ws_col >= 60 &&
        size.ws_col < report->width)
        report->width = size.ws_col;
    report->out = output->stream;
    return status;
}

static wf_exit run_report(wf_invocation *call)
{
    wf_report report;
    wf_output output = {0};
    wf_loaded_extras loaded = {0};
    wf_error error;
    size_t failures = 0;
    wf_streams *streams = wf_streams_new();
    wf_status status = open_report(call, &report, &output, &error);
    if (status == WF_OK && !streams)
        status = wf_out_of_memory(&error);
    if (status == WF_OK)
        status = wf_extras_load(&call->settings, streams, NULL, &loaded, &error);
    if (status == WF_OK) {
        /* No progress is shown when the report itself goes to the terminal. */
        const bool watched = call->files.count > 1 && isatty(STDERR_FILENO) && !isatty(fileno(output.stream));
        const wf_batch batch = {.report = &report,
                                .extras = &loaded.extras,
                                .streams = streams,
                                .shares_terminal = isatty(STDERR_FILENO) && isatty(fileno(output.stream)),
                                .tell = tell,
                                .advance = watched ? show_progress : NULL};
        status = wf_batch_run(&batch, &failures, &error);
        clear_progress();
    }
    wf_exit code = WF_EXIT_UNUSABLE;
    if (status == WF_OK && report.chapter_count == 0)
        wf_output_discard(&output);
    else
        code = wf_finish(&output, status, &error);
    wf_streams_free(streams);
    wf_extras_free(&loaded);
    wf_report_free(&report);
    return code == WF_EXIT_DONE && failures ? WF_EXIT_UNUSABLE : code;
}

const wf_command wf_command_report = {.name = "report",
                                      .usage = "report [OPTIONS] FILE...",
                                      .about = "the analysis, for scripts or paper",
                                      .files = WF_FILES_SOME,
                                      .run = run_report};

static wf_exit run_race(wf_invocation *call)
{
    wf_report report;
    wf_output output = {0};
    wf_chapter chapter = {0};
    wf_error error;
    wf_copy(call->settings.output.sections, sizeof call->settings.output.sections, "race");
    wf_status status = open_report(call, &report, &output, &error);
    if (status == WF_OK)
        status = wf_report_prepare(&report, NULL, &chapter, &error);
    if (status == WF_OK)
        status = wf_report_add(&report, NULL, &chapter, &error);
    if (status == WF_OK)
        status = wf_report_finish(&report, &error);
    wf_chapter_free(&chapter);
    wf_report_free(&report);
    return wf_finish(&output, status, &error);
}

const wf_command wf_command_race = {.name = "race",
                                    .usage = "race [OPTIONS]",
                                    .about = "the estimators against a known truth",
                                    .files = WF_FILES_NONE,
                                    .run = run_race};
