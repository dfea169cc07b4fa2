/* Adding a mark to the lists, against a plain record of what each value should be. */
#include <stdlib.h>

#include "analysis/options/marking.h"
#include "support/made.h"

enum { RECORDS = 40, SENSORS = 3, STATIONS = 2 };

static wf_series *make_station(const char *name, size_t count)
{
    double *values = calloc(count, sizeof *values);
    assert_non_null(values);
    for (size_t i = 0; i < count; i++)
        values[i] = 1 + (double)(i % 17);
    wf_series *series = wf_make_series((wf_columns_made){.count = count,
                                                         .speed_ms = values,
                                                         .direction_deg = values,
                                                         .start_s = wf_day(2020, 1, 1),
                                                         .step_s = WF_HOUR_S});
    wf_add_made_sensor(series, WF_SENSOR_TEMPERATURE, 2, values);
    for (size_t s = 0; s < SENSORS; s++)
        wf_format(series->sensors[s].column, WF_NAME_SIZE, "c%zu", s);
    wf_copy(series->name, sizeof series->name, name);
    free(values);
    return series;
}

static void read_exclusions(const wf_series *station, const wf_settings *settings,
                            bool excluded[SENSORS][RECORDS])
{
    wf_cleaned cleaned = {0};
    assert_ok(wf_clean(station, settings, &cleaned, NULL));
    assert_int_equal(cleaned.notes.count, 0);
    for (size_t s = 0; s < SENSORS; s++)
        for (size_t i = 0; i < RECORDS; i++)
            excluded[s][i] = wf_flag_at(&cleaned.marked->sensors[s], i) == WF_FLAG_EXCLUDED;
    wf_cleaned_free(&cleaned);
}

static size_t next_below(uint32_t *seed, size_t limit)
{
    *seed = *seed * 1664525 + 1013904223;
    return (*seed >> 16) % limit;
}

TEST(the_last_mark_holds_and_nothing_else_changes)
{
    wf_series *stations[STATIONS] = {make_station("north", RECORDS), make_station("south", RECORDS)};
    const wf_dataset dataset = {.count = STATIONS, .stations = stations};
    static wf_settings settings;
    wf_copy(settings.cleaning.exclude, WF_MARKS_SIZE,
            "all@2020-01-01T03:00..2020-02;c1@2020-01-01T08:00..2020-01-01T09:00");
    wf_copy(settings.cleaning.keep, WF_MARKS_SIZE, "c1@2020-01-01T05:00..2020-01-01T20:00");
    bool wanted[STATIONS][SENSORS][RECORDS], found[SENSORS][RECORDS];
    for (size_t at = 0; at < STATIONS; at++)
        read_exclusions(stations[at], &settings, wanted[at]);
    uint32_t seed = 1;
    for (int turn = 0; turn < 400; turn++) {
        const size_t station = next_below(&seed, STATIONS), sensor = next_below(&seed, SENSORS + 1);
        const size_t first = next_below(&seed, RECORDS), last = first + next_below(&seed, RECORDS - first);
        const bool excluding = next_below(&seed, 2);
        const wf_flagging mark = {
            .sensor = sensor == SENSORS ? WF_NO_SENSOR : sensor,
            .span = {stations[0]->time_s[first], stations[0]->time_s[last] + WF_MINUTE_S},
            .flag = excluding ? WF_FLAG_EXCLUDED : WF_FLAG_NONE};
        assert_ok(wf_add_mark(&dataset, stations[station], mark, &settings.cleaning, NULL));
        for (size_t s = 0; s < SENSORS; s++)
            for (size_t i = first; i <= last && (sensor == SENSORS || sensor == s); i++)
                wanted[station][s][i] = excluding;
        for (size_t at = 0; at < STATIONS; at++) {
            read_exclusions(stations[at], &settings, found);
            assert_memory_equal(found, wanted[at], sizeof found);
        }
    }
    wf_series_free(stations[0]);
    wf_series_free(stations[1]);
}

static wf_flagging exclusion_of(const wf_series *station, size_t record)
{
    return (wf_flagging){.span = {station->time_s[record], station->time_s[record] + 1},
                         .flag = WF_FLAG_EXCLUDED};
}

TEST(a_full_list_is_refused_and_loses_nothing)
{
    enum { MANY = 1000 };
    wf_series *station = make_station("north", MANY);
    const wf_dataset dataset = {.count = 1, .stations = &station};
    static wf_cleaning_settings lists;
    wf_error error = {0};
    size_t added = 0;
    while (added < MANY &&
           wf_add_mark(&dataset, station, exclusion_of(station, added), &lists, &error) == WF_OK)
        added++;
    assert_contains(error.message, "full");
    assert_between((double)added, 300, MANY - 1);
    assert_int_equal(wf_count_marks(&lists, station), added);
    wf_series_free(station);
}

TEST(stations_that_a_mark_cannot_tell_apart_get_none)
{
    const char *const names[][STATIONS] = {{"twin", "twin"}, {"a;b", "a"}};
    for (size_t n = 0; n < WF_COUNT(names); n++) {
        wf_series *stations[STATIONS] = {make_station(names[n][0], RECORDS),
                                         make_station(names[n][1], RECORDS)};
        const wf_dataset dataset = {.count = STATIONS, .stations = stations};
        static wf_cleaning_settings lists;
        wf_error error;
        assert_int_equal(wf_add_mark(&dataset, stations[0], exclusion_of(stations[0], 1), &lists, &error),
                         WF_ERR_ARGUMENT);
        assert_contains(error.message, "cannot tell the station");
        assert_string_equal(lists.exclude, "");
        wf_series_free(stations[0]);
        wf_series_free(stations[1]);
    }
}
