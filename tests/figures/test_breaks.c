/* What the reports and the library say of breaks. */
#include "figures/station.h"
#include "windfit/windfit.h"

/* Ten years at 8 m/s, with 6 m/s from July 2006. */
static void write_drop(const char *name)
{
    start_station(name, SPEED_AT_10_M);
    add_rows("2001-01-01", DAY / 2, 2 * 2007, "7 9");
    add_rows("2006-07-01", DAY / 2, 2 * 1645, "5 7");
}

/* Valentia's sample, with its speeds multiplied from March 1966. */
static void write_valentia(const char *name, double factor)
{
    wf_shell_ok("awk -F, -v OFS=, '/^#/ {next} /^19/ && $1 >= \"1966-03\" {$2 *= %g} 1' "
                "\"$ROOT/data/valentia.csv\" >%s",
                factor, name);
}

static size_t count_of(const json_t *report, const char *path)
{
    assert_true(json_is_array(wf_json_at(report, path)));
    return json_array_size(wf_json_at(report, path));
}

TEST(a_drop_is_given_with_its_date_its_levels_and_its_energy)
{
    write_drop("site.csv");
    write_line_turbine();
    const json_t *report = wf_json_report("--turbine line.csv --rho 1.225 site.csv");
    assert_int_equal(count_of(report, "breaks"), 1);
    assert_string_equal(wf_json_text(report, "breaks/0/time"), "2006-07-01T00:00:00");
    assert_near(wf_json_number(report, "breaks/0/change_pct"), -25, 0.1);
    assert_near(wf_json_number(report, "breaks/0/power_change_pct"), -57.8, 0.2);
    assert_near(wf_json_number(report, "breaks/0/energy_change_pct"), -25, 0.1);
    assert_near(wf_json_number(report, "breaks/0/mean_before"), 8, 0.02);
    assert_near(wf_json_number(report, "breaks/0/mean_after"), 6, 0.02);
    assert_contains(warning(report, "break in Jul 2006"), "-25 %");
    assert_contains(warning(report, "break in Jul 2006"), "-58 %");
    assert_contains(prose("--sections trend site.csv"), "a break of -25 % about Jul 2006");
    assert_contains(prose("--explain breaks site.csv"), "Jul 2006, in the station's own means");
}

TEST(years_are_searched_as_selected_but_with_all_their_hours)
{
    write_drop("site.csv");
    assert_int_equal(count_of(wf_json_report("--years 2001-2005 site.csv"), "breaks"), 0);
    assert_near(wf_json_number(wf_json_report("--hours 0 site.csv"), "breaks/0/change_pct"), -25, 0.1);
    assert_string_equal(wf_json_text(wf_json_report("--months 1,2 site.csv"), "breaks/0/earliest"),
                        "2006-03-01T00:00:00");
}

TEST(monthly_means_show_the_same_break)
{
    wf_shell_ok(
        "awk 'BEGIN {print \"time,speed (m/s)\"; for (i = 0; i < 120; i++) "
        "printf \"%%d-%%02d-01,%%g\\n\", 2001 + i / 12, i %% 12 + 1, (i < 66 ? 8 : 6) + i %% 5 / 50}' "
        ">site.csv");
    assert_string_equal(wf_json_text(wf_json_report("site.csv"), "breaks/0/time"), "2006-07-01T00:00:00");
}

TEST(a_short_record_has_a_reason_and_a_sound_one_a_verdict)
{
    write_site(DAY, 730, "4 8");
    const json_t *report = wf_json_report("--sections breaks site.csv");
    assert_int_equal(count_of(report, "breaks"), 0);
    assert_true(json_is_false(wf_json_at(report, "break_search/searched")));
    assert_contains(wf_json_text(report, "break_search/reason"), "takes 5 years");
    assert_lacks(prose("--sections breaks site.csv"), "No break");
    assert_contains(prose("--sections breaks sample:valentia"), "No break is found");
    const char *csv = wf_shell_ok("windfit report --format csv --sections breaks site.csv sample:valentia");
    assert_contains(csv, "takes 5 years");
    assert_contains(csv, "no break is found");
}

TEST(kilkenny_has_its_break_among_the_caveats_whatever_the_reference)
{
    assert_contains(prose("--sections assessment sample:kilkenny"), "steps by -18 % about Dec 1968");
    assert_contains(prose("--sections assessment --reference sample:dublin sample:kilkenny"), " 1968 (");
    assert_contains(prose("--sections assessment --reference sample:valentia sample:kilkenny"),
                    "The mean speed steps by");
}

TEST(a_break_in_the_reference_is_not_the_sites)
{
    write_valentia("broken.csv", 0.8);
    const json_t *report = wf_json_report("--reference broken.csv sample:valentia");
    assert_int_equal(count_of(report, "breaks"), 0);
    assert_string_equal(wf_json_text(report, "reference_breaks/0/time"), "1966-03-01T00:00:00");
    assert_contains(warning(report, "break in the reference"), "-20 %");

    report = wf_json_report("--reference sample:valentia broken.csv");
    assert_int_equal(count_of(report, "reference_breaks"), 0);
    assert_string_equal(wf_json_text(report, "breaks/0/basis"), "confirmed");
}

TEST(the_other_stations_of_a_file_are_neighbours)
{
    write_valentia("A", 0.95);
    write_valentia("B", 1);
    write_valentia("C", 1);
    wf_shell_ok("{ head -1 A | sed s/^/station,/; grep ^19 A B C | tr : ,; } >all.csv");
    const json_t *report = wf_json_report("--station A all.csv");
    assert_near(wf_json_number(report, "breaks/0/change_pct"), -5, 0.1);
    assert_near(wf_json_number(report, "breaks/0/neighbours"), 2, 0);
    assert_int_equal(count_of(wf_json_report("--station B all.csv"), "breaks"), 0);
}

TEST(the_library_gives_the_breaks_or_the_reason)
{
    write_drop("site.csv");
    char path[4096];
    wf_format(path, sizeof path, "%s/site.csv", wf_scratch());
    wf_dataset *dataset;
    wf_result *result;
    wf_error error;
    size_t count;
    assert_ok(wf_dataset_read((const char *[]){path}, 1, NULL, &dataset, NULL));
    assert_ok(wf_analyse(dataset, 0, NULL, &result, NULL));
    assert_ok(wf_result_breaks(result, WF_RECORD_STATION, &count, NULL));
    assert_int_equal(count, 1);
    assert_near(wf_result_break(result, WF_RECORD_STATION, 0, WF_BREAK_TIME), 1151712000, 0);
    assert_near(wf_result_break(result, WF_RECORD_STATION, 0, WF_BREAK_CHANGE), -25, 0.1);
    assert_true(isnan(wf_result_break(result, WF_RECORD_STATION, 1, WF_BREAK_CHANGE)));
    assert_int_equal(wf_result_breaks(result, WF_RECORD_REFERENCE, &count, NULL), WF_ERR_NO_RESULT);
    wf_result_free(result);

    wf_settings *settings = wf_settings_new();
    assert_ok(wf_settings_set(settings, "years", "2005-2007", NULL));
    assert_ok(wf_analyse(dataset, 0, settings, &result, NULL));
    assert_int_equal(wf_result_breaks(result, WF_RECORD_STATION, &count, &error), WF_ERR_NO_RESULT);
    assert_contains(error.message, "takes 5 years");
    wf_result_free(result);
    wf_settings_free(settings);
    wf_dataset_close(dataset);
}
