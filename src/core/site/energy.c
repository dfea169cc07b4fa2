#include "core/site/energy.h"

#include <gsl/gsl_interp.h>
#include <string.h>

#include "core/base/parse.h"
#include "core/site/atmosphere.h"

/* The cut-out is the last point with power. Zeros after it only draw the stop, which the wind's own speed
 * brings about in air of any density. */
static size_t cut_out_point(const wf_turbine *turbine)
{
    size_t point = turbine->point_count - 1;
    while (point > 0 && turbine->power_kw[point] <= 0)
        point--;
    return point;
}

static double last_speed(const wf_turbine *turbine)
{
    return turbine->speed_ms[cut_out_point(turbine)];
}

/* The stretch of the curve that a speed falls in; the power is linear along each. The last stands for all
 * speeds past the cut-out, and the one before it for those that dense air carries past the curve's end. */
static size_t stretch_of(const wf_turbine *turbine, double speed_ms, double air_factor)
{
    const double cut_out_ms = last_speed(turbine), equivalent_ms = speed_ms * air_factor;
    return speed_ms > cut_out_ms         ? turbine->point_count + 1
           : equivalent_ms >= cut_out_ms ? turbine->point_count
           : equivalent_ms < turbine->speed_ms[0]
               ? 0
               : 1 + gsl_interp_bsearch(turbine->speed_ms, equivalent_ms, 0, turbine->point_count - 1);
}

static double power_at(const wf_turbine *turbine, double speed_ms, double air_factor)
{
    const size_t stretch = stretch_of(turbine, speed_ms, air_factor), i = stretch - 1;
    if (stretch == 0 || stretch >= turbine->point_count)
        return stretch == turbine->point_count ? turbine->power_kw[cut_out_point(turbine)] : 0;
    const double part =
        (speed_ms * air_factor - turbine->speed_ms[i]) / (turbine->speed_ms[i + 1] - turbine->speed_ms[i]);
    return turbine->power_kw[i] + part * (turbine->power_kw[i + 1] - turbine->power_kw[i]);
}

/* The end of the ascending speeds, from `first` on, that lie in one stretch and all produce or all do not. */
static size_t end_of_stretch(const wf_turbine *turbine, const double *speed_ms, size_t first, size_t size,
                             double factor, double air_factor)
{
    const size_t stretch = stretch_of(turbine, factor * speed_ms[first], air_factor);
    const bool producing = power_at(turbine, factor * speed_ms[first], air_factor) > 0;
    size_t end = first + 1;
    /* The step doubles until it has passed the end, and then halves. */
    for (size_t past = size, step = 1; end < past; step *= 2) {
        const size_t probe = past == size && end + step - 1 < size ? end + step - 1 : (end + past) / 2;
        if (stretch_of(turbine, factor * speed_ms[probe], air_factor) == stretch &&
            (power_at(turbine, factor * speed_ms[probe], air_factor) > 0) == producing)
            end = probe + 1;
        else
            past = probe;
    }
    return end;
}

void wf_turbine_powers(const wf_turbine *turbine, const double *speed_ms, size_t size, double factor,
                       double rho_kg_m3, double *power_kw)
{
    const double air_factor = cbrt(rho_kg_m3 / turbine->rho_kg_m3);
    for (size_t first = 0, end; first < size; first = end) {
        end = end_of_stretch(turbine, speed_ms, first, size, factor, air_factor);
        const double from_kw = power_at(turbine, factor * speed_ms[first], air_factor),
                     span_ms = speed_ms[end - 1] - speed_ms[first];
        const double slope =
            span_ms > 0 ? (power_at(turbine, factor * speed_ms[end - 1], air_factor) - from_kw) / span_ms : 0;
        for (size_t i = first; i < end; i++)
            power_kw[i] = from_kw + slope * (speed_ms[i] - speed_ms[first]);
    }
}

double wf_turbine_power(const wf_turbine *turbine, double speed_ms, double rho_kg_m3)
{
    return power_at(turbine, speed_ms, cbrt(rho_kg_m3 / turbine->rho_kg_m3));
}

static void add_share(wf_yield *yield, double share, double power_kw)
{
    yield->mean_power_kw += share * power_kw;
    yield->gross_kwh = WF_YEAR_H * yield->mean_power_kw;
    if (power_kw > 0)
        yield->producing_share += share;
}

wf_yield wf_yield_of_speeds(const wf_turbine *turbine, const wf_speeds *speeds, double factor,
                            double rho_kg_m3)
{
    const double air_factor = cbrt(rho_kg_m3 / turbine->rho_kg_m3);
    wf_yield yield = {0};
    for (size_t first = 0, end; first < speeds->size; first = end) {
        end = end_of_stretch(turbine, speeds->speed_ms, first, speeds->size, factor, air_factor);
        const double from_ms = speeds->speed_ms[first];
        double count = 0, above = 0;
#pragma omp simd reduction(+ : count, above)
        for (size_t i = first; i < end; i++) {
            count += speeds->count[i];
            above += speeds->count[i] * (speeds->speed_ms[i] - from_ms);
        }
        add_share(
            &yield, count / speeds->n,
            power_at(turbine, factor * fmin(from_ms + above / count, speeds->speed_ms[end - 1]), air_factor));
    }
    return yield;
}

wf_yield wf_yield_of_model(const wf_turbine *turbine, const wf_model *model, double rho_kg_m3)
{
    enum { SLICES = 1000 };
    const double air_factor = cbrt(rho_kg_m3 / turbine->rho_kg_m3), slice_ms = last_speed(turbine) / SLICES;
    wf_yield yield = {0};
    add_share(&yield, model->calm_share, power_at(turbine, 0, air_factor));
    double below = 0;
    for (int i = 1; i <= SLICES; i++) {
        const double through = wf_model_cdf(model, i * slice_ms);
        add_share(&yield, (1 - model->calm_share) * (through - below),
                  power_at(turbine, (i - 0.5) * slice_ms, air_factor));
        below = through;
    }
    return yield;
}

const wf_generic_turbine wf_generic_turbines[WF_GENERIC_TURBINES] = {
    {.id = "generic-1kw", .rotor_m = 2.5, .rated_kw = 1, .cut_in_ms = 3},
    {.id = "generic-10kw", .rotor_m = 7.5, .rated_kw = 10, .cut_in_ms = 3},
    {.id = "generic-100kw", .rotor_m = 21, .rated_kw = 100, .cut_in_ms = 3},
    {.id = "generic-800kw", .rotor_m = 53, .rated_kw = 800, .cut_in_ms = 3},
    {.id = "generic-2mw", .rotor_m = 90, .rated_kw = 2000, .cut_in_ms = 3},
    {.id = "generic-5mw", .rotor_m = 128, .rated_kw = 5000, .cut_in_ms = 3},
};

/* P = cp rho A (v^3 - v_in^3) / 2 up to the rating, and none past 25 m/s. The overall efficiency cp rises
 * with the rotor, from 0.28 at 2 m to 0.45 at 60 m and more. */
static void build_curve(const wf_generic_turbine *design, wf_turbine *turbine)
{
    const double cut_out_ms = 25, area_m2 = M_PI * wf_square(design->rotor_m / 2);
    const double efficiency = fmin(fmax(0.28 + 0.17 * log(design->rotor_m / 2) / log(30), 0.28), 0.45);
    const bool large = design->rated_kw >= 1000;
    *turbine = (wf_turbine){.rotor_m = design->rotor_m,
                            .rho_kg_m3 = WF_STANDARD_RHO_KG_M3,
                            .rated_kw = design->rated_kw,
                            .generic = true,
                            .point_count = 221};
    wf_format(turbine->name, sizeof turbine->name, "generic %g %s, %g m rotor",
              design->rated_kw / (large ? 1000 : 1), large ? "MW" : "kW", design->rotor_m);
    for (size_t i = 0; i < turbine->point_count; i++) {
        const double speed_ms = design->cut_in_ms + (cut_out_ms - design->cut_in_ms) * (double)i /
                                                        (double)(turbine->point_count - 1);
        const double power_w = efficiency * 0.5 * WF_STANDARD_RHO_KG_M3 * area_m2 *
                               (wf_cube(speed_ms) - wf_cube(design->cut_in_ms));
        turbine->speed_ms[i] = speed_ms;
        turbine->power_kw[i] = fmin(power_w / 1000, design->rated_kw);
    }
}

bool wf_turbine_generic(const char *text, wf_turbine *turbine)
{
    for (size_t i = 0; i < WF_GENERIC_TURBINES; i++)
        if (strcmp(text, wf_generic_turbines[i].id) == 0) {
            build_curve(&wf_generic_turbines[i], turbine);
            return true;
        }
    wf_generic_turbine design;
    const bool valid = wf_take_word(&text, "generic:") && wf_take_number(&text, &design.rotor_m) &&
                       wf_take_word(&text, ",") && wf_take_number(&text, &design.rated_kw) &&
                       wf_take_word(&text, ",") && wf_take_number(&text, &design.cut_in_ms) && !*text &&
                       design.rotor_m > 0 && design.rotor_m <= 500 && design.rated_kw > 0 &&
                       design.cut_in_ms >= 0 && design.cut_in_ms < 15;
    if (valid)
        build_curve(&design, turbine);
    return valid;
}

wf_production wf_production_of(const wf_turbine *turbine, wf_yield yield, double losses_pct)
{
    const double net_kwh = wf_net_kwh(yield.gross_kwh, losses_pct), rated_kwh = WF_YEAR_H * turbine->rated_kw;
    return (wf_production){.mean_power_kw = yield.mean_power_kw,
                           .producing_share = yield.producing_share,
                           .gross_kwh = yield.gross_kwh,
                           .net_kwh = net_kwh,
                           .gross_capacity_factor = yield.gross_kwh / rated_kwh,
                           .net_capacity_factor = net_kwh / rated_kwh};
}
