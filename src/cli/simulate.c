/* windfit simulate. The truth goes to standard error, so that a student's file does not hold the answer. */
#include <string.h>

#include "cli/cli.h"
#include "report/export.h"

enum { FIRST_YEAR = 2021, HIGHLAND_YEARS = 3, MOST_RECORDS = 20000000 };

static wf_status design_from(const wf_settings *settings, wf_simulation *design, wf_error *error)
{
    const wf_lab_settings *lab = &settings->lab;
    const bool highland = lab->terrain != WF_TERRAIN_PLAIN;
    const unsigned long seed = (unsigned long)settings->seed;
    const wf_weibull usual =
        highland && seed == 1 ? (wf_weibull){.k = 1.9, .c = 7.5} : wf_truth_from_seed(seed);
    int first = FIRST_YEAR, last = FIRST_YEAR + (highland ? HIGHLAND_YEARS - 1 : 0);
    const bool *skip = settings->selection.skip_year, *chosen = memchr(skip, false, WF_YEARS);
    if (wf_any(skip, WF_YEARS) && chosen) {
        first = WF_FIRST_YEAR + (int)(chosen - skip);
        last = WF_FIRST_YEAR + (int)((const bool *)memrchr(skip, false, WF_YEARS) - skip);
    }
    *design = (wf_simulation){.terrain = lab->terrain,
                              .truth = {.k = wf_or(lab->k, usual.k), .c = wf_or(lab->c_ms, usual.c)},
                              .hourly_correlation = lab->correlation,
                              .instrument = {.step_ms = lab->round_ms,
                                             .threshold_ms = wf_or(lab->threshold_ms, highland ? 0.8 : 0)},
                              .start_s = wf_month_start(first * WF_MONTHS),
                              .step_s = lab->step_s ? lab->step_s : WF_HOUR_S,
                              .seed = seed};
    const int64_t steps = (wf_month_start((last + 1) * WF_MONTHS) - design->start_s) / design->step_s;
    design->count = (size_t)wf_or(lab->size, (double)steps);
    if (design->count > MOST_RECORDS || design->start_s + (int64_t)design->count * design->step_s >
                                            wf_month_start((WF_LAST_YEAR + 1) * WF_MONTHS))
        return wf_fail(
            error, WF_ERR_ARGUMENT,
            "a simulation has at most %d records, and ends by the year %d (--size, --step, --years)",
            MOST_RECORDS, WF_LAST_YEAR);
    return WF_OK;
}

static wf_exit run(wf_invocation *call)
{
    wf_simulation design;
    wf_output output = {0};
    wf_series *series = NULL;
    wf_subset subset = {0};
    wf_error error;
    wf_status status = design_from(&call->settings, &design, &error);
    if (status == WF_OK)
        status = wf_output_open(&output, &call->settings, call->files, &error);
    if (status == WF_OK)
        status = wf_simulate(&design, &series, &error);
    if (status == WF_OK)
        status = wf_select(series, &call->settings.selection, &subset, &error);
    if (status == WF_OK) {
        char truth[WF_MESSAGE_SIZE];
        wf_write_series(output.stream, &(wf_export){.subset = &subset,
                                                    .height_m = series->height_m,
                                                    .factor = 1,
                                                    .every_sensor = design.terrain == WF_TERRAIN_FAULTS,
                                                    .elevation_m = series->elevation_m,
                                                    .origin = "made by windfit simulate"});
        wf_format(truth, sizeof truth, "%s (synthetic): the truth at %g m is k = %g, c = %g m/s",
                  series->name, series->height_m, design.truth.k, design.truth.c);
        wf_tell(truth);
    }
    wf_subset_free(&subset);
    wf_series_free(series);
    return wf_finish(&output, status, &error);
}

const wf_command wf_command_simulate = {.name = "simulate",
                                        .usage = "simulate [OPTIONS]",
                                        .about = "a seeded synthetic station",
                                        .files = WF_FILES_NONE,
                                        .run = run};
