/* windfit plot, and the files that it writes as other programs read them. */
#include <expat.h>
#include <sys/wait.h>

#include "support/pty.h"

static void collect(void *words, const char *text, int length)
{
    wf_append(words, 1 << 14, "%.*s", length, text);
}

/* The text of a well-formed SVG. */
static const char *words_of(const char *svg)
{
    static char words[1 << 14];
    words[0] = '\0';
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, words);
    XML_SetCharacterDataHandler(parser, collect);
    const enum XML_Status status = XML_Parse(parser, svg, (int)strlen(svg), 1);
    XML_ParserFree(parser);
    assert_int_equal(status, XML_STATUS_OK);
    return words;
}

static void expect_refusal(int status, const char *command, const char *part)
{
    const wf_outcome outcome = wf_shell("%s", command);
    assert_int_equal(outcome.status, status);
    assert_contains(outcome.err, part);
    assert_string_equal(outcome.out, "");
}

TEST(the_default_is_the_histogram_as_svg_on_standard_output)
{
    const char *svg = wf_shell_ok("windfit plot --width 90 --aspect 1.5 sample:highland");
    assert_contains(svg, "width=\"90mm\" height=\"60mm\"");
    assert_contains(words_of(svg), "Wind speed (m/s)");
    assert_contains(words_of(svg), "Weibull");
    assert_contains(svg, "synthetic data</text>");
    svg = wf_shell_ok("windfit plot --no-title sample:highland");
    assert_lacks(svg, "synthetic data</text>");
    assert_contains(svg, "synthetic data</desc>");
}

TEST(a_png_has_its_size_and_its_resolution)
{
    wf_shell_ok("windfit plot --chart rose --width 127 --aspect 2 --dpi 200 -o rose.PNG sample:highland");
    /* 1000 by 500 pixels, and 7874 of them to a metre; then the chunk's checksum, as Python's zlib gives it.
     */
    assert_string_equal(wf_shell_ok("od -An -tx1 -j16 -N8 rose.PNG"), " 00 00 03 e8 00 00 01 f4\n");
    assert_string_equal(wf_shell_ok("od -An -tx1 -w21 -j33 -N21 rose.PNG"),
                        " 00 00 00 09 70 48 59 73 00 00 1e c2 00 00 1e c2 01 6e d0 75 3e\n");
}

TEST(a_pdf_is_lines_and_text_with_its_fonts_embedded)
{
    wf_shell_ok("windfit plot --width 127 --aspect 2 --format pdf sample:dublin >chart.pdf");
    assert_contains(wf_shell_ok("pdfinfo chart.pdf"), "360 x 180 pts");
    assert_contains(wf_shell_ok("pdftotext chart.pdf -"), "Wind speed (m/s)");
    assert_string_equal(wf_shell_ok("pdffonts chart.pdf | awk 'NR > 2 { print $(NF - 4) }' | sort -u"),
                        "yes\n");
    assert_string_equal(wf_shell_ok("pdfimages -list chart.pdf | tail -n +3"), "");
}

TEST(text_from_a_file_stays_text)
{
    wf_put_file("odd.csv", "time,wind speed <b>&'Ветер\033[2J\xef\xbf\xbf</text> (m/s)\n"
                           "2020-01-01 00:00,3\n2020-01-01 01:00,5\n2020-01-01 02:00,4\n");
    const char *words = words_of(wf_shell_ok("windfit plot --chart series --speed 2 odd.csv"));
    assert_contains(words, "<b>&'Ветер");
    assert_contains(words, "?</text>");
    assert_lacks(words, "\033");
    assert_contains(
        wf_shell_ok("windfit plot --chart series --speed 2 -o odd.pdf odd.csv && pdftotext odd.pdf -"),
        "<b>&'Ветер");
}

TEST(what_cannot_be_drawn_is_refused_with_its_cause_and_nothing_is_lost)
{
    wf_put_file("old.svg", "old");
    wf_put_file("data.svg", "wind speed (m/s)\n3\n4\n5\n");
    expect_refusal(2, "windfit plot --chart pie -o old.svg sample:dublin", "'pie' is not one of histogram, ");
    expect_refusal(2, "windfit plot --chart 12345678901234567890123456789012345678901234567890 sample:dublin",
                   ", stations\n");
    expect_refusal(1, "windfit plot --chart rose -o old.svg sample:dublin", "no wind directions");
    expect_refusal(1, "windfit plot --chart long-term -o old.svg sample:dublin", "--reference");
    expect_refusal(1, "windfit plot --chart yield-by-month data.svg", "no times");
    expect_refusal(1, "windfit plot --versus years=2001 -o old.svg sample:dublin", "pinned");
    expect_refusal(2, "windfit plot --width 60 --aspect 4 -o old.svg sample:dublin",
                   "do not fit in 60 by 15 mm");
    expect_refusal(2, "windfit plot --width 600 --dpi 1200 -o huge.png sample:dublin", "too large");
    expect_refusal(2, "windfit plot -o chart.jpg sample:dublin", "svg, png or pdf");
    expect_refusal(1, "windfit plot -o data.svg data.svg", "one of the inputs");
    expect_refusal(1, "windfit plot -o /dev/full sample:dublin", "cannot write");
    expect_refusal(2, "windfit report -o chart.png sample:dublin", "windfit plot");
    expect_refusal(2, "windfit export --format pdf sample:dublin", "windfit plot");
    expect_refusal(2, "windfit report --chart rose sample:dublin", "windfit plot");
    assert_string_equal(
        wf_shell_ok("cat old.svg; [ ! -e huge.png ] && [ ! -e chart.png ] && [ ! -e chart.jpg ]"), "old");
}

TEST(of_several_stations_the_first_is_drawn_and_that_is_said)
{
    wf_outcome outcome = wf_shell("windfit plot sample:dublin sample:valentia");
    assert_contains(outcome.err, "There are 2 stations");
    assert_contains(outcome.out, "Dublin");
    assert_lacks(outcome.out, "Valentia");
    outcome = wf_shell("windfit plot --chart stations sample:dublin sample:valentia");
    assert_lacks(outcome.err, "There are 2 stations");
    assert_contains(outcome.out, "Dublin");
    assert_contains(outcome.out, "Valentia");
}

TEST(a_comparison_names_both_selections_or_is_said_to_be_absent)
{
    const char *pin = "--months dec-feb --years 2022 --versus 'months=jun-aug;years=2021' sample:highland";
    assert_contains(wf_shell_ok("windfit plot --chart rose %s", pin), ">2021, Jun-Aug</text>");
    assert_contains(words_of(wf_shell_ok("windfit plot %s", pin)), "2022, Dec-Feb − 2021, Jun-Aug");
    assert_contains(wf_shell("windfit plot --chart q-q %s", pin).err, "does not show the pinned selection");
}

TEST(without_the_libraries_svg_is_still_written)
{
    wf_shell_ok("mkdir broken && : >broken/libpangocairo-1.0.so.0");
    expect_refusal(1, "LD_LIBRARY_PATH=broken windfit plot -o none.pdf sample:dublin",
                   "apt install libpangocairo");
    assert_contains(wf_shell_ok("[ ! -e none.pdf ] && LD_LIBRARY_PATH=broken windfit plot sample:dublin"),
                    "</svg>");
    assert_lacks(wf_shell_ok("ldd \"$(command -v windfit)\""), "cairo");
}

TEST(a_terminal_gets_no_binary)
{
    wf_pty *pty = wf_pty_start(120, 24, "windfit plot --format png sample:dublin");
    expect_shown(pty, "is not written to a terminal");
    assert_int_equal(WEXITSTATUS(wf_pty_finish(pty)), 2);
    wf_pty_free(pty);
}

TEST(the_interface_writes_the_chart_on_screen_as_the_command_does)
{
    wf_pty *pty = wf_pty_start(80, 24, "windfit sample:highland");
    expect_shown(pty, "Verdict");
    press(pty, "wf", "histogram (1 of 2)");
    press(pty, "jjj\r", "rose (2 of 2)");
    press(pty, "j\r", "--width MM");
    press(pty, "90\rkk\r", "highland-mast-rose.svg");
    press(pty, "\r", "Wrote highland-mast-rose.svg");
    wf_shell_ok("windfit plot --chart rose --width 90 sample:highland | cmp - highland-mast-rose.svg");
    press(pty, "wf\r", "highland-mast-histogram.pdf");
    press(pty, "typed.png\r", "Wrote typed.png");
    assert_string_equal(wf_shell_ok("head -c 4 typed.png | tail -c 3"), "PNG");
    press(pty, "c", "windfit report");
    expect_gone(pty, "--width");
    press(pty, ESC "7", "P90");
    press(pty, "wf", "this view has no chart");
    wf_pty_quit(pty);
}

TEST(the_charts_of_an_html_report_take_the_colour_of_its_text)
{
    const char *charts =
        wf_shell_ok("windfit report --format html sample:highland | sed -n '/^<svg\\|><svg/,/<\\/svg>/p'");
    assert_contains(charts, "stroke=\"currentColor\"");
    assert_lacks(charts, "#000000");
    assert_lacks(charts, "#ffffff");
}
