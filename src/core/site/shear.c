#include "core/site/shear.h"

#include "core/base/solve.h"

/* Of two anemometers at one height: the one in use, else the fuller. */
static bool is_preferred(const wf_series *series, const wf_sensor *one, const wf_sensor *other)
{
    return one == series->speed || (other != series->speed && one->valid > other->valid);
}

wf_mast wf_mast_of(const wf_series *series)
{
    wf_mast mast = {0};
    for (size_t i = 0; i < series->sensor_count; i++) {
        const wf_sensor *anemometer = &series->sensors[i];
        if (anemometer->role != WF_SENSOR_SPEED || !(anemometer->height_m > 0) || anemometer->valid == 0)
            continue;
        size_t at = 0;
        while (at < mast.height_count && mast.levels[at]->height_m < anemometer->height_m)
            at++;
        if (at < mast.height_count && mast.levels[at]->height_m == anemometer->height_m) {
            if (is_preferred(series, anemometer, mast.levels[at]))
                mast.levels[at] = anemometer;
            continue;
        }
        for (size_t j = mast.height_count++; j > at; j--)
            mast.levels[j] = mast.levels[j - 1];
        mast.levels[at] = anemometer;
    }
    return mast;
}

/* While records are added, mean_ms holds sums. */
static inline void add_record(wf_shear *shear, const wf_mast *mast, size_t record)
{
    double speed_ms[WF_MAX_HEIGHTS];
    for (size_t h = 0; h < mast->height_count; h++) {
        speed_ms[h] = mast->levels[h]->level_ms[mast->levels[h]->level[record]];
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

double wf_overall_alpha(const wf_subset *subset)
{
    const wf_mast mast = wf_mast_of(subset->series);
    return mast.height_count > 1 ? wf_shear_of(subset, &mast).alpha : NAN;
}
