/* A table's strips of time, each after the name of its row. */
#include "figure/draw/axes.h"
#include "figure/draw/draw.h"
#include "figure/draw/legend.h"

/* A column of a strip is as wide as the letter that may mark it. */
static const double COLUMN = 0.8 * WF_EM, USUAL_ROW = 1.45 * WF_EM, LEAST_ROW = 1.05 * WF_EM,
                    GAP = 0.5 * WF_EM;
static const double NAMES_PART = 0.4;

/* Good, patchy and missing values differ in height, and the marked ones by their letters. */
static wf_legend_entry style_of(const wf_strip_key *key, size_t number)
{
    const wf_shade *shade = &key->shades[number];
    if (number >= WF_FIRST_MARKED_SHADE)
        return (wf_legend_entry){
            .name = shade->name,
            .patch = {.fill = wf_tint(shade->ink, 0.2), .stroke = wf_solid(shade->ink), .width = 0.7},
            .patch_part = 1,
            .letter = shade->mark};
    return (wf_legend_entry){.name = shade->name,
                             .patch.fill = wf_tint(shade->ink, 0.7),
                             .patch_part = number == WF_SHADE_GOOD     ? 1
                                           : number == WF_SHADE_PATCHY ? 0.5
                                                                       : 0.08};
}

static void draw_strip(wf_scene *scene, const wf_strip_key *key, const wf_strip_slice *strip, wf_area area)
{
    const size_t columns = (size_t)((area.right - area.left) / COLUMN);
    const double pitch = (area.right - area.left) / (double)columns;
    const wf_type type = wf_small_type(WF_AT_MIDDLE);
    for (size_t first = 0, end = 0; first < columns; first = end) {
        const size_t shade = wf_strip_shade(key, strip, first, columns);
        while (end < columns && wf_strip_shade(key, strip, end, columns) == shade)
            end++;
        const wf_legend_entry style = style_of(key, shade);
        const wf_area run = {area.left + (double)first * pitch,
                             area.bottom - style.patch_part * (area.bottom - area.top),
                             area.left + (double)end * pitch, area.bottom};
        wf_begin_shape(scene, style.patch);
        wf_add_rectangle(scene, run);
        wf_letter(scene, type,
                  (wf_xy){(run.left + run.right) / 2, (run.top + run.bottom) / 2 + WF_HALF_DIGIT * type.size},
                  (const char[]){style.letter, '\0'});
    }
}

static const char *name_of(const wf_table *table, size_t row)
{
    return wf_table_cell_at(table, row, wf_shown_field(table, 0))->text;
}

double wf_figure_of_strips(wf_scene *scene, const wf_table *table, wf_room room)
{
    const wf_strip_key *key = table->strip_key;
    const wf_type type = wf_small_type(WF_AT_END);
    const double width = room.right - room.left;
    wf_legend legend = {0};
    for (size_t s = 0; s < key->shade_count; s++)
        wf_add_entry(&legend, style_of(key, s));
    double names = 0;
    for (size_t row = 0; row < table->row_count; row++)
        names = fmin(fmax(names, wf_length_of(type, name_of(table, row))), NAMES_PART * width);
    const double foot = WF_TICKS_DEPTH + GAP + wf_depth_of_rows(&legend, width);
    const double pitch = wf_or((room.bottom - foot - room.top) / (double)table->row_count, USUAL_ROW);
    if (pitch < LEAST_ROW)
        return wf_give_up_drawing(scene, room);
    const wf_area all = {room.left + names + GAP, room.top, room.right - GAP,
                         room.top + pitch * (double)table->row_count};
    for (size_t row = 0; row < table->row_count; row++) {
        const double top = all.top + pitch * (double)row, bottom = top + 0.8 * pitch;
        wf_letter(scene, type, (wf_xy){all.left - GAP, (top + bottom) / 2 + WF_HALF_DIGIT * type.size},
                  wf_shortened(scene, type, name_of(table, row), names));
        if (table->rows[row].strip)
            draw_strip(scene, key, table->rows[row].strip, (wf_area){all.left, top, all.right, bottom});
    }
    const wf_ruler time = wf_level_ruler(WF_SCALE_TIME, key->time_s, all.right - all.left);
    wf_draw_level_axis(scene, all, &time, (wf_range){room.left, room.right});
    wf_draw_legend_rows(scene, &legend, (wf_xy){room.left, all.bottom + WF_TICKS_DEPTH + GAP}, width);
    return all.bottom + foot;
}
