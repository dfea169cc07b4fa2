/* Scenes as PNG and PDF, through cairo. Pango shapes the text, and finds a font for each script. */
#ifndef WF_FIGURE_PRINT_H
#define WF_FIGURE_PRINT_H

#include <stdio.h>

#include "core/base/notes.h"
#include "figure/scene.h"

/* Fails if the libraries are missing, so that it can be known before any work is done. */
wf_status wf_check_printing(wf_error *error);

/* `cautions` gets a note if no font has one of the letters. A failed write is left in the stream. */
wf_status wf_write_png(FILE *out, const wf_scene *scene, double dpi, wf_notes *cautions, wf_error *error);
wf_status wf_write_pdf(FILE *out, const wf_scene *scene, wf_notes *cautions, wf_error *error);

#endif
