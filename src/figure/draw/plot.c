/* A plot with its axes, its legend and its strip of misses. */
#include <string.h>

#include "figure/draw/draw.h"
#include "figure/draw/traces.h"

static const double LEAST_SIDE = 3.5 * WF_EM, GAP = 0.5 * WF_EM;

/* The strip of misses takes this part of the height, and is left out where its three labels would touch. */
static const double MISSES_PART = 0.2, LEAST_MISSES = 2.3 * WF_EM;

typedef struct layout {
    wf_plotting frame, misses; /* the strip's area is empty if there is none */
    wf_ruler x, y, right, miss;
    wf_wrapped x_name, y_name, right_name, miss_name, beyond;
    double axis_bottom, beyond_top, bottom;
} layout;

/* The height that suits a plot of this width, without its labels. Wide ones over time are kept low. */
static double usual_height(const wf_scene *scene, const wf_plot *plot, double width)
{
    const double part = plot->x.scale == WF_SCALE_TIME ? 0.42 : 0.5;
    return fmin(fmax(part * width, fmin(0.62 * width, 12 * WF_EM)), scene->on_paper ? INFINITY : 19 * WF_EM);
}

/* Measurements that would lie on the frame are given a little room. */
static wf_range padded(const wf_plot *plot, wf_range x)
{
    static const double ROOM = 0.025;
    if (plot->x.scale == WF_SCALE_NUMBER && x.low > 0 && x.low < ROOM * x.high)
        x.low = 0;
    bool marks = plot->x.scale == WF_SCALE_TIME;
    for (size_t t = 0; t < plot->trace_count; t++) {
        if (wf_is_binned(&plot->traces[t]))
            return x;
        marks |= plot->traces[t].kind == WF_TRACE_MARKS || plot->trace_count == 1;
    }
    const double room = marks && !(plot->x.high > plot->x.low) ? ROOM * (x.high - x.low) : 0;
    return (wf_range){x.low >= 0 ? fmax(x.low - room, 0) : x.low - room, x.high + room};
}

/* Ticks over less than a year may not show which year it is, nor those of hours which day. */
static const char *level_name(wf_scene *scene, const wf_plot *plot)
{
    const wf_range span = wf_ranges_of(plot, 1).x;
    if (plot->x.scale != WF_SCALE_TIME || (plot->x.label && *plot->x.label) ||
        span.high - span.low > 366 * WF_DAY_S)
        return plot->x.label;
    char first[WF_TIME_TEXT_SIZE], last[WF_TIME_TEXT_SIZE], name[2 * WF_TIME_TEXT_SIZE];
    const int digits = span.high - span.low < WF_DAY_S ? (int)strlen("2000-01-01") : (int)strlen("2000");
    wf_time_text((int64_t)span.low, first);
    wf_time_text((int64_t)span.high, last);
    if (strncmp(first, last, (size_t)digits) == 0)
        wf_format(name, sizeof name, "%.*s", digits, first);
    else
        wf_format(name, sizeof name, "%.*s – %.*s", digits, first, digits, last);
    return wf_fair_copy(scene, name);
}

/* The note on the tail shares a line with the axis's name where that leaves it room. */
static double lay_out_foot(wf_scene *scene, const wf_plot *plot, double width, layout *out)
{
    enum { WIDEST_SIDE = 5 * (int)WF_EM };
    const char *name = level_name(scene, plot);
    out->x_name = wf_wrapped_to(scene, wf_plain_type(WF_AT_MIDDLE), name, width - WIDEST_SIDE);
    out->beyond = wf_wrapped_to(scene, wf_small_type(WF_AT_END), plot->beyond, width);
    const double beside = (width - WIDEST_SIDE - wf_length_of(out->x_name.type, name)) / 2 - WF_EM;
    out->beyond_top = WF_TICKS_DEPTH + (wf_length_of(out->beyond.type, plot->beyond) <= beside
                                            ? WF_ASCENT * (WF_EM - out->beyond.type.size)
                                            : out->x_name.depth);
    return fmax(WF_TICKS_DEPTH + out->x_name.depth, out->beyond_top + out->beyond.depth);
}

static void lay_out_heights(wf_scene *scene, const wf_plot *plot, wf_room room, layout *out)
{
    const double width = room.right - room.left, foot = lay_out_foot(scene, plot, width, out),
                 top = room.top + GAP;
    out->miss_name = wf_wrapped_to(scene, wf_small_type(WF_AT_START), plot->misses.name, width - 5 * WF_EM);
    const double between = out->miss_name.depth + 1.7 * GAP, usual = usual_height(scene, plot, width);
    const double with_misses = plot->misses.count ? between + fmax(MISSES_PART * usual, LEAST_MISSES) : 0;
    out->axis_bottom = wf_or(room.bottom - foot, top + usual + with_misses);
    out->bottom = out->axis_bottom + foot;
    out->frame.area = (wf_area){.top = top, .bottom = out->axis_bottom};
    const double shared = out->axis_bottom - top - between, strip = fmax(MISSES_PART * shared, LEAST_MISSES);
    if (plot->misses.count == 0 || shared < 3 * strip)
        return;
    out->misses.area = (wf_area){.top = out->axis_bottom - strip, .bottom = out->axis_bottom};
    out->frame.area.bottom = out->misses.area.top - between;
}

static bool has_strip(const layout *plan)
{
    return plan->misses.area.bottom > plan->misses.area.top;
}

/* How far the last label of the level axis would pass `edge`, with a little to spare. */
static double overhang(const wf_ruler *ruler, wf_area area, double edge)
{
    if (ruler->ticks.count == 0)
        return 0;
    const wf_tick *last = &ruler->ticks.items[ruler->ticks.count - 1];
    const double end =
        wf_x_in(area, ruler->range, last->value) + wf_length_of(wf_plain_type(WF_AT_MIDDLE), last->label) / 2;
    return end > edge ? end - edge + 1 : 0;
}

/* False if the plot would be too small to read. */
static bool lay_out(wf_scene *scene, const wf_plot *plot, wf_room room, layout *out)
{
    *out = (layout){0};
    lay_out_heights(scene, plot, room, out);
    wf_area *area = &out->frame.area;
    const double height = area->bottom - area->top;
    if (height < LEAST_SIDE)
        return false;
    const wf_ranges ranges = wf_ranges_of(plot, 1);
    out->y = wf_upright_ruler(&plot->y, ranges.y, height);
    out->y_name = wf_upright_name(scene, plot->y.label, height + 2 * GAP);
    if (has_strip(out))
        out->miss = wf_signed_ruler(wf_reach_of_misses(plot));
    if (plot->right.label) {
        out->right = wf_upright_ruler(&plot->right, ranges.right, height);
        out->right_name = wf_upright_name(scene, plot->right.label, height + 2 * GAP);
    }
    area->left = room.left + out->y_name.depth + fmax(out->y.breadth, out->miss.breadth);
    area->right = room.right - fmax(out->right_name.depth + out->right.breadth, WF_EM);
    if (area->right - area->left < LEAST_SIDE)
        return false;
    out->x = wf_level_ruler(plot->x.scale, padded(plot, ranges.x), area->right - area->left);
    area->right -= overhang(&out->x, *area, room.right);
    out->x = wf_level_ruler(plot->x.scale, out->x.range, area->right - area->left);
    out->frame.ranges = (wf_ranges){.x = out->x.range, .y = out->y.range, .right = out->right.range};
    out->misses.ranges = (wf_ranges){.x = out->x.range, .y = out->miss.range};
    out->misses.area.left = area->left;
    out->misses.area.right = area->right;
    return true;
}

/* A corner of the plot that the legend can have to itself. It is empty if there is none. */
static wf_area free_corner(const wf_plotting *frame, const wf_plot *plot, wf_xy size)
{
    const wf_area all = frame->area;
    const double width = size.x + 2 * GAP, height = size.y + 1.5 * GAP, low = all.bottom - GAP;
    const wf_area corners[] = {{all.right - width, all.top + 1, all.right, all.top + 1 + height},
                               {all.left, all.top + 1, all.left + width, all.top + 1 + height},
                               {all.right - width, low - height, all.right, low},
                               {all.left, low - height, all.left + width, low}};
    for (size_t i = 0; i < WF_COUNT(corners) && width < all.right - all.left && height < low - all.top; i++)
        if (wf_is_clear_of_traces(frame, plot, corners[i]))
            return corners[i];
    return (wf_area){0};
}

static void draw_strip(wf_scene *scene, const wf_plot *plot, const layout *plan, wf_range bounds)
{
    const wf_area area = plan->misses.area;
    wf_letter_lines(scene, &plan->miss_name, (wf_xy){area.left, area.top - plan->miss_name.depth - GAP / 2});
    wf_draw_grid_lines(scene, area, &plan->miss, (wf_area){0});
    wf_paint_misses(scene, &plan->misses, &plot->misses);
    wf_paint_zero_line(scene, &plan->misses);
    wf_draw_upright_axis(scene, area, &plan->miss, WF_ON_LEFT);
    wf_draw_level_axis(scene, area, &plan->x, bounds);
}

static void draw_names(wf_scene *scene, const layout *plan, wf_room room)
{
    const wf_area area = plan->frame.area;
    const double middle_y = (area.top + area.bottom) / 2;
    double half = 0;
    for (size_t i = 0; i < plan->x_name.count; i++)
        half = fmax(half, wf_length_of(plan->x_name.type, plan->x_name.lines[i]) / 2);
    wf_letter_lines(scene, &plan->y_name, (wf_xy){room.left, middle_y});
    wf_letter_lines(scene, &plan->right_name,
                    (wf_xy){room.right - (double)plan->right_name.count * WF_LEADING * WF_EM, middle_y});
    wf_letter_lines(
        scene, &plan->x_name,
        (wf_xy){fmin((area.left + area.right) / 2, room.right - half), plan->axis_bottom + WF_TICKS_DEPTH});
    wf_letter_lines(scene, &plan->beyond, (wf_xy){room.right, plan->axis_bottom + plan->beyond_top});
}

static void draw_body(wf_scene *scene, const wf_plot *plot, const layout *plan, wf_room room, wf_area spared)
{
    const wf_area area = plan->frame.area;
    const wf_range bounds = {room.left, room.right};
    wf_draw_grid_lines(scene, area, &plan->y, spared);
    if (plot->y.from_zero || (plot->trace_count > 0 && plot->traces->kind == WF_TRACE_BARS))
        wf_paint_zero_line(scene, &plan->frame);
    wf_paint_traces(scene, &plan->frame, plot);
    wf_draw_upright_axis(scene, area, &plan->y, WF_ON_LEFT);
    if (plot->right.label)
        wf_draw_upright_axis(scene, area, &plan->right, WF_ON_RIGHT);
    wf_draw_level_axis(scene, area, &plan->x, has_strip(plan) ? (wf_range){0} : bounds);
    if (has_strip(plan))
        draw_strip(scene, plot, plan, bounds);
    if (plot->beyond && !plot->right.label)
        wf_draw_open_end(scene, (wf_xy){area.right, plan->axis_bottom});
    draw_names(scene, plan, room);
}

double wf_figure_of_plot(wf_scene *scene, const wf_plot *plot, wf_room room)
{
    layout plan;
    if (!lay_out(scene, plot, room, &plan))
        return wf_give_up_drawing(scene, room);
    const wf_legend legend = wf_legend_of(&plan.frame, plot);
    const wf_area corner =
        legend.count ? free_corner(&plan.frame, plot, wf_size_of_column(&legend)) : (wf_area){0};
    if (corner.right > corner.left) {
        wf_draw_legend_column(scene, &legend, (wf_xy){corner.left + GAP, corner.top + 0.75 * GAP});
    } else if (legend.count > 0) {
        /* Over the plot, and flush with its axis if that takes no more rows. */
        const double depth = wf_depth_of_rows(&legend, room.right - room.left),
                     indented = plan.frame.area.left;
        const double left = wf_depth_of_rows(&legend, room.right - indented) > depth ? room.left : indented;
        wf_draw_legend_rows(scene, &legend, (wf_xy){left, room.top}, room.right - left);
        room.top += depth + GAP / 2;
        if (!lay_out(scene, plot, room, &plan))
            return wf_give_up_drawing(scene, room);
    }
    draw_body(scene, plot, &plan, room, corner);
    return plan.bottom;
}
