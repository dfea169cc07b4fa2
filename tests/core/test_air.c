/* Air density at the hub, against the tables of the standard atmosphere and of saturated vapour. */
#include "support/made.h"

typedef struct column {
    wf_sensor_role role;
    double height_m, value;
} column;

#define THERMOMETER(height_m, celsius)                                                                       \
    {                                                                                                        \
        WF_SENSOR_TEMPERATURE, height_m, celsius                                                             \
    }
#define BAROMETER(height_m, pa)                                                                              \
    {                                                                                                        \
        WF_SENSOR_PRESSURE, height_m, pa                                                                     \
    }
#define DENSITY(height_m, kg_m3)                                                                             \
    {                                                                                                        \
        WF_SENSOR_DENSITY, height_m, kg_m3                                                                   \
    }

typedef struct outcome {
    wf_air at_hub, described;
    wf_notes notes;
} outcome;

/* The list of columns ends with one of zeros. */
static outcome air_with(const char *options, double hub_m, const column *columns)
{
    wf_series *series = wf_make_series((wf_columns_made){.count = 2, .speed_ms = (double[]){5, 6}});
    for (; columns->role != WF_SENSOR_SPEED; columns++)
        wf_add_made_sensor(series, columns->role, columns->height_m,
                           (double[]){columns->value, columns->value});
    wf_analysis *analysis = wf_make_analysis(series, options);
    const wf_site *site = &analysis->settings.site;
    outcome found = {.at_hub = wf_air_at_hub(&analysis->subset, site, hub_m, NULL),
                     .described = analysis->air};
    wf_note_air(series, site, &found.notes);
    wf_unmake(analysis, series);
    return found;
}

#define AIR(options, hub_m, ...) air_with(options, hub_m, (column[]){__VA_ARGS__, {0}})

/* The standard atmosphere has 1.2133 kg/m³, 14.35 °C and 100129 Pa at 100 m, and 1.2017 kg/m³ at 200 m. */
TEST(each_sensor_is_carried_from_its_own_height)
{
    const outcome low = AIR("", 120, THERMOMETER(NAN, 15), BAROMETER(NAN, 101325));
    assert_near(low.at_hub.rho_kg_m3, 1.2112, 1e-4);
    assert_near(low.described.rho_kg_m3, 1.2250, 1e-4);
    assert_string_equal(low.at_hub.origin, "measured pressure and temperature, carried to 120 m");
    assert_near(AIR("", 200, THERMOMETER(100, 14.35), BAROMETER(0, 101325)).at_hub.rho_kg_m3, 1.2017, 1e-4);
    assert_near(AIR("", 200, THERMOMETER(0, 15), BAROMETER(100, 100129)).at_hub.rho_kg_m3, 1.2017, 1e-4);
}

TEST(an_elevation_is_carried_from_the_ground_and_a_given_or_assumed_density_is_not)
{
    const column none[] = {{0}};
    assert_near(air_with("elevation=0", 100, none).at_hub.rho_kg_m3, 1.2133, 1e-4);
    assert_near(air_with("", 100, none).at_hub.rho_kg_m3, 1.225, 0);
    assert_near(AIR("rho=1.1", 100, DENSITY(2, 1.2)).at_hub.rho_kg_m3, 1.1, 0);
}

/* Vapour saturates at 4246 Pa at 30 °C: (101000 − 3821)/(287.05·303.15) + 3821/(461.5·303.15) = 1.1441. */
TEST(humid_air_is_lighter)
{
    const outcome humid = AIR("", 2, THERMOMETER(2, 30), BAROMETER(2, 101000), {WF_SENSOR_HUMIDITY, 2, 90});
    assert_near(humid.at_hub.rho_kg_m3, 1.1441, 2e-4);
    assert_near(humid.described.rho_kg_m3, 1.1607, 1e-4);
}

TEST(a_logged_density_comes_first_unless_it_is_implausible)
{
    const outcome logged = AIR("", 200, DENSITY(100, 1.2133), THERMOMETER(0, 15), BAROMETER(0, 99000));
    assert_int_equal(logged.at_hub.source, WF_AIR_LOGGED);
    assert_near(logged.at_hub.rho_kg_m3, 1.2017, 1e-4);
    assert_int_equal(logged.described.source, WF_AIR_MEASURED);

    const outcome standard = AIR("", 80, DENSITY(2, 1.225), THERMOMETER(2, 15), BAROMETER(2, 90000));
    assert_int_equal(standard.at_hub.source, WF_AIR_MEASURED);
    assert_string_equal(standard.notes.items[0].brief, "logged density left out");
    const outcome dense = AIR("elevation=4000", 80, DENSITY(2, 1.2));
    assert_int_equal(dense.at_hub.source, WF_AIR_ELEVATION);
    assert_int_equal(dense.notes.count, 1);
}

/* 1.225 · 288/283 · exp(−1600/8435) = 1.0312 */
TEST(a_pressure_that_does_not_suit_the_elevation_is_left_out_with_a_warning)
{
    const outcome reduced = AIR("elevation=1600", 80, THERMOMETER(2, 10), BAROMETER(2, 101800));
    assert_near(reduced.described.rho_kg_m3, 1.0312, 1e-4);
    assert_int_equal(reduced.at_hub.source, WF_AIR_ELEVATION);
    assert_string_equal(reduced.notes.items[0].brief, "pressure left out");
    assert_int_equal(AIR("elevation=0", 80, THERMOMETER(2, 10), BAROMETER(2, 80000)).notes.count, 1);

    /* A deep low at the coast, a tropical highland and a polar plateau. */
    assert_int_equal(AIR("elevation=10", 80, THERMOMETER(2, 8), BAROMETER(2, 96000)).notes.count, 0);
    assert_int_equal(AIR("elevation=4000", 80, THERMOMETER(2, 8), BAROMETER(2, 63300)).notes.count, 0);
    assert_int_equal(AIR("elevation=2835", 80, THERMOMETER(2, -49), BAROMETER(2, 68100)).notes.count, 0);
}

TEST(the_files_elevation_counts_too_unless_it_is_zero)
{
    wf_series *series = wf_make_series((wf_columns_made){.count = 2, .speed_ms = (double[]){5, 6}});
    wf_add_made_sensor(series, WF_SENSOR_TEMPERATURE, NAN, (double[]){10, 10});
    wf_add_made_sensor(series, WF_SENSOR_PRESSURE, NAN, (double[]){92400, 92400});
    wf_analysis *analysis = wf_make_analysis(series, "");
    const wf_site *site = &analysis->settings.site;
    series->elevation_m = 3000;
    assert_int_equal(wf_air_of(&analysis->subset, site, NULL).source, WF_AIR_ELEVATION);
    series->elevation_m = 0;
    assert_int_equal(wf_air_of(&analysis->subset, site, NULL).source, WF_AIR_MEASURED);
    wf_notes notes = {0};
    wf_note_air(series, site, &notes);
    assert_string_equal(notes.items[0].brief, "pressure against elevation");
    wf_unmake(analysis, series);
}
