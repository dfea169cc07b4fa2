/* Bars of measured shares and curves of fitted models, which several views draw. */
#ifndef WF_VIEW_FITS_TRACES_H
#define WF_VIEW_FITS_TRACES_H

#include "view/parts.h"

/* Bars of each bin's share, in per cent. */
void wf_add_bars(wf_plot *plot, const wf_bins *bins, const double *shares);

/* A model's density on the scale of those bars, and its cumulative curve. */
void wf_add_density(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name, wf_ink ink);
void wf_add_cumulative_shares(wf_plot *plot, const wf_bins *bins, const double *shares);
void wf_add_cumulative(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name,
                       wf_ink ink);

void wf_add_histogram(const wf_request *request, wf_page *page, wf_placing placing);

#endif
