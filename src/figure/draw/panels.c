/* Small plots on one scale, which share their labels and their legend. */
#include "figure/draw/draw.h"
#include "figure/draw/traces.h"

static const double CAPTION = 1.9 * WF_EM, BETWEEN = 1.1 * WF_EM, LEAST_SIDE = 2.2 * WF_EM;
static const double USUAL_WIDTH = 8 * WF_EM, USUAL_SHAPE = 1.5;

/* Of the numbers of columns that fill every row, that which gives the panels their usual shape, or with the
 * height free their usual width. */
static size_t columns_for(size_t count, double width, double height)
{
    size_t best = 1;
    double least_miss = INFINITY;
    for (size_t columns = count > 3 ? 2 : 1; columns <= count; columns++) {
        const double own = width / (double)columns, rows = ceil((double)count / (double)columns);
        const double wanted = isnan(height) ? USUAL_WIDTH : USUAL_SHAPE * fmax(height / rows - CAPTION, 1);
        const double miss = fabs(log(own / wanted)) + (count % columns ? 1 : 0);
        if (miss < least_miss && (!isnan(height) || columns <= 4)) {
            least_miss = miss;
            best = columns;
        }
    }
    return best;
}

static void draw_panel(wf_scene *scene, const wf_plot *plot, const wf_plotting *frame, const wf_ruler *y,
                       bool first)
{
    const wf_area area = frame->area;
    const wf_type type = wf_plain_type(WF_AT_MIDDLE);
    wf_letter(scene, type, (wf_xy){(area.left + area.right) / 2, area.top - 0.3 * WF_EM},
              wf_shortened(scene, type, plot->caption, area.right - area.left));
    wf_draw_grid_lines(scene, area, y, (wf_area){0});
    wf_paint_traces(scene, frame, plot);
    wf_paint_zero_line(scene, frame);
    if (plot->beyond)
        wf_draw_open_end(scene, (wf_xy){area.right - 2, area.bottom});
    wf_draw_upright_axis(scene, area, y, first ? WF_ON_LEFT : WF_ON_LEFT_BARE);
}

/* One note explains the arrows of all the panels. */
static const char *tail_note(wf_scene *scene, const wf_plot *plots, size_t count)
{
    char note[WF_NAME_SIZE] = "";
    for (size_t i = 0; i < count && !*note; i++)
        if (plots[i].beyond)
            wf_format(note, sizeof note, "→ %s", plots[i].beyond);
    return wf_fair_copy(scene, note);
}

double wf_figure_of_panels(wf_scene *scene, const wf_plot *plots, size_t count, wf_room room)
{
    const double width = room.right - room.left, usual_side = 3.5 * WF_EM;
    wf_plotting frame = {.small = true, .ranges = wf_ranges_of(plots, count)};
    const wf_legend legend = wf_legend_of(&frame, wf_fullest_plot(plots, count));
    const wf_wrapped x_name = wf_wrapped_to(scene, wf_plain_type(WF_AT_MIDDLE), plots->x.label,
                                            width - 2 * usual_side),
                     beyond = wf_wrapped_to(scene, wf_small_type(WF_AT_END), tail_note(scene, plots, count),
                                            width);
    const double top = room.top + wf_depth_of_rows(&legend, width),
                 foot = WF_TICKS_DEPTH + x_name.depth + beyond.depth;
    const size_t columns = columns_for(count, width - usual_side, room.bottom - foot - top),
                 rows = (count + columns - 1) / columns;
    const double row_pitch =
                     wf_or((room.bottom - foot - top) / (double)rows,
                           ((width - usual_side) / (double)columns - BETWEEN) / USUAL_SHAPE + CAPTION),
                 bottom = top + row_pitch * (double)rows;
    if (row_pitch - CAPTION < LEAST_SIDE)
        return wf_give_up_drawing(scene, room);
    const wf_ruler y = wf_upright_ruler(&plots->y, frame.ranges.y, row_pitch - CAPTION);
    const wf_wrapped y_name = wf_upright_name(scene, plots->y.label, bottom - top - CAPTION);
    const double left = room.left + y_name.depth + y.breadth,
                 pitch = (room.right - left + BETWEEN / 2) / (double)columns;
    if (pitch - BETWEEN < LEAST_SIDE)
        return wf_give_up_drawing(scene, room);
    const wf_ruler x = wf_level_ruler(plots->x.scale, frame.ranges.x, pitch - BETWEEN);
    frame.ranges.y = y.range;
    wf_draw_legend_rows(scene, &legend, (wf_xy){room.left, room.top}, width);
    for (size_t i = 0; i < count; i++) {
        const size_t row = i / columns, column = i % columns;
        const wf_xy corner = {left + pitch * (double)column, top + row_pitch * (double)row};
        frame.area =
            (wf_area){corner.x, corner.y + CAPTION, corner.x + pitch - BETWEEN, corner.y + row_pitch};
        draw_panel(scene, &plots[i], &frame, &y, column == 0);
        const wf_range bounds = {corner.x - BETWEEN / 2, frame.area.right + BETWEEN / 4};
        wf_draw_level_axis(scene, frame.area, &x, i + columns >= count ? bounds : (wf_range){0});
    }
    wf_letter_lines(scene, &y_name, (wf_xy){room.left, (top + CAPTION + bottom) / 2});
    wf_letter_lines(scene, &x_name, (wf_xy){(left + room.right) / 2, bottom + WF_TICKS_DEPTH});
    wf_letter_lines(scene, &beyond, (wf_xy){room.right, bottom + WF_TICKS_DEPTH + x_name.depth});
    return bottom + foot;
}
