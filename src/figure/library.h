/* cairo and Pango, which are loaded on first use, so that they do not slow every start. */
#ifndef WF_FIGURE_LIBRARY_H
#define WF_FIGURE_LIBRARY_H

#include <cairo-pdf.h>
#include <pango/pangocairo.h>

#include "core/base/base.h"

/* clang-format off */
#define WF_CAIRO_FUNCTIONS(F) \
    F(cairo_close_path) F(cairo_create) F(cairo_curve_to) F(cairo_destroy) F(cairo_fill_preserve) \
    F(cairo_font_options_create) F(cairo_font_options_destroy) F(cairo_font_options_set_antialias) \
    F(cairo_font_options_set_hint_metrics) F(cairo_font_options_set_hint_style) \
    F(cairo_image_surface_create) F(cairo_line_to) F(cairo_move_to) F(cairo_new_path) F(cairo_paint) \
    F(cairo_pdf_surface_create_for_stream) F(cairo_pdf_surface_set_metadata) F(cairo_restore) \
    F(cairo_rotate) F(cairo_save) F(cairo_scale) F(cairo_set_dash) F(cairo_set_line_cap) \
    F(cairo_set_line_join) F(cairo_set_line_width) F(cairo_set_source_rgb) F(cairo_status) \
    F(cairo_status_to_string) F(cairo_stroke_preserve) F(cairo_surface_destroy) F(cairo_surface_finish) \
    F(cairo_surface_status) F(cairo_surface_write_to_png_stream) F(cairo_translate) \
    F(g_object_unref) \
    F(pango_cairo_context_set_font_options) F(pango_cairo_font_map_new) F(pango_cairo_show_layout_line) \
    F(pango_context_set_round_glyph_positions) F(pango_font_description_free) \
    F(pango_font_description_new) F(pango_font_description_set_absolute_size) \
    F(pango_font_description_set_family) F(pango_font_description_set_weight) \
    F(pango_font_map_create_context) F(pango_layout_get_line_readonly) F(pango_layout_get_size) \
    F(pango_layout_get_unknown_glyphs_count) F(pango_layout_new) F(pango_layout_set_auto_dir) \
    F(pango_layout_set_font_description) F(pango_layout_set_single_paragraph_mode) F(pango_layout_set_text)
/* clang-format on */

#define WF_CAIRO_MEMBER(name) __typeof__(name) *(name);

typedef struct wf_cairo_library {
    WF_CAIRO_FUNCTIONS(WF_CAIRO_MEMBER)
} wf_cairo_library;

/* NULL, with the error, if they are not installed. Any thread may call it. */
const wf_cairo_library *wf_load_cairo(wf_error *error);

#endif
