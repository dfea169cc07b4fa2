/* JSON in each of its shapes. */
#include <string.h>

#include "read/convert/csv_text.h"
#include "read/preview.h"
#include "read/support.h"
#include "support/expect.h"

/* Apostrophes stand for double quotes, which C would have to escape. */
static const char *json_file(const char *text)
{
    char *copy = strdup(text);
    assert_non_null(copy);
    for (char *c = copy; (c = strchr(c, '\''));)
        *c = '"';
    const char *path = scratch_text("data", copy);
    free(copy);
    return path;
}

static wf_dataset *dataset;

/* The first station, which lasts until the next call. */
static const wf_series *station_of(const char *text, const wf_reading *reading)
{
    wf_dataset_free(dataset);
    dataset = NULL;
    dataset = read_path(json_file(text), reading, 0);
    assert_string_equal(dataset->stations[0]->source.format, "JSON");
    return dataset->stations[0];
}

#define T0 "'2021-03-17T00:00'"
#define T1 "'2021-03-17T01:00'"
#define T2 "'2021-03-17T02:00'"
#define TIMES "[" T0 "," T1 "," T2 "]"
enum { T0_S = 1615939200 };

/* 5 and 10 m/s in the first two hours, and nothing else. */
static const wf_series *assert_two_hours(const char *text, const wf_reading *reading)
{
    const wf_series *series = station_of(text, reading);
    if (dataset->count != 1 || series->speed->valid != 2 || !series->time_s || series->time_s[0] != T0_S ||
        series->time_s[1] != T0_S + 3600 || fabs(wf_speed_at(series, 0) - 5) > 1e-9 ||
        fabs(wf_speed_at(series, 1) - 10) > 1e-9)
        fail_msg("misread: %s", text);
    return series;
}

TEST(every_shape_gives_the_same_records)
{
    static const char *const texts[] = {
        "[{'time':" T0 ",'wind_speed':5,'wind_dir':90},{'wind_dir':180,'time':" T1 ",'wind_speed':'10'}]",
        "\xEF\xBB\xBF "
        "{'count':2,'result':{'list':[{'dt':1615939200,'wind':{'speed':5,'direction':90},'sky':[{'id':1}]},"
        "{'dt':1615942800,'wind':{'speed':10,'direction':180},'sky':[]}]}}",
        "{'time':" T0 ",'wind_speed':5,'wind_dir':90}\r\n\n{'time':" T1 ",'wind_speed':10,'wind_dir':180}\n"
        "{'time':" T2 ",'wind_speed':NaN,'wind_dir':-Infinity}",
        "{'time':" TIMES ",'wind_speed':[5,10,null],'wind_dir':[90,180,null]}",
        "{'1615939200000':{'wind_speed':5,'wind_dir':90},'1615942800000':{'wind_speed':10,'wind_dir':180}}",
        "{'wind_speed':{" T0 ":5," T1 ":10},'wind_dir':{" T1 ":180," T0 ":90}}",
        "{'time':{'0':" T0 ",'1':" T1 "},'wind_speed':{'0':5,'1':10},'wind_dir':{'0':90,'1':180}}",
        "{'columns':['wind_speed','wind_dir'],'index':[1615939200000,1615942800000],'data':[[5,90],[10,180]]"
        "}",
        "{'schema':{'fields':[{'name':'time'},{'name':'wind_speed'},{'name':'wind_dir'}],'primaryKey':['time'"
        "]},"
        "'data':[{'time':" T0 ",'wind_speed':5,'wind_dir':90},{'time':" T1
        ",'wind_speed':10,'wind_dir':180}]}",
        "[['time','wind_speed','wind_dir'],[" T0 ",5,90],[" T1 ",10,180]]",
        "{'table':{'columnNames':['time','wspd','wdir'],'columnUnits':['UTC','km/h',null],'rows':[[" T0
        ",18,90],[" T1 ",36,180]]}}",
        "{'data':[{'time':" T0 ",'observations':[{'elementId':'wind_speed','value':18,'unit':'km/h'},"
        "{'elementId':'wind_from_direction','value':90}]},{'time':" T1 ",'observations':["
        "{'elementId':'wind_from_direction','value':180},{'elementId':'wind_speed','value':36,'unit':'km/"
        "h'}]}]}",
        "{'features':[{'geometry':{'type':'Point','coordinates':[8,55]},'properties':{'timestamp':" T0 ","
        "'windSpeed':{'unitCode':'wmoUnit:km_h-1','value':18},'windDirection':{'value':90}}},"
        "{'geometry':{'type':'Point','coordinates':[8,55]},'properties':{'timestamp':" T1 ","
        "'windSpeed':{'unitCode':'wmoUnit:km_h-1','value':36},'windDirection':{'value':180}}}]}",
        "{'wind_dir':[{'ts':1615942800000,'value':180},{'ts':1615939200000,'value':90}],"
        "'wind_speed':[{'ts':1615939200000,'value':5},{'ts':1615942800000,'value':10}]}",
        "[{'name':'wind speed','unit':'km/h','data':[[" T0 ",18],[" T1 ",36]]},"
        "{'name':'wind direction','unit':'deg','data':[[" T0 ",90],[" T1 ",180]]}]",
        "{'timestamps':[" T0 "," T1 "],'features':[{'properties':{'parameters':{"
        "'A':{'name':'wind speed','unit':'km/h','data':[18,36]},'B':{'name':'wind "
        "direction','unit':'deg','data':[90,180]}}}}]}",
        "{'coords':{'time':{'dims':['time'],'data':[" T0 "," T1 "]}},'data_vars':{"
        "'ws':{'dims':['time'],'attrs':{'units':'km/"
        "h'},'data':[18,36]},'wd':{'dims':['time'],'data':[90,180]}}}",
        "{'days':[{'date':'2021-03-17','wind_speed':7,'hours':[{'time':" T0 ",'wind_speed':5,'wind_dir':90},"
        "{'time':" T1 ",'wind_speed':10,'wind_dir':180}]},{'date':'2021-03-18','wind_speed':7,'hours':["
        "{'time':'2021-03-18T00:00','wind_speed':null}]}]}",
    };
    for (size_t i = 0; i < WF_COUNT(texts); i++) {
        const wf_series *series = assert_two_hours(texts[i], NULL);
        if (!series->vane || wf_real_at(&series->vane->values, 0) != 90 ||
            wf_real_at(&series->vane->values, 1) != 180)
            fail_msg("directions misread: %s", texts[i]);
    }
}

TEST(what_surrounds_a_table_describes_it)
{
    const wf_series *series = assert_two_hours(
        "{'geometry':{'type':'Point','coordinates':[-8.5,55.25,12.5]},'properties':{'parameter':{'WS50M':"
        "{'2021031700':18,'2021031701':36,'2021031702':77}}},'header':{'fill_value':77},"
        "'parameters':{'WS50M':{'units':'km/h','longname':'Wind Speed at 50 Meters'}}}",
        NULL);
    assert_int_equal(series->speed->losses.missing.count, 1);
    assert_true(series->latitude_deg == 55.25 && series->longitude_deg == -8.5);
    assert_true(series->elevation_m == 12.5 && series->height_m == 50);

    series = assert_two_hours(
        "{'data':{'1615939200000':{'wind_speed':5},'1615942800000':{'wind_speed':10}},'metadata':"
        "{'units':{'wind_speed':'m/s'},'params':{'lat':'34.5','lon':'39.75','height':'80'}}}",
        NULL);
    assert_true(series->height_m == 80 && series->latitude_deg == 34.5 && !series->speed->unit_assumed);

    series = assert_two_hours(
        "{'UNITS':{'elevation':'ft','wind_speed':'km/h'},'STATION':[{'STID':'X1','NAME':'Hill, top',"
        "'LATITUDE':'40','LONGITUDE':'-111','ELEVATION':'1000','OBSERVATIONS':{'date_time':[" T0 "," T1
        "],'wind_speed_set_1':[18,36]}}]}",
        NULL);
    assert_near(series->elevation_m, 304.8, 1e-6);
    assert_string_equal(series->name, "Hill, top");
    assert_string_equal(series->code, "X1");
}

TEST(a_year_s_mean_is_no_thirteenth_month)
{
    const wf_series *series = station_of("{'WS10M':{'202011':4,'202012':6,'202013':5,'202101':7}}", NULL);
    assert_int_equal(series->speed->valid, 3);
    assert_int_equal(series->speed->losses.rejected.count, 0);
}

TEST(heights_within_a_record_are_anemometers)
{
    const wf_series *series =
        assert_two_hours("[{'time':" T0 ",'wind':[{'height':40,'speed':4},{'height':80,'speed':5}]},"
                         "{'time':" T1 ",'wind':[{'height':80,'speed':10},{'height':40,'speed':8}]}]",
                         NULL);
    assert_true(series->height_m == 80);
}

#define PLACE(latitude, speeds)                                                                              \
    "{'latitude':" latitude                                                                                  \
    ",'longitude':8,'current_units':{'wind_speed_10m':'mph'},'current':{'wind_speed_10m':1},"                \
    "'daily_units':{'wind_speed_10m':'kn'},'daily':{'time':['2021-03-17'],'wind_speed_10m':[10]},"           \
    "'hourly_units':{'wind_speed_10m':'km/h'},'hourly':{'time':" TIMES ",'wind_speed_10m':" speeds "}}"

TEST(places_are_stations_and_tables_are_sheets)
{
    static const char places[] = "[" PLACE("50", "[3.6,3.6,3.6]") "," PLACE("51", "[18,36,null]") "]";
    const wf_series *series = station_of(places, NULL);
    assert_int_equal(dataset->count, 2);
    assert_string_equal(series->name, "50N 8E");
    assert_int_equal(dataset->stations[1]->speed->losses.duplicates.count, 0);
    assert_true(has_note(series, "other sheets left out"));
    assert_two_hours(places, &(wf_reading){.at = {.set = true, .latitude_deg = 50.9, .longitude_deg = 8}});
    assert_near(wf_speed_at(station_of(places, &(wf_reading){.sheet = "daily"}), 0), 10 * KNOT_MS, 1e-6);
    assert_refused(json_file(places), &(wf_reading){.sheet = "weekly"}, WF_ERR_ARGUMENT,
                   "it has 'daily', 'hourly'");
}

TEST(items_with_their_own_names_are_stations)
{
    station_of("[{'id':'A','data':{'time':" TIMES ",'ws':[1,2,3]}},{'id':'B','data':{'time':" TIMES
               ",'ws':[4,5,6]}}]",
               NULL);
    assert_int_equal(dataset->count, 2);
    assert_string_equal(dataset->stations[1]->code, "B");
    assert_true(wf_speed_at(dataset->stations[1], 0) == 4);
}

TEST(columns_can_be_named_and_previewed)
{
    static const char text[] = "[{'t':" T0 ",'a':{'x':1,'y':18}},{'t':" T1 ",'a':{'x':2,'y':36}}]";
    assert_two_hours(text, &(wf_reading){.speed = "a.y", .unit = WF_UNIT_KMH});
    wf_preview preview;
    assert_ok(wf_read_preview(json_file(text), NULL, &(wf_reading){0}, &preview, NULL));
    assert_int_equal(preview.column_count, 3);
    assert_string_equal(preview.columns[2].name, "a.y");
    wf_preview_free(&preview);
}

TEST(a_text_cannot_break_the_table)
{
    assert_two_hours("[{'time':" T0 ",'remark':'a,\\'b\\n2021-03-17T05:00,1,2 NaN','wind_speed':5},"
                     "{'time':" T1 ",'remark':'\\u0000#','wind_speed':10}]",
                     NULL);
}

TEST(damage_is_named)
{
    assert_refused(json_file("[{'time':" T0 ",'wind_speed':5},\n{'time':" T1 ",'wind_sp"), NULL,
                   WF_ERR_FORMAT, "damaged or cut off at line 2");
    assert_refused(json_file("{'time':" TIMES ",'wind_speed':[5,10]}"), NULL, WF_ERR_FORMAT,
                   "'wind_speed' has 2 values for 3 times");
    assert_refused(json_file("{'error':true,'reason':'No such day'}"), NULL, WF_ERR_FORMAT, "'No such day'");
    assert_refused(json_file("[]\n"), NULL, WF_ERR_FORMAT, "no list of records");
    assert_refused(json_file("{'ws':1}\na\nb\nc\nd\n"), NULL, WF_ERR_FORMAT, "at line 2");
    assert_true(
        has_note(assert_two_hours("{'time':" T0 ",'ws':5}\n{'time':\n{'time':" T1 ",'ws':10}\n{'ti", NULL),
                 "damaged lines left out"));
}

TEST(too_many_columns_are_refused)
{
    FILE *file = scratch_open("wide");
    for (int i = 0; i <= WF_MAX_COLUMNS; i++)
        fprintf(file, "{\"c%d\":1}\n", i);
    fclose(file);
    assert_refused(scratch_path("wide"), NULL, WF_ERR_LIMIT, "4096 columns");
}

TEST(a_table_may_start_with_a_bracket)
{
    wf_dataset *table = read_path(scratch_text("table", "[Logger 7]\nspeed\n4\n5\n"), NULL, 0);
    assert_int_equal(table->stations[0]->speed->valid, 2);
    assert_string_not_equal(table->stations[0]->source.format, "JSON");
    wf_dataset_free(table);
}

TEST(numbers_are_written_short_and_exact)
{
    static const struct {
        double value;
        int digits;
        const char *text;
    } cases[] = {{5.1F, WF_FLOAT_DIGITS, "5.1"},
                 {-0.05, WF_DOUBLE_DIGITS, "-0.05"},
                 {-1e-30, WF_FLOAT_DIGITS, "0"},
                 {9.99999999, WF_FLOAT_DIGITS, "10"},
                 {1e36, WF_FLOAT_DIGITS, "1000000e30"},
                 {1615939200000, WF_DOUBLE_DIGITS, "1615939200000"},
                 {NAN, WF_FLOAT_DIGITS, ""}};
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        char text[WF_NUMBER_TEXT_SIZE];
        wf_short_number(cases[i].value, cases[i].digits, text);
        assert_string_equal(text, cases[i].text);
    }
}
