/* Fields, table columns and traces that several views share. */
#ifndef WF_VIEW_PARTS_H
#define WF_VIEW_PARTS_H

#include "view/view.h"

/* Fields for a number with a unit and so many decimals. Further members may follow. */
#define WF_FIELD(its_key, its_label, its_unit, ...)                                                          \
    ((wf_field){.key = (its_key), .label = (its_label), .unit = (its_unit), .decimals = __VA_ARGS__})
#define WF_WORDS(its_key, its_label) WF_FIELD(its_key, its_label, NULL, 0)
#define WF_DATUM(its_key) WF_WORDS(its_key, NULL)
#define WF_WHOLE(its_key, its_label) WF_FIELD(its_key, its_label, NULL, 0, .style = WF_STYLE_WHOLE)
#define WF_FLAG(its_key) WF_FIELD(its_key, NULL, NULL, 0, .style = WF_STYLE_FLAG)
#define WF_TALLY(its_key, its_label) WF_FIELD(its_key, its_label, NULL, 0, .style = WF_STYLE_COUNT)
#define WF_SPEED(its_key, its_label, its_topic) WF_FIELD(its_key, its_label, "m/s", 2, .topic = (its_topic))
#define WF_SHARE(its_key, its_label, its_topic)                                                              \
    WF_FIELD(its_key, its_label, NULL, 1, .style = WF_STYLE_SHARE, .topic = (its_topic))
#define WF_POWER(its_key, its_label, its_topic)                                                              \
    WF_FIELD(its_key, its_label, "W/m²", WF_FITTING_DECIMALS, .topic = (its_topic))
#define WF_ENERGY(its_key, its_label)                                                                        \
    WF_FIELD(its_key, its_label, "kWh", 0, .style = WF_STYLE_COUNT, .topic = "energy")

#define WF_PERCENT_OF_RECORDS "% of non-calm time"

/* WF_ERR_NO_RESULT unless the records have times. */
wf_status wf_need_times(const wf_request *request, wf_error *reason);

/* None when the request is hurried. */
const wf_fits *wf_fits_for(const wf_request *request);

/* WF_ERR_NO_RESULT, with the first fit's reason, unless one was made. */
wf_status wf_need_fit(const wf_fits *fits, wf_error *reason);

/* The fits whose curves are drawn: all, if few methods are chosen; else Weibull ML, the best by the ranking
 * and the best for energy. They keep the registry's order, so that a glyph stays with its method. */
typedef struct wf_curves {
    size_t count;
    const wf_fit *fits[WF_CURVES];
} wf_curves;

wf_curves wf_curves_of(const wf_fits *fits);
wf_ink wf_ink_of(const wf_curves *curves, const wf_fit *fit);

/* The methods that a chart over many periods follows: the chosen ones if they are few, else one. */
size_t wf_followed_methods(const wf_fit_rules *rules, const wf_estimator *methods[WF_CURVES]);

/* For a row of a table of fits. */
wf_row wf_row_of_fit(const wf_fit *fit, wf_ink mark);
void wf_put_method(wf_table *table, const wf_estimator *method);
void wf_put_shape_and_scale(wf_table *table, const wf_fit *fit);
void wf_put_metric(wf_table *table, const wf_fit *fit, wf_metric metric);
void wf_put_rating(wf_table *table, const wf_fit *fit);

/* Everything about a fit but its method. */
void wf_put_fit(wf_table *table, const wf_fit *fit, const wf_fit_rules *rules);

/* The best of the fits, in brief. */
void wf_put_best(wf_table *table, const wf_fits *fits, wf_metric rank);

/* The statistics that matter most, and the rest. */
void wf_put_main_statistics(wf_table *table, const wf_summary *summary);
void wf_put_other_statistics(wf_table *table, const wf_summary *summary, double exceed_ms);

/* Bars of each bin's share, in per cent. */
void wf_add_bars(wf_plot *plot, const wf_bins *bins, const double *shares);

/* A model's density on the scale of those bars, and its cumulative curve. */
void wf_add_density(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name, wf_ink ink);
void wf_add_cumulative_shares(wf_plot *plot, const wf_bins *bins, const double *shares);
void wf_add_cumulative(wf_plot *plot, const wf_bins *bins, const wf_model *model, const char *name,
                       wf_ink ink);

void wf_add_histogram(const wf_request *request, wf_page *page, wf_placing placing);
void wf_add_frequency_rose(const wf_rose *rose, wf_page *page, wf_placing placing);

/* Which fit follows the shape best, which the energy, and how far off each is. */
void wf_say_verdict(wf_text *text, const wf_request *request);

/* An energy with a unit that suits it, as "12.3 MWh". */
const char *wf_energy_words(wf_page *page, double kwh);

/* The power densities at 10 and 50 m, and their classes. */
typedef struct wf_classes {
    double at_10_w_m2, at_50_w_m2;
    int at_10, at_50;
} wf_classes;

wf_classes wf_classes_of(const wf_analysis *analysis);

#endif
