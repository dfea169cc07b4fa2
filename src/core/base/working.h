/* The steps of a calculation, noted by the code that makes it, so that they cannot differ from the result. */
#ifndef WF_CORE_BASE_WORKING_H
#define WF_CORE_BASE_WORKING_H

#include "core/base/base.h"

typedef struct wf_working {
    char text[4096]; /* one step a line */
} wf_working;

/* Notes a step if `working` is not NULL. The arguments are evaluated only then. */
#define wf_step(working, ...)                                                                                \
    do {                                                                                                     \
        if (working) {                                                                                       \
            wf_append((working)->text, sizeof(working)->text, __VA_ARGS__);                                  \
            wf_append((working)->text, sizeof(working)->text, "\n");                                         \
        }                                                                                                    \
    } while (0)

#endif
