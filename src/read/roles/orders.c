/* What a person said about the columns: --column, --speed, --direction and --time. */
#include "read/roles/orders.h"

#include "read/cells/number.h"
#include "read/roles/roles.h"

static const char SPEED_OPTION[] = "--speed";

/* One item of --column: COL=ROLE[:UNIT][@HEIGHT_M]. */
typedef struct order {
    char column[WF_NAME_SIZE];
    wf_role role;
    wf_measure unit;
    double height_m;
} order;

const char *const *wf_role_names(void)
{
    static const char *const names[WF_GIVEN_ROLES + 1] = {
        "ignore",   "time",     "speed",   "direction", "deviation", "u",        "v",    "temperature",
        "pressure", "humidity", "density", "intensity", "station",   "variable", "value"};
    return names;
}

static wf_role find_role(wf_cell name)
{
    wf_role role = 0;
    while (role < WF_GIVEN_ROLES && !wf_cell_is(name, wf_role_names()[role]))
        role++;
    return role;
}

const char *const *wf_role_units(const char *role)
{
    static const char *const units[WF_QUANTITIES + 1][9] = {
        [WF_OF_SPEED] = {"m/s", "km/h", "mph", "kt", "0.1 m/s", "0.1 kt", "cm/s", "ft/s"},
        [WF_OF_ANGLE] = {"deg", "10 deg", "rad", "points", "0.1 deg"},
        [WF_OF_TEMPERATURE] = {"C", "F", "K", "0.1 C"},
        [WF_OF_PRESSURE] = {"hPa", "kPa", "Pa", "inHg", "mmHg", "atm", "0.1 hPa"},
        [WF_OF_DENSITY] = {"kg/m3", "g/m3", "lb/ft3"},
        [WF_OF_INTENSITY] = {"fraction", "%"}};
    return units[wf_role_quantity(find_role(wf_cell_of(role)))];
}

static void list_words(const char *const *words, char *out, size_t size)
{
    out[0] = '\0';
    for (size_t i = 0; words[i]; i++)
        wf_append(out, size, "%s%s", i ? ", " : "", words[i]);
}

static wf_status parse_order(wf_cell item, order *out, wf_error *error)
{
    char text[WF_NAME_SIZE], choices[WF_NAME_SIZE];
    wf_cell_copy(text, sizeof text, item);
    const char *equals = memrchr(item.text, '=', item.size);
    *out = (order){.height_m = NAN};
    if (equals)
        wf_cell_copy(out->column, sizeof out->column, wf_cell_between(item.text, equals));
    if (!equals || !out->column[0])
        return wf_fail(error, WF_ERR_ARGUMENT, "--column: '%s' is not of the form COL=ROLE[:UNIT][@HEIGHT_M]",
                       text);
    wf_cell height = wf_cell_between(equals + 1, item.text + item.size), unit = {"", 0}, role = {"", 0};
    const bool has_height = memchr(height.text, '@', height.size);
    wf_next_item(&height, '@', &unit);
    wf_next_item(&unit, ':', &role);
    out->role = find_role(wf_trim(role));
    list_words(wf_role_names(), choices, sizeof choices);
    if (out->role == WF_GIVEN_ROLES)
        return wf_fail(error, WF_ERR_ARGUMENT, "--column: '%s' has no known role; the roles are %s", text,
                       choices);
    out->unit = wf_parse_unit(unit, wf_role_quantity(out->role));
    list_words(wf_role_units(wf_role_name(out->role)), choices, sizeof choices);
    if (wf_trim(unit).size > 0 && !wf_is_known(&out->unit))
        return wf_fail(error, WF_ERR_ARGUMENT, "--column: '%s' has no known unit; %s takes %s", text,
                       wf_role_name(out->role), choices[0] ? choices : "none");
    wf_cell rest;
    if (has_height && !(wf_parse_leading_number(height, &out->height_m, &rest) && out->height_m > 0 &&
                        out->height_m <= 1000 && (rest.size == 0 || wf_is_listed(rest, WF_LIST_METRES))))
        return wf_fail(error, WF_ERR_ARGUMENT, "--column: the height in '%s' must be over 0 and up to 1000 m",
                       text);
    return WF_OK;
}

wf_status wf_check_columns(const char *columns, wf_error *error)
{
    order parsed;
    for (wf_cell rest = wf_cell_of(columns), item; wf_next_item(&rest, ';', &item);)
        if (wf_trim(item).size > 0)
            WF_TRY(parse_order(item, &parsed, error));
    return WF_OK;
}

typedef struct hearing {
    const wf_file_table *table;
    wf_columns *columns;
    bool must_match;
    bool remembered; /* the orders are a layout's, and not the person's */
    wf_error *error;
} hearing;

/* A later order takes the place of an earlier one. */
static void give(const hearing *self, wf_column *column, const order *given)
{
    wf_evidence *evidence = &column->evidence;
    size_t kept = 0;
    for (size_t i = 0; i < evidence->count; i++)
        if (evidence->reasons[i].weight < WF_ORDER)
            evidence->reasons[kept++] = evidence->reasons[i];
    evidence->count = kept;
    if (column->meaning.role != given->role) {
        evidence->unit = (wf_measure){0};
        evidence->unit_given = false;
    }
    const bool overruled =
        self->remembered && given->role == WF_ROLE_SPEED && self->table->given->unit != WF_UNIT_AUTO;
    if (wf_is_known(&given->unit) && !overruled) {
        evidence->unit = given->unit;
        evidence->unit_given = true;
    }
    evidence->height_m = wf_or(given->height_m, evidence->height_m);
    wf_argue(column, given->role, WF_ORDER, WF_GIVEN,
             self->remembered ? "The remembered layout says so." : "An option says so.");
}

static wf_status apply(const hearing *self, const char *option, order given)
{
    const wf_columns *own = &self->table->columns;
    if (self->columns != own && wf_find_column(own, given.column))
        return WF_OK;
    wf_column *column = wf_find_column(self->columns, given.column);
    /* As the speed, an eastward component stands for its pair. */
    if (column && option == SPEED_OPTION && column->meaning.role == WF_ROLE_U &&
        wf_partner_of(self->columns, column))
        given.role = WF_ROLE_U;
    if (column)
        give(self, column, &given);
    if (column || !self->must_match || self->remembered)
        return WF_OK;
    char names[WF_MESSAGE_SIZE / 2];
    wf_list_columns(self->columns, NULL, names, sizeof names);
    return wf_fail(self->error, WF_ERR_AMBIGUOUS, "%s: there is no column '%s'; the file has %s", option,
                   given.column, names);
}

static wf_status apply_role(const hearing *self, const char *option, wf_cell column, wf_role role)
{
    order given = {.role = role, .height_m = NAN};
    wf_cell_copy(given.column, sizeof given.column, column);
    return given.column[0] && strcmp(given.column, "none") != 0 ? apply(self, option, given) : WF_OK;
}

static wf_status apply_all(const hearing *self, const wf_reading *reading)
{
    const wf_reading *in_force = &self->table->reading;
    for (wf_cell rest = wf_cell_of(reading->columns), item; wf_next_item(&rest, ';', &item);) {
        order given;
        if (wf_trim(item).size == 0)
            continue;
        WF_TRY(parse_order(item, &given, self->error));
        WF_TRY(apply(self, "--column", given));
    }
    if (strcmp(reading->speed, in_force->speed) == 0)
        WF_TRY(apply_role(self, SPEED_OPTION, wf_cell_of(reading->speed), WF_ROLE_SPEED));
    if (strcmp(reading->direction, in_force->direction) == 0)
        WF_TRY(apply_role(self, "--direction", wf_cell_of(reading->direction), WF_ROLE_DIRECTION));
    if (strcmp(reading->time, in_force->time) != 0)
        return WF_OK;
    if (wf_find_column(&self->table->columns, reading->time))
        return apply_role(self, "--time", wf_cell_of(reading->time), WF_ROLE_TIME);
    for (wf_cell rest = wf_cell_of(reading->time), item; wf_next_item(&rest, ',', &item);)
        WF_TRY(apply_role(self, "--time", item, WF_ROLE_TIME));
    return WF_OK;
}

wf_status wf_hear_orders(const wf_file_table *table, wf_columns *columns, bool must_match, wf_error *error)
{
    hearing self = {table, columns, must_match, true, error};
    WF_TRY(apply_all(&self, &table->dialect.options));
    self.remembered = false;
    return apply_all(&self, table->given);
}
