/* Any text as LaTeX that prints it and does nothing else, with pdflatex, lualatex or xelatex. */
#ifndef WF_REPORT_PAPER_LATEX_TEXT_H
#define WF_REPORT_PAPER_LATEX_TEXT_H

#include <stdio.h>

#include "core/base/base.h"

typedef enum wf_latex_mode {
    WF_LATEX_PROSE,
    WF_LATEX_NARROW, /* in a column that wraps, so that shorter words may break too */
    WF_LATEX_NUMBER, /* a hyphen is a minus */
    WF_LATEX_EXACT   /* spaces and line ends are kept */
} wf_latex_mode;

void wf_write_latex(FILE *out, const char *text, wf_latex_mode mode, bool ascii);

/* Letters beyond Latin-1 are written as they are, and pdflatex stops at one that its fonts lack. For each in
 * `latex`, this writes a line that makes it print as its code point instead. False without memory. */
bool wf_declare_letters(FILE *out, const char *latex);

/* In ems, and rather too much than too little. */
double wf_latex_width(const char *text);

#endif
