/* Explanations of the figures that describe a site. */
#include "core/site/energy.h"
#include "core/site/longterm.h"
#include "core/site/shear.h"
#include "core/site/turbulence.h"
#include "core/time/pooling.h"
#include "core/time/trend.h"
#include "view/energy/uncertainty.h"
#include "view/explain/topics.h"

/* Notes why there is no working, and tells whether there is one. */
static bool succeeded(wf_status status, const wf_error *reason, wf_working *working)
{
    if (status != WF_OK)
        wf_step(working, "Not here: %s.", reason->message);
    return status == WF_OK;
}

static bool has_times(const wf_analysis *analysis, wf_working *working)
{
    wf_error reason;
    return succeeded(
        analysis->series->time_s ? WF_OK : wf_fail(&reason, WF_ERR_NO_RESULT, "the records have no times"),
        &reason, working);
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
    const wf_classes classes = wf_classes_of(analysis);
    wf_step(working, "%.5g W/m² at 10 m is class %d; %.5g W/m² at 50 m is class %d.", classes.at_10_w_m2,
            classes.at_10, classes.at_50_w_m2, classes.at_50);
}

WF_WORK(work_rose)
{
    wf_error reason;
    const wf_rose *rose = wf_analysis_rose(analysis, &reason);
    if (!succeeded(rose ? WF_OK : WF_ERR_NO_RESULT, &reason, working) || !rose)
        return;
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
    wf_cycles cycles;
    wf_cycles_of(&analysis->subset, analysis->scaling.factor, &cycles);
    for (int month = 1; month <= WF_MONTHS; month++)
        wf_step(working, "%s  %5.2f days · %s m/s", wf_month_name(month), wf_mean_month_days(month),
                wf_number(wf_mean_value(cycles.by_month[month - 1]), 4).text);
    wf_step(working, "Their sum / 365.25 = %s m/s", wf_number(wf_mean_of_monthly_means(&cycles), 4).text);
}

WF_WORK(work_trend)
{
    wf_monthly monthly;
    wf_error reason;
    if (!has_times(analysis, working) ||
        !succeeded(wf_monthly_of(&analysis->subset, analysis->scaling.factor, &monthly, &reason), &reason,
                   working))
        return;
    const wf_trend trend = wf_trend_of(&monthly);
    wf_step(working, "Through %zu monthly means: slope %s m/s a month, intercept %s m/s", monthly.count,
            wf_number(trend.plain.slope, 6).text, wf_number(trend.plain.intercept, 4).text);
    if (!isnan(trend.slope)) {
        wf_step(working, "Without the seasons: slope %.6f, and the residuals have r = %.3f", trend.slope,
                trend.autocorrelation);
        wf_step(working, "worth = %zu · (1 − %.3f)/(1 + %.3f) = %.1f months; the interval is ± %.6f",
                monthly.count, trend.autocorrelation, trend.autocorrelation, trend.effective_months,
                trend.high - trend.slope);
    }
    wf_monthly_free(&monthly);
}

WF_WORK(work_shear)
{
    const wf_mast mast = wf_mast_of(analysis->series);
    const wf_shear shear = wf_shear_of(&analysis->subset, &mast);
    for (size_t h = 0; !isnan(shear.alpha) && h < mast.height_count; h++)
        wf_step(working, "ln %g = %.4f, ln %.4f = %.4f", mast.levels[h]->height_m,
                log(mast.levels[h]->height_m), shear.mean_ms[h], log(shear.mean_ms[h]));
    if (isnan(shear.alpha))
        wf_step(working, "Not here: it takes records with 3 m/s at two known heights.");
    else
        wf_step(working, "The slope through these points is α = %.4f", shear.alpha);
}

WF_WORK(work_turbulence)
{
    wf_turbulence turbulence;
    wf_error reason;
    if (!succeeded(wf_turbulence_of(&analysis->subset, &turbulence, &reason), &reason, working))
        return;
    size_t bin = 15;
    while (bin > 1 && turbulence.bins[bin].n < 10)
        bin--;
    wf_step(working, "At %zu m/s: %.4f + 1.28 · %.4f = %.4f", bin, turbulence.bins[bin].mean,
            turbulence.bins[bin].sd, turbulence.bins[bin].representative);
    wf_step(working, "Class A allows 0.16 · (0.75 + 5.6/%zu) = %.4f", bin, wf_iec_limit(0, (double)bin));
}

static wf_yield yield_of(const wf_analysis *analysis)
{
    return wf_yield_of_speeds(analysis->turbine, &analysis->evidence.sample.all, 1, analysis->air.rho_kg_m3);
}

WF_WORK(work_energy)
{
    const wf_yield yield = yield_of(analysis);
    wf_step(working, "The curve is read at v · (%.4f/%.4f)^(1/3) = v · %.4f", analysis->air.rho_kg_m3,
            analysis->turbine->rho_kg_m3, cbrt(analysis->air.rho_kg_m3 / analysis->turbine->rho_kg_m3));
    wf_step(working, "gross = 8760 · %.6g = %.0f kWh", yield.mean_power_kw, yield.gross_kwh);
    wf_step(working, "net = %.0f · (1 − %g/100) = %.0f kWh", yield.gross_kwh, analysis->settings.losses_pct,
            wf_net_kwh(yield.gross_kwh, analysis->settings.losses_pct));
}

WF_WORK(work_capacity_factor)
{
    const double net_kwh = wf_net_kwh(yield_of(analysis).gross_kwh, analysis->settings.losses_pct),
                 rated_kw = analysis->turbine->rated_kw;
    wf_step(working, "%.0f / (8760 · %g) = %.4f", net_kwh, rated_kw, net_kwh / (WF_YEAR_H * rated_kw));
}

WF_WORK(work_interval)
{
    wf_intervals intervals;
    wf_error reason;
    if (!succeeded(wf_intervals_of(analysis, &intervals, &reason), &reason, working))
        return;
    const wf_interval *mean = &intervals.uncertainty.of[WF_RESAMPLED_MEAN];
    const double t = log(mean->high / mean->estimate) * mean->estimate / mean->standard_error;
    wf_step(working, "Over %d redrawn records the mean has a spread of se = %.4f m/s; t = %.3f",
            WF_REPLICATES, mean->standard_error, t);
    wf_step(working, "%.4f · exp(± %.3f · %.4f/%.4f) = %.4f to %.4f m/s", mean->estimate, t,
            mean->standard_error, mean->estimate, mean->low, mean->high);
    wf_step(working, "Independent records would have se = %.4f/√%.0f = %.4f",
            analysis->evidence.summary.sd_ms, analysis->evidence.summary.n,
            analysis->evidence.summary.sd_ms / sqrt(analysis->evidence.summary.n));
}

WF_WORK(work_p90)
{
    wf_intervals intervals;
    wf_error reason;
    if (!succeeded(wf_intervals_of(analysis, &intervals, &reason), &reason, working))
        return;
    wf_step(working, "The record's se is %.0f kWh; its %zu whole years have sd %s kWh",
            wf_net_kwh(intervals.uncertainty.of[WF_RESAMPLED_ENERGY].standard_error,
                       analysis->settings.losses_pct),
            intervals.years.count, wf_number(intervals.net.year_sd_kwh, 0).text);
    wf_step(working, "P90 = %.0f − %.0f = %.0f kWh", intervals.net.p50_kwh,
            intervals.net.p50_kwh - intervals.net.p90_kwh, intervals.net.p90_kwh);
}

WF_WORK(work_long_term)
{
    wf_long_term result;
    wf_error reason = {"no reference is given (--reference)"};
    if (!succeeded(analysis->reference ? wf_long_term_of(&analysis->subset, analysis->reference,
                                                         (int)analysis->settings.reference_shift_h,
                                                         analysis->scaling, &result, &reason)
                                       : WF_ERR_NO_RESULT,
                   &reason, working))
        return;
    wf_step(working, "For the reference's long-term mean: %.4f + %.4f · (%.4f − %.4f) = %.4f m/s",
            result.site_mean_ms, result.slope, result.long_reference_mean_ms, result.reference_mean_ms,
            result.intercept_ms + result.slope * result.long_reference_mean_ms);
    wf_step(working, "With negative predictions set to 0 the mean is %.4f m/s.",
            result.predicted.all.mean_ms);
    wf_long_term_free(&result);
}

WF_WORK(work_extreme)
{
    const wf_resampling rules = wf_analysis_resampling(analysis);
    wf_whole_years years;
    wf_gumbel gumbel;
    wf_error reason;
    if (!succeeded(
            wf_whole_years_of(&analysis->subset, &analysis->settings.selection, &rules, &years, &reason),
            &reason, working) ||
        !succeeded(wf_gumbel_of(&years, &gumbel, &reason), &reason, working))
        return;
    wf_step(working, "The %zu maxima have mean %.4f and L2 %.4f m/s", years.count,
            gumbel.mode_ms + M_EULER * gumbel.scale_ms, gumbel.scale_ms * M_LN2);
    wf_step(working, "V50 = %.4f + %.4f · 3.902 = %.2f m/s", gumbel.mode_ms, gumbel.scale_ms,
            wf_return_level(&gumbel, 50).estimate);
}

WF_WORK(work_imputation)
{
    const wf_pooling job = wf_analysis_pooling(analysis);
    wf_pooled pooled;
    wf_error reason;
    if (!succeeded(wf_pool(&job, &pooled, &reason), &reason, working))
        return;
    const wf_interval *mean = &pooled.after[WF_RESAMPLED_MEAN];
    const double total = wf_square(mean->standard_error),
                 between = total * pooled.missing_information[WF_RESAMPLED_MEAN];
    wf_step(working, "%zu records are filled %d times; the mean goes from %.4f to %.4f m/s.", pooled.filled,
            job.completions, pooled.before[WF_RESAMPLED_MEAN], mean->estimate);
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
         "slope without them; and windy months come in runs, so n months are worth fewer independent ones."},
    {.id = "shear",
     .title = "Shear",
     .work = work_shear,
     .formula = "α = slope of ln(mean speed) on ln(height)",
     .meaning = "How fast the wind grows with height: about 0.1 over water, 0.14 over grass and 0.3 over "
                "forest, and more on still nights. Only records with 3 m/s at every height count."},
    {.id = "turbulence",
     .title = "Turbulence",
     .work = work_turbulence,
     .formula = "I = sd/mean of one record\nrepresentative = mean(I) + 1.28·sd(I)\nlimit = Iref·(0.75 + "
                "5.6/v); A 0.16, B 0.14, C 0.12",
     .meaning = "Gustiness tires a turbine. IEC 61400-1 compares the level that nine records in ten stay "
                "under with the limit that a turbine's class is built for."},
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
    {.id = "p90",
     .title = "P50 and P90",
     .work = work_p90,
     .formula = "P90 = P50 − √((t·se)² + (t·sd of years)²)",
     .meaning = "The net energy that one year exceeds with a chance of 50 and 90 %. The spread of years is "
                "added where there are three whole ones; t is Student's 90 % point, 1.28 on a long record."},
    {.id = "long_term",
     .title = "Long-term correction",
     .work = work_long_term,
     .formula = "site = mean(site) + sd(site)/sd(ref)·(ref − mean(ref))",
     .meaning = "A few months may have been windier than usual. Their relation to a long record nearby "
                "predicts the site for all of that record. The ratio of deviations keeps the spread, on "
                "which the energy depends."},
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
