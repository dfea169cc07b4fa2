#include "core/series/derived/average.h"

#include "core/base/mean.h"
#include "core/series/coverage.h"
#include "core/series/derived/derive.h"

typedef struct sums {
    wf_mean mean;
    wf_flag flag;       /* of a suspect value among them */
    double east, north; /* of a vane: the sum of the wind's vectors */
} sums;

typedef struct interval {
    int64_t start_s, end_s;
    sums of[WF_MAX_SENSORS];
} interval;

typedef struct averaging {
    const wf_series *from;
    wf_draft to;
    int64_t interval_s;
    interval current;
} averaging;

static void open_interval(averaging *job, int64_t time_s)
{
    interval *current = &job->current;
    if (wf_step_is_monthly(job->interval_s)) {
        current->start_s = wf_month_start(wf_month_index(time_s));
        current->end_s = wf_month_start(wf_month_index(time_s) + 1);
    } else {
        current->start_s = wf_floor_div(time_s, job->interval_s) * job->interval_s;
        current->end_s = current->start_s + job->interval_s;
    }
    for (size_t s = 0; s < job->from->sensor_count; s++)
        current->of[s] = (sums){0};
}

static void add_record(averaging *job, size_t record)
{
    for (size_t s = 0; s < job->from->sensor_count; s++) {
        const double value = wf_value_at(&job->from->sensors[s], record);
        sums *into = &job->current.of[s];
        const wf_flag flag = wf_flag_at(&job->from->sensors[s], record);
        if (isnan(value) || flag == WF_FLAG_EXCLUDED)
            continue;
        into->flag = wf_is_suspect(flag) ? flag : into->flag;
        wf_mean_add(&into->mean, value);
        if (job->from->sensors[s].role == WF_SENSOR_DIRECTION) {
            into->east += wf_speed_at(job->from, record) * sin(value * M_PI / 180);
            into->north += wf_speed_at(job->from, record) * cos(value * M_PI / 180);
        }
    }
}

static double mean_of(const sums *of, wf_sensor_role role)
{
    /* Rounding makes equal means one distinct speed, whatever the order of their terms. */
    if (role == WF_SENSOR_SPEED)
        return round(wf_mean_value(of->mean) * 1e12) / 1e12;
    if (role != WF_SENSOR_DIRECTION)
        return wf_mean_value(of->mean);
    if (hypot(of->east, of->north) < 1e-9)
        return NAN;
    const float direction_deg = (float)fmod(atan2(of->east, of->north) * 180 / M_PI + 360, 360);
    return direction_deg < 360 ? direction_deg : 0;
}

static void close_interval(averaging *job)
{
    const interval *current = &job->current;
    const size_t n = current->of[job->to.chosen].mean.n;
    if (n == 0 || 2 * (int64_t)n * job->from->step_s < current->end_s - current->start_s)
        return;
    const size_t at = job->to.series->count++;
    job->to.series->time_s[at] = current->start_s;
    for (size_t s = 0; s < job->from->sensor_count; s++) {
        wf_draft_put(&job->to, s, at, mean_of(&current->of[s], job->from->sensors[s].role));
        if (current->of[s].flag != WF_FLAG_NONE)
            job->to.series->sensors[s].flags[at] = (uint8_t)current->of[s].flag;
    }
}

wf_status wf_average(const wf_subset *subset, int64_t interval_s, wf_series **averaged, wf_error *error)
{
    const wf_series *from = subset->series;
    char step[24], wanted[24];
    wf_step_text(from->step_s, step, sizeof step);
    wf_step_text(interval_s, wanted, sizeof wanted);
    if (from->step_s <= 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "records without a time step cannot be averaged (--average)");
    if (interval_s < from->step_s)
        return wf_fail(error, WF_ERR_NO_RESULT, "records %s apart cannot be averaged to %s (--average)", step,
                       wanted);
    const int64_t shortest_s = wf_step_is_monthly(interval_s) ? 28 * WF_DAY_S : interval_s;
    const size_t intervals = (size_t)((wf_last_time(from) - wf_first_time(from)) / shortest_s) + 2;
    averaging job = {.from = from, .interval_s = interval_s, .current.end_s = INT64_MIN};
    const wf_status status =
        wf_draft_begin(from, intervals < subset->count ? intervals : subset->count, &job.to, error);
    if (status != WF_OK)
        return status;
    WF_EACH_RECORD (subset, i) {
        if (from->time_s[i] >= job.current.end_s) {
            close_interval(&job);
            open_interval(&job, from->time_s[i]);
        }
        add_record(&job, i);
    }
    close_interval(&job);

    const wf_status finished = wf_draft_finish(&job.to, averaged, error);
    if (finished != WF_OK || (*averaged)->count > 0)
        return finished;
    wf_series_free(*averaged);
    *averaged = NULL;
    return wf_fail(error, WF_ERR_NO_RESULT, "no interval of %s holds half of its records (--average)",
                   wanted);
}
