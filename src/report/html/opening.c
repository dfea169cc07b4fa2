#include "report/html/opening.h"

#include "figure/svg.h"
#include "report/html/blocks.h"
#include "view/overview/opening.h"

static void write_figures(FILE *out, const wf_table *table)
{
    fputs("<dl class=\"figures\">\n", out);
    for (size_t row = 0; row < table->row_count; row++) {
        fputs("<div>", out);
        wf_html_element(out, "dt", "", wf_table_cell_at(table, row, WF_KEY_NAME)->text);
        fputs("<dd>", out);
        wf_html_element(out, "strong", "", wf_table_cell_at(table, row, WF_KEY_VALUE)->text);
        fputc(' ', out);
        wf_write_escaped(out, wf_table_cell_at(table, row, WF_KEY_UNIT)->text);
        wf_html_element(out, "small", "", wf_table_cell_at(table, row, WF_KEY_NOTE)->text);
        fputs("</dd></div>\n", out);
    }
    fputs("</dl>\n", out);
}

/* In full the warnings could push the charts off the screen, so their briefs stand above those. */
static void write_briefs(FILE *out, const wf_text *warnings, uint32_t anchor)
{
    if (warnings->count == 0)
        return;
    fputs("<p class=\"briefs\"><strong>Warnings</strong>\n", out);
    for (size_t i = 0; i < warnings->count; i++) {
        fprintf(out, "<a href=\"#warning-%x-%zu\">", anchor, i);
        wf_write_escaped(out, warnings->paragraphs[i].lead);
        fputs("</a>\n", out);
    }
    fputs("</p>\n", out);
}

static void write_warnings(FILE *out, const wf_block *block, uint32_t anchor)
{
    if (block->text.count == 0)
        return;
    wf_html_element(out, "h2", "", block->placing.title);
    fputs("\n<ul class=\"warnings\">\n", out);
    for (size_t i = 0; i < block->text.count; i++) {
        fprintf(out, "<li id=\"warning-%x-%zu\">", anchor, i);
        wf_write_escaped(out, block->text.paragraphs[i].text);
        fputs("</li>\n", out);
    }
    fputs("</ul>\n", out);
}

void wf_html_opening(FILE *out, const wf_page *page, uint32_t anchor)
{
    const wf_block *parts[WF_OPENING_PARTS], *block = page->first;
    for (wf_opening_part part = 0; part < WF_OPENING_PARTS; part++, block = block->next) {
        if (!block)
            return;
        parts[part] = block;
    }
    fputs("<section class=\"opening\">\n", out);
    write_figures(out, &parts[WF_OPENING_FIGURES]->table);
    fputs("<div class=\"trust\">\n", out);
    wf_html_text(out, &parts[WF_OPENING_TRUST]->text);
    write_briefs(out, &parts[WF_OPENING_WARNINGS]->text, anchor);
    fputs("</div>\n<div class=\"pictures\">\n", out);
    wf_html_block(out, parts[WF_OPENING_HISTOGRAM], true);
    wf_html_block(out, parts[WF_OPENING_ROSE], true);
    fputs("</div>\n", out);
    for (; block; block = block->next)
        if (wf_block_shown(block))
            wf_html_block(out, block, false);
    write_warnings(out, parts[WF_OPENING_WARNINGS], anchor);
    fputs("</section>\n", out);
}
