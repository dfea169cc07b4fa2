/* A station keeps every sensor, and the choice among its anemometers needs no second reading. */
#include "read/support.h"
#include "support/expect.h"
#include "support/made.h"

static const char mast[] =
    "time,speed 60m (m/s),speed 60m sd (m/s),speed 20m (m/s),direction 58m,direction 18m,temperature (C),"
    "pressure (hPa),relative humidity (%)\n"
    "2021-01-01 00:00,6,0.6,4,200,190,5,980,81\n"
    "2021-01-01 01:00,,,5,201,191,6,981,82\n"
    "2021-01-01 02:00,8,0.8,x,202,192,7,982,83\n"
    "2021-01-01 02:00,9,0.9,7,203,193,8,983,84\n"
    "2021-01-01 03:00,,,,204,194,9,984,85\n"
    "2021-01-01 04:00,7,0.7,,205,195,9,985,86\n"
    "no time,1,1,1,1,1,1,985,86\n";

static const wf_sensor *sensor_called(const wf_series *series, wf_sensor_role role, const char *column)
{
    const size_t index = wf_find_sensor(series, role, column);
    assert_true(index < series->sensor_count);
    return &series->sensors[index];
}

TEST(every_sensor_has_its_own_values_and_losses)
{
    wf_dataset *dataset = read_path(scratch_text("mast", mast), NULL, 0);
    const wf_series *series = dataset->stations[0];
    assert_int_equal(series->count, 5);
    assert_int_equal(series->sensor_count, 8);
    const wf_sensor *top = sensor_called(series, WF_SENSOR_SPEED, "speed 60m (m/s)"),
                    *low = sensor_called(series, WF_SENSOR_SPEED, "speed 20m (m/s)");
    assert_ptr_equal(series->speed, top);
    assert_true(top->valid == 3 && top->losses.missing.count == 2 && top->losses.rejected.count == 1 &&
                top->losses.duplicates.count == 1);
    assert_true(low->valid == 3 && low->losses.missing.count == 2 && low->losses.rejected.count == 2 &&
                low->losses.duplicates.count == 0);
    assert_int_equal(low->losses.rejected.examples[0].line, 4);
    /* Of the two rows at 02:00, each anemometer keeps its first valid one. */
    assert_true(wf_value_at(top, 2) == 8 && wf_value_at(low, 2) == 7 && wf_value_at(series->vane, 2) == 202);
    assert_int_equal(series->vane->valid, 5);
    assert_near(wf_value_at(sensor_called(series, WF_SENSOR_HUMIDITY, "relative humidity (%)"), 3), 85, 0);
    wf_dataset_free(dataset);
}

TEST(another_anemometer_brings_its_own_partners_and_records)
{
    wf_dataset *dataset = read_path(scratch_text("mast", mast), NULL, 0);
    wf_analysis *analysis = wf_make_analysis(dataset->stations[0], "speed=speed 20m (m/s)");
    assert_near(analysis->evidence.summary.mean_ms, (4 + 5 + 7) / 3.0, 1e-12);
    assert_near(analysis->profile.height_m, 20, 0);
    assert_string_equal(analysis->series->vane->column, "direction 18m");
    assert_null(analysis->series->deviation);
    assert_int_equal(wf_last_time(analysis->series), wf_day(2021, 1, 1) + 2 * WF_HOUR_S);
    assert_string_equal(dataset->stations[0]->vane->column, "direction 58m");
    wf_unmake(analysis, NULL);
    wf_dataset_free(dataset);
}

TEST(in_long_form_each_anemometer_keeps_its_own_times)
{
    wf_dataset *dataset = read_path(
        scratch_text("long",
                     "time,variable,value\n"
                     "2021-01-01 00:00,wind speed 50m (m/s),6\n2021-01-01 00:00,wind speed 10m (m/s),4\n"
                     "2021-01-01 01:00,wind speed 10m (m/s),5\n2021-01-01 02:00,wind speed 50m (m/s),8\n"),
        NULL, 0);
    const wf_series *series = dataset->stations[0];
    assert_int_equal(series->count, 3);
    assert_true(series->height_m == 50 && series->speed->valid == 2 && series->step_s == 2 * WF_HOUR_S);
    assert_near(wf_value_at(sensor_called(series, WF_SENSOR_SPEED, "wind speed 10m (m/s)"), 1), 5, 0);
    wf_dataset_free(dataset);
}

TEST(an_anemometer_without_a_unit_takes_that_of_its_mast)
{
    wf_dataset *dataset = read_path(
        scratch_text("units",
                     "time,speed 50m,speed 10m (kt)\n2021-01-01 00:00,12,10\n2021-01-01 01:00,13,11\n"),
        NULL, 0);
    assert_near(wf_speed_at(dataset->stations[0], 0), 12 * KNOT_MS, 1e-12);
    assert_true(has_note(dataset->stations[0], "unit assumed kt"));
    wf_dataset_free(dataset);
}

/* NAN if the column is not read as the air's density. */
static double density_read(const char *name, const char *value)
{
    char text[256];
    wf_format(text, sizeof text, "time,wind speed (m/s),%s\n2021-01-01 00:00,6,%s\n2021-01-01 01:00,7,%s\n",
              name, value, value);
    wf_dataset *dataset = read_path(scratch_text("density", text), NULL, 0);
    const wf_sensor *sensor = wf_partner(dataset->stations[0], WF_SENSOR_DENSITY);
    const double kg_m3 = sensor ? wf_value_at(sensor, 0) : NAN;
    wf_dataset_free(dataset);
    return kg_m3;
}

TEST(a_density_is_the_airs_only_by_its_name_and_its_values)
{
    static const char *const names[] = {"air density (kg/m3)", "Air Density at 100m [kg/m^3]",
                                        "AirDensity_Avg",      "Luftdichte (kg/m³)",
                                        "densidad del aire",   "rho"};
    for (size_t i = 0; i < WF_COUNT(names); i++)
        assert_near(density_read(names[i], "1.18"), 1.18, 1e-6);
    assert_near(density_read("air density (g/m3)", "1180"), 1.18, 1e-6);
    assert_near(density_read("air density (lb/ft3)", "0.075"), 1.2014, 1e-4);
    assert_true(isnan(density_read("air density", "1180")));
    static const char *const others[] = {"power density", "density altitude",  "air density sd",
                                         "snow density",  "air density ratio", "smoke density"};
    for (size_t i = 0; i < WF_COUNT(others); i++)
        assert_true(isnan(density_read(others[i], "1.18")));
}
