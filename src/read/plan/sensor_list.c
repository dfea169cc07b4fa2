/* Lists every sensor that a document has, and settles for each anemometer which others go with it. That is
 * all that a choice of speed depends on, so the choice can be made after reading. */
#include <string.h>

#include "read/plan/study.h"

static size_t index_of(const wf_sensor_list *list, const wf_column *column)
{
    size_t index = 0;
    while (index < list->count && list->items[index].column != column)
        index++;
    return index;
}

static void set_sensor(wf_sensor_list *list, size_t index, wf_sensor_role role, const wf_column *column,
                       const wf_channel *channel)
{
    list->items[index].column = column;
    list->items[index].channel = *channel;
    list->items[index].channel.sensor = index;
    list->items[index].channel.is_speed = role == WF_SENSOR_SPEED;
    wf_sensor *sensor = &list->items[index].sensor;
    *sensor = wf_sensor_new(role, column->label);
    sensor->height_m = column->meaning.height_m;
    sensor->by_request = role == WF_SENSOR_PRESSURE && column->meaning.confidence == WF_GIVEN;
    wf_copy(sensor->unit, sizeof sensor->unit, channel->unit.name);
}

/* Returns its index; WF_NO_SENSOR if the list is full. */
static size_t add_once(wf_sensor_list *list, wf_sensor_role role, const wf_column *column,
                       const wf_channel *channel)
{
    const size_t index = index_of(list, column);
    if (index == list->count && index < WF_MAX_SENSORS)
        set_sensor(list, list->count++, role, column, channel);
    return index;
}

static void add_vane_of_components(wf_study *study)
{
    wf_sensor_list *list = &study->sensors;
    wf_sensor *speed = &list->items[0].sensor;
    wf_append(speed->column, sizeof speed->column, ", %s", study->choice.northward->label);
    speed->partners[WF_SENSOR_DIRECTION] = list->count;
    list->items[list->count].column = NULL;
    list->items[list->count].sensor = wf_sensor_new(WF_SENSOR_DIRECTION, speed->column);
    list->items[list->count++].sensor.height_m = speed->height_m;
}

static void add_choice(wf_study *study)
{
    const wf_choice *choice = &study->choice;
    const wf_column *column = choice->columns[WF_SENSOR_SPEED];
    wf_sensor_list *list = &study->sensors;
    const size_t index = choice->mast_count > 1 ? choice->chosen : 0;
    wf_sensor *speed = column ? &list->items[index].sensor : NULL;
    list->notes[index] = choice->notes;
    if (speed) {
        set_sensor(list, index, WF_SENSOR_SPEED, column, &choice->channels[WF_SENSOR_SPEED]);
        speed->unit_assumed = choice->unit_assumed;
        speed->by_request = column->meaning.confidence == WF_GIVEN &&
                            wf_meaning_of(column->description).role != WF_ROLE_SPEED;
        speed->height_m = choice->mast_count > 1 ? speed->height_m : choice->height_m;
    }
    if (speed && choice->northward)
        add_vane_of_components(study);
    for (wf_sensor_role role = WF_SENSOR_DIRECTION; role < WF_SENSOR_ROLES; role++) {
        if (!choice->columns[role])
            continue;
        const size_t partner = add_once(list, role, choice->columns[role], &choice->channels[role]);
        if (speed)
            speed->partners[role] = partner;
    }
}

/* A name that only hints at its role is believed where nothing better goes with a speed, but not beside it.
 */
static void add_spare_sensors(wf_study *study)
{
    static const struct {
        wf_role named;
        wf_sensor_role role;
    } kinds[] = {{WF_ROLE_DIRECTION, WF_SENSOR_DIRECTION},
                 {WF_ROLE_TEMPERATURE, WF_SENSOR_TEMPERATURE},
                 {WF_ROLE_PRESSURE, WF_SENSOR_PRESSURE},
                 {WF_ROLE_HUMIDITY, WF_SENSOR_HUMIDITY},
                 {WF_ROLE_DENSITY, WF_SENSOR_DENSITY}};
    const wf_columns *sources = study->sources;
    for (size_t k = strcmp(study->reading->direction, "none") == 0; k < WF_COUNT(kinds); k++)
        for (const wf_column *column = sources->items; column < sources->items + sources->count; column++) {
            if (column->meaning.role != kinds[k].named || column->meaning.confidence == WF_HINTED ||
                !wf_has_numbers(column))
                continue;
            wf_channel channel;
            wf_notes unheard = {0};
            if (wf_make_partner_channel(study, column, &channel, &unheard))
                add_once(&study->sensors, kinds[k].role, column, &channel);
        }
}

void wf_list_sensors(wf_study *study, size_t chosen)
{
    const wf_choice *choice = &study->choice;
    wf_choose(study, chosen);
    study->sensors.count =
        choice->mast_count > 1 ? choice->mast_count : choice->columns[WF_SENSOR_SPEED] != NULL;
    for (size_t i = 0; choice->mast_count > 1 && i < choice->mast_count; i++) {
        wf_choose(study, i);
        add_choice(study);
    }
    if (choice->mast_count > 1)
        wf_choose(study, chosen);
    else
        add_choice(study);
    /* Without a speed there is only the partner of each role, for the speeds of another file. */
    if (choice->columns[WF_SENSOR_SPEED])
        add_spare_sensors(study);
    for (size_t s = 0; s < study->sensors.count; s++)
        if (study->sensors.items[s].column)
            study->sensors.items[s].sensor.number =
                (size_t)(study->sensors.items[s].column - study->sources->items) + 1;
}
