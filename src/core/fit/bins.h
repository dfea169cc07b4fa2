/* Speed bins of equal width. */
#ifndef WF_CORE_FIT_BINS_H
#define WF_CORE_FIT_BINS_H

#include "core/fit/sample.h"

typedef struct wf_bins {
    double origin_ms; /* the first bin's lower edge: 0, or a little under it */
    double width_ms;
    size_t size;
    bool follows_step; /* the edges lie midway between recordable values */
} wf_bins;

/* Up to the bin that holds the sample's maximum. A width of 0 chooses one that suits the sample. */
wf_bins wf_bins_for(const wf_sample *sample, double width_ms);

/* 1 m/s wide and centred on 0, 1, ... 25, or further if the speeds are. */
wf_bins wf_power_bins_for(const wf_sample *sample);

/* The recordable speeds are (a whole number + phase) times the step. */
typedef struct wf_grid_of_speeds {
    double step_ms, phase;
} wf_grid_of_speeds;

/* The sample's grid. Its step is 0 if none is seen, or if it is too fine to matter to bins of this width. */
wf_grid_of_speeds wf_grid_within(const wf_sample *sample, double width_ms);

/* The bins that a chart needs: all but those of a tail that is too thin to be seen. */
wf_bins wf_bins_to_show(const wf_bins *bins, const double *shares);

/* Each bin's share of the speeds, from malloc; NULL without memory. */
double *wf_bin_shares(const wf_bins *bins, const wf_speeds *speeds);

/* The same on bins that were chosen for speeds of another step. Each speed is spread over its own step, or
 * else the bins would show a comb. The bins must reach half a step past the highest speed. */
double *wf_spread_shares(const wf_bins *bins, const wf_speeds *speeds, double step_ms);

static inline size_t wf_bin_of(const wf_bins *bins, double speed_ms)
{
    return (size_t)((speed_ms - bins->origin_ms) / bins->width_ms + 1e-9);
}

/* Edge `size` is the last bin's upper edge. No edge is negative. */
static inline double wf_bin_edge(const wf_bins *bins, size_t index)
{
    return fmax(0, bins->origin_ms + (double)index * bins->width_ms);
}

static inline double wf_bin_centre(const wf_bins *bins, size_t index)
{
    return (wf_bin_edge(bins, index) + wf_bin_edge(bins, index + 1)) / 2;
}

#endif
