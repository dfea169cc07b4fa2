/* Which column is which, and in what unit. */
#include "read/support.h"

static void knows_names_and_units_in_many_languages(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"time;Max wind speed;Vitesse du vent (km/h);Direction du vent\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10 / 3.6},
        {.texts = {"time;Max wind speed;WINDGESCHWINDIGKEIT IN M/S;WINDRICHTUNG\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10},
        {.texts = {"time;Max wind speed;Velocidade do vento (nós);Direção\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10 * KNOT_MS},
        {.texts = {"time;Max wind speed;Vel. viento [nudos] a 25 m;Dir. viento\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10 * KNOT_MS,
         .height_m = 25},
        {.texts = {"time;Max wind speed;windsnelheid (0.1 m/s);windrichting\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 1},
        {.texts = {"time;Max wind speed;Velocità del vento (m s-1);Direzione\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10},
        {.texts = {"time;Max wind speed;WindSpeedMPH;WindDirectionDegrees\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10 * MPH_MS},
        {.texts = {"time;Max wind speed;wind_100ft_kts;wd\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10 * KNOT_MS,
         .height_m = 30.48},
        {.texts = {"time;Max wind speed;10-min mean wind (cm/s);Wind (°)\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 0.1},
        {.texts = {"time;Max wind speed;VELOCIDAD (m/s);DIRECCIÃ“N\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10},
        {.texts = {"time;Max wind speed;v80;dir80\n"
                   "2020-01-01;20;10;90\n"},
         .valid = 1,
         .first = "2020",
         .direction_deg = 90,
         .speed_ms = 10,
         .height_m = 80,
         .notes = "speed column assumed; unit assumed m/s; height taken from name"},
        {.texts = {"time,speed\n"
                   ",km/h\n"
                   "2020-01-01,36\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10},
        {.texts = {"Units: knots\n"
                   "Anemometer height: 12 m\n"
                   "time,speed\n"
                   "2020-01-01,10\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10 * KNOT_MS,
         .height_m = 12},
        {.texts = {"# x1 = peak wind (km/h)\n"
                   "# x2 = mean wind speed at 6 m (km/h)\n"
                   "time,x1,x2\n"
                   "2020-01-01,70,36\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10,
         .height_m = 6},
        {.texts = {"time,speed,unit\n"
                   "2020-01-01,36,km/h\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10},
        {.texts = {",Wind speed (m/s),,Temperature (C),\n"
                   "time,max,mean,max,mean\n"
                   "2020-01-01,9,4,20,15\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .temperature_c = 15},
        {.texts = {"time,speed (m/s)\n"
                   "2020-01-01,36\n"},
         .reading = &(wf_reading){.unit = WF_UNIT_KMH},
         .valid = 1,
         .first = "2020",
         .speed_ms = 10,
         .notes = "unit overruled"},
    };
    CHECK_CASES(cases);
}

static void reads_directions(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"speed (m/s),direction\n"
                   "4,SO\n"
                   "4,E\n"},
         .valid = 2,
         .speed_ms = 4,
         .direction_deg = 225},
        {.texts = {"speed (m/s),direction\n"
                   "4,SO\n"
                   "4,WNW\n"},
         .valid = 2,
         .speed_ms = 4,
         .direction_deg = 135},
        {.texts = {"speed (m/s),direction\n"
                   "4,NO\n"
                   "4,N\n"},
         .valid = 2,
         .speed_ms = 4,
         .direction_deg = 315,
         .notes = "compass letter O assumed"},
        {.texts = {"speed (m/s),direction\n"
                   "4,nor-noreste\n"
                   "Calma,Calma\n"},
         .valid = 2,
         .speed_ms = 4,
         .direction_deg = 22.5},
        {.texts = {"speed (m/s),direction\n"
                   "4,-90\n"
                   "4,170\n"},
         .valid = 2,
         .speed_ms = 4,
         .direction_deg = 270,
         .notes = "directions from -180"},
        {.texts = {"speed (m/s),direction\n"
                   "4,27\n"},
         .reading = &(wf_reading){.columns = "2=direction:10 deg"},
         .valid = 1,
         .speed_ms = 4,
         .direction_deg = 270},
        {.texts = {"speed (m/s),direction\n"
                   "4,27\n"},
         .reading = &(wf_reading){.direction = "none"},
         .valid = 1,
         .speed_ms = 4},
        {.texts = {"U wind (m/s),V wind (m/s)\n"
                   "3,0\n"
                   "-1,-1\n"},
         .valid = 2,
         .speed_ms = 3,
         .direction_deg = 270},
        {.texts = {"speed (m/s),dir (deg/10)\n"
                   "4,27\n"},
         .valid = 1,
         .speed_ms = 4,
         .direction_deg = 270},
        {.texts = {"time;T;Po;P;DD;Ff;ff10\n"
                   "2020-01-01;2;750;761;Wind blowing from the south-west;3;9\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 3,
         .direction_deg = 225,
         .temperature_c = 2,
         .pressure_hpa = 999.92},
    };
    CHECK_CASES(cases);
}

static void keeps_reduced_pressure_out_of_the_density(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"Elevation: 2600 m\n"
                   "speed (m/s),pressure (hPa)\n"
                   "4,1018\n"},
         .valid = 1,
         .speed_ms = 4,
         .elevation_m = 2600,
         .notes = "pressure left out"},
        {.texts = {"speed (m/s),pressure (hPa)\n"
                   "4,1018\n"},
         .valid = 1,
         .speed_ms = 4,
         .pressure_hpa = 1018,
         .notes = "pressure taken as station's"},
        {.texts = {"speed (m/s),QNH (hPa),sea level pressure (hPa)\n"
                   "4,1018,1018\n"},
         .valid = 1,
         .speed_ms = 4},
        {.texts = {"speed (m/s);station pressure (hPa);temp (C)\n"
                   "4;1.018;(2,5)\n"},
         .valid = 1,
         .speed_ms = 4,
         .pressure_hpa = 1018,
         .temperature_c = -2.5},
        {.texts = {"speed (m/s),PressaoAtmEstacao\n"
                   "4,925.5\n"},
         .valid = 1,
         .speed_ms = 4,
         .pressure_hpa = 925.5,
         .notes = "pressure assumed hPa"},
    };
    CHECK_CASES(cases);
}

static void chooses_among_anemometers(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,ws 40 m (m/s),ws 80 m (m/s),dir 38 m,dir 78 m\n"
                   "2020-01-01,4,6,10,20\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 6,
         .direction_deg = 20,
         .height_m = 80},
        {.texts = {"date,ws 40 m (m/s),ws 80 m (m/s),dir 38 m,dir 78 m\n"
                   "2020-01-01,4,6,10,20\n"
                   "2020-01-02,4,,10,20\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 10,
         .height_m = 40},
        {.texts = {"date,ws 40 m (m/s),ws 80 m (m/s),dir 38 m,dir 78 m\n"
                   "2020-01-01,4,6,10,20\n"},
         .reading = &(wf_reading){.speed = "WS 40 M"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 10,
         .height_m = 40},
        {.texts = {"date,speed,speed\n"
                   "2020-01-01,4,6\n"},
         .reading = &(wf_reading){.speed = "speed #3", .unit = WF_UNIT_MS},
         .valid = 1,
         .first = "2020",
         .speed_ms = 6},
        {.texts = {"date,a,b\n"
                   "2020-01-01,36,72\n"},
         .reading = &(wf_reading){.columns = "a=speed:km/h@20; 3=speed:km/h@50"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 20,
         .height_m = 50},
        {.texts = {"date,ws 40 m (m/s),ws 80 m (m/s),dir 38 m,dir 78 m\n"
                   "2020-01-01,4,6,10,20\n"},
         .reading = &(wf_reading){.columns = "2=speed@45"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 10,
         .height_m = 45},
        {.texts = {"speed 07h (m/s),speed 13h (m/s)\n"
                   "4,6\n"},
         .valid = 1,
         .speed_ms = 4,
         .notes = "first speed column taken"},
    };
    CHECK_CASES(cases);
}

static void tells_the_wind_from_its_namesakes(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"time,W/S (m/s),W/D\n2020-01-01,3.5,90\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 3.5,
         .direction_deg = 90},
        {.texts = {"time,Downward wind speed (m/s),Eastward wind speed (m/s),Northward wind speed "
                   "(m/s),Eastward wind speed SD,Vehicle heading\n2020-01-01,0.1,-4,0,0.5,200\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 4,
         .direction_deg = 90},
        {.texts = {"time,wind speed (m/s),rain,paddle bearing\n2020-01-01,3.5,0,90\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 3.5,
         .direction_deg = 90,
         .notes = "direction column in doubt"},
        {.texts = {"Rychlost větru v m/s\n\ndatum,hodnota\n2020-01-01,3.5\n2020-01-02,4\n"},
         .valid = 2,
         .first = "2020",
         .speed_ms = 3.5},
        {.texts = {"# \033[32mwind\033[0m\ntime,\033[32mwind speed (m/s)\n2020-01-01,3.5\n"},
         .valid = 1,
         .first = "2020",
         .speed_ms = 3.5},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knows_names_and_units_in_many_languages),
        cmocka_unit_test(reads_directions),
        cmocka_unit_test(keeps_reduced_pressure_out_of_the_density),
        cmocka_unit_test(chooses_among_anemometers),
        cmocka_unit_test(tells_the_wind_from_its_namesakes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
