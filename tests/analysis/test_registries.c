/* Whatever is in a registry reaches the reports. */
#include <stdlib.h>

#include "report/writer.h"
#include "support/shell.h"

/* The cell of the fits' CSV table for a method and a column; NAN if it is empty or there is no such column.
 */
static double csv_number(const char *id, const char *column)
{
    const char *cell = wf_shell_ok("awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i } $at[\"id\"] == "
                                   "\"%s\" && (\"%s\" in at) { printf \"%%s\", $at[\"%s\"] }' fits.csv",
                                   id, column, column);
    return *cell ? strtod(cell, NULL) : NAN;
}

TEST(the_parameters_of_every_method_and_every_metric_reach_json_and_csv)
{
    wf_shell_ok("windfit report --format csv sample:dublin > fits.csv");
    const json_t *report = wf_json_report("--sections fits sample:dublin");
    char path[WF_NAME_SIZE], column[WF_NAME_SIZE];
    for (size_t m = 0; m < WF_METHODS; m++) {
        const wf_estimator *method = wf_estimators[m];
        for (size_t p = 0; p < method->family->param_count; p++) {
            wf_format(path, sizeof path, "fits/id=%s/params/%s", method->id, method->family->param_names[p]);
            wf_format(column, sizeof column, "params.%s", method->family->param_names[p]);
            assert_relative(csv_number(method->id, column), wf_json_number(report, path), 1e-12);
        }
    }
    for (size_t m = 0; m < WF_METRICS; m++) {
        wf_format(path, sizeof path, "fits/id=rayleigh/%s", wf_metrics[m]->key);
        for (char *dot; (dot = strchr(path, '.'));)
            *dot = '/';
        assert_relative(csv_number("rayleigh", wf_metrics[m]->key), wf_json_number(report, path), 1e-12);
    }
}

TEST(csv_columns_of_later_releases_come_after_the_first_ones)
{
    static const struct {
        const char *key;
        unsigned release;
    } columns[] = {{"unreleased", 0}, {"third", 3}, {"first", 1}, {"second", 2}};
    static const wf_section section = {.name = "trial"};
    static const wf_settings settings;
    static wf_contents contents = {.count = 1, .sections = {{.section = &section, .page_count = 1}}};
    wf_page *page = contents.sections[0].pages;
    wf_table *table = wf_add_table(page, (wf_placing){0}, "trial", WF_SHAPE_RECORD);
    for (size_t i = 0; i < WF_COUNT(columns); i++)
        wf_put(table, (wf_field){.key = columns[i].key, .appended = wf_appended_in(columns[i].release)},
               columns[i].release);
    char text[256] = "";
    FILE *out = fmemopen(text, sizeof text, "w");
    assert_non_null(out);
    assert_ok(wf_csv_writer.chapter(&(wf_report){.settings = &settings}, &contents, out, out, NULL));
    fclose(out);
    assert_string_equal(
        text, "station,station_code,first,reason,second,third,unreleased\nsynthetic samples,,1,,2,3,0\n");
    wf_page_free(page);
}

/* A gap in a section's places would hide the views after it. */
TEST(every_view_is_found_in_its_section)
{
#define EXPECT_IN_SECTION(name, section, place)                                                              \
    assert_ptr_equal(wf_section_of(&wf_view_##name), &wf_sections[WF_SECTION_AT_##section]);
    WF_EACH_VIEW(EXPECT_IN_SECTION, WF_SKIP)
    for (size_t s = 0; s < WF_SECTIONS; s++)
        assert_non_null(wf_sections[s].views[0]);
}
