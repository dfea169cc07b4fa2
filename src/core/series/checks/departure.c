/* A fault moves one cup against all others. A change of shear moves every pair, in proportion to their
 * distance, and a fault of one witness moves only that pair. So a cup's departure is the smallest of three:
 * against each of its two nearest witnesses, and against the line through them. If those differ in sign, it
 * is 0. */
#include "core/series/checks/departure.h"

#include <gsl/gsl_statistics_double.h>

#include "core/series/neighbours.h"

/* Over land, a long-term exponent of shear is within the spread of the usual one. Calibration and mounting
 * add their own. */
#define USUAL_ALPHA 0.2
#define ALPHA_SPREAD 0.25
#define MOUNTING_SPREAD 0.12

void wf_comparer_reset(wf_comparer *comparer)
{
    for (size_t a = 0; a < comparer->days->cup_count; a++)
        for (size_t b = 0; b < comparer->days->cup_count; b++)
            comparer->usual[a][b] = NAN;
}

static size_t collect_ratios(const wf_comparer *comparer, size_t cup, size_t other, double centre,
                             double reach)
{
    size_t count = 0;
    for (size_t day = 0; day < comparer->days->day_count; day++) {
        const double *log_speed = wf_log_speeds_on(comparer->days, day),
                     ratio = log_speed[cup] - log_speed[other];
        if (fabs(ratio - centre) <= reach)
            comparer->scratch[count++] = ratio;
    }
    return count;
}

/* The median day's. But a fault may last for most of the record: if that ratio is one that no wind gives, and
 * a tenth of the days have one that it does, they are the sound ones. */
double wf_usual_log_ratio(wf_comparer *comparer, size_t cup, size_t other)
{
    if (!isnan(comparer->usual[cup][other]))
        return comparer->usual[cup][other];
    const wf_sensor *own = comparer->days->cups[cup], *its = comparer->days->cups[other];
    const size_t count = collect_ratios(comparer, cup, other, 0, INFINITY);
    double usual = count ? gsl_stats_median(comparer->scratch, 1, count) : 0;
    const double apart = wf_log_height_ratio(its, own), expected = USUAL_ALPHA * apart,
                 reach = MOUNTING_SPREAD + ALPHA_SPREAD * fabs(apart);
    if (own->height_m > 0 && its->height_m > 0 && fabs(usual - expected) > reach) {
        const size_t plausible = collect_ratios(comparer, cup, other, expected, reach / 2);
        usual = plausible * 10 >= count && plausible > 0 ? gsl_stats_median(comparer->scratch, 1, plausible)
                                                         : usual;
    }
    comparer->usual[other][cup] = -usual;
    return comparer->usual[cup][other] = usual;
}

static double lesser(double one, double other)
{
    return one * other <= 0 ? 0 : fabs(one) < fabs(other) ? one : other;
}

static void order_witnesses(const wf_mast_days *days, size_t cup, size_t *order)
{
    for (size_t other = 0, count = 0; other < days->cup_count; other++) {
        if (other == cup)
            continue;
        size_t at = count++;
        for (; at > 0 && fabs(wf_log_height_ratio(days->cups[cup], days->cups[order[at - 1]])) >
                             fabs(wf_log_height_ratio(days->cups[cup], days->cups[other]));
             at--)
            order[at] = order[at - 1];
        order[at] = other;
    }
}

void wf_departures_of(wf_comparer *comparer, size_t cup, wf_cup_departure *departures)
{
    /* Two witnesses this close in height say nothing of the shear. */
    const double least_apart = 0.1;
    const wf_mast_days *days = comparer->days;
    size_t order[WF_MAX_HEIGHTS] = {0};
    double above[WF_MAX_HEIGHTS] = {0};
    order_witnesses(days, cup, order);
    for (size_t other = 0; other < days->cup_count; other++)
        above[other] = wf_log_height_ratio(days->cups[cup], days->cups[other]);
    for (size_t day = 0; day < days->day_count; day++) {
        const double *log_speed = wf_log_speeds_on(days, day);
        size_t found = 0, witness[2] = {0};
        double against[2] = {NAN, NAN};
        for (size_t n = 0; n + 1 < days->cup_count && found < 2 && !isnan(log_speed[cup]); n++)
            if (!isnan(log_speed[order[n]])) {
                against[found] =
                    log_speed[cup] - log_speed[order[n]] - wf_usual_log_ratio(comparer, cup, order[n]);
                witness[found++] = order[n];
            }
        double size = found < 2 ? against[0] : lesser(against[0], against[1]);
        const double apart = above[witness[1]] - above[witness[0]];
        if (found == 2 && fabs(apart) > least_apart)
            size = lesser(size, against[0] - (against[1] - against[0]) * above[witness[0]] / apart);
        departures[day] = (wf_cup_departure){.size = size, .witness = (uint8_t)witness[0], .lone = found < 2};
    }
}
