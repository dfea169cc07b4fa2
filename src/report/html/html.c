/* The report as one HTML file that needs nothing else. Each station opens with its answer, and its sections
 * are folded away below that. */
#include <stdlib.h>

#include "figure/svg.h"
#include "report/html/blocks.h"
#include "report/html/opening.h"
#include "report/html/style.h"
#include "report/writer.h"

/* For browsers that are too old for the style sheet to unfold what is printed. */
static const char body_tag[] =
    "<body onbeforeprint=\"window.folded=document.querySelectorAll('details:not([open])');"
    "folded.forEach(function(d){d.open=true})\" "
    "onafterprint=\"folded.forEach(function(d){d.open=false})\">\n";

static bool has_opening(const wf_contents *contents)
{
    return contents->opening.first != NULL;
}

/* The opening has the assessment's list of warnings already. */
static bool repeats_opening(const wf_contents *contents, const wf_built *built, const wf_block *block)
{
    return has_opening(contents) && built->section == &wf_sections[WF_SECTION_AT_assessment] &&
           block->kind == WF_BLOCK_TEXT && wf_is_bullet(block->text.paragraphs[0].lead);
}

static const wf_block *next_shown(const wf_contents *contents, const wf_built *built, const wf_block *block)
{
    while (block && (!wf_block_shown(block) || repeats_opening(contents, built, block)))
        block = block->next;
    return block;
}

static void open_section(FILE *out, const wf_section *section, uint32_t anchor, bool unfolded)
{
    fprintf(out, "<details class=\"%s\" id=\"%s-%x\"%s><summary>", section->name, section->name, anchor,
            unfolded ? " open" : "");
    wf_html_element(out, "h2", "", section->title);
    fputs("</summary>\n", out);
}

static void write_section(FILE *out, const wf_contents *contents, const wf_built *built)
{
    /* A comparison of two selections is there only because it was asked for. */
    const bool asked = built->named || built->section->inclusion == WF_INCLUDED_WITH_VERSUS;
    open_section(out, built->section, wf_anchor_of(contents->analysis), asked || !has_opening(contents));
    if (built->page_count == 0)
        wf_html_element(out, "p", "faint", built->reason.message);
    fputs("<div class=\"row\">\n", out);
    const wf_block *before = NULL;
    for (size_t p = 0; p < built->page_count; p++)
        for (const wf_block *block = next_shown(contents, built, built->pages[p].first), *after; block;
             before = block, block = after) {
            after = next_shown(contents, built, block->next);
            if (before && !block->placing.beside && before->kind != WF_BLOCK_ROSE)
                fputs("</div>\n<div class=\"row\">\n", out);
            wf_html_block(out, block, block->placing.beside || (after && after->placing.beside));
        }
    fputs("</div>\n</details>\n", out);
}

static void write_omissions(FILE *out, const wf_contents *contents)
{
    static const wf_section omissions = {.name = "omitted", .title = "Not in this report"};
    size_t count = 0;
    for (const wf_built *built = contents->sections; built < contents->sections + contents->count; built++) {
        if (built->page_count > 0 || built->named)
            continue;
        if (count++ == 0) {
            open_section(out, &omissions, wf_anchor_of(contents->analysis), !has_opening(contents));
            fputs("<dl>\n", out);
        }
        wf_html_element(out, "dt", "", built->section->title);
        wf_html_element(out, "dd", "", built->reason.message);
    }
    fputs(count ? "</dl>\n</details>\n" : "", out);
}

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    (void)report;
    (void)heading;
    (void)error;
    const uint32_t anchor = wf_anchor_of(contents->analysis);
    fprintf(body, "<article id=\"station-%x\">\n", anchor);
    if (contents->analysis) {
        char subtitle[WF_LIST_SIZE];
        wf_chapter_subtitle(contents->analysis, subtitle, sizeof subtitle);
        fputs("<header>", body);
        wf_html_element(body, "h1", "", contents->analysis->station->name);
        wf_html_element(body, "p", "", subtitle);
        fputs("</header>\n", body);
    }
    wf_html_opening(body, &contents->opening, anchor);
    for (size_t s = 0; s < contents->count; s++)
        if (contents->sections[s].page_count > 0 || contents->sections[s].named)
            write_section(body, contents, &contents->sections[s]);
    write_omissions(body, contents);
    fputs("</article>\n", body);
    return WF_OK;
}

static void begin(const wf_report *report, const wf_analysis *first)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Wind report: ",
          report->out);
    wf_write_escaped(report->out, first ? first->station->name : "synthetic samples");
    fputs("</title>\n", report->out);
    wf_html_style(report->out);
    fprintf(report->out, "</head>\n%s", body_tag);
}

/* The index has a paragraph for each station, with its anchor as the lead. */
static void add_to_index(wf_report *report, const wf_analysis *analysis)
{
    wf_page *index = &report->index;
    if (analysis)
        wf_say(index->first ? &index->first->text : wf_add_text(index, (wf_placing){0}),
               wf_words(index, "%x", wf_anchor_of(analysis)), "%s", analysis->station->name);
}

/* With one station and nothing left out, there is nowhere else to go. */
static void write_index(const wf_report *report)
{
    const wf_text *stations = report->index.first ? &report->index.first->text : NULL;
    if (!stations || (stations->count < 2 && !report->failures.first))
        return;
    fputs("<nav aria-label=\"Stations\">\n", report->out);
    if (report->failures.first)
        fputs("<a class=\"warn\" href=\"#errors-0\">Some input was left out</a>\n", report->out);
    if (stations->count > 1 && report->wanted[WF_SECTION_AT_comparison])
        fprintf(report->out, "<a href=\"#comparison-0\"><strong>All %zu stations side by side</strong></a>\n",
                stations->count);
    for (size_t i = 0; i < stations->count; i++) {
        fprintf(report->out, "<a href=\"#station-%s\">", stations->paragraphs[i].lead);
        wf_write_escaped(report->out, stations->paragraphs[i].text);
        fputs("</a>\n", report->out);
    }
    fputs("</nav>\n", report->out);
}

static void end(const wf_report *report)
{
    write_index(report);
    char *command = wf_command_line("windfit report", report->settings, report->files);
    fputs("<footer>\n<p>" WF_COLOPHON "</p>\n", report->out);
    wf_html_element(report->out, "pre", "", command);
    fputs("\n</footer>\n</body>\n</html>\n", report->out);
    free(command);
}

const wf_format_writer wf_html_writer = {.medium = WF_MEDIUM_SHEET,
                                         .opens = true,
                                         .between = "",
                                         .begin = begin,
                                         .added = add_to_index,
                                         .chapter = write_chapter,
                                         .end = end};
