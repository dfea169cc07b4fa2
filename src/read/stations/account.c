#include "read/stations/account.h"

void wf_notes_merge(wf_notes *to, const wf_notes *from)
{
    for (size_t i = 0; i < from->count; i++)
        wf_notes_add(to, from->items[i].brief, "%s", from->items[i].text);
}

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
    const wf_time_plan *time = &study->frame.time;
    for (size_t i = 0; i < time->count; i++)
        wf_append(source->time_column, sizeof source->time_column, "%s%s", i ? ", " : "",
                  study->table.columns.items[time->fields[i].cell].label);
    if (study->frame.across.kind != WF_ACROSS_NONE)
        wf_append(source->time_column, sizeof source->time_column, ", %s across",
                  runs[study->frame.across.kind]);
    wf_copy(source->date_order, sizeof source->date_order, orders[time->order]);
}

static void describe_columns(const wf_choice *choice, wf_source *source)
{
    char *const labels[WF_ARRAY_MAST] = {[WF_ARRAY_SPEED] = source->speed_column,
                                         [WF_ARRAY_DIRECTION] = source->direction_column,
                                         [WF_ARRAY_DEVIATION] = source->deviation_column,
                                         [WF_ARRAY_TEMPERATURE] = source->temperature_column,
                                         [WF_ARRAY_PRESSURE] = source->pressure_column};
    for (wf_array_id array = WF_ARRAY_SPEED; array < WF_ARRAY_MAST; array++)
        if (choice->columns[array]) {
            wf_copy(labels[array], WF_NAME_SIZE, choice->columns[array]->label);
            source->decimal_comma |= choice->columns[array]->profile.commas > 0;
        }
    if (choice->northward) {
        wf_append(source->speed_column, sizeof source->speed_column, ", %s", choice->northward->label);
        wf_copy(source->direction_column, sizeof source->direction_column, source->speed_column);
    }
    wf_copy(source->unit, sizeof source->unit, choice->channels[WF_ARRAY_SPEED].unit.name);
    source->unit_assumed = choice->unit_assumed;
}

void wf_describe_part(const wf_study *study, const wf_document *document, const size_t *valid, wf_part *part)
{
    const wf_file_table *table = &study->table;
    const wf_choice *choice = &study->choice;
    wf_series *series = part->series;
    wf_source *source = &series->source;
    wf_format(source->format, sizeof source->format, "%s%s", table->dialect->name,
              document->sheet[0] ? " (xlsx)" : "");
    wf_copy(source->encoding, sizeof source->encoding,
            document->encoding       ? document->encoding
            : table->legacy_encoding ? "Windows-1252"
                                     : "UTF-8");
    wf_copy(source->separator, sizeof source->separator, separator_name(table, document));
    source->header_line = table->layout.header_line;
    source->synthetic = table->facts.synthetic;
    source->typical_year = table->facts.typical_year;
    describe_time(study, source);
    describe_columns(choice, source);
    series->height_m = choice->height_m;
    series->anemometer_count = choice->mast_count > 1 ? choice->mast_count : 0;
    for (size_t i = 0; i < series->anemometer_count; i++) {
        const wf_column *column = choice->columns[WF_ARRAY_MAST + i];
        series->anemometers[i] = (wf_anemometer){.height_m = column->meaning.height_m, .valid = valid[i]};
        wf_copy(series->anemometers[i].column, sizeof series->anemometers[i].column, column->label);
    }
    part->chosen = choice->chosen;
    wf_notes_merge(&series->notes, &choice->notes);
    wf_notes_merge(&series->notes, &study->notes);
}

static void describe_tally(const wf_tally *tally, const char *what, wf_error *reason)
{
    if (tally->example_count > 0)
        wf_append(reason->message, sizeof reason->message, "; %zu %s (line %u: %s)", tally->count, what,
                  tally->examples[0].line, tally->examples[0].text);
}

/* In km/h or mph, a code such as 99 is also a possible speed. */
static void doubt_top_speed(const wf_study *study, wf_part *part)
{
    const wf_measure *unit = &study->choice.channels[WF_ARRAY_SPEED].unit;
    const wf_records *records = &part->records;
    double top_ms = 0, next_ms = 0;
    for (size_t i = 0; i < records->speed_count; i++)
        top_ms = fmax(top_ms, records->speeds_ms[i]);
    const double written = round(top_ms * unit->over / unit->times * WF_SPEED_SCALE) / WF_SPEED_SCALE;
    if (!wf_is_missing_number(written))
        return;
    for (size_t i = 0; i < records->speed_count; i++)
        next_ms = records->speeds_ms[i] < top_ms ? fmax(next_ms, records->speeds_ms[i]) : next_ms;
    if (next_ms < 0.8 * top_ms)
        wf_notes_add(
            &part->series->notes, "top speed may be a code",
            "The value %g stands far above all others and was kept as a speed. If it marks missing data, use "
            "--missing %g.",
            written, written);
}

void wf_judge_part(const wf_study *study, wf_part *part)
{
    const wf_series *series = part->series;
    if (!study->choice.columns[WF_ARRAY_SPEED]) {
        part->refusal = wf_explain_no_speed(study, &part->reason);
    } else if (part->records.count == 0) {
        const bool hope = series->rejected.count > 0 || study->choice.mast_count > 1;
        part->refusal = hope ? WF_ERR_AMBIGUOUS : WF_ERR_FORMAT;
        wf_error_set(&part->reason, "'%s' has no valid wind speed", series->source.speed_column);
        describe_tally(&series->missing, "missing", &part->reason);
        describe_tally(&series->rejected, "rejected", &part->reason);
        if (hope)
            wf_append(part->reason.message, sizeof part->reason.message,
                      "; --speed, --unit, --time and --date-order change how the file is read");
    } else if (wf_has_speeds(part)) {
        doubt_top_speed(study, part);
    }
}
