/* The user's own data files: remembered layouts, publishers and words. */
#ifndef WF_READ_WORDS_OWN_FILES_H
#define WF_READ_WORDS_OWN_FILES_H

#include "read/words/entries.h"

#include <limits.h>

typedef struct wf_own_file {
    char *path, *bytes;
    size_t size;
} wf_own_file;

/* All zero is empty. */
typedef struct wf_own_files {
    size_t count;
    wf_own_file *items;
} wf_own_files;

/* $XDG_CONFIG_HOME/windfit, or ~/.config/windfit. False if the environment names neither. */
bool wf_own_folder(char path[PATH_MAX]);

/* In the order of their names. A folder that does not exist is empty. Free them also after a failure. */
wf_status wf_load_own_files(wf_own_files *files, wf_error *error);
void wf_own_files_free(wf_own_files *files);

static inline wf_cell wf_own_text(const wf_own_file *file)
{
    return (wf_cell){file->bytes, file->size};
}

/* Fails with the file, the line, the cause and the way round it. */
wf_status wf_blame_own_file(const wf_own_file *file, const char *line, const wf_error *cause,
                            wf_error *error);

/* Adds their words to the vocabulary, for the rest of the process. It must come before any read. */
wf_status wf_learn_own_words(wf_error *error);

#endif
