/* Fields and table columns that several views share. */
#ifndef WF_VIEW_PARTS_H
#define WF_VIEW_PARTS_H

#include "core/fit/verdict.h"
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

/* For a field's `appended`: its CSV column is not yet released. */
#define WF_NEW_COLUMN wf_appended_in(0)

#define WF_NO_FIT_FOR_ENERGY "no fit has both the right total power and a grade better than poor"

#define WF_PERCENT_OF_RECORDS "% of non-calm time"

/* The analysis's fits, or none for a hurried request, which must not wait for them. */
const wf_fits *wf_fits_for(const wf_request *request);

/* WF_ERR_NO_RESULT, with the first fit's reason, unless one was made. */
wf_status wf_need_fit(const wf_fits *fits, wf_error *reason);

/* The fits whose curves are drawn: all, if few methods are chosen; else Weibull ML, and those named for the
 * shape and for the energy. They keep the registry's order, so that a glyph stays with its method. */
typedef struct wf_curves {
    size_t count;
    const wf_fit *fits[WF_CURVES];
    wf_ink inks[WF_CURVES];
} wf_curves;

wf_curves wf_curves_of(const wf_fits *fits);

/* The foremost leaders instead. One that is among the usual curves keeps its ink, and the others get inks
 * that those leave free. */
wf_curves wf_curves_of_leaders(const wf_fits *fits, const wf_leaders *leaders);

/* WF_INK_PLAIN for a fit that has no curve. */
wf_ink wf_ink_of(const wf_curves *curves, const wf_fit *fit);

/* For a row of a table of fits. */
wf_row wf_row_of_fit(const wf_fit *fit, wf_ink mark);
void wf_put_method(wf_table *table, const wf_estimator *method);
void wf_put_shape_and_scale(wf_table *table, const wf_fit *fit);
void wf_put_metric(wf_table *table, const wf_fit *fit, wf_metric metric);
void wf_put_rating(wf_table *table, const wf_fit *fit);
void wf_put_grade(wf_table *table, const wf_fit *fit);

/* Everything about a fit but its method. */
void wf_put_fit(wf_table *table, const wf_fit *fit, const wf_fit_rules *rules);

/* The fit that the verdict names, and how many tie with it. */
void wf_put_best(wf_table *table, const wf_choice_of_fit *choice);

/* The statistics that matter most, and the rest. */
void wf_put_main_statistics(wf_table *table, const wf_summary *summary);
void wf_put_other_statistics(wf_table *table, const wf_summary *summary, double exceed_ms);

/* An energy, as "12.3 MWh", in the unit and with the decimals that give `beside_kwh` three digits. Figures
 * that are read together pass the same one. */
const char *wf_energy_words(wf_page *page, double kwh, double beside_kwh);

/* For a view that gives a class or a yearly figure from whatever records there are. */
void wf_warn_if_weather(wf_analysis *analysis, wf_page *page);

/* A faint line under a chart, on how to read it. */
void wf_add_hint(wf_page *page, const char *hint);

#endif
