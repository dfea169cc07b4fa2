#include "support/expect.h"

void wf_expect_between(double got, double low, double high, const char *what, const char *file, int line)
{
    if (got >= low && got <= high)
        return;
    print_error("%s is %.10g, and not from %.10g to %.10g\n", what, got, low, high);
    _fail(file, line);
}

void wf_expect_text(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if (text && (strstr(text, part) != NULL) == wanted)
        return;
    print_error("'%s' should %sbe in:\n%.900s\n", part, wanted ? "" : "not ", text ? text : "(nothing)");
    _fail(file, line);
}
