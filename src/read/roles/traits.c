#include "read/roles/traits.h"

#include <gsl/gsl_sort_float.h>
#include <gsl/gsl_statistics_float.h>
#include <math.h>

enum {
    FEWEST = 8,       /* numbers that show anything */
    FEWEST_STRAYS = 3 /* fewer distinct numbers out of bounds are codes */
};

/* No site's usual speed passes this in km/h, the smallest usual unit. */
#define HIGHEST_USUAL_SPEED 45.0
#define HIGHEST_SPEED 160.0
/* The deviation of wind speed is from a quarter of its mean, in steady trades, to somewhat over it. */
#define LEAST_VARIABILITY 0.15
#define MOST_VARIABILITY 1.6
/* In a small sample the upper tail may seem the shorter, but not by more than this. */
#define LEAST_TAIL 0.5

static void drop_recurring_ends(wf_traits *traits)
{
    const float *sorted = traits->sorted;
    size_t first = 0, end = traits->count;
    while (first < end && sorted[first] == sorted[0])
        first++;
    while (end > first && sorted[end - 1] == sorted[traits->count - 1])
        end--;
    const size_t recurring = wf_max_size(traits->count / 10, FEWEST_STRAYS);
    first = first >= recurring && first < traits->count ? first : 0;
    end = traits->count - end >= recurring && end > first ? end : traits->count;
    traits->count = end - first;
    memmove(traits->sorted, sorted + first, traits->count * sizeof *sorted);
}

wf_traits wf_traits_of(const wf_column_profile *profile)
{
    wf_traits traits = {.count = wf_min_size(profile->measured, WF_KEPT_NUMBERS),
                        .fractions = profile->fractions > 0};
    const size_t run = wf_min_size(traits.count, WF_ROWS_IN_A_ROW);
    size_t ups = 0, downs = 0;
    for (size_t i = 1; i < run; i++) {
        ups += profile->numbers[i] > profile->numbers[i - 1];
        downs += profile->numbers[i] < profile->numbers[i - 1];
    }
    traits.steadiness = run > 1 ? 1 - (double)wf_min_size(ups, downs) / (double)(run - 1) : 1;
    traits.persistence = run >= FEWEST && ups + downs > 0
                             ? gsl_stats_float_lag1_autocorrelation(profile->numbers, 1, run)
                             : NAN;
    memcpy(traits.sorted, profile->numbers, traits.count * sizeof *traits.sorted);
    gsl_sort_float(traits.sorted, 1, traits.count);
    drop_recurring_ends(&traits);
    traits.mean = traits.count > 0 ? gsl_stats_float_mean(traits.sorted, 1, traits.count) : NAN;
    traits.deviation =
        traits.count > 1 ? gsl_stats_float_sd_m(traits.sorted, 1, traits.count, traits.mean) : 0;
    return traits;
}

double wf_trait_quantile(const wf_traits *traits, double share)
{
    return traits->count > 0 ? traits->sorted[(size_t)lround(share * (double)(traits->count - 1))] : NAN;
}

bool wf_often_outside(const wf_traits *traits, double low, double high)
{
    size_t outside = 0, distinct = 0;
    for (size_t i = 0; i < traits->count; i++) {
        const bool stray = traits->sorted[i] < low || traits->sorted[i] > high;
        outside += stray;
        distinct += stray && (i == 0 || traits->sorted[i] != traits->sorted[i - 1]);
    }
    return outside * 10 >= traits->count && distinct >= FEWEST_STRAYS;
}

bool wf_goes_round(const wf_traits *traits)
{
    return traits->count > 1 && wf_trait_quantile(traits, 0) >= 0 && wf_trait_quantile(traits, 1) <= 360 &&
           wf_trait_quantile(traits, 0.9) > HIGHEST_SPEED &&
           wf_trait_quantile(traits, 0.5) > HIGHEST_USUAL_SPEED;
}

bool wf_looks_like_speed(const wf_traits *traits)
{
    const double variability = traits->deviation / traits->mean, median = wf_trait_quantile(traits, 0.5);
    /* Its long tail is the upper one. */
    const bool skewed =
        wf_trait_quantile(traits, 1) - median >= LEAST_TAIL * (median - wf_trait_quantile(traits, 0));
    return traits->count >= FEWEST && wf_trait_quantile(traits, 0) >= 0 && median <= HIGHEST_USUAL_SPEED &&
           wf_trait_quantile(traits, 1) <= HIGHEST_SPEED && variability >= LEAST_VARIABILITY &&
           variability <= MOST_VARIABILITY && skewed && traits->steadiness < 0.9;
}
