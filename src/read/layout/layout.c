#include "read/layout/layout.h"

#include "read/bytes/encoding.h"
#include "read/cells/number.h"
#include "read/layout/across.h"
#include "read/layout/profile.h"
#include "read/layout/shape.h"
#include "read/layout/walk.h"
#include "read/names/meaning.h"

enum {
    USUAL_TOP_BYTES = 1 << 15,
    SNIFF_BYTES = 4096,
    TRUSTED_ROWS = 3, /* a run of this many data rows is the table, whatever follows it */
    CERTAIN_ROWS = 8
};

typedef struct line {
    const char *text;
    uint32_t number;
} line;

/* The rows just above the first data row, nearest last. */
typedef struct block {
    size_t count;
    line rows[WF_MAX_HEADER_ROWS];
    line data;
} block;

typedef struct search {
    wf_row_shape shape;
    wf_splitter splitter;
    const wf_window *top;
} search;

/* A row's cells by kind, counting only the columns that usually hold values. */
typedef struct census {
    size_t values, words, gaps;
    size_t filled, clocks, numbers; /* in any column; dates count as numbers */
} census;

static census take_census(const search *self)
{
    census counts = {0};
    for (size_t i = 0; i < self->splitter.count; i++) {
        const wf_kind kind = wf_kind_of(self->splitter.cells[i]);
        counts.filled += kind != WF_EMPTY;
        counts.clocks += kind == WF_CLOCK;
        counts.numbers += kind == WF_NUMBER || kind == WF_DATE;
        if (!self->shape.holds_value[i])
            continue;
        counts.values += wf_is_value(kind);
        counts.words += kind == WF_TEXT;
        counts.gaps += kind == WF_NO_VALUE;
    }
    return counts;
}

void wf_split_header_row(wf_splitter *splitter, const char *row, const char *end)
{
    const char *name = row;
    while (*name == '#')
        name++;
    /* A # by itself is the name of a column that numbers the rows. */
    const bool by_itself =
        splitter->syntax.cutting == WF_CUT_AT_SEPARATOR && *name == splitter->syntax.separator;
    wf_split_row(splitter, by_itself ? row : name, end);
}

static size_t count_known_names(const wf_splitter *splitter)
{
    size_t score = 0, units = 0;
    bool timed = false;
    for (size_t i = 0; i < splitter->count; i++) {
        char name[WF_NAME_SIZE];
        wf_cell_copy(name, sizeof name, splitter->cells[i]);
        const wf_meaning meaning = wf_meaning_of(name);
        if (wf_parse_unit(wf_cell_of(name), WF_OF_SPEED).name[0])
            units++;
        else if (meaning.role != WF_ROLE_UNKNOWN)
            score += meaning.confidence > WF_HINTED ? 2 : 1;
        timed |= meaning.role == WF_ROLE_TIME && splitter->count > 1;
    }
    /* A cell that is only a unit marks a row of units, whatever else it has. */
    return units > 0 ? wf_min_size(score, 1) : timed ? 2 * score : score;
}

static bool is_data(const search *self, census counts)
{
    const wf_row_shape *shape = &self->shape;
    const wf_splitter *splitter = &self->splitter;
    if (shape->date_cell != SIZE_MAX)
        return wf_kind_of(wf_cell_at(splitter, shape->date_cell)) == WF_DATE;
    if (counts.values + counts.gaps == 0 || counts.words * 2 >= counts.values + counts.gaps)
        return false;
    const wf_cell first = wf_trim(wf_cell_at(splitter, 0));
    if (first.size > 0 &&
        (first.text[first.size - 1] == ':' || (shape->holds_value[0] && wf_kind_of(first) == WF_TEXT)))
        return false;
    return splitter->count * 2 > shape->syntax.width && !wf_names_run_across(splitter);
}

static bool could_be_names(const search *self, census counts)
{
    const wf_splitter *splitter = &self->splitter;
    const size_t width = self->shape.syntax.width;
    const wf_cell first = wf_trim(wf_cell_at(splitter, 0));
    if (counts.filled == 0 || (first.size > 0 && first.text[first.size - 1] == ':' && counts.filled < width))
        return false;
    if (width == 1)
        return counts.values == 0 && !memmem(first.text, first.size, ": ", 2);
    if (counts.filled == 1 && first.size > 0)
        return false;
    if (counts.values == 0)
        return counts.words * 2 >= wf_min_size(self->shape.value_count, splitter->count) &&
               splitter->count * 2 >= width;
    /* A row with text in the date column can be a header even if the rest is numbers, which then name heights
     * or sensors. */
    const size_t date = self->shape.date_cell;
    return wf_names_run_across(splitter) || counts.words > 2 * counts.values ||
           (date != SIZE_MAX && counts.filled >= width && wf_kind_of(wf_cell_at(splitter, date)) == WF_TEXT &&
            count_known_names(splitter) > 0);
}

static void push(block *above, line row)
{
    if (above->count == WF_MAX_HEADER_ROWS)
        memmove(above->rows, above->rows + 1, --above->count * sizeof above->rows[0]);
    above->rows[above->count++] = row;
}

static bool repeats_row_of(const block *above, const char *row)
{
    for (size_t i = 0; i < above->count; i++)
        if (wf_cells_equal(wf_cell_between(row, wf_line_end(row)),
                           wf_cell_between(above->rows[i].text, wf_line_end(above->rows[i].text))))
            return true;
    return false;
}

/* If a row of names follows a few rows that looked like data, those were a preamble laid out as a table, and
 * the search goes on. */
static bool find_data(search *self, line at, block *found)
{
    block above = {0};
    size_t data_rows = 0;
    *found = above;
    while (at.text < self->top->stop && data_rows < CERTAIN_ROWS) {
        const line row = at;
        at.text = wf_split_row(&self->splitter, row.text, self->top->end);
        at.number += self->splitter.lines;
        const bool idle = wf_is_idle_row(&self->splitter);
        if (idle && *row.text != '#' && !wf_cell_is(wf_cell_at(&self->splitter, 0), "#"))
            continue;
        const census counts = take_census(self);
        if (!idle && is_data(self, counts)) {
            if (data_rows++ == 0) {
                *found = above;
                found->data = row;
            }
            above.count = 0;
            continue;
        }
        if (data_rows > 0 && could_be_names(self, counts) &&
            (self->shape.value_count > 2 || count_known_names(&self->splitter) > 0)) {
            if (data_rows >= TRUSTED_ROWS || repeats_row_of(found, row.text))
                return true;
            data_rows = 0;
        }
        push(&above, row);
    }
    return data_rows >= TRUSTED_ROWS;
}

static size_t choose_names_row(search *self, const block *above)
{
    size_t best = SIZE_MAX, best_score = 0, best_filled = 0;
    for (size_t i = above->count; i-- > 0;) {
        wf_split_header_row(&self->splitter, above->rows[i].text, self->top->end);
        const census counts = take_census(self);
        /* A row with more names than the data has cells heads a table of facts. */
        if (!could_be_names(self, counts) ||
            (best != SIZE_MAX && counts.filled > wf_max_size(best_filled, self->shape.used_width) + 1 &&
             best_filled >= self->shape.used_width)) {
            /* A row that qualifies only a few of the names is still part of the header. */
            const bool sparse = counts.values == 0 && wf_trim(wf_cell_at(&self->splitter, 0)).size == 0 &&
                                self->splitter.count == self->shape.syntax.width;
            if (best != SIZE_MAX && !sparse)
                break;
            continue;
        }
        const size_t score =
            count_known_names(&self->splitter) * 4 + counts.filled * (counts.values == 0 ? 2 : 1);
        if (score > best_score && (best == SIZE_MAX || counts.filled * 3 >= self->shape.syntax.width * 2 ||
                                   counts.filled * 2 >= self->splitter.count + 1)) {
            best = i;
            best_score = score;
            best_filled = counts.filled;
        }
        if (self->shape.syntax.width == 1 && count_known_names(&self->splitter) > 0)
            break;
    }
    return best;
}

static bool lists_hours(census counts)
{
    return counts.clocks >= 2 && counts.numbers == 0;
}

/* Between the names and the data stand units, statistics or heights. Any other row there is a bad data row.
 */
static bool qualifies_names(search *self, const char *row)
{
    wf_split_header_row(&self->splitter, row, self->top->end);
    const census counts = take_census(self);
    if (counts.values == 0 || lists_hours(counts) || *row == '#' || wf_names_run_across(&self->splitter))
        return true;
    char first[WF_NAME_SIZE];
    wf_cell_copy(first, sizeof first, wf_cell_at(&self->splitter, 0));
    return wf_ideas_in(first) & (WF_ON(HEIGHT) | WF_ON(UNIT));
}

static bool could_be_groups(search *self, line row, line names)
{
    const wf_cell text = wf_cell_between(row.text, wf_line_end(row.text));
    if (row.number + 1 != names.number)
        return false;
    wf_split_header_row(&self->splitter, row.text, self->top->end);
    const census counts = take_census(self);
    /* A colon or an equals sign makes the row a "key: value" fact, except a leading colon, which is a comment
     * mark. */
    const bool states =
        text.size > 0 && (memchr(text.text + 1, ':', text.size - 1) || memchr(text.text, '=', text.size));
    return lists_hours(counts) || (!states && counts.values == 0 && counts.filled >= 2);
}

static void place_header(search *self, const block *above, wf_layout *layout)
{
    line data = above->data;
    const char *preamble_end = data.text;
    const size_t names = layout->dialect.names.size > 0 ? SIZE_MAX : choose_names_row(self, above);
    if (names != SIZE_MAX) {
        preamble_end = layout->header_rows[layout->header_count++] = above->rows[names].text;
        layout->header_line = above->rows[names].number;
        size_t i = names + 1;
        for (; i < above->count && qualifies_names(self, above->rows[i].text); i++)
            if (*above->rows[i].text != '#' || self->splitter.count + 1 >= self->shape.syntax.width)
                layout->header_rows[layout->header_count++] = above->rows[i].text;
        data = i < above->count ? above->rows[i] : data;
        if (names > 0 && could_be_groups(self, above->rows[names - 1], above->rows[names]))
            layout->group_row = above->rows[names - 1].text;
    }
    layout->preamble = wf_cell_between(layout->top.first, preamble_end);
    layout->data_offset = wf_window_offset(&layout->top, data.text);
    layout->lines_before_data = data.number - 1;
}

static line first_line(const wf_layout *layout)
{
    line at = {layout->top.first, 1};
    for (; at.number <= layout->dialect.preamble_lines && at.text < layout->top.stop; at.number++)
        at.text = wf_next_line(wf_line_end(at.text));
    return at;
}

static wf_status no_table(wf_error *error)
{
    return wf_fail(error, WF_ERR_FORMAT, "there are no data rows: no table of numbers was found");
}

static wf_status search_top(search *self, wf_span text, wf_layout *layout, wf_error *error)
{
    block above;
    if (!find_data(self, first_line(layout), &above) && text.size > USUAL_TOP_BYTES) {
        WF_TRY(wf_window_load(&layout->top, text, 0, WF_MAX_PREAMBLE_BYTES, true, error));
        find_data(self, first_line(layout), &above);
    }
    if (!above.data.text)
        return no_table(error);
    place_header(self, &above, layout);
    return WF_OK;
}

static void use_fixed_fields(wf_layout *layout)
{
    wf_syntax *syntax = &layout->syntax;
    syntax->cutting = WF_CUT_FIXED_FIELDS;
    syntax->field_count = layout->dialect.field_count;
    memcpy(syntax->fields, layout->dialect.fields, sizeof syntax->fields);
    syntax->width = syntax->field_count;
}

wf_status wf_find_layout(wf_span text, const wf_own_files *own, wf_layout *layout, wf_error *error)
{
    *layout = (wf_layout){.preamble = {"", 0}};
    char start[SNIFF_BYTES];
    const wf_cell top = {start, wf_min_size(sizeof start, text.size)};
    WF_TRY(wf_span_read(text, 0, start, top.size, error));
    WF_TRY(wf_check_text(top.text, top.size, error));
    WF_TRY(wf_window_load(&layout->top, text, 0, USUAL_TOP_BYTES, true, error));
    const bool known = wf_find_dialect(own, &(wf_signs){.top = top}, &layout->dialect);
    if (layout->dialect.field_count > 0) {
        use_fixed_fields(layout);
        return WF_OK;
    }
    /* Lines that a dialect knows to be no data must not shape the table. */
    const uint64_t skipped = wf_window_offset(&layout->top, first_line(layout).text);
    search self = {.top = &layout->top};
    WF_TRY(
        wf_find_shape((wf_span){text.store, text.begin + skipped, text.size - skipped}, &self.shape, error));
    if (self.shape.value_count == 0)
        return no_table(error);
    layout->syntax = self.shape.syntax;
    if (!known)
        wf_find_dialect(own, &(wf_signs){.top = top, .width = layout->syntax.width}, &layout->dialect);
    wf_status status = wf_splitter_open(&self.splitter, &layout->syntax, error);
    if (status == WF_OK)
        status = search_top(&self, text, layout, error);
    WF_TRY(wf_splitter_close(&self.splitter, status, error));
    if (layout->syntax.cutting != WF_CUT_AT_BLANKS)
        return WF_OK;
    return wf_find_fields(text, layout->data_offset, &layout->syntax, error);
}
