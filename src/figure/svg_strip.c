/* A table's strips of time, as SVG. */
#include "chart/draw/glyphs.h"
#include "chart/ticks.h"
#include "figure/svg.h"

enum { WIDTH = 820, LEFT = 190, COLUMNS = 70, COLUMN_PX = 9, ROW_PX = 18, BAR_PX = 14, CHARACTER_PX = 7 };

/* From (x, y) rightward over so many columns. */
static void draw_run(FILE *out, int x, int y, const wf_strip_key *key, size_t shade, int columns)
{
    const int height = shade == WF_SHADE_MISSING ? 1 : shade == WF_SHADE_PATCHY ? BAR_PX / 2 : BAR_PX;
    fprintf(out, "<rect class=\"%s fill\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>",
            wf_ink_class(key->shades[shade].ink), x, y + BAR_PX - height, columns * COLUMN_PX, height);
    if (shade >= WF_FIRST_MARKED_SHADE) {
        fprintf(out, "<text class=\"cell dark\" x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">",
                x + columns * COLUMN_PX / 2.0, y + BAR_PX - 3);
        wf_write_escaped(out, (const char[]){key->shades[shade].mark, '\0'});
        fputs("</text>", out);
    }
    fputc('\n', out);
}

static void draw_row(FILE *out, int y, const wf_table *table, size_t row)
{
    const char *name = wf_table_cell_at(table, row, wf_shown_field(table, 0))->text;
    char brief[WF_NAME_SIZE];
    wf_abridge(name ? name : "", LEFT / CHARACTER_PX - 1, false, brief, sizeof brief);
    wf_svg_text(out, LEFT - 6, y + BAR_PX - 3, "end", brief);
    const wf_strip_slice *strip = table->rows[row].strip;
    for (size_t first = 0, end = 0; strip && first < COLUMNS; first = end) {
        const size_t shade = wf_strip_shade(table->strip_key, strip, first, COLUMNS);
        while (end < COLUMNS && wf_strip_shade(table->strip_key, strip, end, COLUMNS) == shade)
            end++;
        draw_run(out, LEFT + (int)first * COLUMN_PX, y, table->strip_key, shade, (int)(end - first));
    }
}

void wf_svg_strips(FILE *out, const wf_table *table, const char *title)
{
    enum { ENTRY_PX = 102, ENTRIES_A_LINE = WIDTH / ENTRY_PX };
    const wf_strip_key *key = table->strip_key;
    const int legend_y = ROW_PX * ((int)table->row_count + 1) + 8;
    const int legend_lines = ((int)key->shade_count + ENTRIES_A_LINE - 1) / ENTRIES_A_LINE;
    wf_svg_open(out, WIDTH, legend_y + ROW_PX * legend_lines, title);
    wf_ticks ticks;
    wf_ticks_along(WF_SCALE_TIME, key->time_s, COLUMNS, &ticks);
    for (size_t i = 0; i < ticks.count; i++) {
        const double part = (ticks.items[i].value - key->time_s.low) / (key->time_s.high - key->time_s.low);
        const double x = LEFT + part * COLUMNS * COLUMN_PX;
        fprintf(out, "<path class=\"grid\" d=\"M%.1f 2V%d\"/>", x, legend_y - 8);
        if (part < 0.94)
            wf_svg_text(out, x + 3, 12, "start", ticks.items[i].label);
    }
    for (size_t row = 0; row < table->row_count; row++)
        draw_row(out, ROW_PX * ((int)row + 1), table, row);
    for (int s = 0; s < (int)key->shade_count; s++) {
        const int x = s % ENTRIES_A_LINE * ENTRY_PX, y = legend_y + s / ENTRIES_A_LINE * ROW_PX;
        draw_run(out, x, y, key, (size_t)s, 2);
        wf_svg_text(out, x + 2 * COLUMN_PX + 5, y + BAR_PX - 3, "start", key->shades[s].name);
    }
    fputs("</svg>\n", out);
}
