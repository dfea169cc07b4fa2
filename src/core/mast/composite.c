#include "core/mast/composite.h"

#include <stdlib.h>

#include "core/series/checks/check.h"
#include "core/series/cleaning.h"
#include "core/series/neighbours.h"
#include "core/series/survey.h"

/* What it takes for a cup to stand in for another. */
#define LEAST_CORRELATION 0.8
enum { LEAST_SHARED_RECORDS = 50, MOST_DONORS = 6 };

typedef struct donor {
    const wf_sensor *cup;
    double factor[WF_MAST_SECTORS + 1];
} donor;

typedef struct donors {
    size_t count;
    donor items[MOST_DONORS];
} donors;

static donors donors_of(const wf_series *station, const wf_shadow *shadow)
{
    const wf_neighbours neighbours = wf_neighbours_of(station, station->speed);
    donors found = {0};
    for (size_t n = 0; n < neighbours.count && found.count < MOST_DONORS; n++) {
        const wf_ratios ratios = wf_ratios_of(station, station->speed, neighbours.items[n]);
        if (ratios.n < LEAST_SHARED_RECORDS || !(ratios.correlation >= LEAST_CORRELATION))
            continue;
        donor *added = &found.items[found.count++];
        added->cup = neighbours.items[n];
        for (size_t s = 0; s <= WF_MAST_SECTORS; s++)
            added->factor[s] = wf_or(ratios.of[s], ratios.overall) / (1 - shadow->loss[s]);
    }
    return found;
}

static wf_provenance best_speed(const wf_series *station, const wf_shadow *shadow, const donors *others,
                                size_t record, double *speed_ms)
{
    *speed_ms = wf_sound_value(station->speed, record);
    if (!isnan(*speed_ms) && !shadow->twin)
        return WF_SPEED_OWN;
    const size_t sector = wf_mast_sector(station, record);
    if (!isnan(*speed_ms) && shadow->loss[sector] == 0)
        return WF_SPEED_OWN;
    if (!isnan(*speed_ms)) {
        *speed_ms = wf_or(shadow->usual * wf_sound_value(shadow->twin, record),
                          *speed_ms / (1 - shadow->loss[sector]));
        return WF_SPEED_OF_TWIN;
    }
    for (size_t d = 0; d < others->count; d++) {
        *speed_ms = others->items[d].factor[sector] * wf_sound_value(others->items[d].cup, record);
        if (!isnan(*speed_ms))
            return WF_SPEED_FILLED;
    }
    return wf_has_speed(station, record) ? WF_SPEED_LEFT_OUT : WF_SPEED_NONE;
}

static wf_status replace_speeds(wf_series *series, const double *speed_ms, wf_error *error)
{
    const size_t index = wf_sensor_index(series, series->speed);
    wf_sensor *cup = &series->sensors[index];
    cup->level = NULL;
    cup->level_ms = cup->speed_ms = NULL;
    cup->flags = NULL;
    const wf_status status = wf_sensor_set_speeds(cup, speed_ms, series->count, error);
    if (status != WF_OK)
        return status;
    wf_survey_sensor(cup, series->time_s, series->count);
    wf_count_flags(series, cup);
    wf_series_use(series, index);
    return WF_OK;
}

static wf_status compose(const wf_series *station, const donors *others, wf_composite *composite,
                         wf_error *error)
{
    double *speed_ms = malloc(station->count * sizeof *speed_ms);
    if (!speed_ms)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < station->count; i++) {
        const wf_provenance origin = best_speed(station, &composite->shadow, others, i, &speed_ms[i]);
        composite->counts[origin]++;
        /* To a millimetre a second, so that the distinct speeds stay few. */
        if (origin == WF_SPEED_OF_TWIN || origin == WF_SPEED_FILLED)
            speed_ms[i] = fmin(round(1000 * speed_ms[i]) / 1000, WF_MAX_SPEED_MS);
    }
    const bool changed = composite->counts[WF_SPEED_OF_TWIN] + composite->counts[WF_SPEED_FILLED] > 0;
    const wf_status status = changed ? replace_speeds(composite->series, speed_ms, error) : WF_OK;
    free(speed_ms);
    return status;
}

wf_status wf_composite_of(const wf_series *station, wf_composite *composite, wf_error *error)
{
    *composite = (wf_composite){.series = wf_series_borrow(station), .shadow = wf_shadow_of(station)};
    if (!composite->series)
        return wf_out_of_memory(error);
    const wf_status status = wf_blank_flagged(composite->series, true, error);
    if (status != WF_OK)
        return status;
    const wf_sensor *cup = station->speed;
    const size_t faulty = cup->suspects.count + cup->excluded;
    const donors others =
        faulty > 0 || cup->valid < station->count ? donors_of(station, &composite->shadow) : (donors){0};
    if (others.count > 0 || composite->shadow.twin)
        return compose(station, &others, composite, error);
    composite->counts[WF_SPEED_NONE] = station->count - cup->valid;
    composite->counts[WF_SPEED_LEFT_OUT] = faulty;
    composite->counts[WF_SPEED_OWN] = cup->valid - faulty;
    return WF_OK;
}

void wf_composite_free(wf_composite *composite)
{
    wf_series_free(composite->series);
    composite->series = NULL;
}
