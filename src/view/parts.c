#include "view/parts.h"

#include <string.h>

#include "analysis/caveats.h"

const wf_fits *wf_fits_for(const wf_request *request)
{
    static const wf_fits none = {0};
    return request->hurried ? &none : wf_analysis_fits(request->analysis);
}

wf_status wf_need_fit(const wf_fits *fits, wf_error *reason)
{
    if (fits->count == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "no method is chosen (--methods)");
    return fits->items[0].made
               ? WF_OK
               : wf_fail(reason, WF_ERR_NO_RESULT, "no fit can be made: %s", fits->items[0].reason);
}

static void add_curve(wf_curves *curves, const wf_fit *fit, wf_ink ink)
{
    curves->fits[curves->count] = fit;
    curves->inks[curves->count++] = ink;
}

wf_curves wf_curves_of(const wf_fits *fits)
{
    wf_curves curves = {0};
    for (size_t m = 0; m < WF_METHODS; m++) {
        const wf_fit *fit = wf_fit_by(fits, wf_estimators[m]);
        if (fit && fit->made &&
            (fits->count <= WF_CURVES || fit->standing[WF_CONTEST_SHAPE] == WF_STANDING_NAMED ||
             fit->standing[WF_CONTEST_ENERGY] == WF_STANDING_NAMED || fit->method->is_benchmark) &&
            curves.count < WF_CURVES)
            add_curve(&curves, fit, wf_curve_ink(curves.count));
    }
    return curves;
}

wf_curves wf_curves_of_leaders(const wf_fits *fits, const wf_leaders *leaders)
{
    const wf_curves usual = wf_curves_of(fits);
    wf_curves curves = {0};
    for (size_t i = 0, next = usual.count; i < leaders->count && i < WF_FOREMOST; i++) {
        const wf_ink ink = wf_ink_of(&usual, leaders->fits[i]);
        add_curve(&curves, leaders->fits[i], ink == WF_INK_PLAIN ? wf_curve_ink(next++) : ink);
    }
    return curves;
}

wf_ink wf_ink_of(const wf_curves *curves, const wf_fit *fit)
{
    for (size_t i = 0; i < curves->count; i++)
        if (curves->fits[i] == fit)
            return curves->inks[i];
    return WF_INK_PLAIN;
}

wf_row wf_row_of_fit(const wf_fit *fit, wf_ink mark)
{
    return (wf_row){.mark = mark, .reason = fit->reason, .topic = fit->method->id};
}

void wf_put_method(wf_table *table, const wf_estimator *method)
{
    wf_put_text(table, WF_DATUM("id"), method->id);
    wf_put_text(table, WF_WORDS(NULL, "method"), method->name);
}

void wf_put_shape_and_scale(wf_table *table, const wf_fit *fit)
{
    const wf_field shape = WF_FIELD(NULL, "shape", NULL, 2, .topic = "parameters"),
                   scale = WF_SPEED(NULL, "scale", "parameters");
    const wf_weibull pair = fit && fit->made ? fit->model.family->shape_and_scale(&fit->model.params)
                                             : (wf_weibull){.k = NAN, .c = NAN};
    if (!fit || !fit->made || !fit->model.family->second_regime) {
        wf_put(table, shape, pair.k);
        wf_put(table, scale, pair.c);
        return;
    }
    const wf_weibull second = fit->model.family->second_regime(&fit->model.params);
    char both[WF_CELL_TEXT_SIZE];
    wf_format(both, sizeof both, "%.1f/%.1f", pair.k, second.k);
    wf_put_named(table, shape, pair.k, both);
    wf_format(both, sizeof both, "%.1f/%.1f", pair.c, second.c);
    wf_put_named(table, scale, pair.c, both);
}

void wf_put_metric(wf_table *table, const wf_fit *fit, wf_metric metric)
{
    const wf_metric_info *info = wf_metrics[metric];
    const wf_style style = info->better == WF_BETTER_NEAR_ZERO ? WF_STYLE_SIGNED : WF_STYLE_PLAIN;
    const bool spoilt = fit && fit->aliased && info->pairing == WF_PAIRING_POWER;
    wf_put_cell(table,
                WF_FIELD(info->key, info->label, info->unit, info->decimals, .style = style,
                         .topic = info->id, .appended = wf_appended_in(info->release)),
                (wf_table_cell){.kind = WF_CELL_NUMBER,
                                .number = fit ? fit->metric[metric] : NAN,
                                .ink = spoilt ? WF_INK_FAINT : WF_INK_PLAIN});
}

static wf_table_cell cell_of_rating(wf_rating rating)
{
    static const wf_ink inks[] = {[WF_RATING_EXCELLENT] = WF_INK_GOOD,
                                  [WF_RATING_GOOD] = WF_INK_GOOD,
                                  [WF_RATING_FAIR] = WF_INK_PLAIN,
                                  [WF_RATING_POOR] = WF_INK_WARN,
                                  [WF_RATING_NONE] = WF_INK_WARN};
    const char *name = wf_rating_name(rating);
    return (wf_table_cell){
        .kind = name ? WF_CELL_TEXT : WF_CELL_NUMBER, .number = NAN, .text = name, .ink = inks[rating]};
}

/* Data gets the rating as published, with a flag beside it; people see the flag as a mark on the word. */
void wf_put_rating(wf_table *table, const wf_fit *fit)
{
    wf_table_cell cell = cell_of_rating(wf_rrmse_rating(fit->metric[WF_METRIC_RRMSE]));
    wf_put_cell(table, WF_DATUM("power.rating"), cell);
    wf_put(table, WF_FIELD("power.aliased", NULL, NULL, 0, .style = WF_STYLE_FLAG, .appended = WF_NEW_COLUMN),
           fit->made ? (double)fit->aliased : NAN);
    char marked[WF_LABEL_SIZE];
    if (fit->aliased && cell.text) {
        wf_format(marked, sizeof marked, "%s*", cell.text);
        cell.text = marked;
        cell.ink = WF_INK_FAINT;
    }
    wf_put_cell(table, WF_FIELD(NULL, "rating", NULL, 0, .topic = "rrmse"), cell);
}

void wf_put_grade(wf_table *table, const wf_fit *fit)
{
    wf_put_cell(table, WF_FIELD("grade", "grade", NULL, 0, .topic = "grade", .appended = WF_NEW_COLUMN),
                cell_of_rating(fit ? fit->grading.grade : WF_RATING_NONE));
}

static void put_standing(wf_table *table, const char *key, const char *label, wf_standing_of_fit standing)
{
    static const char *const names[] = {
        [WF_STANDING_OUT] = "no", [WF_STANDING_TIED] = "tied", [WF_STANDING_NAMED] = "named"};
    wf_put_cell(table, WF_FIELD(key, label, NULL, 0, .topic = "verdict", .appended = WF_NEW_COLUMN),
                (wf_table_cell){.kind = WF_CELL_TEXT,
                                .number = NAN,
                                .text = names[standing],
                                .ink = standing == WF_STANDING_OUT ? WF_INK_FAINT : WF_INK_PLAIN});
}

static void put_standings(wf_table *table, const wf_fit *fit)
{
    put_standing(table, "for_shape", "for shape", fit->standing[WF_CONTEST_SHAPE]);
    put_standing(table, "for_energy", "for energy", fit->standing[WF_CONTEST_ENERGY]);
}

static void put_gaps(wf_table *table, const wf_grading *grading)
{
    wf_put(table, WF_FIELD("time_gap_pct", "time gap", "%", 1, .topic = "grade", .appended = WF_NEW_COLUMN),
           grading->time_gap_pct);
    wf_put(table, WF_FIELD("power_gap_pct", "power gap", "%", 1, .topic = "grade", .appended = WF_NEW_COLUMN),
           grading->power_gap_pct);
}

/* Every family's parameters have a column, so that all rows of a CSV table have the same ones. */
static void put_params(wf_table *table, const wf_fit *fit)
{
    wf_put_cell(table, (wf_field){.key = "params", .json_only = true},
                (wf_table_cell){.kind = fit->made ? WF_CELL_ABSENT : WF_CELL_NUMBER, .number = NAN});
    for (const wf_parameter *parameter = wf_all_parameters(); parameter->name; parameter++) {
        char key[WF_LABEL_SIZE + sizeof "params."] = "params.";
        strncat(key, parameter->name, WF_LABEL_SIZE);
        const wf_field field = {.key = key, .appended = wf_appended_in(parameter->release)};
        const double value = fit->made ? wf_model_parameter(&fit->model, parameter->name) : NAN;
        if (isnan(value))
            wf_put_cell(table, field, (wf_table_cell){0});
        else
            wf_put(table, field, value);
    }
}

static void put_exceedance(wf_table *table, double exceed_ms, double share)
{
    char label[WF_LABEL_SIZE];
    wf_format(label, sizeof label, "v≥%g", exceed_ms);
    wf_put(table, WF_SHARE("exceedance", label, "exceedance"), share);
}

void wf_put_fit(wf_table *table, const wf_fit *fit, const wf_fit_rules *rules)
{
    static const wf_metric leading[] = {WF_METRIC_POWER_ERROR, WF_METRIC_RMSE, WF_METRIC_R2, WF_METRIC_RRMSE};
    bool done[WF_METRICS] = {false};
    put_params(table, fit);
    wf_put_shape_and_scale(table, fit);
    wf_put(table, WF_POWER("power_density", "power", "fitted_power"), fit->power_density_w_m2);
    for (size_t i = 0; i < WF_COUNT(leading); i++) {
        if (leading[i] == WF_METRIC_RRMSE)
            wf_put_grade(table, fit);
        wf_put_metric(table, fit, leading[i]);
        done[leading[i]] = true;
    }
    wf_put_rating(table, fit);
    put_exceedance(table, rules->exceed_ms, fit->exceedance);
    for (wf_metric metric = 0; (size_t)metric < WF_METRICS; metric++)
        if (!done[metric])
            wf_put_metric(table, fit, metric);
    put_gaps(table, &fit->grading);
    put_standings(table, fit);
    char params[WF_NAME_SIZE] = "";
    if (fit->made)
        wf_model_text(&fit->model, 3, params, sizeof params);
    wf_put_text(table, WF_FIELD(NULL, "parameters", NULL, 0, .topic = "parameters"),
                fit->made ? params : NULL);
}

void wf_put_best(wf_table *table, const wf_choice_of_fit *choice)
{
    const wf_fit *best = choice->named;
    wf_put_text(table, WF_DATUM("best"), best ? best->method->id : NULL);
    const wf_field shown = WF_FIELD(NULL, "best fit +ties", NULL, 0, .topic = "verdict");
    if (best && choice->tie_count > 0)
        wf_put_words(table, shown, "%s +%zu", best->method->name, choice->tie_count);
    else
        wf_put_text(table, shown, best ? best->method->name : NULL);
    wf_put(table, WF_FIELD("ties", NULL, NULL, 0, .style = WF_STYLE_WHOLE, .appended = WF_NEW_COLUMN),
           best ? (double)choice->tie_count : NAN);
}

void wf_put_main_statistics(wf_table *table, const wf_summary *summary)
{
    wf_put(table, WF_SPEED("mean", "mean", "mean"), summary->mean_ms);
    wf_put(table, WF_SPEED("sd", "sd", "sd"), summary->sd_ms);
    wf_put(table, WF_POWER("power_density", "power", "power_density"), summary->power_density_w_m2);
}

void wf_put_other_statistics(wf_table *table, const wf_summary *summary, double exceed_ms)
{
    wf_put(table, WF_SPEED("median", "median", "median"), summary->median_ms);
    wf_put(table, WF_SPEED("max", "max", "median"), summary->max_ms);
    wf_put(table, WF_FIELD("variance", "variance", "m²/s²", 2, .topic = "sd"), summary->variance);
    wf_put(table, WF_FIELD("variability", "sd/mean", NULL, 2, .topic = "variability"), summary->variability);
    wf_put(table, WF_FIELD("skewness", "skewness", NULL, 2, .topic = "skewness"), summary->skewness);
    wf_put(table, WF_FIELD("kurtosis", "kurtosis", NULL, 2, .topic = "kurtosis"), summary->kurtosis);
    wf_put(table, WF_SHARE("calm_share", "calm", "calms"), summary->calm_share);
    put_exceedance(table, exceed_ms, summary->exceedance);
}

const char *wf_energy_words(wf_page *page, double kwh, double beside_kwh)
{
    /* The limits are where three digits round up to a fourth. */
    const double size = fabs(beside_kwh), unit = size >= 999.5e3 ? 1e6 : size >= 999.5 ? 1e3 : 1;
    const int decimals = size / unit >= 99.95 ? 0 : size / unit >= 9.995 ? 1 : 2;
    return wf_words(page,
                    unit == 1e6   ? "%s GWh"
                    : unit == 1e3 ? "%s MWh"
                                  : "%s kWh",
                    (decimals ? wf_number(kwh / unit, decimals) : wf_count(kwh / unit)).text);
}

void wf_warn_if_weather(wf_analysis *analysis, wf_page *page)
{
    if (wf_analysis_is_weather(analysis))
        wf_add_paragraph(
            wf_add_text(page, (wf_placing){0}),
            (wf_paragraph){.lead = "!",
                           .text = "Under a month of data shows the weather, not the site's climate.",
                           .ink = WF_INK_WARN});
}

void wf_add_hint(wf_page *page, const char *hint)
{
    wf_add_paragraph(wf_add_text(page, (wf_placing){0}), (wf_paragraph){.text = hint, .ink = WF_INK_FAINT});
}
