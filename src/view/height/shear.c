/* The shear that a mast measures: overall, by hour and by sector. */
#include "analysis/results/site/shear.h"
#include "analysis/results/site/rose.h"
#include "view/parts.h"

static wf_trace *add_alpha_chart(wf_page *page, wf_placing placing, const char *unit)
{
    const wf_plot chart = {.x = {.label = unit, .scale = WF_SCALE_WHOLE}, .y.label = "α"};
    return wf_add_trace(wf_add_plot(page, placing, chart),
                        (wf_trace){.kind = WF_TRACE_BARS, .ink = WF_INK_BAR});
}

static void put_shear(wf_table *table, const wf_shear *shear)
{
    wf_put(table, WF_TALLY("n", "records"), (double)shear->n);
    wf_put(table, WF_FIELD("alpha", "α", NULL, 3, .topic = "shear"), shear->alpha);
}

static void add_overall(const wf_analysis *analysis, const wf_mast *mast, const wf_shear *shear,
                        wf_page *page)
{
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "shear", WF_SHAPE_RECORD);
    put_shear(data, shear);
    const char *title =
        wf_words(page,
                 wf_plural("α = %.3f, from %s record with 3 m/s or more at every height",
                           "α = %.3f, from %s records with 3 m/s or more at every height", shear->n),
                 shear->alpha, wf_count((double)shear->n).text);
    wf_table *table =
        wf_add_table(page, (wf_placing){.title = title, .focus = true}, "shear.heights", WF_SHAPE_ROWS);
    for (size_t h = mast->height_count; h-- > 0;) {
        const wf_sensor *level = mast->levels[h];
        wf_add_row(table, (wf_row){.best = level == analysis->series->speed,
                                   .action = wf_words(page, "speed=%s", level->column)});
        wf_put_text(table, WF_WORDS("column", "anemometer"), level->column);
        wf_put(table, WF_FIELD("height_m", "height", "m", 1), level->height_m);
        wf_put(table, WF_SPEED("mean", "mean", "shear"), shear->mean_ms[h]);
        wf_put(table, WF_TALLY("valid", "valid"),
               (double)analysis->station->sensors[wf_sensor_index(analysis->series, level)].valid);
        wf_put_cell(
            table,
            WF_FIELD("pair_alpha", "α to next", NULL, 3, .topic = "shear", .appended = wf_appended_in(0)),
            (wf_table_cell){.kind = h > 0 ? WF_CELL_NUMBER : WF_CELL_ABSENT,
                            .number = wf_pair_alpha(mast, shear, h)});
        wf_put_text(table, WF_WORDS(NULL, ""), level == analysis->series->speed ? "in use" : "");
    }
    if (mast->height_count > 2 || mast->too_low > 0)
        wf_add_hint(
            page, wf_words(page, "%s%s",
                           mast->height_count > 2 ? wf_words(page, "The pairs depart from this α by %.3f. ",
                                                             wf_pair_disagreement(mast, shear))
                                                  : "",
                           mast->too_low > 0
                               ? wf_words(page, "Heights left out as far below the hub: %zu.", mast->too_low)
                               : ""));
    if (!isnan(analysis->settings.site.alpha) || analysis->profile.law == WF_LAW_LOG)
        wf_say(wf_add_text(page, (wf_placing){0}), NULL,
               "Hub height does not use this α, as --alpha or --roughness is given.");
}

static void add_by_hour(const wf_shear by_hour[WF_HOURS], wf_page *page)
{
    wf_trace *bars = add_alpha_chart(page, (wf_placing){.title = "Shear by hour"}, "h");
    wf_table *table = wf_add_table(page, (wf_placing){.data_only = true}, "shear.by_hour", WF_SHAPE_ROWS);
    for (int hour = 0; hour < WF_HOURS; hour++) {
        wf_add_extent(bars, hour, by_hour[hour].alpha, 1);
        wf_add_row(table, (wf_row){.reason = by_hour[hour].n ? NULL : "no record has 3 m/s at every height"});
        wf_put(table, WF_WHOLE("hour", NULL), hour);
        put_shear(table, &by_hour[hour]);
    }
}

static void add_by_sector(const wf_rose *rose, const wf_shear *by_sector, wf_page *page)
{
    wf_trace *bars =
        add_alpha_chart(page,
                        (wf_placing){.title = "Shear by direction",
                                     .beside = page->last && page->last->kind == WF_BLOCK_TABLE &&
                                               page->last->placing.data_only},
                        "deg");
    wf_table *table = wf_add_table(page, (wf_placing){.data_only = true}, "shear.by_sector", WF_SHAPE_ROWS);
    for (size_t s = 0; s < rose->sector_count; s++) {
        const wf_shear shear = by_sector[s];
        wf_add_extent(bars, rose->sectors[s].centre_deg, shear.alpha, 360 / (double)rose->sector_count);
        wf_add_row(table, (wf_row){.reason = shear.n ? NULL : "no record has 3 m/s at every height"});
        wf_put(table, WF_DATUM("centre_deg"), rose->sectors[s].centre_deg);
        put_shear(table, &shear);
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = request->analysis;
    const wf_mast_shear *shear = wf_analysis_shear(analysis, reason);
    const wf_shear_parts *parts = wf_analysis_shear_parts(analysis, reason);
    if (!shear || !parts)
        return WF_ERR_NO_RESULT;
    add_overall(analysis, &shear->mast, &shear->overall, page);
    if (parts->hour_count > 0)
        add_by_hour(parts->by_hour, page);
    const wf_rose *rose = wf_analysis_rose(analysis, NULL);
    if (rose)
        add_by_sector(rose, parts->by_sector, page);
    return WF_OK;
}

const wf_view wf_view_shear = {.name = "Shear",
                               .about = "how a mast's wind grows with height; Enter picks an anemometer",
                               .topic = "shear",
                               .build = build};
