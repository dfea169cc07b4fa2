/* Paragraphs and facts: each is a lead in a column of its own, and a text that wraps beside it. */
#include "chart/draw/draw.h"

enum { LONGEST_LINE = 116 };

static size_t item_count(const wf_block *block)
{
    return block->kind == WF_BLOCK_TEXT ? block->text.count : block->table.field_count;
}

/* The text is NULL for a fact that is not shown. */
static wf_paragraph item_at(const wf_block *block, size_t index, char buffer[WF_FACT_SIZE])
{
    if (block->kind == WF_BLOCK_TEXT)
        return block->text.paragraphs[index];
    return wf_fact_text(&block->table, index, buffer)
               ? (wf_paragraph){.lead = block->table.fields[index].label, .text = buffer}
               : (wf_paragraph){0};
}

static int lead_width(const wf_grid *grid, const wf_block *block)
{
    char buffer[WF_FACT_SIZE];
    int width = 0;
    for (size_t i = 0; i < item_count(block); i++)
        width = wf_max(width, wf_width_on(grid, item_at(block, i, buffer).lead));
    return width ? width + (width > 1 ? 2 : 1) : 0;
}

int wf_prose_width(const wf_grid *grid, const wf_block *block)
{
    char buffer[WF_FACT_SIZE];
    int width = 0;
    for (size_t i = 0; i < item_count(block); i++)
        width = wf_max(width, wf_width_on(grid, item_at(block, i, buffer).text));
    return lead_width(grid, block) + width;
}

int wf_draw_prose(wf_grid *grid, wf_rect rect, const wf_block *block, bool draw)
{
    const int leads = wf_min(lead_width(grid, block), rect.width * 2 / 3);
    int lines = 0;
    for (size_t i = 0; i < item_count(block); i++) {
        char buffer[WF_FACT_SIZE];
        const wf_paragraph item = item_at(block, i, buffer);
        if (!item.text)
            continue;
        const int indent = item.lead ? leads : 0;
        if (draw && item.lead)
            wf_grid_fit(grid, rect.x, rect.y + lines, leads - 1, item.lead,
                        block->kind == WF_BLOCK_TABLE ? WF_INK_FAINT
                        : item.ink == WF_INK_WARN     ? item.ink
                                                      : WF_INK_STRONG);
        const wf_rect place = {
            .x = rect.x + indent, .y = rect.y + lines, .width = wf_min(rect.width - indent, LONGEST_LINE)};
        lines += wf_grid_wrap(
            grid, place, item.text,
            item.lead && item.ink == WF_INK_WARN && block->kind == WF_BLOCK_TEXT ? WF_INK_PLAIN : item.ink,
            draw);
    }
    return lines;
}
