#include "tui/terminal.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "tui/palette.h"
#include "tui/work/wake.h"

/* A terminal that reports more rows or columns than MOST_CELLS is taken to be wrong. */
enum { MOST_CELLS = 2000, ESCAPE = 27 };

static struct {
    SCREEN *screen;
    FILE *input;
    bool colour, mouse;
} terminal;

/* Handlers only note the signal: curses is not safe to call in one. */
static volatile sig_atomic_t ending, resized, suspending, continued;

static void note_signal(int number)
{
    if (number == SIGWINCH)
        resized = 1;
    else if (number == SIGTSTP)
        suspending = 1;
    else if (number == SIGCONT)
        continued = 1;
    else
        ending = number;
    wf_wake();
}

static void handle_signals(void (*handler)(int))
{
    static const int numbers[] = {SIGWINCH, SIGTSTP, SIGCONT, SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < WF_COUNT(numbers); i++)
        sigaction(numbers[i], &action, NULL);
}

static void take_size(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(wf_min(size.ws_row, MOST_CELLS), wf_min(size.ws_col, MOST_CELLS));
    wf_terminal_forget();
}

/* Terminals send these whatever their terminfo entry says. */
static void define_common_keys(void)
{
    static const struct {
        const char *bytes;
        int code;
    } keys[] = {{"\033[A", KEY_UP},    {"\033[B", KEY_DOWN}, {"\033[C", KEY_RIGHT},  {"\033[D", KEY_LEFT},
                {"\033OA", KEY_UP},    {"\033OB", KEY_DOWN}, {"\033OC", KEY_RIGHT},  {"\033OD", KEY_LEFT},
                {"\033[H", KEY_HOME},  {"\033[F", KEY_END},  {"\033OH", KEY_HOME},   {"\033OF", KEY_END},
                {"\033[1~", KEY_HOME}, {"\033[4~", KEY_END}, {"\033[5~", KEY_PPAGE}, {"\033[6~", KEY_NPAGE},
                {"\033[3~", KEY_DC},   {"\033[Z", KEY_BTAB}};
    for (size_t i = 0; i < WF_COUNT(keys); i++)
        if (key_defined(keys[i].bytes) == 0)
            define_key(keys[i].bytes, keys[i].code);
}

wf_status wf_terminal_open(wf_error *error)
{
    /* If the data comes on standard input, keys are read from the terminal itself. */
    terminal.input = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "re");
    if (!terminal.input)
        return wf_fail(error, WF_ERR_IO,
                       "there is no terminal to read keys from; 'windfit report' needs none");
    handle_signals(note_signal);
    terminal.screen = newterm(NULL, stdout, terminal.input);
    if (!terminal.screen || !tigetstr("cup")) {
        wf_terminal_close();
        return wf_fail(
            error, WF_ERR_IO,
            "the terminal type '%s' is unknown or cannot draw; set TERM=xterm, or use 'windfit report'",
            getenv("TERM") ? getenv("TERM") : "");
    }
    if (!getenv("ESCDELAY"))
        set_escdelay(25);
    cbreak();
    noecho();
    nonl();
    curs_set(0);
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    leaveok(stdscr, TRUE);
    typeahead(-1);
    define_common_keys();
    terminal.colour = wf_palette_start();
    take_size();
    return WF_OK;
}

void wf_terminal_close(void)
{
    if (terminal.screen) {
        endwin();
        delscreen(terminal.screen);
    }
    if (terminal.input != stdin)
        fclose(terminal.input);
    terminal.screen = NULL;
    handle_signals(SIG_DFL);
}

/* The Linux console's font has no braille, and hardware terminals have no UTF-8. */
bool wf_terminal_has_unicode(void)
{
    const char *name = termname();
    return wf_locale_is_utf8() && strncmp(name, "linux", 5) != 0 &&
           !(strncmp(name, "vt", 2) == 0 && name[2] != 'e');
}

bool wf_terminal_has_colour(void)
{
    const char *refusal = getenv("NO_COLOR");
    return terminal.colour && !(refusal && *refusal);
}

wf_rect wf_terminal_size(void)
{
    return (wf_rect){.width = COLS, .height = LINES};
}

void wf_terminal_use_mouse(bool wanted)
{
    if (wanted == terminal.mouse)
        return;
    terminal.mouse = wanted;
    mouseinterval(0);
    mousemask(wanted ? BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED : 0, NULL);
}

void wf_terminal_show(const wf_grid *grid)
{
    erase();
    for (int y = 0; y < grid->height; y++) {
        wf_attributes before = {0};
        for (int x = 0; x < grid->width; x++) {
            const wf_spot *spot = &grid->spots[(size_t)y * (size_t)grid->width + (size_t)x];
            if (spot->rune == 0)
                continue;
            /* Colour does not show on a blank cell, so it keeps that of the cell before, which saves two
             * escape sequences. */
            const bool blank = spot->rune == ' ' && spot->pen.ground == WF_GROUND_NONE;
            const bool backed = before.flags & A_REVERSE || before.pair >= WF_INKS;
            before = !blank ? wf_palette_of(spot->pen, grid->coloured) : backed ? (wf_attributes){0} : before;
            const wchar_t text[] = {(wchar_t)spot->rune, L'\0'};
            cchar_t cell;
            if (setcchar(&cell, text, before.flags, before.pair, NULL) == OK)
                mvadd_wch(y, x, &cell);
        }
    }
    refresh();
}

void wf_terminal_forget(void)
{
    clearok(curscr, TRUE);
}

static void suspend(void)
{
    endwin();
    signal(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle_signals(note_signal);
    continued = 1;
}

wf_news wf_terminal_wait(int milliseconds)
{
    /* After a hang-up getch fails at once for ever, and SIGHUP may never come; only poll tells. */
    struct pollfd sources[] = {{.fd = fileno(terminal.input), .events = POLLIN},
                               {.fd = wf_wake_descriptor(), .events = POLLIN}};
    poll(sources, WF_COUNT(sources), milliseconds);
    wf_wake_drain();
    if (suspending) {
        suspending = 0;
        suspend();
    }
    const wf_news news = {.repaint = resized || continued,
                          .gone = sources[0].revents & (POLLHUP | POLLERR | POLLNVAL),
                          .signal = ending};
    if (continued)
        reset_prog_mode();
    resized = continued = 0;
    if (news.repaint)
        take_size();
    return news;
}

static wf_key special_key(wint_t code, wf_event *event)
{
    static const struct {
        wint_t code;
        wf_key key;
    } keys[] = {{KEY_UP, WF_KEY_UP},
                {KEY_DOWN, WF_KEY_DOWN},
                {KEY_LEFT, WF_KEY_LEFT},
                {KEY_RIGHT, WF_KEY_RIGHT},
                {KEY_PPAGE, WF_KEY_PAGE_UP},
                {KEY_NPAGE, WF_KEY_PAGE_DOWN},
                {KEY_HOME, WF_KEY_HOME},
                {KEY_END, WF_KEY_END},
                {KEY_ENTER, WF_KEY_ENTER},
                {KEY_BTAB, WF_KEY_BACK_TAB},
                {KEY_BACKSPACE, WF_KEY_BACKSPACE},
                {KEY_DC, WF_KEY_DELETE}};
    for (size_t i = 0; i < WF_COUNT(keys); i++)
        if (keys[i].code == code)
            return keys[i].key;
    MEVENT mouse;
    if (code != KEY_MOUSE || getmouse(&mouse) != OK)
        return 0;
    event->x = mouse.x;
    event->y = mouse.y;
    return mouse.bstate & BUTTON4_PRESSED   ? WF_KEY_UP
           : mouse.bstate & BUTTON5_PRESSED ? WF_KEY_DOWN
           : mouse.bstate & BUTTON1_PRESSED ? WF_KEY_CLICK
                                            : 0;
}

/* Swallows the escape sequence of a key that curses does not know. Otherwise its Esc, '[' and digits would
 * each be taken as a key press. */
static wf_key escape_or_nothing(void)
{
    int next = getch();
    if (next != '[') {
        if (next != ERR)
            ungetch(next);
        return WF_KEY_ESCAPE;
    }
    do
        next = getch();
    while (next >= ' ' && next < '@');
    return 0;
}

static wf_key plain_key(wint_t code)
{
    if (code == ESCAPE)
        return escape_or_nothing();
    return code == '\r' || code == '\n'  ? WF_KEY_ENTER
           : code == '\t'                ? WF_KEY_TAB
           : code == '\b' || code == 127 ? WF_KEY_BACKSPACE
           : code < WF_KEY_UP            ? code
                                         : 0;
}

bool wf_terminal_read(wf_event *event)
{
    wint_t code;
    const int kind = get_wch(&code);
    *event = (wf_event){0};
    if (kind != ERR)
        event->key = kind == KEY_CODE_YES ? special_key(code, event) : plain_key(code);
    return kind != ERR;
}
