#include "core/series/checks/check.h"

/* A check trusts only values that those before it have passed, so the plainest faults come first. */
#define CHECKS(X) X(doubted) X(impossible) X(stuck) X(spike) X(stopped) X(dead) X(still_vane) X(iced) X(scale)

#define DECLARE(name) extern const wf_check wf_check_##name;
#define ADDRESS(name) &wf_check_##name,
CHECKS(DECLARE)

const wf_check *wf_check_at(size_t index)
{
    static const wf_check *const checks[] = {CHECKS(ADDRESS)};
    return index < WF_COUNT(checks) ? checks[index] : NULL;
}

const wf_check *wf_check_of(wf_flag flag)
{
    size_t index = 0;
    while (wf_check_at(index) && wf_check_at(index)->flag != flag)
        index++;
    return wf_check_at(index);
}

const char *wf_flag_name(wf_flag flag)
{
    const wf_check *check = wf_check_of(flag);
    return check                      ? check->id
           : flag == WF_FLAG_EXCLUDED ? "excluded"
           : flag == WF_FLAG_IMPUTED  ? "imputed"
                                      : "good";
}

wf_status wf_raise_flag(const wf_series *series, wf_sensor *sensor, size_t first, size_t last, wf_flag flag,
                        wf_error *error)
{
    const wf_status status = wf_sensor_need_flags(sensor, series->count, error);
    for (size_t i = first; status == WF_OK && i <= last; i++)
        if (sensor->flags[i] == WF_FLAG_NONE && !isnan(wf_value_at(sensor, i)))
            sensor->flags[i] = (uint8_t)flag;
    return status;
}

bool wf_next_flagged(const wf_series *series, const wf_sensor *sensor, size_t *at, wf_flagged *span)
{
    size_t i = sensor->flags ? *at : series->count;
    while (i < series->count && sensor->flags[i] < WF_FLAG_EXCLUDED)
        i++;
    if (i >= series->count)
        return false;
    *span = (wf_flagged){.first = i, .last = i, .flag = (wf_flag)sensor->flags[i]};
    for (; i < series->count && (sensor->flags[i] == span->flag || isnan(wf_value_at(sensor, i))); i++)
        if (sensor->flags[i] == span->flag) {
            span->last = i;
            span->count++;
        }
    *at = i;
    return true;
}

void wf_count_flags(const wf_series *series, wf_sensor *sensor)
{
    sensor->suspects = (wf_tally){0};
    sensor->excluded = 0;
    wf_flagged span;
    for (size_t at = 0; wf_next_flagged(series, sensor, &at, &span);) {
        if (span.flag == WF_FLAG_EXCLUDED) {
            sensor->excluded += span.count;
            continue;
        }
        char text[sizeof sensor->suspects.examples[0].text] = "";
        if (sensor->suspects.example_count < WF_MAX_EXAMPLES)
            wf_format(text, sizeof text, "%s, at %.4g %s", wf_check_of(span.flag)->name,
                      wf_value_at(sensor, span.first), wf_sensor_unit(sensor->role));
        wf_tally_add(&sensor->suspects, wf_line_of(&series->lines, span.first), text);
        sensor->suspects.count += span.count - 1;
    }
}

static wf_status run(const wf_check *check, wf_series *series, wf_error *error)
{
    wf_status status = check->compare ? check->compare(series, error) : WF_OK;
    for (size_t s = 0; check->inspect && s < series->sensor_count && status == WF_OK; s++)
        if (check->roles >> series->sensors[s].role & 1 && series->sensors[s].step_s > 0)
            status = check->inspect(series, &series->sensors[s], error);
    return status;
}

wf_status wf_check_sensors(wf_series *series, wf_error *error)
{
    wf_status status = WF_OK;
    for (size_t c = 0; series->time_s && wf_check_at(c) && status == WF_OK; c++)
        status = run(wf_check_at(c), series, error);
    for (size_t s = 0; s < series->sensor_count; s++)
        wf_count_flags(series, &series->sensors[s]);
    return status;
}
