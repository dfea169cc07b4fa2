/* The first screen: how windy is it, from where, and which fit to trust. */

#include "view/fits/traces.h"
#include "view/fits/verdict.h"
#include "view/rose/petals.h"
#include "view/versus/sides.h"

/* The first screen has no line to spare for units. They are dropped, but a signed error has its unit added to
 * its label. */
static void fold_units(wf_table *table, wf_page *page)
{
    for (size_t f = 0; table && f < table->field_count; f++) {
        wf_field *field = &table->fields[f];
        if (field->style == WF_STYLE_SIGNED && field->unit)
            field->label = wf_words(page, "%s %s", field->label, field->unit);
        field->unit = NULL;
    }
}

/* What the fit is named or ties for, in one narrow column. */
static void put_among_best(wf_table *table, const wf_fit *fit)
{
    const bool shape = fit->standing[WF_CONTEST_SHAPE] != WF_STANDING_OUT,
               energy = fit->standing[WF_CONTEST_ENERGY] != WF_STANDING_OUT;
    wf_put_text(table, WF_FIELD(NULL, "best", NULL, 0, .topic = "verdict"),
                !fit->made        ? NULL
                : shape && energy ? "both"
                : shape           ? "shape"
                : energy          ? "power"
                                  : "no");
}

/* The table's fits, and those of them that are drawn. A few chosen methods are all shown. Of many, most would
 * be near-identical Weibulls, so each family is left with one. */
typedef struct shortlist {
    wf_leaders rows;
    wf_curves curves;
    bool by_family;
} shortlist;

static shortlist shortlist_of(const wf_request *request)
{
    const wf_fits *fits = wf_fits_for(request);
    shortlist list = {.rows = wf_leaders_of(fits, request->settings->fitting.rank)};
    list.by_family = fits->count > WF_CURVES && list.rows.count > 1;
    if (list.by_family) {
        list.curves = wf_curves_of_leaders(fits, &list.rows);
        return list;
    }
    list.curves = wf_curves_of(fits);
    for (list.rows.count = 0; list.rows.count < fits->count; list.rows.count++)
        list.rows.fits[list.rows.count] = &fits->items[list.rows.count];
    return list;
}

static void add_ranking(const wf_request *request, const shortlist *list, wf_page *page)
{
    static const wf_metric others[] = {WF_METRIC_R2,           WF_METRIC_KS,   WF_METRIC_AIC,
                                       WF_METRIC_CHI2_PEARSON, WF_METRIC_MAPE, WF_METRIC_IA};
    const wf_metric rank = request->settings->fitting.rank;
    const wf_metric first = rank == WF_METRIC_POWER_ERROR ? WF_METRIC_RMSE : rank;
    const char *title = wf_words(page,
                                 list->by_family ? "The best of each family by %s; tab 2 has every fit"
                                                 : "Fits, best first by %s",
                                 wf_metrics[rank]->label);
    wf_table *table = wf_add_table(page, (wf_placing){.title = title, .focus = true}, NULL, WF_SHAPE_ROWS);
    for (size_t i = 0; i < list->rows.count; i++) {
        const wf_fit *fit = list->rows.fits[i];
        wf_add_row(table, wf_row_of_fit(fit, wf_ink_of(&list->curves, fit)));
        wf_put_method(table, fit->method);
        wf_put_shape_and_scale(table, fit);
        wf_put(table, WF_FIELD(NULL, "W/m²", NULL, WF_FITTING_DECIMALS, .topic = "fitted_power"),
               fit->power_density_w_m2);
        wf_put_metric(table, fit, WF_METRIC_POWER_ERROR);
        wf_put_metric(table, fit, first);
        wf_put_grade(table, fit);
        put_among_best(table, fit);
        for (size_t m = 0; m < WF_COUNT(others); m++)
            if (others[m] != first)
                wf_put_metric(table, fit, others[m]);
        if (first != WF_METRIC_RRMSE)
            wf_put_metric(table, fit, WF_METRIC_RRMSE);
        wf_put_rating(table, fit);
    }
    fold_units(table, page);
}

static void add_rose(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_placing beside = {.title = "Wind rose", .beside = true, .spare = true};
    const wf_rose *rose = wf_analysis_rose(request->analysis, reason);
    if (rose) {
        wf_add_frequency_rose(request, rose, page, beside);
    } else {
        /* The sentence is split in two, so that this block stays narrow and the histogram wide. */
        const bool directed = request->analysis->series->vane;
        wf_text *why = wf_add_text(page, beside);
        wf_say(why, NULL, "\n%s", directed ? "No selected record" : "This file has no");
        wf_say(why, NULL, directed ? "has a direction." : "wind directions.");
    }
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    const wf_sides pair = wf_sides_to_draw(request);
    if (pair.versus) {
        wf_add_versus_histogram(&pair, page, (wf_placing){.focus = true});
        add_rose(request, page, reason);
        wf_add_versus_figures(request, &pair, page);
        return WF_OK;
    }
    const shortlist list = shortlist_of(request);
    wf_add_histogram(request, page, (wf_placing){0}, &list.curves);
    add_rose(request, page, reason);
    wf_say_verdict(wf_add_text(page, (wf_placing){.title = "Verdict"}), request);
    add_ranking(request, &list, page);
    return WF_OK;
}

const wf_view wf_view_overview = {
    .name = "Overview",
    .about = "how windy it is, from where, and which fit to trust",
    .can_hurry = true,
    .no_data = true,
    .sorting_ranks = true,
    .build = build,
};
