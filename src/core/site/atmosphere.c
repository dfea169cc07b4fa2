#include "core/site/atmosphere.h"

#include "core/mast/shear.h"

wf_profile wf_profile_of(const wf_subset *subset, const wf_site *site, bool with_shear)
{
    const double stated_m =
        isnan(site->height_m) || subset->series->atlas ? subset->series->height_m : site->height_m;
    wf_profile profile = {.height_m = stated_m > 0 ? stated_m : WF_ASSUMED_HEIGHT_M,
                          .height_assumed = !(stated_m > 0),
                          .law = WF_LAW_GIVEN_ALPHA,
                          .alpha = site->alpha,
                          .roughness_m = site->roughness_m};
    /* Here the roughness has chosen a class, whose own shear is better than the log law's. */
    if (isnan(profile.alpha) && !isnan(subset->series->atlas_alpha)) {
        profile.law = WF_LAW_ATLAS_ALPHA;
        profile.alpha = subset->series->atlas_alpha;
        return profile;
    }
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
    else if (profile->law == WF_LAW_ATLAS_ALPHA)
        wf_format(out, size, "power law, the climate's α %.3f", profile->alpha);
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
