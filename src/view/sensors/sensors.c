/* Each sensor's recovery and flags over the whole record, its flagged spans, and what they do to the figures.
 */
#include <string.h>

#include "analysis/results/sensors/health.h"
#include "view/sensors/parts.h"

enum { SPANS_ON_SCREEN = 3, SPANS_ON_SHEETS = 6 };

static const struct figure {
    const char *with_key, *without_key, *name, *unit;
    int decimals;
    size_t offset;
} figures[] = {
#define FIGURE(key, member, name, unit, decimals)                                                            \
    {                                                                                                        \
        "effect." key ".with", "effect." key ".without", name, unit, decimals, offsetof(wf_fault, member)    \
    }
    FIGURE("mean", mean_ms, "mean", " m/s", 2),
    FIGURE("power_density", power_density_w_m2, "power", " W/m²", 0),
    FIGURE("net_kwh", net_kwh, "energy", " kWh", 0),
    FIGURE("max", max_ms, "highest", " m/s", 1),
    FIGURE("extreme", extreme_ms, "50-year wind", " m/s", 1),
    FIGURE("alpha", alpha, "shear", "", 3),
    FIGURE("prevailing_deg", prevailing_deg, "prevailing", "°", 0),
    FIGURE("rho", rho_kg_m3, "air", " kg/m³", 3),
};

static wf_effect effect_on(const wf_fault *fault, const struct figure *figure)
{
    return fault ? *(const wf_effect *)((const char *)fault + figure->offset) : (wf_effect){NAN, NAN};
}

static void put_if_known(wf_table *table, const char *key, double value)
{
    wf_put_cell(table, WF_DATUM(key),
                (wf_table_cell){.kind = isfinite(value) ? WF_CELL_NUMBER : WF_CELL_ABSENT, .number = value});
}

/* A share too small to print must not pass for none. */
static void put_share(wf_table *table, wf_field field, double share, wf_ink ink)
{
    const double least_printed = 0.0005;
    wf_put_cell(table, field,
                (wf_table_cell){.kind = share < least_printed ? WF_CELL_TEXT : WF_CELL_NUMBER,
                                .ink = share > 0 ? ink : WF_INK_FAINT,
                                .number = share,
                                .text = share >= least_printed ? NULL
                                        : share > 0            ? "<0.1"
                                                               : "0"});
}

static const wf_strip_slice *strip_of(wf_page *page, wf_strip_key *key, const wf_slices *slices)
{
    wf_strip_slice *strip = key ? wf_arena_take(&page->arena, WF_SLICES * sizeof *strip) : NULL;
    for (size_t s = 0; strip && s < WF_SLICES; s++)
        strip[s] = (wf_strip_slice){
            .missing = slices->missing[s],
            .shade = slices->flag[s] ? wf_shade_number(key, wf_shade_of((wf_flag)slices->flag[s])) : 0};
    return strip;
}

static void add_sensor(wf_page *page, wf_table *table, const wf_request *request,
                       const wf_sensor_health *item)
{
    static const char *const roles[WF_SENSOR_ROLES] = {"speed", "vane", "sd", "temp", "press", "humid"};
    const wf_series *series = request->analysis->marked;
    const wf_sensor *sensor = item->sensor;
    const bool in_use = sensor == series->speed || sensor == wf_partner(series, sensor->role);
    const char *reason = isnan(item->recovery) ? "the records show no time step" : "the file gives no height";
    wf_add_row(table, (wf_row){.best = sensor == series->speed,
                               .reason = request->medium == WF_MEDIUM_DATA ? reason : NULL,
                               .topic = item->main_cause ? wf_flag_name(item->main_cause) : "suspects",
                               .subject = wf_sensor_index(series, sensor),
                               .strip = strip_of(page, table->strip_key, &item->slices)});
    wf_put_text(table, WF_DATUM("column"), sensor->column);
    wf_put_text(table, WF_WORDS(NULL, "sensor"), wf_bare_label(page, series, sensor));
    wf_put_text(table, WF_DATUM("role"), wf_sensor_role_name(sensor->role));
    wf_put_text(table, WF_WORDS(NULL, "role"), roles[sensor->role]);
    wf_put(table, WF_FIELD("height_m", "at", "m", 0), sensor->height_m);
    wf_put(table, WF_TALLY("valid", NULL), (double)sensor->valid);
    wf_put(table, WF_TALLY("suspect", NULL), (double)sensor->suspects.count);
    wf_put(table, WF_TALLY("excluded", NULL), (double)sensor->excluded);
    wf_put(table, WF_SHARE("recovery", "recov", "coverage"), item->recovery);
    put_share(table, WF_SHARE("suspect_share", "susp", "suspects"), item->suspect_share, WF_INK_WARN);
    put_share(table, WF_SHARE("excluded_share", "excl", "suspects"), item->excluded_share,
              wf_shade_of(WF_FLAG_EXCLUDED).ink);
    wf_put(table, WF_FLAG("in_use"), in_use);
    for (const struct figure *figure = figures; figure < figures + WF_COUNT(figures); figure++) {
        put_if_known(table, figure->with_key, effect_on(item->fault, figure).with);
        put_if_known(table, figure->without_key, effect_on(item->fault, figure).without);
    }
}

static void add_span_data(wf_page *page, const wf_series *series, const wf_health *health)
{
    wf_table *table = wf_add_table(page, (wf_placing){.data_only = true}, "sensors.spans", WF_SHAPE_NESTED);
    if (table)
        table->in_every_parent = true;
    for (size_t s = 0; s < health->count; s++)
        for (size_t i = 0; series->time_s && i < health->items[s].span_count; i++) {
            const wf_flagged *span = &health->items[s].spans[i];
            char from[WF_TIME_TEXT_SIZE], to[WF_TIME_TEXT_SIZE];
            wf_time_text(series->time_s[span->first], from);
            wf_time_text(series->time_s[span->last], to);
            wf_add_row(table, (wf_row){.parent = s});
            wf_put_text(table, WF_DATUM("column"), series->sensors[s].column);
            wf_put_text(table, WF_DATUM("from"), from);
            wf_put_text(table, WF_DATUM("to"), to);
            wf_put_text(table, WF_DATUM("cause"), wf_flag_name(span->flag));
            wf_put(table, WF_TALLY("count", NULL), (double)span->count);
        }
}

/* Lists the figures whose printed value the suspect values change. */
static void add_effects(wf_text *text, const wf_fault *fault)
{
    char list[WF_MESSAGE_SIZE] = "";
    for (const struct figure *figure = figures; figure < figures + WF_COUNT(figures); figure++) {
        const wf_effect effect = effect_on(fault, figure);
        const wf_number_text with = figure->decimals ? wf_number(effect.with, figure->decimals)
                                                     : wf_count(effect.with),
                             without = figure->decimals ? wf_number(effect.without, figure->decimals)
                                                        : wf_count(effect.without);
        if (!isnan(effect.with + effect.without) && strcmp(with.text, without.text) != 0)
            wf_append(list, sizeof list, "%s%s %s to %s%s", *list ? ", " : "", figure->name, with.text,
                      without.text, figure->unit);
    }
    if (fault)
        wf_say(text, "if left out", "%s", *list ? list : "No headline figure changes.");
}

static void add_spans(wf_page *page, const wf_series *series, const wf_sensor_health *item, size_t most)
{
    const char *column = item->sensor->column;
    const char *title = item->span_count > most ? wf_words(page, "%s: the longest %zu of %zu spans", column,
                                                           most, item->span_count)
                                                : column;
    wf_text *text = wf_add_text(page, (wf_placing){.title = title});
    for (size_t i = 0; series->time_s && i < item->span_count && i < most; i++) {
        const wf_flagged *span = item->span_count > most ? &item->by_length[i] : &item->spans[i];
        wf_say(text, wf_shade_of(span->flag).name,
               wf_plural("%s to %s  %s value", "%s to %s  %s values", span->count),
               wf_moment_words(page, series->time_s[span->first]),
               wf_moment_words(page, series->time_s[span->last]), wf_count((double)span->count).text);
    }
    add_effects(text, item->fault);
    if (item->span_count == 0)
        wf_say(text, NULL, "%s",
               !series->time_s            ? "The records have no times, so they cannot be checked."
               : item->sensor->valid == 0 ? "It has no values."
                                          : "None of its values is suspect or excluded.");
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_series *series = request->analysis->marked;
    const wf_health *health = wf_analysis_health(request->analysis, reason);
    if (!health)
        return WF_ERR_NO_RESULT;
    const wf_placing placing = {
        .title = "Recovery, suspect and excluded values in the whole record; ★ is in use", .focus = true};
    wf_table *table = wf_add_table(page, placing, "sensors", WF_SHAPE_ROWS);
    if (!table)
        return wf_out_of_memory(reason);
    if (series->time_s && request->medium != WF_MEDIUM_DATA)
        table->strip_key = wf_new_strip_key(
            &page->arena, (wf_range){(double)health->span.from_s, (double)health->span.end_s}, WF_SLICES);
    for (size_t s = 0; s < health->count; s++)
        add_sensor(page, table, request, &health->items[s]);
    if (request->medium == WF_MEDIUM_DATA)
        add_span_data(page, series, health);
    for (const wf_sensor_health *item = health->items; item < health->items + health->count; item++)
        if (request->medium == WF_MEDIUM_SHEET && item->span_count > 0)
            add_spans(page, series, item, SPANS_ON_SHEETS);
        else if (request->medium == WF_MEDIUM_SCREEN &&
                 item->sensor == wf_viewed_sensor(series, &request->viewpoint))
            add_spans(page, series, item, SPANS_ON_SCREEN);
    return WF_OK;
}

const wf_view wf_view_sensors = {
    .name = "Sensors",
    .about = "each sensor's recovery and faults, on a strip of time",
    .topic = "suspects",
    .steering = WF_STEER_SENSORS,
    .needs_no_selection = true,
    .build = build,
};
