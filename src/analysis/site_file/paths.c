#include "analysis/site_file/paths.h"

#include <libgen.h>
#include <linux/magic.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "analysis/inputs.h"
#include "read/common.h"

static const char sample_prefix[] = "sample:";

/* As many as Linux follows. */
enum { MOST_LINKS = 40 };

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool wf_is_sample_name(const char *written)
{
    return starts_with(written, sample_prefix) && !strchr(written, '/');
}

static wf_status too_long(const char *path, wf_error *error)
{
    return wf_fail(error, WF_ERR_LIMIT, "the path '%.80s' is too long", path);
}

/* An absolute `path` stands for itself. */
static wf_status join(const char *folder, const char *path, char out[PATH_MAX], wf_error *error)
{
    const int length = snprintf(out, PATH_MAX, "%s%s%s", *path == '/' ? "" : folder,
                                *path == '/' || strcmp(folder, "/") == 0 ? "" : "/", path);
    return length >= 0 && length < PATH_MAX ? WF_OK : too_long(path, error);
}

static wf_status real_folder_of(const char *path, char folder[PATH_MAX], wf_error *error)
{
    char copy[PATH_MAX];
    wf_copy(copy, sizeof copy, path);
    return realpath(dirname(copy), folder) ? WF_OK : wf_fail(error, WF_ERR_IO, "%s: cannot open: %m", path);
}

wf_status wf_site_folder(const char *site_path, char folder[PATH_MAX], wf_error *error)
{
    char real[PATH_MAX];
    return real_folder_of(realpath(site_path, real) ? real : site_path, folder, error);
}

static bool is_made_up(const char *folder)
{
    struct statfs about;
    return statfs(folder, &about) == 0 && (about.f_type == PROC_SUPER_MAGIC || about.f_type == SYSFS_MAGIC ||
                                           about.f_type == DEBUGFS_MAGIC || about.f_type == TRACEFS_MAGIC);
}

/* /dev/stdin may well end at a regular file, so each link on the way there is looked at. */
static bool leads_through_kernel(const char *path)
{
    char step[PATH_MAX], folder[PATH_MAX], target[PATH_MAX];
    wf_copy(step, sizeof step, path);
    for (int links = 0; links < MOST_LINKS; links++) {
        if (real_folder_of(step, folder, NULL) != WF_OK || is_made_up(folder))
            return true;
        const ssize_t length = readlink(step, target, sizeof target - 1);
        if (length < 0)
            return false;
        target[length] = '\0';
        if (join(folder, target, step, NULL) != WF_OK)
            return true;
    }
    return true;
}

wf_status wf_check_stored_file(const char *path, wf_error *error)
{
    struct stat about;
    const bool is_standard_input = strcmp(path, "-") == 0;
    if (!is_standard_input && (stat(path, &about) != 0 || access(path, R_OK) != 0))
        return wf_fail(error, WF_ERR_IO, "%s: cannot open: %m", path);
    if (!is_standard_input && S_ISDIR(about.st_mode))
        return wf_fail(error, WF_ERR_IO, "%s: this is a folder, not a file", path);
    if (is_standard_input || !S_ISREG(about.st_mode) || leads_through_kernel(path))
        return wf_fail(error, WF_ERR_IO,
                       "%s: a site file cannot name standard input, a pipe or a device; save the data in a "
                       "file, and use that",
                       path);
    return WF_OK;
}

/* Drops the "." and ".." of an absolute path by its text alone. */
static void shorten(const char *path, char out[PATH_MAX])
{
    size_t used = 0;
    for (size_t length; *(path += strspn(path, "/")); path += length) {
        length = strcspn(path, "/");
        if (length == 2 && starts_with(path, "..")) {
            while (used > 0 && out[--used] != '/')
                continue;
        } else if (length != 1 || *path != '.') {
            out[used++] = '/';
            memcpy(out + used, path, length);
            used += length;
        }
    }
    out[used] = '\0';
    if (used == 0)
        wf_copy(out, PATH_MAX, "/");
}

/* Links stay as they are named, since they move with their folder. Only where ".." follows one are the
 * folders resolved. */
static wf_status make_absolute(const char *folder, const char *path, char out[PATH_MAX], wf_error *error)
{
    char whole[PATH_MAX], real[PATH_MAX];
    WF_TRY(join(folder, path, whole, error));
    shorten(whole, out);
    struct stat meant, found;
    if (stat(whole, &meant) != 0 ||
        (stat(out, &found) == 0 && found.st_dev == meant.st_dev && found.st_ino == meant.st_ino))
        return WF_OK;
    WF_TRY(real_folder_of(whole, real, error));
    return join(real, strrchr(whole, '/') + 1, out, error);
}

/* Both are absolute, and the folder is real. */
static wf_status make_relative(const char *folder, const char *path, char out[PATH_MAX], wf_error *error)
{
    size_t shared = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    out[0] = '\0';
    while (shared > 0 && (strncmp(folder, path, shared) != 0 || path[shared] != '/')) {
        while (folder[--shared] != '/')
            continue;
        wf_append(out, PATH_MAX, "../");
    }
    const char *rest = path + shared + 1;
    /* These would be taken for standard input, a sample or a generic turbine. */
    if (!*out && (!*rest || strcmp(rest, "-") == 0 || starts_with(rest, sample_prefix) ||
                  starts_with(rest, "generic-") || starts_with(rest, "generic:")))
        wf_append(out, PATH_MAX, "./");
    if (strlen(out) + strlen(rest) >= PATH_MAX)
        return too_long(path, error);
    wf_append(out, PATH_MAX, "%s", rest);
    return WF_OK;
}

static bool name_as_sample(const char *path, char out[PATH_MAX])
{
    char samples[PATH_MAX];
    const char *name = strrchr(path, '/'), *ending = strrchr(path, '.');
    if (!name || !ending || strcmp(ending, ".csv") != 0 || !wf_samples_folder(samples, sizeof samples) ||
        !starts_with(path, samples) || path + strlen(samples) != name)
        return false;
    wf_format(out, PATH_MAX, "%s%.*s", sample_prefix, (int)(ending - name - 1), name + 1);
    return true;
}

wf_status wf_path_for_site(const char *path, const char *folder, char out[PATH_MAX], wf_error *error)
{
    if (name_as_sample(path, out))
        return WF_OK;
    char here[PATH_MAX] = "/", absolute[PATH_MAX];
    if (*path != '/')
        WF_TRY(real_folder_of(".", here, error));
    WF_TRY(make_absolute(here, path, absolute, error));
    return make_relative(folder, absolute, out, error);
}

wf_status wf_path_from_site(const char *written, const char *site_path, const char *folder,
                            char out[PATH_MAX], wf_error *error)
{
    if (strcmp(written, "-") == 0)
        return wf_check_stored_file(written, error);
    if (wf_is_sample_name(written)) {
        if (!wf_samples_folder(out, PATH_MAX))
            return wf_fail(error, WF_ERR_IO, "%s: the shipped samples are not found", written);
        wf_append(out, PATH_MAX, "/%s.csv", written + strlen(sample_prefix));
        return WF_OK;
    }
    char here[PATH_MAX], relative[PATH_MAX];
    WF_TRY(make_absolute(folder, written, out, error));
    if (*site_path != '/' && *written != '/' && realpath(".", here) &&
        make_relative(here, out, relative, NULL) == WF_OK &&
        (!starts_with(relative, "../") || starts_with(site_path, "../")))
        wf_copy(out, PATH_MAX, relative);
    return WF_OK;
}
