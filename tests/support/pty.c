#include "support/pty.h"

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Only a hang takes this long. */
#define PATIENCE_S 30.0

double wf_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

wf_pty *wf_pty_start(int columns, int rows, const char *command)
{
    char script[2 * PATH_MAX];
    wf_format(script, sizeof script,
              "unset NO_COLOR LINES COLUMNS ESCDELAY LANG; export ROOT=$PWD PATH='%s':$PATH "
              "TERM=xterm-256color LC_ALL=C.UTF-8; cd '%s' || exit; %s",
              wf_build_folder(), wf_scratch(), command);
    wf_pty *pty = calloc(1, sizeof *pty);
    assert_non_null(pty);
    pty->rows = rows;
    pty->columns = columns;
    pty->child =
        forkpty(&pty->master, NULL, NULL,
                &(struct winsize){.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns});
    if (pty->child == 0) {
        execlp("bash", "bash", "-c", script, (char *)NULL);
        _exit(127);
    }
    assert_true(pty->child > 0);
    fcntl(pty->master, F_SETFD, FD_CLOEXEC);
    pty->terminal = vterm_new(rows, columns);
    vterm_set_utf8(pty->terminal, 1);
    vterm_screen_enable_altscreen(vterm_obtain_screen(pty->terminal), 1);
    vterm_screen_reset(vterm_obtain_screen(pty->terminal), 1);
    return pty;
}

void wf_pty_free(wf_pty *pty)
{
    if (pty->master >= 0)
        close(pty->master);
    if (pty->child > 0) {
        kill(pty->child, SIGKILL);
        waitpid(pty->child, NULL, 0);
    }
    vterm_free(pty->terminal);
    free(pty);
}

void wf_pty_send(wf_pty *pty, const char *keys)
{
    if (write(pty->master, keys, strlen(keys)) != (ssize_t)strlen(keys))
        fail_msg("the keys were not taken");
}

void wf_pty_resize(wf_pty *pty, int columns, int rows)
{
    pty->rows = rows;
    pty->columns = columns;
    if (!pty->blind)
        vterm_set_size(pty->terminal, rows, columns);
    assert_int_equal(
        ioctl(pty->master, TIOCSWINSZ,
              &(struct winsize){.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns}),
        0);
}

/* libvterm spoils a character that comes in two pieces, so an unfinished one waits for the next read. */
static void feed(wf_pty *pty, const char *bytes, size_t count)
{
    char whole[sizeof pty->unfinished + 4096];
    const size_t size = strlen(pty->unfinished) + count;
    memcpy(stpcpy(whole, pty->unfinished), bytes, count);
    size_t start = size;
    while (start > 0 && size - start < 3 && ((unsigned char)whole[start - 1] & 0xC0) == 0x80)
        start--;
    const unsigned lead = start ? (unsigned char)whole[start - 1] : 0;
    const size_t end = lead >= 0xC0 && size - start < (lead >= 0xF0   ? 3U
                                                       : lead >= 0xE0 ? 2U
                                                                      : 1U)
                           ? start - 1
                           : size;
    memset(pty->unfinished, 0, sizeof pty->unfinished);
    memcpy(pty->unfinished, whole + end, size - end);
    vterm_input_write(pty->terminal, whole, end);
}

bool wf_pty_read(wf_pty *pty, int wait_ms)
{
    char bytes[4096];
    const ssize_t count = poll(&(struct pollfd){.fd = pty->master, .events = POLLIN}, 1, wait_ms) > 0
                              ? read(pty->master, bytes, sizeof bytes)
                              : 0;
    if (count <= 0)
        return false;
    if (pty->byte_count + (size_t)count < sizeof pty->bytes) {
        memcpy(pty->bytes + pty->byte_count, bytes, (size_t)count);
        pty->bytes[pty->byte_count + (size_t)count] = '\0';
    }
    pty->byte_count += (size_t)count;
    if (!pty->blind)
        feed(pty, bytes, (size_t)count);
    return true;
}

bool wf_pty_drain(wf_pty *pty, int quiet_ms)
{
    bool any = false;
    while (wf_pty_read(pty, quiet_ms))
        any = true;
    return any;
}

void wf_pty_forget(wf_pty *pty)
{
    pty->byte_count = 0;
    pty->bytes[0] = '\0';
}

const char *wf_pty_screen(wf_pty *pty)
{
    size_t used = 0;
    for (int row = 0; row < pty->rows && used + 4 * (size_t)pty->columns + 2 < sizeof pty->text; row++) {
        const VTermRect line = {.start_row = row, .end_row = row + 1, .end_col = pty->columns};
        used += vterm_screen_get_text(vterm_obtain_screen(pty->terminal), pty->text + used,
                                      4 * (size_t)pty->columns, line);
        pty->text[used++] = '\n';
    }
    pty->text[used] = '\0';
    return pty->text;
}

bool wf_pty_shows(wf_pty *pty, const char *text, bool wanted)
{
    const char *screen = wf_pty_screen(pty);
    return (strstr(screen, text) != NULL) == wanted && !strstr(screen, " working…") &&
           !strstr(screen, " working~");
}

void wf_pty_await(wf_pty *pty, const char *text, bool wanted, const char *file, int line)
{
    for (const double deadline_s = wf_seconds() + PATIENCE_S; wf_seconds() < deadline_s;)
        if (!wf_pty_drain(pty, 30) && wf_pty_shows(pty, text, wanted))
            return;
    print_error("'%s' should %sbe on this screen:\n", text, wanted ? "" : "not ");
    fputs(wf_pty_screen(pty), stderr);
    _fail(file, line);
}

int wf_pty_finish(wf_pty *pty)
{
    int status = 0;
    for (const double deadline_s = wf_seconds() + PATIENCE_S; waitpid(pty->child, &status, WNOHANG) == 0;) {
        if (wf_seconds() > deadline_s)
            fail_msg("the program does not end");
        if (!wf_pty_read(pty, 1))
            usleep(200);
    }
    pty->child = 0;
    wf_pty_drain(pty, 1);
    return status;
}

void wf_pty_quit(wf_pty *pty)
{
    wf_pty_forget(pty);
    wf_pty_send(pty, ESC ESC ESC "q");
    const int status = wf_pty_finish(pty);
    if (status != 0) {
        fputs(pty->bytes, stderr);
        fail_msg("it ended with status %#x", (unsigned)status);
    }
    wf_pty_free(pty);
}
