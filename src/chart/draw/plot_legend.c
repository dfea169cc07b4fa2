/* A plot's legend, in lines or in a box. */
#include "chart/draw/canvas.h"
#include "chart/draw/plot_area.h"

static int entry_width(const wf_grid *grid, const wf_trace *trace)
{
    return 2 + wf_width_on(grid, trace->name);
}

static wf_rune key_of(const wf_grid *grid, const wf_trace *trace)
{
    if (trace->mark)
        return (wf_rune)trace->mark;
    if (trace->kind == WF_TRACE_MARKS || wf_is_marked_line(trace) || wf_is_ascii(grid))
        return wf_mark_rune(grid, trace->ink);
    if (trace->kind == WF_TRACE_LINE || trace->kind == WF_TRACE_STEPS)
        return U'─';
    return grid->look == WF_LOOK_BRAILLE ? U'⠶' : U'▪';
}

static void draw_entry(wf_grid *grid, int x, int y, const wf_trace *trace)
{
    wf_grid_put(grid, x, y, trace->kind == WF_TRACE_BARS ? wf_bar_rune(grid, 6) : key_of(grid, trace),
                (wf_pen){.ink = trace->ink});
    wf_grid_text(grid, x + 2, y, trace->name, WF_INK_PLAIN);
}

int wf_draw_legend_lines(wf_grid *grid, wf_rect rect, int x, const wf_plot *plot, bool draw)
{
    int line = 0;
    for (size_t t = 0; t < plot->trace_count; t++) {
        const wf_trace *trace = &plot->traces[t];
        if (!wf_in_legend(trace))
            continue;
        if (x > rect.x && x + entry_width(grid, trace) > rect.x + rect.width) {
            x = rect.x;
            line++;
        }
        if (draw)
            draw_entry(grid, x, rect.y + line, trace);
        x += entry_width(grid, trace) + 2;
    }
    return line + 1;
}

static bool draw_box(wf_grid *grid, wf_rect rect, const wf_plot *plot, size_t first)
{
    wf_rect box = {0};
    for (size_t t = first; t < plot->trace_count; t++)
        if (wf_in_legend(&plot->traces[t])) {
            box.width = wf_max(box.width, entry_width(grid, &plot->traces[t]) + 1);
            box.height++;
        }
    for (int corner = 0; corner < 3 && box.width <= rect.width && box.height <= rect.height; corner++) {
        box.x = corner == 2 ? rect.x : rect.x + rect.width - box.width;
        box.y = corner == 1 ? rect.y + rect.height - box.height : rect.y + (corner == 2);
        if (!wf_grid_is_blank(grid, box))
            continue;
        for (size_t t = first; t < plot->trace_count; t++)
            if (wf_in_legend(&plot->traces[t]))
                draw_entry(grid, box.x + 1, box.y++, &plot->traces[t]);
        return true;
    }
    return false;
}

/* Under several curves, bars need their entry least. */
bool wf_draw_legend_box(wf_grid *grid, wf_rect rect, const wf_plot *plot)
{
    return draw_box(grid, rect, plot, 0) ||
           (plot->trace_count > 2 && plot->traces[0].kind == WF_TRACE_BARS && draw_box(grid, rect, plot, 1));
}
