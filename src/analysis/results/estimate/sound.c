#include "analysis/results/estimate/sound.h"

#include <string.h>

/* A day is measured also where only some of its hours or directions are selected. */
static wf_status survey(wf_sound_records *sound, wf_error *reason)
{
    wf_selection whole_days = sound->selection;
    memset(whole_days.skip_hour, 0, sizeof whole_days.skip_hour);
    whole_days.arc.set = false;
    wf_subset days;
    const wf_status status = wf_select(sound->composite.series, &whole_days, &days, reason);
    if (status == WF_OK)
        sound->seasons = wf_survey_seasons(days.count > 0 ? &days : &sound->subset);
    wf_subset_free(&days);
    return status;
}

static wf_status find_sound(wf_analysis *analysis, wf_sound_records *sound, wf_error *reason)
{
    sound->selection = analysis->settings.selection;
    sound->selection.exclude_suspect = true;
    wf_status status = wf_composite_of(analysis->marked, &sound->composite, reason);
    if (status == WF_OK)
        status = wf_select(sound->composite.series, &sound->selection, &sound->subset, reason);
    if (status != WF_OK)
        return status;
    if (sound->subset.count == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "no selected record is free of faults (--keep)");
    sound->air = wf_air_at_hub(&sound->subset, &analysis->settings.site, analysis->hub_m, NULL);
    status = survey(sound, reason);
    /* That a sector blows more often in one season is the climate's doing, and no gap. */
    const bool balance = !sound->selection.arc.set && sound->seasons.days >= WF_LEAST_ESTIMATE_DAYS;
    return status == WF_OK ? wf_balance_seasons(&sound->subset, sound->selection.calm_ms, balance,
                                                &sound->seasons, &sound->balanced, reason)
                           : status;
}

static void free_sound(wf_sound_records *sound)
{
    wf_sample_free(&sound->balanced);
    wf_subset_free(&sound->subset);
    wf_composite_free(&sound->composite);
}

WF_RESULT(wf_sound_records, wf_analysis_sound, find_sound, free_sound)

static wf_status find_rose(wf_analysis *analysis, wf_rose *rose, wf_error *reason)
{
    const wf_sound_records *sound = wf_analysis_sound(analysis, reason);
    if (!sound)
        return WF_ERR_NO_RESULT;
    const size_t sectors =
        (size_t)wf_or(analysis->settings.sectors, (double)wf_default_sectors(sound->subset.series));
    wf_sample sample;
    wf_status status = wf_sample_of_subset(&sound->subset, analysis->scaling, &sample, reason);
    if (status == WF_OK)
        status = wf_rose_of(&sound->subset, &sample, analysis->scaling.calm_ms, sectors, rose, reason);
    wf_sample_free(&sample);
    return status;
}

WF_RESULT(wf_rose, wf_analysis_sound_rose, find_rose, NULL)
