/* The units of temperature, pressure, density and intensity, which their sizes tell where the file does not.
 */
#include "read/sensors/channel.h"

#include <math.h>

bool wf_is_of_outside_air(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->full);
    return column->meaning.role == WF_ROLE_TEMPERATURE &&
           (wf_phrase_has(&name, WF_LIST_OUTDOORS) || wf_count_strangers(&name) == 0);
}

/* Only Fahrenheit and Celsius can be mistaken for each other. Where speeds are in mph, it is the first. */
static const char *temperature_unit_by_size(const wf_column *column, bool imperial)
{
    if (column->profile.low > 180 && column->profile.high < 340)
        return "K";
    if (column->profile.high > 135)
        return NULL;
    return column->profile.high > 52 || imperial ? "F" : "C";
}

static const char *pressure_unit_by_size(const wf_column *column)
{
    static const struct {
        double low, high;
        const char *name;
    } sizes[] = {{0.4, 1.1, "atm"},  {14, 33, "inHg"},         {45, 110, "kPa"},
                 {450, 1100, "hPa"}, {4500, 11000, "0.1 hPa"}, {45000, 110000, "Pa"}};
    /* P is also power, which varies as no pressure does. */
    if (column->meaning.confidence == WF_HINTED &&
        column->profile.next_high > 1.3 * column->profile.next_low && column->profile.measured > 2)
        return NULL;
    for (size_t i = 0; i < WF_COUNT(sizes); i++)
        if (wf_sample_mean(column) >= sizes[i].low && wf_sample_mean(column) <= sizes[i].high)
            return sizes[i].name;
    return NULL;
}

static bool holds_sample(const wf_channel *channel, const wf_column *column)
{
    const double mean = wf_convert(&channel->unit, wf_sample_mean(column));
    if (column->profile.measured == 0)
        return column->meaning.confidence > WF_HINTED;
    return mean >= channel->low && mean <= channel->high;
}

/* A unit that the values cannot have counts as none: "PressaoAtm" is not in atmospheres. */
static bool make_sized_channel(const wf_grounds *grounds, const wf_column *column, bool imperial,
                               wf_channel *channel, wf_notes *notes)
{
    const wf_meaning *meaning = &column->meaning;

    /* After a mere symbol, a bare F may as well mean "filled". */
    const bool bare_letter = meaning->confidence == WF_HINTED && strcmp(meaning->unit.name, "F") == 0 &&
                             !strpbrk(column->full, "([") && !meaning->unit_given &&
                             !wf_cells_have_unit(&column->profile);
    if (wf_is_known(&meaning->unit) && !bare_letter) {
        *channel = wf_make_channel(grounds, column, meaning->unit);
        /* With its thousands grouped, 1,013 hPa looks like 1.013 to the sample. */
        const bool grouped = meaning->role == WF_ROLE_PRESSURE && column->profile.low > 0.99 &&
                             column->profile.low < 1.1 && column->profile.widest == 5;
        if (meaning->unit_given || grouped || holds_sample(channel, column))
            return true;
    }
    const char *name = meaning->role == WF_ROLE_PRESSURE ? pressure_unit_by_size(column)
                                                         : temperature_unit_by_size(column, imperial);
    if (!name || column->profile.measured == 0)
        return false;
    *channel = wf_make_channel(grounds, column, wf_unit_called(name, wf_role_quantity(meaning->role)));
    if (!holds_sample(channel, column))
        return false;
    char brief[WF_NAME_SIZE];
    wf_format(brief, sizeof brief, "%s assumed %s", wf_role_name(meaning->role), name);
    wf_notes_add(
        notes, brief,
        "The file gives no unit that fits '%s'; its values suggest %s. --column '%zu=%s:UNIT' changes it.",
        column->label, name, column->number, wf_role_name(meaning->role));
    return true;
}

static double known_elevation_m(const wf_grounds *grounds)
{
    const wf_station_plan *station = grounds->station;
    if (station->elevation_cell == WF_NO_CELL)
        return grounds->table->facts.site.elevation_m;
    const wf_column_profile *profile = &grounds->table->columns.items[station->elevation_cell].profile;
    return profile->measured > 0 ? profile->sum / (double)profile->measured * station->elevation_unit_m : NAN;
}

/* A column called just "pressure" is often reduced to sea level, which would make thin air look dense. */
static bool is_station_pressure(const wf_grounds *grounds, const wf_column *column, const wf_channel *channel,
                                wf_notes *notes)
{
    const double mean_pa = wf_convert(&channel->unit, wf_sample_mean(column));
    const double elevation_m = known_elevation_m(grounds);
    if (column->meaning.confidence >= WF_STATED || !(mean_pa > 99500))
        return true;
    if (mean_pa > 101325 * exp(-elevation_m / 8435) + 2500) {
        wf_notes_add(
            notes, "pressure left out",
            "'%s' is too high for a station at %g m, so it was taken as reduced to sea level and left out. "
            "--column '%zu=pressure' uses it.",
            column->label, elevation_m, column->number);
        return false;
    }
    if (isnan(elevation_m))
        wf_notes_add(notes, "pressure taken as station's",
                     "'%s' was taken as measured at the station. If it is reduced to sea level, --column "
                     "'%zu=ignore' leaves it out.",
                     column->label, column->number);
    return true;
}

static bool make_density_channel(const wf_grounds *grounds, const wf_column *column, wf_channel *channel,
                                 wf_notes *notes)
{
    const wf_measure *stated = &column->meaning.unit;
    *channel = wf_make_channel(grounds, column,
                               wf_is_known(stated) ? *stated : wf_unit_called("kg/m3", WF_OF_DENSITY));
    /* Loggers write 0 while a sensor is out, which pulls the mean down but leaves the highest values. */
    const double high = wf_convert(&channel->unit, column->profile.high);
    if (holds_sample(channel, column) || (high >= channel->low && high <= channel->high))
        return true;
    wf_notes_add(notes, "logged density left out",
                 "The values of '%s' cannot be the density of air in %s, so they were left out. --column "
                 "'%zu=density:UNIT' changes the unit.",
                 column->label, channel->unit.name, column->number);
    return false;
}

/* The mean intensity of a site is between 2 and 60 %, so the values tell a fraction from a percentage, even
 * under a "%" that says otherwise. */
static bool make_intensity_channel(const wf_grounds *grounds, const wf_column *column, wf_channel *channel,
                                   wf_notes *notes)
{
    const double least = 0.02, most = 0.6, mean = wf_sample_mean(column);
    const wf_measure *stated = &column->meaning.unit;
    const char *name = mean >= least && mean <= most               ? "fraction"
                       : mean >= 100 * least && mean <= 100 * most ? "%"
                                                                   : NULL;
    if (column->meaning.unit_given ||
        (!name && wf_is_known(stated) && wf_convert(stated, mean) <= most && mean > most))
        name = stated->name;
    if (!name) {
        wf_notes_add(
            notes, "intensity left out",
            "The values of '%s' are no turbulence intensity as a fraction or in per cent, so they were "
            "left out. --column '%zu=intensity:UNIT' uses them.",
            column->label, column->number);
        return false;
    }
    *channel = wf_make_channel(grounds, column, wf_unit_called(name, WF_OF_INTENSITY));
    if (strcmp(name, wf_is_known(stated) ? stated->name : "fraction") != 0)
        wf_notes_add(notes, "unit of intensity assumed",
                     "The file gives no unit that fits '%s'; its values suggest '%s'. --column "
                     "'%zu=intensity:UNIT' changes it.",
                     column->label, name, column->number);
    return true;
}

bool wf_make_air_channel(const wf_grounds *grounds, const wf_column *column, const wf_channel *speed,
                         wf_channel *channel, wf_notes *notes)
{
    const bool imperial = speed && strcmp(speed->unit.name, "mph") == 0;
    switch (column->meaning.role) {
    case WF_ROLE_TEMPERATURE:
        return make_sized_channel(grounds, column, imperial, channel, notes);
    case WF_ROLE_PRESSURE:
        return make_sized_channel(grounds, column, imperial, channel, notes) &&
               is_station_pressure(grounds, column, channel, notes);
    case WF_ROLE_HUMIDITY:
        *channel = wf_make_channel(grounds, column, (wf_measure){.name = "%", .times = 1, .over = 1});
        return true;
    case WF_ROLE_DENSITY:
        return make_density_channel(grounds, column, channel, notes);
    case WF_ROLE_INTENSITY:
        return make_intensity_channel(grounds, column, channel, notes);
    default:
        return false;
    }
}
