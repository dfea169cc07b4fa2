#include "figures/station.h"

#include <limits.h>
#include <stdio.h>
#include <time.h>

static char station_path[PATH_MAX];

void start_station(const char *name, const char *columns)
{
    char header[512];
    snprintf(header, sizeof header, "time,%s\n", columns);
    wf_put_file(name, header);
    snprintf(station_path, sizeof station_path, "%s/%s", wf_scratch(), name);
}

void add_rows(const char *from, int step_s, int count, const char *cycle)
{
    struct tm parts = {0};
    assert_non_null(strptime(from, strchr(from, 'T') ? "%Y-%m-%dT%H:%M" : "%Y-%m-%d", &parts));
    const time_t start_s = timegm(&parts);
    FILE *file = fopen(station_path, "ae");
    assert_non_null(file);
    const char *row = cycle;
    for (int i = 0; i < count; i++) {
        const time_t time_s = start_s + (time_t)i * step_s;
        const int length = (int)strcspn(row, " ");
        char stamp[32];
        strftime(stamp, sizeof stamp, "%Y-%m-%d %H:%M", gmtime_r(&time_s, &parts));
        if (length != 1 || *row != '-')
            fprintf(file, "%s,%.*s\n", stamp, length, row);
        row = row[length] ? row + length + 1 : cycle;
    }
    assert_int_equal(fclose(file), 0);
}

void write_site(int step_s, int count, const char *cycle)
{
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-01-01", step_s, count, cycle);
}

void write_line_turbine(void)
{
    wf_put_file("line.csv", "Speed (m/s),Power (kW)\n0,0\n10,10\n20,20\n");
}

const char *assessed(const json_t *report, const char *subject)
{
    char path[128];
    snprintf(path, sizeof path, "assessment/subject=%s/text", subject);
    const char *text = wf_json_text(report, path);
    assert_non_null(text);
    return text;
}

const char *warning(const json_t *report, const char *brief)
{
    const json_t *warnings = wf_json_at(report, "warnings");
    assert_true(json_is_array(warnings));
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const json_t *item = json_array_get(warnings, i);
        if (strcmp(json_string_value(json_object_get(item, "brief")), brief) == 0)
            return json_string_value(json_object_get(item, "text"));
    }
    return NULL;
}

const char *warning_of(const char *arguments, const char *brief)
{
    char all[512];
    snprintf(all, sizeof all, "--sections records %s", arguments);
    return warning(wf_json_report(all), brief);
}

const char *prose(const char *arguments)
{
    return wf_shell_ok("windfit report %s | tr -s ' \\n' ' '", arguments);
}
