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
} wf_reals;

static inline bool wf_has_reals(const wf_reals *reals)
{
    return reals->plain || reals->codes;
}

static inline float wf_real_at(const wf_reals *reals, size_t record)
{
    return reals->codes ? reals->distinct[reals->codes[record]] : reals->plain[record];
}

void wf_copy_reals(const wf_reals *reals, size_t count, float *out);
void wf_reals_free(wf_reals *reals);

/* Gives values their codes. */
typedef struct wf_coder wf_coder;

/* NULL without memory. */
wf_coder *wf_coder_new(void);

/* False if there are more distinct values than codes. The earlier codes stay good. */
bool wf_encode_reals(wf_coder *coder, const float *values, size_t count, uint16_t *codes);

/* Frees the coder, and returns the values of its codes, from malloc. */
float *wf_coder_close(wf_coder *coder);

#endif
