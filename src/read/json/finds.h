/* Where in a JSON tree the tables are. */
#ifndef WF_READ_JSON_FINDS_H
#define WF_READ_JSON_FINDS_H

#include "read/convert/convert.h"
#include "read/json/members.h"

enum { WF_JSON_MAX_DEPTH = 12 };

typedef enum wf_json_shape {
    WF_JSON_RECORDS,       /* [{"time": ..., "speed": ...}, ...] */
    WF_JSON_ROWS,          /* [[time, speed], ...], or just [speed, ...] */
    WF_JSON_KEYED_RECORDS, /* {time: {"speed": ...}, ...} */
    WF_JSON_KEYED_VALUES,  /* {time: speed, ...} */
    WF_JSON_KEYED_COLUMNS, /* {"speed": {time: ..., ...}, ...} */
    WF_JSON_ARRAYS         /* {"time": [...], "speed": [...]} */
} wf_json_shape;

/* The way from the root, which is first, down to a node. An item of an array has the array's key. */
typedef struct wf_json_path {
    size_t count;
    struct {
        const char *key;
        json_t *node;
    } steps[WF_JSON_MAX_DEPTH];
} wf_json_path;

typedef struct wf_json_find {
    wf_json_shape shape;
    wf_json_path path;
    size_t rows;
    bool timed;
    json_t *clock;     /* the times, where they are an array that stands apart; else NULL */
    const char *label; /* what a column that is just called "value" holds; may be empty */
    const char *unit;  /* of that column; may be empty */
    bool is_series;    /* it has nothing but times and that column, and joins others by time */
} wf_json_find;

typedef struct wf_json_finds {
    size_t count, capacity;
    wf_json_find *items;
} wf_json_finds;

/* Leaves out lists beside the data, such as that of its sources. The caller frees the items in any case. */
wf_status wf_json_find_tables(json_t *root, wf_json_finds *finds, wf_conversion *conversion);

static inline json_t *wf_json_node_of(const wf_json_find *find)
{
    return find->path.steps[find->path.count - 1].node;
}

/* NULL for the root. */
static inline json_t *wf_json_parent_of(const wf_json_find *find)
{
    return find->path.count > 1 ? find->path.steps[find->path.count - 2].node : NULL;
}

#endif
