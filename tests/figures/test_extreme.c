/* The 50-year wind. */
#include <stdio.h>

#include "figures/station.h"

/* Seven years from 2001 of daily records, each with one storm. The last year has so many days. */
static void write_storms(const int storm_ms[7], int last_days)
{
    start_station("site.csv", SPEED_AT_10_M);
    for (int i = 0; i < 7; i++) {
        char date[32], storm[16];
        snprintf(date, sizeof date, "%d-01-01", 2001 + i);
        snprintf(storm, sizeof storm, "%d", storm_ms[i]);
        add_rows(date, DAY, 1, storm);
        snprintf(date, sizeof date, "%d-01-02", 2001 + i);
        add_rows(date, DAY, (i == 6 ? last_days : 365) - 1, "4 6");
    }
}

static const int storms_ms[7] = {23, 20, 26, 21, 25, 22, 24};

/* Two of the maxima 20 to 26 differ by 8/3 on average, so L2 = 4/3 and scale = L2/ln 2 = 1.92359.
 * mode = 23 - 0.577216 scale = 21.88967, and the 50-year wind is mode + 3.901939 scale = 29.3954.
 * Its error is sd sqrt((1 + 1.14 K + 1.1 K²)/7) = 3.1411, with sd = scale pi/sqrt(6) = 2.46710 and
 * K = (29.3954 - 23)/sd = 2.59228. With 6 degrees of freedom t = 2.446912, so the margin is 7.686. */
TEST(the_50_year_wind_is_gumbels_from_the_yearly_maxima)
{
    write_storms(storms_ms, 365);
    const json_t *report = wf_json_report("--sections extreme site.csv");
    assert_near(wf_json_number(report, "extreme/scale"), 1.92359, 1e-5);
    assert_near(wf_json_number(report, "extreme/mode"), 21.88967, 1e-5);
    assert_near(wf_json_number(report, "extreme/speed_50_years"), 29.3954, 1e-4);
    assert_near(wf_json_number(report, "extreme/low"), 29.3954 - 7.686, 1e-3);
    assert_near(wf_json_number(report, "extreme/high"), 29.3954 + 7.686, 1e-3);
    assert_near(wf_json_number(report, "extreme/averaging_s"), DAY, 0);
    const char *text = prose("--sections extreme site.csv");
    assert_contains(text, "50-year wind 29.4");
    assert_contains(text, "highest used 26.0");
    /* At 40 m with this shear every speed doubles. */
    report = wf_json_report("--sections extreme --hub-height 40 --alpha 0.5 site.csv");
    assert_near(wf_json_number(report, "extreme/speed_50_years"), 2 * 29.3954, 2e-4);
}

/* 80 % of a year is 292 days. */
TEST(it_needs_seven_well_covered_years)
{
    write_storms(storms_ms, 293);
    assert_near(wf_json_number(wf_json_report("--sections extreme site.csv"), "extreme/years"), 7, 0);
    write_storms(storms_ms, 291);
    assert_contains(wf_json_text(wf_json_report("--sections extreme site.csv"), "reason/extreme"),
                    "the selection has 6");
}

TEST(equal_maxima_give_none)
{
    write_storms((const int[]){20, 20, 20, 20, 20, 20, 20}, 365);
    assert_contains(wf_json_text(wf_json_report("--sections extreme site.csv"), "reason/extreme"),
                    "every year has the same maximum");
}

TEST(it_says_what_it_holds_for)
{
    write_storms(storms_ms, 365);
    const char *text = prose("--sections extreme site.csv");
    assert_contains(text, "records 1 day apart. Ten-minute means, which design codes use, run higher");
    assert_lacks(text, "only for the selected");
    assert_contains(prose("--sections extreme --months 1 site.csv"), "only for the selected");
    assert_contains(prose("--sections extreme --hours 0 site.csv"), "only for the selected");

    /* With February alone selected, seven of them are seven whole years. */
    start_station("site.csv", SPEED_AT_10_M);
    for (int i = 0; i < 7; i++) {
        char date[32], cycle[32];
        snprintf(date, sizeof date, "%d-02-01", 2001 + i);
        snprintf(cycle, sizeof cycle, "18 %d", storms_ms[i]);
        add_rows(date, 10 * MINUTE, 28 * 144, cycle);
    }
    assert_contains(prose("--sections extreme --months 2 site.csv"),
                    "records 10 min apart; gusts run higher");
}

TEST(a_higher_storm_in_a_part_year_is_told)
{
    write_storms(storms_ms, 365);
    add_rows("2008-01-01", DAY, 5, "5 12 26 12 5");
    assert_null(warning_of("site.csv", "storm left out"));
    add_rows("2008-03-01", DAY, 5, "5 12 29 12 5");
    assert_contains(warning_of("site.csv", "storm left out"), "29.0 m/s on 2008-03-03");
    assert_contains(warning_of("--min-coverage 80 site.csv", "storm left out"), "uses is 26.0 m/s");
    assert_contains(warning_of("--hub-height 40 --alpha 0.5 site.csv", "storm left out"), "58.0 m/s");
    assert_contains(prose("--sections extreme site.csv"), "leaves out 29.0 m/s");
    assert_contains(wf_shell("windfit report --format json --sections extreme site.csv").err, "29.0 m/s");
    assert_near(wf_json_number(wf_json_report("--sections extreme site.csv"), "extreme/speed_50_years"),
                29.3954, 1e-4);
    /* The user's own choice is no omission, and six years give no 50-year wind to doubt. */
    assert_null(warning_of("--years 2001-2007 site.csv", "storm left out"));
    assert_null(warning_of("--years 2002-2008 site.csv", "storm left out"));
}
