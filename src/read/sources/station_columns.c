/* Decides which columns tell a document's stations apart. */
#include "read/sources/station_columns.h"

static size_t best_cell(const wf_file_table *table, wf_role role)
{
    const wf_column *best = NULL;
    for (const wf_column *column = table->columns.items; column < table->columns.items + table->width;
         column++)
        if (column->meaning.role == role && wf_filled(&column->profile) > 0 &&
            (!best || column->meaning.confidence > best->meaning.confidence))
            best = column;
    return best ? best->cell : WF_NO_CELL;
}

/* The Spanish and Portuguese for "station" also mean "season". */
static bool holds_seasons(const wf_column_profile *profile)
{
    wf_phrase text;
    wf_phrase_parse(&text, profile->first_text);
    return text.count == 1 && wf_word_in(&text, 0, WF_LIST_SEASON);
}

static bool holds_measurements(const wf_column *column)
{
    return column->profile.fractions > 0 && column->profile.changes * 2 > column->profile.rows &&
           !(column->meaning.ideas & (WF_ON(CODE) | WF_ON(NUMBER)));
}

/* "Name" may be the observer's and "WMO code" the weather's. */
static bool is_vaguely_named(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    for (size_t i = 0; i < name.count; i++)
        if (name.words[i].ideas & (WF_ON(STATION) | WF_ON(PLACE)) && !wf_word_in(&name, i, WF_LIST_REGISTER))
            return false;
    return true;
}

/* Labels that take turns are stations only if the times repeat, which reading the rows will show. */
static const wf_column *dismiss_false_stations(wf_file_table *table, const wf_timing *timing)
{
    wf_column *columns = table->columns.items;
    const wf_column *doubted = NULL;
    const size_t code_cell = best_cell(table, WF_ROLE_STATION);
    const bool labelled = code_cell != WF_NO_CELL || best_cell(table, WF_ROLE_NAME) != WF_NO_CELL;
    const bool coded = code_cell != WF_NO_CELL && !is_vaguely_named(&columns[code_cell]);
    for (wf_column *column = columns; column < columns + table->width; column++) {
        const wf_meaning *meaning = &column->meaning;
        if (meaning->role == WF_ROLE_ELEVATION && !labelled && holds_measurements(column) &&
            column->profile.returns * 2 < column->profile.changes)
            wf_argue(column, WF_ROLE_OTHER, WF_DOCUMENT + WF_FINDING, WF_LIKELY,
                     "It changes from row to row, as no site's elevation does.");
        if ((meaning->role != WF_ROLE_STATION && meaning->role != WF_ROLE_NAME) ||
            meaning->confidence == WF_GIVEN)
            continue;
        if (holds_measurements(column) ||
            (holds_seasons(&column->profile) && !(meaning->ideas & WF_ON(NAME)))) {
            wf_argue(column, WF_ROLE_OTHER, WF_DOCUMENT + WF_FINDING, WF_LIKELY,
                     "Its values are measurements or seasons, and name no station.");
        } else if (!coded && column->profile.returns > 0 && timing->plan.count > 0 &&
                   is_vaguely_named(column)) {
            wf_argue(column, meaning->role, WF_VETO, WF_HINTED,
                     "Its values take turns while the times run on, so they name no station.");
            doubted = column;
        }
    }
    return doubted;
}

wf_station_plan wf_plan_stations(wf_file_table *table, const wf_timing *timing)
{
    const wf_column *doubted = dismiss_false_stations(table, timing);
    wf_station_plan plan = {.code_cell = best_cell(table, WF_ROLE_STATION),
                            .name_cell = best_cell(table, WF_ROLE_NAME),
                            .latitude_cell = best_cell(table, WF_ROLE_LATITUDE),
                            .longitude_cell = best_cell(table, WF_ROLE_LONGITUDE),
                            .elevation_cell = best_cell(table, WF_ROLE_ELEVATION),
                            .elevation_unit_m = 1,
                            .doubted = doubted};
    if (plan.elevation_cell != WF_NO_CELL) {
        wf_phrase phrase;
        wf_phrase_parse(&phrase, table->columns.items[plan.elevation_cell].description);
        plan.elevation_unit_m = wf_phrase_has(&phrase, WF_LIST_FEET) ? WF_FOOT_M : 1;
    }
    const size_t key_cell = plan.code_cell != WF_NO_CELL ? plan.code_cell : plan.name_cell;
    if (key_cell != WF_NO_CELL)
        plan.key = (wf_key_cells){.count = 1, .cells = {key_cell}};
    return plan;
}

/* Where rows have only dates, an unknown label is as likely a part of the day. */
static bool may_label_places(const wf_sources *sources, const wf_station_plan *plan, const wf_column *column)
{
    const wf_time_plan *time = &sources->timing->plan;
    const wf_column_profile *profile = &column->profile;
    const wf_ideas statistics = WF_ON(MEAN) | WF_ON(EXTREME) | WF_ON(DEVIATION) | WF_ON(GUST);
    bool clocked = sources->across.kind == WF_ACROSS_CLOCKS;
    for (const wf_time_field *field = time->fields; field < time->fields + time->count; field++)
        clocked |=
            field->kind >= WF_TIME_CLOCK || sources->table->columns.items[field->cell].profile.latest_s > 0;
    if (plan->key.count > 0 || column->meaning.role != WF_ROLE_UNKNOWN)
        return false;
    if (wf_is_numeric(profile)) /* smaller numbers could be times or counts */
        return profile->fractions == 0 && profile->low > 2400;
    return wf_names_region(column->name) || (clocked && wf_mostly(profile, profile->kinds[WF_TEXT]) &&
                                             !(wf_ideas_in(profile->first_text) & statistics));
}

bool wf_may_divide(const wf_sources *sources, const wf_station_plan *plan, const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning;
    const wf_column_profile *profile = &column->profile;
    const wf_ideas labels = WF_ON(STATION) | WF_ON(PLACE) | WF_ON(NAME) | WF_ON(CODE) | WF_ON(SENSOR);
    const wf_key_cells *key = &plan->key;
    if (profile->changes == 0 || wf_filled(profile) < profile->rows || meaning->confidence == WF_GIVEN ||
        meaning->role == WF_ROLE_TIME || (meaning->role == WF_ROLE_VARIABLE && wf_is_long_form(sources)) ||
        wf_role_quantity(meaning->role) != WF_QUANTITIES || (key->count > 0 && key->cells[0] == column->cell))
        return false;
    if (wf_is_height_column(column))
        return true;
    if (meaning->ideas & labels)
        return profile->fractions == 0 && meaning->role != WF_ROLE_FLAG;
    return may_label_places(sources, plan, column);
}

bool wf_is_height_column(const wf_column *column)
{
    const wf_ideas others = WF_QUANTITY_IDEAS | WF_ON(STATION) | WF_ON(SEA) | WF_ON(ELEVATION);
    const wf_column_profile *profile = &column->profile;
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    return name.ideas & WF_ON(HEIGHT) && !(name.ideas & others) && wf_is_numeric(profile) &&
           profile->low > 0 && profile->high <= WF_MAX_HEIGHT_M && !wf_phrase_has(&name, WF_LIST_NOT_METRES);
}
