#include "report/output.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "analysis/site_file/site_file.h"
#include "report/report.h"

static bool is_same_file(const struct stat *target, const char *path)
{
    struct stat other;
    const int found = strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &other) : stat(path, &other);
    return found == 0 && other.st_dev == target->st_dev && other.st_ino == target->st_ino;
}

static bool is_standard_output(const char *path)
{
    return !*path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

wf_status wf_output_check(const wf_settings *settings, wf_files inputs, wf_error *error)
{
    const char *path = settings->output.path;
    struct stat target;
    if ((is_standard_output(path) ? fstat(STDOUT_FILENO, &target) : stat(path, &target)) != 0 ||
        !S_ISREG(target.st_mode))
        return WF_OK;
    bool clashes = is_same_file(&target, settings->turbine) || is_same_file(&target, settings->reference);
    for (size_t i = 0; i < inputs.count && !clashes; i++)
        clashes = is_same_file(&target, inputs.paths[i]);
    const bool saves_site =
        wf_format_of(settings, WF_FORMAT_AUTO) == WF_FORMAT_SITE && !is_standard_output(path);
    if (clashes || (!saves_site && is_same_file(&target, settings->origin.path)))
        return wf_fail(error, WF_ERR_IO,
                       "%s: this is one of the inputs, which are never written to; choose another name",
                       *path ? path : "standard output");
    if (saves_site && target.st_size > 0 && !wf_holds_site(path) &&
        !is_same_file(&target, settings->origin.path))
        return wf_fail(error, WF_ERR_IO,
                       "%s: this may be data, and a site file replaces only a site file; choose another name",
                       path);
    return WF_OK;
}

static wf_status give_up(wf_output *output, wf_error *error)
{
    wf_error_set(error, "%s: cannot write: %s", output->name, strerror(errno ? errno : EIO));
    wf_output_discard(output);
    return WF_ERR_IO;
}

/* The draft is made in the target's folder, because a rename cannot cross file systems. */
static int open_draft(wf_output *output)
{
    char *copy = strdup(output->target);
    if (!copy)
        return -1;
    const char *folder = dirname(copy);
    int descriptor = -1;
    if (asprintf(&output->draft, "%s/.windfit-%ld-%lx", folder, (long)getpid(), (unsigned long)random()) < 0)
        output->draft = NULL;
    if (output->draft && access("/proc/self/fd", X_OK) == 0)
        descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (output->draft && descriptor < 0) {
        descriptor = open(output->draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
        output->draft_exists = descriptor >= 0;
    }
    free(copy);
    return descriptor;
}

wf_status wf_output_open(wf_output *output, const wf_settings *settings, wf_files inputs, wf_error *error)
{
    const char *path = settings->output.path;
    *output = (wf_output){.stream = stdout, .name = "standard output"};
    const wf_status status = wf_output_check(settings, inputs, error);
    if (status != WF_OK || is_standard_output(path))
        return status;
    *output = (wf_output){.name = path};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        output->stream = fopen(path, "we");
        return output->stream ? WF_OK : give_up(output, error);
    }
    if (exists && access(path, W_OK) != 0)
        return give_up(output, error);
    /* If the path is a symbolic link, the file that it points to is replaced and the link stays. */
    output->target = exists ? realpath(path, NULL) : strdup(path);
    const int descriptor = output->target ? open_draft(output) : -1;
    if (descriptor < 0)
        return give_up(output, error);
    if (exists)
        fchmod(descriptor, old.st_mode & 0777);
    output->stream = fdopen(descriptor, "w");
    if (output->stream)
        return WF_OK;
    close(descriptor);
    return give_up(output, error);
}

static bool put_in_place(wf_output *output)
{
    char own_name[64];
    wf_format(own_name, sizeof own_name, "/proc/self/fd/%d", fileno(output->stream));
    if (fsync(fileno(output->stream)) != 0 && errno != EINVAL)
        return false;
    if (!output->draft_exists && linkat(AT_FDCWD, own_name, AT_FDCWD, output->draft, AT_SYMLINK_FOLLOW) != 0)
        return false;
    output->draft_exists = rename(output->draft, output->target) != 0;
    return !output->draft_exists;
}

wf_status wf_output_commit(wf_output *output, wf_error *error)
{
    if (fflush(output->stream) != 0 || ferror(output->stream) || (output->target && !put_in_place(output)))
        return give_up(output, error);
    wf_output_discard(output);
    return WF_OK;
}

void wf_output_discard(wf_output *output)
{
    if (output->stream && output->stream != stdout)
        fclose(output->stream);
    if (output->draft_exists && output->draft)
        unlink(output->draft);
    free(output->draft);
    free(output->target);
    *output = (wf_output){0};
}
