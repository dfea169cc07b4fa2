#include "core/series/columns/reals.h"

#include <stdlib.h>
#include <string.h>

/* The index is never more than half full, so that a search is short. */
enum { INDEX_BITS = 16, MOST_CODES = 1 << (INDEX_BITS - 1) };

struct wf_coder {
    float *distinct; /* code 0 is not used */
    uint32_t count;
    uint16_t index[1 << INDEX_BITS]; /* a code, at or after the place that its value hashes to */
};

void wf_copy_reals(const wf_reals *reals, size_t count, float *out)
{
    for (size_t i = 0; i < count; i++)
        out[i] = wf_real_at(reals, i);
}

void wf_reals_free(wf_reals *reals)
{
    free(reals->plain);
    free(reals->codes);
    free(reals->distinct);
    *reals = (wf_reals){0};
}

wf_coder *wf_coder_new(void)
{
    wf_coder *coder = calloc(1, sizeof *coder);
    float *distinct = coder ? calloc(MOST_CODES + 1, sizeof *distinct) : NULL;
    if (!distinct) {
        free(coder);
        return NULL;
    }
    coder->distinct = distinct;
    return coder;
}

/* Values are told apart by their bits, which keeps NAN and the sign of a zero. */
static uint32_t bits_of(const float *value)
{
    uint32_t bits;
    memcpy(&bits, value, sizeof bits);
    return bits;
}

bool wf_encode_reals(wf_coder *coder, const float *values, size_t count, uint16_t *codes)
{
    float *distinct = coder->distinct;
    for (size_t i = 0; i < count; i++) {
        const uint32_t bits = bits_of(&values[i]);
        uint16_t place = (uint16_t)(bits * UINT32_C(0x9E3779B1) >> (32 - INDEX_BITS)), code;
        while ((code = coder->index[place]) != 0 && bits_of(&distinct[code]) != bits)
            place++;
        if (code == 0) {
            if (coder->count == MOST_CODES)
                return false;
            code = coder->index[place] = (uint16_t)++coder->count;
            memcpy(&distinct[code], &bits, sizeof bits);
        }
        codes[i] = code;
    }
    return true;
}

float *wf_coder_close(wf_coder *coder)
{
    float *distinct = coder->distinct;
    free(coder);
    return distinct;
}
