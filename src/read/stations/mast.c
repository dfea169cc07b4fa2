/* Finds the same sensor in several parts of a station, whose files may order or name their columns
 * differently. */
#include "read/stations/mast.h"

#include <string.h>

#include "read/plan/study.h"

static size_t count_anemometers(const wf_series *series)
{
    size_t count = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        count += series->sensors[s].role == WF_SENSOR_SPEED;
    return count;
}

/* A document lists its anemometers first. */
static const char *best_anemometer(const wf_series *mast, wf_part *const *parts, size_t count)
{
    const size_t anemometers = count_anemometers(mast);
    double heights_m[WF_MAX_HEIGHTS];
    size_t valid[WF_MAX_HEIGHTS] = {0};
    for (size_t a = 0; a < anemometers; a++) {
        heights_m[a] = mast->sensors[a].height_m;
        for (size_t i = 0; i < count; i++) {
            const size_t own = wf_find_sensor(parts[i]->series, WF_SENSOR_SPEED, mast->sensors[a].column);
            valid[a] += own == WF_NO_SENSOR ? 0 : wf_count_speeds(&parts[i]->records, own);
        }
    }
    return mast->sensors[wf_best_anemometer(heights_m, valid, anemometers)].column;
}

bool wf_agree_on_anemometer(wf_part *const *parts, size_t count)
{
    const wf_series *mast = parts[0]->series;
    bool agreed = true;
    for (size_t i = 1; i < count && wf_has_speeds(parts[i]); i++) {
        agreed &= strcmp(wf_chosen_of(parts[i])->column, wf_chosen_of(parts[0])->column) == 0;
        mast = count_anemometers(parts[i]->series) > count_anemometers(mast) ? parts[i]->series : mast;
    }
    if (agreed || count_anemometers(mast) < 2)
        return false;
    const char *best = best_anemometer(mast, parts, count);
    for (size_t i = 0; i < count; i++) {
        const size_t own = wf_find_sensor(parts[i]->series, WF_SENSOR_SPEED, best);
        parts[i]->chosen = own == WF_NO_SENSOR ? parts[i]->chosen : own;
    }
    return true;
}

/* A file without speeds has one sensor of each role, which is meant for the speeds of another. */
static size_t partner_in(const wf_part *part, wf_sensor_role role)
{
    if (wf_chosen_of(part)->role == WF_SENSOR_SPEED)
        return role == WF_SENSOR_SPEED ? part->chosen : wf_chosen_of(part)->partners[role];
    for (size_t s = 0; s < part->series->sensor_count; s++)
        if (part->series->sensors[s].role == role)
            return s;
    return WF_NO_SENSOR;
}

static wf_status match_by_label(wf_series *whole, const wf_sensor *sensor, size_t *found, wf_error *error)
{
    *found = wf_find_sensor(whole, sensor->role, sensor->column);
    if (*found != WF_NO_SENSOR || whole->sensor_count == WF_MAX_SENSORS ||
        (sensor->role == WF_SENSOR_SPEED && count_anemometers(whole) == WF_MAX_HEIGHTS))
        return WF_OK;
    wf_sensor added = wf_sensor_like(sensor);
    for (size_t role = 0; role < WF_SENSOR_ROLES; role++)
        added.partners[role] = WF_NO_SENSOR;
    *found = whole->sensor_count;
    return wf_series_add_sensor(whole, added, error);
}

/* An anemometer without a partner of some role takes the one that the part has for it. */
static void adopt_partners(wf_part *whole, const wf_part *part, const wf_sensor_map *map)
{
    wf_series *series = whole->series;
    for (size_t target = 0; target < series->sensor_count; target++) {
        wf_sensor *anemometer = &series->sensors[target];
        size_t source = 0;
        while (source < part->series->sensor_count && map->to[source] != target)
            source++;
        for (wf_sensor_role role = WF_SENSOR_DIRECTION;
             anemometer->role == WF_SENSOR_SPEED && role < WF_SENSOR_ROLES; role++) {
            const size_t offered = source < part->series->sensor_count
                                       ? part->series->sensors[source].partners[role]
                                   : wf_is_of_one_anemometer(role) ? WF_NO_SENSOR
                                                                   : partner_in(part, role);
            if (anemometer->partners[role] == WF_NO_SENSOR && offered != WF_NO_SENSOR)
                anemometer->partners[role] = map->to[offered];
        }
    }
}

wf_status wf_match_sensors(wf_part *whole, const wf_part *part, wf_sensor_map *map, wf_error *error)
{
    bool taken[WF_MAX_SENSORS + 1] = {false};
    for (size_t s = 0; s < part->series->sensor_count; s++) {
        const wf_sensor_role role = part->series->sensors[s].role;
        map->to[s] = s == partner_in(part, role) ? partner_in(whole, role) : WF_NO_SENSOR;
        taken[map->to[s]] = true;
    }
    for (size_t s = 0; s < part->series->sensor_count; s++) {
        size_t found;
        if (map->to[s] != WF_NO_SENSOR)
            continue;
        WF_TRY(match_by_label(whole->series, &part->series->sensors[s], &found, error));
        map->to[s] = taken[found] ? WF_NO_SENSOR : found;
        taken[found] = true;
    }
    adopt_partners(whole, part, map);
    return WF_OK;
}
