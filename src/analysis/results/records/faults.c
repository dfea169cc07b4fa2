/* Effects are worked out on the records as they were logged, before any averaging. */
#include "analysis/results/records/faults.h"

#include <stdlib.h>

#include "analysis/results/energy/years.h"
#include "analysis/results/energy/yield.h"
#include "core/mast/shear.h"
#include "core/series/neighbours.h"
#include "core/site/rose.h"
#include "read/common.h"

static const wf_effect no_effect = {NAN, NAN};

/* The selection with every suspect value in it, and with none. */
typedef struct both_ways {
    wf_analysis *analysis;
    wf_series *blanked;
    wf_subset with, without;
} both_ways;

static void find_spans(const wf_subset *subset, wf_fault *fault)
{
    wf_flagged span;
    size_t run = 0, most = 0;
    for (size_t at = 0; wf_next_flagged(subset->series, fault->sensor, &at, &span);) {
        size_t selected = 0;
        while (run < subset->run_count && subset->runs[run].end <= span.first)
            run++;
        for (size_t r = run;
             wf_is_suspect(span.flag) && r < subset->run_count && subset->runs[r].first <= span.last; r++)
            for (size_t i = wf_max_size(subset->runs[r].first, span.first);
                 i < subset->runs[r].end && i <= span.last; i++)
                selected += wf_flag_at(fault->sensor, i) == span.flag;
        fault->count += selected;
        fault->span_count += selected > 0;
        fault->longest = selected > most ? span : fault->longest;
        most = wf_max_size(most, selected);
        if (selected > 0 && span.count > fault->longest_of[span.flag].count)
            fault->longest_of[span.flag] = span;
    }
}

static double fifty_year_wind(const both_ways *self, const wf_subset *subset)
{
    wf_resampling rules = wf_analysis_resampling(self->analysis);
    wf_selection selection = self->analysis->settings.selection;
    selection.exclude_suspect = subset == &self->without;
    rules.turbine = NULL;
    wf_whole_years years;
    wf_gumbel gumbel;
    return wf_whole_years_of(subset, &selection, &rules, &years, NULL) == WF_OK &&
                   wf_gumbel_of(&years, &gumbel, NULL) == WF_OK
               ? wf_return_level(&gumbel, WF_RETURN_PERIOD_YEARS).estimate
               : NAN;
}

static double net_energy_kwh(const wf_analysis *analysis, const wf_sample *sample)
{
    return analysis->turbine ? wf_analysis_production_of(analysis, &sample->all, 1).net_kwh : NAN;
}

static wf_status weigh_speed(const both_ways *self, wf_fault *fault, wf_error *error)
{
    const wf_analysis *analysis = self->analysis;
    wf_sample with = {0}, without = {0};
    wf_status status = wf_sample_of_subset(&self->with, analysis->scaling, &with, error);
    if (status == WF_OK)
        status = wf_sample_of_subset(&self->without, analysis->scaling, &without, error);
    if (status == WF_OK && self->without.count > 0) {
        const wf_summary all = wf_summarise(&with, analysis->air.rho_kg_m3, 0),
                         sound = wf_summarise(&without, analysis->air.rho_kg_m3, 0);
        fault->mean_ms = (wf_effect){all.mean_ms, sound.mean_ms};
        fault->power_density_w_m2 = (wf_effect){all.power_density_w_m2, sound.power_density_w_m2};
        fault->max_ms = (wf_effect){all.max_ms, sound.max_ms};
        fault->net_kwh = (wf_effect){net_energy_kwh(analysis, &with), net_energy_kwh(analysis, &without)};
        if (all.max_ms > sound.max_ms)
            fault->extreme_ms =
                (wf_effect){fifty_year_wind(self, &self->with), fifty_year_wind(self, &self->without)};
    }
    wf_sample_free(&with);
    wf_sample_free(&without);
    return status;
}

static wf_effect weigh_shear(const wf_subset *subset, double hub_m, const wf_sensor *anemometer)
{
    const wf_mast trusting = wf_mast_trusting(subset, hub_m, anemometer);
    bool takes_part = false;
    for (size_t h = 0; h < trusting.height_count; h++)
        takes_part |= trusting.levels[h] == anemometer;
    return takes_part ? (wf_effect){wf_shear_of(subset, &trusting).alpha, wf_overall_alpha(subset, hub_m)}
                      : no_effect;
}

static void weigh_vane(const both_ways *self, wf_fault *fault)
{
    const wf_series *series = self->with.series;
    const size_t sectors = wf_default_sectors(series);
    size_t all[WF_MAX_SECTORS] = {0}, sound[WF_MAX_SECTORS] = {0}, directed = 0, suspect = 0, most = 0,
           most_sound = 0;
    WF_EACH_RECORD (&self->with, i) {
        const wf_flag flag = wf_flag_at(fault->sensor, i);
        if (isnan(wf_real_at(&fault->sensor->values, i)) || flag == WF_FLAG_EXCLUDED ||
            wf_is_calm(wf_speed_at(series, i), self->analysis->scaling.calm_ms))
            continue;
        const size_t sector = wf_sector_of(wf_real_at(&fault->sensor->values, i), sectors);
        all[sector]++;
        sound[sector] += wf_is_suspect(flag) ? 0U : 1U;
        suspect += wf_is_suspect(flag);
        directed++;
    }
    for (size_t s = 0; s < sectors; s++) {
        most = all[s] > all[most] ? s : most;
        most_sound = sound[s] > sound[most_sound] ? s : most_sound;
    }
    fault->rose_share = directed ? (double)suspect / (double)directed : 0;
    fault->prevailing_deg =
        (wf_effect){(double)most * 360 / (double)sectors,
                    suspect < directed ? (double)most_sound * 360 / (double)sectors : NAN};
}

/* The blanked series has the same clock, so the runs serve it too. */
static wf_effect weigh_air(const both_ways *self)
{
    wf_subset sound = self->with;
    sound.series = self->blanked;
    const wf_site *site = &self->analysis->settings.site;
    return (wf_effect){wf_air_of(&self->with, site, NULL).rho_kg_m3, wf_air_of(&sound, site, NULL).rho_kg_m3};
}

static wf_status weigh(both_ways *self, wf_fault *fault, wf_error *error)
{
    const wf_series *series = self->with.series;
    const wf_sensor *sensor = fault->sensor;
    if (sensor->role == WF_SENSOR_SPEED) {
        fault->alpha = weigh_shear(&self->with, self->analysis->settings.site.hub_height_m, sensor);
        const wf_flagged *off_scale = &fault->longest_of[WF_FLAG_SCALE];
        if (off_scale->count > 0)
            fault->factor = wf_reading_factor(series, sensor, off_scale->first, off_scale->last);
    }
    if (sensor == series->vane)
        weigh_vane(self, fault);
    if ((sensor == series->thermometer || sensor == series->barometer) && !self->blanked) {
        self->blanked = wf_series_borrow(series);
        WF_TRY(self->blanked ? wf_blank_flagged(self->blanked, true, error) : wf_out_of_memory(error));
    }
    if (sensor == series->thermometer || sensor == series->barometer)
        fault->rho_kg_m3 = weigh_air(self);
    return sensor == series->speed ? weigh_speed(self, fault, error) : WF_OK;
}

static wf_status weigh_all(both_ways *self, wf_faults *faults, wf_error *error)
{
    const wf_series *series = self->analysis->marked;
    wf_selection selection = self->analysis->settings.selection;
    selection.exclude_suspect = false;
    WF_TRY(wf_select(series, &selection, &self->with, error));
    selection.exclude_suspect = true;
    WF_TRY(wf_select(series, &selection, &self->without, error));
    for (const wf_sensor *sensor = series->sensors; sensor < series->sensors + series->sensor_count;
         sensor++) {
        wf_fault *fault = &faults->items[faults->count];
        *fault = (wf_fault){.sensor = sensor, .factor = NAN, .rose_share = NAN};
        fault->mean_ms = fault->power_density_w_m2 = fault->net_kwh = fault->max_ms = fault->extreme_ms =
            no_effect;
        fault->alpha = fault->prevailing_deg = fault->rho_kg_m3 = no_effect;
        find_spans(&self->with, fault);
        if (fault->count == 0)
            continue;
        faults->count++;
        WF_TRY(weigh(self, fault, error));
    }
    return WF_OK;
}

static wf_status find_faults(wf_analysis *analysis, wf_faults *faults, wf_error *reason)
{
    const wf_series *series = analysis->marked;
    size_t suspects = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        suspects += series->sensors[s].suspects.count;
    if (suspects == 0)
        return WF_OK;
    faults->items = calloc(series->sensor_count, sizeof *faults->items);
    if (!faults->items)
        return wf_out_of_memory(reason);
    both_ways self = {.analysis = analysis};
    const wf_status status = weigh_all(&self, faults, reason);
    wf_subset_free(&self.with);
    wf_subset_free(&self.without);
    wf_series_free(self.blanked);
    return status;
}

static void free_faults(wf_faults *faults)
{
    free(faults->items);
}

WF_RESULT(wf_faults, wf_analysis_faults, find_faults, free_faults)
