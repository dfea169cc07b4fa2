/* libwindfit: reads wind station files, and fits distributions to their speeds. See libwindfit(3). */
#ifndef WINDFIT_WINDFIT_H
#define WINDFIT_WINDFIT_H

#include <stdbool.h>
#include <stddef.h>

#include "windfit/figures.h"
#include "windfit/status.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct wf_settings wf_settings;
typedef struct wf_dataset wf_dataset;
typedef struct wf_result wf_result;

WF_API const char *wf_version(void);

/* The defaults; NULL without memory. */
WF_API wf_settings *wf_settings_new(void);
WF_API void wf_settings_free(wf_settings *settings);

/* `name` is an option of windfit(1) without its dashes, as "hub-height". "" restores the default. */
WF_API wf_status wf_settings_set(wf_settings *settings, const char *name, const char *value, wf_error *error);

/* Wherever `settings` or `error` is taken, it may be NULL. */
WF_API wf_status wf_dataset_read(const char *const *paths, size_t path_count, const wf_settings *settings,
                                 wf_dataset **dataset, wf_error *error);

/* Reads the files that a site file names. `settings`, which must not be NULL here, become the site file's;
 * after a failure they are as they were. A changed input is among the warnings of a result made with them. */
WF_API wf_status wf_dataset_read_site(const char *path, wf_settings *settings, wf_dataset **dataset,
                                      wf_error *error);

/* The first station that the option "station" takes; wf_dataset_stations if it takes none. */
WF_API size_t wf_dataset_chosen(const wf_dataset *dataset, const wf_settings *settings);
WF_API void wf_dataset_close(wf_dataset *dataset);
WF_API size_t wf_dataset_stations(const wf_dataset *dataset);

/* NULL past the last station. */
WF_API const char *wf_dataset_name(const wf_dataset *dataset, size_t station);

/* The dataset must outlive the result. An empty selection is WF_ERR_NO_RESULT. This reads the turbine and the
 * reference that the settings name, and fails if it cannot, or if two options contradict each other. */
WF_API wf_status wf_analyse(const wf_dataset *dataset, size_t station, const wf_settings *settings,
                            wf_result **result, wf_error *error);

/* The same for speeds in m/s that the caller has; they are copied. */
WF_API wf_status wf_analyse_speeds(const double *speeds_ms, size_t count, const wf_settings *settings,
                                   wf_result **result, wf_error *error);
WF_API void wf_result_free(wf_result *result);

/* A figure that does not exist is NAN. */
WF_API double wf_result_statistic(const wf_result *result, wf_statistic statistic);

/* The same figure, with the reason where it does not exist: WF_ERR_NO_RESULT, and *value is NAN. */
WF_API wf_status wf_result_figure(const wf_result *result, wf_statistic statistic, double *value,
                                  wf_error *error);

/* The 95 % interval of the mean, the power density, k, c, the gross or net energy, or the 50-year wind. Any
 * other statistic is WF_ERR_ARGUMENT. After a failure both ends are NAN. */
WF_API wf_status wf_result_interval(const wf_result *result, wf_statistic statistic, double *low,
                                    double *high, wf_error *error);

/* The id of the simplest method that the records cannot tell from the best for this purpose. NULL if none
 * fits, or, for the energy, if none has it right. */
WF_API const char *wf_result_verdict(const wf_result *result, wf_purpose purpose);

/* The ids of the methods that tie with that one, from 0; NULL past the last. */
WF_API const char *wf_result_tie(const wf_result *result, wf_purpose purpose, size_t index);

/* By IEC 61400-1: "C", "B", "A", "A+" or "above A+"; NULL where the records do not tell. */
WF_API const char *wf_result_turbulence_class(const wf_result *result);

/* The name of a step of the estimate, from "recorded" to "p90", with the figures after it; NULL past the
 * last, and where there is no estimate. Under a month of data the energy is NAN. */
WF_API const char *wf_result_step(const wf_result *result, size_t index, double *mean_ms, double *energy_kwh);

/* The same for the causes of its uncertainty, by their names in the option "budget". */
WF_API const char *wf_result_cause(const wf_result *result, size_t index, double *energy_pct, bool *assumed);

/* How many steps the mean speed has. The reference and the dataset's other stations sharpen the search. A
 * record that is too short to tell is WF_ERR_NO_RESULT, and *count is 0. */
WF_API wf_status wf_result_breaks(const wf_result *result, wf_record record, size_t *count, wf_error *error);

/* They are in time order; NAN past the last. */
WF_API double wf_result_break(const wf_result *result, wf_record record, size_t index,
                              wf_break_figure figure);

/* What bears on the energy: the warnings, and then the doubts about the reference, the turbine and the
 * selection; NULL past the last. */
WF_API const char *wf_result_caveat(const wf_result *result, size_t index);

/* What was assumed, and where the figures may mislead; NULL past the last. */
WF_API const char *wf_result_warning(const wf_result *result, size_t index);

/* The id of the method at this rank, from 0; NULL past the last. */
WF_API const char *wf_result_method(const wf_result *result, size_t rank);

/* Why a method has no fit, or no power density; NULL if it has both. */
WF_API const char *wf_result_reason(const wf_result *result, const char *method);
WF_API double wf_result_parameter(const wf_result *result, const char *method, const char *name);
WF_API double wf_result_metric(const wf_result *result, const char *method, wf_metric metric);
WF_API double wf_result_power_density(const wf_result *result, const char *method);

/* "excellent", "good", "fair" or "poor"; NULL if the method has no fit, or the records are too few to tell.
 */
WF_API const char *wf_result_grade(const wf_result *result, const char *method);

/* The fitted share of time with at least this speed. */
WF_API double wf_result_exceedance(const wf_result *result, const char *method, double speed_ms);

#ifdef __cplusplus
}
#endif

#endif
