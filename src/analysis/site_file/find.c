/* Tells a site file from a data file, and reads its text. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "analysis/site_file/site_file.h"

/* The version must stand within TOP_BYTES. MOST_BYTES is room for a hundred thousand inputs. */
enum { TOP_BYTES = 16384, MOST_BYTES = 16 << 20 };

/* The count of bytes read, or -1. */
static ssize_t read_top(const char *path, char *bytes, size_t size)
{
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return -1;
    size_t used = 0;
    ssize_t got = 0;
    while (used < size && (got = read(descriptor, bytes + used, size - used)) > 0)
        used += (size_t)got;
    close(descriptor);
    return got < 0 ? -1 : (ssize_t)used;
}

static bool is_regular(const char *path, struct stat *about)
{
    return strcmp(path, "-") != 0 && stat(path, about) == 0 && S_ISREG(about->st_mode);
}

bool wf_holds_site(const char *path)
{
    char top[TOP_BYTES];
    struct stat about;
    const ssize_t size = is_regular(path, &about) && about.st_size > 0 ? read_top(path, top, sizeof top) : -1;
    return size > 0 && wf_site_text_begins(top, (size_t)size);
}

bool wf_is_site_file(const char *path)
{
    const char *ending = strrchr(path, '.');
    struct stat about;
    return ending && strcasecmp(ending, WF_SITE_ENDING) == 0 ? is_regular(path, &about) : wf_holds_site(path);
}

wf_status wf_find_site_file(const char *const *paths, size_t count, bool *found, wf_error *error)
{
    *found = false;
    for (size_t i = 0; i < count; i++) {
        *found = wf_is_site_file(paths[i]);
        if (*found && count > 1)
            return wf_fail(error, WF_ERR_ARGUMENT,
                           "%s: a site file is opened alone, as its options are for its own files; to add a "
                           "file to it, add a line 'file = PATH'",
                           paths[i]);
    }
    return WF_OK;
}

wf_status wf_site_text_read(const char *path, wf_site_text *text, wf_error *error)
{
    *text = (wf_site_text){0};
    struct stat about;
    if (stat(path, &about) != 0)
        return wf_fail(error, WF_ERR_IO, "cannot open: %m");
    if (!S_ISREG(about.st_mode))
        return wf_fail(error, WF_ERR_IO, "a site file must be a regular file, as its paths start from there");
    if (about.st_size > MOST_BYTES)
        return wf_fail(error, WF_ERR_LIMIT, "a site file is at most %d MB", MOST_BYTES >> 20);
    char *bytes = malloc((size_t)about.st_size + 1);
    if (!bytes)
        return wf_out_of_memory(error);
    const ssize_t size = read_top(path, bytes, (size_t)about.st_size);
    const wf_status status = size < 0 ? wf_fail(error, WF_ERR_IO, "cannot read: %m")
                                      : wf_site_text_parse(bytes, (size_t)size, text, error);
    free(bytes);
    return status;
}
