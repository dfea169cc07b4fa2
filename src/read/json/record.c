/* Flattens one record. A nested member is named by its path, as "wind.speed". */
#include "read/json/table.h"

#include <string.h>

/* A longer list within a record is a spectrum or a shape, which no column could use. */
enum { MOST_LIST_ITEMS = 256 };

typedef struct flattener {
    wf_json_table *table;
    size_t row;
} flattener;

/* A column's name is made of these. */
typedef struct naming {
    char path[WF_NAME_SIZE];
    char suffix[WF_NUMBER_TEXT_SIZE]; /* "_80m", or empty */
    int depth;
} naming;

static wf_status put_value(const flattener *self, const naming *name, json_t *value);

static naming below(const naming *outer, const char *key)
{
    naming inner = *outer;
    const size_t length = strlen(inner.path);
    inner.depth++;
    if (length > 0)
        wf_append(inner.path, sizeof inner.path, ".%s", key);
    else
        wf_copy(inner.path, sizeof inner.path, key);
    return inner;
}

static wf_status put_cell(const flattener *self, const naming *name, const char *unit, const json_t *value)
{
    char text[WF_NAME_SIZE];
    if (name->suffix[0])
        wf_format(text, sizeof text, "%s%s", name->path, name->suffix);
    return wf_json_put(self->table, self->row, name->suffix[0] ? text : name->path, unit, value);
}

/* From "height": 80, or WF_TERMS_JSON_ITEM_LEVEL: {"unit": "m", "value": 80}. Returns the member that told
 * it, or NULL. */
static const json_t *take_height(json_t *item, naming *name)
{
    json_t *height = wf_json_member(item, WF_TERMS_JSON_ITEM_HEIGHT),
           *stated = height ? height : wf_json_member(item, WF_TERMS_JSON_ITEM_LEVEL);
    const bool wrapped = json_is_object(stated);
    const double height_m = wf_json_as_number(wrapped ? wf_json_member(stated, WF_TERMS_JSON_VALUE) : height);
    char text[WF_NUMBER_TEXT_SIZE];
    if (!(height_m > 0) || (wrapped && !wf_is_term(wf_cell_of(wf_json_unit(stated)), WF_TERMS_JSON_METRES)))
        return NULL;
    wf_short_number(height_m, WF_FLOAT_DIGITS, text);
    wf_format(name->suffix, sizeof name->suffix, "_%sm", text);
    return stated;
}

/* {"value": 5.2, "unit": "m/s", "quality": 0} is one column, and another for its quality. */
static wf_status put_measurement(const flattener *self, const naming *name, json_t *object)
{
    const char *key;
    json_t *member;
    WF_TRY(put_cell(self, name, wf_json_unit(object), wf_json_member(object, WF_TERMS_JSON_VALUE)));
    json_object_foreach(object, key, member)
    {
        if (wf_json_is_scalar(member) && wf_json_is_quality_key(key)) {
            const naming inner = below(name, key);
            WF_TRY(put_cell(self, &inner, "", member));
        }
    }
    return WF_OK;
}

static bool is_measurement(json_t *object)
{
    return wf_json_is_scalar(wf_json_member(object, WF_TERMS_JSON_VALUE));
}

static wf_status put_members(const flattener *self, const naming *name, json_t *object, const json_t *except)
{
    const char *key;
    json_t *member;
    json_object_foreach(object, key, member)
    {
        const naming inner = below(name, key);
        if (member != except)
            WF_TRY(put_value(self, &inner, member));
    }
    return WF_OK;
}

static wf_status put_item(const flattener *self, const naming *list, size_t index, bool alone, json_t *item)
{
    naming name = *list;
    name.depth++;
    const json_t *height = take_height(item, &name);
    const char *label = wf_json_member_text(item, WF_TERMS_JSON_LABEL);
    label = label[0] ? label : wf_json_member_text(item, WF_TERMS_JSON_WEAK_LABEL);
    json_t *values = wf_json_member(item, WF_TERMS_JSON_LISTED_VALUE);
    if (label[0] && (is_measurement(item) || json_array_size(values) == 1)) {
        wf_copy(name.path, sizeof name.path, label);
        return is_measurement(item) ? put_measurement(self, &name, item)
                                    : put_cell(self, &name, wf_json_unit(item), wf_json_first(values));
    }
    if (height && !is_measurement(item))
        return put_members(self, &name, item, height);
    if (!height && !alone)
        wf_append(name.path, sizeof name.path, " [%zu]", index + 1);
    return put_value(self, &name, item);
}

static wf_status put_value(const flattener *self, const naming *name, json_t *value)
{
    if (wf_json_is_scalar(value))
        return put_cell(self, name, "", value);
    if (name->depth > WF_JSON_MAX_DEPTH || json_array_size(value) > MOST_LIST_ITEMS)
        return WF_OK;
    if (json_is_object(value))
        return is_measurement(value) && !wf_json_time_of(value) ? put_measurement(self, name, value)
                                                                : put_members(self, name, value, NULL);
    for (size_t i = 0; i < json_array_size(value); i++)
        WF_TRY(put_item(self, name, i, json_array_size(value) == 1, json_array_get(value, i)));
    return WF_OK;
}

/* RFC 7946: the longitude comes first. */
static wf_status put_feature(const flattener *self, json_t *feature, json_t *properties)
{
    static const char *const names[] = {"longitude", "latitude", "elevation"};
    const json_t *coordinates = json_object_get(json_object_get(feature, "geometry"), "coordinates");
    WF_TRY(put_members(self, &(naming){0}, properties, NULL));
    for (size_t i = 0; i < WF_COUNT(names); i++)
        if (json_is_number(json_array_get(coordinates, i)) && !json_object_get(properties, names[i]))
            WF_TRY(wf_json_put(self->table, self->row, names[i], "", json_array_get(coordinates, i)));
    return WF_OK;
}

wf_status wf_json_put_record(wf_json_table *table, size_t row, const wf_json_find *find, json_t *record)
{
    const flattener self = {.table = table, .row = row};
    json_t *properties = json_object_get(record, "properties"), *member;
    if (json_is_object(properties) && json_object_get(record, "geometry"))
        return put_feature(&self, record, properties);
    const char *key;
    json_object_foreach(record, key, member)
    {
        const bool labelled = find->label[0] && wf_json_key_in(key, WF_TERMS_JSON_VALUE) &&
                              wf_json_is_scalar(member) && !wf_json_member(record, WF_TERMS_JSON_LABEL);
        const naming name = below(&(naming){0}, key);
        WF_TRY(labelled ? wf_json_put(table, row, find->label, find->unit, member)
                        : put_value(&self, &name, member));
    }
    return WF_OK;
}
