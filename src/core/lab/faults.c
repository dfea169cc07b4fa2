#include "core/lab/faults.h"

#include "core/series/derived/derive.h"
#include "core/series/neighbours.h"

enum { TOP_NE, TOP_SW, MIDDLE, LOW, DEVIATION, VANE, THERMOMETER, SENSORS };

#define MIDDLE_M 25.0
#define DRAG 0.8
#define OFFSET_MS 0.4

/* A cup loses up to a fifth of the wind that has passed through the tower. */
static double shadowed(double speed_ms, double direction_deg, double boom_deg)
{
    const double off_deg = remainder(direction_deg - boom_deg - 180, 360);
    return isnan(off_deg) ? speed_ms : speed_ms * (1 - 0.2 * exp(-wf_square(off_deg / 15) / 2));
}

static void describe(const wf_series *sound, wf_sensor sensors[SENSORS])
{
    static const struct {
        wf_sensor_role role;
        const char *column;
    } columns[SENSORS] = {
        {WF_SENSOR_SPEED, "wind_speed_40m_NE"},        {WF_SENSOR_SPEED, "wind_speed_40m_SW"},
        {WF_SENSOR_SPEED, "wind_speed_25m_NE"},        {WF_SENSOR_SPEED, "wind_speed_10m_NE"},
        {WF_SENSOR_DEVIATION, "wind_speed_40m_NE_sd"}, {WF_SENSOR_DIRECTION, "wind_direction"},
        {WF_SENSOR_TEMPERATURE, "temperature"}};
    for (size_t s = 0; s < SENSORS; s++)
        sensors[s] = wf_sensor_new(columns[s].role, columns[s].column);
    sensors[TOP_NE].height_m = sensors[TOP_SW].height_m = sound->height_m;
    sensors[MIDDLE].height_m = MIDDLE_M;
    sensors[LOW].height_m = wf_neighbours_of(sound, sound->speed).items[0]->height_m;
    for (size_t s = DEVIATION; s < SENSORS; s++)
        sensors[TOP_NE].partners[sensors[s].role] = s;
}

static void measure(const wf_series *sound, const wf_sensor *low, size_t record, double value[SENSORS])
{
    const double top_ms = wf_speed_at(sound, record), low_ms = wf_value_at(low, record),
                 direction_deg = sound->vane ? wf_value_at(sound->vane, record) : NAN;
    const double toward_top = log(MIDDLE_M / low->height_m) / log(sound->height_m / low->height_m);
    value[TOP_NE] = shadowed(top_ms, direction_deg, 45);
    value[TOP_SW] = shadowed(top_ms, direction_deg, 225);
    value[MIDDLE] = shadowed(low_ms + toward_top * (top_ms - low_ms), direction_deg, 45);
    value[LOW] = shadowed(low_ms, direction_deg, 45);
    value[DEVIATION] = wf_value_at(sound->deviation, record);
    value[VANE] = direction_deg;
    value[THERMOMETER] = wf_value_at(sound->thermometer, record);
}

static bool within(size_t record, size_t count, double from_share, double to_share)
{
    return (double)record >= from_share * (double)count && (double)record < to_share * (double)count;
}

static void spoil(size_t record, size_t count, double value[SENSORS])
{
    if (within(record, count, 0.175, 0.18)) {
        value[TOP_NE] = OFFSET_MS;
        value[DEVIATION] = 0;
        value[THERMOMETER] = round(10 * (value[THERMOMETER] / 4 - 5)) / 10;
    }
    if (record == count * 3 / 10 || record == count * 3 / 10 + 1)
        value[TOP_NE] = 52;
    if (within(record, count, 0.48, 0.62)) {
        value[TOP_NE] *= DRAG;
        value[DEVIATION] = round(100 * DRAG * value[DEVIATION]) / 100;
    }
    if (within(record, count, 0.68, 0.76))
        value[LOW] = 3.4;
    if (within(record, count, 0.8, 1))
        value[VANE] = 135;
}

wf_status wf_make_faulty_twin(const wf_series *sound, wf_instrument instrument, wf_series **twin,
                              wf_error *error)
{
    wf_sensor sensors[SENSORS];
    wf_series pattern = *sound;
    describe(sound, sensors);
    pattern.speed = pattern.sensors = sensors;
    pattern.sensor_count = SENSORS;
    wf_append(pattern.name, sizeof pattern.name, " with faults");
    wf_draft draft;
    const wf_status status = wf_draft_begin(&pattern, sound->count, &draft, error);
    if (status != WF_OK)
        return status;
    const wf_sensor *low = wf_neighbours_of(sound, sound->speed).items[0];
    for (size_t i = 0; i < sound->count; i++) {
        double value[SENSORS];
        measure(sound, low, i, value);
        spoil(i, sound->count, value);
        draft.series->time_s[draft.series->count++] = sound->time_s[i];
        /* The sound speeds have passed the instrument's threshold already. */
        for (size_t s = 0; s < SENSORS; s++)
            wf_draft_put(&draft, s, i,
                         s <= LOW ? wf_recorded((wf_instrument){.step_ms = instrument.step_ms}, value[s])
                                  : value[s]);
    }
    return wf_draft_finish(&draft, twin, error);
}
