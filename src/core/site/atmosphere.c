#include "core/site/atmosphere.h"

#include "core/mast/shear.h"

#define GAS_CONSTANT_J_KG_K 287.05

double wf_rho_from_elevation(double elevation_m, double temperature_c)
{
    return WF_STANDARD_RHO_KG_M3 * 288 / (temperature_c + 273) * exp(-elevation_m / 8435);
}

static bool measured_air(const wf_subset *subset, wf_air *air, wf_working *working)
{
    const wf_series *series = subset->series;
    if (!series->barometer || !series->thermometer)
        return false;
    const float *pressure_pa = series->barometer->values, *temperature_c = series->thermometer->values;
    double sum = 0;
    size_t n = 0;
    WF_EACH_RECORD (subset, i) {
        const double ratio = pressure_pa[i] / (temperature_c[i] + 273.15);
        if (!isnan(ratio)) {
            sum += ratio;
            n++;
        }
    }
    if (n == 0)
        return false;
    *air = (wf_air){.rho_kg_m3 = sum / (double)n / GAS_CONSTANT_J_KG_K,
                    .source = WF_AIR_MEASURED,
                    .origin = "measured pressure and temperature"};
    wf_step(working, "Over the %zu records that have both, mean(p/T) = %.6g Pa/K", n, sum / (double)n);
    wf_step(working, "ρ = %.6g / 287.05 = %.4f kg/m³", sum / (double)n, air->rho_kg_m3);
    return true;
}

static double mean_temperature(const wf_subset *subset)
{
    if (!subset->series->thermometer)
        return NAN;
    const float *temperature_c = subset->series->thermometer->values;
    double sum = 0;
    size_t n = 0;
    WF_EACH_RECORD (subset, i)
        if (!isnan(temperature_c[i])) {
            sum += temperature_c[i];
            n++;
        }
    return n ? sum / (double)n : NAN;
}

wf_air wf_air_of(const wf_subset *subset, const wf_site *site, wf_working *working)
{
    wf_air air = {.rho_kg_m3 = site->rho_kg_m3, .source = WF_AIR_GIVEN, .origin = "given"};
    if (!isnan(site->rho_kg_m3) || measured_air(subset, &air, working))
        return air;
    const double elevation_m = isnan(site->elevation_m) ? subset->series->elevation_m : site->elevation_m;
    if (isnan(elevation_m))
        return (wf_air){.rho_kg_m3 = WF_STANDARD_RHO_KG_M3,
                        .source = WF_AIR_STANDARD,
                        .origin = "assumed: standard air at sea level"};
    double temperature_c = isnan(site->temperature_c) ? mean_temperature(subset) : site->temperature_c;
    const bool standard = isnan(temperature_c);
    if (standard)
        temperature_c = 15 - 0.0065 * elevation_m;
    air =
        (wf_air){.rho_kg_m3 = wf_rho_from_elevation(elevation_m, temperature_c), .source = WF_AIR_ELEVATION};
    wf_format(air.origin, sizeof air.origin, "elevation %.0f m and %s%.1f °C", elevation_m,
              standard ? "a standard " : "", temperature_c);
    wf_step(working, "ρ = 1.225 · 288/(%.2f + 273) · exp(−%.5g/8435) = %.4f kg/m³", temperature_c,
            elevation_m, air.rho_kg_m3);
    return air;
}

wf_profile wf_profile_of(const wf_subset *subset, const wf_site *site, bool with_shear)
{
    const double stated_m = isnan(site->height_m) ? subset->series->height_m : site->height_m;
    wf_profile profile = {.height_m = stated_m > 0 ? stated_m : WF_ASSUMED_HEIGHT_M,
                          .height_assumed = !(stated_m > 0),
                          .law = WF_LAW_GIVEN_ALPHA,
                          .alpha = site->alpha,
                          .roughness_m = site->roughness_m};
    if (isnan(profile.alpha) && with_shear) {
        profile.law = WF_LAW_MEASURED_ALPHA;
        profile.alpha = wf_overall_alpha(subset, site->hub_height_m);
    }
    if (isnan(profile.alpha)) {
        profile.law = WF_LAW_DEFAULT_ALPHA;
        profile.alpha = WF_DEFAULT_ALPHA;
    }
    if (!isnan(site->roughness_m))
        profile.law = WF_LAW_LOG;
    return profile;
}

double wf_power_law(double from_m, double to_m, double alpha)
{
    return pow(to_m / from_m, alpha);
}

double wf_log_law(double from_m, double to_m, double roughness_m)
{
    return from_m > roughness_m && to_m > roughness_m ? log(to_m / roughness_m) / log(from_m / roughness_m)
                                                      : NAN;
}

double wf_profile_factor(const wf_profile *profile, double to_m)
{
    return profile->law == WF_LAW_LOG ? wf_log_law(profile->height_m, to_m, profile->roughness_m)
                                      : wf_power_law(profile->height_m, to_m, profile->alpha);
}

void wf_profile_text(const wf_profile *profile, char *out, size_t size)
{
    if (profile->law == WF_LAW_LOG)
        wf_format(out, size, "log law, roughness %g m", profile->roughness_m);
    else if (profile->law == WF_LAW_DEFAULT_ALPHA)
        wf_copy(out, size, "power law, assumed α 1/7");
    else
        wf_format(out, size, "power law, %s α %.3f",
                  profile->law == WF_LAW_MEASURED_ALPHA ? "measured" : "given", profile->alpha);
}

wf_weibull wf_justus_mikhail(wf_weibull measured, double from_m, double to_m)
{
    const double at_from = 1 - 0.0881 * log(from_m / 10), at_to = 1 - 0.0881 * log(to_m / 10);
    return (wf_weibull){.k = measured.k * at_from / at_to,
                        .c = measured.c * pow(to_m / from_m, (0.37 - 0.0881 * log(measured.c)) / at_from)};
}

int wf_power_class(double w_m2, wf_class_height height)
{
    static const double upper_w_m2[][6] = {[WF_CLASS_AT_10_M] = {100, 150, 200, 250, 300, 400},
                                           [WF_CLASS_AT_50_M] = {200, 300, 400, 500, 600, 800}};
    int power_class = 1;
    while (power_class < 7 && w_m2 > upper_w_m2[height][power_class - 1])
        power_class++;
    return power_class;
}

const char *wf_power_class_name(int power_class)
{
    static const char *const names[] = {"poor",      "marginal",    "fair",  "good",
                                        "excellent", "outstanding", "superb"};
    return names[power_class - 1];
}
