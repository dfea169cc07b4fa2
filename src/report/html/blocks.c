#include "report/html/blocks.h"

#include "figure/svg.h"
#include "report/columns.h"

/* Columns past this many characters go into another table, so that a printed page can hold them. */
static const wf_table_measure printed_page = {.page = 104, .column = wf_column_characters};

void wf_html_element(FILE *out, const char *tag, const char *class_name, const char *text)
{
    fprintf(out, *class_name ? "<%s class=\"%s\">" : "<%s>", tag, class_name);
    wf_write_escaped(out, text);
    fprintf(out, "</%s>", tag);
}

void wf_html_text(FILE *out, const wf_text *text)
{
    fputs("<dl>\n", out);
    for (size_t i = 0; i < text->count; i++) {
        const wf_paragraph *paragraph = &text->paragraphs[i];
        if (paragraph->lead)
            wf_html_element(out, "dt", paragraph->ink == WF_INK_WARN ? "warn" : "", paragraph->lead);
        fputs(paragraph->lead ? "<dd>" : "<dd class=\"alone\">", out);
        wf_html_element(out, paragraph->exact ? "pre" : "span", paragraph->ink == WF_INK_FAINT ? "faint" : "",
                        paragraph->text);
        fputs("</dd>\n", out);
    }
    fputs("</dl>\n", out);
}

static void write_facts(FILE *out, const wf_table *table)
{
    fputs("<dl class=\"facts\">\n", out);
    for (size_t f = 0; f < table->field_count; f++) {
        char fact[WF_FACT_SIZE];
        if (!wf_fact_text(table, f, fact))
            continue;
        wf_html_element(out, "dt", "", table->fields[f].label);
        wf_html_element(out, "dd", "", fact);
        fputc('\n', out);
    }
    fputs("</dl>\n", out);
}

static void write_row(FILE *out, const wf_table *table, size_t r, const wf_printed_columns *shown)
{
    const wf_row *row = &table->rows[r];
    const size_t reason_from = wf_reason_starts(table, r);
    fputs(row->pinned ? "<tr class=\"total\">" : "<tr>", out);
    for (size_t c = 0; c < shown->count; c++) {
        if (shown->items[c].index >= reason_from) {
            fprintf(out, "<td class=\"words faint\" colspan=\"%zu\">", shown->count - c);
            wf_write_escaped(out, row->reason);
            fputs("</td>", out);
            break;
        }
        const wf_table_cell *cell = wf_table_cell_at(table, r, shown->items[c].index);
        char buffer[WF_CELL_TEXT_SIZE];
        fputs(shown->items[c].textual ? "<td class=\"words\">" : "<td>", out);
        if (cell->ink)
            wf_html_element(out, "span", wf_ink_class(cell->ink),
                            wf_cell_text(&shown->items[c].field, cell, buffer));
        else
            wf_write_escaped(out, wf_cell_text(&shown->items[c].field, cell, buffer));
        if (c == 0 && (row->mark || row->best))
            wf_html_element(out, "span", wf_ink_class(row->mark ? row->mark : WF_INK_GOOD),
                            row->mark ? " ●" : " ★");
        fputs("</td>", out);
    }
    fputs("</tr>\n", out);
}

static void write_table(FILE *out, const wf_table *table)
{
    const wf_table_parts parts = wf_split_table(table, printed_page);
    for (size_t part = 0; part < parts.count; part++) {
        const wf_printed_columns shown = wf_table_part(&parts, part);
        fputs("<div class=\"scroll\"><table>\n<thead><tr>", out);
        for (size_t c = 0; c < shown.count; c++) {
            fputs(shown.items[c].textual ? "<th class=\"words\">" : "<th>", out);
            wf_write_escaped(out, shown.items[c].field.label);
            wf_html_element(out, "small", "", wf_shown_unit(&shown.items[c].field));
            fputs("</th>", out);
        }
        fputs("</tr></thead>\n<tbody>\n", out);
        for (size_t r = 0; r < table->row_count; r++)
            write_row(out, table, r, &shown);
        fputs("</tbody></table></div>\n", out);
    }
}

void wf_html_block(FILE *out, const wf_block *block, bool narrow)
{
    const bool is_chart = block->kind != WF_BLOCK_TEXT && block->kind != WF_BLOCK_TABLE;
    fputs(is_chart ? "<div class=\"chart\">" : "<div>", out);
    if (block->placing.title)
        wf_html_element(out, "h3", "", block->placing.title);
    if (block->kind == WF_BLOCK_TEXT)
        wf_html_text(out, &block->text);
    else if (block->kind == WF_BLOCK_TABLE && block->table.shape == WF_SHAPE_RECORD)
        write_facts(out, &block->table);
    else if (block->kind == WF_BLOCK_TABLE)
        write_table(out, &block->table);
    if (is_chart || block->table.strip_key)
        wf_write_inline_svg(out, block, narrow);
    fputs("</div>\n", out);
}
