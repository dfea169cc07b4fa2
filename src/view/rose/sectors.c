/* The table of sectors. */
#include "view/rose/petals.h"

static void add_sector(const wf_rose *rose, const wf_sector_fits *fits, size_t s, wf_table *table,
                       wf_page *page)
{
    const wf_weibull weibull = fits->weibull[s];
    wf_row row = wf_row_of_sector(page, rose, s);
    row.reason = !isnan(weibull.k) ? NULL : rose->sectors[s].count ? "too few to fit" : "no records";
    wf_add_row(table, row);
    wf_put_direction(table, page, &rose->sectors[s]);
    wf_put(table, WF_TALLY("count", "records"), (double)rose->sectors[s].count);
    wf_put_sector_shares(table, &rose->sectors[s]);
    wf_put(table, WF_POWER("power_density", "power", "power_density"), fits->power_density_w_m2[s]);
    wf_put(table, WF_FIELD("k", "k", NULL, 2, .topic = "weibull-ml"), weibull.k);
    wf_put(table, WF_SPEED("c", "c", "weibull-ml"), weibull.c);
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

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    const wf_sector_fits *fits = wf_analysis_sector_fits(request->analysis, reason);
    if (!rose || !fits)
        return WF_ERR_NO_RESULT;
    const char *title =
        wf_words(page,
                 wf_plural("By sector; %.1f %% calm, %s record without a direction",
                           "By sector; %.1f %% calm, %s records without a direction", rose->undirected),
                 100 * rose->calm_share, wf_count((double)rose->undirected).text);
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = title, .focus = true}, "rose.sectors", WF_SHAPE_ROWS);
    for (size_t s = 0; s < rose->sector_count; s++)
        add_sector(rose, fits, s, table, page);
    if (request->medium == WF_MEDIUM_SCREEN)
        wf_add_frequency_rose(request, rose, page,
                              (wf_placing){.title = "Share of time", .beside = true, .spare = true});
    wf_add_rose_notes(request, rose, page);
    add_rose_data(rose, page);
    return WF_OK;
}

const wf_view wf_view_sectors = {.key_hint = "n sectors",
                                 .name = "Sectors",
                                 .about = "share, mean, k, c and power density of each sector",
                                 .topic = "rose",
                                 .build = build};
