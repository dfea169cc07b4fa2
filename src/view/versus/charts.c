/* The present selection is filled, and the pinned one is an outline over it. */
#include "view/fits/traces.h"
#include "view/versus/sides.h"

static void add_sides(const wf_sides *pair, wf_plot *plot, wf_trace *traces[WF_SIDES])
{
    traces[WF_SIDE_NOW] = wf_add_trace(
        plot, (wf_trace){.name = pair->names[WF_SIDE_NOW], .kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
    traces[WF_SIDE_PINNED] = wf_add_trace(
        plot, (wf_trace){.name = pair->names[WF_SIDE_PINNED], .kind = WF_TRACE_STEPS, .ink = WF_INK_PINNED});
}

static wf_trace *add_changes(const wf_sides *pair, wf_page *page, wf_plot *plot)
{
    return wf_add_misses(
        plot, wf_words(page, "%s − %s", pair->brief[WF_SIDE_NOW], pair->brief[WF_SIDE_PINNED]), WF_INK_BAR);
}

void wf_add_versus_histogram(const wf_sides *pair, wf_page *page, wf_placing placing)
{
    const wf_versus *versus = pair->versus;
    const wf_bins bins = wf_bins_for_all(&versus->bins, versus->shares, WF_SIDES);
    const double top_ms = fmax(versus->sides[WF_SIDE_NOW]->evidence.summary.max_ms,
                               versus->sides[WF_SIDE_PINNED]->evidence.summary.max_ms);
    wf_plot *plot = wf_add_binned_plot(page, placing, "Share of non-calm time, by %.3g m/s", bins.width_ms,
                                       (wf_plot){.x.label = "m/s", .y.label = "%", .has_tail = true});
    if (plot && bins.size < versus->bins.size)
        plot->beyond = wf_tail_words(page, top_ms);
    wf_trace *traces[WF_SIDES], *changes = add_changes(pair, page, plot);
    add_sides(pair, plot, traces);
    for (size_t i = 0; i < bins.size; i++) {
        for (wf_side side = 0; side < WF_SIDES; side++)
            wf_add_bar(traces[side], &bins, i, versus->shares[side][i]);
        wf_add_bar(changes, &bins, i, versus->shares[WF_SIDE_NOW][i] - versus->shares[WF_SIDE_PINNED][i]);
    }
}

void wf_add_versus_hours(const wf_sides *pair, wf_page *page)
{
    wf_plot *plot = wf_add_plot(page, (wf_placing){.title = "Mean speed by hour"},
                                (wf_plot){.x = {.label = "h", .scale = WF_SCALE_WHOLE}, .y.label = "m/s"});
    wf_trace *traces[WF_SIDES], *changes = add_changes(pair, page, plot);
    add_sides(pair, plot, traces);
    for (int hour = 0; hour < WF_HOURS; hour++) {
        const wf_difference *mean = &pair->versus->differences[WF_VERSUS_HOUR + hour];
        for (wf_side side = 0; side < WF_SIDES; side++)
            wf_add_extent(traces[side], hour, mean->value[side], 1);
        if (!isnan(mean->change))
            wf_add_extent(changes, hour, mean->change, 1);
    }
}

void wf_outline_pinned(const wf_sides *pair, double (*length)(const wf_sector *sector), wf_petals *petals)
{
    const wf_rose *pinned = pair->versus->roses[WF_SIDE_PINNED];
    for (size_t s = 0; s < pinned->sector_count; s++)
        petals->outline[s] = wf_or(length(&pinned->sectors[s]), 0);
    wf_copy(petals->layer_names[0], WF_LABEL_SIZE, pair->brief[WF_SIDE_NOW]);
    wf_copy(petals->outline_name, WF_LABEL_SIZE, pair->brief[WF_SIDE_PINNED]);
}
