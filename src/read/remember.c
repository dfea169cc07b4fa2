#include "read/remember.h"

#include "read/names/publishers.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

bool wf_corrects_layout(const wf_reading *reading)
{
    return reading->speed[0] || reading->direction[0] || reading->time[0] || reading->unit ||
           reading->date_order || reading->stamps || reading->missing[0] || reading->columns[0];
}

static void write_option(FILE *out, const char *name, const char *now, const char *before)
{
    if (now[0] || before[0])
        fprintf(out, "option %s = %s\n", name, now[0] ? now : before);
}

/* Of two items for one column, or two equal codes, the earlier is left out. */
static bool is_replaced(wf_cell item, const char *later_items)
{
    for (wf_cell rest = wf_cell_of(later_items), later; wf_next_item(&rest, ';', &later);)
        if (wf_cells_equal(wf_item_at(item, '=', 0), wf_item_at(later, '=', 0)))
            return true;
    return false;
}

static void write_items(FILE *out, const char *name, const char *items, const char *later_items)
{
    for (wf_cell rest = wf_cell_of(items), item; wf_next_item(&rest, ';', &item);)
        if (wf_trim(item).size > 0 && !is_replaced(item, later_items))
            fprintf(out, "option %s = %.*s\n", name, (int)item.size, item.text);
}

static void write_options(FILE *out, const wf_reading *now, const wf_reading *before)
{
    write_option(out, "speed", now->speed, before->speed);
    write_option(out, "direction", now->direction, before->direction);
    write_option(out, "time", now->time, before->time);
    write_option(out, "unit", wf_unit_names[now->unit], wf_unit_names[before->unit]);
    write_option(out, "date-order", wf_order_names[now->date_order], wf_order_names[before->date_order]);
    write_option(out, "stamps", wf_stamps_names[now->stamps], wf_stamps_names[before->stamps]);
    write_items(out, "missing", before->missing, now->missing);
    write_items(out, "missing", now->missing, "");
    write_items(out, "column", before->columns, now->columns);
    write_items(out, "column", now->columns, "");
}

static void write_all_but_options(FILE *out, wf_cell body)
{
    for (wf_cell line, rest; wf_next_item(&body, '\n', &line);)
        if (!wf_key_starts(wf_trim(line), "option", &rest))
            fprintf(out, "%.*s\n", (int)line.size, line.text);
}

static void write_heading(FILE *out, const char *header, const char *name)
{
    fputs("# A remembered layout; windfit-formats(5) describes the format. Delete this file to forget "
          "it.\n\n[publisher ",
          out);
    for (const char *c = name; *c; c++)
        fputc((unsigned char)*c < ' ' ? ' ' : *c, out);
    fprintf(out, "]\nformat = %d\nheader is = ", WF_DIALECT_FORMAT);
    for (const char *c = header; *c; c++)
        if (*c != '|')
            fputc(*c, out);
        else if (c[1])
            fputs(" | ", out);
    fputc('\n', out);
}

/* `file` holds the section that is being changed, or is NULL for a new one. */
static void write_layout(FILE *out, const wf_own_file *file, const wf_dialect *before, const char *header,
                         const char *name, const wf_reading *reading)
{
    const char *end = before->own.text + before->own.size;
    if (file)
        fwrite(file->bytes, 1, (size_t)(before->own.text - file->bytes), out);
    else
        write_heading(out, header, name);
    write_all_but_options(out, before->own);
    write_options(out, reading, &before->options);
    if (file)
        fwrite(end, 1, (size_t)(file->bytes + file->size - end), out);
}

static wf_status cannot_write(const char *path, wf_error *error)
{
    return wf_fail(error, WF_ERR_IO, "cannot write %s: %s", path, strerror(errno));
}

static wf_status make_folder(char *folder, wf_error *error)
{
    for (char *slash = folder; slash;) {
        slash = strchr(slash + 1, '/');
        if (slash)
            *slash = '\0';
        if (mkdir(folder, 0700) != 0 && errno != EEXIST)
            return cannot_write(folder, error);
        if (slash)
            *slash = '/';
    }
    return WF_OK;
}

/* A section that fits other headers too is left alone; the new one starts as a copy of it. */
static const wf_own_file *find_own_file(const wf_own_files *own, const wf_dialect *before)
{
    wf_data_entry entry;
    wf_dialect_cursor cursor = {.own = before->own};
    for (size_t i = 0; i < own->count; i++)
        if (own->items[i].path == before->own_path && wf_dialect_next(&cursor, "header is", &entry))
            return &own->items[i];
    return NULL;
}

static wf_status remember(const wf_own_files *own, const char *header, const char *name,
                          const wf_reading *reading, char path[PATH_MAX], wf_error *error)
{
    char folder[PATH_MAX], draft[PATH_MAX + 8];
    if (!wf_own_folder(folder))
        return wf_fail(error, WF_ERR_IO,
                       "there is no folder to remember it in, as neither XDG_CONFIG_HOME nor HOME is set");
    WF_TRY(make_folder(folder, error));
    wf_dialect before = {.own = {"", 0}};
    wf_find_own_dialect(own, &(wf_signs){.preamble = {"", 0}, .header = header}, &before);
    const wf_own_file *file = find_own_file(own, &before);
    if (file)
        wf_copy(path, PATH_MAX, file->path);
    for (unsigned number = 1; !file && (number == 1 || access(path, F_OK) == 0); number++)
        wf_format(path, PATH_MAX, "%s/layout-%u.txt", folder, number);
    wf_format(draft, sizeof draft, "%s.XXXXXX", path);
    const int descriptor = mkstemp(draft);
    FILE *out = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (!out)
        return cannot_write(path, error);
    write_layout(out, file, &before, header, name, reading);
    bool written = fflush(out) == 0 && !ferror(out) && fsync(descriptor) == 0;
    written &= fclose(out) == 0;
    if (written && rename(draft, path) == 0)
        return WF_OK;
    const wf_status status = cannot_write(path, error);
    unlink(draft);
    return status;
}

wf_status wf_remember_layout(const char *header, const char *name, const wf_reading *reading,
                             char path[PATH_MAX], wf_error *error)
{
    wf_own_files own;
    wf_status status = wf_load_own_files(&own, error);
    if (status == WF_OK)
        status = wf_check_own_publishers(&own, error);
    if (status == WF_OK)
        status = remember(&own, header, name, reading, path, error);
    wf_own_files_free(&own);
    return status;
}
