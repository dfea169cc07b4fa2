/* The manual against the program. */
#include <stdio.h>
#include <stdlib.h>

#include "analysis/options/options.h"
#include "support/shell.h"
#include "view/view.h"

static const char *page(const char *name)
{
    return wf_shell_ok("sed 's/\\\\-/-/g' \"$ROOT/man/%s\"", name);
}

TEST(every_option_section_method_and_metric_is_in_the_manual)
{
    const char *text = page("windfit.1");
    for (size_t i = 0; i < wf_option_count; i++) {
        char spelled[64];
        wf_format(spelled, sizeof spelled, "--%s", wf_options[i].name);
        assert_contains(text, spelled);
    }
    for (size_t s = 0; s < WF_SECTIONS; s++)
        assert_contains(text, wf_sections[s].name);
    text = page("windfit-methods.7");
    for (size_t m = 0; m < WF_METHODS; m++)
        assert_contains(text, wf_estimators[m]->id);
    /* A metric must head a row of a table, since an id as short as "r" is part of any text. */
    for (size_t m = 0; m < WF_METRICS; m++) {
        char row[64];
        wf_format(row, sizeof row, "\n%s\t", wf_metrics[m]->id);
        assert_contains(text, row);
    }
}

TEST(every_public_function_is_in_the_manual)
{
    wf_shell_ok(
        "names=$(grep -ho 'wf_[a-z_]*(' \"$ROOT\"/include/windfit/*.h | tr -d '('); [ -n \"$names\" ] && "
        "for name in $names; do grep -qw $name \"$ROOT/man/libwindfit.3\" || { echo $name; exit 1; }; done");
}

/* Beside each printed answer of windfit-lab(7) a comment says how it is found:
 *   .\" check: COMMAND | PATH | ANSWER
 * The answer must be the JSON value at that path, rounded, and must stand in the text before the next check.
 */
TEST(the_answers_of_the_lab_are_right)
{
    char *text = strdup(page("windfit-lab.7"));
    assert_non_null(text);
    size_t checked = 0;
    for (char *at = strstr(text, ".\\\" check: "), *next; at; at = next, checked++) {
        char command[256], path[128], answer[32], found[32];
        assert_int_equal(sscanf(at, ".\\\" check: %255[^|]| %127s | %31s", command, path, answer), 3);
        next = strstr(at + 1, ".\\\" check: ");
        json_t *report = json_loads(wf_shell_ok("windfit %s --format json", command), 0, NULL);
        const char *point = strchr(answer, '.'), *word = wf_json_text(report, path);
        wf_format(found, sizeof found, "%.*f", point ? (int)strlen(point + 1) : 0,
                  wf_json_number(report, path));
        assert_string_equal(word ? word : found, answer);
        json_decref(report);
        const char *printed = strstr(at + strcspn(at, "\n"), answer);
        if (!printed || (next && printed > next))
            fail_msg("the answer %s is not printed after its check", answer);
    }
    assert_true(checked >= 18);
    free(text);
}
