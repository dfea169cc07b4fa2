/* Site files on the command line and in the library. */
#include <stdlib.h>

#include "analysis/site_file/site_file.h"
#include "support/shell.h"
#include "windfit/windfit.h"

#define SMALL                                                                                                \
    "time,speed (m/s)\n2020-01-01 00:00,1\n2020-01-01 01:00,2\n2020-01-02 00:00,6\n2020-02-01 00:00,11\n"

static void expect_refusal(int status, const char *command, const char *part)
{
    const wf_outcome outcome = wf_shell("%s", command);
    assert_contains(outcome.err, part);
    assert_int_equal(outcome.status, status);
    assert_string_equal(outcome.out, "");
}

static void expect_bad_lines(const char *lines, const char *part)
{
    char text[512];
    wf_format(text, sizeof text, "windfit-site 1\nfile = small.csv\n%s\n", lines);
    wf_put_file("small.csv", SMALL);
    wf_put_file("bad.windfit", text);
    expect_refusal(1, "windfit report bad.windfit <small.csv", part);
}

TEST(a_file_of_version_1_opens)
{
    const json_t *report = wf_json_report("\"$ROOT/tests/site/version-1/mast.windfit\"");
    /* Three runs of 8, 10 ... 22 km/h are left, less one 20 that is missing. */
    assert_near(wf_json_number(report, "summary/n"), 23, 0);
    assert_near(wf_json_number(report, "summary/mean"), 2 * (3 * 120 - 20) / 23.0 / 3.6 + 0.5, 1e-6);
    assert_string_equal(wf_json_text(report, "fits/0/id"), "weibull-ml");
    assert_null(wf_json_at(report, "fits/1"));
    assert_lacks(wf_shell("windfit report \"$ROOT/tests/site/version-1/mast.windfit\"").err, "has changed");
}

TEST(a_report_from_a_site_file_equals_the_report_from_its_options)
{
    wf_shell_ok("mkdir -p same/out && cd same && cp \"$ROOT/data/highland.csv\" mast.csv && "
                "cp \"$ROOT/tests/site/version-1/data/curve.csv\" . && "
                "set -- --months dec-mar --hours 22-5 --alpha 1/7 --hub-height 80 --turbine curve.csv "
                "--exclude all@2021-01-03..2021-01-09 --exclude 2@2022-02..2022-02 --keep all@2023.. "
                "--calibrate 2=1.02,-0.1 --missing -77 --missing x --exclude-suspect --rank ks "
                "--methods weibull-ml,gamma-mm --reference sample:highland mast.csv && "
                "windfit export \"$@\" -o out/a.windfit && for format in text json csv html; do "
                "windfit report --format $format \"$@\" >one 2>&1 && "
                "windfit report --format $format out/a.windfit >two 2>&1 && cmp one two || exit 1; done && "
                "windfit export \"$@\" >one && windfit export out/a.windfit >two && cmp one two");
    const char *text = wf_shell_ok("cat same/out/a.windfit");
    assert_contains(text, "\nfile = ../mast.csv\nsha256 = ");
    assert_contains(text, "\nexclude = all@2021-01-03..2021-01-09\nexclude = 2@2022-02..2022-02\n");
    assert_contains(text, "\nreference = sample:highland\nsha256 = ");
    wf_shell_ok("cd same && grep -q \"^sha256 = $(sha256sum <curve.csv | cut -c1-64)$\" out/a.windfit");
}

TEST(a_moved_folder_opens_with_its_links_samples_and_choice_of_station)
{
    wf_put_file("small.csv", SMALL);
    wf_shell_ok(
        "mkdir -p before/a far && cp small.csv before/a/x.csv && sed s/,11/,15/ small.csv >far/x.csv && "
        "ln -s \"$PWD/far\" before/b && windfit export --format site --station x@before/b/x.csv "
        "--exclude all@2020-01-02@x@before/b/x.csv before/a/x.csv before/b/x.csv sample:dublin "
        ">before/s.txt && mkdir -p deep && mv before deep/after");
    assert_contains(wf_shell_ok("cat deep/after/s.txt"), "file = sample:dublin\n");
    assert_contains(wf_shell_ok("cat deep/after/s.txt"), "station = x@b/x.csv\n");
    assert_near(wf_json_number(wf_json_report("deep/after/s.txt"), "summary/mean"), 6, 1e-9);
    wf_shell_ok("ln -s deep/after/s.txt link.windfit");
    assert_near(wf_json_number(wf_json_report("link.windfit"), "summary/mean"), 6, 1e-9);
}

TEST(odd_names_survive_and_send_no_control_codes)
{
    static const char *const names[] = {" a b ",         "#a = b",       "\"q\\",        "-",
                                        "sample:dublin", "a\nb\033[31m", "\xff\xc2\x9b", "año;@"};
    wf_shell_ok("mkdir -p odd");
    for (size_t i = 0; i < WF_COUNT(names); i++) {
        char path[64];
        wf_format(path, sizeof path, "odd/%s", names[i]);
        wf_put_file(path, SMALL);
        setenv("NAME", names[i], 1);
        const char *text =
            wf_shell_ok("cd odd && windfit export \"./$NAME\" -o s.windfit && cat s.windfit && "
                        "echo 2020-03-01 00:00,5 >>\"./$NAME\" && windfit report s.windfit 2>&1");
        assert_contains(text, "has changed");
        assert_lacks(text, "\033");
        assert_lacks(text, "\xc2\x9b");
        assert_near(wf_json_number(wf_json_report("odd/s.windfit"), "summary/n"), 5, 0);
    }
}

TEST(the_command_line_adds_to_a_site_file_and_overrides_it)
{
    wf_put_file("small.csv", SMALL);
    wf_put_file("over.windfit",
                "\xEF\xBB\xBF# By hand.\r\nwindfit-site 1\r\n file=small.csv \r\nmonths = 1\r\n"
                "roughness = 0.1\r\nturbine = lost.csv\r\nexclude = all@2020-01-02");
    expect_refusal(1, "windfit report over.windfit", "over.windfit: line 6: lost.csv: cannot open");
    assert_near(wf_json_number(wf_json_report("--turbine generic-1kw over.windfit"), "summary/mean"), 1.5,
                1e-9);
    const json_t *report = wf_json_report("--months all --exclude all@2020-01-01 over.windfit --alpha 1 "
                                          "--hub-height 20 --turbine generic-1kw");
    assert_near(wf_json_number(report, "summary/mean"), 22, 1e-9);
    expect_refusal(2, "windfit report over.windfit small.csv", "a site file is opened alone");
    expect_refusal(2, "windfit report over.windfit over.windfit", "a site file is opened alone");
}

TEST(a_changed_input_is_a_warning_until_the_file_is_saved_again_with_its_comments)
{
    wf_put_file("grows.csv", SMALL);
    wf_shell_ok(
        "windfit export --exclude all@2020-01-02 --calm 1 grows.csv -o g.windfit && "
        "sed -i 's/^exclude/# Ice.\\n&/; s/^calm/# Stiff.\\n&/' g.windfit && echo '# End.' >>g.windfit && "
        "sed -i s/,11/,12/ grows.csv");
    assert_contains(wf_shell_ok("windfit report --format json g.windfit"), "grows.csv (line 4) has changed");
    assert_contains(wf_shell("windfit export g.windfit").err, "grows.csv (line 4) has changed");
    assert_contains(wf_shell("windfit export g.windfit --calm 0.5 -o g.windfit").err, "had changed");
    assert_lacks(wf_shell_ok("windfit report g.windfit 2>&1"), "has changed");
    assert_contains(wf_shell_ok("cat g.windfit"),
                    "# Stiff.\ncalm = 0.5\n# Ice.\nexclude = all@2020-01-02\n\n# End.\n");
    wf_shell_ok("cp g.windfit g.old && windfit export g.windfit -o g.windfit && cmp g.windfit g.old");
}

TEST(a_site_file_replaces_no_data_and_no_report_replaces_it)
{
    wf_put_file("small.csv", SMALL);
    wf_shell_ok("cp small.csv other.csv && windfit export small.csv -o k.windfit && cp k.windfit k.old");
    expect_refusal(1, "windfit export --format site small.csv -o small.csv", "one of the inputs");
    expect_refusal(1, "windfit export --format site k.windfit -o small.csv", "one of the inputs");
    expect_refusal(1, "windfit export --format site small.csv -o other.csv", "replaces only a site file");
    expect_refusal(1, "windfit report --format json k.windfit -o k.windfit", "one of the inputs");
    expect_refusal(1, "windfit export --exclude nothing@2020 k.windfit -o k.windfit", "no sensor 'nothing'");
    expect_refusal(2, "windfit report small.csv -o k.windfit", "'windfit export' writes");
    expect_refusal(1, "cat small.csv | windfit export - -o k.windfit", "save the data in a file");
    expect_refusal(1, "windfit export /dev/stdin -o k.windfit <small.csv", "save the data in a file");
    expect_refusal(1, "windfit report --reference k.windfit small.csv", "is a site file");
    wf_shell_ok("cmp k.windfit k.old && cmp small.csv other.csv");
}

TEST(a_mistake_is_told_with_its_line)
{
    expect_bad_lines("colour = red", "bad.windfit: line 3: windfit " WF_VERSION " knows no key 'colour'");
    expect_bad_lines("\n# Note.\nhub-height = tall", "line 5: --hub-height: 'tall' is not a number");
    expect_bad_lines("exclude = all@2020\nexclude = all@then", "line 4: --exclude: 'all@then'");
    expect_bad_lines("calm = 1\ncalm = 2", "line 4: 'calm' is set already, on line 3");
    expect_bad_lines("alpha = 0.1\nroughness = 1", "line 4: --alpha is for the power law");
    expect_bad_lines("calm =", "line 3: 'calm' needs a value");
    expect_bad_lines("join", "line 3: this is neither");
    expect_bad_lines("speed = \"a", "line 3: a value that starts with a quote");
    expect_bad_lines("speed = \"a\\x00\"", "line 3: between quotes");
    expect_bad_lines("speed = \033[2J", "line 3: this holds a control code");
    expect_bad_lines("sha256 = 12", "line 3: a fingerprint is 64");
    expect_bad_lines("calm = 1\nsha256 = 12", "line 4: a fingerprint must follow");
    expect_bad_lines("file = gone.csv", "line 3: gone.csv: cannot open");
    expect_refusal(1, "echo windfit-site 2 >v; echo new >>v; windfit report v",
                   "line 1: this site file is of version 2");
    expect_refusal(1, "echo windfit-site 1 >v; windfit report v", "names no station file");
    expect_refusal(1, ": >v.windfit; windfit report v.windfit", "line 1: a site file begins with");
}

TEST(a_site_file_reaches_nothing_but_stored_data)
{
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++) {
        char line[64];
        wf_format(line, sizeof line, "%s = made", option->name);
        if (option->subject == WF_SUBJECT_OUTPUT || option->subject == WF_SUBJECT_LAB)
            expect_bad_lines(line, "line 3: a site file cannot set");
    }
    expect_bad_lines("follow = yes", "line 3: a site file cannot set 'follow'");
    wf_shell_ok("test ! -e made && mkfifo queue && ln -s /dev/stdin input");
    static const char *const streams[] = {"file = -",     "file = /dev/null", "file = /dev/stdin",
                                          "file = input", "file = queue",     "turbine = queue",
                                          "reference = -"};
    for (size_t i = 0; i < WF_COUNT(streams); i++)
        expect_bad_lines(streams[i], "cannot name standard input, a pipe or a device");
    expect_bad_lines("file = bad.windfit", "line 3: bad.windfit: a site file cannot name a site file");
    expect_bad_lines("reference = .", "this is a folder");
    wf_shell_ok("mkfifo generic-5mw");
    expect_bad_lines("turbine = generic-5mw", "has the name of the turbine");
}

TEST(a_list_of_marks_may_be_as_long_as_its_option)
{
    wf_put_file("small.csv", SMALL);
    /* Each mark takes 15 bytes with its separator. */
    wf_shell_ok(
        "{ echo windfit-site 1; echo file = small.csv; seq %d | sed 's/.*/exclude = all@2020-02-01/'; } "
        ">long.windfit && windfit export long.windfit -o long.windfit",
        WF_MARKS_SIZE / 15);
    assert_int_equal(strtol(wf_shell_ok("grep -c ^exclude long.windfit"), NULL, 10), WF_MARKS_SIZE / 15);
    assert_near(wf_json_number(wf_json_report("long.windfit"), "summary/mean"), 3, 1e-9);
    expect_refusal(1, "echo exclude = all@2020-02-01 >>long.windfit; windfit report long.windfit",
                   "together longer");
}

TEST(the_library_reads_a_site_file_and_warns_of_a_change)
{
    wf_put_file("first.csv", SMALL);
    wf_put_file("second.csv", SMALL);
    wf_shell_ok("windfit export --months 1 --station second first.csv second.csv -o lib.windfit && "
                "sed -i s/,6/,9/ second.csv");
    char text[WF_PATH_SIZE];
    const char *path = text;
    wf_format(text, sizeof text, "%s/lib.windfit", wf_scratch());
    wf_settings *settings = wf_settings_new();
    wf_dataset *dataset;
    wf_result *result;
    wf_error error;
    assert_int_equal(wf_dataset_read(&path, 1, NULL, &dataset, &error), WF_ERR_ARGUMENT);
    assert_contains(error.message, "wf_dataset_read_site");
    assert_int_equal(wf_dataset_read_site("/nowhere.windfit", settings, &dataset, NULL), WF_ERR_IO);
    assert_ok(wf_dataset_read_site(path, settings, &dataset, NULL));
    assert_ok(wf_analyse(dataset, wf_dataset_chosen(dataset, settings), settings, &result, NULL));
    assert_near(wf_result_statistic(result, WF_STAT_MEAN), 4, 1e-9);
    assert_contains(wf_result_warning(result, 0), "has changed");
    wf_result_free(result);
    wf_dataset_close(dataset);
    wf_settings_free(settings);
}
