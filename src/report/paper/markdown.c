/* The report's prose and tables as GitHub Flavored Markdown, which pandoc reads too. */
#include <string.h>
#include <strings.h>

#include "chart/draw/glyphs.h"
#include "report/paper/paper.h"

/* A table of this many characters fits a page of GitHub, or of a PDF from pandoc. */
#define PAGE_CHARACTERS 96.0

/* A character becomes at most five bytes, as "&amp;", and --ascii spells none out in more. */
enum { ESCAPED_SIZE = 5 * WF_FACT_SIZE + 32, LEAST_RULE = 3, MOST_PADDING = 60 };

/* Whether the character at `at` would make a link of a bare address. */
static bool makes_link(const char *start, const char *at)
{
    return strncmp(at, "://", 3) == 0 ||
           (*at == '.' && at - start >= 3 && strncasecmp(at - 3, "www", 3) == 0);
}

/* Whether it would start a list or underline a heading, where the text starts a line. */
static bool makes_block(const char *start, const char *at)
{
    if (at == start)
        return strchr("-+=:", *at);
    return strchr(".)", *at) && at == start + strspn(start, "0123456789") && (!at[1] || at[1] == ' ');
}

/* Writes what stands for the next character of a text that starts at `start`, and moves past it. */
static size_t escape_next(const char *start, const char **at, bool ascii, bool starts_line, char *out)
{
    const char *own = *at;
    const bool active = makes_link(start, own) || (starts_line && makes_block(start, own));
    const wf_rune rune = wf_next_rune(at);
    wf_glyphs glyphs = wf_glyphs_of(rune == '\n' ? ' ' : rune, ascii);
    /* A combining mark takes no cell, but it is part of the text. */
    if (!ascii)
        glyphs.count = 1;
    size_t used = 0;
    for (size_t i = 0; i < glyphs.count; i++) {
        const wf_rune glyph = glyphs.runes[i];
        const char *entity = glyph == '<' ? "&lt;" : glyph == '>' ? "&gt;" : glyph == '&' ? "&amp;" : NULL;
        if (entity) {
            used = (size_t)(stpcpy(out + used, entity) - out);
            continue;
        }
        if (glyph < 0x80 && (active || strchr("\\`*_{}[]|#~^$@", (int)glyph)))
            out[used++] = '\\';
        used += wf_encode_rune(glyph, out + used);
    }
    out[used] = '\0';
    return used;
}

enum { MOST_ESCAPED_BYTES = 5 * WF_MOST_STAND_INS + 1 };

static void write_escaped(const wf_paper *paper, const char *text, bool starts_line)
{
    const char *start = text + strspn(text, " \t\n");
    for (const char *at = start; *at;) {
        char bytes[MOST_ESCAPED_BYTES];
        escape_next(start, &at, paper->ascii, starts_line, bytes);
        fputs(bytes, paper->out);
    }
}

static void append_escaped(const wf_paper *paper, const char *text, char out[ESCAPED_SIZE])
{
    size_t used = strlen(out);
    for (const char *at = text; *at && used + MOST_ESCAPED_BYTES <= ESCAPED_SIZE;)
        used += escape_next(text, &at, paper->ascii, false, out + used);
}

static void write_heading(const wf_paper *paper, wf_level level, const char *text)
{
    fprintf(paper->out, "%.*s ", (int)level + 1, "###");
    write_escaped(paper, text, false);
    fputs("\n\n", paper->out);
}

static void write_prose(const wf_paper *paper, const wf_paragraph *paragraph)
{
    write_escaped(paper, paragraph->text, true);
    fputs("\n\n", paper->out);
}

static void write_list(const wf_paper *paper, const wf_paragraph *items, size_t count)
{
    for (const wf_paragraph *item = items; item < items + count; item++) {
        const bool led = !wf_is_bullet(item->lead) && item->lead[strspn(item->lead, " ")];
        fputs(led ? "- **" : "- ", paper->out);
        if (led) {
            write_escaped(paper, item->lead, false);
            fputs(":** ", paper->out);
        }
        write_escaped(paper, item->text, !led);
        fputc('\n', paper->out);
    }
    fputc('\n', paper->out);
}

/* It is longer than any run of backticks in the text, which so cannot end the block. */
static void write_fence(FILE *out, const char *text)
{
    size_t longest = 2;
    for (const char *at = text; (at = strchr(at, '`')); at += strspn(at, "`"))
        longest = strspn(at, "`") > longest ? strspn(at, "`") : longest;
    for (size_t i = 0; i <= longest; i++)
        fputc('`', out);
    fputc('\n', out);
}

static void write_exact(const wf_paper *paper, const char *text)
{
    write_fence(paper->out, text);
    for (const char *at = text; *at;) {
        const wf_rune rune = wf_next_rune(&at);
        const wf_glyphs glyphs = wf_glyphs_of(rune, paper->ascii);
        char bytes[4];
        if (rune == '\n')
            fputs(*at ? "\n" : "", paper->out);
        for (size_t i = 0; rune != '\n' && i < (paper->ascii ? glyphs.count : 1); i++)
            fwrite(bytes, 1, wf_encode_rune(glyphs.runes[i], bytes), paper->out);
    }
    fputc('\n', paper->out);
    write_fence(paper->out, text);
    fputc('\n', paper->out);
}

static wf_table_measure measure_for(const wf_paper *paper, const wf_table *table)
{
    (void)paper;
    (void)table;
    return (wf_table_measure){.page = PAGE_CHARACTERS, .column = wf_column_characters};
}

static void format_head(const wf_paper *paper, const wf_printed_column *column, char out[ESCAPED_SIZE])
{
    char head[WF_FACT_SIZE];
    const char *label = column->field.label, *unit = wf_shown_unit(&column->field);
    wf_format(head, sizeof head, *unit && *label ? "%s (%s)" : "%s%s", label, unit);
    out[0] = '\0';
    append_escaped(paper, head, out);
}

/* A reason stands in the first of the cells that it is for, since no cell can span others. */
static void format_cell(const wf_paper *paper, const wf_printed_table *printed, size_t row, size_t column,
                        char out[ESCAPED_SIZE])
{
    wf_printed_cell cell, before = {.is_reason = false};
    wf_print_cell(printed, row, column, &cell);
    if (cell.is_reason)
        wf_print_cell(printed, row, column - 1, &before);
    wf_copy(out, ESCAPED_SIZE, cell.indented ? "&emsp;" : "");
    if (!before.is_reason)
        append_escaped(paper, cell.text, out);
}

static void write_cell(FILE *out, const char *text, int width, bool textual)
{
    const int gap = width - wf_text_width(text, false), padding = gap > 0 ? gap : 0;
    fprintf(out, "| %*s%s%*s ", textual ? 0 : padding, "", text, textual ? padding : 0, "");
}

/* The cells are padded, so that the table can be read as it is written. */
static int padded_width(const wf_paper *paper, const wf_printed_table *printed, size_t column)
{
    char text[ESCAPED_SIZE];
    format_head(paper, &printed->columns.items[column], text);
    int widest = wf_text_width(text, false);
    for (size_t row = 0; row < printed->table->row_count; row++) {
        format_cell(paper, printed, row, column, text);
        const int width = wf_text_width(text, false);
        if (width > widest && printed->columns.items[column].index < wf_reason_starts(printed->table, row))
            widest = width;
    }
    return widest < LEAST_RULE ? LEAST_RULE : widest > MOST_PADDING ? MOST_PADDING : widest;
}

static void write_table(const wf_paper *paper, const wf_printed_table *printed)
{
    FILE *out = paper->out;
    const wf_printed_columns *columns = &printed->columns;
    int widths[WF_MOST_COLUMNS];
    char text[ESCAPED_SIZE];
    /* pandoc makes a caption of a paragraph that starts so. */
    fputs("Table: ", out);
    write_escaped(paper, printed->caption, false);
    fputs("\n\n", out);
    for (size_t c = 0; c < columns->count; c++) {
        widths[c] = padded_width(paper, printed, c);
        format_head(paper, &columns->items[c], text);
        write_cell(out, text, widths[c], columns->items[c].textual);
    }
    fputs("|\n", out);
    for (size_t c = 0; c < columns->count; c++) {
        fputs(columns->items[c].textual ? "| :" : "| ", out);
        for (int i = 1; i < widths[c]; i++)
            fputc('-', out);
        fputs(columns->items[c].textual ? " " : ": ", out);
    }
    fputs("|\n", out);
    for (size_t row = 0; row < printed->table->row_count; row++) {
        for (size_t c = 0; c < columns->count; c++) {
            format_cell(paper, printed, row, c, text);
            write_cell(out, text, widths[c], columns->items[c].textual);
        }
        fputs("|\n", out);
    }
    fputc('\n', out);
}

static const wf_markup markdown = {.heading = write_heading,
                                   .prose = write_prose,
                                   .list = write_list,
                                   .exact = write_exact,
                                   .measure = measure_for,
                                   .table = write_table};

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    (void)heading;
    return wf_write_paper(&markdown, report, contents, body, error);
}

static void end(const wf_report *report)
{
    if (wf_paper_for(report, report->out).excerpt)
        return;
    fputs("---\n\n", report->out);
    wf_write_colophon(&markdown, report);
}

const wf_format_writer wf_markdown_writer = {
    .medium = WF_MEDIUM_SHEET, .takes_table = true, .between = "", .chapter = write_chapter, .end = end};
