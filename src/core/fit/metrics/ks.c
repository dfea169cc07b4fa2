/* Both curves only rise, so their values at two speeds bound the distance between them, and most stretches
 * need no look. The others are halved, many at a time. The result is exact. */
#include "core/fit/metric.h"

enum { AT_ONCE = WF_CDFS_AT_ONCE };

typedef struct search {
    const wf_comparison *in;
    double distance, at_ms, measured, fitted;
} search;

/* A speed, with the fitted share under it, and the measured shares without and with its own records. */
typedef struct probe {
    size_t index;
    double fitted, before, through;
} probe;

typedef struct stretch {
    probe low, high;
} stretch;

/* The probes come with their indexes. */
static void look_at(search *self, probe *probes, size_t count)
{
    const wf_speeds *windy = self->in->windy;
    double fitted[AT_ONCE];
    for (size_t i = 0; i < count; i++) {
        fitted[i] = windy->speed_ms[probes[i].index];
        probes[i].before = (windy->below[probes[i].index] - windy->below[0]) / windy->n;
        probes[i].through = (windy->below[probes[i].index + 1] - windy->below[0]) / windy->n;
    }
    wf_windy_cdfs(self->in->model, fitted, count, fitted);
    for (size_t i = 0; i < count; i++) {
        probes[i].fitted = fitted[i];
        for (size_t side = 0; side < 2; side++) {
            const double measured = side ? probes[i].through : probes[i].before;
            if (fabs(measured - fitted[i]) > self->distance)
                *self = (search){.in = self->in,
                                 .distance = fabs(measured - fitted[i]),
                                 .at_ms = windy->speed_ms[probes[i].index],
                                 .measured = measured,
                                 .fitted = fitted[i]};
        }
    }
}

static bool may_hold_more(const search *self, const stretch *between)
{
    return (between->high.index - between->low.index > 1) &
           ((between->high.before - between->low.fitted > self->distance) |
            (between->high.fitted - between->low.through > self->distance));
}

static void halve(search *self, const stretch *stretches, size_t count)
{
    probe middles[AT_ONCE];
    stretch halves[2 * AT_ONCE + 1];
    for (size_t i = 0; i < count; i++)
        middles[i].index = (stretches[i].low.index + stretches[i].high.index) / 2;
    look_at(self, middles, count);
    size_t left = 0;
    for (size_t i = 0; i < count; i++) {
        halves[left] = (stretch){stretches[i].low, middles[i]};
        left += may_hold_more(self, &halves[left]);
        halves[left] = (stretch){middles[i], stretches[i].high};
        left += may_hold_more(self, &halves[left]);
    }
    for (size_t first = 0; first < left; first += AT_ONCE)
        halve(self, halves + first, left - first < AT_ONCE ? left - first : AT_ONCE);
}

static double ks(const wf_comparison *in)
{
    search found = {.in = in};
    probe ends[] = {{.index = 0}, {.index = in->windy->size - 1}};
    look_at(&found, ends, WF_COUNT(ends));
    const stretch whole = {ends[0], ends[1]};
    if (may_hold_more(&found, &whole))
        halve(&found, &whole, 1);
    wf_step(in->working, "The curves are furthest apart at %.4g m/s: D = |%.5f − %.5f| = %.5f", found.at_ms,
            found.measured, found.fitted, found.distance);
    return found.distance;
}

const wf_metric_info wf_metric_ks = {
    .id = "ks",
    .key = "frequency.ks",
    .label = "KS",
    .decimals = 4,
    .title = "Kolmogorov-Smirnov distance",
    .meaning = "The widest gap between the measured and the fitted cumulative curve. It needs no bins, but "
               "rounded speeds "
               "keep it above half of their largest step. Lower is better.",
    .formula = "D = max |F(v) − G(v)|",
    .judges_shape = true,
    .release = 1,
    .measure = ks,
};
