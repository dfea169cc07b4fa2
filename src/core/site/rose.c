#include "core/site/rose.h"

#include <stdlib.h>
#include <string.h>

#include "core/series/derived/memo.h"

/* Directions this coarse can fall unevenly; they take at most MOST_SLOTS values. */
#define COARSE_STEP_DEG 5.0
enum { MOST_SLOTS = 72 };

typedef struct slot {
    double count[WF_SPEED_CLASSES];
    double speeds, cubes;
} slot;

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

/* The level at which each class of speed starts; under the first are the calms. */
typedef struct classes {
    size_t first_level[WF_SPEED_CLASSES];
} classes;

static classes classes_of(const wf_sensor *cup, double calm_ms, double width_ms, double factor)
{
    classes found = {.first_level = {wf_calm_levels(cup, calm_ms)}};
    for (size_t c = 1; c < WF_SPEED_CLASSES; c++) {
        const size_t level =
            wf_speeds_under(cup->level_ms, cup->level_count, ((double)c - 1e-9) * width_ms / factor);
        found.first_level[c] = level > found.first_level[0] ? level : found.first_level[0];
    }
    return found;
}

static inline void add(slot *into, const classes *by, size_t level, double speed_ms, double count)
{
    size_t speed_class = 0;
#pragma GCC unroll 8
    for (size_t c = 1; c < WF_SPEED_CLASSES; c++)
        speed_class += level >= by->first_level[c];
    into->count[speed_class] += count;
    into->speeds += count * speed_ms;
    into->cubes += count * wf_cube(speed_ms);
}

static void count_pairs(const wf_counting *self, const wf_subset *records, uint32_t *pairs)
{
    const wf_reals directions = records->series->vane->values;
    const uint32_t *level = records->series->speed->level;
    const size_t slot_count = self->key.parts[0];
    WF_EACH_RECORD (records, i) {
        const float direction_deg = wf_real_at(&directions, i);
        if (!isnan(direction_deg))
            pairs[level[i] * slot_count + wf_sector_of(direction_deg, slot_count)]++;
    }
}

static void tally_records(const wf_subset *subset, const classes *by, size_t slot_count, slot *slots)
{
    const wf_sensor cup = *subset->series->speed;
    const wf_reals directions = subset->series->vane->values;
    const classes own = *by;
    WF_EACH_RECORD (subset, i) {
        const float direction_deg = wf_real_at(&directions, i);
        if (!isnan(direction_deg) && cup.level[i] >= own.first_level[0])
            add(&slots[wf_sector_of(direction_deg, slot_count)], &own, cup.level[i], wf_speed_of(&cup, i), 1);
    }
}

typedef struct slot_sum {
    wf_monthly_sum sum; /* whose key is the number of slots, and then the classes */
    const classes *by;
    slot *slots;
} slot_sum;

_Static_assert(sizeof(classes) + sizeof(size_t) <= sizeof(wf_sum_key), "the key must hold the classes");

static void find_slots(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    tally_records(month, ((const slot_sum *)self)->by, self->key.parts[0], value);
}

static void take_slots(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    (void)month;
    const slot *from = value;
    slot *into = ((slot_sum *)self)->slots;
    for (size_t at = 0; at < self->key.parts[0]; at++) {
        for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
            into[at].count[c] += from[at].count[c];
        into[at].speeds += from[at].speeds;
        into[at].cubes += from[at].cubes;
    }
}

static void tally(const wf_subset *subset, const classes *by, wf_summed kind, size_t slot_count, slot *slots)
{
    const wf_sensor *cup = subset->series->speed;
    const wf_counting counting = {
        .kind = kind, .key.parts = {slot_count}, .size = cup->level_count * slot_count, .add = count_pairs};
    /* Where the records far outnumber the pairs of a speed and a slot, it is quicker to count those first. */
    uint32_t *pairs = counting.size < subset->count / 4 ? calloc(counting.size + 1, sizeof *pairs) : NULL;
    if (!pairs) {
        slot spare[MOST_SLOTS];
        slot_sum own = {.sum = {.kind = kind,
                                .key.parts = {slot_count},
                                .size = slot_count * sizeof(slot),
                                .find = find_slots,
                                .take = take_slots},
                        .by = by,
                        .slots = slots};
        memcpy(own.sum.key.parts + 1, by->first_level, sizeof by->first_level);
        wf_sum_by_month(subset, &own.sum, spare);
        return;
    }
    wf_count_records(subset, &counting, pairs);
    for (size_t level = by->first_level[0]; level < cup->level_count; level++)
        for (size_t at = 0; at < slot_count; at++)
            add(&slots[at], by, level, cup->level_ms[level], pairs[level * slot_count + at]);
    free(pairs);
}

static double records_in(const slot *from)
{
    double sum = 0;
    for (size_t c = 0; c < WF_SPEED_CLASSES; c++)
        sum += from->count[c];
    return sum;
}

/* Gives each sector its part of every recordable direction's own arc. */
static void spread(const slot *recorded, size_t slot_count, slot *sectors, size_t sector_count)
{
    const double slot_deg = 360 / (double)slot_count, sector_deg = 360 / (double)sector_count;
    for (size_t s = 0; s < sector_count; s++) {
        sectors[s] = (slot){0};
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

static void find_shares(wf_rose *rose, const slot *slots, double factor)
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
    const classes by = classes_of(series->speed, calm_ms, rose->class_width_ms, sample->factor);
    slot slots[WF_MAX_SECTORS] = {0};
    tally(subset, &by, WF_SUMMED_SECTORS, sector_count, slots);
    for (size_t s = 0; s < sector_count; s++)
        rose->directed += rose->sectors[s].count = (size_t)records_in(&slots[s]);
    rose->undirected = subset->count - rose->directed - rose->calms;
    const size_t recordable =
        wf_direction_step(series) >= COARSE_STEP_DEG ? (size_t)lround(360 / wf_direction_step(series)) : 0;
    rose->corrected = fmod((double)recordable, (double)sector_count) != 0;
    if (rose->corrected) {
        slot recorded[MOST_SLOTS] = {0};
        tally(subset, &by, WF_SUMMED_BEARINGS, recordable, recorded);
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
