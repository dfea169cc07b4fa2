/* Speeds by sector and bin, as a WAsP climate holds them. That has no place for calms or for speeds without a
 * direction, so those are shared among the sectors, which keeps the distribution of speeds whole. */
#ifndef WF_CORE_SITE_FREQUENCIES_H
#define WF_CORE_SITE_FREQUENCIES_H

#include "core/site/rose.h"

enum { WF_MOST_WASP_BINS = 50 };

typedef struct wf_frequencies {
    size_t sector_count, bin_count;
    double bin_ms, step_ms;
    bool widened;    /* from the usual 1 m/s, to keep within WF_MOST_WASP_BINS */
    double *records; /* by bin, then sector; one more sector holds those without any */
    double sector_records[WF_MAX_SECTORS], all_records;
} wf_frequencies;

/* `sample` is that of the subset. With a `bin_ms` of NAN, the bins are of 1 m/s, or as much wider as keeps
 * them within WF_MOST_WASP_BINS. There is nothing to free after a failure. */
wf_status wf_frequencies_of(const wf_subset *subset, const wf_sample *sample, double calm_ms,
                            size_t sector_count, double bin_ms, wf_frequencies *table, wf_error *error);
/* Warns of widened bins, and of more than WAsP reads. */
void wf_note_frequencies(const wf_frequencies *table, wf_notes *notes);
void wf_frequencies_free(wf_frequencies *table);

double wf_sector_pct(const wf_frequencies *table, size_t sector);

/* The bin's share of its sector. */
double wf_bin_per_mille(const wf_frequencies *table, size_t bin, size_t sector);

#endif
