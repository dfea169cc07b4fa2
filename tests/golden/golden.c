#include "golden/golden.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/shell.h"

enum { MOST_LINES_SHOWN = 8 };

/* A chart's dot that lies on the edge between two places may fall to either side. So many cells of a file may
 * differ in their dots. */
enum { MOST_STRAY_CELLS = 4 };

typedef struct number {
    size_t length; /* 0 where the text does not start with a number */
    double value, last_decimal;
} number;

static number number_at(const char *text)
{
    const char *digits = text + (*text == '-' || *text == '+');
    if (!isdigit((unsigned char)*digits))
        return (number){0};
    char *end;
    const double value = strtod(text, &end);
    const char *point = digits + strspn(digits, "0123456789");
    const size_t decimals = *point == '.' ? strspn(point + 1, "0123456789") : 0;
    return (number){.length = (size_t)(end - text),
                    .value = value,
                    .last_decimal = decimals ? pow(10, -(double)decimals) : 0};
}

static bool numbers_agree(number got, number want, wf_leeway leeway)
{
    const double gap = fabs(got.value - want.value);
    if (leeway == WF_LEEWAY_RELATIVE)
        return gap <= 1e-5 * fabs(want.value) + 1e-9;
    return got.last_decimal == want.last_decimal && gap <= 1.5 * want.last_decimal;
}

/* The bytes of the braille or blank cell that the text starts with, or 0. */
static size_t dots_at(const char *text)
{
    return *text == ' ' ? 1 : text[0] == '\xE2' && ((unsigned char)text[1] & 0xFC) == 0xA0 && text[2] ? 3 : 0;
}

static bool lines_agree(const char *got, const char *want, wf_leeway leeway, size_t *stray_cells)
{
    while (*want && *want != '\n') {
        if (dots_at(got) && dots_at(want)) {
            if (strncmp(got, want, dots_at(want)) != 0 && ++*stray_cells > MOST_STRAY_CELLS)
                return false;
            got += dots_at(got);
            want += dots_at(want);
            continue;
        }
        const number found = number_at(got), wanted = number_at(want);
        const bool numeric = found.length && wanted.length;
        if (numeric ? !numbers_agree(found, wanted, leeway) : *got != *want)
            return false;
        got += numeric ? found.length : 1;
        want += numeric ? wanted.length : 1;
    }
    return *got == *want;
}

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

static FILE *open_golden(const char *name, const char *mode)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "tests/golden/%s", name);
    FILE *file = fopen(path, mode);
    if (!file)
        fail_msg("cannot open %s; 'make golden' writes it", path);
    return file;
}

static size_t count_differences(const char *name, const char *got, wf_leeway leeway, size_t most_shown)
{
    FILE *file = open_golden(name, "re");
    char *golden = NULL;
    size_t size = 0, differences = 0, stray_cells = 0, line = 1;
    const bool empty = getdelim(&golden, &size, '\0', file) < 0;
    fclose(file);
    for (const char *want = empty ? "" : golden; *got || *want; line++) {
        if (!lines_agree(got, want, leeway, &stray_cells) && differences++ < most_shown)
            fprintf(stderr, "tests/golden/%s:%zu\n- %.*s\n+ %.*s\n", name, line, (int)strcspn(want, "\n"),
                    want, (int)strcspn(got, "\n"), got);
        got = next_line(got);
        want = next_line(want);
    }
    free(golden);
    return differences;
}

bool wf_renewing_golden(void)
{
    return getenv("WINDFIT_RENEW_GOLDEN") != NULL;
}

bool wf_matches_golden(const char *name, const char *text, wf_leeway leeway)
{
    return count_differences(name, text, leeway, 0) == 0;
}

void wf_expect_golden(const char *name, const char *text, wf_leeway leeway)
{
    if (wf_renewing_golden()) {
        FILE *file = open_golden(name, "we");
        fputs(text, file);
        assert_int_equal(fclose(file), 0);
        return;
    }
    const size_t differences = count_differences(name, text, leeway, MOST_LINES_SHOWN);
    if (differences > 0)
        fail_msg("%zu lines differ from %s. If that is meant, run 'make golden' and read the diff.",
                 differences, name);
}

void wf_copy_samples(void)
{
    wf_shell_ok("cp \"$ROOT\"/data/*.csv .");
}
