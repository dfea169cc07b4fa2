/* The reader's warnings about what it left out. tests/read has those about what it assumed. */
#include "figures/station.h"
#include "figures/workbook.h"

static const char *direction_warning(int count, const char *cycle)
{
    start_station("site.csv", SPEED_AT_10_M ",wind_direction");
    add_rows("2021-01-01", HOUR, count, cycle);
    return warning_of("site.csv", "directions left out");
}

TEST(forty_directions_too_small_for_degrees_are_left_out)
{
    assert_contains(direction_warning(40, "4,9 8,32"), "--column '3=direction:10 deg'");
    assert_true(
        json_is_null(wf_json_at(wf_json_report("--sections records site.csv"), "source/direction_column")));
    assert_null(direction_warning(39, "4,9 8,32"));
    /* No compass has 36 points, so those are tens of degrees. */
    assert_null(direction_warning(40, "4,9 8,36"));
    assert_non_null(warning_of("site.csv", "directions taken as tens"));
    assert_null(direction_warning(40, "4,9 8,37"));
    /* Fractions may be radians, up to 2 pi, but are not tens of degrees. */
    assert_non_null(direction_warning(40, "4,1.5 8,6.28"));
    assert_null(direction_warning(40, "4,1.5 8,6.35"));
}

static const char *rejection_warning(int good, int bad)
{
    write_site(HOUR, good, "4 8");
    add_rows("2021-02-01", HOUR, bad, "80 81");
    return warning_of("site.csv", "many rows rejected");
}

TEST(over_a_tenth_of_rejected_rows_are_many_if_they_are_three)
{
    assert_null(rejection_warning(90, 10));
    assert_contains(rejection_warning(89, 11), "11 of 100 rows were rejected, such as line 91");
    assert_null(rejection_warning(8, 2));
    assert_non_null(rejection_warning(8, 3));
}

static const char *repetition_warning(int times, int repeated)
{
    write_site(HOUR, times, "4 8");
    add_rows("2021-01-01", HOUR, repeated, "5 9");
    return warning_of("site.csv", "many times repeat");
}

TEST(over_a_quarter_of_repeated_times_are_many)
{
    assert_null(repetition_warning(75, 25));
    assert_contains(repetition_warning(74, 26), "26 of 100 rows repeat a time");
}

TEST(stations_without_a_speed_are_counted)
{
    start_station("site.csv", "station," SPEED_AT_10_M);
    add_rows("2021-01-01", HOUR, 20, "North,4 North,8");
    add_rows("2021-01-01", HOUR, 20, "South,5 South,9");
    assert_null(warning_of("site.csv", "stations left out"));
    add_rows("2021-01-01", HOUR, 20, "East,");
    add_rows("2021-01-01", HOUR, 20, "West,");
    assert_contains(warning_of("site.csv", "stations left out"), "2 of the file's stations");
}

TEST(a_file_of_directions_at_other_times_adds_nothing)
{
    write_site(HOUR, 24, "4 8");
    start_station("vane.csv", "wind_direction (deg)");
    add_rows("2021-01-02", HOUR, 24, "91 273");
    assert_contains(warning_of("--join site.csv vane.csv", "a file has no matching times"), "vane");
    add_rows("2021-01-01T23:00", HOUR, 1, "91");
    assert_null(warning_of("--join site.csv vane.csv", "a file has no matching times"));
}

TEST(the_sheets_that_were_not_read_are_named)
{
    write_workbook(ROW(WORDS(SPEED_AT_10_M)) ROW(NUMBER(4)) ROW(NUMBER(8)), 0);
    assert_contains(warning_of("book.xlsx", "other sheets left out"), "Sheets left out: 'Remarks'.");
    assert_null(warning_of("--sheet Wind book.xlsx", "other sheets left out"));
}
