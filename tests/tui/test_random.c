/* Seeded random keys and resizes in every view. WINDFIT_RANDOM_KEYS sets how many each file gets. */
#include <stdlib.h>
#include <sys/wait.h>

#include "core/base/random.h"
#include "support/pty.h"

/* The program runs as a copy, far down in the scratch folder, so that its browser finds no samples to leave
 * by and does not climb out; and no key is '/' or '~', so that it writes nowhere else. */
#define DEN "a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a"

enum { ROUND = 50, VIEWS = 37, BURST = 3 };

static const char *random_key(gsl_rng *random, char typed[2])
{
    static const char *const special[] = {
        UP,     DOWN,   DOWN,     LEFT,      RIGHT,          RIGHT,          ESC, ESC,    "\r",
        "\r",   "\t",   "\033[Z", "\033[5~", "\033[6~",      "\033OH",       END, "\177", "\033[3~",
        "\014", "\025", "ñ",      "風",      "\033[<0;9;9M", "\033[<0;60;2M"};
    static const char plain[] = "0123456789 jksvmyeh][}{+-HS><RbntLOroixwcaC?udZ.,";
    if (gsl_rng_uniform(random) < 0.5)
        return special[gsl_rng_uniform_int(random, WF_COUNT(special))];
    typed[0] = plain[gsl_rng_uniform_int(random, sizeof plain - 1)];
    return typed;
}

static void go_to_view(wf_pty *pty, long view)
{
    wf_pty_send(pty, ESC ESC ESC ESC ESC ESC "r1");
    for (long i = 0; i < view; i++)
        wf_pty_send(pty, "\t");
}

static void shake(const char *make_file, unsigned long seed)
{
    wf_shell_ok("rm -rf a && mkdir -p " DEN " && cd " DEN
                " && cp \"$(command -v windfit)\" .windfit && { %s; } >station.csv",
                make_file);
    wf_pty *pty =
        wf_pty_start(80, 24, "cd " DEN " && exec ./.windfit --mouse --trials 20 station.csv 2>.said");
    expect_shown(pty, "mean");
    pty->blind = true;
    const char *wanted = getenv("WINDFIT_RANDOM_KEYS");
    const long count = wanted ? strtol(wanted, NULL, 10) : ROUND * VIEWS;
    gsl_rng *random = wf_random_new(seed);
    for (long i = 0; i < count; i++) {
        if (i % ROUND == 0)
            go_to_view(pty, i / ROUND % VIEWS);
        else if (gsl_rng_uniform(random) < 0.03)
            wf_pty_resize(pty, 1 + (int)gsl_rng_uniform_int(random, 170),
                          1 + (int)gsl_rng_uniform_int(random, 55));
        if (i % BURST == 0 && wf_pty_read(pty, i % ROUND < BURST ? 150 : 15))
            wf_pty_drain(pty, 0);
        if (waitpid(pty->child, NULL, WNOHANG) != 0)
            fail_msg("it died at key %ld: %s", i, wf_shell_ok("head -c 900 " DEN "/.said"));
        wf_pty_send(pty, random_key(random, (char[2]){0}));
    }
    gsl_rng_free(random);
    go_to_view(pty, 0);
    wf_pty_send(pty, "q");
    const int status = wf_pty_finish(pty);
    assert_string_equal(wf_shell_ok("head -c 900 " DEN "/.said"), "");
    assert_int_equal(status, 0);
    wf_pty_free(pty);
}

TEST(on_a_full_file)
{
    shake("windfit simulate --step 6h --years 2011-2018", 1);
}

TEST(on_a_tiny_file)
{
    shake("printf 'time,speed,direction\\n2020-01-01 00:00,0,10\\n2020-01-01 01:00,3,20\\n'", 2);
}

TEST(on_a_file_without_directions)
{
    shake("head -n 800 \"$ROOT/data/dublin.csv\"", 3);
}
