#include "read/json/finds.h"

#include <string.h>

enum {
    MAX_FINDS = 100000,
    PROBED_ITEMS = 8, /* of a list, to tell whether its items are rows or hold tables */
    CLOCK_DEPTH = 2,  /* xarray has its times in coords.time.data */
    CLOCK_VISITS = 256
};

typedef struct walker {
    wf_json_finds *finds;
    wf_conversion *conversion;
    wf_json_path path;
} walker;

static wf_status walk(walker *self, const char *key, json_t *node);

static wf_status add(walker *self, wf_json_find find)
{
    wf_json_finds *finds = self->finds;
    if (finds->count == MAX_FINDS)
        return wf_fail(self->conversion->error, WF_ERR_LIMIT, "the JSON is past the limit of %d lists",
                       MAX_FINDS);
    wf_json_find *items = wf_grown(finds->items, &finds->capacity, finds->count + 1, sizeof *items);
    if (!items)
        return wf_out_of_memory(self->conversion->error);
    finds->items = items;
    find.path = self->path;
    find.label = find.unit = "";
    items[finds->count++] = find;
    return WF_OK;
}

static bool holds_time(json_t *record)
{
    const char *key;
    json_t *member;
    json_object_foreach(record, key, member)
    {
        if (wf_json_is_time(key, member) || wf_json_time_of(member))
            return true;
    }
    return false;
}

static wf_status walk_items(walker *self, json_t *list, size_t most)
{
    const char *key = self->path.steps[self->path.count - 1].key, *own_key;
    json_t *item;
    for (size_t i = 0; i < json_array_size(list) && i < most; i++)
        WF_TRY(walk(self, key, json_array_get(list, i)));
    json_object_foreach(list, own_key, item)
    {
        if (most-- == 0)
            break;
        /* A date only divides one table, but a station's number tells tables apart. */
        WF_TRY(walk(self, own_key[strspn(own_key, "0123456789")] ? key : own_key, item));
    }
    return WF_OK;
}

/* The items are rows, unless they hold more dated rows than they are themselves, as a list of places or of
 * days does. */
static wf_status take_list(walker *self, json_t *list, wf_json_find find)
{
    const size_t first = self->finds->count;
    size_t inner_rows = 0;
    WF_TRY(walk_items(self, list, PROBED_ITEMS));
    for (size_t i = first; i < self->finds->count; i++)
        inner_rows += self->finds->items[i].timed ? self->finds->items[i].rows : 0;
    const bool holds_tables = inner_rows > wf_min_size(find.rows, PROBED_ITEMS) ||
                              (find.rows == 1 && !find.timed && self->finds->count > first);
    if (holds_tables && find.rows <= PROBED_ITEMS)
        return WF_OK;
    self->finds->count = first;
    return holds_tables ? walk_items(self, list, SIZE_MAX) : add(self, find);
}

static json_t *find_clock(json_t *object, size_t rows, int depth, size_t *visits)
{
    const char *key;
    json_t *member;
    json_object_foreach(object, key, member)
    {
        if (++*visits > CLOCK_VISITS)
            return NULL;
        json_t *column = wf_json_column_in(key, member);
        if (json_array_size(column) == rows && wf_json_is_time(key, wf_json_first(column)))
            return column;
        column = depth < CLOCK_DEPTH && wf_json_key_in(key, WF_TERMS_JSON_CLOCK_HOLDER)
                     ? find_clock(member, rows, depth + 1, visits)
                     : NULL;
        if (column)
            return column;
    }
    return NULL;
}

static json_t *inherit_clock(const walker *self, size_t rows)
{
    json_t *clock = NULL;
    size_t visits = 0;
    for (size_t i = self->path.count - 1; i-- > 0 && !clock;)
        clock = find_clock(self->path.steps[i].node, rows, 0, &visits);
    return clock;
}

static wf_status walk_array(walker *self, json_t *array)
{
    const size_t count = json_array_size(array);
    json_t *last = json_array_get(array, count - 1), *first = json_array_get(array, 0);
    json_t *sample = wf_json_is_scalar(last) ? first : last;
    if (json_is_object(sample))
        return take_list(
            self, array,
            (wf_json_find){.shape = WF_JSON_RECORDS, .rows = count, .timed = holds_time(sample)});
    if (json_is_array(sample) && !wf_json_is_scalar(wf_json_first(sample)))
        return walk_items(self, array, SIZE_MAX);
    if (count == 0 || (!json_is_array(sample) && self->path.count > 1))
        return WF_OK;
    wf_json_find find = {.shape = WF_JSON_ROWS, .rows = count};
    for (size_t i = 0; i < json_array_size(sample); i++)
        find.timed |= i == 0 ? wf_json_may_be_time(wf_json_first(sample))
                             : wf_json_is_time("", json_array_get(sample, i));
    find.clock = find.timed ? NULL : inherit_clock(self, count);
    find.timed |= find.clock != NULL;
    return add(self, find);
}

static wf_status take_arrays(walker *self, json_t *object)
{
    wf_json_find find = {.shape = WF_JSON_ARRAYS};
    const char *key;
    json_t *member;
    json_object_foreach(object, key, member)
    {
        json_t *column = wf_json_column_in(key, member);
        const bool dated = column && wf_json_is_time(key, wf_json_first(column));
        if (dated > find.timed || (dated == find.timed && json_array_size(column) > find.rows)) {
            find.rows = json_array_size(column);
            find.timed = dated;
        }
    }
    size_t columns = 0;
    json_object_foreach(object, key, member)
    {
        const json_t *column = wf_json_column_in(key, member);
        /* Beside a list of times, one of nearly that length is a column that has lost some values. */
        const size_t rows = json_array_size(column);
        columns += rows * 2 > find.rows;
    }
    if (find.rows == 0 || (find.timed && columns == 1))
        return WF_OK;
    find.clock = find.timed ? NULL : inherit_clock(self, find.rows);
    find.timed |= find.clock != NULL;
    return add(self, find);
}

static wf_status walk_object(walker *self, json_t *object)
{
    json_t *member = wf_json_first(object);
    if (!json_is_array(member) && wf_json_has_row_keys(object)) {
        const wf_json_find find = {.shape =
                                       json_is_object(member) ? WF_JSON_KEYED_RECORDS : WF_JSON_KEYED_VALUES,
                                   .rows = json_object_size(object),
                                   .timed = wf_json_has_time_keys(object) || holds_time(member)};
        return json_is_object(member) ? take_list(self, object, find) : add(self, find);
    }
    wf_json_find keyed = {.shape = WF_JSON_KEYED_COLUMNS};
    const char *key;
    json_object_foreach(object, key, member)
    {
        if (wf_json_is_keyed_column(member)) {
            keyed.rows = wf_max_size(keyed.rows, json_object_size(member));
            keyed.timed |= wf_json_has_time_keys(member) || wf_json_is_time(key, wf_json_first(member));
        } else if (!wf_json_column_in(key, member) && !wf_json_key_is(key, "coordinates")) {
            WF_TRY(walk(self, key, member));
        }
    }
    if (keyed.rows > 0)
        WF_TRY(add(self, keyed));
    return take_arrays(self, object);
}

static wf_status walk(walker *self, const char *key, json_t *node)
{
    if (wf_json_is_scalar(node) || self->path.count == WF_JSON_MAX_DEPTH)
        return WF_OK;
    WF_TRY(wf_check_cancel(self->conversion->input->progress, self->conversion->error));
    self->path.steps[self->path.count].key = key;
    self->path.steps[self->path.count++].node = node;
    const wf_status status = json_is_array(node) ? walk_array(self, node) : walk_object(self, node);
    self->path.count--;
    return status;
}

/* From {"parameter": "wind speed", "unit": "m/s", "values": [...]}, or from {"wind speed": [...]}. */
static void find_label(wf_json_find *find)
{
    enum { NEAREST_STEPS = 3 };
    const wf_json_path *path = &find->path;
    for (size_t i = path->count; i-- > 0 && i + NEAREST_STEPS >= path->count && !find->label[0];) {
        json_t *node = path->steps[i].node, *variable = wf_json_member(node, WF_TERMS_JSON_VARIABLE);
        find->unit = find->unit[0]           ? find->unit
                     : wf_json_unit(node)[0] ? wf_json_unit(node)
                                             : wf_json_unit(variable);
        find->label = json_is_string(variable) ? json_string_value(variable)
                                               : wf_json_member_text(variable, WF_TERMS_JSON_NAME);
        if (!find->label[0] && !wf_json_member(node, WF_TERMS_JSON_LATITUDE))
            find->label = wf_json_member_text(node, WF_TERMS_JSON_NAME);
        if (!find->label[0] && !wf_json_key_in(path->steps[i].key, WF_TERMS_JSON_WRAPPER))
            find->label = path->steps[i].key;
    }
}

static bool is_series(const wf_json_find *find)
{
    json_t *first = wf_json_first(wf_json_node_of(find)), *member;
    const char *key;
    if (!find->label[0] || !find->timed || find->clock)
        return false;
    if (find->shape == WF_JSON_ROWS)
        return json_array_size(first) == 2 && wf_json_may_be_time(wf_json_first(first)) &&
               !wf_json_member(wf_json_parent_of(find), WF_TERMS_JSON_HEADER);
    size_t others = 0;
    json_object_foreach(first, key, member)
    {
        others += !wf_json_is_quality_key(key);
    }
    return find->shape == WF_JSON_RECORDS && others == 2 && wf_json_member(first, WF_TERMS_JSON_VALUE);
}

wf_status wf_json_find_tables(json_t *root, wf_json_finds *finds, wf_conversion *conversion)
{
    walker self = {.finds = finds, .conversion = conversion};
    WF_TRY(walk(&self, "", root));
    size_t most_dated = 0, kept = 0;
    for (size_t i = 0; i < finds->count; i++)
        most_dated = wf_max_size(most_dated, finds->items[i].timed ? finds->items[i].rows : 0);
    for (size_t i = 0; i < finds->count; i++) {
        wf_json_find *find = &finds->items[i];
        const char *key = find->path.steps[find->path.count - 1].key;
        const bool describes = wf_json_key_in(key, WF_TERMS_JSON_ASIDE) && find->rows < most_dated;
        if (find->timed ? describes : find->rows <= most_dated)
            continue;
        find_label(find);
        find->is_series = is_series(find);
        finds->items[kept++] = *find;
    }
    finds->count = kept;
    return WF_OK;
}
