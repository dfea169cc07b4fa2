/* A column's role comes from all that is known of it, and a choice that could have gone otherwise is said. */
#include "core/base/calendar.h"
#include "read/support.h"
#include "support/template.h"

enum { ROWS = 72 };

#define WIND "time,wind speed (m/s)"

static wf_dataset *dataset;

/* The first station, which lasts until the next call. */
static const wf_series *read_rows(const char *head, const char *row, size_t count, const wf_reading *reading)
{
    wf_dataset_free(dataset);
    dataset = NULL;
    dataset = read_path(scratch_text("made", wf_from_template(head, row, count)), reading, 0);
    return dataset->stations[0];
}

static const wf_series *station_of(const char *head, const char *row)
{
    return read_rows(head, row, ROWS, NULL);
}

static const char *vane_of(const wf_series *series)
{
    return series->vane ? series->vane->column : "none";
}

/* The text of the note with this brief; empty if there is none. */
static const char *note_of(const wf_series *series, const char *brief)
{
    static wf_notes notes;
    wf_series_notes(series, &notes);
    for (size_t i = 0; i < notes.count; i++)
        if (strcmp(notes.items[i].brief, brief) == 0)
            return notes.items[i].text;
    return "";
}

TEST(what_only_sounds_like_a_direction_is_none)
{
    static const char *const heads[] = {
        "# DIR: direct solar radiation\n" WIND ",DIR", WIND ",DIR (W/m2)", WIND ",wave direction (deg)",
        "# WD: mean direction of the waves\n" WIND ",WD", WIND ",current direction (deg)"};
    for (size_t i = 0; i < WF_COUNT(heads); i++)
        assert_string_equal(vane_of(station_of(heads[i], "{time},{speed},{vane}")), "none");
    assert_string_equal(vane_of(station_of(WIND ",DIR", "{time},{speed},{vane}")), "DIR");
    assert_string_equal(vane_of(station_of(WIND ",DIR", "{time},{speed},{vane*3}")), "none");
    assert_string_equal(
        vane_of(station_of(WIND ",wave direction,wind direction", "{time},{speed},{vane},{vane}")),
        "wind direction");
}

TEST(a_vane_is_no_speed_whatever_its_name)
{
    static const char *const heads[] = {"time,WV (deg),WS (m/s)", "time,WV,WS", "time,wind,wind speed",
                                        "# WV: wind direction\n# WS: wind speed\ntime,WV,WS"};
    for (size_t i = 0; i < WF_COUNT(heads); i++) {
        const wf_series *series = station_of(heads[i], "{time},{vane},{speed}");
        assert_near(wf_speed_at(series, 0), 4, 1e-9);
        assert_non_null(series->vane);
        assert_near(wf_value_at(series->vane, 0), 200, 0);
    }
    assert_string_equal(station_of("time,WV (m/s)", "{time},{speed}")->speed->column, "WV (m/s)");
    assert_refused(scratch_text("vane", wf_from_template("time,WV", "{time},{vane}", ROWS)), NULL,
                   WF_ERR_AMBIGUOUS, "go round a circle");
}

TEST(a_legend_beats_an_abbreviation)
{
    const wf_series *series = station_of("# WS: water salinity\n# K2: mean wind speed (km/h)\ntime,WS,K2",
                                         "{time},{other},{speed*3.6}");
    assert_string_equal(series->speed->column, "K2");
    assert_near(wf_speed_at(series, 0), 4, 1e-9);
}

TEST(time_stamps_under_name_are_no_stations)
{
    const wf_series *series = station_of("name,wind speed (m/s)", "{time},{speed}");
    assert_int_equal(dataset->count, 1);
    assert_int_equal(series->step_s, WF_HOUR_S);
    station_of("name," WIND, "Hill,{time},{speed}\nShore,{time},{other}");
    assert_int_equal(dataset->count, 2);
}

TEST(a_count_of_hours_is_no_time_of_day)
{
    static const char *const heads[] = {"date,chill hours,wind speed (m/s)",
                                        "date,sun hours,wind speed (m/s)",
                                        "fecha,horas frio,velocidad del viento (m/s)"};
    for (size_t i = 0; i < WF_COUNT(heads); i++) {
        const wf_series *series = station_of(heads[i], "{iso},{7|3|12|0|9|5|4},{speed}");
        for (size_t record = 0; record < ROWS; record++)
            assert_int_equal(series->time_s[record] % WF_DAY_S, 0);
    }
    assert_int_equal(station_of("date,hours,wind speed (m/s)", "{date},{hour},{speed}")->step_s, WF_HOUR_S);
}

TEST(a_latitude_is_no_height_and_an_instruments_altitude_not_the_sites)
{
    const wf_series *series = station_of(
        "# Renewables.ninja Wind (Point API)\n"
        "# {\"units\": {\"wind_speed\": \"m/s\"}, \"params\": {\"lat\": \"52.5\", \"lon\": \"13.4\", "
        "\"height\": \"80\"}}\ntime,wind_speed",
        "{time},{speed}");
    assert_near(series->height_m, 80, 0);
    assert_near(series->latitude_deg, 52.5, 1e-6);
    assert_false(station_of("# Wind speed at latitude 52.5\n" WIND, "{time},{speed}")->height_m > 0);
    assert_true(isnan(station_of(WIND ",altitude", "{time},{speed},{count*0.7}")->elevation_m));
    assert_near(station_of(WIND ",altitude", "{time},{speed},310")->elevation_m, 310, 0);
}

TEST(near_ties_are_said_and_clear_choices_are_not)
{
    const char *row = "{time},{speed},{other}";
    assert_contains(
        note_of(station_of("time,speed 40m N (m/s),speed 40m S (m/s)", row), "one of two speeds taken"),
        "'speed 40m S (m/s)' would do too");
    assert_false(
        has_note(station_of("time,speed 40m (m/s),speed 20m (m/s)", row), "one of two speeds taken"));
    assert_false(has_note(station_of(WIND ",gust (m/s)", row), "one of two speeds taken"));
    assert_false(has_note(
        read_rows("time,speed 40m N (m/s),speed 40m S (m/s)", row, ROWS, &(wf_reading){.speed = "2"}),
        "one of two speeds taken"));

    row = "{time},{speed},{vane},{vane}";
    assert_contains(note_of(station_of(WIND ",direction 1,direction 2", row), "one of two directions taken"),
                    "'direction 2' would do too");
    assert_false(has_note(station_of("time,speed 40m (m/s),direction 10m,direction 38m", row),
                          "one of two directions taken"));
}

TEST(the_direction_is_that_of_the_speeds_instrument)
{
    const char *head =
        "time,sonic wind direction,cup wind speed (m/s),sonic wind speed (m/s),cup wind direction";
    const char *row = "{time},{vane},{speed},{other},{vane}";
    assert_string_equal(vane_of(station_of(head, row)), "cup wind direction");
    assert_false(has_note(dataset->stations[0], "direction of another instrument"));
    assert_string_equal(vane_of(read_rows(head, row, ROWS, &(wf_reading){.speed = "sonic wind speed"})),
                        "sonic wind direction");
}

TEST(directions_that_give_no_rose_are_explained)
{
    static const struct {
        const char *name, *cells, *why;
    } cases[] = {{"wind direction", "{vane*3}", "do not fit on a circle"},
                 {"wind direction", "{uphill|downhill}", "has no valid direction"},
                 {"wind direction", "-999", "has no valid direction"},
                 {"direction of maximum gust", "{vane}", "where the mean wind comes from"}};
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        char head[WF_NAME_SIZE], row[WF_NAME_SIZE];
        wf_format(head, sizeof head, WIND ",%s", cases[i].name);
        wf_format(row, sizeof row, "{time},{speed},%s", cases[i].cells);
        assert_contains(note_of(station_of(head, row), "no direction"), cases[i].why);
    }
    assert_false(has_note(station_of(WIND ",rain", "{time},{speed},{other}"), "no direction"));
}

TEST(flags_that_explain_themselves_are_obeyed_in_any_file)
{
    static const struct {
        const char *head, *row;
    } cases[] = {{WIND ",wind speed quality", "{time},{speed},{good|suspect|good}"},
                 {"time,wind speed 80m (m/s),availability 80m (%)", "{time},{speed},{100|20|85}"}};
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        const wf_series *series = station_of(cases[i].head, cases[i].row);
        for (size_t record = 0; record < ROWS; record++)
            assert_int_equal(wf_flag_at(series->speed, record) == WF_FLAG_DOUBTED, record % 3 == 1);
        assert_true(has_note(series, "speeds of doubtful quality"));
    }
}

TEST(other_flags_doubt_no_speed)
{
    const wf_series *series = station_of(WIND ",wind speed flag", "{time},{speed},{0|3|0}");
    assert_true(has_note(series, "quality flags not known"));
    assert_int_equal(wf_flag_at(series->speed, 1), WF_FLAG_NONE);
    series = station_of(WIND ",temperature (C),temperature quality", "{time},{speed},{other},{good|suspect}");
    assert_int_equal(wf_flag_at(series->speed, 1), WF_FLAG_NONE);
    assert_true(has_note(station_of(WIND ",interpolated", "{time},{speed},{0|1}"), "filled-in records"));
}

TEST(headers_and_calms_in_other_languages)
{
    static const char *const heads[] = {"Tarih;Rüzgar Yönü;Rüzgar Hızı (m/s);Sıcaklık (°C)",
                                        "Tanggal;Arah angin;Kecepatan angin (m/s);Suhu (°C)",
                                        "Дата;Направление ветра;Скорость ветра (м/с);Температура (°C)",
                                        "日期;风向;风速(m/s);气温(℃)",
                                        "年月日;風向;風速(m/s);気温(℃)",
                                        "일시;풍향(deg);풍속(m/s);기온(°C)",
                                        "Data;Kierunek wiatru;Prędkość wiatru (m/s);Temperatura (°C)",
                                        "Datum;Vindriktning;Vindhastighet (m/s);Lufttemperatur (°C)",
                                        "Aika;Tuulen suunta;Tuulen nopeus (m/s);Ilman lämpötila (°C)"};
    for (size_t i = 0; i < WF_COUNT(heads); i++) {
        const wf_series *series = station_of(heads[i], "{time};{vane};{speed};{other}");
        if (series->speed->unit_assumed || !series->vane || !series->thermometer)
            fail_msg("not all of '%s' was understood", heads[i]);
        assert_true(wf_speed_at(series, 0) == 4 && wf_value_at(series->vane, 0) == 200 &&
                    wf_value_at(series->thermometer, 0) == 7);
    }
    const wf_series *series = station_of(WIND, "{time},{4|calm|5|штиль|6|Calma|7|Windstille}");
    assert_int_equal(series->speed->valid, ROWS);
    for (size_t record = 1; record < ROWS; record += 2)
        assert_near(wf_speed_at(series, record), 0, 0);
}

TEST(dates_half_swapped_by_a_spreadsheet_are_swapped_back)
{
    static const read_case cases[] = {
        {.texts = {"date,wind speed (m/s)\n2021-11-03,3\n2021-12-03,4\n13/03/2021,5\n14/03/2021,6\n"},
         .valid = 4,
         .first = "2021-03-11",
         .last = "2021-03-14",
         .speed_ms = 3,
         .notes = "swapped dates mended"},
        {.texts = {"date,wind speed (m/s)\n2021-11-03,3\n2021-12-03,4\n03/13/2021,5\n03/14/2021,6\n"},
         .valid = 4,
         .first = "2021-03-11",
         .last = "2021-03-14",
         .speed_ms = 3,
         .notes = "swapped dates mended"},
        /* These run on as they stand. */
        {.texts = {"date,wind speed (m/s)\n2021-03-11,3\n2021-03-12,4\n13/03/2021,5\n14/03/2021,6\n"},
         .valid = 4,
         .first = "2021-03-11",
         .last = "2021-03-14",
         .speed_ms = 3},
        /* No spreadsheet has made the 20th from a month. */
        {.texts = {"date,wind speed (m/s)\n2021-11-03,3\n2021-12-03,4\n13/03/2021,5\n2021-03-20,6\n"},
         .valid = 4,
         .first = "2021-03-13",
         .last = "2021-12-03",
         .speed_ms = 5},
    };
    CHECK_CASES(cases);
}

#define CLOCKS "local time,time UTC,wind speed (m/s)\n"

TEST(utc_is_taken_only_where_local_time_repeats_an_hour)
{
    static const read_case cases[] = {
        {.texts = {CLOCKS "2021-10-31 01:00,2021-10-30 23:00,3\n2021-10-31 02:00,2021-10-31 00:00,4\n"
                          "2021-10-31 02:00,2021-10-31 01:00,5\n2021-10-31 03:00,2021-10-31 02:00,6\n"},
         .valid = 4,
         .first = "2021-10-30T23",
         .last = "2021-10-31T02",
         .speed_ms = 3,
         .notes = "times in UTC"},
        {.texts = {CLOCKS "2021-10-31 03:00,2021-10-31 02:00,6\n2021-10-31 02:00,2021-10-31 01:00,5\n"
                          "2021-10-31 02:00,2021-10-31 00:00,4\n2021-10-31 01:00,2021-10-30 23:00,3\n"},
         .valid = 4,
         .first = "2021-10-30T23",
         .last = "2021-10-31T02",
         .speed_ms = 3,
         .notes = "times in UTC"},
        {.texts = {CLOCKS "2021-03-28 01:00,2021-03-28 00:00,3\n2021-03-28 03:00,2021-03-28 01:00,4\n"
                          "2021-03-28 04:00,2021-03-28 02:00,5\n"},
         .valid = 3,
         .first = "2021-03-28T01",
         .last = "2021-03-28T04",
         .speed_ms = 3},
        {.texts = {CLOCKS "2021-07-01 01:00,2021-06-30 23:00,3\n2021-07-01 02:00,2021-07-01 00:00,4\n"},
         .valid = 2,
         .first = "2021-07-01T01",
         .last = "2021-07-01T02",
         .speed_ms = 3},
    };
    CHECK_CASES(cases);
}

TEST(a_days_wind_run_is_a_speed_once_its_unit_says_so)
{
    assert_near(wf_speed_at(station_of("date,wind run (km/day)", "{iso},{speed*86.4}"), 0), 4, 1e-9);
    assert_near(wf_speed_at(station_of("date,wind run (miles/day)", "{iso},{speed*24}"), 0), 4 * MPH_MS,
                1e-9);
    assert_string_equal(
        station_of("date,wind run (km/day),wind speed (m/s)", "{iso},{speed*86.4},{speed}")->speed->column,
        "wind speed (m/s)");
}

TEST(a_twin_column_tells_the_unit)
{
    static const struct {
        const char *head, *row, *note;
    } cases[] = {
        {"time,wind speed,wind speed (m/s)", "{time},{speed*3.6},{speed}", "unit assumed km/h"},
        {"time,wind speed,wind speed (mph)", "{time},{speed},{speed*1.1508}", "unit assumed kt"},
        {"time,wind speed A,wind speed B", "{time},{speed*3.6},{speed}", "unit assumed km/h"},
        /* Two anemometers may differ as knots and mph do. */
        {"time,wind speed A,wind speed B", "{time},{speed},{speed*1.1508}", "unit assumed m/s"},
        /* The means are in the ratio of two units, but the rows are not. */
        {"time,wind speed A,wind speed B", "{time},{7.2|10.8|14.4},{4|2|3}", "unit assumed m/s"},
    };
    for (size_t i = 0; i < WF_COUNT(cases); i++)
        if (!has_note(read_rows(cases[i].head, cases[i].row, ROWS, &(wf_reading){.speed = "2"}),
                      cases[i].note))
            fail_msg("'%s' over '%s' lacks '%s'", cases[i].head, cases[i].row, cases[i].note);
}
