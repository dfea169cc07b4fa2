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

#endif
