/* Charts inside an HTML page, where a unit of the scene is about a pixel. */
#include "figure/draw/draw.h"
#include "figure/svg.h"

enum { WIDE = 760, NARROW = 400, PHONE = 340 };

static void write_drawing(FILE *out, const wf_block *block, double width, const char *class_name,
                          const char *style)
{
    wf_scene scene = {.width = width};
    const wf_room room = {.left = 1, .right = width - 1, .top = 2, .bottom = NAN};
    scene.height = wf_draw_chart(&scene, block, room) + 2;
    if (scene.arena.failed) {
        fputs("<p>There was not enough memory to draw this chart.</p>\n", out);
    } else {
        fprintf(out,
                "<svg class=\"%s\" viewBox=\"0 0 %.0f %.0f\" style=\"max-width:%.0fpx\" " WF_SVG_SETTING
                " role=\"img\" aria-label=\"",
                class_name, width, ceil(scene.height), 1.2 * width);
        wf_write_escaped(out, block->placing.title);
        fprintf(out, "\">\n%s", style);
        wf_write_svg_elements(out, &scene);
        fputs("</svg>\n", out);
    }
    wf_scene_free(&scene);
}

/* Shrunk to a phone's width, a wide chart's text could not be read. So it is laid out for that width too. */
void wf_write_inline_svg(FILE *out, const wf_block *block, bool narrow)
{
    static const char choice[] =
        "<style>@media not all and (max-width:560px){svg.for-phone{display:none!important}}"
        "@media (max-width:560px){svg.for-desk{display:none!important}}</style>\n";
    if (block->kind == WF_BLOCK_ROSE || (block->kind == WF_BLOCK_PLOT && narrow)) {
        write_drawing(out, block, NARROW, "for-all", "");
        return;
    }
    write_drawing(out, block, WIDE, "for-desk", choice);
    write_drawing(out, block, PHONE, "for-phone", "");
}
