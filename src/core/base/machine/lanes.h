/* Work on several numbers at once, where the processor can. */
#ifndef WF_CORE_BASE_MACHINE_LANES_H
#define WF_CORE_BASE_MACHINE_LANES_H

#include "core/base/base.h"

enum { WF_LANES = 4 };

/* The compiler makes the best of it on any processor. It may stand for any four doubles in a row. */
typedef double wf_lanes __attribute__((vector_size(WF_LANES * sizeof(double)), aligned(8), may_alias));

static inline double wf_sum_of_lanes(const wf_lanes *lanes)
{
    return ((*lanes)[0] + (*lanes)[1]) + ((*lanes)[2] + (*lanes)[3]);
}

/* A function that is marked WF_WIDE may be called only where wf_has_wide_lanes says so. It mostly just calls
 * one that is WF_INLINED, which is thus compiled for both kinds of processor, with the same arithmetic. */
#define WF_INLINED static inline __attribute__((always_inline))
#ifdef __x86_64__
#define WF_WIDE __attribute__((target("avx2,bmi,popcnt")))
#else
#define WF_WIDE
#endif

static inline bool wf_has_wide_lanes(void)
{
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi");
#else
    return false;
#endif
}

/* These replace each value, and may differ from exp and log in the last two bits. */
void wf_exp_each(double *values, size_t count);
void wf_log_each(double *values, size_t count);

#endif
