/* The wind from 10 m up to 150 m, by each law. */
#include "view/parts.h"

/* For the log law where no roughness is given: open farmland. */
#define USUAL_ROUGHNESS_M 0.03

typedef enum law { POWER_LAW, LOG_LAW, JUSTUS_MIKHAIL, LAWS } law;

static const char *const law_keys[LAWS] = {"power_law", "log_law", "justus_mikhail"};
static const char *const law_names[LAWS] = {"power law", "log law", "Justus-Mikhail"};

typedef struct wind {
    double mean_ms, w_m2;
    wf_weibull weibull;
} wind;

typedef struct ground {
    wf_profile profile;
    double roughness_m, calm_share, rho_kg_m3;
    wind measured;
} ground;

static wind scaled(wind from, double factor)
{
    return (wind){.mean_ms = from.mean_ms * factor,
                  .w_m2 = from.w_m2 * wf_cube(factor),
                  .weibull = {.k = from.weibull.k, .c = from.weibull.c * factor}};
}

static wind wind_at(const ground *site, law by, double height_m)
{
    if (by == POWER_LAW)
        return scaled(site->measured, wf_power_law(site->profile.height_m, height_m, site->profile.alpha));
    if (by == LOG_LAW)
        return scaled(site->measured, wf_log_law(site->profile.height_m, height_m, site->roughness_m));
    const wf_weibull weibull = wf_justus_mikhail(site->measured.weibull, site->profile.height_m, height_m);
    const wf_model model = {
        .family = &wf_family_weibull, .params.weibull = weibull, .calm_share = site->calm_share};
    return (wind){.mean_ms = (1 - site->calm_share) * weibull.c * tgamma(1 + 1 / weibull.k),
                  .w_m2 = isnan(weibull.k) ? NAN : wf_model_power_density(&model, site->rho_kg_m3),
                  .weibull = weibull};
}

static void add_table(const ground *site, law by, wf_placing placing, wf_page *page)
{
    wf_table *table = wf_add_table(page, placing, wf_words(page, "height.%s", law_keys[by]), WF_SHAPE_ROWS);
    for (int height_m = 10; height_m <= 150; height_m += 10) {
        const wind at = wind_at(site, by, height_m);
        wf_add_row(table, (wf_row){.action = wf_words(page, "hub-height=%d", height_m),
                                   .reason = isnan(at.weibull.k) ? "no Weibull fit can be made" : NULL});
        wf_put(table, WF_FIELD("height_m", "height", "m", 0, .topic = "hub"), height_m);
        wf_put(table, WF_SPEED("mean", "mean", "hub"), at.mean_ms);
        wf_put(table, WF_FIELD("k", "k", NULL, 2, .topic = "weibull-ml"), at.weibull.k);
        wf_put(table, WF_SPEED("c", "c", "hub"), at.weibull.c);
        wf_put(table, WF_POWER("power_density", "power", "hub"), at.w_m2);
    }
}

static void add_chart(const ground *site, wf_page *page)
{
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Mean speed by height", .beside = true, .spare = true},
                    (wf_plot){.x.label = "m/s", .y = {.label = "m", .from_zero = true}});
    for (law by = POWER_LAW; by < LAWS; by++) {
        wf_trace *trace = wf_add_trace(plot, (wf_trace){.name = law_names[by], .ink = wf_curve_ink(by)});
        for (int height_m = 10; height_m <= 150; height_m += 2)
            wf_add_point(trace, wind_at(site, by, height_m).mean_ms, height_m);
    }
}

static void add_classes(const wf_analysis *analysis, const ground *site, wf_page *page)
{
    const wf_classes classes = wf_classes_of(analysis);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "height", WF_SHAPE_RECORD);
    wf_put(data, WF_DATUM("alpha"), site->profile.alpha);
    wf_put(data, WF_DATUM("roughness_m"), site->roughness_m);
    wf_put(data, WF_WHOLE("class_10m", NULL), classes.at_10);
    wf_put(data, WF_WHOLE("class_50m", NULL), classes.at_50);
    wf_say(wf_add_text(page, (wf_placing){.title = "Wind power class, from 1 to 7"}), NULL,
           "Class %d (%s) by %s W/m² at 50 m; class %d by %s W/m² at 10 m.", classes.at_50,
           wf_power_class_name(classes.at_50), wf_number(classes.at_50_w_m2, WF_FITTING_DECIMALS).text,
           classes.at_10, wf_number(classes.at_10_w_m2, WF_FITTING_DECIMALS).text);
}

static const char *title_of(const ground *site, law by, wf_page *page)
{
    if (by == JUSTUS_MIKHAIL)
        return "Justus-Mikhail, from k and c";
    if (by == LOG_LAW)
        return wf_words(page, "Log law, %s z0 %g m", isnan(site->profile.roughness_m) ? "assumed" : "given",
                        site->roughness_m);
    if (site->profile.alpha == WF_DEFAULT_ALPHA)
        return "Power law, assumed α 1/7";
    return wf_words(page, "Power law, %sα %.3f",
                    site->profile.law == WF_LAW_MEASURED_ALPHA ? "measured " : "", site->profile.alpha);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    const wf_analysis *analysis = request->analysis;
    const wf_summary *summary = &analysis->evidence.summary;
    const wind at_hub = {.mean_ms = summary->mean_ms,
                         .w_m2 = summary->power_density_w_m2,
                         .weibull = wf_plain_weibull(&analysis->evidence.sample)};
    const ground site = {.profile = wf_analysis_profile(analysis),
                         .roughness_m = wf_or(analysis->profile.roughness_m, USUAL_ROUGHNESS_M),
                         .calm_share = summary->calm_share,
                         .rho_kg_m3 = analysis->air.rho_kg_m3,
                         .measured = scaled(at_hub, 1 / analysis->scaling.factor)};
    for (law by = POWER_LAW; by < LAWS; by++)
        if (request->medium != WF_MEDIUM_SCREEN || request->variant == by)
            add_table(
                &site, by,
                (wf_placing){.title = title_of(&site, by, page), .focus = true, .beside = by != POWER_LAW},
                page);
    add_chart(&site, page);
    add_classes(analysis, &site, page);
    return WF_OK;
}

const wf_view wf_view_profile = {
    .name = "Profile",
    .about = "the wind from 10 m to 150 m, and its power class",
    .topic = "class",
    .variants = {"power law", "log law", "Justus-Mikhail"},
    .build = build,
};
