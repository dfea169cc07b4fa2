#include "read/json/members.h"

#include "core/base/parse.h"
#include "read/cells/stamp.h"

/* Seconds since 1970 pass this in 1973, and no count of rows or measurement of the weather does. */
#define LEAST_EPOCH 1e8

/* As in 202001. A shorter key numbers a row. */
enum { SHORTEST_TIME_KEY = 6 };

bool wf_json_key_is(const char *key, const char *term)
{
    for (; *key; key++)
        if (wf_lower(*key) == wf_lower(*term))
            term++;
        else if (*key != '_' && *key != '-' && *key != ' ')
            return false;
    return !*term;
}

bool wf_json_key_in(const char *key, wf_term_list keys)
{
    for (const char *const *term = wf_terms(keys); *term; term++)
        if (wf_json_key_is(key, *term))
            return true;
    return false;
}

/* An object of more members is a table, whose keys are data. */
enum { MOST_NAMED_MEMBERS = 256 };

static json_t *find_member(json_t *object, wf_term_list keys, bool only_text)
{
    const char *key;
    json_t *member;
    if (json_object_size(object) > MOST_NAMED_MEMBERS)
        return NULL;
    json_object_foreach(object, key, member)
    {
        if ((!only_text || json_is_string(member)) && wf_json_key_in(key, keys))
            return member;
    }
    return NULL;
}

json_t *wf_json_member(json_t *object, wf_term_list keys)
{
    return find_member(object, keys, false);
}

const char *wf_json_member_text(json_t *object, wf_term_list keys)
{
    const json_t *member = find_member(object, keys, true);
    return member ? json_string_value(member) : "";
}

const char *wf_json_unit(json_t *object)
{
    const char *unit = wf_json_member_text(object, WF_TERMS_JSON_UNIT), *colon = strrchr(unit, ':');
    return colon ? colon + 1 : unit;
}

double wf_json_as_number(const json_t *value)
{
    const char *rest = json_string_value(value);
    double number;
    if (json_is_number(value))
        return json_number_value(value);
    return rest && wf_take_number(&rest, &number) && !*rest ? number : NAN;
}

bool wf_json_is_quality_key(const char *key)
{
    return wf_holds_term(key, WF_TERMS_JSON_QUALITY_PART) || wf_json_key_in(key, WF_TERMS_JSON_QUALITY);
}

static bool is_date(const char *text)
{
    char padded[WF_NAME_SIZE] = ""; /* the parsers of cells read a word at a time */
    wf_stamp stamp;
    wf_copy(padded, sizeof padded / 2, text);
    return wf_parse_stamp(wf_cell_of(padded), WF_ORDER_DMY, &stamp) ||
           wf_parse_stamp(wf_cell_of(padded), WF_ORDER_MDY, &stamp);
}

static bool is_time(const json_t *value, bool named)
{
    const double number = wf_json_as_number(value);
    if (named && number >= LEAST_EPOCH)
        return true;
    /* Under such a key, a publisher's own notation will do, as in "20180101:0000". */
    if (named && json_is_string(value) && strspn(json_string_value(value), "0123456789") >= SHORTEST_TIME_KEY)
        return true;
    /* A station's code may read as a date without separators. */
    return json_is_string(value) && (named || isnan(number)) && is_date(json_string_value(value));
}

bool wf_json_is_time(const char *key, const json_t *value)
{
    return is_time(value,
                   wf_holds_term(key, WF_TERMS_JSON_TIME_PART) || wf_json_key_in(key, WF_TERMS_JSON_TIME));
}

bool wf_json_may_be_time(const json_t *value)
{
    return is_time(value, true);
}

json_t *wf_json_time_of(json_t *record)
{
    const char *key;
    json_t *member;
    json_object_foreach(record, key, member)
    {
        if (wf_json_is_time(key, member))
            return member;
    }
    return NULL;
}

static bool is_row_key(const char *key)
{
    return wf_is_digit(key[0]) && (!key[strspn(key, "0123456789-:T /.+Z")] || is_date(key));
}

bool wf_json_has_row_keys(json_t *object)
{
    const char *key;
    json_t *member;
    size_t others = 0;
    /* A table may end in a total, such as "ANN". */
    json_object_foreach(object, key, member)
    {
        if (!is_row_key(key) && ++others * 10 > json_object_size(object))
            return false;
    }
    return json_object_size(object) > 0;
}

bool wf_json_has_time_keys(json_t *object)
{
    const char *key = json_object_iter_key(json_object_iter(object));
    return key && strlen(key) >= SHORTEST_TIME_KEY;
}

bool wf_json_is_keyed_column(json_t *member)
{
    return wf_json_is_scalar(wf_json_first(member)) && wf_json_has_row_keys(member);
}

static bool is_plain_array(const json_t *array)
{
    return wf_json_is_scalar(json_array_get(array, 0));
}

json_t *wf_json_column_in(const char *key, json_t *member)
{
    if (wf_json_key_in(key, WF_TERMS_JSON_HEADER) || wf_json_key_in(key, WF_TERMS_JSON_NO_COLUMN))
        return NULL;
    if (!json_is_object(member))
        return is_plain_array(member) ? member : NULL;
    json_t *wrapped = wf_json_member(member, WF_TERMS_JSON_WRAPPED_COLUMN), *other;
    if (!is_plain_array(wrapped))
        return NULL;
    json_object_foreach(member, key, other)
    {
        if (other != wrapped && is_plain_array(other) && json_array_size(other) == json_array_size(wrapped) &&
            !wf_json_key_in(key, WF_TERMS_JSON_DIMENSIONS))
            return NULL;
    }
    return wrapped;
}
