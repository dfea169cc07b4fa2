/* Explanations of the figures that describe a site. */
#include "analysis/explain/figures.h"
#include "analysis/results/energy/intervals.h"
#include "analysis/results/energy/years.h"
#include "analysis/results/energy/yield.h"
#include "analysis/results/site/rose.h"
#include "analysis/results/site/shear.h"
#include "analysis/results/site/turbulence.h"
#include "analysis/results/time/cycles.h"
#include "analysis/results/time/imputation.h"
#include "analysis/results/time/trend.h"
#include "core/base/numeral.h"

static void say_why_not(const wf_error *reason, wf_working *working)
{
    wf_step(working, "Not here: %s.", reason->message);
}

static bool has_times(const wf_analysis *analysis, wf_working *working)
{
    if (!analysis->series->time_s)
        wf_step(working, "Not here: the records have no times.");
    return analysis->series->time_s != NULL;
}

WF_WORK(work_rho)
{
    wf_step(working, "ρ = %.4f kg/m³ (%s)", analysis->air.rho_kg_m3, analysis->air.origin);
    wf_air_of(&analysis->subset, &analysis->settings.site, working);
}

WF_WORK(work_hub)
{
    const wf_profile profile = wf_analysis_profile(analysis);
    const double to_m = analysis->hub_m != profile.height_m ? analysis->hub_m : 2 * profile.height_m,
                 factor = wf_profile_factor(&profile, to_m);
    if (profile.law == WF_LAW_LOG)
        wf_step(working, "factor = ln(%g/%g) / ln(%g/%g) = %.4f", to_m, profile.roughness_m, profile.height_m,
                profile.roughness_m, factor);
    else
        wf_step(working, "factor = (%g/%g)^%.4f = %.4f", to_m, profile.height_m, profile.alpha, factor);
    wf_step(working, "The mean at %g m = %.4f · %.4f = %.4f m/s", to_m,
            analysis->evidence.summary.mean_ms / analysis->scaling.factor, factor,
            analysis->evidence.summary.mean_ms / analysis->scaling.factor * factor);
    wf_step(working, "The power density grows by %.4f³ = %.4f", factor, wf_cube(factor));
}

WF_WORK(work_class)
{
    const wf_classes classes = wf_analysis_classes(analysis);
    wf_step(working, "%.5g W/m² at 10 m is class %d; %.5g W/m² at 50 m is class %d.", classes.at_10_w_m2,
            classes.at_10, classes.at_50_w_m2, classes.at_50);
}

WF_WORK(work_rose)
{
    wf_error reason;
    const wf_rose *rose = wf_analysis_rose(analysis, &reason);
    if (!rose) {
        say_why_not(&reason, working);
        return;
    }
    const wf_sector *sector = &rose->sectors[rose->prevailing[0]];
    const wf_arc arc = wf_sector_arc(rose->prevailing[0], rose->sector_count);
    wf_step(working, "From %g to %g degrees: %zu / (%zu + %zu) = %.4f", arc.from_deg, arc.to_deg,
            sector->count, rose->directed, rose->calms,
            (double)sector->count / (double)(rose->directed + rose->calms));
    if (rose->corrected)
        wf_step(working, "Evened out for the step of the directions, that becomes %.4f.", sector->share);
}

WF_WORK(work_monthly_means)
{
    if (!has_times(analysis, working))
        return;
    wf_error reason;
    const wf_cycle_figures *cycles = wf_analysis_cycles(analysis, &reason);
    if (!cycles) {
        say_why_not(&reason, working);
        return;
    }
    for (int month = 1; month <= WF_MONTHS; month++)
        wf_step(working, "%s  %5.2f days · %s m/s", wf_month_name(month), wf_mean_month_days(month),
                wf_numeral(wf_mean_value(cycles->means.by_month[month - 1]), 4).text);
    wf_step(working, "Their sum / 365.25 = %s m/s", wf_numeral(cycles->mean_of_monthly_means_ms, 4).text);
}

WF_WORK(work_trend)
{
    if (!has_times(analysis, working))
        return;
    wf_error reason;
    const wf_monthly_trend *line = wf_analysis_monthly_line(analysis, &reason);
    if (!line) {
        say_why_not(&reason, working);
        return;
    }
    const wf_trend trend = line->trend;
    wf_step(working, "Through %zu monthly means: slope %s m/s a month, intercept %s m/s", line->monthly.count,
            wf_numeral(trend.plain.slope, 6).text, wf_numeral(trend.plain.intercept, 4).text);
    if (!isnan(trend.slope)) {
        wf_step(working, "Without the seasons: slope %.6f, and the residuals have r = %.3f", trend.slope,
                trend.autocorrelation);
        wf_step(working, "worth = %zu · (1 − %.3f)/(1 + %.3f) = %.1f months, which gives ± %.6f",
                line->monthly.count, trend.autocorrelation, trend.autocorrelation, trend.effective_months,
                trend.margin_by_months);
    }
    if (!isnan(trend.low))
        wf_step(working, "The scatter of %.1f years gives ± %.6f; the interval is the wider, ± %.6f",
                trend.years, trend.margin_by_years, trend.high - trend.slope);
}

WF_WORK(work_shear)
{
    const wf_mast_shear *shear = wf_analysis_shear(analysis, NULL);
    if (!shear) {
        wf_step(working, "Not here: it takes records with 3 m/s at two known heights.");
        return;
    }
    for (size_t h = 0; h < shear->mast.height_count; h++) {
        const double height_m = shear->mast.levels[h]->height_m, mean_ms = shear->overall.mean_ms[h];
        wf_step(working, "ln %g = %.4f, ln %.4f = %.4f", height_m, log(height_m), mean_ms, log(mean_ms));
    }
    wf_step(working, "The slope through these points is α = %.4f", shear->overall.alpha);
}

WF_WORK(work_turbulence)
{
    wf_error reason;
    const wf_turbulence *turbulence = wf_analysis_turbulence(analysis, &reason);
    if (!turbulence) {
        say_why_not(&reason, working);
        return;
    }
    size_t bin = 15;
    while (bin > 1 && turbulence->bins[bin].n < 10)
        bin--;
    wf_step(working, "At %zu m/s: %.4f + 1.28 · %.4f = %.4f", bin, turbulence->bins[bin].mean,
            turbulence->bins[bin].sd, turbulence->bins[bin].representative);
    for (size_t c = 0; c < WF_IEC_CLASSES; c++)
        wf_step(working, "Class %s allows %.2f · (0.75 + 5.6/%zu) = %.4f", wf_iec_classes[c].name,
                wf_iec_classes[c].reference, bin, wf_iec_limit(c, (double)bin));
}

WF_WORK(work_energy)
{
    const wf_production yield = wf_analysis_yield(analysis);
    wf_step(working, "The curve is read at v · (%.4f/%.4f)^(1/3) = v · %.4f", analysis->air.rho_kg_m3,
            analysis->turbine->rho_kg_m3, cbrt(analysis->air.rho_kg_m3 / analysis->turbine->rho_kg_m3));
    wf_step(working, "gross = 8760 · %.6g = %.0f kWh", yield.mean_power_kw, yield.gross_kwh);
    wf_step(working, "net = %.0f · (1 − %g/100) = %.0f kWh", yield.gross_kwh, analysis->settings.losses_pct,
            yield.net_kwh);
}

WF_WORK(work_capacity_factor)
{
    const wf_production year = wf_analysis_yield(analysis);
    wf_step(working, "%.0f / (8760 · %g) = %.4f", year.net_kwh, analysis->turbine->rated_kw,
            year.net_capacity_factor);
}

WF_WORK(work_interval)
{
    wf_error reason;
    const wf_intervals *intervals = wf_analysis_intervals(analysis, &reason);
    if (!intervals) {
        say_why_not(&reason, working);
        return;
    }
    const wf_interval *mean = &intervals->uncertainty.of[WF_RESAMPLED_MEAN];
    const double t = log(mean->high / mean->estimate) * mean->estimate / mean->standard_error;
    wf_step(working, "Over %d redrawn records the mean has a spread of se = %.4f m/s; t = %.3f",
            WF_REPLICATES, mean->standard_error, t);
    wf_step(working, "%.4f · exp(± %.3f · %.4f/%.4f) = %.4f to %.4f m/s", mean->estimate, t,
            mean->standard_error, mean->estimate, mean->low, mean->high);
    wf_step(working, "Independent records would have se = %.4f/√%.0f = %.4f",
            analysis->evidence.summary.sd_ms, analysis->evidence.summary.n,
            analysis->evidence.summary.sd_ms / sqrt(analysis->evidence.summary.n));
}

WF_WORK(work_extreme)
{
    wf_error reason;
    const wf_extreme *extreme = wf_analysis_extreme(analysis, &reason);
    if (!extreme) {
        say_why_not(&reason, working);
        return;
    }
    const wf_gumbel gumbel = extreme->gumbel;
    wf_step(working, "The %zu maxima have mean %.4f and L2 %.4f m/s", gumbel.years,
            gumbel.mode_ms + M_EULER * gumbel.scale_ms, gumbel.scale_ms * M_LN2);
    wf_step(working, "V50 = %.4f + %.4f · 3.902 = %.2f m/s", gumbel.mode_ms, gumbel.scale_ms,
            extreme->level_ms.estimate);
}

WF_WORK(work_imputation)
{
    wf_error reason;
    const wf_imputation *imputation = wf_analysis_imputation(analysis, &reason);
    if (!imputation) {
        say_why_not(&reason, working);
        return;
    }
    const wf_pooled *pooled = &imputation->pooled;
    const wf_interval *mean = &pooled->after[WF_RESAMPLED_MEAN];
    const double total = wf_square(mean->standard_error),
                 between = total * pooled->missing_information[WF_RESAMPLED_MEAN];
    wf_step(working, wf_plural("%zu record is filled.", "%zu records are filled.", pooled->filled),
            pooled->filled);
    wf_step(working,
            wf_plural("Over %d filling, the mean goes from %.4f to %.4f m/s.",
                      "Over %d fillings, the mean goes from %.4f to %.4f m/s.",
                      (size_t)imputation->completions),
            imputation->completions, pooled->before[WF_RESAMPLED_MEAN], mean->estimate);
    if (!isnan(total))
        wf_step(working, "variance = %.4g + %.4g = %.4g", total - between, between, total);
}

const wf_figure wf_site_figures[] = {
    {.id = "rho",
     .title = "Air density",
     .work = work_rho,
     .formula =
         "ρ = mean(p/(287.05·T)), p in Pa, T in K; else\nρ = 1.225·288/(T + 273)·exp(−h/8435), T in Celsius",
     .meaning = "Power is proportional to the air's density, which at 4000 m is a third less than at sea "
                "level. It is the given value, else that from station pressure and temperature, else that "
                "from the elevation h, else 1.225."},
    {.id = "hub",
     .title = "Hub height",
     .work = work_hub,
     .formula = "power law: v2 = v1·(z2/z1)^α\nlog law: v2 = v1·ln(z2/z0)/ln(z1/z0)",
     .meaning = "The ground slows the wind, so speeds grow with height. Every speed is multiplied by one "
                "factor, which scales c and leaves k. The Justus-Mikhail rule lets k grow too."},
    {.id = "class",
     .title = "Wind power class",
     .work = work_class,
     .formula =
         "upper bounds in W/m², classes 1 to 6\n10 m: 100 150 200 250 300 400\n50 m: 200 300 400 500 600 800",
     .meaning = "A scale from 1 to 7 for the power density. Wind farms are usually built from class 3 up; "
                "small turbines and pumps can pay in less."},
    {.id = "rose",
     .title = "Wind rose",
     .work = work_rose,
     .formula = "share = records in the sector / (records with a direction + calms)",
     .meaning =
         "Each petal points to where the wind comes from, and its length is the share of time. The "
         "prevailing directions are the peaks of the rose. A sector's share of energy is its share of Σv³."},
    {.id = "monthly_means",
     .title = "Mean of monthly means",
     .work = work_monthly_means,
     .formula = "Σ(days · month's mean)/365.25",
     .meaning = "A record of 18 months holds some seasons twice, which tilts its mean. Pooling each calendar "
                "month first gives every season its true weight."},
    {.id = "trend",
     .title = "Trend",
     .work = work_trend,
     .formula = "mean = intercept + slope·month\nworth = n·(1 − r)/(1 + r)",
     .meaning =
         "The least-squares line through the monthly means. Seasons can tilt it, so the interval is for the "
         "slope without them. Windy months come in runs, and whole years are windy or calm, so it is the "
         "wider of what the months and the yearly means give."},
    {.id = "shear",
     .title = "Shear",
     .work = work_shear,
     .formula = "α = slope of ln(mean speed) on ln(height)",
     .meaning = "How fast the wind grows with height: about 0.1 over water, 0.14 over grass and 0.3 over "
                "forest, and more on still nights. Only records with 3 m/s at every height count, "
                "from one side of the tower, and no height far below the hub."},
    {.id = "turbulence",
     .title = "Turbulence",
     .work = work_turbulence,
     .formula = "I = sd/mean of one record\nrepresentative = mean(I) + 1.28·sd(I)\nlimit = Iref·(0.75 + "
                "5.6/v)\nIref: A+ 0.18, A 0.16, B 0.14, C 0.12",
     .meaning = "Gustiness tires a turbine. IEC 61400-1 compares the level that nine records in ten stay "
                "under with the limit that a turbine's class is built for. A class needs winds near 15 m/s, "
                "where it is defined."},
    {.id = "energy",
     .title = "Annual energy",
     .work = work_energy,
     .formula = "gross = 8760 h · mean(power(v))\nnet = gross·(1 − losses)",
     .meaning = "Each speed is put through the power curve. Thin air acts like a slower wind, and past the "
                "curve's last speed the turbine stops. Losses stand for downtime, wakes and cables."},
    {.id = "capacity_factor",
     .title = "Capacity factor",
     .work = work_capacity_factor,
     .formula = "energy/(8760 h · rated power)",
     .meaning = "The energy as a share of what the turbine would make at its rating all year. Good sites on "
                "land reach 30 to 45 %."},
    {.id = "interval",
     .title = "95 % interval",
     .work = work_interval,
     .formula = "estimate·exp(± t·se/estimate)",
     .meaning = "A windy hour is followed by another, so a year holds far less than 8760 independent "
                "records. The bootstrap redraws whole blocks of days, each within its season, and sees how "
                "much the figure moves."},
    {.id = "extreme",
     .title = "Extreme wind",
     .work = work_extreme,
     .formula = "scale = L2/ln 2, mode = mean − 0.5772·scale\nV50 = mode − scale·ln(−ln(1 − 1/50))",
     .meaning = "The speed that has a chance of 1 in 50 of being exceeded in any year, from a Gumbel "
                "distribution fitted to the annual maxima."},
    {.id = "imputation",
     .title = "Multiple imputation",
     .work = work_imputation,
     .formula = "estimate = mean over M completions\nvariance = within + (1 + 1/M)·between",
     .meaning = "Gaps are filled several times with plausible speeds. The mean of the results corrects "
                "for when the gaps fell, and their disagreement widens the interval (Rubin's rules)."},
    {.id = NULL},
};
