#include "core/base/machine/lanes.h"

/* The GNU C library has these for vectors too, which gcc calls when it is told of them. */
#if defined __x86_64__ && defined __GLIBC__ && !defined __clang__
__attribute__((simd("notinbranch"))) double exp(double);
__attribute__((simd("notinbranch"))) double log(double);
#endif

WF_INLINED void replace_each(double *values, size_t count, bool by_log)
{
    for (size_t i = 0; !by_log && i < count; i++)
        values[i] = exp(values[i]);
    for (size_t i = 0; by_log && i < count; i++)
        values[i] = log(values[i]);
}

WF_WIDE static void replace_each_widely(double *values, size_t count, bool by_log)
{
    replace_each(values, count, by_log);
}

void wf_exp_each(double *values, size_t count)
{
    if (wf_has_wide_lanes())
        replace_each_widely(values, count, false);
    else
        replace_each(values, count, false);
}

void wf_log_each(double *values, size_t count)
{
    if (wf_has_wide_lanes())
        replace_each_widely(values, count, true);
    else
        replace_each(values, count, true);
}
