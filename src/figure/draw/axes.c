#include "figure/draw/axes.h"

#include "chart/table.h"

static const double TICK = 3.5, BESIDE_TICK = 3;

/* The least distances between ticks, and between labels side by side. */
static const double LEVEL_PITCH = 2.6 * WF_EM, UPRIGHT_PITCH = 2.1 * WF_EM, LABEL_GAP = 0.45 * WF_EM;

enum { MOST_STEPS = 12 };

/* In full and with a true minus sign, where the screen has to write 20k. */
static void add_number(wf_ticks *ticks, double value, double step, bool grouped)
{
    const int decimals = (int)fmin(fmax(0, -floor(log10(step) + 1e-9)), 9);
    wf_tick *tick = &ticks->items[ticks->count++];
    const char *sign = value < -step / 2 ? "−" : "";
    tick->value = value;
    if (grouped && decimals == 0)
        wf_format(tick->label, sizeof tick->label, "%s%s", sign, wf_count(fabs(value)).text);
    else
        wf_format(tick->label, sizeof tick->label, "%s%.*f", sign, decimals, fabs(value));
}

static void set_ticks(wf_ruler *ruler, wf_scale scale, double step)
{
    const double first = ceil(ruler->range.low / step - 1e-9);
    ruler->ticks.count = 0;
    for (int i = 0; i < WF_MAX_TICKS && (first + i) * step <= ruler->range.high + 1e-9 * step; i++)
        add_number(&ruler->ticks, (first + i) * step, step, scale == WF_SCALE_NUMBER);
}

/* A full circle of degrees and a day of hours have round steps of their own. */
static double step_for(wf_scale scale, wf_range range, double most_steps)
{
    const double span = range.high - range.low, least = span / fmin(fmax(most_steps, 1), MOST_STEPS);
    if (wf_compass_step(range, least) > 0)
        return wf_compass_step(range, least);
    if (scale == WF_SCALE_WHOLE && range.low == -0.5 && span == WF_HOURS)
        return least <= 3 ? 3 : least <= 6 ? 6 : 12;
    return scale == WF_SCALE_NUMBER ? wf_round_step(least) : fmax(wf_round_step(least), 1);
}

static bool labels_collide(const wf_ruler *ruler, double length)
{
    const wf_type type = wf_plain_type(WF_AT_MIDDLE);
    for (size_t i = 1; i < ruler->ticks.count; i++) {
        const wf_tick *one = &ruler->ticks.items[i - 1], *next = one + 1;
        const double apart = length * (next->value - one->value) / (ruler->range.high - ruler->range.low);
        if (apart < (wf_length_of(type, one->label) + wf_length_of(type, next->label)) / 2 + LABEL_GAP)
            return true;
    }
    return false;
}

static void drop_every_other(wf_ticks *ticks)
{
    ticks->count = (ticks->count + 1) / 2;
    for (size_t i = 1; i < ticks->count; i++)
        ticks->items[i] = ticks->items[2 * i];
}

wf_ruler wf_level_ruler(wf_scale scale, wf_range range, double length)
{
    wf_ruler ruler = {.range = range};
    for (int columns = (int)(length / (WF_EM / 2)); columns > 0; columns--) {
        if (scale == WF_SCALE_TIME || scale == WF_SCALE_MONTH)
            wf_ticks_along(scale, range, columns, &ruler.ticks);
        else
            set_ticks(&ruler, scale, step_for(scale, range, columns * (WF_EM / 2) / LEVEL_PITCH));
        if (!labels_collide(&ruler, length))
            break;
    }
    /* One tick gives no scale. */
    for (int steps = 2; ruler.ticks.count < 2 && steps <= 5 && scale <= WF_SCALE_WHOLE; steps++)
        set_ticks(&ruler, scale, step_for(scale, range, steps));
    while (labels_collide(&ruler, length))
        drop_every_other(&ruler.ticks);
    return ruler;
}

static void measure_breadth(wf_ruler *ruler)
{
    for (size_t i = 0; i < ruler->ticks.count; i++)
        ruler->breadth =
            fmax(ruler->breadth,
                 TICK + BESIDE_TICK + wf_length_of(wf_plain_type(WF_AT_END), ruler->ticks.items[i].label));
}

wf_ruler wf_upright_ruler(const wf_axis *axis, wf_range range, double length)
{
    const double step = step_for(axis->scale, range, fmin(fmax(length / UPRIGHT_PITCH, 2), 8));
    wf_ruler ruler = {.range = range};
    if (!(axis->high > axis->low))
        ruler.range =
            (wf_range){floor(range.low / step + 1e-9) * step, ceil(range.high / step - 1e-9) * step};
    set_ticks(&ruler, axis->scale, step);
    if (length * step / (ruler.range.high - ruler.range.low) < WF_EM)
        drop_every_other(&ruler.ticks);
    measure_breadth(&ruler);
    return ruler;
}

wf_ruler wf_signed_ruler(double reach)
{
    wf_ruler ruler = {.range = {-reach, reach}};
    set_ticks(&ruler, WF_SCALE_NUMBER, reach);
    measure_breadth(&ruler);
    return ruler;
}

void wf_draw_level_axis(wf_scene *scene, wf_area area, const wf_ruler *ruler, wf_range bounds)
{
    const wf_type type = wf_plain_type(WF_AT_MIDDLE);
    const wf_tick *const end = ruler->ticks.items + ruler->ticks.count;
    wf_begin_shape(scene, wf_axis_brush());
    wf_add_segment(scene, (wf_xy){area.left, area.bottom}, (wf_xy){area.right, area.bottom});
    for (const wf_tick *tick = ruler->ticks.items; tick < end; tick++) {
        const double x = wf_x_in(area, ruler->range, tick->value);
        wf_add_segment(scene, (wf_xy){x, area.bottom}, (wf_xy){x, area.bottom + TICK});
    }
    for (const wf_tick *tick = ruler->ticks.items; tick < end; tick++) {
        const double x = wf_x_in(area, ruler->range, tick->value), half = wf_length_of(type, tick->label) / 2;
        if (x - half >= bounds.low && x + half <= bounds.high)
            wf_letter(scene, type, (wf_xy){x, area.bottom + TICK + WF_EM}, tick->label);
    }
}

void wf_draw_open_end(wf_scene *scene, wf_xy end)
{
    wf_begin_shape(scene, (wf_brush){.fill = wf_solid(WF_INK_PLAIN)});
    wf_move_to(scene, end.x, end.y - 2.6);
    wf_line_to(scene, end.x + 7, end.y);
    wf_line_to(scene, end.x, end.y + 2.6);
    wf_close_path(scene);
}

void wf_draw_upright_axis(wf_scene *scene, wf_area area, const wf_ruler *ruler, wf_upright_place place)
{
    const double x = place == WF_ON_RIGHT ? area.right : area.left, outward = place == WF_ON_RIGHT ? 1 : -1;
    const wf_tick *const end = ruler->ticks.items + ruler->ticks.count;
    wf_begin_shape(scene, wf_axis_brush());
    wf_add_segment(scene, (wf_xy){x, area.top}, (wf_xy){x, area.bottom});
    for (const wf_tick *tick = ruler->ticks.items; tick < end; tick++) {
        const double y = wf_y_in(area, ruler->range, tick->value);
        wf_add_segment(scene, (wf_xy){x, y}, (wf_xy){x + outward * TICK, y});
    }
    for (const wf_tick *tick = ruler->ticks.items; place != WF_ON_LEFT_BARE && tick < end; tick++)
        wf_letter(scene, wf_plain_type(place == WF_ON_RIGHT ? WF_AT_START : WF_AT_END),
                  (wf_xy){x + outward * (TICK + BESIDE_TICK),
                          wf_y_in(area, ruler->range, tick->value) + WF_HALF_DIGIT * WF_EM},
                  tick->label);
}

void wf_draw_grid_lines(wf_scene *scene, wf_area area, const wf_ruler *ruler, wf_area spared)
{
    wf_begin_shape(scene, wf_grid_brush());
    for (size_t i = 0; i < ruler->ticks.count; i++) {
        const double y = wf_y_in(area, ruler->range, ruler->ticks.items[i].value);
        const bool cut = y > spared.top && y < spared.bottom;
        if (!cut || spared.left > area.left + WF_EM)
            wf_add_segment(scene, (wf_xy){area.left, y}, (wf_xy){cut ? spared.left : area.right, y});
        if (cut && spared.right < area.right - WF_EM)
            wf_add_segment(scene, (wf_xy){spared.right, y}, (wf_xy){area.right, y});
    }
}

wf_wrapped wf_upright_name(wf_scene *scene, const char *name, double length)
{
    wf_type type = wf_plain_type(WF_AT_MIDDLE);
    type.upright = true;
    wf_wrapped wrapped = wf_wrapped_to(scene, type, name, length);
    wrapped.depth += wrapped.count ? BESIDE_TICK : 0;
    return wrapped;
}
