/* The report as plain text: the screen's own drawing, without its frames. */
#include <string.h>

#include "chart/draw/layout.h"
#include "report/writer.h"

static void write_grid(FILE *out, const wf_grid *grid)
{
    for (int y = 0; y < grid->height; y++) {
        const wf_spot *line = &grid->spots[(size_t)y * (size_t)grid->width];
        int end = grid->width;
        while (end > 0 && line[end - 1].rune == ' ')
            end--;
        for (int x = 0; x < end; x++) {
            char bytes[4];
            if (line[x].rune)
                fwrite(bytes, 1, wf_encode_rune(line[x].rune, bytes), out);
            for (size_t i = 0; i < WF_MOST_MARKS && line[x].marks[i]; i++)
                fwrite(bytes, 1, wf_encode_rune(line[x].marks[i], bytes), out);
        }
        fputc('\n', out);
    }
}

static void write_heading(FILE *out, const wf_grid *grid, const char *text, char rule)
{
    char clean[WF_LIST_SIZE];
    wf_clean_text(text, wf_is_ascii(grid), clean, sizeof clean);
    fprintf(out, "%s\n", clean);
    for (int i = wf_text_width(clean, false); rule && i > 0; i--)
        fputc(rule, out);
    fputc('\n', out);
}

static bool write_section(FILE *out, wf_grid *grid, int width, const wf_built *built)
{
    if (built->page_count == 0 && !built->named)
        return true;
    write_heading(out, grid, built->section->title, '-');
    if (built->page_count == 0)
        write_heading(out, grid, built->reason.message, '\0');
    for (size_t p = 0; p < built->page_count; p++) {
        if (!wf_layout_sheet(grid, width, &built->pages[p]))
            return false;
        write_grid(out, grid);
    }
    return true;
}

/* Lists the sections that could not be made, each with its reason, under one heading. */
static bool write_omissions(FILE *out, wf_grid *grid, int width, const wf_contents *contents)
{
    static const wf_section omitted = {.title = "Not in this report"};
    wf_built built = {.section = &omitted};
    wf_text *text = wf_add_text(&built.pages[0], (wf_placing){0});
    for (size_t s = 0; s < contents->count; s++)
        if (contents->sections[s].page_count == 0 && !contents->sections[s].named) {
            wf_say(text, contents->sections[s].section->title, "%s", contents->sections[s].reason.message);
            built.page_count = 1;
        }
    const bool written = write_section(out, grid, width, &built);
    wf_page_free(&built.pages[0]);
    return written;
}

static wf_status write_chapter(const wf_report *report, const wf_contents *contents, FILE *heading,
                               FILE *body, wf_error *error)
{
    (void)heading;
    const wf_look look = report->settings->output.look;
    wf_grid grid = {.look = report->ascii || (look == WF_LOOK_AUTO && !wf_locale_is_utf8()) ? WF_LOOK_ASCII
                            : look == WF_LOOK_AUTO                                          ? WF_LOOK_BRAILLE
                                                                                            : look};
    if (contents->analysis && contents->count > 0) {
        char subtitle[WF_LIST_SIZE];
        wf_chapter_subtitle(contents->analysis, subtitle, sizeof subtitle);
        write_heading(body, &grid, contents->analysis->station->name, '=');
        write_heading(body, &grid, subtitle, '\0');
    }
    bool written = true;
    for (size_t s = 0; s < contents->count && written; s++)
        written = write_section(body, &grid, report->width, &contents->sections[s]);
    written = written && write_omissions(body, &grid, report->width, contents);
    wf_grid_free(&grid);
    return written ? WF_OK : wf_out_of_memory(error);
}

const wf_format_writer wf_text_writer = {
    .medium = WF_MEDIUM_SHEET, .between = "\n", .chapter = write_chapter};
