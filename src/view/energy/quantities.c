#include "view/energy/quantities.h"

wf_field wf_quantity_field(wf_resampled quantity)
{
    const wf_field fields[WF_RESAMPLED_COUNT] = {
        [WF_RESAMPLED_MEAN] = WF_SPEED("mean", "mean speed", "mean"),
        [WF_RESAMPLED_K] = WF_FIELD("k", "k (ML)", NULL, 3, .topic = "weibull-ml"),
        [WF_RESAMPLED_C] = WF_SPEED("c", "c (ML)", "weibull-ml"),
        [WF_RESAMPLED_POWER_DENSITY] = WF_POWER("power_density", "power density", "power_density"),
        [WF_RESAMPLED_ENERGY] = WF_ENERGY("annual_energy_kwh", "gross energy"),
    };
    return fields[quantity];
}

void wf_start_quantity_row(wf_table *table, wf_page *page, wf_resampled quantity)
{
    const wf_field field = wf_quantity_field(quantity);
    wf_add_row(table, (wf_row){.topic = field.topic});
    wf_put_text(table, WF_WORDS(NULL, ""),
                field.unit ? wf_words(page, "%s, %s", field.label, field.unit) : field.label);
}

void wf_put_quantity(wf_table *table, wf_resampled quantity, const char *label, double value)
{
    const wf_field field = wf_quantity_field(quantity);
    const wf_number_text text =
        field.style == WF_STYLE_COUNT ? wf_count(value) : wf_number(value, field.decimals);
    if (isnan(value))
        wf_put(table, WF_WORDS(NULL, label), NAN);
    else
        wf_put_named(table, WF_WORDS(NULL, label), value, text.text);
}
