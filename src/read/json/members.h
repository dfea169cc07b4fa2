/* Questions about the members of a JSON tree. A term matches a key without regard to case, underscores,
 * hyphens and blanks: "stationid" finds "Station_ID". */
#ifndef WF_READ_JSON_MEMBERS_H
#define WF_READ_JSON_MEMBERS_H

#include <jansson.h>

#include "read/words/vocabulary.h"

bool wf_json_key_is(const char *key, const char *term);
bool wf_json_key_in(const char *key, wf_term_list keys);

/* The first member with one of the keys; NULL if there is none, or `object` is no object. */
json_t *wf_json_member(json_t *object, wf_term_list keys);

/* The first such member that is a text; else empty. */
const char *wf_json_member_text(json_t *object, wf_term_list keys);

/* The unit that the object states, without a prefix such as "wmoUnit:"; else empty. */
const char *wf_json_unit(json_t *object);

/* Also from a text that is a number; else NAN. */
double wf_json_as_number(const json_t *value);

static inline bool wf_json_is_scalar(const json_t *value)
{
    return value && !json_is_object(value) && !json_is_array(value);
}

static inline json_t *wf_json_first(json_t *container)
{
    return json_is_array(container) ? json_array_get(container, 0)
                                    : json_object_iter_value(json_object_iter(container));
}

bool wf_json_is_quality_key(const char *key);

/* A date in a text, or a count since 1970 under a key that speaks of time. */
bool wf_json_is_time(const char *key, const json_t *value);

/* The same for a value that has no key, but stands where a time would. */
bool wf_json_may_be_time(const json_t *value);

/* The record's first member that is a time; else NULL. */
json_t *wf_json_time_of(json_t *record);

/* Whether the object's keys are times or the numbers of rows; and whether they are times. */
bool wf_json_has_row_keys(json_t *object);
bool wf_json_has_time_keys(json_t *object);

/* Whether it holds plain values under such keys. */
bool wf_json_is_keyed_column(json_t *member);

/* The array of plain values that a member is, or wraps as in {"unit": "m/s", "data": [...]}; else NULL. */
json_t *wf_json_column_in(const char *key, json_t *member);

#endif
