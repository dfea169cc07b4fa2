#include "analysis/inputs.h"

#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "analysis/site_file/site_file.h"
#include "core/site/energy.h"

static wf_status load_turbine(const char *name, wf_streams *streams, wf_power_curves *curves, wf_error *error)
{
    if (*name && (strncmp(name, "generic", strlen("generic")) != 0 || access(name, F_OK) == 0))
        return wf_read_turbine(name, streams, curves, error);
    *curves = (wf_power_curves){1, calloc(1, sizeof *curves->items)};
    if (!curves->items)
        return wf_out_of_memory(error);
    if (wf_turbine_generic(*name ? name : WF_DEFAULT_TURBINE, curves->items))
        return WF_OK;
    char ids[WF_NAME_SIZE] = "";
    for (size_t i = 0; i < WF_GENERIC_TURBINES; i++)
        wf_append(ids, sizeof ids, "%s, ", wf_generic_turbines[i].id);
    return wf_fail(error, WF_ERR_ARGUMENT,
                   "--turbine: '%s' is not one of %sor generic:ROTOR_M,RATED_KW,CUT_IN_MS", name, ids);
}

/* The reading options describe the station's files, so the reference is read without them. */
static wf_status load_reference(const char *name, wf_streams *streams, wf_progress *progress,
                                wf_loaded_extras *loaded, wf_error *error)
{
    char path[PATH_MAX];
    wf_resolve_path(name, path, sizeof path);
    if (wf_holds_site(path))
        return wf_fail(error, WF_ERR_FORMAT,
                       "--reference: %s is a site file; 'windfit export' writes its records as a file to use",
                       path);
    const char *const paths[] = {path};
    const wf_read_job job = {.paths = paths,
                             .path_count = 1,
                             .reading = &(wf_reading){0},
                             .progress = progress,
                             .streams = streams};
    wf_error cause;
    const wf_status status = wf_read(&job, &loaded->references, &cause);
    if (status == WF_ERR_AMBIGUOUS)
        return wf_fail(error, WF_ERR_FORMAT,
                       "--reference: %s (options do not reach a reference: give them to 'windfit export', "
                       "and use its file)",
                       cause.message);
    if (status != WF_OK)
        return wf_fail(error, status, "--reference: %s", cause.message);
    if (loaded->references->count > 1)
        return wf_fail(error, WF_ERR_FORMAT,
                       "--reference: %s holds %zu stations; 'windfit export --station NAME' takes one out",
                       path, loaded->references->count);
    loaded->extras.reference = loaded->references->stations[0];
    return WF_OK;
}

wf_status wf_extras_load(const wf_settings *settings, wf_streams *streams, wf_progress *progress,
                         wf_loaded_extras *loaded, wf_error *error)
{
    *loaded = (wf_loaded_extras){0};
    const wf_status status = load_turbine(settings->turbine, streams, &loaded->extras.curves, error);
    return status == WF_OK && *settings->reference
               ? load_reference(settings->reference, streams, progress, loaded, error)
               : status;
}

void wf_extras_free(wf_loaded_extras *loaded)
{
    free(loaded->extras.curves.items);
    if (loaded->references)
        wf_dataset_free(loaded->references);
    *loaded = (wf_loaded_extras){0};
}

bool wf_samples_folder(char *out, size_t size)
{
    /* Installed, and in the source tree. */
    static const char *const places[] = {"../share/windfit", "../data", "../../data"};
    char program[PATH_MAX], found[PATH_MAX];
    if (!realpath("/proc/self/exe", program))
        return false;
    const char *folder = dirname(program);
    for (size_t i = 0; i < WF_COUNT(places); i++) {
        wf_format(out, size, "%s/%s/highland.csv", folder, places[i]);
        if (realpath(out, found)) {
            wf_copy(out, size, dirname(found));
            return true;
        }
    }
    return false;
}

void wf_resolve_path(const char *path, char *out, size_t size)
{
    static const char prefix[] = "sample:";
    if (strncmp(path, prefix, strlen(prefix)) == 0 && access(path, F_OK) != 0 && wf_samples_folder(out, size))
        wf_append(out, size, "/%s.csv", path + strlen(prefix));
    else
        wf_copy(out, size, path);
}
