/* Roses of frequency, mean speed and energy, and the table of sectors. */
#include "view/parts.h"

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

void wf_add_frequency_rose(const wf_rose *rose, wf_page *page, wf_placing placing)
{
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

static double sector_speed(const wf_sector *sector)
{
    return sector->mean_ms;
}

static double sector_energy_pct(const wf_sector *sector)
{
    return 100 * sector->energy_share;
}

static wf_row row_of_sector(wf_page *page, const wf_rose *rose, size_t sector)
{
    const wf_arc arc = wf_sector_arc(sector, rose->sector_count);
    return (wf_row){.action = wf_words(page, "sector=%.9g-%.9g", arc.from_deg, arc.to_deg),
                    .best = sector == rose->prevailing[0]};
}

static void put_direction(wf_table *table, wf_page *page, const wf_sector *sector)
{
    wf_put_named(table, WF_WORDS("centre_deg", "from"), sector->centre_deg,
                 wf_words(page, "%-3s %3.0f°", wf_compass_point(sector->centre_deg), sector->centre_deg));
}

static void put_shares(wf_table *table, const wf_sector *sector)
{
    wf_put(table, WF_SHARE("share", "time", "rose"), sector->share);
    wf_put(table, WF_SPEED("mean", "mean", "mean"), sector->mean_ms);
    wf_put(table, WF_SHARE("energy_share", "energy", "rose"), sector->energy_share);
}

static void add_notes(const wf_request *request, const wf_rose *rose, wf_page *page)
{
    wf_text *text = wf_add_text(page, (wf_placing){0});
    if (rose->corrected)
        wf_say(text, NULL,
               "Directions come in steps of %g°, which fall unevenly into %zu sectors: the shares are evened "
               "out, the counts are not.",
               request->analysis->series->vane->resolution, rose->sector_count);
}

static void add_brief_table(const wf_request *request, const wf_rose *rose, wf_page *page)
{
    if (request->medium != WF_MEDIUM_SCREEN)
        return;
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = "Sectors", .beside = true, .spare = true, .focus = true},
                     NULL, WF_SHAPE_ROWS);
    for (size_t s = 0; s < rose->sector_count; s++) {
        wf_row row = row_of_sector(page, rose, s);
        row.best = false;
        wf_add_row(table, row);
        put_direction(table, page, &rose->sectors[s]);
        put_shares(table, &rose->sectors[s]);
    }
    add_notes(request, rose, page);
}

static wf_status build_frequency(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    if (!rose)
        return WF_ERR_NO_RESULT;
    wf_add_frequency_rose(rose, page, (wf_placing){.title = "Share of time, by direction and speed"});
    add_brief_table(request, rose, page);
    return WF_OK;
}

static wf_status build_plain_rose(const wf_request *request, wf_page *page, wf_error *reason,
                                  const char *title, const char *unit,
                                  double (*length)(const wf_sector *sector))
{
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    if (!rose)
        return WF_ERR_NO_RESULT;
    wf_petals petals = {.sector_count = rose->sector_count, .layer_count = 1, .unit = unit};
    size_t longest = 0;
    for (size_t s = 0; s < rose->sector_count; s++) {
        petals.length[s][0] = wf_or(length(&rose->sectors[s]), 0);
        if (petals.length[s][0] > petals.length[longest][0])
            longest = s;
    }
    wf_format(petals.lines[0], WF_LABEL_SIZE, "most: %s",
              wf_compass_point(rose->sectors[longest].centre_deg));
    wf_format(petals.lines[1], WF_LABEL_SIZE, "%.1f%s", petals.length[longest][0], unit);
    wf_add_rose(page, (wf_placing){.title = title}, &petals);
    add_brief_table(request, rose, page);
    return WF_OK;
}

static wf_status build_speed(const wf_request *request, wf_page *page, wf_error *reason)
{
    return build_plain_rose(request, page, reason, "Mean speed, by direction", " m/s", sector_speed);
}

static wf_status build_energy(const wf_request *request, wf_page *page, wf_error *reason)
{
    return build_plain_rose(request, page, reason, "Share of the wind's energy, by direction", "%",
                            sector_energy_pct);
}

static wf_status add_sector(const wf_analysis *analysis, const wf_rose *rose, size_t s, wf_table *table,
                            wf_page *page, wf_error *reason)
{
    wf_subset part;
    wf_sample sample = {0};
    wf_status status = wf_subset_of_arc(&analysis->subset, wf_sector_arc(s, rose->sector_count),
                                        analysis->scaling.calm_ms, &part, reason);
    if (status == WF_OK)
        status = wf_sample_of_subset(&part, analysis->scaling, &sample, reason);
    wf_subset_free(&part);
    if (status != WF_OK)
        return status;
    const wf_weibull weibull = wf_plain_weibull(&sample);
    wf_row row = row_of_sector(page, rose, s);
    row.reason = isnan(weibull.k) ? "too few records for a fit" : NULL;
    wf_add_row(table, row);
    put_direction(table, page, &rose->sectors[s]);
    wf_put(table, WF_TALLY("count", "records"), (double)rose->sectors[s].count);
    put_shares(table, &rose->sectors[s]);
    wf_put(table, WF_POWER("power_density", "power", "power_density"),
           0.5 * analysis->air.rho_kg_m3 * sample.all.mean_cube);
    wf_put(table, WF_FIELD("k", "k", NULL, 2, .topic = "weibull-ml"), weibull.k);
    wf_put(table, WF_SPEED("c", "c", "weibull-ml"), weibull.c);
    wf_sample_free(&sample);
    return WF_OK;
}

static void add_rose_data(const wf_rose *rose, wf_page *page)
{
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "rose", WF_SHAPE_RECORD);
    wf_put(data, WF_TALLY("calm", NULL), (double)rose->calms);
    wf_put(data, WF_DATUM("calm_share"), rose->calm_share);
    wf_put(data, WF_TALLY("without_direction", NULL), (double)rose->undirected);
    wf_put(data, WF_FLAG("corrected"), rose->corrected);
    wf_table *prevailing =
        wf_add_table(page, (wf_placing){.data_only = true}, "rose.prevailing", WF_SHAPE_ROWS);
    for (size_t i = 0; i < rose->prevailing_count; i++) {
        const wf_sector *sector = &rose->sectors[rose->prevailing[i]];
        wf_add_row(prevailing, (wf_row){0});
        wf_put_text(prevailing, WF_DATUM("point"), wf_compass_point(sector->centre_deg));
        wf_put(prevailing, WF_DATUM("centre_deg"), sector->centre_deg);
        wf_put(prevailing, WF_DATUM("share"), sector->share);
    }
}

static wf_status build_sectors(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    if (!rose)
        return WF_ERR_NO_RESULT;
    const char *title = wf_words(page, "By sector; %.1f %% calm, %s records without a direction",
                                 100 * rose->calm_share, wf_count((double)rose->undirected).text);
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = title, .focus = true}, "rose.sectors", WF_SHAPE_ROWS);
    wf_status status = WF_OK;
    for (size_t s = 0; status == WF_OK && s < rose->sector_count && !wf_cancelled(request->analysis); s++)
        status = add_sector(request->analysis, rose, s, table, page, reason);
    if (request->medium == WF_MEDIUM_SCREEN)
        wf_add_frequency_rose(rose, page,
                              (wf_placing){.title = "Share of time", .beside = true, .spare = true});
    add_notes(request, rose, page);
    add_rose_data(rose, page);
    return status;
}

const wf_view wf_view_rose = {
    .key_hint = "n sectors",
    .name = "Frequency",
    .about = "where the wind comes from, and how fast",
    .topic = "rose",
    .no_data = true,
    .build = build_frequency,
};

const wf_view wf_view_speed_rose = {.name = "Mean speed",
                                    .about = "the mean speed from each direction",
                                    .topic = "rose",
                                    .no_data = true,
                                    .build = build_speed};

const wf_view wf_view_energy_rose = {.name = "Energy",
                                     .about = "where the energy comes from",
                                     .topic = "rose",
                                     .no_data = true,
                                     .build = build_energy};

const wf_view wf_view_sectors = {.key_hint = "n sectors",
                                 .name = "Sectors",
                                 .about = "share, mean, k, c and power density of each sector",
                                 .topic = "rose",
                                 .build = build_sectors};
