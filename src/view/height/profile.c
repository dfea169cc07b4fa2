/* The wind from 10 m up to 150 m, by each law. */
#include "analysis/results/site/heights.h"
#include "view/parts.h"

static const char *const law_keys[WF_HEIGHT_LAWS] = {"power_law", "log_law", "justus_mikhail"};
static const char *const law_names[WF_HEIGHT_LAWS] = {"power law", "log law", "Justus-Mikhail"};

static void add_table(const wf_height_table *heights, wf_height_law by, wf_placing placing, wf_page *page)
{
    wf_table *table = wf_add_table(page, placing, wf_words(page, "height.%s", law_keys[by]), WF_SHAPE_ROWS);
    for (size_t row = 0; row < WF_HEIGHT_ROWS; row++) {
        const int height_m = wf_height_of_row(row);
        const wf_wind at = heights->winds[by][row];
        wf_add_row(table, (wf_row){.action = wf_words(page, "hub-height=%d", height_m),
                                   .reason = isnan(at.weibull.k) ? "no Weibull fit can be made" : NULL});
        wf_put(table, WF_FIELD("height_m", "height", "m", 0, .topic = "hub"), height_m);
        wf_put(table, WF_SPEED("mean", "mean", "hub"), at.mean_ms);
        wf_put(table, WF_FIELD("k", "k", NULL, 2, .topic = "weibull-ml"), at.weibull.k);
        wf_put(table, WF_SPEED("c", "c", "hub"), at.weibull.c);
        wf_put(table, WF_POWER("power_density", "power", "hub"), at.w_m2);
    }
}

static void add_chart(const wf_measured_wind *site, wf_page *page)
{
    wf_plot *plot =
        wf_add_plot(page, (wf_placing){.title = "Mean speed by height", .beside = true, .spare = true},
                    (wf_plot){.x.label = "m/s", .y = {.label = "m", .from_zero = true}});
    for (wf_height_law by = WF_BY_POWER_LAW; by < WF_HEIGHT_LAWS; by++) {
        wf_trace *trace = wf_add_trace(plot, (wf_trace){.name = law_names[by], .ink = wf_curve_ink(by)});
        for (int height_m = 10; height_m <= 150; height_m += 2)
            wf_add_point(trace, wf_wind_at(site, by, height_m).mean_ms, height_m);
    }
}

static void add_classes(wf_analysis *analysis, const wf_measured_wind *site, wf_page *page)
{
    const wf_classes classes = wf_analysis_classes(analysis);
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "height", WF_SHAPE_RECORD);
    wf_put(data, WF_DATUM("alpha"), site->profile.alpha);
    wf_put(data, WF_DATUM("roughness_m"), site->roughness_m);
    wf_put(data, WF_WHOLE("class_10m", NULL), classes.at_10);
    wf_put(data, WF_WHOLE("class_50m", NULL), classes.at_50);
    wf_say(wf_add_text(page, (wf_placing){.title = "Wind power class of the selected records, from 1 to 7"}),
           NULL, "Class %d (%s) by %s W/m² at 50 m; class %d by %s W/m² at 10 m.", classes.at_50,
           wf_power_class_name(classes.at_50), wf_number(classes.at_50_w_m2, WF_FITTING_DECIMALS).text,
           classes.at_10, wf_number(classes.at_10_w_m2, WF_FITTING_DECIMALS).text);
}

static const char *title_of(const wf_measured_wind *site, wf_height_law by, wf_page *page)
{
    if (by == WF_BY_JUSTUS_MIKHAIL)
        return "Justus-Mikhail, from k and c";
    if (by == WF_BY_LOG_LAW)
        return wf_words(
            page, isnan(site->profile.roughness_m) ? "Log law, assumed z0 = %g m" : "Log law, given z0 %g m",
            site->roughness_m);
    if (site->profile.alpha == WF_DEFAULT_ALPHA)
        return "Power law, assumed α 1/7";
    return wf_words(page, "Power law, %sα %.3f",
                    site->profile.law == WF_LAW_MEASURED_ALPHA ? "measured " : "", site->profile.alpha);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    (void)reason;
    wf_analysis *analysis = request->analysis;
    const wf_height_table heights = wf_analysis_height_table(analysis);
    for (wf_height_law by = WF_BY_POWER_LAW; by < WF_HEIGHT_LAWS; by++)
        if (request->medium != WF_MEDIUM_SCREEN || request->variant == by)
            add_table(&heights, by,
                      (wf_placing){.title = title_of(&heights.measured, by, page),
                                   .focus = true,
                                   .beside = by != WF_BY_POWER_LAW},
                      page);
    add_chart(&heights.measured, page);
    add_classes(analysis, &heights.measured, page);
    wf_warn_if_weather(analysis, page);
    return WF_OK;
}

const wf_view wf_view_profile = {
    .name = "Profile",
    .about = "the wind from 10 m to 150 m, and its power class",
    .topic = "class",
    .variants = {"power law", "log law", "Justus-Mikhail"},
    .build = build,
};
