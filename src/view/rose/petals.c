#include "view/rose/petals.h"

#include "view/versus/sides.h"

_Static_assert((int)WF_PETAL_LAYERS == (int)WF_SPEED_CLASSES, "a petal has a layer for each class of speed");

static void name_prevailing(const wf_rose *rose, wf_petals *petals)
{
    size_t line = 0;
    for (size_t i = 0; i < rose->prevailing_count; i++) {
        const wf_sector *sector = &rose->sectors[rose->prevailing[i]];
        wf_format(petals->lines[line++], WF_LABEL_SIZE, "%s %-3s%3.0f%%", i ? "    " : "from",
                  wf_compass_point(sector->centre_deg), 100 * sector->share);
    }
    wf_format(petals->lines[line++], WF_LABEL_SIZE, "calm    %3.0f%%", 100 * rose->calm_share);
    if (rose->corrected)
        wf_copy(petals->lines[line], WF_LABEL_SIZE, "(evened out)");
}

static wf_petals plain_petals(const wf_rose *rose, const char *unit,
                              double (*length)(const wf_sector *sector))
{
    wf_petals petals = {.sector_count = rose->sector_count, .layer_count = 1, .unit = unit};
    for (size_t s = 0; s < rose->sector_count; s++)
        petals.length[s][0] = wf_or(length(&rose->sectors[s]), 0);
    return petals;
}

static wf_sides pair_with_roses(const wf_request *request)
{
    const wf_sides pair = wf_sides_to_draw(request);
    return pair.versus && pair.versus->roses[WF_SIDE_PINNED] ? pair : (wf_sides){0};
}

static double time_pct(const wf_sector *sector)
{
    return 100 * sector->share;
}

bool wf_compares_roses(const wf_request *request)
{
    return pair_with_roses(request).versus != NULL;
}

void wf_add_frequency_rose(const wf_request *request, const wf_rose *rose, wf_page *page, wf_placing placing)
{
    const wf_sides pair = pair_with_roses(request);
    if (!placing.title)
        placing.title = pair.versus ? "Share of time, by direction" : "Share of time, by direction and speed";
    if (pair.versus) {
        wf_petals both = plain_petals(rose, "%", time_pct);
        wf_outline_pinned(&pair, time_pct, &both);
        wf_add_rose(page, placing, &both);
        return;
    }
    wf_petals petals = {.sector_count = rose->sector_count, .layer_count = WF_SPEED_CLASSES, .unit = "%"};
    for (size_t c = 0; c < WF_SPEED_CLASSES; c++) {
        const double from_ms = (double)c * rose->class_width_ms;
        if (c + 1 < WF_SPEED_CLASSES)
            wf_format(petals.layer_names[c], WF_LABEL_SIZE, "%g–%g", from_ms, from_ms + rose->class_width_ms);
        else
            wf_format(petals.layer_names[c], WF_LABEL_SIZE, "%g+ m/s", from_ms);
        for (size_t s = 0; s < rose->sector_count; s++)
            petals.length[s][c] = 100 * rose->sectors[s].class_share[c];
    }
    name_prevailing(rose, &petals);
    wf_add_rose(page, placing, &petals);
}

wf_row wf_row_of_sector(wf_page *page, const wf_rose *rose, size_t sector)
{
    const wf_arc arc = wf_sector_arc(sector, rose->sector_count);
    return (wf_row){.action = wf_words(page, "sector=%.9g-%.9g", arc.from_deg, arc.to_deg),
                    .best = sector == rose->prevailing[0]};
}

void wf_put_direction(wf_table *table, wf_page *page, const wf_sector *sector)
{
    wf_put_named(table, WF_WORDS("centre_deg", "from"), sector->centre_deg,
                 wf_words(page, "%-3s %3.0f°", wf_compass_point(sector->centre_deg), sector->centre_deg));
}

void wf_put_sector_shares(wf_table *table, const wf_sector *sector)
{
    wf_put(table, WF_SHARE("share", "time", "rose"), sector->share);
    wf_put(table, WF_SPEED("mean", "mean", "mean"), sector->mean_ms);
    wf_put(table, WF_SHARE("energy_share", "energy", "rose"), sector->energy_share);
}

void wf_add_rose_notes(const wf_request *request, const wf_rose *rose, wf_page *page)
{
    wf_text *text = wf_add_text(page, (wf_placing){0});
    if (rose->corrected)
        wf_say(text, NULL,
               "Directions come in steps of %g°, which fall unevenly into %zu sectors: the shares are evened "
               "out, the counts are not.",
               request->analysis->series->vane->resolution, rose->sector_count);
}

void wf_add_brief_sectors(const wf_request *request, const wf_rose *rose, wf_page *page)
{
    if (request->medium != WF_MEDIUM_SCREEN)
        return;
    const char *title = wf_compares_roses(request) ? "Sectors, without the pinned" : "Sectors";
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = title, .beside = true, .spare = true, .focus = true}, NULL,
                     WF_SHAPE_ROWS);
    for (size_t s = 0; s < rose->sector_count; s++) {
        wf_row row = wf_row_of_sector(page, rose, s);
        row.best = false;
        wf_add_row(table, row);
        wf_put_direction(table, page, &rose->sectors[s]);
        wf_put_sector_shares(table, &rose->sectors[s]);
    }
    wf_add_rose_notes(request, rose, page);
}

wf_status wf_build_plain_rose(const wf_request *request, wf_page *page, wf_error *reason, const char *title,
                              const char *unit, double (*length)(const wf_sector *sector))
{
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    if (!rose)
        return WF_ERR_NO_RESULT;
    wf_petals petals = plain_petals(rose, unit, length);
    const wf_sides pair = pair_with_roses(request);
    if (pair.versus)
        wf_outline_pinned(&pair, length, &petals);
    size_t longest = 0;
    for (size_t s = 0; s < rose->sector_count; s++)
        if (petals.length[s][0] > petals.length[longest][0])
            longest = s;
    wf_format(petals.lines[0], WF_LABEL_SIZE, "most: %s",
              wf_compass_point(rose->sectors[longest].centre_deg));
    wf_format(petals.lines[1], WF_LABEL_SIZE, "%.1f%s", petals.length[longest][0], unit);
    wf_add_rose(page, (wf_placing){.title = title}, &petals);
    wf_add_brief_sectors(request, rose, page);
    return WF_OK;
}
