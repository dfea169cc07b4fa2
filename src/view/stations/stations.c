#include "view/stations/stations.h"

#include <string.h>

wf_table *wf_gathered_table(wf_page *page, const char *title, const char *path)
{
    return page->first ? &page->first->table
                       : wf_add_table(page, (wf_placing){.title = title, .focus = true}, path, WF_SHAPE_ROWS);
}

void wf_put_station_name(wf_table *table, const wf_series *station)
{
    enum { MOST_BYTES = 24 };
    char name[WF_NAME_SIZE];
    const bool cut = strlen(station->name) > MOST_BYTES;
    wf_copy(name, cut ? MOST_BYTES : sizeof name, station->name);
    if (cut)
        wf_append(name, sizeof name, "…");
    wf_put_text(table, WF_WORDS(NULL, "station"), name);
}

void wf_put_best_fit(wf_table *table, const wf_fits *fits, const wf_fit_rules *rules)
{
    const wf_choice_of_fit choice = wf_choice_in(fits, wf_contest_of_rank(rules->rank));
    const wf_fit *best = choice.named;
    wf_put_best(table, &choice);
    wf_put_shape_and_scale(table, best);
    char params[WF_NAME_SIZE] = "";
    if (best)
        wf_model_text(&best->model, 6, params, sizeof params);
    wf_put_text(table, WF_DATUM("parameters"), best ? params : NULL);
    wf_put(table, WF_POWER("fitted_power_density", "fitted", "fitted_power"),
           best ? best->power_density_w_m2 : NAN);
    static const wf_metric shown[] = {WF_METRIC_RMSE, WF_METRIC_R2, WF_METRIC_CHI2_REDUCED, WF_METRIC_KS,
                                      WF_METRIC_RRMSE};
    for (size_t m = 0; m < WF_COUNT(shown); m++)
        wf_put_metric(table, best, shown[m]);
    wf_put_cell(table,
                WF_FIELD("power.aliased", "aliased", NULL, 0, .style = WF_STYLE_FLAG, .topic = "rrmse",
                         .appended = WF_NEW_COLUMN),
                (wf_table_cell){.kind = WF_CELL_NUMBER, .number = best ? (double)best->aliased : NAN});
    wf_put_grade(table, best);
}

const char *wf_station_action(wf_page *page, const wf_request *request)
{
    return wf_words(page, "station=%s", request->settings->station);
}
