/* Questions about columns whose roles have been decided. */
#include "read/roles/roles.h"

#include <math.h>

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

static size_t shared_ending(const char *a, const char *b)
{
    size_t a_size = strlen(a), b_size = strlen(b), shared = 0;
    while (shared < a_size && shared < b_size && a[a_size - shared - 1] == b[b_size - shared - 1])
        shared++;
    return shared;
}

/* One that a person named with it, or else the one at its height whose name ends most like its own. */
const wf_column *wf_partner_of(const wf_columns *sources, const wf_column *u)
{
    const wf_column *best = NULL;
    size_t most = 0;
    for (const wf_column *v = sources->items; v < sources->items + sources->count; v++) {
        const bool given = u->meaning.confidence == WF_GIVEN && v->meaning.confidence == WF_GIVEN;
        if (v->meaning.role != WF_ROLE_V || !(given || wf_same_height(u, v)))
            continue;
        const size_t merit = 1 + shared_ending(u->name, v->name) + (wf_same_height(u, v) ? WF_NAME_SIZE : 0) +
                             (given ? 2 * WF_NAME_SIZE : 0);
        best = merit > most ? v : best;
        most = wf_max_size(most, merit);
    }
    return best;
}

bool wf_is_component(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_U || column->meaning.role == WF_ROLE_V;
}

static bool counts_rows(const wf_column_profile *profile)
{
    return profile->fractions == 0 && profile->measured > 2 && profile->rises + 1 == profile->measured;
}

bool wf_may_be_value(const wf_column *column)
{
    bool claimed = false;
    for (size_t i = 0; i < column->evidence.count; i++)
        claimed |= column->evidence.reasons[i].role == WF_ROLE_TIME &&
                   column->evidence.reasons[i].weight >= WF_CLAIM;
    return column->meaning.ideas & WF_ON(VALUE) && !claimed;
}

bool wf_is_measurement(const wf_column *column)
{
    const wf_role role = column->meaning.role;
    const bool unknown = role == WF_ROLE_UNKNOWN || role == WF_ROLE_OTHER;
    if (role == WF_ROLE_VALUE || (role == WF_ROLE_TIME && wf_may_be_value(column)))
        return wf_may_have_numbers(column);
    return wf_is_numeric(&column->profile) && (unknown || wf_role_quantity(role) != WF_QUANTITIES) &&
           !(unknown && column->cell == 0 && counts_rows(&column->profile) && column->profile.low <= 1);
}

bool wf_is_speed(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_SPEED && wf_may_have_numbers(column);
}

static bool tells_instruments_apart(const wf_word *word)
{
    return !word->bracketed && word->sense->unit.size == 0 && !wf_sense_in(word->sense, WF_LIST_METRES) &&
           (!word->ideas || wf_sense_in(word->sense, WF_LIST_INSTRUMENT)) &&
           !wf_sense_in(word->sense, WF_LIST_SECOND_SYMBOL);
}

size_t wf_kinship(const wf_column *a, const wf_column *b)
{
    wf_phrase one, other;
    wf_phrase_parse(&one, a->name);
    wf_phrase_parse(&other, b->name);
    size_t count = 0;
    for (const wf_word *word = one.words; word < one.words + one.count; word++) {
        bool shared = false;
        for (size_t j = 0; j < other.count && tells_instruments_apart(word); j++)
            shared |= wf_cells_equal(word->text, other.words[j].text);
        count += shared;
    }
    return count;
}
