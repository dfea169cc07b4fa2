#include "read/stations/account.h"

#include "read/convert/convert.h"

static const char *separator_name(const wf_file_table *table, const wf_document *document)
{
    const wf_syntax *syntax = &table->layout.syntax;
    if (document->sheet[0] || table->width == 1)
        return "";
    if (syntax->cutting != WF_CUT_AT_SEPARATOR)
        return syntax->cutting == WF_CUT_AT_BLANKS ? "spaces" : "fixed width";
    return syntax->separator == ','   ? "comma"
           : syntax->separator == ';' ? "semicolon"
           : syntax->separator == '|' ? "bar"
                                      : "tab";
}

static void describe_time(const wf_study *study, wf_source *source)
{
    static const char *const orders[WF_ORDERS] = {"", "dmy", "mdy", "ymd"};
    static const char *const runs[] = {
        [WF_ACROSS_MONTHS] = "months", [WF_ACROSS_DAYS] = "days", [WF_ACROSS_CLOCKS] = "hours"};
    const wf_time_plan *time = &study->timing.plan;
    for (size_t i = 0; i < time->count; i++)
        wf_append(source->time_column, sizeof source->time_column, "%s%s", i ? ", " : "",
                  study->table.columns.items[time->fields[i].cell].label);
    if (study->sources.across.kind != WF_ACROSS_NONE)
        wf_append(source->time_column, sizeof source->time_column, ", %s across",
                  runs[study->sources.across.kind]);
    source->hour_ending = time->shift_s != 0;
    wf_copy(source->date_order, sizeof source->date_order, orders[time->order]);
}

static wf_status add_sensors(const wf_study *study, wf_series *series, wf_error *error)
{
    const wf_sensor_list *list = &study->sensors;
    for (size_t s = 0; s < list->count; s++) {
        wf_sensor sensor = list->items[s].sensor;
        const wf_column *column = list->items[s].column;
        if (column)
            wf_explain_role(column, sensor.reasons, sizeof sensor.reasons);
        WF_TRY(wf_series_add_sensor(series, sensor, error));
        if (series->sensors[s].role == WF_SENSOR_SPEED)
            WF_TRY(wf_sensor_add_notes(&series->sensors[s], &list->notes[s], error));
    }
    if (!wf_speed_column(&study->sensors))
        wf_notes_merge(&series->notes, &list->notes[0]);
    return WF_OK;
}

/* The separator and the header's line are those of a text that the user never sees. */
static wf_status describe_conversion(const wf_document *document, wf_series *series, wf_error *error)
{
    wf_source *source = &series->source;
    wf_copy(source->format, sizeof source->format, document->format);
    source->separator[0] = '\0';
    source->header_line = 0;
    return wf_take_document_notes(document, &series->notes, error);
}

wf_status wf_describe_part(const wf_study *study, const wf_document *document, wf_part *part, wf_error *error)
{
    const wf_file_table *table = &study->table;
    const wf_sensor_list *list = &study->sensors;
    wf_series *series = part->series;
    wf_source *source = &series->source;
    wf_format(source->format, sizeof source->format, document->workbook_kind ? "%s (%s)" : "%s",
              table->dialect.name, document->workbook_kind);
    wf_copy(source->encoding, sizeof source->encoding,
            document->encoding       ? document->encoding
            : table->legacy_encoding ? "Windows-1252"
                                     : "UTF-8");
    wf_copy(source->separator, sizeof source->separator, separator_name(table, document));
    source->header_line = table->layout.header_line;
    source->synthetic = table->facts.synthetic;
    source->typical_year = table->facts.typical_year;
    describe_time(study, source);
    for (size_t s = 0; s < list->count; s++)
        source->decimal_comma |= list->items[s].column && list->items[s].column->profile.commas > 0;
    series->usual_height_m =
        table->dialect.height_m > 0 && list->mast.count > 1 ? table->dialect.height_m : NAN;
    part->chosen = list->chosen;
    WF_TRY(add_sensors(study, series, error));
    wf_notes_merge(&series->notes, &study->notes);
    return document->format ? describe_conversion(document, series, error) : WF_OK;
}

static void describe_tally(const wf_tally *tally, const char *what, wf_error *reason)
{
    if (tally->example_count > 0)
        wf_append(reason->message, sizeof reason->message, "; %zu %s (line %u: %s)", tally->count, what,
                  tally->examples[0].line, tally->examples[0].text);
}

/* In km/h or mph, a code such as 99 is also a possible speed. */
static wf_status doubt_top_speed(const wf_measure *unit, wf_part *part, size_t sensor, wf_error *error)
{
    const wf_records *records = &part->records;
    const wf_slot *speeds = wf_slots_of(records, sensor);
    /* A lone anemometer's speeds are all that is listed, which is far less to look through. */
    const bool alone = sensor == 0 && !wf_holds_speeds(records, 1);
    double top_ms = 0, next_ms = 0;
    for (size_t i = 0; i < (alone ? records->speed_count : records->count); i++) {
        const double speed_ms = alone                            ? records->speeds_ms[i]
                                : speeds[i].whole == WF_NO_SPEED ? 0
                                                                 : records->speeds_ms[speeds[i].whole];
        if (speed_ms > next_ms && speed_ms != top_ms) {
            next_ms = fmin(speed_ms, top_ms);
            top_ms = fmax(speed_ms, top_ms);
        }
    }
    const double written = round(top_ms * unit->over / unit->times * WF_SPEED_SCALE) / WF_SPEED_SCALE;
    if (!wf_is_missing_number(written) || next_ms >= 0.8 * top_ms)
        return WF_OK;
    wf_notes notes = {0};
    wf_notes_add(
        &notes, "top speed may be a code",
        "The value %g stands far above all others and was kept as a speed. If it marks missing data, use "
        "--missing %g.",
        written, written);
    return wf_sensor_add_notes(&part->series->sensors[sensor], &notes, error);
}

static wf_status note_doubted(const wf_study *study, wf_part *part, size_t sensor, wf_error *error)
{
    const wf_rules *rules = study->sensors.items[sensor].channel.rules;
    const wf_slot *speeds = wf_slots_of(&part->records, sensor);
    const wf_rule *rule = NULL;
    size_t count = 0;
    for (size_t i = 0; rules && i < rules->count; i++)
        if (rules->items[i].ruling == WF_RULED_MODELLED ||
            (!rule && rules->items[i].ruling == WF_RULED_DOUBTFUL))
            rule = &rules->items[i];
    for (size_t i = 0; rule && i < part->records.count; i++)
        count += speeds[i].whole != WF_NO_SPEED && signbit(part->records.speeds_ms[speeds[i].whole]);
    if (count == 0)
        return WF_OK;
    wf_notes notes = {0};
    const char *flag = study->table.columns.items[rule->cell].label;
    if (rule->ruling == WF_RULED_MODELLED)
        wf_notes_add(&notes, "speeds from a model",
                     "'%s' marks speeds as filled in from a model, so they are suspect.", flag);
    else
        wf_notes_add(&notes, "speeds of doubtful quality",
                     "'%s' marks speeds as doubtful or of low quality, so they are suspect.", flag);
    return wf_sensor_add_notes(&part->series->sensors[sensor], &notes, error);
}

wf_status wf_judge_part(const wf_study *study, wf_part *part, wf_error *error)
{
    const wf_sensor *speed = wf_chosen_of(part);
    if (!wf_speed_column(&study->sensors)) {
        part->refusal = wf_explain_no_speed(study, &part->reason);
    } else if (wf_has_speeds(part) ? wf_none_valid(part) : part->records.count == 0) {
        const bool hope = speed->losses.rejected.count > 0 || study->sensors.mast.count > 1;
        part->refusal = hope ? WF_ERR_AMBIGUOUS : WF_ERR_FORMAT;
        wf_error_set(&part->reason, "'%s' has no valid wind speed", speed->column);
        describe_tally(&speed->losses.missing, "missing", &part->reason);
        describe_tally(&speed->losses.rejected, "rejected", &part->reason);
        if (hope)
            wf_append(part->reason.message, sizeof part->reason.message,
                      "; --speed, --unit, --time and --date-order change how the file is read");
    }
    for (size_t s = 0; s < study->sensors.count; s++)
        if (wf_holds_speeds(&part->records, s)) {
            WF_TRY(doubt_top_speed(&study->sensors.items[s].channel.unit, part, s, error));
            WF_TRY(note_doubted(study, part, s, error));
        }
    return WF_OK;
}
