#include "report/paper/paper.h"

#include <stdlib.h>
#include <string.h>

#include "report/paper/rows.h"

typedef struct job {
    const wf_markup *markup;
    wf_paper paper;
    const wf_contents *contents;
    wf_page scratch;
    const char *selection; /* in words, for captions that stand under no heading; else NULL */
} job;

wf_paper wf_paper_for(const wf_report *report, FILE *out)
{
    return (wf_paper){.out = out, .ascii = report->ascii, .excerpt = wf_any(report->named, WF_SECTIONS)};
}

/* A row's `mark` is left out, as it refers to a curve in a chart. */
void wf_print_cell(const wf_printed_table *printed, size_t row, size_t column, wf_printed_cell *cell)
{
    const wf_table *table = printed->table;
    const wf_printed_column *own = &printed->columns.items[column];
    char buffer[WF_CELL_TEXT_SIZE];
    cell->is_reason = column > 0 && own->index >= wf_reason_starts(table, row);
    const char *text = cell->is_reason
                           ? table->rows[row].reason
                           : wf_cell_text(&own->field, wf_table_cell_at(table, row, own->index), buffer);
    cell->indented = column == 0 && *text == ' ';
    cell->numeric = !own->textual && !cell->is_reason;
    wf_format(cell->text, sizeof cell->text, "%s%s", text + strspn(text, " "),
              column == 0 && table->rows[row].best ? " ★" : "");
}

static const char *caption_of(job *work, const wf_section *section, const char *title)
{
    const wf_analysis *analysis = work->contents->analysis;
    const char *subject = title ? title : section->title;
    if (strncmp(subject, section->title, strlen(section->title)) != 0)
        subject = wf_words(&work->scratch, "%s: %s", section->title, title);
    if (!analysis)
        return wf_words(&work->scratch, "%s.", subject);
    if (work->selection)
        return wf_words(&work->scratch, "%s (%s). %s.", analysis->station->name, work->selection, subject);
    return wf_words(&work->scratch, "%s. %s.", analysis->station->name, subject);
}

static void write_table(job *work, const wf_section *section, const wf_block *block)
{
    const wf_table *table = wf_rows_of(block, &work->scratch);
    if (!table)
        return;
    const wf_table_parts parts = wf_split_table(table, work->markup->measure(&work->paper, table));
    const size_t count = parts.count;
    const char *caption = caption_of(work, section, block->placing.title);
    for (size_t part = 0; part < count; part++) {
        const wf_printed_table printed = {
            .table = table,
            .columns = wf_table_part(&parts, part),
            .caption = count > 1 ? wf_words(&work->scratch, "%s Part %zu of %zu.", caption, part + 1, count)
                                 : caption,
            .section = section->name};
        work->paper.table_count++;
        work->markup->table(&work->paper, &printed);
    }
}

static bool is_item(const wf_paragraph *paragraph)
{
    return paragraph->lead && !paragraph->exact;
}

static void write_text(const job *work, const char *title, const wf_text *text)
{
    if (title)
        work->markup->heading(&work->paper, WF_LEVEL_BLOCK, title);
    for (size_t first = 0, end; first < text->count; first = end) {
        const wf_paragraph *paragraph = &text->paragraphs[first];
        for (end = first + 1; is_item(paragraph) && end < text->count && is_item(&text->paragraphs[end]) &&
                              wf_is_bullet(text->paragraphs[end].lead) == wf_is_bullet(paragraph->lead);)
            end++;
        if (paragraph->lead)
            work->markup->list(&work->paper,
                               paragraph->exact ? &(wf_paragraph){.lead = paragraph->lead, .text = ""}
                                                : paragraph,
                               end - first);
        if (paragraph->exact)
            work->markup->exact(&work->paper, paragraph->text);
        else if (!paragraph->lead)
            work->markup->prose(&work->paper, paragraph);
    }
}

static bool is_tabular(const wf_block *block)
{
    return wf_block_shown(block) && (block->kind == WF_BLOCK_TABLE || block->kind == WF_BLOCK_HEAT);
}

/* A hint on how to read a chart goes with the chart. */
static bool is_prose(const wf_block *block, const wf_block *before)
{
    if (block->kind != WF_BLOCK_TEXT || !wf_block_shown(block))
        return false;
    const bool after_chart = before && before->kind != WF_BLOCK_TEXT && before->kind != WF_BLOCK_TABLE;
    return !after_chart || block->placing.title || block->text.paragraphs[0].ink != WF_INK_FAINT;
}

/* NULL where it would only repeat the section's. */
static const char *heading_of(const wf_block *block, const wf_section *section)
{
    const char *title = block->placing.title;
    return title && strcmp(title, section->title) != 0 ? title : NULL;
}

static void say(const job *work, const char *text)
{
    work->markup->prose(&work->paper, &(wf_paragraph){.text = text});
}

static void write_section(job *work, const wf_built *built)
{
    work->markup->heading(&work->paper, work->contents->analysis ? WF_LEVEL_SECTION : WF_LEVEL_STATION,
                          built->section->title);
    size_t written = 0;
    for (size_t p = 0; p < built->page_count; p++)
        for (const wf_block *block = built->pages[p].first, *before = NULL; block; block = block->next) {
            const bool prose = is_prose(block, before);
            if (prose)
                write_text(work, heading_of(block, built->section), &block->text);
            else
                write_table(work, built->section, block);
            written += prose || is_tabular(block);
            before = wf_block_shown(block) ? block : before;
        }
    if (written == 0)
        say(work, built->page_count > 0 ? "This section holds only charts, which 'windfit plot' draws."
                                        : built->reason.message);
}

static void write_omissions(job *work)
{
    wf_text *text = wf_add_text(&work->scratch, (wf_placing){0});
    for (const wf_built *built = work->contents->sections;
         built < work->contents->sections + work->contents->count; built++)
        if (built->page_count == 0 && !built->named)
            wf_say(text, built->section->title, "%s", built->reason.message);
    if (!text || text->count == 0)
        return;
    work->markup->heading(&work->paper, WF_LEVEL_SECTION, "Not in this report");
    write_text(work, NULL, text);
}

static void write_sections(job *work, const char *subtitle)
{
    const wf_contents *contents = work->contents;
    if (contents->analysis && contents->count > 0) {
        work->markup->heading(&work->paper, WF_LEVEL_STATION, contents->analysis->station->name);
        say(work, subtitle);
    }
    for (size_t s = 0; s < contents->count; s++)
        if (contents->sections[s].page_count > 0 || contents->sections[s].named)
            write_section(work, &contents->sections[s]);
    write_omissions(work);
}

/* Writes the section's tables with this path, or for NULL all of them, and counts them. Their paths are added
 * to `paths`, unless that is NULL. */
static size_t write_tables_at(job *work, const wf_built *built, const char *wanted, char paths[WF_LIST_SIZE])
{
    size_t count = 0;
    const char *last = "";
    for (size_t p = 0; p < built->page_count; p++)
        for (const wf_block *block = built->pages[p].first; block; block = block->next) {
            if (!is_tabular(block))
                continue;
            const char *path = wf_path_of(block) ? wf_path_of(block) : built->section->name;
            if (paths && strcmp(path, last) != 0 && strcmp(path, built->section->name) != 0)
                wf_append(paths, WF_LIST_SIZE, " %s", path);
            last = path;
            if (wanted && (!wf_path_of(block) || strcmp(path, wanted) != 0))
                continue;
            write_table(work, built->section, block);
            count++;
        }
    return count;
}

/* Some tables for people have no path. So a section's name, where no table has it, takes all of its tables.
 */
static wf_status write_named_table(job *work, const char *wanted, wf_error *error)
{
    const wf_built *sections = work->contents->sections, *end = sections + work->contents->count;
    char paths[WF_LIST_SIZE] = "";
    size_t found = 0, searched = 0;
    for (const wf_built *built = sections; built < end; built++) {
        /* The files that were left out are told on standard error. */
        if (!built->section->views[0])
            continue;
        if (built->page_count == 0 && end - sections == 1)
            return wf_fail(error, WF_ERR_NO_RESULT, "it has no table '%s': %s", wanted,
                           built->reason.message);
        searched++;
        wf_append(paths, sizeof paths, " %s", built->section->name);
        const size_t own = write_tables_at(work, built, wanted, paths);
        const bool whole = strcmp(built->section->name, wanted) == 0;
        found += own == 0 && whole ? write_tables_at(work, built, NULL, NULL) : own;
        if (found == 0 && whole)
            return wf_fail(error, WF_ERR_NO_RESULT,
                           "--table: the section '%s' has no table to print; --sections gives its text",
                           wanted);
    }
    return found > 0 || searched == 0
               ? WF_OK
               : wf_fail(error, WF_ERR_NO_RESULT,
                         "--table: '%s' is not one of%s; tables that are only for programs need --format csv",
                         wanted, paths);
}

wf_status wf_write_paper(const wf_markup *markup, const wf_report *report, const wf_contents *contents,
                         FILE *body, wf_error *error)
{
    const char *table = report->settings->output.table;
    char subtitle[WF_LIST_SIZE] = "";
    if (contents->analysis)
        wf_chapter_subtitle(contents->analysis, subtitle, sizeof subtitle);
    job work = {.markup = markup,
                .paper = wf_paper_for(report, body),
                .contents = contents,
                .selection = *table ? subtitle : NULL};
    work.paper.anchor = wf_anchor_of(contents->analysis);
    wf_status status = WF_OK;
    if (*table)
        status = write_named_table(&work, table, error);
    else
        write_sections(&work, subtitle);
    if (work.scratch.arena.failed)
        status = wf_out_of_memory(error);
    wf_page_free(&work.scratch);
    return status;
}

void wf_write_colophon(const wf_markup *markup, const wf_report *report)
{
    const wf_paper paper = wf_paper_for(report, report->out);
    char *command = wf_command_line("windfit report", report->settings, report->files);
    markup->prose(&paper, &(wf_paragraph){.text = WF_COLOPHON});
    markup->exact(&paper, command ? command : "");
    free(command);
}
