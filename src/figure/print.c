#include "figure/print.h"

#include <arpa/inet.h>
#include <string.h>
#include <zlib.h>

#include "figure/lettering.h"
#include "figure/library.h"

/* cairo's limit on a side, and as many pixels as take 600 MB. */
static const double MOST_PIXELS_A_SIDE = 32767, MOST_PIXELS = 150e6;

typedef struct press {
    const wf_cairo_library *lib;
    const wf_scene *scene;
    cairo_t *cairo;
    PangoLayout *layout;
    wf_notes *cautions;
} press;

/* False if the tone paints nothing. */
static bool take_up(const press *own, wf_tone tone)
{
    const wf_colour colour = wf_colour_of(own->scene, tone);
    own->lib->cairo_set_source_rgb(own->cairo, (colour.rgb >> 16) / 255.0, (colour.rgb >> 8 & 255) / 255.0,
                                   (colour.rgb & 255) / 255.0);
    return colour.opacity > 0;
}

static void print_shape(const press *own, const wf_element *shape)
{
    const wf_cairo_library *lib = own->lib;
    const wf_brush *brush = &shape->brush;
    for (const wf_path_step *step = shape->steps; step < shape->steps + shape->step_count; step++) {
        if (step->verb == WF_CURVE)
            lib->cairo_curve_to(own->cairo, step->controls[0].x, step->controls[0].y, step->controls[1].x,
                                step->controls[1].y, step->to.x, step->to.y);
        else if (step->verb == WF_CLOSE)
            lib->cairo_close_path(own->cairo);
        else
            (step->verb == WF_MOVE ? lib->cairo_move_to : lib->cairo_line_to)(own->cairo, step->to.x,
                                                                              step->to.y);
    }
    if (take_up(own, brush->fill))
        lib->cairo_fill_preserve(own->cairo);
    lib->cairo_set_line_width(own->cairo, brush->width);
    lib->cairo_set_line_cap(own->cairo, brush->round_ends ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    lib->cairo_set_dash(own->cairo, brush->dashes, (int)wf_count_dashes(brush), 0);
    if (take_up(own, brush->stroke))
        lib->cairo_stroke_preserve(own->cairo);
}

/* Returns its length. */
static double set_line(const press *own, const wf_element *line)
{
    const wf_cairo_library *lib = own->lib;
    PangoFontDescription *font = lib->pango_font_description_new();
    lib->pango_font_description_set_family(font, WF_FONTS);
    lib->pango_font_description_set_weight(font, line->type.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    lib->pango_font_description_set_absolute_size(font, line->type.size * PANGO_SCALE);
    lib->pango_layout_set_font_description(own->layout, font);
    lib->pango_font_description_free(font);
    lib->pango_layout_set_text(own->layout, line->text, -1);
    if (lib->pango_layout_get_unknown_glyphs_count(own->layout) > 0)
        wf_notes_add(own->cautions, "letters without a font",
                     "No installed font has all the letters of '%s', so the figure shows boxes for some. The "
                     "Noto fonts cover most scripts.",
                     line->text);
    int length;
    lib->pango_layout_get_size(own->layout, &length, NULL);
    return (double)length / PANGO_SCALE;
}

/* A font that is wider than Helvetica is condensed to the length that the layout gave the line. */
static void print_text(const press *own, const wf_element *line)
{
    static const double before_anchor[] = {[WF_AT_START] = 0, [WF_AT_MIDDLE] = 0.5, [WF_AT_END] = 1};
    static const double UNSEEN_EXCESS = 1.01;
    const wf_cairo_library *lib = own->lib;
    const double length = set_line(own, line);
    lib->cairo_save(own->cairo);
    lib->cairo_translate(own->cairo, line->at.x, line->at.y);
    if (line->type.upright)
        lib->cairo_rotate(own->cairo, -M_PI_2);
    if (length > UNSEEN_EXCESS * line->length)
        lib->cairo_scale(own->cairo, line->length / length, 1);
    lib->cairo_move_to(own->cairo, -before_anchor[line->type.anchor] * length, 0);
    take_up(own, line->type.tone);
    lib->pango_cairo_show_layout_line(own->cairo, lib->pango_layout_get_line_readonly(own->layout, 0));
    lib->cairo_restore(own->cairo);
}

/* Without hinting, so that text has the same shape at every resolution. */
static PangoLayout *new_layout(const wf_cairo_library *lib)
{
    PangoFontMap *fonts = lib->pango_cairo_font_map_new();
    PangoContext *context = lib->pango_font_map_create_context(fonts);
    cairo_font_options_t *options = lib->cairo_font_options_create();
    lib->cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    lib->cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    lib->cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    lib->pango_cairo_context_set_font_options(context, options);
    lib->pango_context_set_round_glyph_positions(context, FALSE);
    PangoLayout *layout = lib->pango_layout_new(context);
    lib->pango_layout_set_single_paragraph_mode(layout, TRUE);
    lib->pango_layout_set_auto_dir(layout, FALSE);
    lib->cairo_font_options_destroy(options);
    lib->g_object_unref(context);
    lib->g_object_unref(fonts);
    return layout;
}

/* `scale` is the surface's units in one of the scene's. */
static cairo_status_t print_scene(press *own, cairo_surface_t *surface, double scale)
{
    const wf_cairo_library *lib = own->lib;
    own->cairo = lib->cairo_create(surface);
    own->layout = new_layout(lib);
    take_up(own, (wf_tone){.blank = true});
    lib->cairo_paint(own->cairo);
    lib->cairo_scale(own->cairo, scale, scale);
    lib->cairo_set_line_join(own->cairo, CAIRO_LINE_JOIN_ROUND);
    for (size_t i = 0; i < own->scene->count; i++) {
        const wf_element *element = &own->scene->elements[i];
        lib->cairo_new_path(own->cairo);
        if (element->text)
            print_text(own, element);
        else if (element->step_count > 0)
            print_shape(own, element);
    }
    const cairo_status_t status = lib->cairo_status(own->cairo);
    lib->g_object_unref(own->layout);
    lib->cairo_destroy(own->cairo);
    return status;
}

static wf_status status_of(const press *own, cairo_status_t status, wf_error *error)
{
    if (status == CAIRO_STATUS_NO_MEMORY)
        return wf_out_of_memory(error);
    return status == CAIRO_STATUS_SUCCESS ? WF_OK
                                          : wf_fail(error, WF_ERR_IO, "cairo could not draw the figure: %s",
                                                    own->lib->cairo_status_to_string(status));
}

wf_status wf_check_printing(wf_error *error)
{
    return wf_load_cairo(error) ? WF_OK : WF_ERR_IO;
}

static cairo_status_t pass_on(void *out, const unsigned char *bytes, unsigned count)
{
    fwrite(bytes, 1, count, out);
    return CAIRO_STATUS_SUCCESS;
}

wf_status wf_write_pdf(FILE *out, const wf_scene *scene, wf_notes *cautions, wf_error *error)
{
    const wf_cairo_library *lib = wf_load_cairo(error);
    if (!lib)
        return WF_ERR_IO;
    press own = {.lib = lib, .scene = scene, .cautions = cautions};
    cairo_surface_t *surface = lib->cairo_pdf_surface_create_for_stream(
        pass_on, out, scene->width * scene->unit_pt, scene->height * scene->unit_pt);
    lib->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, scene->title);
    lib->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_SUBJECT, scene->description);
    lib->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "windfit " WF_VERSION);
    cairo_status_t status = print_scene(&own, surface, scene->unit_pt);
    lib->cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = lib->cairo_surface_status(surface);
    lib->cairo_surface_destroy(surface);
    return status_of(&own, status, error);
}

typedef struct png_stream {
    FILE *out;
    double dpi;
    size_t written;
} png_stream;

static void write_resolution(const png_stream *stream)
{
    enum { IN_METRES = 1, DATA_SIZE = 9 };
    const uint32_t size = htonl(DATA_SIZE), per_metre = htonl((uint32_t)lround(stream->dpi / 0.0254));
    unsigned char chunk[4 + DATA_SIZE] = {'p', 'H', 'Y', 's', [12] = IN_METRES};
    memcpy(chunk + 4, &per_metre, 4);
    memcpy(chunk + 8, &per_metre, 4);
    const uint32_t checksum = htonl((uint32_t)crc32(0, chunk, sizeof chunk));
    fwrite(&size, sizeof size, 1, stream->out);
    fwrite(chunk, sizeof chunk, 1, stream->out);
    fwrite(&checksum, sizeof checksum, 1, stream->out);
}

/* cairo does not record the resolution, so its chunk is put in after the signature and the header. */
static cairo_status_t pass_on_png(void *context, const unsigned char *bytes, unsigned count)
{
    enum { HEAD_SIZE = 33 };
    png_stream *stream = context;
    size_t before = 0;
    if (stream->written < HEAD_SIZE && stream->written + count >= HEAD_SIZE) {
        before = HEAD_SIZE - stream->written;
        fwrite(bytes, 1, before, stream->out);
        write_resolution(stream);
    }
    fwrite(bytes + before, 1, count - before, stream->out);
    stream->written += count;
    return CAIRO_STATUS_SUCCESS;
}

wf_status wf_write_png(FILE *out, const wf_scene *scene, double dpi, wf_notes *cautions, wf_error *error)
{
    const double scale = scene->unit_pt * dpi / 72, width = round(scene->width * scale),
                 height = round(scene->height * scale);
    if (fmax(width, height) > MOST_PIXELS_A_SIDE || width * height > MOST_PIXELS)
        return wf_fail(
            error, WF_ERR_ARGUMENT,
            "a picture of %.0f by %.0f pixels is too large; lower --dpi or --width, or write a PDF", width,
            height);
    const wf_cairo_library *lib = wf_load_cairo(error);
    if (!lib)
        return WF_ERR_IO;
    press own = {.lib = lib, .scene = scene, .cautions = cautions};
    cairo_surface_t *surface = lib->cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
    cairo_status_t status = print_scene(&own, surface, scale);
    if (status == CAIRO_STATUS_SUCCESS)
        status = lib->cairo_surface_write_to_png_stream(surface, pass_on_png,
                                                        &(png_stream){.out = out, .dpi = dpi});
    lib->cairo_surface_destroy(surface);
    return status_of(&own, status, error);
}
