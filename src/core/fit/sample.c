#include "core/fit/sample.h"

#include <gsl/gsl_sort.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/machine/large.h"
#include "core/series/derived/memo.h"

/* A cup that stalls also reads low just above its threshold, and logs strays under it. The more calms, the
 * further that reaches; beyond the lower quartile, too little would be left to fit. */
#define DOUBTFUL_PER_CALM 3.0
#define MOST_DOUBTFUL_SHARE 0.25

/* So few distinct speeds are their own nodes. Very many get finer ones from the start, which spares a steep
 * fit another pass over them. */
enum { FEW_SPEEDS = 96, MANY_SPEEDS = 30000, FINER_FOR_MANY = 4 };

static void find_moments(wf_speeds *speeds)
{
    double sum = 0, cubes = 0, squares = 0;
    WF_EACH_NODE (speeds->nodes, node) {
        sum += node->count * node->speed_ms;
        cubes += node->count * wf_cube(node->speed_ms);
    }
    speeds->mean_ms = speeds->size == 1 ? speeds->speed_ms[0] : sum / speeds->n;
    speeds->mean_cube = cubes / speeds->n;
    WF_EACH_NODE (speeds->nodes, node)
        squares += node->count * wf_square(node->speed_ms - speeds->mean_ms);
    speeds->sd_ms = speeds->n > 1 ? sqrt(squares / (speeds->n - 1)) : NAN;
}

/* A Weibull's quartiles are 1.57/k apart in ln v. Speeds that are nearly all alike get the finest cells. */
static double node_width(const wf_speeds *windy)
{
    const double most_shape = 100;
    if (windy->size <= FEW_SPEEDS)
        return 0;
    return wf_node_width_for(fmin(
               1.57 / log(wf_speeds_quantile(windy, 0.75) / wf_speeds_quantile(windy, 0.25)), most_shape)) /
           (windy->size > MANY_SPEEDS ? FINER_FOR_MANY : 1);
}

/* No cell spans the end of the calms, or that of the doubtful speeds, as fits treat each part in its own way.
 */
static bool add_nodes(wf_sample *sample)
{
    enum { PARTS = 3 };
    const wf_speeds *all = &sample->all;
    const double width = node_width(&sample->windy);
    const size_t calms = all->size - sample->windy.size,
                 starts[PARTS + 1] = {0, calms, calms + wf_doubtful_speeds(sample), all->size};
    size_t room = 1, before[PARTS + 1] = {0};
    for (size_t p = 0; p < PARTS; p++)
        room += wf_most_nodes(all->speed_ms + starts[p], starts[p + 1] - starts[p], width);
    wf_node *items = sample->node_storage = malloc(room * sizeof *items);
    if (!items)
        return false;
    for (size_t p = 0; p < PARTS; p++)
        before[p + 1] = before[p] + wf_make_nodes(all->speed_ms + starts[p], all->count + starts[p],
                                                  starts[p + 1] - starts[p], width, items + before[p]);
    sample->all.nodes = (wf_nodes){.size = before[PARTS], .items = items, .width = width};
    sample->windy.nodes =
        (wf_nodes){.size = before[PARTS] - before[1], .items = items + before[1], .width = width};
    sample->doubtful_nodes = before[2] - before[1];
    find_moments(&sample->all);
    find_moments(&sample->windy);
    return true;
}

/* A sample in the making, with room for so many distinct speeds. */
typedef struct draft {
    size_t size;
    double *speed_ms, *count, *below;
} draft;

static bool open_draft(draft *made, size_t room)
{
    double *storage = wf_allocate_often(3 * (room + 2) * sizeof *storage);
    if (!storage)
        return false;
    *made = (draft){.speed_ms = storage, .count = storage + room + 2, .below = storage + 2 * (room + 2)};
    made->below[0] = 0;
    return true;
}

/* A count of 0 is written over by the next. That spares a branch which no processor can foresee. */
static inline void add_speed(draft *made, double *total, double speed_ms, double count)
{
    made->speed_ms[made->size] = speed_ms;
    made->count[made->size] = count;
    made->below[made->size + 1] = *total += count;
    made->size += count > 0;
}

static wf_status close_draft(const draft *made, double step_ms, wf_scaling scaling, wf_sample *sample,
                             wf_error *error)
{
    size_t calms = 0;
    while (calms < made->size && wf_is_calm(made->speed_ms[calms], scaling.calm_ms))
        calms++;
    for (size_t i = 0, size = scaling.factor != 1 ? made->size : 0; i < size; i++)
        made->speed_ms[i] *= scaling.factor;
    const double n = made->below[made->size];
    *sample = (wf_sample){.all = {.size = made->size,
                                  .speed_ms = made->speed_ms,
                                  .count = made->count,
                                  .below = made->below,
                                  .n = n},
                          .windy = {.size = made->size - calms,
                                    .speed_ms = made->speed_ms + calms,
                                    .count = made->count + calms,
                                    .below = made->below + calms,
                                    .n = n - made->below[calms]},
                          .calm_share = made->below[calms] / n,
                          .step_ms = step_ms * scaling.factor,
                          .factor = scaling.factor,
                          .storage = made->speed_ms};
    if (add_nodes(sample))
        return WF_OK;
    wf_sample_free(sample);
    return wf_out_of_memory(error);
}

wf_status wf_sample_of_counts(wf_counts counts, wf_scaling scaling, wf_sample *sample, wf_error *error)
{
    draft made;
    double total = 0;
    *sample = (wf_sample){0};
    if (!open_draft(&made, counts.size))
        return wf_out_of_memory(error);
    for (size_t i = 0; i < counts.size; i++)
        add_speed(&made, &total, counts.speed_ms[i], counts.count[i] > 0 ? counts.count[i] : 0);
    return close_draft(&made, counts.step_ms, scaling, sample, error);
}

wf_status wf_sample_of_values(double *speed_ms, size_t n, double step_ms, wf_scaling scaling,
                              wf_sample *sample, wf_error *error)
{
    *sample = (wf_sample){0};
    double *count = calloc(n + 1, sizeof *count);
    if (!count)
        return wf_out_of_memory(error);
    gsl_sort(speed_ms, 1, n);
    for (size_t i = 0, first = 0; i < n; i++) {
        if (speed_ms[i] != speed_ms[first])
            first = i;
        count[first]++;
    }
    const wf_counts counts = {.size = n, .speed_ms = speed_ms, .count = count, .step_ms = step_ms};
    const wf_status status = wf_sample_of_counts(counts, scaling, sample, error);
    free(count);
    return status;
}

/* For a few records of a series with very many distinct speeds, sorting beats a table of all of them. */
static bool tally_by_sorting(const wf_subset *subset, draft *made)
{
    enum { LEVEL_AT = 32 };
    const wf_sensor cup = *subset->series->speed;
    uint64_t *items = malloc(2 * (subset->count + 1) * sizeof *items);
    double *speed_ms = items ? malloc((subset->count + 1) * sizeof *speed_ms) : NULL;
    if (!speed_ms) {
        free(items);
        return false;
    }
    size_t n = 0;
    WF_EACH_RECORD (subset, i) {
        speed_ms[n] = wf_speed_of(&cup, i);
        items[n] = (uint64_t)cup.level[i] << LEVEL_AT | n;
        n++;
    }
    const uint64_t *sorted =
        wf_sort_by_bits(items, items + n, n, LEVEL_AT, 64 - (unsigned)__builtin_clzll(cup.level_count | 1));
    draft own = *made;
    double total = 0;
    for (size_t first = 0, end = 0; first < n; first = end) {
        while (end < n && (sorted[end] ^ sorted[first]) >> LEVEL_AT == 0)
            end++;
        add_speed(&own, &total, speed_ms[(uint32_t)sorted[first]], (double)(int)(end - first));
    }
    *made = own;
    free(items);
    free(speed_ms);
    return true;
}

static void count_levels(const wf_counting *self, const wf_subset *records, uint32_t *counts)
{
    (void)self;
    const uint32_t *level = records->series->speed->level;
    WF_EACH_RECORD (records, i)
        counts[level[i]]++;
}

static bool tally_by_table(const wf_subset *subset, draft *made)
{
    const wf_sensor *cup = subset->series->speed;
    uint32_t *storage;
    const uint32_t *count = wf_count_records(
        subset, &(wf_counting){.kind = WF_SUMMED_LEVELS, .size = cup->level_count, .add = count_levels},
        &storage);
    if (!count)
        return false;
    draft own = *made;
    double total = 0;
    for (size_t i = 0; i < cup->level_count; i++)
        add_speed(&own, &total, cup->level_ms[i], count[i]);
    *made = own;
    free(storage);
    return true;
}

wf_status wf_sample_of_subset(const wf_subset *subset, wf_scaling scaling, wf_sample *sample, wf_error *error)
{
    const wf_sensor *cup = subset->series->speed;
    draft made;
    *sample = (wf_sample){0};
    if (!open_draft(&made, subset->count < cup->level_count ? subset->count : cup->level_count))
        return wf_out_of_memory(error);
    if (subset->count < cup->level_count / 6 ? tally_by_sorting(subset, &made)
                                             : tally_by_table(subset, &made))
        return close_draft(&made, cup->resolution, scaling, sample, error);
    free(made.speed_ms);
    return wf_out_of_memory(error);
}

void wf_sample_free(wf_sample *sample)
{
    free(sample->storage);
    free(sample->node_storage);
    *sample = (wf_sample){0};
}

bool wf_nodes_for_shape(const wf_speeds *speeds, double shape, wf_nodes *nodes, wf_node **storage)
{
    const double width = wf_node_width_for(shape);
    *nodes = speeds->nodes;
    *storage = NULL;
    if (!(nodes->width > 1.5 * width))
        return true;
    *storage = malloc((wf_most_nodes(speeds->speed_ms, speeds->size, width) + 1) * sizeof **storage);
    if (*storage)
        *nodes =
            (wf_nodes){.size = wf_make_nodes(speeds->speed_ms, speeds->count, speeds->size, width, *storage),
                       .items = *storage,
                       .width = width};
    return *storage != NULL;
}

/* The speed of the record that has `rank` records before it. */
static double ranked(const wf_speeds *speeds, double rank)
{
    size_t low = 0, high = speeds->size - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (speeds->below[middle + 1] - speeds->below[0] > rank)
            high = middle;
        else
            low = middle + 1;
    }
    return speeds->speed_ms[low];
}

double wf_speeds_quantile(const wf_speeds *speeds, double share)
{
    if (speeds->size == 0)
        return NAN;
    const double position = share * (speeds->n - 1), whole = floor(position);
    const double lower = ranked(speeds, whole);
    return lower + (position - whole) * (ranked(speeds, whole + 1) - lower);
}

double wf_share_at_least(const wf_speeds *speeds, double speed_ms)
{
    const size_t first = wf_speeds_under(speeds->speed_ms, speeds->size, speed_ms - 1e-9);
    return (speeds->below[speeds->size] - speeds->below[first]) / speeds->n;
}

double wf_mean_log(const wf_speeds *speeds)
{
    double sum = 0;
    WF_EACH_NODE (speeds->nodes, node)
        sum += node->count * node->log_speed;
    return sum / speeds->n;
}

double wf_log_sd(const wf_speeds *speeds)
{
    const double mean = wf_mean_log(speeds);
    double squares = 0;
    WF_EACH_NODE (speeds->nodes, node)
        squares += node->count * wf_square(node->log_speed - mean);
    return sqrt(squares / speeds->n);
}

size_t wf_lowest_speeds(const wf_speeds *speeds, double records)
{
    size_t count = 0;
    while (count < speeds->size && speeds->below[count + 1] - speeds->below[0] <= records)
        count++;
    return count;
}

size_t wf_doubtful_speeds(const wf_sample *sample)
{
    const double calms = sample->all.n - sample->windy.n;
    return wf_lowest_speeds(&sample->windy,
                            fmin(DOUBTFUL_PER_CALM * calms, MOST_DOUBTFUL_SHARE * sample->windy.n));
}

double wf_energy_median(const wf_speeds *all)
{
    double cubes = 0;
    size_t i = 0;
    while (i + 1 < all->size &&
           (cubes += all->count[i] * wf_cube(all->speed_ms[i])) < all->mean_cube * all->n / 2)
        i++;
    return all->speed_ms[i];
}
