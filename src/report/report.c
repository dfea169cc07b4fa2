#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "analysis/site_file/site_file.h"
#include "chart/draw/glyphs.h"
#include "core/base/machine/crew.h"
#include "report/writer.h"
#include "view/explain/topics.h"
#include "view/overview/opening.h"

enum { TEXT_WIDTH = 100 };

wf_output_format wf_format_of(const wf_settings *settings, wf_output_format fallback)
{
    static const char *const endings[] = {
        [WF_FORMAT_TEXT] = ".txt",    [WF_FORMAT_JSON] = ".json", [WF_FORMAT_CSV] = ".csv",
        [WF_FORMAT_HTML] = ".html",   [WF_FORMAT_TAB] = ".tab",   [WF_FORMAT_SITE] = WF_SITE_ENDING,
        [WF_FORMAT_MARKDOWN] = ".md", [WF_FORMAT_LATEX] = ".tex", [WF_FORMAT_SVG] = ".svg",
        [WF_FORMAT_PNG] = ".png",     [WF_FORMAT_PDF] = ".pdf"};
    const char *ending = strrchr(settings->output.path, '.');
    if (settings->output.format != WF_FORMAT_AUTO)
        return settings->output.format;
    for (wf_output_format format = WF_FORMAT_TEXT; ending && format < WF_COUNT(endings); format++)
        if (strcasecmp(ending, endings[format]) == 0)
            return format;
    return fallback;
}

/* --explain and --table name their sections too, and CSV, which holds one table, is of the fits by default.
 */
static wf_status name_sections(wf_report *report, wf_error *error)
{
    const wf_output_settings *output = &report->settings->output;
    char list[WF_LIST_SIZE];
    wf_format(list, sizeof list, "%s%s", output->sections, *output->explain ? ",explain" : "");
    if (*output->explain && !wf_topic_at(wf_topic_index(output->explain)).id) {
        char ids[WF_MESSAGE_SIZE] = "";
        for (size_t i = 0; wf_topic_at(i).figure; i++)
            wf_append(ids, sizeof ids, ", %s", wf_topic_at(i).id);
        return wf_fail(error, WF_ERR_ARGUMENT, "--explain: '%s' is no method or metric, nor one of%s",
                       output->explain, ids + 1);
    }
    const char *table = *output->table ? output->table : *report->settings->versus ? "versus" : "fits";
    if (!*list && (*output->table || report->writer == &wf_csv_writer))
        wf_format(list, sizeof list, "%.*s", (int)strcspn(table, "."), table);
    return wf_named_sections(list, report->named, error);
}

wf_status wf_report_start(wf_report *report, const wf_settings *settings, wf_files files, wf_error *error)
{
    static const wf_format_writer *const writers[WF_FORMATS] = {
        [WF_FORMAT_TEXT] = &wf_text_writer,         [WF_FORMAT_JSON] = &wf_json_writer,
        [WF_FORMAT_CSV] = &wf_csv_writer,           [WF_FORMAT_HTML] = &wf_html_writer,
        [WF_FORMAT_MARKDOWN] = &wf_markdown_writer, [WF_FORMAT_LATEX] = &wf_latex_writer};
    *report = (wf_report){.settings = settings,
                          .files = files,
                          .writer = writers[wf_format_of(settings, WF_FORMAT_TEXT)],
                          .ascii = settings->output.ascii || settings->output.look == WF_LOOK_ASCII,
                          .width = TEXT_WIDTH};
    if (!report->writer)
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "--format: a report is text, json, csv, html, markdown or latex; 'windfit export' "
                       "writes tab and site, and 'windfit plot' svg, png and pdf");
    if (settings->output.long_term)
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "--long-term goes with 'windfit export'; a report has the section 'estimate'");
    if (*settings->output.table && !report->writer->takes_table)
        return wf_fail(error, WF_ERR_ARGUMENT, "--table goes with --format csv, markdown or latex");
    const wf_status status = name_sections(report, error);
    const bool any_named = wf_any(report->named, WF_SECTIONS);
    const bool states_source =
        files.count > 0 && (report->writer == &wf_json_writer || report->writer == &wf_html_writer);
    for (size_t s = 0; s < WF_SECTIONS; s++) {
        const bool stated = wf_sections[s].inclusion == WF_INCLUDED_ALWAYS && states_source;
        report->wanted[s] = any_named ? report->named[s] || stated
                                      : wf_is_usual(&wf_sections[s], settings, report->writer->medium);
    }
    return status;
}

void wf_report_free(wf_report *report)
{
    for (size_t v = 0; v < WF_MAX_TAB_VIEWS; v++)
        wf_page_free(&report->gathered[v]);
    wf_page_free(&report->failures);
    wf_page_free(&report->index);
    free(report->heading);
    report->heading = NULL;
}

static wf_request request_for(const wf_report *report, wf_analysis *analysis, size_t section)
{
    return (wf_request){.analysis = analysis,
                        .settings = report->settings,
                        .medium = report->writer->medium,
                        .named = report->named[section],
                        .beside_assessment = report->wanted[WF_SECTION_AT_assessment],
                        .cancel = analysis ? analysis->cancel : NULL};
}

static bool is_gathered(const wf_report *report, size_t section)
{
    return wf_sections[section].views[0]->gathers && report->writer->medium == WF_MEDIUM_SHEET;
}

static wf_status build_section(const wf_report *report, wf_analysis *analysis, size_t section,
                               wf_built *built, wf_error *error)
{
    const wf_request request = request_for(report, analysis, section);
    built->section = &wf_sections[section];
    built->named = request.named;
    for (const wf_view *const *view = built->section->views; *view; view++) {
        if ((*view)->no_data && request.medium == WF_MEDIUM_DATA)
            continue;
        wf_page *page = &built->pages[built->page_count];
        const wf_status status = wf_build(*view, &request, page, &built->reason);
        built->page_count += status == WF_OK;
        if (status != WF_OK)
            wf_page_free(page);
        if (status != WF_OK && status != WF_ERR_NO_RESULT)
            return wf_fail(error, status, "%s", built->reason.message);
    }
    return built->page_count || analysis ? WF_OK
                                         : wf_fail(error, WF_ERR_NO_RESULT, "%s", built->reason.message);
}

static wf_status render(const wf_report *report, const wf_contents *contents, wf_chapter *chapter,
                        wf_error *error)
{
    size_t heading_size, body_size;
    FILE *heading = open_memstream(&chapter->heading, &heading_size),
         *body = open_memstream(&chapter->body, &body_size);
    wf_status status = heading && body ? report->writer->chapter(report, contents, heading, body, error)
                                       : wf_out_of_memory(error);
    FILE *const streams[] = {heading, body};
    for (size_t i = 0; i < WF_COUNT(streams); i++)
        if (streams[i] && (ferror(streams[i]) | fclose(streams[i])) && status == WF_OK)
            status = wf_out_of_memory(error);
    return status;
}

/* The sections are built in two lanes at once. Those of the periods need none of the others' results, so they
 * can work on a branch of the analysis. */
typedef enum lane { LANE_MAIN, LANE_PERIODS, LANES } lane;

typedef struct building {
    wf_shared_work parts;
    const wf_report *report;
    wf_built *built[WF_SECTIONS]; /* NULL for a section that is not built here */
    wf_analysis *analyses[LANES], branch;
    wf_status status[LANES];
    wf_error errors[LANES];
} building;

static void build_lane(wf_shared_work *parts, size_t own)
{
    building *job = (building *)parts;
    for (size_t s = 0; s < WF_SECTIONS && job->status[own] == WF_OK; s++) {
        const bool of_periods =
            s == WF_SECTION_AT_by_month || s == WF_SECTION_AT_by_year || s == WF_SECTION_AT_by_year_month;
        if (job->built[s] && own == (of_periods ? LANE_PERIODS : LANE_MAIN))
            job->status[own] =
                build_section(job->report, job->analyses[own], s, job->built[s], &job->errors[own]);
    }
}

static wf_status build_sections(const wf_report *report, wf_analysis *analysis, wf_contents *contents,
                                wf_error *error)
{
    building job = {
        .parts = {.count = LANES, .run = build_lane}, .report = report, .analyses = {analysis, analysis}};
    for (size_t s = 0; s < WF_SECTIONS; s++) {
        if (!report->wanted[s])
            continue;
        if (!analysis && !wf_sections[s].views[0]->stands_alone)
            return wf_fail(error, WF_ERR_ARGUMENT, "the section '%s' needs a station file",
                           wf_sections[s].name);
        if (is_gathered(report, s))
            wf_analysis_fits(analysis);
        else
            job.built[s] = &contents->sections[contents->count++];
    }
    const size_t threads = analysis ? wf_threads_for(analysis->subset.count) : 1;
    if (threads > 1) {
        wf_analysis_branch(analysis, &job.branch);
        job.analyses[LANE_PERIODS] = &job.branch;
    }
    wf_run_parts(&job.parts, threads);
    wf_cache_drop(&job.branch);
    for (lane own = 0; own < LANES; own++)
        if (job.status[own] != WF_OK)
            return wf_fail(error, job.status[own], "%s", job.errors[own].message);
    return WF_OK;
}

wf_status wf_report_prepare(const wf_report *report, wf_analysis *analysis, wf_chapter *chapter,
                            wf_error *error)
{
    *chapter = (wf_chapter){0};
    wf_contents *contents = calloc(1, sizeof *contents);
    if (!contents)
        return wf_out_of_memory(error);
    contents->analysis = analysis;
    wf_status status = build_sections(report, analysis, contents, error);
    if (status == WF_OK && analysis && report->writer->opens && report->wanted[WF_SECTION_AT_assessment]) {
        const wf_request request = request_for(report, analysis, WF_SECTION_AT_assessment);
        status = wf_build(&wf_view_opening, &request, &contents->opening, error);
    }
    if (status == WF_OK)
        status = render(report, contents, chapter, error);
    for (size_t s = 0; s < contents->count; s++)
        for (size_t p = 0; p < contents->sections[s].page_count; p++)
            wf_page_free(&contents->sections[s].pages[p]);
    wf_page_free(&contents->opening);
    free(contents);
    return status;
}

void wf_chapter_free(wf_chapter *chapter)
{
    free(chapter->heading);
    free(chapter->body);
    *chapter = (wf_chapter){0};
}

wf_status wf_report_add(wf_report *report, wf_analysis *analysis, const wf_chapter *chapter, wf_error *error)
{
    if (report->chapter_count == 0) {
        report->heading = strdup(chapter->heading);
        if (!report->heading)
            return wf_out_of_memory(error);
        if (report->writer->begin)
            report->writer->begin(report, analysis);
        fputs(chapter->heading, report->out);
    } else if (strcmp(report->heading, chapter->heading) != 0) {
        return wf_fail(error, WF_ERR_NO_RESULT, "its table has other columns than the first station's");
    }
    fprintf(report->out, "%s%s", report->chapter_count++ && *chapter->body ? report->writer->between : "",
            chapter->body);
    /* The cause is known only now; later calls overwrite errno. */
    if (ferror(report->out) || fflush(report->out) != 0)
        return wf_fail(error, WF_ERR_IO, "%s: cannot write: %m",
                       *report->settings->output.path ? report->settings->output.path : "standard output");
    if (report->writer->added)
        report->writer->added(report, analysis);
    for (size_t s = 0; s < WF_SECTIONS; s++) {
        const wf_request request = request_for(report, analysis, s);
        const bool gathers =
            report->wanted[s] && is_gathered(report, s) && (report->named[s] || !report->of_one_station);
        for (size_t v = 0; gathers && wf_sections[s].views[v]; v++) {
            const wf_status status = wf_build(wf_sections[s].views[v], &request, &report->gathered[v], error);
            if (status != WF_OK)
                return status;
        }
    }
    return WF_OK;
}

void wf_report_failure(wf_report *report, const char *message)
{
    wf_text *text = report->failures.first ? &report->failures.first->text
                                           : wf_add_text(&report->failures, (wf_placing){0});
    wf_add_paragraph(text, (wf_paragraph){.lead = "!", .text = message, .ink = WF_INK_WARN});
}

wf_status wf_report_finish(wf_report *report, wf_error *error)
{
    static const wf_section left_out = {.name = "errors", .title = "Left out"};
    if (report->chapter_count == 0)
        return WF_OK;
    wf_contents *contents = calloc(1, sizeof *contents);
    if (!contents)
        return wf_out_of_memory(error);
    /* The pages are only lent to `contents`. */
    for (size_t s = 0; s < WF_SECTIONS; s++)
        if (report->wanted[s] && is_gathered(report, s) && (report->chapter_count > 1 || report->named[s])) {
            wf_built *built = &contents->sections[contents->count++];
            for (built->section = &wf_sections[s]; wf_sections[s].views[built->page_count];
                 built->page_count++)
                built->pages[built->page_count] = report->gathered[built->page_count];
        }
    if (report->failures.first && report->writer->medium == WF_MEDIUM_SHEET)
        contents->sections[contents->count++] =
            (wf_built){.section = &left_out, .page_count = 1, .pages = {report->failures}};
    const wf_status status =
        contents->count ? report->writer->chapter(report, contents, report->out, report->out, error) : WF_OK;
    free(contents);
    if (report->writer->end)
        report->writer->end(report);
    return status;
}

void wf_chapter_subtitle(const wf_analysis *analysis, char *out, size_t size)
{
    wf_describe_selection(&analysis->settings, analysis->station, out, size);
    wf_append(out, size, "; at %g m; ρ %.3f kg/m³%s", analysis->hub_m, analysis->air.rho_kg_m3,
              analysis->station->source.synthetic ? "; synthetic data" : "");
}

bool wf_is_bullet(const char *lead)
{
    return lead && (strcmp(lead, "!") == 0 || strcmp(lead, "·") == 0);
}

uint32_t wf_anchor_of(const wf_analysis *analysis)
{
    uint32_t hash = analysis ? (uint32_t)analysis->station->speed->valid : 0;
    for (const char *at = analysis ? analysis->station->name : ""; *at; at++)
        hash = 31 * hash + (unsigned char)*at;
    return hash;
}

size_t wf_clean_size(const char *text)
{
    return (strlen(text) + 1) * WF_MOST_STAND_INS;
}
