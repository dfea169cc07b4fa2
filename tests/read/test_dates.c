/* Dates and times: their forms, their columns and their order. */
#include "read/support.h"

static void reads_every_ordinary_date_form(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date;speed (m/s)\n"
                   "2021-03-14T15:20:30Z;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20:30",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "2021-03-14 15:20:30.500+05:30;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20:30",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "2021-03-14 15:20-03;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20:00",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "14.03.2021 15.20;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "3/14/2021 3:20 PM;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "14/3/2021 12:05 a. m.;4\n"},
         .valid = 1,
         .first = "2021-03-14T00:05",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "14 de marzo de 2021 15h20;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "14-déc.-2021;4\n"},
         .valid = 1,
         .first = "2021-12-14T00",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "\"March 14th, 2021 3 PM\";4\n"},
         .valid = 1,
         .first = "2021-03-14T15:00",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "Sun Mar 14 15:20:00 UTC 2021;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "15:20 14/03/2021;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "20210314T152000;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "202103141520;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "14032021;4\n"},
         .valid = 1,
         .first = "2021-03-14",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "2021-03;4\n"},
         .valid = 1,
         .first = "2021-03-01",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "202103;4\n"},
         .valid = 1,
         .first = "2021-03-01",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "März 2021;4\n"},
         .valid = 1,
         .first = "2021-03-01",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "1912-02-29 06:00;4\n"},
         .valid = 1,
         .first = "1912-02-29T06",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "2021-12-31 24:00;4\n"},
         .valid = 1,
         .first = "2022-01-01T00",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "44269.6389;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20:00",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "1615735200;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
        {.texts = {"date;speed (m/s)\n"
                   "1615735200000;4\n"},
         .valid = 1,
         .first = "2021-03-14T15:20",
         .speed_ms = 4},
    };
    CHECK_CASES(cases);
}

static void reads_dates_in_several_columns(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"Jahr;Monat;Tag;Stunde;Minute;WG [m/s]\n"
                   "2020;Feb;29;6;30;4\n"
                   "2021;Feb;29;6;30;5\n"},
         .valid = 1,
         .rejected = 1,
         .first = "2020-02-29T06:30",
         .speed_ms = 4},
        {.texts = {"speed (m/s),mm,hh,DD,MM,YYYY\n"
                   "4,30,6,5,2,2020\n"
                   "5,40,6,5,2,2020\n"},
         .valid = 2,
         .first = "2020-02-05T06:30",
         .speed_ms = 4},
        {.texts = {"Year,Day,Hour,WS (m/s)\n"
                   "2019,365,2350,4\n"
                   "2020,1,10,5\n"},
         .valid = 2,
         .first = "2019-12-31T23:50",
         .last = "2020-01-01T00:10",
         .speed_ms = 4},
        {.texts = {"date,hour,speed (m/s)\n"
                   "2020-01-31,1,4\n"
                   "2020-01-31,24,5\n"},
         .valid = 2,
         .first = "2020-01-31T00",
         .last = "2020-01-31T23",
         .speed_ms = 4,
         .notes = "hours 1-24 taken as ends"},
        {.texts = {"date,time,speed (m/s)\n"
                   "2020-01-31 00:00:00,0.25,4\n"
                   "2020-01-31 00:00:00,0.2917,5\n"},
         .valid = 2,
         .first = "2020-01-31T06",
         .last = "2020-01-31T07:00:00",
         .speed_ms = 4},
        {.texts = {"2020 1 5 0 4.5\n"
                   "2020 1 5 1 5.5\n"
                   "2020 1 5 2 3.5\n"},
         .valid = 3,
         .first = "2020-01-05T00",
         .last = "2020-01-05T02",
         .speed_ms = 4.5,
         .notes = "values taken as wind speed; unit assumed m/s; time columns assumed"},
        {.texts = {"a,b,c,speed (m/s)\n"
                   "2020,1,5,4\n"
                   "2020,1,6,5\n"},
         .reading = &(wf_reading){.time = "a,b,3"},
         .valid = 2,
         .first = "2020-01-05",
         .speed_ms = 4},
        {.texts = {"timestamp speed(m/s)\n"
                   "2020-01-05 10:00 4\n"
                   "2020-01-05 11:00 5\n"},
         .valid = 2,
         .first = "2020-01-05T10",
         .speed_ms = 4},
        {.texts = {"hour,speed (m/s)\n"
                   "0,4\n"
                   "1,5\n"},
         .valid = 2,
         .speed_ms = 4,
         .notes = "no dates"},
        {.texts = {"date,speed (m/s)\n"
                   "yesterday,4\n"
                   "today,5\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "--time none"},
        {.texts = {"date,speed (m/s)\n"
                   "yesterday,4\n"
                   "today,5\n"},
         .reading = &(wf_reading){.time = "none"},
         .valid = 2,
         .speed_ms = 4},
        {.texts = {"date,time,speed (m/s)\n"
                   "2020-01-01,22:00,4\n"
                   ",23:00,5\n"
                   "2020-01-02,00:00,6\n"
                   ",01:00,7\n"},
         .valid = 4,
         .first = "2020-01-01T22",
         .last = "2020-01-02T01",
         .speed_ms = 4,
         .notes = "empty cells filled from above"},
        {.texts = {"time,speed (m/s)\n"
                   "36000,4\n"
                   "36001,5\n"},
         .valid = 2,
         .speed_ms = 4,
         .notes = "no dates"},
    };
    CHECK_CASES(cases);
}

static void settles_day_and_month_or_refuses(void **state)
{
    (void)state;
    const read_case cases[] = {
        {.texts = {"date,speed (m/s)\n"
                   "01/02/2020,4\n"
                   "02/02/2020,5\n"
                   "03/02/2020,6\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "--date-order"},
        {.texts = {"date,speed (m/s)\n"
                   "01/02/2020,4\n"
                   "02/02/2020,5\n"},
         .reading = &(wf_reading){.date_order = WF_ORDER_MDY},
         .valid = 2,
         .first = "2020-01-02",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "01/02/2020,4\n"
                   "13/02/2020,5\n"},
         .valid = 2,
         .first = "2020-02-01",
         .speed_ms = 4},
        {.texts = {"date (mm/dd/yyyy),speed (m/s)\n"
                   "01/02/2020,4\n"},
         .valid = 1,
         .first = "2020-01-02",
         .speed_ms = 4},
        {.texts = {"date (mm/dd/yyyy),speed (m/s)\n"
                   "21/02/2020,4\n"},
         .valid = 1,
         .first = "2020-02-21",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "01/11/2020,4\n"
                   "01/12/2020,5\n"
                   "01/01/2021,6\n"},
         .valid = 3,
         .first = "2020-11-01",
         .speed_ms = 4,
         .notes = "dates taken as day first"},
        {.texts = {"date,speed (m/s)\n"
                   "02/03/2020 23:00,4\n"
                   "02/04/2020 00:00,5\n"
                   "02/04/2020 01:00,5\n"},
         .valid = 3,
         .first = "2020-02-03T23",
         .speed_ms = 4,
         .notes = "dates taken as month first"},
        {.texts = {"date,speed (m/s)\n"
                   "05/03/2020 10:00,4\n"
                   "05/03/2020 11:00,5\n"},
         .status = WF_ERR_AMBIGUOUS,
         .message = "05/03/2020"},
        {.texts = {"date,speed (m/s)\n"
                   "2020-01-02,4\n"},
         .reading = &(wf_reading){.date_order = WF_ORDER_DMY},
         .valid = 1,
         .first = "2020-01-02",
         .speed_ms = 4},
        {.texts = {"date,speed (m/s)\n"
                   "25-Dec-68,4\n"
                   "26-Dec-68,5\n"},
         .valid = 2,
         .first = "1968-12-25",
         .speed_ms = 4,
         .notes = "two-digit years"},
    };
    CHECK_CASES(cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_ordinary_date_form),
        cmocka_unit_test(reads_dates_in_several_columns),
        cmocka_unit_test(settles_day_and_month_or_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
