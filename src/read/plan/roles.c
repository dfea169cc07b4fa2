/* Settles the roles that names leave in doubt, and lists the anemometers; or says why there is none. */
#include "read/plan/study.h"

bool wf_has_numbers(const wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    return profile->kinds[WF_NUMBER] > 0 ||
           (column->meaning.role == WF_ROLE_DIRECTION && profile->compass_points > 0);
}

bool wf_may_have_numbers(const wf_column *column)
{
    return wf_has_numbers(column) || wf_filled(&column->profile) == 0 ||
           column->meaning.confidence >= WF_STATED;
}

bool wf_same_height(const wf_column *a, const wf_column *b)
{
    return a->meaning.height_m == b->meaning.height_m ||
           (isnan(a->meaning.height_m) && isnan(b->meaning.height_m));
}

const wf_column *wf_partner_of(const wf_columns *sources, const wf_column *u)
{
    for (const wf_column *v = sources->items; v < sources->items + sources->count; v++)
        if (v->meaning.role == WF_ROLE_V && (wf_same_height(u, v) || (u->meaning.confidence == WF_GIVEN &&
                                                                      v->meaning.confidence == WF_GIVEN)))
            return v;
    return NULL;
}

static bool is_component(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_U || column->meaning.role == WF_ROLE_V;
}

/* With no other component and no negative value, a lone "v" or "u" is the usual symbol for a speed. */
static void settle_components(wf_columns *sources)
{
    bool u = false, v = false, negative = false, directed = false;
    for (const wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        u |= column->meaning.role == WF_ROLE_U;
        v |= column->meaning.role == WF_ROLE_V;
        negative |= is_component(column) && column->profile.negatives > 0;
        directed |= column->meaning.role == WF_ROLE_DIRECTION;
    }
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        wf_meaning *meaning = &column->meaning;
        if (!is_component(column) || meaning->confidence != WF_HINTED || (u && v) || negative)
            continue;
        const bool speed = wf_is_known(&meaning->unit) || meaning->ideas & WF_ON(WIND) ||
                           (v && (directed || !isnan(meaning->height_m)));
        meaning->role = speed ? WF_ROLE_SPEED : WF_ROLE_UNKNOWN;
    }
}

static bool counts_rows(const wf_column_profile *profile)
{
    return profile->fractions == 0 && profile->measured > 2 && profile->rises + 1 == profile->measured;
}

/* A column of measurements, as against times, labels, flags and row numbers. */
static bool is_measurement(const wf_column *column)
{
    const wf_role role = column->meaning.role;
    const bool unknown = role == WF_ROLE_UNKNOWN || role == WF_ROLE_OTHER;
    if (role == WF_ROLE_VALUE || (role == WF_ROLE_TIME && column->meaning.ideas & WF_ON(VALUE)))
        return wf_may_have_numbers(column);
    return wf_is_numeric(&column->profile) && (unknown || wf_role_quantity(role) != WF_QUANTITIES) &&
           !(unknown && column->cell == 0 && counts_rows(&column->profile) && column->profile.low <= 1);
}

static wf_column *find_lone_measurement(const wf_columns *sources)
{
    wf_column *lone = NULL;
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++)
        if (is_measurement(column)) {
            if (lone)
                return NULL;
            lone = column;
        }
    return lone;
}

/* A lone column that its name does not identify is what the preamble says it is, or else the speed. */
static void settle_lone_column(wf_study *study)
{
    wf_column *lone = find_lone_measurement(study->sources);
    const wf_role role = lone ? lone->meaning.role : WF_ROLE_IGNORE;
    if (role != WF_ROLE_UNKNOWN && role != WF_ROLE_VALUE && role != WF_ROLE_TIME)
        return;
    const char *subject = study->table.facts.subject;
    const wf_meaning told = wf_meaning_of(subject);
    const bool mixed = told.ideas & WF_ON(SPEED) && told.ideas & (WF_ON(DIRECTION) | WF_ON(FLAG));
    const bool identified = told.ideas & WF_QUANTITY_IDEAS && !mixed && told.role != WF_ROLE_FLAG &&
                            !(told.role == WF_ROLE_OTHER && told.confidence == WF_HINTED);
    if (!identified && lone->profile.rows < 3 && study->table.layout.preamble.size > 0 &&
        !study->table.layout.header_line)
        return; /* more likely a number in a preamble with no table after it */
    if (!identified) {
        lone->meaning = wf_meaning_as(lone->description, WF_ROLE_SPEED);
        lone->meaning.confidence = WF_HINTED;
        study->lone = lone;
        return;
    }
    lone->meaning = told;
    lone->meaning.height_m = told.height_guessed ? NAN : told.height_m;
    lone->meaning.height_guessed = false;
    if (told.role != WF_ROLE_SPEED)
        wf_format(lone->label + strlen(lone->label), sizeof lone->label - strlen(lone->label), " (%s)",
                  subject);
}

static bool is_speed(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_SPEED && wf_may_have_numbers(column);
}

/* Naming one of a mast's anemometers must not put the others out of the list. */
static wf_confidence rank_of_named(const wf_column *column)
{
    const wf_meaning own = wf_meaning_of(column->description);
    return own.role == WF_ROLE_SPEED && own.confidence == WF_HINTED ? WF_HINTED : WF_LIKELY;
}

/* The anemometers are the speeds of the highest confidence, and any that a person named. */
static void list_anemometers(wf_study *study)
{
    const wf_columns *sources = study->sources;
    wf_choice *choice = &study->choice;
    const wf_column *end = sources->items + sources->count;
    int bar = -1;
    size_t given = 0;
    for (const wf_column *column = sources->items; column < end; column++) {
        const bool by_person = column->meaning.confidence == WF_GIVEN;
        const int rank = (int)(by_person ? rank_of_named(column) : column->meaning.confidence);
        given += is_speed(column) && by_person;
        bar = is_speed(column) && wf_has_numbers(column) && rank > bar ? rank : bar;
    }
    for (const wf_column *column = sources->items; column < end && choice->mast_count < WF_MAX_HEIGHTS;
         column++) {
        const bool by_person = column->meaning.confidence == WF_GIVEN;
        const bool fits = by_person || choice->mast_count + given < WF_MAX_HEIGHTS;
        if (is_speed(column) && (int)column->meaning.confidence >= bar && fits) {
            choice->anemometers[choice->mast_count++] = column;
            given -= by_person;
        }
    }
}

/* Beside a surer speed, VV is the visibility, and a "wind" that runs up to 360 is the direction. */
static void settle_namesakes(wf_columns *sources)
{
    bool named = false, ff = false;
    for (const wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        named |= is_speed(column) && column->meaning.confidence > WF_HINTED;
        ff |= is_speed(column) && wf_cell_is(wf_cell_of(column->name), "ff");
    }
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        wf_meaning *meaning = &column->meaning;
        if (meaning->role != WF_ROLE_SPEED || meaning->confidence == WF_GIVEN || wf_is_known(&meaning->unit))
            continue;
        if (ff && wf_cell_is(wf_cell_of(column->name), "vv"))
            meaning->role = WF_ROLE_OTHER;
        else if (named && meaning->confidence == WF_HINTED && column->profile.next_high > 180 &&
                 column->profile.high <= 360)
            meaning->role = WF_ROLE_DIRECTION;
    }
}

/* DD after MM is the day, also where another column has the whole date. */
static void settle_spare_day(wf_columns *sources)
{
    for (size_t i = 1; i < sources->count; i++) {
        wf_column *column = &sources->items[i];
        if (column->meaning.role == WF_ROLE_DIRECTION && column->meaning.confidence != WF_GIVEN &&
            wf_cell_is(wf_cell_of(column->name), "dd") &&
            wf_cell_in(wf_cell_of(column[-1].name), "mm mo month", ' ') && column->profile.low >= 1 &&
            column->profile.high <= 31)
            column->meaning.role = WF_ROLE_IGNORE;
    }
}

static wf_column *only_column(const wf_columns *sources, wf_role role)
{
    wf_column *only = NULL;
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++)
        if (column->meaning.role == role) {
            if (only)
                return NULL;
            only = column;
        }
    return only && only->meaning.confidence != WF_GIVEN && !wf_is_known(&only->meaning.unit) ? only : NULL;
}

/* Some exports have the names of speed and direction over each other's values. */
static void settle_swapped_names(wf_study *study)
{
    wf_column *speed = only_column(study->sources, WF_ROLE_SPEED),
              *direction = only_column(study->sources, WF_ROLE_DIRECTION);
    if (!speed || !direction || study->reading->unit != WF_UNIT_AUTO || speed->profile.measured == 0)
        return;
    const wf_column_profile *angles = &speed->profile, *speeds = &direction->profile;
    if (angles->sum <= WF_MAX_SPEED_MS * (double)angles->measured || angles->low < 0 || angles->high > 360 ||
        speeds->fractions == 0 || speeds->low < 0 || speeds->high > 40)
        return;
    speed->meaning.role = WF_ROLE_DIRECTION;
    direction->meaning.role = WF_ROLE_SPEED;
    wf_notes_add(
        &study->notes, "speed and direction swapped",
        "'%s' holds directions and '%s' speeds, by their values, so they were read that way. --speed "
        "overrules this.",
        speed->label, direction->label);
}

static void note_filled_records(wf_study *study)
{
    const wf_columns *columns = &study->table.columns;
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        if (column->meaning.role != WF_ROLE_FLAG && column->meaning.role != WF_ROLE_UNKNOWN)
            continue;
        wf_phrase name;
        wf_phrase_parse(&name, column->name);
        if (wf_phrase_has(&name, "imputed interpolated filled imputado interpolado") &&
            column->profile.fractions == 0)
            wf_notes_add(&study->notes, "filled-in records",
                         "'%s' marks records that were filled in, and they count like measured ones.",
                         column->label);
    }
}

/* Humidity shares its words with much else, so its values must be percentages too. */
static void settle_humidity(wf_columns *sources)
{
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++)
        if (column->meaning.role == WF_ROLE_OTHER && wf_is_numeric(&column->profile) &&
            column->profile.low >= 0 && column->profile.high > 1.5 && column->profile.high <= 110 &&
            wf_names_humidity(column->description)) {
            column->meaning = wf_meaning_as(column->description, WF_ROLE_HUMIDITY);
            column->meaning.confidence = WF_LIKELY;
        }
}

static void settle_density(wf_columns *sources)
{
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++)
        if ((column->meaning.role == WF_ROLE_OTHER || column->meaning.role == WF_ROLE_UNKNOWN) &&
            wf_is_numeric(&column->profile) && wf_names_air_density(column->description)) {
            column->meaning = wf_meaning_as(column->description, WF_ROLE_DENSITY);
            column->meaning.confidence = WF_LIKELY;
        }
}

/* An intensity is often named after its anemometer, and must not pass for one. A doubtful name counts only if
 * the values are fractions that no anemometer would average. */
static void settle_intensity(wf_columns *sources)
{
    const double usual_fraction = 0.5;
    for (wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        const wf_role role = column->meaning.role;
        const wf_column_profile *profile = &column->profile;
        wf_confidence confidence;
        if ((role != WF_ROLE_OTHER && role != WF_ROLE_UNKNOWN && role != WF_ROLE_SPEED) ||
            column->meaning.confidence == WF_GIVEN || !wf_is_numeric(profile) ||
            !wf_names_intensity(column->description, &confidence))
            continue;
        if (confidence == WF_HINTED && !(profile->low >= 0 && profile->fractions > 0 &&
                                         profile->sum < usual_fraction * (double)profile->measured))
            continue;
        /* A turbulence in m/s is a deviation, or something else that is no ratio. */
        const wf_meaning as_speed = wf_meaning_as(column->description, WF_ROLE_SPEED);
        if (wf_is_known(&as_speed.unit)) {
            column->meaning.role = confidence == WF_HINTED ? role : WF_ROLE_OTHER;
            continue;
        }
        column->meaning = wf_meaning_as(column->description, WF_ROLE_INTENSITY);
        column->meaning.confidence = confidence;
    }
}

void wf_settle_roles(wf_study *study)
{
    note_filled_records(study);
    settle_spare_day(study->sources);
    settle_swapped_names(study);
    settle_namesakes(study->sources);
    settle_components(study->sources);
    settle_humidity(study->sources);
    settle_density(study->sources);
    settle_intensity(study->sources);
    list_anemometers(study);
    if (study->choice.mast_count > 0)
        return;
    settle_lone_column(study);
    list_anemometers(study);
}

static bool is_peak(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_GUST || column->meaning.role == WF_ROLE_EXTREME;
}

static bool is_direction(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_DIRECTION;
}

wf_status wf_explain_no_speed(const wf_study *study, wf_error *error)
{
    char names[WF_MESSAGE_SIZE / 2];
    if (study->options_status != WF_OK)
        return wf_fail(error, study->options_status, "%s", study->options_error.message);
    if (wf_list_columns(study->sources, is_peak, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "there is no column of mean wind speed, only gusts or extremes (%s), which overstate or "
            "understate the wind; --speed names one to use all the same",
            names);
    if (wf_list_columns(study->sources, is_component, names, sizeof names) > 0 && !wf_can_pair(study))
        return wf_fail(
            error, WF_ERR_FORMAT,
            "there is no wind speed, and the components (%s) are in rows of their own, with no time "
            "to pair them by",
            names);
    if (wf_list_columns(study->sources, is_component, names, sizeof names) > 0)
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "there is no wind speed column, and the components (%s) are no pair of u and v at one "
                       "height; --column 'COL=u;COL=v' pairs two all the same",
                       names);
    const size_t measurements = wf_list_columns(study->sources, is_measurement, names, sizeof names);
    if (measurements <= 1 && wf_list_columns(study->sources, is_direction, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "there is no wind speed column, only wind direction (%s); name the speed's file together with "
            "this one, or name a column with --speed",
            names);
    if (wf_list_columns(study->sources, is_measurement, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "no wind speed column was found; the file has %s; --speed takes a column's name or number",
            names);
    wf_list_columns(study->sources, NULL, names, sizeof names);
    return wf_fail(error, WF_ERR_FORMAT,
                   "no wind speed column was found, nor any column of measurements among %s", names);
}
