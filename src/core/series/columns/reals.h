/* A sensor's values, by record. An instrument has few digits, so a long record holds few distinct values, and
 * two bytes tell which. Nothing is rounded. */
#ifndef WF_CORE_SERIES_COLUMNS_REALS_H
#define WF_CORE_SERIES_COLUMNS_REALS_H

#include "core/base/base.h"

/* All zero for none. The arrays are from malloc. */
typedef struct wf_reals {
    float *plain;
    uint16_t *codes; /* in place of `plain`: the value is distinct[codes[i]] */
    float *distinct;
    size_t code_count; /* the codes run from 1 to this; some may be of no record */
} wf_reals;

static inline bool wf_has_reals(const wf_reals *reals)
{
    return reals->plain || reals->codes;
}

static inline float wf_real_at(const wf_reals *reals, size_t record)
{
    return reals->codes ? reals->distinct[reals->codes[record]] : reals->plain[record];
}

/* What can be told from the codes alone, without a pass over the records: false means that there is none. */
bool wf_may_lack_reals(const wf_reals *reals);
bool wf_may_lie_outside(const wf_reals *reals, float low, float high);

void wf_copy_reals(const wf_reals *reals, size_t count, float *out);
void wf_reals_free(wf_reals *reals);

/* Gives values their codes. */
typedef struct wf_coder wf_coder;

/* NULL without memory. */
wf_coder *wf_coder_new(void);

/* 0 if the value is new, and all codes are taken. */
uint16_t wf_code_of(wf_coder *coder, float value);

/* `known` has the codes that need no search, and 0 for the others; it may be NULL. False if there are more
 * distinct values than codes. The earlier codes stay good. */
bool wf_encode_reals(wf_coder *coder, const float *values, const uint16_t *known, size_t count,
                     uint16_t *codes);

/* Frees the coder, and returns the values of its codes, as reals that lack only the codes. */
wf_reals wf_coder_close(wf_coder *coder);

#endif
