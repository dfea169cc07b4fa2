/* The library's handles, and the figures of the fits. */
#include <stdlib.h>

#include "analysis/caveats.h"
#include "analysis/options/options.h"
#include "analysis/site_file/site_file.h"
#include "analysis/station_choice.h"
#include "api/result.h"
#include "read/read.h"

const char *wf_version(void)
{
    return WF_VERSION;
}

wf_settings *wf_settings_new(void)
{
    wf_settings *settings = malloc(sizeof *settings);
    if (settings)
        wf_settings_init(settings);
    return settings;
}

void wf_settings_free(wf_settings *settings)
{
    free(settings);
}

wf_status wf_settings_set(wf_settings *settings, const char *name, const char *value, wf_error *error)
{
    const wf_option *option = wf_option_named(name);
    return option ? wf_option_set(option, value, settings, error)
                  : wf_fail(error, WF_ERR_ARGUMENT, "there is no option '%s'", name);
}

wf_status wf_dataset_read(const char *const *paths, size_t path_count, const wf_settings *settings,
                          wf_dataset **dataset, wf_error *error)
{
    static const wf_reading automatic;
    wf_error unused;
    *dataset = NULL;
    if (path_count == 0)
        return wf_fail(error, WF_ERR_ARGUMENT, "no file is named");
    for (size_t i = 0; i < path_count; i++)
        if (wf_holds_site(paths[i]))
            return wf_fail(error, WF_ERR_ARGUMENT,
                           "%s: this is a site file, which wf_dataset_read_site reads", paths[i]);
    const wf_read_job job = {
        .paths = paths, .path_count = path_count, .reading = settings ? &settings->reading : &automatic};
    return wf_read(&job, dataset, error ? error : &unused);
}

wf_status wf_dataset_read_site(const char *path, wf_settings *settings, wf_dataset **dataset, wf_error *error)
{
    *dataset = NULL;
    if (!settings)
        return wf_fail(error, WF_ERR_ARGUMENT, "a site file needs settings to hold its options");
    wf_site_file site;
    wf_status status = wf_site_file_load(&(wf_site_request){.path = path}, &site, error);
    if (status == WF_OK)
        status = wf_dataset_read((const char *const *)site.paths, site.count, &site.settings, dataset, error);
    if (status == WF_OK)
        *settings = site.settings;
    wf_site_file_free(&site);
    return status;
}

size_t wf_dataset_chosen(const wf_dataset *dataset, const wf_settings *settings)
{
    return settings ? wf_find_station(dataset, settings->station) : 0;
}

void wf_dataset_close(wf_dataset *dataset)
{
    if (dataset)
        wf_dataset_free(dataset);
}

size_t wf_dataset_stations(const wf_dataset *dataset)
{
    return dataset->count;
}

const char *wf_dataset_name(const wf_dataset *dataset, size_t station)
{
    return station < dataset->count ? dataset->stations[station]->name : NULL;
}

static wf_status analyse(const wf_series *series, wf_vicinity neighbours, const wf_settings *settings,
                         wf_result **result, wf_error *error)
{
    wf_settings defaults;
    wf_settings_init(&defaults);
    if (!settings)
        settings = &defaults;
    wf_result *made = calloc(1, sizeof *made);
    if (!made)
        return wf_out_of_memory(error);
    pthread_mutex_init(&made->lock, NULL);
    made->neighbours = neighbours;
    made->analysis.neighbours = &made->neighbours;
    wf_error unused;
    wf_status status = wf_settings_check(settings, error ? error : &unused);
    if (status == WF_OK)
        status = wf_extras_load(settings, NULL, NULL, &made->extras, error ? error : &unused);
    if (status == WF_OK)
        status = wf_analysis_start(&made->analysis, series, settings, &made->extras.extras, error);
    if (status != WF_OK) {
        wf_result_free(made);
        return status;
    }
    wf_analysis_fits(&made->analysis);
    made->warnings = wf_analysis_caveats(&made->analysis);
    *result = made;
    return WF_OK;
}

wf_status wf_analyse(const wf_dataset *dataset, size_t station, const wf_settings *settings,
                     wf_result **result, wf_error *error)
{
    *result = NULL;
    if (station >= dataset->count)
        return wf_fail(error, WF_ERR_ARGUMENT, "there is no station %zu among %zu", station, dataset->count);
    const wf_vicinity neighbours = {.count = dataset->count, .stations = dataset->stations};
    return analyse(dataset->stations[station], neighbours, settings, result, error);
}

wf_status wf_analyse_speeds(const double *speeds_ms, size_t count, const wf_settings *settings,
                            wf_result **result, wf_error *error)
{
    *result = NULL;
    if (count == 0 || count >= UINT32_MAX)
        return wf_fail(error, WF_ERR_ARGUMENT, "there must be from 1 to %u speeds", UINT32_MAX - 1);
    for (size_t i = 0; i < count; i++)
        if (!(speeds_ms[i] >= 0 && speeds_ms[i] <= WF_MAX_SPEED_MS))
            return wf_fail(error, WF_ERR_ARGUMENT, "speed %zu is %g, and not from 0 to %g m/s", i,
                           speeds_ms[i], WF_MAX_SPEED_MS);
    wf_series *series = wf_series_new();
    if (!series)
        return wf_out_of_memory(error);
    series->count = count;
    wf_status status = wf_series_add_sensor(series, wf_sensor_new(WF_SENSOR_SPEED, "speed"), error);
    if (status == WF_OK)
        status = wf_sensor_set_speeds(series->sensors, speeds_ms, count, error);
    if (status == WF_OK)
        wf_series_survey(series, 0);
    if (status == WF_OK)
        status = analyse(series, (wf_vicinity){0}, settings, result, error);
    if (status == WF_OK)
        (*result)->own = series;
    else
        wf_series_free(series);
    return status;
}

void wf_result_free(wf_result *result)
{
    if (!result)
        return;
    wf_analysis_clear(&result->analysis);
    wf_vicinity_free(&result->neighbours);
    wf_extras_free(&result->extras);
    wf_series_free(result->own);
    pthread_mutex_destroy(&result->lock);
    free(result);
}

const char *wf_result_warning(const wf_result *result, size_t index)
{
    return index < result->warnings.count ? result->warnings.items[index].text : NULL;
}

const char *wf_result_method(const wf_result *result, size_t rank)
{
    return rank < result->analysis.fits.count ? result->analysis.fits.items[rank].method->id : NULL;
}

static const wf_fit *fit_of(const wf_result *result, const char *method)
{
    const size_t index = wf_estimator_index(method);
    return index < WF_METHODS ? wf_fit_by(&result->analysis.fits, wf_estimators[index]) : NULL;
}

const char *wf_result_reason(const wf_result *result, const char *method)
{
    const wf_fit *fit = fit_of(result, method);
    return !fit ? "no such method is chosen" : *fit->reason ? fit->reason : NULL;
}

double wf_result_parameter(const wf_result *result, const char *method, const char *name)
{
    const wf_fit *fit = fit_of(result, method);
    return fit && fit->made ? wf_model_parameter(&fit->model, name) : NAN;
}

double wf_result_metric(const wf_result *result, const char *method, wf_metric metric)
{
    const wf_fit *fit = fit_of(result, method);
    return fit && (size_t)metric < WF_METRICS ? fit->metric[metric] : NAN;
}

const char *wf_result_grade(const wf_result *result, const char *method)
{
    const wf_fit *fit = fit_of(result, method);
    return fit ? wf_rating_name(fit->grading.grade) : NULL;
}

double wf_result_power_density(const wf_result *result, const char *method)
{
    const wf_fit *fit = fit_of(result, method);
    return fit ? fit->power_density_w_m2 : NAN;
}

double wf_result_exceedance(const wf_result *result, const char *method, double speed_ms)
{
    const wf_fit *fit = fit_of(result, method);
    return !fit || !fit->made ? NAN : speed_ms > 0 ? wf_model_exceedance(&fit->model, speed_ms) : 1;
}
