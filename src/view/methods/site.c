/* The height that the speeds hold for, the air, and the calms. */
#include "view/methods/account.h"

static void state_height(wf_account *account)
{
    const wf_analysis *analysis = account->analysis;
    const double height_m = analysis->profile.height_m;
    if (analysis->station->atlas)
        wf_state(account, "The climate was taken at a height of %g m.", height_m);
    else if (analysis->profile.height_assumed)
        wf_state(account, "The height of the speeds is not stated, and was assumed to be %g m.", height_m);
    else if (!isnan(analysis->settings.site.height_m))
        wf_state(account, "The height of the speeds was given as %g m.", height_m);
    else
        wf_state(account, "The speeds are for a height of %g m.", height_m);
}

static void state_scaling(wf_account *account)
{
    const wf_analysis *analysis = account->analysis;
    const wf_profile *profile = &analysis->profile;
    if (analysis->hub_m == profile->height_m) {
        wf_state(account, "The statistics and the fits are for that height.");
        return;
    }
    wf_state(account, "Every speed was multiplied by %.4f, to carry it to a hub height of %g m.",
             analysis->scaling.factor, analysis->hub_m);
    switch (profile->law) {
    case WF_LAW_LOG:
        wf_state(account, "That factor follows the logarithmic law, with a given roughness length of %g m.",
                 profile->roughness_m);
        break;
    case WF_LAW_GIVEN_ALPHA:
        wf_state(account, "That factor follows the power law, with a given exponent of %g.", profile->alpha);
        break;
    case WF_LAW_MEASURED_ALPHA:
        wf_state(
            account,
            "That factor follows the power law, with an exponent of %.3f that was fitted to the mean speeds "
            "at the station's heights.",
            profile->alpha);
        break;
    case WF_LAW_ATLAS_ALPHA:
        wf_state(account, "That factor follows the power law, with the climate's own exponent of %.3f.",
                 profile->alpha);
        break;
    case WF_LAW_DEFAULT_ALPHA:
        wf_state(account, "That factor follows the power law, with an assumed exponent of 1/7.");
        break;
    }
}

static void state_air(wf_account *account)
{
    const wf_air *air = &account->analysis->air;
    if (air->source == WF_AIR_GIVEN)
        wf_state(account, "The air density was given as %g kg/m³.", air->rho_kg_m3);
    else if (air->source == WF_AIR_STANDARD)
        wf_state(account, "The air density was assumed to be that of standard air at sea level, %g kg/m³.",
                 air->rho_kg_m3);
    else if (air->source == WF_AIR_MEASURED)
        wf_state(account,
                 "The air density, %.3f kg/m³, is the mean for dry air at the recorded pressures and "
                 "temperatures.",
                 air->rho_kg_m3);
    else
        wf_state(account, "The air density, %.3f kg/m³, was worked out from these values: %s (%s).",
                 air->rho_kg_m3, air->origin, wf_cite(account, WF_WORK_YANCACHAJLLA));
    wf_state(account, "The power density is half the air density times the mean of the cubed speeds.");
}

static void state_calms(wf_account *account)
{
    const wf_analysis *analysis = account->analysis;
    const wf_sample *sample = &analysis->evidence.sample;
    const double calm_ms = analysis->settings.selection.calm_ms;
    if (calm_ms > 0)
        wf_state(account, "A speed of up to %g m/s at %g m counts as a calm.", calm_ms,
                 analysis->profile.height_m);
    else
        wf_state(account, "Only a speed of 0 counts as a calm.");
    if (sample->calm_share > 0)
        wf_state(account,
                 "The calms, %.3g %% of the records analysed, are part of the descriptive statistics.",
                 100 * sample->calm_share);
    else
        wf_state(account, "None of the records analysed is calm.");
}

void wf_account_for_site(wf_account *account)
{
    state_height(account);
    state_scaling(account);
    state_air(account);
    state_calms(account);
}
