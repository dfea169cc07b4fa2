/* The colours keep the terminal's own background, and are mid-tones that read on light and dark alike. Curves
 * follow Okabe and Ito's set, and the ramp runs from blue to orange, so neither asks to tell red from green.
 */
#include "tui/palette.h"

enum { OWN = -1 };

typedef struct colour {
    short of_256, of_8;
    short on_bar;           /* of 256, where of_256 is too near the colour of a bar; else 0 */
    attr_t with_8, without; /* flags with 8 colours, and with none */
} colour;

static const colour colours[WF_INKS] = {
    [WF_INK_PLAIN] = {.of_256 = OWN, .of_8 = OWN},
    [WF_INK_FAINT] = {.of_256 = 244, .of_8 = OWN},
    [WF_INK_STRONG] = {.of_256 = OWN, .of_8 = OWN, .with_8 = A_BOLD, .without = A_BOLD},
    [WF_INK_FRAME] = {.of_256 = 243, .of_8 = OWN},
    [WF_INK_KEY] = {.of_256 = 32, .of_8 = COLOR_CYAN, .without = A_BOLD},
    [WF_INK_GOOD] = {.of_256 = 36, .of_8 = COLOR_GREEN},
    [WF_INK_WARN] = {.of_256 = 166, .of_8 = COLOR_RED},
    [WF_INK_BAR] = {.of_256 = 24, .of_8 = COLOR_BLUE},
    [WF_INK_CURVE + 0] = {.of_256 = 202, .of_8 = COLOR_YELLOW},
    [WF_INK_CURVE + 1] = {.of_256 = 33, .on_bar = 45, .of_8 = COLOR_CYAN},
    [WF_INK_CURVE + 2] = {.of_256 = 169, .of_8 = COLOR_MAGENTA},
    [WF_INK_CURVE + 3] = {.of_256 = 36, .of_8 = COLOR_GREEN},
    [WF_INK_CURVE + 4] = {.of_256 = 136, .of_8 = COLOR_RED},
    [WF_INK_CURVE + 5] = {.of_256 = 244, .on_bar = 250, .of_8 = OWN},
    [WF_INK_RAMP + 0] = {.of_256 = 62, .of_8 = COLOR_BLUE},
    [WF_INK_RAMP + 1] = {.of_256 = 37, .of_8 = COLOR_CYAN},
    [WF_INK_RAMP + 2] = {.of_256 = 109, .of_8 = OWN},
    [WF_INK_RAMP + 3] = {.of_256 = 178, .of_8 = COLOR_YELLOW},
    [WF_INK_RAMP + 4] = {.of_256 = 202, .of_8 = COLOR_RED},
};

static bool has_256(void)
{
    return COLORS >= 256 && COLORS <= 32768;
}

static short colour_of(wf_ink ink)
{
    return has_256() ? colours[ink].of_256 : colours[ink].of_8;
}

static short colour_on_bar(wf_ink ink)
{
    if (has_256() && colours[ink].on_bar)
        return colours[ink].on_bar;
    return (short)(colour_of(ink) == OWN ? COLOR_WHITE : colour_of(ink));
}

static short pair_of(wf_ink ink, bool on_bar)
{
    return (short)(on_bar ? WF_INKS + ink : colour_of(ink) == OWN ? 0 : ink);
}

bool wf_palette_start(void)
{
    if (!has_colors() || start_color() == ERR || use_default_colors() == ERR || COLORS < 8 ||
        COLOR_PAIRS < 2 * WF_INKS)
        return false;
    for (wf_ink ink = WF_INK_PLAIN; ink < WF_INKS; ink++) {
        if (colour_of(ink) != OWN)
            init_pair(pair_of(ink, false), colour_of(ink), OWN);
        init_pair(pair_of(ink, true), colour_on_bar(ink), colour_of(WF_INK_BAR));
    }
    return true;
}

wf_attributes wf_palette_of(wf_pen pen, bool coloured)
{
    if (pen.ground == WF_GROUND_CHOSEN)
        return (wf_attributes){.flags = A_REVERSE};
    if (!coloured)
        return (wf_attributes){.flags = pen.ground == WF_GROUND_BAR ? A_REVERSE : colours[pen.ink].without};
    /* Bold makes the dots of a curve larger. With 8 colours it would change the colour instead. */
    const bool heavy = has_256() && pen.ink >= WF_INK_CURVE;
    return (wf_attributes){.flags = heavy ? A_BOLD : colours[pen.ink].with_8,
                           .pair = pair_of(pen.ink, pen.ground == WF_GROUND_BAR)};
}
