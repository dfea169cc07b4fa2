/* Turns the rows of a header into a name and a description for each column. */
#include "read/bytes/encoding.h"
#include "read/table/table.h"

wf_column *wf_add_column(wf_columns *columns)
{
    wf_column *items = wf_grown(columns->items, &columns->capacity, columns->count + 1, sizeof *items);
    if (!items)
        return NULL;
    columns->items = items;
    items[columns->count] = (wf_column){
        .cell = columns->count, .level_m = NAN, .meaning = {.role = WF_ROLE_UNKNOWN, .height_m = NAN}};
    return &items[columns->count++];
}

static wf_status widen(wf_file_table *table, size_t width, wf_error *error)
{
    while (table->columns.count < width)
        if (!wf_add_column(&table->columns))
            return wf_out_of_memory(error);
    table->width = table->columns.count;
    return WF_OK;
}

typedef bool joins_rule(wf_cell left, wf_cell right);

static bool is_bracketed_unit(wf_cell left, wf_cell right)
{
    const bool open = memchr(left.text, '(', left.size) && !memchr(left.text, ')', left.size);
    return open || (right.size > 0 && (right.text[0] == '(' || right.text[0] == '['));
}

static bool is_one_blank_apart(wf_cell left, wf_cell right)
{
    return left.text + left.size + 1 == right.text && left.text[left.size] == ' ';
}

/* Joins neighbouring words by the rule, but only if that leaves `wanted` names. */
static bool join_words(wf_splitter *row, joins_rule *joins, size_t wanted)
{
    size_t count = row->count;
    for (size_t i = 1; i < row->count; i++)
        count -= joins(row->cells[i - 1], row->cells[i]);
    if (count != wanted || count == 0)
        return false;
    wf_cell previous = row->cells[0];
    count = 1;
    for (size_t i = 1; i < row->count; i++) {
        const wf_cell word = row->cells[i];
        if (joins(previous, word))
            row->cells[count - 1] = wf_cell_between(row->cells[count - 1].text, word.text + word.size);
        else
            row->cells[count++] = word;
        previous = word;
    }
    row->count = count;
    return true;
}

static bool fit_words(wf_splitter *row, size_t wanted)
{
    return row->count == wanted || join_words(row, is_bracketed_unit, wanted) ||
           join_words(row, is_one_blank_apart, wanted);
}

/* Finds a time of day that follows a date. Cutting at blanks makes them two cells, though the header has one
 * name for both. */
static size_t find_split_stamp(wf_splitter *row, const wf_layout *layout)
{
    wf_split_row(row, layout->top.bytes + layout->data_offset, layout->top.end);
    for (size_t i = 1; i < row->count; i++)
        if (wf_kind_of(row->cells[i - 1]) == WF_DATE && wf_kind_of(row->cells[i]) == WF_CLOCK)
            return i;
    return 0;
}

/* Positions count characters, and a header may have some of several bytes. */
static size_t position_of(const char *line, const char *at)
{
    size_t position = 0;
    const bool utf8 = wf_is_utf8(line, (size_t)(at - line));
    for (; line < at; line++)
        position += !utf8 || (*line & 0xC0) != 0x80;
    return position;
}

static void place_words(wf_splitter *row, const char *line, const wf_syntax *syntax)
{
    enum { MAX_GAP = 3 };
    wf_cell placed[WF_MAX_FIELDS] = {0};
    for (const wf_cell *word = row->cells; word < row->cells + row->count; word++) {
        const size_t begin = position_of(line, word->text), end = begin + word->size;
        const size_t index = wf_field_at(syntax, begin, end);
        wf_cell *name = &placed[index];
        const bool near = end + MAX_GAP > syntax->fields[index].begin &&
                          begin < syntax->fields[index].end + (size_t)MAX_GAP;
        if (name->text && is_one_blank_apart(*name, *word))
            name->size += 1 + word->size;
        else if (near)
            *name = *word;
    }
    row->count = syntax->field_count;
    for (size_t i = 0; i < row->count; i++)
        row->cells[i] = placed[i].text ? placed[i] : (wf_cell){line, 0};
}

/* Leaves one cell for each column in the splitter, or none if the row's words cannot be matched to columns.
 */
static void split_names(wf_splitter *row, const wf_layout *layout, const char *line)
{
    const wf_syntax *syntax = &layout->syntax;
    const size_t clock_cell = syntax->cutting == WF_CUT_AT_SEPARATOR ? 0 : find_split_stamp(row, layout);
    wf_split_header_row(row, line, layout->top.end);
    if (syntax->cutting == WF_CUT_AT_SEPARATOR || fit_words(row, syntax->width))
        return;
    const bool is_names = line == layout->header_rows[0];
    if (clock_cell > 0 && clock_cell < syntax->width && is_names && fit_words(row, syntax->width - 1)) {
        memmove(row->cells + clock_cell + 1, row->cells + clock_cell,
                (row->count++ - clock_cell) * sizeof(wf_cell));
        row->cells[clock_cell] = wf_cell_of("");
    } else if (syntax->field_count > 0) {
        place_words(row, line, syntax);
    } else if (row->count + 1 != syntax->width) {
        row->count = 0;
    }
}

static void describe(wf_column *column, wf_cell text)
{
    char words[WF_NAME_SIZE];
    wf_cell_copy(words, sizeof words, text);
    if (words[0])
        wf_append(column->description, sizeof column->description, "%s%s", column->description[0] ? " " : "",
                  words);
}

static void take_names(wf_file_table *table, const wf_splitter *row)
{
    for (size_t i = 0; i < row->count; i++) {
        wf_column *column = &table->columns.items[i];
        wf_cell_copy(column->name, sizeof column->name, row->cells[i]);
        for (char *c = column->name; (c = strpbrk(c, "\r\n")) != NULL;)
            *c = ' ';
        describe(column, row->cells[i]);
    }
    table->header_width = row->count;
}

/* A merged cell leaves its name in the first of its columns only. */
static void take_lower_row(wf_file_table *table, const wf_splitter *row)
{
    wf_column *columns = table->columns.items;
    for (size_t i = 0; i < wf_min_size(row->count, table->width); i++) {
        if (!columns[i].name[0] && i > 0 && wf_trim(row->cells[i]).size > 0) {
            memcpy(columns[i].name, columns[i - 1].name, sizeof columns[i].name);
            describe(&columns[i], wf_cell_of(columns[i].name));
            table->header_width = wf_max_size(table->header_width, i + 1);
        }
        describe(&columns[i], row->cells[i]);
    }
}

static bool names_repeat(const wf_file_table *table)
{
    const wf_column *columns = table->columns.items;
    for (size_t i = 1; i < table->width; i++)
        for (size_t j = i > 16 ? i - 16 : 0; j < i; j++)
            if (columns[i].name[0] && strcmp(columns[i].name, columns[j].name) == 0)
                return true;
    return false;
}

/* If column names repeat, the row above is needed to tell them apart and becomes part of them. Otherwise it
 * may be just a title, and is used only for names that mean nothing by themselves. */
static void take_group_row(wf_file_table *table, const wf_splitter *row)
{
    const bool needed = names_repeat(table), merges = table->layout.syntax.cutting == WF_CUT_AT_SEPARATOR;
    char group[WF_NAME_SIZE] = "";
    for (size_t i = 0; i < table->width; i++) {
        wf_column *column = &table->columns.items[i];
        const wf_meaning own = wf_meaning_of(column->description);
        const bool mute =
            !(own.ideas & (WF_QUANTITY_IDEAS | WF_TIME_IDEAS)) &&
            (own.role == WF_ROLE_UNKNOWN || own.role == WF_ROLE_SPEED || own.role == WF_ROLE_VALUE);
        const wf_cell above = wf_trim(wf_cell_at(row, i));
        if (above.size > 0 || !merges)
            wf_cell_copy(group, sizeof group, above);
        const bool inherits = above.size == 0 && !mute &&
                              (!isnan(wf_meaning_as(group, WF_ROLE_SPEED).height_m) ||
                               wf_kind_of(wf_cell_of(group)) == WF_CLOCK);
        if (!group[0] || !(mute || (needed && (above.size > 0 || inherits))))
            continue;
        char joined[WF_PHRASE_SIZE];
        wf_format(joined, sizeof joined, "%s %s", group, column->description);
        wf_copy(column->description, sizeof column->description, joined);
        wf_format(joined, sizeof joined, "%s %s", group, column->name);
        if (needed || !column->name[0])
            wf_cell_copy(column->name, sizeof column->name, wf_cell_of(joined));
    }
}

/* R writes the rows' names in a first column that has no heading. */
static bool has_row_names(wf_splitter *row, const wf_layout *layout)
{
    wf_split_row(row, layout->top.bytes + layout->data_offset, layout->top.end);
    return wf_cell_is(wf_trim(wf_cell_at(row, 0)), "1") && wf_trim(wf_cell_at(row, row->count - 1)).size > 0;
}

/* Rows of units or heights may stand in the preamble, each cell over its column. */
static void take_aligned_rows(wf_file_table *table, wf_splitter *row)
{
    for (wf_cell rest = table->layout.preamble, line; wf_next_preamble_line(&rest, &line);) {
        char key[WF_NAME_SIZE];
        wf_split_row(row, line.text, wf_line_end(line.text));
        if (row->count != table->width || wf_trim(row->cells[row->count - 1]).size == 0)
            continue;
        wf_cell_copy(key, sizeof key, row->cells[0]);
        const wf_ideas ideas = wf_ideas_in(key);
        for (size_t i = 1;
             i < row->count && (ideas == WF_ON(UNIT) || ideas == WF_ON(HEIGHT)) && row->count > 2; i++)
            if (!wf_is_value(wf_kind_of(row->cells[i])))
                describe(&table->columns.items[i], row->cells[i]);
    }
}

static wf_status read_header(wf_file_table *table, wf_splitter *row, wf_error *error)
{
    wf_layout *layout = &table->layout;
    const bool numbered = has_row_names(row, layout);
    split_names(row, layout, layout->header_rows[0]);
    if (row->count == 0) {
        /* The supposed header matches no columns, so it belongs to the preamble. */
        layout->preamble = wf_cell_between(layout->top.first, layout->top.bytes + layout->data_offset);
        layout->header_line = 0;
        return WF_OK;
    }
    if (numbered && row->count + 1 == layout->syntax.width) {
        memmove(row->cells + 1, row->cells, row->count++ * sizeof(wf_cell));
        row->cells[0] = wf_cell_of("record"); /* a label for people; its values show that it only counts */
    }
    WF_TRY(widen(table, row->count, error));
    take_names(table, row);
    for (size_t i = 1; i < layout->header_count; i++) {
        split_names(row, layout, layout->header_rows[i]);
        take_lower_row(table, row);
    }
    if (layout->syntax.cutting == WF_CUT_AT_SEPARATOR)
        take_aligned_rows(table, row);
    if (layout->group_row) {
        split_names(row, layout, layout->group_row);
        take_group_row(table, row);
    }
    return WF_OK;
}

wf_status wf_name_columns(wf_file_table *table, wf_error *error)
{
    const wf_layout *layout = &table->layout;
    WF_TRY(widen(table, layout->syntax.width, error));
    if (layout->dialect.names.size > 0) {
        wf_cell names = layout->dialect.names, name;
        for (wf_column *column = table->columns.items; column < table->columns.items + table->width;
             column++) {
            const bool named = wf_next_item(&names, '|', &name) && wf_trim(name).size > 0;
            wf_cell_copy(column->name, sizeof column->name, named ? name : wf_cell_of(""));
            describe(column, wf_cell_of(column->name));
        }
    }
    if (layout->header_count == 0)
        return WF_OK;
    const wf_syntax words = {.cutting = WF_CUT_AT_BLANKS};
    wf_splitter row;
    wf_status status = wf_splitter_open(
        &row, layout->syntax.cutting == WF_CUT_AT_SEPARATOR ? &layout->syntax : &words, error);
    if (status == WF_OK)
        status = read_header(table, &row, error);
    return wf_splitter_close(&row, status, error);
}
