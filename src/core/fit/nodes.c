/* The speeds are cut into cells of equal ratio, and each cell's are replaced by the three nodes of its own
 * Gauss rule. Those keep the cell's count and its first five moments, so the mean, the deviation, the power,
 * the skewness and the kurtosis stay exact. For v^k the error is about (k·width)^6 / 2,000,000. */
#include "core/fit/nodes.h"

#include <float.h>
#include <gsl/gsl_poly.h>

enum { RULE = 3 };

/* Under this, a cell's speeds are as good as two, and the third node would be made of rounding errors. */
static const double LEAST_SPREAD = 1e-6;

static wf_node node_at(double speed_ms, double count)
{
    return (wf_node){.speed_ms = speed_ms, .log_speed = log(speed_ms), .count = count};
}

/* With t in deviations from the cell's mean, the orthogonal polynomials are 1, t, p2 = t^2 - m3 t - 1 and
 * p3 = (t - a) p2 - b t. The nodes are the roots of p3. Returns their number. */
static size_t gauss_rule(const double *speed_ms, const double *count, size_t size, wf_node *out)
{
    const double centre_ms = speed_ms[size / 2];
    double n = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
#pragma omp simd reduction(+ : n, s1, s2, s3, s4, s5)
    for (size_t i = 0; i < size; i++) {
        const double away = speed_ms[i] - centre_ms, square = away * away, first = count[i] * away;
        n += count[i];
        s1 += first;
        s2 += count[i] * square;
        s3 += first * square;
        s4 += count[i] * square * square;
        s5 += first * square * square;
    }
    const double m = s1 / n, r2 = s2 / n, r3 = s3 / n, r4 = s4 / n, mm = m * m;
    const double variance = r2 - mm, sd = sqrt(variance);
    if (!(variance > 1e-24 * centre_ms * centre_ms)) {
        out[0] = node_at(centre_ms + m, n);
        return 1;
    }
    const double m3 = (r3 - 3 * m * r2 + 2 * m * mm) / (variance * sd),
                 m4 = (r4 - 4 * m * r3 + 6 * mm * r2 - 3 * mm * mm) / (variance * variance),
                 m5 = (s5 / n - 5 * m * r4 + 10 * mm * r3 - 10 * m * mm * r2 + 4 * m * mm * mm) /
                      (variance * variance * sd);
    const double b = m4 - m3 * m3 - 1, a = (m5 - 2 * m3 * m4 + wf_cube(m3)) / b;
    double t[RULE];
    const bool whole = b > LEAST_SPREAD * m4 &&
                       gsl_poly_solve_cubic(-(m3 + a), a * m3 - 1 - b, a, &t[0], &t[1], &t[2]) == RULE;
    if (!whole)
        gsl_poly_solve_quadratic(1, -m3, -1, &t[0], &t[1]);
    const size_t made = whole ? RULE : RULE - 1;
    for (size_t j = 0; j < made; j++) {
        const double norm = 1 + t[j] * t[j] + (whole ? wf_square(t[j] * t[j] - m3 * t[j] - 1) / b : 0);
        out[j] = node_at(fmin(fmax(centre_ms + m + sd * t[j], speed_ms[0]), speed_ms[size - 1]), n / norm);
    }
    return made;
}

size_t wf_most_nodes(const double *speed_ms, size_t size, double width)
{
    /* Each cell starts at least a width above the last, and a speed of 0 has one to itself. */
    const size_t zeros = wf_speeds_under(speed_ms, size, DBL_MIN);
    if (zeros == size || !(width > 0))
        return size;
    const double most = (double)zeros + RULE * (log(speed_ms[size - 1] / speed_ms[zeros]) / width + 2);
    return most < (double)size ? (size_t)most : size;
}

/* Cells are small beside the whole, so the search widens from the cell's start. */
static size_t cell_size(const double *speed_ms, size_t size, double ratio)
{
    const double limit_ms = speed_ms[0] * ratio;
    size_t known = 1, reach = 8;
    for (; known + reach < size && speed_ms[known + reach - 1] < limit_ms; reach *= 2)
        known += reach;
    return known + wf_speeds_under(speed_ms + known, known + reach < size ? reach : size - known, limit_ms);
}

size_t wf_make_nodes(const double *speed_ms, const double *count, size_t size, double width, wf_node *out)
{
    const double ratio = exp(width);
    size_t made = 0;
    for (size_t first = 0, inside; first < size; first += inside) {
        inside = width > 0 ? cell_size(speed_ms + first, size - first, ratio) : 1;
        if (inside > RULE)
            made += gauss_rule(speed_ms + first, count + first, inside, out + made);
        else
            for (size_t i = first; i < first + inside; i++)
                out[made++] = node_at(speed_ms[i], count[i]);
    }
    return made;
}
