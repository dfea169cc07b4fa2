/* Many stations at once. */
#include "support/pty.h"

static void make_archive(void)
{
    wf_shell_ok("[ -d archive ] || { mkdir archive && for seed in $(seq 10 49); do windfit simulate "
                "--terrain plain --size 200 --seed $seed -o archive/$seed.csv; done; }");
}

TEST(stations_keep_their_order_and_a_bad_file_does_not_stop_them)
{
    make_archive();
    wf_put_file("bad.csv", "nothing of use\n");
    const wf_outcome outcome =
        wf_shell("windfit report --format json --sections summary archive/1?.csv bad.csv archive/[2-4]?.csv");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "bad.csv");
    json_t *report = json_loads(outcome.out, 0, NULL);
    const json_t *stations = json_object_get(report, "stations");
    assert_int_equal(json_array_size(stations), 40);
    for (size_t i = 0; i < 40; i++) {
        char name[32];
        wf_format(name, sizeof name, "Plain %zu", i + 10);
        assert_string_equal(json_string_value(json_object_get(json_array_get(stations, i), "name")), name);
    }
    assert_int_equal(json_array_size(json_object_get(report, "errors")), 1);
    json_decref(report);
}

TEST(files_of_one_station_are_one_record_wherever_they_stand)
{
    wf_shell_ok("for year in 1961 1962; do windfit export sample:dublin --years $year -o $year.csv; done; "
                "head -n 6 1961.csv | sed '$d' >empty.csv");
    assert_near(wf_json_number(wf_json_report("--sections summary 1962.csv sample:valentia 1961.csv"),
                               "records/valid"),
                730, 0);
    const wf_outcome outcome =
        wf_shell("windfit report --format csv --sections summary --join 1961.csv empty.csv 1962.csv");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.out, "Dublin,DUB,730,");
}

/* The recipe is taken from the manual as it stands there. */
TEST(the_recipe_for_gnu_parallel_gives_one_table)
{
    make_archive();
    wf_shell_ok("windfit report --format csv $(find archive -name '*.csv' | sort) >direct.csv && [ $(wc -l "
                "<direct.csv) = 721 ]");
    wf_shell_ok("sed -n '/^find archive/,/fits.csv/p' \"$ROOT/man/windfit.1\" | sed 's/\\\\-/-/g; "
                "s/\\\\(aq/'\\''/g; s/-n 100/-n 7/' >recipe.sh && grep -q 'parallel.*-n 7' recipe.sh");
    wf_shell_ok("HOME=$PWD bash recipe.sh && cmp direct.csv fits.csv");
    /* The login ":" is this machine, without ssh. */
    wf_shell_ok(
        "rm fits.csv && HOME=$PWD PARALLEL='--sshlogin 3/:' bash recipe.sh && cmp direct.csv fits.csv");
}

TEST(progress_shows_on_a_terminal_only)
{
    make_archive();
    wf_pty *pty =
        wf_pty_start(80, 24, "exec windfit report --rho 1.2 --sections summary archive/*.csv -o out.json");
    assert_int_equal(wf_pty_finish(pty), 0);
    assert_contains(pty->bytes, "40 of 40 files");
    wf_pty_free(pty);
    assert_lacks(wf_shell("windfit report --sections summary archive/*.csv").err, "of 40 files");
}
