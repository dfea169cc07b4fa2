/* Results are computed once, dropped at a restart, and not kept when they were cut short. */
#include "analysis/results/fit/verdict.h"
#include "analysis/results/time/periods.h"
#include "support/made.h"

static int computed, released;
static wf_status outcome;

static wf_status count_up(wf_analysis *analysis, int *result, wf_error *reason)
{
    (void)analysis;
    *result = ++computed;
    return wf_fail(reason, outcome, "attempt %d", computed);
}

static void count_release(int *result)
{
    released++;
    *result = 0;
}

const int *counted(wf_analysis *analysis, wf_error *reason);
WF_RESULT(int, counted, count_up, count_release)

static wf_series *a_year(void)
{
    return wf_make_simulated(wf_plain_design(2, 7, 8760, 0.9, 1));
}

TEST(a_result_is_computed_once_and_released_at_a_restart)
{
    wf_series *series = a_year();
    wf_analysis *analysis = wf_make_analysis(series, "");
    computed = released = 0;
    outcome = WF_OK;
    const int *first = counted(analysis, NULL);
    assert_non_null(first);
    assert_ptr_equal(counted(analysis, NULL), first);
    assert_int_equal(computed, 1);
    const wf_settings settings = analysis->settings;
    assert_ok(wf_analysis_start(analysis, series, &settings, NULL, NULL));
    assert_int_equal(released, 1);
    assert_non_null(counted(analysis, NULL));
    assert_int_equal(computed, 2);
    wf_unmake(analysis, series);
    assert_int_equal(released, 2);
}

TEST(a_reason_is_kept_but_a_lack_of_memory_is_tried_again)
{
    wf_series *series = a_year();
    wf_analysis *analysis = wf_make_analysis(series, "");
    wf_error reason;
    computed = released = 0;
    outcome = WF_ERR_MEMORY;
    assert_null(counted(analysis, &reason));
    assert_int_equal(wf_failure_of(analysis), WF_ERR_MEMORY);
    outcome = WF_ERR_NO_RESULT;
    for (int i = 0; i < 2; i++) {
        assert_null(counted(analysis, &reason));
        assert_string_equal(reason.message, "attempt 2");
    }
    wf_unmake(analysis, series);
    assert_int_equal(released, 2);
}

TEST(what_was_cancelled_is_computed_again)
{
    wf_series *series = a_year();
    wf_analysis *analysis = wf_make_analysis(series, "");
    atomic_bool cancel = true;
    analysis->cancel = &cancel;
    assert_null(wf_analysis_months(analysis, WF_ALL_METRICS, NULL));
    assert_null(wf_analysis_verdict(analysis).shape.named);
    cancel = false;
    const wf_periods *months = wf_analysis_months(analysis, WF_ALL_METRICS, NULL);
    assert_non_null(months);
    assert_int_equal(months->count, WF_MONTHS);
    assert_int_equal(months->items[WF_MONTHS - 1].fits.count, WF_METHODS);
    assert_non_null(wf_analysis_verdict(analysis).shape.named);
    wf_unmake(analysis, series);
}
