/* Shapes of table, bad rows, refusals, and several files as one record. */
#include "read/support.h"

static void accounts_for_every_row(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "2020-01-02,\n"
                   "2020-01-03,NaN\n"
                   "2020-01-04,-9999\n"
                   "2020-01-05\n"
                   "2020-01-06,abc\n"
                   "2020-01-07,75.1\n"
                   "2020-01-08,75\n"
                   "2020-01-01,9\n"
                   "\n"
                   "# a remark\n"
                   "date,speed (m/s)\n"
                   ",\n"},
         .valid = 2,
         .missing = 4,
         .rejected = 2,
         .duplicates = 1,
         .first = "2020-01-01",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "2020-01-02,\"5\n"
                   "2020-01-03,6\n"
                   "2020-01-04,7\n"},
         .valid = 3,
         .rejected = 1,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "2020-01-02,\"5\n"
                   "2020-01-03,6\n"
                   "2020-01-04,7\"\n"
                   "2020-01-05,8\n"},
         .valid = 3,
         .rejected = 2,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"date,note,speed (m/s)\n"
                   "2020-01-01,\"two\n"
                   "lines, one cell\",4\n"
                   "2020-01-02,5\" of snow,5\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4.5\n"
                   "2020-01-02,5,5\n"
                   "2020-01-03,6.5\n"},
         .valid = 2,
         .rejected = 1,
         .first = "2020",
         .speed_ms = 4.5},
        {.texts = {"date,speed (m/s),dir\n"
                   "2020-01-01,4.5,90\n"
                   "2020-01-02,5.5,95\n"
                   "2020-01-03,1"},
         .valid = 2,
         .rejected = 1,
         .first = "2020",
         .speed_ms = 4.5,
         .direction_deg = 90},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4.5\n"
                   "2020-01-02,1"},
         .reading = &(wf_reading){.growing = true},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4.5},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,0\n"
                   "2020-01-02,x\n"
                   "2020-01-03,5\n"},
         .reading = &(wf_reading){.missing = "0;x"},
         .valid = 1,
         .missing = 2,
         .first = "2020-01-03",
         .speed_ms = 5},
        {.texts = {"Missing value: 99\n"
                   "date,speed (km/h)\n"
                   "2020-01-01,99\n"
                   "2020-01-02,18\n"},
         .valid = 1,
         .missing = 1,
         .first = "2020-01-02",
         .speed_ms = 5},
        {.texts = {"date,speed (km/h)\n"
                   "2020-01-01,18\n"
                   "2020-01-02,99.9\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 5,
         .notes = "top speed may be a code"},
        {.texts = {"site,speed (m/s)\n"
                   "A,4\n"
                   "A,6\n"
                   "Mean,5\n"},
         .name = "A",
         .valid = 2,
         .rejected = 1,
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01 10:00,4\n"
                   "2020-01-01 11:00,6\n"
                   "2020-01-01 Total,10\n"},
         .valid = 2,
         .rejected = 1,
         .first = "2020-01-01T10",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void reads_other_shapes_of_table(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"4.5\n"
                   "5\n"
                   "0\n"},
         .valid = 3,
         .speed_ms = 4.5,
         .notes = "values taken as wind speed; unit assumed m/s"},
        {.texts = {"Velocidad del viento (m/s)\n"
                   "4,5\n"
                   "5\n"
                   "3,25\n"},
         .valid = 3,
         .speed_ms = 4.5,
         .notes = "commas taken as decimal"},
        {.texts = {"Wind speed in km/h\n"
                   "\n"
                   "2020-01-01,18\n"
                   "2020-01-02,9\n"
                   "2020-01-03,9\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 5},
        {.texts = {"\"date\" \"ws (m/s)\"\n"
                   "\"1\" \"2020-01-01 06:00\" 4\n"
                   "\"2\" \"2020-01-01 07:00\" 5\n"},
         .valid = 2,
         .first = "2020-01-01T06",
         .speed_ms = 4},
        {.texts = {",value\n"
                   "0,4.5\n"
                   "1,5.5\n"
                   "2,3.5\n"},
         .valid = 3,
         .speed_ms = 4.5,
         .notes = "values taken as wind speed; unit assumed m/s"},
        {.texts = {"time,name,value\n"
                   "2020-01-01,humidity (%),70\n"
                   "2020-01-01,wind speed (kt),10\n"
                   "2020-01-01,wind direction,90\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10 * KNOT_MS,
         .direction_deg = 90},
        {.texts = {"time,variable,value\n"
                   "2020-01-01,ws10m,3\n"
                   "2020-01-01,ws50m,5\n"},
         .reading = &(wf_reading){.speed = "ws10m", .unit = WF_UNIT_MS},
         .valid = 1,
         .first = "2020",
         .speed_ms = 3,
         .height_m = 10},
        {.texts = {"Viento (m/s)\n"
                   "Fecha;06:00;12:00;18:00;Media\n"
                   "2020-01-01;1;2;3;2\n"
                   "2020-01-02;4;;6;5\n"},
         .valid = 5,
         .missing = 1,
         .first = "2020-01-01T06",
         .last = "2020-01-02T18",
         .speed_ms = 1},
        {.texts = {"Wind speed (m/s)\n"
                   "year,month,day,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24\n"
                   "2020,1,31,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3\n"},
         .valid = 24,
         .first = "2020-01-31T00",
         .last = "2020-01-31T23",
         .speed_ms = 3,
         .notes = "hours 1-24 taken as ends"},
        {.texts = {"Wind speed (m/s)\n"
                   "year,month,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,"
                   "30,31\n"
                   "2021,2,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,,,\n"},
         .valid = 28,
         .first = "2021-02-01",
         .last = "2021-02-28",
         .speed_ms = 3},
        {.texts = {"Variable: velocidad del viento (m/s)\n"
                   "Año;Día;Ene;Feb;Mar\n"
                   "2021;28;1;2;3\n"
                   "2021;29;4;-;6\n"},
         .valid = 5,
         .first = "2021-01-28",
         .last = "2021-03-29",
         .speed_ms = 1},
    };
    CHECK_CASES(cases);
}

static void refuses_what_is_no_mean_speed(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,gust,max speed\n"
                   "2020-01-01,9,8\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "'gust', 'max speed'"},
        {.texts = {"date,gust (m/s)\n"
                   "2020-01-01,9\n"},
         .reading = &(wf_reading){.speed = "gust"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 9},
        {.texts = {"date,u100,v10\n"
                   "2020-01-01,-1,2\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "no pair"},
        {.texts = {"Fecha,Caudal\n"
                   "2020-01-01,9\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "Caudal"},
        {.texts = {"Precipitación diaria\n"
                   "Fecha,Valor\n"
                   "2020-01-01,9\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "Precipitación diaria"},
        {.texts = {"Fecha,Valor (mm)\n"
                   "2020-01-01,9\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "Valor (mm)"},
        {.texts = {"date,wind direction\n"
                   "2020-01-01,9\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "only wind direction"},
        {.texts = {"date,wind speed (Bft)\n"
                   "2020-01-01,4\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "Bft"},
        {.texts = {"2020-01-01,4,180\n"
                   "2020-01-02,5,190\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "--speed"},
        {.texts = {"date,speed,dir\n"
                   "2020-01-01,4,5,180\n"
                   "2020-01-02,5,5,190\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "names 3 columns"},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4\n"},
         .reading = &(wf_reading){.speed = "wind"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "no column 'wind'"},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,S/D\n"
                   "2020-01-02,S/D\n"},
         .status = WF_ERR_FORMAT,
         .message = "2 missing (line 2"},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "2020-01-02,4\n"
                   "2020-01-03,4\n"
                   "date,speed (km/h)\n"
                   "2020-01-04,14\n"},
         .status = WF_ERR_FORMAT,
         .message = "line 5: a second header"},
        {.texts = {"date,speed (m/s)\n"}, .status = WF_ERR_FORMAT, .message = "no data rows"},
        {.texts = {"[{\"speed\": 4"}, .status = WF_ERR_FORMAT, .message = "JSON"},
        {.texts = {"speed (m/s),frequency\n"
                   "0.5,12\n"
                   "1.5,30\n"
                   "2.5,9\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "by speed"},
        {.texts = {"speed,unit\n"
                   "4,mph\n"
                   "5,km/h\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "changes from row to row"},
    };
    CHECK_CASES(cases);
}

static void makes_one_record_of_a_stations_files(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"Station: A\n"
                   "date,speed (m/s)\n"
                   "2020-02-01,5\n",
                   "Station: B\n"
                   "date,speed (m/s)\n"
                   "2020-01-01,9\n",
                   "Station: a\n"
                   "date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "2020-01-02,4\n"
                   "2020-02-01,7\n"},
         .more_stations = 1,
         .name = "A",
         .valid = 3,
         .duplicates = 1,
         .first = "2020-01-01",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "2020-02-01,5\n",
                   "date,speed (m/s)\n"
                   "2020-01-01,4\n"},
         .more_stations = 1,
         .valid = 1,
         .first = "2020-02",
         .speed_ms = 5},
        {.texts = {"date,speed (m/s)\n"
                   "2020-02-01,5\n",
                   "date,speed (km/h)\n"
                   "2020-01-01,18\n"},
         .reading = &(wf_reading){.join = true},
         .valid = 2,
         .first = "2020-01",
         .speed_ms = 5},
        {.texts = {"Station: A\n"
                   "date,speed (m/s)\n"
                   "2020-01-01,NA\n",
                   "Station: A\n"
                   "date,speed (m/s)\n"
                   "2020-02-01,5\n"},
         .valid = 1,
         .missing = 1,
         .first = "2020-02",
         .speed_ms = 5},
        {.texts = {"date,direction\n"
                   "2020-01-02,90\n"
                   "2020-01-01,45\n",
                   "date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "2020-01-03,5\n"},
         .valid = 2,
         .first = "2020-01-01",
         .speed_ms = 4,
         .direction_deg = 45},
        {.texts = {"Station: A\n"
                   "date,speed (m/s)\n"
                   "2020-01-01,4\n",
                   "Station: B\n"
                   "date,direction\n"
                   "2020-01-01,45\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "only wind direction"},
        {.texts = {"Station: A\n"
                   "date,ws 40 m (m/s),ws 80 m (m/s),dir 38 m,dir 78 m\n"
                   "2020-01-01,4,6,10,20\n",
                   "Station: A\n"
                   "date,ws 40 m (m/s),ws 80 m (m/s),dir 38 m,dir 78 m\n"
                   "2020-02-01,5,,10,20\n"},
         .valid = 2,
         .first = "2020-01",
         .speed_ms = 4,
         .direction_deg = 10,
         .height_m = 40},
        {.texts = {"Station: A\n"
                   "date,ws10m\n"
                   "2020-01-01,4\n",
                   "Station: A\n"
                   "date,ws50m\n"
                   "2020-02-01,6\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "at 50 m"},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(accounts_for_every_row),
        cmocka_unit_test(reads_other_shapes_of_table),
        cmocka_unit_test(refuses_what_is_no_mean_speed),
        cmocka_unit_test(makes_one_record_of_a_stations_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
