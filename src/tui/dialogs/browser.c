/* The file browser. */
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tui/dialogs/menu.h"

typedef struct entry {
    const char *name, *path;
    bool is_folder, marked;
    bool is_other; /* by its name, no data; it can be opened all the same */
    off_t size;
} entry;

typedef struct browser {
    wf_menu menu;
    char folder[PATH_MAX];
    wf_arena arena;
    size_t count;
    entry *entries;
} browser;

/* Loggers give their files any ending, so the list is of what cannot be data. */
static bool is_other_file(const char *name)
{
    static const char *const endings[] = {
        /* pictures, sound and film */
        "png", "jpg", "jpeg", "gif", "svg", "bmp", "tif", "tiff", "webp", "heic", "ico", "eps", "mp3", "wav",
        "mp4", "mov", "avi", "mkv",
        /* documents */
        "pdf", "ps", "doc", "docx", "odt", "rtf", "ppt", "pptx", "odp", "md", "rst", "tex", "bib", "aux",
        /* scripts and programs */
        "py", "pyc", "ipynb", "r", "rmd", "m", "jl", "sh", "bat", "ps1", "pl", "js", "css", "c", "h", "cpp",
        "f90", "java", "o", "a", "so", "dll", "exe", "deb", "toml", "yml", "yaml", "ini"};
    static const char *const names[] = {"Makefile", "README",      "README.txt",
                                        "LICENSE",  "LICENSE.txt", "COPYING"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < WF_COUNT(endings); i++)
        if (strcasecmp(dot + 1, endings[i]) == 0)
            return true;
    for (size_t i = 0; i < WF_COUNT(names); i++)
        if (strcasecmp(name, names[i]) == 0)
            return true;
    return false;
}

static int folders_then_data(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    if (a->is_folder != b->is_folder)
        return b->is_folder - a->is_folder;
    return a->is_other != b->is_other ? a->is_other - b->is_other : strcasecmp(a->name, b->name);
}

static void add_entry(browser *self, const char *name, const char *path)
{
    struct stat facts;
    entry *entries = stat(path, &facts) == 0
                         ? wf_arena_grow(&self->arena, self->entries, self->count, sizeof *entries)
                         : NULL;
    if (!entries)
        return;
    self->entries = entries;
    entries[self->count++] = (entry){.name = wf_arena_copy(&self->arena, name),
                                     .path = wf_arena_copy(&self->arena, path),
                                     .is_folder = S_ISDIR(facts.st_mode),
                                     .is_other = !S_ISDIR(facts.st_mode) && is_other_file(name),
                                     .size = facts.st_size};
}

static void set_title(browser *self)
{
    enum { SHOWN = 44 };
    const wf_option *option = self->menu.option;
    const size_t length = strlen(self->folder);
    const char *tail = length > SHOWN ? strchr(self->folder + length - SHOWN, '/') : self->folder;
    wf_format(self->menu.title, sizeof self->menu.title, "%s %s in %s%s", option ? "Choose the" : "Open a",
              option ? option->name : "station", length > SHOWN ? "…" : "", tail ? tail : "");
}

static void enter(wf_app *app, browser *self, const char *where)
{
    char folder[PATH_MAX], path[PATH_MAX];
    DIR *listing = realpath(where, folder) ? opendir(folder) : NULL;
    if (!listing) {
        wf_say_briefly(app, "%s: %s", where, strerror(errno));
        return;
    }
    wf_copy(self->folder, sizeof self->folder, folder);
    wf_arena_free(&self->arena);
    self->count = 0;
    wf_format(path, sizeof path, "%s/..", folder);
    add_entry(self, "..", path);
    if (wf_samples_folder(path, sizeof path) && strcmp(path, folder) != 0)
        add_entry(self, "(windfit's samples)", path);
    const size_t fixed = self->count;
    for (const struct dirent *found; (found = readdir(listing));) {
        wf_format(path, sizeof path, "%s/%s", strcmp(folder, "/") == 0 ? "" : folder, found->d_name);
        if (found->d_name[0] != '.')
            add_entry(self, found->d_name, path);
    }
    closedir(listing);
    if (self->count > fixed)
        qsort(self->entries + fixed, self->count - fixed, sizeof *self->entries, folders_then_data);
    self->menu.cursor = self->count > 1;
    self->menu.searching = false;
    wf_entry_set(&self->menu.search, "");
    set_title(self);
}

static size_t count(const wf_app *app, const wf_menu *menu)
{
    (void)app;
    return ((const browser *)menu)->count;
}

static void item(const wf_app *app, const wf_menu *menu, size_t index, wf_item *out)
{
    (void)app;
    const entry *file = &((const browser *)menu)->entries[index];
    const double kilobytes = (double)file->size / 1000;
    wf_format(out->label, sizeof out->label, "%s%s%s", file->marked ? "+ " : "", file->name,
              file->is_folder ? "/" : "");
    if (!file->is_folder)
        wf_format(out->detail, sizeof out->detail, kilobytes >= 1000 ? "%5.1f MB" : "%5.0f kB",
                  kilobytes >= 1000 ? kilobytes / 1000 : ceil(kilobytes));
    if (file->is_other)
        wf_append(out->detail, sizeof out->detail, "  not data");
    out->ink = file->marked      ? WF_INK_GOOD
               : file->is_folder ? WF_INK_KEY
               : file->is_other  ? WF_INK_FAINT
                                 : WF_INK_PLAIN;
}

/* Under the working folder a path is given from there, which keeps the command line short. */
static const char *shortened(const char *path)
{
    char here[PATH_MAX];
    const size_t length = getcwd(here, sizeof here) ? strlen(here) : 0;
    return length > 1 && strncmp(path, here, length) == 0 && path[length] == '/' && path[length + 1] != '-'
               ? path + length + 1
               : path;
}

static void open_paths(wf_app *app, browser *self, const char *const *paths, size_t path_count)
{
    self->menu.dialog.closed = true;
    if (self->menu.option) {
        wf_set(app, self->menu.option->name, "%s", paths[0]);
        return;
    }
    wf_leave(app, (wf_files){.count = path_count, .paths = paths});
}

static void choose(wf_app *app, wf_menu *menu, size_t index)
{
    browser *self = (browser *)menu;
    const char **paths = wf_arena_take(&self->arena, self->count * sizeof *paths);
    size_t marked = 0;
    for (size_t i = 0; paths && i < self->count; i++)
        if (self->entries[i].marked)
            paths[marked++] = shortened(self->entries[i].path);
    const char *own = shortened(self->entries[index].path);
    if (marked)
        open_paths(app, self, paths, marked);
    else if (self->entries[index].is_folder)
        enter(app, self, own);
    else
        open_paths(app, self, &own, 1);
}

/* What was typed may be a path. */
static bool follow_typed_path(wf_app *app, browser *self)
{
    const char *typed = self->menu.search.text, *home = getenv("HOME");
    char path[PATH_MAX];
    struct stat facts;
    if (typed[0] == '~' && home)
        wf_format(path, sizeof path, "%s%s", home, typed + 1);
    else
        wf_format(path, sizeof path, "%s%s%s", typed[0] == '/' ? "" : self->folder,
                  typed[0] == '/' ? "" : "/", typed);
    if (stat(path, &facts) != 0) {
        if (!strchr(typed + 1, '/'))
            return false;
        wf_say_briefly(app, "%s: %s", path, strerror(errno));
    } else if (S_ISDIR(facts.st_mode)) {
        enter(app, self, path);
    } else {
        open_paths(app, self, (const char *const[]){shortened(path)}, 1);
    }
    return true;
}

static bool key(wf_app *app, wf_menu *menu, size_t index, wf_key pressed)
{
    browser *self = (browser *)menu;
    if (pressed == WF_KEY_ENTER && menu->search.text[0])
        return follow_typed_path(app, self);
    if (pressed == WF_KEY_LEFT || (pressed == WF_KEY_BACKSPACE && !menu->searching)) {
        char parent[PATH_MAX];
        wf_format(parent, sizeof parent, "%s/..", self->folder);
        enter(app, self, parent);
        return true;
    }
    if (index == SIZE_MAX || (pressed != ' ' && pressed != WF_KEY_RIGHT) ||
        (pressed == ' ' && strchr(menu->search.text, '/')))
        return false;
    entry *file = &self->entries[index];
    if (pressed == WF_KEY_RIGHT && file->is_folder)
        enter(app, self, file->path);
    else if (pressed == ' ' && !file->is_folder && !menu->option) {
        file->marked = !file->marked;
        menu->cursor++;
    }
    return true;
}

static void release(wf_menu *menu)
{
    wf_arena_free(&((browser *)menu)->arena);
}

void wf_open_browser(wf_app *app, const wf_option *option)
{
    static const wf_menu_kind kind = {.hints =
                                          "Enter Open  Space Mark several  ← Up  /path Go there  Esc Close",
                                      .width = 68,
                                      .searchable = true,
                                      .count = count,
                                      .item = item,
                                      .choose = choose,
                                      .key = key,
                                      .release = release};
    browser *self = (browser *)wf_open_menu(app, &kind, "", sizeof *self);
    if (!self)
        return;
    self->menu.option = option;
    /* It starts beside the open file, unless that is a sample. */
    char start[PATH_MAX] = "", samples[PATH_MAX] = "";
    char *slash = app->data && realpath(app->data->files.paths[0], start) ? strrchr(start, '/') : NULL;
    if (slash)
        slash[slash == start] = '\0';
    if (slash && !(wf_samples_folder(samples, sizeof samples) && strcmp(samples, start) == 0))
        enter(app, self, start);
    if (self->count == 0)
        enter(app, self, ".");
}
