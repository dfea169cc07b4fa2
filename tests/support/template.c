#include "support/template.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/calendar.h"

#define START_OF_2021_S INT64_C(1609459200)

static const double speeds[] = {4,   4.6, 5.3, 6.1, 7.4, 9.2, 11.5, 10.1, 8.3, 6.6, 5.2, 4.1,
                                3.3, 2.4, 1.6, 0.9, 1.3, 2.1, 2.8,  3.5,  4.4, 3.9, 3.1};
static const double other_speeds[] = {7,   6.2, 4.9, 3.7,  2.5,  1.8, 2.9, 4.3, 5.5,
                                      6.8, 8.6, 9.9, 12.7, 10.8, 7.7, 5.9, 5.1};
static const double directions[] = {200, 220, 250, 270, 290, 310, 340, 350, 10, 30,
                                    60,  90,  120, 150, 170, 190, 230, 260, 240};

static bool put_time(FILE *out, const char *name, size_t row)
{
    static const struct {
        const char *name;
        int64_t step_s;
        int start, length; /* within an ISO time */
    } parts[] = {{"time", WF_HOUR_S, 0, 16}, {"date", WF_HOUR_S, 0, 10}, {"hour", WF_HOUR_S, 11, 2},
                 {"iso", WF_DAY_S, 0, 10},   {"year", WF_DAY_S, 0, 4},   {"month", WF_DAY_S, 5, 2},
                 {"day", WF_DAY_S, 8, 2}};
    for (size_t i = 0; i < WF_COUNT(parts); i++)
        if (strcmp(name, parts[i].name) == 0) {
            char text[WF_TIME_TEXT_SIZE];
            wf_time_text(START_OF_2021_S + (int64_t)row * parts[i].step_s, text);
            fprintf(out, "%.*s", parts[i].length, text + parts[i].start);
            return true;
        }
    return false;
}

static void put_turn(FILE *out, const char *choices, size_t row)
{
    size_t count = 1;
    for (const char *c = choices; *c; c++)
        count += *c == '|';
    for (size_t i = 0; i < row % count; i++)
        choices += strcspn(choices, "|") + 1;
    fwrite(choices, 1, strcspn(choices, "|"), out);
}

static void put_number(FILE *out, char *field, size_t row)
{
    const char *name = strsep(&field, "*");
    const double value = strcmp(name, "speed") == 0   ? speeds[row % WF_COUNT(speeds)]
                         : strcmp(name, "other") == 0 ? other_speeds[row % WF_COUNT(other_speeds)]
                         : strcmp(name, "vane") == 0  ? directions[row % WF_COUNT(directions)]
                         : strcmp(name, "count") == 0 ? (double)row + 1
                                                      : NAN;
    if (isnan(value))
        fail_msg("a template has no field '%s'", name);
    fprintf(out, "%g", value * (field ? strtod(field, NULL) : 1));
}

static void put_row(FILE *out, const char *pattern, size_t row)
{
    for (const char *c = pattern; *c; c++) {
        if (*c != '{') {
            fputc(*c, out);
            continue;
        }
        char field[256];
        const size_t length = strcspn(c + 1, "}");
        assert_true(length < sizeof field && c[length + 1] == '}');
        wf_format(field, sizeof field, "%.*s", (int)length, c + 1);
        if (strchr(field, '|'))
            put_turn(out, field, row);
        else if (!put_time(out, field, row))
            put_number(out, field, row);
        c += length + 1;
    }
    fputc('\n', out);
}

const char *wf_from_template(const char *head, const char *row, size_t count)
{
    static char *text;
    size_t size;
    free(text);
    text = NULL;
    FILE *out = open_memstream(&text, &size);
    assert_non_null(out);
    if (*head)
        fprintf(out, "%s\n", head);
    for (size_t i = 0; i < count; i++)
        put_row(out, row, i);
    assert_int_equal(fclose(out), 0);
    return text;
}
