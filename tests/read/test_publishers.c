/* What the built-in publishers add to the general reader. The files imitate theirs, with made-up values. */
#include "read/support.h"

#include "read/names/publishers.h"

#define KMH_MS (1 / 3.6)
#define INHG_HPA 33.8639
#define MMHG_HPA 1.333224

static void every_section_is_sound(void **state)
{
    (void)state;
    wf_error error;
    if (wf_check_built_in_publishers(&error) != WF_OK)
        fail_msg("%s", error.message);
}

static void every_section_has_a_source(void **state)
{
    (void)state;
    size_t sections = 0;
    for (const wf_built_in *file = wf_built_in_publishers; file->name; file++) {
        wf_data_entry heading, entry;
        for (wf_cell text = wf_built_in_text(file), body; wf_next_section(&text, &heading, &body);) {
            bool cited = false;
            while (wf_next_entry(&body, &entry))
                cited |= wf_cell_is(entry.key, "source");
            if (!cited)
                fail_msg("%s: %.*s has no source", file->name, (int)heading.value.size, heading.value.text);
            sections++;
        }
    }
    assert_true(sections > 0);
}

static void leaves_out_what_is_marked_wrong(void **state)
{
    (void)state;
    static const read_case cases[] = {
        {.texts = {"STATION,DATE,WND,TMP,MA1\n"
                   "99900199999,2016-03-01T00:00:00,\"250,3,N,0040,1\",\"+0452,3\",\"10150,1,07000,7\"\n"
                   "99900199999,2016-03-01T01:00:00,\"250,1,N,0410,7\",\"+0052,1\",\"10150,1,10010,1\"\n"
                   "99900199999,2016-03-01T02:00:00,\"999,9,C,9999,9\",\"+0052,1\",\"10150,1,10010,1\"\n"
                   "99900199999,2016-03-01T03:00:00,\"260,1,N,0030,1\",\"+0052,1\",\"10150,1,10010,1\"\n"},
         .valid = 3,
         .rejected = 1,
         .first = "2016-03-01T00",
         .speed_ms = 4},
        {.texts = {"STATION,DATE,AWND,AWND_ATTRIBUTES,TAVG,TAVG_ATTRIBUTES\n"
                   "USW00099901,2020-01-01,45,\",,W\",125,\"H,,S\"\n"
                   "USW00099901,2020-01-02,612,\",X,W\",120,\"H,,S\"\n"
                   "USW00099901,2020-01-03,50,\",,W,2400\",110,\"H,,S\"\n"},
         .valid = 2,
         .rejected = 1,
         .first = "2020-01-01",
         .speed_ms = 4.5,
         .temperature_c = 12.5},
        {.texts =
             {"Station_ID|Station_name|Year|Month|Day|Hour|Minute|station_level_pressure|sea_level_pressure|"
              "wind_direction|wind_speed|wind_speed_Measurement_Code|wind_speed_Quality_Code\n"
              "ZZM00099901|FAR FIELD|2022|01|01|00|00|950.5|1012.0|240|4.6|N-Normal|1\n"
              "ZZM00099901|FAR FIELD|2022|01|01|01|00|950.4|1012.0|240|46.0|N-Normal|3\n"
              "ZZM00099901|FAR FIELD|2022|01|01|02|00|950.3|1012.0|||C-Calm|\n"},
         .name = "FAR FIELD",
         .valid = 2,
         .rejected = 1,
         .first = "2022-01-01T00",
         .speed_ms = 4.6,
         .direction_deg = 240,
         .pressure_hpa = 950.5},
    };
    CHECK_CASES(cases);
}

/* In each file, the second of three speeds is the one that its publisher doubts. */
static void suspects_what_is_marked_doubtful(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "ob_end_time,version_num,src_id,mean_wind_dir,mean_wind_speed,mean_wind_speed_q\n"
        "2017-01-01 01:00:00,1,99,230,12,1.0\n2017-01-01 02:00:00,1,99,230,13,106\n2017-01-01 "
        "03:00:00,1,99,230,14,1006\n",
        "NUM_POSTE;NOM_USUEL;AAAAMMJJ;FFM;QFFM\n"
        "99001001;LE PIC;20220101;4.0;1\n99001001;LE PIC;20220102;4.5;2\n99001001;LE PIC;20220103;5.0;9\n",
        "STATION|DATE|wind_speed|wind_speed_Quality_Code\n"
        "ZZM00099901|2022-01-01T00:00:00|4.1|A\nZZM00099901|2022-01-01T01:00:00|4.6|K\nZZM00099901|2022-01-"
        "01T02:00:00|5.1|5\n",
        "year,month,day,hour,wspd,wspd_source,wpgt,wpgt_source\n"
        "2024,1,1,0,18.0,metar,30,model\n2024,1,1,1,14.4,metno_forecast,30,metar\n2024,1,1,2,21.6,isd_lite,"
        "35,metar\n",
        "Date\tVhm1\tdVh1\tAzim1\tAvail.1\n"
        "17/03/2021 00:10:00\t6.5\t0.6\t170.5\t100.00\n17/03/2021 "
        "00:20:00\t7.5\t0.6\t171.5\t12.50\n17/03/2021 00:30:00\t6.9\t0.6\t172.5\t88.00\n",
    };
    for (size_t i = 0; i < WF_COUNT(texts); i++) {
        wf_dataset *data = read_path(scratch_text("doubted.txt", texts[i]), NULL, 1);
        const wf_sensor *speed = data->stations[0]->speed;
        assert_int_equal(speed->valid, 3);
        for (size_t record = 0; record < 3; record++)
            assert_int_equal(wf_flag_at(speed, record), record == 1 ? WF_FLAG_DOUBTED : WF_FLAG_NONE);
        wf_dataset_free(data);
    }
}

static void takes_the_unit_from_the_rows(void **state)
{
    (void)state;
    static const read_case cases[] = {
        {.texts = {"dateTime,usUnits,pressure,altimeter,inTemp,outTemp,windSpeed,windDir\n"
                   "1700000100,1,29.5,30.1,70,50.0,10.0,200\n1700000400,1,29.5,30.1,70,50.0,11.0,200\n"},
         .valid = 2,
         .first = "2023-11-14T22:15",
         .speed_ms = 10 * MPH_MS,
         .direction_deg = 200,
         .temperature_c = 10,
         .pressure_hpa = 29.5 * INHG_HPA},
        {.texts = {"dateTime,usUnits,pressure,outTemp,windSpeed\n"
                   "1700000100,16,990.5,10.5,18.0\n1700000400,16,990.5,10.5,19.0\n"},
         .valid = 2,
         .first = "2023-11-14T22:15",
         .speed_ms = 5,
         .temperature_c = 10.5,
         .pressure_hpa = 990.5},
        {.texts = {"ob_time,version_num,src_id,wind_speed_unit_id,wind_direction,wind_speed,msl_pressure,stn_"
                   "pres\n"
                   "2017-01-01 01:00:00,1,99,1,230,6,1012.5,990.5\n2017-01-01 "
                   "02:00:00,1,99,4,230,12,1012.5,990.5\n"
                   "2017-01-01 03:00:00,1,99,4,230,12,1012.5,990.5\n"},
         .valid = 3,
         .first = "2017-01-01T01",
         .speed_ms = 6,
         .direction_deg = 230,
         .pressure_hpa = 990.5},
        {.texts = {"STATION,DATE,HourlyAltimeterSetting,HourlyStationPressure,HourlyWindDirection,"
                   "HourlyWindSpeed\n"
                   "USW00099901,2023-01-01T00:54:00,1012.5,,120,4.5\nUSW00099901,2023-01-01T01:54:00,1012.5,,"
                   "130,5.1\n"},
         .valid = 2,
         .first = "2023-01-01T00:54",
         .speed_ms = 4.5,
         .direction_deg = 120},
        {.texts = {"STATION,NAME,DATE,AWND,TAVG\n"
                   "USW00099901,FAR FIELD,2018-01-01,8.5,50\nUSW00099901,FAR FIELD,2018-01-02,10.07,48\n"},
         .valid = 2,
         .first = "2018-01-01",
         .speed_ms = 8.5 * MPH_MS,
         .temperature_c = 10},
        {.texts = {"Hill Farm\nCalm threshold = 1 mph\nTime stamps indicate the beginning of the time step.\n"
                   "Date/Time,Average Speed\n2001-04-23 14:00,10.0\n2001-04-23 14:10,8.9\n"},
         .valid = 2,
         .first = "2001-04-23T14",
         .speed_ms = 10 * MPH_MS},
    };
    CHECK_CASES(cases);
}

static void knows_codes_for_calm_and_missing(void **state)
{
    (void)state;
    static const read_case cases[] = {
        {.texts = {"numer_sta;date;pmer;dd;ff;t;pres\n"
                   "07999;20241201000000;102380;0;0.500000;279.150000;99500\n"
                   "07999;20241201030000;102380;mq;mq;279.150000;99500\n"
                   "07999;20241201060000;102380;360;3.100000;279.150000;99500\n"},
         .valid = 2,
         .missing = 1,
         .first = "2024-12-01T00",
         .speed_ms = 0.5,
         .temperature_c = 6,
         .pressure_hpa = 995},
        {.texts = {"STATIONS_ID;MESS_DATUM;QN_3;F;D;eor\n"
                   "9901;2020030100;10;0.4;0;eor\n9901;2020030101;3;-999;-999;eor\n9901;2020030102;10;2.5;"
                   "360;eor\n"},
         .valid = 2,
         .missing = 1,
         .first = "2020-03-01T00",
         .speed_ms = 0.4},
        {.texts = {"  101 ! made up\n   5 2021 05 03 00 00 00\n"
                   " STID  STNM  TIME   TAIR   WSPD  WDIR    PRES   TA9M\n"
                   " TEST   999     0   21.0    4.0   180  970.10   25.2\n"
                   " TEST   999     5   21.0   -996   180  970.10   25.2\n"
                   " TEST   999    10   21.0    4.5   185  970.10   25.2\n"},
         .valid = 2,
         .missing = 1,
         .first = "2021-05-03T00:00",
         .last = "2021-05-03T00:10",
         .speed_ms = 4,
         .direction_deg = 180,
         .temperature_c = 21,
         .pressure_hpa = 970.1,
         .height_m = 10},
        {.texts = {"Estacao;Data;Hora;TempBulboSeco;DirecaoVento;VelocidadeVentoNebulosidade;\n"
                   "89999;13/01/2008;0000;29.8;14;2.5;4;\n89999;13/01/2008;1200;27.2;0;0;6;\n89999;13/01/"
                   "2008;1800;31.0;9;3.5;6;\n"},
         .valid = 3,
         .first = "2008-01-13T00",
         .speed_ms = 2.5,
         .direction_deg = 140,
         .temperature_c = 29.8},
    };
    CHECK_CASES(cases);
}

static void reads_the_variants_of_a_publisher(void **state)
{
    (void)state;
    static const read_case cases[] = {
        {.texts = {"STN--- WBAN   YEARMODA    TEMP       DEWP      SLP        STP       VISIB      WDSP     "
                   "MXSPD   GUST    MAX     MIN   PRCP   SNDP   FRSHTT\n"
                   "999001 99999  19900101    50.0  8    32.5  8  1020.0  8  1005.5  8   15.5  8   10.0  8   "
                   "15.0  999.9    56.0*   42.0*  0.00I 999.9  000000\n"
                   "999001 99999  19900102    48.5  8    30.5  8  1019.0  8  1004.5  8   10.9  8  999.9  0  "
                   "999.9  999.9    56.0    37.0   0.02E 999.9  010000\n"
                   "999001 99999  19900103    47.5  8    30.5  8  1018.0  8  1003.5  8   10.9  8   12.5  8   "
                   "16.9  999.9    56.0    37.0   0.02E 999.9  010000\n"},
         .name = "999001",
         .valid = 2,
         .missing = 1,
         .first = "1990-01-01",
         .speed_ms = 10 * KNOT_MS,
         .temperature_c = 10,
         .pressure_hpa = 1005.5},
        {.texts = {"STNID,NAME,YEARMODA,YEAR,TEMP,WDSP,MXSPD\n"
                   "999001-99999,FAR FIELD,2010-01-01,2010,21.5,4.3,6.7\n999001-99999,FAR "
                   "FIELD,2010-01-02,2010,22.5,3.7,5.1\n"},
         .valid = 2,
         .first = "2010-01-01",
         .speed_ms = 4.3,
         .temperature_c = 21.5},
        {.texts = {"YYYY MM DD hh mm DIR  SPD GDR  GSP GMN\n"
                   "2003 01 01 00 00 132  7.9 999 99.0  99\n2003 01 01 00 10 135  7.8 140  9.5  12\n"},
         .valid = 2,
         .first = "2003-01-01T00:00",
         .last = "2003-01-01T00:10",
         .speed_ms = 7.9,
         .direction_deg = 132},
        {.texts = {"STATIONS_ID;MESS_DATUM;QN;FF_ST_10;DD_ST_10;eor\n"
                   "9901;202003010000;2;3.4;250;eor\n9901;202003010010;2;3.6;260;eor\n"},
         .valid = 2,
         .first = "2020-03-01T00:00",
         .speed_ms = 3.4,
         .direction_deg = 250},
        {.texts = {"station_abbr;reference_timestamp;ta1tows0;fk1towz0;fkltowz1;dv1towz0\n"
                   "ZZT;13.02.2024 00:00;1.5;7.5;11.0;240\nZZT;13.02.2024 00:10;1.4;7.9;12.0;245\n"},
         .valid = 2,
         .first = "2024-02-13T00:00",
         .speed_ms = 7.5,
         .direction_deg = 240,
         .temperature_c = 1.5},
        {.texts = {"stn;time;tre200s0;dkl010z0;fu3010z0;fu3010z1;prestas0;pp0qffs0\n"
                   "ZZA;202002131810;1.5;267;18.0;30.6;946.8;1011.9\nZZA;202002131820;1.4;265;19.8;31.0;946."
                   "7;1011.8\n"},
         .valid = 2,
         .first = "2020-02-13T18:10",
         .speed_ms = 18 * KMH_MS,
         .direction_deg = 267,
         .temperature_c = 1.5,
         .pressure_hpa = 946.8},
        {.texts = {"date,maxtp,cbl,wdsp,hm,ddhm,hg\n"
                   "01-jan-1990,9.5,1005.5,10.0,20,240,31\n02-jan-1990,9.0,1004.0,12.5,22,250,35\n"},
         .valid = 2,
         .first = "1990-01-01",
         .speed_ms = 10 * KNOT_MS,
         .pressure_hpa = 1005.5},
        {.texts = {"Local time;T;P0;P;U;DD;Ff;ff10;VV\n"
                   "13.01.2021 04:00;5.0;745.0;760.1;80;Wind blowing from the west;4;;10.0\n"
                   "13.01.2021 05:00;5.5;745.0;760.1;80;Calm, no wind;0;;10.0\n"},
         .valid = 2,
         .first = "2021-01-13T04",
         .speed_ms = 4,
         .direction_deg = 270,
         .temperature_c = 5,
         .pressure_hpa = 745 * MMHG_HPA},
        {.texts = {"TOA5,Ridge,CR1000,1,CR1000.Std.32,CPU:a.CR1,1,T10\n"
                   "TIMESTAMP,RECORD,WS_ms_WVc(1),WS_ms_WVc(2),WS_ms_WVc(3),WS_ms_WVc(4)\n"
                   "TS,RN,meters/second,meters/second,meters/second,meters/second\n,,WVc,WVc,WVc,WVc\n"
                   "2021-01-01 00:00:00,0,4.0,3.8,230,12.0\n2021-01-01 "
                   "00:10:00,1,-7999,-7999,0,0\n2021-01-01 00:20:00,2,5.0,4.7,235,11.0\n"},
         .name = "Ridge",
         .valid = 2,
         .missing = 1,
         .first = "2021-01-01T00:00",
         .speed_ms = 4,
         .direction_deg = 230},
        {.texts =
             {"[BOH]\nAQ500 Program version=1\nNumber of levels=2\nLowest level(LL m)=50\nHighest level(HL "
              "m)=55\nInterval(m)=5\n"
              "Data field 1: Date and Time(YYYYMMDD hh:mm)\nData field 2: Battery voltage(V * 100)\n"
              "Data field 3: Temperature sensor(deg C * 10)=True\nData field 4: Humidity sensor(%RH)=True\n"
              "Data field 5: Pressure sensor(Hp)=False\nData field 6,8: Speed m/s(LL to HL)\nData field 7,9: "
              "Dir degrees(LL to HL)\n[EOH]\n[BOD]\n"
              "20210317  0:00,1200,85,0,700,4.25,180,4.5,182\n20210317  "
              "0:10,1201,80,0,700,4.75,184,4.95,186\n20210317  0:20,1200,75,0,701,5.25,188,5.5,190\n"},
         .valid = 3,
         .first = "2021-03-17T00:00",
         .speed_ms = 4.5,
         .direction_deg = 182,
         .temperature_c = 8.5,
         .height_m = 55},
    };
    CHECK_CASES(cases);
}

/* A file that only resembles a publisher's must not get that publisher's units or habits. */
static void passes_over_look_alikes(void **state)
{
    (void)state;
    static const read_case cases[] = {
        {.texts = {"Anemometer: NRG 40C\nDate,Speed (m/s)\n01/02/2020,5.5\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "--date-order"},
        {.texts = {"STID,DATE,WSPD,WMAX\nTEST,2020-01-01,12,18\nTEST,2020-01-02,9,15\n"},
         .valid = 2,
         .first = "2020-01-01",
         .speed_ms = 12,
         .notes = "unit assumed m/s"},
        {.texts = {"STATION,DATE,AWND,AWND_ATTRIBUTES\n"
                   "USW00099901,2020-01,4.5,\",W\"\nUSW00099901,2020-02,3.9,\"2,W\"\n"},
         .valid = 2,
         .first = "2020-01-01",
         .speed_ms = 4.5,
         .notes = "unit assumed m/s"},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_section_is_sound),
        cmocka_unit_test(every_section_has_a_source),
        cmocka_unit_test(leaves_out_what_is_marked_wrong),
        cmocka_unit_test(suspects_what_is_marked_doubtful),
        cmocka_unit_test(takes_the_unit_from_the_rows),
        cmocka_unit_test(knows_codes_for_calm_and_missing),
        cmocka_unit_test(reads_the_variants_of_a_publisher),
        cmocka_unit_test(passes_over_look_alikes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
