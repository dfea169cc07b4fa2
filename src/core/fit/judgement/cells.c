#include "core/fit/judgement/cells.h"

#include "core/fit/bins.h"

/* So many cells span the bulk of the records, which resolves two humps; the tail gets the rest. Five records
 * is the usual least for a class in a test of fit. */
enum { BULK_CELLS = 32, LEAST_CELL_RECORDS = 5 };
#define BULK_SHARE 0.999

/* Whole knots that were converted and rounded again lie a little off their grid; the edge belongs on it. NAN
 * where both speeds stand for the same recordable one. */
static double edge_between(double lower_ms, double upper_ms, const wf_grid_of_speeds *grid)
{
    const double middle_ms = (lower_ms + upper_ms) / 2;
    if (!(grid->step_ms > 0))
        return middle_ms;
    const double lower = round(lower_ms / grid->step_ms - grid->phase),
                 upper = round(upper_ms / grid->step_ms - grid->phase);
    const double edge_ms = upper > lower ? ((lower + upper) / 2 + grid->phase) * grid->step_ms : NAN;
    /* The last digits of a detected step must not change a result, or an exported series would not repeat it.
     */
    return fabs(edge_ms - middle_ms) < 1e-9 ? middle_ms : edge_ms;
}

static double sum_of_cubes(const wf_speeds *speeds, size_t first, size_t end)
{
    const double *speed_ms = speeds->speed_ms, *count = speeds->count;
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = first; i < end; i++)
        sum += count[i] * wf_cube(speed_ms[i]);
    return sum;
}

void wf_cells_of(const wf_sample *sample, wf_cells *cells)
{
    const wf_speeds *windy = &sample->windy;
    const double width_ms = wf_speeds_quantile(windy, BULK_SHARE) / BULK_CELLS;
    const wf_grid_of_speeds grid = wf_grid_within(sample, width_ms);
    /* The first cell takes the speeds that are too near the calms to be believed. */
    const size_t doubtful = wf_doubtful_speeds(sample);
    double lower_ms = 0, count = 0, cubes = 0, left = windy->n;
    cells->size = 0;
    for (size_t i = 0; i < windy->size; i++) {
        /* Speeds that are well short of the cell's width need no closer look. */
        const size_t short_of = count > 0 ? 0
                                          : wf_speeds_under(windy->speed_ms, windy->size,
                                                            lower_ms + 0.999 * width_ms - grid.step_ms);
        if (short_of > i + 1) {
            count = windy->below[short_of - 1] - windy->below[i];
            cubes = sum_of_cubes(windy, i, short_of - 1);
            left -= count;
            i = short_of - 1;
        }
        count += windy->count[i];
        cubes += windy->count[i] * wf_cube(windy->speed_ms[i]);
        left -= windy->count[i];
        double edge_ms = INFINITY;
        if (i + 1 < windy->size) {
            /* No edge lies further than a step beyond the next speed. */
            if (windy->speed_ms[i + 1] + grid.step_ms - lower_ms < width_ms || i < doubtful ||
                count < LEAST_CELL_RECORDS || left < LEAST_CELL_RECORDS || cells->size + 1 == WF_MOST_CELLS)
                continue;
            edge_ms = edge_between(windy->speed_ms[i], windy->speed_ms[i + 1], &grid);
            if (!(edge_ms - lower_ms >= width_ms))
                continue;
        }
        cells->upper_ms[cells->size] = lower_ms = edge_ms;
        cells->share[cells->size] = count / windy->n;
        cells->mean_cube[cells->size++] = cubes / count;
        count = cubes = 0;
    }
}

void wf_cell_shares(const wf_cells *cells, const wf_model *model, double shares[WF_MOST_CELLS])
{
    wf_shares_between(model, cells->upper_ms, cells->size, shares);
}
