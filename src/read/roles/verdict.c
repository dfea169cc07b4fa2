/* The one place where a column gets its role, its unit and its height. */
#include "read/roles/roles.h"

#include <math.h>

/* Two roles whose sums differ by no more than a hint are near equals. */
enum { NEAR_TIE = WF_HINT, ROLES = WF_ROLE_OTHER + 1 };

static int weight_of(const wf_reasons *evidence, wf_role role)
{
    int weight = 0;
    for (const wf_reason *reason = evidence->reasons; reason < evidence->reasons + evidence->count; reason++)
        weight += reason->role == role ? reason->weight : 0;
    return weight;
}

/* The first argued of equals. Support alone makes no role. */
static wf_role best_role(const wf_reasons *evidence, unsigned but)
{
    wf_role best = WF_ROLE_UNKNOWN;
    int most = 0;
    for (const wf_reason *reason = evidence->reasons; reason < evidence->reasons + evidence->count;
         reason++) {
        const int weight =
            reason->role != but && reason->weight > WF_SUPPORT ? weight_of(evidence, reason->role) : 0;
        best = weight > most ? reason->role : best;
        most = weight > most ? weight : most;
    }
    return best;
}

/* Where the rows name their unit, the sample's usual one serves those that do not. */
static wf_measure ruled_unit(const wf_column *column, wf_role role)
{
    const wf_rule *usual = NULL;
    for (const wf_rule *rule = column->rules.items; rule < column->rules.items + column->rules.count; rule++)
        usual = rule->unit_of == wf_role_quantity(role) && rule->sampled > (usual ? usual->sampled : 0)
                    ? rule
                    : usual;
    return usual ? usual->unit : (wf_measure){0};
}

/* In order: the person, the cells, the header, a column of units, the legend, a neighbour. */
static wf_measure unit_of(const wf_column *column, const wf_meaning *named, const wf_meaning *told)
{
    const wf_reasons *evidence = &column->evidence;
    const wf_column_profile *profile = &column->profile;
    const wf_measure ruled = ruled_unit(column, named->role);
    if (evidence->unit_given)
        return evidence->unit;
    if (wf_cells_have_unit(profile) && profile->unit_of == wf_role_quantity(named->role))
        return profile->unit;
    if (wf_is_known(&named->unit) || wf_is_known(&ruled))
        return wf_is_known(&named->unit) ? named->unit : ruled;
    /* Values with fractions are no longer in the publisher's tenths, and who converted them is not known. */
    if (column->legend == WF_PUBLISHERS_LEGEND && told->unit.over == 10 && profile->fractions > 0)
        return (wf_measure){0};
    return wf_is_known(&told->unit) ? told->unit : evidence->unit;
}

/* A height with its unit outranks a bare number, and in a legend's prose a bare number is seldom a height. */
static void settle_height(const wf_column *column, const wf_meaning *named, const wf_meaning *told,
                          wf_meaning *meaning)
{
    const bool documented = column->legend == WF_PUBLISHERS_LEGEND;
    const double sure_m =
        wf_or(named->height_guessed ? NAN : named->height_m, told->height_guessed ? NAN : told->height_m);
    const double guessed_m = wf_or(documented ? NAN : named->height_m,
                                   documented || told->ideas & WF_ON(HEIGHT) ? told->height_m : NAN);
    meaning->height_m =
        column->evidence.height_m > 0 ? column->evidence.height_m : wf_or(sure_m, column->level_m);
    meaning->height_guessed = isnan(meaning->height_m) && !isnan(guessed_m);
    meaning->height_m = wf_or(meaning->height_m, guessed_m);
}

/* A measurement that was ruled out is some other quantity; a label that was is anything. */
static wf_role role_without_reasons(const wf_reasons *evidence)
{
    for (const wf_reason *reason = evidence->reasons; reason < evidence->reasons + evidence->count; reason++)
        if (reason->weight > WF_SUPPORT &&
            (wf_role_quantity(reason->role) != WF_QUANTITIES || reason->role == WF_ROLE_TIME))
            return WF_ROLE_OTHER;
    return WF_ROLE_UNKNOWN;
}

void wf_decide(wf_column *column)
{
    const wf_reasons *evidence = &column->evidence;
    wf_meaning *meaning = &column->meaning;
    wf_role role = best_role(evidence, ROLES);
    role = role == WF_ROLE_UNKNOWN && weight_of(evidence, role) <= 0 ? role_without_reasons(evidence) : role;
    const bool documented = column->legend == WF_PUBLISHERS_LEGEND;
    const bool by_legend = documented || (evidence->told.role == role && role != WF_ROLE_UNKNOWN &&
                                          evidence->told.ideas & WF_QUANTITY_IDEAS);
    *meaning = (wf_meaning){.role = role, .height_m = NAN};
    meaning->ideas = (by_legend ? evidence->told.ideas : 0) |
                     (documented || (by_legend && evidence->named.role != role) ? 0 : evidence->named.ideas);
    for (const wf_reason *reason = evidence->reasons; reason < evidence->reasons + evidence->count; reason++)
        if (reason->role == role && reason->confidence > meaning->confidence)
            meaning->confidence = reason->confidence;
    if (wf_role_quantity(role) == WF_QUANTITIES)
        return;
    /* To a publisher, F is a speed; it must not then be Fahrenheit too. */
    wf_meaning named =
        wf_meaning_as(documented && evidence->named.role != role ? "" : column->description, role);
    const wf_meaning told = column->legend ? wf_meaning_as(column->full + column->legend_at, role) : named;
    meaning->unit = unit_of(column, &named, &told);
    meaning->unit_given = evidence->unit_given;
    settle_height(column, &named, &told, meaning);
}

void wf_argue(wf_column *column, wf_role role, int weight, wf_confidence confidence, const char *text)
{
    wf_reasons *evidence = &column->evidence;
    evidence->count -= evidence->count == WF_MAX_REASONS;
    evidence->reasons[evidence->count++] = (wf_reason){role, weight, confidence, text};
    wf_decide(column);
}

wf_role wf_rival_of(const wf_column *column)
{
    const wf_reasons *evidence = &column->evidence;
    const wf_role role = column->meaning.role, rival = best_role(evidence, role);
    return rival != WF_ROLE_UNKNOWN && weight_of(evidence, role) - weight_of(evidence, rival) <= NEAR_TIE
               ? rival
               : WF_ROLE_UNKNOWN;
}

const char *wf_why_not(const wf_column *column, wf_role role)
{
    const wf_reasons *evidence = &column->evidence;
    const wf_reason *against = NULL;
    bool argued = false;
    for (const wf_reason *reason = evidence->reasons; reason < evidence->reasons + evidence->count;
         reason++) {
        const int harm = reason->role == role                   ? -reason->weight
                         : reason->role == column->meaning.role ? reason->weight
                                                                : 0;
        argued |= reason->role == role && reason->weight > WF_SUPPORT;
        against = harm > (against ? abs(against->weight) : 0) ? reason : against;
    }
    return argued && against && column->meaning.role != role ? against->text : NULL;
}

void wf_explain_role(const wf_column *column, char *out, size_t size)
{
    const wf_reasons *evidence = &column->evidence;
    out[0] = '\0';
    for (const wf_reason *reason = evidence->reasons; reason < evidence->reasons + evidence->count;
         reason++) {
        const char *said = reason->text;
        if (strstr(out, said))
            continue;
        if (reason->role == column->meaning.role
                ? reason->weight > 0
                : reason->weight < 0 && wf_why_not(column, reason->role) == said)
            wf_append(out, size, "%s%s", out[0] ? " " : "", said);
    }
    if (!out[0])
        wf_copy(out, size, "Nothing says what it holds.");
}
