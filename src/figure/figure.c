#include "figure/figure.h"

#include "figure/draw/draw.h"

static const double MARGIN = 3;

bool wf_is_chart(const wf_block *block)
{
    return wf_block_shown(block) && block->kind != WF_BLOCK_TEXT &&
           (block->kind != WF_BLOCK_TABLE || block->table.strip_key);
}

/* Journals ask for 7 to 9 points. What is wider than their page is for a slide or a poster, and its type
 * grows with it. */
static double type_size_pt(double width_mm)
{
    enum { SMALL_MM = 75, COLUMN_MM = 120, PAGE_MM = 190, SLIDE_MM_A_POINT = 18 };
    return width_mm < SMALL_MM    ? 7
           : width_mm < COLUMN_MM ? 8
           : width_mm <= PAGE_MM  ? 9
                                  : floor(width_mm / SLIDE_MM_A_POINT);
}

/* Returns its bottom. */
static double draw_heading(wf_scene *scene, const char *title, const char *source, wf_room room)
{
    wf_type bold = wf_plain_type(WF_AT_START), faint = wf_small_type(WF_AT_START);
    bold.bold = true;
    faint.tone = wf_solid(WF_INK_FAINT);
    const wf_wrapped above = wf_wrapped_to(scene, bold, title, room.right - room.left),
                     below = wf_wrapped_to(scene, faint, source, room.right - room.left);
    wf_letter_lines(scene, &above, (wf_xy){room.left, room.top});
    wf_letter_lines(scene, &below, (wf_xy){room.left, room.top + above.depth});
    return room.top + above.depth + below.depth + WF_EM / 2;
}

wf_status wf_lay_out_figure(const wf_figure_plan *plan, wf_scene *scene, wf_error *error)
{
    *scene = (wf_scene){.on_paper = true, .unit_pt = type_size_pt(plan->width_mm) / WF_EM};
    scene->width = plan->width_mm / WF_POINT_MM / scene->unit_pt;
    scene->height = scene->width / plan->aspect;
    scene->title = wf_fair_copy(scene, plan->chart->placing.title);
    scene->description = wf_fair_copy(scene, plan->source);
    wf_room room = {
        .left = MARGIN, .top = MARGIN, .right = scene->width - MARGIN, .bottom = scene->height - MARGIN};
    if (!plan->untitled)
        room.top = draw_heading(scene, scene->title, scene->description, room);
    scene->height = wf_or(scene->height, wf_draw_chart(scene, plan->chart, room) + MARGIN);
    if (scene->arena.failed)
        return wf_out_of_memory(error);
    if (scene->cramped)
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "this chart and its labels do not fit in %.0f by %.0f mm; give a greater --width or a "
                       "lower --aspect",
                       plan->width_mm, scene->height * scene->unit_pt * WF_POINT_MM);
    return WF_OK;
}
