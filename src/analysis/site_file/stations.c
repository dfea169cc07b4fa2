#include "analysis/site_file/stations.h"

#include <string.h>

#include "analysis/options/marks.h"
#include "analysis/options/options.h"
#include "read/common.h"

/* The choice of a station ends its line; this is its length, or 0 for none. */
static size_t choice_length(const wf_site_line *line)
{
    const wf_option *option = wf_option_named(line->key);
    const char *value = line->value;
    wf_mark mark;
    wf_calibration_item item;
    if (option && option->kind == &wf_kind_marks && wf_next_mark(&value, &mark) && !*value)
        return strlen(mark.target.station);
    if (option && option->kind == &wf_kind_calibrations && wf_next_calibration(&value, &item) && !*value)
        return strlen(item.target.station);
    return strcmp(line->key, "station") == 0 ? strlen(line->value) : 0;
}

/* The longest path that follows an '@' is taken, as one path may be the start of another. */
static wf_status respell(wf_site_line *line, const char *const *from, const char *const *to, size_t count,
                         wf_error *error)
{
    const char *choice = line->value + strlen(line->value) - choice_length(line), *found = NULL;
    size_t best = 0;
    for (const char *at = strchr(choice, '@'); at; at = strchr(at + 1, '@'))
        for (size_t i = 0; i < count; i++)
            if (strncmp(at + 1, from[i], strlen(from[i])) == 0 &&
                (!found || strlen(from[i]) > strlen(from[best]))) {
                found = at + 1;
                best = i;
            }
    if (!found)
        return WF_OK;
    char *value;
    if (asprintf(&value, "%.*s%s%s", (int)(found - line->value), line->value, to[best],
                 found + strlen(from[best])) < 0)
        return wf_out_of_memory(error);
    free(line->value);
    line->value = value;
    return WF_OK;
}

wf_status wf_respell_stations(wf_site_text *text, const char *const *from, const char *const *to,
                              size_t count, wf_error *error)
{
    for (size_t i = 0; i < text->count; i++)
        WF_TRY(respell(&text->lines[i], from, to, count, error));
    return WF_OK;
}
