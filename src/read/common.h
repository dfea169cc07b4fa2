/* Small helpers that every stage of the reader uses. */
#ifndef WF_READ_COMMON_H
#define WF_READ_COMMON_H

#include <stdlib.h>

#include "read/bounds.h"
#include "read/read.h"

#define WF_FOOT_M 0.3048

/* Returns from the calling function unless the call succeeds. */
#define WF_TRY(call)                                                                                         \
    do {                                                                                                     \
        const wf_status tried_ = (call);                                                                     \
        if (tried_ != WF_OK)                                                                                 \
            return tried_;                                                                                   \
    } while (0)

/* The C library's character classes follow the locale, and a file's meaning must not. */
static inline bool wf_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool wf_is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool wf_is_letter(char c)
{
    return wf_is_upper(c) || (c >= 'a' && c <= 'z');
}

static inline char wf_lower(char c)
{
    return (char)(wf_is_upper(c) ? c - 'A' + 'a' : c);
}

static inline bool wf_is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline size_t wf_min_size(uint64_t a, uint64_t b)
{
    return (size_t)(a < b ? a : b);
}

static inline size_t wf_max_size(size_t a, size_t b)
{
    return a > b ? a : b;
}

/* The array with room for `needed` items, or NULL; then the old array and its capacity stand. */
static inline void *wf_grown(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity)
        return items;
    const size_t wanted = wf_max_size(needed, *capacity + *capacity / 2 + 4);
    void *grown = realloc(items, wanted * item_size);
    if (grown)
        *capacity = wanted;
    return grown;
}

static inline wf_status wf_check_cancel(wf_progress *progress, wf_error *error)
{
    if (progress && atomic_load_explicit(&progress->cancel, memory_order_relaxed))
        return wf_fail(error, WF_ERR_CANCELLED, "reading was cancelled");
    return WF_OK;
}

/* FNV-1a. */
static inline uint32_t wf_hash(const char *bytes, size_t size)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 16777619U;
    return hash;
}

#endif
