#include "core/series/derived/atlas.h"

#include <stdlib.h>

#define FARMLAND_ROUGHNESS_M 0.03
#define CLASS_HEIGHT_M 50.0 /* where the wind power class is judged */
#define STEPS_PER_MS 100.0  /* fine enough for any figure, and few enough speeds for quick fits */

/* Between two levels, by the logarithm, in which the wind is nearly straight. */
typedef struct bracket {
    size_t levels[2];
    double weights[2];
} bracket;

typedef struct sector_wind {
    double share, scale_ms, shape;
} sector_wind;

static double top_of(const wf_atlas_axis *axis)
{
    return axis->levels_m[axis->count - 1];
}

static bracket bracket_of(const wf_atlas_axis *axis, double value_m)
{
    size_t high = 0;
    while (high + 1 < axis->count && axis->levels_m[high] < value_m)
        high++;
    const size_t low = high > 0 && axis->levels_m[high] > value_m ? high - 1 : high;
    const double *levels_m = axis->levels_m;
    const double up = low < high ? log(value_m / levels_m[low]) / log(levels_m[high] / levels_m[low]) : 0;
    return (bracket){{low, high}, {1 - up, up}};
}

wf_atlas_point wf_atlas_nearest(const wf_atlas *atlas, wf_atlas_point wanted)
{
    const wf_atlas_axis *heights = &atlas->heights, *classes = &atlas->roughnesses;
    const bracket usual = bracket_of(classes, FARMLAND_ROUGHNESS_M);
    const double roughness_m =
        wf_or(wanted.roughness_m, classes->levels_m[usual.levels[usual.weights[1] > 0.5]]);
    return (wf_atlas_point){
        fmax(fmin(wf_or(wanted.height_m, INFINITY), top_of(heights)), heights->levels_m[0]),
        fmax(fmin(roughness_m, top_of(classes)), classes->levels_m[0])};
}

/* A sector that has no wind in one class has no parameters there either. */
static sector_wind wind_in(const wf_atlas *atlas, wf_atlas_point point, size_t sector)
{
    const bracket classes = bracket_of(&atlas->roughnesses, point.roughness_m),
                  heights = bracket_of(&atlas->heights, point.height_m);
    sector_wind sum = {0};
    double total = 0;
    for (size_t corner = 0; corner < 4; corner++) {
        const wf_atlas_class *class = &atlas->classes[classes.levels[corner / 2]];
        const size_t level = heights.levels[corner % 2];
        const double weight =
            class->shares[sector] > 0 ? classes.weights[corner / 2] * heights.weights[corner % 2] : 0;
        total += weight;
        sum.share += weight * class->shares[sector];
        sum.scale_ms += weight * class->scales_ms[level][sector];
        sum.shape += weight * class->shapes[level][sector];
    }
    return total > 0 ? (sector_wind){sum.share, sum.scale_ms / total, sum.shape / total}
                     : (sector_wind){.shape = 1};
}

void wf_atlas_spread(const wf_atlas *atlas, wf_atlas_point point, size_t count, double *speeds_ms,
                     float *directions_deg)
{
    double share = 0;
    for (size_t sector = 0, first = 0; sector < atlas->sector_count; sector++) {
        const sector_wind wind = wind_in(atlas, point, sector);
        share += wind.share;
        const size_t end =
            sector + 1 == atlas->sector_count ? count : (size_t)round(fmin(share, 1) * (double)count);
        for (size_t i = first; i < end; i++) {
            const double below = ((double)(i - first) + 0.5) / (double)(end - first);
            const double speed_ms = wind.scale_ms * pow(-log1p(-below), 1 / wind.shape);
            speeds_ms[i] = fmin(fmax(round(speed_ms * STEPS_PER_MS), 1) / STEPS_PER_MS, WF_MAX_SPEED_MS);
            directions_deg[i] = (float)(360 * (double)sector / (double)atlas->sector_count);
        }
        first = end;
    }
}

static double mean_at(const wf_atlas *atlas, wf_atlas_point point)
{
    double mean_ms = 0;
    for (size_t sector = 0; sector < atlas->sector_count; sector++) {
        const sector_wind wind = wind_in(atlas, point, sector);
        mean_ms += wind.share * wind.scale_ms * tgamma(1 + 1 / wind.shape);
    }
    return mean_ms;
}

/* Toward the height of the power class; for a hub beyond the levels, that of the nearest two. */
static double alpha_at(const wf_atlas *atlas, wf_atlas_point point, double hub_m)
{
    const wf_atlas_axis *heights = &atlas->heights;
    if (heights->count < 2)
        return NAN;
    wf_atlas_point other = wf_atlas_nearest(atlas, (wf_atlas_point){CLASS_HEIGHT_M, point.roughness_m});
    if (other.height_m == point.height_m || wf_or(hub_m, point.height_m) != point.height_m) {
        const size_t level = bracket_of(heights, point.height_m).levels[1];
        other.height_m = heights->levels_m[level > 0 ? level - 1 : 1];
    }
    const double alpha =
        log(mean_at(atlas, other) / mean_at(atlas, point)) / log(other.height_m / point.height_m);
    return fabs(alpha) <= 1 ? alpha : NAN;
}

static void note_height(const wf_atlas_axis *axis, double wanted_m, double taken_m, wf_notes *notes)
{
    const bracket at = bracket_of(axis, taken_m);
    if (isnan(wanted_m))
        wf_notes_add(notes, "highest level taken",
                     "The climate's highest level, %g m, was taken. --hub-height chooses another.", taken_m);
    else if (wanted_m != taken_m)
        wf_notes_add(
            notes, "hub beyond the levels",
            "The climate has no level as far as %g m, so its speeds are carried there from %g m (--alpha).",
            wanted_m, taken_m);
    else if (at.levels[0] != at.levels[1])
        wf_notes_add(notes, "height interpolated",
                     "The wind at %g m is interpolated between the climate's levels of %g m and %g m.",
                     taken_m, axis->levels_m[at.levels[0]], axis->levels_m[at.levels[1]]);
}

static void note_roughness(const wf_atlas_axis *axis, double wanted_m, double taken_m, wf_notes *notes)
{
    const bracket at = bracket_of(axis, taken_m);
    if (isnan(wanted_m))
        wf_notes_add(
            notes, "roughness assumed",
            "The climate's class with a roughness length of %g m was taken. --roughness chooses another: "
            "0.0002 is water, 0.03 open farmland, and 0.4 or more forest or town.",
            taken_m);
    else if (wanted_m != taken_m)
        wf_notes_add(
            notes, "roughness beyond the classes",
            "The climate has no class as far as a roughness length of %g m, so that of %g m was taken.",
            wanted_m, taken_m);
    else if (at.levels[0] != at.levels[1])
        wf_notes_add(
            notes, "roughness interpolated",
            "The wind over a roughness length of %g m is interpolated between the climate's classes of %g m "
            "and %g m.",
            taken_m, axis->levels_m[at.levels[0]], axis->levels_m[at.levels[1]]);
}

wf_status wf_choose_in_atlas(const wf_series *station, wf_atlas_point wanted, wf_series **chosen,
                             wf_error *error)
{
    const wf_atlas *atlas = station->atlas;
    const wf_atlas_point point = wf_atlas_nearest(atlas, wanted);
    wf_series *series = *chosen = wf_series_borrow(station);
    if (!series)
        return wf_out_of_memory(error);
    const size_t anemometer = wf_sensor_index(station, station->speed);
    wf_sensor *speeds = &series->sensors[anemometer],
              *vane = &series->sensors[speeds->partners[WF_SENSOR_DIRECTION]];
    speeds->level = NULL;
    speeds->level_ms = speeds->speed_ms = NULL;
    speeds->height_m = point.height_m;
    vane->values.plain = malloc(series->count * sizeof *vane->values.plain);
    double *speeds_ms = vane->values.plain ? malloc(series->count * sizeof *speeds_ms) : NULL;
    if (!speeds_ms)
        return wf_out_of_memory(error);
    wf_atlas_spread(atlas, point, series->count, speeds_ms, vane->values.plain);
    const wf_status status = wf_sensor_set_speeds(speeds, speeds_ms, series->count, error);
    free(speeds_ms);
    if (status != WF_OK)
        return status;
    wf_series_survey(series, anemometer);
    series->atlas_alpha = alpha_at(atlas, point, wanted.height_m);
    note_height(&atlas->heights, wanted.height_m, point.height_m, &series->notes);
    note_roughness(&atlas->roughnesses, wanted.roughness_m, point.roughness_m, &series->notes);
    return WF_OK;
}
