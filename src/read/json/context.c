#include "read/json/context.h"

#include "read/position.h"

#include <string.h>

enum {
    MAX_DEPTH = 5,     /* below an object on the table's path; PVGIS has meta.outputs.hourly.variables.NAME */
    MAX_VISITS = 4096, /* for one table, so that many tables in one large object do not take for ever */
    MOST_DESCRIBED = 256,
    NODE_KEY_SIZE = 24
};

typedef struct visitor visitor;
typedef void object_visit(visitor *self, const char *key, json_t *object);

struct visitor {
    object_visit *visit;
    size_t most_items; /* of an array that is entered */
    const wf_json_find *find;
    const json_t *table_nodes;
    size_t visits;
    wf_json_facts facts;
    bool elevation_in_feet;
    wf_json_table *table;
};

static const char *node_key(const json_t *node, char out[NODE_KEY_SIZE])
{
    wf_format(out, NODE_KEY_SIZE, "%p", (const void *)node);
    return out;
}

json_t *wf_json_table_nodes(const wf_json_finds *finds)
{
    json_t *nodes = json_object();
    char key[NODE_KEY_SIZE];
    for (const wf_json_find *find = finds->items; find < finds->items + finds->count; find++)
        for (size_t i = 0; i < find->path.count; i++)
            if (json_object_set_new_nocheck(nodes, node_key(find->path.steps[i].node, key), json_true()) !=
                0) {
                json_decref(nodes);
                return NULL;
            }
    return nodes;
}

static bool leads_to_table(const visitor *self, const json_t *node)
{
    char key[NODE_KEY_SIZE];
    return json_object_get(self->table_nodes, node_key(node, key)) != NULL;
}

/* "daily_units" is about the table "daily", and "current_units" about the reading "current". */
static bool describes_another(const visitor *self, json_t *object, const char *key)
{
    char subject[WF_NAME_SIZE];
    const char *joint = strrchr(key, '_');
    if (!joint || !wf_json_key_in(joint, WF_TERMS_JSON_UNITS_ENDING))
        return false;
    wf_format(subject, sizeof subject, "%.*s", (int)(joint - key), key);
    const json_t *described = json_object_get(object, subject);
    for (size_t i = 0; i < self->find->path.count; i++)
        if (self->find->path.steps[i].node == described)
            return false;
    return described && !wf_json_is_scalar(described);
}

static void descend(visitor *self, const char *key, json_t *node, int depth)
{
    if (wf_json_is_scalar(node) || depth > MAX_DEPTH || self->visits > MAX_VISITS ||
        json_object_size(node) > MOST_DESCRIBED || (depth > 0 && leads_to_table(self, node)))
        return;
    self->visits += 1 + json_object_size(node);
    for (size_t i = 0; json_array_size(node) <= self->most_items && i < json_array_size(node); i++)
        descend(self, key, json_array_get(node, i), depth + 1);
    if (json_is_object(node))
        self->visit(self, key, node);
    json_t *member;
    json_object_foreach(node, key, member)
    {
        if (!describes_another(self, node, key))
            descend(self, key, member, depth + 1);
    }
}

static void visit_surroundings(visitor *self)
{
    const wf_json_path *path = &self->find->path;
    for (size_t i = path->count; i-- > 0;)
        if (json_is_object(path->steps[i].node))
            descend(self, path->steps[i].key, path->steps[i].node, 0);
}

/* A number, or {"value": 12, "unit": "m"}, or xarray's {"data": 12}. */
static double number_in(json_t *member)
{
    return wf_json_as_number(json_is_object(member) ? wf_json_member(member, WF_TERMS_JSON_NUMBER) : member);
}

static void take_number(double *fact, json_t *member)
{
    const double scale = wf_json_key_in(wf_json_unit(member), WF_TERMS_JSON_FEET) ? WF_FOOT_M : 1;
    *fact = wf_or(*fact, number_in(member) * scale);
}

static void take_label(char fact[WF_NAME_SIZE], const json_t *member)
{
    if (!fact[0] && json_is_string(member))
        wf_copy(fact, WF_NAME_SIZE, json_string_value(member));
    else if (!fact[0] && json_is_number(member))
        wf_short_number(json_number_value(member), WF_DOUBLE_DIGITS, fact);
}

static void take_speed_unit(visitor *self, const char *key, json_t *object)
{
    const char *unit = wf_json_member_text(object, WF_TERMS_JSON_SPEED_UNIT);
    if (wf_json_key_in(key, WF_TERMS_JSON_UNITS))
        unit = wf_json_member_text(object, WF_TERMS_JSON_SPEED);
    if (!self->facts.speed_unit[0])
        self->facts.speed_unit = unit;
}

/* In [{"id": "A", "data": [...]}, {"id": "B", "data": [...]}] each item is a station, unless it is a series.
 */
static bool is_one_of_several(const wf_json_find *find, const json_t *object)
{
    for (size_t i = 1; i < find->path.count && !find->is_series; i++)
        if (find->path.steps[i].node == object)
            return json_array_size(find->path.steps[i - 1].node) > 1;
    return false;
}

/* As in GeoJSON. */
static bool is_point(json_t *object)
{
    const char *key;
    json_t *member;
    json_object_foreach(object, key, member)
    {
        if (json_is_string(member) && wf_json_key_is(key, "type"))
            return strcmp(json_string_value(member), "Point") == 0;
    }
    return false;
}

static void take_facts(visitor *self, const char *key, json_t *object)
{
    wf_stated_site *site = &self->facts.site;
    json_t *latitude = wf_json_member(object, WF_TERMS_JSON_LATITUDE);
    const bool listed = is_one_of_several(self->find, object);
    const bool of_place = listed || wf_json_key_in(key, WF_TERMS_JSON_PLACE) || !isnan(number_in(latitude));
    if (is_point(object)) {
        const json_t *coordinates = json_object_get(object, "coordinates");
        take_number(&site->longitude_deg, json_array_get(coordinates, 0));
        take_number(&site->latitude_deg, json_array_get(coordinates, 1));
        take_number(&site->elevation_m, json_array_get(coordinates, 2));
    }
    take_number(&site->latitude_deg, latitude);
    take_number(&site->longitude_deg, wf_json_member(object, WF_TERMS_JSON_LONGITUDE));
    take_number(&site->elevation_m, wf_json_member(object, WF_TERMS_JSON_ELEVATION));
    self->elevation_in_feet |=
        wf_json_key_in(wf_json_member_text(object, WF_TERMS_JSON_ELEVATION_UNIT), WF_TERMS_JSON_FEET);
    /* A bare height may be the ground's or the sensor's. Among the parameters of a request it is the hub's.
     */
    take_number(&site->height_m, wf_json_member(object, WF_TERMS_JSON_SENSOR_HEIGHT));
    if (wf_json_key_in(key, WF_TERMS_JSON_REQUEST))
        take_number(&site->height_m, wf_json_member(object, WF_TERMS_JSON_BARE_HEIGHT));
    else if (wf_json_key_in(key, WF_TERMS_JSON_POSITION))
        take_number(&site->elevation_m, wf_json_member(object, WF_TERMS_JSON_BARE_HEIGHT));
    take_label(site->name, wf_json_member(object, WF_TERMS_JSON_STATION_NAME));
    take_label(site->code, wf_json_member(object, WF_TERMS_JSON_STATION_CODE));
    if (of_place) {
        take_label(site->name, wf_json_member(object, WF_TERMS_JSON_NAME));
        take_label(site->code, listed || wf_json_key_in(key, WF_TERMS_JSON_STATION)
                                   ? wf_json_member(object, WF_TERMS_JSON_CODE)
                                   : NULL);
    }
    take_number(&self->facts.fill, wf_json_member(object, WF_TERMS_JSON_FILL));
    take_speed_unit(self, key, object);
}

wf_json_facts wf_json_facts_of(const wf_json_find *find, const json_t *table_nodes)
{
    visitor self = {.visit = take_facts,
                    .most_items = 1,
                    .find = find,
                    .table_nodes = table_nodes,
                    .facts = {.site = WF_NO_STATED_SITE, .fill = NAN, .speed_unit = ""}};
    visit_surroundings(&self);
    self.facts.site.elevation_m *= self.elevation_in_feet ? WF_FOOT_M : 1;
    self.facts.site.longitude_deg = wf_signed_longitude(self.facts.site.longitude_deg);
    return self.facts;
}

static void describe(wf_json_column *column, json_t *about)
{
    json_t *attributes = wf_json_member(about, WF_TERMS_JSON_ATTRIBUTES);
    about = attributes ? attributes : about;
    if (!column->unit[0])
        column->unit = wf_json_unit(about);
    if (!column->description[0])
        column->description = wf_json_member_text(about, WF_TERMS_JSON_DESCRIPTION);
    if (!column->description[0] && strcmp(wf_json_member_text(about, WF_TERMS_JSON_NAME), column->name) != 0)
        column->description = wf_json_member_text(about, WF_TERMS_JSON_NAME);
}

/* Of "wind_speed" in "wind_speed_set_1". */
static size_t size_before_sensor(const char *name)
{
    for (const char *at = strchr(name, '_'), *next; at && (next = strchr(at + 1, '_')); at = next)
        if (wf_is_term(wf_cell_between(at + 1, next), WF_TERMS_JSON_SENSOR_JOINT))
            return (size_t)(at - name);
    return strlen(name);
}

static void take_legends(visitor *self, const char *key, json_t *object)
{
    const bool of_units = wf_holds_term(key, WF_TERMS_JSON_UNIT_PART);
    wf_json_column *listed =
        wf_json_column_named(self->table, wf_json_member_text(object, WF_TERMS_JSON_COLUMN_NAME));
    if (listed)
        describe(listed, object);
    for (wf_json_column *column = self->table->columns; column < self->table->columns + self->table->count;
         column++) {
        /* A column is also known by the end of its path, and without the number of its sensor. */
        const char *dot = strrchr(column->name, '.'), *leaf = dot ? dot + 1 : column->name;
        json_t *about = json_object_get(object, column->name);
        about = about ? about : json_object_getn(object, leaf, size_before_sensor(leaf));
        if (json_is_object(about))
            describe(column, about);
        else if (of_units && json_is_string(about) && !column->unit[0])
            column->unit = json_string_value(about);
    }
}

void wf_json_describe_columns(const wf_json_find *find, const json_t *table_nodes, wf_json_table *table)
{
    visitor self = {.visit = take_legends,
                    .most_items = MOST_DESCRIBED,
                    .find = find,
                    .table_nodes = table_nodes,
                    .table = table};
    visit_surroundings(&self);
}
