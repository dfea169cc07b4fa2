/* cmocka, and assertions on numbers and text. */
#ifndef WF_SUPPORT_EXPECT_H
#define WF_SUPPORT_EXPECT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "core/base/base.h"

#ifdef __clang_analyzer__
/* A failed assertion leaves the test, which the analyser cannot see in cmocka's header. */
void wf_leave_test(void) __attribute__((noreturn));
#undef fail
#define fail() wf_leave_test()
#undef assert_non_null
#define assert_non_null(pointer) ((pointer) ? (void)0 : wf_leave_test())
#endif

/* These fail on NAN too. */
void wf_expect_between(double got, double low, double high, const char *what, const char *file, int line);
void wf_expect_text(const char *text, const char *part, bool wanted, const char *file, int line);

#define assert_between(got, low, high) wf_expect_between((got), (low), (high), #got, __FILE__, __LINE__)
#define assert_near(got, want, within) assert_between(got, (want) - (within), (want) + (within))
#define assert_relative(got, want, share) assert_near(got, want, fabs(want) * (share))
#define assert_contains(text, part) wf_expect_text((text), (part), true, __FILE__, __LINE__)
#define assert_lacks(text, part) wf_expect_text((text), (part), false, __FILE__, __LINE__)
#define assert_ok(status) assert_int_equal((status), WF_OK)

/* A TEST adds itself to the program's list, so none can be forgotten. main() is in runner.c; an argument
 * to it is a pattern of the tests to run. */
void wf_register_test(struct CMUnitTest test);

#define TEST(name)                                                                                           \
    static void name(void **state);                                                                          \
    __attribute__((constructor)) static void register_##name(void)                                           \
    {                                                                                                        \
        wf_register_test((struct CMUnitTest)cmocka_unit_test(name));                                         \
    }                                                                                                        \
    static void name(__attribute__((unused)) void **state)

#endif
