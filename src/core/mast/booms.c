#include "core/mast/booms.h"

#include <gsl/gsl_statistics_double.h>

/* Two cups side by side follow each other closely, shadow and all; columns that do not are no pair. */
#define LEAST_CORRELATION 0.8

/* With this many sectors most lie in neither cup's shadow, so their median is the ratio in free wind. */
enum { LEAST_SECTORS_FOR_MEDIAN = 12 };

static double usual_ratio(const wf_ratios *ratios)
{
    double known[WF_MAST_SECTORS];
    size_t count = 0;
    for (size_t s = 0; s < WF_MAST_SECTORS; s++)
        if (!isnan(ratios->of[s]))
            known[count++] = ratios->of[s];
    return count < LEAST_SECTORS_FOR_MEDIAN ? 1 : gsl_stats_median(known, 1, count);
}

/* How many sectors in shadow follow this one, going round by `turn`. */
static double run_beside(const wf_shadow *shadow, size_t sector, size_t turn)
{
    size_t count = 0;
    while (count < WF_MAST_SECTORS / 2 && shadow->loss[(sector + (count + 1) * turn) % WF_MAST_SECTORS] > 0)
        count++;
    return (double)count;
}

static wf_shadow shadow_beside(const wf_series *series, const wf_sensor *twin)
{
    const wf_ratios ratios = wf_ratios_of(series, series->speed, twin);
    wf_shadow shadow = {.twin = twin, .usual = usual_ratio(&ratios)};
    size_t deepest = 0;
    for (size_t s = 0; s < WF_MAST_SECTORS; s++) {
        const double loss = 1 - ratios.of[s] / shadow.usual;
        if (!(loss >= WF_LEAST_SHADOW))
            continue;
        shadow.loss[s] = loss;
        shadow.share += (double)ratios.records[s] / (double)ratios.n;
        deepest = loss > shadow.loss[deepest] ? s : deepest;
    }
    const double width_deg = 360.0 / WF_MAST_SECTORS, centre = (double)deepest + WF_MAST_SECTORS;
    shadow.deepest = shadow.loss[deepest];
    shadow.from_deg =
        fmod((centre - run_beside(&shadow, deepest, WF_MAST_SECTORS - 1) - 0.5) * width_deg, 360);
    shadow.to_deg = fmod((centre + run_beside(&shadow, deepest, 1) + 0.5) * width_deg, 360);
    return shadow.deepest > 0 && ratios.correlation >= LEAST_CORRELATION ? shadow : (wf_shadow){0};
}

wf_shadow wf_shadow_of(const wf_series *series)
{
    wf_shadow most = {0};
    for (const wf_sensor *twin = series->sensors;
         series->vane && twin < series->sensors + series->sensor_count; twin++) {
        if (twin == series->speed || twin->role != WF_SENSOR_SPEED || twin->valid == 0 ||
            twin->height_m != series->speed->height_m)
            continue;
        const wf_shadow shadow = shadow_beside(series, twin);
        if (shadow.share * shadow.deepest > most.share * most.deepest)
            most = shadow;
    }
    return most;
}
