/* Settles the unit and the valid range of each chosen column, with a note wherever the file does not state
 * them. */
#include "read/cells/compass.h"
#include "read/plan/study.h"

/* So many sampled directions within a narrow range are not degrees. */
enum { TELLING_SAMPLE = 40 };

static double mean_of(const wf_column *column)
{
    return column->profile.sum / (double)column->profile.measured;
}

static wf_measure unit_called(const char *name, wf_quantity quantity)
{
    return wf_parse_unit(wf_cell_of(name), quantity);
}

static uint32_t top_count(const wf_measure *unit)
{
    uint32_t count =
        (uint32_t)fmin(WF_MAX_SPEED_MS * unit->over / unit->times * WF_SPEED_SCALE + 1, INT32_MAX);
    while (wf_convert(unit, (double)count / WF_SPEED_SCALE) > WF_MAX_SPEED_MS)
        count--;
    return count;
}

/* 99.9 km/h is a possible speed, but not again and again with nothing near it. */
static void rule_out_code(const wf_column_profile *profile, wf_channel *channel)
{
    enum { FEWEST_CODES = 3 };
    const double code_ms = wf_convert(&channel->unit, profile->code);
    if (profile->codes < FEWEST_CODES || profile->high > 0.7 * profile->code || code_ms > WF_MAX_SPEED_MS)
        return;
    channel->code = profile->code;
    channel->top_count = (uint32_t)(profile->code * WF_SPEED_SCALE) - 1;
    channel->high = (float)(0.999 * code_ms);
}

static wf_channel make_channel(const wf_study *study, const wf_column *column, wf_measure unit)
{
    static const float ranges[WF_QUANTITIES][2] = {[WF_OF_SPEED] = {0, (float)WF_MAX_SPEED_MS + 1e-5F},
                                                   [WF_OF_ANGLE] = {0, 360},
                                                   [WF_OF_TEMPERATURE] = {-90, 65},
                                                   [WF_OF_PRESSURE] = {30000, 112000},
                                                   [WF_OF_HUMIDITY] = {0, 110},
                                                   [WF_OF_DENSITY] = {0.5F, 1.8F},
                                                   [WF_OF_INTENSITY] = {0, 3}};
    const wf_quantity quantity = wf_role_quantity(column->meaning.role);
    wf_channel channel = {.cell = column->cell,
                          .part = column->part,

                          .quantity = quantity,
                          .unit = unit,
                          .low = ranges[quantity][0],
                          .high = ranges[quantity][1],
                          .quick = column->part == 0};
    double power = 1;
    for (size_t places = 0; places < WF_COUNT(channel.factors); places++, power *= 10)
        channel.factors[places] = unit.times / (unit.over * power);
    if (quantity == WF_OF_SPEED)
        channel.top_count = top_count(&unit);
    if (column->meaning.role == WF_ROLE_SPEED)
        rule_out_code(&column->profile, &channel);
    if (column->meaning.role == WF_ROLE_U || column->meaning.role == WF_ROLE_V)
        channel.low = -channel.high;
    for (size_t i = 0; i < study->frame.code_count; i++) {
        const double value = wf_convert(&unit, study->frame.missing_codes[i]);
        channel.quick &= value < channel.low - 1 || value > channel.high + 1;
    }
    return channel;
}

/* A column of units beside the speed, as in some exports of weather stations. */
static wf_measure unit_beside(const wf_study *study, const wf_column *speed)
{
    const wf_columns *columns = &study->table.columns;
    for (size_t i = speed->cell + 1; i < columns->count; i++)
        if (columns->items[i].profile.kinds[WF_TEXT] > 0 && !columns->items[i].profile.text_varies &&
            (columns->items[i].meaning.role == WF_ROLE_UNIT || i == speed->cell + 1))
            return unit_called(columns->items[i].profile.first_text, WF_OF_SPEED);
    return (wf_measure){0};
}

static wf_measure stated_speed_unit(const wf_study *study, const wf_column *speed)
{
    if (wf_is_known(&speed->meaning.unit))
        return speed->meaning.unit;
    const wf_measure beside = unit_beside(study, speed);
    return wf_is_known(&beside) ? beside : study->table.facts.speed_unit;
}

/* --unit replaces the unit, but tenths stay tenths. */
static wf_measure speed_unit(const wf_study *study, const wf_column *column, wf_measure fallback)
{
    static const char *const names[] = {
        [WF_UNIT_MS] = "m/s", [WF_UNIT_KMH] = "km/h", [WF_UNIT_MPH] = "mph", [WF_UNIT_KT] = "kt"};
    const wf_measure stated = stated_speed_unit(study, column);
    if (column->meaning.unit_given || study->reading->unit == WF_UNIT_AUTO)
        return wf_is_known(&stated) ? stated : fallback;
    char name[sizeof stated.name];
    wf_format(name, sizeof name, "%s%s", strncmp(stated.name, "0.1 ", 4) == 0 ? "0.1 " : "",
              names[study->reading->unit]);
    return unit_called(name, WF_OF_SPEED);
}

/* A mast's anemometers share a logger, so one that states no unit takes that of one at another height. */
static wf_measure unit_of_mast(const wf_study *study, const wf_column *speed)
{
    for (size_t i = 0; i < study->choice.mast_count; i++) {
        const wf_column *other = study->choice.anemometers[i];
        const wf_measure stated = stated_speed_unit(study, other);
        if (wf_is_known(&stated) && fabs(other->meaning.height_m - speed->meaning.height_m) > 0)
            return stated;
    }
    return unit_called("m/s", WF_OF_SPEED);
}

static void lapse_if_named(wf_notes *notes)
{
    notes->items[notes->count - 1].unless_named = true;
}

static void note_speed(wf_study *study, const wf_column *speed, const wf_measure *unit)
{
    wf_choice *choice = &study->choice;
    const wf_measure stated = stated_speed_unit(study, speed);
    choice->unit_assumed = !wf_is_known(&stated) && study->reading->unit == WF_UNIT_AUTO;
    if (speed == study->lone)
        wf_notes_add(&choice->notes, "values taken as wind speed",
                     "Nothing in the file says what '%s' holds; it was taken as wind speed.", speed->label);
    else if (speed->meaning.confidence == WF_HINTED && !(speed->meaning.ideas & WF_ON(WIND)) &&
             !choice->northward) {
        wf_notes_add(&choice->notes, "speed column assumed",
                     "No column is named as wind speed; '%s' was taken for it. --speed names another.",
                     speed->label);
        lapse_if_named(&choice->notes);
    }
    char brief[WF_NAME_SIZE];
    wf_format(brief, sizeof brief, "unit assumed %s", unit->name);
    if (choice->unit_assumed)
        wf_notes_add(&choice->notes, brief,
                     "The file gives no unit for '%s'; %s was assumed%s. --unit changes it.", speed->label,
                     unit->name,
                     wf_convert(unit, mean_of(speed)) > 15 ? ", though the values are high for that" : "");
    if (wf_is_known(&stated) && strcmp(stated.name, unit->name) != 0)
        wf_notes_add(&choice->notes, "unit overruled",
                     "The file gives '%s' in %s, but it was read in %s, as --unit says.", speed->label,
                     stated.name, unit->name);
    if (choice->mast_count > 1 && isnan(choice->height_m) && speed->meaning.confidence != WF_GIVEN) {
        wf_notes_add(
            &choice->notes, "first speed column taken",
            "There are %zu speed columns and no heights to choose by; '%s' was taken. --speed names another.",
            choice->mast_count, speed->label);
        lapse_if_named(&choice->notes);
    }
    if (speed->meaning.height_guessed)
        wf_notes_add(&choice->notes, "height taken from name",
                     "The number in '%s' was taken as a height of %g m. --height changes it.", speed->label,
                     choice->height_m);
    if (study->table.width == 1 && speed->profile.commas > 0)
        wf_notes_add(&choice->notes, "commas taken as decimal",
                     "The commas were taken as decimal marks in a single column.");
}

static void make_speed_channels(wf_study *study)
{
    wf_choice *choice = &study->choice;
    const wf_column *speed = choice->columns[WF_SENSOR_SPEED];
    const wf_measure unit = speed_unit(study, speed, unit_of_mast(study, speed));
    const double stated_m = choice->mast_count > 1 ? NAN : study->table.facts.height_m;
    const double usual_m = study->table.dialect->height_m > 0 ? study->table.dialect->height_m : NAN;
    choice->height_m = !isnan(speed->meaning.height_m) ? speed->meaning.height_m
                       : !isnan(stated_m)              ? stated_m
                                                       : usual_m;
    note_speed(study, speed, &unit);
    choice->channels[WF_SENSOR_SPEED] = make_channel(study, speed, unit);
    const wf_column *deviation = choice->columns[WF_SENSOR_DEVIATION];
    if (deviation)
        choice->channels[WF_SENSOR_DEVIATION] =
            make_channel(study, deviation, speed_unit(study, deviation, unit));
    if (choice->channels[WF_SENSOR_SPEED].code > 0)
        wf_notes_add(
            &choice->notes, "code taken as missing",
            "The value %g recurs in '%s' far above all others, so it was taken to mark missing data.",
            choice->channels[WF_SENSOR_SPEED].code, speed->label);
    if (choice->northward)
        choice->northward_channel =
            make_channel(study, choice->northward, speed_unit(study, choice->northward, unit));
}

static bool make_direction_channel(const wf_study *study, const wf_column *column, wf_channel *channel,
                                   wf_notes *notes)
{
    const wf_column_profile *profile = &column->profile;
    const bool stated = wf_is_known(&column->meaning.unit);
    if (!stated && profile->measured >= TELLING_SAMPLE && profile->high <= 36 &&
        profile->high > profile->low && (profile->fractions == 0 || profile->high <= 2 * M_PI + 0.01)) {
        wf_notes_add(notes, "directions left out",
                     "The values of '%s' are too small to be degrees, so they were left out. --column "
                     "'%zu=direction:10 deg' "
                     "reads tens of degrees, ':rad' radians and ':deg' degrees.",
                     column->label, column->cell + 1);
        return false;
    }
    wf_measure unit = stated ? column->meaning.unit : unit_called("deg", WF_OF_ANGLE);

    *channel = make_channel(study, column, unit);
    channel->zero_is_calm = study->table.dialect->zero_is_calm;
    channel->low = channel->zero_is_calm ? 1e-6F : 0;
    channel->signed_angles = profile->negatives * 20 > profile->measured &&
                             wf_convert(&unit, profile->low) >= -180.01 &&
                             wf_convert(&unit, profile->high) <= 180.01 && profile->low < -1;
    if (channel->signed_angles)
        wf_notes_add(notes, "directions from -180",
                     "The values of '%s' run from -180 to 180; negative ones were taken as west of north.",
                     column->label);
    const unsigned letters = profile->compass_letters;
    channel->o_is_east = letters & WF_SAW_WEST && !(letters & WF_SAW_EAST);
    if (letters == WF_SAW_O) {
        channel->o_is_east = strcasestr(column->description, "richt") != NULL;
        wf_notes_add(notes, "compass letter O assumed", "The letter O in '%s' was taken as %s.",
                     column->label, channel->o_is_east ? "east" : "west");
    }
    return true;
}

/* Only Fahrenheit and Celsius can be mistaken for each other. Where speeds are in mph, it is the first. */
static const char *temperature_unit_by_size(const wf_study *study, const wf_column *column)
{
    const bool imperial = strcmp(study->choice.channels[WF_SENSOR_SPEED].unit.name, "mph") == 0;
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
        if (mean_of(column) >= sizes[i].low && mean_of(column) <= sizes[i].high)
            return sizes[i].name;
    return NULL;
}

static bool holds_sample(const wf_channel *channel, const wf_column *column)
{
    const double mean = wf_convert(&channel->unit, mean_of(column));
    if (column->profile.measured == 0)
        return column->meaning.confidence > WF_HINTED;
    return mean >= channel->low && mean <= channel->high;
}

/* A unit that the values cannot have counts as none: "PressaoAtm" is not in atmospheres. */
static bool make_air_channel(const wf_study *study, const wf_column *column, wf_channel *channel,
                             wf_notes *notes)
{
    const wf_meaning *meaning = &column->meaning;

    if (wf_is_known(&meaning->unit)) {
        *channel = make_channel(study, column, meaning->unit);
        /* With its thousands grouped, 1,013 hPa looks like 1.013 to the sample. */
        const bool grouped = meaning->role == WF_ROLE_PRESSURE && column->profile.low > 0.99 &&
                             column->profile.low < 1.1 && column->profile.widest == 5;
        if (meaning->unit_given || grouped || holds_sample(channel, column))
            return true;
    }
    const char *name = meaning->role == WF_ROLE_PRESSURE ? pressure_unit_by_size(column)
                                                         : temperature_unit_by_size(study, column);
    if (!name || column->profile.measured == 0)
        return false;
    *channel = make_channel(study, column, unit_called(name, wf_role_quantity(meaning->role)));
    if (!holds_sample(channel, column))
        return false;
    char brief[WF_NAME_SIZE];
    wf_format(brief, sizeof brief, "%s assumed %s", wf_role_name(meaning->role), name);
    wf_notes_add(
        notes, brief,
        "The file gives no unit that fits '%s'; its values suggest %s. --column '%zu=%s:UNIT' changes it.",
        column->label, name, column->cell + 1, wf_role_name(meaning->role));
    return true;
}

static double known_elevation_m(const wf_study *study)
{
    const wf_station_plan *station = &study->frame.station;
    if (station->elevation_cell == WF_NO_CELL)
        return study->table.facts.site.elevation_m;
    const wf_column_profile *profile = &study->table.columns.items[station->elevation_cell].profile;
    return profile->measured > 0 ? profile->sum / (double)profile->measured * station->elevation_unit_m : NAN;
}

/* A column called just "pressure" is often reduced to sea level, which would make thin air look dense. */
static bool is_station_pressure(const wf_study *study, const wf_column *column, const wf_channel *channel,
                                wf_notes *notes)
{
    const double mean_pa = wf_convert(&channel->unit, mean_of(column));
    const double elevation_m = known_elevation_m(study);
    if (column->meaning.confidence >= WF_STATED || !(mean_pa > 99500))
        return true;
    if (mean_pa > 101325 * exp(-elevation_m / 8435) + 2500) {
        wf_notes_add(
            notes, "pressure left out",
            "'%s' is too high for a station at %g m, so it was taken as reduced to sea level and left out. "
            "--column '%zu=pressure' uses it.",
            column->label, elevation_m, column->cell + 1);
        return false;
    }
    if (isnan(elevation_m))
        wf_notes_add(notes, "pressure taken as station's",
                     "'%s' was taken as measured at the station. If it is reduced to sea level, --column "
                     "'%zu=ignore' leaves it out.",
                     column->label, column->cell + 1);
    return true;
}

static bool make_density_channel(const wf_study *study, const wf_column *column, wf_channel *channel,
                                 wf_notes *notes)
{
    const wf_measure *stated = &column->meaning.unit;
    *channel =
        make_channel(study, column, wf_is_known(stated) ? *stated : unit_called("kg/m3", WF_OF_DENSITY));
    /* Loggers write 0 while a sensor is out, which pulls the mean down but leaves the highest values. */
    const double high = wf_convert(&channel->unit, column->profile.high);
    if (holds_sample(channel, column) || (high >= channel->low && high <= channel->high))
        return true;
    wf_notes_add(notes, "logged density left out",
                 "The values of '%s' cannot be the density of air in %s, so they were left out. --column "
                 "'%zu=density:UNIT' changes the unit.",
                 column->label, channel->unit.name, column->cell + 1);
    return false;
}

/* The mean intensity of a site is between 2 and 60 %, so the values tell a fraction from a percentage, even
 * under a "%" that says otherwise. */
static bool make_intensity_channel(const wf_study *study, const wf_column *column, wf_channel *channel,
                                   wf_notes *notes)
{
    const double least = 0.02, most = 0.6, mean = mean_of(column);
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
            column->label, column->cell + 1);
        return false;
    }
    *channel = make_channel(study, column, unit_called(name, WF_OF_INTENSITY));
    if (strcmp(name, wf_is_known(stated) ? stated->name : "fraction") != 0)
        wf_notes_add(notes, "unit of intensity assumed",
                     "The file gives no unit that fits '%s'; its values suggest '%s'. --column "
                     "'%zu=intensity:UNIT' changes it.",
                     column->label, name, column->cell + 1);
    return true;
}

bool wf_make_partner_channel(const wf_study *study, const wf_column *column, wf_channel *channel,
                             wf_notes *notes)
{
    switch (column->meaning.role) {
    case WF_ROLE_DIRECTION:
        return make_direction_channel(study, column, channel, notes);
    case WF_ROLE_TEMPERATURE:
        return make_air_channel(study, column, channel, notes);
    case WF_ROLE_PRESSURE:
        return make_air_channel(study, column, channel, notes) &&
               is_station_pressure(study, column, channel, notes);
    case WF_ROLE_HUMIDITY:
        *channel = make_channel(study, column, (wf_measure){.name = "%", .times = 1, .over = 1});
        return true;
    case WF_ROLE_DENSITY:
        return make_density_channel(study, column, channel, notes);
    case WF_ROLE_INTENSITY:
        return make_intensity_channel(study, column, channel, notes);
    default:
        return false;
    }
}

void wf_make_channels(wf_study *study)
{
    wf_choice *choice = &study->choice;
    const wf_column **columns = choice->columns;
    choice->notes.count = 0;
    choice->height_m = NAN;
    if (columns[WF_SENSOR_SPEED])
        make_speed_channels(study);
    for (wf_sensor_role role = WF_SENSOR_DIRECTION; role < WF_SENSOR_ROLES; role++)
        if (columns[role] && role != WF_SENSOR_DEVIATION &&
            !wf_make_partner_channel(study, columns[role], &choice->channels[role], &choice->notes))
            columns[role] = NULL;
}
