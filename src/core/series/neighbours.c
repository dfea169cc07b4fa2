#include "core/series/neighbours.h"

wf_neighbours wf_neighbours_of(const wf_series *series, const wf_sensor *sensor)
{
    wf_neighbours neighbours = {0};
    for (const wf_sensor *other = series->sensors; other < series->sensors + series->sensor_count; other++) {
        if (other == sensor || other->role != sensor->role || other->valid == 0 ||
            neighbours.count == WF_MAX_HEIGHTS)
            continue;
        size_t at = neighbours.count++;
        for (; at > 0 && fabs(wf_log_height_ratio(sensor, neighbours.items[at - 1])) >
                             fabs(wf_log_height_ratio(sensor, other));
             at--)
            neighbours.items[at] = neighbours.items[at - 1];
        neighbours.items[at] = other;
    }
    return neighbours;
}

double wf_reading_factor(const wf_series *series, const wf_sensor *anemometer, size_t first, size_t last)
{
    enum { MOST_RECORDS = 20000 };
    const double least_ms = 3;
    const wf_neighbours neighbours = wf_neighbours_of(series, anemometer);
    double factor = NAN;
    for (size_t n = 0; n < neighbours.count && isnan(factor); n++) {
        double own[2] = {0}, other[2] = {0};
        for (size_t i = 0; i < series->count; i += (series->count / MOST_RECORDS) | 1) {
            const size_t inside = i >= first && i <= last;
            const double own_ms = inside ? wf_value_at(anemometer, i) : wf_sound_value(anemometer, i),
                         other_ms = wf_sound_value(neighbours.items[n], i);
            if (!isnan(own_ms) && other_ms >= least_ms) {
                own[inside] += own_ms;
                other[inside] += other_ms;
            }
        }
        factor = own[1] / other[1] * other[0] / own[0];
    }
    return factor;
}
