/* A power curve as a table: a column of speeds, and one of power or one for each air density. */
#include "read/cells/number.h"
#include "read/roles/roles.h"
#include "read/turbine/curve.h"

typedef struct curve_columns {
    const wf_column *speed, *power;
    double power_unit_kw;
} curve_columns;

static double first_number(const wf_phrase *phrase, double low, double high)
{
    for (size_t i = 0; i < phrase->count; i++)
        if (phrase->words[i].number >= low && phrase->words[i].number <= high)
            return phrase->words[i].number;
    return NAN;
}

static double density_in(const char *text)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, text);
    const double number = first_number(&phrase, 0.5, 1.6);
    return number != 1 && isnan(wf_find_power_kw(text)) ? number : NAN;
}

static bool is_power(const wf_column *column)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, column->description);
    if (!wf_is_numeric(&column->profile) || wf_phrase_has(&phrase, WF_LIST_NOT_POWER))
        return false;
    return wf_phrase_has(&phrase, WF_LIST_POWER) || !isnan(wf_find_power_unit_kw(column->description)) ||
           !isnan(density_in(column->description));
}

/* With no header, "3,40" looks like one number with a decimal comma; but a curve has two columns. */
static wf_status split_lone_column(wf_file_table *table, wf_error *error)
{
    if (table->width > 1 || table->columns.items[0].profile.commas == 0)
        return WF_OK;
    wf_column *second = wf_add_column(&table->columns);
    if (!second)
        return wf_out_of_memory(error);
    second->profile = table->columns.items[0].profile;
    table->layout.syntax.separator = ',';
    table->layout.syntax.width = table->width = 2;
    return WF_OK;
}

/* After the first column of power, only those that name a density are curves. */
static bool is_curve(const wf_column *column, const wf_curve_choice *choice)
{
    return is_power(column) && (choice->count == 0 || !isnan(density_in(column->description)));
}

static wf_status choose_columns(const wf_file_table *table, wf_curve_choice *choice, curve_columns *found,
                                wf_error *error)
{
    const wf_column *first = table->columns.items;
    for (const wf_column *column = first; column < first + table->width; column++) {
        const bool windy = column->meaning.role == WF_ROLE_SPEED || column->meaning.role == WF_ROLE_V;
        if (!found->speed && windy && wf_is_numeric(&column->profile))
            found->speed = column;
        else if (is_curve(column, choice) && choice->count++ == choice->wanted)
            found->power = column;
    }
    const bool bare_pair = table->width >= 2 && wf_is_numeric(&first[0].profile) &&
                           wf_is_numeric(&first[1].profile) &&
                           (table->width == 2 || table->layout.header_line == 0);
    if (bare_pair && !found->speed && found->power != first)
        found->speed = first;
    if (bare_pair && !found->power && found->speed == first && first[1].meaning.role == WF_ROLE_UNKNOWN)
        found->power = first + 1;
    if (found->speed && found->power)
        return WF_OK;
    char names[WF_MESSAGE_SIZE / 2];
    wf_list_columns(&table->columns, NULL, names, sizeof names);
    return wf_fail(error, WF_ERR_FORMAT,
                   "a power curve needs a header such as 'Wind speed (m/s),Power (kW)'; the file has %s",
                   names);
}

static void read_preamble(const wf_file_table *table, wf_turbine *turbine)
{
    for (wf_cell rest = table->layout.preamble, line; wf_next_preamble_line(&rest, &line);) {
        char text[WF_PHRASE_SIZE];
        wf_phrase phrase;
        wf_cell_copy(text, sizeof text, line);
        wf_phrase_parse(&phrase, text);
        if (wf_phrase_has(&phrase, WF_LIST_DIAMETER))
            turbine->rotor_m =
                first_number(&phrase, 0.1, 1000) * (wf_phrase_has(&phrase, WF_LIST_FEET) ? WF_FOOT_M : 1);
        else if (wf_phrase_has(&phrase, WF_LIST_DENSITY))
            turbine->rho_kg_m3 = first_number(&phrase, 0.5, 1.6);
        else if (wf_phrase_has(&phrase, WF_LIST_RATED) && !(phrase.ideas & WF_ON(SPEED)))
            turbine->rated_kw = first_number(&phrase, 0.001, 1e8) * wf_find_power_unit_kw(text);
    }
    if (table->facts.site.name[0])
        wf_copy(turbine->name, sizeof turbine->name, table->facts.site.name);
}

static wf_status read_point(const wf_splitter *row, const curve_columns *found, wf_turbine *turbine,
                            wf_error *error)
{
    const wf_cell cells[] = {wf_trim(wf_cell_at(row, found->speed->cell)),
                             wf_trim(wf_cell_at(row, found->power->cell))};
    double speed, power;
    if (!wf_parse_number(cells[0], &speed) || wf_is_missing_word(cells[1]))
        return WF_OK; /* a footer, or a speed that this density has no figure for */
    if (!wf_parse_number(cells[1], &power)) {
        char shown[WF_NAME_SIZE];
        wf_cell_copy(shown, sizeof shown, cells[1]);
        return wf_fail(error, WF_ERR_FORMAT, "the power at speed %g, '%s', is no number", speed, shown);
    }
    const wf_measure *unit = &found->speed->meaning.unit;
    const double power_kw = found->power_unit_kw < 1 ? power / 1000 : power * found->power_unit_kw;
    return wf_add_curve_point(turbine, wf_is_known(unit) ? wf_convert(unit, speed) : speed, power_kw, error);
}

static wf_status read_table(wf_file_table *table, wf_span text, wf_curve_choice *choice, wf_turbine *turbine,
                            wf_error *error)
{
    curve_columns found = {0};
    static const wf_reading plain = {.no_layouts = true};
    WF_TRY(wf_file_table_open(table, text, &plain, error));
    for (size_t i = 0; i < table->columns.count; i++)
        wf_hear_words(&table->columns.items[i]);
    WF_TRY(split_lone_column(table, error));
    WF_TRY(choose_columns(table, choice, &found, error));
    read_preamble(table, turbine);
    if (!isnan(density_in(found.power->description)))
        turbine->rho_kg_m3 = density_in(found.power->description);
    found.power_unit_kw = wf_find_power_unit_kw(found.power->description);
    turbine->unit_assumed = isnan(found.power_unit_kw);
    found.power_unit_kw = turbine->unit_assumed ? 1 : found.power_unit_kw;
    wf_walk walk;
    wf_file_table_walk(table, (wf_sampling){0}, &walk, error);
    while (wf_walk_next(&walk))
        walk.status = read_point(&walk.splitter, &found, turbine, error);
    return wf_walk_close(&walk);
}

wf_status wf_read_curve_table(wf_span text, wf_curve_choice *choice, wf_turbine *turbine, wf_error *error)
{
    wf_file_table table;
    const wf_status status = read_table(&table, text, choice, turbine, error);
    wf_file_table_close(&table);
    return status;
}
