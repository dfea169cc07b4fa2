/* Picks the speed among the sources, and the columns that go with it; or says why there is none. */
#include "read/plan/study.h"

#define FULL_ENOUGH 0.9

static bool has_numbers(const wf_column *column)
{
    const wf_profile *profile = &column->profile;
    return profile->kinds[WF_NUMBER] > 0 ||
           (column->meaning.role == WF_ROLE_DIRECTION && profile->compass_points > 0);
}

/* A column that the sample shows empty may still have values elsewhere. */
static bool may_have_numbers(const wf_column *column)
{
    return has_numbers(column) || wf_filled(&column->profile) == 0 || column->meaning.confidence >= WF_STATED;
}

static bool same_height(const wf_column *a, const wf_column *b)
{
    return a->meaning.height_m == b->meaning.height_m ||
           (isnan(a->meaning.height_m) && isnan(b->meaning.height_m));
}

static const wf_column *partner_of(const wf_columns *sources, const wf_column *u)
{
    for (const wf_column *v = sources->items; v < sources->items + sources->count; v++)
        if (v->meaning.role == WF_ROLE_V &&
            (same_height(u, v) || (u->meaning.confidence == WF_GIVEN && v->meaning.confidence == WF_GIVEN)))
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

static bool counts_rows(const wf_profile *profile)
{
    return profile->fractions == 0 && profile->measured > 2 && profile->rises + 1 == profile->measured;
}

/* A column of measurements, as against times, labels, flags and row numbers. */
static bool is_measurement(const wf_column *column)
{
    const wf_role role = column->meaning.role;
    const bool unknown = role == WF_ROLE_UNKNOWN || role == WF_ROLE_OTHER;
    if (role == WF_ROLE_VALUE || (role == WF_ROLE_TIME && column->meaning.ideas & WF_ON(VALUE)))
        return may_have_numbers(column);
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
    return column->meaning.role == WF_ROLE_SPEED && may_have_numbers(column);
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
        const int rank = by_person ? WF_LIKELY : (int)column->meaning.confidence;
        given += is_speed(column) && by_person;
        bar = is_speed(column) && has_numbers(column) && rank > bar ? rank : bar;
    }
    for (const wf_column *column = sources->items; column < end && choice->mast_count < WF_MAX_HEIGHTS;
         column++) {
        const bool by_person = column->meaning.confidence == WF_GIVEN;
        const bool fits = by_person || choice->mast_count + given < WF_MAX_HEIGHTS;
        if (is_speed(column) && (int)column->meaning.confidence >= bar && fits) {
            choice->columns[WF_LANE_MAST + choice->mast_count++] = column;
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
    const wf_profile *angles = &speed->profile, *speeds = &direction->profile;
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

void wf_settle_roles(wf_study *study)
{
    settle_spare_day(study->sources);
    settle_swapped_names(study);
    settle_namesakes(study->sources);
    settle_components(study->sources);
    list_anemometers(study);
    if (study->choice.mast_count > 0)
        return;
    settle_lone_column(study);
    list_anemometers(study);
}

size_t wf_best_anemometer(const double *heights_m, const size_t *valid, size_t count)
{
    size_t fullest = 0, best = count;
    for (size_t i = 0; i < count; i++)
        fullest = wf_max_size(fullest, valid[i]);
    for (size_t i = 0; i < count; i++)
        if ((double)valid[i] >= FULL_ENOUGH * (double)fullest &&
            (best == count || heights_m[i] > heights_m[best] ||
             (isnan(heights_m[best]) && !isnan(heights_m[i]))))
            best = i;
    return best < count ? best : 0;
}

size_t wf_default_anemometer(const wf_study *study, const size_t *valid)
{
    const wf_choice *choice = &study->choice;
    const char *wanted = study->reading->speed;
    const wf_column *named = wanted[0] ? wf_find_column(study->sources, wanted) : NULL;
    double heights_m[WF_MAX_HEIGHTS];
    size_t of_given[WF_MAX_HEIGHTS];
    bool given = false;
    for (size_t i = 0; i < choice->mast_count; i++) {
        of_given[i] = choice->columns[WF_LANE_MAST + i]->meaning.confidence == WF_GIVEN ? valid[i] + 1 : 0;
        given |= of_given[i] > 0;
        if (choice->columns[WF_LANE_MAST + i] == named)
            return i;
        heights_m[i] = choice->columns[WF_LANE_MAST + i]->meaning.height_m;
    }
    return wf_best_anemometer(heights_m, given ? of_given : valid, choice->mast_count);
}

static double distance_m(const wf_column *column, double height_m)
{
    enum { UNKNOWN_DISTANCE_M = 500 };
    const double distance = fabs(column->meaning.height_m - height_m);
    return isnan(height_m) ? 0 : isnan(distance) ? UNKNOWN_DISTANCE_M : distance;
}

/* Turbines and lidars also log the temperatures of their parts. */
static bool is_of_outside_air(const wf_column *column)
{
    wf_phrase name;
    wf_phrase_parse(&name, column->description);
    return column->meaning.role == WF_ROLE_TEMPERATURE &&
           (wf_phrase_has(&name, "air aire ar luft ambient outdoor outside out exterior ext") ||
            wf_count_strangers(&name) == 0);
}

/* Named by a person, then well filled, then surely of this role, then nearest in height, then in degrees
 * and not compass points; the first of equals.
 */
static const wf_column *nearest(const wf_columns *sources, wf_role role, double height_m)
{
    const wf_column *best = NULL;
    double best_score = 0;
    for (const wf_column *column = sources->items; column < sources->items + sources->count; column++) {
        if (column->meaning.role != role || !may_have_numbers(column))
            continue;
        const wf_profile *profile = &column->profile;
        const bool filled = (profile->measured + profile->compass_points) * 4 > profile->rows;
        const double score = 1e6 * (column->meaning.confidence == WF_GIVEN) + 1e5 * filled +
                             5e4 * has_numbers(column) + 1e4 * (int)column->meaning.confidence +
                             2e3 * is_of_outside_air(column) - distance_m(column, height_m);
        const bool finer = best && score == best_score &&
                           best->profile.compass_points > best->profile.measured && wf_is_numeric(profile) &&
                           profile->high > 36;
        if (!best || score > best_score || finer) {
            best = column;
            best_score = score;
        }
    }
    return best;
}

static size_t shared_prefix(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    return length;
}

/* A deviation belongs to the anemometer whose name is most like its own; of equals, the last one before it.
 */
static const wf_column *owner_of(const wf_choice *choice, const wf_column *deviation)
{
    const wf_column *owner = NULL;
    size_t best = 0;
    for (size_t i = 0; i < choice->mast_count; i++) {
        const wf_column *speed = choice->columns[WF_LANE_MAST + i];
        const size_t likeness = shared_prefix(speed->name, deviation->name);
        const bool fits =
            same_height(speed, deviation) || isnan(deviation->meaning.height_m) || choice->mast_count == 1;
        if (fits && (!owner || likeness > best || (likeness == best && speed < deviation))) {
            owner = speed;
            best = likeness;
        }
    }
    return owner;
}

static const wf_column *find_deviation(const wf_study *study, const wf_column *speed)
{
    const wf_column *found = NULL;
    for (const wf_column *column = study->sources->items;
         column < study->sources->items + study->sources->count; column++)
        if (column->meaning.role == WF_ROLE_DEVIATION && may_have_numbers(column) &&
            owner_of(&study->choice, column) == speed &&
            !(fabs(column->meaning.height_m - speed->meaning.height_m) > 1) &&
            (!found || column->meaning.confidence == WF_GIVEN))
            found = column;
    return found;
}

static void choose_components(wf_study *study)
{
    wf_choice *choice = &study->choice;
    const wf_columns *sources = study->sources;
    const wf_column *best = NULL;
    for (const wf_column *u = sources->items; u < sources->items + sources->count && !wf_is_long_form(study);
         u++)
        if (u->meaning.role == WF_ROLE_U && has_numbers(u) && partner_of(sources, u) &&
            (!best || u->meaning.confidence > best->meaning.confidence ||
             (u->meaning.confidence == best->meaning.confidence &&
              u->meaning.height_m > best->meaning.height_m)))
            best = u;
    if (best &&
        (choice->mast_count == 0 || (best->meaning.confidence == WF_GIVEN && !study->reading->speed[0]))) {
        choice->columns[WF_LANE_SPEED] = best;
        choice->northward = partner_of(sources, best);
        choice->mast_count = 0;
    }
}

void wf_choose(wf_study *study, size_t chosen)
{
    wf_choice *choice = &study->choice;
    const wf_column **columns = choice->columns;
    choice->chosen = chosen;
    columns[WF_LANE_SPEED] = choice->mast_count > 0 ? columns[WF_LANE_MAST + chosen] : NULL;
    choose_components(study);
    const wf_column *speed = columns[WF_LANE_SPEED];
    const double height_m = speed ? speed->meaning.height_m : NAN;
    const bool directed = !choice->northward && strcmp(study->reading->direction, "none") != 0;
    columns[WF_LANE_DIRECTION] = directed ? nearest(study->sources, WF_ROLE_DIRECTION, height_m) : NULL;
    columns[WF_LANE_DEVIATION] = speed ? find_deviation(study, speed) : NULL;
    columns[WF_LANE_TEMPERATURE] = nearest(study->sources, WF_ROLE_TEMPERATURE, height_m);
    columns[WF_LANE_PRESSURE] = nearest(study->sources, WF_ROLE_PRESSURE, height_m);
    wf_make_channels(study);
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
    if (wf_list_columns(study->sources, is_component, names, sizeof names) > 0 && wf_is_long_form(study))
        return wf_fail(error, WF_ERR_FORMAT,
                       "there is no wind speed, and the components (%s) are in rows of their own; they are "
                       "read only as two columns side by side",
                       names);
    if (wf_list_columns(study->sources, is_component, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "there is no wind speed column, and the components (%s) are no pair of u and v columns at one "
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
