#include "figure/svg.h"

#include <string.h>

#include "chart/draw/glyphs.h"
#include "core/base/numeral.h"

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

/* To a hundredth of a unit, without needless zeros. A report has tens of thousands of these, and printf would
 * take most of its time. */
static void write_length(FILE *out, char before, double length)
{
    char text[WF_NUMERAL_SIZE] = {before, '-'};
    const char *end =
        wf_write_short_decimal(text + 1 + (length < 0), (uint64_t)llround(fabs(length) * 100), 2);
    fwrite(text, 1, (size_t)(end - text), out);
}

static void write_spot(FILE *out, char before, wf_xy spot)
{
    write_length(out, before, spot.x);
    write_length(out, ' ', spot.y);
}

static bool takes_class(const wf_scene *scene, wf_tone tone)
{
    return !scene->on_paper && tone.ink >= WF_INK_CURVE && tone.ink < WF_INK_RAMP && tone.strength > 0;
}

static void write_paint(FILE *out, const wf_scene *scene, const char *attribute, wf_tone tone, bool by_class)
{
    const wf_colour colour = wf_colour_of(scene, tone);
    if (colour.opacity == 0)
        fprintf(out, " %s=\"none\"", attribute);
    else if (colour.of_text || by_class)
        fprintf(out, " %s=\"currentColor\"", attribute);
    else
        fprintf(out, " %s=\"#%06x\"", attribute, colour.rgb);
    if (colour.opacity > 0 && colour.opacity < 1)
        fprintf(out, " %s-opacity=\"%.2f\"", attribute, colour.opacity);
}

static void write_brush(FILE *out, const wf_scene *scene, const wf_brush *brush)
{
    const wf_tone main = brush->stroke.strength > 0 ? brush->stroke : brush->fill;
    const bool classed = takes_class(scene, main);
    if (classed)
        fprintf(out, " class=\"%s\"", wf_ink_class(main.ink));
    if (classed && !wf_colour_of(scene, main).of_text)
        fprintf(out, " color=\"#%06x\"", wf_colour_of(scene, main).rgb);
    write_paint(out, scene, "fill", brush->fill, classed && brush->fill.ink == main.ink);
    if (wf_colour_of(scene, brush->stroke).opacity == 0)
        return;
    write_paint(out, scene, "stroke", brush->stroke, classed);
    fprintf(out, " stroke-width=\"%.3g\"%s", brush->width,
            brush->round_ends ? " stroke-linecap=\"round\"" : "");
    const size_t dashes = wf_count_dashes(brush);
    for (size_t i = 0; i < dashes; i++)
        fprintf(out, "%s%.3g%s", i ? " " : " stroke-dasharray=\"", brush->dashes[i],
                i + 1 < dashes ? "" : "\"");
}

static void write_shape(FILE *out, const wf_scene *scene, const wf_element *shape)
{
    fputs("<path", out);
    write_brush(out, scene, &shape->brush);
    fputs(" d=\"", out);
    for (const wf_path_step *step = shape->steps; step < shape->steps + shape->step_count; step++) {
        if (step->verb == WF_CURVE) {
            write_spot(out, 'C', step->controls[0]);
            write_spot(out, ' ', step->controls[1]);
            write_spot(out, ' ', step->to);
        } else if (step->verb == WF_CLOSE) {
            fputc('Z', out);
        } else {
            write_spot(out, step->verb == WF_MOVE ? 'M' : 'L', step->to);
        }
    }
    fputs("\"/>\n", out);
}

static void write_text(FILE *out, const wf_scene *scene, const wf_element *line)
{
    static const char *const anchors[] = {
        [WF_AT_START] = "", [WF_AT_MIDDLE] = " text-anchor=\"middle\"", [WF_AT_END] = " text-anchor=\"end\""};
    const wf_type *type = &line->type;
    fprintf(out,
            type->upright ? "<text transform=\"translate(%.1f %.1f) rotate(-90)\"%s"
                          : "<text x=\"%.1f\" y=\"%.1f\"%s",
            line->at.x, line->at.y, anchors[type->anchor]);
    if (type->size != WF_EM)
        fprintf(out, " font-size=\"%.4g\"", type->size);
    if (type->bold)
        fputs(" font-weight=\"bold\"", out);
    if (type->tone.ink != WF_INK_PLAIN || type->tone.strength < 1)
        write_paint(out, scene, "fill", type->tone, false);
    fputc('>', out);
    wf_write_escaped(out, line->text);
    fputs("</text>\n", out);
}

void wf_write_svg_elements(FILE *out, const wf_scene *scene)
{
    for (size_t i = 0; i < scene->count; i++) {
        if (scene->elements[i].text)
            write_text(out, scene, &scene->elements[i]);
        else if (scene->elements[i].step_count > 0)
            write_shape(out, scene, &scene->elements[i]);
    }
}

void wf_write_svg(FILE *out, const wf_scene *scene)
{
    const double unit_mm = scene->unit_pt * WF_POINT_MM;
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
            "width=\"%.5gmm\" height=\"%.5gmm\" viewBox=\"0 0 %.2f %.2f\" color=\"#000000\" " WF_SVG_SETTING
            ">\n<title>",
            scene->width * unit_mm, scene->height * unit_mm, scene->width, scene->height);
    wf_write_escaped(out, scene->title);
    fputs("</title>\n<desc>", out);
    wf_write_escaped(out, scene->description);
    fprintf(out, "</desc>\n<rect width=\"%.2f\" height=\"%.2f\" fill=\"#ffffff\"/>\n", scene->width,
            scene->height);
    wf_write_svg_elements(out, scene);
    fputs("</svg>\n", out);
}
