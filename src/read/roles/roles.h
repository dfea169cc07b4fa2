/* Weighs the evidence on what each column holds. Witnesses only give reasons: the name, the legend, the unit,
 * the values, the neighbours and the person. verdict.c alone decides. */
#ifndef WF_READ_ROLES_ROLES_H
#define WF_READ_ROLES_ROLES_H

#include "core/base/notes.h"
#include "read/table/table.h"

/* Adds a reason, and decides anew. */
void wf_argue(wf_column *column, wf_role role, int weight, wf_confidence confidence, const char *text);

/* Gives the column the meaning that its reasons support best. */
void wf_decide(wf_column *column);

/* A role that came close to winning; WF_ROLE_UNKNOWN if none did. */
wf_role wf_rival_of(const wf_column *column);
/* The weightiest reason against the role, if there were also reasons for it and it lost; else NULL. */
const char *wf_why_not(const wf_column *column, wf_role role);
/* The reasons for the column's role, and those that ruled out others, as sentences. */
void wf_explain_role(const wf_column *column, char *out, size_t size);

/* Hears the witnesses that need nothing but the column itself, in place of any earlier hearing. */
void wf_hear_column(const wf_file_table *table, wf_column *column);
void wf_hear_words(wf_column *column);
void wf_hear_unit(wf_column *column);
void wf_hear_values(wf_column *column, wf_unit unit);

/* Hears the person and a remembered layout. With `must_match`, an option that names neither one of these
 * columns nor one of the table's is an error. */
wf_status wf_hear_orders(const wf_file_table *table, wf_columns *columns, bool must_match, wf_error *error);

/* Hears what the columns say of one another, once the time and the stations have claimed theirs. */
void wf_hear_neighbours(wf_columns *columns, wf_notes *notes);

/* Where nothing is named as a speed: lets the preamble and the values speak. Returns the column that was
 * taken as the speed with no word for it, or NULL. */
const wf_column *wf_hear_last_resort(const wf_file_table *table, wf_columns *columns);

/* Ties quality columns that no publisher describes to the speeds that they judge. */
void wf_bind_quality(wf_columns *columns, wf_notes *notes);

bool wf_has_numbers(const wf_column *column);
/* A column that the sample shows empty may still have values elsewhere. */
bool wf_may_have_numbers(const wf_column *column);
bool wf_is_speed(const wf_column *column);
/* "Data" is a value in English and a date in Portuguese; it is no value once the time has claimed it. */
bool wf_may_be_value(const wf_column *column);
/* As against times, labels, flags and row numbers. */
bool wf_is_measurement(const wf_column *column);
bool wf_is_component(const wf_column *column);
bool wf_same_height(const wf_column *a, const wf_column *b);
/* The v column that goes with a u column; NULL if there is none. */
const wf_column *wf_partner_of(const wf_columns *sources, const wf_column *u);
/* How many words the names share that tell instruments apart: those that name no quantity, statistic or unit.
 */
size_t wf_kinship(const wf_column *a, const wf_column *b);

#endif
