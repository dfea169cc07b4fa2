#include "core/site/shear.h"

#include "core/base/solve.h"

/* A height that is sound for less than this share of the time of the fullest is left out, so that it does not
 * take the others' records with it. */
#define LEAST_SOUND_SHARE 0.5

static double speed_of(const wf_mast *mast, const wf_sensor *anemometer, size_t record)
{
    const wf_flag flag = wf_flag_at(anemometer, record);
    const bool left_out = flag == WF_FLAG_EXCLUDED || (wf_is_suspect(flag) && anemometer != mast->trusted);
    return left_out ? NAN : anemometer->level_ms[anemometer->level[record]];
}

static size_t count_sound(const wf_subset *subset, const wf_mast *mast, const wf_sensor *anemometer)
{
    if (anemometer->valid == subset->series->count && !anemometer->flags)
        return subset->count;
    size_t count = 0;
    WF_EACH_RECORD (subset, i)
        count += isnan(speed_of(mast, anemometer, i)) ? 0U : 1U;
    return count;
}

static bool has_height(const wf_sensor *sensor)
{
    return sensor->role == WF_SENSOR_SPEED && sensor->height_m > 0 && sensor->valid > 0;
}

/* Of two anemometers at one height: the one in use, else the fuller. */
static void add_level(wf_mast *mast, const wf_series *series, const wf_sensor *anemometer,
                      const size_t *sound)
{
    size_t at = 0;
    while (at < mast->height_count && mast->levels[at]->height_m < anemometer->height_m)
        at++;
    if (at < mast->height_count && mast->levels[at]->height_m == anemometer->height_m) {
        const wf_sensor *rival = mast->levels[at];
        if (anemometer == series->speed ||
            (rival != series->speed &&
             sound[wf_sensor_index(series, anemometer)] > sound[wf_sensor_index(series, rival)]))
            mast->levels[at] = anemometer;
        return;
    }
    for (size_t j = mast->height_count++; j > at; j--)
        mast->levels[j] = mast->levels[j - 1];
    mast->levels[at] = anemometer;
}

wf_mast wf_mast_trusting(const wf_subset *subset, const wf_sensor *trusted)
{
    const wf_series *series = subset->series;
    wf_mast mast = {.trusted = trusted};
    size_t sound[WF_MAX_SENSORS] = {0}, fullest = 0, known = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        known += has_height(&series->sensors[s]);
    for (size_t s = 0; s < series->sensor_count && known > 1; s++) {
        sound[s] = has_height(&series->sensors[s]) ? count_sound(subset, &mast, &series->sensors[s]) : 0;
        fullest = sound[s] > fullest ? sound[s] : fullest;
    }
    /* Where no other height remains, a few records are better than none. */
    for (size_t least = (size_t)ceil(LEAST_SOUND_SHARE * (double)fullest); least > 0 && mast.height_count < 2;
         least /= 2) {
        mast.height_count = 0;
        for (size_t s = 0; s < series->sensor_count; s++)
            if (sound[s] >= least)
                add_level(&mast, series, &series->sensors[s], sound);
    }
    return mast;
}

wf_mast wf_mast_of(const wf_subset *subset)
{
    return wf_mast_trusting(subset, NULL);
}

/* While records are added, mean_ms holds sums. */
static inline void add_record(wf_shear *shear, const wf_mast *mast, size_t record)
{
    double speed_ms[WF_MAX_HEIGHTS];
    for (size_t h = 0; h < mast->height_count; h++) {
        speed_ms[h] = speed_of(mast, mast->levels[h], record);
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
    const wf_mast mast = wf_mast_of(subset);
    return mast.height_count > 1 ? wf_shear_of(subset, &mast).alpha : NAN;
}
