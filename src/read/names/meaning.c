#include "read/names/meaning.h"

/* A bare number in a speed's name is a height within these bounds. Smaller ones number the sensors. */
#define LOWEST_BARE_HEIGHT_M 10.0
#define HIGHEST_BARE_HEIGHT_M 300.0

const char *wf_role_name(wf_role role)
{
    static const char *const names[] = {[WF_ROLE_IGNORE] = "ignore",
                                        [WF_ROLE_TIME] = "time",
                                        [WF_ROLE_SPEED] = "speed",
                                        [WF_ROLE_DIRECTION] = "direction",
                                        [WF_ROLE_DEVIATION] = "deviation",
                                        [WF_ROLE_U] = "u",
                                        [WF_ROLE_V] = "v",
                                        [WF_ROLE_TEMPERATURE] = "temperature",
                                        [WF_ROLE_PRESSURE] = "pressure",
                                        [WF_ROLE_HUMIDITY] = "humidity",
                                        [WF_ROLE_DENSITY] = "density",
                                        [WF_ROLE_INTENSITY] = "intensity",
                                        [WF_ROLE_STATION] = "station",
                                        [WF_ROLE_VARIABLE] = "variable",
                                        [WF_ROLE_VALUE] = "value",
                                        [WF_ROLE_UNKNOWN] = "unknown",
                                        [WF_ROLE_NAME] = "name",
                                        [WF_ROLE_UNIT] = "unit",
                                        [WF_ROLE_LATITUDE] = "latitude",
                                        [WF_ROLE_LONGITUDE] = "longitude",
                                        [WF_ROLE_ELEVATION] = "elevation",
                                        [WF_ROLE_GUST] = "gust",
                                        [WF_ROLE_EXTREME] = "extreme",
                                        [WF_ROLE_FLAG] = "flag",
                                        [WF_ROLE_SEA_PRESSURE] = "sea level",
                                        [WF_ROLE_OTHER] = "other"};
    return names[role];
}

wf_quantity wf_role_quantity(wf_role role)
{
    switch (role) {
    case WF_ROLE_SPEED:
    case WF_ROLE_DEVIATION:
    case WF_ROLE_U:
    case WF_ROLE_V:
    case WF_ROLE_GUST:
    case WF_ROLE_EXTREME:
        return WF_OF_SPEED;
    case WF_ROLE_DIRECTION:
        return WF_OF_ANGLE;
    case WF_ROLE_TEMPERATURE:
        return WF_OF_TEMPERATURE;
    case WF_ROLE_PRESSURE:
    case WF_ROLE_SEA_PRESSURE:
        return WF_OF_PRESSURE;
    case WF_ROLE_HUMIDITY:
        return WF_OF_HUMIDITY;
    case WF_ROLE_DENSITY:
        return WF_OF_DENSITY;
    case WF_ROLE_INTENSITY:
        return WF_OF_INTENSITY;
    default:
        return WF_QUANTITIES;
    }
}

typedef struct judgement {
    wf_role role;
    wf_confidence confidence;
} judgement;

static bool has_unit(const wf_phrase *phrase, wf_quantity quantity)
{
    const wf_measure unit = wf_find_unit(phrase, quantity);
    return wf_is_known(&unit);
}

/* A symbol counts only at the start of a name, and only if no word of the name says what it holds. */
static wf_ideas symbol_ideas(const wf_phrase *phrase)
{
    const size_t at = wf_word_in(phrase, 0, WF_LIST_BEFORE_SYMBOL);
    if (phrase->ideas & (WF_QUANTITY_IDEAS | WF_ON(DATE) | WF_ON(TIME)) || wf_count_strangers(phrase) > 0 ||
        at >= phrase->count)
        return 0;
    if (wf_word_in(phrase, 0, WF_LIST_SYNOPTIC_SPEED) && wf_word_in(phrase, 1, WF_LIST_TIMES))
        return WF_ON(SPEED) | WF_ON(EXTREME);
    if (wf_word_in(phrase, 0, WF_LIST_ANGLE_SYMBOL) && has_unit(phrase, WF_OF_ANGLE))
        return WF_ON(DIRECTION);
    return phrase->words[at].sense->as_symbol;
}

static judgement judge_direction(const wf_phrase *phrase, wf_ideas ideas)
{
    const wf_ideas foreign = WF_ON(OTHER) | WF_ON(TEMPERATURE) | WF_ON(SEA);
    if (ideas & (WF_ON(GUST) | WF_ON(EXTREME) | WF_ON(DEVIATION)) ||
        (ideas & foreign && !(ideas & WF_ON(WIND))))
        return (judgement){WF_ROLE_OTHER, WF_STATED};
    /* A "to direction" says where the wind goes, the opposite of a wind direction, so it is not used. */
    for (size_t i = 0; i + 1 < phrase->count; i++)
        if (wf_word_in(phrase, i, WF_LIST_TOWARD) && phrase->words[i + 1].ideas & WF_ON(DIRECTION))
            return (judgement){WF_ROLE_OTHER, WF_STATED};
    const bool sure = ideas & WF_ON(WIND) && !(ideas & foreign) && !wf_phrase_has(phrase, WF_LIST_MAGNETIC);
    return (judgement){WF_ROLE_DIRECTION, sure ? WF_STATED : WF_LIKELY};
}

/* The letters u and v are only a hint: U is also humidity, and v any speed. The values settle it. */
static judgement judge_component(const wf_phrase *phrase, wf_ideas ideas)
{
    if (ideas & (WF_ON(EASTWARD) | WF_ON(NORTHWARD)))
        return (judgement){ideas & WF_ON(EASTWARD) ? WF_ROLE_U : WF_ROLE_V, WF_STATED};
    const bool alone = wf_word_in(phrase, 0, WF_LIST_COMPONENT_SYMBOL) ||
                       (wf_number_is(phrase, 0, 10) && phrase->count == 2);
    if (!wf_phrase_has(phrase, WF_LIST_COMPONENT_SYMBOL) || !(alone || ideas & WF_ON(WIND)))
        return (judgement){WF_ROLE_UNKNOWN, WF_HINTED};
    return (judgement){wf_phrase_has(phrase, WF_LIST_EASTWARD_SYMBOL) ? WF_ROLE_U : WF_ROLE_V,
                       wf_phrase_has(phrase, WF_LIST_COMPONENT) ? WF_STATED : WF_HINTED};
}

/* "Z-wind" is along an instrument's own axis; "12Z wind" is at noon. */
static bool is_along_axis(const wf_phrase *phrase)
{
    for (size_t i = 0; i + 1 < phrase->count; i++)
        if (wf_word_in(phrase, i, WF_LIST_AXIS) && phrase->words[i].before &&
            phrase->words[i + 1].ideas == WF_ON(WIND))
            return !(phrase->ideas & WF_ON(SPEED));
    return false;
}

static judgement judge_wind(const wf_phrase *phrase, wf_ideas ideas, bool speed_unit)
{
    const bool wind = ideas & WF_ON(WIND), speed = ideas & WF_ON(SPEED);
    const bool foreign = ideas & (WF_ON(OTHER) | WF_ON(TEMPERATURE) | WF_ON(PRESSURE));
    if (ideas & WF_ON(DIRECTION) ? !(speed && speed_unit)
                                 : wind && !speed && !speed_unit && !foreign && has_unit(phrase, WF_OF_ANGLE))
        return judge_direction(phrase, ideas);
    if ((foreign && !(wind && speed)) || is_along_axis(phrase))
        return (judgement){WF_ROLE_OTHER, WF_STATED};
    if (ideas & (WF_ON(GUST) | WF_ON(EXTREME)))
        return (judgement){ideas & WF_ON(GUST) ? WF_ROLE_GUST : WF_ROLE_EXTREME, WF_STATED};
    if (ideas & WF_ON(DEVIATION)) /* that of a component is not the speed's */
        return (judgement){ideas & (WF_ON(EASTWARD) | WF_ON(NORTHWARD)) ? WF_ROLE_OTHER : WF_ROLE_DEVIATION,
                           WF_STATED};
    const judgement component = judge_component(phrase, ideas);
    if (component.role != WF_ROLE_UNKNOWN)
        return component;
    if (wind && (speed || speed_unit) && !foreign)
        return (judgement){WF_ROLE_SPEED, wf_phrase_has(phrase, WF_LIST_MADE) ? WF_LIKELY : WF_STATED};
    if (!speed && !speed_unit && wf_count_strangers(phrase) > 0)
        return (judgement){WF_ROLE_OTHER, WF_HINTED}; /* something about the wind that we do not know */
    return (judgement){WF_ROLE_SPEED, speed ? WF_LIKELY : WF_HINTED};
}

static judgement judge_air(wf_ideas ideas, wf_confidence confidence)
{
    if (ideas & (WF_ON(OTHER) | WF_ON(EXTREME) | WF_ON(DEVIATION)))
        return (judgement){WF_ROLE_OTHER, WF_STATED};
    if (ideas & WF_ON(TEMPERATURE))
        return (judgement){ideas & (WF_ON(SEA) | WF_ON(SURFACE)) ? WF_ROLE_OTHER : WF_ROLE_TEMPERATURE,
                           confidence};
    if (ideas & WF_ON(SEA))
        return (judgement){WF_ROLE_SEA_PRESSURE, confidence};
    return (judgement){WF_ROLE_PRESSURE, ideas & (WF_ON(SURFACE) | WF_ON(STATION)) ? WF_STATED : confidence};
}

/* Whether the name only describes stations without identifying one, as "station type", "weather code", or the
 * list of "stations" behind a blended record. */
static bool describes_stations(const wf_phrase *phrase)
{
    return wf_phrase_has(phrase, WF_LIST_KIND) ||
           (phrase->count == 1 && wf_word_in(phrase, 0, WF_LIST_MANY_STATIONS)) ||
           (wf_phrase_has(phrase, WF_LIST_WEATHER) && !wf_phrase_has(phrase, WF_LIST_SITE));
}

static judgement judge_label(const wf_phrase *phrase, wf_ideas ideas)
{
    static const struct {
        wf_ideas all, any;
        judgement judgement;
    } rules[] = {
        {0, WF_ON(LATITUDE), {WF_ROLE_LATITUDE, WF_STATED}},
        {0, WF_ON(LONGITUDE), {WF_ROLE_LONGITUDE, WF_STATED}},
        {0, WF_ON(ELEVATION), {WF_ROLE_ELEVATION, WF_STATED}},
        {WF_ON(STATION), WF_ON(HEIGHT), {WF_ROLE_ELEVATION, WF_LIKELY}},
        {0, WF_ON(HEIGHT), {WF_ROLE_OTHER, WF_LIKELY}},
        {0, WF_ON(UNIT), {WF_ROLE_UNIT, WF_STATED}},
        {0, WF_TIME_IDEAS, {WF_ROLE_TIME, WF_STATED}},
        {WF_ON(STATION), WF_ON(CODE) | WF_ON(NUMBER), {WF_ROLE_STATION, WF_STATED}},
        {WF_ON(STATION), WF_ON(NAME) | WF_ON(VARIABLE), {WF_ROLE_NAME, WF_STATED}},
        {0, WF_ON(VARIABLE), {WF_ROLE_VARIABLE, WF_STATED}},
        {0, WF_ON(VALUE), {WF_ROLE_VALUE, WF_STATED}},
        {WF_ON(SENSOR), WF_ON(CODE) | WF_ON(NUMBER), {WF_ROLE_FLAG, WF_LIKELY}},
        {0, WF_ON(SENSOR), {WF_ROLE_VARIABLE, WF_HINTED}},
        {0, WF_ON(STATION), {WF_ROLE_STATION, WF_LIKELY}},
        {WF_ON(PLACE), WF_ON(CODE), {WF_ROLE_STATION, WF_HINTED}},
        {0, WF_ON(PLACE), {WF_ROLE_NAME, WF_HINTED}},
        {0, WF_ON(NAME), {WF_ROLE_NAME, WF_LIKELY}},
    };
    for (size_t i = 0; i < WF_COUNT(rules); i++) {
        const wf_role role = rules[i].judgement.role;
        const bool identifies = role == WF_ROLE_STATION || role == WF_ROLE_NAME;
        if ((ideas & rules[i].all) == rules[i].all && ideas & rules[i].any)
            return identifies && (wf_count_strangers(phrase) > 0 || describes_stations(phrase))
                       ? (judgement){WF_ROLE_UNKNOWN, WF_HINTED}
                       : rules[i].judgement;
    }
    return (judgement){WF_ROLE_UNKNOWN, WF_HINTED};
}

/* A name with no quantity in it, such as Ch13_Analog_Avg_hPa, may still have a telling unit. */
static judgement judge_by_unit(const wf_phrase *phrase, wf_ideas ideas)
{
    if (wf_phrase_has(phrase, WF_LIST_SMALL_UNIT) && phrase->count > 1)
        return (judgement){WF_ROLE_OTHER, WF_LIKELY};
    if (has_unit(phrase, WF_OF_PRESSURE))
        return judge_air(ideas, WF_HINTED);
    if (phrase->count > 1 && wf_word_in(phrase, phrase->count - 1, WF_LIST_CELSIUS))
        return judge_air(ideas | WF_ON(TEMPERATURE), WF_HINTED);
    return (judgement){WF_ROLE_UNKNOWN, WF_HINTED};
}

static judgement judge(const wf_phrase *phrase, wf_ideas ideas)
{
    const bool measured = ideas & WF_QUANTITY_IDEAS;
    if (ideas & WF_ON(FLAG) || (measured && wf_word_in(phrase, phrase->count - 1, WF_LIST_KIND)) ||
        (measured && ideas & WF_ON(CODE) && !(ideas & (WF_ON(STATION) | WF_ON(PLACE)))))
        return (judgement){WF_ROLE_FLAG, WF_STATED};
    if (ideas & WF_ON(DERIVED))
        return (judgement){WF_ROLE_OTHER, WF_STATED};
    const bool speed_unit = has_unit(phrase, WF_OF_SPEED);
    if ((ideas & WF_QUANTITY_IDEAS) == WF_ON(WIND) && ideas & (WF_ON(PLACE) | WF_ON(STATION)) &&
        ideas & (WF_ON(NAME) | WF_ON(CODE)))
        return judge_label(phrase, ideas); /* "wind turbine name" */
    if (ideas & WF_WIND_IDEAS || (speed_unit && !(ideas & (WF_ON(TIME) | WF_ON(DATE)))))
        return judge_wind(phrase, ideas, speed_unit);
    if (ideas & WF_ON(TEMPERATURE) && wf_word_in(phrase, 0, WF_LIST_INDOORS))
        return (judgement){WF_ROLE_OTHER, WF_STATED};
    if (ideas & (WF_ON(TEMPERATURE) | WF_ON(PRESSURE)))
        return judge_air(ideas, phrase->ideas & WF_QUANTITY_IDEAS ? WF_LIKELY : WF_HINTED);
    if (measured || (ideas & WF_TIME_IDEAS && ideas & WF_ON(EXTREME)))
        return (judgement){WF_ROLE_OTHER, WF_STATED};
    if (ideas & (WF_ON(STATION) | WF_ON(SEA)) && has_unit(phrase, WF_OF_PRESSURE))
        return judge_air(ideas, WF_HINTED);
    const judgement label = judge_label(phrase, ideas);
    if (label.role != WF_ROLE_UNKNOWN && label.role != WF_ROLE_VALUE)
        return label;
    if (judge_component(phrase, ideas).role != WF_ROLE_UNKNOWN && wf_count_strangers(phrase) == 0)
        return judge_wind(phrase, ideas, false);
    const judgement by_unit = judge_by_unit(phrase, ideas);
    return by_unit.role != WF_ROLE_UNKNOWN ? by_unit : label;
}

static double bare_height_m(const wf_phrase *phrase)
{
    for (size_t i = 1; i < phrase->count; i++) {
        const double number = phrase->words[i].number;
        const bool counts = wf_word_in(phrase, i - 1, WF_LIST_COUNTER) || phrase->words[i].before == '#' ||
                            phrase->words[i].before == '/';
        const bool lasts = wf_word_in(phrase, i + 1, WF_LIST_DURATION);
        if (number >= LOWEST_BARE_HEIGHT_M && number <= HIGHEST_BARE_HEIGHT_M && !counts && !lasts &&
            !phrase->words[i].bracketed)
            return number;
    }
    return NAN;
}

static wf_meaning complete(const wf_phrase *phrase, wf_ideas ideas, judgement found)
{
    wf_meaning meaning = {
        .role = found.role, .confidence = found.confidence, .ideas = ideas, .height_m = NAN};
    const wf_quantity quantity = wf_role_quantity(found.role);
    if (quantity == WF_QUANTITIES)
        return meaning;
    meaning.unit = wf_find_unit(phrase, quantity);
    meaning.height_m = wf_find_height_m(phrase);
    if (isnan(meaning.height_m) &&
        (quantity == WF_OF_SPEED || quantity == WF_OF_ANGLE || quantity == WF_OF_INTENSITY)) {
        meaning.height_m = bare_height_m(phrase);
        meaning.height_guessed = !isnan(meaning.height_m);
    }
    return meaning;
}

wf_meaning wf_meaning_of(const char *description)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, description);
    const wf_ideas ideas = phrase.ideas | symbol_ideas(&phrase);
    return complete(&phrase, ideas, judge(&phrase, ideas));
}

bool wf_names_humidity(const char *description)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, description);
    return wf_phrase_has(&phrase, WF_LIST_HUMIDITY) && !wf_phrase_has(&phrase, WF_LIST_NOT_AIR_HUMIDITY) &&
           !(phrase.ideas & (WF_ON(FLAG) | WF_ON(EXTREME) | WF_ON(DEVIATION) | WF_ON(TEMPERATURE) |
                             WF_ON(PRESSURE) | WF_WIND_IDEAS));
}

bool wf_names_air_density(const char *description)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, description);
    return wf_phrase_has(&phrase, WF_LIST_DENSITY) &&
           (wf_phrase_has(&phrase, WF_LIST_AIR) ||
            wf_count_strangers(&phrase) == (wf_phrase_has(&phrase, WF_LIST_DENSITY_SYMBOL) ? 1 : 0)) &&
           !wf_phrase_has(&phrase, WF_LIST_NOT_AIR_DENSITY) &&
           !(phrase.ideas & (WF_ON(FLAG) | WF_ON(EXTREME) | WF_ON(DEVIATION) | WF_ON(OTHER) | WF_ON(SEA) |
                             WF_ON(ELEVATION) | WF_WIND_IDEAS));
}

bool wf_names_intensity(const char *description, wf_confidence *confidence)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, description);
    const bool spelt =
        wf_phrase_has(&phrase, WF_LIST_TURBULENCE) ||
        (wf_phrase_has(&phrase, WF_LIST_TURBULENT) && wf_phrase_has(&phrase, WF_LIST_INTENSITY));
    const bool placed = phrase.ideas & WF_WIND_IDEAS || !isnan(wf_find_height_m(&phrase)) ||
                        !isnan(bare_height_m(&phrase)) || has_unit(&phrase, WF_OF_INTENSITY);
    *confidence =
        spelt || (placed && wf_phrase_has(&phrase, WF_LIST_INTENSITY_SYMBOL)) ? WF_LIKELY : WF_HINTED;
    const bool abbreviated = wf_phrase_has(&phrase, WF_LIST_INTENSITY_SYMBOL) ||
                             (phrase.ideas & WF_WIND_IDEAS && wf_phrase_has(&phrase, WF_LIST_TURBULENT));
    return (spelt || abbreviated) && !has_unit(&phrase, WF_OF_TEMPERATURE) &&
           !wf_phrase_has(&phrase, WF_LIST_NOT_INTENSITY) &&
           !(phrase.ideas &
             (WF_ON(FLAG) | WF_ON(EXTREME) | WF_ON(DEVIATION) | WF_ON(DIRECTION) | WF_ON(TEMPERATURE)));
}

bool wf_names_region(const char *name)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, name);
    return phrase.count == 1 && wf_word_in(&phrase, 0, WF_LIST_REGION);
}

wf_meaning wf_meaning_as(const char *description, wf_role role)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, description);
    return complete(&phrase, phrase.ideas, (judgement){role, WF_GIVEN});
}
