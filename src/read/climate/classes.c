#include "read/climate/classes.h"

#include "read/cells/compass.h"
#include "read/cells/number.h"

enum {
    FEWEST_CLASSES = 5,
    MOST_LINES_ABOVE = 40,
    MOST_LINES_BELOW = 12, /* totals and remarks */
    MOST_CELLS_BEFORE = 3, /* empty ones, and a class's number or name */
    LONGEST_JOINT = 16     /* between the numbers of a range */
};

/* Classes that were converted from another unit and rounded are uneven by this share of a step. */
#define STEP_SLACK 0.12
/* Ranges of rounded speeds, as 1-3 and 4-6, leave a gap of at most one unit. */
#define WIDEST_GAP 1.0

typedef struct line_cells {
    size_t count;
    wf_cell cells[WF_MAX_CLASS_CELLS];
} line_cells;

static wf_cell unquoted(wf_cell cell)
{
    cell = wf_trim(cell);
    return cell.size >= 2 && cell.text[0] == '"' ? wf_trim((wf_cell){cell.text + 1, cell.size - 2}) : cell;
}

static bool separates(char c, char separator)
{
    return c == separator || (separator == ' ' && c == '\t');
}

/* False if there are too many cells. */
static bool split(const char *at, char separator, line_cells *line)
{
    const char *end = wf_line_end(at);
    for (line->count = 0; at <= end; at++) {
        const char *start = at;
        for (bool quoted = false; at < end && (quoted || !separates(*at, separator)); at++)
            quoted ^= *at == '"';
        if (separator == ' ' && at == start)
            continue;
        if (line->count == WF_MAX_CLASS_CELLS)
            return false;
        line->cells[line->count++] = unquoted(wf_cell_between(start, at));
    }
    return true;
}

static bool is_filled(const line_cells *line)
{
    for (size_t i = 0; i < line->count; i++)
        if (line->cells[i].size > 0)
            return true;
    return false;
}

/* The unsigned numbers in the cell, up to three. In "[0,1)" the comma parts them. */
static size_t find_numbers(wf_cell cell, wf_cell found[3])
{
    const bool interval = cell.size > 0 &&
                          (cell.text[0] == '[' || cell.text[0] == '(' || cell.text[0] == ']') &&
                          !memchr(cell.text, ';', cell.size) && !memchr(cell.text, '-', cell.size);
    size_t count = 0;
    for (const char *at = cell.text, *end = at + cell.size; at < end && count < 3; at++) {
        const char *start = at;
        while (at < end && (wf_is_digit(*at) || (at > start && at + 1 < end && wf_is_digit(at[1]) &&
                                                 (*at == '.' || (*at == ',' && !interval)))))
            at++;
        if (at > start)
            found[count++] = wf_cell_between(start, at);
    }
    return count;
}

static bool has_sign(wf_cell text, const char *ascii, const char *wide)
{
    return memmem(text.text, text.size, ascii, 1) || memmem(text.text, text.size, wide, strlen(wide));
}

/* "2-3", "2 to 3 m/s", "[2, 3)", "2 < v <= 3", "<1", ">20" or "20+". An open top is INFINITY. */
static bool parse_range(wf_cell cell, wf_class_row *row)
{
    wf_cell found[3];
    const size_t count = find_numbers(cell, found);
    if (count == 0 || count == 3 || memchr(cell.text, ':', cell.size) ||
        !wf_parse_number(found[0], &row->low))
        return false;
    const wf_cell before = wf_cell_between(cell.text, found[0].text),
                  after = wf_cell_between(found[0].text + found[0].size,
                                          count == 2 ? found[1].text : cell.text + cell.size);
    if (count == 2)
        return after.size <= LONGEST_JOINT && wf_parse_number(found[1], &row->high) && row->high > row->low;
    row->high = row->low;
    if (has_sign(before, "<", "≤"))
        row->low = 0;
    else if (has_sign(before, ">", "≥") || has_sign(after, "+", "≤") || has_sign(after, "<", "≤"))
        row->high = INFINITY;
    else
        return row->low == 0 && before.size == 0; /* a class of calms */
    return true;
}

static bool parse_class(const line_cells *line, const wf_class_table *table, wf_class_row *row)
{
    const wf_cell *cell = &line->cells[table->cell];
    if (line->count <= table->cell + (table->form == WF_CLASS_EDGES))
        return false;
    if (table->form == WF_CLASS_RANGES)
        return parse_range(*cell, row);
    if (!wf_parse_number(*cell, &row->low))
        return table->form == WF_CLASS_NUMBERS && parse_range(*cell, row) && isinf(row->high) &&
               table->count >= FEWEST_CLASSES;
    row->high = row->low;
    if (table->form == WF_CLASS_EDGES && !wf_parse_number(cell[1], &row->high))
        row->high = INFINITY;
    return row->low >= 0 && row->high >= row->low;
}

static void add_row(const line_cells *line, wf_class_table *table)
{
    wf_class_row *row = &table->rows[table->count++];
    table->width = wf_max_size(table->width, line->count);
    for (size_t i = 0; i < WF_MAX_CLASS_CELLS; i++) {
        wf_cell rest = {"", 0};
        const bool empty = i >= line->count || line->cells[i].size == 0 || wf_cell_is(line->cells[i], "-");
        const bool number = !empty && wf_parse_leading_number(line->cells[i], &row->values[i], &rest) &&
                            (rest.size == 0 || wf_cell_is(rest, "%"));
        row->values[i] = number ? row->values[i] : NAN;
        table->has_text[i] |= !empty && !number;
        table->has_percent[i] |= number && rest.size > 0;
    }
}

/* Classes with no count may be left out, but most must follow one another. */
static bool rise_evenly(wf_class_table *table)
{
    const wf_class_row *rows = table->rows + table->has_calms;
    const size_t count = table->count - table->has_calms - table->is_open;
    size_t adjacent = 0;
    double least = INFINITY, sum = 0;
    for (size_t i = 1; i < count; i++)
        least = fmin(least, rows[i].low - rows[i - 1].low);
    for (size_t i = 1; i < count; i++)
        if (rows[i].low - rows[i - 1].low <= least * (1 + 2 * STEP_SLACK)) {
            sum += rows[i].low - rows[i - 1].low;
            adjacent++;
        }
    if (!(least > 0) || adjacent * 3 < (count - 1) * 2)
        return false;
    table->step = sum / (double)adjacent;
    for (size_t i = 1; i < count; i++)
        if (fabs(remainder((rows[i].low - rows[i - 1].low) / table->step, 1)) > 2 * STEP_SLACK)
            return false;
    return true;
}

static bool adjoin(wf_class_table *table)
{
    size_t gaps = 0;
    double narrowest = INFINITY, widest = 0;
    for (size_t i = table->has_calms; i < table->count; i++) {
        const wf_class_row *row = &table->rows[i];
        const double gap = i > table->has_calms ? row->low - row[-1].high : 0;
        if (gap < 0 || (row->high == row->low && row->low > 0))
            return false;
        gaps += gap > WIDEST_GAP || (gap > 0 && gap > row->high - row->low);
        if (row->high > 0 && isfinite(row->high)) {
            narrowest = fmin(narrowest, row->high - row->low);
            widest = fmax(widest, row->high - row->low);
        }
    }
    table->step = widest <= narrowest * (1 + 2 * STEP_SLACK) ? widest : NAN;
    return gaps * 3 <= table->count;
}

static bool settle_classes(wf_class_table *table)
{
    wf_class_row *last = &table->rows[table->count - 1];
    table->is_open = isinf(last->high);
    if (!(table->form == WF_CLASS_NUMBERS ? rise_evenly(table) : adjoin(table)))
        return false;
    if (table->is_open && table->form == WF_CLASS_NUMBERS)
        last->low = last->high = last[-1].low + table->step;
    else if (table->is_open)
        last->high = last->low + last[-1].high - last[-1].low;
    return true;
}

static bool ends_table(const char *at, const char *end, const wf_class_table *table)
{
    line_cells line;
    double number;
    for (size_t lines = 0; at < end; at = wf_next_line(wf_line_end(at))) {
        if (!split(at, table->separator, &line))
            return false;
        lines += is_filled(&line);
        if (lines > MOST_LINES_BELOW ||
            (line.count > table->cell && wf_parse_number(line.cells[table->cell], &number)))
            return false;
    }
    return true;
}

static void name_columns(const wf_climate_file *file, const char *header, wf_class_table *table)
{
    line_cells line = {0};
    table->preamble = wf_cell_between(file->begin, header ? wf_line_end(header) : file->begin);
    /* Names with blanks in them cannot be matched to columns that blanks separate. */
    if (header && split(header, table->separator, &line) &&
        (table->separator != ' ' || line.count == table->width))
        memcpy(table->names, line.cells, line.count * sizeof line.cells[0]);
}

/* The table has its form, separator and cell set, and is otherwise zero. */
static bool read_rows(const wf_climate_file *file, wf_class_table *table)
{
    const char *at = file->begin, *header = NULL;
    line_cells line;
    for (size_t above = 0; at < file->end; at = wf_next_line(wf_line_end(at))) {
        wf_class_row *row = &table->rows[table->count];
        double number;
        if (table->count == WF_MAX_CLIMATE_BINS || !split(at, table->separator, &line))
            return false;
        if (!is_filled(&line))
            continue;
        const wf_cell cell = line.count > table->cell ? line.cells[table->cell] : wf_cell_of("");
        if (table->count == 0 && line.count > 1 && wf_is_calm_word(cell)) {
            table->has_calms = true;
            row->low = row->high = 0;
        } else if (!parse_class(&line, table, row)) {
            if (table->count > 0)
                break;
            if (++above > MOST_LINES_ABOVE || wf_parse_number(cell, &number))
                return false;
            header = at;
            continue;
        } else if (table->count > table->has_calms &&
                   (row->low < row[-1].high || row->high <= row[-1].high)) {
            return false;
        }
        table->first_class = table->count == table->has_calms ? cell : table->first_class;
        add_row(&line, table);
    }
    name_columns(file, header, table);
    return table->count - table->has_calms >= FEWEST_CLASSES &&
           table->width > table->cell + 1 + (table->form == WF_CLASS_EDGES) &&
           ends_table(at, file->end, table) && settle_classes(table);
}

/* Spares most records the search: they are long, or have a time of day on more lines than a table has around
 * its classes. */
static bool may_hold_classes(const wf_climate_file *file)
{
    size_t lines = 0, timed = 0;
    for (const char *at = file->begin, *end; at < file->end; at = wf_next_line(end)) {
        end = wf_line_end(at);
        timed += memchr(at, ':', (size_t)(end - at)) != NULL;
        if (++lines > (size_t)2 * WF_MAX_CLIMATE_BINS || timed > MOST_LINES_ABOVE + MOST_LINES_BELOW)
            return false;
    }
    return true;
}

wf_class_table *wf_find_classes(const wf_climate_file *file, wf_class_judge *accepts)
{
    static const wf_class_form forms[] = {WF_CLASS_RANGES, WF_CLASS_EDGES, WF_CLASS_NUMBERS};
    static const char separators[] = {'\t', ';', '|', ',', ' '};
    wf_class_table *table = may_hold_classes(file) ? malloc(sizeof *table) : NULL;
    for (size_t s = 0; table && s < sizeof separators; s++) {
        if (separators[s] != ' ' && !memchr(file->begin, separators[s], (size_t)(file->end - file->begin)))
            continue;
        for (size_t i = 0; i < WF_COUNT(forms) * (MOST_CELLS_BEFORE + 1); i++) {
            memset(table, 0, offsetof(wf_class_table, rows));
            table->separator = separators[s];
            table->form = forms[i / (MOST_CELLS_BEFORE + 1)];
            table->cell = i % (MOST_CELLS_BEFORE + 1);
            if (read_rows(file, table) && accepts(file, table))
                return table;
        }
    }
    free(table);
    return NULL;
}
