#include "support/shell.h"

#include <ftw.h>
#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static char scratch[PATH_MAX];

static int remove_entry(const char *path, const struct stat *facts, int kind, struct FTW *place)
{
    (void)facts;
    (void)kind;
    (void)place;
    return remove(path);
}

static void remove_scratch(void)
{
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *wf_scratch(void)
{
    if (!*scratch) {
        wf_format(scratch, sizeof scratch, "%s/windfit-test-XXXXXX", P_tmpdir);
        assert_non_null(mkdtemp(scratch));
        atexit(remove_scratch);
    }
    return scratch;
}

const char *wf_build_folder(void)
{
    static char folder[PATH_MAX];
    const char *given = getenv("WINDFIT_BUILD");
    assert_non_null(realpath(given ? given : "build", folder));
    return folder;
}

static FILE *open_in_scratch(const char *name, const char *mode)
{
    char path[PATH_MAX];
    wf_format(path, sizeof path, "%s/%s", wf_scratch(), name);
    FILE *file = fopen(path, mode);
    assert_non_null(file);
    return file;
}

static void slurp(const char *name, char **text)
{
    FILE *file = open_in_scratch(name, "re");
    free(*text);
    *text = NULL;
    size_t size = 0;
    if (getdelim(text, &size, '\0', file) < 0 && *text)
        **text = '\0';
    fclose(file);
}

WF_PRINTF(1, 0) static wf_outcome run(const char *format, va_list arguments)
{
    static char *out, *err;
    char command[4096], script[8192];
    vsnprintf(command, sizeof command, format, arguments);
    /* A sanitizer's finding must not pass for one of the program's own exit codes. */
    wf_format(script, sizeof script,
              "export ROOT=$PWD PATH='%s':$PATH LC_ALL=C.UTF-8 ASAN_OPTIONS=exitcode=99 "
              "UBSAN_OPTIONS=exitcode=99; cd '%s' && { %s\n} >.out 2>.err </dev/null",
              wf_build_folder(), wf_scratch(), command);
    pid_t child;
    int status = 0;
    assert_int_equal(posix_spawnp(&child, "bash", NULL, NULL,
                                  (char *const[]){"bash", "-o", "pipefail", "-c", script, NULL}, environ),
                     0);
    assert_int_equal(waitpid(child, &status, 0), child);
    slurp(".out", &out);
    slurp(".err", &err);
    return (wf_outcome){.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1, .out = out, .err = err};
}

wf_outcome wf_shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const wf_outcome outcome = run(format, arguments);
    va_end(arguments);
    return outcome;
}

const char *wf_shell_ok(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const wf_outcome outcome = run(format, arguments);
    va_end(arguments);
    if (outcome.status != 0)
        fail_msg("'%s' gave exit status %d: %.500s%.300s", format, outcome.status, outcome.err, outcome.out);
    return outcome.out;
}

void wf_put_file(const char *name, const char *text)
{
    FILE *file = open_in_scratch(name, "we");
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

const json_t *wf_json_report(const char *arguments)
{
    static json_t *reports[2];
    json_decref(reports[1]);
    reports[1] = reports[0];
    reports[0] = NULL;
    reports[0] =
        json_loads(wf_shell_ok("windfit report --format json %s", arguments), JSON_REJECT_DUPLICATES, NULL);
    assert_non_null(reports[0]);
    return reports[0];
}

static const json_t *step_into(const json_t *node, char *step)
{
    if (!json_is_array(node))
        return json_object_get(node, step);
    const char *key = strsep(&step, "=");
    for (size_t i = 0; step && i < json_array_size(node); i++) {
        const json_t *value = json_object_get(json_array_get(node, i), key);
        if (json_is_string(value) ? strcmp(json_string_value(value), step) == 0
                                  : json_number_value(value) == strtod(step, NULL))
            return json_array_get(node, i);
    }
    return step ? NULL : json_array_get(node, strtoul(key, NULL, 10));
}

const json_t *wf_json_at(const json_t *report, const char *path)
{
    char copy[256], *rest = copy;
    wf_copy(copy, sizeof copy, path);
    const json_t *node = json_array_get(json_object_get(report, "stations"), 0);
    for (char *step; node && (step = strsep(&rest, "/"));)
        node = step_into(node, step);
    return node;
}

double wf_json_number(const json_t *report, const char *path)
{
    const json_t *value = wf_json_at(report, path);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

const char *wf_json_text(const json_t *report, const char *path)
{
    return json_string_value(wf_json_at(report, path));
}
