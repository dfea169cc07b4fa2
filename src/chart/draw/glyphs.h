/* UTF-8 text as the characters that a terminal may safely be sent. */
#ifndef WF_CHART_DRAW_GLYPHS_H
#define WF_CHART_DRAW_GLYPHS_H

#include "core/base/base.h"

typedef uint32_t wf_rune;

/* Decodes one character and moves past it. A broken byte gives '?'. */
wf_rune wf_next_rune(const char **text);

/* Writes at most 4 bytes, and returns how many. */
size_t wf_encode_rune(wf_rune rune, char *out);

/* Control codes, and the marks that reorder text. */
bool wf_is_control(wf_rune rune);

enum { WF_MOST_STAND_INS = 8 };

typedef struct wf_glyphs {
    size_t count;
    wf_rune runes[WF_MOST_STAND_INS];
    int width; /* in cells, of all of them */
} wf_glyphs;

/* What is shown for a character: itself, '?' for a control code, or in ASCII its stand-in, as "rho". */
wf_glyphs wf_glyphs_of(wf_rune rune, bool ascii);

int wf_text_width(const char *text, bool ascii);

/* A copy on one line, with no control codes. Unless `ascii`, every other character is kept. */
void wf_clean_text(const char *text, bool ascii, char *out, size_t size);

/* A name as it sorts: without case or accents. One in another alphabet keeps its own characters. */
void wf_fold_name(const char *name, char out[WF_NAME_SIZE]);

/* A copy that is at most `width` cells wide. It loses its middle, as labels often differ only at one end. */
void wf_abridge(const char *text, int width, bool ascii, char *out, size_t size);

/* The bytes of the first line when text is wrapped at `width`; *rest is where the next line starts. */
size_t wf_wrap(const char *text, int width, bool ascii, const char **rest);

/* Whether the process's locale is UTF-8. */
bool wf_locale_is_utf8(void);

#endif
