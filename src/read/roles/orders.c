/* What a person said about the columns: --column, --speed, --direction and --time. */
#include "read/cells/number.h"
#include "read/names/order.h"
#include "read/roles/roles.h"

static const char SPEED_OPTION[] = "--speed";

typedef struct hearing {
    const wf_file_table *table;
    wf_columns *columns;
    bool must_match;
    bool remembered; /* the orders are a layout's, and not the person's */
    wf_error *error;
} hearing;

/* A later order takes the place of an earlier one. */
static void give(const hearing *self, wf_column *column, const wf_column_order *given)
{
    wf_reasons *evidence = &column->evidence;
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

static wf_status apply(const hearing *self, const char *option, wf_column_order given)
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
    wf_column_order given = {.role = role, .height_m = NAN};
    wf_cell_copy(given.column, sizeof given.column, column);
    return given.column[0] && strcmp(given.column, "none") != 0 ? apply(self, option, given) : WF_OK;
}

static wf_status apply_all(const hearing *self, const wf_reading *reading)
{
    const wf_reading *in_force = &self->table->reading;
    for (wf_cell rest = wf_cell_of(reading->columns), item; wf_next_item(&rest, ';', &item);) {
        wf_column_order given;
        if (wf_trim(item).size == 0)
            continue;
        WF_TRY(wf_parse_order(item, &given, self->error));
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
