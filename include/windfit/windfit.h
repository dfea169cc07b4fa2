/* libwindfit: reads wind station files, and fits distributions to their speeds. See libwindfit(3). */
#ifndef WINDFIT_WINDFIT_H
#define WINDFIT_WINDFIT_H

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
WF_API void wf_dataset_close(wf_dataset *dataset);
WF_API size_t wf_dataset_stations(const wf_dataset *dataset);

/* NULL past the last station. */
WF_API const char *wf_dataset_name(const wf_dataset *dataset, size_t station);

/* The dataset must outlive the result. An empty selection is WF_ERR_NO_RESULT. */
WF_API wf_status wf_analyse(const wf_dataset *dataset, size_t station, const wf_settings *settings,
                            wf_result **result, wf_error *error);

/* The same for speeds in m/s that the caller has; they are copied. */
WF_API wf_status wf_analyse_speeds(const double *speeds_ms, size_t count, const wf_settings *settings,
                                   wf_result **result, wf_error *error);
WF_API void wf_result_free(wf_result *result);

/* A figure that does not exist is NAN. */
WF_API double wf_result_statistic(const wf_result *result, wf_statistic statistic);

/* What was assumed, and where the figures may mislead; NULL past the last. */
WF_API const char *wf_result_warning(const wf_result *result, size_t index);

/* The id of the method at this rank, from 0; NULL past the last. */
WF_API const char *wf_result_method(const wf_result *result, size_t rank);

/* Why a method has no fit, or no power density; NULL if it has both. */
WF_API const char *wf_result_reason(const wf_result *result, const char *method);
WF_API double wf_result_parameter(const wf_result *result, const char *method, const char *name);
WF_API double wf_result_metric(const wf_result *result, const char *method, wf_metric metric);
WF_API double wf_result_power_density(const wf_result *result, const char *method);

/* The fitted share of time with at least this speed. */
WF_API double wf_result_exceedance(const wf_result *result, const char *method, double speed_ms);

#ifdef __cplusplus
}
#endif

#endif
