#include "core/fit/bins.h"

#include <stdlib.h>

enum { MOST_BINS = 30 };

/* With so many steps in a bin, one more or less changes its share by no more than a per cent. */
enum { FINE_STEPS = 100 };

/* A chart leaves out the last bins while they hold no more than THIN_TAIL of the records together, and each
 * is under LOW_BAR of the tallest; but only if that saves it several bins. */
static const double THIN_TAIL = 0.005, LOW_BAR = 0.01;
enum { LEAST_BINS_SAVED = 2 };

static double top_speed(const wf_sample *sample)
{
    return sample->all.size ? sample->all.speed_ms[sample->all.size - 1] : 0;
}

/* The narrowest of 1, 2 and 5 times a power of ten that needs no more than MOST_BINS. */
static double round_width(double top_ms)
{
    static const double multiples[] = {1, 2, 5};
    for (int power = -2;; power++)
        for (size_t i = 0; i < WF_COUNT(multiples); i++) {
            const double width_ms = multiples[i] * pow(10, power);
            if (top_ms / width_ms < MOST_BINS - 1e-9)
                return width_ms;
        }
}

/* Where recordable values lie between multiples of the step, as a share of it in [-0.5, 0.5]. It is 0
 * unless the instrument adds an offset. */
static double step_phase(const wf_sample *sample)
{
    double east = 0, north = 0;
    for (size_t i = 0; i < sample->windy.size; i++) {
        const double angle = 2 * M_PI * sample->windy.speed_ms[i] / sample->step_ms;
        east += sample->windy.count[i] * sin(angle);
        north += sample->windy.count[i] * cos(angle);
    }
    const double phase = atan2(east, north) / (2 * M_PI);
    return fabs(phase) < 0.1 ? 0 : phase < -0.49 ? 0.5 : phase;
}

wf_grid_of_speeds wf_grid_within(const wf_sample *sample, double width_ms)
{
    if (!(sample->step_ms * FINE_STEPS > width_ms))
        return (wf_grid_of_speeds){0};
    return (wf_grid_of_speeds){.step_ms = sample->step_ms, .phase = step_phase(sample)};
}

static wf_bins automatic_bins(const wf_sample *sample)
{
    const double top_ms = top_speed(sample), step_ms = sample->step_ms;
    const wf_bins round_bins = {.width_ms = top_ms > 0 ? round_width(top_ms) : 1};
    if (!(step_ms > 0))
        return round_bins;
    /* Round bins show a comb where they hold now more and now fewer recordable values. */
    const double steps = round_bins.width_ms / step_ms;
    const bool coarse = step_ms / sample->factor >= 0.25;
    const bool even = fabs(steps - round(steps)) < 1e-6 && steps >= 1;
    if (steps >= 20 || (even && !coarse))
        return round_bins;
    const double multiple = floor((top_ms / step_ms + 1) / MOST_BINS) + 1;
    return (wf_bins){.origin_ms = fmin(0, (step_phase(sample) - 0.5) * step_ms),
                     .width_ms = multiple * step_ms,
                     .follows_step = true};
}

wf_bins wf_bins_for(const wf_sample *sample, double width_ms)
{
    wf_bins bins = width_ms > 0 ? (wf_bins){.width_ms = width_ms} : automatic_bins(sample);
    bins.size = wf_bin_of(&bins, top_speed(sample)) + 1;
    return bins;
}

wf_bins wf_power_bins_for(const wf_sample *sample)
{
    wf_bins bins = {.origin_ms = -0.5, .width_ms = 1};
    bins.size = wf_bin_of(&bins, fmax(25, top_speed(sample))) + 1;
    return bins;
}

double *wf_bin_shares(const wf_bins *bins, const wf_speeds *speeds)
{
    double *shares = calloc(bins->size, sizeof *shares);
    for (size_t first = 0, end; shares && first < speeds->size; first = end) {
        const size_t bin = wf_bin_of(bins, speeds->speed_ms[first]);
        end = first + 1;
        for (size_t past = speeds->size; end < past;) {
            const size_t middle = (end + past) / 2;
            if (wf_bin_of(bins, speeds->speed_ms[middle]) == bin)
                end = middle + 1;
            else
                past = middle;
        }
        shares[bin] = (speeds->below[end] - speeds->below[first]) / speeds->n;
    }
    return shares;
}

wf_bins wf_bins_to_show(const wf_bins *bins, const double *shares)
{
    double tallest = 0, tail = 0;
    for (size_t i = 0; i < bins->size; i++)
        tallest = fmax(tallest, shares[i]);
    wf_bins shown = *bins;
    for (; shown.size > 1; shown.size--) {
        tail += shares[shown.size - 1];
        if (tail > THIN_TAIL || shares[shown.size - 1] > LOW_BAR * tallest)
            break;
    }
    return bins->size - shown.size < LEAST_BINS_SAVED ? *bins : shown;
}

double *wf_spread_shares(const wf_bins *bins, const wf_speeds *speeds, double step_ms)
{
    double *shares = calloc(bins->size, sizeof *shares);
    for (size_t i = 0; shares && i < speeds->size; i++) {
        const double from_ms = fmax(speeds->speed_ms[i] - step_ms / 2, 0),
                     to_ms = speeds->speed_ms[i] + step_ms / 2;
        for (size_t bin = wf_bin_of(bins, from_ms); bin < bins->size && wf_bin_edge(bins, bin) < to_ms; bin++)
            shares[bin] += speeds->count[i] / speeds->n *
                           (fmin(to_ms, wf_bin_edge(bins, bin + 1)) - fmax(from_ms, wf_bin_edge(bins, bin))) /
                           (to_ms - from_ms);
    }
    return shares;
}
