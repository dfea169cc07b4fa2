/* Opens a site file: finds its inputs, and compares them with their fingerprints. */
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "analysis/site_file/fingerprint.h"
#include "analysis/site_file/paths.h"
#include "analysis/site_file/site_file.h"
#include "analysis/site_file/stations.h"
#include "core/site/energy.h"
#include "read/common.h"

typedef struct loader {
    const wf_site_request *request;
    wf_site_file *site;
    wf_site_text text;
    char folder[PATH_MAX];
    const char **written; /* each of the site's paths, as its line spells it */
    size_t changed_count;
    char changed[WF_NAME_SIZE + WF_NAME_SIZE / 2];
} loader;

static wf_status compare(loader *self, size_t index, const char *path, wf_error *error)
{
    const wf_site_line *line = &self->text.lines[index];
    if (self->request->trusts_inputs || index + 1 == self->text.count ||
        strcmp(line[1].key, WF_KEY_OF_FINGERPRINT) != 0)
        return WF_OK;
    char fingerprint[WF_FINGERPRINT_SIZE];
    WF_TRY(wf_fingerprint(path, self->request->progress, fingerprint, error));
    if (strcasecmp(fingerprint, line[1].value) != 0)
        wf_append(self->changed, sizeof self->changed, "%s%s (line %zu)", self->changed_count++ ? ", " : "",
                  line->value, line->number);
    return WF_OK;
}

/* --turbine would read a file that has the generic turbine's name, whatever that file is. */
static wf_status check_generic_turbine(const char *name, wf_error *error)
{
    if (access(name, F_OK) == 0)
        return wf_fail(
            error, WF_ERR_IO,
            "a file in the working folder has the name of the turbine '%s'; write './%s' for a file "
            "beside the site file, or work in another folder",
            name, name);
    return WF_OK;
}

static wf_status replace_value(wf_site_line *line, const char *value, wf_error *error)
{
    char *copy = strdup(value);
    if (!copy)
        return wf_out_of_memory(error);
    free(line->value);
    line->value = copy;
    return WF_OK;
}

static wf_status find_input(loader *self, size_t index, wf_error *error)
{
    wf_site_line *line = &self->text.lines[index];
    const wf_option *option = wf_option_named(line->key);
    if (option && self->request->overrides && !wf_option_is_default(option, self->request->overrides))
        return WF_OK;
    if (strcmp(line->key, "turbine") == 0 && wf_turbine_generic(line->value, &(wf_turbine){0}))
        return check_generic_turbine(line->value, error);
    char path[PATH_MAX];
    WF_TRY(wf_path_from_site(line->value, self->request->path, self->folder, path, error));
    WF_TRY(wf_check_stored_file(path, error));
    if (wf_is_site_file(path))
        return wf_fail(error, WF_ERR_FORMAT, "%s: a site file cannot name a site file", path);
    WF_TRY(compare(self, index, path, error));
    if (!option) {
        self->written[self->site->count] = line->value;
        self->site->paths[self->site->count] = strdup(path);
        return self->site->paths[self->site->count++] ? WF_OK : wf_out_of_memory(error);
    }
    /* --reference knows the samples by name, unless a file hides that name. */
    const bool keeps_name = strcmp(line->key, "reference") == 0 && wf_is_sample_name(line->value) &&
                            access(line->value, F_OK) != 0;
    return keeps_name ? WF_OK : replace_value(line, path, error);
}

static wf_status find_inputs(loader *self, wf_error *error)
{
    self->written = calloc(self->text.count + 1, sizeof *self->written);
    self->site->paths = calloc(self->text.count + 1, sizeof *self->site->paths);
    if (!self->written || !self->site->paths)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < self->text.count; i++) {
        wf_error cause;
        const wf_site_line *line = &self->text.lines[i];
        const wf_status status = wf_site_key_is_input(line->key) ? find_input(self, i, &cause) : WF_OK;
        if (status != WF_OK)
            return wf_fail(error, status, "line %zu: %s", line->number, cause.message);
    }
    if (self->site->count == 0)
        return wf_fail(error, WF_ERR_FORMAT, "it names no station file; add a line 'file = PATH'");
    return WF_OK;
}

static void note_origin(const loader *self, wf_origin *origin)
{
    wf_copy(origin->path, sizeof origin->path, self->request->path);
    /* wf_error_set takes out the control codes that a name may hold. */
    wf_error warning = {""};
    if (self->changed_count == 1)
        wf_error_set(
            &warning,
            "The input %s has changed since the site file was saved, so its marks and options may no "
            "longer fit. Check them, and save it again.",
            self->changed);
    else if (self->changed_count > 1)
        wf_error_set(&warning,
                     "%zu inputs have changed since the site file was saved, so its marks and options may no "
                     "longer fit. Check them, and save it again. Changed: %s.",
                     self->changed_count, self->changed);
    wf_copy(origin->warning, sizeof origin->warning, warning.message);
}

/* Every line is checked before any input is touched; the settings are then made anew, with the paths found.
 */
static wf_status load(loader *self, wf_error *error)
{
    wf_site_file *site = self->site;
    if (strlen(self->request->path) >= sizeof site->settings.origin.path)
        return wf_fail(error, WF_ERR_LIMIT, "the path is too long");
    WF_TRY(wf_site_text_read(self->request->path, &self->text, error));
    WF_TRY(wf_site_text_to_settings(&self->text, &site->settings, error));
    WF_TRY(wf_site_folder(self->request->path, self->folder, error));
    WF_TRY(find_inputs(self, error));
    WF_TRY(wf_respell_stations(&self->text, self->written, (const char *const *)site->paths, site->count,
                               error));
    WF_TRY(wf_site_text_to_settings(&self->text, &site->settings, error));
    note_origin(self, &site->settings.origin);
    return WF_OK;
}

wf_status wf_site_file_load(const wf_site_request *request, wf_site_file *site, wf_error *error)
{
    site->count = 0;
    site->paths = NULL;
    loader self = {.request = request, .site = site};
    wf_error cause;
    const wf_status status = load(&self, &cause);
    free(self.written);
    wf_site_text_free(&self.text);
    return status == WF_OK ? WF_OK : wf_fail(error, status, "%s: %s", request->path, cause.message);
}

void wf_site_file_free(wf_site_file *site)
{
    for (size_t i = 0; i < site->count; i++)
        free(site->paths[i]);
    free(site->paths);
    site->count = 0;
    site->paths = NULL;
}
