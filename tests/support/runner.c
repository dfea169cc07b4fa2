#include <stdlib.h>

#include "support/expect.h"

static struct CMUnitTest tests[64];
static size_t test_count;

void wf_register_test(struct CMUnitTest test)
{
    if (test_count == WF_COUNT(tests))
        abort();
    tests[test_count++] = test;
}

int main(int count, char **words)
{
    /* No test may meet the layouts that its user has remembered. Not even root can make this a folder. */
    setenv("XDG_CONFIG_HOME", "/dev/null", 1);
    if (count > 1)
        cmocka_set_test_filter(words[1]);
    return test_count == 0 || _cmocka_run_group_tests(words[0], tests, test_count, NULL, NULL) != 0;
}
