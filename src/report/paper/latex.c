/* The report's prose and tables as LaTeX with booktabs: a whole document, or an excerpt to paste into one. */
#include <stdlib.h>
#include <string.h>

#include "report/paper/latex_text.h"
#include "report/paper/paper.h"

/* Widths are in ems of the tables' own font. Our own page has 170 mm at 8 pt. Of another document nothing is
 * known, and LaTeX's article has 39 at the least. A short table may be wider, since it can shrink to fit. */
#define OWN_PAGE_EM 58.0
#define FOREIGN_PAGE_EM 38.0
#define FOREIGN_SHRINKING_PAGE_EM 48.0
#define GAP_EM 1.0
/* Wider words wrap. A row's name must leave room for a column of other words, on the narrowest page. */
#define WIDEST_NAME_EM 12.0
#define WIDEST_WORDS_EM 24.0
/* The least that a row's reason gets, where the columns that it spans are narrow. */
#define NARROWEST_REASON_EM 12.0
#define STAR_EM 1.0

/* A table of more rows might not fit on a page with its caption, and runs on over pages instead. */
enum { MOST_FLOATING_ROWS = 30 };
/* LaTeX can hold back only so many tables that wait for a page: 18 in its older versions. */
enum { MOST_WAITING_TABLES = 16 };

static const char preamble[] = "\\documentclass[10pt,a4paper]{article}\n"
                               "\\usepackage[margin=20mm]{geometry}\n"
                               "\\ifdefined\\Umathchar\n"
                               "  \\usepackage{fontspec}\n"
                               "  \\IfFontExistsTF{DejaVu Serif}{\\setmainfont{DejaVu Serif}[Scale=0.85]}{}\n"
                               "  \\IfFontExistsTF{DejaVu Sans Mono}"
                               "{\\setmonofont{DejaVu Sans Mono}[Scale=0.85]}{}\n"
                               "  \\tracinglostchars=2\n"
                               "\\else\n"
                               "  \\usepackage[utf8]{inputenc}\n"
                               "  \\usepackage[T1]{fontenc}\n"
                               "  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
                               "\\fi\n"
                               "\\usepackage{array,booktabs,float,graphicx,longtable}\n"
                               "\\usepackage[font=small,labelfont=bf,skip=4pt]{caption}\n"
                               "\\setlength{\\LTcapwidth}{\\linewidth}\n"
                               "\\setlength{\\parindent}{0pt}\n"
                               "\\setlength{\\parskip}{1ex}\n"
                               "\\setlength{\\emergencystretch}{4em}\n"
                               "\\frenchspacing\n"
                               "\\raggedbottom\n"
                               "\\begin{document}\n\n";

static void put_text(const wf_paper *paper, const char *text)
{
    wf_write_latex(paper->out, text, WF_LATEX_PROSE, paper->ascii);
}

static void write_heading(const wf_paper *paper, wf_level level, const char *text)
{
    static const char *const names[] = {"section", "subsection", "subsubsection"};
    fprintf(paper->out, "\\%s*{", names[level]);
    put_text(paper, text);
    fputs("}\n\n", paper->out);
}

static void write_prose(const wf_paper *paper, const wf_paragraph *paragraph)
{
    put_text(paper, paragraph->text + strspn(paragraph->text, " \n"));
    fputs("\n\n", paper->out);
}

static void write_list(const wf_paper *paper, const wf_paragraph *items, size_t count)
{
    const char *kind = wf_is_bullet(items->lead) ? "itemize" : "description";
    fprintf(paper->out, "\\begin{%s}\\sloppy\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\n", kind);
    for (const wf_paragraph *item = items; item < items + count; item++) {
        fputs(wf_is_bullet(item->lead) ? "\\item" : "\\item[", paper->out);
        if (!wf_is_bullet(item->lead)) {
            put_text(paper, item->lead);
            fputs(*item->lead ? ":]" : "]", paper->out);
        }
        fputc(' ', paper->out);
        put_text(paper, item->text);
        fputc('\n', paper->out);
    }
    fprintf(paper->out, "\\end{%s}\n\n", kind);
}

/* Not `verbatim`, which a text could end, and which breaks no line. */
static void write_exact(const wf_paper *paper, const char *text)
{
    fputs("\\begin{flushleft}\\ttfamily\\footnotesize\n\\mbox{}", paper->out);
    wf_write_latex(paper->out, text, WF_LATEX_EXACT, paper->ascii);
    fputs("\n\\end{flushleft}\n\n", paper->out);
}

static bool is_naming(const wf_table *table, size_t field)
{
    return field <= wf_shown_field(table, wf_naming_columns(table) - 1);
}

static double widest_allowed(const wf_table *table, size_t field)
{
    return is_naming(table, field) ? WIDEST_NAME_EM : WIDEST_WORDS_EM;
}

static double natural_width(const wf_table *table, size_t field)
{
    const wf_field settled = wf_settled_field(table, field);
    const bool first = field == wf_shown_field(table, 0);
    double widest = fmax(wf_latex_width(settled.label), wf_latex_width(wf_shown_unit(&settled)) + 1);
    for (size_t row = 0; row < table->row_count; row++) {
        char buffer[WF_CELL_TEXT_SIZE];
        const char *text = wf_cell_text(&settled, wf_table_cell_at(table, row, field), buffer);
        /* A minus is wider than the hyphen that stands for it. */
        const double extra = first && table->rows[row].best ? STAR_EM : *text == '-' ? 0.5 : 0;
        widest = fmax(widest, wf_latex_width(text) + extra);
    }
    return widest;
}

static bool wraps(const wf_table *table, size_t field)
{
    return wf_is_textual(table, field) && natural_width(table, field) > widest_allowed(table, field);
}

static double column_width(const wf_table *table, size_t field)
{
    return GAP_EM + (wraps(table, field) ? widest_allowed(table, field) : natural_width(table, field));
}

/* Counts the lines that wrapping adds, and those of reasons. */
static bool is_long(const wf_table *table)
{
    double lines = 0;
    for (size_t row = 0; row < table->row_count && lines <= MOST_FLOATING_ROWS; row++) {
        double most = wf_reason_starts(table, row) < table->field_count ? 2 : 1;
        for (size_t f = 0; f < table->field_count; f++) {
            const char *text = wf_table_cell_at(table, row, f)->text;
            if (text && table->fields[f].label)
                most = fmax(most, ceil(wf_latex_width(text) / WIDEST_WORDS_EM));
        }
        lines += most;
    }
    return lines > MOST_FLOATING_ROWS;
}

static wf_table_measure measure_for(const wf_paper *paper, const wf_table *table)
{
    return (wf_table_measure){.page = !paper->excerpt  ? OWN_PAGE_EM
                                      : is_long(table) ? FOREIGN_PAGE_EM
                                                       : FOREIGN_SHRINKING_PAGE_EM,
                              .column = column_width};
}

static void write_layout(FILE *out, const wf_printed_table *printed)
{
    fputs("{@{}", out);
    for (size_t c = 0; c < printed->columns.count; c++) {
        const wf_printed_column *column = &printed->columns.items[c];
        if (wraps(printed->table, column->index))
            fprintf(out, ">{\\raggedright\\arraybackslash}p{%.0fem}", column->width - GAP_EM);
        else
            fputc(column->textual ? 'l' : 'r', out);
    }
    fputs("@{}}", out);
}

static void write_head(const wf_paper *paper, const wf_printed_columns *columns)
{
    bool has_units = false;
    fputs("\\toprule\n", paper->out);
    for (size_t c = 0; c < columns->count; c++) {
        fputs(c ? " & " : "", paper->out);
        put_text(paper, columns->items[c].field.label);
        has_units = has_units || *wf_shown_unit(&columns->items[c].field);
    }
    fputs(" \\\\\n", paper->out);
    for (size_t c = 0; has_units && c < columns->count; c++) {
        const char *unit = wf_shown_unit(&columns->items[c].field);
        fprintf(paper->out, "%s%s", c ? " & " : "", *unit ? "(" : "");
        put_text(paper, unit);
        fprintf(paper->out, "%s%s", *unit ? ")" : "", c + 1 == columns->count ? " \\\\\n" : "");
    }
    fputs("\\midrule\n", paper->out);
}

/* The digits after the point; -1 for a whole number, and -2 for what is no plain number. */
static int decimals_in(const char *text)
{
    if (!*text || text[strspn(text, "+-0123456789,.")])
        return -2;
    const char *point = strchr(text, '.');
    return point ? (int)strlen(point + 1) : -1;
}

static int most_decimals(const wf_printed_table *printed, size_t column)
{
    int most = -1;
    for (size_t row = 0; row < printed->table->row_count; row++) {
        wf_printed_cell cell;
        wf_print_cell(printed, row, column, &cell);
        if (cell.numeric && decimals_in(cell.text) > most)
            most = decimals_in(cell.text);
    }
    return most;
}

/* Blanks stand for the decimals that a number lacks, so that the points line up. */
static void write_number(const wf_paper *paper, const char *text, int most)
{
    const int own = decimals_in(text);
    wf_write_latex(paper->out, text, WF_LATEX_NUMBER, paper->ascii);
    if (own >= -1 && own < most)
        fprintf(paper->out, "\\phantom{%s%0*d}", own < 0 ? "." : "", most - (own < 0 ? 0 : own), 0);
}

static void write_reason(const wf_paper *paper, const wf_printed_columns *columns, size_t first,
                         const char *reason)
{
    double width = -GAP_EM;
    for (size_t c = first; c < columns->count; c++)
        width += columns->items[c].width;
    fprintf(paper->out, "\\multicolumn{%zu}{>{\\raggedright\\arraybackslash\\itshape}p{%.0fem}@{}}{",
            columns->count - first, floor(fmax(width, NARROWEST_REASON_EM)));
    put_text(paper, reason);
    fputc('}', paper->out);
}

static void write_rows(const wf_paper *paper, const wf_printed_table *printed)
{
    const wf_table *table = printed->table;
    int decimals[WF_MOST_COLUMNS];
    wf_latex_mode modes[WF_MOST_COLUMNS];
    for (size_t c = 0; c < printed->columns.count; c++) {
        decimals[c] = most_decimals(printed, c);
        modes[c] = wraps(table, printed->columns.items[c].index) ? WF_LATEX_NARROW : WF_LATEX_PROSE;
    }
    for (size_t row = 0; row < table->row_count; row++) {
        if (row > 0 && table->rows[row].pinned && !table->rows[row - 1].pinned)
            fputs("\\midrule\n", paper->out);
        wf_printed_cell cell = {.is_reason = false};
        for (size_t c = 0; c < printed->columns.count && !cell.is_reason; c++) {
            wf_print_cell(printed, row, c, &cell);
            fputs(c ? " & " : cell.indented ? "\\quad " : "", paper->out);
            if (cell.is_reason)
                write_reason(paper, &printed->columns, c, cell.text);
            else if (cell.numeric)
                write_number(paper, cell.text, decimals[c]);
            else
                wf_write_latex(paper->out, cell.text, modes[c], paper->ascii);
        }
        fputs(" \\\\\n", paper->out);
    }
}

static void write_caption(const wf_paper *paper, const wf_printed_table *printed)
{
    fputs("\\caption{", paper->out);
    put_text(paper, printed->caption);
    fprintf(paper->out, "}\\label{tab:%s-%x-%zu}", printed->section, paper->anchor, paper->table_count);
}

static void write_long_table(const wf_paper *paper, const wf_printed_table *printed)
{
    FILE *out = paper->out;
    fputs("\\begingroup\\footnotesize\\setlength{\\tabcolsep}{0.5em}\\setlength{\\LTcapwidth}{\\linewidth}\n"
          "\\begin{longtable}",
          out);
    write_layout(out, printed);
    fputc('\n', out);
    write_caption(paper, printed);
    fputs(" \\\\\n", out);
    write_head(paper, &printed->columns);
    fputs("\\endfirsthead\n\\caption[]{Continued.} \\\\\n", out);
    write_head(paper, &printed->columns);
    fputs("\\endhead\n\\bottomrule\n\\endfoot\n", out);
    write_rows(paper, printed);
    fputs("\\end{longtable}\n\\endgroup\n\n", out);
}

static void write_short_table(const wf_paper *paper, const wf_printed_table *printed)
{
    FILE *out = paper->out;
    fprintf(out, "\\begin{table}[%s]\n\\centering\n", paper->excerpt ? "!htbp" : "H");
    write_caption(paper, printed);
    fputs("\n\\footnotesize\\setlength{\\tabcolsep}{0.5em}\\smallskip\n"
          "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}",
          out);
    write_layout(out, printed);
    fputc('\n', out);
    write_head(paper, &printed->columns);
    write_rows(paper, printed);
    fputs("\\bottomrule\n\\end{tabular}}\n\\end{table}\n\n", out);
}

static void write_table(const wf_paper *paper, const wf_printed_table *printed)
{
    if (is_long(printed->table))
        write_long_table(paper, printed);
    else
        write_short_table(paper, printed);
    if (paper->excerpt && paper->table_count % MOST_WAITING_TABLES == 0)
        fputs("\\clearpage\n\n", paper->out);
}

static const wf_markup latex = {.heading = write_heading,
                                .prose = write_prose,
                                .list = write_list,
                                .exact = write_exact,
                                .measure = measure_for,
                                .table = write_table};

/* Its letters must be declared before it, so a text is first written to memory. `contents` is NULL for the
 * colophon. */
static wf_status write_declared(const wf_report *report, const wf_contents *contents, FILE *out,
                                wf_error *error)
{
    char *text = NULL;
    size_t size = 0;
    wf_report redirected = *report;
    redirected.out = open_memstream(&text, &size);
    if (!redirected.out)
        return wf_out_of_memory(error);
    wf_status status = WF_OK;
    if (contents)
        status = wf_write_paper(&latex, report, contents, redirected.out, error);
    else
        wf_write_colophon(&latex, &redirected);
    const bool whole = !(ferror(redirected.out) | fclose(redirected.out));
    if (status == WF_OK && !(whole && wf_declare_letters(out, text)))
        status = wf_out_of_memory(error);
    if (status == WF_OK)
        fputs(text, out);
    free(text);
    return status;
}

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    (void)heading;
    /* What follows the stations is written once they are counted. */
    if (!contents->analysis && report->chapter_count > 0 && !wf_paper_for(report, body).excerpt)
        fputs("\\clearpage\n\n", body);
    return write_declared(report, contents, body, error);
}

static void begin(const wf_report *report, const wf_analysis *first)
{
    (void)first;
    fputs("% Made by windfit " WF_VERSION ".\n", report->out);
    fputs(wf_paper_for(report, report->out).excerpt
              ? "% To paste or \\input into a document whose preamble has\n"
                "% \\usepackage[T1]{fontenc} \\usepackage{array,booktabs,graphicx,longtable}\n\n"
              : preamble,
          report->out);
}

static void end(const wf_report *report)
{
    if (wf_paper_for(report, report->out).excerpt)
        return;
    fputs("\\bigskip\\hrule\\medskip\n\n", report->out);
    if (write_declared(report, NULL, report->out, NULL) != WF_OK)
        fputs("There was not enough memory to write the command that makes this report.\n\n", report->out);
    fputs("\\end{document}\n", report->out);
}

const wf_format_writer wf_latex_writer = {.medium = WF_MEDIUM_SHEET,
                                          .takes_table = true,
                                          .between = "\\clearpage\n\n",
                                          .begin = begin,
                                          .chapter = write_chapter,
                                          .end = end};
