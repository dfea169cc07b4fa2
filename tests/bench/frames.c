/* Times the interface on a pseudo-terminal, from a key to the last byte of the finished frame.
 * Usage: frames start|keys|heavy FILE */
#include <gsl/gsl_sort.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/pty.h"

enum { REPEATS = 12, QUIET_MS = 250 };

typedef struct timing {
    double first_ms, last_ms;
} timing;

static timing until_settled(wf_pty *pty, double since_s, const char *text)
{
    timing taken = {.first_ms = NAN};
    do
        while (wf_pty_read(pty, QUIET_MS)) {
            taken.last_ms = 1000 * (wf_seconds() - since_s);
            taken.first_ms = fmin(taken.first_ms, taken.last_ms);
        }
    while ((isnan(taken.first_ms) || !wf_pty_shows(pty, text, true)) && wf_seconds() - since_s < 120);
    return taken;
}

static timing time_key(wf_pty *pty, const char *keys)
{
    const double since_s = wf_seconds();
    wf_pty_send(pty, keys);
    return until_settled(pty, since_s, "mean");
}

static wf_pty *open_file(const char *path, double *taken_ms)
{
    char whole[PATH_MAX], command[PATH_MAX + 32];
    wf_format(command, sizeof command, "exec windfit '%s'", realpath(path, whole));
    const double since_s = wf_seconds();
    wf_pty *pty = wf_pty_start(80, 24, command);
    *taken_ms = until_settled(pty, since_s, "The best of each").last_ms;
    return pty;
}

static void time_start(const char *path)
{
    double start_ms[REPEATS], drop_ms[REPEATS];
    for (size_t i = 0; i < REPEATS; i++) {
        wf_pty *pty = open_file(path, &start_ms[i]);
        const double since_s = wf_seconds();
        close(pty->master);
        pty->master = -1;
        wf_pty_finish(pty);
        drop_ms[i] = 1000 * (wf_seconds() - since_s);
        wf_pty_free(pty);
    }
    gsl_sort(start_ms, 1, REPEATS);
    gsl_sort(drop_ms, 1, REPEATS);
    printf("start to first full screen: median %.1f ms, worst %.1f ms\n", start_ms[REPEATS / 2],
           start_ms[REPEATS - 1]);
    printf("dropped connection to exit: worst %.1f ms\n", drop_ms[REPEATS - 1]);
}

/* Each pair leaves the whole record and comes back to it, which is the most work. */
static void time_keys(const char *path)
{
    static const char *const views[][2] = {
        {"overview", "+"}, {"fits", "2"}, {"histogram", "2"}, {"rose", "3"}};
    static const char *const changes[][3] = {
        {"month", "]", "["}, {"year", "}", "{"}, {"hub", "+", "-"}, {"method", "e \r", "e \r"}};
    double unused;
    wf_pty *pty = open_file(path, &unused);
    for (size_t v = 0; v < WF_COUNT(views); v++) {
        time_key(pty, views[v][1]);
        printf("%-10s", views[v][0]);
        /* A method changes nothing in the rose, so nothing is drawn. */
        for (size_t c = 0; c < WF_COUNT(changes) - (strcmp(views[v][0], "rose") == 0); c++) {
            double taken_ms[REPEATS];
            for (size_t i = 0; i < REPEATS; i++)
                taken_ms[i] = time_key(pty, changes[c][1 + i % 2]).last_ms;
            gsl_sort(taken_ms, 1, REPEATS);
            printf("  %s %5.1f /%5.1f", changes[c][0], taken_ms[REPEATS / 2], taken_ms[REPEATS - 1]);
        }
        puts("");
    }
    wf_pty_free(pty);
}

static void time_heavy(const char *path)
{
    static const char *const steps[][2] = {{"hub, in the overview", "+"},
                                           {"an hour less", "H \r"},
                                           {"that hour again", "H \r"},
                                           {"a pin", "P"},
                                           {"a month, pinned", "]"},
                                           {"all months, pinned", "["},
                                           {"no pin", "P"},
                                           {"the table of months", "4"},
                                           {"each month of each year", "44"},
                                           {"the estimate", "7"},
                                           {"intervals", "7777"}};
    double unused;
    wf_pty *pty = open_file(path, &unused);
    for (size_t s = 0; s < WF_COUNT(steps); s++) {
        const timing taken = time_key(pty, steps[s][1]);
        printf("%-26s first answer %5.1f ms, complete %7.1f ms\n", steps[s][0], taken.first_ms,
               taken.last_ms);
    }
    wf_pty_free(pty);
}

int main(int count, char **words)
{
    if (count != 3)
        return 2;
    (strcmp(words[1], "start") == 0  ? time_start
     : strcmp(words[1], "keys") == 0 ? time_keys
                                     : time_heavy)(words[2]);
    return 0;
}
