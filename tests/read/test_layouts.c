/* Rarer ways to lay out a table, its times and its names. */
#include "read/support.h"

#define MONTHS_OF_WINDS                                                                                      \
    "year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n"                                                 \
    "2020,E 18,NE 9,N 7,N 8,W 6,W 9,SW 12,S 4,S 5,SE 7,E 9,E 11\n"

static void reads_columns_for_hours_of_the_day(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"FECHA,DIRECCION 07H,VELOCIDAD 07H (m/s),DIRECCION 19H,VELOCIDAD 19H (m/s)\n"
                   "2020-01-01,E,4,S,6\n"
                   "2020-01-02,N,S/D,O,5\n"},
         .valid = 3,
         .missing = 1,
         .first = "2020-01-01T07:00",
         .last = "2020-01-02T19:00",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"Date,9am Temperature (C),9am wind speed (km/h),3pm wind speed (km/h)\n"
                   "2020-01-01,12,18,Calm\n"},
         .valid = 2,
         .first = "2020-01-01T09:00",
         .last = "2020-01-01T15:00",
         .speed_ms = 5,
         .temperature_c = 12},
        {.texts = {"Fecha;07:00;;13:00;\n"
                   ";Dir;Vel (m/s);Dir;Vel (m/s)\n"
                   "2020-01-01;E;4;S;6\n"
                   "2020-01-02;E;3;S;7\n"},
         .valid = 4,
         .first = "2020-01-01T07:00",
         .last = "2020-01-02T13:00",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"Fecha;Velocidad (m/s);;\n"
                   ";07h;13h;19h\n"
                   "2020-01-01;4;5;6\n"
                   "2020-01-02;3;5;7\n"},
         .valid = 6,
         .first = "2020-01-01T07:00",
         .last = "2020-01-02T19:00",
         .speed_ms = 4},
        {.texts = {"date,speed 07h (m/s),speed 13h (m/s)\n"
                   "2020-01-01,4,6\n"},
         .reading = &(wf_reading){.speed = "3"},
         .valid = 1,
         .first = "2020-01-01T00:00",
         .speed_ms = 6},
        {.texts = {"date,speed 1h (m/s),speed 24h (m/s)\n"
                   "2020-01-01,4,6\n"},
         .valid = 1,
         .first = "2020-01-01T00:00",
         .speed_ms = 4,
         .notes = "first speed column taken"},
        {.texts = {"fecha,VV07 (m/s),VV13 (m/s),VV19 (m/s)\n"
                   "2020-01-01,4,5,6\n"},
         .valid = 3,
         .first = "2020-01-01T07:00",
         .speed_ms = 4},
        {.texts = {"date,speed 00 UTC (m/s),speed 12 UTC (m/s)\n"
                   "2020-01-01,4,5\n"},
         .valid = 2,
         .first = "2020",
         .last = "2020-01-01T12:00",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void reads_speed_and_direction_from_one_cell_in_any_shape(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,wind 07h (m/s),wind 13h (m/s),wind 19h (m/s)\n"
                   "2020-01-01,E 4,S 6,Calm\n"
                   "2020-01-02,NE 3,SW 5,Calm\n"},
         .valid = 6,
         .first = "2020-01-01T07:00",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"date,wind 19h (m/s),wind 07h (m/s)\n"
                   "2020-01-01,Calm,E 4\n"
                   "2020-01-02,Calm,NE 3\n"},
         .valid = 4,
         .first = "2020-01-01T07:00",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"date,wind 00h (m/s),wind 03h (m/s),wind 06h (m/s),wind 09h (m/s),wind 12h (m/s),wind 15h "
                   "(m/s)\n"
                   "2020-01-01,090/04,100/05,110/06,120/07,130/08,140/09\n"},
         .valid = 6,
         .first = "2020-01-01T00:00",
         .last = "2020-01-01T15:00",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"time,variable,value\n"
                   "2020-01-01 00:00,temperature (C),12\n"
                   "2020-01-01 00:00,wind (km/h),E 18\n"
                   "2020-01-01 01:00,wind (km/h),SE 9\n"},
         .valid = 2,
         .first = "2020-01-01T00:00",
         .speed_ms = 5,
         .direction_deg = 90,
         .temperature_c = 12},
        {.texts = {"Variable: wind speed (km/h)\n" MONTHS_OF_WINDS},
         .valid = 12,
         .first = "2020-01-01",
         .speed_ms = 5,
         .direction_deg = 90},
        {.texts = {MONTHS_OF_WINDS},
         .valid = 12,
         .first = "2020-01-01",
         .speed_ms = 18,
         .direction_deg = 90,
         .notes = "speed column assumed; unit assumed m/s"},
        {.texts = {"Variable: wind gust (km/h)\n" MONTHS_OF_WINDS},
         .status = WF_ERR_FORMAT,
         .message = "no wind speed column"},
    };
    CHECK_CASES(cases);
}

static void pairs_components_in_rows_of_their_own(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"time,variable,value,unit\n"
                   "2020-01-04,u10,60,m/s\n"
                   "2020-01-03,u10,1,m/s\n"
                   "2020-01-02,u10,-4,m/s\n"
                   "2020-01-01,u10,2,m/s\n"
                   "2020-01-05,u10,NaN,m/s\n"
                   "2020-01-02,v10,0,m/s\n"
                   "2020-01-02,temperature,12,C\n"
                   "2020-01-03,v10,-2,m/s\n"
                   "2020-01-04,v10,60,m/s\n"
                   "2020-01-05,v10,1,m/s\n"},
         .valid = 2,
         .missing = 2,
         .rejected = 1,
         .first = "2020-01-02",
         .speed_ms = 4,
         .direction_deg = 90,
         .temperature_c = 12,
         .height_m = 10,
         .notes = "height taken from name"},
        {.texts = {"station,time,variable,value\n"
                   "Hill,2020-01-01,u10 (m/s),0\n"
                   "Lake,2020-01-01,u10 (m/s),-3\n"
                   "Lake,2020-01-01,v10 (km/h),9\n"
                   "Hill,2020-01-01,v10 (km/h),18\n"},
         .more_stations = 1,
         .name = "Hill",
         .valid = 1,
         .first = "2020-01-01",
         .speed_ms = 5,
         .direction_deg = 180,
         .height_m = 10,
         .notes = "height taken from name"},
        {.texts = {"time,variable,value\n"
                   "2020-01-01,u10,-3\n"
                   "2020-01-02,v10,4\n"},
         .status = WF_ERR_FORMAT,
         .message = "no valid v at its time"},
        {.texts = {"variable,value\n"
                   "u10,-3\n"
                   "v10,4\n"},
         .status = WF_ERR_FORMAT,
         .message = "no time to pair them by"},
    };
    CHECK_CASES(cases);
}

static void reads_times_in_rarer_forms(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"YYMMDD,HHMM,speed (m/s)\n"
                   "050102,0930,4\n"},
         .valid = 1,
         .first = "2005-01-02T09:30",
         .speed_ms = 4,
         .notes = "two-digit years"},
        {.texts = {"date,speed (m/s)\n"
                   "981230,4\n"
                   "981231,5\n"
                   "990101,6\n"},
         .valid = 3,
         .first = "1998-12-30",
         .speed_ms = 4,
         .notes = "two-digit years"},
        {.texts = {"date,speed (m/s)\n"
                   "201001,4\n"
                   "201002,5\n"},
         .valid = 2,
         .first = "2010-01-01",
         .last = "2010-02-01",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "210314,4\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "ymd, dmy or mdy"},
        {.texts = {"YYMMDDhhmm,speed (m/s)\n"
                   "2103140950,4\n"},
         .valid = 1,
         .first = "2021-03-14T09:50",
         .speed_ms = 4,
         .notes = "two-digit years"},
        {.texts = {"date,speed (m/s)\n"
                   "14-Mar-21,4\n"
                   "15-Mar-21,5\n"
                   "16-Mar-21,5\n"},
         .valid = 3,
         .first = "2021-03-14",
         .speed_ms = 4,
         .notes = "dates taken as day first; two-digit years"},
        {.texts = {"FECHA,HORA,HR,velocidad (m/s)\n"
                   "20200101,10000,80,4\n"
                   "20200101,233000,85,5\n"},
         .valid = 2,
         .first = "2020-01-01T01:00",
         .last = "2020-01-01T23:30",
         .speed_ms = 4},
        {.texts = {"FECHA,HR,velocidad (m/s)\n"
                   "2020-01-01,45,4\n"
                   "2020-01-02,55,5\n"},
         .valid = 2,
         .first = "2020-01-01T00:00",
         .speed_ms = 4},
        {.texts = {"date,time,AM/PM,speed (m/s)\n"
                   "2020-01-01,12:10,AM,4\n"
                   "2020-01-01,12:10,PM,5\n"
                   "2020-01-01,01:10,PM,6\n"},
         .valid = 3,
         .first = "2020-01-01T00:10",
         .last = "2020-01-01T13:10",
         .speed_ms = 4},
        {.texts = {"Év,Hó,Nap,Idő,Wind speed (m/s)\n"
                   "2020,2,3,09:00,4\n"
                   "2020,2,4,10:00,5\n"},
         .valid = 2,
         .first = "2020-02-03T09:00",
         .speed_ms = 4,
         .notes = "time columns assumed"},
        {.texts = {"date,speed (m/s)\n"
                   "2020年2月3日 09:00,4\n"},
         .valid = 1,
         .first = "2020-02-03T09:00",
         .speed_ms = 4},
        {.texts = {"variable,wind speed (m/s),wind speed (m/s)\n"
                   "height,10 m,80 m\n"
                   "2020-01-01 00:00,3,4\n"
                   "2020-01-01 01:00,4,5\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4,
         .height_m = 80},
        {.texts = {"period,speed (m/s)\n"
                   "2020-01-01 23:00 - 2020-01-02 00:00,4\n"
                   "2020-01-02 00:00 - 2020-01-02 01:00,5\n"},
         .valid = 2,
         .first = "2020-01-01T23:00",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void takes_off_what_surrounds_the_rows(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"\"date,speed (m/s),\"\"direction, deg\"\"\"\n"
                   "\"2020-01-01,4,90\"\n"
                   "\"2020-01-02,x,90\"\n"},
         .valid = 1,
         .rejected = 1,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"date,speed (m/s);;\n"
                   "\"2020-01-01,\"\"4,5\"\"\";;\n"
                   "\"2020-01-02,\"\"5,5\"\"\";;\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4.5},
        {.texts = {"\"Speed, m/s\"\n"
                   "\"4,5\"\n"
                   "\"5,5\"\n"
                   "\"3,5\"\n"},
         .valid = 3,
         .speed_ms = 4.5,
         .notes = "commas taken as decimal"},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-01,4\n"
                   "<br>\n"
                   "sensor changed\n"
                   "2020-01-02,5\n"
                   "2020-01-03,5\n"
                   "2020-01-04,5\n"
                   "\n"
                   "Rows written: 2\n"
                   "Provisional data, subject to revision\n"},
         .valid = 4,
         .rejected = 1,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"Lat=40.5  Lon=-3.5  Hub-Height=90\n"
                   "\n"
                   "YYYYMMDD HHMM  M(m/s) D(deg)\n"
                   "20200101 0000     4.0    120\n"
                   "20200101 0100     5.0    130\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 120,
         .height_m = 90,
         .notes = "speed column assumed"},
        {.texts = {":  LST\t mph\t Deg\n"
                   ": Date/Time\t Wind\t Wind\n"
                   ":YYMMDDhhmm\t Speed\t Direc\n"
                   "2001020300\t10\t120\n"
                   "2001020400\t12\t130\n"},
         .valid = 2,
         .first = "2020-01-02T03:00",
         .speed_ms = 10 * MPH_MS,
         .direction_deg = 120,
         .notes = "two-digit years"},
        {.texts = {"01-08 DATE : day\n"
                   "10-14 XY   : wind speed in 0.1 m/s\n"
                   "\n"
                   "DATE,   XY, Q_XY\n"
                   "20200101,   40,    0\n"
                   "20200102,   50,    0\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void passes_over_namesakes(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,Vap Pres (kPa),inTemp (C),Nacelle temp (C),Ambient temp (C),speed (m/s)\n"
                   "2020-01-01,1.0,21,35,8,4\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .temperature_c = 8},
        {.texts = {"date,P_avg,speed (m/s)\n"
                   "2020-01-01,300,4\n"
                   "2020-01-02,500,5\n"
                   "2020-01-03,900,6\n"
                   "2020-01-04,1200,7\n"},
         .valid = 4,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"date,VV,ff_x,FF\n"
                   "2020-01-01,20,9,4\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .notes = "unit assumed m/s"},
        {.texts = {"fecha,viento,velocidad (m/s)\n"
                   "2020-01-01,200,4\n"
                   "2020-01-02,310,5\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 200},
        {.texts = {"date,széllökés (m/s),szél (m/s)\n"
                   "2020-01-01,9,4\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "may be a gust"},
        {.texts = {"date,predicted wind speed (m/s),wind speed (m/s),wind_to_direction\n"
                   "2020-01-01,9,4,90\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .notes = "no direction"},
        {.texts = {"date,magnetic wind direction,true wind direction,Vmed (m/s)\n"
                   "2020-01-01,80,90,4\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"result,time,value,field\n"
                   "_result,2020-01-01,4,wind speed m/s\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"parameter,date,sample measurement,units\n"
                   "Wind speed,2020-01-01,4.5,m/s\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4.5},
        {.texts = {"speed (km/h),direction\n"
                   "18,99\n"
                   "99,10\n"
                   "99,20\n"
                   "20,30\n"
                   "99,40\n"},
         .valid = 2,
         .missing = 3,
         .speed_ms = 5,
         .direction_deg = 99,
         .notes = "code taken as missing"},
        {.texts = {"speed (km/h)\n"
                   "90\n"
                   "99\n"
                   "99\n"
                   "80\n"
                   "99\n"},
         .valid = 5,
         .speed_ms = 25},
    };
    CHECK_CASES(cases);
}

static void knows_unstated_units(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"  USAF  WBAN YR--MODAHRMN DIR SPD GUS TEMP SD\n"
                   "123450 99999 202001020300 120  10 ***   50 **\n"
                   "123450 99999 202001020400 130  12 ***   51 **\n"},
         .valid = 2,
         .first = "2020-01-02T03:00",
         .speed_ms = 10 * MPH_MS,
         .direction_deg = 120,
         .temperature_c = 10},
        {.texts = {"year,month,day,hour,wspd,wspd_source\n"
                   "2020,1,2,3,18,metar\n"},
         .valid = 1,
         .first = "2020-01-02T03:00",
         .speed_ms = 5},
        {.texts = {"dateTime,usUnits,barometer,windSpeed\n"
                   "1577836800,1,30.1,10\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10 * MPH_MS},
        {.texts = {"Y,M,D,T,TM,SLP,H,VV,V,VM\n"
                   "2020,1,2,15,20,1010,55,9.5,18,30\n"},
         .valid = 1,
         .first = "2020-01-02T00:00",
         .speed_ms = 5,
         .temperature_c = 15},
        {.texts = {"101 ! made up\n"
                   "3 2021 05 03 00 00 00\n"
                   "STID STNM TIME WSPD WMAX WS2M\n"
                   "TEST 999 0 4 7 3\n"
                   "TEST 999 5 5 8 4\n"},
         .valid = 2,
         .first = "2021-05-03T00:00",
         .speed_ms = 4,
         .height_m = 10},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_columns_for_hours_of_the_day),
        cmocka_unit_test(reads_speed_and_direction_from_one_cell_in_any_shape),
        cmocka_unit_test(pairs_components_in_rows_of_their_own),
        cmocka_unit_test(reads_times_in_rarer_forms),
        cmocka_unit_test(takes_off_what_surrounds_the_rows),
        cmocka_unit_test(passes_over_namesakes),
        cmocka_unit_test(knows_unstated_units),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
