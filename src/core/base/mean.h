/* A running mean, with the cubes that a power density needs. */
#ifndef WF_CORE_BASE_MEAN_H
#define WF_CORE_BASE_MEAN_H

#include <math.h>

#include "core/base/base.h"

typedef struct wf_mean {
    size_t n;
    double sum, cubes;
} wf_mean;

static inline void wf_mean_add(wf_mean *mean, double value)
{
    mean->n++;
    mean->sum += value;
    mean->cubes += wf_cube(value);
}

static inline void wf_mean_pool(wf_mean *into, wf_mean part)
{
    into->n += part.n;
    into->sum += part.sum;
    into->cubes += part.cubes;
}

static inline double wf_mean_value(wf_mean mean)
{
    return mean.n ? mean.sum / (double)mean.n : NAN;
}

#endif
