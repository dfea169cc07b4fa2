/* Tables that have a speed column, but that would be misread if they were taken as a record of it. */
#include "read/plan/study.h"

/* Where the rows have more numbers than the header has names, the names may stand over the wrong cells. */
static wf_status check_width(const wf_file_table *table, wf_error *error)
{
    for (size_t i = table->header_width; table->layout.header_line > 0 && i < table->width; i++)
        if (table->columns.items[i].profile.kinds[WF_NUMBER] * 2 > table->columns.items[i].profile.rows)
            return wf_fail(error, WF_ERR_AMBIGUOUS,
                           wf_plural("the header in line %u names %zu column, but the rows have %zu cells, "
                                     "as when commas both separate cells and mark decimals; if the cells are "
                                     "whole, --speed takes a column's number",
                                     "the header in line %u names %zu columns, but the rows have %zu cells, "
                                     "as when commas both separate cells and mark decimals; if the cells are "
                                     "whole, --speed takes a column's number",
                                     table->header_width),
                           table->layout.header_line, table->header_width, table->width);
    return WF_OK;
}

/* A histogram or a power curve lists each speed once, in rising order. */
static wf_status check_listing(const wf_study *study, const wf_column *speed, wf_error *error)
{
    const wf_column_profile *profile = &speed->profile;
    if (study->timing.plan.count > 0 || profile->measured < 3 || profile->ascents + 1 < profile->measured)
        return WF_OK;
    for (size_t i = 0; i < study->table.width; i++) {
        const wf_column *other = &study->table.columns.items[i];
        wf_phrase name;
        wf_phrase_parse(&name, other->name);
        if (other != speed && wf_phrase_has(&name, WF_LIST_BY_SPEED))
            return wf_fail(
                error, WF_ERR_AMBIGUOUS,
                "this looks like a table of '%s' by speed, not a record of the wind; a power curve goes to "
                "--turbine, and --speed %zu reads it as a record all the same",
                other->label, speed->number);
    }
    return WF_OK;
}

static wf_status check_unit_column(const wf_study *study, const wf_column *speed, wf_error *error)
{
    if (wf_is_long_form(&study->sources) || speed->cell + 1 >= study->table.width ||
        study->table.reading.unit != WF_UNIT_AUTO)
        return WF_OK;
    const wf_column *next = speed + 1;
    if (next->profile.text_varies && wf_parse_unit(wf_cell_of(next->profile.first_text), WF_OF_SPEED).name[0])
        return wf_fail(error, WF_ERR_AMBIGUOUS,
                       "the unit in '%s' changes from row to row; split the file by unit, or give one for "
                       "all with --unit",
                       next->label);
    return WF_OK;
}

static double mean_ms(const wf_column *column)
{
    return wf_convert(&column->meaning.unit, column->profile.sum / (double)column->profile.measured);
}

static bool is_known_by_unit(const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning;
    return meaning->role == WF_ROLE_SPEED && !(meaning->ideas & (WF_WIND_IDEAS | WF_ON(MEAN))) &&
           isnan(meaning->height_m) && wf_is_known(&meaning->unit) && column->profile.measured > 0;
}

/* In a language that we lack, a gust has the same unit as the mean and may well come first. */
static wf_status check_blind_choice(const wf_study *study, const wf_column *speed, wf_error *error)
{
    for (size_t i = 0; i < study->sensors.mast.count && is_known_by_unit(speed); i++) {
        const wf_column *other = study->sensors.mast.items[i];
        if (is_known_by_unit(other) && mean_ms(speed) > 1.25 * mean_ms(other))
            return wf_fail(
                error, WF_ERR_AMBIGUOUS,
                "'%s' and '%s' both have a unit of speed, and the first may be a gust; --speed names "
                "the mean wind",
                speed->label, other->label);
    }
    return WF_OK;
}

wf_status wf_check_doubts(const wf_study *study, wf_error *error)
{
    const wf_column *speed = wf_speed_column(&study->sensors);
    if (!speed)
        return WF_OK;
    WF_TRY(check_unit_column(study, speed, error));
    if (speed->meaning.confidence == WF_GIVEN)
        return WF_OK;
    WF_TRY(check_width(&study->table, error));
    WF_TRY(check_blind_choice(study, speed, error));
    return check_listing(study, speed, error);
}
