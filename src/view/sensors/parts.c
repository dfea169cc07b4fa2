#include "view/sensors/parts.h"

#include <string.h>

#include "chart/draw/glyphs.h"

enum { WIDEST_LABEL = 22 };

wf_shade wf_shade_of(wf_flag flag)
{
    const wf_check *check = wf_check_of(flag);
    return check ? (wf_shade){check->name, check->mark, WF_INK_WARN}
                 : (wf_shade){"excluded", 'x', wf_curve_ink(5)};
}

const char *wf_moment_words(wf_page *page, int64_t time_s)
{
    char text[WF_TIME_TEXT_SIZE];
    wf_time_text(time_s, text);
    return wf_words(page, "%.10s %.*s", text, time_s % WF_MINUTE_S ? 8 : 5, text + 11);
}

const char *wf_bare_label(wf_page *page, const wf_series *series, const wf_sensor *sensor)
{
    const char *label = sensor->column;
    const size_t whole = strlen(label);
    const char *bracket = whole > 0 && strchr(")]", label[whole - 1])
                              ? strrchr(label, label[whole - 1] == ')' ? '(' : '[')
                              : NULL;
    if (!bracket || bracket == label)
        return label;
    const size_t length = (size_t)(bracket - label);
    for (const wf_sensor *other = series->sensors; other < series->sensors + series->sensor_count; other++)
        if (other != sensor && strncmp(other->column, label, length) == 0)
            return label;
    return wf_words(page, "%.*s", (int)length - (bracket[-1] == ' '), label);
}

const char *wf_brief_label(wf_page *page, const wf_series *series, const wf_sensor *sensor)
{
    const char *bare = wf_bare_label(page, series, sensor);
    char brief[2 * WF_NAME_SIZE];
    wf_abridge(bare, WIDEST_LABEL, false, brief, sizeof brief);
    const bool says_height = strstr(brief, wf_number(sensor->height_m, 0).text) != NULL;
    return strcmp(brief, bare) != 0 && sensor->height_m > 0 && !says_height
               ? wf_words(page, "%s, %g m", brief, sensor->height_m)
               : wf_words(page, "%s", brief);
}
