/* Every view and each of its variants, at 80 by 24, against their golden copies. The views are found by
 * pressing Tab, so a new one cannot be forgotten. */
#include <ctype.h>
#include <stdio.h>

#include "golden/golden.h"
#include "support/pty.h"

enum { COLUMNS = 80, ROWS = 24, TAB_ROW = 1, VIEW_ROW = 2, NAME_SIZE = 64 };

/* Only a hang takes this long. */
#define PATIENCE_S 60.0

/* What a screen says of its place. A part that it does not show is empty. */
typedef struct place {
    char tab[NAME_SIZE], view[NAME_SIZE], next_variant[NAME_SIZE];
} place;

/* The words between the brackets that mark the chosen one of a row, spelled for a file's name. */
static void read_chosen(const char *screen, int row, char name[NAME_SIZE])
{
    while (row-- > 0)
        screen += strcspn(screen, "\n") + 1;
    if (sscanf(screen + strcspn(screen, "[\n"), "[%63[^]\n]", name) != 1)
        *name = '\0';
    for (; *name; name++)
        *name = isalnum((unsigned char)*name) ? (char)tolower((unsigned char)*name) : '-';
}

static place place_of(wf_pty *pty)
{
    place here = {0};
    const char *screen = wf_pty_screen(pty), *hint = strstr(screen, " v show ");
    read_chosen(screen, TAB_ROW, here.tab);
    read_chosen(screen, VIEW_ROW, here.view);
    if (hint)
        sscanf(hint, " v show %63[-a-zA-Z ]", here.next_variant);
    return here;
}

static bool is_same_place(const place *one, const place *other)
{
    return strcmp(one->tab, other->tab) == 0 && strcmp(one->view, other->view) == 0 &&
           strcmp(one->next_variant, other->next_variant) == 0;
}

static void go(wf_pty *pty, const char *key)
{
    const place before = place_of(pty);
    wf_pty_send(pty, key);
    for (const double deadline_s = wf_seconds() + PATIENCE_S; wf_seconds() < deadline_s;) {
        wf_pty_drain(pty, 10);
        const place now = place_of(pty);
        if (!is_same_place(&before, &now) && wf_pty_shows(pty, "q Quit", true))
            return;
    }
    fail_msg("the key led nowhere from %s %s", before.tab, before.view);
}

static void name_screen(wf_pty *pty, const char *prefix, int variant, char *name, size_t size)
{
    const place here = place_of(pty);
    char ending[16] = "";
    if (variant > 1)
        snprintf(ending, sizeof ending, "-%d", variant);
    snprintf(name, size, "screens/%s-%s%s%s%s.txt", prefix, here.tab, *here.view ? "-" : "", here.view,
             ending);
}

/* A frame may arrive in pieces, so a screen is wrong only if it stays so. */
static place expect_screen(wf_pty *pty, const char *prefix, int variant)
{
    char name[4 * NAME_SIZE];
    do
        name_screen(pty, prefix, variant, name, sizeof name);
    while (wf_renewing_golden() ? wf_pty_drain(pty, 200)
                                : !wf_matches_golden(name, wf_pty_screen(pty), WF_LEEWAY_LAST_DIGIT) &&
                                      wf_pty_drain(pty, 3000));
    wf_expect_golden(name, wf_pty_screen(pty), WF_LEEWAY_LAST_DIGIT);
    return place_of(pty);
}

/* From the present view to the last of its tab; it ends on the next tab. */
static void expect_tab(wf_pty *pty, const char *prefix)
{
    const place start = place_of(pty);
    do {
        const place first = expect_screen(pty, prefix, 1);
        for (int variant = 2; *first.next_variant; variant++) {
            go(pty, "v");
            const place now = place_of(pty);
            if (is_same_place(&first, &now))
                break;
            expect_screen(pty, prefix, variant);
        }
        go(pty, "\t");
    } while (strcmp(place_of(pty).tab, start.tab) == 0);
}

TEST(every_view_of_the_mast)
{
    wf_copy_samples();
    wf_pty *pty = wf_pty_start(COLUMNS, ROWS, "exec windfit --impute 2 --trials 10 highland.csv");
    expect_shown(pty, "Verdict");
    do
        expect_tab(pty, "mast");
    while (strcmp(place_of(pty).tab, "1-overview") != 0);
    wf_pty_quit(pty);
}

TEST(the_sensors_of_the_mast_with_faults)
{
    wf_pty *pty = wf_pty_start(COLUMNS, ROWS, "exec windfit sample:highland-faults");
    expect_shown(pty, "Verdict");
    press(pty, "88", "if left out");
    expect_screen(pty, "faults", 1);
    press(pty, "\rf", "d exclude");
    for (int variant = 1; variant <= 3; variant++) {
        expect_screen(pty, "faults", variant);
        go(pty, "v");
    }
    press(pty, "\t\tdf", "  2 values");
    expect_screen(pty, "faults", 1);
    press(pty, "u", "is undone");
    wf_pty_quit(pty);
}

/* The mast cannot fill the views that need many years, a reference or several stations. */
TEST(the_views_of_long_records)
{
    wf_copy_samples();
    wf_pty *pty = wf_pty_start(COLUMNS, ROWS,
                               "exec windfit --years 1961-1968 --reference kilkenny.csv dublin.csv "
                               "malin-head.csv valentia.csv");
    expect_shown(pty, "3 stations");
    press(pty, "\r", "Verdict");
    expect_tab(pty, "irish");
    go(pty, "7");
    expect_tab(pty, "irish");
    go(pty, "0");
    expect_tab(pty, "irish");
    wf_pty_quit(pty);
}
