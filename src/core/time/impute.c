/* A gap is filled forward, one step at a time, so that filled values hang together as wind does. Each is
 * predicted from the usual speed for its month and hour, and from how the value before it and the record
 * after the gap stand to theirs. A measured record with nearly the same prediction then lends its speed, in
 * proportion to the two predictions: where every storm is missing, no donor alone is strong enough.
 *
 * Gaps that favour windy hours also lower the usual speeds, so those are found again from a few trial
 * fillings. The regression and its donors are drawn anew for each completion, which carries their uncertainty
 * into the pooled result. */
#include "core/time/impute.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_sort.h>
#include <stdlib.h>

#include "core/base/random.h"
#include "core/series/coverage.h"
#include "core/series/derived/derive.h"
#include "core/series/instrument.h"
#include "core/time/cycles.h"

enum { TERMS = 4, DONORS = 4000, LEAST_DONORS = 30, NEAREST = 10, TRIAL_FILLINGS = 3 };

/* One regression serves each distance, in steps, to the record after the gap. 0 stands for "too far". */
static const size_t reaches[] = {1, 2, 3, 4, 5, 6, 8, 11, 15, 20, 28, 40, 60, 100, 0};

typedef struct matcher {
    bool tried;
    size_t donor_count;
    double weights[TERMS];
    double predicted[DONORS], speed_ms[DONORS]; /* ascending in `predicted` */
} matcher;

typedef struct imputation {
    const wf_series *series;
    size_t count;
    uint32_t *records; /* the measured ones */
    double usual_ms[WF_MONTHS][WF_HOURS];
    gsl_rng *random;
    matcher matchers[WF_COUNT(reaches)];
    double terms[DONORS][TERMS];
} imputation;

/* A thin cell leans on the product of its month's and its hour's effects. */
static void find_usual_speeds(imputation *job, const wf_cycles *cycles)
{
    const double lean = 30, least_ms = 0.05;
    wf_mean all = {0};
    for (size_t month = 0; month < WF_MONTHS; month++)
        wf_mean_pool(&all, cycles->by_month[month]);
    const double overall = fmax(wf_mean_value(all), least_ms);
    for (size_t month = 0; month < WF_MONTHS; month++)
        for (size_t hour = 0; hour < WF_HOURS; hour++) {
            const wf_mean of_month = cycles->by_month[month], of_hour = cycles->by_hour[hour];
            const wf_mean cell = cycles->by_month_and_hour[month][hour];
            const double product = (of_month.n ? wf_mean_value(of_month) : overall) *
                                   (of_hour.n ? wf_mean_value(of_hour) / overall : 1);
            job->usual_ms[month][hour] =
                fmax((cell.sum + lean * product) / ((double)cell.n + lean), least_ms);
        }
}

static double usual_at(const imputation *job, int64_t time_s)
{
    return job->usual_ms[wf_month_index(time_s) % WF_MONTHS][wf_hour_of(time_s)];
}

static int64_t time_of(const imputation *job, size_t at)
{
    return job->series->time_s[job->records[at]];
}

static double ratio_of(const imputation *job, size_t at)
{
    return wf_speed_at(job->series, job->records[at]) / usual_at(job, time_of(job, at));
}

static void set_terms(double terms[TERMS], double usual_ms, double ratio_before, double ratio_after)
{
    terms[0] = 1;
    terms[1] = usual_ms;
    terms[2] = usual_ms * ratio_before;
    terms[3] = usual_ms * ratio_after;
}

static size_t steps_between(const imputation *job, size_t earlier, size_t later)
{
    return (size_t)((time_of(job, later) - time_of(job, earlier) + job->series->step_s / 2) /
                    job->series->step_s);
}

static double predict(const matcher *model, const double terms[TERMS])
{
    double sum = 0;
    for (size_t t = 0; t < TERMS; t++)
        sum += model->weights[t] * terms[t];
    return sum;
}

/* Least squares, with a ridge just large enough for a term that never varies. */
static bool regress(matcher *model, const imputation *job)
{
    double normal[TERMS][TERMS] = {0}, right[TERMS] = {0};
    for (size_t d = 0; d < model->donor_count; d++)
        for (size_t a = 0; a < TERMS; a++) {
            right[a] += job->terms[d][a] * model->speed_ms[d];
            for (size_t b = 0; b < TERMS; b++)
                normal[a][b] += job->terms[d][a] * job->terms[d][b] + (a == b ? 1e-6 : 0);
        }
    gsl_matrix_view matrix = gsl_matrix_view_array(&normal[0][0], TERMS, TERMS);
    gsl_vector_view sums = gsl_vector_view_array(right, TERMS),
                    weights = gsl_vector_view_array(model->weights, TERMS);
    return gsl_linalg_cholesky_decomp1(&matrix.matrix) == GSL_SUCCESS &&
           gsl_linalg_cholesky_solve(&matrix.matrix, &sums.vector, &weights.vector) == GSL_SUCCESS;
}

static void train(imputation *job, size_t reach, matcher *model)
{
    model->tried = true;
    model->donor_count = 0;
    const size_t wanted = job->count < DONORS ? job->count : DONORS;
    for (size_t tries = 0; tries < 20 * wanted && model->donor_count < wanted; tries++) {
        const size_t at = gsl_rng_uniform_int(job->random, job->count);
        if (at == 0 || at + reach >= job->count || steps_between(job, at - 1, at) != 1 ||
            steps_between(job, at, at + reach) != reach)
            continue;
        set_terms(job->terms[model->donor_count], usual_at(job, time_of(job, at)), ratio_of(job, at - 1),
                  reach ? ratio_of(job, at + reach) : 0);
        model->speed_ms[model->donor_count++] = wf_speed_at(job->series, job->records[at]);
    }
    if (model->donor_count < LEAST_DONORS || !regress(model, job))
        model->donor_count = 0;
    for (size_t d = 0; d < model->donor_count; d++)
        model->predicted[d] = predict(model, job->terms[d]);
    gsl_sort2(model->predicted, 1, model->speed_ms, 1, model->donor_count);
}

/* The first regression that reaches far enough and has donors; NULL if none has. */
static const matcher *matcher_for(imputation *job, size_t steps_to_next)
{
    for (size_t r = 0; r < WF_COUNT(reaches); r++) {
        if (reaches[r] && reaches[r] < steps_to_next)
            continue;
        if (!job->matchers[r].tried)
            train(job, reaches[r], &job->matchers[r]);
        if (job->matchers[r].donor_count)
            return &job->matchers[r];
    }
    return NULL;
}

static double borrow(imputation *job, const matcher *model, double predicted)
{
    size_t low = 0, high = model->donor_count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (model->predicted[middle] < predicted)
            low = middle + 1;
        else
            high = middle;
    }
    const size_t first = low > NEAREST / 2 ? low - NEAREST / 2 : 0, last_first = model->donor_count - NEAREST;
    const size_t donor =
        (first < last_first ? first : last_first) + gsl_rng_uniform_int(job->random, NEAREST);
    const double proportion =
        model->predicted[donor] > 0 ? fmin(fmax(predicted / model->predicted[donor], 0.5), 2) : 1;
    return wf_recorded((wf_instrument){.step_ms = job->series->speed->resolution},
                       proportion * model->speed_ms[donor]);
}

static size_t gap_before(const imputation *job, size_t at)
{
    if (at == 0 || time_of(job, at) - time_of(job, at - 1) >
                       (int64_t)WF_LONGEST_FILLED_DAYS * WF_DAY_S + job->series->step_s)
        return 0;
    const size_t steps = steps_between(job, at - 1, at);
    return steps ? steps - 1 : 0;
}

static bool fill_gap(imputation *job, size_t next, int64_t *time_s, double *speed_ms)
{
    const size_t gap = gap_before(job, next);
    double terms[TERMS], ratio_before = ratio_of(job, next - 1);
    for (size_t i = 0; i < gap; i++) {
        const matcher *model = matcher_for(job, gap - i);
        if (!model)
            return false;
        time_s[i] = time_of(job, next - 1) + (int64_t)(i + 1) * job->series->step_s;
        set_terms(terms, usual_at(job, time_s[i]), ratio_before, ratio_of(job, next));
        speed_ms[i] = borrow(job, model, predict(model, terms));
        ratio_before = speed_ms[i] / terms[1];
    }
    return true;
}

/* Copies the measured records, and leaves every column but the speed empty for the filled ones. */
static bool fill(imputation *job, const wf_draft *draft)
{
    wf_series *to = draft->series;
    double *speed_ms = draft->speed_ms[draft->chosen];
    to->count = 0;
    for (size_t at = 0; at < job->count; at++) {
        const size_t gap = gap_before(job, at);
        if (gap && !fill_gap(job, at, to->time_s + to->count, speed_ms + to->count))
            return false;
        for (size_t s = 0; s < to->sensor_count; s++)
            for (size_t i = 0; i <= gap && s != draft->chosen; i++)
                wf_draft_put(draft, s, to->count + i,
                             i < gap ? NAN : wf_sound_value(&job->series->sensors[s], job->records[at]));
        to->count += gap;
        to->time_s[to->count] = time_of(job, at);
        speed_ms[to->count++] = wf_speed_at(job->series, job->records[at]);
    }
    return true;
}

static bool fill_after_trials(imputation *job, const wf_subset *measured, const wf_draft *draft)
{
    const wf_series *to = draft->series;
    wf_cycles cycles;
    wf_cycles_of(measured, 1, &cycles);
    for (int trial = 0;; trial++) {
        find_usual_speeds(job, &cycles);
        for (size_t r = 0; r < WF_COUNT(reaches); r++)
            job->matchers[r].tried = false;
        if (!fill(job, draft))
            return false;
        if (trial == TRIAL_FILLINGS || to->count == job->count)
            return true;
        wf_cycles_of_values(to->time_s, draft->speed_ms[draft->chosen], to->count, &cycles);
    }
}

static wf_status complete(imputation *job, const wf_subset *measured, wf_series **completed, wf_error *error)
{
    size_t capacity = job->count;
    for (size_t at = 0; at < job->count; at++)
        capacity += gap_before(job, at);
    if (capacity / 10 > job->count)
        return wf_fail(error, WF_ERR_NO_RESULT, "over nine tenths of the series would be filled in");
    wf_draft draft;
    wf_status status = wf_draft_begin(job->series, capacity, &draft, error);
    if (status != WF_OK)
        return status;
    wf_sensor *speed = &draft.series->sensors[draft.chosen];
    status = fill_after_trials(job, measured, &draft)
                 ? wf_sensor_need_flags(speed, capacity, error)
                 : wf_fail(error, WF_ERR_NO_RESULT, "too few records follow one another to learn from");
    if (status != WF_OK) {
        wf_draft_discard(&draft);
        return status;
    }
    for (size_t at = 0, i = 0; at < job->count; at++, i++)
        for (size_t gap = gap_before(job, at); gap > 0; gap--)
            speed->flags[i++] = WF_FLAG_IMPUTED;
    return wf_draft_finish(&draft, completed, error);
}

wf_status wf_impute(const wf_subset *measured, unsigned long seed, wf_series **completed, wf_error *error)
{
    const wf_series *series = measured->series;
    if (series->step_s <= 0 || wf_step_is_monthly(series->step_s))
        return wf_fail(error, WF_ERR_NO_RESULT, "filling gaps needs records with a time step under a month");
    if (measured->count < LEAST_DONORS)
        return wf_fail(error, WF_ERR_NO_RESULT, "filling gaps needs at least %d records", LEAST_DONORS);
    imputation *job = calloc(1, sizeof *job);
    uint32_t *records = calloc(measured->count, sizeof *records);
    gsl_rng *random = wf_random_new(seed);
    wf_status status = WF_OK;
    if (job && records && random) {
        job->series = series;
        job->records = records;
        job->random = random;
        WF_EACH_RECORD (measured, i)
            records[job->count++] = (uint32_t)i;
        status = complete(job, measured, completed, error);
    } else {
        status = wf_out_of_memory(error);
    }
    gsl_rng_free(random);
    free(records);
    free(job);
    return status;
}
