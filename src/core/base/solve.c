#include "core/base/solve.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_multimin.h>
#include <gsl/gsl_multiroots.h>
#include <gsl/gsl_roots.h>
#include <gsl/gsl_statistics_double.h>
#include <pthread.h>
#include <string.h>

static void silence_gsl(void)
{
    gsl_set_error_handler_off();
}

void wf_numerics_ready(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, silence_gsl);
}

static bool bracket(gsl_function *equation, double guess, double low_limit, double high_limit, double *low,
                    double *high)
{
    guess = isfinite(guess) ? fmin(fmax(guess, low_limit), high_limit) : sqrt(low_limit * high_limit);
    double spread = 1.1;
    do {
        *low = fmax(guess / spread, low_limit);
        *high = fmin(guess * spread, high_limit);
        const double at_low = GSL_FN_EVAL(equation, *low), at_high = GSL_FN_EVAL(equation, *high);
        if (!isfinite(at_low) || !isfinite(at_high))
            return false;
        if (at_low == 0 || at_high == 0 || (at_low < 0) != (at_high < 0))
            return true;
        spread *= spread;
    } while (*low > low_limit || *high < high_limit);
    return false;
}

bool wf_find_root(gsl_function equation, double guess, double low_limit, double high_limit, double *root)
{
    wf_numerics_ready();
    double low, high;
    if (!bracket(&equation, guess, low_limit, high_limit, &low, &high))
        return false;
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    if (!solver)
        return false;
    bool found = false;
    int status = gsl_root_fsolver_set(solver, &equation, low, high);
    for (int i = 0; i < 200 && status == GSL_SUCCESS && !found; i++) {
        status = gsl_root_fsolver_iterate(solver);
        found = status == GSL_SUCCESS &&
                gsl_root_test_interval(gsl_root_fsolver_x_lower(solver), gsl_root_fsolver_x_upper(solver), 0,
                                       1e-10) == GSL_SUCCESS;
    }
    *root = gsl_root_fsolver_root(solver);
    gsl_root_fsolver_free(solver);
    return found;
}

/* GSL asks for the value and the gradient of one point separately; the last point is remembered. */
typedef struct evaluation {
    const wf_objective *objective;
    bool known;
    double x[WF_MAX_PARAMS], gradient[WF_MAX_PARAMS], value;
} evaluation;

static void value_and_gradient(const gsl_vector *at, void *context, double *value, gsl_vector *gradient)
{
    evaluation *last = context;
    const size_t size = last->objective->size;
    for (size_t i = 0; i < size; i++) {
        last->known = last->known && last->x[i] == gsl_vector_get(at, i);
        last->x[i] = gsl_vector_get(at, i);
    }
    if (!last->known)
        last->value = last->objective->evaluate(last->objective, last->x, last->gradient);
    last->known = true;
    /* A wall, where the likelihood overflows, sends the line search back. */
    const bool finite = isfinite(last->value);
    *value = finite ? last->value : 1e30;
    for (size_t i = 0; gradient && i < size; i++)
        gsl_vector_set(gradient, i, finite && isfinite(last->gradient[i]) ? last->gradient[i] : 1e30);
}

static double value_only(const gsl_vector *at, void *context)
{
    double value;
    value_and_gradient(at, context, &value, NULL);
    return value;
}

static void gradient_only(const gsl_vector *at, void *context, gsl_vector *gradient)
{
    double value;
    value_and_gradient(at, context, &value, gradient);
}

static int gradient_as_equations(const gsl_vector *at, void *context, gsl_vector *gradient)
{
    gradient_only(at, context, gradient);
    return GSL_SUCCESS;
}

/* Moves x downhill by at most `steps` quasi-Newton steps, and returns the value there. */
static double descend(const wf_objective *objective, double *x, int steps)
{
    wf_numerics_ready();
    gsl_multimin_fdfminimizer *solver =
        gsl_multimin_fdfminimizer_alloc(gsl_multimin_fdfminimizer_vector_bfgs2, objective->size);
    if (!solver)
        return NAN;
    evaluation last = {.objective = objective};
    gsl_multimin_function_fdf function = {.f = value_only,
                                          .df = gradient_only,
                                          .fdf = value_and_gradient,
                                          .n = objective->size,
                                          .params = &last};
    gsl_vector_view at = gsl_vector_view_array(x, objective->size);
    int status = gsl_multimin_fdfminimizer_set(solver, &function, &at.vector, 0.1, 0.5);
    for (int i = 0; i < steps && status == GSL_SUCCESS &&
                    gsl_multimin_test_gradient(solver->gradient, 1e-6) != GSL_SUCCESS;
         i++)
        status = gsl_multimin_fdfminimizer_iterate(solver);
    gsl_vector_memcpy(&at.vector, solver->x);
    const double value = solver->f;
    gsl_multimin_fdfminimizer_free(solver);
    return value < 1e30 ? value : NAN;
}

/* Fills in the move to the lowest point of the damped parabola; false if it has none. */
static bool newton_move(size_t size, const wf_curved_point *from, double damping, double *move)
{
    double curvature[WF_MAX_PARAMS][WF_MAX_PARAMS];
    memcpy(curvature, from->curvature, sizeof curvature);
    for (size_t i = 0; i < size; i++) {
        curvature[i][i] += damping;
        move[i] = -from->gradient[i];
    }
    gsl_matrix_view matrix = gsl_matrix_view_array_with_tda(curvature[0], size, size, WF_MAX_PARAMS);
    gsl_vector_view vector = gsl_vector_view_array(move, size);
    return gsl_linalg_cholesky_decomp1(&matrix.matrix) == GSL_SUCCESS &&
           gsl_linalg_cholesky_svx(&matrix.matrix, &vector.vector) == GSL_SUCCESS;
}

double wf_newton(const wf_curved_objective *objective, double *x, int steps, double least_gain)
{
    /* A step is kept short enough to stay on its own hill. Near the top a gain is lost in rounding, while the
     * gradient still shows the way. */
    const double longest_move = 0.7, unseen_gain = 1e-13;
    wf_numerics_ready();
    wf_curved_point best = {0};
    memcpy(best.x, x, objective->size * sizeof *x);
    objective->evaluate(objective, &best);
    for (double damping = 1e-7; isfinite(best.value) && steps > 0 && damping < 1e3;) {
        wf_curved_point next = {0};
        double move[WF_MAX_PARAMS], promise = 0, length = 0;
        const bool solved = newton_move(objective->size, &best, damping, move);
        for (size_t i = 0; solved && i < objective->size; i++) {
            next.x[i] = best.x[i] + move[i];
            promise -= best.gradient[i] * move[i];
            length = fmax(length, fabs(move[i]));
        }
        if (!solved || length > longest_move) {
            damping = fmax(damping * 5, 1e-5);
            continue;
        }
        if (!(promise > least_gain))
            break;
        objective->evaluate(objective, &next);
        steps--;
        const bool better = next.value < best.value + (promise < unseen_gain ? unseen_gain : 0);
        damping = better ? fmax(damping / 5, 1e-9) : fmax(damping * 10, 1e-4);
        best = better ? next : best;
    }
    memcpy(x, best.x, objective->size * sizeof *x);
    return best.value;
}

/* From near a minimum; on failure x stays as it was. */
static bool polish(const wf_objective *objective, double *x)
{
    wf_numerics_ready();
    gsl_multiroot_fsolver *solver =
        gsl_multiroot_fsolver_alloc(gsl_multiroot_fsolver_hybrids, objective->size);
    if (!solver)
        return false;
    evaluation last = {.objective = objective};
    gsl_multiroot_function equations = {.f = gradient_as_equations, .n = objective->size, .params = &last};
    gsl_vector_view at = gsl_vector_view_array(x, objective->size);
    const double before = value_only(&at.vector, &last);
    int status = gsl_multiroot_fsolver_set(solver, &equations, &at.vector);
    bool found = false;
    for (int i = 0; i < 30 && status == GSL_SUCCESS; i++) {
        found = gsl_multiroot_test_residual(solver->f, 1e-9) == GSL_SUCCESS;
        if (found)
            break;
        status = gsl_multiroot_fsolver_iterate(solver);
    }
    found = found && value_only(solver->x, &last) <= before + 1e-10;
    if (found)
        gsl_vector_memcpy(&at.vector, solver->x);
    gsl_multiroot_fsolver_free(solver);
    return found;
}

bool wf_minimise(const wf_objective *objective, double *x)
{
    if (polish(objective, x))
        return true;
    if (isnan(descend(objective, x, 200)))
        return false;
    if (polish(objective, x))
        return true;
    /* Rounding can keep the gradient from 1e-9 although the minimum is found. */
    double gradient[WF_MAX_PARAMS] = {0}, steepest = 0;
    objective->evaluate(objective, x, gradient);
    for (size_t i = 0; i < objective->size; i++)
        steepest += fabs(gradient[i]);
    return steepest < 1e-5;
}

wf_line wf_fit_line(const double *x, const double *y, size_t n)
{
    wf_line line = {.slope = NAN, .intercept = NAN, .r = NAN};
    if (n < 2)
        return line;
    double unused[4];
    gsl_fit_linear(x, 1, y, 1, n, &line.intercept, &line.slope, &unused[0], &unused[1], &unused[2],
                   &unused[3]);
    line.r = gsl_stats_correlation(x, 1, y, 1, n);
    return line;
}
