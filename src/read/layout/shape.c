#include "read/layout/shape.h"

#include "read/cells/part.h"
#include "read/layout/profile.h"
#include "read/layout/walk.h"

enum { TOP_ROWS = 4, PLACES = 22, ROWS_PER_PLACE = 2, MAX_LINES = TOP_ROWS + PLACES * ROWS_PER_PLACE };

/* Sample lines, copied end to end. */
typedef struct probe {
    char *bytes;
    size_t size, capacity, count;
    size_t starts[MAX_LINES];
    wf_splitter splitter;
} probe;

static wf_status gather(wf_span text, probe *lines, wf_error *error)
{
    static const wf_syntax whole_lines = {.cutting = WF_CUT_AT_SEPARATOR, .separator = '\t'};
    wf_walk walk;
    wf_walk_open(&walk, text, 0, &whole_lines, (wf_sampling){TOP_ROWS, PLACES, ROWS_PER_PLACE}, error);
    while (lines->count < MAX_LINES && wf_walk_next(&walk)) {
        char *bytes = wf_grown(lines->bytes, &lines->capacity, lines->size + walk.row.size + WF_PADDING, 1);
        if (!bytes) {
            walk.status = wf_out_of_memory(error);
            break;
        }
        lines->bytes = bytes;
        lines->starts[lines->count++] = lines->size;
        memcpy(bytes + lines->size, walk.row.text, walk.row.size);
        lines->size += walk.row.size;
        memset(bytes + lines->size, '\n', WF_PADDING);
    }
    return wf_walk_close(&walk);
}

static void split_line(probe *lines, size_t index)
{
    wf_split_row(&lines->splitter, lines->bytes + lines->starts[index], lines->bytes + lines->size);
}

/* The characters that the row has in values. A row like "Height: 10", or prose with a number in it, has none.
 */
static size_t value_bytes(const wf_splitter *splitter)
{
    size_t total = 0, words = 0;
    for (size_t i = 0; i < splitter->count; i++) {
        const wf_cell cell = wf_trim(splitter->cells[i]);
        if (i < 3 && cell.size > 0 && (cell.text[cell.size - 1] == ':' || cell.text[cell.size - 1] == '='))
            return 0;
        const wf_kind kind = wf_kind_of(cell);
        wf_cell speed, direction;
        const bool wind = kind == WF_TEXT && wf_split_wind(cell, &speed, &direction);
        total += wf_is_value(kind) || wind ? cell.size + 1 : kind == WF_NO_VALUE;
        words += kind == WF_TEXT;
    }
    const bool prose = splitter->syntax.cutting == WF_CUT_AT_BLANKS && words * 5 >= splitter->count * 3;
    return prose ? 0 : total;
}

typedef struct trial {
    wf_syntax syntax;
    size_t score; /* the characters that it finds in values */
} trial;

/* Scores a separator by its usual row width: the one whose rows hold most of the values, with wide rows and
 * late rows weighted more. */
static trial try_separator(probe *lines, char separator)
{
    trial result = {.syntax = {.cutting = separator == ' ' ? WF_CUT_AT_BLANKS : WF_CUT_AT_SEPARATOR,
                               .separator = separator}};
    size_t widths[MAX_LINES], weights[MAX_LINES], best_weight = 0;
    lines->splitter.syntax = result.syntax;
    for (size_t i = 0; i < lines->count; i++) {
        split_line(lines, i);
        const size_t bytes = value_bytes(&lines->splitter);
        widths[i] = lines->splitter.count;
        weights[i] = bytes * wf_min_size(widths[i], 8) * (i + 1);
        result.score += bytes;
    }
    for (size_t i = 0; i < lines->count; i++) {
        size_t weight = 0;
        for (size_t j = 0; j < lines->count; j++)
            weight += widths[j] == widths[i] ? weights[j] : 0;
        if (weight > best_weight) {
            best_weight = weight;
            result.syntax.width = widths[i];
        }
    }
    return result;
}

/* Whether lines such as "5,3" are single numbers with a decimal comma. They are not if some line names two
 * columns, or has more in it than one number could. */
static bool commas_are_decimal(probe *lines)
{
    lines->splitter.syntax = (wf_syntax){.cutting = WF_CUT_AT_SEPARATOR, .separator = ','};
    size_t numbers = 0;
    for (size_t i = 0; i < lines->count; i++) {
        const char *line = lines->bytes + lines->starts[i];
        split_line(lines, i);
        if (wf_kind_of(wf_cell_between(line, wf_line_end(line))) == WF_NUMBER)
            numbers++;
        else if (lines->splitter.count == 2 && wf_kind_of(lines->splitter.cells[1]) == WF_TEXT)
            return false;
    }
    return numbers * 2 >= lines->count;
}

static wf_syntax choose_syntax(probe *lines)
{
    trial best = {0};
    for (const char *separator = "\t;|,"; *separator; separator++) {
        if (!memchr(lines->bytes, *separator, lines->size))
            continue;
        const trial tried = try_separator(lines, *separator);
        if (tried.syntax.width >= 2 && tried.score > best.score)
            best = tried;
    }
    if (best.syntax.separator == ',' && best.syntax.width == 2 && commas_are_decimal(lines))
        best.score = 0;
    /* Cutting at blanks finds false values (it parts a date from its time, and numbers from text), so it is
     * chosen only if it scores clearly better. */
    if (best.score * 2 > lines->size)
        return best.syntax;
    const trial blanks = try_separator(lines, ' ');
    if (best.score * 5 > blanks.score * 3)
        return best.syntax;
    const trial single = try_separator(lines, '\t');
    if (single.syntax.width == 1 && single.score >= blanks.score)
        return single.syntax;
    return blanks.syntax;
}

static wf_status find_value_cells(probe *lines, wf_row_shape *shape, wf_error *error)
{
    const size_t width = shape->syntax.width;
    uint8_t(*counts)[WF_KINDS] = calloc(width + 1, sizeof *counts);
    if (!counts)
        return wf_out_of_memory(error);
    size_t rows = 0;
    lines->splitter.syntax = shape->syntax;
    for (size_t i = 0; i < lines->count; i++) {
        split_line(lines, i);
        if (lines->splitter.count != width || value_bytes(&lines->splitter) == 0)
            continue;
        rows++;
        for (size_t cell = 0; cell < width; cell++)
            counts[cell][wf_kind_of(lines->splitter.cells[cell])]++;
    }
    for (size_t cell = width; cell-- > 0;) {
        const uint8_t *count = counts[cell];
        const int values = count[WF_NUMBER] + count[WF_DATE] + count[WF_CLOCK] + count[WF_NO_VALUE];
        shape->holds_value[cell] = values > 0 && values >= count[WF_TEXT];
        shape->value_count += shape->holds_value[cell];
        if (shape->used_width == 0 && (size_t)(count[WF_TEXT] + values) * 2 > rows)
            shape->used_width = cell + 1;
        if (count[WF_DATE] > 0 && (size_t)count[WF_DATE] * 2 >= rows)
            shape->date_cell = cell;
    }
    free(counts);
    return WF_OK;
}

wf_status wf_find_shape(wf_span text, wf_row_shape *shape, wf_error *error)
{
    *shape = (wf_row_shape){.date_cell = SIZE_MAX};
    probe lines = {0};
    wf_status status = wf_splitter_open(&lines.splitter, &shape->syntax, error);
    if (status == WF_OK)
        status = gather(text, &lines, error);
    if (status == WF_OK && lines.count > 0) {
        shape->syntax = choose_syntax(&lines);
        status = find_value_cells(&lines, shape, error);
    }
    free(lines.bytes);
    return wf_splitter_close(&lines.splitter, status, error);
}
