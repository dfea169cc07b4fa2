/* Writes a site file from settings and the files that they are for. */
#include <string.h>
#include <unistd.h>

#include "analysis/inputs.h"
#include "analysis/site_file/fingerprint.h"
#include "analysis/site_file/paths.h"
#include "analysis/site_file/site_file.h"
#include "analysis/site_file/stations.h"
#include "core/site/energy.h"
#include "read/common.h"

typedef struct saver {
    const wf_site_job *job;
    char folder[PATH_MAX];
    wf_site_text options, text, earlier;
    const char **written; /* each of the job's paths, as its line spells it */
} saver;

/* False for a generic turbine, which is no file. */
static bool file_of_option(const char *key, const char *value, char path[PATH_MAX])
{
    wf_resolve_path(value, path, PATH_MAX);
    return strcmp(key, "turbine") != 0 || access(value, F_OK) == 0 ||
           !wf_turbine_generic(value, &(wf_turbine){0});
}

wf_status wf_site_check_inputs(const wf_site_job *job, wf_error *error)
{
    for (size_t i = 0; i < job->path_count; i++)
        WF_TRY(wf_check_stored_file(job->paths[i], error));
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++) {
        char value[PATH_MAX], path[PATH_MAX];
        wf_option_text(option, job->settings, value, sizeof value);
        if (wf_site_keeps(option) && option->is_path && *value && file_of_option(option->name, value, path))
            WF_TRY(wf_check_stored_file(path, error));
    }
    return WF_OK;
}

static wf_status add_input(saver *self, const char *key, const char *path, wf_error *error)
{
    char written[PATH_MAX], fingerprint[WF_FINGERPRINT_SIZE];
    if (wf_is_site_file(path))
        return wf_fail(error, WF_ERR_FORMAT, "%s: a site file cannot name a site file", path);
    WF_TRY(wf_path_for_site(path, self->folder, written, error));
    WF_TRY(wf_fingerprint(path, self->job->progress, fingerprint, error));
    WF_TRY(wf_site_text_add(&self->text, key, written, error));
    return wf_site_text_add(&self->text, WF_KEY_OF_FINGERPRINT, fingerprint, error);
}

static wf_status add_lines(saver *self, wf_error *error)
{
    const wf_site_job *job = self->job;
    for (size_t i = 0; i < job->path_count; i++) {
        WF_TRY(add_input(self, WF_KEY_OF_FILE, job->paths[i], error));
        self->written[i] = self->text.lines[self->text.count - 2].value;
    }
    WF_TRY(wf_site_text_add_settings(&self->options, job->settings, error));
    for (size_t i = 0; i < self->options.count; i++) {
        const wf_site_line *line = &self->options.lines[i];
        char path[PATH_MAX];
        if (wf_site_key_is_input(line->key) && file_of_option(line->key, line->value, path))
            WF_TRY(add_input(self, line->key, path, error));
        else
            WF_TRY(wf_site_text_add(&self->text, line->key, line->value, error));
    }
    return wf_respell_stations(&self->text, job->paths, self->written, job->path_count, error);
}

/* The comments are read now, so that those made in an editor since the file was opened are kept too. */
static wf_status add_comments(saver *self, wf_error *error)
{
    static const char heading[] = "# Station files and their options, for windfit. See windfit-formats(5).\n";
    const char *origin = self->job->settings->origin.path;
    if (*origin && wf_site_text_read(origin, &self->earlier, NULL) == WF_OK)
        return wf_site_text_take_comments(&self->text, &self->earlier, error);
    return wf_site_comment_add(&self->text.heading, heading, strlen(heading), error);
}

/* A path from the site file's folder may be longer than its option allows. */
static wf_status check_readable(const wf_site_text *text, wf_error *error)
{
    wf_settings settings;
    wf_error cause;
    const wf_status status = wf_site_text_to_settings(text, &settings, &cause);
    return status == WF_OK
               ? WF_OK
               : wf_fail(error, status, "the site file could not be opened again: %s", cause.message);
}

static wf_status compose(saver *self, wf_error *error)
{
    WF_TRY(wf_site_check_inputs(self->job, error));
    WF_TRY(wf_site_folder(self->job->path, self->folder, error));
    WF_TRY(add_lines(self, error));
    for (size_t i = 0; i < self->text.count; i++)
        self->text.lines[i].number = i + 2;
    WF_TRY(check_readable(&self->text, error));
    return add_comments(self, error);
}

wf_status wf_site_file_write(FILE *out, const wf_site_job *job, wf_error *error)
{
    saver self = {.job = job, .written = calloc(job->path_count + 1, sizeof *self.written)};
    const wf_status status = self.written ? compose(&self, error) : wf_out_of_memory(error);
    if (status == WF_OK)
        wf_site_text_print(out, &self.text, wf_site_group_of);
    wf_site_text_free(&self.options);
    wf_site_text_free(&self.text);
    wf_site_text_free(&self.earlier);
    free(self.written);
    return status;
}
