#include "core/mast/shear.h"

#include "core/base/solve.h"

/* While records are added, mean_ms holds sums. */
static inline void add_record(wf_shear *shear, const wf_mast *mast, size_t record)
{
    double speed_ms[WF_MAX_HEIGHTS];
    for (size_t h = 0; h < mast->height_count; h++) {
        speed_ms[h] = wf_mast_speed(mast, mast->levels[h], record);
        if (!(speed_ms[h] >= WF_SHEAR_LEAST_MS - 1e-9))
            return;
    }
    shear->n++;
    for (size_t h = 0; h < mast->height_count; h++)
        shear->mean_ms[h] += speed_ms[h];
}

static void finish(wf_shear *shear, const wf_mast *mast)
{
    double log_height[WF_MAX_HEIGHTS], log_speed[WF_MAX_HEIGHTS];
    for (size_t h = 0; h < mast->height_count; h++) {
        shear->mean_ms[h] = shear->n ? shear->mean_ms[h] / (double)shear->n : NAN;
        log_height[h] = log(mast->levels[h]->height_m);
        log_speed[h] = log(shear->mean_ms[h]);
    }
    shear->alpha = mast->height_count > 1 && shear->n
                       ? wf_fit_line(log_height, log_speed, mast->height_count).slope
                       : NAN;
}

wf_shear wf_shear_of(const wf_subset *subset, const wf_mast *mast)
{
    wf_shear shear = {0};
    WF_EACH_RECORD (subset, i)
        add_record(&shear, mast, i);
    finish(&shear, mast);
    return shear;
}

void wf_shear_by_hour(const wf_subset *subset, const wf_mast *mast, wf_shear *by_hour)
{
    for (size_t hour = 0; hour < WF_HOURS; hour++)
        by_hour[hour] = (wf_shear){0};
    WF_EACH_RECORD (subset, i)
        add_record(&by_hour[wf_hour_of(subset->series->time_s[i])], mast, i);
    for (size_t hour = 0; hour < WF_HOURS; hour++)
        finish(&by_hour[hour], mast);
}

double wf_overall_alpha(const wf_subset *subset, double hub_m)
{
    const wf_mast mast = wf_mast_of(subset, hub_m);
    return mast.height_count > 1 ? wf_shear_of(subset, &mast).alpha : NAN;
}

double wf_pair_alpha(const wf_mast *mast, const wf_shear *shear, size_t upper)
{
    return upper == 0 ? NAN
                      : log(shear->mean_ms[upper] / shear->mean_ms[upper - 1]) /
                            log(mast->levels[upper]->height_m / mast->levels[upper - 1]->height_m);
}

double wf_pair_disagreement(const wf_mast *mast, const wf_shear *shear)
{
    double squares = 0;
    for (size_t h = 1; h < mast->height_count; h++)
        squares += log(mast->levels[h]->height_m / mast->levels[h - 1]->height_m) *
                   wf_square(wf_pair_alpha(mast, shear, h) - shear->alpha);
    return mast->height_count < 3 ? NAN
                                  : sqrt(squares / log(mast->levels[mast->height_count - 1]->height_m /
                                                       mast->levels[0]->height_m));
}
