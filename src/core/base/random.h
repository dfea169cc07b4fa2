/* Seeded random numbers. */
#ifndef WF_CORE_BASE_RANDOM_H
#define WF_CORE_BASE_RANDOM_H

#include <gsl/gsl_rng.h>

#include "core/base/solve.h"

/* NULL without memory. GSL treats seed 0 as another seed, so every seed is moved up by one. */
static inline gsl_rng *wf_random_new(unsigned long seed)
{
    wf_numerics_ready();
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    if (random)
        gsl_rng_set(random, seed + 1);
    return random;
}

/* The numbers that so many calls of gsl_rng_uniform_int would give, in half the time. */
static inline void wf_draw_below(gsl_rng *random, uint32_t bound, uint32_t *draws, size_t count)
{
    const uint32_t scale = UINT32_MAX / bound;
    for (size_t i = 0; i < count; i += draws[i] < bound)
        draws[i] = (uint32_t)random->type->get(random->state) / scale;
}

#endif
