/* Says why a document has no speed, and what would give it one. */
#include "read/plan/study.h"
#include "read/roles/traits.h"

static bool is_peak(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_GUST || column->meaning.role == WF_ROLE_EXTREME;
}

static bool is_direction(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_DIRECTION;
}

static bool may_be_speed(const wf_column *column)
{
    const wf_traits traits = wf_traits_of(&column->profile);
    return column->meaning.role == WF_ROLE_UNKNOWN && wf_is_measurement(column) &&
           wf_looks_like_speed(&traits);
}

/* Named for the wind, with some word that is not understood. */
static bool may_be_mean_wind(const wf_column *column)
{
    const wf_traits traits = wf_traits_of(&column->profile);
    const wf_ideas unlike =
        WF_ON(DERIVED) | WF_ON(DIRECTION) | WF_ON(DEVIATION) | WF_ON(GUST) | WF_ON(EXTREME);
    return column->meaning.role == WF_ROLE_OTHER && column->meaning.ideas & WF_ON(WIND) &&
           !(column->meaning.ideas & unlike) && wf_looks_like_speed(&traits);
}

static wf_status explain_wind_run(const wf_columns *columns, wf_error *error)
{
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        wf_phrase name;
        wf_phrase_parse(&name, column->full);
        if (name.ideas & WF_ON(WIND) && wf_phrase_has(&name, WF_LIST_WIND_RUN) && wf_has_numbers(column))
            return wf_fail(error, WF_ERR_AMBIGUOUS,
                           "there is no wind speed column, but '%s' is the run of the wind; if that is a "
                           "day's, --column '%zu=speed:km/day' reads it, or ':mi/day' in miles",
                           column->label, column->number);
    }
    return WF_OK;
}

static wf_status explain_ruled_out(const wf_columns *columns, wf_error *error)
{
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        const char *why = column->meaning.confidence == WF_GIVEN || column->meaning.role == WF_ROLE_TIME
                              ? NULL
                              : wf_why_not(column, WF_ROLE_SPEED);
        if (why && wf_has_numbers(column))
            return wf_fail(error, WF_ERR_AMBIGUOUS,
                           "no wind speed column was found, as '%s' was ruled out. %s --speed %zu reads it "
                           "all the same, and --column '%zu=speed:UNIT' in a unit such as 0.1 m/s",
                           column->label, why, column->number, column->number);
    }
    return WF_OK;
}

wf_status wf_explain_no_speed(const wf_study *study, wf_error *error)
{
    char names[WF_MESSAGE_SIZE / 2];
    if (study->options_status != WF_OK)
        return wf_fail(error, study->options_status, "%s", study->options_error.message);
    WF_TRY(explain_ruled_out(study->sources.columns, error));
    WF_TRY(explain_wind_run(study->sources.columns, error));
    if (wf_list_columns(study->sources.columns, may_be_mean_wind, names, sizeof names) > 0)
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "no column is plainly the mean wind speed; by their names and values it could be %s; "
                       "--speed takes a column's name or number",
                       names);
    if (wf_list_columns(study->sources.columns, is_peak, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "there is no column of mean wind speed, only gusts or extremes (%s), which overstate or "
            "understate the wind; --speed names one to use all the same",
            names);
    if (wf_list_columns(study->sources.columns, wf_is_component, names, sizeof names) > 0 &&
        !wf_can_pair(&study->sources))
        return wf_fail(
            error, WF_ERR_FORMAT,
            "there is no wind speed, and the components (%s) are in rows of their own, with no time "
            "to pair them by",
            names);
    if (wf_list_columns(study->sources.columns, wf_is_component, names, sizeof names) > 0)
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "there is no wind speed column, and the components (%s) are no pair of u and v at one "
                       "height; --column 'COL=u;COL=v' pairs two all the same",
                       names);
    const size_t measurements =
        wf_list_columns(study->sources.columns, wf_is_measurement, names, sizeof names);
    if (measurements <= 1 && wf_list_columns(study->sources.columns, is_direction, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "there is no wind speed column, only wind direction (%s); name the speed's file together with "
            "this one, or name a column with --speed",
            names);
    if (wf_list_columns(study->sources.columns, may_be_speed, names, sizeof names) > 0)
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "no wind speed column was found by its name; by their values it could be %s; --speed "
                       "takes a column's name or number",
                       names);
    if (wf_list_columns(study->sources.columns, wf_is_measurement, names, sizeof names) > 0)
        return wf_fail(
            error, WF_ERR_AMBIGUOUS,
            "no wind speed column was found; the file has %s; --speed takes a column's name or number",
            names);
    wf_list_columns(study->sources.columns, NULL, names, sizeof names);
    return wf_fail(error, WF_ERR_FORMAT,
                   "no wind speed column was found, nor any column of measurements among %s", names);
}
