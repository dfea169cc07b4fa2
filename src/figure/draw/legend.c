#include "figure/draw/legend.h"

static const double ROW = WF_LEADING * WF_EM, AFTER_SAMPLE = 0.4 * WF_EM, BETWEEN_ENTRIES = 1.1 * WF_EM;

/* A line's sample holds its pattern of dashes on either side of its marker. */
static const double LINE_SAMPLE = 2.6 * WF_EM, PATCH_SAMPLE = 1.2 * WF_EM, PATCH_HEIGHT = 0.9 * WF_EM;

void wf_begin_markers(wf_scene *scene, wf_marker marker)
{
    wf_brush brush = {.stroke = marker.tone, .width = 0.9};
    if (marker.symbol == WF_SYMBOL_DOT)
        brush = (wf_brush){.stroke = marker.tone, .width = 2 * marker.radius, .round_ends = true};
    else if (marker.symbol == WF_SYMBOL_DASH)
        brush.width = marker.radius;
    else if (marker.symbol < WF_SYMBOL_RING && !marker.hollow)
        brush = (wf_brush){.fill = marker.tone};
    wf_begin_shape(scene, brush);
}

static void add_polygon(wf_scene *scene, wf_xy centre, double radius, int corners, double first)
{
    for (int i = 0; i < corners; i++) {
        const wf_xy corner = wf_spot_toward(centre, radius, first + 2 * M_PI * i / corners);
        (i ? wf_line_to : wf_move_to)(scene, corner.x, corner.y);
    }
    wf_close_path(scene);
}

static void add_stroke(wf_scene *scene, wf_xy centre, double radius, double bearing)
{
    wf_add_segment(scene, wf_spot_toward(centre, -radius, bearing), wf_spot_toward(centre, radius, bearing));
}

/* Polygons reach further than the disc, so that all look alike in size. */
void wf_add_marker(wf_scene *scene, wf_marker marker, wf_xy at)
{
    const wf_symbol symbol = marker.symbol;
    const double reach = 1.3 * marker.radius;
    if (symbol == WF_SYMBOL_DISC || symbol == WF_SYMBOL_RING) {
        wf_add_circle(scene, at, marker.radius);
    } else if (symbol == WF_SYMBOL_DIAMOND || symbol == WF_SYMBOL_SQUARE) {
        add_polygon(scene, at, reach, 4, symbol == WF_SYMBOL_SQUARE ? M_PI_4 : 0);
    } else if (symbol == WF_SYMBOL_TRIANGLE || symbol == WF_SYMBOL_WEDGE) {
        add_polygon(scene, at, 1.1 * reach, 3, symbol == WF_SYMBOL_WEDGE ? M_PI : 0);
    } else if (symbol == WF_SYMBOL_CROSS || symbol == WF_SYMBOL_PLUS) {
        add_stroke(scene, at, reach, symbol == WF_SYMBOL_CROSS ? M_PI_4 : 0);
        add_stroke(scene, at, reach, symbol == WF_SYMBOL_CROSS ? -M_PI_4 : M_PI_2);
    } else if (symbol == WF_SYMBOL_DASH || symbol == WF_SYMBOL_SLASH) {
        add_stroke(scene, at, marker.radius, symbol == WF_SYMBOL_DASH ? M_PI_2 : M_PI / 6);
    } else if (symbol == WF_SYMBOL_STROKE) {
        add_stroke(scene, at, marker.radius, 0);
    } else if (symbol == WF_SYMBOL_DOT) {
        /* Some viewers leave out a line of no length. */
        add_stroke(scene, at, 0.02, M_PI_2);
    }
}

void wf_add_entry(wf_legend *legend, wf_legend_entry entry)
{
    if (legend->count < WF_MOST_ENTRIES)
        legend->entries[legend->count++] = entry;
}

static double sample_of(const wf_legend_entry *entry)
{
    return entry->line.width > 0                           ? LINE_SAMPLE
           : entry->patch_part > 0 || entry->marker.symbol ? PATCH_SAMPLE
                                                           : 0;
}

/* In a column the names stand under each other. */
static double sample_in_column(const wf_legend *legend, const wf_legend_entry *entry)
{
    double widest = 0;
    for (size_t i = 0; sample_of(entry) > 0 && i < legend->count; i++)
        widest = fmax(widest, sample_of(&legend->entries[i]));
    return widest;
}

static double indent_for(double sample)
{
    return sample > 0 ? sample + AFTER_SAMPLE : 0;
}

static wf_type type_of(const wf_legend_entry *entry)
{
    return sample_of(entry) > 0 ? wf_plain_type(WF_AT_START) : wf_small_type(WF_AT_START);
}

static bool starts_remarks(const wf_legend *legend, const wf_legend_entry *entry)
{
    return entry > legend->entries && sample_of(entry) == 0 && sample_of(entry - 1) > 0;
}

static double width_of(const wf_legend_entry *entry, double sample)
{
    return indent_for(sample) + wf_length_of(type_of(entry), entry->name);
}

static void draw_entry(wf_scene *scene, const wf_legend_entry *entry, wf_xy corner, double sample,
                       double room)
{
    const wf_xy middle = {corner.x + sample / 2, corner.y + ROW / 2};
    if (entry->patch_part > 0) {
        const double bottom = middle.y + PATCH_HEIGHT / 2;
        wf_begin_shape(scene, entry->patch);
        wf_add_rectangle(scene,
                         (wf_area){middle.x - PATCH_SAMPLE / 2, bottom - entry->patch_part * PATCH_HEIGHT,
                                   middle.x + PATCH_SAMPLE / 2, bottom});
    }
    if (entry->line.width > 0) {
        wf_begin_shape(scene, entry->line);
        wf_add_segment(scene, (wf_xy){corner.x, middle.y}, (wf_xy){corner.x + sample, middle.y});
    }
    if (entry->marker.symbol) {
        wf_begin_markers(scene, entry->marker);
        wf_add_marker(scene, entry->marker, middle);
    }
    const wf_type small = wf_small_type(WF_AT_MIDDLE), type = type_of(entry);
    wf_letter(scene, small, (wf_xy){middle.x, middle.y + WF_HALF_DIGIT * small.size},
              (const char[]){entry->letter, '\0'});
    wf_letter(scene, type, (wf_xy){corner.x + indent_for(sample), middle.y + WF_HALF_DIGIT * type.size},
              wf_shortened(scene, type, entry->name, room - indent_for(sample)));
}

/* Without a scene it only measures. Remarks are set a little apart. */
static wf_xy lay_out_column(wf_scene *scene, const wf_legend *legend, wf_xy corner)
{
    wf_xy size = {0};
    for (const wf_legend_entry *entry = legend->entries; entry < legend->entries + legend->count; entry++) {
        const double sample = sample_in_column(legend, entry);
        size.y += starts_remarks(legend, entry) ? ROW / 2 : 0;
        if (scene)
            draw_entry(scene, entry, (wf_xy){corner.x, corner.y + size.y}, sample, INFINITY);
        size = (wf_xy){fmax(size.x, width_of(entry, sample)), size.y + ROW};
    }
    return size;
}

wf_xy wf_size_of_column(const wf_legend *legend)
{
    return lay_out_column(NULL, legend, (wf_xy){0});
}

void wf_draw_legend_column(wf_scene *scene, const wf_legend *legend, wf_xy corner)
{
    lay_out_column(scene, legend, corner);
}

/* Likewise. Here remarks start a row of their own. */
static double lay_out_rows(wf_scene *scene, const wf_legend *legend, wf_xy corner, double width)
{
    wf_xy at = {0};
    for (const wf_legend_entry *entry = legend->entries; entry < legend->entries + legend->count; entry++) {
        const double sample = sample_of(entry), own = width_of(entry, sample);
        if (at.x > 0 && (at.x + own > width || starts_remarks(legend, entry)))
            at = (wf_xy){0, at.y + ROW};
        if (scene)
            draw_entry(scene, entry, (wf_xy){corner.x + at.x, corner.y + at.y}, sample, width);
        at.x += own + BETWEEN_ENTRIES;
    }
    return legend->count ? at.y + ROW : 0;
}

double wf_depth_of_rows(const wf_legend *legend, double width)
{
    return lay_out_rows(NULL, legend, (wf_xy){0}, width);
}

void wf_draw_legend_rows(wf_scene *scene, const wf_legend *legend, wf_xy corner, double width)
{
    lay_out_rows(scene, legend, corner, width);
}
