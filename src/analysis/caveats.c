#include "analysis/caveats.h"

#include "analysis/explain/break_words.h"
#include "analysis/fault_notes.h"
#include "analysis/results/energy/storm.h"
#include "analysis/results/estimate/long_term.h"
#include "analysis/results/estimate/sound.h"
#include "analysis/results/records/coverage.h"
#include "core/mast/booms.h"
#include "core/series/coverage.h"
#include "core/time/cycles.h"

/* Adds a note whose brief holds a figure. */
#define NOTE_WITH(notes, brief_format, figure, ...)                                                          \
    do {                                                                                                     \
        char brief[sizeof(notes)->items[0].brief];                                                           \
        wf_format(brief, sizeof brief, brief_format, figure);                                                \
        wf_notes_add(notes, brief, __VA_ARGS__);                                                             \
    } while (0)

static void note_assumptions(const wf_analysis *analysis, wf_notes *notes)
{
    const wf_site *site = &analysis->settings.site;
    if (analysis->profile.height_assumed)
        wf_notes_add(notes, "height assumed 10 m",
                     "The file does not state the anemometer's height; 10 m is assumed (--height).");
    if (analysis->station->atlas && !isnan(site->height_m))
        wf_notes_add(notes, "--height has no effect",
                     "A generalised climate states its own heights, so --height has no effect; --hub-height "
                     "chooses one.");
    if (analysis->air.source == WF_AIR_STANDARD)
        wf_notes_add(notes, "air density assumed",
                     "Neither station pressure nor elevation is known, so the air density is assumed to be "
                     "1.225 kg/m³; at altitude that overstates the power (--elevation, --rho).");
    if (analysis->air.source == WF_AIR_MEASURED && !(isnan(site->elevation_m) && isnan(site->temperature_c)))
        wf_notes_add(notes, "density is measured",
                     "The air density comes from the file's pressure and temperature, not from --elevation "
                     "or --temperature; --rho overrides it.");
    if (analysis->hub_m != analysis->profile.height_m && analysis->profile.law == WF_LAW_DEFAULT_ALPHA)
        wf_notes_add(notes, "shear assumed 1/7",
                     "Speeds are carried from %g m to %g m with an assumed shear exponent of 1/7, which "
                     "suits open, flat land (--alpha, --roughness).",
                     analysis->profile.height_m, analysis->hub_m);
    if (analysis->turbine && analysis->turbine->unit_assumed)
        wf_notes_add(notes, "power unit assumed kW",
                     "The turbine file does not state its unit of power; kW is assumed.");
}

/* A part year biases the mean where some calendar months weigh much more than others. */
static void note_part_years(const wf_analysis *analysis, wf_notes *notes)
{
    const wf_selection *selection = &analysis->settings.selection;
    double records[WF_MONTHS] = {0}, least = INFINITY, most = 0;
    for (size_t r = 0; r < analysis->subset.run_count; r++)
        records[analysis->subset.runs[r].month_index % WF_MONTHS] +=
            analysis->subset.runs[r].end - analysis->subset.runs[r].first;
    int present = 0, wanted = 0;
    for (int month = 1; month <= WF_MONTHS; month++) {
        if (selection->skip_month[month - 1])
            continue;
        wanted++;
        present += records[month - 1] > 0;
        least = fmin(least, records[month - 1] / wf_mean_month_days(month));
        most = fmax(most, records[month - 1] / wf_mean_month_days(month));
    }
    if (present < wanted)
        wf_notes_add(notes, "part year",
                     wf_plural("Only %d of the %d calendar months has records, so the figures may not stand "
                               "for the others. The estimate allows for that, and --reference narrows it.",
                               "Only %d of the %d calendar months have records, so the figures may not stand "
                               "for the others. The estimate allows for that, and --reference narrows it.",
                               (size_t)present),
                     present, wanted);
    else if (least < 0.6 * most && !selection->arc.set)
        wf_notes_add(notes, "uneven seasons",
                     "Some calendar months have %.1f times the records of others, which tilts the figures "
                     "toward their season. The estimate balances them.",
                     most / least);
}

static void note_time(wf_analysis *analysis, wf_notes *notes)
{
    const wf_series *series = analysis->series;
    if (series->step_s <= 0)
        return;
    char step[24];
    wf_step_text(series->step_s, step, sizeof step);
    if (series->step_s >= WF_DAY_S)
        wf_notes_add(notes, wf_step_is_monthly(series->step_s) ? "monthly means" : "daily means",
                     "The records are %s apart. If they are means, they hide the strong hours: power density "
                     "and energy come out too low, and k too high.",
                     step);
    if (series->speed->regular_share < 0.95)
        wf_notes_add(notes, "uneven time steps",
                     "%.0f %% of the time steps differ from the usual %s. Every record counts alike, so the "
                     "weather that is reported more often weighs too much (--average).",
                     100 * (1 - series->speed->regular_share), step);
    note_part_years(analysis, notes);
    const double coverage = wf_analysis_coverage(analysis);
    const size_t thin = analysis->subset.thin_months;
    if (coverage < 0.8 && thin == 0)
        NOTE_WITH(notes, "coverage %.0f%%", 100 * coverage,
                  "Only %.0f %% of the expected records are there; the gaps may hide a different wind "
                  "(--min-coverage, --impute).",
                  100 * coverage);
    if (thin > 0)
        NOTE_WITH(notes, wf_plural("%zu thin month dropped", "%zu thin months dropped", thin), thin,
                  wf_plural("%zu month is left out for its coverage (--min-coverage).",
                            "%zu months are left out for their coverage (--min-coverage).", thin),
                  thin);
}

static void note_calms(const wf_analysis *analysis, wf_notes *notes)
{
    const double calm_pct = 100 * analysis->evidence.summary.calm_share;
    if (!(calm_pct > 15))
        return;
    wf_model model;
    if (wf_estimate(&analysis->evidence, &wf_weibull_iml, NULL, &model, NULL) == WF_OK)
        wf_notes_add(notes, "many calms",
                     "%.0f %% of the records are calm. That is often a stiff or dead anemometer; weibull-iml "
                     "allows for a stiff one.",
                     calm_pct);
    else
        wf_notes_add(notes, "many calms",
                     "%.0f %% of the records are calm, and no Weibull holds them as its tail. The anemometer "
                     "may have stood still, or the site may have still spells of its own.",
                     calm_pct);
}

static void note_records(const wf_analysis *analysis, wf_notes *notes)
{
    const wf_series *station = analysis->station;
    note_calms(analysis, notes);
    const size_t rejected = station->speed->losses.rejected.count;
    if (rejected > 0) {
        const wf_example *example = &station->speed->losses.rejected.examples[0];
        NOTE_WITH(notes, "%zu rejected", rejected,
                  wf_plural("%zu row is rejected; it is line %u: %s.",
                            "%zu rows are rejected; the first is line %u: %s.", rejected),
                  rejected, wf_series_locate(station, example->line).line, example->text);
    }
}

static void note_shadow(const wf_series *station, wf_notes *notes)
{
    const wf_shadow shadow = wf_shadow_of(station);
    if (shadow.twin)
        wf_notes_add(
            notes, "tower shadow",
            "In winds from %.0f to %.0f degrees '%s' reads up to %.0f %% less than '%s', as in the tower's "
            "shadow. The estimate takes the other boom in such sectors, for %.1f %% of the records; the "
            "other figures are as recorded (--speed).",
            shadow.from_deg, shadow.to_deg, station->speed->column, 100 * shadow.deepest, shadow.twin->column,
            100 * shadow.share);
}

static wf_notes caveats_of(wf_analysis *analysis)
{
    wf_notes notes = {0}, of_reading;
    if (*analysis->settings.origin.warning)
        wf_notes_add(&notes, "input changed", "%s", analysis->settings.origin.warning);
    wf_series_notes(analysis->station, &of_reading);
    wf_notes_merge(&notes, &of_reading);
    note_assumptions(analysis, &notes);
    wf_note_breaks(analysis, &notes);
    wf_note_air(analysis->series, &analysis->settings.site, &notes);
    note_time(analysis, &notes);
    note_records(analysis, &notes);
    wf_note_faults(analysis, &notes);
    note_shadow(analysis->marked, &notes);
    wf_note_left_out_storm(analysis, &notes);
    return notes;
}

WF_FIGURE(wf_notes, wf_analysis_caveats, caveats_of)

bool wf_analysis_is_weather(wf_analysis *analysis)
{
    const wf_sound_records *sound = wf_analysis_sound(analysis, NULL);
    return sound && sound->seasons.days < WF_LEAST_ESTIMATE_DAYS;
}

bool wf_selects_part_of_year(const wf_selection *selection)
{
    return wf_any(selection->skip_month, WF_MONTHS) || wf_any(selection->skip_hour, WF_HOURS) ||
           selection->arc.set;
}

static void note_energy(const wf_analysis *analysis, wf_notes *caveats)
{
    if (analysis->series->source.synthetic)
        wf_notes_add(caveats, "synthetic", "The data is synthetic: it describes no real site.");
    if (analysis->turbine->generic)
        wf_notes_add(caveats, "generic turbine",
                     "The turbine is generic, computed from its rotor and rating; a real power curve will "
                     "differ (--turbine).");
    if (analysis->turbine->rotor_m / 2 >= analysis->hub_m)
        wf_notes_add(caveats, "hub too low", "A rotor of %g m cannot turn on a hub of %g m (--hub-height).",
                     analysis->turbine->rotor_m, analysis->hub_m);
    if (wf_selects_part_of_year(&analysis->settings.selection))
        wf_notes_add(
            caveats, "part selected",
            "The annual energy is that of a year in which the wind always blew as it does in the selection.");
}

static wf_notes energy_caveats_of(wf_analysis *analysis)
{
    wf_notes notes = wf_analysis_caveats(analysis);
    const wf_correction *correction = wf_analysis_long_term(analysis, NULL);
    if (correction)
        wf_notes_merge(&notes, &correction->relation.doubts);
    note_energy(analysis, &notes);
    return notes;
}

WF_FIGURE(wf_notes, wf_analysis_energy_caveats, energy_caveats_of)
