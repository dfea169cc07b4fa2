/* A cup that stands still while its neighbours turn. */
#include "core/series/checks/habits.h"
#include "core/series/neighbours.h"

/* In this wind any sound cup turns. */
#define TURNING_MS 3.0
/* On a still night the air near the ground can lie calm under a fresh wind, so a higher neighbour must show
 * more: as much as this exponent of shear would explain. */
#define STEEPEST_SHEAR 1.0
#define JITTER_MS 0.1

typedef struct witnesses {
    wf_neighbours neighbours;
    double needed_ms[WF_MAX_HEIGHTS];
} witnesses;

/* The nearest neighbour that turns decides, as one far below or above may stand in other air. */
static bool is_contradicted(const witnesses *mast, size_t record)
{
    for (size_t n = 0; n < mast->neighbours.count; n++) {
        const double speed_ms = wf_sound_value(mast->neighbours.items[n], record);
        if (speed_ms >= WF_REST_MS)
            return speed_ms >= mast->needed_ms[n];
    }
    return false;
}

/* A frozen cup stays so through the lulls at either end. */
static size_t widen(const wf_sensor *sensor, size_t edge,
                    size_t (*beyond)(const wf_sensor *sensor, size_t record))
{
    const double resting_ms = wf_value_at(sensor, edge);
    for (size_t next; (next = beyond(sensor, edge)) != SIZE_MAX &&
                      fabs(wf_value_at(sensor, next) - resting_ms) <= JITTER_MS;)
        edge = next;
    return edge;
}

static wf_status inspect(const wf_series *series, wf_sensor *sensor, wf_error *error)
{
    witnesses mast = {.neighbours = wf_neighbours_of(series, sensor)};
    for (size_t n = 0; n < mast.neighbours.count; n++)
        mast.needed_ms[n] =
            TURNING_MS * exp(STEEPEST_SHEAR * fabs(wf_log_height_ratio(sensor, mast.neighbours.items[n])) *
                             (mast.neighbours.items[n]->height_m > sensor->height_m));
    wf_status status = WF_OK;
    const size_t resting_levels = wf_speeds_under(sensor->level_ms, sensor->level_count, WF_REST_MS);
    size_t first = 0, last = 0, contradicted = 0;
    for (size_t i = sensor->first; mast.neighbours.count > 0 && i <= sensor->last + 1 && status == WF_OK;
         i++) {
        while (contradicted == 0 && i < sensor->last && sensor->level[i] >= resting_levels)
            i++;
        const double speed_ms = i <= sensor->last ? wf_value_at(sensor, i) : INFINITY;
        if (speed_ms < WF_REST_MS && is_contradicted(&mast, i)) {
            first = contradicted++ ? first : i;
            last = i;
        } else if (speed_ms >= WF_REST_MS && contradicted > 0) {
            if (contradicted >= 2 && (int64_t)contradicted * sensor->step_s >= WF_HOUR_S)
                status = wf_raise_flag(series, sensor, widen(sensor, first, wf_value_before),
                                       widen(sensor, last, wf_value_after), WF_FLAG_STOPPED, error);
            contradicted = 0;
        }
    }
    return status;
}

const wf_check wf_check_stopped = {
    .flag = WF_FLAG_STOPPED,
    .id = "stopped",
    .name = "stopped",
    .mark = 'O',
    .title = "Stopped anemometer",
    .meaning = "The anemometer logs a calm, or just its offset, while another on the mast turns in a wind "
               "that it could not miss. It is frozen, jammed or disconnected.",
    .rule = "under 1 m/s, while for 1 h and 2 records the nearest\nturning neighbour has 3 m/s, times the "
            "ratio of\ntheir heights if it is higher",
    .roles = WF_ROLE_BIT(SPEED),
    .inspect = inspect,
};
