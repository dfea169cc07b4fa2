/* Inputs at the edge of a range, where an error by one would not show in an ordinary record. */
#include "figures/station.h"
#include "figures/workbook.h"
#include "windfit/windfit.h"

/* Directions from u and v are often a rounding error short of north. */
TEST(a_direction_a_hair_under_360_is_selected_as_north)
{
    start_station("site.csv", SPEED_AT_10_M ",wind_direction (deg)");
    add_rows("2021-01-01", HOUR, 4, "4,359.99995 5,45 6,359.9 7,300");
    assert_near(wf_json_number(wf_json_report("--sections summary --sector 0-90 site.csv"), "summary/mean"),
                4.5, 1e-9);
    assert_near(wf_json_number(wf_json_report("--sections summary --sector 270-0 site.csv"), "summary/mean"),
                6.5, 1e-9);
}

/* The built-in formats of dates and times are 14-22, 27-36, 45-47 and 50-58. */
TEST(a_workbooks_built_in_formats_tell_dates_from_numbers)
{
    static const int dates[] = {14, 22, 27, 36, 45, 47, 50, 58}, numbers[] = {13, 23, 26, 37, 44, 48, 49, 59};
    for (size_t i = 0; i < WF_COUNT(dates); i++) {
        /* Day 44197 is 1 January 2021. The column has no name that could give it away. */
        write_workbook(ROW(WORDS("A") WORDS(SPEED_AT_10_M)) ROW(STYLED(44197.25) NUMBER(4))
                           ROW(STYLED(44197.5) NUMBER(8)),
                       dates[i]);
        assert_contains(wf_json_text(wf_json_report("--sections records book.xlsx"), "records/first"),
                        "2021-01-01T06:00:00");
        write_workbook(ROW(WORDS(SPEED_AT_10_M)) ROW(STYLED(4)) ROW(STYLED(8)), numbers[i]);
        assert_near(wf_json_number(wf_json_report("--sections summary book.xlsx"), "summary/mean"), 6, 1e-9);
    }
}

static void refuse_as_file(const char *name, wf_error *error)
{
    wf_dataset *dataset = NULL;
    assert_int_not_equal(wf_dataset_read(&name, 1, NULL, &dataset, error), WF_OK);
}

static void refuse_as_option(const char *name, wf_error *error)
{
    wf_settings *settings = wf_settings_new();
    const wf_status status = wf_settings_set(settings, name, "1", error);
    wf_settings_free(settings);
    assert_int_equal(status, WF_ERR_ARGUMENT);
}

typedef void refusal(const char *name, wf_error *error);

/* How many bytes a message keeps of a name that is so many X, and then too many of a character. */
static size_t kept_of_name(refusal *refuse, size_t padding, const char *character)
{
    char name[2 * WF_MESSAGE_SIZE], *end = name + padding;
    memset(name, 'X', padding);
    while (end + strlen(character) < name + sizeof name)
        end = stpcpy(end, character);
    wf_error error;
    refuse(name, &error);
    const char *quoted = strchr(error.message, 'X');
    assert_non_null(quoted);
    size_t kept = 0;
    while (quoted[kept] && quoted[kept] == name[kept])
        kept++;
    return kept;
}

TEST(a_name_that_is_too_long_is_cut_after_the_last_whole_character)
{
    static const char *const characters[] = {[2] = "ñ", [3] = "風", [4] = "𠮷"};
    refusal *const refusals[] = {refuse_as_file, refuse_as_option};
    for (size_t r = 0; r < WF_COUNT(refusals); r++) {
        const size_t room = kept_of_name(refusals[r], 1, "X");
        assert_in_range(room, 100, WF_MESSAGE_SIZE - 1);
        for (size_t bytes = 2; bytes < WF_COUNT(characters); bytes++)
            for (size_t padding = 1; padding <= bytes; padding++)
                assert_int_equal(kept_of_name(refusals[r], padding, characters[bytes]),
                                 padding + (room - padding) / bytes * bytes);
    }
}
