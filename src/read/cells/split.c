#include "read/cells/split.h"

enum { CSV_GROWTH_BYTES = 1 << 14 };

wf_status wf_splitter_open(wf_splitter *splitter, const wf_syntax *syntax, wf_error *error)
{
    *splitter = (wf_splitter){.syntax = *syntax};
    csv_init(&splitter->csv, 0);
    csv_set_blk_size(&splitter->csv, CSV_GROWTH_BYTES);
    splitter->cells = malloc((WF_MAX_COLUMNS + WF_CHUNK_BYTES) * sizeof *splitter->cells);
    return splitter->cells ? WF_OK : wf_out_of_memory(error);
}

wf_status wf_splitter_close(wf_splitter *splitter, wf_status status, wf_error *error)
{
    const bool starved = splitter->starved;
    csv_free(&splitter->csv);
    free(splitter->cells);
    free(splitter->unquoted);
    *splitter = (wf_splitter){0};
    if (starved)
        return wf_out_of_memory(error);
    return status;
}

wf_status wf_check_row(const wf_splitter *splitter, size_t row_bytes, wf_error *error)
{
    if (row_bytes > WF_MAX_LINE_BYTES + 2)
        return wf_line_too_long(error);
    if (splitter->fault == WF_ROW_TOO_WIDE)
        return wf_fail(error, WF_ERR_LIMIT, "a row is past the limit of %d columns", WF_MAX_COLUMNS);
    return splitter->starved ? wf_out_of_memory(error) : WF_OK;
}

static void begin_row(wf_splitter *splitter)
{
    splitter->count = splitter->unquoted_size = 0;
    splitter->lines = 1;
    splitter->fault = WF_ROW_SOUND;
    splitter->row_ended = false;
}

static void add_cell(wf_splitter *splitter, wf_cell cell)
{
    if (splitter->count < WF_MAX_COLUMNS)
        splitter->cells[splitter->count++] = cell;
    else
        splitter->fault = WF_ROW_TOO_WIDE;
}

static void on_cell(void *text, size_t size, void *context)
{
    wf_splitter *splitter = context;
    char *copy = splitter->unquoted + splitter->unquoted_size;
    if (size > 0)
        memcpy(copy, text, size);
    splitter->unquoted_size += size;
    add_cell(splitter, (wf_cell){copy, size});
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    ((wf_splitter *)context)->row_ended = true;
}

/* Feeds libcsv a line at a time until the row ends. NULL if it is malformed, or still open at `limit`. */
static const char *feed(wf_splitter *splitter, const char *at, const char *limit, unsigned char options)
{
    csv_fini(&splitter->csv, NULL, NULL, NULL);
    csv_set_opts(&splitter->csv, options | CSV_REPALL_NL);
    csv_set_delim(&splitter->csv, (unsigned char)splitter->syntax.separator);
    begin_row(splitter);
    for (const char *line_end; at <= limit && (line_end = wf_line_end(at)) <= limit; splitter->lines++) {
        const size_t size = (size_t)(line_end - at) + 1;
        if (csv_parse(&splitter->csv, at, size, on_cell, on_row, splitter) != size) {
            splitter->starved |= csv_error(&splitter->csv) != CSV_EPARSE;
            return NULL;
        }
        at = wf_next_line(line_end);
        if (splitter->row_ended)
            return at;
    }
    return NULL;
}

/* Detects a cell that is really several rows: two stray quotes far apart look like one well-formed quoted
 * cell. */
static bool swallows_rows(const wf_splitter *splitter)
{
    for (const wf_cell *cell = splitter->cells; cell < splitter->cells + splitter->count; cell++) {
        size_t separators = 0;
        bool digit_starts_line = false;
        for (size_t i = 0; i + 1 < cell->size; i++) {
            separators += cell->text[i] == splitter->syntax.separator;
            digit_starts_line |=
                (cell->text[i] == '\n' || cell->text[i] == '\r') && wf_is_digit(cell->text[i + 1]);
        }
        if (digit_starts_line && separators + 1 >= wf_max_size(splitter->syntax.width, splitter->count))
            return true;
    }
    return false;
}

/* The end of the text of a cell: the first separator, quote or line end, or within quotes the first of the
 * last two. */
static const char *end_of_text(const char *at, char separator, bool quoted)
{
    for (;; at += WF_CHUNK_BYTES) {
        const wf_marks marks = wf_find_marks(at, separator);
        const uint64_t ends = marks.stops | (quoted ? 0 : marks.separators);
        if (ends)
            return at + __builtin_ctzll(ends);
    }
}

/* The usual quoted row, whose quotes do no more than enclose whole cells, needs no copy. NULL for any other,
 * and for one with blanks that libcsv would trim. */
static const char *split_plainly_quoted(wf_splitter *splitter, const char *at)
{
    const char separator = splitter->syntax.separator;
    begin_row(splitter);
    for (size_t count = 0; count < WF_MAX_COLUMNS; at++) {
        const bool quoted = *at == '"';
        const char *start = at + quoted, *end = end_of_text(start, separator, quoted);
        if (quoted ? *end != '"' : end > start && (wf_is_blank(*start) || wf_is_blank(end[-1])))
            return NULL;
        splitter->cells[count++] = wf_cell_between(start, end);
        at = end + quoted;
        if (*at == '\n' || *at == '\r') {
            splitter->count = count;
            return wf_next_line(at);
        }
        if (*at != separator)
            return NULL;
    }
    return NULL;
}

const char *wf_split_quoted(wf_splitter *splitter, const char *at, const char *end)
{
    const char *next = split_plainly_quoted(splitter, at);
    return next ? next : wf_split_with_libcsv(splitter, at, end);
}

/* A row may span lines only if it is strictly well formed. Otherwise its first line stands alone, with stray
 * quotes as plain characters, so that one bad quote costs one row. */
const char *wf_split_with_libcsv(wf_splitter *splitter, const char *at, const char *end)
{
    const char *line_end = wf_line_end(at);
    const size_t reach = line_end < end ? wf_min_size(WF_MAX_QUOTE_BYTES, (size_t)(end - line_end)) : 0;
    const size_t needed = (size_t)(line_end - at) + reach + WF_PADDING;
    char *unquoted = wf_grown(splitter->unquoted, &splitter->unquoted_capacity, needed, 1);
    begin_row(splitter);
    if (!unquoted) {
        splitter->starved = true;
        splitter->fault = WF_ROW_UNFINISHED;
        return wf_next_line(line_end);
    }
    splitter->unquoted = unquoted;
    const char *next = feed(splitter, at, line_end + reach, CSV_STRICT);
    if (next && (splitter->lines == 1 || !swallows_rows(splitter)))
        return next;
    if (!feed(splitter, at, line_end, 0) && splitter->fault == WF_ROW_SOUND)
        splitter->fault = WF_ROW_UNFINISHED;
    splitter->lines = 1;
    return wf_next_line(line_end);
}

/* Text pasted from a web page has no-break spaces. */
static bool is_gap(const char *at)
{
    return wf_is_blank(*at) || (at[0] == '\xC2' && at[1] == '\xA0');
}

static void split_at_blanks(wf_splitter *splitter, const char *at, const char *line_end)
{
    while (at < line_end) {
        const char *start = at;
        const char *closer = *at == '"' ? memchr(at + 1, '"', (size_t)(line_end - at - 1)) : NULL;
        if (closer) {
            add_cell(splitter, wf_cell_between(start + 1, closer));
            at = closer;
        } else if (!is_gap(at)) {
            while (at < line_end && !is_gap(at))
                at++;
            add_cell(splitter, wf_cell_between(start, at));
        }
        at += *at == '\xC2' ? 2 : 1;
    }
}

size_t wf_field_at(const wf_syntax *syntax, size_t begin, size_t end)
{
    size_t best = 0;
    long best_overlap = -(long)WF_MAX_LINE_BYTES;
    for (size_t i = 0; i < syntax->field_count; i++) {
        const long overlap =
            (long)wf_min_size(end, syntax->fields[i].end) - (long)wf_max_size(begin, syntax->fields[i].begin);
        if (overlap > best_overlap) {
            best = i;
            best_overlap = overlap;
        }
    }
    return best;
}

static void gather_by_place(wf_splitter *splitter, const char *line)
{
    wf_cell placed[WF_MAX_FIELDS] = {0};
    for (const wf_cell *word = splitter->cells; word < splitter->cells + splitter->count; word++) {
        const size_t begin = (size_t)(word->text - line);
        wf_cell *field = &placed[wf_field_at(&splitter->syntax, begin, begin + word->size)];
        *field = wf_cell_between(field->text ? field->text : word->text, word->text + word->size);
    }
    splitter->count = splitter->syntax.field_count;
    for (size_t i = 0; i < splitter->count; i++)
        splitter->cells[i] = placed[i].text ? placed[i] : (wf_cell){line, 0};
}

const char *wf_split_aligned(wf_splitter *splitter, const char *at)
{
    const wf_syntax *syntax = &splitter->syntax;
    const char *line_end = wf_line_end(at);
    begin_row(splitter);
    if (syntax->cutting == WF_CUT_FIXED_FIELDS) {
        for (size_t i = 0; i < syntax->field_count && syntax->fields[i].end <= line_end - at; i++)
            add_cell(splitter, wf_cell_between(at + syntax->fields[i].begin, at + syntax->fields[i].end));
        return wf_next_line(line_end);
    }
    split_at_blanks(splitter, at, line_end);
    if (syntax->field_count > 0 && (syntax->cutting == WF_CUT_BY_PLACE || splitter->count != syntax->width))
        gather_by_place(splitter, at);
    return wf_next_line(line_end);
}
