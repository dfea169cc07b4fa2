#include "analysis/results/energy/yield.h"

#include "core/time/cycles.h"

wf_production wf_analysis_production_of(const wf_analysis *analysis, const wf_speeds *speeds, double factor)
{
    const wf_yield yield = wf_yield_of_speeds(analysis->turbine, speeds, factor, analysis->air.rho_kg_m3);
    return wf_production_of(analysis->turbine, yield, analysis->settings.losses_pct);
}

static wf_production yield_of(wf_analysis *analysis)
{
    return wf_analysis_production_of(analysis, &analysis->evidence.sample.all, 1);
}

WF_FIGURE(wf_production, wf_analysis_yield, yield_of)

static wf_fit_yields fit_yields_of(wf_analysis *analysis)
{
    const wf_fits *fits = wf_analysis_fits(analysis);
    const double measured_kwh = wf_analysis_yield(analysis).gross_kwh;
    wf_fit_yields yields = {0};
    for (size_t i = 0; i < fits->count; i++) {
        const wf_fit *fit = &fits->items[i];
        const wf_yield yield =
            fit->made ? wf_yield_of_model(analysis->turbine, &fit->model, analysis->air.rho_kg_m3)
                      : (wf_yield){.mean_power_kw = NAN, .gross_kwh = NAN, .producing_share = NAN};
        yields.production[i] = wf_production_of(analysis->turbine, yield, analysis->settings.losses_pct);
        yields.error_pct[i] = 100 * (yield.gross_kwh - measured_kwh) / fabs(measured_kwh);
    }
    return yields;
}

WF_FIGURE(wf_fit_yields, wf_analysis_fit_yields, fit_yields_of)

static wf_status find_month_yields(wf_analysis *analysis, wf_month_yields *yields, wf_error *reason)
{
    if (wf_need_times(analysis, reason) != WF_OK)
        return WF_ERR_NO_RESULT;
    for (int month = 1; month <= WF_MONTHS; month++) {
        wf_evidence evidence;
        const wf_status status = wf_analysis_period(analysis, (wf_period){.month = month}, &evidence, reason);
        if (status == WF_ERR_NO_RESULT)
            continue;
        if (status != WF_OK)
            return status;
        const wf_production year = wf_analysis_production_of(analysis, &evidence.sample.all, 1);
        wf_evidence_free(&evidence);
        const double gross_kwh = wf_month_part(year.gross_kwh, month);
        yields->items[yields->count++] =
            (wf_month_yield){.month = month,
                             .gross_kwh = gross_kwh,
                             .net_kwh = wf_net_kwh(gross_kwh, analysis->settings.losses_pct),
                             .net_capacity_factor = year.net_capacity_factor};
    }
    return WF_OK;
}

WF_RESULT(wf_month_yields, wf_analysis_month_yields, find_month_yields, NULL)

static wf_height_yields height_yields_of(wf_analysis *analysis)
{
    const wf_profile profile = wf_analysis_profile(analysis);
    wf_height_yields yields = {0};
    for (size_t row = 0; row < WF_HEIGHT_ROWS; row++) {
        const int height_m = wf_height_of_row(row);
        if (height_m <= analysis->turbine->rotor_m / 2)
            continue;
        const double factor = wf_profile_factor(&profile, height_m) / analysis->scaling.factor;
        yields.height_m[yields.count] = height_m;
        yields.production[yields.count++] =
            wf_analysis_production_of(analysis, &analysis->evidence.sample.all, factor);
    }
    return yields;
}

WF_FIGURE(wf_height_yields, wf_analysis_height_yields, height_yields_of)
