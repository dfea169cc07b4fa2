#include "read/names/publishers.h"

#include "read/cells/number.h"

static bool fits_shape(wf_cell top, wf_cell shape)
{
    const size_t size = shape.size;
    for (size_t i = 0; i < size && i < top.size; i++) {
        const char c = top.text[i];
        const bool fits = shape.text[i] == '9'   ? wf_is_digit(c)
                          : shape.text[i] == '~' ? wf_is_digit(c) || c == ' ' || c == '-' || c == '+'
                                                 : shape.text[i] == '?' || shape.text[i] == c;
        if (!fits)
            return false;
    }
    return top.size >= size;
}

static bool has_columns(const char *header, wf_cell columns)
{
    for (wf_cell pattern, name; wf_next_item(&columns, '|', &pattern);) {
        bool found = false;
        for (wf_cell rest = wf_cell_of(header); !found && wf_next_item(&rest, '|', &name);)
            found = wf_fits_pattern(name, wf_trim(pattern));
        if (!found)
            return false;
    }
    return true;
}

static bool is_header(wf_cell header, wf_cell columns)
{
    while (header.size > 0 || columns.size > 0) {
        wf_cell own = {"", 0}, wanted = own;
        wf_next_item(&header, '|', &own);
        wf_next_item(&columns, '|', &wanted);
        if (!wf_cells_equal(wf_trim(own), wf_trim(wanted)))
            return false;
    }
    return true;
}

static bool is_sign(wf_cell key)
{
    return wf_cell_in(key, "header has|header is|preamble has|starts like", '|');
}

static bool holds(const wf_data_entry *entry, const wf_signs *signs)
{
    double width;
    if (wf_cell_is(entry->key, "width"))
        return wf_parse_number(entry->value, &width) && width == (double)signs->width;
    if (wf_cell_is(entry->key, "starts like"))
        return !signs->header && fits_shape(signs->top, entry->value);
    if (wf_cell_is(entry->key, "header has"))
        return signs->header && has_columns(signs->header, entry->value);
    if (wf_cell_is(entry->key, "header is"))
        return signs->header && is_header(wf_cell_of(signs->header), entry->value);
    if (wf_cell_is(entry->key, "preamble has"))
        return signs->header &&
               memmem(signs->preamble.text, signs->preamble.size, entry->value.text, entry->value.size);
    return true;
}

static bool find_section(wf_cell text, const wf_signs *signs, bool whole_header, wf_cell *name, wf_cell *body)
{
    for (wf_data_entry heading, entry; wf_next_section(&text, &heading, body);) {
        bool fits = wf_cell_is(heading.key, "publisher");
        bool whole = false;
        for (wf_cell rest = *body; fits && wf_next_entry(&rest, &entry);) {
            fits = holds(&entry, signs);
            whole |= wf_cell_is(entry.key, "header is");
        }
        *name = heading.value;
        if (fits && (whole || !whole_header))
            return true;
    }
    return false;
}

/* A section for this very header comes before one that only fits it. */
bool wf_find_own_dialect(const wf_own_files *own, const wf_signs *signs, wf_dialect *dialect)
{
    wf_cell name, body;
    const char *line;
    for (size_t i = 0; i < 2 * own->count; i++) {
        const bool first_round = i < own->count;
        const wf_own_file *file = &own->items[first_round ? i : i - own->count];
        if (!find_section(wf_own_text(file), signs, first_round, &name, &body))
            continue;
        if (dialect->built_in.size == 0)
            wf_cell_copy(dialect->name, sizeof dialect->name, name);
        /* A headerless format of the user's stays beneath a layout that corrects it. */
        dialect->built_in = dialect->own_path ? dialect->own : dialect->built_in;
        dialect->own_path = file->path;
        wf_dialect_take(dialect, dialect->own = body, &line, NULL);
        return true;
    }
    return false;
}

bool wf_find_dialect(const wf_own_files *own, const wf_signs *signs, wf_dialect *dialect)
{
    wf_cell name, body;
    const char *line;
    bool found = false;
    /* A format without a header is known before its columns are, and stays. */
    for (const wf_built_in *file = wf_built_in_publishers; file->name && !found && !dialect->names.size;
         file++) {
        found = find_section(wf_built_in_text(file), signs, false, &name, &body);
        if (found) {
            wf_cell_copy(dialect->name, sizeof dialect->name, name);
            wf_dialect_take(dialect, dialect->built_in = body, &line, NULL);
        }
    }
    return wf_find_own_dialect(own, signs, dialect) || found;
}

static wf_status check_text(wf_cell text, const char **line, wf_error *cause)
{
    wf_data_entry heading, entry;
    for (wf_cell body; wf_next_section(&text, &heading, &body);) {
        *line = heading.line;
        if (heading.kind != WF_ENTRY_SECTION || !wf_cell_in(heading.key, "publisher|words|compass", '|'))
            return wf_fail(cause, WF_ERR_FORMAT, "a section must start with [publisher, [words or [compass");
        if (!wf_cell_is(heading.key, "publisher"))
            continue;
        wf_dialect dialect = {0};
        WF_TRY(wf_dialect_take(&dialect, body, line, cause));
        bool has_sign = false, has_shape = false;
        while (wf_next_entry(&body, &entry)) {
            has_sign |= is_sign(entry.key);
            has_shape |= wf_cell_is(entry.key, "starts like");
        }
        if (!has_sign)
            return wf_fail(cause, WF_ERR_FORMAT,
                           "the publisher needs a sign to be known by, such as 'header has'");
        if (has_shape != (dialect.names.size > 0) || (dialect.field_count > 0 && !has_shape))
            return wf_fail(cause, WF_ERR_FORMAT,
                           "'starts like' and 'names' go together, and 'fields' needs them");
    }
    return WF_OK;
}

wf_status wf_check_own_publishers(const wf_own_files *own, wf_error *error)
{
    const char *line = NULL;
    wf_error cause;
    for (size_t i = 0; i < own->count; i++)
        if (check_text(wf_own_text(&own->items[i]), &line, &cause) != WF_OK)
            return wf_blame_own_file(&own->items[i], line, &cause, error);
    return WF_OK;
}

wf_status wf_check_built_in_publishers(wf_error *error)
{
    const char *line = NULL;
    wf_error cause;
    for (const wf_built_in *file = wf_built_in_publishers; file->name; file++)
        if (check_text(wf_built_in_text(file), &line, &cause) != WF_OK)
            return wf_fail(error, WF_ERR_FORMAT, "%s: line %zu: %s", file->name,
                           wf_line_number(wf_built_in_text(file), line), cause.message);
    return WF_OK;
}
