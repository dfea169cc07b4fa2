#include "read/turbine/curve.h"

#include "read/bytes/path_text.h"
#include "read/input/input.h"
#include "read/names/phrase.h"

#include <gsl/gsl_sort.h>

#define STANDARD_RHO_KG_M3 1.225
#define LARGEST_POWER_KW 1e5

enum { MAX_CURVES = 100 };

static double unit_kw(const wf_phrase *phrase, size_t index)
{
    const bool prefixed = index + 1 < phrase->count && !phrase->words[index + 1].before &&
                          wf_word_in(phrase, index + 1, WF_LIST_WATTS);
    if (wf_word_in(phrase, index, WF_LIST_KILOWATTS) || (prefixed && wf_word_in(phrase, index, WF_LIST_KILO)))
        return 1;
    if (wf_word_in(phrase, index, WF_LIST_MEGAWATTS))
        return 1000;
    return wf_word_in(phrase, index, WF_LIST_WATTS) ? 0.001 : NAN;
}

double wf_find_power_unit_kw(const char *utf8)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, utf8);
    for (size_t i = phrase.count; i-- > 0;)
        if (!isnan(unit_kw(&phrase, i)))
            return unit_kw(&phrase, i);
    return NAN;
}

double wf_find_power_kw(const char *utf8)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, utf8);
    for (size_t i = 0; i < phrase.count; i++)
        if (phrase.words[i].number * unit_kw(&phrase, i + 1) > 0)
            return phrase.words[i].number * unit_kw(&phrase, i + 1);
    return NAN;
}

wf_status wf_add_curve_point(wf_turbine *turbine, double speed_ms, double power_kw, wf_error *error)
{
    if (turbine->point_count == WF_MAX_CURVE_POINTS)
        return wf_fail(error, WF_ERR_LIMIT, "the power curve is past the limit of %d points",
                       WF_MAX_CURVE_POINTS);
    if (!(speed_ms >= 0 && speed_ms <= 100))
        return wf_fail(error, WF_ERR_FORMAT, "the power curve has a speed of %g m/s", speed_ms);
    if (!(fabs(power_kw) <= LARGEST_POWER_KW))
        return wf_fail(error, WF_ERR_FORMAT,
                       "the power curve reaches %g kW, which no turbine does; name the column 'Power (W)' if "
                       "it is in watts",
                       power_kw);
    turbine->speed_ms[turbine->point_count] = speed_ms;
    turbine->power_kw[turbine->point_count++] = power_kw;
    return WF_OK;
}

/* A curve may draw its cut-in or cut-out as two points at one speed. The one with power stays. */
static wf_status tidy_points(wf_turbine *turbine, wf_error *error)
{
    double *speed_ms = turbine->speed_ms, *power_kw = turbine->power_kw;
    gsl_sort2(speed_ms, 1, power_kw, 1, turbine->point_count);
    size_t kept = 0;
    for (size_t i = 0; i < turbine->point_count; i++) {
        const bool again = kept > 0 && speed_ms[i] == speed_ms[kept - 1];
        if (again && power_kw[i] != power_kw[kept - 1] && power_kw[i] > 0 && power_kw[kept - 1] > 0)
            return wf_fail(error, WF_ERR_FORMAT, "the power curve has two powers at %g m/s", speed_ms[i]);
        kept += !again;
        power_kw[kept - 1] = again ? fmax(power_kw[i], power_kw[kept - 1]) : power_kw[i];
        speed_ms[kept - 1] = speed_ms[i];
    }
    turbine->point_count = kept;
    return WF_OK;
}

static wf_status complete(wf_turbine *turbine, wf_error *error)
{
    WF_TRY(tidy_points(turbine, error));
    double peak_kw = 0;
    for (size_t i = 0; i < turbine->point_count; i++)
        peak_kw = fmax(peak_kw, turbine->power_kw[i]);
    if (turbine->point_count < 2 || peak_kw == 0)
        return wf_fail(error, WF_ERR_FORMAT, "a power curve needs two points or more, and some power");
    /* A figure far from the peak was not the nameplate. */
    if (!(turbine->rated_kw > peak_kw / 2 && turbine->rated_kw < peak_kw * 2))
        turbine->rated_kw = peak_kw;
    turbine->rho_kg_m3 = wf_is_air_density(turbine->rho_kg_m3) ? turbine->rho_kg_m3 : STANDARD_RHO_KG_M3;
    turbine->rotor_m = turbine->rotor_m > 0 && turbine->rotor_m < 1000 ? turbine->rotor_m : NAN;
    return WF_OK;
}

static wf_status read_curves(const char *path, wf_span text, wf_power_curves *curves, wf_error *error)
{
    char top[64] = "";
    WF_TRY(wf_span_read(text, 0, top, wf_min_size(sizeof top - 1, text.size), error));
    const bool xml = top[strspn(top, " \t\r\n")] == '<';
    wf_curve_choice choice;
    do {
        wf_turbine *items = realloc(curves->items, (curves->count + 1) * sizeof *items);
        if (!items)
            return wf_out_of_memory(error);
        curves->items = items;
        choice = (wf_curve_choice){.wanted = curves->count};
        wf_turbine *turbine = &items[curves->count++];
        *turbine = (wf_turbine){.rotor_m = NAN, .rho_kg_m3 = NAN, .rated_kw = NAN};
        wf_base_name(path, turbine->name);
        WF_TRY(xml ? wf_read_wtg(text, &choice, turbine, error)
                   : wf_read_curve_table(text, &choice, turbine, error));
        if (choice.count > MAX_CURVES)
            return wf_fail(error, WF_ERR_LIMIT, "the file is past the limit of %d power curves", MAX_CURVES);
        WF_TRY(complete(turbine, error));
    } while (curves->count < choice.count);
    return WF_OK;
}

wf_status wf_read_turbine(const char *path, wf_streams *streams, wf_power_curves *curves, wf_error *error)
{
    *curves = (wf_power_curves){0};
    wf_input input = {.streams = streams};
    wf_error cause;
    wf_status status = wf_input_open(&input, path, &cause);
    if (status == WF_OK)
        status = read_curves(path, input.documents.items[0].text, curves, &cause);
    wf_input_close(&input);
    if (status != WF_OK) {
        free(curves->items);
        *curves = (wf_power_curves){0};
    }
    return wf_blame(path, status, &cause, error);
}
