#include "analysis/fault_notes.h"

#include "analysis/results/records/faults.h"
#include "core/site/rose.h"

/* Smaller effects do not show in the figures as they are printed. */
#define NOTABLE_ALPHA 0.002
#define NOTABLE_ROSE_SHARE 0.005
#define NOTABLE_RHO_PCT 0.1

/* A tall mast in an ice storm would otherwise fill the list. */
enum { MOST_SHEAR_NOTES = 3, MOST_CAUSES = 3 };

typedef struct sentences {
    char text[sizeof(wf_note){0}.text];
} sentences;

static void write_time(sentences *out, const wf_series *series, size_t record)
{
    char time[WF_TIME_TEXT_SIZE];
    wf_time_text(series->time_s[record], time);
    time[10] = ' ';
    wf_format(out->text, sizeof out->text, "%.*s", series->step_s >= WF_DAY_S ? 10 : 16, time);
}

static void append_span(sentences *out, const wf_series *series, const wf_fault *fault,
                        const wf_flagged *span)
{
    sentences from, to;
    write_time(&from, series, span->first);
    write_time(&to, series, span->last);
    const char *cause = wf_check_of(span->flag)->name;
    if (span->flag == WF_FLAG_SCALE && !isnan(fault->factor))
        wf_append(out->text, sizeof out->text, "%s (×%.2f) from %s to %s", cause, fault->factor, from.text,
                  to.text);
    else if (span->first == span->last)
        wf_append(out->text, sizeof out->text, "%s at %s", cause, from.text);
    else
        wf_append(out->text, sizeof out->text, "%s from %s to %s", cause, from.text, to.text);
}

/* The longest span of each cause. */
static sentences describe(const wf_series *series, const wf_fault *fault)
{
    sentences out, list = {""};
    append_span(&list, series, fault, &fault->longest);
    size_t listed = 1;
    for (wf_flag flag = 0; flag < WF_FLAGS && listed < MOST_CAUSES; flag++)
        if (fault->longest_of[flag].count > 0 && flag != fault->longest.flag) {
            wf_append(list.text, sizeof list.text, "; ");
            append_span(&list, series, fault, &fault->longest_of[flag]);
            listed++;
        }
    wf_format(out.text, sizeof out.text, "'%s' is suspect: %s.", fault->sensor->column, list.text);
    if (fault->span_count > listed)
        wf_append(out.text, sizeof out.text, " It has %zu suspect spans in all.", fault->span_count);
    return out;
}

static void add(wf_notes *notes, const wf_fault *fault, const char *what, const sentences *said)
{
    char brief[sizeof notes->items[0].brief];
    wf_format(brief, sizeof brief, "%s: %s", what, wf_check_of(fault->longest.flag)->name);
    wf_notes_add(notes, brief, "%s", said->text);
}

/* An effect that rounds to nothing has no minus sign. */
static double shown_pct(wf_effect effect)
{
    return fabs(wf_effect_pct(effect)) < 0.05 ? 0 : wf_effect_pct(effect);
}

static void note_speed(const wf_series *series, const wf_fault *fault, wf_notes *notes)
{
    sentences said = describe(series, fault);
    if (isnan(fault->mean_ms.without))
        wf_append(said.text, sizeof said.text, " No selected record is sound, so no figure can be trusted.");
    else if (isfinite(wf_effect_pct(fault->net_kwh)))
        wf_append(said.text, sizeof said.text,
                  " Counted in, that moves the mean by %+.1f %%, the power density by %+.1f %% and the "
                  "energy by %+.1f %%.",
                  shown_pct(fault->mean_ms), shown_pct(fault->power_density_w_m2), shown_pct(fault->net_kwh));
    else if (isfinite(wf_effect_pct(fault->mean_ms)))
        wf_append(said.text, sizeof said.text,
                  " Counted in, that moves the mean by %+.1f %% and the power density by %+.1f %%.",
                  shown_pct(fault->mean_ms), shown_pct(fault->power_density_w_m2));
    if (!isnan(wf_effect_pct(fault->extreme_ms)))
        wf_append(said.text, sizeof said.text, " It lifts the 50-year wind from %.1f to %.1f m/s.",
                  fault->extreme_ms.without, fault->extreme_ms.with);
    else if (fault->max_ms.with > fault->max_ms.without)
        wf_append(said.text, sizeof said.text, " It lifts the highest speed from %.1f to %.1f m/s.",
                  fault->max_ms.without, fault->max_ms.with);
    wf_append(said.text, sizeof said.text, " --exclude-suspect leaves suspect records out.");
    char brief[sizeof notes->items[0].brief];
    wf_format(brief, sizeof brief, "%zu suspect", fault->count);
    wf_notes_add(notes, brief, "%s", said.text);
}

static bool note_shear(const wf_series *series, const wf_fault *fault, wf_notes *notes)
{
    if (isnan(fault->alpha.with) || fabs(fault->alpha.with - fault->alpha.without) < NOTABLE_ALPHA)
        return false;
    sentences said = describe(series, fault), what;
    if (isnan(fault->alpha.without))
        wf_append(said.text, sizeof said.text,
                  " Without those records no shear can be measured; with them α would be %.3f (--keep).",
                  fault->alpha.with);
    else
        wf_append(said.text, sizeof said.text,
                  " The shear leaves those records out; with them α would be %.3f and not %.3f (--keep).",
                  fault->alpha.with, fault->alpha.without);
    wf_format(what.text, sizeof what.text, "%g m", fault->sensor->height_m);
    add(notes, fault, what.text, &said);
    return true;
}

static void note_vane(const wf_series *series, const wf_fault *fault, wf_notes *notes)
{
    const wf_effect *prevailing = &fault->prevailing_deg;
    if (fault->rose_share < NOTABLE_ROSE_SHARE && prevailing->with == prevailing->without)
        return;
    sentences said = describe(series, fault);
    wf_append(said.text, sizeof said.text, " Counted in, that is %.1f %% of the rose.",
              100 * fault->rose_share);
    if (prevailing->with != prevailing->without && !isnan(prevailing->without))
        wf_append(said.text, sizeof said.text, " It makes %s the prevailing wind in place of %s.",
                  wf_compass_point(prevailing->with), wf_compass_point(prevailing->without));
    wf_append(said.text, sizeof said.text, " --exclude-suspect leaves those directions out.");
    add(notes, fault, "vane", &said);
}

static void note_air(const wf_series *series, const wf_fault *fault, bool counted_in, wf_notes *notes)
{
    if (!(fabs(wf_effect_pct(fault->rho_kg_m3)) >= NOTABLE_RHO_PCT))
        return;
    sentences said = describe(series, fault);
    wf_append(said.text, sizeof said.text,
              counted_in
                  ? " Counted in, that moves the air density by %+.1f %%. --exclude-suspect leaves those "
                    "values out."
                  : " Those values are left out; they would move the air density by %+.1f %% (--keep).",
              wf_effect_pct(fault->rho_kg_m3));
    add(notes, fault, wf_sensor_role_name(fault->sensor->role), &said);
}

void wf_note_faults(wf_analysis *analysis, wf_notes *notes)
{
    const wf_series *series = analysis->marked;
    const wf_faults *faults = wf_analysis_faults(analysis, NULL);
    const bool counted_in = !analysis->settings.selection.exclude_suspect;
    size_t shear_notes = 0;
    for (size_t f = 0; faults && f < faults->count; f++) {
        const wf_fault *fault = &faults->items[f];
        if (fault->sensor == series->speed && counted_in)
            note_speed(series, fault, notes);
        else if (fault->sensor == series->vane && counted_in)
            note_vane(series, fault, notes);
        else if (fault->sensor != series->speed && fault->sensor->role == WF_SENSOR_SPEED &&
                 shear_notes < MOST_SHEAR_NOTES)
            shear_notes += note_shear(series, fault, notes);
        else if (fault->longest.flag == WF_FLAG_IMPOSSIBLE || counted_in)
            note_air(series, fault, fault->longest.flag != WF_FLAG_IMPOSSIBLE, notes);
    }
    wf_notes_merge(notes, &analysis->cleaned.notes);
}
