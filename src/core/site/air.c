/* Moist air has ρ = p·(1 − 0.378·e/p)/(R·T). Between heights it follows the standard atmosphere, in which T
 * falls by 6.5 K a kilometre and p goes as T^5.256. */
#include "core/site/air.h"

#include "core/base/mean.h"
#include "core/series/checks/habits.h"
#include "core/series/derived/memo.h"
#include "core/series/neighbours.h"

#define GAS_CONSTANT_J_KG_K 287.05
#define ZERO_C_K 273.15
#define SEA_LEVEL_PA 101325.0
#define SEA_LEVEL_C 15.0
#define SCALE_HEIGHT_M 8435.0
#define LAPSE_K_M 0.0065
#define PRESSURE_EXPONENT (9.80665 / (GAS_CONSTANT_J_KG_K * LAPSE_K_M))
/* Water vapour is lighter than dry air by this share. */
#define VAPOUR_LIGHTNESS 0.378
/* The height of a weather screen. */
#define ASSUMED_SENSOR_HEIGHT_M 2.0

/* At sea level a month's pressure stays within about 980 to 1045 hPa, and a day's within 950 to 1075. */
#define CLIMATE_PRESSURE_SHARE 0.035
#define WEATHER_PRESSURE_SHARE 0.06
#define CLIMATE_SPAN_S (28 * WF_DAY_S)
/* The air below a station may be 25 K warmer or colder than the standard, and lighter or heavier by this. */
#define COLUMN_WEIGHT_SHARE 0.09
/* No site's usual temperature is outside these, which bounds its density at a known elevation. */
#define COLDEST_USUAL_C (-50.0)
#define HOTTEST_USUAL_C 50.0
/* Half of the last digit of 1.225. */
#define PLACEHOLDER_SLACK_KG_M3 0.0005

static double elevation_of(const wf_series *series, const wf_site *site)
{
    return wf_or(site->elevation_m, series->elevation_m);
}

static double height_of(const wf_sensor *sensor)
{
    return wf_or(sensor->height_m, ASSUMED_SENSOR_HEIGHT_M);
}

static double standard_temperature_c(double elevation_m)
{
    return SEA_LEVEL_C - LAPSE_K_M * elevation_m;
}

static double standard_pressure_pa(double elevation_m)
{
    const double cooling = (standard_temperature_c(elevation_m) + ZERO_C_K) / (SEA_LEVEL_C + ZERO_C_K);
    return SEA_LEVEL_PA * pow(cooling, PRESSURE_EXPONENT);
}

double wf_rho_from_elevation(double elevation_m, double temperature_c)
{
    return WF_STANDARD_RHO_KG_M3 * 288 / (temperature_c + 273) * exp(-elevation_m / SCALE_HEIGHT_M);
}

/* The whole record is judged, so that no selection changes the source. */
static bool contradicts(const wf_series *series, double elevation_m)
{
    const wf_sensor *barometer = series->barometer;
    if (!barometer || isnan(elevation_m))
        return false;
    const bool lasting = series->time_s &&
                         series->time_s[barometer->last] - series->time_s[barometer->first] >= CLIMATE_SPAN_S;
    const double allowed = (lasting ? CLIMATE_PRESSURE_SHARE : WEATHER_PRESSURE_SHARE) +
                           COLUMN_WEIGHT_SHARE * fabs(elevation_m) / SCALE_HEIGHT_M;
    const double expected_pa = standard_pressure_pa(elevation_m + height_of(barometer));
    return fabs(wf_usual_value(barometer, 0.5) / expected_pa - 1) > allowed;
}

/* The elevation that may speak against a sensor. Programs write 0 into a file when none was entered. */
static double trusted_elevation(const wf_series *series, const wf_site *site)
{
    return wf_or(site->elevation_m, series->elevation_m == 0 ? NAN : series->elevation_m);
}

/* A person who names the column overrules the file's elevation. */
static bool is_foreign_pressure(const wf_series *series, const wf_site *site)
{
    const bool named = series->barometer && series->barometer->by_request;
    return contradicts(series, named ? site->elevation_m : trusted_elevation(series, site));
}

static const wf_sensor *density_sensor(const wf_series *series)
{
    return wf_partner_with_values(series, series->speed, WF_SENSOR_DENSITY);
}

/* Loggers without the sensors fill the column with the standard value. */
static bool is_placeholder(const wf_sensor *density)
{
    return fabs(wf_usual_value(density, 0.1) - WF_STANDARD_RHO_KG_M3) < PLACEHOLDER_SLACK_KG_M3 &&
           fabs(wf_usual_value(density, 0.9) - WF_STANDARD_RHO_KG_M3) < PLACEHOLDER_SLACK_KG_M3;
}

static bool is_foreign_density(const wf_sensor *density, double elevation_m)
{
    const double kelvin =
        standard_pressure_pa(elevation_m) / (GAS_CONSTANT_J_KG_K * wf_usual_value(density, 0.5));
    return kelvin < COLDEST_USUAL_C + ZERO_C_K || kelvin > HOTTEST_USUAL_C + ZERO_C_K;
}

void wf_note_air(const wf_series *series, const wf_site *site, wf_notes *notes)
{
    if (!isnan(site->rho_kg_m3))
        return;
    const double elevation_m = elevation_of(series, site);
    if (is_foreign_pressure(series, site))
        wf_notes_add(notes, "pressure left out",
                     "'%s' is about %.0f hPa, but a station at %g m has about %.0f hPa. The pressure may be "
                     "reduced to sea level, or the elevation may be wrong. The air density comes from the "
                     "elevation (--elevation, --rho).",
                     series->barometer->column, wf_usual_value(series->barometer, 0.5) / 100, elevation_m,
                     standard_pressure_pa(elevation_m) / 100);
    else if (contradicts(series, elevation_m))
        wf_notes_add(
            notes, "pressure against elevation",
            "'%s' is about %.0f hPa, which does not suit the file's elevation of %g m. The pressure was "
            "believed (--elevation, --rho).",
            series->barometer->column, wf_usual_value(series->barometer, 0.5) / 100, elevation_m);
    const wf_sensor *density = density_sensor(series);
    if (density && is_placeholder(density))
        wf_notes_add(notes, "logged density left out",
                     "'%s' stays at the standard 1.225 kg/m³, so it was taken as no measurement (--rho).",
                     density->column);
    else if (density && is_foreign_density(density, trusted_elevation(series, site)))
        wf_notes_add(notes, "logged density left out",
                     "'%s' is about %.3f kg/m³, which the air at %g m cannot be, so it was left out "
                     "(--elevation, --rho).",
                     density->column, wf_usual_value(density, 0.5), elevation_m);
}

static inline double value_of(const wf_sensor *sensor, size_t record, bool sound)
{
    return sound ? wf_sound_value(sensor, record) : wf_real_at(&sensor->values, record);
}

static wf_mean mean_of(const wf_subset *subset, const wf_sensor *sensor, bool sound)
{
    wf_mean mean = {0};
    if (sensor)
        WF_EACH_RECORD (subset, i) {
            const double value = value_of(sensor, i, sound);
            if (!isnan(value))
                wf_mean_add(&mean, value);
        }
    return mean;
}

typedef struct ratio_sum {
    wf_monthly_sum sum; /* whose key says whether only sound values count */
    wf_mean whole;
} ratio_sum;

static void find_ratios(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    const wf_sensor barometer = *month->series->barometer, thermometer = *month->series->thermometer;
    const bool sound = self->key.parts[0] && (barometer.flags || thermometer.flags);
    wf_mean mean = {0};
    WF_EACH_RECORD (month, i) {
        const double ratio = value_of(&barometer, i, sound) / (value_of(&thermometer, i, sound) + ZERO_C_K);
        if (!isnan(ratio)) {
            mean.n++;
            mean.sum += ratio;
        }
    }
    *(wf_mean *)value = mean;
}

static void take_ratios(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    (void)month;
    wf_mean_pool(&((ratio_sum *)self)->whole, *(const wf_mean *)value);
}

/* Of p/T, over the records that have both; of none if the pressure is not the station's. */
static wf_mean mean_ratio(const wf_subset *subset, const wf_site *site, bool sound)
{
    const wf_series *series = subset->series;
    ratio_sum ratios = {.sum = {.kind = WF_SUMMED_AIR,
                                .key.parts = {sound},
                                .size = sizeof(wf_mean),
                                .find = find_ratios,
                                .take = take_ratios}};
    if (series->barometer && series->thermometer && !is_foreign_pressure(series, site))
        wf_sum_by_month(subset, &ratios.sum, &(wf_mean){0});
    return ratios.whole;
}

static wf_air measured_air(wf_mean ratio, wf_working *working)
{
    const wf_air air = {.rho_kg_m3 = wf_mean_value(ratio) / GAS_CONSTANT_J_KG_K,
                        .source = WF_AIR_MEASURED,
                        .origin = "measured pressure and temperature"};
    wf_step(working,
            wf_plural("Over the %zu record that has both, mean(p/T) = %.6g Pa/K",
                      "Over the %zu records that have both, mean(p/T) = %.6g Pa/K", ratio.n),
            ratio.n, wf_mean_value(ratio));
    wf_step(working, "ρ = %.6g / 287.05 = %.4f kg/m³", wf_mean_value(ratio), air.rho_kg_m3);
    return air;
}

/* The temperature is NAN if it is unknown. */
static wf_air air_of_elevation(double elevation_m, double temperature_c, wf_working *working)
{
    const bool standard = isnan(temperature_c);
    if (standard)
        temperature_c = standard_temperature_c(elevation_m);
    wf_air air = {.rho_kg_m3 = wf_rho_from_elevation(elevation_m, temperature_c), .source = WF_AIR_ELEVATION};
    wf_format(air.origin, sizeof air.origin,
              standard ? "elevation %.0f m and a standard %.1f °C" : "elevation %.0f m and %.1f °C",
              elevation_m, temperature_c);
    wf_step(working, "ρ = 1.225 · 288/(%.2f + 273) · exp(−%.5g/8435) = %.4f kg/m³", temperature_c,
            elevation_m, air.rho_kg_m3);
    return air;
}

static const wf_air standard_air = {.rho_kg_m3 = WF_STANDARD_RHO_KG_M3,
                                    .source = WF_AIR_STANDARD,
                                    .origin = "assumed: standard air at sea level"};

wf_air wf_air_of(const wf_subset *subset, const wf_site *site, wf_working *working)
{
    if (!isnan(site->rho_kg_m3))
        return (wf_air){.rho_kg_m3 = site->rho_kg_m3, .source = WF_AIR_GIVEN, .origin = "given"};
    const wf_mean ratio = mean_ratio(subset, site, false);
    if (ratio.n > 0)
        return measured_air(ratio, working);
    const double elevation_m = elevation_of(subset->series, site);
    if (isnan(elevation_m))
        return standard_air;
    const double temperature_c = isnan(site->temperature_c)
                                     ? wf_mean_value(mean_of(subset, subset->series->thermometer, false))
                                     : site->temperature_c;
    return air_of_elevation(elevation_m, temperature_c, working);
}

/* A density, the heights at which its pressure and its temperature hold, and that temperature. */
typedef struct air_below {
    wf_air air;
    double pressure_at_m, temperature_at_m, temperature_c;
} air_below;

static void carry(air_below *below, double hub_m, wf_working *working)
{
    const double sensor_k = below->temperature_c + ZERO_C_K,
                 barometer_k = sensor_k - LAPSE_K_M * (below->pressure_at_m - below->temperature_at_m),
                 hub_k = sensor_k - LAPSE_K_M * (hub_m - below->temperature_at_m);
    below->air.rho_kg_m3 *= pow(hub_k / barometer_k, PRESSURE_EXPONENT) * sensor_k / hub_k;
    wf_step(working, "At 6.5 K less a kilometre, %.2f K at %g m is %.2f K at %g m", sensor_k,
            below->temperature_at_m, hub_k, hub_m);
    wf_step(working, "From the pressure at %g m: ρ · (%.2f/%.2f)^5.256 · %.2f/%.2f = %.4f kg/m³",
            below->pressure_at_m, hub_k, barometer_k, sensor_k, hub_k, below->air.rho_kg_m3);
}

/* The Magnus formula over water, which is what hygrometers refer to even in frost. */
static double saturation_pa(double temperature_c)
{
    return 611.2 * exp(17.62 * temperature_c / (243.12 + temperature_c));
}

/* Returns whether any record has a humidity. The vapour's share of the air is the same at the hub. */
static bool moisten(const wf_subset *subset, air_below *below, wf_working *working)
{
    const wf_series *series = subset->series;
    const wf_sensor *hygrometer = wf_partner_with_values(series, series->speed, WF_SENSOR_HUMIDITY);
    if (!hygrometer || !series->thermometer)
        return false;
    wf_mean vapour = {0};
    WF_EACH_RECORD (subset, i) {
        const double humidity_pct = wf_sound_value(hygrometer, i),
                     temperature_c = wf_sound_value(series->thermometer, i);
        if (!isnan(humidity_pct + temperature_c))
            wf_mean_add(&vapour, fmin(humidity_pct / 100, 1) * saturation_pa(temperature_c) /
                                     (temperature_c + ZERO_C_K));
    }
    if (vapour.n == 0)
        return false;
    below->air.rho_kg_m3 -= VAPOUR_LIGHTNESS * wf_mean_value(vapour) / GAS_CONSTANT_J_KG_K;
    wf_step(working,
            wf_plural("With the vapour pressure e of %zu record: ρ − 0.378 · mean(e/T)/287.05 = %.4f kg/m³",
                      "With the vapour pressure e of %zu records: ρ − 0.378 · mean(e/T)/287.05 = %.4f kg/m³",
                      vapour.n),
            vapour.n, below->air.rho_kg_m3);
    return true;
}

/* A column that covers under half of what the barometer and thermometer do would stand for other weather. */
static bool take_logged(const wf_subset *subset, const wf_site *site, size_t measured, air_below *below,
                        wf_working *working)
{
    const wf_sensor *density = density_sensor(subset->series);
    if (!density || is_placeholder(density) ||
        is_foreign_density(density, trusted_elevation(subset->series, site)))
        return false;
    const wf_mean logged = mean_of(subset, density, true);
    if (logged.n == 0 || 2 * logged.n < measured)
        return false;
    below->air = (wf_air){.rho_kg_m3 = wf_mean_value(logged), .source = WF_AIR_LOGGED};
    below->temperature_c -= LAPSE_K_M * (height_of(density) - below->temperature_at_m);
    below->pressure_at_m = below->temperature_at_m = height_of(density);
    wf_step(working,
            wf_plural("Over %zu record, the logged density has the mean %.4f kg/m³",
                      "Over %zu records, the logged density has the mean %.4f kg/m³", logged.n),
            logged.n, below->air.rho_kg_m3);
    return true;
}

wf_air wf_air_at_hub(const wf_subset *subset, const wf_site *site, double hub_m, wf_working *working)
{
    if (!isnan(site->rho_kg_m3))
        return wf_air_of(subset, site, working);
    const wf_series *series = subset->series;
    const wf_mean ratio = mean_ratio(subset, site, true);
    const double elevation_m = elevation_of(series, site),
                 measured_c = wf_mean_value(mean_of(subset, series->thermometer, true));
    const bool by_thermometer = !isnan(measured_c) && (ratio.n > 0 || isnan(site->temperature_c));
    const double known_c = by_thermometer ? measured_c : site->temperature_c;
    air_below below = {.temperature_c = wf_or(known_c, standard_temperature_c(wf_or(elevation_m, 0))),
                       .temperature_at_m = by_thermometer ? height_of(series->thermometer) : 0};
    char *origin = below.air.origin;
    const size_t size = sizeof below.air.origin;
    if (take_logged(subset, site, ratio.n, &below, working)) {
        wf_format(origin, size, "logged density, carried to %g m", hub_m);
    } else if (ratio.n > 0) {
        below.air = measured_air(ratio, working);
        below.pressure_at_m = height_of(series->barometer);
        wf_format(origin, size,
                  moisten(subset, &below, working)
                      ? "measured pressure, temperature and humidity, carried to %g m"
                      : "measured pressure and temperature, carried to %g m",
                  hub_m);
    } else if (!isnan(elevation_m)) {
        below.air = air_of_elevation(elevation_m, known_c, working);
        wf_format(origin, size,
                  moisten(subset, &below, working) ? "elevation %.0f m, %.1f °C and humidity, carried to %g m"
                  : isnan(known_c) ? "elevation %.0f m and a standard %.1f °C, carried to %g m"
                                   : "elevation %.0f m and %.1f °C, carried to %g m",
                  elevation_m, below.temperature_c, hub_m);
    } else {
        return standard_air;
    }
    carry(&below, hub_m, working);
    return below.air;
}
