/* A long record's report fits a thousand mixtures, and these sums are most of that work. So the nodes are
 * taken in batches, and each step is done for a whole batch at a time. */
#include "core/fit/estimators/regimes.h"

#include "core/base/machine/lanes.h"

enum { BATCH = 96, PARAMS = WF_MIXTURE_PARAMS };

/* Between these, exp neither overflows in what follows nor falls back on its slow way. */
#define MOST_EXPONENT 200.0
#define LEAST_EXPONENT (-600.0)

#define LANES_AT(array, i) (*(const wf_lanes *)&(array)[i])

typedef struct mixture {
    double k[2], log_c[2], log_front[2], weight;
} mixture;

/* The densities are without their common factor 1/v. Nodes that count for nothing fill up the last lanes. */
typedef struct batch {
    size_t size;
    double count[BATCH], log_speed[BATCH];
    double u[2][BATCH], power[2][BATCH];    /* u = k ln(v/c), power = e^u */
    double share[2][BATCH];                 /* the probability that the speed belongs to each regime */
    double log_larger[BATCH], total[BATCH]; /* ln of the larger density, and the sum of both over it */
} batch;

static mixture mixture_at(const double *x)
{
    const double weight = 1 / (1 + exp(-x[WF_LOGIT_WEIGHT]));
    return (mixture){.k = {exp(x[WF_LOG_K1]), exp(x[WF_LOG_K2])},
                     .log_c = {x[WF_LOG_C1], x[WF_LOG_C2]},
                     .log_front = {log(weight) + x[WF_LOG_K1], log1p(-weight) + x[WF_LOG_K2]},
                     .weight = weight};
}

WF_INLINED double at_least(double value, double least)
{
    return value < least ? least : value;
}

WF_INLINED void fill_batch(const mixture *mix, wf_nodes nodes, size_t first, batch *restrict out)
{
    const size_t own = nodes.size - first < BATCH ? nodes.size - first : BATCH;
    const size_t size = out->size = (own + WF_LANES - 1) / WF_LANES * WF_LANES;
    for (size_t i = 0; i < own; i++) {
        out->count[i] = nodes.items[first + i].count;
        out->log_speed[i] = nodes.items[first + i].log_speed;
    }
    for (size_t i = own; i < size; i++) {
        out->count[i] = 0;
        out->log_speed[i] = nodes.items[first].log_speed;
    }
    for (size_t j = 0; j < 2; j++) {
        const double k = mix->k[j], log_c = mix->log_c[j];
        for (size_t i = 0; i < size; i++) {
            const double u = k * (out->log_speed[i] - log_c);
            out->u[j][i] = u < MOST_EXPONENT ? u : MOST_EXPONENT;
        }
        for (size_t i = 0; i < size; i++)
            out->power[j][i] = at_least(out->u[j][i], LEAST_EXPONENT);
        wf_exp_each(out->power[j], size);
    }
    double lead[BATCH], ratio[BATCH]; /* of the first regime, as a logarithm; the smaller density's share */
    for (size_t i = 0; i < size; i++) {
        const double one = mix->log_front[0] + out->u[0][i] - out->power[0][i],
                     other = mix->log_front[1] + out->u[1][i] - out->power[1][i];
        lead[i] = one - other;
        out->log_larger[i] = at_least(one, other);
        ratio[i] = at_least(-fabs(one - other), LEAST_EXPONENT);
    }
    wf_exp_each(ratio, size);
    /* A share so small must be 0, or the huge power beside it would count. */
    const double negligible = exp(LEAST_EXPONENT / 2);
    for (size_t i = 0; i < size; i++)
        ratio[i] = ratio[i] > negligible ? ratio[i] : 0;
    for (size_t i = 0; i < size; i++) {
        out->total[i] = 1 + ratio[i];
        out->share[0][i] = 1 / out->total[i];
        out->share[1][i] = ratio[i] * out->share[0][i];
    }
    for (size_t i = 0; i < size; i++) {
        const double larger = out->share[0][i], smaller = out->share[1][i];
        out->share[0][i] = lead[i] > 0 ? larger : smaller;
        out->share[1][i] = lead[i] > 0 ? smaller : larger;
    }
}

typedef struct sums {
    wf_lanes value, slope[PARAMS], curvature[PARAMS][PARAMS];
} sums;

/* With r a regime's share and g and H the slopes and curvature of the logarithm of its own density, those of
 * the mixture are Sum r g, and Sum r H + r1 r2 (g1 - g2)(g1 - g2)'. The batch's totals are logarithms. */
WF_INLINED void add_lanes(const mixture *mix, const batch *from, size_t i, sums *restrict to)
{
    const wf_lanes count = LANES_AT(from->count, i),
                   both = count * LANES_AT(from->share[0], i) * LANES_AT(from->share[1], i);
    wf_lanes apart[PARAMS];
    apart[WF_LOGIT_WEIGHT] = (wf_lanes){1, 1, 1, 1};
    to->value -= count * (LANES_AT(from->log_larger, i) + LANES_AT(from->total, i));
    to->slope[WF_LOGIT_WEIGHT] -= count * (LANES_AT(from->share[0], i) - mix->weight);
#pragma GCC unroll 2
    for (size_t j = 0; j < 2; j++) {
        const size_t of_k = WF_LOG_K1 + 2 * j, of_c = WF_LOG_C1 + 2 * j;
        const double k = mix->k[j];
        const wf_lanes u = LANES_AT(from->u[j], i), power = LANES_AT(from->power[j], i),
                       own = count * LANES_AT(from->share[j], i);
        const wf_lanes by_k = 1 + u * (1 - power), by_c = k * (power - 1);
        to->slope[of_k] -= own * by_k;
        to->slope[of_c] -= own * by_c;
        to->curvature[of_k][of_k] -= own * (by_k - 1 - u * u * power);
        to->curvature[of_c][of_k] -= own * (by_c + k * u * power);
        to->curvature[of_c][of_c] += own * (k * k) * power;
        apart[of_k] = j ? -by_k : by_k;
        apart[of_c] = j ? -by_c : by_c;
    }
#pragma GCC unroll 5
    for (size_t row = 0; row < PARAMS; row++)
#pragma GCC unroll 5
        for (size_t column = 0; column <= row; column++)
            to->curvature[row][column] -= both * apart[row] * apart[column];
}

WF_INLINED void find_surprise(wf_nodes nodes, double n, wf_curved_point *at)
{
    const mixture mix = mixture_at(at->x);
    sums all = {0};
    for (size_t first = 0; first < nodes.size; first += BATCH) {
        batch some;
        fill_batch(&mix, nodes, first, &some);
        wf_log_each(some.total, some.size);
        for (size_t i = 0; i < some.size; i += WF_LANES)
            add_lanes(&mix, &some, i, &all);
    }
    at->value = wf_sum_of_lanes(&all.value) / n;
    for (size_t row = 0; row < PARAMS; row++) {
        at->gradient[row] = wf_sum_of_lanes(&all.slope[row]) / n;
        for (size_t column = 0; column <= row; column++)
            at->curvature[row][column] = wf_sum_of_lanes(&all.curvature[row][column]) / n;
    }
    at->curvature[WF_LOGIT_WEIGHT][WF_LOGIT_WEIGHT] += mix.weight * (1 - mix.weight);
}

WF_WIDE static void find_surprise_widely(wf_nodes nodes, double n, wf_curved_point *at)
{
    find_surprise(nodes, n, at);
}

void wf_mixture_surprise(wf_nodes nodes, double n, wf_curved_point *at)
{
    if (wf_has_wide_lanes())
        find_surprise_widely(nodes, n, at);
    else
        find_surprise(nodes, n, at);
}

WF_INLINED void add_members(const batch *from, size_t regime, double log_c, wf_membership *to)
{
    wf_lanes records = {0}, logs = {0}, moment[3] = {{0}};
    for (size_t i = 0; i < from->size; i += WF_LANES) {
        const wf_lanes count = LANES_AT(from->count, i) * LANES_AT(from->share[regime], i),
                       away = LANES_AT(from->log_speed, i) - log_c,
                       power = count * LANES_AT(from->power[regime], i);
        records += count;
        logs += count * away;
        moment[0] += power;
        moment[1] += power * away;
        moment[2] += power * away * away;
    }
    to->count += wf_sum_of_lanes(&records);
    to->logs += wf_sum_of_lanes(&logs);
    for (size_t order = 0; order < WF_COUNT(moment); order++)
        to->moment[order] += wf_sum_of_lanes(&moment[order]);
}

WF_INLINED void share_records(wf_nodes nodes, const double *x, wf_membership of[2])
{
    const mixture mix = mixture_at(x);
    of[0] = of[1] = (wf_membership){0};
    for (size_t first = 0; first < nodes.size; first += BATCH) {
        batch some;
        fill_batch(&mix, nodes, first, &some);
        for (size_t j = 0; j < 2; j++)
            add_members(&some, j, mix.log_c[j], &of[j]);
    }
}

WF_WIDE static void share_records_widely(wf_nodes nodes, const double *x, wf_membership of[2])
{
    share_records(nodes, x, of);
}

void wf_share_records(wf_nodes nodes, const double *x, wf_membership of[2])
{
    if (wf_has_wide_lanes())
        share_records_widely(nodes, x, of);
    else
        share_records(nodes, x, of);
}
