/* A table of counts or shares by speed class. Rising numbers with others beside them may as well be hours
 * with their speeds, or a power curve, so the names and the values must both speak for it. */
#include <strings.h>

#include "read/cells/compass.h"
#include "read/cells/number.h"
#include "read/climate/classes.h"

typedef enum word_kind { COUNT, SHARE, DURATION, CLASS, UPPER, LOWER, NO_COUNT, WORD_KINDS } word_kind;

static const wf_list lists[WORD_KINDS] = {[COUNT] = WF_LIST_CLASS_COUNT,       [SHARE] = WF_LIST_CLASS_SHARE,
                                          [DURATION] = WF_LIST_CLASS_DURATION, [CLASS] = WF_LIST_CLASS,
                                          [UPPER] = WF_LIST_UPPER_EDGE,        [LOWER] = WF_LIST_LOWER_EDGE,
                                          [NO_COUNT] = WF_LIST_NOT_CLASS_COUNT};

enum {
    MOST_OBSERVATIONS = 1000000, /* more are read as shares */
    FEWEST_SECTORS = 4,
    PIECES_OF_UNEVEN_CLASS = 10
};

/* A distribution starts below this speed, and its last class holds less than this share of its fullest. */
#define HIGHEST_START_MS 5.0
#define THIN_TAIL 0.15
/* Rounded shares miss their whole by this much at most. */
#define SUM_SLACK 0.02

typedef struct name_sense {
    bool is[WORD_KINDS];
    bool is_speed, is_time, is_other;
} name_sense;

typedef struct column_shape {
    double sum, peak;
    bool usable, whole, thins_out;
} column_shape;

typedef struct choice {
    wf_measure unit; /* unknown if nothing states it */
    double height_m;
    size_t count, cells[WF_MAX_CLASS_CELLS];
    bool by_sector;
    double directions_deg[WF_MAX_CLASS_CELLS];
} choice;

static void parse_name(wf_cell name, wf_phrase *phrase)
{
    char text[WF_PHRASE_SIZE];
    wf_cell_copy(text, sizeof text, name);
    wf_phrase_parse(phrase, text);
}

static name_sense sense_of(wf_cell name)
{
    wf_phrase phrase;
    parse_name(name.text ? name : wf_cell_of(""), &phrase);
    const wf_measure unit = wf_find_unit(&phrase, WF_OF_SPEED);
    name_sense sense = {.is_time = (phrase.ideas & WF_TIME_IDEAS) != 0,
                        .is_other = (phrase.ideas & (WF_ON(DIRECTION) | WF_ON(TEMPERATURE) | WF_ON(PRESSURE) |
                                                     WF_ON(HEIGHT) | WF_ON(GUST) | WF_ON(DEVIATION))) != 0};
    sense.is_speed = wf_is_known(&unit) || (phrase.ideas & (WF_ON(SPEED) | WF_ON(WIND)));
    for (word_kind kind = 0; kind < WORD_KINDS; kind++)
        sense.is[kind] = wf_phrase_has(&phrase, lists[kind]);
    sense.is[SHARE] |= name.text && memchr(name.text, '%', name.size);
    return sense;
}

static bool names_counts(const name_sense *sense)
{
    return sense->is[COUNT] || sense->is[SHARE] || sense->is[DURATION];
}

static double value_at(const wf_class_table *table, size_t row, size_t cell)
{
    return wf_or(table->rows[row].values[cell], 0);
}

/* A column that never falls is cumulative, or numbers the rows. */
static column_shape shape_of(const wf_class_table *table, size_t cell)
{
    column_shape shape = {.whole = true};
    bool falls = false, negative = false;
    for (size_t row = 0; row < table->count; row++) {
        const double value = value_at(table, row, cell);
        falls |= row > 0 && value < value_at(table, row - 1, cell);
        negative |= value < 0;
        shape.whole &= value == floor(value);
        shape.sum += value;
        shape.peak = fmax(shape.peak, value);
    }
    shape.usable = falls && !negative && !table->has_text[cell] && isfinite(shape.sum);
    shape.thins_out = value_at(table, table->count - 1, cell) <= THIN_TAIL * shape.peak;
    return shape;
}

static bool makes_a_whole(double sum)
{
    return fabs(sum - 1) <= SUM_SLACK || fabs(sum / 100 - 1) <= SUM_SLACK ||
           fabs(sum / 1000 - 1) <= SUM_SLACK;
}

/* One hump: a series of speeds or a power curve with its plateau goes up and down far more, or not at all. */
static bool looks_like_distribution(const wf_class_table *table, size_t cell)
{
    const double most_travel = 2.5;
    const column_shape shape = shape_of(table, cell);
    double travel = value_at(table, 0, cell);
    size_t at_peak = 0;
    for (size_t row = 0; row < table->count; row++) {
        travel += row > 0 ? fabs(value_at(table, row, cell) - value_at(table, row - 1, cell)) : 0;
        at_peak += value_at(table, row, cell) == shape.peak;
    }
    return shape.usable && shape.thins_out && travel <= most_travel * shape.peak && at_peak <= 2 &&
           (shape.whole || makes_a_whole(shape.sum));
}

static bool lies_in_classes(const wf_class_table *table, size_t cell)
{
    const double slack = table->form == WF_CLASS_NUMBERS ? table->step : 0;
    for (const wf_class_row *row = table->rows + table->has_calms;
         row + table->is_open < table->rows + table->count; row++)
        if (row->values[cell] != 0 &&
            (row->values[cell] < row->low - slack || row->values[cell] > row->high + slack))
            return false;
    return true;
}

static size_t first_value_cell(const wf_class_table *table)
{
    return table->cell + 1 + (table->form == WF_CLASS_EDGES);
}

/* A time, or a speed other than the classes' own, makes the rows records. */
static bool has_records(const wf_class_table *table)
{
    for (size_t cell = 0; cell < table->width; cell++) {
        const name_sense sense = sense_of(table->names[cell]);
        const bool is_class = cell >= table->cell && cell < first_value_cell(table);
        if (is_class ? sense.is_other || (sense.is_time && !sense.is_speed)
                     : cell < table->cell && sense.is_time && !sense.is[CLASS])
            return true;
        if (!is_class && sense.is_speed && !names_counts(&sense) && !sense.is[NO_COUNT] &&
            !lies_in_classes(table, cell))
            return true;
        if (!is_class && table->has_text[cell] && (sense.is_time || !table->names[cell].size) &&
            table->form == WF_CLASS_NUMBERS)
            return true;
    }
    return false;
}

/* Columns that are named by compass points, or by degrees, evenly round the circle. */
static bool choose_sectors(const wf_class_table *table, choice *chosen)
{
    wf_compass_tally tally = {0};
    double direction_deg;
    for (size_t cell = first_value_cell(table); cell < table->width; cell++)
        if (table->names[cell].size > 0)
            wf_tally_compass(&tally, table->names[cell]);
    const unsigned alphabets = wf_best_alphabets(&tally);
    for (size_t cell = first_value_cell(table); cell < table->width; cell++) {
        const wf_cell name = table->names[cell];
        wf_cell rest = {"", 0};
        if (name.size > 0 && !table->has_text[cell] && chosen->count < WF_MAX_CLIMATE_SECTORS &&
            (wf_parse_compass(name, alphabets, &direction_deg) ||
             (wf_parse_leading_number(name, &direction_deg, &rest) &&
              (rest.size == 0 || wf_cell_is(rest, "°"))))) {
            chosen->directions_deg[chosen->count] = direction_deg;
            chosen->cells[chosen->count++] = cell;
        }
    }
    bool even = chosen->count >= FEWEST_SECTORS;
    for (size_t i = 1; i < chosen->count; i++)
        even &= fabs(remainder(chosen->directions_deg[i] - chosen->directions_deg[0] -
                                   360 * (double)i / (double)chosen->count,
                               360)) <= 1;
    chosen->count = even ? chosen->count : 0;
    return chosen->by_sector = even;
}

/* The same counts again, as per cent or as hours. */
static bool repeats(const wf_class_table *table, size_t cell, size_t other)
{
    const double sum = shape_of(table, cell).sum, other_sum = shape_of(table, other).sum, rounding = 0.006;
    for (size_t row = 0; row < table->count; row++)
        if (fabs(value_at(table, row, cell) / sum - value_at(table, row, other) / other_sum) > rounding)
            return false;
    return true;
}

static void add_column(const wf_class_table *table, size_t cell, choice *chosen)
{
    for (size_t i = 0; i < chosen->count; i++)
        if (repeats(table, cell, chosen->cells[i]))
            return;
    chosen->cells[chosen->count++] = cell;
}

/* Those that are named as counts, or else those that look like them. Unless the classes are known to be
 * speeds, the counts must be such that they could not be speeds themselves. */
static void choose_columns(const wf_class_table *table, bool of_speeds, choice *chosen)
{
    for (size_t cell = first_value_cell(table); cell < table->width; cell++) {
        const name_sense sense = sense_of(table->names[cell]);
        const column_shape shape = shape_of(table, cell);
        if ((names_counts(&sense) || table->has_percent[cell]) && !sense.is[NO_COUNT] && !sense.is_other &&
            shape.usable && (of_speeds || looks_like_distribution(table, cell)))
            add_column(table, cell, chosen);
    }
    const bool named = chosen->count > 0;
    for (size_t cell = first_value_cell(table); !named && cell < table->width; cell++) {
        const name_sense sense = sense_of(table->names[cell]);
        const column_shape shape = shape_of(table, cell);
        if (!sense.is[NO_COUNT] && !sense.is_other && looks_like_distribution(table, cell) &&
            (of_speeds || shape.peak > WF_MAX_SPEED_MS ||
             (makes_a_whole(shape.sum) && table->rows[0].low != 1)))
            add_column(table, cell, chosen);
    }
}

static void find_unit(const wf_climate_file *file, const wf_class_table *table, choice *chosen)
{
    const wf_cell places[] = {wf_cell_of(wf_unit_names[file->job->reading->unit]), table->names[table->cell],
                              table->first_class, table->preamble};
    chosen->height_m = NAN;
    for (size_t i = 0; i < WF_COUNT(places); i++) {
        wf_phrase phrase;
        parse_name(places[i].text ? places[i] : wf_cell_of(""), &phrase);
        if (!wf_is_known(&chosen->unit))
            chosen->unit = wf_find_unit(&phrase, WF_OF_SPEED);
        if (phrase.ideas & (WF_ON(SPEED) | WF_ON(WIND)))
            chosen->height_m = wf_or(chosen->height_m, wf_find_height_m(&phrase));
    }
}

static double in_ms(const choice *chosen, double value)
{
    return wf_is_known(&chosen->unit) ? wf_convert(&chosen->unit, value) : value;
}

/* By its number, or by its name with or without the unit. */
static bool names_classes(wf_cell column, const wf_class_table *table)
{
    const wf_cell name = table->names[table->cell];
    double number;
    if (wf_parse_number(column, &number))
        return number == (double)(table->cell + 1);
    return column.size > 0 && name.size >= column.size &&
           strncasecmp(name.text, column.text, column.size) == 0;
}

/* A person who gives another column a role says that the rows are records. `speed` takes what --column says
 * of the classes, as "speed:kt@30". */
static bool is_overruled(const wf_reading *reading, const wf_class_table *table, wf_cell *speed)
{
    for (wf_cell rest = wf_cell_of(reading->columns), item; wf_next_item(&rest, ';', &item);) {
        const wf_cell given = wf_trim(wf_item_at(item, '=', 1)),
                      role = wf_item_at(wf_item_at(given, '@', 0), ':', 0);
        if (wf_cell_is(role, "speed") && names_classes(wf_trim(wf_item_at(item, '=', 0)), table))
            *speed = given;
        else if (item.size > 0)
            return true;
    }
    return (reading->time[0] && strcmp(reading->time, "none") != 0) ||
           (reading->speed[0] && !names_classes(wf_cell_of(reading->speed), table));
}

static bool choose(const wf_climate_file *file, const wf_class_table *table, choice *chosen)
{
    *chosen = (choice){0};
    wf_cell given = {"", 0};
    if (is_overruled(file->job->reading, table, &given) || has_records(table))
        return false;
    const name_sense sense = sense_of(table->names[table->cell]);
    chosen->unit = wf_parse_unit(wf_item_at(wf_item_at(given, '@', 0), ':', 1), WF_OF_SPEED);
    find_unit(file, table, chosen);
    double height_m;
    if (wf_parse_number(wf_item_at(given, '@', 1), &height_m))
        chosen->height_m = height_m;
    if (in_ms(chosen, table->rows[table->has_calms].low) > HIGHEST_START_MS)
        return false;
    /* A column that numbers the classes may stand before their speeds. */
    for (size_t cell = first_value_cell(table);
         table->form == WF_CLASS_NUMBERS && !sense.is_speed && cell < table->width; cell++)
        if (sense_of(table->names[cell]).is_speed && !shape_of(table, cell).usable)
            return false;
    const bool of_speeds = sense.is_speed || sense_of(table->first_class).is_speed ||
                           (sense.is[CLASS] && table->form != WF_CLASS_NUMBERS);
    if (!((of_speeds || table->form != WF_CLASS_NUMBERS) && choose_sectors(table, chosen)))
        choose_columns(table, of_speeds, chosen);
    return chosen->count > 0;
}

static bool accepts(const wf_climate_file *file, const wf_class_table *table)
{
    choice chosen;
    return choose(file, table, &chosen);
}

/* What to add to a lone number to get its class's centre, and a note that says so. */
static double settle_edges(const wf_class_table *table, const choice *chosen, wf_notes *notes)
{
    const name_sense sense = sense_of(table->names[table->cell]);
    const double half = table->step / 2;
    if (table->is_open)
        wf_notes_add(notes, "top class is open",
                     "The last class has no upper edge, so it was given the width of the one before.");
    if (table->form != WF_CLASS_NUMBERS && isnan(table->step))
        wf_notes_add(notes, "uneven classes",
                     "The classes differ in width, so the speeds in each were taken to be spread evenly "
                     "between its edges.");
    else if (table->form != WF_CLASS_NUMBERS)
        wf_notes_add(notes, "speeds at class centres",
                     "Each speed was taken to lie midway between its class's edges.");
    else if (sense.is[UPPER] || sense.is[LOWER])
        wf_notes_add(notes, "speeds taken as edges",
                     sense.is[UPPER] ? "Each speed was taken as the upper edge of a class %.3g m/s wide, as "
                                       "its column's name says."
                                     : "Each speed was taken as the lower edge of a class %.3g m/s wide, as "
                                       "its column's name says.",
                     in_ms(chosen, table->step));
    else
        wf_notes_add(
            notes, "speeds taken as centres",
            "Each speed was taken as the centre of a class %.3g m/s wide. If they are edges, the mean is off "
            "by %.3g m/s; write the classes as ranges, such as 2-3, to settle it.",
            in_ms(chosen, table->step), in_ms(chosen, half));
    return table->form != WF_CLASS_NUMBERS ? 0 : sense.is[UPPER] ? -half : sense.is[LOWER] ? half : 0;
}

static wf_status fill(const wf_climate_file *file, const wf_class_table *table, const choice *chosen,
                      size_t first, double shift, wf_frequency_table *out)
{
    const size_t pieces =
        isnan(table->step) ? wf_min_size(PIECES_OF_UNEVEN_CLASS, WF_MAX_CLIMATE_BINS / table->count) : 1;
    out->bins = table->count * pieces;
    out->sectors = chosen->by_sector ? chosen->count : 1;
    memcpy(out->directions_deg, chosen->directions_deg, out->sectors * sizeof out->directions_deg[0]);
    for (size_t bin = 0; bin < out->bins; bin++) {
        const wf_class_row *row = &table->rows[bin / pieces];
        const double speed =
            row->low + (row->high - row->low) * ((double)(bin % pieces) + 0.5) / (double)pieces;
        out->centres_ms[bin] =
            table->has_calms && row == table->rows ? 0 : fmax(in_ms(chosen, speed + shift), 0);
        for (size_t s = 0; s < out->sectors; s++) {
            const double weight = out->weights[bin * out->sectors + s] =
                value_at(table, bin / pieces, chosen->cells[first + s]);
            if (weight < 0 || weight > 1e12)
                return wf_fail(file->error, WF_ERR_FORMAT, "the table of counts by speed has a count of %g",
                               weight);
            if (weight > 0 && !(out->centres_ms[bin] <= WF_MAX_SPEED_MS))
                return wf_fail(file->error, WF_ERR_AMBIGUOUS,
                               "the table of counts has a class beyond 75 m/s; --unit gives another unit");
        }
    }
    return WF_OK;
}

/* Whole counts are kept, so that the fits are judged on as many records as there were; 0 for shares. */
static wf_status count_observations(const wf_climate_file *file, const wf_class_table *table,
                                    const choice *chosen, size_t first, size_t *count)
{
    double sum = 0;
    bool whole = true, each_a_whole = chosen->by_sector;
    for (size_t i = first; i < (chosen->by_sector ? chosen->count : first + 1); i++) {
        const size_t cell = chosen->cells[i];
        const column_shape shape = shape_of(table, cell);
        sum += shape.sum;
        whole &= shape.whole && !table->has_percent[cell] && !sense_of(table->names[cell]).is[SHARE];
        each_a_whole &= makes_a_whole(shape.sum);
    }
    if (!(sum > 0))
        return wf_fail(file->error, WF_ERR_FORMAT, "the table's counts are all zero");
    if (each_a_whole)
        return wf_fail(
            file->error, WF_ERR_FORMAT,
            "each sector's shares make a whole, so the table does not say how often the wind comes from "
            "each; use counts, or a WAsP .tab");
    *count = whole && sum <= MOST_OBSERVATIONS ? (size_t)sum : 0;
    return WF_OK;
}

static void describe(const wf_class_table *table, const choice *chosen, size_t first, size_t observations,
                     wf_part *part)
{
    wf_notes *notes = &part->series->notes;
    wf_sensor *speeds = wf_chosen_of(part);
    const size_t cell = chosen->cells[first];
    const double sum = shape_of(table, cell).sum;
    if (observations > 0)
        wf_notes_add(
            notes, "counts by speed, no records",
            wf_plural("The file is a table of counts by speed. Its %zu count became a record, with no time.",
                      "The file is a table of counts by speed. Its %zu counts became as many records, with "
                      "no time.",
                      observations),
            observations);
    else
        wf_notes_add(notes, "binned climate, no records",
                     "The file is a frequency table. It was spread over %d pseudo-records, so counts are not "
                     "observations and there is no time.",
                     WF_PSEUDO_RECORDS);
    if (!chosen->by_sector && (table->has_percent[cell] || sense_of(table->names[cell]).is[SHARE]) &&
        !makes_a_whole(sum))
        wf_notes_add(notes, "shares make no whole",
                     "The shares sum to %.4g and were scaled to make a whole. If the rest is calms, add a "
                     "row for them.",
                     sum);
    if (chosen->count > 1 && !chosen->by_sector)
        wf_notes_add(notes, "several columns of counts",
                     "Each of the %zu columns of counts was read as a station.", chosen->count);
    speeds->unit_assumed = !wf_is_known(&chosen->unit);
    if (speeds->unit_assumed)
        wf_notes_add(notes, "unit assumed m/s",
                     "The file gives no unit for its classes; m/s was assumed. --unit changes it.");
    else
        wf_copy(speeds->unit, sizeof speeds->unit, chosen->unit.name);
}

static wf_status add_station(const wf_climate_file *file, const wf_class_table *table, const choice *chosen,
                             size_t first, wf_frequency_table *frequencies)
{
    const wf_cell name = table->names[chosen->cells[first]];
    char key[WF_NAME_SIZE] = "", speeds[WF_NAME_SIZE] = "speed classes";
    if (chosen->count > 1 && !chosen->by_sector && name.size > 0)
        wf_cell_copy(key, sizeof key, name);
    if (chosen->count > 1 && !chosen->by_sector)
        wf_append(key, sizeof key, "%s#%zu", key[0] ? " " : "", chosen->cells[first] + 1);
    if (table->names[table->cell].size > 0)
        wf_cell_copy(speeds, sizeof speeds, table->names[table->cell]);
    const wf_climate_label label = {.format = "table of counts",
                                    .key = key,
                                    .speeds = speeds,
                                    .height_m = chosen->height_m,
                                    .has_directions = chosen->by_sector};
    size_t observations = 0;
    wf_part *part;
    WF_TRY(count_observations(file, table, chosen, first, &observations));
    const size_t records = observations > 0 ? observations : WF_PSEUDO_RECORDS;
    WF_TRY(wf_add_climate(file, label, records, &part));
    describe(table, chosen, first, observations, part);
    WF_TRY(fill(file, table, chosen, first, settle_edges(table, chosen, &part->series->notes), frequencies));
    return wf_spread_table(frequencies, records, part, file->error);
}

wf_status wf_read_counts(wf_climate_file *file)
{
    wf_class_table *table = wf_find_classes(file, accepts);
    choice chosen;
    file->recognised = table && choose(file, table, &chosen);
    wf_frequency_table *frequencies = file->recognised ? calloc(1, sizeof *frequencies) : NULL;
    wf_status status = file->recognised && !frequencies ? wf_out_of_memory(file->error) : WF_OK;
    for (size_t i = 0; frequencies && i < (chosen.by_sector ? 1 : chosen.count) && status == WF_OK; i++)
        status = add_station(file, table, &chosen, i, frequencies);
    free(frequencies);
    free(table);
    return status;
}
