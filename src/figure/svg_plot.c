/* Plots with axes, as SVG. */
#include "chart/draw/glyphs.h"
#include "chart/ticks.h"
#include "figure/svg.h"

#define CHARACTER_PX 6.6

typedef struct frame {
    double x, y, width, height;
    wf_range across, up, right;
} frame;

static double x_of(const frame *box, double x)
{
    return (x - box->across.low) / (box->across.high - box->across.low) * box->width;
}

static double y_of(const frame *box, wf_range range, double y)
{
    return fmin(fmax((range.high - y) / (range.high - range.low), -5), 5) * box->height;
}

static double step_for(wf_range range, double height)
{
    return wf_round_step((range.high - range.low) / fmax(height / 34, 2));
}

static wf_range on_ticks(wf_range range, double height)
{
    const double step = step_for(range, height);
    return (wf_range){.low = floor(range.low / step + 1e-9) * step,
                      .high = ceil(range.high / step - 1e-9) * step};
}

/* Lines differ by their dashes as well, for print. */
static void write_style(FILE *out, const wf_trace *trace)
{
    static const char *const dashes[WF_CURVES] = {"none", "7 3", "2 3", "9 3 2 3", "12 4", "none"};
    const bool curve = trace->ink >= WF_INK_CURVE && trace->kind == WF_TRACE_LINE && !trace->unmarked;
    const char *kind = trace->kind == WF_TRACE_BARS    ? "fill"
                       : trace->kind == WF_TRACE_MARKS ? "marks"
                       : trace->kind == WF_TRACE_DOTS  ? "dots"
                                                       : "line";
    fprintf(out, "<path class=\"%s %s\" stroke-dasharray=\"%s\" d=\"", wf_ink_class(trace->ink), kind,
            curve ? dashes[trace->ink - WF_INK_CURVE] : "none");
}

static void draw_letter(FILE *out, const wf_trace *trace, double x, double y)
{
    fprintf(out, "<text class=\"%s fill\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">",
            wf_ink_class(trace->ink), x, y + 3);
    wf_write_escaped(out, (const char[]){trace->mark, '\0'});
    fputs("</text>\n", out);
}

static void draw_trace(FILE *out, const frame *box, const wf_trace *trace)
{
    const wf_range range = trace->on_right ? box->right : box->up;
    for (size_t i = 0; trace->mark && i < trace->count; i++)
        if (!isnan(trace->points[i].y))
            draw_letter(out, trace, x_of(box, trace->points[i].x), y_of(box, range, trace->points[i].y));
    if (trace->mark)
        return;
    write_style(out, trace);
    for (size_t i = 0; i < trace->count; i++) {
        const wf_point *point = &trace->points[i];
        const double x = x_of(box, point->x), y = y_of(box, range, point->y);
        if (isnan(point->y))
            continue;
        if (trace->kind == WF_TRACE_BARS) {
            const double half = 0.46 * (x_of(box, point->x + point->extent) - x);
            fprintf(out, "M%.1f %.1fV%.1fh%.1fV%.1fZ", x - half, y_of(box, range, 0), y, 2 * half,
                    y_of(box, range, 0));
        } else if (trace->kind == WF_TRACE_SPANS) {
            fprintf(out, "M%.1f %.1fV%.1f", x, y, y_of(box, range, point->extent));
        } else {
            const bool joined = trace->kind == WF_TRACE_LINE && i > 0 && !isnan(point[-1].y);
            fprintf(out, joined ? "L%.1f %.1f" : "M%.1f %.1fh0", x, y);
        }
    }
    fputs("\"/>\n", out);
}

static void draw_upright_axis(FILE *out, const frame *box, wf_range data, bool on_right, bool labelled)
{
    const wf_range range = on_right ? box->right : box->up;
    const double step = step_for(data, box->height);
    for (int i = 0; range.low + i * step <= range.high + 1e-9 * step; i++) {
        const double y = box->y + y_of(box, range, range.low + i * step);
        char label[WF_LABEL_SIZE];
        wf_tick_label(range.low + i * step, step, label);
        fprintf(out, "<path class=\"grid\" d=\"M%.1f %.1fh%.1f\"/>", on_right ? box->x + box->width : box->x,
                y, on_right ? 4 : box->width);
        if (labelled)
            wf_svg_text(out, on_right ? box->x + box->width + 7 : box->x - 6, y + 4,
                        on_right ? "start" : "end", label);
    }
}

static void draw_frame(FILE *out, frame *box, const wf_plot *plot, const wf_ranges *ranges, bool labelled)
{
    box->across = ranges->x;
    box->up = on_ticks(ranges->y, box->height);
    box->right = on_ticks(ranges->right, box->height);
    draw_upright_axis(out, box, ranges->y, false, labelled);
    if (plot->right.label)
        draw_upright_axis(out, box, ranges->right, true, true);
    /* An inner svg clips what leaves the axes. */
    fprintf(out,
            "<svg x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"><g transform=\"translate(4 4)\">\n",
            box->x - 4, box->y - 4, box->width + 8, box->height + 8);
    for (int bars = 1; bars >= 0; bars--)
        for (size_t t = plot->trace_count; t-- > 0;)
            if ((plot->traces[t].kind == WF_TRACE_BARS) == bars)
                draw_trace(out, box, &plot->traces[t]);
    fprintf(out, "</g></svg>\n<path class=\"axis\" d=\"M%.1f %.1fh%.1f\"/>\n", box->x, box->y + box->height,
            box->width);
    wf_ticks ticks;
    wf_ticks_along(plot->x.scale, ranges->x, (int)(box->width / CHARACTER_PX / 1.1), &ticks);
    for (size_t i = 0; i < ticks.count; i++) {
        const double x = box->x + x_of(box, ticks.items[i].value);
        fprintf(out, "<path class=\"axis\" d=\"M%.1f %.1fv4\"/>", x, box->y + box->height);
        wf_svg_text(out, x, box->y + box->height + 16, "middle", ticks.items[i].label);
    }
}

/* Lays the legend out in lines, starting after the y axis's label, and returns its height. With `out` NULL it
 * only measures. */
static double draw_legend(FILE *out, const wf_plot *plot, double width)
{
    double x = CHARACTER_PX * wf_text_width(plot->y.label, false) + 20, y = 13;
    if (out)
        wf_svg_text(out, 0, y, "start", plot->y.label);
    for (size_t t = 0; t < plot->trace_count; t++) {
        const wf_trace *trace = &plot->traces[t];
        if (!wf_in_legend(trace))
            continue;
        const double entry = 38 + CHARACTER_PX * wf_text_width(trace->name, false);
        if (x + entry > width) {
            x = 0;
            y += 16;
        }
        if (out && trace->mark) {
            draw_letter(out, trace, x + 14, y - 3);
        } else if (out) {
            write_style(out, trace);
            fprintf(out,
                    trace->kind == WF_TRACE_BARS    ? "M%.1f %.1fm0 -5h22v10h-22Z\"/>"
                    : trace->kind == WF_TRACE_MARKS ? "M%.1f %.1fm14 0h0\"/>"
                                                    : "M%.1f %.1fh22\"/>",
                    x, y - 4);
        }
        if (out)
            wf_svg_text(out, x + 27, y, "start", trace->name);
        x += entry;
    }
    return y + 14;
}

void wf_svg_plot(FILE *out, const wf_plot *plot, const char *title, bool narrow)
{
    const double width = narrow ? 460 : 820, right = plot->right.label ? 44 : 16;
    frame box = {.x = 44,
                 .y = draw_legend(NULL, plot, width - right),
                 .width = width - 44 - right,
                 .height = narrow ? 220 : 200};
    const wf_ranges ranges = wf_ranges_of(plot, 1);
    wf_svg_open(out, width, box.y + box.height + 36, title);
    draw_legend(out, plot, width - right);
    draw_frame(out, &box, plot, &ranges, true);
    wf_svg_text(out, box.x + box.width, box.y + box.height + 32, "end", plot->x.label);
    if (plot->right.label)
        wf_svg_text(out, width, 13, "end", plot->right.label);
    fputs("</svg>\n", out);
}

void wf_svg_panels(FILE *out, const wf_plot *plots, size_t count, const char *title)
{
    enum { ACROSS = 4, WIDTH = 820, PANEL_WIDTH = 196, PANEL_HEIGHT = 122 };
    const wf_plot *named = wf_fullest_plot(plots, count);
    const size_t down = (count + ACROSS - 1) / ACROSS;
    const double top = draw_legend(NULL, named, WIDTH), bottom = top + (double)down * PANEL_HEIGHT;
    const wf_ranges ranges = wf_ranges_of(plots, count);
    wf_svg_open(out, WIDTH, bottom + 6, title);
    draw_legend(out, named, WIDTH);
    for (size_t i = 0; i < count; i++) {
        const size_t row = i / ACROSS;
        frame box = {.x = 36 + (double)(i % ACROSS) * PANEL_WIDTH,
                     .y = top + (double)row * PANEL_HEIGHT,
                     .width = PANEL_WIDTH - 16,
                     .height = PANEL_HEIGHT - 32};
        draw_frame(out, &box, &plots[i], &ranges, i % ACROSS == 0);
        wf_svg_text(out, box.x + box.width, box.y + box.height / 2 - 6, "end", plots[i].caption);
    }
    wf_svg_text(out, WIDTH - 16, bottom + 2, "end", plots->x.label);
    fputs("</svg>\n", out);
}
