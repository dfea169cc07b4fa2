/* Finds the fields of a table that is aligned with blanks, so that a cell left blank shifts nothing. */
#include "read/layout/profile.h"
#include "read/layout/shape.h"
#include "read/layout/walk.h"

enum { MAX_ALIGNED_BYTES = 1024 };

/* What the sampled rows have at each character position. */
typedef struct occupancy {
    bool used[MAX_ALIGNED_BYTES], in_value[MAX_ALIGNED_BYTES];
    size_t rows, odd_rows, most_values;
    bool padded; /* some words are more than one blank apart */
} occupancy;

static size_t count_values(const wf_splitter *splitter)
{
    size_t values = 0;
    for (size_t i = 0; i < splitter->count; i++)
        values += wf_is_value(wf_kind_of(splitter->cells[i]));
    return values;
}

static bool add_row(occupancy *seen, const wf_walk *walk)
{
    const wf_splitter *splitter = &walk->splitter;
    const size_t values = count_values(splitter);
    if (values * 3 < splitter->count || splitter->count * 2 < splitter->syntax.width)
        return true;
    if (walk->row.size >= MAX_ALIGNED_BYTES || memchr(walk->row.text, '\t', walk->row.size))
        return false;
    for (const wf_cell *word = splitter->cells; word < splitter->cells + splitter->count; word++) {
        const size_t begin = (size_t)(word->text - walk->row.text);
        memset(seen->used + begin, true, word->size);
        if (wf_is_value(wf_kind_of(*word)))
            memset(seen->in_value + begin, true, word->size);
    }
    seen->padded |= memmem(walk->row.text, walk->row.size, "  ", 2) != NULL;
    seen->most_values = wf_max_size(seen->most_values, values);
    seen->odd_rows += splitter->count != splitter->syntax.width;
    seen->rows++;
    return true;
}

/* A field is a run of used positions. One blank between words of text does not end it. Where values drift
 * from side to side, their positions run together into too few fields: such a table is not aligned. */
static bool cut_fields(const occupancy *seen, wf_syntax *syntax)
{
    size_t value_fields = 0;
    bool last_is_text = false;
    for (size_t begin = 0, end; begin < MAX_ALIGNED_BYTES; begin = end + 1) {
        bool text = true;
        for (end = begin; end < MAX_ALIGNED_BYTES && seen->used[end]; end++)
            text &= !seen->in_value[end];
        if (end == begin)
            continue;
        if (text && last_is_text && syntax->fields[syntax->field_count - 1].end + 1U == begin)
            syntax->fields[syntax->field_count - 1].end = (uint16_t)end;
        else if (syntax->field_count == WF_MAX_FIELDS)
            return false;
        else
            syntax->fields[syntax->field_count++] = (wf_fixed_field){(uint16_t)begin, (uint16_t)end};
        value_fields += !text;
        last_is_text = text;
    }
    return value_fields >= seen->most_values;
}

wf_status wf_find_fields(wf_span text, uint64_t data_offset, wf_syntax *syntax, wf_error *error)
{
    occupancy seen = {0};
    bool aligned = true;
    wf_walk walk;
    wf_walk_open(&walk, text, data_offset, syntax, (wf_sampling){16, 16, 4}, error);
    while (aligned && wf_walk_next(&walk))
        aligned = add_row(&seen, &walk);
    WF_TRY(wf_walk_close(&walk));
    if (!aligned || !seen.padded || !cut_fields(&seen, syntax)) {
        syntax->field_count = 0;
    } else if (seen.odd_rows > 0 || syntax->field_count != syntax->width) {
        syntax->cutting = WF_CUT_BY_PLACE;
        syntax->width = syntax->field_count;
    }
    return WF_OK;
}
