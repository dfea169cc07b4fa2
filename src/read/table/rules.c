/* Ties a publisher's rules to the columns that they speak of. */
#include "read/table/table.h"

static const wf_column *find_flag(const wf_file_table *table, wf_cell flag, const char *name)
{
    char wanted[2 * WF_NAME_SIZE];
    const char *own = memchr(flag.text, '$', flag.size), *end = flag.text + flag.size;
    if (own)
        wf_format(wanted, sizeof wanted, "%.*s%s%.*s", (int)(own - flag.text), flag.text, name,
                  (int)(end - own - 1), own + 1);
    else
        wf_cell_copy(wanted, sizeof wanted, flag);
    for (size_t i = 0; i < table->width; i++)
        if (wf_cell_is(wf_cell_of(table->columns.items[i].name), wanted))
            return &table->columns.items[i];
    return NULL;
}

void wf_bind_rules(const wf_file_table *table, wf_column *column)
{
    wf_rules *rules = &column->rules;
    wf_data_entry entry;
    rules->count = 0;
    for (wf_dialect_cursor cursor = wf_dialect_start(&table->dialect);
         rules->count < WF_MAX_RULES && wf_dialect_next(&cursor, "rule", &entry);) {
        wf_rule_text text;
        if (!wf_parse_rule(entry.value, &text) || wf_take_part_number(&text.target) != column->part)
            continue;
        /* In long form, a rule may name the variable or the column of values. */
        const char *const holder = table->columns.items[column->cell].name;
        const char *name = wf_fits_pattern(wf_cell_of(column->name), text.target) ? column->name
                           : wf_fits_pattern(wf_cell_of(holder), text.target)     ? holder
                                                                                  : NULL;
        const unsigned part = wf_take_part_number(&text.flag);
        const wf_column *flag = name ? find_flag(table, text.flag, name) : NULL;
        if (!flag)
            continue;
        wf_rule *rule = &rules->items[rules->count++];
        *rule = (wf_rule){.cell = flag->cell,
                          .part = part,
                          .ruling = text.ruling,
                          .unit = text.unit,
                          .unit_of = text.unit_of};
        wf_cell_copy(rule->codes, sizeof rule->codes, text.codes);
    }
}

void wf_sample_rules(wf_column *column, const wf_splitter *row)
{
    for (wf_rule *rule = column->rules.items; rule < column->rules.items + column->rules.count; rule++)
        rule->sampled += rule->ruling == WF_RULED_UNIT && wf_rule_holds(rule, wf_cell_at(row, rule->cell));
}
