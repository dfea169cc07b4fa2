#include "figure/scene.h"

void wf_scene_free(wf_scene *scene)
{
    wf_arena_free(&scene->arena);
    *scene = (wf_scene){0};
}

void wf_add_element(wf_scene *scene, wf_element element)
{
    wf_element *elements = wf_arena_grow(&scene->arena, scene->elements, scene->count, sizeof *elements);
    if (!elements)
        return;
    scene->elements = elements;
    elements[scene->count++] = element;
}

void wf_begin_shape(wf_scene *scene, wf_brush brush)
{
    wf_add_element(scene, (wf_element){.brush = brush});
}

static void add_step(wf_scene *scene, wf_path_step step)
{
    if (scene->arena.failed)
        return;
    wf_element *shape = &scene->elements[scene->count - 1];
    wf_path_step *steps = wf_arena_grow(&scene->arena, shape->steps, shape->step_count, sizeof *steps);
    if (!steps)
        return;
    shape->steps = steps;
    steps[shape->step_count++] = step;
}

void wf_move_to(wf_scene *scene, double x, double y)
{
    add_step(scene, (wf_path_step){.verb = WF_MOVE, .to = {x, y}});
}

void wf_line_to(wf_scene *scene, double x, double y)
{
    add_step(scene, (wf_path_step){.verb = WF_LINE, .to = {x, y}});
}

void wf_close_path(wf_scene *scene)
{
    add_step(scene, (wf_path_step){.verb = WF_CLOSE});
}

void wf_add_segment(wf_scene *scene, wf_xy from, wf_xy to)
{
    wf_move_to(scene, from.x, from.y);
    wf_line_to(scene, to.x, to.y);
}

void wf_add_rectangle(wf_scene *scene, wf_area area)
{
    wf_move_to(scene, area.left, area.bottom);
    wf_line_to(scene, area.left, area.top);
    wf_line_to(scene, area.right, area.top);
    wf_line_to(scene, area.right, area.bottom);
    wf_close_path(scene);
}

wf_xy wf_spot_toward(wf_xy centre, double radius, double bearing)
{
    return (wf_xy){centre.x + radius * sin(bearing), centre.y - radius * cos(bearing)};
}

/* A cubic follows a quarter of a circle to within 0.03 % of its radius. */
void wf_arc_to(wf_scene *scene, wf_xy centre, double radius, double from, double to)
{
    const int parts = (int)fmax(ceil(fabs(to - from) / M_PI_2 - 1e-9), 1);
    const double sweep = (to - from) / parts, arm = radius * 4 / 3 * tan(sweep / 4);
    for (int i = 0; i < parts; i++) {
        const double start = from + i * sweep, end = start + sweep;
        const wf_xy first = wf_spot_toward(centre, radius, start), last = wf_spot_toward(centre, radius, end);
        add_step(scene, (wf_path_step){.verb = WF_CURVE,
                                       .to = last,
                                       .controls = {wf_spot_toward(first, arm, start + M_PI_2),
                                                    wf_spot_toward(last, arm, end - M_PI_2)}});
    }
}

void wf_add_circle(wf_scene *scene, wf_xy centre, double radius)
{
    wf_move_to(scene, centre.x, centre.y - radius);
    wf_arc_to(scene, centre, radius, 0, 2 * M_PI);
    wf_close_path(scene);
}

/* The hues are Okabe and Ito's, which people with any common colour blindness can tell apart. On paper they
 * are spread in lightness too, for print in grey. On a web page all are of middle lightness, to show on dark
 * and on light. */
typedef struct pigment {
    uint32_t paper, page; /* 0 on a page: the colour of its text */
    double strength;
} pigment;

static pigment pigment_of(wf_ink ink)
{
    static const pigment curves[WF_CURVES] = {{0xD55E00, 0xD55E00, 1}, {0x003F73, 0x2B8CCB, 1},
                                              {0xB5569A, 0xC067A5, 1}, {0x00704F, 0x009E73, 1},
                                              {0xE69F00, 0xB98500, 1}, {0x000000, 0, 1}};
    static const double ramp[WF_RAMP_STEPS] = {0.16, 0.42, 0.55, 0.7, 1};
    if (ink >= WF_INK_RAMP)
        return (pigment){0x054C9C, 0x2B7BC4, ramp[ink - WF_INK_RAMP]};
    if (ink >= WF_INK_CURVE)
        return curves[ink - WF_INK_CURVE];
    switch (ink) {
    case WF_INK_BAR:
        return (pigment){0x3D7EAE, 0x4A90C2, 1};
    case WF_INK_WARN:
        return (pigment){0xB33000, 0xD9531E, 1};
    case WF_INK_GOOD:
        return (pigment){0x00704F, 0x009E73, 1};
    case WF_INK_FAINT:
    case WF_INK_FRAME:
        return (pigment){0x000000, 0, 0.66};
    default:
        return (pigment){0x000000, 0, 1};
    }
}

static uint32_t mixed_with_white(uint32_t rgb, double strength)
{
    uint32_t mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |= (uint32_t)lround(255 - strength * (255 - (rgb >> shift & 255))) << shift;
    return mixed;
}

wf_colour wf_colour_of(const wf_scene *scene, wf_tone tone)
{
    const pigment own = pigment_of(tone.ink);
    const double strength = tone.blank ? 0 : own.strength * tone.strength;
    if (scene->on_paper)
        return (wf_colour){.rgb = mixed_with_white(own.paper, strength),
                           .opacity = tone.blank || strength > 0};
    return (wf_colour){.rgb = own.page, .opacity = strength, .of_text = own.page == 0};
}

size_t wf_count_dashes(const wf_brush *brush)
{
    size_t count = 0;
    while (count < WF_MOST_DASHES && brush->dashes[count] > 0)
        count++;
    return count;
}
