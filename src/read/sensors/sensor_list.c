#include "read/sensors/sensor_list.h"

#include <math.h>

/* The role of a column for each role of a sensor. */
static const wf_role column_roles[WF_SENSOR_ROLES] = {
    [WF_SENSOR_SPEED] = WF_ROLE_SPEED,         [WF_SENSOR_DIRECTION] = WF_ROLE_DIRECTION,
    [WF_SENSOR_DEVIATION] = WF_ROLE_DEVIATION, [WF_SENSOR_TEMPERATURE] = WF_ROLE_TEMPERATURE,
    [WF_SENSOR_PRESSURE] = WF_ROLE_PRESSURE,   [WF_SENSOR_HUMIDITY] = WF_ROLE_HUMIDITY,
    [WF_SENSOR_DENSITY] = WF_ROLE_DENSITY,     [WF_SENSOR_INTENSITY] = WF_ROLE_INTENSITY};

static void set_sensor(wf_sensor_list *list, size_t index, wf_sensor_role role, const wf_column *column,
                       const wf_channel *channel)
{
    wf_listed_sensor *item = &list->items[index];
    *item = (wf_listed_sensor){
        .column = column, .channel = *channel, .sensor = wf_sensor_new(role, column->label)};
    item->channel.sensor = index;
    item->channel.is_speed = role == WF_SENSOR_SPEED;
    item->sensor.number = column->number;
    item->sensor.height_m = column->meaning.height_m;
    item->sensor.by_request = column->meaning.confidence == WF_GIVEN &&
                              (role == WF_SENSOR_PRESSURE ||
                               (role == WF_SENSOR_SPEED && column->evidence.named.role != WF_ROLE_SPEED &&
                                column->evidence.told.role != WF_ROLE_SPEED));
    wf_copy(item->sensor.unit, sizeof item->sensor.unit, channel->unit.name);
}

/* Returns its index; WF_NO_SENSOR if the list is full. */
static size_t add_once(wf_sensor_list *list, wf_sensor_role role, const wf_column *column,
                       const wf_channel *channel)
{
    size_t index = 0;
    while (index < list->count && list->items[index].column != column)
        index++;
    if (index == list->count && index < WF_MAX_SENSORS)
        set_sensor(list, list->count++, role, column, channel);
    return index;
}

static void add_northward(const wf_grounds *grounds, wf_listed_sensor *item)
{
    item->northward = wf_partner_of(grounds->sources->columns, item->column);
    item->northward_channel = wf_make_channel_like(grounds, item->northward, &item->channel);
    item->channel.northward = &item->northward_channel;
    item->channel.by_row = true;
    wf_format(item->sensor.column, sizeof item->sensor.column, "%s, %s", item->column->label,
              item->northward->label);
}

static void add_anemometer(const wf_grounds *grounds, wf_sensor_list *list, size_t index)
{
    const wf_column *column = list->mast.items[index];
    const wf_file_table *table = grounds->table;
    wf_listed_sensor *item = &list->items[index];
    bool assumed;
    wf_note_speed_choice(grounds, &list->mast, column, &list->notes[index]);
    const wf_channel channel =
        wf_make_speed_channel(grounds, &list->mast, column, &assumed, &list->notes[index]);
    set_sensor(list, index, WF_SENSOR_SPEED, column, &channel);
    item->sensor.unit_assumed = assumed;
    if (column->meaning.height_guessed)
        wf_notes_add(&list->notes[index], "height taken from name",
                     "The number in '%s' was taken as a height of %g m. --height changes it.", column->label,
                     column->meaning.height_m);
    if (list->mast.count == 1)
        item->sensor.height_m = wf_or(wf_or(item->sensor.height_m, table->facts.height_m),
                                      table->dialect.height_m > 0 ? table->dialect.height_m : NAN);
    if (column->meaning.role != WF_ROLE_U)
        return;
    add_northward(grounds, item);
    item->channel.vane = item->sensor.partners[WF_SENSOR_DIRECTION] = list->count;
    wf_sensor *vane = &list->items[list->count++].sensor;
    *vane = wf_sensor_new(WF_SENSOR_DIRECTION, item->sensor.column);
    vane->height_m = item->sensor.height_m;
}

/* With no column of directions, components beside the speed give them. */
static size_t add_vane_of_components(const wf_grounds *grounds, wf_sensor_list *list,
                                     const wf_listed_sensor *speed)
{
    const wf_column *u = wf_is_long_form(grounds->sources)
                             ? NULL
                             : wf_nearest_components(grounds->sources->columns, speed->column);
    if (!u)
        return WF_NO_SENSOR;
    const wf_channel channel = wf_make_channel_like(grounds, u, &speed->channel);
    const size_t index = add_once(list, WF_SENSOR_DIRECTION, u, &channel);
    if (index == WF_NO_SENSOR)
        return index;
    add_northward(grounds, &list->items[index]);
    wf_copy(list->items[index].sensor.unit, sizeof list->items[index].sensor.unit, "deg");
    wf_notes_add(&list->notes[speed - list->items], "direction from components",
                 "The directions were worked out from '%s' as eastward and '%s' as northward. --direction "
                 "none leaves them out.",
                 u->label, list->items[index].northward->label);
    return index;
}

static size_t add_vane(const wf_grounds *grounds, wf_sensor_list *list, const wf_listed_sensor *speed,
                       wf_notes *notes)
{
    const wf_columns *columns = grounds->sources->columns;
    const wf_match vane =
        wf_match_partner(columns, &list->mast, speed ? speed->column : NULL, WF_ROLE_DIRECTION);
    wf_channel channel;
    if (vane.column && !wf_make_direction_channel(grounds, vane.column, &channel, notes))
        return WF_NO_SENSOR;
    if (vane.column && speed)
        wf_note_vane_choice(&list->mast, speed->column, vane, notes);
    const size_t index = vane.column ? add_once(list, WF_SENSOR_DIRECTION, vane.column, &channel)
                         : speed     ? add_vane_of_components(grounds, list, speed)
                                     : WF_NO_SENSOR;
    if (index == WF_NO_SENSOR && speed)
        wf_note_no_vane(columns, notes);
    return index;
}

static size_t add_partner(const wf_grounds *grounds, wf_sensor_list *list, const wf_listed_sensor *speed,
                          wf_sensor_role role, wf_notes *notes)
{
    const wf_columns *columns = grounds->sources->columns;
    const wf_column *column =
        !wf_is_of_one_anemometer(role)
            ? wf_match_partner(columns, &list->mast, speed ? speed->column : NULL, column_roles[role]).column
        : speed ? wf_find_spread(columns, &list->mast, speed->column, column_roles[role])
                : NULL;
    wf_channel channel;
    if (column && speed && role == WF_SENSOR_DEVIATION)
        channel = wf_make_channel_like(grounds, column, &speed->channel);
    else if (!column ||
             !wf_make_air_channel(grounds, column, speed ? &speed->channel : NULL, &channel, notes))
        return WF_NO_SENSOR;
    return add_once(list, role, column, &channel);
}

static bool wants_directions(const wf_grounds *grounds)
{
    return strcmp(grounds->table->reading.direction, "none") != 0;
}

/* Without a speed there is only the partner of each role, for the speeds of another file. */
static void add_partners(const wf_grounds *grounds, wf_sensor_list *list, wf_listed_sensor *speed,
                         wf_notes *notes)
{
    for (wf_sensor_role role = WF_SENSOR_DIRECTION; role < WF_SENSOR_ROLES; role++) {
        if (role == WF_SENSOR_DIRECTION && (!wants_directions(grounds) || (speed && speed->northward)))
            continue;
        const size_t partner = role == WF_SENSOR_DIRECTION ? add_vane(grounds, list, speed, notes)
                                                           : add_partner(grounds, list, speed, role, notes);
        if (speed)
            speed->sensor.partners[role] = partner;
    }
}

/* A name that only hints at its role is believed where nothing better goes with a speed, but not beside it.
 */
static void add_spare_sensors(const wf_grounds *grounds, wf_sensor_list *list)
{
    const wf_columns *columns = grounds->sources->columns;
    for (wf_sensor_role role = wants_directions(grounds) ? WF_SENSOR_DIRECTION : WF_SENSOR_TEMPERATURE;
         role < WF_SENSOR_ROLES; role++)
        for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
            if (wf_is_of_one_anemometer(role) || column->meaning.role != column_roles[role] ||
                column->meaning.confidence == WF_HINTED || !wf_has_numbers(column))
                continue;
            wf_channel channel;
            wf_notes unheard;
            unheard.count = 0;
            if (role == WF_SENSOR_DIRECTION
                    ? wf_make_direction_channel(grounds, column, &channel, &unheard)
                    : wf_make_air_channel(grounds, column, &list->items[list->chosen].channel, &channel,
                                          &unheard))
                add_once(list, role, column, &channel);
        }
}

void wf_list_sensors(const wf_grounds *grounds, wf_sensor_list *list)
{
    size_t valid[WF_MAX_HEIGHTS];
    list->mast = wf_list_anemometers(grounds->sources);
    list->count = list->mast.count;
    for (size_t i = 0; i < list->mast.count; i++) {
        valid[i] = list->mast.items[i]->profile.measured;
        add_anemometer(grounds, list, i);
    }
    list->chosen = wf_default_anemometer(grounds->sources, &list->mast, valid);
    for (size_t i = 0; i < wf_max_size(list->mast.count, 1); i++)
        add_partners(grounds, list, list->mast.count > 0 ? &list->items[i] : NULL, &list->notes[i]);
    if (list->mast.count > 0)
        add_spare_sensors(grounds, list);
}
