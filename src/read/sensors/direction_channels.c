/* The scale of a direction: degrees or their tens, from 0 or from -180, or compass points. */
#include "read/roles/traits.h"
#include "read/sensors/channel.h"

#include <math.h>

/* So many sampled directions within a narrow range are not degrees. */
enum { TELLING_SAMPLE = 40 };
/* Whole numbers that pass the 32 points of the finest compass, and stop at 36, are tens of degrees. */
#define MOST_POINTS 32.0
#define TENS_IN_CIRCLE 36.0
#define HIGHEST_WRAPPED_DEG 540.0

/* Where the cells leave the letter O open, the language of the column's name settles it. */
static unsigned choose_alphabets(const wf_column *column, wf_notes *notes)
{
    const wf_compass_tally *tally = &column->profile.compass;
    const unsigned best = wf_best_alphabets(tally);
    if (wf_alphabets_agree(tally, best))
        return best;
    wf_phrase name;
    wf_phrase_parse(&name, column->full);
    const bool east = wf_phrase_has(&name, WF_LIST_O_IS_EAST);
    unsigned fitting = 0;
    for (unsigned alphabet = 1; alphabet <= best; alphabet <<= 1) {
        double o_deg;
        if (best & alphabet && wf_parse_compass(wf_cell_of("O"), alphabet, &o_deg) && (o_deg < 180) == east)
            fitting |= alphabet;
    }
    wf_notes_add(notes, "compass letter O assumed", "The letter O in '%s' was taken as %s.", column->label,
                 east ? "east" : "west");
    return fitting ? fitting : best;
}

static wf_measure unstated_unit(const wf_column *column, wf_notes *notes)
{
    const wf_column_profile *profile = &column->profile;
    const bool small = profile->measured >= TELLING_SAMPLE && profile->high <= TENS_IN_CIRCLE &&
                       profile->high > profile->low &&
                       (profile->fractions == 0 || profile->high <= 2 * M_PI + 0.01);
    if (!small)
        return wf_unit_called("deg", WF_OF_ANGLE);
    if (profile->high > MOST_POINTS && profile->high - profile->low > TENS_IN_CIRCLE / 2) {
        wf_notes_add(notes, "directions taken as tens",
                     "The values of '%s' are whole and stop at 36, so they were taken as tens of degrees. "
                     "--column '%zu=direction:deg' reads them as degrees.",
                     column->label, column->number);
        return wf_unit_called("10 deg", WF_OF_ANGLE);
    }
    wf_notes_add(
        notes, "directions left out",
        "The values of '%s' are too small to be degrees, so they were left out. --column '%zu=direction:10 "
        "deg' reads tens of degrees, ':rad' radians, ':points' the 16 points and ':deg' degrees.",
        column->label, column->number);
    return (wf_measure){0};
}

bool wf_make_direction_channel(const wf_grounds *grounds, const wf_column *column, wf_channel *channel,
                               wf_notes *notes)
{
    const wf_column_profile *profile = &column->profile;
    const wf_measure unit =
        wf_is_known(&column->meaning.unit) ? column->meaning.unit : unstated_unit(column, notes);
    if (!wf_is_known(&unit))
        return false;
    *channel = wf_make_channel(grounds, column, unit);
    /* Where north is point 16, point 0 is a calm. */
    channel->zero_is_calm = grounds->table->dialect.zero_is_calm || strcmp(unit.name, "points") == 0;
    channel->low = channel->zero_is_calm ? 1e-6F : 0;
    channel->signed_angles = profile->negatives * 20 > profile->measured &&
                             wf_convert(&unit, profile->low) >= -180.01 &&
                             wf_convert(&unit, profile->high) <= 180.01 && profile->low < -1;
    if (channel->signed_angles)
        wf_notes_add(notes, "directions from -180",
                     "The values of '%s' run from -180 to 180; negative ones were taken as west of north.",
                     column->label);
    /* One value past 360 may be a code for a variable wind, but not two. */
    channel->wraps = unit.times == unit.over && profile->next_high > 360 &&
                     profile->high > profile->next_high && profile->high <= HIGHEST_WRAPPED_DEG;
    if (unit.times == unit.over && !channel->wraps && profile->next_high > 360) {
        const wf_traits traits = wf_traits_of(profile);
        channel->wraps = profile->high <= HIGHEST_WRAPPED_DEG && wf_often_outside(&traits, -INFINITY, 360);
    }
    if (channel->wraps)
        wf_notes_add(notes, "directions past 360",
                     "Some directions in '%s' pass 360, as on a vane that counts on past north, so 360 was "
                     "taken off them.",
                     column->label);
    channel->alphabets = choose_alphabets(column, notes);
    return true;
}
