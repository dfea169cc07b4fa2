/* The section `sensors`, and the comparison of two sensors, against worked values. All data is synthetic. */
#include "core/series/health/pair.h"
#include "support/made.h"
#include "support/shell.h"

/* A day of ten-minute records. The lower cup lacks its first 36, and the thermometer reports once an hour. */
static void write_day(void)
{
    wf_shell_ok(
        "awk 'BEGIN { print \"time,ws50m (m/s),ws10m (m/s),temperature (C)\"; for (i = 0; i < 144; i++) "
        "printf \"2020-01-01 %%02d:%%d0,%%g,%%s,%%s\\n\", i / 6, i %% 6, 5 + i / 100, i < 36 ? \"\" : 4 + i "
        "/ 100, "
        "i %% 6 ? \"\" : 10 + i / 60 }' > day.csv");
}

TEST(recovery_goes_by_each_sensors_own_step_and_spans_have_their_dates)
{
    write_day();
    const json_t *report = wf_json_report("day.csv --exclude 3@2020-01-01T12:00..2020-01-01T16:20");
    assert_near(wf_json_number(report, "sensors/0/recovery"), 1, 1e-12);
    assert_true(json_is_array(wf_json_at(report, "sensors/0/spans")));
    assert_null(wf_json_at(report, "sensors/0/spans/0"));
    assert_near(wf_json_number(report, "sensors/1/height_m"), 10, 0);
    assert_near(wf_json_number(report, "sensors/1/valid"), 108, 0);
    assert_near(wf_json_number(report, "sensors/1/recovery"), 108.0 / 144, 1e-12);
    assert_near(wf_json_number(report, "sensors/1/excluded_share"), 27.0 / 108, 1e-12);
    assert_string_equal(wf_json_text(report, "sensors/1/spans/0/from"), "2020-01-01T12:00:00");
    assert_string_equal(wf_json_text(report, "sensors/1/spans/0/to"), "2020-01-01T16:20:00");
    assert_string_equal(wf_json_text(report, "sensors/1/spans/0/cause"), "excluded");
    assert_string_equal(wf_json_text(report, "sensors/2/role"), "temperature");
    assert_near(wf_json_number(report, "sensors/2/valid"), 24, 0);
    assert_near(wf_json_number(report, "sensors/2/recovery"), 1, 1e-12);
}

TEST(every_format_has_the_sensors_and_says_that_marks_are_in_force)
{
    write_day();
    const char *options = "day.csv --sections sensors --exclude 3@2020-01-01T12:00 --calibrate 2=1.01,0";
    const char *text = wf_shell_ok("windfit report --ascii %s", options);
    assert_contains(text, "1 Jan 2020, 1 mark, calibrated");
    assert_contains(text, "0.9 ..............-=====");
    assert_contains(text, "=x=");
    assert_contains(wf_shell_ok("windfit report --format html %s", options), ">excluded</text>");
    assert_contains(wf_shell_ok("windfit report --format csv %s", options),
                    ",ws10m (m/s),speed,10,108,0,1,0.75,");
    assert_contains(wf_shell_ok("windfit report --format csv --table sensors.spans %s", options),
                    ",ws10m (m/s),2020-01-01T12:00:00,2020-01-01T12:00:00,excluded,1,");
}

TEST(the_effect_of_a_fault_is_what_leaving_it_out_does)
{
    const json_t *all = wf_json_report("--sections sensors,summary sample:highland-faults");
    const json_t *sound = wf_json_report("--sections summary --exclude-suspect sample:highland-faults");
    assert_near(wf_json_number(all, "sensors/0/effect/mean/with"), wf_json_number(all, "summary/mean"), 1e-9);
    assert_near(wf_json_number(all, "sensors/0/effect/mean/without"), wf_json_number(sound, "summary/mean"),
                1e-9);
    assert_null(wf_json_at(all, "sensors/1/effect"));
}

TEST(a_shadow_shows_in_its_sector_and_vanes_differ_across_north)
{
    enum { RECORDS = 360, SHADED = 21 };
    double free_ms[RECORDS], shaded_ms[RECORDS], direction_deg[RECORDS], turned_deg[RECORDS];
    for (size_t i = 0; i < RECORDS; i++) {
        const size_t sector = i % WF_CONTRAST_SECTORS;
        direction_deg[i] = 10 * (double)sector;
        turned_deg[i] = fmod(direction_deg[i] + 345, 360);
        free_ms[i] = 5 + (double)(i % 7);
        shaded_ms[i] = free_ms[i] * (sector == SHADED ? 0.8 : 1);
    }
    wf_series *series = wf_make_series(
        (wf_columns_made){.count = RECORDS, .speed_ms = shaded_ms, .direction_deg = direction_deg});
    wf_add_made_sensor(series, WF_SENSOR_SPEED, 10, free_ms);
    wf_add_made_sensor(series, WF_SENSOR_DIRECTION, 10, turned_deg);
    const wf_sensor *sensors = series->sensors;
    const wf_contrast cups = wf_contrast_of((wf_pair){series, &sensors[0], &sensors[2]}, &sensors[1]);
    assert_int_equal(cups.lowest, SHADED);
    assert_near(cups.by_sector[SHADED], 0.8, 1e-6);
    assert_near(cups.by_sector[SHADED + 1], 1, 1e-6);
    const wf_contrast vanes = wf_contrast_of((wf_pair){series, &sensors[3], &sensors[1]}, &sensors[1]);
    assert_near(vanes.by_sector[vanes.lowest], -15, 1e-6);
    assert_near(vanes.by_sector[vanes.highest], -15, 1e-6);
    wf_series_free(series);
}
