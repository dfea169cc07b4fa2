/* Where the reader stops. windfit-formats(5) states the same figures. */
#ifndef WF_READ_BOUNDS_H
#define WF_READ_BOUNDS_H

#include <stdint.h>

enum {
    WF_MAX_LINE_BYTES = 1 << 20,
    WF_MAX_COLUMNS = 4096,
    WF_MAX_ROWS = 200000000,
    WF_MAX_STATIONS = 20000,
    WF_MAX_VARIABLES = 1024,
    WF_MAX_MEMBERS = 20000,
    /* A larger grid is read one point at a time, with --at. */
    WF_MAX_GRID_POINTS = 1000,
    WF_MAX_GRID_VALUES = 50000000,
    /* As a tree, JSON takes about ten times its size. */
    WF_MAX_JSON_BYTES = 256 << 20,
    WF_MAX_PREAMBLE_BYTES = 4 << 20,
    /* How far a quoted cell may run on past the end of its first line. */
    WF_MAX_QUOTE_BYTES = 8192,
    /* An archive may unpack to the allowance plus this many times its own size. */
    WF_MAX_PACKING_RATIO = 200,
    WF_UNPACKED_ALLOWANCE_BYTES = 128 << 20
};

#define WF_MAX_UNPACKED_BYTES (UINT64_C(16) << 30)

#endif
