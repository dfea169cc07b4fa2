/* What was read and how, and where every row went. It describes the whole station, before any selection. */
#include <string.h>

#include "analysis/caveats.h"
#include "analysis/results/estimate/estimate.h"
#include "analysis/results/records/rows.h"
#include "core/series/coverage.h"
#include "view/parts.h"

static void put_optional(wf_table *table, wf_field field, const char *text)
{
    if (!*text)
        field.label = NULL;
    wf_put_text(table, field, *text ? text : NULL);
}

static void put_known(wf_table *table, wf_field field, double value)
{
    if (isnan(value))
        field.label = NULL;
    wf_put(table, field, value);
}

static const char *layout_words(const wf_source *source, wf_page *page)
{
    char words[256] = "";
    const char *const parts[] = {
        source->format, source->encoding, source->separator, source->decimal_comma ? "decimal commas" : "",
        source->header_line ? wf_words(page, "header on line %zu", source->header_line) : ""};
    for (size_t i = 0; i < WF_COUNT(parts); i++)
        if (*parts[i])
            wf_append(words, sizeof words, "%s%s", *words ? ", " : "", parts[i]);
    return wf_words(page, "%s", words);
}

static const char *partner_column(const wf_series *station, wf_sensor_role role)
{
    const wf_sensor *partner = wf_partner(station, role);
    return partner ? partner->column : "";
}

static void add_source(const wf_request *request, wf_page *page)
{
    const wf_series *station = request->analysis->station;
    const wf_source *source = &station->source;
    const double height_m = wf_or(request->settings->site.height_m, station->height_m);
    wf_table *table = wf_add_table(page, (wf_placing){.title = "How it was read"}, "source", WF_SHAPE_RECORD);
    wf_add_row(table, (wf_row){.reason = "the file does not give what is null"});
    const char *path = station->file_count ? station->files[0].path : "";
    put_optional(table, WF_WORDS(NULL, "file"),
                 station->file_count > 1 ? wf_words(page, "%s and %zu more", path, station->file_count - 1)
                                         : path);
    wf_put_text(table, WF_DATUM("file"), path);
    wf_put(table, WF_TALLY("files", NULL), (double)station->file_count);
    wf_put_text(table, WF_WORDS(NULL, "layout"), layout_words(source, page));
    wf_put_text(table, WF_DATUM("format"), source->format);
    put_optional(table, WF_DATUM("encoding"), source->encoding);
    put_optional(table, WF_DATUM("separator"), source->separator);
    put_optional(table, WF_DATUM("time_column"), source->time_column);
    put_optional(table, WF_DATUM("date_order"), source->date_order);
    put_optional(table, WF_WORDS(NULL, "time"),
                 *source->date_order
                     ? wf_words(page, "%s, read as %s", source->time_column, source->date_order)
                     : source->time_column);
    wf_put_text(table, WF_DATUM("speed_column"), station->speed->column);
    wf_put_text(table, WF_DATUM("unit"), station->speed->unit);
    wf_put(table, WF_FLAG("unit_assumed"), station->speed->unit_assumed);
    wf_put(table, WF_DATUM("height_m"), wf_or(height_m, WF_ASSUMED_HEIGHT_M));
    wf_put(table, WF_FLAG("height_assumed"), isnan(height_m));
    wf_put_words(table, WF_WORDS(NULL, "speed"), "%s, in %s%s, at %g m%s", station->speed->column,
                 station->speed->unit, station->speed->unit_assumed ? " (assumed)" : "",
                 wf_or(height_m, WF_ASSUMED_HEIGHT_M), isnan(height_m) ? " (assumed)" : "");
    put_optional(table, WF_WORDS("direction_column", "direction"),
                 partner_column(station, WF_SENSOR_DIRECTION));
    put_optional(table, WF_WORDS("deviation_column", "deviation"),
                 partner_column(station, WF_SENSOR_DEVIATION));
    put_optional(table, WF_WORDS("temperature_column", "temperature"),
                 partner_column(station, WF_SENSOR_TEMPERATURE));
    put_optional(table, WF_WORDS("pressure_column", "pressure"), partner_column(station, WF_SENSOR_PRESSURE));
    put_optional(table, WF_WORDS("code", "code"), station->code);
    wf_put(table, WF_DATUM("latitude"), station->latitude_deg);
    wf_put(table, WF_DATUM("longitude"), station->longitude_deg);
    put_optional(table, WF_WORDS(NULL, "position"),
                 isnan(station->latitude_deg + station->longitude_deg)
                     ? ""
                     : wf_words(page, "%.4f, %.4f", station->latitude_deg, station->longitude_deg));
    put_known(table, WF_FIELD("elevation_m", "elevation", "m", 0), station->elevation_m);
    wf_put(table, WF_FLAG("synthetic"), source->synthetic);
}

static void add_reasons(const wf_request *request, wf_page *page)
{
    const wf_series *station = request->analysis->station;
    wf_text *text = NULL;
    wf_table *data = NULL;
    for (wf_sensor_role role = 0; role < WF_SENSOR_ROLES; role++) {
        const wf_sensor *sensor = role == WF_SENSOR_SPEED ? station->speed : wf_partner(station, role);
        if (!sensor || !*sensor->reasons)
            continue;
        if (!text) {
            text = wf_add_text(page, (wf_placing){.title = "Why these columns"});
            data = wf_add_table(page, (wf_placing){.data_only = true}, "columns", WF_SHAPE_ROWS);
        }
        wf_say(text, wf_sensor_role_name(role), "%s: %s", sensor->column, sensor->reasons);
        wf_add_row(data, (wf_row){0});
        wf_put_text(data, WF_DATUM("role"), wf_sensor_role_name(role));
        wf_put_text(data, WF_DATUM("column"), sensor->column);
        wf_put_text(data, WF_DATUM("reasons"), sensor->reasons);
    }
}

static void add_count(wf_table *table, const wf_series *station, const char *name, const wf_tally *tally,
                      size_t rows)
{
    char examples[512] = "";
    for (size_t i = 0; i < tally->example_count && tally->examples[i].line; i++) {
        const wf_place place = wf_series_locate(station, tally->examples[i].line);
        wf_append(examples, sizeof examples,
                  i ? ", %u" : wf_plural("line %u", "lines %u", tally->example_count), place.line);
        if (i == 0 && station->file_count > 1)
            wf_append(examples, sizeof examples, " of %s", place.path);
        if (i == 0 && *tally->examples[i].text)
            wf_append(examples, sizeof examples, " (%s)", tally->examples[i].text);
    }
    wf_add_row(table, (wf_row){0});
    wf_put_text(table, WF_WORDS(NULL, ""), name);
    wf_put(table, WF_TALLY(NULL, "rows"), (double)tally->count);
    wf_put(table, WF_FIELD(NULL, "%", NULL, 1), 100 * (double)tally->count / (double)rows);
    wf_put_text(table, WF_WORDS(NULL, "for example"), examples);
}

static const char *time_words(const wf_series *station, const char *first, const char *last, wf_page *page)
{
    char step[24];
    wf_step_text(station->step_s, step, sizeof step);
    if (!station->time_s)
        return "none";
    if (strcmp(first, last) == 0)
        return wf_words(page, "none; the only time is %.10s %.5s", first, first + 11);
    if (station->source.typical_year)
        return wf_words(page, "%s, in a typical year whose months come from %.4s to %.4s", step, first, last);
    return wf_words(page, "%s, from %.10s %.5s to %.10s %.5s", step, first, first + 11, last, last + 11);
}

static void add_counts(const wf_request *request, wf_page *page)
{
    const wf_series *station = request->analysis->station;
    const wf_tally calms = wf_analysis_calms(request->analysis);
    const size_t rows = wf_analysis_row_count(request->analysis);
    wf_table *table = wf_add_table(
        page,
        (wf_placing){.title =
                         wf_words(page,
                                  station->source.climate
                                      ? "The %s pseudo-records that stand for the table"
                                      : wf_plural("Where its %s row went", "Where its %s rows went", rows),
                                  wf_count((double)rows).text)},
        NULL, WF_SHAPE_ROWS);
    add_count(table, station, "valid", &(wf_tally){.count = station->speed->valid}, rows);
    add_count(table, station, "  of them calm", &calms, rows);
    add_count(table, station, "  of them suspect", &station->speed->suspects, rows);
    if (station->speed->excluded > 0)
        add_count(table, station, "  of them excluded", &(wf_tally){.count = station->speed->excluded}, rows);
    add_count(table, station, "missing", &station->speed->losses.missing, rows);
    add_count(table, station, "rejected", &station->speed->losses.rejected, rows);
    add_count(table, station, "duplicates", &station->speed->losses.duplicates, rows);

    char first[WF_TIME_TEXT_SIZE] = "", last[WF_TIME_TEXT_SIZE] = "";
    if (station->time_s) {
        wf_time_text(wf_first_time(station), first);
        wf_time_text(wf_last_time(station), last);
    }
    wf_table *data = wf_add_table(page, (wf_placing){.title = "Steps of the clock and the instrument"},
                                  "records", WF_SHAPE_RECORD);
    wf_add_row(data, (wf_row){.reason = !station->time_s ? "the records have no times"
                                        : station->step_s && station->speed->resolution > 0
                                            ? NULL
                                            : "the records show no step"});
    wf_put(data, WF_TALLY("rows", NULL), (double)rows);
    wf_put(data, WF_TALLY("valid", NULL), (double)station->speed->valid);
    wf_put(data, WF_TALLY("calm", NULL), (double)calms.count);
    wf_put(data, WF_TALLY("suspect", NULL), (double)station->speed->suspects.count);
    wf_put(data, WF_TALLY("missing", NULL), (double)station->speed->losses.missing.count);
    wf_put(data, WF_TALLY("rejected", NULL), (double)station->speed->losses.rejected.count);
    wf_put(data, WF_TALLY("duplicates", NULL), (double)station->speed->losses.duplicates.count);
    put_optional(data, WF_DATUM("first"), first);
    put_optional(data, WF_DATUM("last"), last);
    wf_put(data, WF_WHOLE("step_s", NULL), station->step_s ? (double)station->step_s : NAN);
    wf_put(data, WF_DATUM("speed_step_ms"),
           station->speed->resolution > 0 ? station->speed->resolution : NAN);
    wf_put(data, WF_FIELD("excluded", NULL, NULL, 0, .style = WF_STYLE_COUNT, .appended = wf_appended_in(0)),
           (double)station->speed->excluded);
    wf_put_text(data, WF_WORDS(NULL, "time"), time_words(station, first, last, page));
    wf_put_words(data, WF_WORDS(NULL, "instrument"), "%s%s",
                 station->speed->resolution > 0 ? wf_words(page, "%.4g m/s", station->speed->resolution)
                                                : "no step in the speeds",
                 wf_direction_step(station) > 0 ? wf_words(page, " and %g°", wf_direction_step(station))
                                                : "");
}

static void add_warnings(const wf_request *request, wf_page *page)
{
    wf_notes notes;
    wf_series_notes(request->analysis->station, &notes);
    if (request->analysis->evidence.shares)
        notes = wf_analysis_caveats(request->analysis);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "Assumptions and warnings"});
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "warnings", WF_SHAPE_ROWS);
    for (size_t i = 0; i < notes.count; i++) {
        wf_add_paragraph(text, (wf_paragraph){.lead = "!", .text = notes.items[i].text, .ink = WF_INK_WARN});
        wf_add_row(data, (wf_row){0});
        wf_put_text(data, WF_DATUM("brief"), notes.items[i].brief);
        wf_put_text(data, WF_DATUM("text"), notes.items[i].text);
    }
}

static bool has_assessment(const wf_request *request)
{
    return request->beside_assessment && wf_analysis_estimate(request->analysis, NULL);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    /* The warnings come first on the screen and last elsewhere. A text or HTML report leaves them out
     * here, if it has an assessment, which lists them. */
    if (request->medium == WF_MEDIUM_SCREEN)
        add_warnings(request, page);
    add_counts(request, page);
    add_source(request, page);
    if (request->medium == WF_MEDIUM_DATA || (request->medium == WF_MEDIUM_SHEET && !has_assessment(request)))
        add_warnings(request, page);
    if (request->medium != WF_MEDIUM_SHEET || *request->settings->output.sections)
        add_reasons(request, page);
    return WF_OK;
}

const wf_view wf_view_reading = {
    .key_hint = "i change the columns",
    .name = "Reading",
    .about = "what was read and how, the counts, and the warnings",
    .topic = "suspects",
    .needs_no_selection = true,
    .build = build,
};
