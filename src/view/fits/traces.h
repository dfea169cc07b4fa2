/* Bars of measured shares and curves of fitted models, which several views draw. */
#ifndef WF_VIEW_FITS_TRACES_H
#define WF_VIEW_FITS_TRACES_H

#include "view/parts.h"

/* The bins that a plot of these shares shows: the speed axis ends where the data does, and the plot says what
 * lies beyond. */
wf_bins wf_end_with_data(wf_page *page, wf_plot *plot, const wf_evidence *evidence, const double *shares);

/* As many as the one with the longest reach needs, of `count` sets of shares. A set may be NULL. */
wf_bins wf_bins_for_all(const wf_bins *whole, double *const *shares, size_t count);

const char *wf_tail_words(wf_page *page, double top_ms);

/* Bars of each bin's share, in per cent. */
void wf_add_bar(wf_trace *bars, const wf_bins *bins, size_t bin, double share);
void wf_add_bars(wf_plot *plot, const wf_bins *bins, const double *shares);

/* A model's density on the scale of those bars, and its cumulative curve. */
void wf_add_density(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name, wf_ink ink);
void wf_add_cumulative_shares(wf_plot *plot, const wf_bins *bins, const double *shares);
void wf_add_cumulative(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name,
                       wf_ink ink);

/* Each of those bars less what the model gives its bin. */
void wf_fill_misses(wf_trace *misses, const wf_bins *bins, const double *shares, const wf_model *model);
const char *wf_name_of_misses(wf_page *page, const wf_estimator *method);

/* With the misses of the fit that the verdict names, or else of the first curve. */
void wf_add_histogram(const wf_request *request, wf_page *page, wf_placing placing, const wf_curves *curves);

#endif
