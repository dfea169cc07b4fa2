/* A cup that drags, or changes its scale, while the others agree. The strongest case is flagged first, and
 * the rest are judged again without it, so that a faulty cup cannot accuse a sound one. */
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

#include "core/series/checks/departure.h"
#include "core/series/checks/habits.h"
#include "core/series/neighbours.h"

/* The least departure that is a fault, as a logarithm: among three cups, and with a single witness, where a
 * change of shear looks the same. It must also be so many times the scatter of the cup's ordinary days. */
#define LEAST_SIZE 0.08
#define LEAST_LONE_SIZE 0.14
#define SCATTERS 3.0
/* The seasons can move the exponent of shear by this much, which a lone witness cannot tell from a fault. */
#define SEASONAL_ALPHA 0.1
/* No drag is this large, so either of two cups may be the one whose unit changed. */
#define GROSS_SIZE 0.45
/* The days of a case must add up to so many times the least departure, beyond half of it each. */
#define EVIDENCE 5.0

enum { FEWEST_DAYS = 14, SECTORS = 24, MOST_ROUNDS = 24, SHADOW_DAYS = 7, LASTING_DAYS = 21 };

typedef struct fault {
    size_t cup, first_day, last_day, witness;
    double size, evidence;
} fault;

typedef struct inquiry {
    const wf_series *series;
    wf_mast_days days;
    wf_comparer comparer;
    wf_cup_departure *departures;
    size_t fault_count;
    fault *faults; /* of one cup */
} inquiry;

/* From the smaller departures alone, so that a long fault does not raise its own bar. 0.524 is the share 0.4
 * of a normal variable's size. */
static double least_size(const inquiry *self)
{
    size_t count = 0, lone = 0;
    for (size_t day = 0; day < self->days.day_count; day++)
        if (!isnan(self->departures[day].size)) {
            self->comparer.scratch[count++] = fabs(self->departures[day].size);
            lone += self->departures[day].lone;
        }
    if (count < FEWEST_DAYS)
        return NAN;
    const double scatter = gsl_stats_select(self->comparer.scratch, 1, count, count * 2 / 5) / 0.524;
    return fmin(fmax(lone * 2 > count ? LEAST_LONE_SIZE : LEAST_SIZE, SCATTERS * scatter), GROSS_SIZE);
}

/* Worn bearings and ice only slow a cup, so of two that differ mildly it is the lower reading that is wrong.
 */
static double evidence_on(const wf_cup_departure *day, double sign, double least)
{
    const double bar = day->lone ? fmax(least, sign > 0 ? 2 * GROSS_SIZE : LEAST_LONE_SIZE) : least;
    return isnan(day->size) ? 0 : fmax(fmin(sign * day->size / bar, 4), -1) - 0.5;
}

/* Of two cups that differ grossly, the one that has left its own usual level is wrong. */
static bool has_left_its_level(const inquiry *self, const fault *found)
{
    double shift[2] = {0}, counts[2] = {0}, sums[2][2] = {{0}};
    for (size_t day = 0; day < self->days.day_count; day++) {
        const double *log_speed = wf_log_speeds_on(&self->days, day);
        const size_t inside = day >= found->first_day && day <= found->last_day;
        if (isnan(log_speed[found->cup] + log_speed[found->witness]))
            continue;
        counts[inside]++;
        sums[inside][0] += log_speed[found->cup];
        sums[inside][1] += log_speed[found->witness];
    }
    for (size_t i = 0; i < 2; i++)
        shift[i] = sums[1][i] / counts[1] - sums[0][i] / counts[0];
    return !(fabs(shift[0]) < fabs(shift[1]));
}

/* The departure that is left when each direction is compared with itself at other times. The tower's shadow
 * and a neighbour's wake leave none. NAN where too few records can be compared. */
static double size_by_direction(const inquiry *self, const fault *found, const wf_sensor *vane)
{
    const wf_sensor *cup = self->days.cups[found->cup], *witness = self->days.cups[found->witness];
    struct {
        double own, other, count;
    } sums[2][SECTORS] = {{{0}}};
    for (size_t day = 0; day < self->days.day_count; day++) {
        const size_t inside = day >= found->first_day && day <= found->last_day;
        const size_t stride = inside ? 1 : (self->series->count >> 16) + 1;
        for (size_t i = self->days.first[day]; i < self->days.end[day]; i += stride) {
            const double own_ms = wf_sound_value(cup, i), other_ms = wf_sound_value(witness, i),
                         direction_deg = wf_sound_value(vane, i);
            if (!(own_ms + other_ms >= 6) || isnan(direction_deg))
                continue;
            const size_t sector = (size_t)(direction_deg * SECTORS / 360) % SECTORS;
            sums[inside][sector].own += own_ms;
            sums[inside][sector].other += other_ms;
            sums[inside][sector].count++;
        }
    }
    double total = 0, compared = 0, all = 0;
    for (size_t s = 0; s < SECTORS; s++) {
        all += sums[1][s].count;
        if (sums[0][s].count < 10 ||
            !(sums[1][s].own * sums[1][s].other * sums[0][s].own * sums[0][s].other > 0))
            continue;
        total +=
            sums[1][s].count * log(sums[1][s].own / sums[1][s].other * sums[0][s].other / sums[0][s].own);
        compared += sums[1][s].count;
    }
    return compared * 2 > all ? total / compared : NAN;
}

/* Sets the case's size and witness, and tells whether it stands. */
static bool examine(const inquiry *self, fault *found, double least)
{
    size_t count = 0, lone = 0, served[WF_MAX_HEIGHTS] = {0};
    for (size_t day = found->first_day; day <= found->last_day; day++) {
        const wf_cup_departure *departure = &self->departures[day];
        if (isnan(departure->size))
            continue;
        self->comparer.scratch[count++] = departure->size;
        lone += departure->lone;
        served[departure->witness]++;
        found->witness =
            served[departure->witness] > served[found->witness] ? departure->witness : found->witness;
    }
    found->size = gsl_stats_median(self->comparer.scratch, 1, count);
    const bool gross = fabs(found->size) > GROSS_SIZE;
    /* Weather that bends the ratio passes within weeks, so a longer case may be smaller. */
    least = count >= LASTING_DAYS ? fmax(least * 2 / 3, LEAST_SIZE) : least;
    const double by_season = SEASONAL_ALPHA * fabs(wf_log_height_ratio(self->days.cups[found->cup],
                                                                       self->days.cups[found->witness]));
    if (lone * 2 > count &&
        (fabs(found->size) < fmax(LEAST_LONE_SIZE, by_season) || (gross && !has_left_its_level(self, found))))
        return false;
    if (gross || fabs(found->size) < least)
        return gross;
    const wf_sensor *vane =
        wf_partner_with_values(self->series, self->days.cups[found->cup], WF_SENSOR_DIRECTION);
    const double by_direction = vane ? size_by_direction(self, found, vane) : NAN;
    return isnan(by_direction) ? count >= SHADOW_DAYS
                               : by_direction * found->size > 0 && fabs(by_direction) >= 0.75 * least;
}

/* Each stretch of days over which the evidence adds up to a peak is a case. One that is lost again within a
 * few days ends there, so that a long fault does not swallow the sound weeks before a second one. */
static void find_faults(inquiry *self, size_t cup, double sign, double least)
{
    fault open = {.cup = cup};
    double sum = 0;
    for (size_t day = 0; day <= self->days.day_count; day++) {
        const double evidence =
            day < self->days.day_count ? evidence_on(&self->departures[day], sign, least) : -INFINITY;
        open.first_day = sum <= 0 ? day : open.first_day;
        sum += evidence;
        if (sum > open.evidence) {
            open.evidence = sum;
            open.last_day = day;
        }
        if (sum > 0 && sum > open.evidence - EVIDENCE / 2)
            continue;
        if (open.evidence >= EVIDENCE && examine(self, &open, least))
            self->faults[self->fault_count++] = open;
        open = (fault){.cup = cup};
        sum = 0;
    }
}

/* The record from `from` toward `to` up to which the records side with the fault more than against it. */
static size_t find_edge(inquiry *self, const fault *found, size_t from, size_t to)
{
    const wf_sensor *cup = self->days.cups[found->cup], *witness = self->days.cups[found->witness];
    const double usual = wf_usual_log_ratio(&self->comparer, found->cup, found->witness);
    double sum = 0, best = 0;
    size_t edge = from;
    for (size_t i = from; i != to;) {
        i = to > from ? i + 1 : i - 1;
        const double own_ms = wf_sound_value(cup, i), other_ms = wf_sound_value(witness, i);
        if (!(other_ms >= WF_REST_MS && own_ms > 0))
            continue;
        const double weight = fmin(other_ms / 5, 1);
        sum += weight * (fmax(fmin((log(own_ms / other_ms) - usual) / found->size, 1), 0) - 0.5);
        if (sum > best) {
            best = sum;
            edge = i;
        }
    }
    return edge;
}

static wf_status flag_fault(inquiry *self, const fault *found, wf_error *error)
{
    enum { REACH_DAYS = 3 };
    const wf_mast_days *days = &self->days;
    const size_t inward = (found->last_day - found->first_day) / 2 < REACH_DAYS
                              ? (found->last_day - found->first_day) / 2
                              : REACH_DAYS;
    const bool from_start = found->first_day < REACH_DAYS,
               to_end = found->last_day + REACH_DAYS >= days->day_count;
    size_t first = find_edge(self, found, days->end[found->first_day + inward] - 1,
                             from_start ? 0 : days->first[found->first_day - REACH_DAYS]);
    size_t last = find_edge(self, found, days->first[found->last_day - inward],
                            to_end ? self->series->count - 1 : days->end[found->last_day + REACH_DAYS] - 1);
    /* Light airs at either end of the record show no recovery. */
    first = first < days->end[0] && found->first_day == 0 ? 0 : first;
    last = last >= days->first[days->day_count - 1] && found->last_day + 1 == days->day_count
               ? self->series->count - 1
               : last;
    for (size_t day = found->first_day; day <= found->last_day; day++)
        wf_log_speeds_on(days, day)[found->cup] = NAN;
    return wf_raise_flag(self->series, days->cups[found->cup], first, last, WF_FLAG_SCALE, error);
}

/* Lists the cup's faults, and returns their evidence in all. */
static double hear(inquiry *self, size_t cup)
{
    wf_departures_of(&self->comparer, cup, self->departures);
    const double least = least_size(self);
    self->fault_count = 0;
    for (int sign = -1; sign <= 1 && !isnan(least); sign += 2)
        find_faults(self, cup, sign, least);
    double evidence = 0;
    for (size_t f = 0; f < self->fault_count; f++)
        evidence += self->faults[f].evidence;
    return evidence;
}

static wf_status inquire(inquiry *self, wf_error *error)
{
    wf_status status = WF_OK;
    for (size_t round = 0; round < MOST_ROUNDS && status == WF_OK; round++) {
        wf_comparer_reset(&self->comparer);
        size_t worst = 0;
        double most = 0;
        for (size_t cup = 0; cup < self->days.cup_count; cup++) {
            const double evidence = hear(self, cup);
            worst = evidence > most ? cup : worst;
            most = fmax(most, evidence);
        }
        if (most == 0)
            break;
        hear(self, worst);
        for (size_t f = 0; f < self->fault_count && status == WF_OK; f++)
            status = flag_fault(self, &self->faults[f], error);
    }
    return status;
}

static wf_status compare(wf_series *series, wf_error *error)
{
    inquiry self = {.series = series, .comparer.days = &self.days};
    wf_status status = wf_mast_days_of(series, &self.days, error);
    if (status == WF_OK && self.days.day_count >= FEWEST_DAYS) {
        self.comparer.scratch = calloc(self.days.day_count, sizeof *self.comparer.scratch);
        self.departures = calloc(self.days.day_count, sizeof *self.departures);
        /* A case takes two days at least, and there are two signs. */
        self.faults = calloc(self.days.day_count + 2, sizeof *self.faults);
        status = self.comparer.scratch && self.departures && self.faults ? inquire(&self, error)
                                                                         : wf_out_of_memory(error);
    }
    free(self.comparer.scratch);
    free(self.departures);
    free(self.faults);
    wf_mast_days_free(&self.days);
    return status;
}

const wf_check wf_check_scale = {
    .flag = WF_FLAG_SCALE,
    .id = "scale",
    .name = "off scale",
    .mark = '%',
    .title = "Drag, or a change of scale",
    .meaning = "Worn bearings or ice slow a cup, and a new logger program can change its unit. Either way "
               "its ratio to the other cups changes, while theirs to each other stay. With only two cups, "
               "the one that reads low is blamed, or for a change of unit the one that left its own level.",
    .rule =
        "departure = ln(day's ratio to a neighbour / usual ratio)\n8 % or more from both nearest "
        "neighbours (14 % from a\nlone one) and 3 times the usual scatter (twice, for 21 days),\nand also "
        "when each direction is compared with itself",
    .roles = WF_ROLE_BIT(SPEED),
    .compare = compare,
};
