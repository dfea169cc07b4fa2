/* A rose, whose petals grow in length with what they show. */
#include "figure/draw/axes.h"
#include "figure/draw/draw.h"
#include "figure/draw/legend.h"

/* Outside the last ring there is room for the points of the compass. */
static const double RIM = 1.5 * WF_EM, LEAST_RADIUS = 2.5 * WF_EM, RING_PITCH = 1.5 * WF_EM;
static const double PETAL_PART = 0.88;

typedef struct dial {
    wf_xy centre;
    double radius, step;
    int rings;
    double bearing; /* of the rings' labels */
} dial;

static double radius_of(const dial *face, double length)
{
    return face->radius * fmax(length, 0) / (face->step * face->rings);
}

static wf_brush layer_brush(const wf_petals *petals, size_t layer)
{
    return (wf_brush){
        .fill = wf_solid(wf_layer_ink(petals, layer)), .stroke = wf_solid(WF_INK_FAINT), .width = 0.45};
}

static wf_brush outline_brush(void)
{
    return (wf_brush){.stroke = wf_solid(wf_curve_ink(0)), .width = 1.6};
}

static wf_legend legend_of(const wf_petals *petals)
{
    wf_legend legend = {0};
    for (size_t layer = 0; layer < petals->layer_count; layer++)
        if (*petals->layer_names[layer])
            wf_add_entry(&legend, (wf_legend_entry){.name = petals->layer_names[layer],
                                                    .patch = layer_brush(petals, layer),
                                                    .patch_part = 1});
    if (*petals->outline_name)
        wf_add_entry(&legend, (wf_legend_entry){
                                  .name = petals->outline_name, .patch = outline_brush(), .patch_part = 1});
    return legend;
}

/* With few sectors, petals are kept slim. */
static wf_range bearings_of(const wf_petals *petals, size_t sector)
{
    const double width = 2 * M_PI / (double)petals->sector_count, half = fmin(PETAL_PART * width, M_PI_4) / 2;
    return (wf_range){(double)sector * width - half, (double)sector * width + half};
}

static void add_wedge(wf_scene *scene, const dial *face, const wf_petals *petals, size_t sector,
                      wf_range lengths)
{
    const double from = bearings_of(petals, sector).low, to = bearings_of(petals, sector).high;
    const double inner = radius_of(face, lengths.low), outer = radius_of(face, lengths.high);
    if (!(outer > inner))
        return;
    const wf_xy start = wf_spot_toward(face->centre, outer, from),
                turn = wf_spot_toward(face->centre, inner, to);
    wf_move_to(scene, start.x, start.y);
    wf_arc_to(scene, face->centre, outer, from, to);
    wf_line_to(scene, turn.x, turn.y);
    if (inner > 0)
        wf_arc_to(scene, face->centre, inner, to, from);
    wf_close_path(scene);
}

static double length_up_to(const wf_petals *petals, size_t sector, size_t layers)
{
    double length = 0;
    for (size_t layer = 0; layer < layers; layer++)
        length += petals->length[sector][layer];
    return length;
}

static void draw_petals(wf_scene *scene, const dial *face, const wf_petals *petals)
{
    for (size_t layer = 0; layer < petals->layer_count; layer++) {
        wf_begin_shape(scene, layer_brush(petals, layer));
        for (size_t s = 0; s < petals->sector_count; s++)
            add_wedge(scene, face, petals, s,
                      (wf_range){length_up_to(petals, s, layer), length_up_to(petals, s, layer + 1)});
    }
}

/* One line round the tips, since the sides of the petals would crowd the centre. */
static void draw_outline(wf_scene *scene, const dial *face, const wf_petals *petals)
{
    wf_begin_shape(scene, outline_brush());
    for (size_t s = 0; s < petals->sector_count; s++) {
        const wf_range bearings = bearings_of(petals, s);
        const double radius = radius_of(face, petals->outline[s]);
        const wf_xy start = wf_spot_toward(face->centre, radius, bearings.low);
        (s ? wf_line_to : wf_move_to)(scene, start.x, start.y);
        wf_arc_to(scene, face->centre, radius, bearings.low, bearings.high);
    }
    wf_close_path(scene);
}

static void name_ring(const dial *face, int ring, const char *unit, char label[WF_LABEL_SIZE])
{
    wf_format(label, WF_LABEL_SIZE, "%g%s", ring * face->step, ring == face->rings ? unit : "");
}

/* It is open where its label stands. */
static void add_ring(wf_scene *scene, const dial *face, int ring, const char *unit)
{
    char label[WF_LABEL_SIZE];
    name_ring(face, ring, unit, label);
    const double radius = face->radius * ring / face->rings,
                 half = fmin((wf_length_of(wf_small_type(WF_AT_MIDDLE), label) / 2 + 2) / radius, M_PI_2);
    const wf_xy start = wf_spot_toward(face->centre, radius, face->bearing + half);
    wf_move_to(scene, start.x, start.y);
    wf_arc_to(scene, face->centre, radius, face->bearing + half, face->bearing - half + 2 * M_PI);
}

static void draw_dial(wf_scene *scene, const dial *face, const char *unit)
{
    static const char *const points[] = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};
    wf_begin_shape(scene, (wf_brush){.stroke = wf_tint(WF_INK_PLAIN, 0.22), .width = 0.6});
    for (int ring = 1; ring < face->rings; ring++)
        add_ring(scene, face, ring, unit);
    for (size_t i = 0; i < WF_COUNT(points); i++)
        wf_add_segment(scene, face->centre, wf_spot_toward(face->centre, face->radius, (double)i * M_PI_4));
    wf_begin_shape(scene, (wf_brush){.stroke = wf_solid(WF_INK_FAINT), .width = 0.7});
    add_ring(scene, face, face->rings, unit);
    for (size_t i = 0; i < WF_COUNT(points); i++) {
        const wf_type type = i % 2 ? wf_small_type(WF_AT_MIDDLE) : wf_plain_type(WF_AT_MIDDLE);
        wf_xy at = wf_spot_toward(face->centre, face->radius + (i % 2 ? 1 : 0.8) * WF_EM, (double)i * M_PI_4);
        at.y += WF_HALF_DIGIT * type.size;
        wf_letter(scene, type, at, points[i]);
    }
}

/* The rings' labels go between two spokes where the petals are shortest. Near the upright they need the least
 * room, as they then stand over one another. */
static double quietest_bearing(const wf_petals *petals)
{
    static const double bearings_deg[] = {22.5, 337.5, 157.5, 202.5};
    double best = 0, least = INFINITY;
    for (size_t b = 0; b < WF_COUNT(bearings_deg); b++) {
        double longest = 0;
        for (size_t s = 0; s < petals->sector_count; s++) {
            const double width_deg = 360 / (double)petals->sector_count;
            if (fabs(remainder((double)s * width_deg - bearings_deg[b], 360)) < 15 + width_deg / 2)
                longest =
                    fmax(longest, fmax(length_up_to(petals, s, petals->layer_count), petals->outline[s]));
        }
        if (longest < least) {
            least = longest;
            best = bearings_deg[b] * M_PI / 180;
        }
    }
    return best;
}

static void label_rings(wf_scene *scene, const dial *face, const wf_petals *petals)
{
    const wf_type type = wf_small_type(WF_AT_MIDDLE);
    for (int ring = 1; ring <= face->rings; ring++) {
        char label[WF_LABEL_SIZE];
        name_ring(face, ring, petals->unit, label);
        const wf_xy at = wf_spot_toward(face->centre, face->radius * ring / face->rings, face->bearing);
        const double half = wf_length_of(type, label) / 2 + 1;
        wf_begin_shape(scene, (wf_brush){.fill.blank = true});
        wf_add_rectangle(scene,
                         (wf_area){at.x - half, at.y - type.size / 2, at.x + half, at.y + type.size / 2});
        wf_letter(scene, type, (wf_xy){at.x, at.y + WF_HALF_DIGIT * type.size}, label);
    }
}

/* The legend goes beside the rose or under it, whichever leaves the rose larger. With the height free, it
 * goes beside once the rose is large enough there. */
double wf_figure_of_rose(wf_scene *scene, const wf_petals *petals, wf_room room)
{
    static const double AMPLE_SIDE = 19 * WF_EM, GREATEST_SIDE = 27 * WF_EM, GAP = WF_EM;
    wf_legend legend = legend_of(petals);
    for (size_t i = 0; i < WF_ROSE_LINES && *petals->lines[i]; i++)
        wf_add_entry(&legend, (wf_legend_entry){.name = wf_fair_copy(scene, petals->lines[i])});
    const double width = room.right - room.left, height = room.bottom - room.top;
    const wf_xy column = wf_size_of_column(&legend);
    const double rows = wf_depth_of_rows(&legend, width) + GAP / 3;
    const double if_beside =
                     column.y > height ? 0 : fmin(width - column.x - GAP, wf_or(height, GREATEST_SIDE)),
                 if_under = fmin(width, wf_or(height - rows, GREATEST_SIDE));
    const bool beside = if_beside >= (isnan(height) ? AMPLE_SIDE : if_under);
    const double side = beside ? if_beside : if_under;
    const wf_xy whole =
        beside ? (wf_xy){side + GAP + column.x, fmax(side, column.y)} : (wf_xy){side, side + rows};
    const wf_xy corner = {room.left + (width - whole.x) / 2, room.top + wf_or(height - whole.y, 0) / 2};
    dial face = {.centre = {corner.x + side / 2, corner.y + (beside ? whole.y : side) / 2},
                 .radius = side / 2 - RIM};
    if (face.radius < LEAST_RADIUS)
        return wf_give_up_drawing(scene, room);
    face.step = wf_round_step(wf_longest_petal(petals) / fmin(floor(face.radius / RING_PITCH), 6));
    face.rings = (int)ceil(wf_longest_petal(petals) / face.step - 1e-9);
    face.bearing = quietest_bearing(petals);
    draw_dial(scene, &face, petals->unit);
    draw_petals(scene, &face, petals);
    if (*petals->outline_name)
        draw_outline(scene, &face, petals);
    label_rings(scene, &face, petals);
    if (beside)
        wf_draw_legend_column(scene, &legend, (wf_xy){corner.x + side + GAP, face.centre.y - column.y / 2});
    else
        wf_draw_legend_rows(scene, &legend, (wf_xy){room.left, corner.y + side + GAP / 3}, width);
    return corner.y + whole.y;
}
