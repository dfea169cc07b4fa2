#include "report/paper/rows.h"

static bool is_shown(const wf_table *record, size_t field)
{
    return record->fields[field].label && wf_table_cell_at(record, 0, field)->kind != WF_CELL_ABSENT;
}

static bool holds_numbers_alone(const wf_table *record)
{
    for (size_t f = 0; f < record->field_count; f++)
        if (is_shown(record, f) && wf_table_cell_at(record, 0, f)->kind != WF_CELL_NUMBER)
            return false;
    return true;
}

/* Numbers get a column for their units. Among words they would only look scattered. */
static const wf_table *rows_of_record(const wf_table *record, wf_page *scratch)
{
    wf_table *table = wf_add_table(scratch, (wf_placing){0}, NULL, WF_SHAPE_ROWS);
    const bool numbers = holds_numbers_alone(record);
    for (size_t f = 0; f < record->field_count; f++) {
        char fact[WF_FACT_SIZE];
        if (!wf_fact_text(record, f, fact))
            continue;
        const wf_field field = wf_settled_field(record, f);
        wf_add_row(table, (wf_row){0});
        wf_put_text(table, (wf_field){.label = "quantity"}, field.label);
        if (!numbers) {
            wf_put_text(table, (wf_field){.label = "value"}, fact);
            continue;
        }
        wf_put_named(table, (wf_field){.label = "value"}, 0,
                     wf_cell_text(&field, wf_table_cell_at(record, 0, f), fact));
        wf_put_text(table, (wf_field){.label = "unit"}, wf_shown_unit(&field));
    }
    return table && table->row_count > 0 ? table : NULL;
}

static const wf_table *rows_of_heat(const wf_heat *heat, wf_page *scratch)
{
    wf_table *table = wf_add_table(scratch, (wf_placing){0}, NULL, WF_SHAPE_ROWS);
    for (size_t r = 0; r < heat->row_count; r++) {
        wf_add_row(table, (wf_row){0});
        wf_put_text(table, (wf_field){.label = heat->across ? heat->across : ""}, heat->row_names[r]);
        for (size_t c = 0; c < heat->column_count; c++)
            wf_put(table,
                   (wf_field){.label = heat->column_names[c], .unit = heat->unit, .decimals = heat->decimals},
                   heat->values[r * heat->column_count + c]);
    }
    return table;
}

const wf_table *wf_rows_of(const wf_block *block, wf_page *scratch)
{
    if (!wf_block_shown(block) || (block->kind != WF_BLOCK_TABLE && block->kind != WF_BLOCK_HEAT))
        return NULL;
    const wf_table *table = block->kind == WF_BLOCK_HEAT            ? rows_of_heat(&block->heat, scratch)
                            : block->table.shape == WF_SHAPE_RECORD ? rows_of_record(&block->table, scratch)
                                                                    : &block->table;
    return scratch->arena.failed ? NULL : table;
}

/* A map of values is followed by the same values as data. */
const char *wf_path_of(const wf_block *block)
{
    if (block->kind == WF_BLOCK_HEAT)
        return block->next && block->next->placing.data_only ? block->next->table.path : NULL;
    return block->table.path;
}
