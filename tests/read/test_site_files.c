/* Power curves and WAsP climates. */
#include <stdlib.h>
#include <string.h>

#include "read/support.h"

static wf_turbine turbine;

static void assert_curve(const char *path, size_t index, size_t points, double last_ms, double last_kw)
{
    wf_error error;
    wf_power_curves curves;
    if (wf_read_turbine(path, NULL, &curves, &error) != WF_OK)
        fail_msg("%s", error.message);
    assert_true(index < curves.count);
    turbine = curves.items[index];
    free(curves.items);
    assert_int_equal(turbine.point_count, points);
    assert_true(fabs(turbine.speed_ms[points - 1] - last_ms) < 1e-9);
    assert_true(fabs(turbine.power_kw[points - 1] - last_kw) < 1e-9);
}

static void reads_a_table_in_any_unit_of_power(void **state)
{
    (void)state;
    assert_curve(FIXTURES "turbine.csv", 0, 3, 12, 2.2);
    assert_string_equal(turbine.name, "Small one");
    assert_true(turbine.power_kw[0] == -0.015 && turbine.rated_kw == 2 && turbine.rotor_m == 3.5);
    assert_true(turbine.rho_kg_m3 == 1.225 && !turbine.unit_assumed);
    assert_curve(scratch_text("a", "Potencia (MW);Velocidad (km/h)\n2,5;72\n0;9\n"), 0, 2, 20, 2500);
    assert_curve(scratch_text("a", "speed,power\n3,0\n25,50\n25,0\n"), 0, 2, 25, 50);
    assert_true(turbine.unit_assumed && turbine.rated_kw == 50);
    assert_curve(scratch_text("a", "3,0\n8,20\n25,50\n"), 0, 3, 25, 50);
}

static void reads_a_curve_for_each_density(void **state)
{
    (void)state;
    assert_curve(FIXTURES "turbine.wtg", 1, 3, 20, 101);
    assert_true(turbine.rho_kg_m3 == 1.225 && turbine.rated_kw == 100 && turbine.rotor_m == 20);
    assert_curve(FIXTURES "turbine.wtg", 0, 2, 20, 98);
    assert_true(turbine.rho_kg_m3 == 1);
    assert_curve(scratch_text("a", "Wind speed,kW at 1.225,kW at 0.95\n3,5,4\n10,80,60\n"), 1, 2, 10, 60);
    assert_true(turbine.rho_kg_m3 == 0.95);
}

static void refuses_what_is_no_curve(void **state)
{
    (void)state;
    static const char *const texts[] = {"speed,power\n3,5\n",
                                        "speed,power\n3,0\n4,0\n",
                                        "speed,power\n3,5\n3,6\n4,7\n",
                                        "speed,power\n3,5\n4,x\n5,9\n6,9\n",
                                        "speed,power\n3,5\n9,2000000\n",
                                        "speed,direction\n3,5\n4,6\n",
                                        "<a/>",
                                        "<WindTurbineGenerator><Perf"};
    for (size_t i = 0; i < WF_COUNT(texts); i++)
        assert_int_equal(wf_read_turbine(scratch_text("a", texts[i]), NULL, &(wf_power_curves){0}, NULL),
                         WF_ERR_FORMAT);
}

static size_t count_records(const wf_series *series, double speed_ms, float direction_deg)
{
    size_t count = 0;
    for (size_t i = 0; i < series->count; i++)
        count += wf_speed_at(series, i) == speed_ms && wf_real_at(&series->vane->values, i) == direction_deg;
    return count;
}

static void spreads_a_climate_over_records(void **state)
{
    (void)state;
    wf_dataset *dataset = read_path(FIXTURES "climate.tab", NULL, 0);
    const wf_series *series = dataset->stations[0];
    assert_true(series->source.climate && !series->time_s && series->height_m == 40 &&
                series->latitude_deg == -16);
    assert_true(has_note(series, "binned climate, no records"));
    assert_int_equal(series->count, 100000);
    assert_int_equal(count_records(series, 0.5, 10), 5000);
    assert_int_equal(count_records(series, 4.5, 100), 15000);
    assert_int_equal(count_records(series, 2, 280), 20000);
    assert_int_equal(count_records(series, 4.5, 280), 40000);
    wf_dataset_free(dataset);
    assert_refused(scratch_text("a", "t\n0 0 10\n2 1 0\n50 50\n1 500 500\n2 500\n"), NULL, WF_ERR_FORMAT,
                   "line 6");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_a_table_in_any_unit_of_power),
        cmocka_unit_test(reads_a_curve_for_each_density),
        cmocka_unit_test(refuses_what_is_no_curve),
        cmocka_unit_test(spreads_a_climate_over_records),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
