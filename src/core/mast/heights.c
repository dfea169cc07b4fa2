#include "core/mast/heights.h"

#include <string.h>

#include "core/mast/ratios.h"

/* A height that is sound for less than this share of the time of the fullest is left out, so that it does not
 * take the others' records with it. */
#define LEAST_SOUND_SHARE 0.5

/* To start from, a cup needs this share of the sound speeds of the fullest, as the estimate can fill its
 * gaps, and no more than this share of suspects, as the other figures count them. */
#define LEAST_STARTING_SHARE 0.6
#define MOST_SUSPECT_SHARE 0.1

/* Under a third of the hub's height the ground's roughness rules the profile. */
#define FAR_BELOW 3.0

/* Over a smaller ratio of heights, an error of 1 % in one cup moves alpha by more than 0.027. */
#define LEAST_SPAN 1.45

static size_t count_sound(const wf_subset *subset, const wf_mast *mast, const wf_sensor *anemometer)
{
    if (anemometer->valid == subset->series->count && !anemometer->flags)
        return subset->count;
    size_t count = 0;
    WF_EACH_RECORD (subset, i)
        count += isnan(wf_mast_speed(mast, anemometer, i)) ? 0U : 1U;
    return count;
}

static bool has_height(const wf_sensor *sensor)
{
    return sensor->role == WF_SENSOR_SPEED && sensor->height_m > 0 && sensor->valid > 0;
}

/* Whether two labels differ in their figures alone, as "Spd80mN" and "Spd40mN" do. */
static bool named_alike(const wf_sensor *one, const wf_sensor *other)
{
    static const char figures[] = "0123456789.";
    for (const char *a = one->column, *b = other->column;; a++, b++) {
        a += strspn(a, figures);
        b += strspn(b, figures);
        if (*a != *b || !*a)
            return *a == *b;
    }
}

static bool is_on_other_side(const wf_series *series, const wf_sensor *anemometer)
{
    for (const wf_sensor *twin = series->sensors; twin < series->sensors + series->sensor_count; twin++)
        if (has_height(twin) && twin->height_m == series->speed->height_m && named_alike(twin, anemometer) &&
            !named_alike(twin, series->speed))
            return true;
    return false;
}

/* Cups on one side share the tower's shadow, so their ratio depends least on the direction. */
static double mismatch(const wf_series *series, const wf_sensor *anemometer)
{
    if (!series->vane)
        return NAN;
    const wf_ratios ratios = wf_ratios_of(series, series->speed, anemometer);
    return wf_ratio_spread(&ratios);
}

/* Of two anemometers at one height: the one in use, else the one on its side, else the fuller. */
static bool is_better(const wf_series *series, const wf_sensor *one, const wf_sensor *rival,
                      const size_t *sound)
{
    if (one == series->speed || rival == series->speed)
        return one == series->speed;
    if (named_alike(one, series->speed) != named_alike(rival, series->speed))
        return named_alike(one, series->speed);
    const double gain = mismatch(series, rival) - mismatch(series, one);
    return fabs(gain) > 0 ? gain > 0
                          : sound[wf_sensor_index(series, one)] > sound[wf_sensor_index(series, rival)];
}

static void add_level(wf_mast *mast, const wf_series *series, const wf_sensor *anemometer,
                      const size_t *sound)
{
    size_t at = 0;
    while (at < mast->height_count && mast->levels[at]->height_m < anemometer->height_m)
        at++;
    if (at < mast->height_count && mast->levels[at]->height_m == anemometer->height_m) {
        if (is_better(series, anemometer, mast->levels[at], sound))
            mast->levels[at] = anemometer;
        return;
    }
    if (mast->height_count == WF_MAX_HEIGHTS)
        return;
    for (size_t j = mast->height_count++; j > at; j--)
        mast->levels[j] = mast->levels[j - 1];
    mast->levels[at] = anemometer;
}

/* Where no other height remains, a few records are better than none. */
static void add_levels(wf_mast *mast, const wf_series *series, const size_t *sound)
{
    size_t fullest = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        fullest = sound[s] > fullest ? sound[s] : fullest;
    for (size_t least = (size_t)ceil(LEAST_SOUND_SHARE * (double)fullest);
         least > 0 && mast->height_count < 2; least /= 2) {
        mast->height_count = 0;
        for (size_t s = 0; s < series->sensor_count; s++)
            if (sound[s] >= least)
                add_level(mast, series, &series->sensors[s], sound);
    }
}

/* Takes the place of a side that has a single height with the other side whole, if that has more. */
static void add_one_side(wf_mast *mast, const wf_series *series, const size_t *sound)
{
    for (size_t round = 0; round < 2 && mast->height_count < 2; round++) {
        size_t of_side[WF_MAX_SENSORS] = {0};
        for (size_t s = 0; s < series->sensor_count; s++)
            if (sound[s] > 0 && is_on_other_side(series, &series->sensors[s]) == (round == 1))
                of_side[s] = sound[s];
        add_levels(mast, series, of_side);
    }
}

/* The wind is carried up from the anemometer in use, so the heights from there on always count. */
static void drop_low_levels(wf_mast *mast, double from_m, double hub_m)
{
    while (mast->height_count > 2 && mast->levels[0]->height_m < fmin(hub_m / FAR_BELOW, from_m) &&
           !isnan(hub_m)) {
        const double top_m = mast->levels[mast->height_count - 1]->height_m;
        if (top_m / mast->levels[1]->height_m < LEAST_SPAN && mast->levels[0]->height_m * FAR_BELOW > top_m)
            return;
        mast->too_low++;
        mast->height_count--;
        for (size_t h = 0; h < mast->height_count; h++)
            mast->levels[h] = mast->levels[h + 1];
    }
}

wf_mast wf_mast_trusting(const wf_subset *subset, double hub_m, const wf_sensor *trusted)
{
    const wf_series *series = subset->series;
    wf_mast mast = {.trusted = trusted};
    size_t sound[WF_MAX_SENSORS] = {0}, known = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        known += has_height(&series->sensors[s]);
    for (size_t s = 0; s < series->sensor_count && known > 1; s++)
        sound[s] = has_height(&series->sensors[s]) ? count_sound(subset, &mast, &series->sensors[s]) : 0;
    add_one_side(&mast, series, sound);
    drop_low_levels(&mast, series->height_m, hub_m);
    return mast;
}

wf_mast wf_mast_of(const wf_subset *subset, double hub_m)
{
    return wf_mast_trusting(subset, hub_m, NULL);
}

static double sound_count(const wf_sensor *sensor)
{
    const bool sound =
        has_height(sensor) && (double)sensor->suspects.count <= MOST_SUSPECT_SHARE * (double)sensor->valid;
    return sound ? (double)(sensor->valid - sensor->suspects.count - sensor->excluded) : 0;
}

size_t wf_nearest_sound(const wf_series *series, double hub_m)
{
    const wf_sensor *const end = series->sensors + series->sensor_count, *best = series->speed;
    double least = 1, best_distance = INFINITY;
    for (const wf_sensor *cup = series->sensors; cup < end; cup++)
        least = fmax(least, LEAST_STARTING_SHARE * sound_count(cup));
    for (const wf_sensor *cup = series->sensors; cup < end && has_height(series->speed); cup++) {
        const double distance = fabs(log(cup->height_m / hub_m));
        const bool wins_tie =
            cup == series->speed || (best != series->speed && sound_count(cup) > sound_count(best));
        if (sound_count(cup) >= least &&
            (distance < best_distance || (distance == best_distance && wins_tie))) {
            best = cup;
            best_distance = distance;
        }
    }
    return wf_sensor_index(series, best);
}
