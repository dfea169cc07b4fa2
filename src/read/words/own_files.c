#include "read/words/own_files.h"

#include "read/words/vocabulary.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

enum { MAX_FILE_BYTES = 1 << 20 };

bool wf_own_folder(char path[PATH_MAX])
{
    const char *config = getenv("XDG_CONFIG_HOME"), *home = getenv("HOME");
    /* The XDG specification has a relative path ignored. */
    if (config && config[0] == '/')
        wf_format(path, PATH_MAX, "%s/windfit", config);
    else if (home && home[0] == '/')
        wf_format(path, PATH_MAX, "%s/.config/windfit", home);
    else
        return false;
    return true;
}

static int is_data_file(const struct dirent *entry)
{
    const char *ending = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && ending && strcmp(ending, ".txt") == 0;
}

static wf_status unreadable(const char *path, const char *cause, wf_error *error)
{
    return wf_fail(error, WF_ERR_IO, "cannot read %s: %s; --no-layouts ignores it", path, cause);
}

static wf_status load_file(wf_own_file *file, wf_error *error)
{
    struct stat about;
    if (stat(file->path, &about) != 0)
        return unreadable(file->path, strerror(errno), error);
    if (!S_ISREG(about.st_mode) || about.st_size > MAX_FILE_BYTES)
        return unreadable(file->path, "it is no regular file of 1 MB or less", error);
    file->bytes = calloc((size_t)about.st_size + 1, 1);
    if (!file->bytes)
        return wf_out_of_memory(error);
    FILE *stream = fopen(file->path, "rbe");
    if (!stream)
        return unreadable(file->path, strerror(errno), error);
    file->size = fread(file->bytes, 1, (size_t)about.st_size, stream);
    const bool failed = ferror(stream);
    fclose(stream);
    return failed ? unreadable(file->path, strerror(EIO), error) : WF_OK;
}

wf_status wf_load_own_files(wf_own_files *files, wf_error *error)
{
    char folder[PATH_MAX];
    struct dirent **entries;
    *files = (wf_own_files){0};
    /* A home that cannot be entered, as under sudo, holds nothing of this user's. */
    const int count = wf_own_folder(folder) ? scandir(folder, &entries, is_data_file, versionsort) : -1;
    if (count < 0)
        return WF_OK;
    files->items = calloc((size_t)count + 1, sizeof *files->items);
    wf_status status = files->items ? WF_OK : wf_out_of_memory(error);
    for (int i = 0; i < count; i++) {
        char *path;
        if (status == WF_OK && asprintf(&path, "%s/%s", folder, entries[i]->d_name) < 0)
            status = wf_out_of_memory(error);
        if (status == WF_OK) {
            files->items[files->count].path = path;
            status = load_file(&files->items[files->count++], error);
        }
        free(entries[i]);
    }
    free(entries);
    return status;
}

void wf_own_files_free(wf_own_files *files)
{
    for (size_t i = 0; i < files->count; i++) {
        free(files->items[i].path);
        free(files->items[i].bytes);
    }
    free(files->items);
    *files = (wf_own_files){0};
}

wf_status wf_blame_own_file(const wf_own_file *file, const char *line, const wf_error *cause, wf_error *error)
{
    return wf_fail(error, WF_ERR_IO,
                   "%s: line %zu: %s; mend it as windfit-formats(5) says, or ignore it with --no-layouts",
                   file->path, wf_line_number(wf_own_text(file), line), cause->message);
}

wf_status wf_learn_own_words(wf_error *error)
{
    static wf_own_files kept; /* the vocabulary points into their text */
    WF_TRY(kept.items ? WF_OK : wf_load_own_files(&kept, error));
    for (const wf_own_file *file = kept.items; file < kept.items + kept.count; file++) {
        wf_data_entry heading;
        wf_error cause;
        for (wf_cell text = wf_own_text(file), body; wf_next_section(&text, &heading, &body);)
            if (!wf_cell_is(heading.key, "publisher") &&
                wf_learn_words(heading.key, body, &heading.line, &cause) != WF_OK)
                return wf_blame_own_file(file, heading.line, &cause, error);
    }
    return WF_OK;
}
