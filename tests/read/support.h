/* What the reader's tests share: scratch files, seeded numbers, and cases that state what a file must give.
 */
#ifndef WF_TESTS_READ_SUPPORT_H
#define WF_TESTS_READ_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <cmocka.h>

#include "read/read.h"

#define FIXTURES "tests/read/files/"
#define KNOT_MS (1852.0 / 3600)
#define MPH_MS 0.44704

enum { MAX_CASE_FILES = 4 };

/* Whatever is left at zero must be absent from the result. */
typedef struct read_case {
    const char *file;                  /* in FIXTURES; or: */
    const char *texts[MAX_CASE_FILES]; /* the contents of files */
    const wf_reading *reading;

    wf_status status;
    const char *message; /* occurs in the failure's message */

    /* Of the first station, and of its first record. */
    size_t more_stations, valid, missing, rejected, duplicates;
    const char *first, *last; /* starts of ISO times; `last` and `name` are checked only if set */
    const char *name;
    double speed_ms, direction_deg, deviation_ms, temperature_c, pressure_hpa, height_m, elevation_m;
    const char *notes; /* the briefs, joined by "; " */
} read_case;

void check_cases(const read_case *cases, size_t count);
#define CHECK_CASES(cases) check_cases((cases), WF_COUNT(cases))

/* The path of a file in a folder that is removed at exit. */
const char *scratch_path(const char *name);
FILE *scratch_open(const char *name);
const char *scratch_file(const char *name, const char *bytes, size_t size);
const char *scratch_text(const char *name, const char *text);

/* `reading` may be NULL. The first must succeed; the second must fail so. */
wf_dataset *read_path(const char *path, const wf_reading *reading, unsigned threads);
void assert_refused(const char *path, const wf_reading *reading, wf_status status, const char *message);

bool has_note(const wf_series *series, const char *brief);

/* Equal bit for bit, in every column; with `accounts`, also in line numbers and examples. */
void assert_same_records(const wf_series *a, const wf_series *b, bool accounts);

/* A number below `bound`, from the seed, which it moves on. */
uint32_t draw(uint64_t *seed, uint32_t bound);

#endif
