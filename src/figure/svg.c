/* What all SVG needs, and the charts that have no axes. */
#include "figure/svg.h"

#include <string.h>

#include "chart/draw/glyphs.h"
#include "chart/ticks.h"

void wf_write_escaped(FILE *out, const char *text)
{
    while (text && *text) {
        const wf_rune rune = wf_next_rune(&text);
        if (wf_is_control(rune))
            fputc(rune == '\n' ? '\n' : '?', out);
        else if (rune >= 0x80 || strchr("<>&\"'", (int)rune))
            fprintf(out, "&#%u;", rune);
        else
            fputc((int)rune, out);
    }
}

const char *wf_ink_class(wf_ink ink)
{
    static const char *const classes[WF_INKS] = {
        "plain", "faint", "strong", "faint", "strong", "good", "warn", "bar", "c0", "c1",
        "c2",    "c3",    "c4",     "c5",    "r0",     "r1",   "r2",   "r3",  "r4"};
    return classes[ink];
}

void wf_svg_open(FILE *out, double width, double height, const char *title)
{
    fprintf(out, "<svg viewBox=\"0 0 %.0f %.0f\" style=\"max-width:%.0fpx\" role=\"img\" aria-label=\"",
            width, height, 1.1 * width);
    wf_write_escaped(out, title);
    fputs("\">\n", out);
}

void wf_svg_text(FILE *out, double x, double y, const char *anchor, const char *text)
{
    fprintf(out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">", x, y, anchor);
    wf_write_escaped(out, text);
    fputs("</text>\n", out);
}

static void draw_swatch(FILE *out, double x, double y, wf_ink ink)
{
    fprintf(out, "<rect class=\"%s fill\" x=\"%.1f\" y=\"%.1f\" width=\"12\" height=\"12\"/>\n",
            wf_ink_class(ink), x, y - 10);
}

#define ROSE_CENTRE 160.0
#define ROSE_RADIUS 138.0

static void draw_petal(FILE *out, const wf_petals *petals, size_t sector, double longest)
{
    const double width = 2 * M_PI / (double)petals->sector_count;
    const double from = ((double)sector - 0.45) * width, to = ((double)sector + 0.45) * width;
    double length = 0;
    for (size_t layer = 0; layer < petals->layer_count; layer++)
        length += petals->length[sector][layer];
    for (size_t layer = petals->layer_count; layer-- > 0; length -= petals->length[sector][layer]) {
        const double radius = fmax(length, 0) / longest * ROSE_RADIUS;
        fprintf(out, "<path class=\"%s fill\" d=\"M%.0f %.0fl%.1f %.1fA%.1f %.1f 0 0 1 %.1f %.1fZ\"/>\n",
                wf_ink_class(wf_layer_ink(petals, layer)), ROSE_CENTRE, ROSE_CENTRE, radius * sin(from),
                -radius * cos(from), radius, radius, ROSE_CENTRE + radius * sin(to),
                ROSE_CENTRE - radius * cos(to));
    }
}

void wf_svg_rose(FILE *out, const wf_petals *petals, const char *title)
{
    static const char *const points[] = {"N", "E", "S", "W"};
    const double ring = wf_round_step(wf_longest_petal(petals) / 5);
    const int rings = (int)ceil(wf_longest_petal(petals) / ring);
    wf_svg_open(out, 440, 2 * ROSE_CENTRE, title);
    for (int i = 1; i <= rings; i++)
        fprintf(out, "<circle class=\"grid\" cx=\"%.0f\" cy=\"%.0f\" r=\"%.1f\"/>\n", ROSE_CENTRE,
                ROSE_CENTRE, ROSE_RADIUS * i / rings);
    fprintf(out, "<path class=\"grid\" d=\"M%.0f %.0fv%.0fM%.0f %.0fh%.0f\"/>\n", ROSE_CENTRE,
            ROSE_CENTRE - ROSE_RADIUS, 2 * ROSE_RADIUS, ROSE_CENTRE - ROSE_RADIUS, ROSE_CENTRE,
            2 * ROSE_RADIUS);
    for (size_t s = 0; s < petals->sector_count; s++)
        draw_petal(out, petals, s, rings * ring);
    for (int i = 1; i <= rings; i++) {
        char label[2 * WF_LABEL_SIZE];
        wf_format(label, sizeof label, "%g%s", i * ring, i == rings ? petals->unit : "");
        wf_svg_text(out, ROSE_CENTRE + ROSE_RADIUS * i / rings * 0.55,
                    ROSE_CENTRE + ROSE_RADIUS * i / rings * 0.835 + 4, "start", label);
    }
    for (int i = 0; i < 4; i++)
        wf_svg_text(out, ROSE_CENTRE + (ROSE_RADIUS + 12) * sin(i * M_PI_2),
                    ROSE_CENTRE + 4 - (ROSE_RADIUS + 12) * cos(i * M_PI_2), "middle", points[i]);
    double y = 70;
    for (size_t i = 0; i < WF_ROSE_LINES && petals->lines[i][0]; i++)
        wf_svg_text(out, 425, y += 17, "end", petals->lines[i]);
    y += 10;
    for (size_t layer = petals->layer_count; petals->layer_count > 1 && layer-- > 0;) {
        draw_swatch(out, 350, y += 17, wf_layer_ink(petals, layer));
        wf_svg_text(out, 368, y, "start", petals->layer_names[layer]);
    }
    fputs("</svg>\n", out);
}

/* One hue from pale to dark, so that it also prints in grey. */
void wf_svg_heat(FILE *out, const wf_heat *heat, const char *title)
{
    const double left = 44, top = 20, height = 20, width = 776 / (double)heat->column_count;
    const wf_range range = wf_heat_range(heat);
    wf_svg_open(out, 820, top + height * (double)heat->row_count + 22, title);
    wf_svg_text(out, left - 6, 14, "end", heat->across);
    for (size_t column = 0; column < heat->column_count; column++)
        wf_svg_text(out, left + ((double)column + 0.5) * width, 14, "middle", heat->column_names[column]);
    for (size_t row = 0; row < heat->row_count; row++) {
        const double y = top + height * (double)row;
        wf_svg_text(out, left - 6, y + 14, "end", heat->row_names[row]);
        for (size_t column = 0; column < heat->column_count; column++) {
            const double value = heat->values[row * heat->column_count + column],
                         x = left + width * (double)column;
            if (isnan(value))
                continue;
            const double part = (value - range.low) / (range.high - range.low);
            fprintf(
                out,
                "<rect x=\"%.1f\" y=\"%.0f\" width=\"%.1f\" height=\"%.0f\" fill=\"hsl(205,62%%,%.0f%%)\"/>",
                x, y, width - 1, height - 1, 96 - 62 * part);
            fprintf(out, "<text class=\"%s\" x=\"%.1f\" y=\"%.0f\" text-anchor=\"middle\">%s</text>\n",
                    part > 0.65 ? "cell dark" : "cell", x + width / 2, y + 13,
                    wf_number(value, heat->decimals).text);
        }
    }
    char key[WF_NAME_SIZE];
    wf_format(key, sizeof key, "in %s; blank: no records", heat->unit);
    wf_svg_text(out, 818, top + height * (double)heat->row_count + 15, "end", key);
    fputs("</svg>\n", out);
}
