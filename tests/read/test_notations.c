/* Values and times in the less usual ways of writing them, and headers with a publisher's faults. */
#include "support.h"

static void reads_speed_and_direction_from_one_cell(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,wind (m/s)\n"
                   "2021-03-01,NE 7\n"
                   "2021-03-02,Calm\n"
                   "2021-03-03,W at 2.5\n"},
         .valid = 3,
         .first = "2021-03-01",
         .speed_ms = 7,
         .direction_deg = 45},
        {.texts = {"fecha;viento\n"
                   "2021-03-01;18 km/h SO\n"
                   "2021-03-02;3,6 km/h NE\n"},
         .valid = 2,
         .first = "2021-03-01",
         .speed_ms = 5,
         .direction_deg = 225},
        {.texts = {"date,wind (kt)\n"
                   "2021-03-01,250/08\n"
                   "2021-03-02,VRB/02\n"},
         .valid = 2,
         .first = "2021-03-01",
         .speed_ms = 8 * KNOT_MS,
         .direction_deg = 250},
        {.texts = {"date,wind\n"
                   "2021-03-01,14016G27KT\n"
                   "2021-03-02,09004KT\n"},
         .valid = 2,
         .first = "2021-03-01",
         .speed_ms = 16 * KNOT_MS,
         .direction_deg = 140},
        {.texts = {"date,wind,speed (m/s)\n"
                   "2021-03-01,SW 225,4\n"
                   "2021-03-02,W 270,6\n"},
         .valid = 2,
         .first = "2021-03-01",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void reads_marked_values(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,speed (m/s)\n"
                   "2021-03-01,6.4*\n"
                   "2021-03-02,3\n"
                   "2021-03-03,2x\n"
                   "2021-03-04,9998\n"},
         .valid = 1,
         .rejected = 2,
         .missing = 1,
         .first = "2021-03-02",
         .speed_ms = 3},
        {.texts = {"speed (m/s),date<br />\n"
                   "4,2021-03-01 05:00:00<br />\n"
                   "6,2021-03-01 06:00:00<br />\n"},
         .valid = 2,
         .first = "2021-03-01T05:00",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void reads_times_of_day(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,speed 0900 (m/s),speed 1500 (m/s)\n"
                   "2021-03-01,4,6\n"
                   "2021-03-02,3,7\n"},
         .valid = 4,
         .first = "2021-03-01T09:00",
         .last = "2021-03-02T15:00",
         .speed_ms = 4},
        {.texts = {"date,hour,speed (m/s)\n"
                   "2021-03-01,H01,4\n"
                   "2021-03-01,H02,5\n"
                   "2021-03-01,H24,6\n"},
         .valid = 3,
         .first = "2021-03-01T00:00",
         .last = "2021-03-01T23:00",
         .speed_ms = 4,
         .notes = "hours 1-24 taken as ends"},
        {.texts = {"date,minute,speed (m/s)\n"
                   "2021-03-01,30,4\n"
                   "2021-03-01,60,5\n"
                   "2021-03-01,90,6\n"},
         .valid = 3,
         .first = "2021-03-01T00:30",
         .last = "2021-03-01T01:30",
         .speed_ms = 4},
        {.texts =
             {"date,variable,H01,H02,H03,H04,H05,H06,H07,H08,H09,H10,H11,H12,H13,H14,H15,H16,H17,H18,H19,"
              "H20,H21,H22,H23,H24\n"
              "2021-03-01,wind speed (m/s),4,1,2,3,4,5,6,7,8,9,1,2,3,4,5,6,7,8,9,1,2,3,4,5\n"},
         .valid = 24,
         .first = "2021-03-01T00:00",
         .speed_ms = 4,
         .notes = "hours 1-24 taken as ends"},
    };
    CHECK_CASES(cases);
}

static void sees_through_faulty_headers(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"data,vento_direcao,vento_vel\n"
                   "2021-03-01,3.5,210\n"
                   "2021-03-02,2.2,40\n"},
         .valid = 2,
         .first = "2021-03-01",
         .speed_ms = 3.5,
         .direction_deg = 210,
         .notes = "unit assumed m/s; speed and direction swapped"},
        {.texts = {"Estacao;Data;Hora;DirecaoVento;VelocidadeVentoInsolacao;Nebulosidade;\n"
                   "80001;21/03/2001;1200;14;2.5;;7;\n"},
         .valid = 1,
         .first = "2001-03-21T12:00",
         .speed_ms = 2.5,
         .direction_deg = 140},
    };
    CHECK_CASES(cases);
}

static void knows_other_exports_of_publishers(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"WBAN,Date,Time,WindSpeed,WindDirection,ValueForWindCharacter\n"
                   "00001,20110304,0053,10,200,18\n"
                   "00002,20110304,0053,7,100, \n"},
         .more_stations = 1,
         .valid = 1,
         .first = "2011-03-04T00:53",
         .speed_ms = 10 * MPH_MS,
         .direction_deg = 200},
        {.texts = {"Date/Heure,Dir. du vent (10s deg),Vit. du vent (km/h),Vit. du vent Indicateur\n"
                   "2021-03-01 01:00,0,0,\n"
                   "2021-03-01 02:00,,,M\n"},
         .valid = 1,
         .missing = 1,
         .first = "2021-03-01T01:00"},
        {.texts = {"STATIONS_ID; MESS_DATUM; WINDGESCHWINDIGKEIT;eor\n"
                   "1;2011030405;2.5;eor\n"},
         .valid = 1,
         .first = "2011-03-04T05:00",
         .speed_ms = 2.5},
    };
    CHECK_CASES(cases);
}

static void chooses_among_lookalikes(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"YEAR,MM,DD,YYYYMMDD,speed (m/s)\n"
                   "2021,3,4,2021-03-04,5\n"
                   "2021,3,5,2021-03-05,6\n"},
         .valid = 2,
         .first = "2021-03-04",
         .speed_ms = 5},
        {.texts = {"time,50m Z-wind (m/s),50m Wind Speed (m/s)\n"
                   "2021-03-04 00:10,0.2,7\n"},
         .valid = 1,
         .first = "2021-03-04",
         .speed_ms = 7,
         .height_m = 50},
        {.texts = {"time,Wind Direction,Wind Speed (m/s),WindDirDegrees\n"
                   "2021-03-04 00:10,SW,7,230\n"},
         .valid = 1,
         .first = "2021-03-04",
         .speed_ms = 7,
         .direction_deg = 230},
        {.texts = {"time,Wind Direction,Wind Speed (m/s),WindDirDegrees\n"
                   "2021-03-04 00:10,Variable,2,0\n"
                   "2021-03-04 00:20,SW,7,230\n"},
         .valid = 2,
         .first = "2021-03-04",
         .speed_ms = 2},
    };
    CHECK_CASES(cases);
}

static void a_stray_unit_is_of_its_own_cell(void **state)
{
    (void)state;
    static const read_case cases[] = {
        {.texts = {"time,wind speed (m/s)\n2021-03-04 00:10,6\n2021-03-04 00:20,7 kn\n2021-03-04 00:30,5\n"},
         .valid = 3,
         .first = "2021-03-04",
         .speed_ms = 6},
        {.texts = {"time,wind speed (m/s)\n2021-03-04 00:10,7 kn\n2021-03-04 00:20,6\n2021-03-04 00:30,5\n"},
         .valid = 3,
         .first = "2021-03-04",
         .speed_ms = 7 * KNOT_MS},
        {.texts = {"time,wind speed\n2021-03-04 00:10,6\n2021-03-04 00:20,7 kn\n2021-03-04 00:30,8 kn\n"
                   "2021-03-04 00:40,0\n2021-03-04 00:50,-999\n"},
         .valid = 4,
         .missing = 1,
         .first = "2021-03-04",
         .speed_ms = 6 * KNOT_MS},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_speed_and_direction_from_one_cell),
        cmocka_unit_test(reads_marked_values),
        cmocka_unit_test(a_stray_unit_is_of_its_own_cell),
        cmocka_unit_test(chooses_among_lookalikes),
        cmocka_unit_test(reads_times_of_day),
        cmocka_unit_test(sees_through_faulty_headers),
        cmocka_unit_test(knows_other_exports_of_publishers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
