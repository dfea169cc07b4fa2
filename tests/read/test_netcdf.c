/* NetCDF files, which ncgen makes from the texts here, and --at. */
#include <string.h>

#include "read/netcdf/clock.h"
#include "read/preview.h"
#include "read/support.h"
#include "support/shell.h"

static const char *const kinds[] = {"classic", "64-bit-offset", "cdf5", "netCDF-4"};

/* Apostrophes stand for double quotes. The file is made.nc in the shell's folder. */
static const char *made(const char *kind, const char *body)
{
    static char path[WF_MESSAGE_SIZE];
    char text[4096];
    wf_format(text, sizeof text, "netcdf made { %s }", body);
    for (char *c = text; (c = strchr(c, '\''));)
        *c = '"';
    wf_put_file("made.cdl", text);
    wf_shell_ok("ncgen -k %s -o made.nc made.cdl", kind);
    wf_format(path, sizeof path, "%s/made.nc", wf_scratch());
    return path;
}

static wf_dataset *dataset;

/* The first station, which lasts until the next call. */
static const wf_series *station_in(const char *path, const wf_reading *reading)
{
    wf_dataset_free(dataset);
    dataset = NULL;
    dataset = read_path(path, reading, 0);
    return dataset->stations[0];
}

static const wf_series *station_of(const char *body)
{
    return station_in(made("netCDF-4", body), NULL);
}

static void assert_time(int64_t time_s, const char *wanted)
{
    char text[WF_TIME_TEXT_SIZE];
    wf_time_text(time_s, text);
    assert_string_equal(text, wanted);
}

#define AT(latitude, longitude)                                                                              \
    &(wf_reading)                                                                                            \
    {                                                                                                        \
        .at = {.set = true, .latitude_deg = (latitude), .longitude_deg = (longitude) }                       \
    }
#define TIME "double time(time); time:units = 'hours since 2020-01-01'; "

/* The speed is 5 times the point's number in the first hour, and the second is in the other version. */
static const char grid[] =
    "dimensions: time = UNLIMITED; expver = 2; latitude = 2; longitude = 2; variables: " TIME
    "float latitude(latitude), longitude(longitude); short u100(time, expver, latitude, longitude),"
    "v100(time, expver, latitude, longitude); u100:scale_factor = 0.5; u100:add_offset = 1.; u100:_FillValue "
    "= -32767s;"
    "u100:units = 'm s**-1'; u100:long_name = '100 metre U wind component'; v100:units = 'm s**-1';"
    "v100:long_name = '100 metre V wind component'; data: time = 0, 1; latitude = 51, 50; longitude = 358, "
    "359;"
    "u100 = 4, 10, 16, 22, _, _, _, _,  _, _, _, _, 2, 2, 2, 2; v100 = 4, 8, 12, 16, _, _, _, _,  _, _, _, "
    "_, 0, 0, 0, 0;";

TEST(a_grid_s_points_are_stations_in_every_format)
{
    for (size_t i = 0; i < WF_COUNT(kinds); i++) {
        const wf_series *series = station_in(made(kinds[i], grid), NULL);
        assert_int_equal(dataset->count, 4);
        assert_string_equal(series->source.format, "NetCDF");
        assert_string_equal(dataset->stations[1]->name, "51N 1W");
        assert_time(series->time_s[1], "2020-01-01T01:00:00");
        assert_true(series->height_m == 100 && !series->speed->unit_assumed);
        assert_near(wf_real_at(&series->vane->values, 1), 270, 1e-4);
        for (size_t point = 0; point < 4; point++) {
            assert_near(wf_speed_at(dataset->stations[point], 0), 5.0 * (double)(point + 1), 1e-6);
            assert_near(wf_speed_at(dataset->stations[point], 1), 2, 1e-6);
        }
    }
}

TEST(at_takes_the_nearest_point_and_warns_outside)
{
    const char *path = made("classic", grid);
    const wf_series *series = station_in(path, AT(50.4, -1.6));
    assert_int_equal(dataset->count, 1);
    assert_near(wf_speed_at(series, 0), 15, 1e-6);
    assert_true(has_note(series, "nearest point taken") && !has_note(series, "--at lies outside the grid"));
    series = station_in(path, AT(51, 359));
    assert_near(wf_speed_at(series, 0), 10, 1e-6);
    assert_false(has_note(series, "nearest point taken"));
    assert_true(has_note(station_in(path, AT(50, 1)), "--at lies outside the grid"));
}

TEST(at_works_on_any_file_or_says_why_not)
{
    const wf_series *series =
        station_in(scratch_text("two", "station,lat,lon,time,wind speed\nA,10,20,2020-01-01,4\n"
                                       "B,11,20,2020-01-01,5\nB,11,20,2020-01-02,6\n"),
                   AT(10.9, 20));
    assert_int_equal(dataset->count, 1);
    assert_string_equal(series->name, "B");
    assert_true(
        has_note(station_in(scratch_text("one", "wind speed\n4\n5\n"), AT(0, 0)), "--at not applied"));
}

TEST(at_is_an_option_that_a_site_file_keeps)
{
    made("netCDF-4", grid);
    assert_contains(
        wf_shell_ok("windfit export --format site --at 50N,1W -o a.windfit made.nc && cat a.windfit"),
        "at = 50,-1\n");
    assert_string_equal(wf_json_text(wf_json_report("a.windfit"), "name"), "50N 1W");
    assert_string_equal(wf_json_text(wf_json_report("--at -50,-2 made.nc"), "name"), "50N 2W");
    assert_int_equal(wf_shell("windfit report --at 91,0 made.nc").status, 2);
    assert_int_equal(wf_shell("windfit report --at 50 made.nc").status, 2);
}

TEST(a_large_grid_asks_for_at)
{
    char body[2048] =
        "dimensions: time = 1; lat = 40; lon = 40; variables: " TIME
        "float lat(lat), lon(lon), ws(time, lat, lon); ws:_FillValue = 7.f; data: time = 0; ws = 3; lat = 0";
    for (int i = 1; i < 80; i++)
        wf_append(body, sizeof body, i == 40 ? "; lon = %d" : ", %d", i % 40);
    wf_append(body, sizeof body, ";");
    const char *path = made("netCDF-4", body);
    assert_refused(path, NULL, WF_ERR_AMBIGUOUS, "1600 points are too many to read whole; --at");
    assert_near(wf_speed_at(station_in(path, AT(0, 0)), 0), 3, 1e-6);
    wf_preview preview;
    assert_ok(wf_read_preview(path, NULL, &(wf_reading){0}, &preview, NULL));
    assert_int_equal(preview.column_count, 2);
    wf_preview_free(&preview);
}

TEST(a_projected_grid_has_a_position_for_each_point)
{
    const char *path = made("classic", "dimensions: time = 1; y = 2; x = 2; variables: " TIME
                                       "float XLAT(y, x), XLON(y, x), WS(x, time, y); data: time = 0;"
                                       "XLAT = 50, 50.2, 51, 51.2; XLON = 5, 6, 4.8, 5.8; WS = 1, 3, 2, 4;");
    assert_near(wf_speed_at(station_in(path, AT(50.3, 5.9)), 0), 2, 1e-6);
}

TEST(fill_values_and_the_valid_range_make_values_missing)
{
    const wf_series *series =
        station_of("dimensions: time = 6; variables: " TIME
                   "float ws(time); ws:missing_value = 55.5; ws:valid_range = 0.f, 60.f;"
                   "data: time = 0, 1, 2, 3, 4, 5; ws = 5.1, _, 55.5, 61, NaNf, 60;");
    assert_int_equal(series->speed->valid, 2);
    assert_int_equal(series->speed->losses.missing.count, 4);
    assert_true(wf_speed_at(series, 0) == 5.1);

    series = station_of(
        "dimensions: time = 3; variables: " TIME "byte ws(time); ws:_Unsigned = 'true'; ws:_FillValue = -1b;"
        "ws:scale_factor = 0.25f; ws:add_offset = -0.01f; data: time = 0, 1, 2; ws = -128, -1, 0;");
    assert_near(wf_speed_at(series, 0), 31.99, 1e-4);
    assert_int_equal(series->speed->losses.missing.count, 1);
    assert_int_equal(series->count, 2);
    assert_true(wf_speed_at(series, 1) == 0);

    series = station_of("dimensions: time = 2; variables: " TIME "short ws(time); ws:scale_factor = 0.01f;"
                        "ws:valid_range = 0.f, 50.f; data: time = 0, 1; ws = 500, 6000;");
    assert_near(wf_speed_at(series, 0), 5, 1e-6);
    assert_int_equal(series->speed->valid, 1);
}

TEST(heights_come_from_a_dimension_a_coordinate_or_an_attribute)
{
    const char *path =
        made("classic", "dimensions: time = 2; height = 2; variables: " TIME
                        "float height(height), WS(time, height), WD(height, time); height:units = 'm';"
                        "data: time = 0, 1; height = 50, 100; WS = 4, 5, 6, 7; WD = 10, 20, 30, 40;");
    const wf_series *series = station_in(path, NULL);
    assert_true(series->height_m == 100 && wf_speed_at(series, 1) == 7 &&
                wf_real_at(&series->vane->values, 1) == 40);
    series = station_in(path, &(wf_reading){.speed = "WS_50m"});
    assert_true(series->height_m == 50 && wf_speed_at(series, 1) == 6 &&
                wf_real_at(&series->vane->values, 1) == 20);

#define SERIES(more, data)                                                                                   \
    "dimensions: time = 1; depth = 1; variables: " TIME more "data: time = 0; ws = 5;" data
    assert_true(
        station_of(SERIES("float ws(time), z; ws:coordinates = 'z'; z:units = 'm';", "z = 30;"))->height_m ==
        30);
    assert_true(station_of(SERIES("float ws(time); ws:sensor_height = '4.5 m';", ""))->height_m == 4.5);
    assert_true(station_of(SERIES("float ws(time, depth), depth(depth); depth:units = 'm';", "depth = -4;"))
                    ->height_m == 4);
    series = station_of(SERIES(
        "float ws(time), height; height:units = 'm'; height:long_name = 'station height';", "height = 90;"));
    assert_true(series->elevation_m == 90 && series->height_m != 90);
}

TEST(of_pressure_levels_the_lowest_is_read_with_a_note)
{
    const wf_series *series = station_of(
        "dimensions: time = 1; level = 2; variables: " TIME "int level(level); level:units = 'hPa';"
        "float ws(time, level); ws:units = 'm/s'; data: time = 0; level = 200, 1000; ws = 40, 5;");
    assert_true(wf_speed_at(series, 0) == 5 && has_note(series, "levels are not heights"));
}

TEST(stations_open_in_each_arrangement)
{
#define STATIONS(dimensions, variables, data)                                                                \
    "dimensions: station = 2; letters = 8;" dimensions "variables: char station_name(station, letters);"     \
    "float lat(station), lon(station), alt(station); alt:units = 'm';" variables                             \
    "time:units = 'hours since 2020-01-01';"                                                                 \
    "data: station_name = 'Cape', 'Hill'; lat = 1, 2; lon = 3, 4; alt = 5, 600;" data
    static const char *const bodies[] = {
        STATIONS("time = 2;", "int time(time); float ws(station, time);", "time = 0, 1; ws = 4, _, 6, 7;"),
        STATIONS("obs = 2;", "int time(station, obs); float ws(station, obs);",
                 "time = 5, _, 0, 1; ws = 4, _, 6, 7;"),
        STATIONS("obs = 3;", "int time(obs), size(station); float ws(obs); size:sample_dimension = 'obs';",
                 "size = 1, 2; time = 5, 0, 1; ws = 4, 6, 7;"),
        STATIONS("obs = 3;",
                 "int time(obs), owner(obs); float ws(obs); owner:instance_dimension = 'station';",
                 "owner = 1, 0, 1; time = 0, 5, 1; ws = 6, 4, 7;"),
        "dimensions: row = 3; variables: string station(row); float latitude(row), longitude(row), "
        "altitude(row), ws(row);"
        "int time(row); time:units = 'hours since 2020-01-01'; data: station = 'Cape', 'Hill', 'Hill'; "
        "latitude = 1, 2, 2;"
        "longitude = 3, 4, 4; altitude = 5, 600, 600; time = 5, 0, 1; ws = 4, 6, 7;"};
    for (size_t i = 0; i < WF_COUNT(bodies); i++) {
        const char *path = made("netCDF-4", bodies[i]);
        const wf_series *series = station_in(path, NULL);
        assert_int_equal(dataset->count, 2);
        assert_true(series->speed->valid == 1 && wf_speed_at(series, 0) == 4);
        series = station_in(path, AT(2, 4));
        assert_string_equal(series->name, "Hill");
        assert_true(series->speed->valid == 2 && wf_speed_at(series, 1) == 7 && series->elevation_m == 600);
        assert_time(series->time_s[1], "2020-01-01T01:00:00");
    }
}

TEST(a_forecast_is_read_by_its_valid_times)
{
    const wf_series *series = station_of("dimensions: time = 2; step = 2; variables: " TIME
                                         "double valid_time(time, step); float ws(time, step);"
                                         "valid_time:units = 'hours since 2020-01-01'; data: time = 0, 12; "
                                         "valid_time = 1, 2, 13, 14; ws = 1, 2, 3, 4;");
    assert_int_equal(series->count, 4);
    assert_time(series->time_s[2], "2020-01-01T13:00:00");
    assert_true(wf_speed_at(series, 2) == 3);
}

TEST(times_may_be_texts_and_variables_may_be_in_a_group)
{
    const wf_series *series =
        station_of("group: mast { dimensions: time = 2; variables: string time(time); float ws(time);"
                   "data: time = '2020-01-01 00:10', '2020-01-01 00:20'; ws = 4, 5; }");
    assert_time(series->time_s[1], "2020-01-01T00:20:00");
}

TEST(each_calendar_gives_its_dates)
{
    static const struct {
        const char *units, *calendar;
        double count;
        const char *time;
    } cases[] = {{"hours since 1900-01-01 00:00:00.0", "gregorian", 1008072, "2015-01-01T00:00:00"},
                 {"hours since 1-1-1 00:00:0.0", "", 17067072, "1948-01-01T00:00:00"},
                 {"days since 0001-01-01", "proleptic_gregorian", 719162, "1970-01-01T00:00:00"},
                 {"seconds since 2019-01-01T06:30:15Z", "standard", -15, "2019-01-01T06:30:00"},
                 {"Minutes since 2019-1-1 12:00 +02:00", "", 30, "2019-01-01T12:30:00"},
                 {"nanoseconds since 1970-01-01", "", 1.6e18, "2020-09-13T12:26:40"},
                 {"days since 2000-01-01", "noleap", 365 * 4 + 59.5, "2004-03-01T12:00:00"},
                 {"days since 2001-01-01", "all_leap", 366 + 60, "2002-03-01T00:00:00"},
                 {"days since 2000-01-01", "360_day", 360 + 89, "2001-03-30T00:00:00"},
                 {"days since 1899-03-01", "julian", 366, "1900-03-01T00:00:00"},
                 {"months since 1960-01-01", "", 13, "1961-02-01T00:00:00"}};
    wf_cf_clock clock;
    int64_t time_s;
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        assert_ok(wf_cf_clock_parse(cases[i].units, cases[i].calendar, &clock, NULL));
        assert_true(wf_cf_time(&clock, cases[i].count, 0, &time_s));
        assert_time(time_s, cases[i].time);
    }
    assert_false(wf_cf_time(&clock, 1e300, 0, &time_s));
    assert_int_equal(wf_cf_clock_parse("fortnights since 2000-01-01", "", &clock, NULL), WF_ERR_FORMAT);
    assert_int_equal(wf_cf_clock_parse("days since launch", "", &clock, NULL), WF_ERR_FORMAT);
    assert_int_equal(wf_cf_clock_parse("days since 2000-01-01", "none", &clock, NULL), WF_ERR_FORMAT);

    const wf_series *series =
        station_of("dimensions: time = 2; variables: float time(time), ws(time); time:calendar = '360_day';"
                   "time:units = 'days since 2000-01-01'; data: time = 419, 3600.041667; ws = 4, 5;");
    assert_int_equal(series->count, 1);
    assert_time(series->time_s[0], "2010-01-01T01:00:00");
    assert_true(has_note(series, "times with no real date"));
}

TEST(it_opens_in_an_archive_and_from_a_pipe)
{
    for (size_t i = 0; i < WF_COUNT(kinds); i++) {
        made(kinds[i], grid);
        assert_contains(wf_shell_ok("cat made.nc | windfit report --at 50,-1 -"), "50N 1W");
        const wf_outcome run =
            wf_shell("echo '{\"about\": 1}' >about.json && tar czf made.tgz about.json made.nc && "
                     "windfit report --at 50,-1 made.tgz");
        assert_contains(run.out, "50N 1W");
        assert_contains(run.err, "'about.json'");
    }
    /* Such a path must stay a file's. */
    assert_contains(
        wf_shell_ok(
            "mkdir -p file:/x && cp made.nc 'file:/x/a#mode=zarr' && windfit report 'file://x/a#mode=zarr'"),
        "50N 1W");
}

TEST(a_cut_file_is_refused)
{
    for (size_t i = 0; i < WF_COUNT(kinds); i++) {
        made(kinds[i], grid);
        static const char *const cuts[] = {"-2", "40"};
        for (size_t c = 0; c < WF_COUNT(cuts); c++) {
            const wf_outcome run = wf_shell("head -c %s made.nc >cut.nc && windfit report cut.nc", cuts[c]);
            assert_int_equal(run.status, 1);
            assert_contains(run.err, "the NetCDF file is damaged or cut off");
        }
    }
    assert_refused(made("classic", "dimensions: y = 2; x = 2; variables: float ws(y, x);"), NULL,
                   WF_ERR_FORMAT, "no variable that runs along time");
}

TEST(the_library_is_loaded_only_when_needed_and_missed_aloud)
{
    made("classic", grid);
    wf_shell_ok("mkdir -p none && for end in .22 .19 .18 .15 ''; do echo >none/libnetcdf.so$end; done");
    const wf_outcome run = wf_shell("LD_LIBRARY_PATH=$PWD/none windfit report made.nc");
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "libnetcdf, which reads it, is not installed");
    wf_shell_ok("LD_LIBRARY_PATH=$PWD/none windfit report $ROOT/data/highland.csv");
}
