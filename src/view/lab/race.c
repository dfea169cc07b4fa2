/* The estimator race: each method's bias and spread about a known truth. */
#include "analysis/lab.h"
#include "view/parts.h"

static void put_aim(wf_table *table, wf_page *page, const char *key, const char *label, wf_aim aim)
{
    wf_put(table,
           WF_FIELD(wf_words(page, "%s.bias_pct", key), wf_words(page, "%s bias", label), "%", 1,
                    .style = WF_STYLE_SIGNED, .topic = "race"),
           aim.bias_pct);
    wf_put(table, WF_FIELD(wf_words(page, "%s.spread_pct", key), "sd", "%", 1, .topic = "race"),
           aim.spread_pct);
}

static wf_status build(const wf_request *request, wf_page *page, wf_error *reason)
{
    wf_race race;
    wf_standings standings;
    const wf_status status = wf_lab_race(request->settings, request->cancel, &race, &standings, reason);
    if (status != WF_OK)
        return status;
    wf_table *table = wf_add_table(
        page,
        (wf_placing){.title =
                         wf_words(page, "Errors over %d synthetic samples, least miss first", race.trials),
                     .focus = true},
        "race.methods", WF_SHAPE_ROWS);
    for (size_t i = 0; i < standings.count; i++) {
        const wf_entrant *entrant = &standings.entrants[i];
        wf_add_row(table,
                   (wf_row){.topic = entrant->method->id,
                            .reason = entrant->made < race.trials
                                          ? wf_words(page, "it fitted %d of the samples", entrant->made)
                                          : NULL});
        wf_put_method(table, entrant->method);
        wf_put(table, WF_TALLY("fitted", NULL), entrant->made);
        put_aim(table, page, "k", "k", entrant->k);
        put_aim(table, page, "c", "c", entrant->c);
        put_aim(table, page, "power_density", "power", entrant->power_density);
        wf_put(table, WF_FIELD("miss_pct", "miss", "%", 2, .topic = "race"), entrant->miss_pct);
    }
    wf_table *data = wf_add_table(page, (wf_placing){.data_only = true}, "race", WF_SHAPE_RECORD);
    wf_put(data, WF_DATUM("k"), race.truth.k);
    wf_put(data, WF_DATUM("c"), race.truth.c);
    wf_put(data, WF_TALLY("size", NULL), (double)race.size);
    wf_put(data, WF_DATUM("round_ms"), race.instrument.step_ms);
    wf_put(data, WF_DATUM("threshold_ms"), race.instrument.threshold_ms);
    wf_put(data, WF_TALLY("trials", NULL), race.trials);
    wf_text *text = wf_add_text(page, (wf_placing){.title = "The samples"});
    wf_say(text, "Truth", "Weibull with k = %g and c = %g m/s; %s records each, seed %lu", race.truth.k,
           race.truth.c, wf_count((double)race.size).text, race.seed);
    wf_say(text, "Instrument", "%s; %s",
           race.instrument.step_ms > 0 ? wf_words(page, "rounds to %g m/s", race.instrument.step_ms)
                                       : "does not round",
           race.instrument.threshold_ms > 0
               ? wf_words(page, "logs 0 under %g m/s", race.instrument.threshold_ms)
               : "has no calm threshold");
    wf_say(text, "Miss", "The root mean square of the errors in k and c.");
    for (size_t i = 0; i < standings.count; i++)
        if (standings.entrants[i].method == &wf_rayleigh && race.truth.k == 2)
            wf_say(text, "Rayleigh", "It assumes k = 2, so this truth hands it the answer (--k).");
    return WF_OK;
}

const wf_view wf_view_race = {
    .name = "Race",
    .about = "each method's bias and spread about a known truth",
    .topic = "race",
    .steering = WF_STEER_RACE,
    .stands_alone = true,
    .build = build,
};
