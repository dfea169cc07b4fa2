/* A heat map in one hue from pale to dark, so that it also prints in grey, with a key to its shades. */
#include "figure/draw/axes.h"
#include "figure/draw/draw.h"

static const double GAP = 0.5 * WF_EM, KEY_HEIGHT = 0.7 * WF_EM, LEAST_CELL = 1.5;

/* On a web page the shades stop short, so that the page's own text can be read on all of them. */
static wf_tone shade_of(const wf_scene *scene, const wf_heat *heat, double part)
{
    const double depth = fmin(fmax(heat->low_is_warm ? 1 - part : part, 0), 1);
    return wf_tint(heat->low_is_warm ? WF_INK_WARN : wf_ramp_ink(WF_RAMP_STEPS - 1),
                   0.07 + depth * (scene->on_paper ? 0.93 : 0.7));
}

static double longest_name(char (*names)[WF_LABEL_SIZE], size_t count)
{
    double longest = 0;
    for (size_t i = 0; i < count; i++)
        longest = fmax(longest, wf_length_of(wf_plain_type(WF_AT_END), names[i]));
    return longest;
}

/* Every so many rows or columns are named, where not all names have room. */
static size_t stride_for(double needed, double pitch)
{
    const size_t least = (size_t)ceil(needed / pitch);
    return least <= 1 ? 1 : least == 5 ? 6 : least;
}

static void draw_names(wf_scene *scene, const wf_heat *heat, wf_area map, wf_xy cell, double right)
{
    const double longest = longest_name(heat->column_names, heat->column_count);
    for (size_t row = 0; row < heat->row_count; row += stride_for(1.05 * WF_EM, cell.y))
        wf_letter(scene, wf_plain_type(WF_AT_END),
                  (wf_xy){map.left - GAP, map.top + ((double)row + 0.5) * cell.y + WF_HALF_DIGIT * WF_EM},
                  heat->row_names[row]);
    for (size_t column = 0; column < heat->column_count; column += stride_for(longest + GAP / 2, cell.x)) {
        const double x = map.left + ((double)column + 0.5) * cell.x;
        if (x + longest / 2 <= right)
            wf_letter(scene, wf_plain_type(WF_AT_MIDDLE), (wf_xy){x, map.bottom + 1.2 * WF_EM},
                      heat->column_names[column]);
    }
}

static bool values_fit(const wf_heat *heat, wf_xy cell)
{
    const wf_type type = wf_small_type(WF_AT_MIDDLE);
    for (size_t i = 0; i < heat->row_count * heat->column_count; i++)
        if (!isnan(heat->values[i]) &&
            wf_length_of(type, wf_number(heat->values[i], heat->decimals).text) + 3 > cell.x)
            return false;
    return cell.y >= 1.1 * type.size;
}

/* A blank is struck through, lest it pass for the palest shade. */
static void draw_blank(wf_scene *scene, wf_area area)
{
    wf_begin_shape(scene, (wf_brush){.stroke = wf_tint(WF_INK_PLAIN, 0.35), .width = 0.5});
    wf_add_segment(scene, (wf_xy){area.left, area.bottom}, (wf_xy){area.right, area.top});
}

/* Returns whether any is blank. */
static bool draw_cells(wf_scene *scene, const wf_heat *heat, wf_area map, wf_xy cell)
{
    static const double DARK = 0.62;
    const wf_range range = wf_heat_range(heat);
    const bool numbered = values_fit(heat, cell);
    const double inset = fmin(0.4, fmin(cell.x, cell.y) / 20);
    bool any_blank = false;
    for (size_t i = 0; i < heat->row_count * heat->column_count; i++) {
        const size_t row = i / heat->column_count, column = i % heat->column_count;
        const wf_xy corner = {map.left + (double)column * cell.x, map.top + (double)row * cell.y};
        const wf_area area = {corner.x + inset, corner.y + inset, corner.x + cell.x - inset,
                              corner.y + cell.y - inset};
        if (isnan(heat->values[i])) {
            draw_blank(scene, area);
            any_blank = true;
            continue;
        }
        const wf_tone shade = shade_of(scene, heat, wf_part_of(range, heat->values[i]));
        wf_begin_shape(scene, (wf_brush){.fill = shade});
        wf_add_rectangle(scene, area);
        wf_type type = wf_small_type(WF_AT_MIDDLE);
        if (scene->on_paper && shade.strength > (heat->low_is_warm ? 0.8 : DARK))
            type.tone = (wf_tone){.blank = true};
        if (numbered)
            wf_letter(scene, type,
                      (wf_xy){corner.x + cell.x / 2, corner.y + cell.y / 2 + WF_HALF_DIGIT * type.size},
                      wf_number(heat->values[i], heat->decimals).text);
    }
    return any_blank;
}

static void draw_key(wf_scene *scene, const wf_heat *heat, wf_area line, bool any_blank)
{
    enum { SHADES = 32 };
    static const char no_value[] = "no records";
    const wf_type type = wf_plain_type(WF_AT_START), small = wf_small_type(WF_AT_END);
    const double unit = wf_length_of(type, heat->unit) + GAP, baseline = line.bottom,
                 blank = any_blank ? wf_length_of(small, no_value) + GAP / 2 + WF_EM : 0;
    wf_area bar = line;
    bar.right = fmin(line.right - unit - blank - GAP, line.left + 16 * WF_EM);
    const double pitch = (bar.right - bar.left) / SHADES, overlap = scene->on_paper ? pitch / 2 : 0;
    for (int i = 0; i < SHADES; i++) {
        wf_begin_shape(scene, (wf_brush){.fill = shade_of(scene, heat, (i + 0.5) / SHADES)});
        wf_add_rectangle(scene, (wf_area){bar.left + i * pitch, bar.top,
                                          fmin(bar.left + (i + 1) * pitch + overlap, bar.right), bar.bottom});
    }
    const wf_ruler ruler = wf_level_ruler(WF_SCALE_NUMBER, wf_heat_range(heat), bar.right - bar.left);
    wf_draw_level_axis(scene, bar, &ruler, (wf_range){0, line.right});
    wf_letter(scene, type, (wf_xy){bar.right + GAP, baseline}, heat->unit);
    if (!any_blank)
        return;
    draw_blank(scene, (wf_area){line.right - blank, line.top, line.right - blank + WF_EM, line.bottom});
    wf_letter(scene, small, (wf_xy){line.right, baseline}, no_value);
}

double wf_figure_of_heat(wf_scene *scene, const wf_heat *heat, wf_room room)
{
    const double rows = (double)heat->row_count;
    wf_area map = {.left = room.left + longest_name(heat->row_names, heat->row_count) + GAP,
                   .top = room.top + GAP / 2,
                   .right = room.right};
    const wf_wrapped across =
        wf_wrapped_to(scene, wf_plain_type(WF_AT_MIDDLE), heat->across, map.right - map.left);
    const double above_key = WF_TICKS_DEPTH + across.depth + GAP,
                 foot = above_key + KEY_HEIGHT + WF_TICKS_DEPTH;
    wf_xy cell = {.x = (map.right - map.left) / (double)heat->column_count};
    /* Many rows are drawn lower, so that they stay on a page. */
    const double usual =
        fmin(fmin(fmax(cell.x, 1.1 * WF_EM), 1.6 * WF_EM), 1.15 * (room.right - room.left) / rows);
    cell.y = wf_or((room.bottom - foot - map.top) / rows, fmax(usual, LEAST_CELL));
    if (cell.y < LEAST_CELL || cell.y * rows < WF_EM)
        return wf_give_up_drawing(scene, room);
    map.bottom = map.top + rows * cell.y;
    const bool any_blank = draw_cells(scene, heat, map, cell);
    draw_names(scene, heat, map, cell, room.right);
    wf_letter_lines(scene, &across, (wf_xy){(map.left + map.right) / 2, map.bottom + WF_TICKS_DEPTH});
    draw_key(scene, heat,
             (wf_area){map.left, map.bottom + above_key, map.right, map.bottom + above_key + KEY_HEIGHT},
             any_blank);
    return map.bottom + foot;
}
