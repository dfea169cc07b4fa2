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
