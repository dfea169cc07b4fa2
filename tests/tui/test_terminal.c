/* The traps of terminals, locales, signals and slow lines. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "core/base/calendar.h"
#include "support/pty.h"

#define ALTERNATE_SCREEN_OFF "\033[?1049l"
#define DIALOG_KEYS "?xcOiowmetRh"

static wf_pty *start(const char *environment, const char *options)
{
    char command[512];
    wf_format(command, sizeof command, "%s exec windfit %s sample:highland", environment, options);
    wf_pty *pty = wf_pty_start(80, 24, command);
    expect_shown(pty, "Verdict");
    return pty;
}

static bool wrote_only_ascii(const wf_pty *pty)
{
    for (const char *at = pty->bytes; *at; at++)
        if ((unsigned char)*at > 127)
            return false;
    return true;
}

static bool is_restored(const wf_pty *pty)
{
    struct termios modes;
    return tcgetattr(pty->master, &modes) == 0 && modes.c_lflag & ICANON && modes.c_lflag & ECHO &&
           strstr(pty->bytes, ALTERNATE_SCREEN_OFF);
}

TEST(it_works_on_each_terminal_and_in_each_locale)
{
    static const struct {
        const char *environment;
        bool ascii, colour;
    } cases[] = {{"TERM=xterm-256color", false, true},
                 {"TERM=tmux", false, true},
                 {"TERM=screen", false, true},
                 {"TERM=linux", true, true},
                 {"TERM=vt100", true, false},
                 {"LC_ALL= LANG=C", true, true},
                 {"NO_COLOR=1", false, false},
                 {"LOCPATH=$(dirname $(command -v windfit))/locales LC_ALL=de_DE.UTF-8", false, true}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        wf_pty *pty = start(cases[c].environment, "--alpha 0.25");
        expect_shown(pty, "mean 6.66 m/s");
        press(pty, "h62.5\r" DOWN, "2 of 6");
        expect_shown(pty, "mean 7.45 m/s");
        assert_int_equal(wrote_only_ascii(pty), cases[c].ascii);
        assert_int_equal(strstr(pty->bytes, "[38;5;") || strstr(pty->bytes, "[36m"), cases[c].colour);
        /* Lines never come from the alternate character set, which some terminals show as letters. */
        assert_lacks(pty->bytes, "\033(0");
        assert_lacks(pty->bytes, "\016");
        wf_pty_quit(pty);
    }
}

TEST(an_unknown_terminal_gets_a_message)
{
    wf_pty *pty = wf_pty_start(100, 24, "TERM=nonesuch exec windfit sample:dublin");
    assert_int_equal(WEXITSTATUS(wf_pty_finish(pty)), 1);
    assert_contains(pty->bytes, "'nonesuch' is unknown");
    wf_pty_free(pty);
}

static VTermScreenCell cell_at(const wf_pty *pty, int row, int column)
{
    VTermScreenCell cell;
    vterm_screen_get_cell(vterm_obtain_screen(pty->terminal), (VTermPos){.row = row, .col = column}, &cell);
    return cell;
}

TEST(text_keeps_the_terminals_own_colours_on_light_and_dark)
{
    wf_pty *pty = start("", "");
    for (int i = 0; i < 80 * 24; i++) {
        const VTermScreenCell cell = cell_at(pty, i / 80, i % 80);
        assert_true(cell.chars[0] >= 128 || VTERM_COLOR_IS_DEFAULT_BG(&cell.bg));
    }
    const VTermScreenCell cell = cell_at(pty, 22, 1);
    assert_true(cell.chars[0] == 'm' && VTERM_COLOR_IS_DEFAULT_FG(&cell.fg));
    wf_pty_quit(pty);
}

TEST(under_ascii_no_view_or_dialog_writes_a_byte_above_127)
{
    wf_shell_ok("sed '1s/.*/# Station: Tibú 風/' \"$ROOT/data/highland.csv\" >Tibú.csv");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --ascii Tibú.csv");
    expect_shown(pty, "Tibu ?");
    for (int view = 0; view < 37; view++) {
        wf_pty_send(pty, "\t");
        assert_true(wf_pty_read(pty, 30000));
        expect_shown(pty, "Tibu");
    }
    for (const char *key = DIALOG_KEYS "a"; *key; key++) {
        wf_pty_send(pty, (char[]){*key, '\0'});
        wf_pty_drain(pty, 60);
        wf_pty_send(pty, ESC);
    }
    press(pty, "hñ", "n_");
    assert_true(wrote_only_ascii(pty));
    wf_pty_quit(pty);
}

TEST(escapes_and_wide_characters_in_a_file_stay_text)
{
    wf_put_file("wide.csv",
                "# Station: 風速\033[5m\ntime,speed (m/s)\n2020-01-01 00:00,1\n2020-01-01 01:00,2\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit wide.csv");
    expect_shown(pty, "風速?[5m");
    assert_lacks(pty->bytes, "\033[5m");
    assert_int_equal(cell_at(pty, 0, 73).chars[0], U'ρ');
    wf_pty_quit(pty);
}

TEST(any_size_in_any_dialog)
{
    static const int sizes[][2] = {{1, 1}, {2, 50}, {200, 1}, {24, 8}, {31, 11}, {160, 50}, {80, 24}};
    wf_pty *pty = start("", "");
    for (const char *key = DIALOG_KEYS "1"; *key; key++) {
        wf_pty_send(pty, (char[]){*key, '\0'});
        /* libvterm itself does not survive the smallest sizes. */
        pty->blind = true;
        for (size_t s = 0; s < WF_COUNT(sizes); s++) {
            wf_pty_resize(pty, sizes[s][0], sizes[s][1]);
            wf_pty_drain(pty, 25);
        }
        pty->blind = false;
        vterm_screen_reset(vterm_obtain_screen(pty->terminal), 1);
        press(pty, ESC "\014", "mean 6.66 m/s  237 W/m²");
    }
    wf_pty_resize(pty, 160, 50);
    expect_shown(pty, "Lognormal ML");
    wf_pty_quit(pty);
}

TEST(signals_restore_the_terminal)
{
    static const int signals[] = {SIGINT, SIGTERM};
    for (size_t i = 0; i < WF_COUNT(signals); i++) {
        wf_pty *pty = start("", "");
        press(pty, "m", "Months, and records");
        if (signals[i] == SIGINT)
            wf_pty_send(pty, "\003");
        else
            kill(pty->child, SIGTERM);
        const int status = wf_pty_finish(pty);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == signals[i]);
        assert_true(is_restored(pty));
        wf_pty_free(pty);
    }
}

TEST(it_suspends_and_resumes_at_a_new_size)
{
    wf_pty *pty = wf_pty_start(80, 24, "set -m; windfit sample:highland; echo at the shell; read -r; fg");
    expect_shown(pty, "Verdict");
    press(pty, "\032", "at the shell");
    assert_true(is_restored(pty));
    wf_pty_resize(pty, 120, 40);
    press(pty, "\r", "O Options");
    press(pty, "]", "2021-2023, Jan");
    wf_pty_quit(pty);
}

/* With the hang-up signal blocked, only the terminal itself can tell; and a long calculation is under way. */
TEST(a_dropped_connection_ends_it)
{
    sigset_t hang_up, before;
    sigemptyset(&hang_up);
    sigaddset(&hang_up, SIGHUP);
    sigprocmask(SIG_BLOCK, &hang_up, &before);
    wf_pty *pty = start("", "--trials 100000");
    sigprocmask(SIG_SETMASK, &before, NULL);
    wf_pty_send(pty, "999999");
    while (!strstr(wf_pty_screen(pty), "working"))
        assert_true(wf_pty_read(pty, 30000));
    close(pty->master);
    pty->master = -1;
    assert_int_equal(wf_pty_finish(pty), 0);
    wf_pty_free(pty);
}

static long wakings(const wf_pty *pty)
{
    return strtol(
        wf_shell_ok("cat /proc/%d/task/*/status | awk '/ctxt_switches/ { n += $2 } END { print n }'",
                    (int)pty->child),
        NULL, 10);
}

TEST(idle_it_sleeps_and_an_unchanged_frame_costs_nothing)
{
    wf_pty *pty = start("", "");
    wf_pty_drain(pty, 300);
    const long before = wakings(pty);
    wf_pty_forget(pty);
    wf_pty_drain(pty, 1200);
    assert_true(before > 0);
    assert_int_equal(wakings(pty), before);
    wf_pty_send(pty, "Z");
    wf_pty_drain(pty, 300);
    assert_int_equal(pty->byte_count, 0);
    wf_pty_send(pty, "\014");
    assert_true(wf_pty_read(pty, 30000));
    wf_pty_quit(pty);
}

TEST(a_month_step_writes_under_4_kb_and_held_keys_draw_only_the_end)
{
    wf_pty *pty = start("", "");
    size_t most = 0;
    for (int month = 1; month <= WF_MONTHS; month++) {
        wf_pty_forget(pty);
        press(pty, "]", wf_month_name(month));
        most = pty->byte_count > most ? pty->byte_count : most;
    }
    print_message("a month step wrote at most %zu bytes\n", most);
    assert_between((double)most, 100, 4000);
    char held[13 * 40 + 5] = "";
    memset(held, ']', sizeof held - 1);
    wf_pty_forget(pty);
    press(pty, held, "2021-2023, Mar");
    assert_between((double)pty->byte_count, 100, 3 * 4000);
    wf_pty_quit(pty);
}

TEST(escape_acts_alone_and_unknown_keys_do_nothing)
{
    wf_pty *pty = start("", "");
    press(pty, "m", "Months, and records");
    wf_pty_send(pty, "\033");
    expect_gone(pty, "Months, and records");
    press(pty, "\033[24;7~\033[200~j", "2 of 6");
    expect_shown(pty, "[1 Overview]");
    expect_shown(pty, "all months");
    wf_pty_quit(pty);
}
