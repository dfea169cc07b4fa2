#include "core/site/rose.h"

#include "core/site/slots.h"

/* Directions this coarse can fall unevenly; they take at most WF_MOST_SLOTS values. */
#define COARSE_STEP_DEG 5.0

size_t wf_default_sectors(const wf_series *series)
{
    const double step_deg = wf_direction_step(series);
    if (step_deg == 45)
        return 8;
    return step_deg == 30 || step_deg == 10 || step_deg == 5 ? 12 : 16;
}

wf_arc wf_sector_arc(size_t sector, size_t sector_count)
{
    const double width_deg = 360 / (double)sector_count;
    return (wf_arc){.set = true,
                    .from_deg = fmod(((double)sector - 0.5) * width_deg + 360, 360),
                    .to_deg = ((double)sector + 0.5) * width_deg};
}

const char *wf_compass_point(double direction_deg)
{
    static const char *const points[] = {"N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE",
                                         "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"};
    return points[wf_sector_of(direction_deg, WF_COUNT(points))];
}

/* A round width, such that the open class starts near the ninth decile. */
static double class_width(const wf_sample *sample)
{
    static const double widths_ms[] = {0.25, 0.5, 1, 1.5, 2, 3, 4, 5, 8};
    const double wanted_ms = wf_speeds_quantile(&sample->windy, 0.9) / (WF_SPEED_CLASSES - 1);
    size_t i = 0;
    while (i + 1 < WF_COUNT(widths_ms) && widths_ms[i + 1] <= wanted_ms * 1.15)
        i++;
    return widths_ms[i];
}

static double records_in(const wf_slot_sums *from)
{
    double sum = 0;
    for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
        sum += from->count[c];
    return sum;
}

/* Gives each sector its part of every recordable direction's own arc. */
static void spread(const wf_slot_sums *recorded, size_t slot_count, wf_slot_sums *sectors,
                   size_t sector_count)
{
    const double slot_deg = 360 / (double)slot_count, sector_deg = 360 / (double)sector_count;
    for (size_t s = 0; s < sector_count; s++) {
        sectors[s] = (wf_slot_sums){0};
        for (size_t r = 0; r < slot_count; r++) {
            const double apart_deg = fabs(remainder((double)r * slot_deg - (double)s * sector_deg, 360));
            const double part =
                fmax(0, fmin((slot_deg + sector_deg) / 2 - apart_deg, fmin(slot_deg, sector_deg))) / slot_deg;
            for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
                sectors[s].count[c] += part * recorded[r].count[c];
            sectors[s].speeds += part * recorded[r].speeds;
            sectors[s].cubes += part * recorded[r].cubes;
        }
    }
}

static bool is_peak(const wf_rose *rose, size_t s)
{
    const size_t n = rose->sector_count;
    return rose->sectors[s].share > rose->sectors[(s + n - 1) % n].share &&
           rose->sectors[s].share >= rose->sectors[(s + 1) % n].share;
}

/* The flank of a prevailing wind is no second direction: peaks come first, and other sectors only fill up. */
static void find_prevailing(wf_rose *rose)
{
    bool taken[WF_MAX_SECTORS] = {false};
    while (rose->prevailing_count < WF_PREVAILING) {
        size_t best = 0;
        double best_score = 0;
        for (size_t s = 0; s < rose->sector_count; s++) {
            const double share = rose->sectors[s].share;
            const bool notable =
                is_peak(rose, s) && share >= 0.5 * (1 - rose->calm_share) / (double)rose->sector_count;
            const double score = taken[s] ? 0 : share + notable;
            if (score > best_score) {
                best = s;
                best_score = score;
            }
        }
        if (best_score == 0)
            break;
        taken[best] = true;
        size_t at = rose->prevailing_count++;
        for (; at > 0 && rose->sectors[rose->prevailing[at - 1]].share < rose->sectors[best].share; at--)
            rose->prevailing[at] = rose->prevailing[at - 1];
        rose->prevailing[at] = best;
    }
}

static void find_shares(wf_rose *rose, const wf_slot_sums *slots, double factor)
{
    const double total = (double)(rose->directed + rose->calms);
    double cubes = 0;
    for (size_t s = 0; s < rose->sector_count; s++)
        cubes += slots[s].cubes;
    rose->calm_share = (double)rose->calms / total;
    for (size_t s = 0; s < rose->sector_count; s++) {
        wf_sector *sector = &rose->sectors[s];
        const double records = records_in(&slots[s]);
        sector->centre_deg = (double)s * 360 / (double)rose->sector_count;
        sector->share = records / total;
        sector->mean_ms = records > 0 ? factor * slots[s].speeds / records : NAN;
        sector->energy_share = slots[s].cubes / cubes;
        for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
            sector->class_share[c] = slots[s].count[c] / total;
    }
}

wf_status wf_rose_of(const wf_subset *subset, const wf_sample *sample, double calm_ms, size_t sector_count,
                     wf_rose *rose, wf_error *error)
{
    const wf_series *series = subset->series;
    if (!series->vane)
        return wf_fail(error, WF_ERR_NO_RESULT, "this file has no wind directions");
    *rose = (wf_rose){.sector_count = sector_count,
                      .class_width_ms = class_width(sample),
                      .calms = (size_t)(sample->all.n - sample->windy.n)};
    const wf_speed_classes by =
        wf_speed_classes_of(series->speed, calm_ms, rose->class_width_ms, sample->factor);
    wf_slot_sums slots[WF_MAX_SECTORS] = {0};
    wf_tally_slots(subset, &by, WF_SUMMED_SECTORS, sector_count, slots);
    for (size_t s = 0; s < sector_count; s++)
        rose->directed += rose->sectors[s].count = (size_t)records_in(&slots[s]);
    rose->undirected = subset->count - rose->directed - rose->calms;
    const size_t recordable =
        wf_direction_step(series) >= COARSE_STEP_DEG ? (size_t)lround(360 / wf_direction_step(series)) : 0;
    rose->corrected = fmod((double)recordable, (double)sector_count) != 0;
    if (rose->corrected) {
        wf_slot_sums recorded[WF_MOST_SLOTS] = {0};
        wf_tally_slots(subset, &by, WF_SUMMED_BEARINGS, recordable, recorded);
        spread(recorded, recordable, slots, sector_count);
    }
    if (rose->directed == 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "%s",
                       sample->windy.n > 0 ? "no selected record has a wind direction"
                                           : "every selected record is calm, and a calm has no direction");
    find_shares(rose, slots, sample->factor);
    find_prevailing(rose);
    return WF_OK;
}
