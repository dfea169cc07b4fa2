/* The report as one HTML file that needs nothing else. */
#include <stdlib.h>

#include "figure/svg.h"
#include "report/writer.h"

static const char style[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:900px;margin:2em "
    "auto;padding:0 1em}\n"
    "h1{font-size:1.9em;margin:1em 0 0}h1+p{color:#5b6675;margin-top:.2em}\n"
    "h2{font-size:1.25em;margin:1.8em 0 .2em;padding-bottom:.2em;border-bottom:2px solid #2a6f97}\n"
    "h3{font-size:.95em;margin:1em 0 .4em}h2,h3{break-after:avoid}\n"
    "nav{font-size:.85em}nav a{color:#2a6f97;margin-right:.8em;white-space:nowrap;text-decoration:none}\n"
    ".row{display:flex;flex-wrap:wrap;gap:0 2em}.row>div{flex:1 1 auto;min-width:0}.row>.chart{flex:1 1 "
    "380px}\n"
    ".scroll{overflow-x:auto}svg{break-inside:avoid}div>svg{width:100%;display:block}\n"
    "table{border-collapse:collapse;font-size:.85em;font-variant-numeric:tabular-nums;margin-bottom:.8em}\n"
    "th,td{padding:.15em .6em;text-align:right;white-space:pre}th{border-bottom:1px solid "
    "#8a94a3;vertical-align:top}\n"
    "th small{display:block;font-weight:400;color:#5b6675}.words{text-align:left}tr{break-inside:avoid}\n"
    "td.words:last-child{white-space:normal}tbody tr:nth-child(even){background:#f3f6f9}\n"
    ".total{font-weight:600;border-top:1px solid #8a94a3}\n"
    "dl{display:grid;grid-template-columns:max-content 1fr;gap:.25em 1.2em;margin:.4em 0}\n"
    "dt{font-weight:600}dl.facts{font-size:.9em;gap:.1em 1.2em}dl.facts dt{font-weight:400;color:#5b6675}\n"
    "dd{margin:0;overflow-wrap:anywhere}dd.alone{grid-column:1/-1}\n"
    "pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f3f6f9;padding:.6em;font-size:.85em;margin:"
    "0}\n"
    "footer{margin-top:3em;color:#5b6675;font-size:.9em}\n"
    "text{font-size:12px;fill:#39424f}.cell{font-size:10px}.dark{fill:#fff}\n"
    ".grid{fill:none;stroke:#dde2e8}.axis{stroke:#5b6675}.fill{fill:currentColor}\n"
    ".line,.marks,.dots{fill:none;stroke:currentColor;stroke-width:1.8;stroke-linejoin:round}\n"
    ".marks{stroke-width:6;stroke-linecap:round}.dots{stroke-width:2.5;stroke-linecap:round;opacity:.6}\n"
    ".faint{color:#7a8594}.good{color:#00795a}.warn{color:#b34700}.bar{color:#a9c7dd}\n"
    ".c0{color:#d55e00}.c1{color:#0072b2}.c2{color:#b5569a}.c3{color:#009e73}.c4{color:#b98500}.c5{color:#"
    "333}\n"
    ".r0{color:#c6dbef}.r1{color:#6baed6}.r2{color:#4292c6}.r3{color:#2171b5}.r4{color:#08306b}\n"
    "@page{margin:16mm}@media print{body{font-size:12px;margin:0;max-width:none;print-color-adjust:exact}\n"
    "nav{display:none}.row>.chart{flex-basis:300px;break-inside:avoid}th,td{padding:.1em .4em}\n"
    ".scroll{overflow:visible;break-inside:avoid}.assessment{break-after:page}article+article{break-before:"
    "page}}\n";

/* Columns past this many characters go into a second table, so that a printed page can hold them. */
enum { PAGE_CHARACTERS = 102, MOST_COLUMNS = 24 };

static void write_element(FILE *out, const char *tag, const char *class_name, const char *text)
{
    fprintf(out, class_name && *class_name ? "<%s class=\"%s\">" : "<%s>", tag, class_name);
    wf_write_escaped(out, text);
    fprintf(out, "</%s>", tag);
}

static void write_text(FILE *out, const wf_text *text)
{
    fputs("<dl>\n", out);
    for (size_t i = 0; i < text->count; i++) {
        const wf_paragraph *paragraph = &text->paragraphs[i];
        if (paragraph->lead)
            write_element(out, "dt", paragraph->ink == WF_INK_WARN ? "warn" : "", paragraph->lead);
        fputs(paragraph->lead ? "<dd>" : "<dd class=\"alone\">", out);
        write_element(out, paragraph->exact ? "pre" : "span", paragraph->ink == WF_INK_FAINT ? "faint" : "",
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
        write_element(out, "dt", "", table->fields[f].label);
        write_element(out, "dd", "", fact);
        fputc('\n', out);
    }
    fputs("</dl>\n", out);
}

typedef struct columns {
    size_t count;
    int characters;
    size_t index[MOST_COLUMNS];
    wf_field fields[MOST_COLUMNS];
    bool textual[MOST_COLUMNS];
} columns;

static void write_row(FILE *out, const wf_table *table, size_t r, const columns *shown)
{
    const wf_row *row = &table->rows[r];
    const size_t reason_from = wf_reason_starts(table, r);
    fputs(row->pinned ? "<tr class=\"total\">" : "<tr>", out);
    for (size_t c = 0; c < shown->count; c++) {
        if (shown->index[c] >= reason_from) {
            fprintf(out, "<td class=\"words faint\" colspan=\"%zu\">", shown->count - c);
            wf_write_escaped(out, row->reason);
            fputs("</td>", out);
            break;
        }
        const wf_table_cell *cell = wf_table_cell_at(table, r, shown->index[c]);
        char buffer[WF_CELL_TEXT_SIZE];
        fputs(shown->textual[c] ? "<td class=\"words\">" : "<td>", out);
        if (cell->ink)
            write_element(out, "span", wf_ink_class(cell->ink),
                          wf_cell_text(&shown->fields[c], cell, buffer));
        else
            wf_write_escaped(out, wf_cell_text(&shown->fields[c], cell, buffer));
        if (c == 0 && (row->mark || row->best))
            write_element(out, "span", wf_ink_class(row->mark ? row->mark : WF_INK_GOOD),
                          row->mark ? " ●" : " ★");
        fputs("</td>", out);
    }
    fputs("</tr>\n", out);
}

static void add_column(columns *shown, const wf_table *table, int column)
{
    const size_t field = wf_shown_field(table, column);
    shown->index[shown->count] = field;
    shown->fields[shown->count] = wf_settled_field(table, field);
    shown->textual[shown->count++] = wf_is_textual(table, field);
    shown->characters += wf_field_width(table, field, false) + 2;
}

static void write_table(FILE *out, const wf_table *table)
{
    const int naming = wf_naming_columns(table);
    for (int next = naming; wf_shown_field(table, next) < table->field_count;) {
        columns shown = {0};
        for (int column = 0; column < naming; column++)
            add_column(&shown, table, column);
        do
            add_column(&shown, table, next++);
        while (shown.count < MOST_COLUMNS && wf_shown_field(table, next) < table->field_count &&
               shown.characters + wf_field_width(table, wf_shown_field(table, next), false) <=
                   PAGE_CHARACTERS);
        fputs("<div class=\"scroll\"><table>\n<thead><tr>", out);
        for (size_t c = 0; c < shown.count; c++) {
            fputs(shown.textual[c] ? "<th class=\"words\">" : "<th>", out);
            wf_write_escaped(out, shown.fields[c].label);
            write_element(out, "small", "", wf_shown_unit(&shown.fields[c]));
            fputs("</th>", out);
        }
        fputs("</tr></thead>\n<tbody>\n", out);
        for (size_t r = 0; r < table->row_count; r++)
            write_row(out, table, r, &shown);
        fputs("</tbody></table></div>\n", out);
    }
}

static const wf_block *next_shown(const wf_block *block)
{
    while (block && !wf_block_shown(block))
        block = block->next;
    return block;
}

static void write_block(FILE *out, const wf_block *block, bool narrow)
{
    const char *title = block->placing.title;
    fputs(block->kind == WF_BLOCK_TEXT || block->kind == WF_BLOCK_TABLE ? "<div>" : "<div class=\"chart\">",
          out);
    if (title)
        write_element(out, "h3", "", title);
    if (block->kind == WF_BLOCK_TEXT)
        write_text(out, &block->text);
    else if (block->kind == WF_BLOCK_TABLE && block->table.shape == WF_SHAPE_RECORD)
        write_facts(out, &block->table);
    else if (block->kind == WF_BLOCK_TABLE)
        write_table(out, &block->table);
    else if (block->kind == WF_BLOCK_PLOT)
        wf_svg_plot(out, block->plots, title, narrow);
    else if (block->kind == WF_BLOCK_PANELS)
        wf_svg_panels(out, block->plots, block->plot_count, title);
    else if (block->kind == WF_BLOCK_ROSE)
        wf_svg_rose(out, block->petals, title);
    else
        wf_svg_heat(out, &block->heat, title);
    if (block->table.strip_key)
        wf_svg_strips(out, &block->table, title);
    fputs("</div>\n", out);
}

static void write_section(FILE *out, const wf_built *built, size_t anchor)
{
    fprintf(out, "<section class=\"%s\" id=\"%s-%zx\">\n", built->section->name, built->section->name,
            anchor);
    write_element(out, "h2", "", built->section->title);
    if (built->page_count == 0)
        write_element(out, "p", "faint", built->reason.message);
    fputs("\n<div class=\"row\">\n", out);
    const wf_block *before = NULL;
    for (size_t p = 0; p < built->page_count; p++)
        for (const wf_block *block = next_shown(built->pages[p].first), *after; block;
             before = block, block = after) {
            after = next_shown(block->next);
            if (before && !block->placing.beside && before->kind != WF_BLOCK_ROSE)
                fputs("</div>\n<div class=\"row\">\n", out);
            write_block(out, block, block->placing.beside || (after && after->placing.beside));
        }
    fputs("</div>\n</section>\n", out);
}

/* Anchors differ between the stations of one report, and stay the same from run to run. */
static size_t anchor_of(const wf_analysis *analysis)
{
    uint32_t hash = analysis ? (uint32_t)analysis->station->speed->valid : 0;
    for (const char *at = analysis ? analysis->station->name : ""; *at; at++)
        hash = 31 * hash + (unsigned char)*at;
    return hash;
}

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    (void)report;
    (void)heading;
    (void)error;
    const size_t anchor = anchor_of(contents->analysis);
    fputs("<article>\n", body);
    if (contents->analysis) {
        char subtitle[WF_LIST_SIZE];
        wf_chapter_subtitle(contents->analysis, subtitle, sizeof subtitle);
        write_element(body, "h1", "", contents->analysis->station->name);
        write_element(body, "p", "", subtitle);
        fputs("\n<nav>", body);
        for (size_t s = 0; s < contents->count; s++)
            if (contents->sections[s].page_count > 0)
                fprintf(body, "<a href=\"#%s-%zx\">%s</a> ", contents->sections[s].section->name, anchor,
                        contents->sections[s].section->title);
        fputs("</nav>\n", body);
    }
    for (size_t s = 0; s < contents->count; s++)
        if (contents->sections[s].page_count > 0 || contents->sections[s].named)
            write_section(body, &contents->sections[s], anchor);
    size_t omitted = 0;
    for (size_t s = 0; s < contents->count; s++)
        if (contents->sections[s].page_count == 0 && !contents->sections[s].named) {
            fputs(omitted++ ? "" : "<h2>Not in this report</h2>\n<dl>\n", body);
            write_element(body, "dt", "", contents->sections[s].section->title);
            write_element(body, "dd", "", contents->sections[s].reason.message);
        }
    fputs(omitted ? "</dl>\n</article>\n" : "</article>\n", body);
    return WF_OK;
}

static void begin(const wf_report *report, const wf_analysis *first)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Wind report: ",
          report->out);
    wf_write_escaped(report->out, first ? first->station->name : "synthetic samples");
    fprintf(report->out, "</title>\n<style>\n%s</style>\n</head>\n<body>\n", style);
}

static void end(const wf_report *report)
{
    char *command = wf_command_line("windfit report", report->settings, report->files);
    fputs("<footer>\n<p>Made by windfit " WF_VERSION
          "; windfit-methods(7) gives its formulas. This command, which names every "
          "input, makes the report again:</p>\n",
          report->out);
    write_element(report->out, "pre", "", command);
    fputs("\n</footer>\n</body>\n</html>\n", report->out);
    free(command);
}

const wf_format_writer wf_html_writer = {
    .medium = WF_MEDIUM_SHEET, .between = "", .begin = begin, .chapter = write_chapter, .end = end};
