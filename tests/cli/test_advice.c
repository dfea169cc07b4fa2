/* Each option that a warning or a refusal of the reader names has the effect that the message promises. */
#include <ctype.h>
#include <stdlib.h>

#include "support/shell.h"
#include "support/template.h"

enum { USUAL_ROWS = 72, OPTION_SIZE = 256, LINE_SIZE = 2048 };

typedef struct advice {
    const char *head, *row; /* the template of the file "in" */
    size_t rows;            /* 0 for the usual number */
    const char *prepare;    /* a shell command that makes other files */
    const char *command;    /* NULL for "export in" */
    const char *mistake;    /* an option that draws the message, and that the advice replaces */

    const char *says;   /* tells the message from others */
    const char *option; /* is taken from the message, with the value that follows it there */
    const char *fill;   /* what is left to the user: the value, its UNIT or COL, or another ":unit" offered */
    const char *shows;  /* is in the output with the option, and not without */
    const char *hides;  /* the other way round */
    bool persists;      /* the message is still true afterwards */
} advice;

/* Of the value at the start of the text; 0 if the sentence just goes on. */
static size_t value_length(const char *text)
{
    static const char *const words[] = {"none", "start", "dmy", "mdy", "ymd"};
    if (*text == '\'')
        return strcspn(text + 1, "'") + 2;
    for (size_t i = 0; i < WF_COUNT(words); i++)
        if (strncmp(text, words[i], strlen(words[i])) == 0)
            return strlen(words[i]);
    size_t length = isdigit((unsigned char)*text) ? strspn(text, "0123456789.,") : 0;
    while (length > 0 && !isdigit((unsigned char)text[length - 1]))
        length--;
    return length;
}

/* False if the message lacks the option, or does not leave open what the case fills in. */
static bool take_option(const advice *self, const char *message, char out[OPTION_SIZE])
{
    const char *start = strstr(message, self->option);
    if (!start)
        return false;
    const size_t name = strcspn(self->option, " ");
    const size_t value = start[name] == ' ' ? value_length(start + name + 1) : 0;
    char worded[OPTION_SIZE];
    wf_format(worded, sizeof worded, "%.*s", (int)(name + (value > 0) + value), start);
    if (!self->fill || value == 0) {
        wf_format(out, OPTION_SIZE, "%s %s", worded, self->fill ? self->fill : "");
        return true;
    }
    char *rest = worded;
    if (self->fill[0] == ':') {
        wf_format(out, OPTION_SIZE, "%s%s'", strsep(&rest, ":"), self->fill);
        return strstr(message, self->fill) != NULL;
    }
    /* Several blanks take the parts of `fill` between semicolons. */
    const char *blank = strstr(worded, "UNIT") ? "UNIT" : "COL", *fill = self->fill;
    out[0] = '\0';
    for (char *at; (at = strstr(rest, blank)); rest = at + strlen(blank)) {
        const size_t length = strcspn(fill, ";");
        wf_append(out, OPTION_SIZE, "%.*s%.*s", (int)(at - rest), rest, (int)length, fill);
        fill += length + (fill[length] == ';');
    }
    wf_append(out, OPTION_SIZE, "%s", rest);
    return rest != worded;
}

static bool has_effect(const advice *self, const char *output)
{
    return self->shows ? strstr(output, self->shows) != NULL : strstr(output, self->hides) == NULL;
}

static bool complain(const advice *self, const char *fault, const char *option, wf_outcome outcome)
{
    print_error("'%s', %s: %s\n%.400s\n%.200s\n\n", self->says, option, fault, outcome.err, outcome.out);
    return false;
}

static bool works(const advice *self)
{
    const char *command = self->command ? self->command : "export in";
    const char *run = "XDG_CONFIG_HOME=$PWD/config windfit";
    if (self->head)
        wf_put_file("in", wf_from_template(self->head, self->row ? self->row : "",
                                           !self->row   ? 0
                                           : self->rows ? self->rows
                                                        : USUAL_ROWS));
    wf_shell_ok("rm -rf config && mkdir -p config/windfit && %s", self->prepare ? self->prepare : "true");
    const wf_outcome before = wf_shell("%s %s %s", run, command, self->mistake ? self->mistake : "");
    const char *found = strstr(before.err, self->says);
    if (!found)
        return complain(self, "it is not said", self->option, before);
    char message[LINE_SIZE], option[OPTION_SIZE];
    while (found > before.err && found[-1] != '\n')
        found--;
    wf_format(message, sizeof message, "%.*s", (int)strcspn(found, "\n"), found);
    if (!take_option(self, message, option))
        return complain(self, "it is not advised", self->option, before);
    if (has_effect(self, before.out))
        return complain(self, "the effect is there without it", option, before);

    const wf_outcome after = wf_shell("%s %s %s", run, command, option);
    if (after.status != 0 || !has_effect(self, after.out))
        return complain(self, "it has not the effect", option, after);
    if (!self->persists && strstr(after.err, self->says))
        return complain(self, "the message stays", option, after);
    return true;
}

static void follow(const advice *cases, size_t count)
{
    size_t failed = 0;
    for (size_t i = 0; i < count; i++)
        failed += !works(&cases[i]);
    assert_int_equal(failed, 0);
}

/* The start of the first record that `export` writes, up to its speed. */
#define FIRST "\n2021-01-01T00:00:00,"
#define JSON "report --format json in"
#define WIND "time,wind speed (m/s)"
#define LONG "time,variable,value"
/* The variable in question comes second, where its place among the variables is that of another column. */
#define AFTER_WIND(rest) "{time},wind speed (m/s),{speed}\n{time}," rest

/* clang-format off */
TEST(on_a_file_with_no_speed)
{
    static const advice cases[] = {
        {"date,wind run (km)", "{iso},{speed*86.4}",
         .says = "is the run of the wind", .option = "--column", .shows = FIRST "4\n"},
        {"date,wind run", "{iso},{speed*100}",
         .says = "is the run of the wind", .option = "--column", .fill = ":mi/day", .shows = FIRST "7.450"},
        {"date,variable,value", "{iso},rain,{other}\n{iso},wind run,{speed*86.4}",
         .says = "is the run of the wind", .option = "--column", .shows = FIRST "4\n"},
        {WIND, "{time},{4|-5|6|-7|-3|2|-8|-1}",
         .says = "was ruled out", .option = "--speed", .shows = FIRST "4\n"},
        {"time,wind speed", "{time},{speed*100}",
         .says = "was ruled out", .option = "--column", .fill = "cm/s", .shows = FIRST "4\n"},
        {LONG, "{time},rain,{other}\n{time},wind speed,{speed*100}",
         .says = "was ruled out", .option = "--column", .fill = "cm/s", .shows = FIRST "4\n"},
        {LONG, "{time},rain,{other}\n{time},wind speed (m/s),{4|-5|6|-7|-3|2|-8|-1}",
         .says = "was ruled out", .option = "--speed", .shows = FIRST "4\n"},
        {"time,gust (km/h)", "{time},{speed*3.6}",
         .says = "only gusts or extremes ('gust (km/h)')", .option = "--speed", .fill = "'gust (km/h)'",
         .shows = FIRST "4\n"},
        {LONG, "{time},rain,{other}\n{time},gust (m/s),{speed}",
         .says = "only gusts or extremes ('gust (m/s)')", .option = "--speed", .fill = "'gust (m/s)'",
         .shows = FIRST "4\n"},
        {"time,u wind 10m (m/s),v wind 50m (m/s)", "{time},{-3|2|1},{-4|5|-1}",
         .says = "are no pair of u and v", .option = "--column", .fill = "2;3", .shows = FIRST "5,36.8"},
        {LONG, "{time},u wind 10m,{-3|2|1}\n{time},v wind 50m,{-4|5|-1}",
         .says = "are no pair of u and v", .option = "--column", .fill = "u wind 10m;v wind 50m",
         .shows = FIRST "5,36.8"},
        {"time,wind direction (deg)", "{time},{speed}",
         .says = "only wind direction", .option = "--speed", .fill = "2", .shows = FIRST "4\n"},
        {"time,alpha,beta", "{time},{other},{speed}",
         .says = "by their values it could be", .option = "--speed", .fill = "beta", .shows = FIRST "4\n"},
        {"time,rain (mm),snow depth", "{time},{0|0|0|0|1},{4|4|4|4|5}",
         .says = "was found; the file has", .option = "--speed", .fill = "3", .shows = FIRST "4\n"},
        {"time,wind speed 50m (m/s)", "{time},{80|90}", .rows = 2,
         .says = "has no valid wind speed", .option = "--unit", .fill = "km/h", .shows = FIRST "22.2"},
        {WIND ",beta", "{time},{-4|-5},{speed}", .rows = 2,
         .says = "has no valid wind speed", .option = "--speed", .fill = "3", .shows = FIRST "4\n"},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_a_table_in_doubt)
{
    static const advice cases[] = {
        {"time,temperature,wind speed (m/s)", "{time},12,5,{speed}",
         .says = "but the rows have 4 cells", .option = "--speed", .fill = "4", .shows = FIRST "4,"},
        {"wind speed (m/s),power (kW)", "{count},{count*20}", .rows = 20,
         .says = "looks like a table of", .option = "--speed", .shows = "\n1\n2\n3\n"},
        {"wind speed (m/s),power (kW)", "{count},{count*20}", .rows = 20,
         .command = "report --format json sample:dublin", .mistake = "in",
         .says = "a power curve goes to", .option = "--turbine", .fill = "in", .shows = "\"rated_kw\": 400.0"},
        {"time,wind speed,unit", "{time},{speed*3.6},{km/h|m/s}",
         .says = "changes from row to row", .option = "--unit", .fill = "km/h", .shows = FIRST "4\n"},
        {"time,qwa (m/s),qwo (m/s)", "{time},{speed*1.6},{speed}",
         .says = "the first may be a gust", .option = "--speed", .fill = "qwo", .shows = FIRST "4\n"},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_the_choice_of_a_speed)
{
    static const advice cases[] = {
        {"time,wind speed A (m/s),wind speed B (m/s)", "{time},{speed},{other}",
         .says = "no heights to choose by", .option = "--speed", .fill = "3", .shows = FIRST "7"},
        {"time,wind speed 40m A (m/s),wind speed 40m B (m/s)", "{time},{speed},{other}",
         .says = "would do too", .option = "--speed", .shows = FIRST "7"},
        {LONG, "{time},wind speed 40m A (m/s),{speed}\n{time},wind speed 40m B (m/s),{other}",
         .says = "would do too", .option = "--speed", .shows = FIRST "7"},
        {"time,v80 (m/s),beta", "{time},{speed},{other}",
         .says = "No column is named as wind speed", .option = "--speed", .fill = "beta", .shows = FIRST "7"},
        {"time,wind direction (m/s),beta", "{time},{speed},{other}",
         .says = "does not agree", .option = "--speed", .fill = "beta", .shows = FIRST "7"},
        {"time,wind speed,wind direction", "{time},{vane},{speed}",
         .says = "so they were read that way", .option = "--speed", .fill = "2",
         .shows = "\n2021-01-01T08:00:00,10"},
        {"time,ws80 (m/s)", "{time},{speed}",
         .says = "was taken as a height", .option = "--height", .fill = "30", .shows = "wind_speed_30m",
         .persists = true},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_the_unit_and_the_codes_of_a_speed)
{
    static const advice cases[] = {
        {"time,wind speed", "{time},{speed*3.6}", .rows = 3,
         .says = "m/s was assumed, though the values are high", .option = "--unit", .fill = "km/h",
         .shows = FIRST "4\n"},
        {"time,wind speed", "{time},{speed*1.8}",
         .says = "m/s was assumed.", .option = "--unit", .fill = "km/h", .shows = FIRST "2\n"},
        {"time,wind speed,temperature (F)", "{time},{speed},50",
         .says = "mph was assumed, which goes with", .option = "--unit", .fill = "m/s", .shows = FIRST "4,"},
        {LONG, "{time},rain,0\n{time},wind speed,{speed*1.8}",
         .says = "m/s was assumed.", .option = "--unit", .fill = "km/h", .shows = FIRST "2\n"},
        {"time,wind speed (km/h)\n2020-12-31 23:00,99.9", "{time},{speed}",
         .says = "stands far above all others", .option = "--missing", .hides = ",27.75"},
        {"time,wind speed (0.1 kt)\n2020-12-31 23:00,999", "{time},{40|50|60}",
         .says = "stands far above all others", .option = "--missing", .hides = ",51.39"},
        {WIND, "{time},{36|54|90|18|99|27}",
         .says = "rows were rejected", .option = "--unit", .fill = "km/h", .shows = "T02:00:00,25\n"},
        {WIND, "{time},{4|5|kaputt|7}", .command = JSON,
         .says = "rows were rejected", .option = "--missing", .fill = "kaputt", .shows = "\"rejected\": 0"},
        {"wind speed,count\n0-20,10\n20-40,40\n40-60,30\n60-80,15\n80-100,5", .command = JSON,
         .says = "a class beyond 75 m/s", .option = "--unit", .fill = "km/h", .shows = "\"unit\": \"km/h\""},
        {"wind speed,count\n0-2,10\n2-4,40\n4-6,30\n6-8,15\n8-10,5", .command = JSON,
         .says = "no unit for its classes", .option = "--unit", .fill = "kt", .shows = "\"unit\": \"kt\""},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_directions)
{
    static const advice cases[] = {
        {WIND ",wind direction", "{time},{speed},{27|36|1|9|18|33}",
         .says = "taken as tens of degrees", .option = "--column", .shows = FIRST "4,27\n"},
        {LONG, AFTER_WIND("wind direction,{27|36|1|9|18|33}"),
         .says = "taken as tens of degrees", .option = "--column", .shows = FIRST "4,27\n"},
        {WIND ",wind direction", "{time},{speed},{4|8|12|16|2}",
         .says = "too small to be degrees", .option = "--column", .shows = FIRST "4,40\n"},
        {WIND ",wind direction", "{time},{speed},{4|8|12|16|2}",
         .says = "too small to be degrees", .option = "--column", .fill = ":points", .shows = FIRST "4,90\n"},
        {WIND ",wind direction", "{time},{speed},{4|8|12|16|2}",
         .says = "too small to be degrees", .option = "--column", .fill = ":deg", .shows = FIRST "4,4\n"},
        {LONG, AFTER_WIND("wind direction,{1.0|2.5|6.1|0.2}"),
         .says = "too small to be degrees", .option = "--column", .fill = ":rad", .shows = FIRST "4,57.29"},
        {WIND ",wind direction (m/s)", "{time},{speed},{30|31|32}", .rows = 6,
         .says = "but may be something else", .option = "--direction", .hides = "wind_direction"},
        {"time,cup wind speed (m/s),sonic wind speed (m/s),sonic wind direction", "{time},{speed},{other},{vane}",
         .says = "but is the only one for", .option = "--direction", .hides = "wind_direction"},
        {"time,wind speed 80m (m/s),wind direction 10m", "{time},{speed},{vane}",
         .says = "is from 10 m, and the speed from 80 m", .option = "--direction", .hides = "wind_direction"},
        {LONG, "{time},wind speed 80m (m/s),{speed}\n{time},wind direction 10m,{vane}",
         .says = "is from 10 m, and the speed from 80 m", .option = "--direction", .hides = "wind_direction"},
        {WIND ",u wind (m/s),v wind (m/s)", "{time},{speed},{-3|2|1},{-4|5|-1}",
         .says = "directions were worked out", .option = "--direction", .hides = "wind_direction"},
        {WIND ",wind direction A,wind direction B", "{time},{speed},{vane},{100|350|30|200}",
         .says = "was taken as the direction", .option = "--direction", .shows = FIRST "4,100\n"},
        {LONG, AFTER_WIND("wind direction A,{vane}\n{time},wind direction B,{100|350|30|200}"),
         .says = "was taken as the direction", .option = "--direction", .shows = FIRST "4,100\n"},
        {WIND ",wind direction", "{time},{speed},{100|700|800|900|950|650}",
         .says = "was not taken as the wind's direction", .option = "--direction", .shows = FIRST "4,100\n"},
        {LONG, AFTER_WIND("wind direction,{100|700|800|900|950|650}"),
         .says = "was not taken as the wind's direction", .option = "--direction", .shows = FIRST "4,100\n"},
        {WIND ",gust direction", "{time},{speed},{vane}",
         .says = "not named as where the mean wind comes from", .option = "--direction", .shows = FIRST "4,200\n"},
        {LONG, AFTER_WIND("gust direction,{vane}"),
         .says = "not named as where the mean wind comes from", .option = "--direction", .shows = FIRST "4,200\n"},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_the_air_and_turbulence)
{
    static const advice cases[] = {
        {WIND ",temperature", "{time},{speed},{41|50}",
         .says = "its values suggest C", .option = "--column", .fill = "F", .shows = FIRST "4,5\n"},
        {LONG, AFTER_WIND("temperature,{41|50}"),
         .says = "its values suggest C", .option = "--column", .fill = "F", .shows = FIRST "4,5\n"},
        {WIND ",pressure", "{time},{speed},{750|751}",
         .says = "its values suggest hPa", .option = "--column", .fill = "mmHg", .shows = FIRST "4,9999"},
        {"Elevation: 2600 m\n" WIND ",pressure (hPa)", "{time},{speed},{1018|1017}",
         .says = "is too high for a station", .option = "--column", .shows = FIRST "4,101800\n"},
        {"Elevation: 2600 m\n" LONG, AFTER_WIND("pressure (hPa),{1018|1017}"),
         .says = "is too high for a station", .option = "--column", .shows = FIRST "4,101800\n"},
        {WIND ",pressure (hPa)", "{time},{speed},{1018|1017}",
         .says = "taken as measured at the station", .option = "--column", .hides = "101800"},
        {LONG, AFTER_WIND("pressure (hPa),{1018|1017}"),
         .says = "taken as measured at the station", .option = "--column", .hides = "101800"},
        {WIND ",air density", "{time},{speed},{1120|1130|1125}", .command = JSON,
         .says = "cannot be the density of air", .option = "--column", .fill = "g/m3", .shows = "\"rho\": 1.12"},
        {LONG, AFTER_WIND("air density,{1120|1130|1125}"), .command = JSON,
         .says = "cannot be the density of air", .option = "--column", .fill = "g/m3", .shows = "\"rho\": 1.12"},
        {WIND ",turbulence intensity", "{time},{speed},{0.75|0.75}", .command = JSON,
         .says = "are no turbulence intensity", .option = "--column", .fill = "fraction", .shows = "\"mean\": 0.75,"},
        {LONG, AFTER_WIND("turbulence intensity,{0.75|0.75}"), .command = JSON,
         .says = "are no turbulence intensity", .option = "--column", .fill = "fraction", .shows = "\"mean\": 0.75,"},
        {WIND ",turbulence intensity (%)", "{time},{speed},{0.5|0.5}", .command = JSON,
         .says = "its values suggest 'fraction'", .option = "--column", .fill = "%", .shows = "\"mean\": 0.00499"},
        {LONG, AFTER_WIND("turbulence intensity (%),{0.5|0.5}"), .command = JSON,
         .says = "its values suggest 'fraction'", .option = "--column", .fill = "%", .shows = "\"mean\": 0.00499"},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_dates)
{
    static const advice cases[] = {
        {"date,wind speed (m/s)\n01/02/2020,3\n05/03/2020,4\n11/07/2020,5",
         .says = "day first or month first", .option = "--date-order dmy", .shows = "2020-02-01T00:00:00,3"},
        {"date,wind speed (m/s)\n01/02/2020,3\n05/03/2020,4\n11/07/2020,5",
         .says = "day first or month first", .option = "--date-order mdy", .shows = "2020-01-02T00:00:00,3"},
        {"date,wind speed (m/s)\n010203,3\n050304,4\n110705,5",
         .says = "in several orders", .option = "--date-order", .shows = "2001-02-03T00:00:00,3"},
        {"date,wind speed (m/s)", "{day}.{month}.{year},{speed}", .rows = 10,
         .says = "The dates were read", .option = "--date-order", .fill = "mdy", .shows = "2021-02-01T00:00:00,4.6"},
        {"date,wind speed (m/s)\n2021-10-01,3\n2021-11-01,4\n2021-12-01,5\n13/01/2021,6\n14/01/2021,7",
         .says = "were swapped back", .option = "--date-order", .shows = "2021-10-01T00:00:00,3"},
        {"date,wind speed (m/s)", "{early|late},{speed}",
         .says = "holds no dates that can be read", .option = "--time none", .shows = "\n4\n4.6\n"},
        {"day,qy,wind speed (m/s)", "{day},{year}{month}{day},{speed}", .mistake = "--time 1",
         .says = "holds no dates that can be read", .option = "--time", .fill = "qy", .shows = FIRST "4\n"},
        {"qm,day,wind speed (m/s),qy", "{month},{day},{speed},{year}",
         .says = "gives no full date", .option = "--time", .fill = "qy,qm,day", .shows = FIRST "4\n"},
        {"Year: 2021\nmonth,day,wind speed (m/s)", "{month},{day},{speed}",
         .says = "were given the preamble's", .option = "--time", .shows = "\n4\n4.6\n"},
        {"", "2020 {month} {day} {speed} {year}", .command = "export --speed 4 in",
         .says = "The columns have no names", .option = "--time", .fill = "5,2,3", .shows = FIRST "4\n"},
        {"za,zb,zc,wind speed (m/s),zd", "2020,{month},{day},{speed},{year}",
         .says = "and the columns after it", .option = "--time", .fill = "zd,zb,zc", .shows = FIRST "4\n"},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_times_of_day)
{
    static const advice cases[] = {
        {"date,hour,wind speed (m/s)", "2021-01-01,{count},{speed}", .rows = 24,
         .says = "The hours run from 1 to 24", .option = "--stamps", .shows = "2021-01-01T01:00:00,4\n"},
        {"local time,time UTC,wind speed (m/s)\n"
         "2021-10-31 01:00,2021-10-30 23:00,3\n2021-10-31 02:00,2021-10-31 00:00,4\n"
         "2021-10-31 02:00,2021-10-31 01:00,5\n2021-10-31 03:00,2021-10-31 02:00,6",
         .says = "when the clocks go back", .option = "--time", .shows = "2021-10-31T01:00:00,3\n"},
        {"date,wind speed (m/s),qq", "{date},{speed},{hour}",
         .says = "rows repeat a time", .option = "--time", .fill = "date,qq", .shows = "T01:00:00,4.6\n"},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_stations)
{
    static const advice cases[] = {
        {WIND ",qq", "{time},{speed},1\n{time},{other},2", .command = JSON,
         .says = "rows repeat a time", .option = "--column", .fill = "qq", .shows = "\"name\": \"2\""},
        {WIND ",qq", "{time},{speed},Alpha\n{time},{other},Beta", .command = JSON,
         .says = "each was read as a station", .option = "--column", .shows = "\"duplicates\": 72"},
        {LONG ",qq", "{time},wind speed (m/s),{speed},Alpha\n{time},wind speed (m/s),{other},Beta", .command = JSON,
         .says = "each was read as a station", .option = "--column", .shows = "\"duplicates\": 72"},
        {WIND ",name", "{time},{speed},{Ann|Bob}", .command = JSON,
         .says = "taken as one station's", .option = "--column", .shows = "\"name\": \"Bob\""},
        {LONG ",name", "{time},wind speed (m/s),{speed},{Ann|Bob}", .command = JSON,
         .says = "taken as one station's", .option = "--column", .shows = "\"name\": \"Bob\""},
        {WIND ",station", "{time},{speed},S{count}", .rows = 20001,
         .says = "more than the limit of 20000 stations", .option = "--column", .fill = "station", .shows = FIRST "4\n"},
        {"time,cups,wind speed 10m (m/s)", "{time},{speed},{other}", .command = "export --join in more",
         .prepare = "printf 'time,cups,wind speed 50m (m/s)\\n2022-01-01 00:00,3,6\\n' >more",
         .says = "name a column that both have", .option = "--speed", .fill = "cups",
         .shows = "2022-01-01T00:00:00,3"},
        {WIND, "{time},{speed}", .rows = 2, .command = "export --join in more",
         .prepare = "printf 'wind speed (m/s)\\n9\\n8\\n' >more",
         .says = "has times, so they make no one record", .option = "--time", .shows = "\n4\n4.6\n9\n8\n"},
    };
    follow(cases, WF_COUNT(cases));
}

#define SHEET(name, cells, options) \
    "<Worksheet ss:Name='" name "'><Table>" cells "</Table>" options "</Worksheet>"
#define CELL(type, text) "<Row><Cell><Data ss:Type='" type "'>" text "</Data></Cell></Row>"
#define SPEEDS(name, speed) CELL("String", name) CELL("Number", speed) CELL("Number", "2")
#define HIDDEN "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
#define BOOK(sheets) \
    "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet' " \
    "xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>" sheets "</Workbook>"
#define CUPS SHEET("Cups", SPEEDS("wind speed (m/s)", "4"), "")
#define RAW SHEET("Raw", SPEEDS("wind speed (m/s)", "7"), HIDDEN)
#define NETCDF(text) "echo \"netcdf made { " text " }\" | ncgen -o in"

TEST(on_sheets_and_grids)
{
    static const advice cases[] = {
        {BOOK(CUPS RAW),
         .says = "Hidden sheets were not read: 'Raw'", .option = "--sheet", .fill = "Raw", .shows = "\n7\n"},
        {BOOK(SHEET("Remarks", CELL("String", "The cups were changed"), "") RAW),
         .says = "also reads the hidden sheets: 'Raw'", .option = "--sheet", .fill = "Raw", .shows = "\n7\n"},
        {BOOK(CUPS SHEET("Gusts", SPEEDS("gust (m/s)", "9"), "")), .command = "export --speed 1 in",
         .mistake = "--sheet Peaks",
         .says = "the sheets are 'Cups', 'Gusts'", .option = "--sheet", .fill = "Gusts", .shows = "\n9\n"},
        {BOOK(CUPS SHEET("Bare", CELL("Number", "9") CELL("Number", "8"), "")),
         .says = "Sheets left out: 'Bare'", .option = "--sheet", .fill = "Bare", .shows = "\n9\n"},
        {"{\"hourly\": {\"time\": [\"2021-01-01T00:00\", \"2021-01-01T01:00\"], \"wind_speed\": [4, 5]},"
         " \"daily\": {\"time\": [\"2021-01-01\", \"2021-01-02\"], \"wind_speed\": [7, 8]}}",
         .mistake = "--sheet weekly",
         .says = "it has 'hourly', 'daily'", .option = "--sheet", .fill = "daily", .shows = FIRST "7\n"},
        {.prepare = NETCDF("dimensions: time = 1; lat = 40; lon = 40; variables: float lat(lat), lon(lon), "
                           "ws(time, lat, lon); data: lat = $(seq -s, 40); lon = $(seq -s, 40); "
                           "ws = $(seq -s, 0.01 0.01 16);"),
         .says = "too many to read whole", .option = "--at 2", .shows = "\n8.21\n"},
        {.prepare = NETCDF("dimensions: time = 2; level = 2; variables: float level(level), "
                           "wind_speed(time, level); wind_speed:units = \\\"m/s\\\"; "
                           "data: level = 1, 2; wind_speed = 4, 5, 6, 7;"),
         .says = "gives no height above the ground", .option = "--height", .fill = "30",
         .shows = "wind_speed_30m", .persists = true},
    };
    follow(cases, WF_COUNT(cases));
}

TEST(on_the_users_own_files)
{
    static const advice cases[] = {
        {WIND, "{time},{speed}",
         .prepare = "printf '[publisher Own]\\nheader has = time\\noption unit = kt\\n' >config/windfit/own.txt",
         .says = "was read as the layout in", .option = "--no-layouts", .shows = FIRST "4\n"},
        {WIND, "{time},{speed}", .prepare = "echo '[publisher Own]' >config/windfit/own.txt",
         .says = "own.txt: line 1:", .option = "--no-layouts", .shows = FIRST "4\n"},
        {WIND, "{time},{speed}", .prepare = "printf '[words Own]\\nwindy = x\\n' >config/windfit/own.txt",
         .says = "own.txt: line 2:", .option = "--no-layouts", .shows = FIRST "4\n"},
        {WIND, "{time},{speed}", .prepare = "mkdir config/windfit/own.txt",
         .says = "no regular file", .option = "--no-layouts", .shows = FIRST "4\n"},
    };
    follow(cases, WF_COUNT(cases));
}
/* clang-format on */

TEST(climates_that_cannot_be_joined_open_without_the_option)
{
    const char *files = "\"$ROOT\"/tests/read/files/generalised.lib sample:dublin";
    assert_contains(wf_shell("windfit report --join %s", files).err, "read them without --join");
    assert_int_equal(json_array_size(json_object_get(wf_json_report(files), "stations")), 2);
}

TEST(a_file_of_directions_opens_together_with_that_of_the_speeds)
{
    wf_put_file("vane.csv",
                wf_from_template("station,time,wind direction", "Hill,{time},{vane}", USUAL_ROWS));
    wf_put_file("cups.csv", wf_from_template("station," WIND, "Hill,{time},{speed}", USUAL_ROWS));
    assert_contains(wf_shell("windfit export vane.csv").err, "name the speed's file together with this one");
    assert_contains(wf_shell_ok("windfit export vane.csv cups.csv"), FIRST "4,200\n");
}
