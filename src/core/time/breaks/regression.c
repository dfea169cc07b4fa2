/* Every term is first freed of its calendar months' means, so gaps and part years cannot pass for a step.
 * The error of a step comes from the yearly sums of the residuals, since whole years are windy or calm. */
#include "core/time/breaks/regression.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_TERMS = WF_MAX_STEPS + 2 };

/* A few years may agree by luck, but the many months still show the noise. Months that correlate by 0.2 with
 * the next give their long means (1 + 0.2)/(1 - 0.2) times the variance of independent ones. */
static const double LEAST_PERSISTENCE = 1.5;

/* Sums of squares under this are rounding. */
static const double NEGLIGIBLE = 1e-9;

static size_t season_of(const wf_regression *regression, size_t i)
{
    return (size_t)regression->track->month_index[i] % WF_MONTHS;
}

static void remove_seasons(const wf_regression *regression, double *values)
{
    double means[WF_MONTHS] = {0};
    for (size_t i = 0; i < regression->track->count; i++)
        means[season_of(regression, i)] += values[i];
    for (size_t season = 0; season < WF_MONTHS; season++)
        means[season] /= fmax(regression->season_months[season], 1);
    for (size_t i = 0; i < regression->track->count; i++)
        values[i] -= means[season_of(regression, i)];
}

static bool ends_year(const wf_track *track, size_t i)
{
    return i + 1 == track->count ||
           track->month_index[i + 1] / WF_MONTHS != track->month_index[i] / WF_MONTHS;
}

wf_status wf_regression_start(wf_regression *regression, const wf_track *track, wf_error *error)
{
    const size_t n = track->count;
    double *storage = calloc((MAX_TERMS + 3) * n + 1, sizeof *storage);
    *regression = (wf_regression){.track = track, .anomaly = storage};
    if (!storage)
        return wf_out_of_memory(error);
    regression->residual = storage + n;
    regression->gain = storage + 2 * n;
    regression->basis = storage + 3 * n;
    for (size_t i = 0; i < n; i++) {
        regression->seasons += regression->season_months[season_of(regression, i)]++ == 0;
        regression->years += ends_year(track, i);
        regression->anomaly[i] = track->value[i];
    }
    remove_seasons(regression, regression->anomaly);
    return WF_OK;
}

void wf_regression_free(wf_regression *regression)
{
    free(regression->anomaly);
    *regression = (wf_regression){0};
}

static double dot(const double *x, const double *y, size_t n)
{
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += x[i] * y[i];
    return sum;
}

/* Takes the part along a unit vector out of `values`, and returns its length. */
static double project_out(const double *unit, double *values, size_t n)
{
    const double along = dot(unit, values, n);
    for (size_t i = 0; i < n; i++)
        values[i] -= along * unit[i];
    return along;
}

/* Adds the term that lies in the next row of the basis. Returns the length of what is new in it, or 0. */
static double add_term(wf_regression *regression)
{
    const size_t n = regression->track->count;
    double *term = regression->basis + regression->terms * n;
    remove_seasons(regression, term);
    for (size_t k = 0; k < regression->terms; k++)
        project_out(regression->basis + k * n, term, n);
    const double squares = dot(term, term, n);
    regression->last_size = 0;
    if (squares < NEGLIGIBLE)
        return 0;
    const double length = sqrt(squares), scale = 1 / length;
    for (size_t i = 0; i < n; i++)
        term[i] *= scale;
    regression->last_size = project_out(term, regression->residual, n) / length;
    regression->terms++;
    return length;
}

static void measure_noise(wf_regression *regression)
{
    const wf_track *track = regression->track;
    double yearly = 0, sum = 0, months = 0;
    for (size_t i = 0; i < track->count; i++) {
        sum += regression->residual[i];
        months++;
        if (ends_year(track, i)) {
            yearly += sum * sum / months;
            sum = months = 0;
        }
    }
    regression->squares = dot(regression->residual, regression->residual, track->count);
    regression->freedom = fmax((double)regression->years - (double)regression->terms - 1, 0);
    const double free_months = (double)track->count - (double)(regression->seasons + regression->terms);
    const double least = LEAST_PERSISTENCE * regression->squares / fmax(free_months, 1);
    regression->variance = fmax(fmax(yearly / fmax(regression->freedom, 1), least), NEGLIGIBLE);
}

void wf_regression_fit(wf_regression *regression, const wf_staircase *stairs)
{
    const wf_track *track = regression->track;
    const size_t n = track->count;
    memcpy(regression->residual, regression->anomaly, n * sizeof *regression->residual);
    regression->terms = 0;
    if (stairs->sloped) {
        for (size_t i = 0; i < n; i++)
            regression->basis[i] = track->month_index[i] - track->month_index[0];
        add_term(regression);
    }
    double length = 0;
    for (size_t s = 0; s < stairs->count; s++) {
        double *term = regression->basis + regression->terms * n;
        for (size_t i = 0; i < n; i++)
            term[i] = i >= stairs->at[s];
        length = add_term(regression);
    }
    measure_noise(regression);
    regression->last_error = length > 0 ? sqrt(regression->variance) / length : INFINITY;
}

/* A step is 1 from its place on, so its product with anything is a sum over the tail. */
void wf_regression_scan(wf_regression *regression)
{
    const size_t n = regression->track->count;
    double in_tail[WF_MONTHS] = {0}, along[MAX_TERMS] = {0}, residuals = 0, squares = 0;
    for (size_t i = n; i-- > 1;) {
        const size_t season = season_of(regression, i);
        squares += 1 - (2 * in_tail[season]++ + 1) / regression->season_months[season];
        residuals += regression->residual[i];
        double new_squares = squares;
        for (size_t k = 0; k < regression->terms; k++) {
            along[k] += regression->basis[k * n + i];
            new_squares -= along[k] * along[k];
        }
        regression->gain[i] = new_squares > NEGLIGIBLE ? residuals * residuals / new_squares : 0;
    }
}
