/* The assessment's lines on the record, the wind, its class and its directions. */
#include <stdio.h>

#include "figures/station.h"

TEST(the_record_is_counted_and_described)
{
    /* 10 days of 144 steps, and one step in ten is a gap: 1296 records. */
    write_site(10 * MINUTE, 1440, "4 8 4 8 - 4 8 4 8 4");
    assert_string_equal(assessed(wf_json_report("--sections assessment --hub-height 30 site.csv"), "Record"),
                        "1,296 usable records at 10 m. The step is 10 min, from 2021-01-01 to 2021-01-10. "
                        "They fill 90 % of that time, and cover 3 % of the calendar year.");

    /* February has 28 * 24 = 672 hours, and the gaps are all in January. */
    write_site(HOUR, 31 * 24, "4 - 8");
    add_rows("2021-02-01", HOUR, 672, "4 8");
    assert_string_equal(assessed(wf_json_report("--sections assessment --months 2 site.csv"), "Record"),
                        "672 usable records at 10 m. The step is 1 h, from 2021-02-01 to 2021-02-28. They "
                        "fill 100 % of that time, and cover 8 % of the calendar year.");
}

/* For 4 and 8 m/s in turn the mean is 6 and the mean cube (64 + 512)/2 = 288.
 * With d = ln(8/4)/2, the likelihood equation for two such speeds is kd tanh(kd) = 1, whose root is
 * kd = 1.199679. So k = 3.4615, and c = sqrt(4 * 8) cosh(kd)^(1/k) = 6.7147. */
TEST(the_wind_has_its_mean_power_density_and_weibull)
{
    write_site(HOUR, 48, "4 8");
    /* 1.2/2 * 288 = 172.8 */
    assert_string_equal(
        assessed(wf_json_report("--sections assessment --rho 1.2 site.csv"), "Wind"),
        "At 10 m the mean of these days was 6.00 m/s, and the power density 173 W/m² in air of 1.200 kg/m³. "
        "Weibull k 3.46, c 6.71 m/s.");
    /* (40/10)^0.25 = sqrt(2) for the mean and c; 172.8 * 2 sqrt(2) = 488.8; k stays. */
    assert_string_equal(
        assessed(wf_json_report("--sections assessment --rho 1.2 --hub-height 40 --alpha 0.25 site.csv"),
                 "Wind"),
        "At 40 m the mean of these days was 8.49 m/s, and the power density 489 W/m² in air of 1.200 kg/m³. "
        "Weibull k 3.46, c 9.50 m/s.");
}

TEST(calms_lower_the_mean_and_the_power_density_but_leave_the_weibull)
{
    write_site(HOUR, 48, "4 0 8");
    /* Two thirds of 6 m/s and of 172.8 W/m². */
    assert_string_equal(
        assessed(wf_json_report("--sections assessment --rho 1.2 site.csv"), "Wind"),
        "At 10 m the mean of these days was 4.00 m/s, and the power density 115 W/m² in air of 1.200 kg/m³. "
        "Weibull k 3.46, c 6.71 m/s.");
}

TEST(the_air_is_measured_or_follows_from_the_elevation)
{
    write_site(HOUR, 48, "4 8");
    /* 15 - 0.0065 * 2000 = 2 C, and 1.225 * 288/275 * exp(-2000/8435) = 1.0121, and 0.1 % less at 10 m. */
    assert_contains(assessed(wf_json_report("--sections assessment --elevation 2000 site.csv"), "Wind"),
                    "146 W/m² in air of 1.011 kg/m³");
    /* 1.225 * 288/303 * exp(-2000/8435) = 0.9186 */
    assert_contains(
        assessed(wf_json_report("--sections assessment --elevation 2000 --temperature 30 site.csv"), "Wind"),
        "in air of 0.918 kg/m³");
    start_station("site.csv", SPEED_AT_10_M ",temperature (C),station_pressure (hPa)");
    add_rows("2021-01-01", HOUR, 48, "4,0,900 8,20,880");
    /* (90000/273.15 + 88000/293.15)/2/287.05 = 1.096808 */
    const json_t *report = wf_json_report("--sections assessment,summary site.csv");
    assert_near(wf_json_number(report, "summary/rho"), 1.096808, 2e-6);
    assert_contains(assessed(report, "Wind"), "in air of 1.096 kg/m³");
}

/* The power density is 172.8 W/m² at 10 m, as above. */
TEST(the_class_follows_the_cube_of_the_speed_at_50_m_whatever_the_hub)
{
    static const struct {
        const char *options, *line;
    } cases[] = {
        /* 172.8 * 5^(3 * 0.2) = 453.9 */
        {"--alpha 0.2", "4 of 7, good: 454 W/m² at 50 m (power law, given α 0.200)."},
        {"--alpha 0.2 --hub-height 120", "4 of 7, good: 454 W/m² at 50 m (power law, given α 0.200)."},
        /* 172.8 * 5^(3/7) = 344.4 */
        {"", "3 of 7, fair: 344 W/m² at 50 m (power law, assumed α 1/7)."},
        /* 172.8 * (ln 500/ln 100)^3 = 424.7 */
        {"--roughness 0.1", "4 of 7, good: 425 W/m² at 50 m (log law, roughness 0.1 m)."},
        {"--height 50", "1 of 7, poor: 173 W/m² at 50 m (as measured)."},
    };
    write_site(HOUR, 28 * 24, "4 8");
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        char arguments[128];
        snprintf(arguments, sizeof arguments, "--sections assessment --rho 1.2 %s site.csv",
                 cases[i].options);
        assert_string_equal(assessed(wf_json_report(arguments), "Class"), cases[i].line);
    }
}

TEST(a_mast_carries_the_class_up_with_its_own_shear)
{
    start_station("site.csv", "wind_speed_40m (m/s)," SPEED_AT_10_M);
    add_rows("2021-01-01", HOUR, 28 * 24, "5,4 10,8");
    /* alpha = ln 1.25/ln 4 = 0.16096, and 0.6 * (125 + 1000)/2 * (50/40)^(3 alpha) = 375.9. */
    assert_string_equal(assessed(wf_json_report("--sections assessment --rho 1.2 site.csv"), "Class"),
                        "3 of 7, fair: 376 W/m² at 50 m (power law, measured α 0.161).");
}

/* In air of 1 kg/m³ a steady cbrt(2 W) m/s has a power density of W, and with no shear at every height. */
static const json_t *report_of_power_density(double w_m2)
{
    char speed[32];
    snprintf(speed, sizeof speed, "%.3f", cbrt(2 * w_m2));
    wf_append(speed, sizeof speed, " %.3f", cbrt(2 * w_m2) + 0.001);
    write_site(7 * DAY, 6, speed);
    return wf_json_report("--sections assessment,height --rho 1 --alpha 0 site.csv");
}

TEST(each_class_ends_at_its_bound)
{
    static const double at_10_m[] = {100, 150, 200, 250, 300, 400},
                        at_50_m[] = {200, 300, 400, 500, 600, 800};
    static const char *const names[] = {
        "1 of 7, poor:",      "2 of 7, marginal:",    "3 of 7, fair:",  "4 of 7, good:",
        "5 of 7, excellent:", "6 of 7, outstanding:", "7 of 7, superb:"};
    for (size_t i = 0; i < WF_COUNT(at_50_m); i++)
        for (size_t above = 0; above <= 1; above++) {
            const double off = above ? 0.5 : -0.5, wanted = (double)(1 + i + above);
            assert_near(wf_json_number(report_of_power_density(at_10_m[i] + off), "height/class_10m"), wanted,
                        0);
            const json_t *report = report_of_power_density(at_50_m[i] + off);
            assert_near(wf_json_number(report, "height/class_50m"), wanted, 0);
            assert_contains(assessed(report, "Class"), names[i + above]);
        }
}

TEST(the_class_at_10_m_follows_the_cube_too)
{
    write_site(HOUR, 48, "8 16");
    /* 0.6 * (512 + 4096)/2 = 1382.4 W/m² at 40 m, times (10/40)^(3 * 0.5) = 172.8. */
    const json_t *report = wf_json_report("--sections height --rho 1.2 --height 40 --alpha 0.5 site.csv");
    assert_near(wf_json_number(report, "height/class_10m"), 3, 0);
}

TEST(the_directions_are_the_peaks_with_their_shares_of_all_the_time)
{
    start_station("site.csv", SPEED_AT_10_M ",wind_direction (deg)");
    /* Of ten records four are W, three NE, one S, and two calm. */
    add_rows("2021-01-01", HOUR, 100, "4,271 8,268 4,273 8,266 4,44 8,47 4,43 8,181 0,90 0,90");
    assert_string_equal(assessed(wf_json_report("--sections assessment site.csv"), "From"),
                        "W (40 %), NE (30 %), S (10 %); calm 20 % of the time.");

    /* WSW has more than E or S, but is only the flank of W. */
    start_station("site.csv", SPEED_AT_10_M ",wind_direction (deg)");
    add_rows("2021-01-01", HOUR, 100, "4,271 8,268 4,273 8,266 4,247 8,249 4,246 8,91 4,88 8,181");
    assert_string_equal(assessed(wf_json_report("--sections assessment site.csv"), "From"),
                        "W (40 %), E (20 %), S (10 %); calm 0 % of the time.");

    write_site(HOUR, 48, "4 8");
    assert_null(wf_json_at(wf_json_report("--sections assessment site.csv"), "assessment/subject=From"));
}
