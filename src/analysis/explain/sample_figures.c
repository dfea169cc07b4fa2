/* Explanations of the figures that describe a sample and its fits. */
#include "analysis/explain/figures.h"
#include "analysis/results/fit/weibull.h"
#include "analysis/results/records/coverage.h"
#include "analysis/results/records/rows.h"
#include "core/series/coverage.h"

static const wf_summary *summary_of(const wf_analysis *analysis)
{
    return &analysis->evidence.summary;
}

WF_WORK(work_mean)
{
    const wf_summary *s = summary_of(analysis);
    wf_step(working, "mean = %.8g / %.0f = %.5g m/s", s->mean_ms * s->n, s->n, s->mean_ms);
}

WF_WORK(work_median)
{
    const wf_summary *s = summary_of(analysis);
    wf_step(working, "Of %.0f sorted records, number %.1f is %.5g m/s, and the last is %.5g m/s.", s->n,
            (s->n + 1) / 2, s->median_ms, s->max_ms);
}

WF_WORK(work_sd)
{
    const wf_summary *s = summary_of(analysis);
    wf_step(working, "variance = %.8g / %.0f = %.5g m²/s²", s->m2 * s->n, s->n - 1, s->variance);
    wf_step(working, "sd = √%.5g = %.5g m/s", s->variance, s->sd_ms);
}

WF_WORK(work_variability)
{
    const wf_summary *s = summary_of(analysis);
    wf_step(working, "%.5g / %.5g = %.4f", s->sd_ms, s->mean_ms, s->variability);
}

WF_WORK(work_skewness)
{
    const wf_summary *s = summary_of(analysis);
    wf_step(working, "G1 = %.5g / %.5g^1.5 · √(%.0f · %.0f)/%.0f = %.4f", s->m3, s->m2, s->n, s->n - 1,
            s->n - 2, s->skewness);
}

WF_WORK(work_kurtosis)
{
    const wf_summary *s = summary_of(analysis);
    const double plain = s->m4 / wf_square(s->m2) - 3;
    wf_step(working, "g = %.6g / %.6g² − 3 = %.5f", s->m4, s->m2, plain);
    wf_step(working, "G2 = (%.0f · %.5f + 6) · %.0f/(%.0f · %.0f) = %.4f", s->n + 1, plain, s->n - 1,
            s->n - 2, s->n - 3, s->kurtosis);
}

WF_WORK(work_calms)
{
    const wf_summary *s = summary_of(analysis);
    wf_step(working, "Speeds up to %g m/s are calm: p0 = %.0f / %.0f = %.4f", analysis->scaling.calm_ms,
            s->calm_share * s->n, s->n, s->calm_share);
}

WF_WORK(work_power_density)
{
    const wf_summary *s = summary_of(analysis);
    const double rho = analysis->air.rho_kg_m3;
    wf_step(working, "P = 0.5 · %.4f · %.6g = %.5g W/m²", rho, analysis->evidence.sample.all.mean_cube,
            s->power_density_w_m2);
    wf_step(working, "Cubing the mean instead would give only 0.5 · %.4f · %.5g³ = %.5g W/m².", rho,
            s->mean_ms, wf_power_density(wf_cube(s->mean_ms), rho));
}

static bool introduce(const wf_fit *fit, wf_working *working)
{
    char params[WF_NAME_SIZE] = "";
    if (fit)
        wf_model_text(&fit->model, 4, params, sizeof params);
    wf_step(working, "%s%s%s", fit ? fit->method->name : "No fit can be made.", fit ? ": " : "", params);
    return fit != NULL;
}

WF_WORK(work_fitted_power)
{
    if (!introduce(fit, working))
        return;
    const wf_family *family = fit->model.family;
    if (isnan(fit->power_density_w_m2)) {
        wf_step(working, "There is none: %s.", fit->reason);
        return;
    }
    wf_step(working, "E[v³] = %s = %.6g", family->mean_cube_formula, family->mean_cube(&fit->model.params));
    wf_step(working, "P = (1 − %.4f) · 0.5 · %.4f · %.6g = %.5g W/m²", fit->model.calm_share,
            analysis->air.rho_kg_m3, family->mean_cube(&fit->model.params), fit->power_density_w_m2);
}

WF_WORK(work_exceedance)
{
    const wf_summary *s = summary_of(analysis);
    const double speed_ms = analysis->settings.fitting.exceed_ms;
    wf_step(working, "Measured share with %g m/s or more: %.0f / %.0f = %.4f", speed_ms, s->exceedance * s->n,
            s->n, s->exceedance);
    if (introduce(fit, working))
        wf_step(working, "(1 − %.4f) · (1 − %.4f) = %.4f", fit->model.calm_share,
                wf_model_cdf(&fit->model, speed_ms), fit->exceedance);
}

WF_WORK(work_parameters)
{
    const wf_weibull weibull = wf_analysis_weibull(analysis);
    if (introduce(fit, working) && !isnan(weibull.k))
        wf_step(working, "Weibull ML has k = %.4f, c = %.4f m/s, so its mean is %.4f · Γ(%.4f) = %.4f m/s.",
                weibull.k, weibull.c, weibull.c, 1 + 1 / weibull.k, wf_weibull_mean(weibull));
}

WF_WORK(work_bins)
{
    const wf_evidence *evidence = &analysis->evidence;
    const wf_bins *bins = &evidence->bins;
    const size_t bin = wf_bin_of(bins, evidence->summary.median_ms);
    const double n = evidence->sample.windy.n;
    wf_step(working, wf_plural("%zu bin of %.4g m/s.", "%zu bins of %.4g m/s.", bins->size), bins->size,
            bins->width_ms);
    if (bins->follows_step)
        wf_step(working, "The edges lie midway between the speeds that the instrument can record.");
    wf_step(working, "From %.4g to %.4g m/s: %.0f / %.0f = %.4f", wf_bin_edge(bins, bin),
            wf_bin_edge(bins, bin + 1), evidence->shares[bin] * n, n, evidence->shares[bin]);
}

WF_WORK(work_coverage)
{
    char step[24];
    wf_step_text(analysis->series->step_s, step, sizeof step);
    const double share = wf_analysis_coverage(analysis);
    if (isnan(share))
        wf_step(working, "The records have no time step.");
    else
        wf_step(working,
                "The usual step is %s. From the first record to the last, %.2f %% of the steps in the "
                "selected months have a record.",
                step, 100 * share);
}

WF_WORK(work_suspects)
{
    const wf_series *station = analysis->station;
    wf_step(working,
            wf_plural("%zu valid + %zu missing + %zu rejected + %zu repeated = %zu row",
                      "%zu valid + %zu missing + %zu rejected + %zu repeated = %zu rows",
                      wf_analysis_row_count(analysis)),
            station->speed->valid, station->speed->losses.missing.count,
            station->speed->losses.rejected.count, station->speed->losses.duplicates.count,
            wf_analysis_row_count(analysis));
    const size_t suspects = station->speed->suspects.count;
    wf_step(working,
            analysis->settings.selection.exclude_suspect
                ? wf_plural("%zu of the valid is suspect, and it is left out.",
                            "%zu of the valid are suspect, and they are left out.", suspects)
                : wf_plural("%zu of the valid is suspect, and it is counted in.",
                            "%zu of the valid are suspect, and they are counted in.", suspects),
            suspects);
}

WF_WORK(work_race)
{
    const double n = analysis->evidence.sample.windy.n;
    wf_step(working,
            "Theory gives the likeliest k a spread of 78/√n per cent. For %.0f independent records that is "
            "78/√%.0f = %.2f %%; wind records are not independent, and do worse.",
            n, n, 78 / sqrt(n));
}

const wf_figure wf_sample_figures[] = {
    {.id = "mean",
     .title = "Mean speed",
     .work = work_mean,
     .formula = "mean = Σv/n",
     .meaning = "The plain average of all valid records of the selection, calms included, at hub height."},
    {.id = "median",
     .title = "Median and maximum",
     .work = work_median,
     .formula = "median = the record at place (n + 1)/2",
     .meaning = "Half of the time the wind is slower than the median. It usually lies under the mean, which "
                "the storms pull up."},
    {.id = "sd",
     .title = "Standard deviation",
     .work = work_sd,
     .formula = "variance = Σ(v − mean)²/(n − 1)\nsd = √variance",
     .meaning = "How far the records typically lie from their mean."},
    {.id = "variability",
     .title = "Variability",
     .work = work_variability,
     .formula = "sd/mean",
     .meaning = "The spread as a share of the mean: about 0.52 for a Weibull with k = 2, and less for "
                "steadier wind. It is not turbulence, which is the spread inside one record."},
    {.id = "skewness",
     .title = "Skewness",
     .work = work_skewness,
     .formula = "mj = Σ(v − mean)^j/n\nG1 = m3/m2^1.5 · √(n·(n − 1))/(n − 2)",
     .meaning = "Positive where the strong winds reach further from the mean than the light ones. A Weibull "
                "with k = 2 has 0.63."},
    {.id = "kurtosis",
     .title = "Excess kurtosis",
     .work = work_kurtosis,
     .formula = "g = m4/m2² − 3, with mj = Σ(v − mean)^j/n\nG2 = ((n + 1)·g + 6)·(n − 1)/((n − 2)·(n − 3))",
     .meaning = "Positive where rare extremes weigh more than in a normal distribution. A Weibull with k = 2 "
                "has 0.25."},
    {.id = "calms",
     .title = "Calms",
     .work = work_calms,
     .formula = "site = p0 + (1 − p0)·G",
     .meaning =
         "None of the distributions can hold a heap of records at exactly 0, and one zero breaks a "
         "logarithm. So a fit G describes the other records, and the calm share p0 is carried beside it."},
    {.id = "power_density",
     .title = "Power density",
     .work = work_power_density,
     .formula = "P = ½·ρ·mean(v³)",
     .meaning = "The wind's power through a square metre that faces it. It grows with the cube of the speed, "
                "so the few strong hours count most. A turbine captures under half of it."},
    {.id = "fitted_power",
     .title = "Fitted power density",
     .work = work_fitted_power,
     .formula = "P = (1 − p0)·½·ρ·E[v³]",
     .meaning = "The power density that a fitted distribution implies, from its mean cube E[v³]."},
    {.id = "exceedance",
     .title = "Exceedance",
     .work = work_exceedance,
     .formula = "Pr(v ≥ V) = (1 − p0)·(1 − G(V))",
     .meaning = "The share of time with at least the speed V. At 3 m/s, about where turbines start, it tells "
                "how often one would run."},
    {.id = "parameters",
     .title = "Shape and scale",
     .work = work_parameters,
     .formula = "Weibull: G(v) = 1 − exp(−(v/c)^k)\nmean = c·Γ(1 + 1/k)",
     .meaning = "The scale c stretches the curve, and is a little above the mean; the shape k is larger the "
                "steadier the wind. Tables show shape and 1/rate for the gamma, "
                "beta and alpha for the log-logistic, sigma and exp(mu) for the lognormal, and both regimes "
                "of two Weibulls."},
    {.id = "bins",
     .title = "Histogram",
     .work = work_bins,
     .formula = "bar = records in the bin / non-calm records\ncurve = density · bin width",
     .meaning = "Each bar is the share of the non-calm records in one bin. If bins held now two and now "
                "three recordable speeds, the bars would form a false comb, so the automatic width follows "
                "the instrument's step."},
    {.id = "coverage",
     .title = "Coverage",
     .work = work_coverage,
     .formula = "valid records / (time / usual step)",
     .meaning = "How complete the record is. Gaps matter most when they are not random, as when a logger "
                "fails in storms or in one season."},
    {.id = "suspects",
     .title = "Rows and suspects",
     .work = work_suspects,
     .formula = "rows = valid + missing + rejected + duplicates",
     .meaning =
         "A speed from 0 to 75 m/s is valid. A valid record is suspect if a check of its sensor flags it: as "
         "stuck, stopped, dead, iced, off scale, or a spike. Each check has its own explanation."},
    {.id = "race",
     .title = "Bias and spread",
     .work = work_race,
     .formula = "error = 100·(estimate/truth − 1)\nbias = mean(error), spread = sd(error)\nmiss = "
                "√(mean(error²)) over k and c",
     .meaning = "Bias is the error that stays however many samples are drawn; spread is the luck of one "
                "sample. More records shrink the spread, but not the bias."},
    {.id = NULL},
};
