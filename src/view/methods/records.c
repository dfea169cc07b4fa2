/* Which records take part: the cleaning, the averaging and the selection, in the order in which they apply.
 */
#include "analysis/options/marking.h"
#include "analysis/options/options.h"
#include "analysis/results/records/coverage.h"
#include "analysis/station_choice.h"
#include "core/series/coverage.h"
#include "view/methods/account.h"

static bool is_for(const wf_target *target, const wf_series *station)
{
    return wf_takes_station(&(wf_station_filter){.wanted = target->station}, station);
}

static void state_calibrations(wf_account *account)
{
    const wf_series *station = account->analysis->marked;
    const char *list = account->analysis->settings.cleaning.calibrate;
    for (wf_calibration_item item; wf_next_calibration(&list, &item);) {
        const size_t sensor = wf_named_sensor(station, item.target.column);
        if (is_for(&item.target, station) && sensor != WF_NO_SENSOR)
            wf_state(account, "The values of '%s' were calibrated with a slope of %g and an offset of %g.",
                     station->sensors[sensor].column, item.calibration.slope, item.calibration.offset);
    }
}

static size_t count_spans(const char *list, const wf_series *station)
{
    size_t count = 0;
    for (wf_mark mark; wf_next_mark(&list, &mark);)
        count += is_for(&mark.target, station);
    return count;
}

static void state_marks(wf_account *account)
{
    const wf_series *station = account->analysis->marked;
    const wf_cleaning_settings *lists = &account->analysis->settings.cleaning;
    const size_t excluded = count_spans(lists->exclude, station), kept = count_spans(lists->keep, station);
    const wf_number_text speeds = wf_count((double)station->speed->excluded);
    if (excluded == 1)
        wf_state(account, "One span was excluded by hand, which took out %s of the speeds.", speeds.text);
    else if (excluded > 1)
        wf_state(account, "By hand, %zu spans were excluded, which took out %s of the speeds.", excluded,
                 speeds.text);
    if (kept == 1)
        wf_state(account, "One span was declared sound by hand.");
    else if (kept > 1)
        wf_state(account, "By hand, %zu spans were declared sound.", kept);
}

static bool has_other_suspects(const wf_series *station)
{
    for (wf_sensor_role role = WF_SENSOR_DIRECTION; role < WF_SENSOR_ROLES; role++)
        if (wf_partner(station, role) && wf_partner(station, role)->suspects.count > 0)
            return true;
    return false;
}

static void state_suspects(wf_account *account)
{
    const wf_series *station = account->analysis->marked;
    const bool left_out = account->analysis->settings.selection.exclude_suspect;
    const wf_number_text count = wf_count((double)station->speed->suspects.count);
    if (station->speed->suspects.count == 0 && station->time_s)
        wf_state(account, "None of the speeds in use stands flagged as suspect.");
    else if (station->speed->suspects.count > 0 && left_out)
        wf_state(account, "Suspect speeds, %s in the whole record, were left out.", count.text);
    else if (station->speed->suspects.count > 0)
        wf_state(account, "Suspect speeds, %s in the whole record, were kept in the statistics and the fits.",
                 count.text);
    if (has_other_suspects(station) && left_out)
        wf_state(account, "The suspect values of the other sensors were left out.");
    else if (has_other_suspects(station))
        wf_state(account, "The suspect values of the other sensors were kept, unless they were impossible.");
}

void wf_account_for_cleaning(wf_account *account)
{
    const wf_analysis *analysis = account->analysis;
    if (analysis->station->time_s)
        wf_state(account,
                 "The sensors were checked for faults, such as stuck values, spikes and dead spells.");
    else if (!analysis->station->source.climate && !analysis->station->atlas)
        wf_state(account, "Without times, the sensors could not be checked for faults.");
    state_calibrations(account);
    state_marks(account);
    state_suspects(account);
    if (analysis->settings.average_s <= 0)
        return;
    char span[WF_TIME_TEXT_SIZE];
    wf_step_text(analysis->settings.average_s, span, sizeof span);
    wf_state(account,
             "The records were averaged over each clock interval of %s that holds at least half of its "
             "records.",
             span);
    if (analysis->station->vane)
        wf_state(account, "An interval's direction is that of its summed wind vectors.");
}

/* NULL for an option that is at its default. */
static const char *option_words(wf_account *account, const char *name)
{
    const wf_option *option = wf_option_named(name);
    char value[WF_LIST_SIZE];
    if (wf_option_is_default(option, &account->analysis->settings))
        return NULL;
    wf_option_text(option, &account->analysis->settings, value, sizeof value);
    return wf_words(account->page, "%s", value);
}

static void state_limits(wf_account *account)
{
    const wf_selection *selection = &account->analysis->settings.selection;
    const char *years = option_words(account, "years"), *months = option_words(account, "months"),
               *hours = option_words(account, "hours");
    if (years)
        wf_state(account, "The years were limited to %s.", years);
    if (months)
        wf_state(account, "The months were limited to %s.", months);
    if (hours)
        wf_state(account, "The hours of the day were limited to %s, on the record's clock.", hours);
    if (selection->arc.set)
        wf_state(account, "Only winds from %g° clockwise to %g° were taken, and so no calms.",
                 selection->arc.from_deg, selection->arc.to_deg);
    if (selection->min_coverage_pct > 0 && selection->coverage_unit == WF_COVER_YEARS)
        wf_state(account,
                 "Years with under %g %% of their records were dropped, which removed %zu of the months.",
                 selection->min_coverage_pct, account->analysis->subset.thin_months);
    else if (selection->min_coverage_pct > 0)
        wf_state(account, "Months with under %g %% of their records were dropped, which removed %zu of them.",
                 selection->min_coverage_pct, account->analysis->subset.thin_months);
}

void wf_account_for_selection(wf_account *account)
{
    wf_analysis *analysis = account->analysis;
    state_limits(account);
    const wf_number_text count = wf_count((double)analysis->subset.count);
    if (analysis->subset.count == 1)
        wf_state(account, "One record was analysed.");
    else if (analysis->averaged)
        wf_state(account, "In all, %s means were analysed.", count.text);
    else if (analysis->subset.count == analysis->station->speed->valid)
        wf_state(account, "All %s records were analysed.", count.text);
    else
        wf_state(account, "That left %s records to be analysed.", count.text);
    const double coverage = wf_analysis_coverage(analysis);
    const wf_selection *selection = &analysis->settings.selection;
    if (isnan(coverage))
        return;
    if (wf_any(selection->skip_year, WF_YEARS) || wf_any(selection->skip_month, WF_MONTHS))
        wf_state(account, "Where the record spans the selected years and months, it is %.1f %% complete.",
                 100 * coverage);
    else
        wf_state(account, "From its first time to its last, the record is %.1f %% complete.", 100 * coverage);
}
