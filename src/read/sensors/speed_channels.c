/* The unit of a speed: stated, given, or assumed from the units around it. */
#include "read/sensors/channel.h"

#include <gsl/gsl_statistics_float.h>
#include <math.h>

/* A mean wind above this is more likely in another unit. */
#define HIGH_MEAN_MS 15.0
#define HUB_HEIGHT_M 50.0
#define LOW_HUB_MEAN_MS 4.0
/* What rounding leaves of the likeness of one speed in two units. */
#define TWIN_CORRELATION 0.995
#define TWIN_TOLERANCE 0.015
#define LEAST_TELLING_RATIO 1.5
/* No air is as hot in Celsius, nor as cold in kelvin. */
#define HOT_C 52.0
#define HOTTEST_F 135.0

/* A column of units beside the speed, as in some exports of weather stations. */
static wf_measure unit_beside(const wf_grounds *grounds, const wf_column *speed)
{
    const wf_columns *columns = &grounds->table->columns;
    for (size_t i = speed->cell + 1; i < columns->count; i++)
        if (columns->items[i].profile.kinds[WF_TEXT] > 0 && !columns->items[i].profile.text_varies &&
            (columns->items[i].meaning.role == WF_ROLE_UNIT || i == speed->cell + 1))
            return wf_unit_called(columns->items[i].profile.first_text, WF_OF_SPEED);
    return (wf_measure){0};
}

static wf_measure stated_speed_unit(const wf_grounds *grounds, const wf_column *speed)
{
    if (wf_is_known(&speed->meaning.unit))
        return speed->meaning.unit;
    const wf_measure beside = unit_beside(grounds, speed);
    return wf_is_known(&beside) ? beside : grounds->table->facts.speed_unit;
}

/* --unit replaces the unit, but tenths stay tenths. */
static wf_measure speed_unit(const wf_grounds *grounds, const wf_column *column, wf_measure fallback)
{
    const wf_measure stated = stated_speed_unit(grounds, column);
    if (column->meaning.unit_given || grounds->table->reading.unit == WF_UNIT_AUTO)
        return wf_is_known(&stated) ? stated : fallback;
    char name[sizeof stated.name];
    wf_format(name, sizeof name, "%s%s", strncmp(stated.name, "0.1 ", 4) == 0 ? "0.1 " : "",
              wf_unit_names[grounds->table->reading.unit]);
    return wf_unit_called(name, WF_OF_SPEED);
}

/* A mast's anemometers share a logger, so one that states no unit takes that of one at another height. */
static wf_measure unit_of_mast(const wf_grounds *grounds, const wf_anemometers *mast, const wf_column *speed)
{
    for (size_t i = 0; i < mast->count; i++) {
        const wf_measure stated = stated_speed_unit(grounds, mast->items[i]);
        if (wf_is_known(&stated) && fabs(mast->items[i]->meaning.height_m - speed->meaning.height_m) > 0)
            return stated;
    }
    return (wf_measure){0};
}

/* A logger has one unit for all its speeds, and may state it only for the gust. */
static const wf_column *find_gust_with_unit(const wf_columns *columns)
{
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++)
        if ((column->meaning.role == WF_ROLE_GUST || column->meaning.role == WF_ROLE_EXTREME) &&
            wf_is_known(&column->meaning.unit) && column->legend != WF_PUBLISHERS_LEGEND)
            return column;
    return NULL;
}

/* Units go together: where the air is in Fahrenheit or inches of mercury, the wind is most often in mph. */
static const wf_column *find_imperial_air(const wf_columns *columns)
{
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const wf_column_profile *profile = &column->profile;
        const wf_measure *unit = &column->meaning.unit;
        const bool hot = !wf_is_known(unit) && profile->measured > 2 && profile->next_high > HOT_C &&
                         profile->high < HOTTEST_F && profile->low > -HOT_C;
        if (column->meaning.confidence == WF_HINTED)
            continue;
        if (wf_is_of_outside_air(column) ? hot || strcmp(unit->name, "F") == 0
                                         : strcmp(unit->name, "inHg") == 0)
            return column;
    }
    return NULL;
}

/* Nobody measures at a turbine's height where the mean wind would be so low. */
static bool is_too_slow_in_mph(const wf_column *speed)
{
    const wf_measure mph = wf_unit_called("mph", WF_OF_SPEED);
    return speed->meaning.height_m >= HUB_HEIGHT_M &&
           wf_convert(&mph, wf_sample_mean(speed)) < LOW_HUB_MEAN_MS;
}

/* How many times the one column's values are the other's, if that is so row by row; else NAN. */
static double ratio_of(const wf_column_profile *one, const wf_column_profile *other)
{
    enum { FEWEST = 12 };
    const size_t count = wf_min_size(one->measured, WF_KEPT_NUMBERS);
    if (count < FEWEST || one->measured != other->measured || one->high == one->low ||
        other->high == other->low)
        return NAN;
    return gsl_stats_float_correlation(one->numbers, 1, other->numbers, 1, count) > TWIN_CORRELATION
               ? one->sum / other->sum
               : NAN;
}

/* A file may give one speed in two units, and their ratio then tells both. */
static const wf_column *find_twin(const wf_grounds *grounds, const wf_column *speed, wf_measure *unit)
{
    const wf_columns *columns = grounds->sources->columns;
    for (const wf_column *twin = columns->items; twin < columns->items + columns->count; twin++) {
        const double ratio =
            twin != speed && twin->meaning.role == WF_ROLE_SPEED && wf_same_height(twin, speed)
                ? ratio_of(&speed->profile, &twin->profile)
                : NAN;
        for (wf_unit own = WF_UNIT_MS; own <= WF_UNIT_KT && !isnan(ratio); own++)
            for (wf_unit other = WF_UNIT_MS; other <= WF_UNIT_KT; other++) {
                const wf_measure its = wf_unit_called(wf_unit_names[other], WF_OF_SPEED);
                *unit = wf_unit_called(wf_unit_names[own], WF_OF_SPEED);
                const double wanted = wf_convert(&its, 1) / wf_convert(unit, 1);
                const bool stated = strcmp(twin->meaning.unit.name, its.name) == 0;
                /* Knots and mph differ no more than two anemometers may. */
                const bool telling = stated || (!wf_is_known(&twin->meaning.unit) &&
                                                fabs(log(wanted)) > log(LEAST_TELLING_RATIO));
                if (own != other && telling && fabs(ratio / wanted - 1) < TWIN_TOLERANCE)
                    return twin;
            }
    }
    return NULL;
}

static wf_measure assume_unit(const wf_grounds *grounds, const wf_anemometers *mast, const wf_column *speed,
                              wf_notes *notes)
{
    const wf_columns *columns = grounds->sources->columns;
    wf_measure unit;
    const wf_column *witness = find_twin(grounds, speed, &unit);
    if (!witness)
        unit = unit_of_mast(grounds, mast, speed);
    if (!wf_is_known(&unit) && (witness = find_gust_with_unit(columns)) != NULL)
        unit = witness->meaning.unit;
    if (!wf_is_known(&unit)) {
        witness = is_too_slow_in_mph(speed) ? NULL : find_imperial_air(columns);
        unit = wf_unit_called(witness || grounds->table->facts.imperial ? "mph" : "m/s", WF_OF_SPEED);
    }
    char brief[WF_NAME_SIZE];
    wf_format(brief, sizeof brief, "unit assumed %s", unit.name);
    if (witness)
        wf_notes_add(notes, brief,
                     "The file gives no unit for '%s'; %s was assumed, which goes with '%s'. "
                     "--unit changes it.",
                     speed->label, unit.name, witness->label);
    else if (wf_convert(&unit, wf_sample_mean(speed)) > HIGH_MEAN_MS)
        wf_notes_add(notes, brief,
                     "The file gives no unit for '%s'; %s was assumed, though the values are high for that. "
                     "--unit changes it.",
                     speed->label, unit.name);
    else
        wf_notes_add(notes, brief, "The file gives no unit for '%s'; %s was assumed. --unit changes it.",
                     speed->label, unit.name);
    return unit;
}

wf_channel wf_make_speed_channel(const wf_grounds *grounds, const wf_anemometers *mast,
                                 const wf_column *speed, bool *assumed, wf_notes *notes)
{
    const wf_measure stated = stated_speed_unit(grounds, speed);
    *assumed = !wf_is_known(&stated) && grounds->table->reading.unit == WF_UNIT_AUTO;
    const wf_measure unit =
        *assumed ? assume_unit(grounds, mast, speed, notes) : speed_unit(grounds, speed, stated);
    if (wf_is_known(&stated) && strcmp(stated.name, unit.name) != 0)
        wf_notes_add(notes, "unit overruled",
                     "The file gives '%s' in %s, but it was read in %s, as --unit says.", speed->label,
                     stated.name, unit.name);
    wf_channel channel = wf_make_channel(grounds, speed, unit);
    channel.unit_fixed = speed->meaning.unit_given || grounds->table->reading.unit != WF_UNIT_AUTO;
    if (grounds->table->width == 1 && speed->profile.commas > 0)
        wf_notes_add(notes, "commas taken as decimal",
                     "The commas were taken as decimal marks in a single column.");
    if (channel.code > 0)
        wf_notes_add(
            notes, "code taken as missing",
            "The value %g recurs in '%s' far above all others, so it was taken to mark missing data.",
            channel.code, speed->label);
    return channel;
}

wf_channel wf_make_channel_like(const wf_grounds *grounds, const wf_column *column, const wf_channel *speed)
{
    return wf_make_channel(grounds, column, speed_unit(grounds, column, speed->unit));
}
