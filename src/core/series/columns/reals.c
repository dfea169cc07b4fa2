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

bool wf_may_lack_reals(const wf_reals *reals)
{
    unsigned found = !reals->codes;
    for (size_t code = 1; code <= reals->code_count; code++)
        found |= isnan(reals->distinct[code]) ? 1U : 0U;
    return found;
}

bool wf_may_lie_outside(const wf_reals *reals, float low, float high)
{
    unsigned found = !reals->codes;
    for (size_t code = 1; code <= reals->code_count; code++)
        found |= (unsigned)(reals->distinct[code] < low) | (reals->distinct[code] > high);
    return found;
}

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

uint16_t wf_code_of(wf_coder *coder, float value)
{
    const uint32_t bits = bits_of(&value);
    uint16_t place = (uint16_t)(bits * UINT32_C(0x9E3779B1) >> (32 - INDEX_BITS)), code;
    while ((code = coder->index[place]) != 0 && bits_of(&coder->distinct[code]) != bits)
        place++;
    if (code == 0 && coder->count < MOST_CODES) {
        code = coder->index[place] = (uint16_t)++coder->count;
        coder->distinct[code] = value;
    }
    return code;
}

bool wf_encode_reals(wf_coder *coder, const float *values, const uint16_t *known, size_t count,
                     uint16_t *codes)
{
    enum { RUN = 64 };
    for (size_t first = 0; first < count; first += RUN) {
        const size_t end = count - first < RUN ? count : first + RUN;
        uint16_t unknown = !known;
        for (size_t i = first; known && i < end; i++) {
            codes[i] = known[i];
            unknown |= known[i] == 0;
        }
        for (size_t i = first; unknown && i < end; i++) {
            codes[i] = known && known[i] ? known[i] : wf_code_of(coder, values[i]);
            if (codes[i] == 0)
                return false;
        }
    }
    return true;
}

wf_reals wf_coder_close(wf_coder *coder)
{
    const wf_reals reals = {.distinct = coder->distinct, .code_count = coder->count};
    free(coder);
    return reals;
}
