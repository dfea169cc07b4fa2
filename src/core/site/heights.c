#include "core/site/heights.h"

wf_wind wf_wind_scaled(wf_wind from, double factor)
{
    return (wf_wind){.mean_ms = from.mean_ms * factor,
                     .w_m2 = from.w_m2 * wf_cube(factor),
                     .weibull = {.k = from.weibull.k, .c = from.weibull.c * factor}};
}

wf_wind wf_wind_at(const wf_measured_wind *site, wf_height_law by, double height_m)
{
    const double from_m = site->profile.height_m;
    if (by == WF_BY_POWER_LAW)
        return wf_wind_scaled(site->wind, wf_power_law(from_m, height_m, site->profile.alpha));
    if (by == WF_BY_LOG_LAW)
        return wf_wind_scaled(site->wind, wf_log_law(from_m, height_m, site->roughness_m));
    const wf_weibull weibull = wf_justus_mikhail(site->wind.weibull, from_m, height_m);
    const wf_model model = {
        .family = &wf_family_weibull, .params.weibull = weibull, .calm_share = site->calm_share};
    return (wf_wind){.mean_ms = (1 - site->calm_share) * weibull.c * tgamma(1 + 1 / weibull.k),
                     .w_m2 = isnan(weibull.k) ? NAN : wf_model_power_density(&model, site->rho_kg_m3),
                     .weibull = weibull};
}

wf_classes wf_classes_of(const wf_profile *profile, double w_m2, double factor)
{
    const double measured_w_m2 = w_m2 / wf_cube(factor);
    wf_classes classes = {.at_10_w_m2 = measured_w_m2 * wf_cube(wf_profile_factor(profile, 10)),
                          .at_50_w_m2 = measured_w_m2 * wf_cube(wf_profile_factor(profile, 50))};
    classes.at_10 = wf_power_class(classes.at_10_w_m2, WF_CLASS_AT_10_M);
    classes.at_50 = wf_power_class(classes.at_50_w_m2, WF_CLASS_AT_50_M);
    return classes;
}
