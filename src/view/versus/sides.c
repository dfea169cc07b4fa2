#include "view/versus/sides.h"

#include <string.h>

#include "analysis/options/options.h"
#include "chart/draw/glyphs.h"

enum { BRIEF_WIDTH = 11 };

static void add_part(char name[WF_NAME_SIZE], const char *part)
{
    wf_append(name, WF_NAME_SIZE, "%s%s", *name ? ", " : "", part);
}

static void name_by_selection(const wf_settings *own, const wf_settings *other, char name[WF_NAME_SIZE])
{
    static const struct {
        const char *option, *unset, *before, *after;
    } parts[] = {{"years", "all years", "", ""},
                 {"months", "all months", "", ""},
                 {"hours", "all hours", "", " h"},
                 {"sector", "all sectors", "from ", "°"}};
    for (size_t i = 0; i < WF_COUNT(parts); i++) {
        const wf_option *option = wf_option_named(parts[i].option);
        char value[WF_NAME_SIZE], part[WF_NAME_SIZE];
        wf_option_text(option, own, value, sizeof value);
        wf_format(part, sizeof part, "%s%s%s", parts[i].before, value, parts[i].after);
        if (wf_option_differs(option, own, other))
            add_part(name, wf_option_is_default(option, own) ? parts[i].unset : part);
    }
}

static void name_side(const wf_analysis *own, const wf_analysis *other, char name[WF_NAME_SIZE])
{
    if (own->as_read != other->as_read)
        add_part(name, own->as_read->name);
    else if (own->hub_m == other->hub_m &&
             strcmp(own->series->speed->column, other->series->speed->column) != 0)
        add_part(name, own->series->speed->column);
    name_by_selection(&own->settings, &other->settings, name);
    char height[WF_LABEL_SIZE];
    wf_format(height, sizeof height, "%.4g m", own->hub_m);
    if (own->hub_m != other->hub_m)
        add_part(name, height);
}

wf_sides wf_sides_of(wf_analysis *analysis, wf_error *reason)
{
    static const char *const plain[WF_SIDES] = {"now", "pinned"};
    wf_sides pair = {.versus = wf_analysis_versus(analysis, reason)};
    if (!pair.versus)
        return pair;
    name_side(pair.versus->sides[0], pair.versus->sides[1], pair.names[0]);
    name_side(pair.versus->sides[1], pair.versus->sides[0], pair.names[1]);
    const bool alike = strcmp(pair.names[0], pair.names[1]) == 0;
    bool fit = !alike;
    for (wf_side side = 0; side < WF_SIDES; side++)
        fit = fit && wf_text_width(pair.names[side], true) <= BRIEF_WIDTH &&
              strlen(pair.names[side]) < WF_LABEL_SIZE;
    for (wf_side side = 0; side < WF_SIDES; side++) {
        if (alike)
            wf_copy(pair.names[side], WF_NAME_SIZE, plain[side]);
        wf_copy(pair.brief[side], WF_LABEL_SIZE, fit ? pair.names[side] : plain[side]);
    }
    return pair;
}

wf_sides wf_sides_to_draw(const wf_request *request)
{
    wf_error none;
    wf_sides pair = wf_has_pin(request->analysis) ? wf_sides_of(request->analysis, &none) : (wf_sides){0};
    if (pair.versus && pair.versus->basis == WF_VERSUS_SAME)
        pair.versus = NULL;
    return pair;
}

const char *wf_chance_words(wf_chance chance)
{
    return chance == WF_CHANCE_BEYOND   ? "beyond chance"
           : chance == WF_CHANCE_WITHIN ? "within chance"
                                        : "untested";
}

void wf_describe_pin(wf_analysis *analysis, char *out, size_t size)
{
    out[0] = '\0';
    if (!wf_has_pin(analysis))
        return;
    wf_error reason;
    const wf_sides pair = wf_sides_of(analysis, &reason);
    if (!pair.versus || pair.versus->basis == WF_VERSUS_SAME) {
        wf_format(out, size, "P: %s",
                  pair.versus ? "pinned. Now change months, years, hours, hub or station; P lets go."
                              : reason.message);
        return;
    }
    const wf_difference *mean = &pair.versus->differences[WF_VERSUS_MEAN];
    wf_format(
        out, size, "P %s: %.2f m/s; change %+.2f, %s  pinned power %s W/m²", pair.brief[WF_SIDE_PINNED],
        mean->value[WF_SIDE_PINNED], mean->change,
        pair.versus->basis == WF_VERSUS_RESCALED ? "by the height law" : wf_chance_words(mean->chance),
        wf_number(pair.versus->differences[WF_VERSUS_POWER].value[WF_SIDE_PINNED], WF_FITTING_DECIMALS).text);
}
