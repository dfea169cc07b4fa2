/* Compares text with a golden file under tests/golden. `make golden` renews the files. */
#ifndef WF_GOLDEN_GOLDEN_H
#define WF_GOLDEN_GOLDEN_H

#include <stdbool.h>

/* How far a number may stray, since compilers and processors round differently. All else must be equal,
 * but for a few dots of a chart. */
typedef enum wf_leeway {
    WF_LEEWAY_RELATIVE,   /* 1e-5 of the number, for output with all its digits */
    WF_LEEWAY_LAST_DIGIT, /* one in the last decimal, for rounded output; whole numbers must be equal */
} wf_leeway;

bool wf_renewing_golden(void);
bool wf_matches_golden(const char *name, const char *text, wf_leeway leeway);

/* Fails, and shows the lines that differ. While renewing, it writes the file instead. */
void wf_expect_golden(const char *name, const char *text, wf_leeway leeway);

/* Copies the samples to the scratch folder, so that no output holds a path of this machine. */
void wf_copy_samples(void);

#endif
