/* Colours, named by their role. Each renderer has its own table for them. */
#ifndef WF_CHART_INK_H
#define WF_CHART_INK_H

#include "core/base/base.h"

enum { WF_CURVES = 6, WF_RAMP_STEPS = 5 };

typedef enum wf_ink {
    WF_INK_PLAIN,
    WF_INK_FAINT,
    WF_INK_STRONG,
    WF_INK_FRAME,
    WF_INK_KEY,
    WF_INK_GOOD,
    WF_INK_WARN,
    WF_INK_BAR,
    WF_INK_CURVE,                           /* the first of WF_CURVES */
    WF_INK_PINNED = WF_INK_CURVE,           /* a second selection, which takes the place of the curves */
    WF_INK_RAMP = WF_INK_CURVE + WF_CURVES, /* the first of WF_RAMP_STEPS, from low to high */
    WF_INKS = WF_INK_RAMP + WF_RAMP_STEPS
} wf_ink;

static inline wf_ink wf_curve_ink(size_t curve)
{
    return (wf_ink)(WF_INK_CURVE + curve % WF_CURVES);
}

static inline wf_ink wf_ramp_ink(size_t step)
{
    return (wf_ink)(WF_INK_RAMP + step);
}

/* The glyph that tells a curve from the others where there is no colour; a dot for any other ink. */
static inline const char *wf_mark_of(wf_ink ink)
{
    static const char *const marks[WF_CURVES] = {"●", "◆", "▲", "■", "▼", "○"};
    return ink >= WF_INK_CURVE && ink < WF_INK_RAMP ? marks[ink - WF_INK_CURVE] : "·";
}

#endif
