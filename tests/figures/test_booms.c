/* Paired booms, gaps filled from other cups, and the heights that the hub and the shear start from. */
#include "figures/station.h"
#include "support/expect.h"
#include "support/shell.h"

/* The wind is 8 m/s at 80 m on average, and α is 0.5. From the south the first side loses a fifth. */
static void write_booms(const char *columns)
{
    start_station("mast.csv", columns);
    add_rows("2021-01-01", HOUR, 960,
             "6,6,3,3,90 10,10,5,5,90 4.8,6,3,2.4,180 8,10,5,4,180 7,7,3.5,3.5,270 9,9,4.5,4.5,270");
}

#define SIDES "speed 80m N (m/s),speed 80m S (m/s),speed 20m S (m/s),speed 20m N (m/s),direction (deg)"

TEST(the_estimate_takes_the_boom_out_of_the_shadow)
{
    write_booms(SIDES);
    const json_t *report = wf_json_report("--sections summary,estimate --speed 2 mast.csv");
    assert_near(wf_json_number(report, "summary/mean"), 8 - 1.6 / 3, 1e-9);
    assert_near(wf_json_number(report, "estimate/mean"), 8, 1e-3);
    assert_contains(warning(report, "tower shadow"),
                    "175 to 185 degrees 'speed 80m N (m/s)' reads up to 20 %");
    assert_null(warning_of("--speed 3 mast.csv", "tower shadow"));
    assert_contains(wf_shell("windfit export --speed 2 mast.csv").err, "such as 'speed 80m S (m/s)'");
}

TEST(the_shear_keeps_to_one_side_by_the_labels_or_by_the_shadow)
{
    const char *const headers[] = {SIDES,
                                   "ws1 80m (m/s),ws2 80m (m/s),ws3 20m (m/s),ws4 20m (m/s),direction (deg)"};
    for (size_t i = 0; i < WF_COUNT(headers); i++) {
        write_booms(headers[i]);
        assert_near(wf_json_number(wf_json_report("--sections shear --speed 2 mast.csv"), "shear/alpha"), 0.5,
                    1e-9);
        assert_near(wf_json_number(wf_json_report("--sections shear --speed 3 mast.csv"), "shear/alpha"), 0.5,
                    1e-9);
    }
}

TEST(a_gap_is_filled_by_the_ratio_of_its_own_sector)
{
    start_station("mast.csv", "speed 80m (m/s),speed 40m (m/s),direction (deg)");
    add_rows("2021-01-01", HOUR, 240, "4.4,4,90 8.8,8,90 5.2,4,270 10.4,8,270");
    add_rows("2021-01-11", HOUR, 240, ",9,268 ,11,272");
    const json_t *report = wf_json_report("--sections estimate --speed 2 mast.csv");
    assert_near(wf_json_number(report, "estimate/steps/step=recorded/mean"), 7.2, 1e-9);
    assert_near(wf_json_number(report, "estimate/steps/step=faults/mean"), (7.2 + 13) / 2, 1e-9);
    report =
        wf_json_report("--sections estimate --speed 2 --exclude all@2021-01-11.. --calibrate 2=2,0 mast.csv");
    assert_near(wf_json_number(report, "estimate/steps/step=recorded/mean"), 7.2, 1e-9);
    assert_near(wf_json_number(report, "estimate/steps/step=faults/mean"), 14.4, 1e-9);
}

TEST(a_column_that_does_not_follow_the_cup_fills_nothing)
{
    start_station("mast.csv", "speed 80m (m/s),speed 40m (m/s)");
    add_rows("2021-01-01", HOUR, 240, "6,4 8,4 6,7 8,7");
    add_rows("2021-01-11", HOUR, 240, ",9 ,11");
    assert_near(wf_json_number(wf_json_report("--sections estimate --speed 2 mast.csv"), "estimate/mean"), 7,
                1e-9);
}

/* α is 0.5 from 10 to 40 m, and 0.25 from there to 160 m. */
static void write_bent_profile(void)
{
    start_station("mast.csv", "speed 160m (m/s),speed 40m (m/s),speed 10m (m/s)");
    add_rows("2021-01-01", HOUR, 240, "8.485281374,6,3 14.14213562,10,5");
}

TEST(every_section_starts_from_the_sound_cup_nearest_the_hub)
{
    write_bent_profile();
    assert_near(wf_json_number(wf_json_report("--hub-height 40 mast.csv"), "summary/mean"), 8, 1e-9);
    assert_contains(wf_json_text(wf_json_report("--hub-height 45 mast.csv"), "source/speed_column"), "40m");
    assert_contains(wf_json_text(wf_json_report("--hub-height 45 --exclude 3@2021-01-05.. mast.csv"),
                                 "source/speed_column"),
                    "160m");
    assert_contains(wf_json_text(wf_json_report("--hub-height 45 --speed 4 mast.csv"), "source/speed_column"),
                    "10m");
}

TEST(heights_far_below_the_hub_leave_the_shear_and_the_pairs_show_their_disagreement)
{
    write_bent_profile();
    const json_t *report = wf_json_report("--sections shear mast.csv");
    assert_near(wf_json_number(report, "shear/alpha"), 0.375, 1e-8);
    assert_near(wf_json_number(report, "shear/heights/0/pair_alpha"), 0.25, 1e-8);
    assert_near(wf_json_number(report, "shear/heights/1/pair_alpha"), 0.5, 1e-8);
    assert_contains(prose("--sections shear mast.csv"), "depart from this α by 0.125");
    assert_near(wf_json_number(wf_json_report("--sections shear --hub-height 180 mast.csv"), "shear/alpha"),
                0.25, 1e-8);
    assert_near(
        wf_json_number(wf_json_report("--sections shear --hub-height 180 --speed 4 mast.csv"), "shear/alpha"),
        0.375, 1e-8);
}
