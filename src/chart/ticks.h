/* Round ticks for an axis. */
#ifndef WF_CHART_TICKS_H
#define WF_CHART_TICKS_H

#include "chart/plot.h"

enum { WF_MAX_TICKS = 32 };

typedef struct wf_tick {
    double value;
    char label[WF_LABEL_SIZE];
} wf_tick;

typedef struct wf_ticks {
    size_t count;
    wf_tick items[WF_MAX_TICKS];
} wf_ticks;

/* The least of 1, 2 and 5 times a power of ten that is at least `least`. */
double wf_round_step(double least);

/* As many as fit, with their labels, along an axis that is `columns` characters long. */
void wf_ticks_along(wf_scale scale, wf_range range, int columns, wf_ticks *ticks);

/* A multiple of `step`, with no more digits than that needs; large ones as 20k or 1.5M. */
void wf_tick_label(double value, double step, char label[WF_LABEL_SIZE]);

/* Any value of an axis, for a cursor. */
void wf_value_label(wf_scale scale, double value, char label[WF_LABEL_SIZE]);

/* A full circle of degrees is marked at the points of the compass. 0 for any other range. */
static inline double wf_compass_step(wf_range range, double least)
{
    if (!(fabs(range.high - range.low - 360) < 1e-6 && range.low <= 0 && range.low > -90))
        return 0;
    return least <= 45 ? 45 : least <= 90 ? 90 : 180;
}

#endif
