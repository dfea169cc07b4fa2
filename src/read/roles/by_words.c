/* What a column's name, its legend and its unit say. */
#include "read/roles/roles.h"

#include <math.h>

static const int weights[] = {[WF_HINTED] = WF_HINT, [WF_LIKELY] = WF_SUGGESTION, [WF_STATED] = WF_STATEMENT};

/* These share their words with much else, so the values must agree too. */
static void hear_air_and_turbulence(wf_column *column)
{
    const wf_role role = column->meaning.role;
    const char *text =
        column->legend == WF_PUBLISHERS_LEGEND || column->evidence.named.role == WF_ROLE_UNKNOWN
            ? column->full
            : column->description;
    const int weight = WF_DOCUMENT + WF_FINDING;
    wf_confidence confidence;
    if ((role != WF_ROLE_OTHER && role != WF_ROLE_UNKNOWN && role != WF_ROLE_SPEED) ||
        !wf_is_numeric(&column->profile))
        return;
    if (role == WF_ROLE_OTHER && wf_names_humidity(text))
        wf_argue(column, WF_ROLE_HUMIDITY, weight, WF_LIKELY, "It is named as the air's humidity.");
    else if (role != WF_ROLE_SPEED && wf_names_air_density(text))
        wf_argue(column, WF_ROLE_DENSITY, weight, WF_LIKELY, "It is named as the air's density.");
    else if (wf_names_intensity(text, &confidence))
        wf_argue(column, WF_ROLE_INTENSITY, weight, confidence, "It is named as a turbulence intensity.");
}

/* The legend up to its first remark, which may speak of limits and codes. Returns its count of words. */
static size_t read_legend_head(const wf_column *column, wf_meaning *told)
{
    char head[WF_PHRASE_SIZE];
    const char *legend = column->full + column->legend_at;
    legend += strspn(legend, " \t:=,;-\"");
    wf_format(head, sizeof head, "%.*s", (int)strcspn(legend, "(;["), legend);
    const wf_meaning of_head = wf_meaning_of(head);
    *told = wf_meaning_of(legend);
    if (of_head.ideas & WF_QUANTITY_IDEAS && of_head.confidence > WF_HINTED && of_head.role != told->role &&
        !(of_head.ideas & WF_ON(SPEED) && of_head.ideas & WF_ON(DIRECTION)))
        *told = of_head;
    wf_phrase phrase;
    wf_phrase_parse(&phrase, head);
    return phrase.count;
}

/* A legend that names a quantity speaks for itself, and a brief one outranks any name. Any other only adds to
 * a name that says too little. */
static void hear_legend(wf_column *column)
{
    enum { BRIEF_WORDS = 10 };
    wf_reasons *evidence = &column->evidence;
    const wf_meaning *named = &evidence->named;
    wf_meaning *told = &evidence->told;
    const bool unsure = named->role == WF_ROLE_UNKNOWN || named->confidence == WF_HINTED;
    if (named->role == WF_ROLE_STATION || (!unsure && wf_role_quantity(named->role) == WF_QUANTITIES))
        return;
    const bool brief = read_legend_head(column, told) <= BRIEF_WORDS;
    const bool plain = told->ideas & WF_QUANTITY_IDEAS && told->confidence > WF_HINTED;
    if (!plain && !unsure)
        return;
    /* A logger's legend is of the channel, and the name says which of its statistics the column holds. */
    const bool statistic = named->role == WF_ROLE_UNKNOWN && !(told->ideas & WF_ON(MEAN)) &&
                           named->ideas & (WF_ON(GUST) | WF_ON(EXTREME) | WF_ON(DEVIATION));
    if (!plain || statistic ||
        (unsure && wf_role_quantity(told->role) != WF_QUANTITIES &&
         told->role == wf_meaning_of(column->full).role))
        *told = wf_meaning_of(column->full);
    /* A legend goes on to speak of a column's flags, which does not make it one of flags. And "wind speed" as
     * the legend of "gust" says less than the name does. */
    const bool measures = wf_role_quantity(told->role) != WF_QUANTITIES || told->role == WF_ROLE_OTHER;
    const bool narrower =
        named->ideas & ~told->ideas & (WF_ON(GUST) | WF_ON(EXTREME) | WF_ON(DEVIATION) | WF_ON(SEA));
    if ((measures && !(narrower && !unsure)) || (unsure && told->role == WF_ROLE_FLAG))
        wf_argue(column, told->role,
                 !plain  ? weights[told->confidence] + 1
                 : brief ? WF_FINDING
                         : WF_LEGEND,
                 told->confidence, "Its legend in the preamble says so.");
}

void wf_hear_words(wf_column *column)
{
    wf_reasons *evidence = &column->evidence;
    const wf_meaning *named = &evidence->named, *told = &evidence->told;
    evidence->named = wf_meaning_of(column->description);
    evidence->told = (wf_meaning){.role = WF_ROLE_UNKNOWN};
    if (column->legend == WF_PUBLISHERS_LEGEND) {
        evidence->told = wf_meaning_of(column->full);
        wf_argue(column, column->full[0] ? told->role : WF_ROLE_OTHER, WF_DOCUMENT, told->confidence,
                 "Its publisher's layout says so.");
    } else {
        wf_decide(column);
        if (named->role != WF_ROLE_UNKNOWN)
            wf_argue(column, named->role, weights[named->confidence], named->confidence,
                     named->confidence == WF_STATED   ? "Its name says so."
                     : named->confidence == WF_LIKELY ? "Its name suggests it."
                                                      : "Its name hints at it.");
        if (column->legend)
            hear_legend(column);
    }
    hear_air_and_turbulence(column);
}

/* An angle after a number is that of a boom, as in "WS 270 deg". */
static bool has_angle_unit(const wf_phrase *name)
{
    for (size_t i = 1; i < name->count; i++)
        if (wf_cell_is(name->words[i].sense->unit, "deg") &&
            (name->words[i].bracketed || i + 1 == name->count) && isnan(name->words[i - 1].number))
            return true;
    return false;
}

static bool has_foreign_unit(const wf_phrase *name)
{
    enum { MOST_WORDS = 4 };
    for (size_t first = 1; first < name->count; first++) {
        char spelling[WF_MAX_WORD_BYTES] = "";
        if (wf_word_in(name, first, WF_LIST_SMALL_UNIT) && first + 1 == name->count &&
            isnan(name->words[first - 1].number))
            return true;
        for (size_t i = first; i < name->count && i < first + MOST_WORDS; i++) {
            wf_append(spelling, sizeof spelling, "%.*s", (int)name->words[i].text.size,
                      name->words[i].text.text);
            if (wf_sense_in(wf_look_up(wf_cell_of(spelling)), WF_LIST_FOREIGN_UNIT))
                return true;
        }
    }
    return false;
}

static void hear_written_unit(wf_column *column)
{
    const wf_meaning meaning = column->meaning;
    wf_phrase name;
    wf_phrase_parse(&name, column->full);
    const wf_measure of_speed = wf_find_unit(&name, WF_OF_SPEED);
    if (meaning.role == WF_ROLE_INTENSITY && wf_is_known(&of_speed)) {
        wf_argue(column, meaning.role, WF_VETO, WF_HINTED, "It is in a unit of speed, and so no ratio.");
        if (meaning.confidence > WF_HINTED)
            wf_argue(column, WF_ROLE_OTHER, WF_FINDING, WF_STATED,
                     "It is in a unit of speed, and so no ratio.");
    }
    if (meaning.role != WF_ROLE_SPEED && meaning.role != WF_ROLE_DIRECTION)
        return;
    if (wf_is_known(&meaning.unit)) {
        wf_argue(column, meaning.role, WF_SUPPORT, WF_HINTED,
                 meaning.role == WF_ROLE_SPEED ? "Its unit is one of speed." : "Its unit is one of angle.");
    } else if (has_foreign_unit(&name)) {
        wf_argue(column, WF_ROLE_OTHER, WF_FINDING, WF_STATED, "Its unit is that of another quantity.");
    } else if (meaning.role == WF_ROLE_SPEED && has_angle_unit(&name)) {
        wf_argue(column, WF_ROLE_SPEED, WF_OBJECTION, WF_HINTED, "Its unit is one of angle.");
        wf_argue(column, WF_ROLE_DIRECTION, WF_SUGGESTION, WF_LIKELY, "Its unit is one of angle.");
    } else if (meaning.role == WF_ROLE_DIRECTION && wf_is_known(&of_speed)) {
        wf_argue(column, WF_ROLE_DIRECTION, WF_DOUBT, WF_HINTED, "Its unit is one of speed.");
        wf_argue(column, WF_ROLE_SPEED, WF_HINT + WF_SUPPORT, WF_HINTED, "Its unit is one of speed.");
    }
}

/* A run of the wind per day is that day's mean speed. */
static bool is_daily_wind_run(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->full);
    return name.ideas & WF_ON(WIND) && !(name.ideas & (WF_ON(EXTREME) | WF_ON(DEVIATION))) &&
           wf_phrase_has(&name, WF_LIST_WIND_RUN) && strstr(wf_find_unit(&name, WF_OF_SPEED).name, "/day");
}

void wf_hear_unit(wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    const wf_meaning *meaning = &column->meaning;
    const bool unsure = meaning->role == WF_ROLE_UNKNOWN ||
                        (meaning->role == WF_ROLE_SPEED && meaning->confidence == WF_HINTED);
    const wf_quantity in_cells = wf_cells_have_unit(profile) ? profile->unit_of : WF_QUANTITIES;
    if (unsure && (in_cells == WF_OF_SPEED || (in_cells == WF_OF_ANGLE && meaning->ideas & WF_ON(WIND))))
        wf_argue(column, in_cells == WF_OF_SPEED ? WF_ROLE_SPEED : WF_ROLE_DIRECTION, WF_STATEMENT, WF_HINTED,
                 "The unit in its cells says so.");
    else if (meaning->role == WF_ROLE_OTHER && column->legend != WF_PUBLISHERS_LEGEND &&
             is_daily_wind_run(column))
        wf_argue(column, WF_ROLE_SPEED, WF_FINDING, WF_HINTED, "It is the run of the wind in a day.");
    else if (column->legend != WF_PUBLISHERS_LEGEND && (wf_role_quantity(meaning->role) != WF_QUANTITIES))
        hear_written_unit(column);
}

void wf_hear_column(const wf_file_table *table, wf_column *column)
{
    column->evidence = (wf_reasons){0};
    wf_hear_words(column);
    wf_hear_unit(column);
    wf_hear_values(column, table->reading.unit);
}
