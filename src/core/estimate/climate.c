#include "core/estimate/climate.h"

#include <gsl/gsl_interp.h>
#include <gsl/gsl_math.h>
#include <stdlib.h>

/* The records of the new series, before it takes them over. */
typedef struct records {
    size_t count;
    int64_t *time_s;
    double *speed_ms;
    float *direction_deg;
} records;

static bool make_room(records *made, size_t capacity, bool with_times)
{
    *made = (records){.time_s = with_times ? calloc(capacity, sizeof *made->time_s) : NULL,
                      .speed_ms = calloc(capacity, sizeof *made->speed_ms),
                      .direction_deg = calloc(capacity, sizeof *made->direction_deg)};
    return (made->time_s || !with_times) && made->speed_ms && made->direction_deg;
}

static void add_record(records *made, const wf_series *from, size_t record, double speed_ms, double turn_deg)
{
    const double turned_deg =
        from->vane ? fmod(wf_sound_value(from->vane, record) + turn_deg + 360, 360) : NAN;
    if (made->time_s)
        made->time_s[made->count] = from->time_s[record];
    made->speed_ms[made->count] = fmin(round(1000 * speed_ms) / 1000, WF_MAX_SPEED_MS);
    made->direction_deg[made->count++] = (float)turned_deg >= 360 ? 0 : (float)turned_deg;
}

/* Frees the records, or hands them to the series. `filled` is false if there was no room for them. */
static wf_status finish(records *made, bool filled, const wf_series *site, wf_series **out, wf_error *error)
{
    wf_series *series = filled ? wf_series_like(site) : NULL;
    wf_sensor cup = wf_sensor_new(WF_SENSOR_SPEED, "speed"),
              vane = wf_sensor_new(WF_SENSOR_DIRECTION, "direction");
    vane.values.plain = made->direction_deg;
    cup.partners[WF_SENSOR_DIRECTION] = 0;
    wf_status status = series ? wf_series_add_sensor(series, vane, error) : wf_out_of_memory(error);
    if (series) {
        series->time_s = made->time_s;
        series->count = made->count;
    } else {
        free(made->time_s);
        free(made->direction_deg);
    }
    if (status == WF_OK)
        status = wf_sensor_set_speeds(&cup, made->speed_ms, made->count, error);
    if (status == WF_OK)
        status = wf_series_add_sensor(series, cup, error);
    free(made->speed_ms);
    if (status == WF_OK)
        wf_series_survey(series, 1);
    else
        wf_series_free(series);
    *out = status == WF_OK ? series : NULL;
    return status;
}

static double speed_of_rank(const wf_speeds *speeds, double share)
{
    return speeds
        ->speed_ms[gsl_interp_bsearch(speeds->below, speeds->below[0] + share * speeds->n, 0, speeds->size)];
}

/* Records of one speed share its ranks by the golden ratio, which spreads them evenly at all times. */
static void rank_records(const wf_subset *subset, const wf_speeds *climate, double factor, double *counts,
                         records *made)
{
    const double golden = 0.6180339887498949;
    const wf_sensor *cup = subset->series->speed;
    double *below = counts, *met = counts + cup->level_count + 1;
    WF_EACH_RECORD (subset, i)
        below[cup->level[i] + 1]++;
    for (size_t level = 0; level < cup->level_count; level++)
        below[level + 1] += below[level];
    WF_EACH_RECORD (subset, i) {
        const size_t level = cup->level[i];
        const double rank =
            below[level] + fmod(0.5 + golden * met[level]++, 1) * (below[level + 1] - below[level]);
        add_record(made, subset->series, i, factor * speed_of_rank(climate, rank / (double)subset->count), 0);
    }
}

wf_status wf_ranked_series(const wf_subset *subset, const wf_speeds *climate, double factor,
                           wf_series **series, wf_error *error)
{
    double *counts = calloc(2 * (subset->series->speed->level_count + 1), sizeof *counts);
    records made;
    const bool has_room = make_room(&made, subset->count, subset->series->time_s != NULL) && counts;
    if (has_room)
        rank_records(subset, climate, factor, counts, &made);
    free(counts);
    return finish(&made, has_room, subset->series, series, error);
}

static double mean_turn_deg(const wf_subset *site, const wf_series *reference)
{
    const wf_series *series = site->series;
    double across = 0, along = 0;
    if (series->vane && reference->vane)
        WF_EACH_RECORD (site, i) {
            const size_t after = wf_first_at(reference, series->time_s[i] + 1);
            if (after == 0 || series->time_s[i] - reference->time_s[after - 1] >= series->step_s)
                continue;
            const double turn =
                (wf_sound_value(series->vane, i) - wf_sound_value(reference->vane, after - 1)) * M_PI / 180;
            across += wf_or(wf_speed_at(series, i) * sin(turn), 0);
            along += wf_or(wf_speed_at(series, i) * cos(turn), 0);
        }
    return round(atan2(across, along) * 180 / M_PI);
}

wf_status wf_predicted_series(const wf_subset *site, const wf_long_term *relation, wf_series **series,
                              wf_error *error)
{
    const wf_series *reference = relation->reference_means;
    const double turn_deg = mean_turn_deg(site, reference);
    records made;
    const bool has_room = make_room(&made, reference->count, true);
    for (size_t i = 0; has_room && i < reference->count; i++)
        add_record(&made, reference, i, wf_predicted_ms(relation, wf_speed_at(reference, i)), turn_deg);
    return finish(&made, has_room, site->series, series, error);
}
