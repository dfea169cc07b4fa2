#include "read/names/order.h"

#include "read/cells/number.h"

#include <math.h>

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
    static const char *const units[WF_QUANTITIES + 1][11] = {
        [WF_OF_SPEED] = {"m/s", "km/h", "mph", "kt", "0.1 m/s", "0.1 kt", "cm/s", "ft/s", "km/day", "mi/day"},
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

wf_status wf_parse_order(wf_cell item, wf_column_order *out, wf_error *error)
{
    char text[WF_NAME_SIZE], choices[WF_NAME_SIZE];
    wf_cell_copy(text, sizeof text, item);
    const char *equals = memrchr(item.text, '=', item.size);
    *out = (wf_column_order){.height_m = NAN};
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
    wf_column_order parsed;
    for (wf_cell rest = wf_cell_of(columns), item; wf_next_item(&rest, ';', &item);)
        if (wf_trim(item).size > 0)
            WF_TRY(wf_parse_order(item, &parsed, error));
    return WF_OK;
}
