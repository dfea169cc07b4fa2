/* windfit export. */
#include "report/export.h"

#include "analysis/caveats.h"
#include "analysis/inputs.h"
#include "analysis/site_file/site_file.h"
#include "analysis/station_choice.h"
#include "cli/cli.h"
#include "report/report.h"

static wf_status pick_station(const wf_dataset *dataset, const char *wanted, const wf_series **station,
                              wf_error *error)
{
    const size_t matches = wf_count_stations(dataset, wanted), first = wf_find_station(dataset, wanted);
    if (matches == 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "--station: no station has the code or name '%s'", wanted);
    if (matches > 1 && *wanted) {
        char choice[WF_PATH_SIZE];
        wf_choice_of_station(dataset, first, choice);
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "--station: '%s' fits %zu stations, and an export holds one: add the file, as in "
                       "'%s', or make them one with --join",
                       wanted, matches, choice);
    }
    if (matches > 1)
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "there are %zu stations, and an export holds one: choose it with --station, or make "
                       "them one with --join",
                       matches);
    *station = dataset->stations[first];
    return WF_OK;
}

void wf_tell_warnings(const wf_series *station, const wf_notes *notes)
{
    for (size_t i = 0; i < notes->count; i++) {
        char message[WF_MESSAGE_SIZE + WF_PATH_SIZE];
        wf_format(message, sizeof message, "%s: warning: %s", station->files[0].path, notes->items[i].text);
        wf_tell(message);
    }
}

/* Fails as a report would, unless the settings give a result for one of the stations. */
static wf_status try_stations(const wf_dataset *dataset, const wf_settings *settings, wf_error *error)
{
    wf_status status = wf_fail(error, WF_ERR_NO_RESULT, "--station: no station has the code or name '%s'",
                               settings->station);
    wf_station_filter filter = {.wanted = settings->station};
    for (size_t i = 0; i < dataset->count && status != WF_OK; i++) {
        wf_analysis analysis = {0};
        if (wf_takes_station(&filter, dataset->stations[i]))
            status = wf_analysis_start(&analysis, dataset->stations[i], settings, NULL, error);
        wf_analysis_clear(&analysis);
    }
    return status;
}

/* The inputs are read first, so that no site file is made which cannot be used. */
static wf_exit run_site(const wf_invocation *call)
{
    const wf_settings *settings = &call->settings;
    const wf_files files = call->files;
    wf_output output = {0};
    wf_loaded_extras loaded = {0};
    wf_dataset *dataset = NULL;
    wf_error error;
    wf_status status = wf_site_check_inputs(
        &(wf_site_job){.settings = settings, .paths = files.paths, .path_count = files.count}, &error);
    if (status == WF_OK)
        status = wf_output_open(&output, settings, files, &error);
    if (status == WF_OK)
        status = wf_extras_load(settings, NULL, NULL, &loaded, &error);
    if (status == WF_OK)
        status = wf_read(
            &(wf_read_job){.paths = files.paths, .path_count = files.count, .reading = &settings->reading},
            &dataset, &error);
    if (status == WF_OK)
        status = try_stations(dataset, settings, &error);
    if (status == WF_OK)
        status = wf_export_site(&output, settings, files, NULL, &error);
    if (status == WF_OK && *settings->origin.warning) {
        char message[WF_MESSAGE_SIZE + WF_PATH_SIZE];
        wf_format(
            message, sizeof message,
            "%s: warning: An input had changed since it was saved; the new site file takes it as it is now.",
            settings->origin.path);
        wf_tell(message);
    }
    wf_dataset_free(dataset);
    wf_extras_free(&loaded);
    return wf_finish(&output, status, &error);
}

static wf_exit run(wf_invocation *call)
{
    const wf_settings *settings = &call->settings;
    const wf_output_format format = wf_format_of(settings, WF_FORMAT_CSV);
    if (format == WF_FORMAT_SITE)
        return run_site(call);
    wf_error error;
    if (format != WF_FORMAT_CSV && format != WF_FORMAT_TAB)
        return wf_exit_for(
            wf_fail(&error, WF_ERR_ARGUMENT,
                    "--format: an export is csv, tab or site; 'windfit report' writes the others"),
            &error);
    wf_output output = {0};
    wf_dataset *dataset = NULL;
    const wf_series *station = NULL;
    wf_analysis analysis = {0};
    wf_loaded_extras loaded = {0};
    wf_status status = wf_output_open(&output, settings, call->files, &error);
    if (status == WF_OK && settings->output.long_term)
        status = wf_extras_load(settings, NULL, NULL, &loaded, &error);
    if (status == WF_OK)
        status = wf_read(&(wf_read_job){.paths = call->files.paths,
                                        .path_count = call->files.count,
                                        .reading = &settings->reading},
                         &dataset, &error);
    if (status == WF_OK)
        status = pick_station(dataset, settings->station, &station, &error);
    if (status == WF_OK)
        status = wf_analysis_start(&analysis, station, settings,
                                   settings->output.long_term ? &loaded.extras : NULL, &error);
    if (status == WF_OK) {
        const wf_notes caveats = wf_analysis_caveats(&analysis);
        wf_notes cautions = {0};
        wf_tell_warnings(station, &caveats);
        status = wf_export_records(output.stream, &analysis, format, &cautions, &error);
        wf_tell_warnings(station, &cautions);
    }
    wf_analysis_clear(&analysis);
    wf_extras_free(&loaded);
    if (dataset)
        wf_dataset_free(dataset);
    return wf_finish(&output, status, &error);
}

const wf_command wf_command_export = {.name = "export",
                                      .usage = "export [OPTIONS] FILE...",
                                      .about = "the cleaned series, .tab or site file",
                                      .files = WF_FILES_SOME,
                                      .run = run};
