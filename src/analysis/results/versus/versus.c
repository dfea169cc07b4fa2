#include "analysis/results/versus/versus.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/options/pinning.h"
#include "analysis/results/fit/weibull.h"
#include "analysis/results/site/rose.h"
#include "analysis/results/time/cycles.h"
#include "analysis/station_choice.h"

static const wf_series *pinned_station(const wf_analysis *analysis, const char *wanted)
{
    if (!wf_pins_station(&analysis->settings))
        return analysis->as_read;
    wf_station_filter filter = {.wanted = wanted};
    const wf_vicinity *open = analysis->neighbours;
    for (size_t i = 0; open && i < open->count; i++)
        if (wf_takes_station(&filter, open->stations[i]))
            return open->stations[i];
    return NULL;
}

static wf_status start_pinned(wf_analysis *analysis, const wf_rose *rose, wf_analysis *pinned,
                              wf_error *reason)
{
    wf_settings settings;
    wf_error cause;
    wf_status status = wf_pinned_settings(&analysis->settings, &settings, reason);
    if (status != WF_OK)
        return status;
    const wf_series *station = pinned_station(analysis, settings.station);
    const char *speed = settings.reading.speed;
    if (!station)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "no open station has the pinned code or name '%s' (--versus)", settings.station);
    if (*speed && strcmp(speed, analysis->settings.reading.speed) != 0 &&
        !wf_can_choose_speed(station, speed))
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the pinned speed '%s' is not the full name of an anemometer that was read (--versus)",
                       speed);
    if (rose)
        settings.sectors = (double)rose->sector_count;
    pinned->cancel = analysis->cancel;
    pinned->starts_often = pinned == analysis->pinned;
    pinned->fault = WF_OK;
    status = wf_analysis_start(pinned, station, &settings, NULL, &cause);
    return status == WF_OK ? WF_OK
                           : wf_fail(reason, status, "in the pinned selection (--versus), %s", cause.message);
}

static void find_values(wf_analysis *side, const wf_rose *rose, double values[WF_VERSUS_FIGURES])
{
    wf_error none;
    const wf_cycle_figures *cycles = wf_analysis_daily_cycle(side, &none);
    values[WF_VERSUS_MEAN] = side->evidence.summary.mean_ms;
    values[WF_VERSUS_POWER] = side->evidence.summary.power_density_w_m2;
    values[WF_VERSUS_K] = wf_analysis_weibull(side).k;
    values[WF_VERSUS_C] = wf_analysis_weibull(side).c;
    values[WF_VERSUS_CALM] = side->evidence.summary.calm_share;
    for (size_t hour = 0; hour < WF_HOURS; hour++)
        values[WF_VERSUS_HOUR + hour] = cycles ? wf_mean_value(cycles->means.by_hour[hour]) : NAN;
    for (size_t s = 0; s < WF_MAX_SECTORS; s++)
        values[WF_VERSUS_SECTOR + s] = rose && s < rose->sector_count ? rose->sectors[s].share : NAN;
}

/* The present selection's bins, carried on as far as the pinned one needs. */
static bool find_shares(wf_versus *versus)
{
    const wf_evidence *now = &versus->sides[WF_SIDE_NOW]->evidence, *pinned = &versus->pinned->evidence;
    const double step_ms = pinned->sample.step_ms;
    const bool spread = step_ms > 0 && fabs(step_ms - now->sample.step_ms) > 1e-9;
    const size_t needed = wf_bin_of(&now->bins, pinned->summary.max_ms + (spread ? step_ms / 2 : 0)) + 1;
    versus->bins = now->bins;
    versus->bins.size = needed > now->bins.size ? needed : now->bins.size;
    versus->shares[WF_SIDE_NOW] = wf_bin_shares(&versus->bins, &now->sample.windy);
    versus->shares[WF_SIDE_PINNED] = spread ? wf_spread_shares(&versus->bins, &pinned->sample.windy, step_ms)
                                            : wf_bin_shares(&versus->bins, &pinned->sample.windy);
    return versus->shares[WF_SIDE_NOW] && versus->shares[WF_SIDE_PINNED];
}

static wf_versus_basis basis_of(const wf_analysis *one, const wf_analysis *other)
{
    const bool same_records =
        one->as_read == other->as_read &&
        strcmp(one->series->speed->column, other->series->speed->column) == 0 &&
        one->subset.run_count == other->subset.run_count &&
        memcmp(one->subset.runs, other->subset.runs, one->subset.run_count * sizeof *one->subset.runs) == 0;
    if (same_records)
        return one->hub_m == other->hub_m ? WF_VERSUS_SAME : WF_VERSUS_RESCALED;
    return one->series->time_s && other->series->time_s ? WF_VERSUS_TESTED : WF_VERSUS_NO_TIMES;
}

static wf_contender contender_of(wf_analysis *side)
{
    return (wf_contender){.subset = &side->subset,
                          .sample = &side->evidence.sample,
                          .scaling = side->scaling,
                          .rho_kg_m3 = side->air.rho_kg_m3,
                          .weibull = wf_analysis_weibull(side)};
}

static wf_status test(wf_analysis *analysis, wf_versus *versus, wf_error *reason)
{
    const wf_contender sides[WF_SIDES] = {contender_of(analysis), contender_of(versus->pinned)};
    const size_t sectors = versus->roses[WF_SIDE_NOW] && versus->roses[WF_SIDE_PINNED]
                               ? versus->roses[WF_SIDE_NOW]->sector_count
                               : 0;
    const wf_status status = wf_test_versus(sides, sectors, versus->differences, &versus->blocks, reason);
    if (versus->differences[WF_VERSUS_MEAN].chance == WF_CHANCE_UNTESTED)
        versus->basis = WF_VERSUS_TOO_SHORT;
    return status;
}

static wf_status find_versus(wf_analysis *analysis, wf_versus *versus, wf_error *reason)
{
    if (!wf_has_pin(analysis))
        return wf_fail(reason, WF_ERR_NO_RESULT, "no second selection is pinned (--versus)");
    /* Another station may be closed while this analysis lives on. */
    versus->is_lent = analysis->starts_often && !wf_pins_station(&analysis->settings);
    if (versus->is_lent && !analysis->pinned)
        analysis->pinned = calloc(1, sizeof *analysis->pinned);
    versus->pinned = versus->is_lent ? analysis->pinned : calloc(1, sizeof *versus->pinned);
    if (!versus->pinned)
        return wf_out_of_memory(reason);
    wf_error none;
    versus->sides[WF_SIDE_NOW] = analysis;
    versus->sides[WF_SIDE_PINNED] = versus->pinned;
    versus->roses[WF_SIDE_NOW] = wf_analysis_rose(analysis, &none);
    const wf_status status = start_pinned(analysis, versus->roses[WF_SIDE_NOW], versus->pinned, reason);
    if (status != WF_OK)
        return status;
    versus->roses[WF_SIDE_PINNED] = wf_analysis_rose(versus->pinned, &none);
    double now[WF_VERSUS_FIGURES], pinned[WF_VERSUS_FIGURES];
    find_values(analysis, versus->roses[WF_SIDE_NOW], now);
    find_values(versus->pinned, versus->roses[WF_SIDE_PINNED], pinned);
    for (size_t figure = 0; figure < WF_VERSUS_FIGURES; figure++)
        versus->differences[figure] = wf_untested_difference(now[figure], pinned[figure]);
    if (!find_shares(versus) || versus->pinned->fault == WF_ERR_MEMORY)
        return wf_out_of_memory(reason);
    versus->basis = basis_of(analysis, versus->pinned);
    return versus->basis == WF_VERSUS_TESTED ? test(analysis, versus, reason) : WF_OK;
}

static void free_versus(wf_versus *versus)
{
    if (versus->pinned && !versus->is_lent) {
        wf_analysis_clear(versus->pinned);
        free(versus->pinned);
    }
    for (wf_side side = 0; side < WF_SIDES; side++)
        free(versus->shares[side]);
}

WF_RESULT(wf_versus, wf_analysis_versus, find_versus, free_versus)
