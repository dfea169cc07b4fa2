#include "core/fit/judgement/ties.h"

/* The 99 % points of chi-square, by the number of parameters that a rival has more. The level is strict
 * because each fit meets many rivals, and because a mixture gains more from chance than its three parameters
 * suggest. */
static const double chance_gain[] = {6.635, 6.635, 9.210, 11.345, 13.277, 15.086};
_Static_assert(WF_COUNT(chance_gain) > WF_MAX_PARAMS, "every difference in parameters needs a limit");

/* Standard errors by which a rival with no more parameters must lead: the 95 % point of Vuong's test. */
#define LEAD_IN_ERRORS 1.96

/* The share of a cell that a fit rules out. It keeps the logarithm finite. */
#define LEAST_SHARE 1e-12

/* A fit on the cells: ln(measured share / fitted share) of each, and twice its sum over the effective
 * records. */
typedef struct entrant {
    wf_fit *fit;
    double surprise[WF_MOST_CELLS];
    double deviance;
} entrant;

static void enter(const wf_evidence *evidence, wf_fit *fit, entrant *out)
{
    const wf_cells *cells = &evidence->cells;
    double shares[WF_MOST_CELLS], sum = 0;
    wf_cell_shares(cells, &fit->model, shares);
    for (size_t i = 0; i < cells->size; i++) {
        out->surprise[i] = log(cells->share[i] / fmax(shares[i], LEAST_SHARE));
        sum += cells->share[i] * out->surprise[i];
    }
    out->fit = fit;
    out->deviance = 2 * wf_effective_records(evidence) * sum;
}

/* How far the rival's deviance must lie under the other's before chance cannot explain it. Two wrong families
 * can differ much more by chance than two nested ones, which Vuong's standard error allows for. */
static double needed_gain(const wf_evidence *evidence, const entrant *rival, const entrant *other)
{
    const int extra = wf_free_params(rival->fit->method) - wf_free_params(other->fit->method);
    if (extra > 0)
        return chance_gain[extra];
    double mean = 0, squares = 0;
    for (size_t i = 0; i < evidence->cells.size; i++) {
        const double difference = other->surprise[i] - rival->surprise[i];
        mean += evidence->cells.share[i] * difference;
        squares += evidence->cells.share[i] * difference * difference;
    }
    const double standard_error = 2 * sqrt(wf_effective_records(evidence) * fmax(0, squares - mean * mean));
    return fmax(chance_gain[0], LEAD_IN_ERRORS * standard_error);
}

static bool takes_part(const wf_fit *fit, wf_contest contest)
{
    return contest == WF_CONTEST_SHAPE || !fit->model.family->second_regime;
}

/* Of the rivals that beat this one, that with the least deviance; NULL if none does. */
static const entrant *victor_over(const wf_evidence *evidence, const entrant *entrants, size_t count,
                                  const entrant *one, wf_contest contest)
{
    const entrant *victor = NULL;
    for (const entrant *rival = entrants; rival < entrants + count; rival++)
        if (takes_part(rival->fit, contest) && rival->deviance < (victor ? victor : one)->deviance &&
            one->deviance - rival->deviance > needed_gain(evidence, rival, one))
            victor = rival;
    return victor;
}

static void tie_for_shape(const wf_evidence *evidence, const entrant *entrants, size_t count,
                          wf_contest contest, wf_working *working)
{
    for (const entrant *one = entrants; one < entrants + count; one++) {
        if (!takes_part(one->fit, contest))
            continue;
        const entrant *victor = victor_over(evidence, entrants, count, one, contest);
        one->fit->standing[contest] = victor ? WF_STANDING_OUT : WF_STANDING_TIED;
        if (victor)
            wf_step(working, "%-15s D = %6.1f; %s gains %.1f, and needs %.1f.", one->fit->method->name,
                    one->deviance, victor->fit->method->name, one->deviance - victor->deviance,
                    needed_gain(evidence, victor, one));
        else
            wf_step(working, "%-15s D = %6.1f; no fit beats it.", one->fit->method->name, one->deviance);
    }
}

static double energy_miss_pct(const wf_fit *fit)
{
    return fmax(fit->grading.power_gap_pct, fabs(fit->metric[WF_METRIC_POWER_ERROR]));
}

/* A right total is not enough, since misses can cancel: a fit that grades poor has it by luck or by design.
 */
static bool has_energy_within(const wf_fit *fit, double error_pct)
{
    return fit->made && fabs(fit->metric[WF_METRIC_POWER_ERROR]) < error_pct &&
           fit->grading.grade < WF_RATING_POOR;
}

static double least_energy_miss_pct(const wf_fits *fits, double error_pct)
{
    double least_pct = INFINITY;
    for (const wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        if (has_energy_within(fit, error_pct))
            least_pct = fmin(least_pct, energy_miss_pct(fit));
    return least_pct;
}

/* The standard error of the measured share of the power that lies under the speed that halves it. */
static double energy_margin_pct(const wf_evidence *evidence)
{
    const wf_cells *cells = &evidence->cells;
    double squares = 0;
    for (size_t i = 0; i < cells->size; i++)
        squares += cells->share[i] * wf_square(cells->mean_cube[i] / evidence->sample.windy.mean_cube);
    return 50 * sqrt(squares / wf_effective_records(evidence));
}

/* A total that is only good takes part where none is excellent. */
static void tie_for_energy(const wf_evidence *evidence, wf_fits *fits, wf_working *working)
{
    const double error_pct = isfinite(least_energy_miss_pct(fits, WF_EXCELLENT_UNDER_PCT))
                                 ? WF_EXCELLENT_UNDER_PCT
                                 : WF_GOOD_UNDER_PCT;
    const double least_pct = least_energy_miss_pct(fits, error_pct);
    if (!isfinite(least_pct)) {
        wf_step(working, "Energy: no fit has a power error under %g %% and a grade better than poor.",
                error_pct);
        return;
    }
    const double margin_pct = energy_margin_pct(evidence);
    wf_step(working, "Energy: of the fits with a power error under %g %%, the best misses by %.2f %%.",
            error_pct, least_pct);
    wf_step(working, "The standard error is %.2f %%, so those that miss by up to %.2f %% tie.", margin_pct,
            least_pct + margin_pct);
    for (wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        if (has_energy_within(fit, error_pct) && energy_miss_pct(fit) <= least_pct + margin_pct)
            fit->standing[WF_CONTEST_ENERGY] = WF_STANDING_TIED;
}

/* The ranking has the last word, if its metric judges the same thing as the contest. */
static double badness_in(const wf_fit *fit, wf_contest contest, wf_metric rank)
{
    const bool for_shape = contest != WF_CONTEST_ENERGY;
    if (wf_metrics[rank]->judges_shape == for_shape)
        return wf_metric_badness(rank, fit->metric[rank]);
    return for_shape ? fit->metric[WF_METRIC_RMSE] : energy_miss_pct(fit);
}

static bool is_named_before(const wf_fit *one, const wf_fit *other, wf_contest contest, wf_metric rank)
{
    if (wf_free_params(one->method) != wf_free_params(other->method))
        return wf_free_params(one->method) < wf_free_params(other->method);
    if (one->grading.grade != other->grading.grade)
        return one->grading.grade < other->grading.grade;
    return badness_in(one, contest, rank) < badness_in(other, contest, rank);
}

static void name_simplest(wf_fits *fits, wf_contest contest, wf_metric rank)
{
    wf_fit *named = NULL;
    for (wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        if (fit->standing[contest] != WF_STANDING_OUT &&
            (!named || is_named_before(fit, named, contest, rank)))
            named = fit;
    if (named)
        named->standing[contest] = WF_STANDING_NAMED;
}

void wf_find_ties(const wf_evidence *evidence, wf_fits *fits, wf_working *working)
{
    entrant entrants[WF_METHODS];
    size_t count = 0;
    for (wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++) {
        for (wf_contest contest = 0; contest < WF_CONTESTS; contest++)
            fit->standing[contest] = WF_STANDING_OUT;
        if (fit->made)
            enter(evidence, fit, &entrants[count++]);
    }
    wf_step(working,
            wf_plural("effective records = %.0f / %.3g = %.0f, in %zu cell",
                      "effective records = %.0f / %.3g = %.0f, in %zu cells", evidence->cells.size),
            evidence->sample.windy.n, evidence->dependence, wf_effective_records(evidence),
            evidence->cells.size);
    tie_for_shape(evidence, entrants, count, WF_CONTEST_SHAPE, working);
    tie_for_shape(evidence, entrants, count, WF_CONTEST_SINGLE, NULL);
    tie_for_energy(evidence, fits, working);
    for (wf_contest contest = 0; contest < WF_CONTESTS; contest++)
        name_simplest(fits, contest, evidence->rules.rank);
}
