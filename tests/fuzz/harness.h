/* The fuzzers' input as a file, since the reader takes paths. */
#ifndef WF_TESTS_FUZZ_HARNESS_H
#define WF_TESTS_FUZZ_HARNESS_H

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "core/base/base.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* What must hold for any input. */
#define REQUIRE(condition) ((condition) ? (void)0 : abort())

static inline const char *as_file(const uint8_t *data, size_t size)
{
    static char path[32];
    static int descriptor = -1;
    if (descriptor < 0) {
        descriptor = memfd_create("input", 0);
        wf_format(path, sizeof path, "/proc/self/fd/%d", descriptor);
    }
    REQUIRE(ftruncate(descriptor, 0) == 0 && pwrite(descriptor, data, size, 0) == (ssize_t)size);
    return path;
}

#endif
