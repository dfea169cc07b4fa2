/* Which columns split a file into stations. */
#include "read/support.h"

static void keeps_one_station_whole(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"time,weather_code (wmo code),speed (m/s)\n"
                   "2020-01-01,3,4\n"
                   "2020-01-02,61,5\n"
                   "2020-01-03,3,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"time,weather name,speed (m/s)\n"
                   "2020-01-01,Rain,4\n"
                   "2020-01-02,Fog,5\n"
                   "2020-01-03,Clear,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"time,station type,speed (m/s)\n"
                   "2020-01-01,AUTO,4\n"
                   "2020-01-02,MANUAL,5\n"
                   "2020-01-03,AUTO,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"fecha,estación,velocidad (m/s)\n"
                   "2020-01-01,Verano,4\n"
                   "2020-01-02,Verano,5\n"
                   "2020-01-03,Otoño,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"time,station,speed (m/s)\n"
                   "2020-01-01,901.2,4\n"
                   "2020-01-02,901.7,5\n"
                   "2020-01-03,902.3,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"time,station (hPa),speed (m/s)\n"
                   "2020-01-01,901,4\n"
                   "2020-01-02,902,5\n"
                   "2020-01-03,903,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .pressure_hpa = 901},
        {.texts = {"fecha,nombre,velocidad (m/s)\n"
                   "2020-01-01,Eva,4\n"
                   "2020-01-02,Raúl,5\n"
                   "2020-01-03,Eva,6\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .notes = "taken as one station"},
        {.texts = {"fecha,nombre,velocidad (m/s)\n"
                   "2020-01-01,Eva,4\n"
                   "2020-01-02,Raúl,5\n"
                   "2020-01-03,Eva,6\n"},
         .reading = &(wf_reading){.columns = "2=station"},
         .more_stations = 1,
         .valid = 2,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"date,shift,speed (m/s)\n"
                   "2020-01-01,early,4\n"
                   "2020-01-01,late,7\n"
                   "2020-01-02,early,4\n"
                   "2020-01-02,late,7\n"
                   "2020-01-03,early,4\n"
                   "2020-01-03,late,7\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .duplicates = 3,
         .notes = "many times repeat"},
        {.texts = {"date,No,speed (m/s)\n"
                   "2020-01-01,1,4\n"
                   "2020-01-01,2,7\n"
                   "2020-01-02,1,4\n"
                   "2020-01-02,2,7\n"
                   "2020-01-03,1,4\n"
                   "2020-01-03,2,7\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .duplicates = 3,
         .notes = "many times repeat"},
        {.texts = {"date,station,report type,speed (m/s)\n"
                   "2020-01-01,X,FM-12,4\n"
                   "2020-01-01,X,FM-15,7\n"
                   "2020-01-02,X,FM-12,4\n"
                   "2020-01-02,X,FM-15,7\n"
                   "2020-01-03,X,FM-12,4\n"
                   "2020-01-03,X,FM-15,7\n"},
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .duplicates = 3,
         .notes = "many times repeat"},
        {.texts = {"time,id,speed (m/s)\n"
                   "2020-01-01,1,4\n"
                   "2020-01-01,2,5\n"
                   "2020-01-02,3,6\n"
                   "2020-01-02,4,7\n"},
         .valid = 2,
         .duplicates = 2,
         .first = "2020",
         .speed_ms = 4,
         .notes = "many times repeat"},
    };
    CHECK_CASES(cases);
}

static void splits_where_times_repeat(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"time,id,speed (m/s)\n"
                   "2020-01-01,K7,4\n"
                   "2020-01-01,K9,7\n"
                   "2020-01-02,K7,4\n"
                   "2020-01-02,K9,7\n"
                   "2020-01-03,K7,4\n"
                   "2020-01-03,K9,7\n"},
         .more_stations = 1,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .name = "K7",
         .notes = "split where times repeat"},
        {.texts = {"time,name,speed (m/s)\n"
                   "2020-01-01,Cape,4\n"
                   "2020-01-01,Ridge,7\n"
                   "2020-01-02,Cape,4\n"
                   "2020-01-02,Ridge,7\n"
                   "2020-01-03,Cape,4\n"
                   "2020-01-03,Ridge,7\n"},
         .more_stations = 1,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .name = "Cape",
         .notes = "split where times repeat"},
        {.texts = {"time,region,speed (m/s)\n"
                   "2020-01-01,North,4\n"
                   "2020-01-01,South,7\n"
                   "2020-01-02,North,4\n"
                   "2020-01-02,South,7\n"
                   "2020-01-03,North,4\n"
                   "2020-01-03,South,7\n"},
         .more_stations = 1,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .name = "North",
         .notes = "split where times repeat"},
        {.texts = {"time,height (m),speed (m/s)\n"
                   "2020-01-01,30,4\n"
                   "2020-01-01,60,7\n"
                   "2020-01-02,30,4\n"
                   "2020-01-02,60,7\n"
                   "2020-01-03,30,4\n"
                   "2020-01-03,60,7\n"},
         .more_stations = 1,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .name = "a 30 m",
         .height_m = 30,
         .notes = "split where times repeat"},
        {.texts = {"time,Wind_turbine_name,speed (m/s)\n"
                   "2020-01-01,T1,4\n"
                   "2020-01-01,T2,7\n"
                   "2020-01-02,T1,4\n"
                   "2020-01-02,T2,7\n"
                   "2020-01-03,T1,4\n"
                   "2020-01-03,T2,7\n"},
         .more_stations = 1,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .name = "T1"},
        {.texts = {"location_id,latitude,longitude,utc_offset_seconds\n"
                   "0,10.5,20.5,0\n"
                   "1,11.5,21.5,0\n"
                   "\n"
                   "time,location_id,speed (m/s)\n"
                   "2020-01-01,0,4\n"
                   "2020-01-01,1,7\n"
                   "2020-01-02,0,4\n"
                   "2020-01-02,1,7\n"
                   "2020-01-03,0,4\n"
                   "2020-01-03,1,7\n"},
         .more_stations = 1,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4},
        {.texts = {"time,id,speed (m/s)\n"
                   "2020-01-01,K7,4\n"
                   "2020-01-01,K9,7\n"
                   "2020-01-02,K7,4\n"
                   "2020-01-02,K9,7\n"
                   "2020-01-03,K7,4\n"
                   "2020-01-03,K9,7\n"},
         .reading = &(wf_reading){.columns = "id=ignore"},
         .duplicates = 3,
         .valid = 3,
         .first = "2020",
         .speed_ms = 4,
         .notes = "many times repeat"},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keeps_one_station_whole),
        cmocka_unit_test(splits_where_times_repeat),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
