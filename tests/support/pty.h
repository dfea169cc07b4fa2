/* The real program on a pseudo-terminal, with its screen read back through libvterm. */
#ifndef WF_SUPPORT_PTY_H
#define WF_SUPPORT_PTY_H

#include <sys/types.h>
#include <vterm.h>

#include "support/shell.h"

#define UP "\033OA"
#define DOWN "\033OB"
#define RIGHT "\033OC"
#define LEFT "\033OD"
#define END "\033OF"

/* Esc is told from the start of a sequence by what follows it; Ctrl-A does nothing else. */
#define ESC "\033\001"

typedef struct wf_pty {
    pid_t child;
    int master, rows, columns;
    VTerm *terminal;
    char unfinished[4];
    bool blind;          /* the screen is not kept up */
    size_t byte_count;   /* written by the program since wf_pty_forget */
    char bytes[1 << 20]; /* the first of them */
    char text[1 << 17];
} wf_pty;

/* Runs a shell command in the scratch folder, by default under TERM=xterm-256color in a UTF-8 locale. */
wf_pty *wf_pty_start(int columns, int rows, const char *command);

/* Hangs up if the program still runs. */
void wf_pty_free(wf_pty *pty);

void wf_pty_send(wf_pty *pty, const char *keys);
void wf_pty_resize(wf_pty *pty, int columns, int rows);

/* Takes in output until there has been none for so long. False if there was none at all. */
bool wf_pty_drain(wf_pty *pty, int quiet_ms);

/* The same for one read only. */
bool wf_pty_read(wf_pty *pty, int wait_ms);
void wf_pty_forget(wf_pty *pty);
const char *wf_pty_screen(wf_pty *pty);

/* Whether the screen has, or lacks, the text and is not "working". */
bool wf_pty_shows(wf_pty *pty, const char *text, bool wanted);

/* Waits for that, and fails after half a minute. */
void wf_pty_await(wf_pty *pty, const char *text, bool wanted, const char *file, int line);

#define expect_shown(pty, text) wf_pty_await((pty), (text), true, __FILE__, __LINE__)
#define expect_gone(pty, text) wf_pty_await((pty), (text), false, __FILE__, __LINE__)
#define press(pty, keys, text) (wf_pty_send((pty), (keys)), expect_shown((pty), (text)))

/* The status from waitpid, once the program has ended. */
int wf_pty_finish(wf_pty *pty);

/* Closes any dialog, presses q, expects exit status 0, and frees it. */
void wf_pty_quit(wf_pty *pty);

double wf_seconds(void);

#endif
