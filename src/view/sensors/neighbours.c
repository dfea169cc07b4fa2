/* A sensor against the others of its role: over time, value against value, and by direction. */
#include "view/sensors/parts.h"

enum { SERIES, SCATTER, BY_DIRECTION };
enum { MOST_NEIGHBOURS = 2 };

static void add_cells(wf_plot *plot, const wf_scatter *scatter, wf_flag flag, wf_trace style)
{
    wf_trace *trace = NULL;
    for (size_t other = 0; other < WF_SCATTER_CELLS; other++)
        for (size_t own = 0; own < WF_SCATTER_CELLS; own++)
            if (scatter->flags[other][own] >> flag & 1) {
                trace = trace ? trace : wf_add_trace(plot, style);
                wf_add_point(trace, wf_scatter_value(scatter, other), wf_scatter_value(scatter, own));
            }
}

static wf_status add_scatter(wf_pair pair, wf_page *page, wf_error *reason)
{
    wf_scatter *scatter = wf_arena_take(&page->arena, sizeof *scatter);
    if (!scatter)
        return wf_out_of_memory(reason);
    wf_scatter_of(pair, scatter);
    if (scatter->count == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "'%s' and '%s' have no record in common", pair.own->column,
                       pair.other->column);
    const char *own = wf_brief_label(page, pair.series, pair.own),
               *other = wf_brief_label(page, pair.series, pair.other);
    wf_plot *plot = wf_add_plot(page,
                                (wf_placing){.title = wf_words(page, "%s against %s, in %s", own, other,
                                                               wf_sensor_unit(pair.own->role))},
                                (wf_plot){.x = {.label = other, .low = scatter->low, .high = scatter->high},
                                          .y = {.label = own, .low = scatter->low, .high = scatter->high}});
    for (wf_flag flag = WF_FLAGS - 1; flag >= WF_FLAG_EXCLUDED; flag--) {
        const wf_shade shade = wf_shade_of(flag);
        add_cells(
            plot, scatter, flag,
            (wf_trace){.name = shade.name, .kind = WF_TRACE_MARKS, .ink = shade.ink, .mark = shade.mark});
    }
    add_cells(plot, scatter, WF_FLAG_NONE,
              (wf_trace){.name = "good", .kind = WF_TRACE_DOTS, .ink = wf_curve_ink(1)});
    wf_trace *equal = wf_add_trace(plot, (wf_trace){.name = "equal", .ink = WF_INK_FAINT, .unmarked = true});
    wf_add_point(equal, scatter->low, scatter->low);
    wf_add_point(equal, scatter->high, scatter->high);
    wf_add_hint(page, wf_words(page, "Pairs in the whole record: %s. A flag is that of either sensor.",
                               wf_count((double)scatter->count).text));
    return WF_OK;
}

static wf_status add_contrast(wf_pair pair, wf_page *page, wf_error *reason)
{
    const wf_sensor *vane = wf_vane_for(pair);
    if (!vane)
        return wf_fail(reason, WF_ERR_NO_RESULT, "a comparison by direction needs a vane");
    const wf_contrast contrast = wf_contrast_of(pair, vane);
    if (isnan(contrast.by_sector[contrast.lowest]))
        return wf_fail(reason, WF_ERR_NO_RESULT, "'%s' and '%s' have too few good records in common",
                       pair.own->column, pair.other->column);
    const bool ratio = pair.own->role == WF_SENSOR_SPEED;
    const char *own = wf_brief_label(page, pair.series, pair.own),
               *other = wf_brief_label(page, pair.series, pair.other);
    const char *title = ratio ? wf_words(page, "%s over %s, by direction", own, other)
                              : wf_words(page, "%s minus %s, by direction", own, other);
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = title, .focus = true},
                                (wf_plot){.x = {.label = "degrees", .high = 360},
                                          .y = {.label = ratio ? "ratio" : wf_sensor_unit(pair.own->role)}});
    wf_trace *line =
        wf_add_trace(plot, (wf_trace){.name = "by sector", .ink = wf_curve_ink(0), .unmarked = true});
    for (size_t s = 0; s <= WF_CONTRAST_SECTORS; s++)
        wf_add_point(line, wf_contrast_centre_deg(s), contrast.by_sector[s % WF_CONTRAST_SECTORS]);
    wf_trace *overall =
        wf_add_trace(plot, (wf_trace){.name = "overall", .ink = WF_INK_FAINT, .unmarked = true});
    wf_add_point(overall, 0, contrast.overall);
    wf_add_point(overall, 360, contrast.overall);
    const int decimals = ratio ? 3 : 2;
    wf_say(wf_add_text(page, (wf_placing){0}), NULL,
           "It is %s overall, and runs from %s at %.0f° to %s at %.0f°.",
           wf_number(contrast.overall, decimals).text,
           wf_number(contrast.by_sector[contrast.lowest], decimals).text,
           wf_contrast_centre_deg(contrast.lowest),
           wf_number(contrast.by_sector[contrast.highest], decimals).text,
           wf_contrast_centre_deg(contrast.highest));
    if (ratio)
        wf_add_hint(page, "A narrow dip is the tower's shadow on this one; a peak is that on the other.");
    return WF_OK;
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    if (request->variant == SERIES)
        return wf_add_history(request, MOST_NEIGHBOURS, page, reason);
    const wf_pair pair = wf_viewed_pair(request->analysis->marked, &request->viewpoint);
    if (!pair.other)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the station has no other sensor like '%s' to compare it with", pair.own->column);
    return request->variant == SCATTER ? add_scatter(pair, page, reason) : add_contrast(pair, page, reason);
}

const wf_view wf_view_neighbours = {
    .name = "Neighbours",
    .about = "a sensor against the others like it, and the tower's shadow",
    .topic = "suspects",
    .variants = {[SERIES] = "series", [SCATTER] = "scatter", [BY_DIRECTION] = "by direction"},
    .steering = WF_STEER_NEIGHBOURS,
    .needs_no_selection = true,
    .no_data = true,
    .build = build,
};
