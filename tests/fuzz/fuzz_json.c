/* JSON gives documents of UTF-8 or a message. Mutations seldom keep JSON well formed, so each input also
 * serves as the choices from which a tree is grown. */
#include <jansson.h>
#include <string.h>

#include "fuzz/converted.h"
#include "read/json/json.h"

typedef struct choices {
    const uint8_t *next, *end;
} choices;

static size_t choose(choices *self, size_t count)
{
    return self->next < self->end ? *self->next++ % count : 0;
}

static const char *choose_word(choices *self)
{
    static const char *const words[] = {
        "time",   "wind_speed", "value",      "values",   "data",        "unit",    "units",   "name",
        "height", "level",      "lat",        "lon",      "columns",     "index",   "coords",  "attrs",
        "0",      "1",          "2020010100", "202013",   "2020-01-02",  "m",       "km/h",    "quality",
        "type",   "Point",      "geometry",   "station",  "coordinates", "element", "a_units", "a",
        "",       "properties", "fill_value", "\"a,\nñ#", "parameter"};
    return words[choose(self, WF_COUNT(words))];
}

static json_t *grow(choices *self, int depth)
{
    enum { NOTHING, NUMBER, EPOCH, WORD, ARRAY, OBJECT, KINDS, MOST_ITEMS = 11, DEEPEST = 16 };
    const size_t kind = choose(self, depth < DEEPEST ? KINDS : ARRAY);
    if (kind == NUMBER || kind == EPOCH)
        return json_real((double)choose(self, 256) * (kind == EPOCH ? 1e7 : 0.1));
    if (kind == NOTHING || kind == WORD)
        return kind == WORD ? json_string(choose_word(self)) : json_null();
    json_t *container = kind == ARRAY ? json_array() : json_object();
    for (size_t left = choose(self, MOST_ITEMS); left > 0; left--) {
        const char *key = kind == OBJECT ? choose_word(self) : NULL;
        json_t *item = grow(self, depth + 1);
        REQUIRE((key ? json_object_set_new(container, key, item) : json_array_append_new(container, item)) ==
                0);
    }
    return container;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (wf_json_converter.recognises((const char *)data, size))
        require_sound_conversion(&wf_json_converter, (const char *)data, size);
    json_t *tree = grow(&(choices){data, data + size}, 0);
    char *text = json_dumps(tree, JSON_COMPACT);
    if (text)
        require_sound_conversion(&wf_json_converter, text, strlen(text));
    free(text);
    json_decref(tree);
    return 0;
}
