/* What every file needs: failing with a message, bounded strings, array lengths. */
#ifndef WF_CORE_BASE_BASE_H
#define WF_CORE_BASE_BASE_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "windfit/status.h"

#define WF_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define WF_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

enum { WF_NAME_SIZE = 128 };

/* Like snprintf, but a cut never splits a UTF-8 character. */
void wf_format(char *out, size_t size, const char *format, ...) WF_PRINTF(3, 4);
void wf_append(char *out, size_t size, const char *format, ...) WF_PRINTF(3, 4);
void wf_copy(char *out, size_t size, const char *text);

/* The whole message that suits `count`, with the arguments of ngettext. Where it is a format, the compiler
 * checks both, so both take the same arguments. */
__attribute__((format_arg(1), format_arg(2))) static inline const char *
wf_plural(const char *one, const char *several, size_t count)
{
    return count == 1 ? one : several;
}

/* `error` may be NULL. */
void wf_error_set(wf_error *error, const char *format, ...) WF_PRINTF(2, 3);

/* Sets the message and yields the status. A macro, so that static analysis sees which status. */
#define wf_fail(error, status, ...) (wf_error_set((error), __VA_ARGS__), (wf_status)(status))
#define wf_out_of_memory(error) wf_fail((error), WF_ERR_MEMORY, "not enough memory")

static inline double wf_or(double value, double fallback)
{
    return isnan(value) ? fallback : value;
}

static inline double wf_square(double x)
{
    return x * x;
}

static inline double wf_cube(double x)
{
    return x * x * x;
}

#endif
