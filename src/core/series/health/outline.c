#include "core/series/health/outline.h"

#include "core/base/mean.h"
#include "core/series/health/recovery.h"

static wf_stretch *add_stretch(wf_outline *outline, double time_s)
{
    wf_stretch *stretch = &outline->stretches[outline->count++];
    *stretch = (wf_stretch){.time_s = time_s, .all = {NAN, NAN}, .point_s = time_s, .value = NAN};
    for (size_t flag = 0; flag < WF_FLAGS; flag++)
        stretch->flagged[flag] = stretch->all;
    return stretch;
}

static void widen(wf_extremes *extremes, float value)
{
    if (!(value >= extremes->least))
        extremes->least = value;
    if (!(value <= extremes->most))
        extremes->most = value;
}

/* Where a walk along the sensor's values has got to. */
typedef struct walk {
    const wf_series *series;
    const wf_sensor *sensor;
    int64_t before_s; /* of the last value */
    wf_mean mean;
} walk;

static void take_records(walk *self, size_t first, size_t end, wf_stretch *stretch)
{
    const wf_sensor sensor = *self->sensor;
    const int64_t *time_s = self->series->time_s;
    int64_t before_s = self->before_s, widest_s = 0;
    double sum = 0, least = INFINITY, most = -INFINITY, last = NAN;
    size_t count = 0;
    for (size_t i = first; i < end; i++) {
        const double value = wf_value_at(&sensor, i);
        if (isnan(value))
            continue;
        widest_s = time_s[i] - before_s > widest_s ? time_s[i] - before_s : widest_s;
        before_s = time_s[i];
        least = value < least ? value : least;
        most = value > most ? value : most;
        sum += value;
        last = value;
        count++;
        if (wf_flag_at(&sensor, i) >= WF_FLAG_EXCLUDED)
            widen(&stretch->flagged[sensor.flags[i]], (float)value);
    }
    self->before_s = before_s;
    self->mean.n += count;
    self->mean.sum += sum;
    stretch->gap = wf_is_gap(widest_s, sensor.step_s);
    stretch->value = last;
    if (count > 0)
        stretch->all = (wf_extremes){(float)least, (float)most};
}

static wf_extremes extremes_of(const wf_stretch *stretches, size_t count)
{
    wf_extremes whole = {.least = NAN, .most = NAN};
    for (size_t i = 0; i < count; i++)
        whole = (wf_extremes){.least = fminf(whole.least, stretches[i].all.least),
                              .most = fmaxf(whole.most, stretches[i].all.most)};
    return whole;
}

static void cut_evenly(walk *self, wf_interval_s period, wf_outline *outline)
{
    const double length_s = (double)(period.last_s + 1 - period.first_s) / WF_STRETCHES;
    size_t first = wf_first_at(self->series, period.first_s);
    for (size_t s = 0; s < WF_STRETCHES; s++) {
        const int64_t end_s = period.first_s + llround((double)(s + 1) * length_s);
        const size_t end = wf_first_at(self->series, end_s);
        wf_stretch *stretch = add_stretch(outline, (double)period.first_s + ((double)s + 0.5) * length_s);
        take_records(self, first, end, stretch);
        stretch->gap = stretch->gap || wf_is_gap(end_s - self->before_s, self->sensor->step_s);
        first = end;
        /* A mean of directions would point where the wind never came from. */
        const bool averaged = self->sensor->role != WF_SENSOR_DIRECTION;
        stretch->has_point = !averaged || (s + 1) % WF_STRETCHES_A_MEAN == 0;
        if (averaged && stretch->has_point) {
            stretch->point_s -= (WF_STRETCHES_A_MEAN - 1) * length_s / 2;
            stretch->value = wf_mean_value(self->mean);
            stretch->about_point = extremes_of(stretch + 1 - WF_STRETCHES_A_MEAN, WF_STRETCHES_A_MEAN);
            self->mean = (wf_mean){0};
        }
    }
}

void wf_outline_of(const wf_series *series, const wf_sensor *sensor, wf_interval_s period,
                   wf_outline *outline)
{
    const size_t first = wf_first_at(series, period.first_s), end = wf_first_at(series, period.last_s + 1);
    size_t values = 0;
    for (size_t i = first; i < end && values <= WF_MOST_STRETCHES; i++)
        values += isnan(wf_value_at(sensor, i)) ? 0U : 1U;
    outline->count = 0;
    outline->each_record = values <= WF_MOST_STRETCHES;
    walk self = {.series = series, .sensor = sensor, .before_s = period.first_s};
    for (size_t i = first; outline->each_record && i < end; i++)
        if (!isnan(wf_value_at(sensor, i))) {
            wf_stretch *stretch = add_stretch(outline, (double)series->time_s[i]);
            take_records(&self, i, i + 1, stretch);
            stretch->has_point = true;
        }
    if (!outline->each_record)
        cut_evenly(&self, period, outline);
    outline->least = NAN;
    /* Not by fmin, on whose vector form gcc 12 for ARM crashes here. */
    for (size_t s = 0; s < outline->count; s++)
        if (isnan(outline->least) || outline->stretches[s].all.least < outline->least)
            outline->least = outline->stretches[s].all.least;
}
