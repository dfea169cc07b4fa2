#include "core/series/average.h"

#include "core/base/mean.h"
#include "core/series/coverage.h"
#include "core/series/derive.h"

typedef struct interval {
    int64_t start_s, end_s;
    wf_mean speed;
    wf_mean scalars[WF_MAX_SCALARS];
    double east, north; /* the sum of the wind's vectors */
} interval;

typedef struct averaging {
    const wf_series *from;
    wf_series *to;
    double *speed_ms;
    int64_t interval_s;
    size_t scalar_count;
    float *from_scalars[WF_MAX_SCALARS], *to_scalars[WF_MAX_SCALARS];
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
    current->speed = (wf_mean){0};
    current->east = current->north = 0;
    for (size_t c = 0; c < job->scalar_count; c++)
        current->scalars[c] = (wf_mean){0};
}

static void add_record(averaging *job, size_t record)
{
    const double speed_ms = wf_speed_at(job->from, record);
    wf_mean_add(&job->current.speed, speed_ms);
    for (size_t c = 0; c < job->scalar_count; c++)
        if (!isnan(job->from_scalars[c][record]))
            wf_mean_add(&job->current.scalars[c], job->from_scalars[c][record]);
    if (job->from->direction_deg && !isnan(job->from->direction_deg[record])) {
        const double angle = job->from->direction_deg[record] * M_PI / 180;
        job->current.east += speed_ms * sin(angle);
        job->current.north += speed_ms * cos(angle);
    }
}

static float mean_direction(const interval *current)
{
    if (hypot(current->east, current->north) < 1e-9)
        return NAN;
    const float direction_deg = (float)fmod(atan2(current->east, current->north) * 180 / M_PI + 360, 360);
    return direction_deg < 360 ? direction_deg : 0;
}

static void close_interval(averaging *job)
{
    const interval *current = &job->current;
    if (current->speed.n == 0 ||
        2 * (int64_t)current->speed.n * job->from->step_s < current->end_s - current->start_s)
        return;
    const size_t at = job->to->count++;
    job->to->time_s[at] = current->start_s;
    /* Rounding makes equal means one distinct speed, whatever the order of their terms. */
    job->speed_ms[at] = round(wf_mean_value(current->speed) * 1e12) / 1e12;
    for (size_t c = 0; c < job->scalar_count; c++)
        job->to_scalars[c][at] = (float)wf_mean_value(current->scalars[c]);
    if (job->to->direction_deg)
        job->to->direction_deg[at] = mean_direction(current);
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
    const size_t intervals = (size_t)((from->time_s[from->count - 1] - from->time_s[0]) / shortest_s) + 2;
    averaging job = {.from = from, .interval_s = interval_s, .current.end_s = INT64_MIN};
    const wf_status status = wf_derive_begin(from, intervals < subset->count ? intervals : subset->count,
                                             &job.to, &job.speed_ms, error);
    if (status != WF_OK)
        return status;
    job.scalar_count = wf_scalar_columns(from, job.from_scalars);
    wf_scalar_columns(job.to, job.to_scalars);
    WF_EACH_RECORD (subset, i) {
        if (from->time_s[i] >= job.current.end_s) {
            close_interval(&job);
            open_interval(&job, from->time_s[i]);
        }
        add_record(&job, i);
    }
    close_interval(&job);
    *averaged = job.to;
    const wf_status finished = wf_derive_finish(averaged, job.speed_ms, error);
    if (finished != WF_OK || (*averaged)->count > 0)
        return finished;
    wf_series_free(*averaged);
    *averaged = NULL;
    return wf_fail(error, WF_ERR_NO_RESULT, "no interval of %s holds half of its records (--average)",
                   wanted);
}
